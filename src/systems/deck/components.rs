//! The components that a support needs. One that the project lacks is missing.

use crate::calc::{Gap, Rule, Sheet};
use crate::documents::sdssb;
use crate::model::{Bridge, Seating, Support, Text};

fn need<'a>(
    sheet: &Sheet,
    (what, article): (&'static str, &'static str),
    ids: impl IntoIterator<Item = &'a Text>,
    absent: Gap,
) {
    let check = sheet.check(Rule::new("support-components", "Components provided", sdssb(article))).of(what);
    let ids: Vec<&str> = ids.into_iter().map(|id| &**id).collect();
    if ids.is_empty() { check.lacks(absent) } else { check.finds(true, format!("Worked as {}.", ids.join(", "))) }
}

pub fn check(sheet: &Sheet, bridge: &Bridge, (support, at): (&Support, usize)) {
    let (deck, row) = (&bridge.deck, &support.row);
    let absent = |table| Gap::Input { table, column: "support", row: "".into() };
    sheet.heading("Components along the load path");
    if support.is_integral() {
        need(
            sheet,
            ("integral cap", "6.5.1"),
            deck.caps.iter().filter(|cap| cap.to == at).map(|cap| &cap.id.value),
            absent("integral_caps"),
        );
        return sheet.remark("The cap holds the superstructure, so it needs no keys or restrainers", sdssb("6.9.1"));
    }
    let has_diaphragm = deck.diaphragms.iter().any(|diaphragm| diaphragm.to == at);
    if bridge.project.may_have_girders() && !has_diaphragm {
        need(sheet, ("cross frame", "6.1"), &row.cross_frame.value, row.cross_frame.cell.gap());
        need(
            sheet,
            ("studs", "6.7"),
            deck.studs.iter().filter(|studs| studs.to == at).map(|studs| &studs.id.value),
            absent("shear_connectors"),
        );
    }
    let seats = || deck.seats.iter().enumerate().filter(|(_, seat)| seat.to == at);
    match row.seating.needed() {
        Ok(Seating::Continuous) => {}
        Err(gap) if !support.is_abutment() => need(sheet, ("seat", "6.8"), None, gap),
        _ => need(sheet, ("seat", "6.8"), seats().map(|(_, seat)| &seat.id.value), absent("seats")),
    }
    if support.isolator.is_some() {
        return sheet.remark("The isolators limit the superstructure's movement, so it needs no keys", sdssb("6.9.1"));
    }
    need(
        sheet,
        ("bearings", "6.10.1"),
        deck.bearings.iter().filter(|one| one.to == at).map(|one| &one.id.value),
        absent("bearings"),
    );
    let keys = deck.keys.iter().filter(|key| key.support == Some(at)).map(|key| &key.row.id.value);
    let restrainers =
        deck.restrainers.iter().filter(|one| seats().any(|(seat, _)| seat == one.to)).map(|one| &one.id.value);
    need(sheet, ("keys or restrainers", "6.9.1"), keys.chain(restrainers), absent("shear_keys"));
}
