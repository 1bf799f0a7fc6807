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
    let limit = sheet.step("KL_r_max", "Limit for a protected column", 3.54 * sqrt(steel.e / steel.f_y), NONE, TABLE);
    sheet.check(COLUMN).at_most(slenderness, limit);
}

pub fn ductile_column<'s>(sheet: &'s Sheet, Steel { e, f_y, .. }: Steel<'s>, slenderness: Value<'s>) {
    let limit = sheet.step("KL_r_max", "Limit for a ductile column", 2.36 * sqrt(e / f_y), NONE, TABLE);
    sheet.check(COLUMN).at_most(slenderness, limit);
}

pub fn protected_flexural<'s>(sheet: &'s Sheet, bar: &Bar<'s>, l_b: Value<'s>) {
    flexural(sheet, bar, l_b, (0.17, "Limit for a protected member"));
}

pub fn ductile_flexural<'s>(sheet: &'s Sheet, bar: &Bar<'s>, l_b: Value<'s>) {
    flexural(sheet, bar, l_b, (0.086, "Limit for a ductile member"));
}

fn flexural<'s>(sheet: &'s Sheet, bar: &Bar<'s>, l_b: Value<'s>, (coefficient, label): (f64, &'static str)) {
    let Section { r_x, r_y, profile, .. } = bar.section;
    let minor = match profile {
        Profile::Angle { r_z, .. } => r_z,
        _ if r_x.below(r_y).holds() == Some(true) => min(r_x, r_y),
        _ => r_y,
    };
    let slenderness = sheet.step("lambda_b", "Slenderness between lateral supports", l_b / minor, NONE, sdssb("4.3"));
    let limit = coefficient * (bar.steel.e / bar.steel.f_y);
    let limit = sheet.step("lambda_b_max", label, limit, NONE, TABLE);
    sheet.check(FLEXURAL).at_most(slenderness, limit);
}
