//! Articles 7.2 and 7.6: an end plate, with a row of bolts on each side of each flange.

use super::MemberEnd;
use crate::calc::unit::{IN, KIP};
use crate::calc::{Sheet, Value, method, min};
use crate::catalog::{Axis, Profile};
use crate::provisions::aashto::fasteners::{Ply, ShearOnBolt};
use crate::provisions::sdssb::connections::bolts::{BOLT_SHEAR, Bolts, PryingPlate, ShearJoint};

/// `m_u` is the moment at the face of the joint.
pub fn check<'s>(sheet: &'s Sheet, end: &MemberEnd<'_, 's>, m_u: Value<'s>) {
    let section = &end.bar.section;
    let bolts = Bolts::of(sheet, &end.row.bolts, end.factors);
    let t = sheet.input("t", "Thickness of the end plate", &end.row.t);
    let mut n = bolts.count(sheet, 4.0 * bolts.lines);
    let mut tributary_width = 2.0 * bolts.end_distance;
    if !bolts.is_single_line() {
        let room = min(end.axis.pick(section.b_f, section.d), end.support_width - 2.0 * bolts.end_distance);
        let fits = ((bolts.lines - 1.0) * bolts.gage).at_most(room);
        n = sheet.provided(fits, n, "the lines of bolts do not fit across the flanges");
        tributary_width = min(bolts.gage, bolts.end_distance + bolts.gage / 2.0);
    }

    // The moment is a couple between the flanges, and half of the bolts hold the flange that is in tension.
    let arm = match (section.profile, end.axis) {
        (_, Axis::X) => section.d - section.t_f,
        (Profile::I { .. }, Axis::Y) => {
            sheet.out_of_range("an end plate is worked only for an I that bends about x", IN)
        }
        (_, Axis::Y) => section.b_f - section.t_w,
    };
    let p_ub = sheet.step("P_ub", "Tension on one bolt", (2.0 * m_u / arm + end.tension) / n, KIP, method("Statics"));
    let v_ub = sheet.step("V_ub", "Shear on one bolt", end.shear / n, KIP, method("Statics"));

    let end_plate = Ply { t, f_ue: end.plate_steel.f_ue };
    let joint = ShearJoint { planes: 1.0, connecting_part: end_plate, member: end.support, spacing: None, length: arm };
    let strengths = bolts.shear_strengths(sheet, joint);
    sheet.check(BOLT_SHEAR).of("through the end plate").at_most(v_ub, strengths.r_r);

    let plate = PryingPlate { t, f_ye: end.plate_steel.f_ye, tributary_width, support_thickness: end.support.t };
    bolts.check_tension(sheet, end.row, p_ub, ShearOnBolt { force: v_ub, r_n: strengths.r_n }, plate);
}
