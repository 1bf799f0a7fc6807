//! Refuses the cells of a support that contradict each other, or what yields there.

use super::analysis::check_movement;
use super::members::refuse_unread;
use crate::input::fault::{Faults, quoted};
use crate::model::declare::Options;
use crate::model::*;

pub fn check(support: &Support, bents: &[Bent], frames: &[CrossFrame], faults: &mut Faults) {
    let row = &support.row;
    let frame = support.cross_frame.map(|frame| &frames[frame]);
    check_movement(&row.movement, None, faults);
    check_steel(support, bents, faults);
    check_along(support, faults);
    if support.isolator.is_some() && frame.is_some_and(CrossFrame::is_ductile) {
        faults.at(&row.cross_frame.cell, "cross frames over isolators stay elastic", "Name an `elastic` frame.");
    }
    if support.is_integral() && (support.yields.across != Yields::Columns || row.isolator.is_given()) {
        let cause = "an integral cap is on concrete columns, with no isolators or ductile cross frames";
        faults.at(&row.seating.cell, cause, "Check the row.");
    }
    if support.is_abutment() && row.seating.value == Some(Seating::Continuous) {
        faults.at(&row.seating.cell, "the superstructure ends at an abutment", "Clear the cell.");
    }
    if !matches!(support.yields.across, Yields::CrossFrames(_) | Yields::Columns | Yields::Wall) {
        let cause = "a support's own sway is checked only where concrete or its cross frames yield";
        refuse_unread([&row.movement.demand, &row.movement.elastic, &row.movement.functional], cause, faults);
    }
    if let Some(frame) = frame {
        check_frame_fits(row, &frame.row, faults);
    }
}

/// The cells that give a support's movement along the bridge.
fn check_along(support: &Support, faults: &mut Faults) {
    let row = &support.row;
    if row.demand_along.is_given() && row.elastic_along.is_given() {
        let cause = "it is given, but so is `longitudinal elastic displacement`";
        faults.at(&row.demand_along.cell, cause, "Clear one of the two.");
    }
    let leans_on_deck = *row.kind == SupportType::SteelBent && row.system_along.value == Some(Longitudinal::Deck);
    if support.isolator.is_some() || row.bent_along.is_given() || leans_on_deck || support.is_abutment() {
        let cause = "it is checked only for a pier whose own columns or wall sway with the deck along the bridge";
        refuse_unread([&row.capacity_along, &row.yield_along], cause, faults);
    }
}

/// The cells that describe a steel pier.
fn check_steel(support: &Support, bents: &[Bent], faults: &mut Faults) {
    let (row, isolated) = (&support.row, support.isolator.is_some());
    if *row.kind == SupportType::SteelBent {
        let cause = "a steel bent takes that from its `longitudinal bent`, or from the `longitudinal force`";
        refuse_unread([&row.substructure.shear_along], cause, faults);
    } else {
        let given = [(row.bent.is_given(), &row.bent.cell), (row.bent_along.is_given(), &row.bent_along.cell)];
        for (_, cell) in given.into_iter().filter(|(is_given, _)| *is_given) {
            faults.at(cell, "only a support of the type `steel bent` names one", "Clear the cell.");
        }
    }
    for direction in Direction::BOTH {
        let Some(bent) = support.bent_in(direction) else { continue };
        let system = *bents[bent].row.system;
        if support.yields[direction].shields_substructure() && system != System::Elastic {
            let name = Directions { across: &row.bent, along: &row.bent_along }[direction];
            let cause = format!(
                "it is a ductile {}, but must stay elastic under isolators or ductile cross frames",
                system.name()
            );
            faults.at(&name.cell, cause, "Give the bent and its members the system `elastic`.");
        }
    }
    if row.bent_along.is_given() && row.system_along.is_given() {
        faults.at(&row.system_along.cell, "it is given, but so is `longitudinal bent`", "Clear one of the two.");
    } else if isolated && row.system_along.value == Some(Longitudinal::Deck) {
        let fix = "Write `columns`, or name a `longitudinal bent`.";
        faults.at(&row.system_along.cell, "isolators push on the bent along the bridge too", fix);
    }
    // The center of mass of the whole superstructure is somewhat below that of its deck.
    if let Some(bent) = support.bent {
        refuse_less(&bents[bent].row.load_height, 0.75, &row.load_height, faults);
    }
}

/// Refuses a length that is less than a share of another length that it must contain.
pub fn refuse_less(length: &Number, share: f64, other: &Number, faults: &mut Faults) {
    if length.value.zip(other.value).is_some_and(|(length, other)| length < share * other) {
        let cause = format!("it is too small for the {} at {}", other.cell.column.name, other.cell.origin());
        faults.at(&length.cell, cause, "Check the two, and their units.");
    }
}

fn check_frame_fits(row: &SupportRow, frame: &CrossFrameRow, faults: &mut Faults) {
    let height = if frame.stiffeners.depth.is_given() { &frame.stiffeners.depth } else { &frame.height };
    refuse_less(&row.load_height, 0.99, height, faults);
    if frame.bays.value.zip(row.girders.value).is_some_and(|(bays, girders)| bays >= girders) {
        let cause = format!("{} has more braced bays than there are spaces between girders", quoted(&frame.id));
        faults.at(&row.girders.cell, cause, "Check the two.");
    }
    if frame.width.value.zip(row.spacing.value).is_some_and(|(width, spacing)| width < 0.99 * spacing) {
        let cause = format!("it is more than the width of {}, at {}", quoted(&frame.id), frame.width.cell.origin());
        faults.at(&row.spacing.cell, cause, "Check the two, and their units.");
    }
}
