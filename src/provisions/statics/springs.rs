//! The statics of linear springs.

use crate::calc::unit::{IN, KIP_PER_IN};
use crate::calc::{Cite, Sheet, Value, cos, method};

const STATICS: Cite = method("Statics");

/// A frame as two springs that act at one point.
#[derive(Clone, Copy)]
pub struct FrameSprings<T> {
    /// The lateral stiffness.
    pub sway: T,
    /// The rotational stiffness, in the frame's plane.
    pub roll: T,
    /// How far below the cap the springs act.
    pub depth: T,
}

/// A quantity at each of the two limits of a frame's pushover curve.
#[derive(Clone, Copy)]
pub struct Limits<T> {
    /// At the displacement capacity.
    pub capacity: T,
    pub at_yield: T,
}

/// A point of a pushover curve.
#[derive(Clone, Copy)]
pub struct CurvePoint<'s> {
    pub displacement: Value<'s>,
    pub force: Value<'s>,
}

/// The axial stiffness of a bar whose modulus is `e`.
pub fn of_bar<'s>(e: Value<'s>, area: Value<'s>, length: Value<'s>) -> Value<'s> {
    e * area / length
}

/// The lateral stiffness of a diagonal, from its axial stiffness and its slope.
pub fn lateral<'s>(axial: Value<'s>, theta: Value<'s>) -> Value<'s> {
    axial * cos(theta).squared()
}

/// The stiffness of a frame against a force that acts a `height` above its cap.
pub fn at_height<'s>(sheet: &'s Sheet, frame: FrameSprings<Value<'s>>, height: Value<'s>) -> Value<'s> {
    let stiffness = 1.0 / (1.0 / frame.sway + (frame.depth + height).squared() / frame.roll);
    sheet.step("K_d", "Lateral stiffness at the height of the load", stiffness, KIP_PER_IN, STATICS)
}

/// A stiffness, with a flexibility in series.
pub fn in_series<'s>(sheet: &'s Sheet, stiffness: Value<'s>, flexibility: Value<'s>) -> Value<'s> {
    sheet.step("K", "Stiffness with the springs in series", 1.0 / (1.0 / stiffness + flexibility), KIP_PER_IN, STATICS)
}

/// The displacement capacity and yield displacement of a frame, with the sway of a flexibility in series.
pub fn limits_in_series<'s>(
    sheet: &'s Sheet,
    frame: Limits<CurvePoint<'s>>,
    flexibility: Value<'s>,
) -> Limits<Value<'s>> {
    let capacity = frame.capacity.displacement + frame.capacity.force * flexibility;
    let at_yield = frame.at_yield.displacement + frame.at_yield.force * flexibility;
    Limits {
        capacity: sheet.step("Delta_Cs", "Displacement capacity with the springs in series", capacity, IN, STATICS),
        at_yield: sheet.step("Delta_ys", "Yield displacement with the springs in series", at_yield, IN, STATICS),
    }
}
