//! Shapes, steels and bolts, and the properties of sections. This module knows nothing of projects.

pub mod bolts;
pub mod historic;
mod hollow;
mod names;
mod rolled;
mod section;
pub mod shapes;
pub mod steels;
pub mod welded;

#[cfg(test)]
mod tests;

pub use names::nearest;
pub use rolled::{Wall, is_of_shape, rolled};
pub use section::{Axes, Axis, Family, Flange, Lacing, Monosymmetry, Profile, Section, Stiffeners};
