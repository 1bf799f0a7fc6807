//! Appendix D.2 and D.3, with 6.3.2: the stiffness of a support across the bridge.

use crate::calc::unit::{IN, IN2, IN3, IN4, KIP_PER_IN, NONE};
use crate::calc::{Cite, Sheet, Value, cos, method, tan};
use crate::documents::sdssb;
use crate::model::{Fixity, StiffenerJoint, Stiffeners, SupportRow};
use crate::provisions::statics::springs;

const COLUMN: Cite = sdssb("6.3.2");

/// The bearing stiffeners of one girder, with any web that acts with them, as a column that bends across the bridge.
#[derive(Clone, Copy)]
pub struct Stiffened<'s> {
    pub height: Value<'s>,
    pub area: Value<'s>,
    pub inertia: Value<'s>,
    pub z: Value<'s>,
    pub k_sg: Value<'s>,
    /// Its ends that are fixed.
    pub fixed_ends: Option<f64>,
}

pub fn girder<'s>(sheet: &'s Sheet, given: &Stiffeners, e: Value<'s>) -> Stiffened<'s> {
    let (b, t) = (
        sheet.input("b_s", "Width of a stiffener", &given.width),
        sheet.input("t_s", "Thickness of a stiffener", &given.thickness),
    );
    let (pairs, t_w) = (
        sheet.input("n_s", "Pairs of stiffeners", &given.pairs),
        sheet.input("t_w", "Thickness of the web", &given.web),
    );
    let whole = 2.0 * b + t_w;
    let mut parts =
        [2.0 * pairs * b * t, pairs * t * (whole.pow(3.0) - t_w.pow(3.0)) / 12.0, pairs * t * b * (b + t_w)];
    let strip = match given.joint.needed() {
        Ok(StiffenerJoint::Bolted) => None,
        Ok(StiffenerJoint::Welded) => {
            Some(sheet.property("L_w", "Web that acts with them", effective_web(sheet, given, t_w, t), IN, COLUMN))
        }
        Err(gap) => Some(sheet.unknown(gap, IN)),
    };
    if let Some(strip) = strip {
        parts =
            [parts[0] + strip * t_w, parts[1] + strip * t_w.pow(3.0) / 12.0, parts[2] + strip * t_w.squared() / 4.0];
    }
    let inertia = sheet.property("I_sg", "Moment of inertia of the effective column", parts[1], IN4, COLUMN);
    let height = sheet.input("h_sg", "Height of the stiffened girder", &given.depth);
    let fixed_ends = given.fixity.needed().map(|fixity| match fixity {
        Fixity::Both => (2.0, 12.0, "Fixity factor, both flanges held"),
        Fixity::One => (1.0, 3.0, "Fixity factor, one flange held"),
        Fixity::Neither => (0.0, 0.0, "Fixity factor, neither flange held"),
    });
    let alpha = match fixed_ends.clone() {
        Ok((_, factor, label)) => sheet.lookup("alpha_fix", label, factor, NONE, sdssb("D.3")),
        Err(gap) => sheet.unknown(gap, NONE),
    };
    Stiffened {
        height,
        inertia,
        area: sheet.property("A_sg", "Area of the effective column", parts[0], IN2, COLUMN),
        z: sheet.property("Z_sg", "Its plastic modulus", parts[2], IN3, method("Geometry")),
        k_sg: sheet.step(
            "K_sg",
            "Stiffness of one girder",
            alpha * e * inertia / height.pow(3.0),
            KIP_PER_IN,
            sdssb("Eq. D.3-2"),
        ),
        fixed_ends: fixed_ends.ok().map(|(ends, ..)| ends),
    }
}

/// The group of stiffeners, and nine web thicknesses on each side of it.
pub fn effective_web<'s>(sheet: &'s Sheet, given: &Stiffeners, t_w: Value<'s>, t_s: Value<'s>) -> Value<'s> {
    match given.pairs.value {
        Some(1.0) => 18.0 * t_w + t_s,
        _ => 18.0 * t_w + t_s + sheet.input("s_s", "Between the outer pairs", &given.spread),
    }
}

const BAY: &str = "Stiffness of one braced bay";

/// Eq. D.3-3, from the axial stiffness EA/L of each of its diagonals.
pub fn concentric<'s>(sheet: &'s Sheet, diagonals: usize, axial: Value<'s>, alpha: Value<'s>) -> Value<'s> {
    let stiffness = springs::lateral(if diagonals == 2 { 2.0 * axial } else { axial }, alpha);
    sheet.step("K_endf", BAY, stiffness, KIP_PER_IN, sdssb("Eq. D.3-3"))
}

/// Eq. D.3-4. The brace has its slope, length and area; the link its length, area, inertia and shear area.
pub fn eccentric<'s>(
    sheet: &'s Sheet,
    (modulus, spacing, girder): (Value<'s>, Value<'s>, Stiffened<'s>),
    [alpha, l_b, a_b]: [Value<'s>; 3],
    [e, a_l, i_l, a_s]: [Value<'s>; 4],
) -> Value<'s> {
    let (a, h) = (sheet.step("a", "Beam outside the link", (spacing - e) / 2.0, IN, method("Geometry")), girder.height);
    let flexibility = l_b / (2.0 * a_b * cos(alpha).squared())
        + a / (2.0 * a_l)
        + e.squared() * h.squared() / (12.0 * spacing * i_l)
        + 1.3 * e * h.squared() / (a * spacing * a_s)
        + h * tan(alpha).squared() / (2.0 * girder.area);
    sheet.step("K_endf", BAY, modulus / flexibility, KIP_PER_IN, sdssb("Eq. D.3-4"))
}

/// The term of Eq. D.3-1 for the braced bays of one line.
pub fn of_bays<'s>(sheet: &'s Sheet, count: Value<'s>, one_bay: Value<'s>) -> Value<'s> {
    sheet.step("K_f", "Of all the braced bays", count * one_bay, KIP_PER_IN, sdssb("Eq. D.3-1"))
}

/// The springs of a support, in series.
#[derive(Clone, Copy)]
pub struct Series<'s> {
    pub k_sup: Value<'s>,
    pub k_bear: Value<'s>,
    pub k_sub: Value<'s>,
    pub k_trans: Value<'s>,
}

/// `frames` is the stiffness of all the braced bays of one line, and `girders` that of all its girders.
pub fn series<'s>(
    sheet: &'s Sheet,
    row: &SupportRow,
    lines: Value<'s>,
    [frames, girders]: [Value<'s>; 2],
    h_sup: Value<'s>,
) -> Series<'s> {
    let given = &row.springs;
    let k_sup = sheet.step(
        "K_sup",
        "Stiffness of the superstructure",
        lines * (frames + girders),
        KIP_PER_IN,
        sdssb("Eq. D.3-1"),
    );
    let h_bear = sheet.input("h_bear", "Height of the bearings", &given.bearing_height);
    let h_sub = sheet.input("h_sub", "Height of the substructure", &given.substructure_height);
    let for_bearings =
        sheet.step("alpha_bear", "Factor for the bearings", 1.0 + h_sup / (h_bear + h_sub), NONE, sdssb("Eq. D.2-2"));
    let for_sub = sheet.step(
        "alpha_sub",
        "Factor for the substructure",
        (1.0 + h_bear / h_sub) * for_bearings,
        NONE,
        sdssb("Eq. D.2-3"),
    );
    let k_bear = sheet.input("K_bear", "Stiffness of the bearings", &given.bearings);
    let k_sub = sheet.input("K_sub", "Stiffness of the substructure", &given.substructure);
    let k_trans = 1.0 / (1.0 / k_sup + for_bearings / k_bear + for_sub / k_sub);
    Series {
        k_sup,
        k_bear,
        k_sub,
        k_trans: sheet.step("K_trans", "Stiffness of the support", k_trans, KIP_PER_IN, sdssb("Eq. D.2-1")),
    }
}
