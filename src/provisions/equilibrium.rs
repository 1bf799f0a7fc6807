//! What is asked of each of the program's own solutions: that its forces, or its energies, balance.

use super::nchrp::history;
use crate::calc::unit::NONE;
use crate::calc::{Blocked, Cite, Rule, Sheet};
use crate::documents::sdssb;
use crate::real;

/// The share of a force by which its reactions may differ from it.
const BALANCE: f64 = 0.001;

/// A rule, with the name and label of the error that it limits.
pub struct Balance(Rule, (&'static str, &'static str));

pub const PUSHOVER: Balance = Balance(
    Rule::new("pushover-equilibrium", "Equilibrium in the pushover", sdssb("3.1.1")),
    ("e_V", "Most that the base shear differs from the force, as a share"),
);
pub const FIBERS: Balance = Balance(
    Rule::new("section-equilibrium", "Equilibrium of the fibers", sdssb("3.1.2")),
    ("e_P", "Most that the fibers differ from P, as a share of yield"),
);
pub const MODEL: Balance = Balance(
    Rule::new("model-equilibrium", "Equilibrium of the model", sdssb("3.2.1")),
    ("e_R", "Most that the reactions differ from a lateral load of W, as a share"),
);
pub const ENERGY: Balance = Balance(
    Rule::new("history-energy", "Balance of energy", history::ARTICLE),
    ("e_E", "Most that the energy differs from the ground's work, as a share"),
);

/// An error, rounded up to the next power of ten, since its digits are only those of rounding.
fn rounded(error: f64) -> f64 {
    (-6..0).map(|power| real::powi(10.0, power)).find(|bound| error <= *bound && *bound <= BALANCE).unwrap_or(error)
}

/// Prints the error that a `solver` left, and holds it to the limit.
pub fn check<'s>(sheet: &'s Sheet, Balance(rule, names): Balance, error: Result<f64, Blocked<'s>>, solver: Cite) {
    let error = sheet.found(names, error.map(rounded), NONE, solver);
    sheet.check(rule).without_ratio().at_most(error, BALANCE);
}
