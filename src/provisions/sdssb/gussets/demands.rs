//! Article 7.1: what a brace puts on its connection, and on each plate of that.

use crate::calc::unit::{KIP, KIP_IN};
use crate::calc::{Cite, Sheet, Value, largest, max};
use crate::model::{GussetRow, System};
use crate::provisions::sdssb::protected::Strengths;
use crate::provisions::statics::frame::Overstrength;

/// The connection of a protected brace resists its compression and any moment, or its strengths if they are more.
pub fn of_protected<'s>(
    sheet: &'s Sheet,
    (compression, moment): (Value<'s>, Option<Value<'s>>),
    strengths: Strengths<'s>,
    cite: Cite,
) -> (Value<'s>, Option<Value<'s>>) {
    (
        sheet.step("C_j", "Compression or its strength", largest(compression, strengths.compression), KIP, cite),
        moment.map(|moment| {
            sheet.step("M_j", "Moment or its strength", largest(moment, strengths.about_x), KIP_IN, cite)
        }),
    )
}

/// The forces on one plate, from the `whole` of those of a brace in this system, and the greatest of them.
pub fn on_one_plate<'s>(
    sheet: &'s Sheet,
    row: &GussetRow,
    (whole, system): (Overstrength<Value<'s>>, System),
    cite: Cite,
) -> (Overstrength<Value<'s>>, Value<'s>) {
    let lesser = if whole.is_restrained() { "C_2u" } else { "C_pbu" };
    let names = [
        ("T_u", "Tension on one plate"),
        ("C_u", "Compression on one plate"),
        (lesser, "Lesser compression on one plate"),
        ("T_3u", "Lesser tension on one plate"),
    ];
    let forces = whole.map(names, |(name, label), force| {
        sheet.property(name, label, if *row.plates == 1.0 { *force } else { *force / 2.0 }, KIP, cite)
    });
    // A brace that buckles is always stronger in tension.
    let greatest = match system {
        System::Cbf | System::Decf => forces.tension,
        _ => sheet.property("P_u", "Greater force on one plate", max(forces.tension, forces.compression), KIP, cite),
    };
    (forces, greatest)
}
