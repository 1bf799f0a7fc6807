//! Articles 3.2.3 to 3.2.5: what an analysis must take for second-order effects, imperfections and stiffness.

use crate::calc::unit::{IN, IN2, KIP, KIP_IN2, NONE};
use crate::calc::{Sheet, Value, max};
use crate::catalog::{Axis, Profile, Section};
use crate::documents::sdssb;
use crate::model::{BraceRow, ColumnRow, Side};
use crate::provisions::Bar;

/// A member's length over its out-of-straightness.
pub const BOW: f64 = 1000.0;
/// A frame's height over its out-of-plumbness.
pub const LEAN: f64 = 500.0;

/// Eq. 3.2.3-1, if the row has its first-order results.
pub fn p_delta<'s>(sheet: &'s Sheet, row: &ColumnRow, p_dl: Value<'s>) {
    if row.drift.is_given() || row.m_1.is_given() {
        sheet.heading("Second-order effects");
        let drift = sheet.input("Delta_r1", "First-order drift", &row.drift);
        let negligible = (p_dl * drift).at_most(0.1 * sheet.input("M_1", "First-order end moment", &row.m_1));
        sheet.decide(negligible, "The analysis may ignore P-Δ", "The analysis must include P-Δ", sdssb("Eq. 3.2.3-1"));
    }
}

pub fn crookedness<'s>(sheet: &'s Sheet, length: Value<'s>) {
    sheet.step("delta_o", "Out-of-straightness for the pushover", length / BOW, IN, sdssb("3.2.4"));
}

pub fn lean<'s>(sheet: &'s Sheet, height: Value<'s>) {
    sheet.step("Delta_o", "Out-of-plumbness for the pushover", height / LEAN, IN, sdssb("3.2.4"));
}

pub fn specified_yield<'s>(sheet: &'s Sheet, bar: &Bar<'s>) -> Value<'s> {
    sheet.property("P_y", "Specified yield force", bar.steel.f_y * bar.section.a_g, KIP, sdssb("3.2.5"))
}

/// The axial force on a member that hinges, and the member's specified yield force.
#[derive(Clone, Copy)]
pub struct AxialLoad<'s> {
    pub p_u: Value<'s>,
    pub p_y: Value<'s>,
}

/// Eq. 3.2.5-1, for a member that hinges under an axial load.
pub fn flexural_stiffness<'s>(sheet: &'s Sheet, bar: &Bar<'s>, axis: Axis, load: AxialLoad<'s>) -> Value<'s> {
    let share = load.p_u / load.p_y;
    let cite = sdssb("Eq. 3.2.5-2");
    let alpha = sheet
        .cases("alpha_p", "Stiffness reduction factor", NONE)
        .when(share.at_most(0.5), 1.0, cite)
        .otherwise(4.0 * share * max(1.0 - share, 0.0), cite);
    let stiffness = 0.8 * alpha * bar.steel.e * bar.section.i(axis);
    sheet.step("EI_eff", "Effective stiffness for the analysis", stiffness, KIP_IN2, sdssb("Eq. 3.2.5-1"))
}

/// The area that gives a brace's axial stiffness. It is less than the gross area only for a single angle.
pub fn effective_area<'s>(sheet: &'s Sheet, section: &Section<'s>, row: &BraceRow, length: Value<'s>) -> Value<'s> {
    let Profile::Angle { .. } = section.profile else { return section.a_g };
    // The angle bends about the axis parallel to its connected leg.
    let i_l = match row.member.connected_side.needed() {
        _ if section.has_equal_sides() => section.i_y,
        Ok(Side::Long) => section.i_y,
        Ok(Side::Short) => section.i_x,
        Err(gap) => sheet.unknown(gap, NONE) * section.i_y,
    };
    let l_g = sheet.input("L_g", "Length of gusset beyond the angle", &row.gusset_length);
    let i_g = sheet.input("I_g", "Moment of inertia of the gusset", &row.gusset_inertia);
    let gamma = 1.0 / (i_g * length / (2.0 * i_l * l_g) + 1.0);
    let gamma = sheet.step("gamma", "Share of the eccentric moment", gamma, NONE, sdssb("Eq. 3.2.5-4"));
    sheet.step("A_L_eff", "Effective area for stiffness", section.a_g / (1.0 + 0.8 * gamma), IN2, sdssb("Eq. 3.2.5-3"))
}
