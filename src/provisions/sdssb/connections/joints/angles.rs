//! Articles 7.2, 7.5 and 7.6: double angles.
//!
//! One line of bolts passes through the beam's web and both angles, and one line through each angle and the column.

use super::MemberEnd;
use crate::calc::unit::{IN, KIP};
use crate::calc::{Cite, Rule, Sheet, Value, method, min, sqrt};
use crate::documents::sdssb;
use crate::provisions::aashto::fasteners::{Ply, ShearOnBolt};
use crate::provisions::aashto::tension::{Block, BlockOutline};
use crate::provisions::readings;
use crate::provisions::sdssb::connections::bolts::{BOLT_SHEAR, Bolts, PryingPlate, ShearJoint};
use crate::provisions::sdssb::gussets::edges::{self, CombinedForces};
use crate::provisions::sdssb::gussets::plate::block_shear_strength;
use crate::provisions::sdssb::protected::acting;

const STATICS: Cite = method("Statics");
const INTERACTION: Rule = Rule::new("angle-interaction", "Angles in shear and tension", sdssb("7.5.7"));
const BLOCK_SHEAR: Rule = Rule::new("connection-block-shear", "Block shear", sdssb("7.5.3"));

/// A pair of angles and their bolts.
struct Angles<'a, 's> {
    bolts: Bolts<'a, 's>,
    /// The thickness of one angle.
    t: Value<'s>,
    /// The length of an angle, down the web.
    length: Value<'s>,
    /// From the first bolt of a line to the last.
    l_j: Value<'s>,
}

pub fn check<'s>(sheet: &'s Sheet, end: &MemberEnd<'_, 's>) {
    let angles = &angles(sheet, end);
    let resultant = sqrt(end.shear.squared() + end.tension.squared());
    let resultant = sheet.step("R_u", "Resultant of the shear and the tension", resultant, KIP, STATICS);

    sheet.heading("Bolts through the web");
    sheet.scoped("w", || check_web_bolts(sheet, end, angles, resultant));
    sheet.heading("Bolts through the column");
    sheet.scoped("s", || check_column_bolts(sheet, end, angles));

    sheet.heading("The angles and the web");
    check_interaction(sheet, end, angles);
    let on_angles = if acting(end.tension).is_some() { resultant } else { end.shear };
    sheet.scoped("a", || check_block_in_angles(sheet, end, angles, on_angles));
    sheet.scoped("b", || check_block_in_web(sheet, end, angles));
}

fn angles<'a, 's>(sheet: &'s Sheet, end: &MemberEnd<'a, 's>) -> Angles<'a, 's> {
    let bolts = Bolts::of(sheet, &end.row.bolts, end.factors);
    let t = sheet.input("t", "Thickness of an angle", &end.row.t);
    let l_j = sheet.step("L_j", "Length of a line of bolts", (bolts.rows - 1.0) * bolts.pitch, IN, method("Geometry"));
    let length = sheet.step("L_a", "Length of an angle", l_j + 2.0 * bolts.end_distance, IN, method("Geometry"));

    let fits = length.at_most(end.bar.section.d - 2.0 * end.bar.section.t_f);
    let cause = "the angles do not fit between the beam's flanges";
    let l_j = sheet.provided(fits, l_j, cause);
    let length = sheet.provided(fits, length, cause);
    Angles { bolts, t, length, l_j }
}

/// The bolts through the web are in double shear under the resultant force.
fn check_web_bolts<'s>(sheet: &'s Sheet, end: &MemberEnd<'_, 's>, angles: &Angles<'_, 's>, resultant: Value<'s>) {
    let Angles { bolts, t, l_j, .. } = *angles;
    let joint = ShearJoint {
        planes: 2.0,
        connecting_part: Ply { t: 2.0 * t, f_ue: end.plate_steel.f_ue },
        member: Ply { t: end.bar.section.t_w, f_ue: end.bar.steel.f_ue },
        spacing: Some(bolts.pitch),
        length: l_j,
    };
    let r_r = bolts.shear_strengths(sheet, joint).r_r;
    let r_ub = sheet.step("R_ub", "Force on one bolt", resultant / bolts.rows, KIP, STATICS);
    sheet.check(BOLT_SHEAR).of("through the web").at_most(r_ub, r_r);
}

/// The bolts through the column are in single shear, and take any tension with prying.
fn check_column_bolts<'s>(sheet: &'s Sheet, end: &MemberEnd<'_, 's>, angles: &Angles<'_, 's>) {
    let Angles { bolts, t, l_j, .. } = *angles;
    let v_ub = sheet.step("V_ub", "Shear on one bolt", end.shear / (2.0 * bolts.rows), KIP, STATICS);
    let joint = ShearJoint {
        planes: 1.0,
        connecting_part: Ply { t, f_ue: end.plate_steel.f_ue },
        member: end.support,
        spacing: Some(bolts.pitch),
        length: l_j,
    };
    let strengths = bolts.shear_strengths(sheet, joint);
    sheet.check(BOLT_SHEAR).of("through the column").at_most(v_ub, strengths.r_r);

    if let Some(tension) = acting(end.tension) {
        let p_ub = sheet.step("P_ub", "Tension on one bolt", tension / (2.0 * bolts.rows), KIP, STATICS);
        let tributary_width = min(bolts.pitch, bolts.end_distance + bolts.pitch / 2.0);
        let leg = PryingPlate { t, f_ye: end.plate_steel.f_ye, tributary_width, support_thickness: end.support.t };
        bolts.check_tension(sheet, end.row, p_ub, ShearOnBolt { force: v_ub, r_n: strengths.r_n }, leg);
    }
}

/// Eq. 7.5.7-1, on the section of both angles along a line of bolts.
fn check_interaction<'s>(sheet: &'s Sheet, end: &MemberEnd<'_, 's>, angles: &Angles<'_, 's>) {
    let Angles { bolts, t, length, .. } = *angles;
    sheet.rely_on(readings::NET_SHEAR);
    // No φ multiplies the yield term. φ is 1.0 under SDSSB, but 0.9 on the Handbook basis: see docs/limits.md.
    let yielding = end.plate_steel.f_ye * length;
    let fracture = end.factors.fracture * bolts.r_p * end.plate_steel.f_ue * (length - bolts.rows * bolts.hole);
    let p_ne = 2.0 * t * min(yielding, fracture);
    let p_ne = sheet.step("P_ne", "Tensile strength of both angles", p_ne, KIP, sdssb("7.5.3"));
    let v_ne = sheet.step("V_ne", "Shear strength of both angles", 0.58 * p_ne, KIP, sdssb("Eq. 7.5.6-1"));
    let forces = CombinedForces { p_ua: end.tension, p_ne, v_ua: end.shear, v_ne, flexure: None };
    sheet.check(INTERACTION).at_most(edges::interaction(sheet, forces), 1.0);
}

/// The block in each angle shears along the line of bolts, and tears out to the toe.
fn check_block_in_angles<'s>(sheet: &'s Sheet, end: &MemberEnd<'_, 's>, angles: &Angles<'_, 's>, force: Value<'s>) {
    let Angles { bolts, l_j, .. } = *angles;
    let t = 2.0 * angles.t;
    let outline = BlockOutline {
        gross_in_shear: t * (l_j + bolts.end_distance),
        holes_in_shear: Some(t * ((bolts.rows - 0.5) * bolts.hole)),
        net_in_tension: Some(t * (bolts.end_distance - bolts.hole / 2.0)),
    };
    let block = Block::on(sheet, outline);
    let p_rbs = block_shear_strength(sheet, block, end.plate_steel, bolts.r_p, end.factors);
    sheet.check(BLOCK_SHEAR).of("angles").at_most(force, p_rbs);
}

/// Under tension, the block in the web shears from the outer bolts to the beam's end, and tears between those bolts.
fn check_block_in_web<'s>(sheet: &'s Sheet, end: &MemberEnd<'_, 's>, angles: &Angles<'_, 's>) {
    let Angles { bolts, l_j, .. } = *angles;
    let t_w = end.bar.section.t_w;
    let outline = BlockOutline {
        gross_in_shear: t_w * (2.0 * bolts.end_distance),
        holes_in_shear: Some(t_w * bolts.hole),
        net_in_tension: Some(t_w * (l_j - (bolts.rows - 1.0) * bolts.hole)),
    };
    let block = Block::on(sheet, outline);
    let p_rbs = block_shear_strength(sheet, block, end.bar.steel, bolts.r_p, end.factors);
    sheet.check(BLOCK_SHEAR).of("web").at_most(end.tension, p_rbs);
}
