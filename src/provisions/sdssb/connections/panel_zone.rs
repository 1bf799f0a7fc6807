//! Article 7.2: the panel zone of a moment connection.

use crate::calc::unit::{IN, KIP, KIP_IN};
use crate::calc::{Cite, Rule, Sheet, Value, method};
use crate::catalog::{Axis, Profile};
use crate::documents::sdssb;
use crate::model::{Attached, ConnectionRow};
use crate::provisions::sdssb::design_basis::Factors;
use crate::provisions::{Bar, readings};

pub const ARTICLE: Cite = sdssb("7.2");
const SHEAR: Rule = Rule::new("panel-shear", "Panel zone in shear", ARTICLE);
const THICKNESS: Rule = Rule::new("panel-thickness", "Thickness of the panel zone", ARTICLE);

#[derive(Clone, Copy)]
pub struct Zone<'s> {
    pub thickness: Value<'s>,
    pub f_y: Value<'s>,
    pub beam_depth: Value<'s>,
    pub column_depth: Value<'s>,
    /// Between the forces in the flanges of each.
    pub beam_arm: Value<'s>,
    pub column_arm: Value<'s>,
    /// Its clear depth and width.
    pub sides: [Value<'s>; 2],
}

/// The column bends about `axis`.
pub fn zone<'s>(
    sheet: &'s Sheet,
    row: &ConnectionRow,
    [beam, column]: [&Bar<'s>; 2],
    axis: Axis,
    cite: Cite,
) -> Zone<'s> {
    sheet.rely_on(readings::PANEL_ZONE);
    let (girder, post) = (beam.section, column.section);
    let (through, about) = if *row.attached == Attached::Column { (beam, Axis::X) } else { (column, axis) };
    let webs = match (through.section.profile, about) {
        (Profile::I { .. }, Axis::X) => through.section.t_w,
        (Profile::I { .. }, Axis::Y) => 2.0 * through.section.t_f,
        (Profile::Box { .. }, _) => 2.0 * about.pick(through.section.t_w, through.section.t_f),
        _ => sheet.out_of_range("only an I or a box has a panel zone", IN),
    };
    let t_p = if row.doublers.is_given() { webs + sheet.input("t_d", "Doubler plates", &row.doublers) } else { webs };
    let t_p = sheet.step("t_p", "Thickness of the panel zone", t_p, IN, cite);
    let (depth, flange) = axis.pick((post.d, post.t_f), (post.b_f, post.t_w));
    // The flanges of an I that bends about y push along their whole width, which gives them a shorter arm.
    let weak = matches!(post.profile, Profile::I { .. }) && axis == Axis::Y;
    let arm = match post.profile {
        _ if weak => depth / 2.0,
        Profile::Round => 2.0 * (depth - flange) / sheet.pi(),
        _ => depth - flange,
    };
    let d_z = sheet.property("d_z", "Depth between continuity plates", girder.d - 2.0 * girder.t_f, IN, cite);
    let w_z = if weak { depth } else { depth - 2.0 * flange };
    Zone {
        thickness: t_p,
        f_y: through.steel.f_y,
        beam_depth: girder.d,
        column_depth: depth,
        beam_arm: girder.d - girder.t_f,
        column_arm: arm,
        sides: [d_z, sheet.property("w_z", "Width between the column's flanges", w_z, IN, cite)],
    }
}

/// The moments that enter a joint between two beams, each of which has this one.
pub fn from_both_sides<'s>(sheet: &'s Sheet, moment: Value<'s>) -> Value<'s> {
    sheet.step("M_j", "Moments that enter the joint", 2.0 * moment, KIP_IN, ARTICLE)
}

/// `moment` is the sum of the moments that enter the joint.
pub fn check<'s>(sheet: &'s Sheet, zone: Zone<'s>, moment: Value<'s>, factors: Factors<'s>) {
    let Zone { thickness: t_p, sides: [d_z, w_z], .. } = zone;
    let shear = sheet.step("V_up", "Shear in the panel zone", moment / zone.column_arm, KIP, method("Statics"));
    let v_ne =
        sheet.step("V_np", "Its expected strength", 0.58 * zone.f_y * zone.beam_depth * t_p, KIP, sdssb("Eq. 7.2-1"));
    sheet
        .check(SHEAR)
        .at_most(shear, sheet.step("V_rp", "Its design strength", factors.general * v_ne, KIP, sdssb("2.6.4")));
    sheet
        .check(THICKNESS)
        .at_most(sheet.step("t_req", "Thickness required", (d_z + w_z) / 90.0, IN, sdssb("Eq. 7.2-2")), t_p);
}
