//! Articles C5.4.2.2 and C5.4.2.3, with SDC 5.2.1: the spectrum's ordinate for a mode, and the methods with one mode.

use crate::calc::unit::{GRAVITY, IN, KIP, KIP_PER_IN, SECOND};
use crate::calc::{Cite, Sheet, Value, min, sqrt};
use crate::documents::{nchrp, sdc};
use crate::model::Project;
use crate::provisions::questions;
use crate::provisions::spectrum::On;

pub const MODAL: Cite = nchrp("C5.4.2.3");
pub const STATIC: Cite = sdc("5.2.1").unconfirmed();
/// The damping for which the spectrum is drawn.
pub const USUAL_DAMPING: f64 = 0.05;

/// The project's damping, if it is not the spectrum's.
pub fn damping<'s>(sheet: &'s Sheet, project: &Project) -> Option<Value<'s>> {
    let given = &project.methods.damping;
    if given.value? == USUAL_DAMPING {
        return None;
    }
    let damping = sheet.input("xi", "Damping", given);
    sheet.keep(damping);
    sheet.ask_if(questions::HIGH_DAMPING, "Damping above the spectrum's", [damping.above(USUAL_DAMPING)]);
    Some(damping)
}

/// B_s of Eq. C5.4.1-4.
pub fn short_period_divisor(damping: Value<'_>) -> Value<'_> {
    (damping / USUAL_DAMPING).pow(0.5)
}

/// B_L of Eq. C5.4.1-4.
pub fn long_period_divisor(damping: Value<'_>) -> Value<'_> {
    (damping / USUAL_DAMPING).pow(0.3)
}

/// A point of the spectrum at 5% damping.
#[derive(Clone, Copy)]
pub struct Ordinate<'s> {
    pub period: Value<'s>,
    pub acceleration: Value<'s>,
}

impl<'s> Ordinate<'s> {
    pub fn at(spectrum: On<'s, '_>, period: Value<'s>) -> Self {
        Self { period, acceleration: spectrum.acceleration(period) }
    }
}

/// The acceleration of an ordinate at another damping.
pub fn damped<'s>(spectrum: On<'s, '_>, ordinate: Ordinate<'s>, damping: Value<'s>) -> Value<'s> {
    let is_short = ordinate.period.numeric().at_most(spectrum.s_d1 / spectrum.s_ds).holds() == Some(true);
    let divisor = if is_short { short_period_divisor(damping) } else { long_period_divisor(damping) };
    ordinate.acceleration / divisor
}

pub fn period<'s>(weight: Value<'s>, g: Value<'s>, stiffness: Value<'s>) -> Value<'s> {
    2.0 * g.sheet().pi() * sqrt(weight / (g * stiffness))
}

/// What a method with one mode takes from the model, in one direction.
#[derive(Clone, Copy)]
pub struct OneMode<'s> {
    pub weight: Value<'s>,
    pub g: Value<'s>,
    pub length: Value<'s>,
    /// The greatest displacement under a unit uniform load, or the mean displacement under the weight.
    pub displacement: Value<'s>,
}

/// The static load that stands for the earthquake.
pub struct EquivalentLoad<'s> {
    pub period: Value<'s>,
    /// The equivalent load over the load that gave the displacement.
    pub factor: Value<'s>,
}

impl<'s> OneMode<'s> {
    /// Article C5.4.2.2. `damped` gives the acceleration of an ordinate at the damping of its mode.
    pub fn uniform_load(
        self,
        sheet: &'s Sheet,
        spectrum: On<'s, '_>,
        damped: impl Fn(Ordinate<'s>) -> Value<'s>,
    ) -> EquivalentLoad<'s> {
        let Self { weight, g, length, displacement } = self;
        let p_o = sheet.lookup("p_o", "Trial load", 1.0, KIP_PER_IN, nchrp("C5.4.2.2"));
        let k = sheet.step("K", "Stiffness", p_o * length / displacement, KIP_PER_IN, nchrp("Eq. C5.4.2.2-1"));
        let t = sheet.step("T", "Period", period(weight, g, k), SECOND, nchrp("Eq. C5.4.2.2-3"));
        let c_d = damped(Ordinate { period: t, acceleration: min(spectrum.plateau(), spectrum.falling(t)) });
        let c_d = sheet.step("C_d", "Spectral acceleration, level at short periods", c_d, GRAVITY, nchrp("C5.4.2.2"));
        let p_e = sheet.step("p_e", "Equivalent load", c_d * weight / length, KIP_PER_IN, nchrp("Eq. C5.4.2.2-4"));
        EquivalentLoad { period: t, factor: p_e / p_o }
    }

    /// SDC 5.2.1. `damped` gives the acceleration of an ordinate at the damping of its mode.
    pub fn equivalent_static(
        self,
        sheet: &'s Sheet,
        spectrum: On<'s, '_>,
        damped: impl Fn(Ordinate<'s>) -> Value<'s>,
    ) -> EquivalentLoad<'s> {
        let k = sheet.step("K", "Stiffness", self.weight / self.displacement, KIP_PER_IN, STATIC);
        let t = sheet.step("T", "Period", period(self.weight, self.g, k), SECOND, STATIC);
        let s_a = sheet.step("S_a", "Spectral acceleration", damped(Ordinate::at(spectrum, t)), GRAVITY, STATIC);
        sheet.step("V", "Equivalent force", s_a * self.weight, KIP, STATIC);
        EquivalentLoad { period: t, factor: s_a }
    }
}

/// SDC 5.2.1: the elastic displacement of a bent or support that sways on its own with the period `t`.
pub fn alone<'s>(
    sheet: &'s Sheet,
    spectrum: On<'s, '_>,
    t: Value<'s>,
    g: Value<'s>,
    damping: Option<Value<'s>>,
) -> Value<'s> {
    let ordinate = Ordinate::at(spectrum, t);
    let s_a = match damping {
        Some(damping) => damped(spectrum, ordinate, damping),
        None => ordinate.acceleration,
    };
    let s_a = sheet.step("S_a", "Spectral acceleration", s_a, GRAVITY, STATIC);
    sheet.step("Delta_e", "Elastic displacement", s_a * g * (t / (2.0 * sheet.pi())).squared(), IN, STATIC)
}
