//! Articles 5.3.3, 5.3.4.1 to 5.3.4.4 and 5.3.4.7: a link's section, strength, rotation, length and plastic region.

use crate::calc::unit::{IN, IN2, KIP, KIP_IN, NONE, RAD};
use crate::calc::{Cite, Rule, Sheet, Value, max, method, min, sqrt};
use crate::catalog::{Profile, Section};
use crate::documents::sdssb;
use crate::model::{Bay, LinkRow, WebWeld};
use crate::provisions::sdssb::damage;
use crate::provisions::sdssb::design_basis::HARDENING;
use crate::provisions::sdssb::modeling::AxialLoad;
use crate::provisions::{Bar, questions, readings};

const GENERAL: Cite = sdssb("5.3.4.1");
const SECTION: Rule = Rule::new("link-section", "Shape of the link", GENERAL);
const PLAIN_WEB: Rule = Rule::new("link-web", "Web without doublers or openings", GENERAL);
const WEB_WELDS: Rule = Rule::new("link-flange-welds", "Welds between webs and flanges", GENERAL);
const ROTATION: Rule = Rule::new("link-rotation", "Link rotation", sdssb("5.3.3"));
const LENGTH: Rule = Rule::new("link-length", "Link length under axial force", sdssb("5.3.4.4"));

/// The limit on the rotation of a link that yields in shear alone.
pub const SHEAR_ROTATION: f64 = 0.08;

/// The length of a link, and its nominal strengths with no axial force.
#[derive(Clone, Copy)]
pub struct NominalLink<'s> {
    /// The length of the link.
    pub e: Value<'s>,
    /// Twice the distance from a hinge to the point of contraflexure. That is `e`, unless the link is a cantilever.
    pub span: Value<'s>,
    /// The depth of a web between the flanges.
    pub web: Value<'s>,
    /// The area of the web, or of both webs of a box.
    pub a_w: Value<'s>,
    /// The plastic shear.
    pub v_p: Value<'s>,
    /// The plastic moment.
    pub m_p: Value<'s>,
    /// The span over M_p/V_p.
    pub rho: Value<'s>,
}

/// The shears in a link as it yields and hardens.
#[derive(Clone, Copy)]
pub struct LinkShears<'s> {
    /// The shear at which the web yields.
    pub at_yield: Value<'s>,
    /// The shear that the rest of the frame must resist.
    pub overstrength: Value<'s>,
}

/// The webs of a welded link need complete-penetration welds to the flanges.
pub fn check_flange_welds(sheet: &Sheet, section: &Section<'_>, row: &LinkRow) {
    if section.welded {
        let is_groove = row.web_weld.needed().map(|weld| weld == WebWeld::Groove);
        sheet.check(WEB_WELDS).requires(
            is_groove,
            "The welds have complete penetration.",
            "The welds lack complete penetration.",
        );
    }
}

/// 5.3.4.1.
fn check_section(sheet: &Sheet, section: &Section<'_>, row: &LinkRow) {
    let is_permitted = match section.profile {
        Profile::I { bottom, .. } => bottom.is_none(),
        Profile::Box { stiffeners, .. } => section.welded && stiffeners.is_none(),
        _ => false,
    };
    sheet.check(SECTION).requires(
        Ok(is_permitted),
        "The link is an I or a built-up box.",
        "The link is not an I with equal flanges, or a built-up box of four plain plates. HSS is prohibited.",
    );
    sheet.check(PLAIN_WEB).requires(row.plain_web.needed(), "The web is plain.", "The web has doublers or openings.");
    check_flange_welds(sheet, section, row);
}

/// 5.3.4.1, and the nominal strengths of 5.3.3. A link that `is_upright` is a cantilever.
pub fn nominal<'s>(sheet: &'s Sheet, bar: &Bar<'s>, row: &LinkRow, is_upright: bool) -> NominalLink<'s> {
    let section = &bar.section;
    let cite = ROTATION.cite;
    check_section(sheet, section, row);
    let web = match section.profile {
        Profile::I { web, .. } => web,
        Profile::Box { h, .. } if section.welded => h,
        _ => sheet.out_of_range("a link must be an I or a built-up box", IN),
    };
    let a_w = match section.profile {
        Profile::Box { .. } if section.welded => {
            sheet.rely_on(readings::TWO_WEBS);
            sheet.step("A_w", "Area of both webs", 2.0 * web * section.t_w, IN2, cite)
        }
        // A section with unequal flanges already has a step called `A_w`.
        Profile::I { bottom: Some(_), .. } => sheet.step("A_wl", "Area of web", web * section.t_w, IN2, cite),
        _ => sheet.step("A_w", "Area of web", web * section.t_w, IN2, cite),
    };
    let v_p = sheet.step("V_p", "Nominal shear strength", 0.58 * bar.steel.f_y * a_w, KIP, cite);
    let m_p = sheet.step("M_p", "Nominal plastic moment", bar.steel.f_y * section.z_x, KIP_IN, cite);
    let e = sheet.input("e", "Length of the link", &row.e);
    let span = if is_upright {
        sheet.rely_on(readings::UPRIGHT_LINK);
        sheet.step("e_2", "Length of an equivalent link in double curvature", 2.0 * e, IN, method("Statics"))
    } else {
        e
    };
    let rho = sheet.step("rho", "Length ratio of the link", span / (m_p / v_p), NONE, cite);
    NominalLink { e, span, web, a_w, v_p, m_p, rho }
}

/// The part of a frame's displacement that turns its links.
pub fn plastic_displacement<'s>(sheet: &'s Sheet, demand: Value<'s>, at_yield: Value<'s>) -> Value<'s> {
    sheet.step("Delta_p", "Plastic displacement", max(demand - at_yield, 0.0), IN, sdssb("C5.3.3"))
}

/// The greater of the axial force that is given and any from the frame, provided that it is below yield.
pub fn axial_force<'s>(sheet: &'s Sheet, bar: &Bar<'s>, given: Value<'s>, from_frame: Option<Value<'s>>) -> Value<'s> {
    let p_u = match from_frame {
        Some(from_frame) => sheet.step("P_u_max", "Greatest axial force", max(given, from_frame), KIP, LENGTH.cite),
        None => given,
    };
    sheet.provided(p_u.below(bar.steel.f_ye * bar.section.a_g), p_u, "the axial force alone yields the link")
}

impl<'s> NominalLink<'s> {
    /// 5.3.4.3, 5.3.4.2 and 5.3.2. `p_u` is the axial force, and `omega` the overstrength factor.
    pub fn overstrength(&self, sheet: &'s Sheet, bar: &Bar<'s>, p_u: Value<'s>, omega: Value<'s>) -> LinkShears<'s> {
        let f_ye = bar.steel.f_ye;
        let p_ye = sheet.step("P_ye", "Expected yield force", f_ye * bar.section.a_g, KIP, sdssb("5.3.4.3"));
        let axial_ratio = sheet.provided(p_u.below(p_ye), p_u / p_ye, "the axial force alone yields the link");
        let v_pv = sheet
            .cases("V_pv", "Link shear at yielding of the web", KIP)
            .when(axial_ratio.at_most(0.15), 0.58 * f_ye * self.a_w, sdssb("Eq. 5.3.4.3-1"))
            .otherwise(0.58 * f_ye * self.a_w * sqrt(1.0 - axial_ratio.squared()), sdssb("Eq. 5.3.4.3-1"));
        let m_pe = sheet
            .cases("M_pe", "Expected plastic moment", KIP_IN)
            .when(axial_ratio.at_most(0.15), f_ye * bar.section.z_x, sdssb("Eq. 5.3.4.3-3"))
            .otherwise(f_ye * bar.section.z_x * ((1.0 - axial_ratio) / 0.85), sdssb("Eq. 5.3.4.3-3"));
        sheet.ask_if(questions::LINK_AXIAL_FORCE, "The axial force lowers the overstrength", [axial_ratio.above(0.15)]);
        let v_pm = sheet.step(
            "V_pm",
            "Link shear at yielding in flexure",
            2.0 * m_pe / self.span,
            KIP,
            sdssb("Eq. 5.3.4.3-2"),
        );
        let v_pe = sheet.step("V_pe", "Expected shear strength", min(v_pv, v_pm), KIP, sdssb("5.3.4.3"));
        let v_ip = sheet.step("V_ip", "Idealized plastic shear strength", HARDENING * v_pe, KIP, sdssb("5.3.4.2"));
        let v_o = sheet.step("V_o", "Overstrength shear", omega * v_ip, KIP, sdssb("5.3.2"));
        LinkShears { at_yield: v_pv, overstrength: v_o }
    }

    /// The rotation of a rigid-plastic mechanism, if all of the plastic displacement `delta_p` is in the link's bay.
    pub fn rotation_from_drift(
        &self,
        sheet: &'s Sheet,
        name: &'static str,
        bay: &Bay<'_>,
        delta_p: Value<'s>,
    ) -> Value<'s> {
        let width = sheet.input("W_p", "Width of the bay", bay.width);
        let height = sheet.input("H_p", "Height of the bay", bay.height);
        sheet.rely_on(readings::ONE_TIER_DRIFTS);
        let theta_p = sheet.step("theta_p", "Plastic drift angle", delta_p / height, RAD, sdssb("C5.3.3"));
        self.mechanism(sheet, name, width, theta_p)
    }

    /// The rotation of the link when a bay of this `width` drifts by the angle `theta_p`.
    pub fn mechanism(&self, sheet: &'s Sheet, name: &'static str, width: Value<'s>, theta_p: Value<'s>) -> Value<'s> {
        sheet.step(name, "Link rotation in the mechanism", width / self.e * theta_p, RAD, method("Geometry"))
    }

    /// The formula of Eq. 5.3.3-1.
    pub fn rotation_limit(&self) -> Value<'s> {
        min(max(0.02 + 0.06 * (2.6 - self.rho), 0.02), SHEAR_ROTATION)
    }

    /// 5.3.3.
    pub fn check_rotation(&self, sheet: &'s Sheet, gamma_p: Value<'s>) {
        let limit = sheet.step("gamma_max", "Limit on link rotation", self.rotation_limit(), RAD, sdssb("Eq. 5.3.3-1"));
        sheet.check(ROTATION).at_most(gamma_p, limit);
    }

    /// 5.3.4.4, under the greatest axial force.
    pub fn check_length(&self, sheet: &'s Sheet, row: &LinkRow, load: AxialLoad<'s>) {
        let light = (load.p_u / load.p_y).at_most(0.15);
        match sheet.decide(light, "The link length is not limited", "The link length is limited", LENGTH.cite) {
            Some(true) => sheet.check(LENGTH).not_applicable("The axial force is light."),
            Some(false) => sheet.check(LENGTH).at_most(self.span, self.greatest_length(sheet, row, load)),
            None => sheet.check(LENGTH).blocked_by(light.unknown(NONE)),
        }
    }

    /// Eq. 5.3.4.4-1. Unless its shear is given, the link is taken to be at its plastic shear.
    fn greatest_length(&self, sheet: &'s Sheet, row: &LinkRow, load: AxialLoad<'s>) -> Value<'s> {
        sheet.rely_on(readings::LINK_SHEAR);
        let mut rho_a = load.p_u / load.p_y;
        if row.v_u.is_given() {
            let v_u = sheet.input("V_u", "Shear in the link", &row.v_u);
            rho_a = rho_a / min(v_u / self.v_p, 1.0);
        }
        let rho_a = sheet.step("rho_a", "Ratio of axial force to shear", rho_a, NONE, sdssb("Eq. 5.3.4.4-2"));
        let shear_link = 1.6 * self.m_p / self.v_p;
        sheet
            .cases("e_max", "Greatest length of the link", IN)
            .when(rho_a.at_most(0.5), shear_link, sdssb("Eq. 5.3.4.4-1"))
            .otherwise(shear_link * (1.15 - 0.3 * rho_a), sdssb("Eq. 5.3.4.4-1"))
    }

    /// 5.3.4.7, with what 4.4, 4.5 and 7.4 require of a plastic region.
    pub fn plastic_region(&self, sheet: &'s Sheet) {
        let l_pr = sheet.step("L_pr", "Plastic region: the whole link", self.e, IN, sdssb("5.3.4.7"));
        damage::ask_of_plastic_regions(sheet, l_pr);
    }
}
