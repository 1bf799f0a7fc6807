//! Articles 39.4.2 to 39.4.4: the stiffened wall of a box pier. Its empirical limits take Fy in ksi.

use crate::calc::unit::{IN, IN4, KSI, NONE};
use crate::calc::{Cite, Rule, Sheet, Value, max, method, min, sqrt};
use crate::documents::handbook;
use crate::model::BoxPierRow;
use crate::provisions::sdssb::width_thickness;
use crate::provisions::{Steel, questions, readings};

const ARTICLE: Cite = handbook("39.4.2");
const TESTS: Cite = handbook("39.4.3");
const GRADE: Rule = Rule::new("pier-stiffener-steel", "Stiffeners as strong as the walls", ARTICLE);
const FLAT: Rule = Rule::new("pier-stiffener-slenderness", "Slenderness of a stiffener", ARTICLE);
const COUNT: Rule = Rule::new("pier-stiffeners", "At least two stiffeners", ARTICLE);
const FLOOR: Rule = Rule::new("pier-panel", "Least buckling strength", ARTICLE);
const AREA: Rule = Rule::new("pier-stiffener-area", "Area of a stiffener", ARTICLE);
const RIGIDITY: Rule = Rule::new("pier-stiffener-rigidity", "Rigidity of a stiffener", ARTICLE);
const GRADIENT: Rule = Rule::new("pier-gradient", "Wall under a gradient of stress", ARTICLE);

/// What all four walls share.
pub struct Plating<'s> {
    pub steel: Steel<'s>,
    pub t: Value<'s>,
    pub a_l: Value<'s>,
    /// The expected yield strength of the longitudinal stiffeners.
    pub f_yel: Value<'s>,
    i_l: Value<'s>,
    a: Value<'s>,
    i_t: Value<'s>,
    nu: Value<'s>,
    k_o: Value<'s>,
}

#[derive(Clone, Copy)]
pub struct Wall<'s> {
    pub width: Value<'s>,
    pub panels: Value<'s>,
    pub f_cr: Value<'s>,
}

impl<'s> Plating<'s> {
    /// The second steel is that of the longitudinal stiffeners.
    pub fn of(
        sheet: &'s Sheet,
        row: &BoxPierRow,
        steel: Steel<'s>,
        Steel { f_y: f_yl, f_ye: f_yel, .. }: Steel<'s>,
    ) -> Self {
        let (a_l, i_l) = (
            sheet.input("A_l", "Area of a stiffener", &row.a_l),
            sheet.input("I_l", "Its moment of inertia", &row.i_l),
        );
        sheet.check(GRADE).without_ratio().at_most(steel.f_y, f_yl);
        match row.flat.needed() {
            Ok(true) => {
                let b = sheet.step("b_l", "Width of such a bar", sqrt(3.0 * i_l / a_l), IN, method("Geometry"));
                let ratio =
                    sheet.step("lambda_l", "Its width over its thickness", b.squared() / a_l, NONE, method("Geometry"));
                sheet.check(FLAT).at_most(
                    ratio,
                    sheet.step("lambda_r", "Limit for a flat bar", 95.0 / sqrt(f_yl.numeric()), NONE, ARTICLE),
                );
                width_thickness::stiffener(sheet, width_thickness::LonePlate { ratio, e: steel.e, f_y: f_yl });
            }
            Ok(false) => sheet.ask(questions::SHAPED_STIFFENERS),
            Err(gap) => sheet.check(FLAT).lacks(gap),
        }
        Self {
            steel,
            t: sheet.input("t", "Thickness of the walls", &row.t),
            a_l,
            f_yel,
            i_l,
            a: sheet.input("a", "Spacing of the transverse stiffeners", &row.a),
            i_t: sheet.input("I_t", "Moment of inertia of one of those", &row.i_t),
            nu: sheet.lookup("nu", "Poisson's ratio", 0.3, NONE, ARTICLE),
            k_o: sheet.lookup("k_o", "Buckling coefficient of a panel", 4.0, NONE, ARTICLE),
        }
    }

    /// Eq. 39.14, 39.23 and 39.25, for a plate's width over its thickness and its buckling coefficient.
    fn slenderness(&self, ratio: Value<'s>, k: Value<'s>) -> Value<'s> {
        ratio * sqrt(12.0 * (1.0 - self.nu.squared()) * self.steel.f_y / (k * k.sheet().pi().squared() * self.steel.e))
    }

    fn strength(&self, sheet: &'s Sheet, (name, label): (&'static str, &'static str), r_p: Value<'s>) -> Value<'s> {
        let (f_y, cite) = (self.steel.f_y, handbook("Eq. 39.15"));
        let cases = sheet.cases(name, label, KSI).when(r_p.at_most(0.5), f_y, cite);
        cases.when(r_p.at_most(1.0), (1.5 - r_p) * f_y, cite).otherwise(0.5 / r_p.squared() * f_y, cite)
    }

    pub fn wall(&self, sheet: &'s Sheet, which: &'static str, b: Value<'s>, n: Value<'s>) -> Wall<'s> {
        let step = |name, label, formula, unit, equation| sheet.step(name, label, formula, unit, handbook(equation));
        let Self { t, nu, k_o, i_l, steel: Steel { e, f_y, .. }, .. } = *self;
        let check = |rule| sheet.check(rule).of(which);
        check(COUNT).without_ratio().at_most(2.0, step("n_l", "Stiffeners across it", n - 1.0, NONE, "39.4.2"));
        let ratio = step("lambda", "Slenderness of a panel", b / (n * t), NONE, "39.4.2");
        let elastic = k_o * sheet.pi().squared() * e / (12.0 * (1.0 - nu.squared()) * ratio.squared());
        step("F_e", "Its elastic buckling stress", elastic, KSI, "Eq. 39.13");
        let r_p = step("R_p", "Its normalized slenderness", self.slenderness(ratio, k_o), NONE, "Eq. 39.14");
        let f_cr = self.strength(sheet, ("F_cr", "Its buckling strength"), r_p);
        check(FLOOR)
            .without_ratio()
            .at_most(step("F_min", "The least that is permitted", 0.25 * f_y, KSI, "39.4.2"), f_cr);
        step("lambda_o", "Slenderness at which it just yields", 162.0 / sqrt(f_y.numeric()), NONE, "Eq. 39.16");
        let t_o = step("t_o", "Critical thickness", b * sqrt(f_y.numeric()) / (162.0 * n), IN, "Eq. 39.17");
        step(
            "R_po",
            "Normalized slenderness at that thickness",
            self.slenderness(b / (n * t_o), k_o),
            NONE,
            "Eq. 39.25",
        );
        let is_thick =
            sheet.decide(t.at_least(t_o), "It yields before it buckles", "It buckles before it yields", ARTICLE);
        if is_thick == Some(false) {
            sheet.warn(ARTICLE, format!("For ductility, {which} should be no thinner than its critical thickness."));
        }
        width_thickness::stiffened_wall(
            sheet,
            which,
            width_thickness::PaneledWall { ratio, panels: n, relative_inertia: i_l / (b / n * t.pow(3.0)) },
            self.steel,
        );

        sheet.rely_on(readings::STIFFENER_RIGIDITY);
        let gamma = step("gamma_l", "Rigidity of a stiffener", 10.92 * i_l / (b * t.pow(3.0)), NONE, "Eq. 39.18");
        let delta = step("delta_l", "Its area against the wall's", self.a_l / (b * t), NONE, "Eq. 39.19");
        check(AREA)
            .at_most(step("delta_min", "The least that is required", 1.0 / (10.0 * n), NONE, "Eq. 39.29"), delta);
        let alpha = step("alpha", "Aspect ratio", self.a / b, NONE, "39.4.2");
        let alpha_o = step("alpha_o", "Critical aspect ratio", (1.0 + n * gamma).pow(0.25), NONE, "Eq. 39.22");
        let k_s = sheet
            .cases("k_s", "Buckling coefficient of the whole wall", NONE)
            .when(
                alpha.at_most(alpha_o),
                ((1.0 + alpha.squared()).squared() + n * gamma) / (alpha.squared() * (1.0 + n * delta)),
                handbook("Eq. 39.24"),
            )
            .otherwise(2.0 * (1.0 + sqrt(1.0 + n * gamma)) / (1.0 + n * delta), handbook("Eq. 39.24"));
        step("R_H", "Its normalized slenderness", self.slenderness(b / t, k_s), NONE, "Eq. 39.23");
        let relief = match is_thick {
            Some(false) => None,
            _ => Some((t_o / t).squared()),
        };
        let required = self.required(sheet, [b, n, delta], [alpha, alpha_o], relief);
        check(RIGIDITY).at_most(required, gamma);
        step(
            "I_req",
            "Inertia for three times that, as tests advise",
            3.0 * required * b * t.pow(3.0) / 10.92,
            IN4,
            "39.4.4",
        );
        Self::advise(sheet, which, gamma, required);
        Wall { width: b, panels: n, f_cr }
    }

    /// The optimum rigidity. `relief` is that of a wall which is thicker than the critical.
    fn required(
        &self,
        sheet: &'s Sheet,
        [b, n, delta]: [Value<'s>; 3],
        [alpha, alpha_o]: [Value<'s>; 2],
        relief: Option<Value<'s>>,
    ) -> Value<'s> {
        const LABEL: &str = "Rigidity required";
        let loaded = relief.map_or(1.0 + n * delta, |relief| relief * (1.0 + n * delta));
        let [short, long] =
            if relief.is_some() { ["Eq. 39.26", "Eq. 39.27"] } else { ["Eq. 39.20", "Eq. 39.21"] }.map(handbook);
        let unaided = max(((2.0 * n.squared() * loaded - 1.0).squared() - 1.0) / n, 0.0);
        let is_close = alpha.at_most(alpha_o);
        match sheet.decide(
            is_close,
            "The transverse stiffeners are close",
            "They are too far apart to help",
            handbook("Eq. 39.30"),
        ) {
            Some(true) => {}
            Some(false) => return sheet.step("gamma_req", LABEL, unaided, NONE, long),
            None => return is_close.unknown(NONE),
        }
        let aided = max(4.0 * alpha.squared() * n * loaded - (alpha.squared() + 1.0).squared() / n, 0.0);
        let aided = sheet.step("gamma_star", "Rigidity required if they hold", aided, NONE, short);
        let inertia = b * self.t.pow(3.0) / 11.0 * ((1.0 + n * aided) / (4.0 * alpha.pow(3.0)));
        let inertia = sheet.step("I_t_req", "Inertia that they need to hold", inertia, IN4, handbook("Eq. 39.31"));
        sheet
            .cases("gamma_req", LABEL, NONE)
            .when((alpha.squared() + 1.0).above(2.0 * n.squared() * loaded), unaided, long)
            .when(self.i_t.at_least(inertia), aided, short)
            .otherwise(max(unaided, aided), long)
    }

    fn advise(sheet: &'s Sheet, which: &'static str, gamma: Value<'s>, required: Value<'s>) {
        let check =
            sheet.check(Rule::new("pier-ductile-stiffeners", "Stiffeners rigid enough for ductility", TESTS)).of(which);
        sheet.decide(
            gamma.at_least(5.0 * required),
            "Five times that, as is preferred",
            "Less than the five times that is preferred",
            TESTS,
        );
        check.at_most(
            sheet.step("gamma_min", "Rigidity below which tests lost strength", 2.0 * required, NONE, TESTS),
            gamma,
        );
        if gamma.below(3.0 * required).holds() == Some(true) {
            sheet.warn(
                handbook("39.4.4"),
                format!("The stiffeners of {which} should have three times the rigidity that is required."),
            );
        }
    }

    /// Item 1 of the summary, where the stresses at the edges of a wall are given.
    pub fn gradient(&self, sheet: &'s Sheet, row: &BoxPierRow, wall: &Wall<'s>) {
        if !row.stress.is_given() && !row.other_stress.is_given() {
            return;
        }
        sheet.heading("A wall of width d, away from the hinge");
        sheet.rely_on(readings::STRESS_GRADIENT);
        let greater = sheet.input("sigma_1", "Compression at one edge", &row.stress);
        let phi = (greater - sheet.input("sigma_2", "At the other", &row.other_stress)) / greater;
        let phi = sheet.step("phi_s", "Gradient of the stress", min(phi, 2.0), NONE, handbook("Eq. 39.28"));
        let curve = 0.65 * (phi / wall.panels).squared() + 0.13 * (phi / wall.panels) + 1.0;
        let curve =
            sheet.step("f_s", "Relief by the Japanese specifications", curve, NONE, method("JRA").unconfirmed());
        let ratio = wall.width / (wall.panels * self.t * min(max(phi, 1.0), curve));
        let r_p = sheet.step(
            "R_pg",
            "Normalized slenderness with the gradient",
            self.slenderness(ratio, self.k_o),
            NONE,
            ARTICLE,
        );
        sheet
            .check(GRADIENT)
            .at_most(greater, self.strength(sheet, ("F_cg", "Buckling strength with the gradient"), r_p));
    }
}
