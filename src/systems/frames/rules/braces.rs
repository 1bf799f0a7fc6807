//! What each basis asks of the braces and links of a steel frame.

use super::{Handbook, Sdssb};

pub trait BraceRules {}

impl BraceRules for Sdssb {}

impl BraceRules for Handbook {}
