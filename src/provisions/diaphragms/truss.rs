//! Article 4.1, steps 1 to 7: a deck truss, with an end panel and a lower panel at each of its ends.

use super::girders::SUBSTRUCTURE;
use super::panel::Opening;
use super::response::{ForceSteps, PartlyYielded, Span};
use crate::calc::unit::{GRAVITY, IN, KIP, KIP_PER_IN, NONE, SECOND};
use crate::calc::{Caption, Cite, Rule, Sheet, Unknown, Value, ceil, max, method, min, sqrt};
use crate::documents::diaphragms;
use crate::model::TrussRow;
use crate::provisions::spectrum::{MAGNIFIED, PERIODS};
use crate::provisions::{questions, readings};

const STEP_2: Cite = diaphragms("4.1(2)");
const STEP_4: Cite = diaphragms("4.1(4)");
const STEP_5: Cite = diaphragms("4.1(5)");
const STEP_7: Cite = diaphragms("4.1(7)");
const END_PANEL: Rule = Rule::new("truss-end-panel", "End panel yields first", diaphragms("4.1(3)"));
const LOWER_PANEL: Rule = Rule::new("truss-lower-panel", "Lower panel yields first", STEP_4);
const INTERIOR: Rule = Rule::new("truss-interior", "Interior cross frames", STEP_4);
const WIND: Rule = Rule::new("truss-wind", "Strength for wind", STEP_5);
const TOTAL: Rule = Rule::new("truss-total", "Total strength within its limit", STEP_5);
const FORCE: Rule = Rule::new("truss-strength", "Strength for the design force", STEP_2);
const PERIODS_EXIST: Rule = Rule::new("truss-periods", "A period meets the limits of ductility and sway", STEP_7);
const PERIOD: Rule = Rule::new("truss-period", "Period", STEP_7);
const SWAY: Rule = Rule::new("truss-sway", "Sway of the deck", diaphragms("4"));
const LOWER_PATH: Rule = Rule::new("truss-lower-path", "A lower panel can be stiff enough", STEP_7);

/// One value for each of the two kinds of ductile panel.
#[derive(Clone, Copy)]
pub struct ByPanel<T> {
    /// For the panel in the end cross frame.
    pub end: T,
    /// For the last panel of the lower laterals.
    pub lower: T,
}

/// What the truss allows its panels.
#[derive(Clone, Copy)]
pub struct TrussLimits<'s> {
    /// The greatest strength of an end panel.
    v_es: Value<'s>,
    lower: LowerPath<'s>,
    v_sub: Value<'s>,
    /// The greatest strength of all four panels.
    v_max: Value<'s>,
    /// The least strength of all four panels, which is the force of the wind.
    v_min: Value<'s>,
    sway: Value<'s>,
}

/// The load path through the interior cross frames and the lower laterals.
#[derive(Clone, Copy)]
struct LowerPath<'s> {
    /// The stiffness of the path, without the lower panel.
    k_star: Value<'s>,
    /// The strength of an interior cross frame.
    s_cr: Value<'s>,
    /// The share of an end's force that Eq. 27 puts on the first interior cross frame.
    first_frame_share: Value<'s>,
    /// The greatest strength of a lower panel.
    v_le: Value<'s>,
}

/// Step 3.
fn end_panel_limit<'s>(sheet: &'s Sheet, row: &TrussRow, end_panel: Opening<'s>) -> Value<'s> {
    let Opening { width: b, height: h } = end_panel;
    sheet.heading("Step 3: the limit on an end panel");
    let p_cr = sheet.input("P_cr", "Buckling load left to a vertical", &row.p_cr);
    let t_r = sheet.input("T_r", "Strength of a tie-down", &row.t_r);
    let v_es = min(p_cr * b / h, t_r * b / h) / 1.5;
    sheet.step("V_ES", "Greatest strength of an end panel", v_es, KIP, diaphragms("Eq. 24"))
}

/// Step 4.
fn lower_path<'s>(sheet: &'s Sheet, row: &TrussRow) -> LowerPath<'s> {
    let step = |name, label, formula, unit, equation| sheet.step(name, label, formula, unit, diaphragms(equation));
    sheet.heading("Step 4: the limit on a lower panel");
    let k_cb = sheet.input("K_CB", "Stiffness of an interior cross frame", &row.k_cb);
    let k_lb = sheet.input("K_LB", "Stiffness of one panel of the lower laterals", &row.k_lb);
    let k = sheet.input("k", "Number of interior cross frames", &row.frames);
    let k_star = (k_cb + sqrt(k_cb.squared() + 4.0 * k_cb * k_lb)) / 2.0;
    let k_star = sheet.provided(k.at_least(5.0), k_star, "the equations are for a truss of six panels or more");
    let k_star = step("K_star", "Stiffness of the cross frames and lower laterals", k_star, KIP_PER_IN, "Eq. 23");
    let xi = k_cb / (k_cb + k_star * k_lb / (k_star + k_lb));
    let xi = step("xi", "Share of force taken by the first cross frame", xi, NONE, "Eq. 26");

    sheet.rely_on(readings::LOWER_PANEL);
    let m = sheet.step("m", "Number of cross frames as far as midspan", ceil(k / 2.0), NONE, STEP_4);
    let s_cr = sheet.input("S_cr", "Strength of an interior cross frame", &row.s_cr);
    let at_midspan = (1.0 - xi).pow(m - 1.0);
    let series = step("s", "Sum of the series over the cross frames", (1.0 - (1.0 - xi).pow(m)) / xi, NONE, "Eq. 25");
    let v_le = (series - m * at_midspan) * s_cr / (1.0 - at_midspan) / 1.5;
    let v_le = step("V_LE", "Greatest strength of a lower panel", v_le, KIP, "Eq. 25");
    LowerPath { k_star, s_cr, first_frame_share: xi * (1.0 - at_midspan), v_le }
}

impl<'s> TrussLimits<'s> {
    /// Steps 3 to 5.
    pub fn of(sheet: &'s Sheet, row: &TrussRow, end_panel: Opening<'s>) -> Self {
        let v_es = end_panel_limit(sheet, row, end_panel);
        let lower = lower_path(sheet, row);
        sheet.heading("Step 5: the limit on the total strength");
        let v_sub = sheet.input("V_sub", "Strength of the substructure", &row.v_sub);
        let v_max = min(2.0 * (lower.v_le + v_es), 2.0 * v_sub) / 1.5;
        let v_max = sheet.step("V_max", "Greatest strength of all four panels", v_max, KIP, diaphragms("Eq. 28"));
        let sway = sheet.input("delta_a", "Limit on the sway of the deck", &row.limit);
        let v_min = sheet.input("V_min", "Wind force on the span", &row.wind);
        Self { v_es, lower, v_sub, v_max, v_min, sway }
    }

    /// Step 5: the total strength for which panels are sized. It is the row's, or else the most that is allowed.
    pub fn strength_for_sizing(&self, sheet: &'s Sheet, row: &TrussRow) -> Value<'s> {
        if row.strength.is_given() {
            sheet.input("R_total", "Total strength of all four panels", &row.strength)
        } else {
            sheet.step("R_total", "Target strength of all four panels", self.v_max, KIP, STEP_5)
        }
    }
}

/// What the panels should have, for a total strength.
#[derive(Clone, Copy)]
pub struct TrussTargets<'s> {
    limits: TrussLimits<'s>,
    span: Span<'s>,
    pub strengths: ByPanel<Value<'s>>,
    /// The stiffness of the whole truss over the stiffness of one end panel.
    alpha: Value<'s>,
    t_min: Value<'s>,
    t_max: Value<'s>,
}

/// 4π² times the mass of the span, which is its stiffness times the square of its period.
fn mass_term<'s>(span: &Span<'s>) -> Value<'s> {
    4.0 * span.g.sheet().pi().squared() * (span.weight / span.g)
}

/// The shortest period at which the ductility demand is within the panels' capacity.
fn shortest_period<'s>(sheet: &'s Sheet, span: &Span<'s>, r_total: Value<'s>) -> Value<'s> {
    let Span { weight, mu, local_ductility, spectrum, .. } = *span;
    let psa_c =
        sheet.step("PSa_c", "Acceleration at which the panels yield", r_total / weight, GRAVITY, diaphragms("Eq. 32"));
    let unknown = Unknown {
        name: "T_min",
        label: "Solved: the period whose ductility demand, with Rd, is μ",
        unit: SECOND,
        cite: STEP_7,
        between: [1e-9, PERIODS[1]],
        otherwise: "no period keeps the ductility within the capacity",
    };
    let t_min = sheet.solve(unknown, &[spectrum.s_ds, spectrum.s_d1, psa_c, mu, local_ductility], |copy, period| {
        let spectrum = spectrum.on_trial(copy.of(spectrum.s_ds), copy.of(spectrum.s_d1));
        let r_d = spectrum.magnifier(period, copy.of(local_ductility));
        copy.of(mu) - r_d * spectrum.acceleration(period) / copy.of(psa_c)
    });
    spectrum.within(t_min)
}

impl<'s> TrussTargets<'s> {
    /// Eq. 29, and steps 6 and 7. `r_total` is the strength of all four panels.
    pub fn of(sheet: &'s Sheet, limits: TrussLimits<'s>, span: Span<'s>, r_total: Value<'s>) -> Self {
        let step = |name, label, formula, unit, equation| sheet.step(name, label, formula, unit, diaphragms(equation));
        sheet.remark("The total strength lies between the wind force and the greatest strength", diaphragms("Eq. 29"));
        sheet.check(WIND).at_most(limits.v_min, r_total);
        sheet.check(TOTAL).at_most(r_total, limits.v_max);

        sheet.heading("Step 6: the share of each panel");
        sheet.rely_on(readings::PANEL_SHARES);
        sheet.note(
            "These shares, and the limits on an end panel's stiffness, are ideal ones. A panel that is given need not \
             have them.",
        );
        let (v_es, v_le) = (limits.v_es, limits.lower.v_le);
        let r_le =
            step("R_LE", "Target strength of a lower panel", r_total / (2.0 * (v_le + v_es)) * v_le, KIP, "Eq. 30");
        let r_es =
            step("R_ES", "Target strength of an end panel", r_total / (2.0 * (v_le + v_es)) * v_es, KIP, "Eq. 31");

        sheet.heading("Step 7: the limits on the period");
        sheet.rely_on(readings::PERIOD_LIMITS);
        let t_min = shortest_period(sheet, &span, r_total);
        let caption = Caption { name: "T_max", label: MAGNIFIED };
        let t_max = span.spectrum.longest_period(caption, STEP_7, limits.sway, span.g, span.local_ductility);
        let remedy = "If no period does, the panels must be stronger, or the truss must take more sway.";
        sheet.check(PERIODS_EXIST).noting(remedy).without_ratio().at_most(t_min, t_max);

        let alpha = 2.0 * (1.0 + r_le / r_es);
        let alpha = step("alpha", "Stiffness ratio, whole truss to one end panel", alpha, NONE, "Eq. 34");
        let k_min =
            step("K_min", "Least stiffness of the truss", mass_term(&span) / t_max.squared(), KIP_PER_IN, "Eq. 35");
        step("K_ES_min", "Least stiffness of an end panel", k_min / alpha, KIP_PER_IN, "Eq. 36");
        let k_max =
            step("K_max", "Greatest stiffness of the truss", mass_term(&span) / t_min.squared(), KIP_PER_IN, "Eq. 35");
        step("K_ES_max", "Greatest stiffness of an end panel", k_max / alpha, KIP_PER_IN, "Eq. 36");
        Self { limits, span, strengths: ByPanel { end: r_es, lower: r_le }, alpha, t_min, t_max }
    }

    /// The stiffness of each panel that gives a period within the limits.
    pub fn stiffnesses(&self, sheet: &'s Sheet) -> ByPanel<Value<'s>> {
        let stiffness =
            |name, label, formula, equation| sheet.step(name, label, formula, KIP_PER_IN, diaphragms(equation));
        let Self { span, alpha, t_min, t_max, .. } = *self;
        let k_star = self.limits.lower.k_star;
        sheet.heading("Target stiffness of the panels");
        // The lower path can never be as stiff as K*. At this period its panel gives half of its flexibility.
        let for_lower_path = sqrt(mass_term(&span) * (1.0 - 2.0 / alpha) / k_star);
        let t_t = min(max((t_min + t_max) / 2.0, for_lower_path), t_max);
        let t_t = sheet.provided(t_min.at_most(t_max), t_t, "no period meets both limits");
        let t_t = sheet.step("T_t", "Target period", t_t, SECOND, STEP_7);

        let k_t = stiffness("K_t", "Target stiffness of the truss", mass_term(&span) / t_t.squared(), "Eq. 35");
        let k_es = stiffness("K_ES_t", "Target stiffness of an end panel", k_t / alpha, "Eq. 34");
        let k_ls = stiffness("K_LS_t", "Target stiffness of the lower path", (k_t - 2.0 * k_es) / 2.0, "Eq. 37");
        sheet.check(LOWER_PATH).without_ratio().at_most(k_ls, k_star);
        sheet.rely_on(readings::LOWER_STIFFNESS);
        let k_le = sheet.provided(
            k_ls.below(k_star),
            k_star * k_ls / (k_star - k_ls),
            "the lower laterals alone are too flexible",
        );
        let k_le = stiffness("K_LE_t", "Target stiffness of a lower panel", k_le, "Eq. 38");
        ByPanel { end: k_es, lower: k_le }
    }
}

/// A panel whose device the engineer has given.
#[derive(Clone, Copy)]
pub struct ProvidedPanel<'s> {
    pub strength: Value<'s>,
    pub overstrength: Value<'s>,
    pub stiffness: Value<'s>,
}

/// The stiffness of a truss with the panels that are provided.
struct TrussStiffness<'s> {
    /// The lower path at one end, with its panel.
    k_ls: Value<'s>,
    /// The whole truss.
    k_global: Value<'s>,
}

/// Every step for the panels that are provided. Returns the drift of each panel.
pub fn check<'s>(
    sheet: &'s Sheet,
    limits: TrussLimits<'s>,
    span: Span<'s>,
    panels: ByPanel<ProvidedPanel<'s>>,
) -> ByPanel<Value<'s>> {
    let ProvidedPanel { strength: r_es, stiffness: k_es, .. } = panels.end;
    let ProvidedPanel { strength: r_le, stiffness: k_le, .. } = panels.lower;
    let r_total = sheet.step("R_total", "Total strength of all four panels", 2.0 * (r_es + r_le), KIP, STEP_5);
    let targets = TrussTargets::of(sheet, limits, span, r_total);
    let TrussStiffness { k_ls, k_global } = check_period(sheet, &targets, panels);

    sheet.heading("Step 2: the design force, and the sway");
    let k_ded = sheet.step("K_DED", "Stiffness of one end of the span", k_global / 2.0, KIP_PER_IN, STEP_2);
    let response = span.respond(sheet, k_ded, ForceSteps { elastic: STEP_2, inelastic: STEP_2 });
    let v_y = sheet.step("V_y", "Strength of one end of the span", r_es + r_le, KIP, STEP_2);
    sheet.check(FORCE).at_most(response.v_inel, v_y);
    let v_1 =
        sheet.step("V_1", "Force on the span at first yield", k_global * min(r_es / k_es, r_le / k_ls), KIP, STEP_5);
    sheet.check(WIND).of("first yield").at_most(limits.v_min, v_1);

    let partly_yielded = [
        PartlyYielded { yielded_strength: r_es, elastic_stiffness: k_ls },
        PartlyYielded { yielded_strength: r_le, elastic_stiffness: k_es },
    ];
    let sway = response.drift(sheet, v_y, &partly_yielded, SWAY.cite);
    sheet.check(SWAY).at_most(sway, limits.sway);
    let delta_le = max(sway - r_le / limits.lower.k_star, sway * k_ls / k_le);
    let delta_le = sheet.step("delta_LE", "Drift of a lower panel", delta_le, IN, method("Statics"));

    check_protected_members(sheet, &limits, panels, response.v_inel);
    ByPanel { end: sway, lower: delta_le }
}

/// Step 1.
fn check_period<'s>(
    sheet: &'s Sheet,
    targets: &TrussTargets<'s>,
    panels: ByPanel<ProvidedPanel<'s>>,
) -> TrussStiffness<'s> {
    let step = |name, label, formula, unit, equation| sheet.step(name, label, formula, unit, diaphragms(equation));
    let ProvidedPanel { strength: r_es, stiffness: k_es, .. } = panels.end;
    let ProvidedPanel { strength: r_le, stiffness: k_le, .. } = panels.lower;
    let TrussTargets { limits, span, t_min, t_max, .. } = *targets;
    let k_star = limits.lower.k_star;
    sheet.heading("Step 1: the period with the panels that are provided");
    let k_ls = step("K_LS", "Stiffness of the lower path", k_star * k_le / (k_star + k_le), KIP_PER_IN, "Eq. 22");
    let k_global = step("K_Global", "Stiffness of the truss", 2.0 * (k_es + k_ls), KIP_PER_IN, "Eq. 21");
    let period = 2.0 * sheet.pi() * sqrt(span.weight / span.g / k_global);
    let period = step("T", "Period on a rigid substructure", period, SECOND, "Eq. 20");
    sheet.remark("The period lies between its two limits", diaphragms("Eq. 33"));
    sheet.check(PERIOD).of("long enough").without_ratio().at_most(t_min, period);
    sheet.check(PERIOD).of("short enough").at_most(period, t_max);

    let r_k = step(
        "r_k",
        "Stiffness ratio of the two paths over their strength ratio",
        (k_ls / k_es) / (r_le / r_es),
        NONE,
        "2",
    );
    sheet.ask_if(questions::PANEL_BALANCE, "The panels would not yield together", [r_k.below(0.8), r_k.above(1.25)]);
    TrussStiffness { k_ls, k_global }
}

/// Steps 3 to 5, with the panels at their overstrength. `v_inel` is the inelastic force on one end.
fn check_protected_members<'s>(
    sheet: &'s Sheet,
    limits: &TrussLimits<'s>,
    panels: ByPanel<ProvidedPanel<'s>>,
    v_inel: Value<'s>,
) {
    let force = |name, label, formula, equation| sheet.step(name, label, formula, KIP, diaphragms(equation));
    sheet.heading("The members that the panels protect");
    let v_re = force("V_rE", "Panel force that the verticals and tie-downs allow", 1.5 * limits.v_es, "Eq. 24");
    sheet.check(END_PANEL).at_most(panels.end.overstrength, v_re);
    let v_rl = force("V_rL", "Panel force that the interior cross frames allow", 1.5 * limits.lower.v_le, "Eq. 25");
    sheet.check(LOWER_PANEL).at_most(panels.lower.overstrength, v_rl);

    let v_o = max(panels.end.overstrength + panels.lower.overstrength, 1.5 * v_inel);
    let v_o = sheet.step("V_o", "Overstrength of one end of the span", v_o, KIP, STEP_5);
    let r_1 = force("R_1", "Force on the first interior cross frame", v_o * limits.lower.first_frame_share, "Eq. 27");
    sheet.check(INTERIOR).at_most(r_1, limits.lower.s_cr);
    sheet.check(SUBSTRUCTURE).at_most(v_o, limits.v_sub);
    sheet.ask_about(questions::DEVICE_LOAD_PATH, v_o);
}
