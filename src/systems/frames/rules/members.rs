//! What each basis asks of the beams and columns of a steel frame.

use super::{Handbook, Sdssb};

pub trait MemberRules {}

impl MemberRules for Sdssb {}

impl MemberRules for Handbook {}
