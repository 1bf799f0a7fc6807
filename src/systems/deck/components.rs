//! The components that a support needs. One that the project lacks is missing.

use crate::calc::{Cite, Gap, Rule, Sheet};
use crate::documents::sdssb;
use crate::model::{Bridge, Seating, Text};

/// The support needs `what`, and has the components with these `ids`. `if_none` says which table lacks a row.
fn need<'a>(sheet: &Sheet, what: &'static str, cite: Cite, ids: impl IntoIterator<Item = &'a Text>, if_none: Gap) {
    let check = sheet.check(Rule::new("support-components", "Components provided", cite)).of(what);
    let ids: Vec<&str> = ids.into_iter().map(|id| &**id).collect();
    if ids.is_empty() { check.lacks(if_none) } else { check.finds(true, format!("Worked as {}.", ids.join(", "))) }
}

fn no_row_in(table: &'static str) -> Gap {
    Gap::Input { table, column: "support", row: "".into() }
}

pub fn check(sheet: &Sheet, bridge: &Bridge, index: usize) {
    let deck = &bridge.deck;
    let support = &deck.supports[index];
    let row = &support.row;
    sheet.heading("Components along the load path");
    if support.is_integral() {
        let caps = deck.caps.iter().filter(|cap| cap.to == index).map(|cap| &cap.id.value);
        need(sheet, "integral cap", sdssb("6.5.1"), caps, no_row_in("integral_caps"));
        return sheet.remark("The cap holds the superstructure, so it needs no keys or restrainers", sdssb("6.9.1"));
    }

    let has_diaphragm = deck.diaphragms.iter().any(|diaphragm| diaphragm.to == index);
    if bridge.project.may_have_girders() && !has_diaphragm {
        need(sheet, "cross frame", sdssb("6.1"), &row.cross_frame.value, row.cross_frame.cell.gap());
        let studs = deck.studs.iter().filter(|studs| studs.to == index).map(|studs| &studs.id.value);
        need(sheet, "studs", sdssb("6.7"), studs, no_row_in("shear_connectors"));
    }

    if !row.seating.is_given() && !support.is_abutment() {
        need(sheet, "seat", sdssb("6.8"), None, row.seating.cell.gap());
    } else if row.seating.value != Some(Seating::Continuous) {
        let seats = deck.seats.iter().filter(|seat| seat.to == index).map(|seat| &seat.id.value);
        need(sheet, "seat", sdssb("6.8"), seats, no_row_in("seats"));
    }

    if support.isolator.is_some() {
        return sheet.remark("The isolators limit the superstructure's movement, so it needs no keys", sdssb("6.9.1"));
    }
    let bearings = deck.bearings.iter().filter(|bearing| bearing.to == index).map(|bearing| &bearing.id.value);
    need(sheet, "bearings", sdssb("6.10.1"), bearings, no_row_in("bearings"));
    let keys = deck.keys.iter().filter(|key| key.support == Some(index)).map(|key| &key.row.id.value);
    let restrainers = deck.restrainers.iter().filter(|restrainer| deck.seats[restrainer.to].to == index);
    let restraints = keys.chain(restrainers.map(|restrainer| &restrainer.id.value));
    need(sheet, "keys or restrainers", sdssb("6.9.1"), restraints, no_row_in("shear_keys"));
}
