//! Article 5.3: eccentrically braced frames.

pub mod links;
pub mod stiffeners;
