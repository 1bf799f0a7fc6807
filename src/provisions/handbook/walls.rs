//! Articles 39.4.2 to 39.4.4: the stiffened wall of a box pier. The empirical limits take Fy in ksi.

use crate::calc::unit::{IN, IN4, KSI, NONE};
use crate::calc::{Caption, Cite, Rule, Sheet, StepName, Value, max, method, min, sqrt};
use crate::documents::handbook;
use crate::model::BoxPierRow;
use crate::provisions::sdssb::width_thickness::{self, LonePlate, PaneledWall};
use crate::provisions::{Steel, questions, readings};

const ARTICLE: Cite = handbook("39.4.2");
const TESTS: Cite = handbook("39.4.3");
const ADVICE: Cite = handbook("39.4.4");
const GRADE: Rule = Rule::new("pier-stiffener-steel", "Stiffeners as strong as the walls", ARTICLE);
const FLAT: Rule = Rule::new("pier-stiffener-slenderness", "Slenderness of a stiffener", ARTICLE);
const COUNT: Rule = Rule::new("pier-stiffeners", "At least two stiffeners", ARTICLE);
const PANEL: Rule = Rule::new("pier-panel", "Least buckling strength of a panel", ARTICLE);
const AREA: Rule = Rule::new("pier-stiffener-area", "Area of a stiffener", ARTICLE);
const RIGIDITY: Rule = Rule::new("pier-stiffener-rigidity", "Rigidity of a stiffener", ARTICLE);
const DUCTILE: Rule = Rule::new("pier-ductile-stiffeners", "Stiffeners rigid enough for ductility", TESTS);
const GRADIENT: Rule = Rule::new("pier-gradient", "Wall under a gradient of stress", ARTICLE);

/// The width of a flat stiffener.
pub const B_L: StepName = StepName::new("b_l");

pub struct PierSteels<'s> {
    pub walls: Steel<'s>,
    /// The steel of the longitudinal stiffeners.
    pub stiffeners: Steel<'s>,
}

/// What all four walls share.
pub struct Plating<'s> {
    pub steel: Steel<'s>,
    /// The thickness of the walls.
    pub t: Value<'s>,
    /// The area of one longitudinal stiffener.
    pub a_l: Value<'s>,
    /// The expected yield strength of the longitudinal stiffeners.
    pub f_yel: Value<'s>,
    /// The moment of inertia of one longitudinal stiffener.
    i_l: Value<'s>,
    /// The spacing of the transverse stiffeners.
    a: Value<'s>,
    /// The moment of inertia of one transverse stiffener.
    i_t: Value<'s>,
    nu: Value<'s>,
    /// The buckling coefficient of a panel between stiffeners.
    k_o: Value<'s>,
}

/// One pair of opposite walls, before it is checked.
#[derive(Clone, Copy)]
pub struct WallLayout<'s> {
    /// "wall b" or "wall d", which names the checks.
    pub name: &'static str,
    pub width: Value<'s>,
    /// The number of panels between the longitudinal stiffeners.
    pub panels: Value<'s>,
}

/// One pair of opposite walls, with the buckling strength of their panels.
#[derive(Clone, Copy)]
pub struct Wall<'s> {
    pub width: Value<'s>,
    pub panels: Value<'s>,
    pub f_cr: Value<'s>,
}

/// The panels of a wall, between its longitudinal stiffeners.
struct PanelBuckling<'s> {
    /// The width of a panel over its thickness.
    lambda: Value<'s>,
    f_cr: Value<'s>,
    /// The critical thickness, at which a panel just yields before it buckles.
    t_o: Value<'s>,
    /// The wall is thinner than the critical thickness.
    is_thin: bool,
}

/// The proportions of a stiffened wall.
#[derive(Clone, Copy)]
struct StiffenerRatios<'s> {
    /// The rigidity of a longitudinal stiffener, relative to the wall.
    gamma: Value<'s>,
    /// The area of a longitudinal stiffener, relative to the wall.
    delta: Value<'s>,
    /// The spacing of the transverse stiffeners over the width of the wall.
    alpha: Value<'s>,
    /// The critical value of `alpha`.
    alpha_o: Value<'s>,
}

impl<'s> Plating<'s> {
    /// Reads the plating, and checks the steel and slenderness of its longitudinal stiffeners.
    pub fn of(sheet: &'s Sheet, row: &BoxPierRow, steels: PierSteels<'s>) -> Self {
        let steel = steels.walls;
        let f_yl = steels.stiffeners.f_y;
        let a_l = sheet.input("A_l", "Area of a longitudinal stiffener", &row.a_l);
        let i_l = sheet.input("I_l", "Moment of inertia of a longitudinal stiffener", &row.i_l);
        sheet.check(GRADE).without_ratio().at_most(steel.f_y, f_yl);
        match row.flat.needed() {
            Ok(true) => {
                let geometry = |name, label, formula, unit| sheet.step(name, label, formula, unit, method("Geometry"));
                let b_l = geometry(B_L.symbol(), "Width of a flat stiffener", sqrt(3.0 * i_l / a_l), IN);
                let lambda_l =
                    geometry("lambda_l", "Width-to-thickness ratio of a stiffener", b_l.squared() / a_l, NONE);
                let lambda_r = 95.0 / sqrt(f_yl.numeric());
                let lambda_r =
                    sheet.step("lambda_r", "Width-to-thickness limit for a flat bar", lambda_r, NONE, ARTICLE);
                sheet.check(FLAT).at_most(lambda_l, lambda_r);
                width_thickness::stiffener(sheet, LonePlate { ratio: lambda_l, e: steel.e, f_y: f_yl });
            }
            Ok(false) => sheet.ask(questions::SHAPED_STIFFENERS),
            Err(gap) => sheet.check(FLAT).lacks(gap),
        }
        Self {
            steel,
            t: sheet.input("t", "Thickness of the walls", &row.t),
            a_l,
            f_yel: steels.stiffeners.f_ye,
            i_l,
            a: sheet.input("a", "Spacing of the transverse stiffeners", &row.a),
            i_t: sheet.input("I_t", "Moment of inertia of a transverse stiffener", &row.i_t),
            nu: sheet.lookup("nu", "Poisson's ratio", 0.3, NONE, ARTICLE),
            k_o: sheet.lookup("k_o", "Buckling coefficient of a panel", 4.0, NONE, ARTICLE),
        }
    }

    /// Eq. 39.14, 39.23 and 39.25, for a plate's width over its thickness and its buckling coefficient `k`.
    fn normalized_slenderness(&self, width_to_thickness: Value<'s>, k: Value<'s>) -> Value<'s> {
        let Steel { e, f_y, .. } = self.steel;
        let pi = k.sheet().pi();
        width_to_thickness * sqrt(12.0 * (1.0 - self.nu.squared()) * f_y / (k * pi.squared() * e))
    }

    /// Eq. 39.15, for the normalized slenderness `r_p`.
    fn buckling_strength(&self, sheet: &'s Sheet, caption: Caption, r_p: Value<'s>) -> Value<'s> {
        let f_y = self.steel.f_y;
        let cite = handbook("Eq. 39.15");
        sheet
            .cases(caption.name, caption.label, KSI)
            .when(r_p.at_most(0.5), f_y, cite)
            .when(r_p.at_most(1.0), (1.5 - r_p) * f_y, cite)
            .otherwise(0.5 / r_p.squared() * f_y, cite)
    }

    /// Checks one pair of walls: first the panels, and then the stiffeners.
    pub fn check_wall(&self, sheet: &'s Sheet, wall: WallLayout<'s>) -> Wall<'s> {
        let WallLayout { name, width: b, panels: n } = wall;
        let n_l = sheet.step("n_l", "Number of longitudinal stiffeners on the wall", n - 1.0, NONE, ARTICLE);
        sheet.check(COUNT).of(name).without_ratio().at_most(2.0, n_l);
        let panel = self.panel_buckling(sheet, wall);
        let relative_inertia = self.i_l / (b / n * self.t.pow(3.0));
        let paneled = PaneledWall { ratio: panel.lambda, panels: n, relative_inertia };
        width_thickness::stiffened_wall(sheet, name, paneled, self.steel);

        let ratios = self.stiffener_ratios(sheet, wall);
        let gamma_req = self.required_rigidity(sheet, wall, &panel, ratios);
        sheet.check(RIGIDITY).of(name).at_most(gamma_req, ratios.gamma);
        self.rigidity_for_ductility(sheet, wall, ratios, gamma_req);
        Wall { width: b, panels: n, f_cr: panel.f_cr }
    }

    /// Eq. 39.13 to 39.17.
    fn panel_buckling(&self, sheet: &'s Sheet, wall: WallLayout<'s>) -> PanelBuckling<'s> {
        let step = |name, label, formula, unit, equation| sheet.step(name, label, formula, unit, handbook(equation));
        let Self { t, nu, k_o, steel: Steel { e, f_y, .. }, .. } = *self;
        let WallLayout { name, width: b, panels: n } = wall;
        let lambda = sheet.step("lambda", "Width-to-thickness ratio of a panel", b / (n * t), NONE, ARTICLE);
        let f_e = k_o * sheet.pi().squared() * e / (12.0 * (1.0 - nu.squared()) * lambda.squared());
        step("F_e", "Elastic buckling stress of a panel", f_e, KSI, "Eq. 39.13");
        let r_p = self.normalized_slenderness(lambda, k_o);
        let r_p = step("R_p", "Normalized slenderness of a panel", r_p, NONE, "Eq. 39.14");
        let f_cr = self.buckling_strength(sheet, Caption { name: "F_cr", label: "Buckling strength of a panel" }, r_p);
        let f_min = sheet.step("F_min", "Least buckling strength that is permitted", 0.25 * f_y, KSI, ARTICLE);
        sheet.check(PANEL).of(name).without_ratio().at_most(f_min, f_cr);

        let lambda_o = 162.0 / sqrt(f_y.numeric());
        step("lambda_o", "Width-to-thickness ratio at which a panel just yields", lambda_o, NONE, "Eq. 39.16");
        let t_o = step("t_o", "Critical thickness of the wall", b * sqrt(f_y.numeric()) / (162.0 * n), IN, "Eq. 39.17");
        let r_po = self.normalized_slenderness(b / (n * t_o), k_o);
        step("R_po", "Normalized slenderness at the critical thickness", r_po, NONE, "Eq. 39.25");
        let yields_first = sheet.decide(
            t.at_least(t_o),
            "The wall yields before it buckles",
            "The wall buckles before it yields",
            ARTICLE,
        );
        let is_thin = yields_first == Some(false);
        if is_thin {
            sheet.warn(ARTICLE, format!("For ductility, {name} should be no thinner than its critical thickness."));
        }
        PanelBuckling { lambda, f_cr, t_o, is_thin }
    }

    /// Eq. 39.18, 39.19 and 39.22 to 39.24, with the check of a stiffener's area.
    fn stiffener_ratios(&self, sheet: &'s Sheet, wall: WallLayout<'s>) -> StiffenerRatios<'s> {
        let ratio = |name, label, formula, equation| sheet.step(name, label, formula, NONE, handbook(equation));
        let Self { t, a, a_l, i_l, .. } = *self;
        let WallLayout { name, width: b, panels: n } = wall;
        sheet.rely_on(readings::STIFFENER_RIGIDITY);
        let gamma = ratio("gamma_l", "Relative rigidity of a stiffener", 10.92 * i_l / (b * t.pow(3.0)), "Eq. 39.18");
        let delta = ratio("delta_l", "Area ratio, one stiffener to the wall", a_l / (b * t), "Eq. 39.19");
        let delta_min = ratio("delta_min", "Least area ratio of a stiffener", 1.0 / (10.0 * n), "Eq. 39.29");
        sheet.check(AREA).of(name).at_most(delta_min, delta);

        let alpha = sheet.step("alpha", "Aspect ratio of the wall", a / b, NONE, ARTICLE);
        let alpha_o = ratio("alpha_o", "Critical aspect ratio", (1.0 + n * gamma).pow(0.25), "Eq. 39.22");
        let short_wall = ((1.0 + alpha.squared()).squared() + n * gamma) / (alpha.squared() * (1.0 + n * delta));
        let long_wall = 2.0 * (1.0 + sqrt(1.0 + n * gamma)) / (1.0 + n * delta);
        let k_s = sheet
            .cases("k_s", "Buckling coefficient of the whole wall", NONE)
            .when(alpha.at_most(alpha_o), short_wall, handbook("Eq. 39.24"))
            .otherwise(long_wall, handbook("Eq. 39.24"));
        ratio("R_H", "Normalized slenderness of the whole wall", self.normalized_slenderness(b / t, k_s), "Eq. 39.23");
        StiffenerRatios { gamma, delta, alpha, alpha_o }
    }

    /// The optimum rigidity of a longitudinal stiffener: Eq. 39.20 and 39.21 for a wall that is thinner than the
    /// critical thickness, and otherwise Eq. 39.26 and 39.27.
    fn required_rigidity(
        &self,
        sheet: &'s Sheet,
        wall: WallLayout<'s>,
        panel: &PanelBuckling<'s>,
        ratios: StiffenerRatios<'s>,
    ) -> Value<'s> {
        const LABEL: &str = "Required rigidity of a stiffener";
        let WallLayout { width: b, panels: n, .. } = wall;
        let StiffenerRatios { delta, alpha, alpha_o, .. } = ratios;
        let t = self.t;
        let area_term = if panel.is_thin { 1.0 + n * delta } else { (panel.t_o / t).squared() * (1.0 + n * delta) };
        let short_equation = handbook(if panel.is_thin { "Eq. 39.20" } else { "Eq. 39.26" });
        let long_equation = handbook(if panel.is_thin { "Eq. 39.21" } else { "Eq. 39.27" });

        // A long wall has no help from its transverse stiffeners.
        let long_wall = max(((2.0 * n.squared() * area_term - 1.0).squared() - 1.0) / n, 0.0);
        let is_short = alpha.at_most(alpha_o);
        match sheet.decide(
            is_short,
            "The transverse stiffeners are close enough to help",
            "The transverse stiffeners are too far apart to help",
            handbook("Eq. 39.30"),
        ) {
            Some(true) => {}
            Some(false) => return sheet.step("gamma_req", LABEL, long_wall, NONE, long_equation),
            None => return is_short.unknown(NONE),
        }

        let short_wall = max(4.0 * alpha.squared() * n * area_term - (alpha.squared() + 1.0).squared() / n, 0.0);
        let short_wall = sheet.step(
            "gamma_star",
            "Required rigidity, with rigid transverse stiffeners",
            short_wall,
            NONE,
            short_equation,
        );
        let i_t_req = b * t.pow(3.0) / 11.0 * ((1.0 + n * short_wall) / (4.0 * alpha.pow(3.0)));
        let i_t_req = sheet.step(
            "I_t_req",
            "Required moment of inertia of a transverse stiffener",
            i_t_req,
            IN4,
            handbook("Eq. 39.31"),
        );
        sheet
            .cases("gamma_req", LABEL, NONE)
            .when((alpha.squared() + 1.0).above(2.0 * n.squared() * area_term), long_wall, long_equation)
            .when(self.i_t.at_least(i_t_req), short_wall, short_equation)
            .otherwise(max(long_wall, short_wall), long_equation)
    }

    /// Tests found that a ductile wall needs several times the required rigidity, `gamma_req`.
    fn rigidity_for_ductility(
        &self,
        sheet: &'s Sheet,
        wall: WallLayout<'s>,
        ratios: StiffenerRatios<'s>,
        gamma_req: Value<'s>,
    ) {
        let WallLayout { name, width: b, .. } = wall;
        let gamma = ratios.gamma;
        let i_req = 3.0 * gamma_req * b * self.t.pow(3.0) / 10.92;
        sheet.step("I_req", "Moment of inertia for three times the required rigidity", i_req, IN4, ADVICE);
        sheet.decide(
            gamma.at_least(5.0 * gamma_req),
            "The stiffeners have the preferred five times the required rigidity",
            "The stiffeners have less than the preferred five times the required rigidity",
            TESTS,
        );
        let gamma_min =
            sheet.step("gamma_min", "Rigidity below which tests lost strength", 2.0 * gamma_req, NONE, TESTS);
        sheet.check(DUCTILE).of(name).at_most(gamma_min, gamma);
        if gamma.below(3.0 * gamma_req).holds() == Some(true) {
            sheet.warn(
                ADVICE,
                format!("The stiffeners of {name} should have three times the rigidity that is required."),
            );
        }
    }

    /// Item 1 of the article's summary, where the row gives the stresses at the edges of a wall.
    pub fn check_gradient(&self, sheet: &'s Sheet, row: &BoxPierRow, wall: &Wall<'s>) {
        if !row.stress.is_given() && !row.other_stress.is_given() {
            return;
        }
        let Wall { width: b, panels: n, .. } = *wall;
        sheet.heading("A wall of width d, away from the hinge");
        sheet.rely_on(readings::STRESS_GRADIENT);
        let sigma_1 = sheet.input("sigma_1", "Compressive stress at one edge of the wall", &row.stress);
        let sigma_2 = sheet.input("sigma_2", "Compressive stress at the opposite edge", &row.other_stress);
        let phi = min((sigma_1 - sigma_2) / sigma_1, 2.0);
        let phi = sheet.step("phi_s", "Gradient of the stress", phi, NONE, handbook("Eq. 39.28"));
        let f_s = 0.65 * (phi / n).squared() + 0.13 * (phi / n) + 1.0;
        let f_s =
            sheet.step("f_s", "Gradient factor of the Japanese specifications", f_s, NONE, method("JRA").unconfirmed());
        let r_pg = self.normalized_slenderness(b / (n * self.t * min(max(phi, 1.0), f_s)), self.k_o);
        let r_pg = sheet.step("R_pg", "Normalized slenderness with the gradient", r_pg, NONE, ARTICLE);
        let caption = Caption { name: "F_cg", label: "Buckling strength with the gradient" };
        let f_cg = self.buckling_strength(sheet, caption, r_pg);
        sheet.check(GRADIENT).at_most(sigma_1, f_cg);
    }
}
