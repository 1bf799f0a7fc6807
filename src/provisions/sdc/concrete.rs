//! Articles 3.2.3, 4.3.1, 7.8.1 and 7.8.4: reinforcement, columns and abutments.

use crate::calc::unit::{IN, KIP, KIP_IN, KSI, NONE};
use crate::calc::{Cite, Sheet, Value, method};
use crate::documents::sdc;
use crate::model::SupportRow;

pub const KEYS: Cite = sdc("7.8.4").unconfirmed();

pub fn reinforcement(sheet: &Sheet) -> Value<'_> {
    sheet.lookup("f_ye", "Expected yield strength of bars", 68.0, KSI, sdc("3.2.3"))
}

pub fn overstrength_moment<'s>(sheet: &'s Sheet, m_p: Value<'s>) -> Value<'s> {
    sheet.step("M_o", "Overstrength moment of a column", 1.2 * m_p, KIP_IN, sdc("4.3.1"))
}

pub fn hinges(sheet: &Sheet, count: f64) -> Value<'_> {
    sheet.lookup("n_h", "Hinges in a column", count, NONE, method("Statics"))
}

/// The lateral force at which like columns reach a moment at each of their hinges.
pub fn sway_shear<'s>([count, hinges, moment, height]: [Value<'s>; 4]) -> Value<'s> {
    count * hinges * moment / height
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
    let limit = match given.piles.is_given() {
        true => {
            0.75 * sheet.input("V_piles", "Capacity of the piles", &given.piles)
                + sheet.input("V_ww", "Of one wingwall", &given.wingwall)
        }
        false => {
            sheet.input("P_dl", "Dead load", &row.dead_load)
                + sheet.input("W_a", "Weight of the abutment", &given.weight)
        }
    };
    sheet.step("F_max", "Limit on the keys' strength", limit, KIP, KEYS)
}
