//! Builds a plane frame from its members, with a gauge for each thing that can happen to them.

mod beams;
mod braces;

pub use beams::{Beam, BeamLink, Level};
pub use braces::BayLevels;

use super::parts::Flexural;
use crate::analysis::frame::{Frame, HINGING, Member, Node, PLAIN, Shape};
use crate::analysis::pushover::{Gauge, Measure, Role};
use crate::provisions::sdssb::damage::{DISPLACEMENT_DUCTILITY, LOSS, ROTATION_DUCTILITY};
use crate::provisions::sdssb::modeling::LEAN;
use crate::real;

/// The model holds up to this drift.
const MOST_DRIFT: f64 = 0.1;
/// A joint that may move along x and y, and turn.
pub const FREE: [bool; 3] = [true; 3];

/// The way that a frame leans and is pushed.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Lean {
    Right,
    Left,
    /// The elastic model does not lean. Its unit load acts to the right.
    Plumb,
}

impl Lean {
    /// The pushes that a frame needs. One serves for a frame that is its own mirror image.
    pub fn pushes(is_symmetric: bool) -> &'static [Self] {
        if is_symmetric { &[Self::Right] } else { &[Self::Right, Self::Left] }
    }

    pub fn sign(self) -> f64 {
        match self {
            Self::Right => 1.0,
            Self::Left => -1.0,
            Self::Plumb => 0.0,
        }
    }
}

/// The ends of a member, from its left end or from its foot.
#[derive(Clone, Copy)]
pub struct Ends {
    pub from: Node,
    pub to: Node,
}

/// The gauge of one link's rotation.
pub struct LinkGauge {
    /// The link's position in the bridge's list of links.
    pub mark: usize,
    /// The gauge's position in the frame's list of gauges.
    pub gauge: usize,
}

/// A frame that is ready to be pushed one way.
pub struct Plane {
    pub frame: Frame,
    pub gauges: Vec<Gauge>,
    pub links: Vec<LinkGauge>,
    pub lean: Lean,
    pub height: f64,
}

/// The mean clockwise rotation of a row of nodes.
pub fn roll(tops: &[Node]) -> Shape {
    let middle = tops.iter().map(|top| top.x()).sum::<f64>() / tops.len() as f64;
    let inertia: f64 = tops.iter().map(|top| real::squared(top.x() - middle)).sum();
    tops.iter().fold(Shape::default(), |all, top| all.plus((middle - top.x()) / inertia, &top.along(1)))
}

impl Plane {
    pub fn new(lean: Lean, height: f64) -> Self {
        Self { frame: Frame::default(), gauges: Vec::new(), links: Vec::new(), lean, height }
    }

    /// How far the frame's lean moves a point at this height to the right.
    pub fn offset(&self, height: f64) -> f64 {
        self.lean.sign() * height / LEAN
    }

    /// The `event` happens when the `measure` reaches its `mark`.
    pub fn watch(&mut self, measure: Measure, mark: f64, role: Role, event: String) {
        self.gauges.push(Gauge { measure, mark, role, event });
    }

    /// The frame's displacement is the mean of its `tops`, and the lateral load acts a `load_height` above them.
    pub fn push_at(&mut self, tops: &[Node], load_height: f64) {
        let sign = if self.lean == Lean::Left { -1.0 } else { 1.0 };
        let sway = tops.iter().fold(Shape::default(), |all, top| all.plus(sign / tops.len() as f64, &top.along(0)));
        self.frame.push =
            if load_height > 0.0 { sway.clone().plus(sign * load_height, &roll(tops)) } else { sway.clone() };
        self.frame.sway = sway;
    }

    pub fn limit_ductility(&mut self) {
        let event = format!("the displacement reaches {DISPLACEMENT_DUCTILITY} times the yield displacement");
        self.watch(Measure::Ductility, DISPLACEMENT_DUCTILITY, Role::Limit, event);
    }

    pub fn limit_strength_loss_and_drift(&mut self) {
        self.watch(Measure::Loss, LOSS, Role::Limit, "the lateral force falls to 80% of its peak".into());
        let event = "the drift reaches 10%, where the model ends";
        self.watch(Measure::Sway, MOST_DRIFT * self.height, Role::Limit, event.into());
    }

    /// Adds a member that bends. `bow` is how far its middle is off line, the way that the frame is pushed.
    pub fn flexural(&mut self, place: &str, ends: Ends, part: &Flexural, bow: f64) -> Member {
        let cuts = if part.is_ductile { HINGING } else { PLAIN };
        let member = self.frame.member([ends.from, ends.to], &part.stock, cuts, self.lean.sign() * bow);
        let (name, strain) = (format!("{} at {place}", part.id), Measure::Strain(member.clone()));
        if part.strains.at_yield < part.strains.limit {
            let role = if part.is_ductile { Role::Yield } else { Role::Note };
            self.watch(strain.clone(), part.strains.at_yield, role, format!("{name} yields at a fiber"));
        }
        self.watch(strain, part.strains.limit, Role::Limit, format!("{name} reaches its limit on strain"));
        member
    }

    /// Adds a ductile column, between its hinges.
    pub fn hinging(&mut self, place: &str, ends: Ends, part: &Flexural, bow: f64) {
        let member = self.flexural(place, ends, part, bow);
        for (end, which) in ["foot", "top"].into_iter().enumerate() {
            let id = &part.id;
            let event =
                format!("the {which} of {id} at {place} turns {ROTATION_DUCTILITY} times as far as at its yield");
            let rotation = Measure::Turn { member: member.clone(), end, at_yield: part.strains.at_yield };
            self.watch(rotation, ROTATION_DUCTILITY, Role::Limit, event);
        }
    }
}
