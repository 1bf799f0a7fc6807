//! Articles 2.6.2, 6.2.2 and 6.10.2: what a concrete pier delivers as it yields, and what an elastic pier resists.

use crate::calc::unit::{IN, KIP_IN, NONE};
use crate::calc::{Rule, Sheet, Value};
use crate::documents::sdssb;
use crate::model::{Base, SupportRow};
use crate::provisions::readings;
use crate::provisions::sdc::concrete;

const ELASTIC: Rule = Rule::new("substructure-strength", "Substructure stays elastic", sdssb("2.6.2"));

/// The overstrength of a wall across the bridge.
pub fn wall<'s>(sheet: &'s Sheet, row: &SupportRow, omega: Value<'s>) -> Value<'s> {
    omega * sheet.input("V_ne", "Shear strength of the wall", &row.substructure.wall_shear)
}

/// The overstrength of a line of columns across the bridge.
pub fn columns<'s>(sheet: &'s Sheet, row: &SupportRow) -> Value<'s> {
    let given = &row.substructure;
    let count = sheet.input("n_c", "Columns", &given.columns);
    let m_o = concrete::overstrength_moment(sheet, sheet.input("M_p", "Plastic moment of a column", &given.m_p));
    let hinges = match (count.known() == Some(1.0), given.base.value == Some(Base::Pinned)) {
        (true, true) => sheet.out_of_range("a single column with a pinned base is not stable", NONE),
        (false, false) => concrete::hinges(sheet, 2.0),
        _ => concrete::hinges(sheet, 1.0),
    };
    concrete::sway_shear([count, hinges, m_o, sheet.input("H", "Clear height of the columns", &given.height)])
}

/// The overstrength of either along the bridge.
pub fn along<'s>(sheet: &'s Sheet, row: &SupportRow, omega: Value<'s>) -> Value<'s> {
    omega * sheet.input("V_neL", "Shear strength along the bridge", &row.substructure.shear_along)
}

/// Under isolators or ductile cross frames that deliver this force.
pub fn stays_elastic<'s>(sheet: &'s Sheet, row: &SupportRow, force: Value<'s>) {
    sheet
        .check(ELASTIC)
        .at_most(force, sheet.input("V_r", "Force that it resists elastically", &row.substructure.strength));
}

/// The moment on a pier from a deck that its isolators have moved by this `displacement`.
pub fn displaced_weight<'s>(sheet: &'s Sheet, dead_load: Value<'s>, displacement: Value<'s>) -> Value<'s> {
    sheet.rely_on(readings::DISPLACED_WEIGHT);
    sheet.step("M_P", "Moment of the displaced deck", dead_load * displacement, KIP_IN, sdssb("3.2.3"))
}

/// Where a `force` that acts at a `height` would have that `moment` as well.
pub fn raised<'s>(sheet: &'s Sheet, [force, height]: [Value<'s>; 2], moment: Value<'s>) -> Value<'s> {
    sheet.step("h_P", "Height that gives the force that moment too", height + moment / force, IN, sdssb("3.2.3"))
}
