//! Lays the spans and supports out as a spine model.

use std::f64::consts::FRAC_PI_2;

use nalgebra::Vector3;

use super::piers::Pier;
use crate::analysis::GRAVITY;
use crate::analysis::spine::{Node, RIGID, Spine, Spring};
use crate::analysis::stem::Stem;
use crate::real;

pub const ELEMENTS: u32 = 6;

/// A span as numbers.
pub struct Span {
    pub length: f64,
    pub curve: f64,
    pub weight: f64,
    pub width: f64,
    /// EA, GJ, and EI for vertical and for lateral bending.
    pub rigidity: [f64; 4],
}

/// What differs between the models of one bridge. Each list has an entry for each support, in order.
#[derive(Clone, Copy)]
pub struct Variant<'a> {
    /// The secant stiffness of all its isolators, across and along.
    pub isolators: &'a [Option<[f64; 2]>],
    /// The share of its backfill's stiffness that is left.
    pub residuals: &'a [f64],
    /// The joints are closed, and the backfill bears.
    pub is_closed: bool,
}

/// The end of a span on a support.
#[derive(Clone, Copy)]
pub struct Seat {
    pub deck: Node,
    /// Its axis 0 is along the bridge.
    pub bearings: Spring,
    /// Of its isolators, across and along.
    pub isolators: Option<[f64; 2]>,
}

pub struct Place {
    pub heading: f64,
    pub seats: Vec<Seat>,
    /// The top of a pier, and its springs, whose axis 0 is square to it.
    pub pier: Option<(Node, Vec<Spring>)>,
}

/// A node of the deck, with the length and the weight that it has.
pub type Tributary = (Node, f64, f64);

pub struct Layout {
    pub spine: Spine,
    pub places: Vec<Place>,
    /// The deck, from joint to joint.
    pub frames: Vec<Vec<Tributary>>,
    /// The directions across and along the chord between its ends.
    pub angles: [f64; 2],
}

fn below(node: Node, depth: f64) -> Vector3<f64> {
    node.at - depth * Vector3::z()
}

fn pier(spine: &mut Spine, pier: &Pier, [across, along]: [Stem; 2], deck: Node, angle: f64) -> (Node, Vec<Spring>) {
    let (foot, top) = (spine.node(below(deck, pier.depths[2])), spine.node(below(deck, pier.depths[1])));
    spine.add_mass(top, pier.weight / GRAVITY, 2);
    let ([slide, turn], [[slide_t, rock_t], [slide_l, rock_l]]) = (RIGID, pier.foundation);
    spine.join(Spring {
        from: None,
        to: foot,
        at: foot.at,
        angle,
        stiffness: [slide_l, slide_t, slide, rock_t, rock_l, turn],
    });
    let springs = [
        Spring {
            from: Some(foot),
            to: top,
            at: below(top, across.depth),
            angle,
            stiffness: [0.0, across.sway, slide, across.turn, 0.0, pier.twist],
        },
        Spring {
            from: Some(foot),
            to: top,
            at: below(top, along.depth),
            angle,
            stiffness: [along.sway, 0.0, 0.0, 0.0, along.turn, 0.0],
        },
        Spring { from: None, to: top, at: top.at, angle, stiffness: [-along.lean, -across.lean, 0.0, 0.0, 0.0, 0.0] },
    ];
    (top, springs.map(|spring| spine.join(spring)).into())
}

/// `decks` are the ends of the spans on the support, the one behind first.
fn place(spine: &mut Spine, (one, at): (&Pier, usize), variant: Variant<'_>, decks: &[Node], heading: f64) -> Place {
    let pier = one.stems.map(|stems| pier(spine, one, stems, decks[0], heading + one.skew));
    let holding = one.holds.iter().take(one.seats).filter(|holds| **holds).count() as f64;
    let seat = |(deck, holds): (&Node, bool)| {
        let shares = [1.0 / one.seats as f64, if holds { 1.0 / holding } else { 0.0 }];
        let isolators = variant.isolators[at].map(|whole| [0, 1].map(|way| shares[way] * whole[way]));
        let [across, along] = [0, 1]
            .map(|way| shares[way] / (one.series[way] + 1.0 / variant.isolators[at].unwrap_or(one.bearings)[way]));
        let turns = if one.is_integral { RIGID[1] } else { 0.0 };
        let (from, stiffness) = (pier.as_ref().map(|(top, _)| *top), [along, across, RIGID[0], 0.0, 0.0, 0.0]);
        let bearings =
            spine.join(Spring { from, to: *deck, at: below(*deck, one.depths[0]), angle: heading, stiffness });
        // A line of bearings is a hinge about that line.
        spine.join(Spring {
            angle: heading + one.skew,
            stiffness: [0.0, 0.0, 0.0, RIGID[1], turns, turns],
            ..bearings
        });
        Seat { deck: *deck, bearings, isolators }
    };
    let seats = decks.iter().zip(one.holds).map(seat).collect();
    let along = |from, to: Node, angle, stiffness| Spring {
        from,
        to,
        at: to.at,
        angle,
        stiffness: [stiffness, 0.0, 0.0, 0.0, 0.0, 0.0],
    };
    if let Some([stiffness, _]) = one.backfill.filter(|_| variant.is_closed) {
        spine.join(along(None, decks[0], heading + one.skew, variant.residuals[at] * stiffness / 2.0));
    }
    if let (&[behind, ahead], true) = (decks, variant.is_closed) {
        spine.join(along(Some(behind), ahead, heading, RIGID[0]));
    }
    Place { heading, seats, pier }
}

/// There is one more pier than there are spans.
pub fn lay_out(spans: &[Span], piers: &[Pier], variant: Variant<'_>) -> Layout {
    let mut spine = Spine::default();
    let (mut node, mut heading) = (spine.node(Vector3::zeros()), 0.0);
    let mut places = vec![place(&mut spine, (&piers[0], 0), variant, &[node], heading)];
    let mut frames: Vec<Vec<Tributary>> = vec![vec![(node, 0.0, 0.0)]];
    let (mut rolls, mut roll) = (Vec::new(), 0.0);
    for (span, at) in spans.iter().zip(1..) {
        let (length, turn) = (span.length / f64::from(ELEMENTS), span.curve / f64::from(ELEMENTS));
        let chord = if turn == 0.0 { length } else { length * real::sin(turn / 2.0) / (turn / 2.0) };
        let (half, frame) = (span.weight * length / 2.0, frames.last_mut().expect("there is a frame"));
        for _ in 0..ELEMENTS {
            let (sin, cos) = real::sin_cos(heading + turn / 2.0);
            let next = spine.node(node.at + chord * Vector3::new(cos, sin, 0.0));
            spine.join(Spring::beam([node, next], span.rigidity));
            let last = frame.len() - 1;
            frame[last] = (node, frame[last].1 + length / 2.0, frame[last].2 + half);
            frame.push((next, length / 2.0, half));
            let inertia = half / GRAVITY * real::squared(span.width) / 12.0;
            rolls.push((node, roll + inertia, heading));
            (node, heading, roll) = (next, heading + turn, inertia);
        }
        let mut decks = vec![node];
        if piers[at].seats == 2 {
            rolls.push((node, std::mem::take(&mut roll), heading));
            node = spine.node(node.at);
            decks.push(node);
            frames.push(vec![(node, 0.0, 0.0)]);
        }
        places.push(place(&mut spine, (&piers[at], at), variant, &decks, heading));
    }
    rolls
        .into_iter()
        .chain([(node, roll, heading)])
        .for_each(|(node, inertia, heading)| spine.add_roll(node, inertia, heading));
    frames.iter().flatten().for_each(|(node, _, weight)| spine.add_mass(*node, weight / GRAVITY, 3));
    let chord = real::atan2(node.at.y, node.at.x);
    Layout { spine, places, frames, angles: [chord + FRAC_PI_2, chord] }
}
