//! Articles 2.6.2, 6.2.2 and 6.10.2: what a concrete pier delivers as it yields, and what an elastic pier resists.

use crate::calc::unit::{IN, KIP_IN, NONE};
use crate::calc::{Rule, Sheet, StepName, Value};
use crate::documents::sdssb;
use crate::model::{Base, SupportRow};
use crate::provisions::readings;
use crate::provisions::sdc::concrete;

const ELASTIC: Rule = Rule::new("substructure-strength", "Substructure stays elastic", sdssb("2.6.2"));

/// The height of the load above the cap that also accounts for the displaced deck's moment.
pub const H_P: StepName = StepName::new("h_P");

/// The overstrength of a wall across the bridge.
pub fn wall<'s>(sheet: &'s Sheet, row: &SupportRow, omega: Value<'s>) -> Value<'s> {
    omega * sheet.input("V_ne", "Shear strength of the wall", &row.substructure.wall_shear)
}

/// The overstrength of a line of columns across the bridge.
pub fn columns<'s>(sheet: &'s Sheet, row: &SupportRow) -> Value<'s> {
    let given = &row.substructure;
    let count = sheet.input("n_c", "Number of columns", &given.columns);
    let m_o = concrete::overstrength_moment(sheet, sheet.input("M_p", "Plastic moment of a column", &given.m_p));
    let is_single = count.known() == Some(1.0);
    let is_pinned = given.base.value == Some(Base::Pinned);
    let hinges = if is_single && is_pinned {
        sheet.out_of_range("a single column with a pinned base is not stable", NONE)
    } else if is_single || is_pinned {
        concrete::hinges(sheet, 1.0)
    } else {
        concrete::hinges(sheet, 2.0)
    };
    let height = sheet.input("H", "Clear height of the columns", &given.height);
    concrete::HingingColumns { count, hinges, moment: m_o, height }.shear()
}

/// The overstrength of columns or a wall along the bridge.
pub fn along<'s>(sheet: &'s Sheet, row: &SupportRow, omega: Value<'s>) -> Value<'s> {
    omega * sheet.input("V_neL", "Shear strength along the bridge", &row.substructure.shear_along)
}

/// A substructure must resist, without yielding, the force of the isolators or ductile cross frames above it.
pub fn stays_elastic<'s>(sheet: &'s Sheet, row: &SupportRow, force: Value<'s>) {
    sheet
        .check(ELASTIC)
        .at_most(force, sheet.input("V_r", "Elastic strength of the substructure", &row.substructure.strength));
}

/// The moment on a pier from a deck that its isolators have moved by this `displacement`.
pub fn displaced_weight<'s>(sheet: &'s Sheet, dead_load: Value<'s>, displacement: Value<'s>) -> Value<'s> {
    sheet.rely_on(readings::DISPLACED_WEIGHT);
    sheet.step("M_P", "Moment of the displaced deck", dead_load * displacement, KIP_IN, sdssb("3.2.3"))
}

/// A lateral force on a bent, with the moment of a displaced deck.
pub struct DisplacedLoad<'s> {
    pub force: Value<'s>,
    /// The height of the force above the cap.
    pub height: Value<'s>,
    pub moment: Value<'s>,
}

/// The height at which the force alone would overturn the bent as much as the force and the moment do together.
pub fn equivalent_height<'s>(sheet: &'s Sheet, load: DisplacedLoad<'s>) -> Value<'s> {
    let height = load.height + load.moment / load.force;
    sheet.step(H_P, "Equivalent load height, with the deck's moment", height, IN, sdssb("3.2.3"))
}
