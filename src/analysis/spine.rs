//! A linear model in three dimensions, of nodes, masses and springs. z is up.
//!
//! A spring joins two nodes by rigid arms, and has a stiffness along and about each of its axes. A beam is such a
//! spring at its middle.

use nalgebra::{DMatrix, Vector3};

use super::Solved;
pub use super::sparse::Shape;
use super::sparse::Stiffness;
use crate::real;

/// Far stiffer than any part of a bridge, along an axis.
pub const RIGID_SLIDE: f64 = 1e8;
/// Far stiffer than any part of a bridge, about an axis.
pub const RIGID_TURN: f64 = 1e13;
/// The two level axes of a spring: in the direction of its angle, and square to that.
pub const ALONG: usize = 0;
pub const ACROSS: usize = 1;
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

    /// The node's displacement in a level direction.
    pub fn towards(self, angle: f64) -> Shape {
        self.motion(self.at, angle, 0)
    }
}

/// The stiffness of a spring along and about each of its own axes.
#[derive(Clone, Copy, Debug)]
pub struct Stiffnesses {
    pub along: f64,
    pub across: f64,
    pub vertical: f64,
    /// About the axis along the spring.
    pub roll: f64,
    /// About the axis across the spring.
    pub pitch: f64,
    /// About the vertical axis.
    pub twist: f64,
}

impl Stiffnesses {
    pub const FREE: Self = Self { along: 0.0, across: 0.0, vertical: 0.0, roll: 0.0, pitch: 0.0, twist: 0.0 };

    /// Along axes 0, 1 and 2, and then about them.
    fn by_axis(self) -> [f64; 6] {
        [self.along, self.across, self.vertical, self.roll, self.pitch, self.twist]
    }
}

/// The section of a beam.
#[derive(Clone, Copy, Debug)]
pub struct Rigidity {
    /// EA.
    pub axial: f64,
    /// GJ.
    pub torsional: f64,
    /// EI for bending in a vertical plane.
    pub vertical: f64,
    /// EI for bending in plan.
    pub lateral: f64,
}

#[derive(Clone, Copy, Debug)]
pub struct Spring {
    /// None is the ground.
    pub from: Option<Node>,
    pub to: Node,
    pub at: Vector3<f64>,
    pub angle: f64,
    pub stiffness: Stiffnesses,
}

impl Spring {
    /// A beam between two nodes at one level.
    pub fn beam(from: Node, to: Node, rigidity: Rigidity) -> Self {
        let run = to.at - from.at;
        let (length, shear) = (run.norm(), 12.0 / run.norm_squared());
        let stiffness = Stiffnesses {
            along: rigidity.axial / length,
            across: shear * rigidity.lateral / length,
            vertical: shear * rigidity.vertical / length,
            roll: rigidity.torsional / length,
            pitch: rigidity.vertical / length,
            twist: rigidity.lateral / length,
        };
        Self { from: Some(from), to, at: from.at + run / 2.0, angle: real::atan2(run.y, run.x), stiffness }
    }

    pub fn deformation(&self, which: usize) -> Shape {
        let to = self.to.motion(self.at, self.angle, which);
        self.from.into_iter().fold(to, |to, from| to.plus(-1.0, &from.motion(self.at, self.angle, which)))
    }

    pub fn force(&self, which: usize) -> Shape {
        self.deformation(which).times(self.stiffness.by_axis()[which])
    }

    /// The level force that it carries in a direction.
    pub fn force_towards(&self, angle: f64) -> Shape {
        let (sin, cos) = real::sin_cos(angle - self.angle);
        self.force(ALONG).times(cos).plus(sin, &self.force(ACROSS))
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
                spring.stiffness.by_axis().into_iter().enumerate().filter(|(_, stiffness)| *stiffness != 0.0)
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
