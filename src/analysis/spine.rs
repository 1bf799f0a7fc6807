//! A linear model in three dimensions, of nodes, masses and springs. z is up.
//!
//! A spring joins two nodes by rigid arms, and has a stiffness along and about each of its axes. A beam is such a
//! spring at its middle.

use nalgebra::{DMatrix, Vector3};

use super::Solved;
pub use super::sparse::Shape;
use super::sparse::Stiffness;
use crate::real;

/// Far stiffer than any part of a bridge, along an axis and about one.
pub const RIGID: [f64; 2] = [1e8, 1e13];
pub(super) const UNSTABLE: &str = "the model is a mechanism, or buckles under its weight: some part of it is not held";

#[derive(Clone, Copy, Debug)]
pub struct Node {
    index: usize,
    pub at: Vector3<f64>,
}

/// Axes 0 and 1 are level, the first at this angle from x. Axis 2 is up.
fn axis(angle: f64, which: usize) -> Vector3<f64> {
    let (sin, cos) = real::sin_cos(angle);
    [Vector3::new(cos, sin, 0.0), Vector3::new(-sin, cos, 0.0), Vector3::z()][which % 3]
}

impl Node {
    /// The movement of a point on a rigid arm: along axis 0, 1 or 2, or as 3, 4 or 5 about it.
    fn motion(self, point: Vector3<f64>, angle: f64, which: usize) -> Shape {
        let axis = axis(angle, which);
        let (slide, turn) = if which < 3 { (axis, (point - self.at).cross(&axis)) } else { (Vector3::zeros(), axis) };
        Shape((6 * self.index..).zip(slide.iter().chain(&turn).copied()).collect())
    }

    /// Its displacement in a level direction.
    pub fn towards(self, angle: f64) -> Shape {
        self.motion(self.at, angle, 0)
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Spring {
    /// None is the ground.
    pub from: Option<Node>,
    pub to: Node,
    pub at: Vector3<f64>,
    pub angle: f64,
    /// Along its three axes, and then about them.
    pub stiffness: [f64; 6],
}

impl Spring {
    /// `rigidity` is EA, GJ, and EI for vertical and for lateral bending. The ends are level.
    pub fn beam([from, to]: [Node; 2], [axial, torsional, vertical, lateral]: [f64; 4]) -> Self {
        let run = to.at - from.at;
        let (length, shear) = (run.norm(), 12.0 / run.norm_squared());
        let stiffness =
            [axial, shear * lateral, shear * vertical, torsional, vertical, lateral].map(|one| one / length);
        Self { from: Some(from), to, at: from.at + run / 2.0, angle: real::atan2(run.y, run.x), stiffness }
    }

    pub fn deformation(&self, which: usize) -> Shape {
        let to = self.to.motion(self.at, self.angle, which);
        self.from.into_iter().fold(to, |to, from| to.plus(-1.0, &from.motion(self.at, self.angle, which)))
    }

    pub fn force(&self, which: usize) -> Shape {
        self.deformation(which).times(self.stiffness[which])
    }

    /// The level force that it carries in a direction.
    pub fn force_towards(&self, angle: f64) -> Shape {
        let (sin, cos) = real::sin_cos(angle - self.angle);
        self.force(0).times(cos).plus(sin, &self.force(1))
    }
}

/// An inertia, and the motion that it resists.
#[derive(Debug)]
pub struct Mass {
    pub motion: Shape,
    pub size: f64,
    /// How far a unit shift of the ground along x, and along y, moves it.
    pub influence: [f64; 2],
}

impl Mass {
    pub fn towards(&self, angle: f64) -> f64 {
        self.influence[0] * real::cos(angle) + self.influence[1] * real::sin(angle)
    }
}

/// Nodes should be added in order along the bridge, which keeps its matrix narrow.
#[derive(Debug, Default)]
pub struct Spine {
    nodes: usize,
    pub springs: Vec<Spring>,
    pub masses: Vec<Mass>,
}

impl Spine {
    pub fn node(&mut self, at: Vector3<f64>) -> Node {
        self.nodes += 1;
        Node { index: self.nodes - 1, at }
    }

    pub fn nodes(&self) -> usize {
        self.nodes
    }

    pub fn join(&mut self, spring: Spring) -> Spring {
        self.springs.push(spring);
        spring
    }

    /// A mass that moves along the first `axes` of x, y and z.
    pub fn add_mass(&mut self, node: Node, size: f64, axes: usize) {
        for which in (0..axes).filter(|_| size > 0.0) {
            let influence = [0, 1].map(|ground| f64::from(ground == which));
            self.masses.push(Mass { motion: node.motion(node.at, 0.0, which), size, influence });
        }
    }

    /// An inertia about a level axis.
    pub fn add_roll(&mut self, node: Node, size: f64, angle: f64) {
        self.masses.push(Mass { motion: node.motion(node.at, angle, 3), size, influence: [0.0; 2] });
    }

    pub fn mass(&self) -> f64 {
        self.masses.iter().map(|mass| mass.size * mass.influence[0]).sum()
    }

    /// A force of this size on each unit of mass, in a direction.
    pub fn inertia(&self, acceleration: f64, angle: f64) -> Shape {
        self.masses
            .iter()
            .fold(Shape::default(), |all, mass| all.plus(acceleration * mass.size * mass.towards(angle), &mass.motion))
    }

    /// The force that the ground takes in a direction.
    pub fn reaction(&self, angle: f64) -> Shape {
        let grounded = self.springs.iter().filter(|spring| spring.from.is_none());
        grounded.fold(Shape::default(), |all, spring| all.plus(1.0, &spring.force_towards(angle)))
    }

    pub fn factor(&self) -> Solved<Factored> {
        let freedoms: Vec<Vec<usize>> = self.springs.iter().map(|spring| spring.deformation(0).split().0).collect();
        let mut matrix = Stiffness::new(6 * self.nodes, &freedoms.iter().map(Vec::as_slice).collect::<Vec<_>>());
        for (index, spring) in self.springs.iter().enumerate() {
            for (which, stiffness) in
                spring.stiffness.into_iter().enumerate().filter(|(_, stiffness)| *stiffness != 0.0)
            {
                matrix.add_spring(index, stiffness, &spring.deformation(which).split().1);
            }
        }
        if matrix.factor() { Ok(Factored { matrix, size: 6 * self.nodes }) } else { Err(UNSTABLE.into()) }
    }
}

pub struct Factored {
    matrix: Stiffness,
    size: usize,
}

impl Factored {
    /// A column of displacements for each load.
    pub(super) fn solve_each<'a>(&self, loads: impl ExactSizeIterator<Item = &'a Shape>) -> DMatrix<f64> {
        let mut all = DMatrix::zeros(self.size, loads.len());
        loads.zip(all.as_mut_slice().chunks_mut(self.size)).for_each(|(load, column)| load.add_to(column, 1.0));
        self.matrix.solve(&mut all);
        all
    }

    pub fn solve(&self, load: &Shape) -> Vec<f64> {
        self.solve_each([load].into_iter()).as_slice().into()
    }
}
