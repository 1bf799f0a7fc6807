//! Article 7.1: what a brace puts on its connection, and on each plate of that connection.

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

/// A brace's forces on one gusset plate.
#[derive(Clone, Copy)]
pub struct PlateForces<'s> {
    pub axial: Overstrength<Value<'s>>,
    /// The greater of the tension and the compression.
    pub greatest: Value<'s>,
}

/// Two plates share the forces of a `brace` equally.
pub fn on_one_plate<'s>(
    sheet: &'s Sheet,
    row: &GussetRow,
    brace: Overstrength<Value<'s>>,
    system: System,
    cite: Cite,
) -> PlateForces<'s> {
    let axial = brace.map(|which, &force| {
        let share = if *row.plates == 1.0 { force } else { force / 2.0 };
        match which {
            BraceForce::Tension => sheet.property("T_u", "Tension on one plate", share, KIP, cite),
            BraceForce::Compression => sheet.property("C_u", "Compression on one plate", share, KIP, cite),
            BraceForce::PostBuckling => sheet.property("C_pbu", "Post-buckling force on one plate", share, KIP, cite),
            BraceForce::LesserCompression => {
                sheet.property("C_2u", "Lesser compression on one plate", share, KIP, cite)
            }
            BraceForce::LesserTension => sheet.property("T_3u", "Lesser tension on one plate", share, KIP, cite),
        }
    });
    let greatest = match system {
        // A brace that buckles is always stronger in tension.
        System::Cbf | System::Decf => axial.tension,
        _ => sheet.property("P_u", "Greater force on one plate", max(axial.tension, axial.compression), KIP, cite),
    };
    PlateForces { axial, greatest }
}
