//! The statics for articles 5.1 to 5.3: the forces at the end of a brace, on a column's shell or on a plate.

use crate::calc::unit::KIP;
use crate::calc::{Cite, Sheet, Value, cos, max, method, sin};

const STATICS: Cite = method("Statics");

/// What a brace puts on the face that holds it: tension with its shear, or the greatest shear with no tension.
#[derive(Clone, Copy)]
pub struct AnchorageForces<T> {
    /// The pull away from the face.
    pub tension: T,
    /// The shear that acts with that pull.
    pub shear: T,
    pub greatest_shear: T,
}

/// A brace at its design forces.
#[derive(Clone, Copy)]
pub struct LoadedBrace<'s> {
    pub compression: Value<'s>,
    pub tension: Value<'s>,
    /// The angle of the brace to the horizontal.
    pub theta: Value<'s>,
}

/// The end of a brace.
#[derive(Clone, Copy)]
pub struct EndForces<'s> {
    brace: LoadedBrace<'s>,
    /// The greater of the brace's compression and tension.
    pub p_u: Value<'s>,
}

impl<'s> EndForces<'s> {
    pub fn of(sheet: &'s Sheet, brace: LoadedBrace<'s>) -> Self {
        let p_u =
            sheet.step("P_u", "Governing force in the brace", max(brace.compression, brace.tension), KIP, STATICS);
        Self { brace, p_u }
    }

    /// The forces on the upright shell of a column.
    pub fn on_shell(&self, sheet: &'s Sheet) -> AnchorageForces<Value<'s>> {
        let LoadedBrace { tension, theta, .. } = self.brace;
        let force = |name, label, formula| sheet.step(name, label, formula, KIP, STATICS);
        AnchorageForces {
            tension: force("H_t", "Outward pull on the shell", tension * cos(theta)),
            shear: force("V_t", "Shear that acts with the pull", tension * sin(theta)),
            greatest_shear: force("V_max", "Greatest shear on the shell", self.p_u * sin(theta)),
        }
    }

    /// The forces on a level plate.
    pub fn on_plate(&self) -> AnchorageForces<Value<'s>> {
        let LoadedBrace { tension, theta, .. } = self.brace;
        AnchorageForces {
            tension: tension * sin(theta),
            shear: tension * cos(theta),
            greatest_shear: self.p_u * cos(theta),
        }
    }

    /// The forces on a level plate where the two braces of a chevron meet. The tension in one brace exceeds the
    /// compression in the other by `excess_tension`.
    pub fn at_apex(&self, excess_tension: Value<'s>) -> AnchorageForces<Value<'s>> {
        let LoadedBrace { compression, tension, theta } = self.brace;
        let shear = (compression + tension) * cos(theta);
        AnchorageForces { tension: excess_tension * sin(theta), shear, greatest_shear: shear }
    }
}
