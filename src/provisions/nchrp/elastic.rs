//! Articles C5.4.2.2 and C5.4.2.3, with SDC 5.2.1: the spectrum's ordinate for a mode, and the methods with one mode.

use crate::calc::unit::{GRAVITY, IN, KIP, KIP_PER_IN, NONE, SECOND};
use crate::calc::{Cite, Sheet, Value, min, sqrt};
use crate::documents::{nchrp, sdc};
use crate::model::Project;
use crate::provisions::questions;
use crate::provisions::spectrum::On;

pub const MODAL: Cite = nchrp("C5.4.2.3");
pub const STATIC: Cite = sdc("5.2.1").unconfirmed();
pub const USUAL_DAMPING: f64 = 0.05;

/// The project's damping, if it is not the spectrum's.
pub fn damping<'s>(sheet: &'s Sheet, project: &Project) -> Option<Value<'s>> {
    let given = &project.methods.damping;
    given.value.filter(|damping| *damping != USUAL_DAMPING)?;
    let damping = sheet.input("xi", "Damping", given);
    sheet.keep(damping);
    sheet.ask_if(questions::HIGH_DAMPING, "More than the spectrum's", [damping.above(USUAL_DAMPING)]);
    Some(damping)
}

/// The divisors for short and for long periods.
pub fn divisors(damping: Value<'_>) -> [Value<'_>; 2] {
    [0.5, 0.3].map(|power| (damping / USUAL_DAMPING).pow(power))
}

/// An acceleration of the 5% spectrum, at another damping.
pub fn damped<'s>(
    spectrum: On<'s, '_>,
    (acceleration, period): (Value<'s>, Value<'s>),
    damping: Option<Value<'s>>,
) -> Value<'s> {
    let Some([short, long]) = damping.map(divisors) else { return acceleration };
    let is_short = period.numeric().at_most(spectrum.s_d1 / spectrum.s_ds).holds() == Some(true);
    acceleration / if is_short { short } else { long }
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
    /// The greatest displacement under a unit uniform load, or the mean under the weight.
    pub displacement: Value<'s>,
}

impl<'s> OneMode<'s> {
    /// The period, and the load over that which was applied. `ordinate` is given an acceleration at 5% with its period.
    pub fn uniform_load(
        self,
        sheet: &'s Sheet,
        spectrum: On<'s, '_>,
        ordinate: impl Fn(Value<'s>, Value<'s>) -> Value<'s>,
    ) -> [Value<'s>; 2] {
        let Self { weight, g, length, displacement } = self;
        let p_o = sheet.lookup("p_o", "Trial load", 1.0, KIP_PER_IN, nchrp("C5.4.2.2"));
        let k = sheet.step("K", "Stiffness", p_o * length / displacement, KIP_PER_IN, nchrp("Eq. C5.4.2.2-1"));
        let t = sheet.step("T", "Period", period(weight, g, k), SECOND, nchrp("Eq. C5.4.2.2-3"));
        let level = min(spectrum.plateau(), spectrum.falling(t));
        let c_d = sheet.step(
            "C_d",
            "Spectral acceleration, level at short periods",
            ordinate(level, t),
            GRAVITY,
            nchrp("C5.4.2.2"),
        );
        [t, sheet.step("p_e", "Equivalent load", c_d * weight / length, KIP_PER_IN, nchrp("Eq. C5.4.2.2-4")) / p_o]
    }

    pub fn equivalent_static(
        self,
        sheet: &'s Sheet,
        spectrum: On<'s, '_>,
        ordinate: impl Fn(Value<'s>, Value<'s>) -> Value<'s>,
    ) -> [Value<'s>; 2] {
        let k = sheet.step("K", "Stiffness", self.weight / self.displacement, KIP_PER_IN, STATIC);
        let t = sheet.step("T", "Period", period(self.weight, self.g, k), SECOND, STATIC);
        let s_a = sheet.step("S_a", "Spectral acceleration", ordinate(spectrum.acceleration(t), t), GRAVITY, STATIC);
        sheet.step("V", "Equivalent force", s_a * self.weight, KIP, STATIC);
        [t, s_a]
    }
}

/// SDC 5.2.1, for a bent or support that sways on its own with this period.
pub fn alone<'s>(
    sheet: &'s Sheet,
    spectrum: On<'s, '_>,
    t: Value<'s>,
    g: Value<'s>,
    damping: Option<Value<'s>>,
) -> Value<'s> {
    let s_a = sheet.step(
        "S_a",
        "Spectral acceleration",
        damped(spectrum, (spectrum.acceleration(t), t), damping),
        GRAVITY,
        STATIC,
    );
    sheet.step("Delta_e", "Elastic displacement", s_a * g * (t / (2.0 * sheet.pi())).squared(), IN, STATIC)
}

/// Article C5.3.3.2.
pub fn cracked_stiffness<'s>(sheet: &'s Sheet, [m_n, depth, f_y, e]: [Value<'s>; 4]) -> Value<'s> {
    let cite = nchrp("C5.3.3.2");
    let strain = sheet.step("epsilon_y", "Yield strain of the bars", f_y / e, NONE, cite);
    sheet.step(
        "EI_eff",
        "Stiffness of a cracked column",
        m_n / (2.0 * strain / depth),
        crate::calc::unit::KIP_IN2,
        cite,
    )
}
