//! The ductile braces and links of frames that SDSSB governs.

pub mod brace;
pub mod link;
