//! What the permanent loads add to the forces that a frame's mechanism puts in a member.
//!
//! Compression and tension are both positive. A permanent force comes as its greatest and its least compression.

use crate::calc::unit::{KIP, KIP_IN};
use crate::calc::{Cite, Sheet, Value, largest, max, method, sin};
use crate::model::{Bay, BeamRow, ColumnRow, Layout};
use crate::provisions::readings;

/// The label of a brace's permanent force, whether it is given or found.
pub const FORCE: &str = "Force from permanent loads";

/// The greatest compression and tension in a beam, which are no less than any that were `analysed`.
/// A permanent force may come from braces that later buckle, so it is not counted on for relief.
pub fn in_beam<'s>(
    sheet: &'s Sheet,
    [compression, tension]: [Value<'s>; 2],
    [most, least]: [Value<'s>; 2],
    analysed: Option<[Value<'s>; 2]>,
    cite: Cite,
) -> [Value<'s>; 2] {
    axial(sheet, no_less([compression + max(most, 0.0), tension + max(-least, 0.0)], analysed), cite)
}

/// The same in a column, whose permanent compression relieves its tension.
pub fn in_column<'s>(
    sheet: &'s Sheet,
    [compression, tension]: [Value<'s>; 2],
    [most, least]: [Value<'s>; 2],
    analysed: Option<[Value<'s>; 2]>,
    cite: Cite,
) -> [Value<'s>; 2] {
    axial(sheet, no_less([compression + most, tension - least], analysed).map(|force| max(force, 0.0)), cite)
}

fn no_less<'s>(own: [Value<'s>; 2], analysed: Option<[Value<'s>; 2]>) -> [Value<'s>; 2] {
    [0, 1].map(|at| largest(own[at], analysed.map(|both| both[at])))
}

fn axial<'s>(sheet: &'s Sheet, [compression, tension]: [Value<'s>; 2], cite: Cite) -> [Value<'s>; 2] {
    [
        sheet.step("P_uc", "Greatest compression", compression, KIP, cite),
        sheet.step("P_ut", "Greatest tension", tension, KIP, cite),
    ]
}

/// The greatest compression in a column that hinges, which is no less than any that its row gives.
pub fn in_hinging_column<'s>(
    sheet: &'s Sheet,
    row: &ColumnRow,
    sway: Value<'s>,
    most: Value<'s>,
    cite: Cite,
) -> Value<'s> {
    let given = &row.hinge.p_u;
    let stated = given.is_given().then(|| sheet.input("P_g", "Compression as given", given));
    sheet.step("P_u", "Greatest compression", largest(max(most + sway, 0.0), stated), KIP, cite)
}

/// The compression and tension in a brace whose `force` reverses. The permanent force is not counted on for relief.
pub fn in_brace<'s>(force: Value<'s>, permanent: Option<Value<'s>>) -> [Value<'s>; 2] {
    [permanent, permanent.map(|permanent| -permanent)]
        .map(|added| added.filter(|added| added.above(0.0).holds() != Some(false)).map_or(force, |added| force + added))
}

/// A beam's moment and shear, from those of the mechanism and of the permanent loads.
pub fn bending<'s>(
    sheet: &'s Sheet,
    [m_e, v_e]: [Value<'s>; 2],
    (moment, shear): (Value<'s>, Value<'s>),
    cite: Cite,
) -> (Value<'s>, Value<'s>) {
    (
        sheet.step("M_2", "Moment with permanent loads", m_e + moment, KIP_IN, cite),
        sheet.step("V_2", "Shear with permanent loads", v_e + shear, KIP, cite),
    )
}

/// The permanent force in a brace that props a beam under uniform load. `link` is the length of any link in that beam.
pub fn in_prop<'s>(
    sheet: &'s Sheet,
    (beam, bay): (&BeamRow, &Bay<'_>),
    link: Option<Value<'s>>,
    theta: Value<'s>,
) -> Value<'s> {
    sheet.rely_on(readings::PROPPED_BEAM);
    let (w, width) =
        (sheet.input("w", "Load on its beam", &beam.w), sheet.input("W_b", "Span of that beam", bay.width));
    let tributary = match (link, bay.layout) {
        (Some(e), Layout::InvertedV) => (width + e) / 4.0,
        (Some(_), _) => width / 2.0,
        (None, _) => 5.0 * width / 16.0,
    };
    sheet.step("P_dl", FORCE, w * tributary / sin(theta), KIP, method("Statics"))
}
