//! Article 7.4: a splice lies outside the plastic regions of its member.

use crate::calc::unit::IN;
use crate::calc::{Rule, Sheet, Value};
use crate::documents::sdssb;
use crate::model::{Base, BraceRow, ColumnRow, SpliceRow};

pub const OUTSIDE: Rule = Rule::new("splice-position", "Outside the plastic region", sdssb("7.4"));

/// Where a splice is, from the nearer end of its member.
#[derive(Clone, Copy)]
pub struct Position<'s> {
    middle: Value<'s>,
    /// How far any plates run to each side.
    reach: Option<Value<'s>>,
}

/// A brace's clear length, provided that it fits in any `segment` from one work point or attached crossing to the next.
pub fn clear_length<'s>(sheet: &'s Sheet, row: &BraceRow, segment: Option<f64>) -> Value<'s> {
    let clear = sheet.input("L_cl", "Clear length of the brace", &row.clear_length);
    segment.map_or(clear, |segment| {
        let cause = "the clear length is more than that from a work point to the next, or to an attached crossing";
        sheet.provided(clear.at_most(sheet.constant(segment, IN)), clear, cause)
    })
}

impl<'s> Position<'s> {
    pub fn of(sheet: &'s Sheet, row: &SpliceRow, reach: Option<Value<'s>>) -> Self {
        Self { middle: sheet.input("x", "From the nearer end to its middle", &row.position), reach }
    }

    /// Its far edge stops short of the region at the `center` of a brace's `clear` length.
    pub fn clears_center(self, sheet: &'s Sheet, clear: Value<'s>, center: Value<'s>) {
        let start = sheet.step("x_max", "Where the central region starts", (clear - center) / 2.0, IN, OUTSIDE.cite);
        let far = self.reach.map_or(self.middle, |reach| self.middle + reach);
        let far = sheet.step("x_2", "Its far edge", far, IN, OUTSIDE.cite);
        sheet.check(OUTSIDE).of("at the center").without_ratio().at_most(far, start);
    }

    pub fn near_edge(self) -> Value<'s> {
        self.reach.map_or(self.middle, |reach| self.middle - reach)
    }

    /// The same in a column, provided that it is measured from the nearer hinge.
    pub fn near_edge_in_column(self, sheet: &'s Sheet, row: &ColumnRow) -> Value<'s> {
        let clear = sheet.input("H_c", "Clear height of the column", &row.hinge.clear_height);
        let farthest = if row.hinge.base.value == Some(Base::Pinned) { clear } else { clear / 2.0 };
        sheet.provided(
            self.middle.at_most(farthest),
            self.near_edge(),
            "the position is not measured from the nearer hinge",
        )
    }
}

/// A splice's `near` edge is beyond the `region` at the end of its member.
pub fn clears_end<'s>(sheet: &'s Sheet, near: Value<'s>, region: Value<'s>) {
    let near = sheet.step("x_1", "Its near edge", near, IN, OUTSIDE.cite);
    sheet.check(OUTSIDE).of("at the end").without_ratio().at_most(region, near);
}
