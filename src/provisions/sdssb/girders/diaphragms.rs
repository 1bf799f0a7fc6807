//! Article 6.6: concrete end diaphragms at abutments.

use crate::calc::unit::{IN, KIP, KIP_IN};
use crate::calc::{Cite, Rule, Sheet, Value, method, min};
use crate::documents::sdssb;
use crate::model::{DiaphragmRow, SupportRow};
use crate::provisions::aashto::concrete;
use crate::provisions::sdc::concrete::{passive_pressure, reinforcement};
use crate::provisions::sdssb::design_basis;
use crate::provisions::{questions, readings};

const ARTICLE: Cite = sdssb("6.6");
const CONTINUOUS: Rule = Rule::new("diaphragm-continuity", "Continuous with the deck", ARTICLE);
const BARS: Rule = Rule::new("diaphragm-bars", "Bars behind and through the girders", ARTICLE);
const FLEXURE: Rule = Rule::new("diaphragm-flexure", "Flexure between girders", ARTICLE);
const SHEAR: Rule = Rule::new("diaphragm-shear", "Shear", ARTICLE);
const PUNCHING: Rule = Rule::new("diaphragm-punching", "Studs against punching", ARTICLE);

/// `across` is the force on the support across the bridge.
pub fn check<'s>(sheet: &'s Sheet, (row, support): (&DiaphragmRow, &SupportRow), across: Value<'s>) {
    sheet.heading("Details");
    sheet.check(CONTINUOUS).requires(row.continuous.needed(), "It is.", "It is not.");
    let layers = [
        sheet.input("A_sb", "Bars behind the girders", &row.behind),
        sheet.input("A_sf", "Bars through the webs", &row.through),
    ];
    let a_s = sheet.step("A_s", "The lighter layer", min(layers[0], layers[1]), crate::calc::unit::IN2, ARTICLE);
    match a_s.above(0.0).holds() {
        Some(both) => sheet.check(BARS).requires(Ok(both), "Both layers are there.", "One layer is absent."),
        None => sheet.check(BARS).blocked_by(a_s),
    }
    let clearance = sheet.input("c", "Clearance to the bottom flanges", &row.clearance);
    sheet.export(clearance, IN);
    sheet.ask_about(questions::DIAPHRAGM_DESIGN, clearance);

    sheet.heading("Pressure of the soil");
    sheet.rely_on(readings::DIAPHRAGM_SPAN);
    let (height, spacing) = (
        sheet.input("h", "Height of the diaphragm", &row.height),
        sheet.input("S", "Spacing of girders", &support.spacing),
    );
    let force = sheet.step("P_u", "On one bay", passive_pressure(sheet, height) * height * spacing, KIP, ARTICLE);
    let (stud, f_ye) = (concrete::stud(sheet, &row.stud), reinforcement(sheet));
    let studs = design_basis::connector_factor(sheet) * sheet.input("n", "Studs on the web", &row.studs) * stud.q_n;
    let reaction = sheet.step("R_u", "On an inner girder", 1.25 * force, KIP, method("Statics"));
    sheet
        .check(PUNCHING)
        .at_most(reaction, sheet.step("P_r", "Design strength of the studs", studs, KIP, sdssb("2.6.4")));
    let (d, t) =
        (sheet.input("d", "Effective depth", &row.effective_depth), sheet.input("t", "Thickness", &row.thickness));
    let d = sheet.provided(d.below(t), d, "the effective depth is no less than the thickness");
    let moment = sheet.step("M_u", "Moment between girders", force * spacing / 8.0, KIP_IN, method("Statics"));
    sheet.check(FLEXURE).at_most(moment, concrete::flexure(sheet, a_s * f_ye, [height, d], stud.f_c));
    let ties = row.tie_area.is_given().then(|| {
        sheet.input("A_v", "Area of a set of ties", &row.tie_area) * f_ye
            / sheet.input("s", "Their spacing", &row.tie_spacing)
    });
    sheet.scoped("L", || {
        let shear = sheet.step("V_u", "Shear beside a girder", 0.625 * force, KIP, method("Statics"));
        sheet
            .check(SHEAR)
            .of("from the soil")
            .at_most(shear, concrete::shear(sheet, [height, 0.9 * d], stud.f_c, ties));
    });

    sheet.heading("Force across the bridge");
    let length = (sheet.input("n_g", "Girders", &support.girders) - 1.0) * spacing;
    let length = sheet.step("L", "Length between the outer girders", length, IN, method("Geometry"));
    sheet.scoped("T", || {
        sheet.check(SHEAR).of("in its plane").at_most(across, concrete::shear(sheet, [t, 0.8 * length], stud.f_c, None))
    });
}
