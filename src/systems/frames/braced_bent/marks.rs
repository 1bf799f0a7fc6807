//! The braces of a bent as its sheet sees them, and their shares of an elastic shear.

use std::collections::HashMap;

use super::{ByPanel, diagonals, each_panel};
use crate::calc::unit::{KIP, KIP_PER_IN, RAD};
use crate::calc::{Gap, Sheet, Value};
use crate::model::{Bent, Brace, BracingClass, Layout, Panel, System};
use crate::provisions::sdssb::materials;
use crate::provisions::statics::braced::{self, Components};
use crate::provisions::statics::diagonals::{
    BraceLine, DiagonalSpring, SharingBrace, elastic_force, stiffness, tier_stiffness,
};
use crate::provisions::statics::frame::{Axial, bay_name};
use crate::provisions::statics::overstrength::{BraceForce, Overstrength};
use crate::provisions::statics::springs;
use crate::provisions::{basis, handbook};
use crate::systems::frames::DuctileMembers;
use crate::systems::frames::brace::{Delivery, Stiffness};
use crate::systems::frames::places::{BracePlace, Place, Places};

/// A brace mark, as the bent sees it.
#[derive(Clone, Copy)]
pub(super) struct Mark<'s> {
    /// A protected brace has none of its own.
    pub forces: Option<Overstrength<Components<'s>>>,
    pub theta: Value<'s>,
    stiffness: Value<'s>,
}

/// Shares a shear among the braces of each tier by their stiffness, and hands each its force. A tier may be `raised`.
pub(super) fn share_out<'s>(
    sheet: &'s Sheet,
    (bent, marks): (&Bent, &ByPanel<Mark<'s>>),
    (shear, raised): (Value<'s>, &[Option<Value<'s>>]),
    places: &mut Places,
) -> ByPanel<Value<'s>> {
    let totals = bent
        .tiers
        .iter()
        .zip(marks)
        .zip(1..)
        .map(|((tier, marks), number)| tier_stiffness(sheet, number, &stiffnesses(tier, marks)));
    let totals: Vec<Value<'s>> = totals.collect();
    let is_ordinary = basis::is_handbook(sheet) && bent.row.class.value == Some(BracingClass::Ordinary);
    each_panel(bent, |tier, bay, panel| {
        let (Mark { theta, stiffness, .. }, place) = (marks[tier][bay]?, bay_name(tier + 1, bay));
        let force = sheet.scoped(&place, || {
            let force =
                elastic_force(sheet, &place, shear, SharingBrace { stiffness, tier_stiffness: totals[tier], theta });
            let r = raised.get(tier).copied().flatten();
            handbook::braces::design_force(sheet, force, r, is_ordinary && panel.layout().has_apex())
        });
        if let Some(Brace::Plain(mark)) = panel.brace {
            let demands = BracePlace { force: sheet.export(force, KIP), moment: None };
            places.braces[mark].push(Place { name: format!("{}, {place}", *bent.row.id), demands });
        }
        Some(force)
    })
}

pub(super) fn stiffnesses<'s>(tier: &[Panel], marks: &[Option<Mark<'s>>]) -> Vec<DiagonalSpring<'s>> {
    let braced = tier.iter().zip(marks).filter_map(|(panel, mark)| Some((diagonals(panel), mark.as_ref()?.stiffness)));
    braced
        .flat_map(|(diagonals, stiffness)| {
            diagonals.iter().map(move |diagonal| DiagonalSpring { diagonal: *diagonal, stiffness })
        })
        .collect()
}

/// The mark in each panel that has braces. One that is used again keeps the subscript of its first panel.
pub(super) fn marks<'s>(sheet: &'s Sheet, bent: &Bent, members: &DuctileMembers<'_>) -> ByPanel<Mark<'s>> {
    let e = materials::modulus(sheet);
    let unknown = |gap: Gap| {
        let force = sheet.unknown(gap.clone(), KIP);
        let force = Components { h: force, v: force };
        let forces = Overstrength {
            lesser_compression: Some(force).filter(|_| *bent.row.system == System::Cbf),
            ..Overstrength::of(Axial { tension: force, compression: force })
        };
        Mark { forces: Some(forces), theta: sheet.unknown(gap.clone(), RAD), stiffness: sheet.unknown(gap, KIP_PER_IN) }
    };
    let mut seen = HashMap::new();
    each_panel(bent, |tier, bay, panel| match (panel.layout(), panel.brace) {
        (Layout::Open, _) => None,
        (Layout::K, _) => {
            Some(unknown(Gap::Range("a K-braced panel, which is prohibited, has no capacity-design forces".into())))
        }
        (_, None) => Some(unknown(panel.row.brace.cell.gap())),
        (_, Some(brace)) => {
            Some(*seen.entry(brace).or_insert_with(|| {
                sheet.scoped(&bay_name(tier + 1, bay), || carry_mark(sheet, members.brace(brace), e))
            }))
        }
    })
}

/// A ductile brace's forces, on the sheet of its frame.
pub fn carry_forces<'s>(sheet: &'s Sheet, brace: &Delivery) -> Option<Overstrength<Value<'s>>> {
    let forces = brace.forces.as_ref()?;
    Some(forces.map(|which, force| {
        let (name, what) = match which {
            BraceForce::Tension => ("T_o", "Tension"),
            BraceForce::Compression => ("C_o", "Compression"),
            BraceForce::PostBuckling => ("C_pbo", "Post-buckling force"),
            BraceForce::LesserCompression => ("C_2", "Lesser compression"),
            BraceForce::LesserTension => ("T_3", "Lesser tension"),
        };
        sheet.carry(name, format!("{what} of {}", brace.id), force)
    }))
}

fn carry_mark<'s>(sheet: &'s Sheet, brace: &Delivery, e: Value<'s>) -> Mark<'s> {
    let carry = |name, what: &str, carried| sheet.carry(name, format!("{what} of {}", brace.id), carried);
    let geometry = brace.geometry.as_ref().expect("a brace that a panel names has that panel's geometry");
    let (theta, length) = (carry("theta", "Angle", &geometry.theta), carry("L", "Length", &geometry.length));
    let stiffness = match &geometry.stiffness {
        Stiffness::Areas { gross: area, .. } => {
            stiffness(sheet, e, carry("A_g", "Area", area), BraceLine { length, theta })
        }
        Stiffness::Tested { axial, .. } => springs::lateral(carry("k_a", "Axial stiffness", axial), theta),
    };
    Mark { forces: carry_forces(sheet, brace).map(|forces| braced::resolve(sheet, forces, theta)), theta, stiffness }
}
