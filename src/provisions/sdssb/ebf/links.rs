//! Articles 5.3.3, 5.3.4.1 to 5.3.4.4 and 5.3.4.7: a link's section, strength, rotation, length and plastic region.

use crate::calc::unit::{IN, IN2, KIP, KIP_IN, NONE, RAD};
use crate::calc::{Cite, Rule, Sheet, Value, max, method, min, sqrt};
use crate::catalog::Profile;
use crate::documents::sdssb;
use crate::model::{LinkRow, WebWeld};
use crate::provisions::sdssb::damage;
use crate::provisions::sdssb::design_basis::HARDENING;
use crate::provisions::{Bar, questions, readings};

const GENERAL: Cite = sdssb("5.3.4.1");
const SECTION: Rule = Rule::new("link-section", "Shape of the link", GENERAL);
const PLAIN_WEB: Rule = Rule::new("link-web", "Web without doublers or openings", GENERAL);
const WEB_WELDS: Rule = Rule::new("link-flange-welds", "Welds between webs and flanges", GENERAL);
const ROTATION: Rule = Rule::new("link-rotation", "Link rotation", sdssb("5.3.3"));
const LENGTH: Rule = Rule::new("link-length", "Length under axial force", sdssb("5.3.4.4"));

/// The limit on the rotation of a link that yields in shear alone.
pub const SHEAR_ROTATION: f64 = 0.08;

#[derive(Clone, Copy)]
pub struct Link<'s> {
    pub e: Value<'s>,
    /// Twice the distance from a hinge to contraflexure.
    pub span: Value<'s>,
    /// The depth of a web between the flanges.
    pub web: Value<'s>,
    pub v_p: Value<'s>,
    /// Its length over M_p/V_p.
    pub rho: Value<'s>,
    pub m_p: Value<'s>,
    pub a_w: Value<'s>,
}

pub fn flange_welds(sheet: &Sheet, Bar { section, .. }: &Bar<'_>, row: &LinkRow, cite: Cite) {
    if section.welded {
        let groove = row.web_weld.needed().map(|weld| weld == WebWeld::Groove);
        sheet.check(Rule { cite, ..WEB_WELDS }).requires(
            groove,
            "They have complete penetration.",
            "They lack complete penetration.",
        );
    }
}

/// 5.3.4.1, and the nominal strengths of 5.3.3. A link that `is_upright` is a cantilever.
pub fn of<'s>(sheet: &'s Sheet, bar: &Bar<'s>, row: &LinkRow, is_upright: bool) -> Link<'s> {
    let (section, cite) = (&bar.section, ROTATION.cite);
    let (web, webs, permitted) = match section.profile {
        Profile::I { web, bottom, .. } => (web, None, bottom.is_none()),
        Profile::Box { h, stiffeners, .. } if section.welded => (h, Some(2.0), stiffeners.is_none()),
        _ => (sheet.out_of_range("a link must be an I or a built-up box", IN), None, false),
    };
    let finding = match permitted {
        true => "It is an I or a built-up box.",
        false => "It is not an I with equal flanges, or a built-up box of four plain plates. HSS is prohibited.",
    };
    sheet.check(SECTION).finds(permitted, finding);
    sheet.check(PLAIN_WEB).requires(row.plain_web.needed(), "The web is plain.", "The web has doublers or openings.");
    flange_welds(sheet, bar, row, GENERAL);
    if webs.is_some() {
        sheet.rely_on(readings::TWO_WEBS);
    }
    // A section with unequal flanges has an `A_w` of its own.
    let name = if matches!(section.profile, Profile::I { bottom: Some(_), .. }) { "A_wl" } else { "A_w" };
    let a_w = sheet.step(name, "Area of web", webs.map_or(web, |two| two * web) * section.t_w, IN2, cite);
    let v_p = sheet.step("V_p", "Nominal shear strength", 0.58 * bar.steel.f_y * a_w, KIP, cite);
    let m_p = sheet.step("M_p", "Nominal plastic moment", bar.steel.f_y * section.z_x, KIP_IN, cite);
    let e = sheet.input("e", "Length of the link", &row.e);
    let span = if is_upright {
        sheet.rely_on(readings::UPRIGHT_LINK);
        sheet.step("e_2", "That of a like link in double curvature", 2.0 * e, IN, method("Statics"))
    } else {
        e
    };
    Link { e, span, web, v_p, m_p, a_w, rho: sheet.step("rho", "Relative length", span / (m_p / v_p), NONE, cite) }
}

/// The part of a frame's displacement that turns its links.
pub fn plastic_displacement<'s>(sheet: &'s Sheet, demand: Value<'s>, at_yield: Value<'s>) -> Value<'s> {
    sheet.step("Delta_p", "Plastic displacement", max(demand - at_yield, 0.0), IN, sdssb("C5.3.3"))
}

/// The greater of the axial force in a link's `own` row and any from its frame, provided that it is below yield.
pub fn axial_force<'s>(sheet: &'s Sheet, bar: &Bar<'s>, own: Value<'s>, framed: Option<Value<'s>>) -> Value<'s> {
    let p_u =
        framed.map_or(own, |framed| sheet.step("P_u_max", "Greatest axial force", max(own, framed), KIP, LENGTH.cite));
    sheet.provided(p_u.below(bar.steel.f_ye * bar.section.a_g), p_u, "the axial force alone yields the link")
}

impl<'s> Link<'s> {
    /// 5.3.4.2, 5.3.4.3 and 5.3.2: with the axial force `p_u`, the overstrength shear, and that at which the web yields.
    pub fn overstrength(&self, sheet: &'s Sheet, bar: &Bar<'s>, p_u: Value<'s>, omega: Value<'s>) -> [Value<'s>; 2] {
        let (f_ye, cite) = (bar.steel.f_ye, sdssb("5.3.4.3"));
        let p_ye = sheet.step("P_ye", "Expected yield force", f_ye * bar.section.a_g, KIP, cite);
        let share = sheet.provided(p_u.below(p_ye), p_u / p_ye, "the axial force alone yields the link");
        let (shear, flexure) = (sdssb("Eq. 5.3.4.3-1"), sdssb("Eq. 5.3.4.3-3"));
        let by_shear = sheet
            .cases("V_pv", "Yielding in shear", KIP)
            .when(share.at_most(0.15), 0.58 * f_ye * self.a_w, shear)
            .otherwise(0.58 * f_ye * self.a_w * sqrt(1.0 - share.squared()), shear);
        let m_pe = sheet
            .cases("M_pe", "Expected plastic moment", KIP_IN)
            .when(share.at_most(0.15), f_ye * bar.section.z_x, flexure)
            .otherwise(f_ye * bar.section.z_x * ((1.0 - share) / 0.85), flexure);
        sheet.ask_if(questions::LINK_AXIAL_FORCE, "The axial force lowers the overstrength", [share.above(0.15)]);
        let by_flexure = sheet.step("V_pm", "Yielding in flexure", 2.0 * m_pe / self.span, KIP, sdssb("Eq. 5.3.4.3-2"));
        let v_pe = sheet.step("V_pe", "Expected shear strength", min(by_shear, by_flexure), KIP, cite);
        let v_ip = sheet.step("V_ip", "Idealized plastic strength", HARDENING * v_pe, KIP, sdssb("5.3.4.2"));
        [sheet.step("V_o", "Overstrength shear", omega * v_ip, KIP, sdssb("5.3.2")), by_shear]
    }

    /// The rotation of a rigid-plastic mechanism, if all of the plastic displacement is in the link's bay.
    pub fn rotation_from_drift(
        &self,
        sheet: &'s Sheet,
        name: &'static str,
        plastic: Value<'s>,
        [width, height]: [Value<'s>; 2],
    ) -> Value<'s> {
        sheet.rely_on(readings::ONE_TIER_DRIFTS);
        let drift = sheet.step("theta_p", "Plastic drift angle", plastic / height, RAD, sdssb("C5.3.3"));
        self.mechanism(sheet, name, width, drift)
    }

    /// Its rotation when a bay of this width drifts by an angle.
    pub fn mechanism(&self, sheet: &'s Sheet, name: &'static str, width: Value<'s>, drift: Value<'s>) -> Value<'s> {
        sheet.step(name, "Rotation of the mechanism", width / self.e * drift, RAD, method("Geometry"))
    }

    pub fn rotation_limit(&self) -> Value<'s> {
        min(max(0.02 + 0.06 * (2.6 - self.rho), 0.02), SHEAR_ROTATION)
    }

    pub fn rotation(&self, sheet: &'s Sheet, gamma_p: Value<'s>) {
        let limit = self.rotation_limit();
        sheet
            .check(ROTATION)
            .at_most(gamma_p, sheet.step("gamma_max", "Limit on rotation", limit, RAD, sdssb("Eq. 5.3.3-1")));
    }

    /// 5.3.4.4, under the greatest axial force.
    pub fn length(&self, sheet: &'s Sheet, row: &LinkRow, (p_u, p_y): (Value<'s>, Value<'s>)) {
        let (light, cite) = ((p_u / p_y).at_most(0.15), sdssb("Eq. 5.3.4.4-1"));
        match sheet.decide(light, "The length is not limited", "The length is limited", LENGTH.cite) {
            Some(true) => return sheet.check(LENGTH).not_applicable("The axial force is light."),
            None => return sheet.check(LENGTH).blocked_by(light.unknown(NONE)),
            Some(false) => {}
        }
        sheet.rely_on(readings::LINK_SHEAR);
        let mut ratio = p_u / p_y;
        if row.v_u.is_given() {
            ratio = ratio / min(sheet.input("V_u", "Shear in the link", &row.v_u) / self.v_p, 1.0);
        }
        let ratio = sheet.step("rho_a", "Axial force against shear", ratio, NONE, sdssb("Eq. 5.3.4.4-2"));
        let short = 1.6 * self.m_p / self.v_p;
        let limit = sheet.cases("e_max", "Greatest length", IN).when(ratio.at_most(0.5), short, cite);
        sheet.check(LENGTH).at_most(self.span, limit.otherwise(short * (1.15 - 0.3 * ratio), cite));
    }

    /// 5.3.4.7, with what 4.4, 4.5 and 7.4 require of that region.
    pub fn plastic_region(&self, sheet: &'s Sheet) {
        damage::ask_of_plastic_regions(sheet, sheet.step("L_pr", "The whole link", self.e, IN, sdssb("5.3.4.7")));
    }
}
