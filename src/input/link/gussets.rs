//! Joins each gusset to its brace.

use super::marks::Linker;
use crate::catalog::Family;
use crate::input::fault::Faults;
use crate::model::{Brace, BraceRow, Fastener, Gusset, GussetRow, Holes, Member, Stock};

/// Refuses ways of attaching a brace for which nothing is calculated.
fn check_attachment(row: &GussetRow, brace: &Member<BraceRow>, faults: &mut Faults) {
    let (family, plates, name) = (brace.stock.family(), *row.plates, brace.stock.name());
    match family {
        Family::I if plates != 2.0 => {
            faults.at(&row.plates.cell, format!("{name} is connected by a plate on each flange"), "Write 2.");
        }
        Family::Box if plates != 2.0 && matches!(brace.stock, Stock::Laced(_)) => {
            faults.at(&row.plates.cell, format!("{name} is connected by a plate on each side"), "Write 2.");
        }
        Family::I | Family::Box => {}
        _ if plates != 1.0 => faults.at(&row.plates.cell, format!("{name} is connected by a single plate"), "Write 1."),
        _ => {}
    }
    if matches!(&brace.stock, Stock::Welded(section) if !section.has_equal_flanges()) {
        let cause = format!("{name} has unequal flanges, which two like plates cannot connect concentrically");
        faults.at(&row.brace.cell, cause, "Remove this row, and check the connection separately.");
    }
    let bolted = *row.fastener == Fastener::Bolted;
    if bolted && plates == 1.0 && matches!(family, Family::Box | Family::Round) {
        faults.at(&row.fastener.cell, "a tube is slotted and welded to a single plate", "Write `welded`.");
    }
    if bolted
        && matches!(family, Family::I | Family::Tee)
        && row.bolts.lines.value.is_some_and(|lines| lines % 2.0 == 1.0)
    {
        let cause = format!("the flange of {name} has as many lines of bolts on one side of its web as on the other");
        faults.at(&row.bolts.lines.cell, cause, "Write an even number.");
    }
    if let Stock::Laced(laced) = &brace.stock
        && laced.part.family == Family::Angle
        && (!bolted || row.bolts.lines.value.is_some_and(|lines| lines != 2.0))
    {
        let cause = format!("each angle of {name} is connected by one line of bolts");
        faults.at(
            if bolted { &row.bolts.lines.cell } else { &row.fastener.cell },
            cause,
            "Write `bolted`, with 2 lines.",
        );
    }
}

fn check_holes(row: &GussetRow, faults: &mut Faults) {
    if row.bolts.holes.value == Some(Holes::None) && *row.fastener == Fastener::Bolted {
        faults.at(&row.bolts.holes.cell, "a bolted connection has holes", "Write `drilled` or `punched`.");
    }
    if row.bolts.hole.value.zip(row.bolts.diameter.value).is_some_and(|(hole, bolt)| hole < bolt) {
        faults.at(&row.bolts.hole.cell, "the hole is smaller than the bolt", "Check both diameters, and their units.");
    }
    if row.welds.slot.value.zip(row.t.value).is_some_and(|(slot, t)| slot < t * (1.0 - 1e-9)) {
        faults.at(
            &row.welds.slot.cell,
            "the slot is narrower than the plate is thick",
            "Check the slot and the plate, and their units.",
        );
    }
}

pub fn resolve(linker: &mut Linker<'_>, row: GussetRow, braces: &[Member<BraceRow>]) -> Option<Gusset> {
    let brace = linker.brace(&row.brace);
    let (material, reinforcing_material) = (linker.plate(&row.material), linker.plate(&row.reinforcement.material));
    match brace? {
        Brace::Plain(brace) => check_attachment(&row, &braces[brace], linker.faults),
        Brace::Restrained(_) if *row.plates != 1.0 => {
            linker.faults.at(
                &row.plates.cell,
                "a buckling-restrained brace is connected by a single plate",
                "Write 1.",
            );
        }
        Brace::Restrained(_) => {}
    }
    check_holes(&row, linker.faults);
    Some(Gusset { brace: brace?, material: material?, reinforcing_material, row })
}
