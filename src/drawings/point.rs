//! Points and rectangles in a plane.

use std::ops::{Add, Mul, Neg, Sub};

use crate::real;

/// A place or a direction.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

pub const fn at(x: f64, y: f64) -> Point {
    Point { x, y }
}

pub const UP: Point = at(0.0, 1.0);
pub const DOWN: Point = at(0.0, -1.0);
pub const LEFT: Point = at(-1.0, 0.0);
pub const RIGHT: Point = at(1.0, 0.0);

impl Point {
    pub fn length(self) -> f64 {
        real::hypot(self.x, self.y)
    }

    pub fn unit(self) -> Self {
        self * (1.0 / self.length())
    }

    /// Turned a quarter, counterclockwise.
    pub fn across(self) -> Self {
        at(-self.y, self.x)
    }

    /// A share of the way to another.
    pub fn toward(self, other: Self, share: f64) -> Self {
        self + (other - self) * share
    }
}

impl Add for Point {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        at(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        at(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Point {
    type Output = Self;
    fn mul(self, factor: f64) -> Self {
        at(self.x * factor, self.y * factor)
    }
}

impl Neg for Point {
    type Output = Self;
    fn neg(self) -> Self {
        self * -1.0
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Bounds {
    pub low: Point,
    pub high: Point,
}

impl Bounds {
    pub fn of(points: impl IntoIterator<Item = Point>) -> Self {
        let each = points.into_iter().map(|point| Self { low: point, high: point });
        each.reduce(Self::with).unwrap_or_default()
    }

    pub fn around(center: Point, size: Point) -> Self {
        Self { low: center - size * 0.5, high: center + size * 0.5 }
    }

    pub fn with(self, other: Self) -> Self {
        Self {
            low: at(self.low.x.min(other.low.x), self.low.y.min(other.low.y)),
            high: at(self.high.x.max(other.high.x), self.high.y.max(other.high.y)),
        }
    }

    pub fn size(self) -> Point {
        self.high - self.low
    }

    pub fn center(self) -> Point {
        self.low.toward(self.high, 0.5)
    }

    /// Counterclockwise from the lower left.
    pub fn corners(self) -> [Point; 4] {
        [self.low, at(self.high.x, self.low.y), self.high, at(self.low.x, self.high.y)]
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.low.x < other.high.x && other.low.x < self.high.x && self.low.y < other.high.y && other.low.y < self.high.y
    }

    pub fn is_crossed_by(self, [from, to]: [Point; 2]) -> bool {
        if !self.overlaps(Self::of([from, to])) {
            return false;
        }
        let normal = (to - from).across();
        let sides = self.corners().map(|corner| normal.x * (corner.x - from.x) + normal.y * (corner.y - from.y) > 0.0);
        sides.contains(&true) && sides.contains(&false)
    }
}
