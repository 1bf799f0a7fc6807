//! Lays the spans and supports out as a spine model.

use std::f64::consts::FRAC_PI_2;

use nalgebra::Vector3;

use super::piers::{PierSprings, SupportSprings};
use crate::analysis::GRAVITY;
use crate::analysis::spine::{Node, RIGID_SLIDE, RIGID_TURN, Rigidity, Spine, Spring, Stiffnesses};
use crate::model::Directions;
use crate::real;

/// The beam elements in a span.
pub const ELEMENTS: u32 = 6;

/// A span as numbers.
pub struct Span {
    pub length: f64,
    /// The angle that it turns through in plan.
    pub curve: f64,
    /// Per unit of length.
    pub weight: f64,
    pub width: f64,
    pub rigidity: Rigidity,
}

/// The bridge under one earthquake, as numbers. There is one more support than there are spans.
#[derive(Clone, Copy)]
pub struct Structure<'a> {
    pub spans: &'a [Span],
    pub supports: &'a [SupportSprings],
    /// For each support, the secant stiffness of all its isolators.
    pub isolators: &'a [Option<Directions<f64>>],
}

/// The state of the joints, which differs between the models of one bridge.
#[derive(Clone, Copy)]
pub enum Joints<'a> {
    /// The backfill bears too. For each support, `residuals` has the share of the backfill's stiffness that is left.
    Closed {
        residuals: &'a [f64],
    },
    Open,
}

/// The end of a span on a support.
#[derive(Clone, Copy)]
pub struct Seat {
    pub deck: Node,
    /// The bearings' axes are along and square to the centerline.
    pub bearings: Spring,
    /// The stiffness of the isolators under this end.
    pub isolators: Option<Directions<f64>>,
}

/// A pier in the model.
#[derive(Clone, Copy)]
pub struct PlacedPier {
    pub top: Node,
    /// The springs of its members, in its own skewed axes.
    pub stems: Directions<Spring>,
}

/// A support in the model.
pub struct Place {
    /// The direction of the centerline in plan.
    pub heading: f64,
    pub seats: Vec<Seat>,
    pub pier: Option<PlacedPier>,
}

/// A node of the deck, with its tributary length and weight.
pub struct Tributary {
    pub node: Node,
    pub length: f64,
    pub weight: f64,
}

pub struct Layout {
    pub spine: Spine,
    pub places: Vec<Place>,
    /// The nodes of each frame: the deck from one expansion joint to the next.
    pub frames: Vec<Vec<Tributary>>,
    /// The directions in plan across and along the chord between the ends of the bridge.
    pub angles: Directions<f64>,
}

/// The directions in plan across and along a line with this heading.
pub fn angles(heading: f64) -> Directions<f64> {
    Directions { across: heading + FRAC_PI_2, along: heading }
}

fn below(node: Node, depth: f64) -> Vector3<f64> {
    node.at - depth * Vector3::z()
}

/// Adds a pier and its foundation under a node of the deck. `angle` is the direction square to the pier.
fn place_pier(spine: &mut Spine, support: &SupportSprings, pier: PierSprings, deck: Node, angle: f64) -> PlacedPier {
    let (members, foundation) = (pier.members, support.foundation);
    let Directions { across, along } = members.stems;
    let foot = spine.node(below(deck, members.foot_depth));
    let top = spine.node(below(deck, members.top_depth));
    spine.add_mass(top, pier.weight / GRAVITY, 2);

    let ground = Stiffnesses {
        along: foundation.along.sliding,
        across: foundation.across.sliding,
        vertical: RIGID_SLIDE,
        roll: foundation.across.rocking,
        pitch: foundation.along.rocking,
        twist: RIGID_TURN,
    };
    spine.join(Spring { from: None, to: foot, at: foot.at, angle, stiffness: ground });

    let stem = |depth, stiffness| Spring { from: Some(foot), to: top, at: below(top, depth), angle, stiffness };
    let transverse = Stiffnesses {
        across: across.sway,
        vertical: RIGID_SLIDE,
        roll: across.turn,
        twist: members.twist,
        ..Stiffnesses::FREE
    };
    let longitudinal = Stiffnesses { along: along.sway, pitch: along.turn, ..Stiffnesses::FREE };
    let stems = Directions {
        across: spine.join(stem(across.depth, transverse)),
        along: spine.join(stem(along.depth, longitudinal)),
    };

    let p_delta = Stiffnesses { along: -along.lean, across: -across.lean, ..Stiffnesses::FREE };
    spine.join(Spring { from: None, to: top, at: top.at, angle, stiffness: p_delta });
    PlacedPier { top, stems }
}

/// The inertia in roll that a node of the deck has.
struct Roll {
    node: Node,
    inertia: f64,
    heading: f64,
}

/// The model, as far along the bridge as it has been laid out.
struct Builder<'a> {
    structure: Structure<'a>,
    joints: Joints<'a>,
    spine: Spine,
    places: Vec<Place>,
    frames: Vec<Vec<Tributary>>,
    rolls: Vec<Roll>,
    /// The last node of the deck, with the inertia that it has so far.
    tip: Roll,
}

impl Builder<'_> {
    fn start_frame(&mut self) {
        self.frames.push(vec![Tributary { node: self.tip.node, length: 0.0, weight: 0.0 }]);
    }

    /// Moves the tip on to a new node.
    fn advance(&mut self, next: Roll) {
        self.rolls.push(std::mem::replace(&mut self.tip, next));
    }

    fn add_span(&mut self, span: &Span) {
        let (length, turn) = (span.length / f64::from(ELEMENTS), span.curve / f64::from(ELEMENTS));
        let chord = if turn == 0.0 { length } else { length * real::sin(turn / 2.0) / (turn / 2.0) };
        let half_weight = span.weight * length / 2.0;
        let half_inertia = half_weight / GRAVITY * real::squared(span.width) / 12.0;
        for _ in 0..ELEMENTS {
            let Roll { node, heading, .. } = self.tip;
            let (sin, cos) = real::sin_cos(heading + turn / 2.0);
            let next = self.spine.node(node.at + chord * Vector3::new(cos, sin, 0.0));
            self.spine.join(Spring::beam(node, next, span.rigidity));

            let frame = self.frames.last_mut().expect("there is a frame");
            let last = frame.last_mut().expect("a frame starts with a node");
            last.length += length / 2.0;
            last.weight += half_weight;
            frame.push(Tributary { node: next, length: length / 2.0, weight: half_weight });
            self.tip.inertia += half_inertia;
            self.advance(Roll { node: next, inertia: half_inertia, heading: heading + turn });
        }
    }

    /// Adds the support at the tip. `position` counts along the bridge, from 0.
    fn add_support(&mut self, position: usize) {
        let support = &self.structure.supports[position];
        let Roll { node: behind, heading, .. } = self.tip;
        let mut ahead = None;
        if support.seats == 2 {
            let node = self.spine.node(behind.at);
            self.advance(Roll { node, inertia: 0.0, heading });
            self.start_frame();
            ahead = Some(node);
        }
        let mut pier = None;
        if let Some(springs) = support.pier {
            pier = Some(place_pier(&mut self.spine, support, springs, behind, heading + support.skew));
        }
        let mut seats = vec![self.add_seat(position, pier, behind, support.held_spans.behind)];
        if let Some(ahead) = ahead {
            seats.push(self.add_seat(position, pier, ahead, support.held_spans.ahead));
        }
        if let Joints::Closed { residuals } = self.joints {
            if let Some(backfill) = support.backfill {
                // Only one of a bridge's two backwalls bears at a time, so each has half of its stiffness.
                self.add_strut(None, behind, heading + support.skew, residuals[position] * backfill.stiffness / 2.0);
            }
            if let Some(ahead) = ahead {
                self.add_strut(Some(behind), ahead, heading, RIGID_SLIDE);
            }
        }
        self.places.push(Place { heading, seats, pier });
    }

    /// Adds the bearings under the end of a span. `is_held` if they hold it along the bridge.
    fn add_seat(&mut self, position: usize, pier: Option<PlacedPier>, deck: Node, is_held: bool) -> Seat {
        let (support, heading) = (&self.structure.supports[position], self.tip.heading);
        let holds_two = support.seats == 2 && support.held_spans.behind && support.held_spans.ahead;
        let held_seats = if holds_two { 2.0 } else { 1.0 };
        let share =
            Directions { across: 1.0 / support.seats as f64, along: if is_held { 1.0 / held_seats } else { 0.0 } };
        let all_isolators = self.structure.isolators[position];
        let all_bearings = all_isolators.unwrap_or(support.bearings);
        let Directions { across, along } = Directions::from_fn(|direction| {
            share[direction] / (support.series[direction] + 1.0 / all_bearings[direction])
        });
        let bearings = self.spine.join(Spring {
            from: pier.map(|pier| pier.top),
            to: deck,
            at: below(deck, support.bearing_depth),
            angle: heading,
            stiffness: Stiffnesses { along, across, vertical: RIGID_SLIDE, ..Stiffnesses::FREE },
        });
        // A line of bearings is a hinge about that line.
        let fixity = if support.is_integral { RIGID_TURN } else { 0.0 };
        self.spine.join(Spring {
            angle: heading + support.skew,
            stiffness: Stiffnesses { roll: RIGID_TURN, pitch: fixity, twist: fixity, ..Stiffnesses::FREE },
            ..bearings
        });
        let isolators = all_isolators.map(|all| Directions::from_fn(|direction| share[direction] * all[direction]));
        Seat { deck, bearings, isolators }
    }

    /// Adds a spring that acts only in the direction of `angle`.
    fn add_strut(&mut self, from: Option<Node>, to: Node, angle: f64, stiffness: f64) {
        let stiffness = Stiffnesses { along: stiffness, ..Stiffnesses::FREE };
        self.spine.join(Spring { from, to, at: to.at, angle, stiffness });
    }

    /// Adds the masses of the deck.
    fn finish(self) -> Layout {
        let Self { mut spine, places, frames, mut rolls, tip, .. } = self;
        let chord = real::atan2(tip.node.at.y, tip.node.at.x);
        rolls.push(tip);
        for roll in rolls {
            spine.add_roll(roll.node, roll.inertia, roll.heading);
        }
        for tributary in frames.iter().flatten() {
            spine.add_mass(tributary.node, tributary.weight / GRAVITY, 3);
        }
        Layout { spine, places, frames, angles: angles(chord) }
    }
}

pub fn lay_out(structure: Structure<'_>, joints: Joints<'_>) -> Layout {
    let mut spine = Spine::default();
    let tip = Roll { node: spine.node(Vector3::zeros()), inertia: 0.0, heading: 0.0 };
    let mut builder =
        Builder { structure, joints, spine, places: Vec::new(), frames: Vec::new(), rolls: Vec::new(), tip };
    builder.start_frame();
    builder.add_support(0);
    for (index, span) in structure.spans.iter().enumerate() {
        builder.add_span(span);
        builder.add_support(index + 1);
    }
    builder.finish()
}
