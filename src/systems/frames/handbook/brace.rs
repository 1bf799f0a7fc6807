//! A brace of a special or ordinary concentrically braced frame (39.3.1).

use crate::calc::Sheet;
use crate::calc::unit::{KIP, KIP_IN};
use crate::model::{Brace, BraceRow, BracingClass, Bridge, Project, System};
use crate::provisions::aashto::compression;
use crate::provisions::handbook::braces::{self, ARTICLE, BraceStrengths};
use crate::provisions::handbook::materials;
use crate::provisions::handbook::width_thickness::{self, Class};
use crate::provisions::sdssb::cbf::braces::hinge;
use crate::provisions::sdssb::{built_up, effective_length};
use crate::provisions::{Bar, basis};
use crate::systems::frames::MarkUse;
use crate::systems::frames::brace::{
    self, BraceBuckling, Delivery, DuctileBrace, FramedLengths, PlasticRegions, ToGussets,
};
use crate::systems::frames::places::{BracePlace, Place, greatest, unplaced};
use crate::systems::member;

/// A brace whose strengths are known, and that waits for its design force.
pub struct HandbookBrace<'s> {
    sheet: &'s Sheet,
    strengths: BraceStrengths<'s>,
    delivery: Delivery,
    connection: Option<ToGussets>,
}

pub fn open<'s>(sheet: &'s Sheet, bridge: &Bridge, mark: usize, used: &MarkUse<'_>) -> HandbookBrace<'s> {
    let row = &bridge.braces[mark];
    let class = bracing_class(bridge, mark);
    let bar = member::bar(sheet, row, |steel| materials::ductile(sheet, steel));

    sheet.heading("Length and slenderness");
    let FramedLengths { line, lengths, .. } = check_slenderness(sheet, &bridge.project, row, &bar, used);
    let mut geometry = None;
    if let Some(line) = line {
        let in_cross_frame = false;
        geometry = Some(brace::export_geometry(sheet, &bar.section, row, line, in_cross_frame));
    }

    sheet.heading("Strength in compression");
    let buckling = compression::strength(sheet, "P_n", &bar, &lengths.spans, lengths.slenderness);
    let hinge = hinge(sheet, buckling.about_y);

    sheet.heading("Width to thickness");
    let limits = match class {
        BracingClass::Special => Class::Plastic,
        BracingClass::Ordinary => Class::Ordinary,
    };
    // A brace hinges after it has buckled, so the limit on its web is taken under the buckling load.
    width_thickness::check(sheet, &bar, limits, buckling.strength);

    sheet.heading("Forces that the brace delivers");
    let f_ye = materials::expected(sheet, bar.steel);
    let strengths = BraceStrengths { bar, f_ye, p_n: buckling.strength, factors: basis::factors(sheet) };
    let forces = strengths.delivered_forces(sheet, class);
    let mut connection = None;
    if used.has_gussets() {
        connection = Some(ToGussets {
            system: System::Cbf,
            forces: forces.connection.export(sheet),
            moment: Some(sheet.export(strengths.delivered_moment(sheet, hinge), KIP_IN)),
            hinge: hinge.axis(),
            hinged_length: None,
            steel: brace::export_steel(sheet, strengths.bar.steel),
        });
    }
    let delivery = Delivery { id: row.member.id.value.clone(), geometry, forces: Some(forces.frame.export(sheet)) };
    HandbookBrace { sheet, strengths, delivery, connection }
}

/// A brace is ordinary only if it is in a bent, and every bent that it is in is ordinary.
fn bracing_class(bridge: &Bridge, mark: usize) -> BracingClass {
    let mut is_in_a_bent = false;
    for bent in &bridge.bents {
        if bent.tiers.iter().flatten().any(|panel| panel.brace == Some(Brace::Plain(mark))) {
            if bent.row.class.value != Some(BracingClass::Ordinary) {
                return BracingClass::Special;
            }
            is_in_a_bent = true;
        }
    }
    if is_in_a_bent { BracingClass::Ordinary } else { BracingClass::Special }
}

/// Works the lengths, and checks the slenderness of the brace and of its parts.
fn check_slenderness<'s>(
    sheet: &'s Sheet,
    project: &Project,
    row: &BraceRow,
    bar: &Bar<'s>,
    used: &MarkUse<'_>,
) -> FramedLengths<'s> {
    let framed = FramedLengths::of(sheet, project, row, &bar.section, used);
    effective_length::ask_if_concentric(sheet, &framed.lengths);
    braces::slenderness(sheet, bar, framed.lengths.slenderness.governing);
    if let Some(parts) = framed.lengths.parts {
        parts.check(sheet);
    }
    built_up::hold_to_length(sheet, &bar.section, framed.framing.work_points.unwrap_or(framed.lengths.l));
    framed
}

impl DuctileBrace for HandbookBrace<'_> {
    fn delivery(&self) -> &Delivery {
        &self.delivery
    }

    /// The Handbook designs for reduced forces, with no inelastic analysis.
    fn buckling(&self) -> Option<&BraceBuckling> {
        None
    }

    fn plastic_regions(&self) -> Option<&PlasticRegions> {
        None
    }

    fn close(&self, used: &MarkUse<'_>, places: &[Place<BracePlace>]) -> Option<ToGussets> {
        let sheet = self.sheet;
        sheet.heading("Strength under the design force");
        let p_u = greatest(sheet, "P_u", "Design force in the brace", KIP, ARTICLE, places, |place| Some(&place.force));
        self.strengths.check(sheet, p_u.unwrap_or_else(|| sheet.unknown(unplaced("brace"), KIP)));

        sheet.heading("Load path");
        brace::check_in_a_frame(sheet, System::Cbf, used, self.strengths.p_n);
        brace::check_connected(sheet, System::Cbf, used);
        self.connection.clone()
    }
}
