//! The pushover of one bay of a ductile end cross frame.

use std::rc::Rc;

use super::parts::{Parts, Purpose};
use super::plane::{BayLevels, Beam, BeamLink, Ends, Lean, Level, Plane};
use super::pushed::{self, Capacity};
use crate::analysis::frame::{FIXED, Node};
use crate::analysis::law::Law;
use crate::calc::{Gap, Sheet, Value};
use crate::model::{Bridge, CrossFrame, Layout, System};
use crate::provisions::sdssb::modeling::LEAN;
use crate::systems::frames::DuctileMembers;

/// One stiffened girder, as a post of the cross frame.
pub struct Girder<'s> {
    /// EA of the stiffeners with their strip of web.
    pub axial_rigidity: Value<'s>,
    /// Against sway across the bridge.
    pub lateral_stiffness: Value<'s>,
}

/// What falls to one braced bay at a support.
#[derive(Clone, Copy, Default)]
struct Tributary {
    /// The number of girders.
    girders: f64,
    dead_load: f64,
}

/// One braced bay, with the girders and the deck as numbers.
struct BracedBay<'a> {
    frame: &'a CrossFrame,
    width: f64,
    height: f64,
    tributary: Tributary,
    /// EA of one girder.
    girder_rigidity: f64,
    /// The lateral stiffness of one girder.
    girder_stiffness: f64,
}

/// The fewest girders and the greatest dead load for one bay, at any of the supports that have the frame.
fn worst_tributary(parts: &Parts<'_, '_>, frame_index: usize, bays: f64) -> Tributary {
    let gather = &parts.gather;
    let supports = parts.bridge.deck.supports.iter().filter(|support| support.cross_frame == Some(frame_index));
    let at_each = supports.map(|support| Tributary {
        girders: gather.cell(&support.row.girders) / bays,
        dead_load: gather.cell(&support.row.dead_load) / (bays * gather.cell(&support.row.lines)),
    });
    let worst = at_each.reduce(|worst, next| Tributary {
        girders: worst.girders.min(next.girders),
        dead_load: worst.dead_load.max(next.dead_load),
    });
    let unused = Gap::Input { table: "supports", column: "cross frame", row: "".into() };
    gather.need(worst.ok_or(unused)).unwrap_or_default()
}

/// A chord is modeled only if it bends, under a link or an apex.
fn add_chord(plane: &mut Plane, parts: &mut Parts<'_, '_>, chord: Beam) -> Level {
    if chord.link.is_none() && !chord.has_apex { Level::between(chord.ends) } else { plane.beam(parts, chord) }
}

impl BracedBay<'_> {
    /// Adds the two girders as pinned posts, and the deck that ties their tops. Returns the tops.
    fn add_girders(&self, plane: &mut Plane, feet: Ends) -> Ends {
        let Self { width, height, tributary, .. } = *self;
        let left = plane.frame.joint([0.0, height], [true, true, false]);
        let mut right = plane.frame.joint([width, height], [false, true, false]);
        // The deck makes the right top sway with the left.
        right.freedoms = [left.freedoms[0], right.freedoms[1], FIXED];
        let post = Rc::new(Law::elastic(self.girder_rigidity / height));
        plane.frame.bar([feet.from, left], post.clone());
        plane.frame.bar([feet.to, right], post);

        let deck = left.along(0);
        plane.frame.permanent = deck.times(plane.lean.sign() * tributary.dead_load / LEAN);
        let p_delta = tributary.dead_load / height;
        plane.frame.springs.push((deck, tributary.girders * self.girder_stiffness - p_delta));
        Ends { from: left, to: right }
    }

    fn build(&self, parts: &mut Parts<'_, '_>, lean: Lean) -> Plane {
        let (frame, row, layout) = (self.frame, &self.frame.row, *self.frame.row.layout);
        let mut plane = Plane::new(lean, self.height);
        let feet = Ends { from: Node::fixed([0.0, 0.0]), to: Node::fixed([self.width, 0.0]) };
        let tops = self.add_girders(&mut plane, feet);

        let mut link = None;
        if *row.system == System::Ebf {
            let mark = parts.gather.need(frame.link.ok_or_else(|| row.link.cell.gap()));
            link = mark.map(|mark| BeamLink { mark, layout });
        }
        let top_chord = Beam {
            place: "the top".into(),
            ends: tops,
            mark: frame.chords.top.ok_or_else(|| row.top_chord.cell.gap()),
            link,
            has_apex: layout == Layout::InvertedV,
            held_at: row.chord_span.value.map(|span| span / 2.0),
        };
        let bottom_chord = Beam {
            place: "the bottom".into(),
            ends: feet,
            mark: frame.chords.bottom.ok_or_else(|| row.bottom_chord.cell.gap()),
            link: None,
            has_apex: layout == Layout::V,
            held_at: None,
        };
        let above = add_chord(&mut plane, parts, top_chord);
        let below = add_chord(&mut plane, parts, bottom_chord);
        if let Some(brace) = parts.gather.need(frame.brace.ok_or_else(|| row.brace.cell.gap())) {
            plane.braces(parts, "a bay", &frame.bay(), brace, BayLevels { below: &below, above: &above });
        }
        plane.push_at(&[tops.from], 0.0);
        plane.limit_ductility();
        plane.limit_strength_loss_and_drift();
        plane
    }
}

pub fn push<'s>(
    sheet: &'s Sheet,
    bridge: &Bridge,
    members: &DuctileMembers<'_>,
    frame_index: usize,
    girder: Girder<'s>,
) -> Capacity<'s> {
    let frame = &bridge.deck.cross_frames[frame_index];
    let mut parts = Parts::new(sheet, bridge, members, Purpose::Pushover);
    let girder_rigidity = parts.gather.number(girder.axial_rigidity);
    let girder_stiffness = parts.gather.number(girder.lateral_stiffness);
    let bays = parts.gather.cell(&frame.row.bays);
    let bay = BracedBay {
        frame,
        width: parts.gather.cell(&frame.row.width),
        height: parts.gather.cell(&frame.row.height),
        tributary: worst_tributary(&parts, frame_index, bays),
        girder_rigidity,
        girder_stiffness,
    };
    let has_one_diagonal = matches!(*frame.row.layout, Layout::Rising | Layout::Falling);
    let planes = Lean::pushes(!has_one_diagonal).iter().map(|lean| bay.build(&mut parts, *lean)).collect();
    let model = "One bay stands between pinned posts, under a rigid deck. It has its share of the girders' stiffness and of the \
                 dead load's P-Δ. The forces are those of all the braced bays of one line.";
    pushed::run(&parts, planes, bays, model)
}
