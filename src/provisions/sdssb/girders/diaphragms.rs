//! Article 6.6: concrete end diaphragms at abutments.

use crate::calc::unit::{IN, IN2, KIP, KIP_IN};
use crate::calc::{Cite, Rule, Sheet, Value, method, min};
use crate::documents::sdssb;
use crate::model::{DiaphragmRow, SupportRow};
use crate::provisions::aashto::concrete::{self, Rectangle};
use crate::provisions::sdc::concrete::{passive_pressure, reinforcement};
use crate::provisions::sdssb::design_basis;
use crate::provisions::{questions, readings};

const ARTICLE: Cite = sdssb("6.6");
const CONTINUOUS: Rule = Rule::new("diaphragm-continuity", "Continuous with the deck", ARTICLE);
const BARS: Rule = Rule::new("diaphragm-bars", "Bars behind and through the girders", ARTICLE);
const FLEXURE: Rule = Rule::new("diaphragm-flexure", "Flexure between girders", ARTICLE);
const SHEAR: Rule = Rule::new("diaphragm-shear", "Shear", ARTICLE);
const PUNCHING: Rule = Rule::new("diaphragm-punching", "Studs against punching", ARTICLE);

/// What the check of the soil's pressure leaves for the check in the diaphragm's plane.
struct Wall<'s> {
    girder_spacing: Value<'s>,
    thickness: Value<'s>,
    f_c: Value<'s>,
}

/// `across` is the force on the support across the bridge.
pub fn check<'s>(sheet: &'s Sheet, row: &DiaphragmRow, support: &SupportRow, across: Value<'s>) {
    let a_s = check_details(sheet, row);
    let wall = check_soil_pressure(sheet, row, support, a_s);

    sheet.heading("Force across the bridge");
    let length = (sheet.input("n_g", "Number of girders", &support.girders) - 1.0) * wall.girder_spacing;
    let length = sheet.step("L", "Length between the outer girders", length, IN, method("Geometry"));
    let section = Rectangle { width: wall.thickness, depth: 0.8 * length, f_c: wall.f_c };
    sheet.scoped("T", || sheet.check(SHEAR).of("in its plane").at_most(across, concrete::shear(sheet, section, None)));
}

/// Returns the area of the lighter layer of bars.
fn check_details<'s>(sheet: &'s Sheet, row: &DiaphragmRow) -> Value<'s> {
    sheet.heading("Details");
    sheet.check(CONTINUOUS).requires(
        row.continuous.needed(),
        "The diaphragm is continuous with the deck.",
        "The diaphragm is not continuous with the deck.",
    );
    let behind = sheet.input("A_sb", "Bars behind the girders", &row.behind);
    let through = sheet.input("A_sf", "Bars through the webs", &row.through);
    let a_s = sheet.step("A_s", "Area of the lighter layer of bars", min(behind, through), IN2, ARTICLE);
    match a_s.above(0.0).holds() {
        Some(both) => sheet.check(BARS).requires(Ok(both), "Both layers are there.", "One layer is absent."),
        None => sheet.check(BARS).blocked_by(a_s),
    }
    let clearance = sheet.input("c", "Clearance to the bottom flanges", &row.clearance);
    sheet.export(clearance, IN);
    sheet.ask_about(questions::DIAPHRAGM_DESIGN, clearance);
    a_s
}

/// The diaphragm spans between the girders, against the passive pressure of the backfill.
fn check_soil_pressure<'s>(sheet: &'s Sheet, row: &DiaphragmRow, support: &SupportRow, a_s: Value<'s>) -> Wall<'s> {
    sheet.heading("Pressure of the soil");
    sheet.rely_on(readings::DIAPHRAGM_SPAN);
    let height = sheet.input("h", "Height of the diaphragm", &row.height);
    let spacing = sheet.input("S", "Spacing of girders", &support.spacing);
    let force = passive_pressure(sheet, height) * height * spacing;
    let force = sheet.step("P_u", "Soil force on one bay", force, KIP, ARTICLE);

    let stud = concrete::stud(sheet, &row.stud);
    let f_ye = reinforcement(sheet);
    let p_r = design_basis::connector_factor(sheet) * sheet.input("n", "Studs on the web", &row.studs) * stud.q_n;
    let reaction = sheet.step("R_u", "Soil force on an inner girder", 1.25 * force, KIP, method("Statics"));
    let p_r = sheet.step("P_r", "Design strength of the studs", p_r, KIP, sdssb("2.6.4"));
    sheet.check(PUNCHING).at_most(reaction, p_r);

    let d = sheet.input("d", "Effective depth of the diaphragm", &row.effective_depth);
    let thickness = sheet.input("t", "Thickness of the diaphragm", &row.thickness);
    let d = sheet.provided(d.below(thickness), d, "the effective depth is no less than the thickness");
    let moment = sheet.step("M_u", "Moment between girders", force * spacing / 8.0, KIP_IN, method("Statics"));
    let section = Rectangle { width: height, depth: d, f_c: stud.f_c };
    sheet.check(FLEXURE).at_most(moment, concrete::flexure(sheet, section, a_s * f_ye));

    let mut ties = None;
    if row.tie_area.is_given() {
        let a_v = sheet.input("A_v", "Area of a set of ties", &row.tie_area);
        ties = Some(a_v * f_ye / sheet.input("s", "Spacing of ties", &row.tie_spacing));
    }
    sheet.scoped("L", || {
        let shear = sheet.step("V_u", "Shear beside a girder", 0.625 * force, KIP, method("Statics"));
        let strength = concrete::shear(sheet, Rectangle { depth: 0.9 * d, ..section }, ties);
        sheet.check(SHEAR).of("from the soil").at_most(shear, strength);
    });
    Wall { girder_spacing: spacing, thickness, f_c: stud.f_c }
}
