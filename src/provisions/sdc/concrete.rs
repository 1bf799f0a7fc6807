//! Articles 3.2.3, 4.3.1, 7.8.1 and 7.8.4: reinforcement, columns and abutments.

use crate::calc::unit::{IN, KIP, KIP_IN, KSI, NONE};
use crate::calc::{Cite, Sheet, StepName, Value, method};
use crate::documents::sdc;
use crate::model::SupportRow;

pub const KEYS: Cite = sdc("7.8.4").unconfirmed();

/// The overstrength moment of a column.
pub const M_O: StepName = StepName::new("M_o");

pub fn reinforcement(sheet: &Sheet) -> Value<'_> {
    sheet.lookup("f_ye", "Expected yield strength of bars", 68.0, KSI, sdc("3.2.3"))
}

pub fn overstrength_moment<'s>(sheet: &'s Sheet, m_p: Value<'s>) -> Value<'s> {
    sheet.step(M_O, "Overstrength moment of a column", 1.2 * m_p, KIP_IN, sdc("4.3.1"))
}

pub fn hinges(sheet: &Sheet, count: f64) -> Value<'_> {
    sheet.lookup("n_h", "Hinges in a column", count, NONE, method("Statics"))
}

/// Columns that are alike, each with a moment at each of its hinges.
pub struct HingingColumns<'s> {
    pub count: Value<'s>,
    /// The number of hinges in one column.
    pub hinges: Value<'s>,
    pub moment: Value<'s>,
    /// The clear height.
    pub height: Value<'s>,
}

impl<'s> HingingColumns<'s> {
    /// The lateral force on all the columns together.
    pub fn shear(self) -> Value<'s> {
        self.count * self.hinges * self.moment / self.height
    }
}

/// 7.8.1: 5 ksf on a wall 5.5 ft high, and in proportion to the height.
pub fn passive_pressure<'s>(sheet: &'s Sheet, height: Value<'s>) -> Value<'s> {
    let cite = sdc("7.8.1").unconfirmed();
    let pressure = sheet.lookup("p_o", "Passive pressure of 5 ksf", 5.0 / 144.0, KSI, cite);
    sheet.step("p", "Passive pressure at this height", pressure * height / sheet.constant(66.0, IN), KSI, cite)
}

/// 7.8.4: the most that an abutment's keys may resist, if they are to break before its foundation.
pub fn key_limit<'s>(sheet: &'s Sheet, row: &SupportRow) -> Value<'s> {
    let given = &row.substructure;
    let limit = if given.piles.is_given() {
        let piles = sheet.input("V_piles", "Lateral capacity of the piles", &given.piles);
        0.75 * piles + sheet.input("V_ww", "Shear capacity of one wingwall", &given.wingwall)
    } else {
        let dead_load = sheet.input("P_dl", "Dead load on the abutment", &row.dead_load);
        dead_load + sheet.input("W_a", "Weight of the abutment", &given.weight)
    };
    sheet.step("F_max", "Limit on the keys' strength", limit, KIP, KEYS)
}
