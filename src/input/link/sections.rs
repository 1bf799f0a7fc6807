//! Refuses built-up sections whose dimensions contradict each other.

use super::members::refuse_unread;
use crate::catalog::historic::{self, Found};
use crate::catalog::{Family, shapes};
use crate::input::fault::{Faults, did_you_mean, quoted};
use crate::model::{Laced, LacedRow, Required, SectionRow, SectionType, Text, Toes};

const FIX: &str = "Check the dimensions, and their units.";

fn check_name(name: &Required<Text>, faults: &mut Faults) {
    if shapes::find(name).is_some() {
        faults.at(
            &name.cell,
            format!("{} is the name of an AISC shape", quoted(name)),
            "Give this section another name.",
        );
    }
}

/// `all_read` is false if a cell of the table had a fault, and so may only seem blank.
pub fn check_welded(row: &SectionRow, all_read: bool, faults: &mut Faults) {
    check_name(&row.name, faults);
    let is_box = *row.kind == SectionType::Box;
    let stiffened = [&row.flange_stiffeners, &row.web_stiffeners].into_iter().filter(|count| count.value > Some(0.0));
    if !is_box {
        refuse_unread(stiffened, "only a box has longitudinal stiffeners", faults);
    } else if stiffened.count() == 0 {
        refuse_unread([&row.stiffener_width], "neither `flange stiffeners` nor `web stiffeners` counts any", faults);
    }
    if *row.kind == SectionType::Pipe {
        refuse_unread([&row.bf, &row.tf, &row.bf2, &row.tf2], "a pipe has no flanges", faults);
        if *row.d <= 2.0 * *row.tw {
            faults.at(&row.tw.cell, "the wall takes up the whole diameter", FIX);
        }
        return;
    }
    for blank in [&row.bf, &row.tf].into_iter().filter(|size| all_read && !size.is_given()) {
        faults.at(&blank.cell, "the cell is blank", "Fill it in. Only a pipe has no flanges.");
    }
    let Some((bf, tf)) = row.bf.value.zip(row.tf.value) else { return };
    if *row.d <= tf + row.tf2.value.unwrap_or(tf) {
        faults.at(&row.d.cell, "the flanges take up the whole depth", FIX);
    }
    let webs = if is_box { 2.0 * *row.tw } else { *row.tw };
    if bf.min(row.bf2.value.unwrap_or(bf)) <= webs {
        faults.at(&row.tw.cell, "the web takes up the whole width of a flange", FIX);
    }
    if is_box && !row.has_equal_flanges() {
        let cell = if row.bf2.is_given() { &row.bf2.cell } else { &row.tf2.cell };
        faults.at(cell, "a box must have equal flanges", "Leave `bf2` and `tf2` blank.");
    }
    if is_box && row.stiffener_width.value.is_some_and(|bar| 2.0 * bar >= (bf - webs).min(*row.d - 2.0 * tf)) {
        faults.at(&row.stiffener_width.cell, "the stiffeners do not fit inside the box", FIX);
    }
}

pub fn laced(row: LacedRow, faults: &mut Faults) -> Option<Laced> {
    check_name(&row.name, faults);
    let part = match shapes::find(&row.part).map_or_else(|| historic::find(&row.part), Found::One) {
        Found::One(part) if part.family == Family::Channel || part.family == Family::Angle && part.d == part.b => part,
        found => {
            let hint = match found {
                Found::Several(shapes) => did_you_mean(shapes.first().map(|shape| &*shape.name)),
                Found::None => did_you_mean(shapes::suggest(&row.part)),
                Found::One(_) => String::new(),
            };
            let cause = format!("{} is not one AISC channel, or angle with equal legs", quoted(&row.part));
            faults.at(&row.part.cell, cause, format!("{hint}Name one."));
            return None;
        }
    };
    let is_channel = part.family == Family::Channel;
    if is_channel {
        refuse_unread([&row.depth], "the channels set the depth", faults);
    }
    if (!is_channel || row.toes.value == Some(Toes::In)) && *row.width < 2.0 * part.b {
        faults.at(&row.width.cell, "the parts overlap", FIX);
    }
    if row.depth.value.is_some_and(|depth| depth < 2.0 * part.d) && !is_channel {
        faults.at(&row.depth.cell, "the parts overlap", FIX);
    }
    if row.setback.value.is_some_and(|setback| setback >= part.b) {
        faults.at(&row.setback.cell, "the rivets miss the part", FIX);
    }
    Some(Laced { row, part })
}
