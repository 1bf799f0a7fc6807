//! Articles 6.10.1 and 7.7: what a bearing, an isolator or a column puts on its anchors.

use super::anchors::Loads;
use crate::calc::unit::{KIP, KIP_IN};
use crate::calc::{Cite, Sheet, Value, max, method, min, sqrt};
use crate::documents::sdssb;
use crate::model::{IsolatorRow, Number};
use crate::provisions::readings;
use crate::provisions::sdssb::girders::bearings;
use crate::provisions::sdssb::protected::{Forces, acting};

/// The force along the bridge on one column, and the whole moment that acts with it.
#[derive(Clone, Copy)]
pub struct Bending<'s> {
    pub shear: Value<'s>,
    pub moment: Value<'s>,
}

/// The uplift and the weight, from a least compression that may be negative.
fn vertical<'s>(sheet: &'s Sheet, [uplift, weight]: [&'static str; 2], least: Value<'s>, cite: Cite) -> [Value<'s>; 2] {
    [
        sheet.step(uplift, "Uplift", max(-least, 0.0), KIP, cite),
        sheet.step(weight, "Least compression", max(least, 0.0), KIP, cite),
    ]
}

/// Checks a bearing's uplift under the `least` reaction, against its `strength`. `shears` act across the bridge and
/// along it, at this `height` above the anchors. `offset` is the moment of a reaction that has moved aside.
pub fn of_bearing<'s>(
    sheet: &'s Sheet,
    least: Value<'s>,
    strength: &Number,
    shears: [Option<Value<'s>>; 2],
    (height, offset): (Value<'s>, Option<Value<'s>>),
) -> Loads<'s> {
    let [uplift, weight] = vertical(sheet, ["T_u", "P_min"], least, bearings::ASSEMBLY);
    bearings::uplift(sheet, uplift, strength);
    let shear = shears.into_iter().flatten().reduce(max);
    let shear = shear.map(|shear| sheet.step("V_a", "Shear on its anchors", shear, KIP, bearings::ASSEMBLY));
    let moments = [(shears[0], "M_T", offset), (shears[1], "M_L", None)].map(|(shear, name, offset)| {
        let moment = shear? * height;
        let moment = acting(offset.map_or(moment, |offset| moment + offset))?;
        Some(sheet.step(name, "Moment at its base", moment, KIP_IN, method("Statics")))
    });
    Loads { uplift, weight, shear, moments, holds_deck: true }
}

/// An isolator has its force either way, and moves its greatest reaction aside by its displacement.
pub fn of_isolator<'s>(
    sheet: &'s Sheet,
    row: &IsolatorRow,
    [force, displacement]: [Value<'s>; 2],
    [least, most, height]: [Value<'s>; 3],
) -> Loads<'s> {
    sheet.rely_on(readings::ISOLATOR_MOMENT);
    of_bearing(sheet, least, &row.uplift, [Some(force); 2], (height, Some(most * displacement)))
}

/// The least compression and the shear at a base that braces meet. `least` is the column's permanent compression.
pub fn with_braces<'s>(forces: Forces<'s>, least: Value<'s>, [uplift, shear]: [Value<'s>; 2]) -> [Value<'s>; 2] {
    // An export's own tension may be the greater.
    let least = acting(forces.tension).map_or(least - uplift, |tension| min(least - uplift, -tension));
    [least, shear + forces.shear]
}

/// `least` is the least compression at a column's base, which may be negative.
pub fn of_column<'s>(
    sheet: &'s Sheet,
    [least, shear]: [Value<'s>; 2],
    moments: [Option<Value<'s>>; 2],
    along: Option<Bending<'s>>,
) -> Loads<'s> {
    sheet.heading("Forces on its anchors");
    let (shear, moments) = along.map_or((shear, moments), |along| {
        (sqrt(shear.squared() + along.shear.squared()), [moments[0], Some(along.moment)])
    });
    let cite = sdssb("7.7");
    let [uplift, weight] = vertical(sheet, ["T_o_b", "P_o_b"], least, cite);
    Loads { uplift, weight, shear: Some(sheet.step("V_o_b", "Shear", shear, KIP, cite)), moments, holds_deck: false }
}
