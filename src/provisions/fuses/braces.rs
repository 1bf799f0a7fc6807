//! The braces of a bent: the stiffness and sway limit of a brace that is provided, and the hardened forces.

use super::geometry::BentGeometry;
use crate::calc::unit::{IN, KIP, KIP_PER_IN};
use crate::calc::{Sheet, StepName, Value, max, method};
use crate::documents::{fuses, sdssb};
use crate::model::{FuseBentRow, FuseLayout};
use crate::provisions::statics::frame::Axial;
use crate::provisions::statics::overstrength::Overstrength;
use crate::provisions::statics::springs;

/// The hardened compression in a brace.
pub const P_YBRB: StepName = StepName::new("P_ybrb");
/// The hardened tension in a brace.
pub const T_YBRB: StepName = StepName::new("T_ybrb");
/// The design compression in a tested brace.
pub const P_U: StepName = StepName::new("P_u");
/// The design tension in a tested brace.
pub const T_U: StepName = StepName::new("T_u");

/// The braces of a bent, as they are sized or provided.
#[derive(Clone, Copy)]
pub struct Fuses<'s> {
    /// The lateral stiffness of all the braces together.
    pub stiffness: Value<'s>,
    /// The axial yield force of one brace.
    pub yield_force: Value<'s>,
    /// The sway of the bent at which the cores reach their limit on strain.
    pub sway_limit: Value<'s>,
}

/// The steel of the braces' cores.
#[derive(Clone, Copy)]
pub struct CoreSteel<'s> {
    pub e: Value<'s>,
    pub strain_limit: Value<'s>,
}

/// A brace that the engineer provides.
#[derive(Clone, Copy)]
pub struct ProvidedBrace<'s> {
    pub core_area: Value<'s>,
    pub core_length: Value<'s>,
    /// The axial stiffness of the whole brace, with the parts that do not yield.
    pub axial_stiffness: Value<'s>,
}

impl<'s> ProvidedBrace<'s> {
    /// The lateral stiffness of all the braces of the bent.
    pub fn lateral_stiffness(&self, sheet: &'s Sheet, geometry: &BentGeometry<'s>, steel: CoreSteel<'s>) -> Value<'s> {
        let core_stiffness = springs::of_bar(steel.e, self.core_area, self.core_length);
        let k = self.axial_stiffness;
        let k = sheet.provided(k.at_most(core_stiffness), k, "the brace is stiffer than its own core");
        let one_tier = geometry.side_by_side(springs::lateral(k, geometry.theta));
        sheet.step("K_s", "Stiffness of the fuses", geometry.over_tiers(one_tier), KIP_PER_IN, method("Statics"))
    }

    /// The sway of the bent at which the core reaches its limit on strain.
    pub fn sway_limit(&self, sheet: &'s Sheet, geometry: &BentGeometry<'s>, steel: CoreSteel<'s>) -> Value<'s> {
        let sway = geometry.sway(steel.strain_limit * self.core_length);
        sheet.step("Delta_m", "Sway at the core's limit on strain", sway, IN, method("Geometry"))
    }
}

/// The forces in one brace at its limit on strain, by the report.
#[derive(Clone, Copy)]
pub struct HardenedForces<'s> {
    pub compression: Value<'s>,
    pub tension: Value<'s>,
}

pub fn hardened<'s>(sheet: &'s Sheet, row: &FuseBentRow, yield_force: Value<'s>) -> HardenedForces<'s> {
    sheet.heading("Forces in one brace");
    let omega_c = sheet.input("omega_C", "Strain hardening factor in compression", &row.omega_c);
    let compression = sheet.step(P_YBRB, "Hardened compression", omega_c * yield_force, KIP, fuses("Eq. 3-14"));
    let omega_t = sheet.input("omega_T", "Strain hardening factor in tension", &row.omega_t);
    let tension = sheet.step(T_YBRB, "Hardened tension", omega_t * yield_force, KIP, fuses("Eq. 3-15"));
    HardenedForces { compression, tension }
}

/// The greatest forces in one brace, for which the columns and connections are designed.
#[derive(Clone, Copy)]
pub struct DesignForces<T> {
    pub compression: T,
    pub tension: T,
    /// In a chevron, the most by which the force in one brace exceeds the opposite force in the other brace.
    pub excess: Option<Axial<T>>,
}

/// The report's forces, or the forces that SDSSB gives a `tested` brace where those are greater.
pub fn for_design<'s>(
    sheet: &'s Sheet,
    layout: FuseLayout,
    hardened: HardenedForces<'s>,
    tested: Option<Overstrength<Value<'s>>>,
) -> DesignForces<Value<'s>> {
    let mut forces = DesignForces { compression: hardened.compression, tension: hardened.tension, excess: None };
    if let Some(tested) = tested {
        let force = |name, label, formula| sheet.step(name, label, formula, KIP, sdssb("5.4.2"));
        forces.compression = force(P_U, "Design compression in a brace", max(hardened.compression, tested.compression));
        forces.tension = force(T_U, "Design tension in a brace", max(hardened.tension, tested.tension));
    }
    if layout == FuseLayout::Chevron {
        let mut estimates =
            vec![Overstrength::of(Axial { tension: hardened.tension, compression: hardened.compression })];
        estimates.extend(tested);
        let excess = Overstrength::greatest_excess(sheet, &estimates);
        let force = |name, label, formula| sheet.step(name, label, formula, KIP, sdssb("5.4.5"));
        forces.excess = Some(Axial {
            tension: force("U_t", "Greatest excess of tension over compression", excess.tension),
            compression: force("U_c", "Greatest excess of compression over tension", excess.compression),
        });
    }
    forces
}
