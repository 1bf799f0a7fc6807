//! Article 1.2: values that a project gives in place of the formulas of the codes that SDSSB calls on.

use crate::calc::{Rule, StatedRule};
use crate::documents::sdssb;

pub const USED: StatedRule = StatedRule {
    rule: Rule::new("given-value", "Value given in place of a formula", sdssb("1.2")),
    replaceable: "AASHTO or SDC",
};
