//! What each basis asks of the gussets, connections and splices of a steel frame.

use super::{Handbook, Sdssb};

pub trait ConnectionRules {}

impl ConnectionRules for Sdssb {}

impl ConnectionRules for Handbook {}
