//! The ductile members of bents that the Handbook governs. The statics and the protected members are shared with SDSSB.

pub mod brace;
pub mod column;
pub mod link;
