//! A brace of a special or ordinary CBF.

use crate::calc::unit::{KIP, KIP_IN};
use crate::calc::{Sheet, Value};
use crate::model::{Brace, BraceRow, BracingClass, Bridge, Member, System};
use crate::provisions::aashto::compression;
use crate::provisions::handbook::braces::{self, ARTICLE};
use crate::provisions::handbook::materials;
use crate::provisions::handbook::width_thickness::{self, Class};
use crate::provisions::sdssb::cbf::braces::{Hinge, connectors, hinge};
use crate::provisions::sdssb::design_basis::Factors;
use crate::provisions::sdssb::{built_up, effective_length};
use crate::provisions::statics::diagonals;
use crate::provisions::{Bar, basis};
use crate::systems::frames::MarkUse;
use crate::systems::frames::brace::{self, Delivery, ToGussets};
use crate::systems::frames::places::{BracePlace, Place, greatest, unplaced};
use crate::systems::member;

pub struct Opened<'s> {
    pub delivery: Delivery,
    pub connection: Option<ToGussets>,
    bar: Bar<'s>,
    factors: Factors<'s>,
    p_n: Value<'s>,
}

pub fn open<'s>(
    sheet: &'s Sheet,
    bridge: &Bridge,
    (brace, at): (&Member<BraceRow>, usize),
    used: &MarkUse<'_>,
) -> Opened<'s> {
    let bar = member::bar(sheet, brace, |steel| materials::ductile(sheet, steel));
    let mut bents = bridge
        .bents
        .iter()
        .filter(|bent| bent.tiers.iter().flatten().any(|panel| panel.brace == Some(Brace::Plain(at))));
    let is_special =
        bents.clone().next().is_none() || bents.any(|bent| bent.row.class.value != Some(BracingClass::Ordinary));

    sheet.heading("Length and slenderness");
    let measured = used.bay().map(|bay| diagonals::geometry(sheet, bay, None));
    let framing = brace::framing(sheet, &bridge.project, brace, used.bay(), measured.map(|line| line.length));
    let lengths = effective_length::of(sheet, &brace.member, &bar.section, framing, connectors(sheet, brace).spacing);
    if let Some(whole) = framing.work_points {
        effective_length::hold_to_frame(sheet, &lengths, whole, None);
        effective_length::ask_if_lengthened(sheet, &lengths, whole);
    }
    effective_length::ask_if_concentric(sheet, &lengths);
    braces::slenderness(sheet, &bar, lengths.slenderness.governing);
    lengths.parts.into_iter().for_each(|parts| parts.check(sheet));
    built_up::hold_to_length(sheet, &bar.section, framing.work_points.unwrap_or(lengths.l));
    let geometry = measured.map(|measured| brace::export_geometry(sheet, (&bar, brace), false, measured));

    sheet.heading("Strength in compression");
    let buckling = compression::strength(sheet, "P_n", &bar, &lengths.spans, lengths.slenderness);
    let hinge = hinge(sheet, buckling.about_y);
    sheet.heading("Width to thickness");
    // A brace hinges after it has buckled, so its web is taken at the strength that it had.
    width_thickness::check(sheet, &bar, if is_special { Class::Plastic } else { Class::Ordinary }, buckling.strength);

    sheet.heading("Forces that it delivers");
    let (f_ye, factors) = (materials::expected(sheet, bar.steel), basis::factors(sheet));
    let delivered = braces::deliver(sheet, &bar, [f_ye, buckling.strength], (factors, is_special));

    let connection = (!used.gussets.is_empty()).then(|| ToGussets {
        system: System::Cbf,
        forces: delivered.connection.export(sheet),
        moment: Some(sheet.export(braces::moment(sheet, &bar, f_ye, hinge), KIP_IN)),
        hinge: if let Hinge::About(axis) = hinge { Some(axis) } else { None },
        hinged_length: None,
        steel: brace::export_steel(sheet, bar.steel),
    });
    let delivery =
        Delivery { id: brace.member.id.value.clone(), geometry, forces: Some(delivered.frame.export(sheet)) };
    Opened { delivery, connection, bar, factors, p_n: buckling.strength }
}

impl<'s> Opened<'s> {
    pub fn close(&self, sheet: &'s Sheet, used: &MarkUse<'_>, places: &[Place<BracePlace>]) {
        sheet.heading("Strength under the design force");
        let p_u = greatest(sheet, "P_u", "Design force", KIP, ARTICLE, places, |place| Some(&place.force));
        let p_u = p_u.unwrap_or_else(|| sheet.unknown(unplaced("brace"), KIP));
        braces::strength(sheet, &self.bar, self.factors, [p_u, self.p_n]);
        sheet.heading("Load path");
        brace::in_a_frame(sheet, System::Cbf, used, self.p_n);
        brace::connected(sheet, System::Cbf, used);
    }
}
