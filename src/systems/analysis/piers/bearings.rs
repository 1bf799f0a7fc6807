//! The springs between the deck and the top of a support: its bearings and keys, and its end cross frames.

use super::Site;
use super::springs::HeldSpans;
use crate::analysis::spine::RIGID_SLIDE;
use crate::calc::{Gap, Gather};
use crate::model::{Direction, Directions, FixedSide, Seating};

/// All the bearings of a support.
pub struct Bearings {
    /// The stiffness along the bridge is 0 if they slide.
    pub stiffness: Directions<f64>,
    pub held_spans: HeldSpans,
}

pub fn of(site: Site<'_, '_>, gather: &Gather<'_>) -> Bearings {
    let mut stiffness = Directions { across: stiffness_across(site, gather), along: stiffness_along(site, gather) };
    let side = if stiffness.along > 0.0 { fixed_side(site, gather) } else { None };
    if site.is_inner() {
        let held_spans = HeldSpans { behind: side != Some(FixedSide::Ahead), ahead: side != Some(FixedSide::Back) };
        return Bearings { stiffness, held_spans };
    }
    // A pier at the end of the model has only one of its spans.
    let side_outside_model = if site.position == 0 { FixedSide::Back } else { FixedSide::Ahead };
    if side == Some(side_outside_model) {
        stiffness.along = 0.0;
    }
    Bearings { stiffness, held_spans: HeldSpans { behind: true, ahead: true } }
}

fn has_keys(site: Site<'_, '_>, direction: Direction) -> bool {
    site.bridge.deck.keys.iter().any(|key| key.acts_at(site.row_index, direction))
}

fn stiffness_across(site: Site<'_, '_>, gather: &Gather<'_>) -> f64 {
    let (support, given) = (site.support, &site.support.row.springs.bearings);
    let is_held_by_keys = !given.is_given() && has_keys(site, Direction::Across);
    if support.is_integral() || support.isolator.is_some() || is_held_by_keys {
        RIGID_SLIDE
    } else {
        gather.cell(given)
    }
}

fn stiffness_along(site: Site<'_, '_>, gather: &Gather<'_>) -> f64 {
    let (support, given) = (site.support, &site.support.row.model.bearings_along);
    if support.is_integral() || support.isolator.is_some() || given.is_given() {
        return given.value.unwrap_or(RIGID_SLIDE);
    }
    let bearings: Vec<_> = site.bridge.deck.bearings.iter().filter(|bearing| bearing.to == site.row_index).collect();
    if bearings.is_empty() {
        gather.lack(Gap::Input { table: "bearings", column: "support", row: "".into() });
    }
    let mut is_held = has_keys(site, Direction::Along);
    for bearing in bearings {
        is_held |= gather.need(bearing.fixed.needed()) == Some(true);
    }
    if is_held { RIGID_SLIDE } else { 0.0 }
}

/// The side of a pier's expansion joint whose bearings are fixed. A given stiffness may serve both sides.
fn fixed_side(site: Site<'_, '_>, gather: &Gather<'_>) -> Option<FixedSide> {
    let (support, model) = (site.support, &site.support.row.model);
    let is_joint = !support.is_abutment() && support.row.seating.value == Some(Seating::Joint);
    let serves_both_sides = model.bearings_along.is_given() && !model.fixed_side.is_given();
    if is_joint && support.isolator.is_none() && !serves_both_sides {
        gather.need(model.fixed_side.needed())
    } else {
        None
    }
}

/// The transverse flexibility of the end cross frames. Unless the row counts their lines, each of the `seats` has one.
pub fn cross_frame_flexibility(site: Site<'_, '_>, gather: &Gather<'_>, seats: usize) -> f64 {
    let row = &site.support.row;
    let Some(frame) = site.support.cross_frame else { return 0.0 };
    if site.support.is_integral() {
        return 0.0;
    }
    let stiffness = &site.sources.cross_frames[frame];
    let braced_bays = gather.carried(&stiffness.braced_bays);
    let one_girder = gather.carried(&stiffness.one_girder);
    let lines = row.lines.value.unwrap_or(seats as f64);
    1.0 / (lines * (braced_bays + gather.cell(&row.girders) * one_girder))
}
