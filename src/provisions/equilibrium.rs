//! What is asked of each of the program's own solutions: that its forces, or its energies, balance.

use super::nchrp::history;
use crate::calc::unit::NONE;
use crate::calc::{Blocked, Caption, Cite, Rule, Sheet};
use crate::documents::sdssb;
use crate::real;

/// The share of a force by which its reactions may differ from it.
const BALANCE: f64 = 0.001;

/// A rule of balance, with the step of the error that it limits.
pub struct Balance {
    rule: Rule,
    error: Caption,
}

pub const PUSHOVER: Balance = Balance {
    rule: Rule::new("pushover-equilibrium", "Equilibrium in the pushover", sdssb("3.1.1")),
    error: Caption { name: "e_V", label: "Greatest error in base shear, over the peak force" },
};
pub const FIBERS: Balance = Balance {
    rule: Rule::new("section-equilibrium", "Equilibrium of the fibers", sdssb("3.1.2")),
    error: Caption { name: "e_P", label: "Greatest error in axial force, over the yield force" },
};
pub const MODEL: Balance = Balance {
    rule: Rule::new("model-equilibrium", "Equilibrium of the model", sdssb("3.2.1")),
    error: Caption { name: "e_R", label: "Greatest error in the reactions, over a lateral load of W" },
};
pub const ENERGY: Balance = Balance {
    rule: Rule::new("history-energy", "Balance of energy", history::ARTICLE),
    error: Caption { name: "e_E", label: "Greatest error in energy, over the ground's work" },
};

/// An error, rounded up to the next power of ten, since its digits are only those of rounding.
fn rounded(error: f64) -> f64 {
    (-6..0).map(|power| real::powi(10.0, power)).find(|bound| error <= *bound && *bound <= BALANCE).unwrap_or(error)
}

/// Prints the error that a `solver` left, and holds that error to the limit.
pub fn check<'s>(sheet: &'s Sheet, balance: Balance, error: Result<f64, Blocked<'s>>, solver: Cite) {
    let error = sheet.found(balance.error.name, balance.error.label, error.map(rounded), NONE, solver);
    sheet.check(balance.rule).without_ratio().at_most(error, BALANCE);
}
