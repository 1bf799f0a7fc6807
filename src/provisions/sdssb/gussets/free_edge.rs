//! Article 7.5.2: the unsupported edge of a gusset, and its stiffener.

use super::Connection;
use crate::calc::unit::{IN, IN4, KSI, NONE};
use crate::calc::{Cite, Rule, Sheet, Value, max, min, sqrt};
use crate::documents::sdssb;
use crate::provisions::{Steel, readings};

const ARTICLE: Cite = sdssb("7.5.2");
const EDGE: Rule = Rule::new("free-edge", "Length of the free edge", ARTICLE);
const STRESS: Rule = Rule::new("free-edge-stress", "Compression beside a long free edge", ARTICLE);
const SLENDERNESS: Rule = Rule::new("stiffener-slenderness", "Slenderness of the edge stiffener", ARTICLE);
const INERTIA: Rule = Rule::new("stiffener-inertia", "Stiffness of the edge stiffener", ARTICLE);

/// `area` is that of the Whitmore section.
pub fn check<'s>(sheet: &'s Sheet, connection: &Connection<'_, 's>, area: Value<'s>) {
    let (given, Steel { e, f_y, .. }) = (&connection.row.free_edge, connection.steel);
    let l_g = sheet.input("L_g", "Length of the free edge", &given.length);
    if given.stiffener_width.is_given() || given.stiffener_thickness.is_given() {
        return stiffener(sheet, connection, l_g);
    }
    let ratio = sheet.step("lambda_g", "Slenderness of the edge", l_g / connection.t, NONE, ARTICLE);
    sheet
        .check(EDGE)
        .at_most(ratio, sheet.step("lambda_g_max", "Limit", 2.06 * sqrt(e / f_y), NONE, sdssb("Eq. 7.5.2-1")));
    let long = ratio.above(1.6 * sqrt(e / f_y));
    match sheet.decide(long, "The stress is limited", "The stress is not limited", ARTICLE) {
        Some(true) => {
            let stress = sheet.step("f_c", "Compressive stress", connection.compression / area, KSI, ARTICLE);
            sheet
                .check(STRESS)
                .at_most(stress, sheet.step("f_max", "Limit without a stiffener", 0.8 * f_y, KSI, ARTICLE));
        }
        Some(false) => {}
        None => sheet.check(STRESS).blocked_by(long.unknown(NONE)),
    }
}

fn stiffener<'s>(sheet: &'s Sheet, connection: &Connection<'_, 's>, l_g: Value<'s>) {
    let (given, t) = (&connection.row.free_edge, connection.t);
    sheet.rely_on(readings::STIFFENED_EDGE);
    sheet.rely_on(readings::STIFFENER);
    sheet.check(EDGE).not_applicable("The edge is stiffened.");
    let b_s = sheet.input("b_st", "Width of the stiffener", &given.stiffener_width);
    let t_s = sheet.input("t_st", "Thickness of the stiffener", &given.stiffener_thickness);
    let i_s = sheet.step("I_s", "Its moment of inertia", t_s * b_s.pow(3.0) / 12.0, IN4, ARTICLE);
    let (l, r) = if given.stiffener_fasteners.is_given() {
        let spacing = sheet.input("s_st", "Spacing of its fasteners", &given.stiffener_fasteners);
        (
            spacing,
            sheet.step("r_s", "Its least radius of gyration", min(b_s, t_s) / sqrt(sheet.number(12.0)), IN, ARTICLE),
        )
    } else {
        let radius = sqrt((i_s + 10.0 * t.pow(4.0) / 12.0) / (b_s * t_s + 10.0 * t.squared()));
        (l_g, sheet.step("r_s", "Radius of gyration with 10t of plate", radius, IN, ARTICLE))
    };
    sheet
        .check(SLENDERNESS)
        .at_most(sheet.step("lambda_s", "Slenderness of the stiffener", l / r, NONE, ARTICLE), 40.0);

    let (b, cite) =
        (sheet.input("b_g", "Width of plate behind the edge", &given.stiffened_width), sdssb("Eq. 7.5.2-2"));
    let needed = sheet
        .cases("I_req", "Moment of inertia required", IN4)
        .when((b / t).at_most(12.0), 9.2 * t.pow(4.0), cite)
        .otherwise(max(1.83 * t.pow(4.0) * sqrt((b / t).squared() - 144.0), 9.2 * t.pow(4.0)), cite);
    sheet.check(INERTIA).at_most(needed, i_s);
}
