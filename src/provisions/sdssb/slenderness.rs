//! Article 4.3: limits on the slenderness of members.

use crate::calc::unit::NONE;
use crate::calc::{Cite, Rule, Sheet, Value, min, sqrt};
use crate::catalog::{Profile, Section};
use crate::documents::sdssb;
use crate::provisions::{Bar, Steel};

const BRACE: Rule = Rule::new("brace-slenderness", "Slenderness", sdssb("4.3"));
const STRUT: Rule = Rule::new("strut-slenderness", "Slenderness as a strut", sdssb("4.3"));
const COLUMN: Rule = Rule::new("column-slenderness", "Slenderness", sdssb("4.3"));
const FLEXURAL: Rule = Rule::new("flexural-slenderness", "Slenderness in flexure", sdssb("4.3"));
const TABLE: Cite = sdssb("Table 4.3-1");

pub fn brace<'s>(sheet: &'s Sheet, slenderness: Value<'s>) {
    sheet.check(BRACE).at_most(slenderness, 200.0);
}

pub fn strut<'s>(sheet: &'s Sheet, slenderness: Value<'s>) {
    sheet.check(STRUT).at_most(slenderness, 200.0);
}

/// The modulus of elasticity and the specified yield strength of a column.
#[derive(Clone, Copy)]
pub struct ColumnSteel<'s> {
    pub e: Value<'s>,
    pub f_y: Value<'s>,
}

pub fn protected_column<'s>(sheet: &'s Sheet, steel: ColumnSteel<'s>, slenderness: Value<'s>) {
    let limit = sheet.step(
        "KL_r_max",
        "Slenderness limit of a protected column",
        3.54 * sqrt(steel.e / steel.f_y),
        NONE,
        TABLE,
    );
    sheet.check(COLUMN).at_most(slenderness, limit);
}

pub fn ductile_column<'s>(sheet: &'s Sheet, steel: Steel<'s>, slenderness: Value<'s>) {
    let limit =
        sheet.step("KL_r_max", "Slenderness limit of a ductile column", 2.36 * sqrt(steel.e / steel.f_y), NONE, TABLE);
    sheet.check(COLUMN).at_most(slenderness, limit);
}

/// `l_b` is the unbraced length in flexure.
pub fn protected_flexural<'s>(sheet: &'s Sheet, bar: &Bar<'s>, l_b: Value<'s>) {
    let slenderness = between_lateral_supports(sheet, &bar.section, l_b);
    let limit = 0.17 * (bar.steel.e / bar.steel.f_y);
    let limit = sheet.step("lambda_b_max", "Slenderness limit of a protected member", limit, NONE, TABLE);
    sheet.check(FLEXURAL).at_most(slenderness, limit);
}

/// `l_b` is the unbraced length in flexure.
pub fn ductile_flexural<'s>(sheet: &'s Sheet, bar: &Bar<'s>, l_b: Value<'s>) {
    let slenderness = between_lateral_supports(sheet, &bar.section, l_b);
    let limit = 0.086 * (bar.steel.e / bar.steel.f_y);
    let limit = sheet.step("lambda_b_max", "Slenderness limit of a ductile member", limit, NONE, TABLE);
    sheet.check(FLEXURAL).at_most(slenderness, limit);
}

/// The unbraced length over the radius of gyration about the minor axis.
fn between_lateral_supports<'s>(sheet: &'s Sheet, section: &Section<'s>, l_b: Value<'s>) -> Value<'s> {
    let r_minor = if let Profile::Angle { r_z, .. } = section.profile {
        r_z
    } else if section.r_x.below(section.r_y).holds() == Some(true) {
        min(section.r_x, section.r_y)
    } else {
        section.r_y
    };
    sheet.step("lambda_b", "Slenderness between lateral supports", l_b / r_minor, NONE, sdssb("4.3"))
}
