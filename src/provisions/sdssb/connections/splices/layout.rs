//! The sizes of a bolted splice's plates and bolt groups. The two sides of the joint are alike.
//!
//! ```text
//!                           joint
//!    +------------------------:------------------------+
//!    |   o     o     o     |  :  |     o     o     o   |  <- one line of bolts, along the member
//!    |                     |  :  |                     |     The outer lines are w_j apart.
//!    |   o     o     o     |  :  |     o     o     o   |
//!    +------------------------:------------------------+
//!                          |<g_s>|< e >|<-- L_j -->|<e>|
//!                             :<--------- L_h -------->|
//! ```
//!
//! | Name in the code | Symbol | Meaning |
//! |---|---|---|
//! | `bolts.rows` | n_r | the number of bolts in one line, on one side of the joint: 3 in the sketch |
//! | `bolts.lines` | n_l | the number of lines: 2 in the sketch |
//! | `bolts.pitch` | s | the spacing of the bolts in a line, along the member |
//! | `bolts.gage` | g | the spacing of the lines, across the member |
//! | `bolts.end_distance` | e | from the center of a bolt to the end of a piece or plate. It is the edge distance too |
//! | `bolts.hole` | d_h | the diameter of a hole: as given, or 1/16 in. more than the bolt |
//! | `bolts.r_p` | R_p | the reduction for how holes are made (AASHTO 6.8.2.1): 0.9 if punched, and 1.0 if drilled |

use super::SplicedMember;
use super::demands::SplicedPart;
use crate::calc::unit::IN;
use crate::calc::{Cite, Sheet, Value, method, min};
use crate::model::{Part, SpliceRow};
use crate::provisions::Steel;
use crate::provisions::sdssb::connections::bolts::Bolts;

const GEOMETRY: Cite = method("Geometry");

/// The sizes along the member.
#[derive(Clone, Copy)]
pub struct Lengths<'s> {
    /// g_s, between the ends of the two pieces.
    pub gap: Value<'s>,
    /// L_j, from the first bolt to the last on one side of the joint.
    pub group: Value<'s>,
    /// L_h, from the joint to the end of the plates.
    pub half_plate: Value<'s>,
}

/// The plates and bolts on one part.
pub struct Layout<'a, 's> {
    /// The bolts on one side of the joint.
    pub bolts: Bolts<'a, 's>,
    pub lengths: Lengths<'s>,
    /// w_j, between the outer lines of bolts. Absent where there is one line.
    pub group_width: Option<Value<'s>>,
    /// One plate puts the bolts in single shear, and two put them in double shear.
    pub plate_count: Value<'s>,
    pub plate_width: Value<'s>,
    /// The thickness of all the plates together.
    pub t_s: Value<'s>,
    pub plate_steel: Steel<'s>,
}

pub fn lengths<'s>(sheet: &'s Sheet, row: &SpliceRow, bolts: &Bolts<'_, 's>) -> Lengths<'s> {
    let gap = sheet.input("g_s", "Gap between the pieces", &row.gap);
    let group = sheet.step("L_j", "Length of one bolt group", (bolts.rows - 1.0) * bolts.pitch, IN, GEOMETRY);
    let half_plate = gap / 2.0 + group + 2.0 * bolts.end_distance;
    let half_plate =
        sheet.property("L_h", "Distance from the joint to the end of the plates", half_plate, IN, GEOMETRY);
    Lengths { gap, group, half_plate }
}

/// The sizes across the member. The checks of the plates fail if the bolts or the plates do not fit on the part.
pub fn across_the_part<'a, 's>(
    sheet: &'s Sheet,
    member: &SplicedMember<'_, 's>,
    part: SplicedPart<'s>,
    plate_steel: Steel<'s>,
    bolts: &Bolts<'a, 's>,
    lengths: Lengths<'s>,
) -> Layout<'a, 's> {
    let plate_count = sheet.input("n_p", "Number of splice plates", &member.row.plates);
    let mut plate_width = sheet.input("b", "Width of one splice plate", &member.row.width);
    let t = sheet.input("t", "Thickness of one splice plate", &member.row.t);

    let mut group_width = None;
    // The end distance serves as the edge distance on each side.
    let mut width_needed = 2.0 * bolts.end_distance;
    if !bolts.is_single_line() {
        let w_j = sheet.step("w_j", "Width of the bolt group", (bolts.lines - 1.0) * bolts.gage, IN, GEOMETRY);
        group_width = Some(w_j);
        width_needed = w_j + width_needed;
    }
    let bolts_fit = width_needed.at_most(min(plate_width, part.least_width));
    plate_width =
        sheet.provided(bolts_fit, plate_width, "the bolts and their edge distances do not fit across the part");
    if part.kind == Part::Web {
        let plates_fit = plate_width.at_most(part.least_width);
        plate_width = sheet.provided(plates_fit, plate_width, "the plates do not fit between the flanges");
    }

    let t_s = sheet.step("t_s", "Thickness of all the plates", plate_count * t, IN, GEOMETRY);
    Layout { bolts: *bolts, lengths, group_width, plate_count, plate_width, t_s, plate_steel }
}
