//! Article 5.1: moment frames.

pub mod columns;
