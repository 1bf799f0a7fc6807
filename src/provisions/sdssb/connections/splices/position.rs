//! Article 7.4: a splice lies outside the plastic regions of a ductile member.
//!
//! A brace's plastic regions are the middle quarter of its length and a zone beside each connection (5.2.5.6), so its
//! splice is measured from the nearer end of its clear length. A column's splice is measured from the nearer hinge.

use crate::calc::unit::IN;
use crate::calc::{Cite, Rule, Sheet, Value};
use crate::documents::sdssb;
use crate::model::{Base, BraceRow, ColumnRow, SpliceRow};

const ARTICLE: Cite = sdssb("7.4");
pub const OUTSIDE: Rule = Rule::new("splice-position", "Outside the plastic region", ARTICLE);

/// Where a splice is. Each distance is from the nearer hinge of a column, or the nearer end of a brace's clear length.
#[derive(Clone, Copy)]
pub struct Position<'s> {
    middle: Value<'s>,
    pub near_edge: Value<'s>,
    far_edge: Value<'s>,
}

/// The distance to the middle of the splice, from the nearer hinge or the nearer end of the clear length.
pub fn middle<'s>(sheet: &'s Sheet, row: &SpliceRow) -> Value<'s> {
    sheet.input("x", "Splice center, from the nearer hinge or end of clear length", &row.position)
}

/// The plates of a bolted splice run `half_plate` to each side of the joint. A welded splice has no length.
pub fn of<'s>(sheet: &'s Sheet, row: &SpliceRow, half_plate: Option<Value<'s>>) -> Position<'s> {
    let middle = middle(sheet, row);
    match half_plate {
        Some(half_plate) => Position { middle, near_edge: middle - half_plate, far_edge: middle + half_plate },
        None => Position { middle, near_edge: middle, far_edge: middle },
    }
}

/// A brace's clear length, as the engineer gives it.
///
/// `segment` is the distance between the brace's work points or, if the brace is attached at the crossing of an X, from
/// a work point to that crossing. A clear length cannot be longer than that: if it is, the checks that need it fail.
/// While that distance is unknown, the clear length is taken as given.
pub fn clear_length<'s>(sheet: &'s Sheet, row: &BraceRow, segment: Option<f64>) -> Value<'s> {
    let l_cl = sheet.input("L_cl", "Clear length of the brace", &row.clear_length);
    let Some(segment) = segment else { return l_cl };
    let cause = "the clear length exceeds the length between work points, or from one to an attached crossing";
    sheet.provided(l_cl.at_most(sheet.constant(segment, IN)), l_cl, cause)
}

/// The splice stops short of the plastic region, `l_pc` long, at the center of a brace's clear length, `l_cl`.
pub fn check_clear_of_center<'s>(sheet: &'s Sheet, position: Position<'s>, l_cl: Value<'s>, l_pc: Value<'s>) {
    let x_max = sheet.step("x_max", "Distance to the central plastic region", (l_cl - l_pc) / 2.0, IN, ARTICLE);
    let x_2 = sheet.step("x_2", "Distance to the far edge of the splice", position.far_edge, IN, ARTICLE);
    sheet.check(OUTSIDE).of("at the center").without_ratio().at_most(x_2, x_max);
}

/// The distance to the near edge of a column's splice, provided that the distance is from the nearer hinge.
pub fn near_edge_in_column<'s>(sheet: &'s Sheet, position: Position<'s>, row: &ColumnRow) -> Value<'s> {
    let h_c = sheet.input("H_c", "Clear height of the column", &row.hinge.clear_height);
    // A column with a pinned base hinges only at its top.
    let farthest = if row.hinge.base.value == Some(Base::Pinned) { h_c } else { h_c / 2.0 };
    let cause = "the position is not measured from the nearer hinge";
    sheet.provided(position.middle.at_most(farthest), position.near_edge, cause)
}

/// The splice starts beyond the plastic region, `l_pr` long, at the end of the member.
pub fn check_clear_of_end<'s>(sheet: &'s Sheet, near_edge: Value<'s>, l_pr: Value<'s>) {
    let x_1 = sheet.step("x_1", "Distance to the near edge of the splice", near_edge, IN, ARTICLE);
    sheet.check(OUTSIDE).of("at the end").without_ratio().at_most(l_pr, x_1);
}
