//! Article 39.3.2: the link of an eccentrically braced frame.

use crate::calc::unit::{IN, IN2, KIP, KIP_IN, NONE, RAD};
use crate::calc::{Cite, Rule, Sheet, Value, largest, max, min, sqrt};
use crate::catalog::{Profile, Section};
use crate::documents::handbook;
use crate::model::{Bay, BracingType, LinkRow};
use crate::provisions::sdssb::ebf::links::{Link, flange_welds};
use crate::provisions::sdssb::ebf::stiffeners::Stiffened;
use crate::provisions::{Bar, Steel, questions};

pub const ARTICLE: Cite = handbook("39.3.2");
const SECTION: Rule = Rule::new("link-section", "Shape of the link", ARTICLE);
const PLAIN_WEB: Rule = Rule::new("link-web", "Web without doublers or openings", ARTICLE);
const SHEAR: Rule = Rule::new("link-shear", "Link in shear", ARTICLE);
const LENGTH: Rule = Rule::new("link-length", "Length under axial force", ARTICLE);
const ROTATION: Rule = Rule::new("link-rotation", "Link rotation", ARTICLE);
const SUPPORT: Rule = Rule::new("link-lateral-support", "Lateral support at both flanges", ARTICLE);

pub fn of<'s>(sheet: &'s Sheet, bar @ Bar { section, steel, .. }: &Bar<'s>, row: &LinkRow) -> Link<'s> {
    let is_an_i = matches!(section.profile, Profile::I { bottom: None, .. });
    sheet.check(SECTION).requires(
        Ok(is_an_i),
        "It is an I.",
        "The chapter has rules only for an I with equal flanges.",
    );
    sheet.check(PLAIN_WEB).requires(row.plain_web.needed(), "The web is plain.", "The web has doublers or openings.");
    // The chapter has no rule for these welds, which carry the yield shear.
    flange_welds(sheet, bar, row, crate::documents::sdssb("5.3.4.1"));
    let web = if is_an_i { section.d - 2.0 * section.t_f } else { sheet.out_of_range("the link is not an I", IN) };
    let a_w = sheet.step("A_w", "Area of web", web * section.t_w, IN2, ARTICLE);
    let v_p = sheet.step("V_p", "Plastic shear", 0.6 * steel.f_y * a_w, KIP, handbook("Eq. 39.8"));
    let m_p = sheet.step("M_p", "Plastic moment", steel.f_y * section.z_x, KIP_IN, ARTICLE);
    let e = sheet.input("e", "Length of the link", &row.e);
    Link { e, span: e, web, v_p, m_p, a_w, rho: sheet.step("rho", "Relative length", e / (m_p / v_p), NONE, ARTICLE) }
}

/// The nominal strength with no axial force, which is what loads the rest of the frame.
pub fn nominal<'s>(sheet: &'s Sheet, link: &Link<'s>) -> Value<'s> {
    sheet.step("V_n", "Nominal shear strength", min(link.v_p, 2.0 * link.m_p / link.e), KIP, handbook("Eq. 39.7"))
}

/// The shear that the beam and the columns must resist.
pub fn overstrength<'s>(sheet: &'s Sheet, steel: Steel<'s>, v_n: Value<'s>) -> Value<'s> {
    sheet.step("V_o", "Shear for the beam and columns", 1.1 * steel.r_y * v_n, KIP, ARTICLE)
}

/// The design force's `share` of the shear at the mechanism, and no less than any that the row gives.
pub fn design_shear<'s>(sheet: &'s Sheet, row: &LinkRow, share: Value<'s>, v_o: Value<'s>) -> Value<'s> {
    let given = row.v_u.is_given().then(|| sheet.input("V_g", "Shear as given", &row.v_u));
    sheet.step("V_u", "Design shear", largest(share * v_o, given), KIP, ARTICLE)
}

/// The same `share` of the axial force at the mechanism, and no less than the row's `own`.
pub fn design_axial<'s>(sheet: &'s Sheet, own: Value<'s>, share: Value<'s>, framed: Value<'s>) -> Value<'s> {
    sheet.step("P_u_max", "Design axial force", max(own, share * framed), KIP, ARTICLE)
}

/// The strength and length under the design forces.
pub fn strength<'s>(
    sheet: &'s Sheet,
    (bar, link): (&Bar<'s>, &Link<'s>),
    [phi, v_n]: [Value<'s>; 2],
    [v_u, p_u]: [Value<'s>; 2],
) {
    let p_y = sheet.step("P_y", "Yield force", bar.steel.f_y * bar.section.a_g, KIP, ARTICLE);
    let light = p_u.at_most(0.15 * p_y);
    let v_n = match sheet.decide(
        light,
        "The axial force is light",
        "The axial force limits the strength and length",
        ARTICLE,
    ) {
        Some(true) => {
            sheet.check(LENGTH).not_applicable("The axial force is light.");
            v_n
        }
        Some(false) => {
            let share = sheet.provided(p_u.below(p_y), p_u / p_y, "the axial force alone yields the link");
            let v_pa = sheet.step(
                "V_pa",
                "Reduced plastic shear",
                link.v_p * sqrt(1.0 - share.squared()),
                KIP,
                handbook("Eq. 39.9"),
            );
            let m_pa = sheet.step(
                "M_pa",
                "Reduced plastic moment",
                1.18 * link.m_p * (1.0 - share),
                KIP_IN,
                handbook("Eq. 39.10"),
            );
            let ratio = sheet.step(
                "rho_a",
                "Axial force against shear",
                p_u / v_u * (link.a_w / bar.section.a_g),
                NONE,
                ARTICLE,
            );
            let short = 1.6 * link.m_p / link.v_p;
            let longest =
                sheet.cases("e_max", "Greatest length", IN).when(ratio.below(0.3), short, handbook("Eq. 39.12"));
            sheet.check(LENGTH).at_most(link.e, longest.otherwise((1.15 - 0.5 * ratio) * short, handbook("Eq. 39.11")));
            min(v_pa, 2.0 * m_pa / link.e)
        }
        None => {
            sheet.check(LENGTH).blocked_by(light.unknown(NONE));
            light.unknown(KIP)
        }
    };
    sheet.check(SHEAR).at_most(v_u, sheet.step("V_r", "Design shear strength", phi * v_n, KIP, ARTICLE));
}

/// The rotation of the mechanism, if the bent's whole `sway` is in the link's bay.
pub fn rotation_from_drift<'s>(
    sheet: &'s Sheet,
    link: &Link<'s>,
    name: &'static str,
    bay: &Bay<'_>,
    sway: Value<'s>,
) -> Value<'s> {
    let height = sheet.input("H_p", "Height of the bay", bay.height);
    let drift = sheet.step("theta_p", "Drift angle, with its elastic part", sway / height, RAD, ARTICLE);
    link.mechanism(sheet, name, sheet.input("W_p", "Width of the bay", bay.width), drift)
}

/// A link that ends at a column needs a joint that has been tested beyond its rotation.
pub fn joint_at_column<'s>(sheet: &'s Sheet, gamma: Value<'s>) {
    let tested = sheet.step("gamma_t", "Rotation that tests must show", 1.2 * gamma, RAD, ARTICLE);
    sheet.ask_about(questions::TESTED_LINK_JOINT, tested);
}

pub fn rotation<'s>(sheet: &'s Sheet, link: &Link<'s>, gamma: Value<'s>) {
    let limit = min(max(0.02 + 0.06 * (2.6 - link.rho), 0.02), 0.08);
    sheet.check(ROTATION).at_most(gamma, sheet.step("gamma_max", "Limit on rotation", limit, RAD, ARTICLE));
}

pub fn stiffeners<'s>(sheet: &'s Sheet, stiffened: &Stiffened<'_, 's>) {
    let (given, Section { d, b_f, t_w, .. }) = (&stiffened.row.stiffeners, stiffened.bar.section);
    let spacings = stiffened.spacings(sheet, ARTICLE);
    stiffened.i_spacing(sheet, spacings, [ARTICLE; 3]);
    let (b_s, t_s) = (
        sheet.input("b_st", "Width of a stiffener", &given.width),
        sheet.input("t_st", "Thickness of a stiffener", &given.thickness),
    );
    let (sides, deep) =
        (sheet.input("n_s", "Sides of the web with stiffeners", &given.sides), d.at_least(sheet.constant(25.0, IN)));
    let needed = sheet
        .cases("n_req", "Sides that need them between the ends", NONE)
        .when(deep, 2.0, ARTICLE)
        .otherwise(1.0, ARTICLE);
    sheet
        .check(Rule::new("link-stiffener-sides", "Sides with stiffeners", ARTICLE))
        .without_ratio()
        .at_most(needed, sides);
    let width = sheet.step("b_req", "Width required of each", b_f / 2.0 - t_w, IN, ARTICLE);
    sheet.check(Rule::new("link-stiffener-width", "Width of stiffeners", ARTICLE)).without_ratio().at_most(width, b_s);
    let floor = sheet.constant(0.375, IN);
    let thickness = sheet
        .cases("t_req", "Thickness required", IN)
        .when(sides.below(2.0), max(t_w, floor), ARTICLE)
        .otherwise(max(0.75 * t_w, floor), ARTICLE);
    sheet
        .check(Rule::new("link-stiffener-thickness", "Thickness of stiffeners", ARTICLE))
        .without_ratio()
        .at_most(thickness, t_s);
    stiffened.welds(sheet, [b_s, t_s], (false, false), ARTICLE);
}

pub fn lateral_support<'s>(sheet: &'s Sheet, bar: &Bar<'s>, row: &LinkRow, f_ye: Value<'s>) {
    let force =
        sheet.step("P_br", "Force on each support", 0.06 * f_ye * bar.section.b_f * bar.section.t_f, KIP, ARTICLE);
    let check = sheet.check(SUPPORT);
    match row.bracing.kind.needed() {
        Ok(BracingType::Lateral) => {
            check.at_most(force, sheet.input("P_rb", "Its design strength", &row.bracing.strength))
        }
        Ok(BracingType::Torsional) => {
            let couple = sheet.input("M_rb", "Strength of the torsional brace", &row.bracing.moment)
                / (bar.section.d - bar.section.t_f);
            check.at_most(
                force,
                sheet.step("P_rb", "As a force on each flange", couple, KIP, crate::calc::method("Statics")),
            );
        }
        Ok(BracingType::None) => check.finds(false, "The link is not braced."),
        Err(gap) => check.lacks(gap),
    }
}
