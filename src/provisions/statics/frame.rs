//! What the statics of every kind of bent share.
//!
//! Column lines are lettered from the left and tiers are numbered from the base. Level `n` is the top of tier `n`.

use crate::calc::unit::{IN, IN2, NONE};
use crate::calc::{Cite, Sheet, Value, method, sum};
use crate::provisions::readings;

const STATICS: Cite = method("Statics");

/// An axial force of each sense. Both are positive numbers.
#[derive(Clone, Copy)]
pub struct Axial<T> {
    pub compression: T,
    pub tension: T,
}

/// A moment, and the shear that acts with it.
#[derive(Clone, Copy)]
pub struct MomentAndShear<T> {
    pub moment: T,
    pub shear: T,
}

/// A force, resolved.
#[derive(Clone, Copy)]
pub struct Components<T> {
    pub horizontal: T,
    pub vertical: T,
}

/// The greatest unbalanced force each way, where two braces meet a beam. Both are positive numbers.
#[derive(Clone, Copy)]
pub struct Unbalanced<T> {
    pub down: T,
    pub up: T,
}

/// The bays on each side of a column line: two, or one at an end of the bent.
pub fn bays_beside(line: usize, bays: usize) -> std::ops::Range<usize> {
    line.saturating_sub(1)..bays.min(line + 1)
}

/// Such as "B", for the second line from the left.
pub fn line_name(line: usize) -> char {
    char::from(b'A' + line as u8)
}

/// Such as "T1", for the lowest tier.
pub fn tier_name(tier: usize) -> String {
    format!("T{}", tier + 1)
}

/// Such as "B1", for the column on line B in the lowest tier.
pub fn column_name(tier: usize, line: usize) -> String {
    format!("{}{}", line_name(line), tier + 1)
}

/// Such as "AB1", for the beam between lines A and B at level 1, or for the panel under that beam.
pub fn bay_name(level: usize, bay: usize) -> String {
    format!("{}{}{level}", line_name(bay), line_name(bay + 1))
}

/// The height of a whole bent.
pub fn height<'s>(sheet: &'s Sheet, tiers: &[Value<'s>], cite: Cite) -> Value<'s> {
    sheet.step("H_b", "Height of the bent", sum(sheet, tiers.iter().copied()), IN, cite)
}

/// Each column line's compression for a unit shear to the right that acts a `height` above the cap. The list is empty
/// if the shear acts at the cap.
///
/// The cap is taken as rigid and the columns as alike, so each force is in proportion to the distance of its line from
/// the center of the lines. Together the forces balance the moment of the shear about the cap.
pub fn overturning<'s>(sheet: &'s Sheet, widths: &[Value<'s>], height: Value<'s>) -> Vec<Value<'s>> {
    if height.at_most(0.0).holds() == Some(true) {
        sheet.decide(height.at_most(0.0), "The load acts at the cap", "", STATICS);
        return Vec::new();
    }
    sheet.rely_on(readings::OVERTURNING);
    let shares = if widths.len() == 1 {
        vec![-(height / widths[0]), height / widths[0]]
    } else {
        let positions = line_positions(sheet, widths);
        let x_o = sum(sheet, positions.iter().copied()) / positions.len() as f64;
        let x_o = sheet.step("x_o", "Center of the column lines", x_o, IN, STATICS);
        let j = sum(sheet, positions.iter().map(|x| (*x - x_o).squared()));
        let j = sheet.step("J", "Sum of the lines' squared distances from the center", j, IN2, STATICS);
        positions.iter().map(|x| height * (*x - x_o) / j).collect()
    };
    let mut printed = Vec::new();
    for (line, share) in shares.into_iter().enumerate() {
        let letter = line_name(line).to_string();
        let label = format!("Force per unit shear, line {letter}");
        printed.push(sheet.scoped(&letter, || sheet.step("c", label, share, NONE, STATICS)));
    }
    printed
}

/// The distance of each column line from line A.
fn line_positions<'s>(sheet: &'s Sheet, widths: &[Value<'s>]) -> Vec<Value<'s>> {
    let mut positions: Vec<Value<'s>> = Vec::new();
    for line in 0..=widths.len() {
        let x = if line == 0 { sheet.constant(0.0, IN) } else { positions[line - 1] + widths[line - 1] };
        let letter = line_name(line).to_string();
        positions.push(sheet.scoped(&letter, || sheet.step("x", format!("Position of line {letter}"), x, IN, STATICS)));
    }
    positions
}
