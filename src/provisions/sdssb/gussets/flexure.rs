//! Articles 7.3, 7.5.5 and 7.5.8: the connection under the moment at which the brace hinges.

use super::Connection;
use super::fasteners::{self, Group};
use super::plate::Whitmore;
use crate::calc::unit::{IN, IN3, KIP, KIP_IN, NONE};
use crate::calc::{Rule, Sheet, Value, least, min};
use crate::catalog::Axis;
use crate::documents::sdssb;
use crate::provisions::{basis, questions, readings};

const CLEARANCE: Rule = Rule::new("gusset-clearance", "Room for the plate to fold", sdssb("7.3"));
const FLEXURE: Rule = Rule::new("gusset-flexure", "Plate in flexure", sdssb("7.5.5"));
const FASTENERS: Rule = Rule::new("fastener-flexure", "Fasteners in flexure", sdssb("5.2.2.3"));
const OUT_OF_PLANE: Rule = Rule::new("gusset-out-of-plane", "Flexure out of plane", sdssb("7.5.8"));
const SHEAR: Rule = Rule::new("brace-shear", "Connection in shear", sdssb("6.3.4.2"));

/// The design strengths of one plate and its fasteners along the brace.
#[derive(Clone, Copy)]
pub struct AxialStrengths<'s> {
    pub whitmore: Whitmore<'s>,
    pub tension: Value<'s>,
    pub compression: Value<'s>,
    pub fasteners: Group<'s>,
}

/// The distance from the end of the brace to the line about which the plate folds.
#[derive(Clone, Copy)]
pub struct FoldClearance<'s> {
    provided: Value<'s>,
    required: Value<'s>,
}

/// 7.3: the brace stops two plate thicknesses short of the fold line.
pub fn check_clearance<'s>(sheet: &'s Sheet, clearance: FoldClearance<'s>) {
    sheet.check(CLEARANCE).without_ratio().at_most(clearance.required, clearance.provided);
}

/// `m_o` is any moment of the brace, about the axis `hinge`. A single angle has no such axis, and bends out of plane.
pub fn check<'s>(
    sheet: &'s Sheet,
    connection: &Connection<'_, 's>,
    strengths: AxialStrengths<'s>,
    m_o: Option<Value<'s>>,
    hinge: Option<Axis>,
) {
    let Connection { row, t, attachment, .. } = *connection;
    let clearance = FoldClearance {
        provided: sheet.input("c_f", "Clearance to the fold line", &row.clearance),
        required: sheet.step("c_min", "Required clearance to the fold line", 2.0 * t, IN, CLEARANCE.cite),
    };
    basis::of(sheet).check_fold_clearance(sheet, clearance);
    if connection.has_two_plates() {
        sheet.ask(questions::OUT_OF_PLANE_SHEAR);
    }

    let Some(m_o) = m_o else { return };
    // While the moment or the connected side of the brace is unknown, so is the way in which the brace bends.
    for needed in [m_o, attachment.width] {
        if needed.known().is_none() {
            return sheet.check(FLEXURE).blocked_by(needed);
        }
    }
    let bends_in_plane = hinge == Some(attachment.axis.other());
    if bends_in_plane {
        check_in_plane(sheet, connection, strengths, m_o);
    } else if connection.has_two_plates() {
        check_couple(sheet, connection, strengths, m_o);
    } else if connection.is_ductile {
        let is_free_to_fold = clearance.required.at_most(clearance.provided);
        match is_free_to_fold.holds() {
            Some(true) => sheet
                .check(OUT_OF_PLANE)
                .not_applicable("The brace buckles out of plane, and the plate is free to fold (7.3)."),
            Some(false) => check_weak_axis(sheet, connection, strengths.whitmore, m_o),
            None => sheet.check(OUT_OF_PLANE).blocked_by(is_free_to_fold.unknown(NONE)),
        }
    } else {
        check_weak_axis(sheet, connection, strengths.whitmore, m_o);
    }
}

/// 7.5.5: the plate and the fasteners, under a moment in the plane of the plate.
fn check_in_plane<'s>(
    sheet: &'s Sheet,
    connection: &Connection<'_, 's>,
    strengths: AxialStrengths<'s>,
    m_o: Value<'s>,
) {
    sheet.note("The brace bends in the plane of the plate.");
    let m_u = if connection.has_two_plates() { m_o / 2.0 } else { m_o };
    let m_u = sheet.step("M_u", "Moment on one plate", m_u, KIP_IN, sdssb("5.2.2.3"));
    let z = connection.t * strengths.whitmore.width.squared() / 4.0;
    sheet.check(FLEXURE).at_most(m_u, flexural_strength(sheet, connection, z));
    let force = fasteners::force_from_moment(sheet, connection, strengths.fasteners, m_u);
    sheet.check(FASTENERS).at_most(force, strengths.fasteners.weakest);
}

/// 7.5.8: two plates take a moment out of their plane as a couple.
fn check_couple<'s>(sheet: &'s Sheet, connection: &Connection<'_, 's>, strengths: AxialStrengths<'s>, m_o: Value<'s>) {
    sheet.note("The brace bends out of the plane of the plates, which take its moment as a couple.");
    let p_m = sheet.step(
        "P_m",
        "Force of the couple on each plate",
        m_o / connection.attachment.depth,
        KIP,
        OUT_OF_PLANE.cite,
    );
    let p_rm = least(strengths.tension, [strengths.compression, strengths.fasteners.strength]);
    let p_rm = sheet.step("P_rm", "Least axial strength of plate and fasteners", p_rm, KIP, OUT_OF_PLANE.cite);
    sheet.check(OUT_OF_PLANE).at_most(p_m, p_rm);
}

/// 7.5.8: one plate takes a moment out of its plane about its weak axis.
fn check_weak_axis<'s>(sheet: &'s Sheet, connection: &Connection<'_, 's>, whitmore: Whitmore<'s>, m_o: Value<'s>) {
    sheet.note("The brace bends out of plane and the plate is not free to fold, so the plate must resist the moment.");
    let z = whitmore.width * connection.t.squared() / 4.0;
    sheet.check(OUT_OF_PLANE).at_most(m_o, flexural_strength(sheet, connection, z));
}

/// Eq. 7.5.5-1 with the resistance factor, for an effective width whose plastic modulus is `z`.
fn flexural_strength<'s>(sheet: &'s Sheet, connection: &Connection<'_, 's>, z: Value<'s>) -> Value<'s> {
    let z = sheet.step("Z", "Plastic modulus of the effective width", z, IN3, sdssb("7.5.1"));
    let m_r = connection.factors.general * z * connection.steel.f_ye;
    sheet.step("M_r", "Design flexural strength of the plate", m_r, KIP_IN, sdssb("Eq. 7.5.5-1"))
}

/// 6.3.4.2(1): the shear that goes with hinges of moment `m_o` at the ends and the middle of a length `l_o` of brace.
pub fn check_shear<'s>(
    sheet: &'s Sheet,
    connection: &Connection<'_, 's>,
    strengths: AxialStrengths<'s>,
    m_o: Value<'s>,
    l_o: Value<'s>,
) {
    sheet.rely_on(readings::BRACE_SHEAR);
    let v_o = sheet.step("V_o", "Overstrength shear of the brace", 4.0 * m_o / l_o, KIP, SHEAR.cite);
    let one_plate = min(0.58 * strengths.tension, strengths.fasteners.strength);
    let v_rs = if connection.has_two_plates() { 2.0 * one_plate } else { one_plate };
    let v_rs = sheet.step("V_rs", "Least shear strength of plates and fasteners", v_rs, KIP, sdssb("7.5.6"));
    sheet.check(SHEAR).at_most(v_o, v_rs);
}
