//! Articles 5.1.1 to 5.1.3: where a moment frame hinges, and the moment ratio at its joints.

use crate::calc::unit::KIP_IN;
use crate::calc::{Cite, Rule, Sheet, Value, sum};
use crate::documents::sdssb;
use crate::provisions::questions;
use crate::provisions::statics::moment::Frame;

/// The rule that the beams at a joint are stronger than the columns, and the equation that states it.
#[derive(Clone, Copy)]
pub struct MomentRatio {
    pub rule: Rule,
    pub equation: Cite,
}

pub const RATIO: MomentRatio = MomentRatio {
    rule: Rule::new("moment-ratio", "Beams stronger than columns", sdssb("5.1.3")),
    equation: sdssb("Eq. 5.1.3-1"),
};

/// 5.1.1, or its counterpart: only in a bent of one tier are the columns sure to be what hinges.
pub fn check_tiers(sheet: &Sheet, tiers: usize, article: Cite) {
    if tiers == 1 {
        sheet
            .check(Rule::new("column-mechanism", "Hinges in the columns", article))
            .finds(true, "The bent has one level. Its columns hinge, and all else resists them.");
    } else {
        sheet.ask(questions::MULTITIER);
    }
}

/// 5.1.2: a column's clear height sets its shear, so one that is far from what the frame leaves must be confirmed.
pub fn ask_about_clear_heights<'s>(sheet: &'s Sheet, frame: &Frame<'s>) {
    let mut doubts = Vec::new();
    for (tier, columns) in frame.columns.iter().enumerate() {
        for (line, column) in columns.iter().enumerate() {
            let mut available = frame.height_between_beams(tier, line);
            if let Some(cover) = column.cover {
                available = available - cover;
            }
            doubts.push(column.clear_height.above(1.01 * available));
            doubts.push(column.clear_height.below(0.75 * available));
        }
    }
    sheet.ask_if(questions::CLEAR_HEIGHT, "A clear height is far from what the frame gives", doubts);
}

impl MomentRatio {
    /// Checks the joint at the top of the column at `place`, from the flexural strength of each beam that meets it.
    pub fn check<'s>(self, sheet: &'s Sheet, place: &str, column_moments: Value<'s>, beam_strengths: Vec<Value<'s>>) {
        let label = format!("Strength of the beams at the top of {place}");
        let m_ne = sheet.scoped(place, || sheet.step("M_ne", label, sum(sheet, beam_strengths), KIP_IN, self.equation));
        sheet.check(self.rule).of(place.to_owned()).at_most(column_moments, m_ne);
    }
}
