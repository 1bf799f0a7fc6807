//! Article 7.5.2: the unsupported edge of a gusset, and its stiffener.

use super::Connection;
use super::plate::Whitmore;
use crate::calc::unit::{IN, IN4, KSI, NONE};
use crate::calc::{Cite, Rule, Sheet, Value, max, min, sqrt};
use crate::documents::sdssb;
use crate::provisions::{Steel, readings};

const ARTICLE: Cite = sdssb("7.5.2");
const EDGE: Rule = Rule::new("free-edge", "Length of the free edge", ARTICLE);
const STRESS: Rule = Rule::new("free-edge-stress", "Compression beside a long free edge", ARTICLE);
const SLENDERNESS: Rule = Rule::new("stiffener-slenderness", "Slenderness of the edge stiffener", ARTICLE);
const INERTIA: Rule = Rule::new("stiffener-inertia", "Stiffness of the edge stiffener", ARTICLE);

/// `c_u` is the compression on one plate.
pub fn check<'s>(sheet: &'s Sheet, connection: &Connection<'_, 's>, whitmore: Whitmore<'s>, c_u: Value<'s>) {
    let given = &connection.row.free_edge;
    let l_g = sheet.input("L_g", "Length of the free edge", &given.length);
    if given.stiffener_width.is_given() || given.stiffener_thickness.is_given() {
        return check_stiffener(sheet, connection, l_g);
    }
    let Steel { e, f_y, .. } = connection.steel;
    let slenderness = sheet.step("lambda_g", "Slenderness of the free edge", l_g / connection.t, NONE, ARTICLE);
    let limit = 2.06 * sqrt(e / f_y);
    let limit = sheet.step("lambda_g_max", "Limiting slenderness of a free edge", limit, NONE, sdssb("Eq. 7.5.2-1"));
    sheet.check(EDGE).at_most(slenderness, limit);

    let is_long = slenderness.above(1.6 * sqrt(e / f_y));
    match sheet.decide(is_long, "The plate's stress is limited", "The plate's stress is not limited", ARTICLE) {
        Some(true) => {
            let f_c = sheet.step("f_c", "Compressive stress in the plate", c_u / whitmore.area, KSI, ARTICLE);
            let f_max = sheet.step("f_max", "Limiting stress without a stiffener", 0.8 * f_y, KSI, ARTICLE);
            sheet.check(STRESS).at_most(f_c, f_max);
        }
        Some(false) => {}
        None => sheet.check(STRESS).blocked_by(is_long.unknown(NONE)),
    }
}

/// The slenderness and the moment of inertia of a stiffener along a free edge of length `l_g`.
fn check_stiffener<'s>(sheet: &'s Sheet, connection: &Connection<'_, 's>, l_g: Value<'s>) {
    let given = &connection.row.free_edge;
    let t = connection.t;
    sheet.rely_on(readings::STIFFENED_EDGE);
    sheet.rely_on(readings::STIFFENER);
    sheet.check(EDGE).not_applicable("The edge is stiffened.");
    let b_s = sheet.input("b_st", "Width of the stiffener", &given.stiffener_width);
    let t_s = sheet.input("t_st", "Thickness of the stiffener", &given.stiffener_thickness);
    let i_s = sheet.step("I_s", "Moment of inertia of the stiffener", t_s * b_s.pow(3.0) / 12.0, IN4, ARTICLE);

    let slenderness = if given.stiffener_fasteners.is_given() {
        // A bolted stiffener buckles by itself, between its fasteners.
        let spacing = sheet.input("s_st", "Spacing of the stiffener's fasteners", &given.stiffener_fasteners);
        let r_s = min(b_s, t_s) / sqrt(sheet.number(12.0));
        spacing / sheet.step("r_s", "Least radius of gyration of the stiffener", r_s, IN, ARTICLE)
    } else {
        // A welded stiffener buckles with a strip of the plate ten thicknesses wide.
        let r_s = sqrt((i_s + 10.0 * t.pow(4.0) / 12.0) / (b_s * t_s + 10.0 * t.squared()));
        l_g / sheet.step("r_s", "Radius of gyration of the stiffener with 10t of plate", r_s, IN, ARTICLE)
    };
    let slenderness = sheet.step("lambda_s", "Slenderness of the stiffener", slenderness, NONE, ARTICLE);
    sheet.check(SLENDERNESS).at_most(slenderness, 40.0);

    let b = sheet.input("b_g", "Width of plate behind the edge", &given.stiffened_width);
    let cite = sdssb("Eq. 7.5.2-2");
    let i_req = sheet
        .cases("I_req", "Required moment of inertia of the stiffener", IN4)
        .when((b / t).at_most(12.0), 9.2 * t.pow(4.0), cite)
        .otherwise(max(1.83 * t.pow(4.0) * sqrt((b / t).squared() - 144.0), 9.2 * t.pow(4.0)), cite);
    sheet.check(INERTIA).at_most(i_req, i_s);
}
