//! A plane frame of fiber members and bars. x is to the right, y is up, and rotations are counterclockwise.
//!
//! A member is a chain of slices. Each has one section, at its middle, and follows its own chord through any rotation.
//! A spring in shear, which is softened by what a uniform curvature leaves out, makes an elastic slice exact.

use std::f64::consts::PI;
use std::ops::Range;
use std::rc::Rc;

use super::fibers::Fibers;
use super::law::Law;
pub use super::sparse::{FIXED, Shape};
use crate::real;

/// Where a member is cut, up to its middle, as shares of its length.
pub const HINGING: &[f64] = &[0.008, 0.02, 0.04, 0.07, 0.115, 0.18, 0.27, 0.38, 0.5];
pub const PLAIN: &[f64] = &[0.03, 0.13, 0.3, 0.5];
pub const STUB: &[f64] = &[0.5];

#[derive(Clone, Copy, Debug)]
pub struct Node {
    pub at: [f64; 2],
    /// Along x and y, and in rotation.
    pub freedoms: [usize; 3],
}

impl Node {
    pub fn fixed(at: [f64; 2]) -> Self {
        Self { at, freedoms: [FIXED; 3] }
    }

    pub fn x(self) -> f64 {
        self.at[0]
    }

    pub fn y(self) -> f64 {
        self.at[1]
    }

    pub fn along(self, axis: usize) -> Shape {
        Shape(vec![(self.freedoms[axis], 1.0)])
    }
}

/// What a member is made of.
#[derive(Clone, Debug)]
pub struct Stock {
    pub section: Rc<Fibers>,
    /// Shear against shear strain.
    pub shear: Law,
}

#[derive(Debug)]
pub(super) struct Slice {
    pub ends: [Node; 2],
    pub section: Rc<Fibers>,
    pub shear: Law,
}

#[derive(Debug)]
pub(super) struct Bar {
    pub ends: [Node; 2],
    /// Force against elongation.
    pub law: Rc<Law>,
}

/// The positions of a member's slices.
pub type Member = Range<usize>;

#[derive(Debug, Default)]
pub struct Frame {
    /// For each freedom, whether it is a joint's. Those are eliminated last.
    pub(super) at_joint: Vec<bool>,
    pub(super) slices: Vec<Slice>,
    pub(super) bars: Vec<Bar>,
    /// To the ground, along x. A negative one stands for a weight that leans on the frame.
    pub springs: Vec<(Shape, f64)>,
    pub permanent: Shape,
    /// The lateral load, which adds up to 1 along x or against it, and the displacement that is reported.
    pub push: Shape,
    pub sway: Shape,
}

pub(super) fn distance([from, to]: [Node; 2]) -> f64 {
    real::hypot(to.at[0] - from.at[0], to.at[1] - from.at[1])
}

impl Frame {
    fn freedom(&mut self, at_joint: bool) -> usize {
        self.at_joint.push(at_joint);
        self.at_joint.len() - 1
    }

    /// A joint that is free in each way that is true.
    pub fn joint(&mut self, at: [f64; 2], free: [bool; 3]) -> Node {
        Node { at, freedoms: free.map(|free| if free { self.freedom(true) } else { FIXED }) }
    }

    /// A node that moves with `node`, and has a rotation of its own.
    pub fn hinge(&mut self, node: Node) -> Node {
        Node { freedoms: [node.freedoms[0], node.freedoms[1], self.freedom(false)], ..node }
    }

    /// A node within a member.
    pub fn inner(&mut self, at: [f64; 2]) -> Node {
        Node { at, freedoms: [(); 3].map(|()| self.freedom(false)) }
    }

    /// A member through these nodes.
    pub fn chain(&mut self, nodes: &[Node], stock: &Stock) -> Member {
        let first = self.slices.len();
        for ends in nodes.windows(2).map(|pair| [pair[0], pair[1]]) {
            let mut shear = stock.shear.clone();
            if let Law::Yielding { stiffness, .. } = &mut shear {
                *stiffness =
                    1.0 / (1.0 / *stiffness + real::squared(distance(ends)) / (12.0 * stock.section.rigidity[1]));
            }
            self.slices.push(Slice { ends, section: stock.section.clone(), shear });
        }
        first..self.slices.len()
    }

    /// A member that is cut at `cuts` from each end. Its middle is `bow` to the right of a straight line.
    pub fn member(&mut self, [from, to]: [Node; 2], stock: &Stock, cuts: &[f64], bow: f64) -> Member {
        let shares = cuts.iter().copied().chain(cuts.iter().rev().skip(1).map(|share| 1.0 - share));
        let mut nodes = vec![from];
        for share in shares {
            let [x, y] = [0, 1].map(|axis| from.at[axis] + share * (to.at[axis] - from.at[axis]));
            nodes.push(self.inner([x + bow * real::sin(PI * share), y]));
        }
        nodes.push(to);
        self.chain(&nodes, stock)
    }

    pub fn bar(&mut self, ends: [Node; 2], law: Rc<Law>) -> usize {
        self.bars.push(Bar { ends, law });
        self.bars.len() - 1
    }

    /// Adds a permanent load that acts downward.
    pub fn load(&mut self, node: Node, weight: f64) {
        self.permanent.0.push((node.freedoms[1], -weight));
    }

    /// A permanent weight that is spread along a member.
    pub fn load_along(&mut self, member: Member, weight: f64) {
        for ends in member.map(|slice| self.slices[slice].ends).collect::<Vec<_>>() {
            ends.into_iter().for_each(|node| self.load(node, weight * distance(ends) / 2.0));
        }
    }
}
