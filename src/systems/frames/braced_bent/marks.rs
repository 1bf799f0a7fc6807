//! The concentric braces of a bent as its sheet sees them, and their shares of an elastic shear.

use std::collections::HashMap;

use super::{ByPanel, concentric_diagonals, each_panel, either_way};
use crate::calc::unit::{KIP, KIP_PER_IN, RAD};
use crate::calc::{Gap, Sheet, StepName, Value};
use crate::model::{Brace, Layout, System};
use crate::provisions::sdssb::materials;
use crate::provisions::statics::diagonals::{self, BraceLine, DiagonalSpring, SharingBrace};
use crate::provisions::statics::frame::{Components, bay_name};
use crate::provisions::statics::overstrength::{BraceForce, Overstrength};
use crate::provisions::statics::{braced, springs};
use crate::systems::frames::DuctileMembers;
use crate::systems::frames::bent::LaidOutBent;
use crate::systems::frames::brace::{Delivery, Stiffness};
use crate::systems::frames::places::{BracePlace, Place, Places};

/// A brace's overstrength tension.
pub const T_O: StepName = StepName::new("T_o");
/// A brace's overstrength compression.
pub const C_O: StepName = StepName::new("C_o");
/// The compression in a brace that has buckled.
pub const C_PBO: StepName = StepName::new("C_pbo");
/// The lesser compression of a buckling-restrained brace.
pub const C_2: StepName = StepName::new("C_2");
/// A brace's lesser tension.
pub const T_3: StepName = StepName::new("T_3");

/// A brace mark, on the sheet of its bent.
#[derive(Clone, Copy)]
pub(super) struct Mark<'s> {
    /// The forces that one brace can deliver, resolved. A protected brace has none of its own.
    pub forces: Option<Overstrength<Components<Value<'s>>>>,
    /// The angle to the horizontal.
    pub theta: Value<'s>,
    /// The lateral stiffness of one brace.
    stiffness: Value<'s>,
}

/// The braces of a bent that has no links.
pub struct ConcentricBraces<'a, 's> {
    pub frame: &'a LaidOutBent<'a, 's>,
    /// The mark in each panel that has braces.
    pub(super) marks: ByPanel<Mark<'s>>,
}

impl<'a, 's> ConcentricBraces<'a, 's> {
    /// Puts each mark on the bent's sheet. A mark that is used again keeps the subscript of its first panel.
    pub(super) fn carry(frame: &'a LaidOutBent<'a, 's>, members: &DuctileMembers<'_>) -> Self {
        let sheet = frame.sheet;
        let e = materials::modulus(sheet);
        let mut carried = HashMap::new();
        let marks = each_panel(frame.bent, |tier, bay, panel| {
            if panel.layout() == Layout::Open {
                return None;
            }
            if panel.layout() == Layout::K {
                let cause = "a K-braced panel, which is prohibited, has no capacity-design forces";
                return Some(unknown_mark(frame, Gap::Range(cause.into())));
            }
            let Some(brace) = panel.brace else { return Some(unknown_mark(frame, panel.row.brace.cell.gap())) };
            let carry = || sheet.scoped(&bay_name(tier + 1, bay), || carry_mark(sheet, members.brace(brace), e));
            Some(*carried.entry(brace).or_insert_with(carry))
        });
        Self { frame, marks }
    }

    /// Every diagonal of one tier, with its lateral stiffness.
    fn springs(&self, tier: usize) -> Vec<DiagonalSpring<'s>> {
        let mut springs = Vec::new();
        for (panel, mark) in self.frame.bent.tiers[tier].iter().zip(&self.marks[tier]) {
            let Some(mark) = mark else { continue };
            for &diagonal in concentric_diagonals(panel) {
                springs.push(DiagonalSpring { diagonal, stiffness: mark.stiffness });
            }
        }
        springs
    }

    /// The diagonals of each tier. A tier that has K or tension-only bracing is given none.
    pub(super) fn allowed_springs(&self) -> Vec<Vec<DiagonalSpring<'s>>> {
        let mut tiers = Vec::new();
        for (tier, panels) in self.frame.bent.tiers.iter().enumerate() {
            let is_prohibited = panels.iter().any(|panel| matches!(panel.layout(), Layout::K | Layout::TensionOnly));
            tiers.push(if is_prohibited { Vec::new() } else { self.springs(tier) });
        }
        tiers
    }

    /// Shares a shear among the braces of each tier by their stiffness, and hands each brace its design force.
    /// `design_force` is told the tier, the panel's layout and the brace's share, and may raise that share.
    pub fn share_out(
        &self,
        shear: Value<'s>,
        places: &mut Places,
        design_force: impl Fn(usize, Layout, Value<'s>) -> Value<'s>,
    ) -> ByPanel<Value<'s>> {
        let sheet = self.frame.sheet;
        let mut tier_stiffnesses = Vec::new();
        for tier in 0..self.marks.len() {
            tier_stiffnesses.push(diagonals::tier_stiffness(sheet, tier + 1, &self.springs(tier)));
        }
        each_panel(self.frame.bent, |tier, bay, panel| {
            let Mark { theta, stiffness, .. } = self.marks[tier][bay]?;
            let brace = SharingBrace { stiffness, tier_stiffness: tier_stiffnesses[tier], theta };
            let place = bay_name(tier + 1, bay);
            let force = sheet.scoped(&place, || {
                let share = diagonals::elastic_force(sheet, &place, shear, brace);
                design_force(tier, panel.layout(), share)
            });
            if let Some(Brace::Plain(mark)) = panel.brace {
                let demands = BracePlace { force: sheet.export(force, KIP), moment: None };
                places.braces[mark].push(Place { name: self.frame.place_name(&place), demands });
            }
            Some(force)
        })
    }
}

/// A mark of which nothing is known, for the reason in `gap`. In a CBF it still calls for the analysis after buckling.
fn unknown_mark<'s>(frame: &LaidOutBent<'_, 's>, gap: Gap) -> Mark<'s> {
    let sheet = frame.sheet;
    let unknown = sheet.unknown(gap.clone(), KIP);
    let force = Components { horizontal: unknown, vertical: unknown };
    let mut forces = either_way(force);
    if frame.system() == System::Cbf {
        forces.lesser_compression = Some(force);
    }
    Mark { forces: Some(forces), theta: sheet.unknown(gap.clone(), RAD), stiffness: sheet.unknown(gap, KIP_PER_IN) }
}

/// A ductile brace's forces, on the sheet of its frame. A protected brace has none.
pub fn carry_forces<'s>(sheet: &'s Sheet, brace: &Delivery) -> Option<Overstrength<Value<'s>>> {
    let id = &brace.id;
    Some(brace.forces.as_ref()?.map(|which, force| match which {
        BraceForce::Tension => sheet.carry(T_O, format!("Tension of {id}"), force),
        BraceForce::Compression => sheet.carry(C_O, format!("Compression of {id}"), force),
        BraceForce::PostBuckling => sheet.carry(C_PBO, format!("Post-buckling force of {id}"), force),
        BraceForce::LesserCompression => sheet.carry(C_2, format!("Lesser compression of {id}"), force),
        BraceForce::LesserTension => sheet.carry(T_3, format!("Lesser tension of {id}"), force),
    }))
}

/// Puts one mark on the bent's sheet. `e` is the modulus of steel.
fn carry_mark<'s>(sheet: &'s Sheet, brace: &Delivery, e: Value<'s>) -> Mark<'s> {
    let id = &brace.id;
    let geometry = brace.geometry.as_ref().expect("a brace that a panel names has that panel's geometry");
    let theta = sheet.carry("theta", format!("Angle of {id}"), &geometry.theta);
    let length = sheet.carry("L", format!("Length of {id}"), &geometry.length);
    let stiffness = match &geometry.stiffness {
        Stiffness::Areas { gross, .. } => {
            let a_g = sheet.carry("A_g", format!("Area of {id}"), gross);
            diagonals::stiffness(sheet, e, a_g, BraceLine { length, theta })
        }
        Stiffness::Tested { axial, .. } => {
            springs::lateral(sheet.carry("k_a", format!("Axial stiffness of {id}"), axial), theta)
        }
    };
    let mut mark = Mark { forces: None, theta, stiffness };
    if let Some(forces) = carry_forces(sheet, brace) {
        mark.forces = Some(braced::resolve(sheet, forces, theta));
    }
    mark
}
