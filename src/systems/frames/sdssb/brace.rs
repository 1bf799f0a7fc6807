//! A ductile diagonal brace of a bent (5.2.5) or of an end cross frame (6.3.4.3).

use crate::calc::unit::{IN, KIP, KIP_IN};
use crate::calc::{Sheet, Value};
use crate::catalog::Profile;
use crate::documents::sdssb;
use crate::model::{BraceRow, Member, Project, System};
use crate::provisions::Bar;
use crate::provisions::aashto::compression;
use crate::provisions::sdssb::cbf::braces::{self, Hinge};
use crate::provisions::sdssb::damage::{self, Class};
use crate::provisions::sdssb::girders::cross_frames;
use crate::provisions::sdssb::width_thickness::{self, BraceNotes};
use crate::provisions::sdssb::{built_up, design_basis, materials, modeling, slenderness};
use crate::provisions::statics::overstrength::Overstrength;
use crate::systems::frames::MarkUse;
use crate::systems::frames::brace::{
    self, BraceBuckling, Delivery, DuctileBrace, FramedLengths, Geometry, PlasticRegions, ToGussets,
};
use crate::systems::frames::places::{BracePlace, Place};
use crate::systems::member;

/// A brace whose sheet is complete. SDSSB checks nothing in a ductile brace that depends on forces from its frame.
pub struct CheckedBrace {
    delivery: Delivery,
    connection: Option<ToGussets>,
    regions: PlasticRegions,
    buckling: BraceBuckling,
}

impl DuctileBrace for CheckedBrace {
    fn delivery(&self) -> &Delivery {
        &self.delivery
    }

    fn buckling(&self) -> Option<&BraceBuckling> {
        Some(&self.buckling)
    }

    fn plastic_regions(&self) -> Option<&PlasticRegions> {
        Some(&self.regions)
    }

    fn close(&self, _: &MarkUse<'_>, _: &[Place<BracePlace>]) -> Option<ToGussets> {
        self.connection.clone()
    }
}

pub fn evaluate(sheet: &Sheet, project: &Project, row: &Member<BraceRow>, used: &MarkUse<'_>) -> CheckedBrace {
    let system = *row.member.system;
    let bar = section_and_steel(sheet, row);

    sheet.heading("Length and slenderness");
    let diagonal = Diagonal::in_frame(sheet, project, row, bar, used);
    let Diagonal { bar, framed, whole, .. } = &diagonal;
    let geometry = diagonal.export_geometry(sheet, used);

    sheet.heading("Strength in compression");
    let buckling = compression::strength(sheet, "C_ne", bar, &framed.lengths.spans, framed.lengths.slenderness);
    let hinge = braces::hinge(sheet, buckling.about_y);

    sheet.heading("Width to thickness");
    let notes = BraceNotes {
        is_h_pile: row.stock.is_h_pile(),
        loaded_through_flange: used.has_gussets(),
        about_y: buckling.about_y,
    };
    width_thickness::ductile_brace(sheet, bar, notes);

    sheet.heading("Overstrength forces");
    let omega = design_basis::overstrength(sheet, project);
    let forces = braces::strengths(sheet, bar, buckling.strength, omega);
    let connection = if used.has_gussets() { Some(diagonal.load_gussets(sheet, forces, hinge, omega)) } else { None };

    sheet.heading("Connectors");
    diagonal.check_connectors(sheet, hinge);

    sheet.heading("Plastic regions");
    let regions = braces::plastic_regions(sheet, &bar.section, *whole, hinge, framed.framing.attached);
    damage::check(sheet, &row.material, bar.steel, Class::DiagonalBrace, &row.member.strains);

    sheet.heading("Load path");
    brace::check_in_a_frame(sheet, system, used, forces.compression);
    brace::check_connected(sheet, system, used);
    CheckedBrace {
        delivery: Delivery { id: row.member.id.value.clone(), geometry, forces: Some(forces.export(sheet)) },
        connection,
        regions: PlasticRegions { end: sheet.export(regions.end, IN), center: sheet.export(regions.center, IN) },
        buckling: BraceBuckling {
            squash_load: sheet.export(buckling.p_o, KIP),
            elastic_load: sheet.export(buckling.p_e, KIP),
            axis: hinge.axis(),
            segment: diagonal.segment(*whole).known(),
        },
    }
}

fn section_and_steel<'s>(sheet: &'s Sheet, row: &Member<BraceRow>) -> Bar<'s> {
    let in_cross_frame = *row.member.system == System::Decf;
    let bar = member::bar(sheet, row, |steel| materials::ductile(sheet, &row.material, steel.f_y, in_cross_frame));
    if in_cross_frame {
        cross_frames::angles(sheet, &bar.section, sdssb("6.3.4.3"));
        sheet.remark("The article repeats the rules of 5.2.5, which the steps below cite", sdssb("6.3.4.3"));
    }
    bar
}

/// A brace with its section and its lengths.
struct Diagonal<'a, 's> {
    row: &'a BraceRow,
    bar: Bar<'s>,
    framed: FramedLengths<'s>,
    /// The length between work points, or the unbraced length if no frame gives the work points.
    whole: Value<'s>,
}

impl<'a, 's> Diagonal<'a, 's> {
    /// Works the lengths, and checks the slenderness.
    fn in_frame(sheet: &'s Sheet, project: &Project, row: &'a BraceRow, bar: Bar<'s>, used: &MarkUse<'_>) -> Self {
        let framed = FramedLengths::of(sheet, project, row, &bar.section, used);
        slenderness::brace(sheet, framed.lengths.slenderness.governing);
        let whole = match framed.framing.work_points {
            Some(work_points) if work_points.known().is_some() => work_points,
            _ => framed.lengths.l,
        };
        built_up::hold_to_length(sheet, &bar.section, whole);
        modeling::crookedness(sheet, whole);
        Self { row, bar, framed, whole }
    }

    /// A brace that is in no frame has no geometry.
    fn export_geometry(&self, sheet: &'s Sheet, used: &MarkUse<'_>) -> Option<Geometry> {
        let line = self.framed.line?;
        Some(brace::export_geometry(sheet, &self.bar.section, self.row, line, used.is_in_cross_frame()))
    }

    /// The part of a whole diagonal that buckles by itself: half, if the diagonal is attached at a crossing.
    fn segment(&self, whole: Value<'s>) -> Value<'s> {
        if self.framed.framing.attached { whole / 2.0 } else { whole }
    }

    fn load_gussets(
        &self,
        sheet: &'s Sheet,
        forces: Overstrength<Value<'s>>,
        hinge: Hinge<'s>,
        omega: Value<'s>,
    ) -> ToGussets {
        let system = *self.row.member.system;
        let moment = braces::overstrength_moment(sheet, &self.bar, hinge, omega);
        let mut hinged_length = None;
        if system == System::Decf {
            let length = cross_frames::hinged_length(sheet, self.whole, self.framed.framing.attached);
            hinged_length = Some(sheet.export(length, IN));
        }
        ToGussets {
            system,
            forces: forces.export(sheet),
            moment: Some(sheet.export(moment, KIP_IN)),
            hinge: hinge.axis(),
            hinged_length,
            steel: brace::export_steel(sheet, self.bar.steel),
        }
    }

    /// A section of one piece has no connectors.
    fn check_connectors(&self, sheet: &'s Sheet, hinge: Hinge<'s>) {
        let FramedLengths { framing, connectors, lengths, .. } = self.framed;
        let Some(parts) = lengths.parts else { return };
        if let Profile::Laced(lacing) = self.bar.section.profile {
            return braces::laced_brace(sheet, &self.bar, lacing, hinge, parts);
        }
        braces::double_angle_brace(sheet, &self.bar, self.row, connectors, hinge, parts);
        if let Some(work_points) = framing.work_points {
            connectors.hold_to_frame(sheet, self.segment(work_points));
        }
    }
}
