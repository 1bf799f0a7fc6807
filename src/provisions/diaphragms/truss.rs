//! Article 4.1, steps 1 to 7: a deck truss. Each pair is of an end panel and then a lower one.

use super::girders::SUBSTRUCTURE;
use super::response::Span;
use crate::calc::unit::{GRAVITY, IN, KIP, KIP_PER_IN, NONE, SECOND};
use crate::calc::{Caption, Rule, Sheet, Unknown, Value, ceil, max, method, min, sqrt};
use crate::documents::diaphragms;
use crate::model::TrussRow;
use crate::provisions::spectrum::{MAGNIFIED, PERIODS};
use crate::provisions::{questions, readings};

const END_PANEL: Rule = Rule::new("truss-end-panel", "End panel yields first", diaphragms("4.1(3)"));
const LOWER_PANEL: Rule = Rule::new("truss-lower-panel", "Lower panel yields first", diaphragms("4.1(4)"));
const INTERIOR: Rule = Rule::new("truss-interior", "Interior cross frames", diaphragms("4.1(4)"));
const WIND: Rule = Rule::new("truss-wind", "Strength for wind", diaphragms("4.1(5)"));
const TOTAL: Rule = Rule::new("truss-total", "Total strength within its limit", diaphragms("4.1(5)"));
const FORCE: Rule = Rule::new("truss-strength", "Strength for the design force", diaphragms("4.1(2)"));
const PERIODS_EXIST: Rule = Rule::new("truss-periods", "Some period meets both limits", diaphragms("4.1(7)"));
const PERIOD: Rule = Rule::new("truss-period", "Period", diaphragms("4.1(7)"));
const SWAY: Rule = Rule::new("truss-sway", "Sway of the deck", diaphragms("4"));
const LOWER_PATH: Rule = Rule::new("truss-lower-path", "A lower panel can be stiff enough", diaphragms("4.1(7)"));

/// What the truss allows its panels.
#[derive(Clone, Copy)]
pub struct Limits<'s> {
    k_star: Value<'s>,
    s_cr: Value<'s>,
    /// The share of an end's force that Eq. 27 puts on the first interior frame.
    interior: Value<'s>,
    panels: [Value<'s>; 2],
    v_sub: Value<'s>,
    pub v_max: Value<'s>,
    sway: Value<'s>,
    wind: Value<'s>,
}

/// Steps 3 to 5, from the width and height of an end panel.
pub fn limits<'s>(sheet: &'s Sheet, row: &TrussRow, [b, h]: [Value<'s>; 2]) -> Limits<'s> {
    let step = |name, label, formula, unit, equation| sheet.step(name, label, formula, unit, diaphragms(equation));
    sheet.heading("Step 3: the limit on an end panel");
    let (p_cr, t_r) = (
        sheet.input("P_cr", "Buckling load left to a vertical", &row.p_cr),
        sheet.input("T_r", "Strength of a tie-down", &row.t_r),
    );
    let v_es = step("V_ES", "Greatest strength of an end panel", min(p_cr * b / h, t_r * b / h) / 1.5, KIP, "Eq. 24");

    sheet.heading("Step 4: the limit on a lower panel");
    let (k_cb, k_lb) = (
        sheet.input("K_CB", "Stiffness of a cross frame", &row.k_cb),
        sheet.input("K_LB", "Of a lower lateral panel", &row.k_lb),
    );
    let k = sheet.input("k", "Interior cross frames", &row.frames);
    let k_star = (k_cb + sqrt(k_cb.squared() + 4.0 * k_cb * k_lb)) / 2.0;
    let k_star = sheet.provided(k.at_least(5.0), k_star, "the equations are for a truss of six panels or more");
    let k_star = step("K_star", "Stiffness behind a lower panel", k_star, KIP_PER_IN, "Eq. 23");
    let xi =
        step("xi", "Share of the first cross frame", k_cb / (k_cb + k_star * k_lb / (k_star + k_lb)), NONE, "Eq. 26");
    sheet.rely_on(readings::LOWER_PANEL);
    let m = step("m", "Cross frames as far as midspan", ceil(k / 2.0), NONE, "4.1(4)");
    let (s_cr, kept) = (sheet.input("S_cr", "Strength of a cross frame", &row.s_cr), (1.0 - xi).pow(m - 1.0));
    let series = step("s", "Sum of the series", (1.0 - (1.0 - xi).pow(m)) / xi, NONE, "Eq. 25");
    let v_le = step(
        "V_LE",
        "Greatest strength of a lower panel",
        (series - m * kept) * s_cr / (1.0 - kept) / 1.5,
        KIP,
        "Eq. 25",
    );

    sheet.heading("Step 5: the limit on the whole");
    let v_sub = sheet.input("V_sub", "Strength of the substructure", &row.v_sub);
    Limits {
        k_star,
        s_cr,
        interior: xi * (1.0 - kept),
        panels: [v_es, v_le],
        v_sub,
        v_max: step(
            "V_max",
            "Greatest strength of all four",
            min(2.0 * (v_le + v_es), 2.0 * v_sub) / 1.5,
            KIP,
            "Eq. 28",
        ),
        sway: sheet.input("delta_a", "Limit on the sway", &row.limit),
        wind: sheet.input("V_min", "Force of the wind", &row.wind),
    }
}

/// What each panel should have.
#[derive(Clone, Copy)]
pub struct Targets<'s> {
    pub strengths: [Value<'s>; 2],
    alpha: Value<'s>,
    periods: [Value<'s>; 2],
    /// 4π² times the mass.
    inertia: Value<'s>,
}

/// Equation 29, and steps 6 and 7, for a total strength.
pub fn targets<'s>(sheet: &'s Sheet, (limits, span): (&Limits<'s>, &Span<'s>), total: Value<'s>) -> Targets<'s> {
    let step = |name, label, formula, unit, equation| sheet.step(name, label, formula, unit, diaphragms(equation));
    sheet.remark("The total lies between what the wind needs and that limit", diaphragms("Eq. 29"));
    sheet.check(WIND).at_most(limits.wind, total);
    sheet.check(TOTAL).at_most(total, limits.v_max);
    sheet.heading("Step 6: the share of each panel");
    sheet.rely_on(readings::PANEL_SHARES);
    sheet.note("These shares, and the limits on an end panel's stiffness, are ideal ones. A panel that is given need not have them.");
    let [v_es, v_le] = limits.panels;
    let r_le = step("R_LE", "Strength for a lower panel", total / (2.0 * (v_le + v_es)) * v_le, KIP, "Eq. 30");
    let r_es = step("R_ES", "Strength for an end panel", total / (2.0 * (v_le + v_es)) * v_es, KIP, "Eq. 31");

    sheet.heading("Step 7: the limits on the period");
    sheet.rely_on(readings::PERIOD_LIMITS);
    let Span { weight, g, mu, local, spectrum, .. } = *span;
    let capacity = step("PSa_c", "Acceleration at which it yields", total / weight, GRAVITY, "Eq. 32");
    let unknown = Unknown {
        name: "T_min",
        label: "Solved: the period whose ductility demand, with Rd, is μ",
        unit: SECOND,
        cite: PERIOD.cite,
        between: [1e-9, PERIODS[1]],
        otherwise: "no period keeps the ductility within the capacity",
    };
    let shortest = sheet.solve(unknown, &[spectrum.s_ds, spectrum.s_d1, capacity, mu, local], |copy, period| {
        let spectrum = spectrum.on_trial(copy.of(spectrum.s_ds), copy.of(spectrum.s_d1));
        copy.of(mu) - spectrum.magnifier(period, copy.of(local)) * spectrum.acceleration(period) / copy.of(capacity)
    });
    let shortest = spectrum.within(shortest);
    let longest =
        spectrum.longest_period(Caption { name: "T_max", label: MAGNIFIED }, PERIOD.cite, limits.sway, g, local);
    let fix = "If none does, the panels must be stronger, or the truss must take more sway.";
    sheet.check(PERIODS_EXIST).noting(fix).without_ratio().at_most(shortest, longest);
    let alpha = step("alpha", "The whole over one end panel", 2.0 * (1.0 + r_le / r_es), NONE, "Eq. 34");
    let inertia = 4.0 * sheet.pi().squared() * (weight / g);
    let bounds = [("K_min", "K_ES_min", "Least", longest), ("K_max", "K_ES_max", "Greatest", shortest)];
    for (whole, end, which, period) in bounds {
        let whole = sheet.step(
            whole,
            format!("{which} stiffness of the whole"),
            inertia / period.squared(),
            KIP_PER_IN,
            diaphragms("Eq. 35"),
        );
        sheet.step(end, format!("{which} stiffness of an end panel"), whole / alpha, KIP_PER_IN, diaphragms("Eq. 36"));
    }
    Targets { strengths: [r_es, r_le], alpha, periods: [shortest, longest], inertia }
}

impl<'s> Targets<'s> {
    /// The stiffness of each panel at a period within the limits.
    pub fn stiffnesses(&self, sheet: &'s Sheet, Limits { k_star, .. }: &Limits<'s>) -> [Value<'s>; 2] {
        let step = |name, label, formula, unit, equation| sheet.step(name, label, formula, unit, diaphragms(equation));
        let ([shortest, longest], k_star) = (self.periods, *k_star);
        sheet.heading("Stiffness for the panels to have");
        // The lower path can never be as stiff as K*, and should leave its panel half of that flexibility.
        let eased = sqrt(self.inertia * (1.0 - 2.0 / self.alpha) / k_star);
        let period = min(max((shortest + longest) / 2.0, eased), longest);
        let period = sheet.provided(shortest.at_most(longest), period, "no period meets both limits");
        let period = step("T_t", "Period to aim for", period, SECOND, "4.1(7)");
        let whole =
            step("K_t", "Stiffness of the whole for that", self.inertia / period.squared(), KIP_PER_IN, "Eq. 35");
        let end = step("K_ES_t", "Of an end panel", whole / self.alpha, KIP_PER_IN, "Eq. 34");
        let path = step("K_LS_t", "Of the lower path", (whole - 2.0 * end) / 2.0, KIP_PER_IN, "Eq. 37");
        sheet.check(LOWER_PATH).without_ratio().at_most(path, k_star);
        sheet.rely_on(readings::LOWER_STIFFNESS);
        let lower = sheet.provided(
            path.below(k_star),
            k_star * path / (k_star - path),
            "the lower laterals alone are too flexible",
        );
        [end, step("K_LE_t", "Of a lower panel", lower, KIP_PER_IN, "Eq. 38")]
    }
}

/// The panels that are provided.
pub struct Provided<'s> {
    pub strengths: [Value<'s>; 2],
    pub overstrengths: [Value<'s>; 2],
    pub stiffnesses: [Value<'s>; 2],
}

/// Steps 1 and 2, and every limit. Returns the drift of each panel.
pub fn check<'s>(
    sheet: &'s Sheet,
    (limits, span, targets): (&Limits<'s>, &Span<'s>, &Targets<'s>),
    panels: &Provided<'s>,
) -> [Value<'s>; 2] {
    let step = |name, label, formula, unit, equation| sheet.step(name, label, formula, unit, diaphragms(equation));
    let ([k_es, k_le], [r_es, r_le], k_star) = (panels.stiffnesses, panels.strengths, limits.k_star);
    sheet.heading("Step 1: the period with these panels");
    let path = step("K_LS", "Stiffness of the lower path", k_star * k_le / (k_star + k_le), KIP_PER_IN, "Eq. 22");
    let whole = step("K_Global", "Stiffness of the whole", 2.0 * (k_es + path), KIP_PER_IN, "Eq. 21");
    let period = step(
        "T",
        "Period on a rigid substructure",
        2.0 * sheet.pi() * sqrt(span.weight / span.g / whole),
        SECOND,
        "Eq. 20",
    );
    sheet.remark("It lies between the two limits", diaphragms("Eq. 33"));
    sheet.check(PERIOD).of("long enough").without_ratio().at_most(targets.periods[0], period);
    sheet.check(PERIOD).of("short enough").at_most(period, targets.periods[1]);
    let balance = step("r_k", "Ratio of stiffness over ratio of strength", (path / k_es) / (r_le / r_es), NONE, "2");
    sheet.ask_if(
        questions::PANEL_BALANCE,
        "The panels would not yield together",
        [balance.below(0.8), balance.above(1.25)],
    );

    sheet.heading("Step 2: the design force, and the sway");
    let k_ded = step("K_DED", "Stiffness of one end", whole / 2.0, KIP_PER_IN, "4.1(2)");
    let response = span.respond(sheet, k_ded, [FORCE.cite; 2]);
    let one_end = step("V_y", "Strength of one end", r_es + r_le, KIP, "4.1(2)");
    sheet.check(FORCE).at_most(response.v_inel, one_end);
    let first = step("V_1", "Force on the span at first yield", whole * min(r_es / k_es, r_le / path), KIP, "4.1(5)");
    sheet.check(WIND).of("first yield").at_most(limits.wind, first);
    let sway = response.drift(sheet, one_end, &[[r_es, path], [r_le, k_es]], SWAY.cite);
    sheet.check(SWAY).at_most(sway, limits.sway);
    let lower = sheet.step(
        "delta_LE",
        "Drift of a lower panel",
        max(sway - r_le / k_star, sway * path / k_le),
        IN,
        method("Statics"),
    );

    sheet.heading("What the panels protect");
    let ([v_es, v_le], [end, last]) = (limits.panels, panels.overstrengths);
    sheet
        .check(END_PANEL)
        .at_most(end, step("V_rE", "Force that the verticals and tie-downs take", 1.5 * v_es, KIP, "Eq. 24"));
    sheet
        .check(LOWER_PANEL)
        .at_most(last, step("V_rL", "Force that the interior frames allow", 1.5 * v_le, KIP, "Eq. 25"));
    let both = step("V_o", "Overstrength of one end", max(end + last, 1.5 * response.v_inel), KIP, "4.1(5)");
    sheet
        .check(INTERIOR)
        .at_most(step("R_1", "Force on the first interior frame", both * limits.interior, KIP, "Eq. 27"), limits.s_cr);
    sheet.check(SUBSTRUCTURE).at_most(both, limits.v_sub);
    sheet.ask_about(questions::DEVICE_LOAD_PATH, both);
    [sway, lower]
}

/// Step 5: the strength of the panels at both ends of the truss.
pub fn total<'s>(sheet: &'s Sheet, [end, lower]: [Value<'s>; 2]) -> Value<'s> {
    sheet.step("R_total", "Strength of all four", 2.0 * (end + lower), KIP, TOTAL.cite)
}
