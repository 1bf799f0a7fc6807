//! An earthquake as the spine model takes it: its spectrum, the method of analysis, and the damping of each mode.

use crate::analysis::Solved;
use crate::calc::unit::NONE;
use crate::calc::{Gap, Value};
use crate::model::{Codes, Hazard, Method};
use crate::provisions::nchrp::elastic::{self, EquivalentLoad, OneMode, Ordinate};
use crate::provisions::spectrum::On;

#[derive(Clone, Copy)]
pub struct Earthquake<'a> {
    pub codes: Codes,
    pub hazard: Hazard<'a>,
    pub method: Method,
    /// The project's damping, if it is not the spectrum's 5%.
    pub damping: Option<f64>,
    pub isolated_modes: Option<IsolatedModes>,
}

/// The modes in which the deck moves on its isolators.
#[derive(Clone, Copy)]
pub struct IsolatedModes {
    /// Every mode with a longer period is one of them.
    pub beyond_period: f64,
    pub damping: f64,
}

/// The number of a value that rests on the spectrum, or the reason why it has none.
pub fn number(value: Value<'_>) -> Solved<f64> {
    value.known().ok_or_else(|| match value.sheet().first_gap(value) {
        Gap::Range(cause) => cause.into(),
        Gap::Input { column, .. } => format!("the spectrum lacks its {column}"),
    })
}

impl Earthquake<'_> {
    /// The damping of a mode, if it is not the spectrum's 5%.
    pub fn damping_at(self, period: Option<f64>) -> Option<f64> {
        if let (Some(isolated), Some(period)) = (self.isolated_modes, period)
            && period > isolated.beyond_period
        {
            return Some(isolated.damping);
        }
        self.damping
    }

    /// The acceleration of an ordinate of the 5% spectrum, at the damping that its period has.
    pub fn damped<'s>(self, spectrum: On<'s, '_>, ordinate: Ordinate<'s>) -> Value<'s> {
        let Some(damping) = self.damping_at(ordinate.period.known()) else { return ordinate.acceleration };
        let damping = ordinate.period.sheet().lookup("xi_m", "Damping of the mode", damping, NONE, elastic::MODAL);
        elastic::damped(spectrum, ordinate, damping)
    }

    /// The load of the uniform load method, or else of the equivalent static method.
    pub fn one_mode<'s>(self, spectrum: On<'s, '_>, mode: OneMode<'s>) -> EquivalentLoad<'s> {
        let sheet = mode.g.sheet();
        let damped = |ordinate| self.damped(spectrum, ordinate);
        if self.method == Method::UniformLoad {
            mode.uniform_load(sheet, spectrum, damped)
        } else {
            mode.equivalent_static(sheet, spectrum, damped)
        }
    }
}
