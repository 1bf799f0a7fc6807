//! Articles 6.9.1 and 6.10.2: a shear key of any kind, as a fuse or as a capacity-protected component.

use super::seats::SeatWidth;
use crate::calc::unit::KIP;
use crate::calc::{Rule, Sheet, Value};
use crate::documents::sdssb;
use crate::model::{KeyRow, Project, SupportRow};
use crate::provisions::questions;
use crate::provisions::sdc::concrete::key_limit;
use crate::provisions::sdssb::design_basis;

const STRENGTH: Rule = Rule::new("key-shear", "Key in shear", sdssb("6.9.1"));
pub const SEAT: Rule = Rule::new("fuse-seat", "Seat wide enough for a fuse", sdssb("6.9.1"));
const LIMIT: Rule = Rule::new("fuse-limit", "Keys break before the foundation", sdssb("6.10.2"));

/// An abutment's fuses, which have this strength together, break before the foundation does.
/// Returns the fuses' overstrength.
pub fn as_fuses<'s>(sheet: &'s Sheet, row: &SupportRow, strength: Value<'s>, omega: Value<'s>) -> Value<'s> {
    sheet.check(LIMIT).at_most(strength, key_limit(sheet, row));
    omega * strength
}

/// A key may be a fuse only where each seat has the width that it needs.
pub fn seat<'s>(sheet: &'s Sheet, seat_id: &str, number: usize, width: SeatWidth<Value<'s>>) {
    let check = sheet.check(SEAT).of(format!("seat {number}")).noting(format!("At {seat_id}."));
    check.without_ratio().at_most(width.required, width.provided);
}

/// The force on one fuse.
pub fn breaking_force<'s>(sheet: &'s Sheet, project: &Project, strength: Value<'s>) -> Value<'s> {
    sheet.ask(questions::FUSE_KEYS);
    let omega = design_basis::overstrength(sheet, project);
    sheet.step("V_u", "Force on the key as it breaks", omega * strength, KIP, sdssb("2.6.3"))
}

/// A protected key resists its share of the `whole` force on its support. Returns that share.
pub fn resist<'s>(sheet: &'s Sheet, row: &KeyRow, whole: Value<'s>, strength: Value<'s>) -> Value<'s> {
    let count = sheet.input("n", "Keys that bear together", &row.count);
    let force = sheet.step("V_u", "Force on one key", whole / count, KIP, sdssb("6.10.2"));
    let strength = design_basis::factors(sheet).general * strength;
    sheet
        .check(STRENGTH)
        .at_most(force, sheet.step("R_r", "Design strength of one key", strength, KIP, sdssb("2.6.4")));
    force
}
