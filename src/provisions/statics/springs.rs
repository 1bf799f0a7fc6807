//! The statics of linear springs, which belong to no one document.

use crate::calc::unit::{IN, KIP_PER_IN};
use crate::calc::{Cite, Sheet, Value, cos, method};

const STATICS: Cite = method("Statics");

/// The axial stiffness of a bar.
pub fn of_bar<'s>([e, area, length]: [Value<'s>; 3]) -> Value<'s> {
    e * area / length
}

/// The lateral stiffness of a diagonal, from its axial stiffness and its slope.
pub fn lateral<'s>(axial: Value<'s>, theta: Value<'s>) -> Value<'s> {
    axial * cos(theta).squared()
}

/// The stiffness against a force that acts a `height` above a cap, of a frame whose springs are a `depth` below it.
pub fn at_height<'s>(sheet: &'s Sheet, [sway, roll, depth]: [Value<'s>; 3], height: Value<'s>) -> Value<'s> {
    let stiffness = 1.0 / (1.0 / sway + (depth + height).squared() / roll);
    sheet.step("K_d", "Stiffness at that height", stiffness, KIP_PER_IN, STATICS)
}

/// A stiffness, with a flexibility in series.
pub fn in_series<'s>(sheet: &'s Sheet, stiffness: Value<'s>, flexibility: Value<'s>) -> Value<'s> {
    sheet.step("K", "With the springs in series", 1.0 / (1.0 / stiffness + flexibility), KIP_PER_IN, STATICS)
}

/// The capacity and the yield displacement of a frame, with a flexibility in series. Each comes with its force.
pub fn limits_in_series<'s>(
    sheet: &'s Sheet,
    [limit, at_yield]: [[Value<'s>; 2]; 2],
    flexibility: Value<'s>,
) -> [Value<'s>; 2] {
    let with =
        |name, label, [sway, force]: [Value<'s>; 2]| sheet.step(name, label, sway + force * flexibility, IN, STATICS);
    [
        with("Delta_Cs", "Capacity, with the sway of those", limit),
        with("Delta_ys", "Yield displacement, with the same", at_yield),
    ]
}
