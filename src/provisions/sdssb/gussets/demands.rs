//! Article 7.1: what a brace puts on its connection, and on each plate of that.

use crate::calc::unit::{KIP, KIP_IN};
use crate::calc::{Cite, Sheet, Value, largest, max};
use crate::model::{GussetRow, System};
use crate::provisions::sdssb::protected::Strengths;
use crate::provisions::statics::overstrength::{BraceForce, Overstrength};

/// The compression in a capacity-protected brace, and any moment on it.
#[derive(Clone, Copy)]
pub struct StrutForces<'s> {
    pub compression: Value<'s>,
    pub moment: Option<Value<'s>>,
}

/// The connection of a capacity-protected brace resists the brace's forces, or its design strengths if they are more.
pub fn of_protected<'s>(
    sheet: &'s Sheet,
    forces: StrutForces<'s>,
    strengths: Strengths<'s>,
    cite: Cite,
) -> StrutForces<'s> {
    let c_j = largest(forces.compression, strengths.compression);
    let c_j = sheet.step("C_j", "Greater of the brace's compression and strength", c_j, KIP, cite);
    let Some(moment) = forces.moment else {
        return StrutForces { compression: c_j, moment: None };
    };
    let m_j = largest(moment, strengths.about_x);
    let m_j = sheet.step("M_j", "Greater of the brace's moment and strength", m_j, KIP_IN, cite);
    StrutForces { compression: c_j, moment: Some(m_j) }
}

/// The forces on one plate, from the `whole` of those of a brace in this system, and the greatest of them.
pub fn on_one_plate<'s>(
    sheet: &'s Sheet,
    row: &GussetRow,
    (whole, system): (Overstrength<Value<'s>>, System),
    cite: Cite,
) -> (Overstrength<Value<'s>>, Value<'s>) {
    let forces = whole.map(|which, force| {
        let (name, label) = match which {
            BraceForce::Tension => ("T_u", "Tension on one plate"),
            BraceForce::Compression => ("C_u", "Compression on one plate"),
            BraceForce::PostBuckling => ("C_pbu", "Lesser compression on one plate"),
            BraceForce::LesserCompression => ("C_2u", "Lesser compression on one plate"),
            BraceForce::LesserTension => ("T_3u", "Lesser tension on one plate"),
        };
        sheet.property(name, label, if *row.plates == 1.0 { *force } else { *force / 2.0 }, KIP, cite)
    });
    // A brace that buckles is always stronger in tension.
    let greatest = match system {
        System::Cbf | System::Decf => forces.tension,
        _ => sheet.property("P_u", "Greater force on one plate", max(forces.tension, forces.compression), KIP, cite),
    };
    (forces, greatest)
}
