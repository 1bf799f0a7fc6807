//! The calculation core: units, expressions, steps and checks.
//!
//! An equation is written once, as arithmetic on [`Value`]s. The tree that the arithmetic leaves on its [`Sheet`]
//! gives the number, the symbolic line and the substituted line, and its dimensions are checked as it grows.
//! This module knows nothing of bridges, particular documents, files or typesetting.

mod arena;
mod cases;
mod check;
mod cite;
mod condition;
mod gather;
mod given;
mod handle;
mod listing;
pub mod number;
mod plot;
mod record;
mod sheet;
mod solve;
mod stated;
mod term;
pub mod text;
pub mod unit;
mod value;

#[cfg(test)]
pub mod random;
#[cfg(test)]
mod tests;

pub use arena::{Function, Operator};
pub use check::{Answer, Check, Pending, Question, Rule, Status, Verdict};
pub use cite::{Cite, Document, Reading, method};
pub use condition::{Condition, Relation};
pub use gather::{Blocked, Gather};
pub use given::{Carried, Gap, Given, Origin, Reference};
pub use handle::{Anchor, Heading, StepName};
pub use listing::{Listed, Listing};
pub use plot::{Curve, Plot};
pub use record::{Calculation, Caption, Finding, Item, Name, Step, Test};
pub use sheet::Sheet;
pub use solve::Unknown;
pub use stated::{Stated, StatedRule};
pub use term::{Expression, Term};
pub use unit::Unit;
pub use value::{Value, abs, atan, ceil, cos, exp, largest, least, max, min, sin, sqrt, sum, tan};
