//! Article 2.1.2: the frame and its fuses together, and their displacement.

use super::bare_bent::BareBent;
use super::braces::Fuses;
use super::geometry::BentGeometry;
use crate::calc::unit::{GRAVITY, IN, KIP, KIP_PER_IN, NONE, SECOND};
use crate::calc::{Cite, Rule, Sheet, Value, cos, max};
use crate::documents::{fuses, sdssb};
use crate::model::Project;
use crate::provisions::readings;
use crate::provisions::sdssb::displacements::{self, MagnifierNames};

const ARTICLE: Cite = fuses("2.1.2");
const YIELDS: Rule = Rule::new("fuse-yields", "Fuses yield before the columns", ARTICLE);
const STRAIN: Rule = Rule::new("fuse-strain", "Cores within their limit on strain", fuses("3.2"));

/// The frame and its fuses, as two springs in parallel.
#[derive(Clone, Copy)]
pub struct FusedBent<'s> {
    pub geometry: BentGeometry<'s>,
    pub bare: BareBent<'s>,
    pub fuses: Fuses<'s>,
    /// The lateral force at which the frame yields.
    pub v_yf: Value<'s>,
    /// The lateral force at which the fuses yield.
    pub v_ys: Value<'s>,
    /// The sway at which the fuses yield.
    pub delta_ys: Value<'s>,
    /// The stiffness of the frame and the fuses together.
    k_tot: Value<'s>,
    /// The stiffness of the fuses over the stiffness of the frame.
    alpha: Value<'s>,
    /// The ductility of the fuses when the frame yields.
    mu_d: Value<'s>,
}

/// How far the earthquake moves a bent with fuses.
#[derive(Clone, Copy)]
pub struct Displacement<'s> {
    /// The report's displacement, which is elastic.
    pub expected: Value<'s>,
    /// The expected displacement, magnified by SDSSB 3.1.3.
    pub demand: Value<'s>,
    /// The local ductility for which the displacement is magnified.
    pub mu: Value<'s>,
}

/// Warns of a parameter that is below the report's recommended minimum.
fn recommend<'s>(sheet: &'s Sheet, parameter: &str, value: Value<'s>, minimum: f64) {
    if sheet.decide(value.at_least(minimum), "As recommended", "Less than is recommended", ARTICLE) == Some(false) {
        sheet.warn(ARTICLE, format!("{parameter} should be {minimum} or more."));
    }
}

impl<'s> FusedBent<'s> {
    /// Eq. 2-1 to 2-3.
    pub fn of(sheet: &'s Sheet, geometry: BentGeometry<'s>, bare: BareBent<'s>, braces: Fuses<'s>) -> Self {
        sheet.heading("Parameters of the fuse");
        let k_s = braces.stiffness;
        let k_tot =
            sheet.step("K_tot", "Stiffness of the bent with fuses", bare.k_f + k_s, KIP_PER_IN, fuses("Eq. 2-1"));
        let alpha = sheet.step("alpha", "Stiffness ratio, fuses to frame", k_s / bare.k_f, NONE, fuses("Eq. 2-2"));
        recommend(sheet, "The stiffness ratio α", alpha, 2.0);

        let v_yf = geometry.columns * 2.0 * bare.m_y / geometry.h;
        let v_yf = sheet.step("V_yf", "Yield force of the frame", v_yf, KIP, ARTICLE);
        let v_ys = geometry.side_by_side(braces.yield_force * cos(geometry.theta));
        let v_ys = sheet.step("V_ys", "Yield force of the fuses", v_ys, KIP, ARTICLE);
        let delta_ys = sheet.step("Delta_ys", "Sway at which the fuses yield", v_ys / k_s, IN, ARTICLE);
        sheet.check(YIELDS).at_most(delta_ys, bare.delta_y);
        let mu_d = bare.delta_y / delta_ys;
        let mu_d = sheet.step("mu_D", "Ductility of the fuses when the frame yields", mu_d, NONE, fuses("Eq. 2-3"));
        recommend(sheet, "The ductility μD", mu_d, 5.0);
        Self { geometry, bare, fuses: braces, v_yf, v_ys, delta_ys, k_tot, alpha, mu_d }
    }

    /// Eq. 2-4, and then the demand of SDSSB 3.1.3, which is checked against the limits of the columns and cores.
    pub fn displacement(&self, sheet: &'s Sheet, project: &Project) -> Displacement<'s> {
        let BareBent { delta_y, mass, spectrum, .. } = self.bare;
        let period = sheet.step("T", "Period of the bent with fuses", mass.period(self.k_tot), SECOND, ARTICLE);
        let s_a = spectrum.acceleration(period);
        let s_a = sheet.step("S_a", "Spectral acceleration of the bent with fuses", s_a, GRAVITY, ARTICLE);
        let v_e = sheet.step("V_e", "Elastic base shear", s_a * mass.weight, KIP, ARTICLE);
        let expected = sheet.step("delta_e", "Expected displacement", v_e / self.k_tot, IN, fuses("Eq. 2-4"));
        self.strength_ratios(sheet, project, v_e);

        sheet.heading("Displacement");
        sheet.rely_on(readings::MAGNIFIED_FUSE);
        let mu = max(displacements::assumed_ductility(sheet), self.mu_d);
        let mu = sheet.step("mu_L", "Local ductility, if the columns just yield", mu, NONE, sdssb("3.1.3"));
        let names = MagnifierNames { limit: "T_star", magnifier: "R_d" };
        let r_d = displacements::magnifier(sheet, spectrum, names, period, mu);
        let demand = sheet.step("Delta_D", "Displacement demand", r_d * expected, IN, sdssb("3.1.3"));
        displacements::capacity(sheet, None, demand, delta_y);
        sheet.check(STRAIN).at_most(demand, self.fuses.sway_limit);
        Displacement { expected, demand, mu }
    }

    /// The strength ratios of articles 2.1.2 and 4.2. `v_e` is the elastic base shear.
    fn strength_ratios(&self, sheet: &'s Sheet, project: &Project, v_e: Value<'s>) {
        let Self { v_ys, delta_ys, k_tot, alpha, mu_d, .. } = *self;
        sheet.rely_on(readings::STRENGTH_RATIO);
        let ratio = |name, label, formula| sheet.step(name, label, formula, NONE, ARTICLE);
        let eta = ratio("eta", "Strength ratio of the fuses", v_e / v_ys);
        let eta_min = ratio("eta_min", "Least strength ratio at which the fuses yield", (1.0 + alpha) / alpha);
        ratio("eta_max", "Greatest strength ratio at which the frame is elastic", mu_d * eta_min);
        let fuses_yield =
            sheet.decide(eta.above(eta_min), "The fuses yield in this earthquake", "The fuses stay elastic", ARTICLE);
        if fuses_yield == Some(false) {
            sheet.warn(ARTICLE, "The fuses should yield before the expected displacement.".into());
        }

        let v_y = sheet.step("V_y", "Base shear when the fuses yield", k_tot * delta_ys, KIP, fuses("Eq. 4-3"));
        let pga = sheet.input("PGA", "Peak ground acceleration", &project.pga);
        let eta_g = v_y / (self.bare.mass.weight * pga);
        sheet.step("eta_g", "Yield force over the peak force of the ground motion", eta_g, NONE, fuses("4.2"));
    }
}
