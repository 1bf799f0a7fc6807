//! What each basis asks of a steel bent as a whole.

use super::{Handbook, Sdssb};

pub trait BentRules {}

impl BentRules for Sdssb {}

impl BentRules for Handbook {}
