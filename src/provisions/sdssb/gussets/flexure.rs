//! Articles 7.3, 7.5.5 and 7.5.8: the connection under the moment at which the brace hinges.

use super::Connection;
use super::fasteners::{self, Group};
use super::plate::Whitmore;
use crate::calc::unit::{IN, IN3, KIP, KIP_IN, NONE};
use crate::calc::{Rule, Sheet, Value, least};
use crate::catalog::Axis;
use crate::documents::sdssb;
use crate::provisions::{basis, questions, readings};

const CLEARANCE: Rule = Rule::new("gusset-clearance", "Room for the plate to fold", sdssb("7.3"));
const FLEXURE: Rule = Rule::new("gusset-flexure", "Plate in flexure", sdssb("7.5.5"));
const FASTENERS: Rule = Rule::new("fastener-flexure", "Fasteners in flexure", sdssb("5.2.2.3"));
const OUT_OF_PLANE: Rule = Rule::new("gusset-out-of-plane", "Flexure out of plane", sdssb("7.5.8"));

/// The strengths of one plate and its fasteners, which have been worked already.
#[derive(Clone, Copy)]
pub struct Strengths<'s> {
    pub whitmore: Whitmore<'s>,
    pub tension: Value<'s>,
    pub compression: Value<'s>,
    pub fasteners: Group<'s>,
}

/// `m_o` is the brace's moment about `hinge`, if it has any. A single angle has no such axis, and bends out of plane.
pub fn check<'s>(
    sheet: &'s Sheet,
    connection: &Connection<'_, 's>,
    strengths: Strengths<'s>,
    m_o: Option<Value<'s>>,
    hinge: Option<Axis>,
) {
    let Connection { row, t, attachment, .. } = *connection;
    let clearance = sheet.input("c_f", "Clearance to the fold line", &row.clearance);
    let needed = sheet.step("c_min", "Clearance required", 2.0 * t, IN, sdssb("7.3"));
    if !basis::is_handbook(sheet) {
        sheet.check(CLEARANCE).without_ratio().at_most(needed, clearance);
    }

    let two_plates = *row.plates == 2.0;
    if two_plates {
        sheet.ask(questions::OUT_OF_PLANE_SHEAR);
    }
    let Some(m_o) = m_o else { return };
    // Either of these leaves it open which way the brace bends.
    if let Some(unknown) = [m_o, attachment.width].into_iter().find(|value| value.known().is_none()) {
        sheet.check(FLEXURE).blocked_by(unknown);
    } else if hinge.is_some_and(|axis| axis != attachment.axis) {
        sheet.note("The brace bends in the plane of the plate.");
        let moment = if two_plates { m_o / 2.0 } else { m_o };
        in_plane(
            sheet,
            connection,
            strengths,
            sheet.step("M_u", "Moment on one plate", moment, KIP_IN, sdssb("5.2.2.3")),
        );
    } else if two_plates {
        sheet.note("The brace bends out of the plane of the plates, which take its moment as a couple.");
        let couple = sheet.step("P_m", "Force on each plate", m_o / attachment.depth, KIP, sdssb("7.5.8"));
        let weakest = least(strengths.tension, [strengths.compression, strengths.fasteners.strength]);
        sheet
            .check(OUT_OF_PLANE)
            .at_most(couple, sheet.step("P_rm", "Least strength of plate and fasteners", weakest, KIP, sdssb("7.5.8")));
    } else if !connection.is_ductile {
        weak_axis(sheet, connection, strengths.whitmore, m_o);
    } else {
        let folds = needed.at_most(clearance);
        match folds.holds() {
            Some(true) => sheet
                .check(OUT_OF_PLANE)
                .not_applicable("The brace buckles out of plane, and the plate is free to fold (7.3)."),
            Some(false) => weak_axis(sheet, connection, strengths.whitmore, m_o),
            None => sheet.check(OUT_OF_PLANE).blocked_by(folds.unknown(NONE)),
        }
    }
}

/// 6.3.4.2(1): the shear that goes with hinges at the ends and middle of a brace that buckles over `length`.
pub fn shear<'s>(
    sheet: &'s Sheet,
    connection: &Connection<'_, 's>,
    strengths: Strengths<'s>,
    [m_o, length]: [Value<'s>; 2],
) {
    const SHEAR: Rule = Rule::new("brace-shear", "Connection in shear", sdssb("6.3.4.2"));
    sheet.rely_on(readings::BRACE_SHEAR);
    let shear = sheet.step("V_o", "Overstrength shear of the brace", 4.0 * m_o / length, KIP, SHEAR.cite);
    let strength = least(0.58 * strengths.tension, [strengths.fasteners.strength]);
    let strength = if *connection.row.plates == 2.0 { 2.0 * strength } else { strength };
    sheet
        .check(SHEAR)
        .at_most(shear, sheet.step("V_rs", "Least strength of plate and fasteners", strength, KIP, sdssb("7.5.6")));
}

fn design_moment<'s>(sheet: &'s Sheet, connection: &Connection<'_, 's>, z: Value<'s>) -> Value<'s> {
    let z = sheet.step("Z", "Plastic modulus of the effective width", z, IN3, sdssb("7.5.1"));
    let strength = connection.factors.general * z * connection.steel.f_ye;
    sheet.step("M_r", "Design flexural strength", strength, KIP_IN, sdssb("Eq. 7.5.5-1"))
}

fn in_plane<'s>(sheet: &'s Sheet, connection: &Connection<'_, 's>, strengths: Strengths<'s>, m_u: Value<'s>) {
    let z = connection.t * strengths.whitmore.width.squared() / 4.0;
    sheet.check(FLEXURE).at_most(m_u, design_moment(sheet, connection, z));
    let force = fasteners::twisted(sheet, connection, strengths.fasteners, m_u);
    sheet.check(FASTENERS).at_most(force, strengths.fasteners.weakest);
}

fn weak_axis<'s>(sheet: &'s Sheet, connection: &Connection<'_, 's>, whitmore: Whitmore<'s>, m_o: Value<'s>) {
    sheet.note("The brace bends out of plane and the plate is not free to fold, so the plate must resist its moment.");
    let z = whitmore.width * connection.t.squared() / 4.0;
    sheet.check(OUT_OF_PLANE).at_most(m_o, design_moment(sheet, connection, z));
}
