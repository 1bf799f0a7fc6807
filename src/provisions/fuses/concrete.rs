//! What headed studs (5.2) and anchor rods (5.3) share. Their empirical formulas are in pounds and inches.

use crate::calc::unit::{KIP, KSI, NONE};
use crate::calc::{Cite, Sheet, Value, sqrt};

/// The concrete that holds studs or rods.
#[derive(Clone, Copy)]
pub struct Concrete<'s> {
    pub f_c: Value<'s>,
    /// The square root of the strength in psi, as a plain number.
    pub root: Value<'s>,
}

impl<'s> Concrete<'s> {
    pub fn of(sheet: &'s Sheet, f_c: Value<'s>, cite: Cite) -> Self {
        let f_c =
            sheet.provided(f_c.at_most(sheet.constant(10.0, KSI)), f_c, "the formulas stop at concrete of 10 ksi");
        let root = sqrt(f_c / sheet.constant(0.001, KSI));
        Self { f_c, root: sheet.step("r_c", "Square root of the concrete strength in psi", root, NONE, cite) }
    }
}

/// Eq. 5-1. Each ratio is a force over its design strength.
pub fn interaction<'s>(tension_ratio: Value<'s>, shear_ratio: Value<'s>) -> Value<'s> {
    let power = tension_ratio.sheet().number(5.0) / 3.0;
    tension_ratio.pow(power) + shear_ratio.pow(power)
}

/// A length as its plain number of inches, for an empirical formula.
pub fn inches(length: Value<'_>) -> Value<'_> {
    length.numeric()
}

/// A force that an empirical formula gives in pounds.
pub fn pounds(formula: Value<'_>) -> Value<'_> {
    formula * formula.sheet().constant(0.001, KIP)
}
