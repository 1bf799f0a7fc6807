//! Articles 4.6 and 4.7: the bracing beside a plastic hinge, and at a beam-to-column connection.

use super::{protected, slenderness};
use crate::calc::unit::{IN, KIP, KIP_IN, KIP_IN_PER_RAD, KIP_PER_IN, NONE};
use crate::calc::{Cite, Rule, Sheet, Value, max, min};
use crate::catalog::{Axis, Profile, Section};
use crate::documents::sdssb;
use crate::model::{Base, BeamRow, BracingType, ColumnRow, HingeBracing, LinkRow, Number};
use crate::provisions::{Bar, questions, readings};

const ARTICLE: Cite = sdssb("4.6");
const PROVIDED: Rule = Rule::new("hinge-bracing", "Bracing beside the hinges", ARTICLE);
const STRENGTH: Rule = Rule::new("hinge-brace-strength", "Strength of the hinge bracing", ARTICLE);
const STIFFNESS: Rule = Rule::new("hinge-brace-stiffness", "Stiffness of the hinge bracing", ARTICLE);
const JOINT: Rule = Rule::new("joint-bracing", "Bracing of the column at the joint", sdssb("4.7.1"));

/// A member that hinges about `axis`.
#[derive(Clone, Copy)]
pub struct Hinged<'s> {
    pub axis: Axis,
    pub length: Value<'s>,
    pub l_b: Value<'s>,
    pub c_b: Value<'s>,
}

/// The engineer must stand behind a gradient factor of more than 1.
fn stated_gradient<'s>(sheet: &'s Sheet, given: &Number) -> Value<'s> {
    let c_b = protected::moment_gradient(sheet, given);
    sheet.ask_if(questions::MOMENT_GRADIENT, "More than for a uniform moment", [c_b.above(1.0)]);
    c_b
}

/// 4.6 gives the gradient factor of a column that is unbraced over its whole height.
pub fn column_gradient<'s>(sheet: &'s Sheet, row: &ColumnRow, [l_b, clear_height]: [Value<'s>; 2]) -> Value<'s> {
    let whole = l_b.at_least(0.99 * clear_height).holds() == Some(true);
    if row.strength.cb.is_given() || !row.hinge.base.is_given() || !whole {
        return stated_gradient(sheet, &row.strength.cb);
    }
    let (label, c_b) = if row.hinge.base.value == Some(Base::Pinned) {
        ("Gradient factor, one end pinned", 1.75)
    } else {
        ("Gradient factor, double curvature", 2.3)
    };
    sheet.lookup("C_b", label, c_b, NONE, ARTICLE)
}

/// The slenderness and bracing of a link of length `e`, which is its unbraced length unless its row gives one.
pub fn of_link<'s>(sheet: &'s Sheet, bar: &Bar<'s>, row: &LinkRow, e: Value<'s>) {
    let l_b = if row.l_b.is_given() { sheet.input("L_b", "Unbraced length", &row.l_b) } else { e };
    let length = if row.l_b.is_given() { max(l_b, e) } else { l_b };
    slenderness::ductile_flexural(sheet, bar, length);
    sheet.ask_if(questions::SHORTENED_LENGTH, "Shorter than the link", [l_b.below(0.99 * e)]);
    let c_b = stated_gradient(sheet, &row.cb);
    sheet.ask_if(questions::LINK_BRACED_LENGTH, "Longer than the link", [l_b.above(1.01 * e)]);
    at_hinges(sheet, bar, &row.bracing, Hinged { axis: Axis::X, length, l_b, c_b });
}

pub fn at_hinges<'s>(sheet: &'s Sheet, bar: &Bar<'s>, row: &HingeBracing, hinged: Hinged<'s>) {
    let (Section { d, b_f, t_f, t_w, i_x, i_y, .. }, steel) = (bar.section, bar.steel);
    let kind = match row.kind.needed() {
        Ok(BracingType::None) => return sheet.check(PROVIDED).finds(false, "The hinges are not braced."),
        Ok(kind) => kind,
        Err(gap) => return sheet.check(PROVIDED).lacks(gap),
    };
    let lateral = kind == BracingType::Lateral;
    sheet
        .check(PROVIDED)
        .finds(true, if lateral { "Both flanges are braced." } else { "The section is braced against twist." });
    // The walls of a box change places with the axis, but the flanges of an I do not.
    let turned = hinged.axis == Axis::Y && matches!(bar.section.profile, Profile::Box { .. });
    let (h_o, t_w) = if turned { (b_f - t_w, t_f) } else { (d - t_f, t_w) };
    let h_o = sheet.property("h_o", "Distance between flange centroids", h_o, IN, ARTICLE);
    let moment = steel.f_ye * bar.section.z(hinged.axis);
    if lateral {
        let force = sheet.step("P_br", "Force at each flange", 0.06 * moment / h_o, KIP, sdssb("Eq. 4.6-1"));
        sheet.check(STRENGTH).at_most(force, sheet.input("P_rb", "Strength of the bracing", &row.strength));
        let needed = 10.0 * moment / (hinged.l_b * h_o);
        let needed = sheet.step("beta_br", "Stiffness required", needed, KIP_PER_IN, sdssb("Eq. 4.6-2"));
        return sheet
            .check(STIFFNESS)
            .at_most(needed, sheet.input("beta_b", "Stiffness of the bracing", &row.stiffness));
    }
    let torque = sheet.step("M_Tb", "Moment on the bracing", 0.06 * moment, KIP_IN, sdssb("Eq. 4.6-3"));
    sheet.check(STRENGTH).at_most(torque, sheet.input("M_rb", "Strength of the bracing", &row.moment));
    sheet.rely_on(readings::WEB_DISTORTION);
    sheet.rely_on(readings::BRACED_POINTS);
    let n = min(sheet.input("n_g", "Braced points", &row.points), max(hinged.length / hinged.l_b, 1.0));
    let n = sheet.step("n", "Those that count", n, NONE, ARTICLE);
    let weak = if i_x.below(i_y).holds() == Some(true) { min(i_x, i_y) } else { i_y };
    let whole = 2.4 * hinged.length * moment.squared() / (n * steel.e * weak * hinged.c_b.squared());
    let whole = sheet.step("beta_T", "Stiffness of the whole system", whole, KIP_IN_PER_RAD, sdssb("Eq. 4.6-5"));
    let b_s = sheet.input("b_sb", "Width of the stiffeners there", &row.stiffener_width);
    let mut web = 1.5 * h_o * t_w.pow(3.0) / 12.0;
    if b_s.known() != Some(0.0) {
        web = web + sheet.input("t_sb", "Their thickness", &row.stiffener_thickness) * b_s.pow(3.0) / 12.0;
    }
    let web =
        sheet.step("beta_sec", "Stiffness of the web", 3.3 * steel.e / h_o * web, KIP_IN_PER_RAD, sdssb("Eq. 4.6-6"));
    let needed = sheet
        .cases("beta_Tb", "Stiffness required", KIP_IN_PER_RAD)
        .when(whole.below(web), whole / (1.0 - whole / web), sdssb("Eq. 4.6-4"))
        .out_of_range("the web is too flexible for any torsional brace to hold the section, and needs stiffeners");
    sheet.check(STIFFNESS).at_most(needed, sheet.input("beta_b", "Stiffness of the bracing", &row.twist));
}

/// 4.7, on the sheet of the beam, whose flange has this area.
pub fn at_joint<'s>(sheet: &'s Sheet, row: &BeamRow, f_y: Value<'s>, flange: Value<'s>) {
    match row.column_braced.needed() {
        Ok(true) => {
            let force = sheet.step("P_bc", "Force at each flange of the column", 0.02 * f_y * flange, KIP, JOINT.cite);
            sheet
                .check(JOINT)
                .at_most(force, sheet.input("P_rbc", "Strength of that bracing", &row.column_brace_strength));
        }
        Ok(false) => sheet.ask(questions::UNBRACED_JOINT),
        Err(gap) => sheet.check(JOINT).lacks(gap),
    }
}
