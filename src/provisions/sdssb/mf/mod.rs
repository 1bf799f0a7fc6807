//! Article 5.1: moment frames.

pub mod columns;
pub mod frames;
