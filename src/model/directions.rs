//! The two horizontal directions of a bridge, and a pair of values with one for each.

use std::ops::{Index, IndexMut};

use super::declare::options;

options! {
    enum Direction {
        Across = "transverse",
        Along = "longitudinal",
    }
}

impl Direction {
    /// In the order in which a sheet works them.
    pub const BOTH: [Self; 2] = [Self::Across, Self::Along];

    pub fn other(self) -> Self {
        match self {
            Self::Across => Self::Along,
            Self::Along => Self::Across,
        }
    }

    /// The subscript of a step: T for transverse, L for longitudinal.
    pub fn subscript(self) -> &'static str {
        match self {
            Self::Across => "T",
            Self::Along => "L",
        }
    }

    /// The direction as it ends a label, and as it qualifies the id of a check.
    pub fn phrase(self) -> &'static str {
        match self {
            Self::Across => "across the bridge",
            Self::Along => "along the bridge",
        }
    }
}

/// One value across the bridge, and one along it.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Directions<T> {
    pub across: T,
    pub along: T,
}

impl<T> Directions<T> {
    /// Works the value across the bridge, and then the value along it.
    pub fn from_fn(mut value: impl FnMut(Direction) -> T) -> Self {
        Self { across: value(Direction::Across), along: value(Direction::Along) }
    }

    pub fn map<U>(self, mut convert: impl FnMut(T) -> U) -> Directions<U> {
        Directions { across: convert(self.across), along: convert(self.along) }
    }

    pub fn as_ref(&self) -> Directions<&T> {
        Directions { across: &self.across, along: &self.along }
    }
}

impl<T> Index<Direction> for Directions<T> {
    type Output = T;

    fn index(&self, direction: Direction) -> &T {
        match direction {
            Direction::Across => &self.across,
            Direction::Along => &self.along,
        }
    }
}

impl<T> IndexMut<Direction> for Directions<T> {
    fn index_mut(&mut self, direction: Direction) -> &mut T {
        match direction {
            Direction::Across => &mut self.across,
            Direction::Along => &mut self.along,
        }
    }
}
