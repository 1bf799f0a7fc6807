//! Article 7.2: the panel zone of a moment connection.

use crate::calc::unit::{IN, KIP, KIP_IN};
use crate::calc::{Cite, Rule, Sheet, Value, method};
use crate::catalog::{Axis, Profile, Section};
use crate::documents::sdssb;
use crate::model::{Attached, ConnectionRow};
use crate::provisions::sdssb::design_basis::Factors;
use crate::provisions::{Bar, readings};

pub const ARTICLE: Cite = sdssb("7.2");
const SHEAR: Rule = Rule::new("panel-shear", "Panel zone in shear", ARTICLE);
const THICKNESS: Rule = Rule::new("panel-thickness", "Thickness of the panel zone", ARTICLE);

/// The beam and the column that meet at a joint.
#[derive(Clone, Copy)]
pub struct JointMembers<'a, 's> {
    pub row: &'a ConnectionRow,
    pub beam: &'a Bar<'s>,
    pub column: &'a Bar<'s>,
    /// The axis about which the column bends in the plane of the bent.
    pub column_axis: Axis,
}

/// The dimensions and the steel of a panel zone.
#[derive(Clone, Copy)]
pub struct Zone<'s> {
    /// t_p, which includes any doubler plates.
    pub thickness: Value<'s>,
    pub f_y: Value<'s>,
    pub beam_depth: Value<'s>,
    pub column_depth: Value<'s>,
    /// The distance between the forces in the beam's flanges.
    pub beam_arm: Value<'s>,
    /// The distance between the forces in the column's flanges.
    pub column_arm: Value<'s>,
    /// d_z, between the continuity plates.
    pub clear_depth: Value<'s>,
    /// w_z, between the column's flanges.
    pub clear_width: Value<'s>,
}

/// The panel zone lies in whichever member runs through the joint.
pub fn zone<'s>(sheet: &'s Sheet, members: JointMembers<'_, 's>, cite: Cite) -> Zone<'s> {
    sheet.rely_on(readings::PANEL_ZONE);
    let JointMembers { row, column_axis, .. } = members;
    let (through, through_axis) = match *row.attached {
        Attached::Column => (members.beam, Axis::X),
        Attached::Beam => (members.column, column_axis),
    };
    let mut t_p = web_thickness(sheet, &through.section, through_axis);
    if row.doublers.is_given() {
        t_p = t_p + sheet.input("t_d", "Thickness of the doubler plates", &row.doublers);
    }
    let t_p = sheet.step("t_p", "Thickness of the panel zone", t_p, IN, cite);

    let (beam, column) = (members.beam.section, members.column.section);
    let column_depth = column_axis.pick(column.d, column.b_f);
    let column_flange = column_axis.pick(column.t_f, column.t_w);
    let (column_arm, w_z) = match (column.profile, column_axis) {
        // The flanges of an I that bends about y push along their whole width, which gives them a shorter arm.
        (Profile::I { .. }, Axis::Y) => (column_depth / 2.0, column_depth),
        (Profile::Round, _) => (2.0 * (column_depth - column_flange) / sheet.pi(), column_depth - 2.0 * column_flange),
        _ => (column_depth - column_flange, column_depth - 2.0 * column_flange),
    };
    let d_z = sheet.property("d_z", "Depth between continuity plates", beam.d - 2.0 * beam.t_f, IN, cite);
    let w_z = sheet.property("w_z", "Width between the column's flanges", w_z, IN, cite);
    Zone {
        thickness: t_p,
        f_y: through.steel.f_y,
        beam_depth: beam.d,
        column_depth,
        beam_arm: beam.d - beam.t_f,
        column_arm,
        clear_depth: d_z,
        clear_width: w_z,
    }
}

/// The total thickness of the walls that lie in the plane of bending.
fn web_thickness<'s>(sheet: &'s Sheet, section: &Section<'s>, axis: Axis) -> Value<'s> {
    match (section.profile, axis) {
        (Profile::I { .. }, Axis::X) => section.t_w,
        (Profile::I { .. }, Axis::Y) => 2.0 * section.t_f,
        (Profile::Box { .. }, Axis::X) => 2.0 * section.t_w,
        (Profile::Box { .. }, Axis::Y) => 2.0 * section.t_f,
        _ => sheet.out_of_range("only an I or a box has a panel zone", IN),
    }
}

/// The sum of the moments that enter a joint between two beams, each of which has `beam_moment`.
pub fn from_both_sides<'s>(sheet: &'s Sheet, beam_moment: Value<'s>) -> Value<'s> {
    sheet.step("M_j", "Moments that enter the joint", 2.0 * beam_moment, KIP_IN, ARTICLE)
}

/// `m_j` is the sum of the moments that enter the joint.
pub fn check<'s>(sheet: &'s Sheet, zone: Zone<'s>, m_j: Value<'s>, factors: Factors<'s>) {
    let Zone { thickness: t_p, f_y, beam_depth: d_g, clear_depth: d_z, clear_width: w_z, .. } = zone;
    let v_u = sheet.step("V_up", "Shear in the panel zone", m_j / zone.column_arm, KIP, method("Statics"));
    let v_ne = 0.58 * f_y * d_g * t_p;
    let v_ne = sheet.step("V_np", "Expected shear strength of the panel zone", v_ne, KIP, sdssb("Eq. 7.2-1"));
    let v_r = factors.general * v_ne;
    let v_r = sheet.step("V_rp", "Design shear strength of the panel zone", v_r, KIP, sdssb("2.6.4"));
    sheet.check(SHEAR).at_most(v_u, v_r);

    let t_req = sheet.step("t_req", "Required thickness of the panel zone", (d_z + w_z) / 90.0, IN, sdssb("Eq. 7.2-2"));
    sheet.check(THICKNESS).at_most(t_req, t_p);
}
