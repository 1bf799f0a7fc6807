//! What the basis that governs a sheet asks of the members, bents and connections of steel frames.
//!
//! Each file here has one trait, and each basis's answers to it. No method has a default, so a new basis must answer
//! every one.

mod bents;
mod braces;
mod connections;
mod members;

use crate::calc::Sheet;
use crate::model::Basis;
pub use bents::{BentDesign, BentRules};
pub use braces::BraceRules;
pub use connections::{ConnectionRules, JointForces, SpliceSetting};
pub use members::{BracedBeam, MemberRules};

pub trait FrameRules: BraceRules + MemberRules + BentRules + ConnectionRules {}

struct Sdssb;
struct Handbook;

impl FrameRules for Sdssb {}
impl FrameRules for Handbook {}

/// The rules that govern a sheet.
pub fn of(sheet: &Sheet) -> &'static dyn FrameRules {
    match sheet.codes().basis {
        Basis::Sdssb => &Sdssb,
        Basis::Handbook => &Handbook,
    }
}
