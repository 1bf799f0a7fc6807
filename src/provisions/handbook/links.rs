//! Article 39.3.2: the link of an eccentrically braced frame.

use crate::calc::unit::{IN, IN2, KIP, KIP_IN, NONE, RAD};
use crate::calc::{Cite, Rule, Sheet, Value, max, method, min, sqrt};
use crate::catalog::{Profile, Section};
use crate::documents::handbook;
use crate::model::{Bay, BracingType, LinkRow};
use crate::provisions::sdssb::ebf::links::{NominalLink, check_flange_welds};
use crate::provisions::sdssb::ebf::stiffeners::{SpacingArticles, StiffenedLink, WeldArticles};
use crate::provisions::{Bar, Steel, questions};

pub const ARTICLE: Cite = handbook("39.3.2");
const SECTION: Rule = Rule::new("link-section", "Shape of the link", ARTICLE);
const PLAIN_WEB: Rule = Rule::new("link-web", "Web without doublers or openings", ARTICLE);
const SHEAR: Rule = Rule::new("link-shear", "Link in shear", ARTICLE);
const LENGTH: Rule = Rule::new("link-length", "Link length under axial force", ARTICLE);
const ROTATION: Rule = Rule::new("link-rotation", "Link rotation", ARTICLE);
const SIDES: Rule = Rule::new("link-stiffener-sides", "Sides of the web with stiffeners", ARTICLE);
const SUPPORT: Rule = Rule::new("link-lateral-support", "Lateral support at both flanges", ARTICLE);

/// Checks the section of a link, and works its plastic shear and moment.
pub fn nominal<'s>(sheet: &'s Sheet, bar: &Bar<'s>, row: &LinkRow) -> NominalLink<'s> {
    let Bar { section, steel, .. } = bar;
    let is_an_i = matches!(section.profile, Profile::I { bottom: None, .. });
    sheet.check(SECTION).requires(
        Ok(is_an_i),
        "The link is an I.",
        "The chapter has rules only for an I with equal flanges.",
    );
    sheet.check(PLAIN_WEB).requires(row.plain_web.needed(), "The web is plain.", "The web has doublers or openings.");
    // The chapter has no rule for the web-to-flange welds, which carry the yield shear, so the rule of SDSSB is used.
    check_flange_welds(sheet, section, row);
    let web = if is_an_i { section.d - 2.0 * section.t_f } else { sheet.out_of_range("the link is not an I", IN) };
    let a_w = sheet.step("A_w", "Area of web", web * section.t_w, IN2, ARTICLE);
    let v_p = sheet.step("V_p", "Plastic shear", 0.6 * steel.f_y * a_w, KIP, handbook("Eq. 39.8"));
    let m_p = sheet.step("M_p", "Plastic moment", steel.f_y * section.z_x, KIP_IN, ARTICLE);
    let e = sheet.input("e", "Length of the link", &row.e);
    let rho = sheet.step("rho", "Length ratio of the link", e / (m_p / v_p), NONE, ARTICLE);
    NominalLink { e, span: e, web, a_w, v_p, m_p, rho }
}

/// The nominal shear strength with no axial force, which is what loads the rest of the frame.
pub fn shear_strength<'s>(sheet: &'s Sheet, link: &NominalLink<'s>) -> Value<'s> {
    sheet.step("V_n", "Nominal shear strength", min(link.v_p, 2.0 * link.m_p / link.e), KIP, handbook("Eq. 39.7"))
}

/// The shear that the beam and the columns must resist.
pub fn overstrength<'s>(sheet: &'s Sheet, steel: Steel<'s>, v_n: Value<'s>) -> Value<'s> {
    sheet.step("V_o", "Link shear for the beam and columns", 1.1 * steel.r_y * v_n, KIP, ARTICLE)
}

/// The design force over the force at which a link's tier forms a mechanism. It scales the forces at the mechanism.
#[derive(Clone, Copy)]
pub struct DesignShare<'s> {
    pub k_s: Value<'s>,
}

impl<'s> DesignShare<'s> {
    /// The share of the shear `v_o` at the mechanism, and no less than any shear that is given.
    pub fn of_shear(self, sheet: &'s Sheet, row: &LinkRow, v_o: Value<'s>) -> Value<'s> {
        let mut v_u = self.k_s * v_o;
        if row.v_u.is_given() {
            v_u = max(v_u, sheet.input("V_g", "Shear as given", &row.v_u));
        }
        sheet.step("V_u", "Design shear", v_u, KIP, ARTICLE)
    }

    /// The share of the axial force at the mechanism, and no less than the axial force that is given.
    pub fn of_axial_force(self, sheet: &'s Sheet, given: Value<'s>, at_mechanism: Value<'s>) -> Value<'s> {
        sheet.step("P_u_max", "Design axial force", max(given, self.k_s * at_mechanism), KIP, ARTICLE)
    }
}

/// A link under the design forces.
pub struct LoadedLink<'a, 's> {
    pub bar: &'a Bar<'s>,
    pub link: NominalLink<'s>,
    /// The nominal shear strength with no axial force.
    pub v_n: Value<'s>,
    /// The design shear.
    pub v_u: Value<'s>,
    /// The design axial force.
    pub p_u: Value<'s>,
}

impl<'s> LoadedLink<'_, 's> {
    /// Checks the length and the shear strength. `phi` is the resistance factor.
    pub fn check(&self, sheet: &'s Sheet, phi: Value<'s>) {
        let p_y = sheet.step("P_y", "Axial yield force", self.bar.steel.f_y * self.bar.section.a_g, KIP, ARTICLE);
        let light = self.p_u.at_most(0.15 * p_y);
        let is_light =
            sheet.decide(light, "The axial force is light", "The axial force limits the strength and length", ARTICLE);
        let v_n = match is_light {
            Some(true) => {
                sheet.check(LENGTH).not_applicable("The axial force is light.");
                self.v_n
            }
            Some(false) => {
                let reduced = self.reduced_strength(sheet, p_y);
                sheet.check(LENGTH).at_most(self.link.e, self.greatest_length(sheet));
                reduced
            }
            None => {
                sheet.check(LENGTH).blocked_by(light.unknown(NONE));
                light.unknown(KIP)
            }
        };
        sheet.check(SHEAR).at_most(self.v_u, sheet.step("V_r", "Design shear strength", phi * v_n, KIP, ARTICLE));
    }

    /// Eq. 39.9 and Eq. 39.10: the nominal shear strength under a heavy axial force.
    fn reduced_strength(&self, sheet: &'s Sheet, p_y: Value<'s>) -> Value<'s> {
        let NominalLink { e, v_p, m_p, .. } = self.link;
        let axial_ratio = sheet.provided(self.p_u.below(p_y), self.p_u / p_y, "the axial force alone yields the link");
        let v_pa = v_p * sqrt(1.0 - axial_ratio.squared());
        let v_pa = sheet.step("V_pa", "Reduced plastic shear", v_pa, KIP, handbook("Eq. 39.9"));
        let m_pa = 1.18 * m_p * (1.0 - axial_ratio);
        let m_pa = sheet.step("M_pa", "Reduced plastic moment", m_pa, KIP_IN, handbook("Eq. 39.10"));
        min(v_pa, 2.0 * m_pa / e)
    }

    /// Eq. 39.11 and Eq. 39.12.
    fn greatest_length(&self, sheet: &'s Sheet) -> Value<'s> {
        let NominalLink { a_w, v_p, m_p, .. } = self.link;
        let rho_a = self.p_u / self.v_u * (a_w / self.bar.section.a_g);
        let rho_a = sheet.step("rho_a", "Ratio of axial force to shear", rho_a, NONE, ARTICLE);
        let shear_link = 1.6 * m_p / v_p;
        sheet
            .cases("e_max", "Greatest length of the link", IN)
            .when(rho_a.below(0.3), shear_link, handbook("Eq. 39.12"))
            .otherwise((1.15 - 0.5 * rho_a) * shear_link, handbook("Eq. 39.11"))
    }
}

/// The rotation of the mechanism, if the bent's whole `sway` is in the link's bay.
pub fn rotation_from_drift<'s>(
    sheet: &'s Sheet,
    link: &NominalLink<'s>,
    name: &'static str,
    bay: &Bay<'_>,
    sway: Value<'s>,
) -> Value<'s> {
    let height = sheet.input("H_p", "Height of the bay", bay.height);
    let theta_p = sheet.step("theta_p", "Drift angle, elastic part included", sway / height, RAD, ARTICLE);
    let width = sheet.input("W_p", "Width of the bay", bay.width);
    link.mechanism(sheet, name, width, theta_p)
}

/// A link that ends at a column needs a joint that has been tested beyond the link's rotation `gamma`.
pub fn joint_at_column<'s>(sheet: &'s Sheet, gamma: Value<'s>) {
    let tested = sheet.step("gamma_t", "Rotation that tests of the joint must show", 1.2 * gamma, RAD, ARTICLE);
    sheet.ask_about(questions::TESTED_LINK_JOINT, tested);
}

pub fn check_rotation<'s>(sheet: &'s Sheet, link: &NominalLink<'s>, gamma: Value<'s>) {
    let limit = min(max(0.02 + 0.06 * (2.6 - link.rho), 0.02), 0.08);
    sheet.check(ROTATION).at_most(gamma, sheet.step("gamma_max", "Limit on link rotation", limit, RAD, ARTICLE));
}

pub fn check_stiffeners<'s>(sheet: &'s Sheet, link: &StiffenedLink<'_, 's>) {
    let Section { d, b_f, t_w, .. } = link.bar.section;
    link.check_end_stiffeners(sheet, ARTICLE);
    let panels = link.web_panels(sheet, ARTICLE);
    link.check_spacing_in_i(
        sheet,
        panels,
        SpacingArticles { general: ARTICLE, widest_panel: ARTICLE, first_panel: ARTICLE },
    );

    let size = link.size(sheet);
    let sides = sheet.input("n_s", "Sides of the web with stiffeners", &link.row.stiffeners.sides);
    let n_req = sheet
        .cases("n_req", "Sides that need intermediate stiffeners", NONE)
        .when(d.at_least(sheet.constant(25.0, IN)), 2.0, ARTICLE)
        .otherwise(1.0, ARTICLE);
    sheet.check(SIDES).without_ratio().at_most(n_req, sides);
    size.check_width(sheet, b_f / 2.0 - t_w, ARTICLE);
    let least = sheet.constant(0.375, IN);
    let t_req = sheet
        .cases("t_req", "Required thickness of a stiffener", IN)
        .when(sides.below(2.0), max(t_w, least), ARTICLE)
        .otherwise(max(0.75 * t_w, least), ARTICLE);
    size.check_thickness(sheet, t_req, ARTICLE);

    let welds = link.welds(sheet, size, WeldArticles { demand: ARTICLE, strength: ARTICLE });
    welds.check_to_web(sheet);
    welds.check_to_flanges(sheet);
}

/// The supports at the ends of the link. `f_ye` is the link's expected yield strength.
pub fn check_lateral_support<'s>(sheet: &'s Sheet, section: &Section<'s>, row: &LinkRow, f_ye: Value<'s>) {
    let p_br =
        sheet.step("P_br", "Force on each lateral support", 0.06 * f_ye * section.b_f * section.t_f, KIP, ARTICLE);
    let check = sheet.check(SUPPORT);
    match row.bracing.kind.needed() {
        Ok(BracingType::Lateral) => {
            check.at_most(p_br, sheet.input("P_rb", "Design strength of a lateral support", &row.bracing.strength))
        }
        Ok(BracingType::Torsional) => {
            let m_rb = sheet.input("M_rb", "Strength of the torsional brace", &row.bracing.moment);
            let label = "Strength of the torsional brace at each flange";
            check.at_most(p_br, sheet.step("P_rb", label, m_rb / (section.d - section.t_f), KIP, method("Statics")));
        }
        Ok(BracingType::None) => check.finds(false, "The link is not braced."),
        Err(gap) => check.lacks(gap),
    }
}
