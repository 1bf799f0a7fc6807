//! Points, segments and rectangles in a plane.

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

    /// This direction turned a quarter, counterclockwise.
    pub fn across(self) -> Self {
        at(-self.y, self.x)
    }

    /// The point that lies a share of the way to another point.
    pub fn toward(self, other: Self, share: f64) -> Self {
        self + (other - self) * share
    }

    /// The segment from this point to another.
    pub fn to(self, end: Self) -> Segment {
        Segment { from: self, to: end }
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

/// A straight line between two points, such as the axis of a member.
#[derive(Clone, Copy, Debug)]
pub struct Segment {
    pub from: Point,
    pub to: Point,
}

impl Segment {
    pub fn length(self) -> f64 {
        (self.to - self.from).length()
    }

    /// The unit direction from the first end to the second.
    pub fn direction(self) -> Point {
        (self.to - self.from).unit()
    }

    /// The point at a share of the length from the first end.
    pub fn point_at(self, share: f64) -> Point {
        self.from.toward(self.to, share)
    }

    pub fn middle(self) -> Point {
        self.point_at(0.5)
    }

    pub fn reversed(self) -> Self {
        Self { from: self.to, to: self.from }
    }

    pub fn shifted(self, offset: Point) -> Self {
        Self { from: self.from + offset, to: self.to + offset }
    }
}

/// The two ends, in order.
impl IntoIterator for Segment {
    type Item = Point;
    type IntoIter = std::array::IntoIter<Point, 2>;

    fn into_iter(self) -> Self::IntoIter {
        [self.from, self.to].into_iter()
    }
}

/// A rectangle, by its bottom left and top right corners.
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

    pub fn top_left(self) -> Point {
        at(self.low.x, self.high.y)
    }

    pub fn top_right(self) -> Point {
        self.high
    }

    fn bottom_right(self) -> Point {
        at(self.high.x, self.low.y)
    }

    /// The bottom edge, from left to right.
    pub fn bottom(self) -> Segment {
        self.low.to(self.bottom_right())
    }

    /// The top edge, from left to right.
    pub fn top(self) -> Segment {
        self.top_left().to(self.top_right())
    }

    /// The left edge, upward.
    pub fn left(self) -> Segment {
        self.low.to(self.top_left())
    }

    /// The right edge, upward.
    pub fn right(self) -> Segment {
        self.bottom_right().to(self.top_right())
    }

    /// The outline, counterclockwise from the bottom left.
    pub fn corners(self) -> Vec<Point> {
        vec![self.low, self.bottom_right(), self.top_right(), self.top_left()]
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.low.x < other.high.x && other.low.x < self.high.x && self.low.y < other.high.y && other.low.y < self.high.y
    }

    pub fn is_crossed_by(self, segment: Segment) -> bool {
        if !self.overlaps(Self::of(segment)) {
            return false;
        }
        let Segment { from, to } = segment;
        let normal = (to - from).across();
        let is_to_left = |corner: &Point| normal.x * (corner.x - from.x) + normal.y * (corner.y - from.y) > 0.0;
        let corners = self.corners();
        corners.iter().any(is_to_left) && !corners.iter().all(is_to_left)
    }
}
