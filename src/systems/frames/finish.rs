//! Finishes the members once every frame has handed them its forces, and then their connections and splices.

use super::brace::ToGussets;
use super::ductile::Diagonal;
use super::{
    DuctileMembers, MarkUses, Places, beam, bent, column, connection, gusset, out_of_plane, splice, work_points,
};
use crate::model::{Brace, Bridge, Spliced};
use crate::systems::sheets::{Kind, Sheets};

/// Works each component after those that load it. Returns what the columns pass to their supports.
pub fn protect<'s>(
    bridge: &'s Bridge,
    sheets: &'s Sheets,
    uses: &MarkUses<'_>,
    members: &DuctileMembers<'s>,
    bents: &[bent::AnalyzedBent<'s>],
    places: &Places,
) -> Vec<column::FinishedColumn> {
    let frames = LoadedFrames { bridge, sheets, uses, members, places };
    frames.finish_links();
    let brace_forces = frames.finish_braces();
    frames.check_gussets(&brace_forces);
    let columns = frames.finish_columns();
    let beams = frames.check_beams(&columns);
    frames.finish_bents(bents, &beams);
    frames.check_connections(&beams, &columns);
    frames.check_splices(&columns);
    columns
}

/// The frames of a bridge, with the forces at every place where a member is used.
struct LoadedFrames<'a, 's> {
    bridge: &'s Bridge,
    sheets: &'s Sheets,
    uses: &'a MarkUses<'a>,
    members: &'a DuctileMembers<'s>,
    places: &'a Places,
}

/// What each mark of brace passes to its gussets, if it has any.
struct BraceForces {
    plain: Vec<Option<ToGussets>>,
    restrained: Vec<Option<ToGussets>>,
}

impl<'s> LoadedFrames<'_, 's> {
    fn finish_links(&self) {
        let Self { bridge, sheets, uses, members, places } = *self;
        sheets.each(Kind::Link, &bridge.links, |sheet, link, mark| {
            members.links[mark].close(sheet, bridge, link, uses.link(mark), &places.links[mark])
        });
    }

    fn finish_braces(&self) -> BraceForces {
        let Self { bridge, sheets, uses, members, places } = *self;
        let restrained = sheets.each(Kind::Brb, &bridge.brbs, |sheet, brace, mark| {
            members.brbs[mark].close(sheet, brace, uses.brace(Brace::Restrained(mark)), &places.brbs[mark])
        });
        let plain = sheets.each(Kind::Brace, &bridge.braces, |sheet, _, mark| {
            let used = uses.brace(Brace::Plain(mark));
            match &members.braces[mark] {
                Diagonal::Ductile(ductile) => ductile.close(used, &places.braces[mark]),
                Diagonal::Protected(protected) => protected.close(sheet, bridge, used, &places.braces[mark]),
            }
        });
        BraceForces { plain, restrained }
    }

    fn check_gussets(&self, brace_forces: &BraceForces) {
        let Self { bridge, sheets, uses, members, .. } = *self;
        let behind = work_points::Behind::each_brace(bridge);
        sheets.each(Kind::Gusset, &bridge.gussets, |sheet, plate, _| {
            let from_brace = match plate.brace {
                Brace::Plain(mark) => &brace_forces.plain[mark],
                Brace::Restrained(mark) => &brace_forces.restrained[mark],
            };
            let from_brace = from_brace.as_ref().expect("a brace that has gussets passes them its forces");
            let of_same_brace = &uses.brace(plate.brace).gussets;
            let off_axis = behind.get(&plate.brace).and_then(|behind| behind.off_axis(plate, of_same_brace));
            gusset::evaluate(sheet, bridge, plate, members.brace(plate.brace), from_brace, off_axis);
        });
    }

    fn finish_columns(&self) -> Vec<column::FinishedColumn> {
        let Self { bridge, sheets, members, places, .. } = *self;
        let hinged = beam::columns_at_moment_connections(bridge, places);
        sheets.each(Kind::Column, &bridge.columns, |sheet, member, mark| {
            let stands =
                out_of_plane::ColumnPlaces { in_bents: &places.columns[mark], cantilevers: &places.cantilevers[mark] };
            let output = match &members.columns[mark] {
                Some(hinging) => hinging.close(bridge, stands),
                None => column::evaluate(sheet, bridge, member, stands, hinged[mark]),
            };
            column::anchorage(sheet, bridge, mark, &places.columns[mark]);
            output
        })
    }

    fn check_beams(&self, columns: &[column::FinishedColumn]) -> Vec<beam::FinishedBeam> {
        let Self { bridge, sheets, places, .. } = *self;
        sheets.each(Kind::Beam, &bridge.beams, |sheet, _, mark| {
            beam::evaluate(sheet, bridge, mark, &places.beams[mark], columns)
        })
    }

    fn finish_bents(&self, bents: &[bent::AnalyzedBent<'s>], beams: &[beam::FinishedBeam]) {
        self.sheets.each(Kind::Bent, &self.bridge.bents, |sheet, bent, bent_index| {
            bents[bent_index].close(sheet, bent, beams)
        });
    }

    fn check_connections(&self, beams: &[beam::FinishedBeam], columns: &[column::FinishedColumn]) {
        let Self { bridge, sheets, .. } = *self;
        sheets.each(Kind::Connection, &bridge.joints, |sheet, joint, _| {
            connection::evaluate(sheet, bridge, joint, &beams[joint.beam], &columns[joint.column])
        });
    }

    fn check_splices(&self, columns: &[column::FinishedColumn]) {
        let Self { bridge, sheets, .. } = *self;
        sheets.each(Kind::Splice, &bridge.splices, |sheet, spliced, _| {
            let regions = self.plastic_regions(spliced.member, columns);
            let braced = match spliced.member {
                Spliced::Column(mark) => columns[mark].spliced.as_ref(),
                Spliced::Brace(_) | Spliced::Beam(_) => None,
            };
            splice::evaluate(sheet, bridge, spliced, regions, braced);
        });
    }

    /// The plastic regions that a splice in this member must avoid.
    fn plastic_regions<'c>(
        &'c self,
        member: Spliced,
        columns: &'c [column::FinishedColumn],
    ) -> Option<splice::Regions<'c>> {
        match member {
            Spliced::Brace(mark) => match &self.members.braces[mark] {
                Diagonal::Ductile(ductile) => Some(splice::Regions::Brace {
                    lengths: ductile.plastic_regions()?,
                    segment: ductile.buckling()?.segment,
                }),
                Diagonal::Protected(_) => None,
            },
            Spliced::Column(mark) => columns[mark].hinge.as_ref()?.region.as_ref().map(splice::Regions::Column),
            Spliced::Beam(_) => None,
        }
    }
}
