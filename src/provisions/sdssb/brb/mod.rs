//! Article 5.4: buckling-restrained braced systems.

pub mod braces;
pub mod qualification;
pub mod sequences;
mod specimen;
