//! Appendix D: a group of anchor rods, by ACI 318-08 and by AISC. The rows follow one another along the shear.

use super::studs::{Pull, interaction, pounds};
use crate::calc::unit::{IN, IN2, KIP, KSI, NONE};
use crate::calc::{Cite, Rule, Sheet, Value, least, max, method, min, sqrt};
use crate::documents::{aci, fuses};
use crate::model::{AnchorRow, Number};
use crate::provisions::readings;

const SHEET: Cite = fuses("App. D");
const LIMITS: Cite = aci("318-08 App. D").unconfirmed();
const COMBINED: Rule = Rule::new("rod-group", "Group in tension and shear", SHEET);
const SHEAR: Rule = Rule::new("rod-group-shear", "Group under the greatest shear", SHEET);
const SHEAR_STRESS: Rule = Rule::new("rod-shear-stress", "Shear stress in the rods", SHEET);
const TENSION: Rule = Rule::new("rod-tension", "Rods in tension, with that shear", SHEET);

/// The rods in one direction.
#[derive(Clone, Copy)]
struct Run<'s> {
    count: Value<'s>,
    spacing: Option<Value<'s>>,
    edge: Value<'s>,
}

impl<'s> Run<'s> {
    /// The width of the failure surface, if that of one rod reaches this far to each side.
    fn width(self, reach: Value<'s>, edge: Value<'s>) -> Value<'s> {
        self.spacing.map_or(2.0 * edge, |spacing| 2.0 * edge + (self.count - 1.0) * min(spacing, 2.0 * reach))
    }
}

pub fn check<'s>(sheet: &'s Sheet, row: &AnchorRow, f_u: Value<'s>, pull: Pull<Value<'s>>) {
    sheet.heading("The group by ACI 318-08");
    sheet.rely_on(readings::ROD_GROUP);
    let run = |suffix, what: &str, [count, spacing, edge]: [&Number; 3]| {
        sheet.scoped(suffix, || Run {
            count: sheet.input("n", format!("Number of {what}"), count),
            spacing: (count.value != Some(1.0)).then(|| sheet.input("s", format!("Spacing of {what}"), spacing)),
            edge: sheet.input("c", format!("Edge distance of {what}"), edge),
        })
    };
    let rows = run("1", "rows", [&row.rows, &row.row_spacing, &row.row_edge]);
    let lines = run("2", "lines", [&row.lines, &row.line_spacing, &row.line_edge]);
    let n = sheet.step("n", "Rods in all", rows.count * lines.count, NONE, method("Geometry"));
    let (d, h) =
        (sheet.input("d", "Diameter of a rod", &row.diameter), sheet.input("h_ef", "Embedment", &row.embedment));
    let a_d = sheet.step("A_d", "Its area", sheet.pi() * d.squared() / 4.0, IN2, method("Geometry"));
    let f_c = sheet.input("f_c", "Strength of the concrete", &row.fc);
    let f_c = sheet.provided(f_c.at_most(sheet.constant(10.0, KSI)), f_c, "the formulas stop at concrete of 10 ksi");
    let root = sheet.step("r_c", "Its root, in psi", sqrt(f_c / sheet.constant(0.001, KSI)), NONE, SHEET);
    let force = |name, label, formula| sheet.step(name, label, formula, KIP, SHEET);
    let area = |name, label, formula| sheet.step(name, label, formula, IN2, SHEET);

    let n_s = force("N_s", "One rod in tension", 0.75 * f_u * a_d);
    let n_p =
        force("N_p", "Its pullout", 0.75 * sheet.input("A_brg", "Bearing area of a head", &row.head_area) * 8.0 * f_c);
    let n_b = force(
        "N_b",
        "Its breakout",
        pounds(sheet.number(0.7) * 16.0 * root * h.numeric().pow(sheet.number(5.0) / 3.0)),
    );
    let side = |run: Run<'s>| run.width(1.5 * h, min(run.edge, 1.5 * h));
    let a_n = area("A_n", "Projected area of the group", side(rows) * side(lines));
    let n_bg = force("N_bg", "Breakout of the group", n_b * a_n / area("A_no", "That of one rod", 9.0 * h.squared()));
    let v_s = force("V_s", "One rod in shear", 0.65 * f_u * a_d);
    let v_b = force(
        "V_b",
        "Its breakout",
        pounds(sheet.number(0.7) * 10.4 * sqrt(d.numeric()) * root * rows.edge.numeric().pow(1.5)),
    );
    let reach = 1.5 * rows.edge;
    let wide = sheet.step("b_v", "Width of the surface in shear", lines.width(reach, reach), IN, SHEET);
    let v_bg = force("V_bg", "Breakout of the group, in ample concrete", v_b * wide / (3.0 * rows.edge));
    let pryout = |breakout: Value<'s>| if h.known().is_some_and(|h| h < 2.5) { breakout } else { 2.0 * breakout };
    force("V_pg", "Pryout of the group", pryout(n_bg));
    let as_printed = interaction(pull.tension / n_bg, pull.shear / v_bg);
    sheet.step("R_o", "For comparison, Eq. 5-1 on those breakouts", as_printed, NONE, SHEET);

    sheet.heading("Limits of ACI that the report leaves out");
    let factor = |name, label, formula| sheet.step(name, label, formula, NONE, LIMITS);
    let deep = sheet
        .cases("k_h", "Embedment past the range of the formula", NONE)
        .when(h.at_most(sheet.constant(25.0, IN)), 1.0, LIMITS)
        .otherwise(1.5 / h.numeric().pow(sheet.number(1.0) / 6.0), LIMITS);
    let near = factor("psi_N", "An edge within the cone", min(0.7 + 0.3 * min(rows.edge, lines.edge) / (1.5 * h), 1.0));
    let breakout = sheet.step("N_cg", "Breakout in tension", deep * near * n_bg, KIP, LIMITS);
    let narrow = lines.width(reach, min(lines.edge, reach)) / wide * min(0.7 + 0.3 * lines.edge / reach, 1.0);
    let narrow = factor("k_w", "Concrete narrower than the surface", narrow);
    let depth = sheet.input("h_a", "Depth of the concrete", &row.depth);
    let depth = sheet.provided(h.below(depth), depth, "the rods are longer than the concrete is deep");
    let thin = factor("k_d", "Concrete shallower than the surface", sqrt(min(depth / reach, 1.0)));
    let n_r = force("N_r", "Design strength in tension", least(breakout, [n * n_s, n * n_p]));
    let v_r = force("V_r", "Design strength in shear", least(narrow * thin * v_bg, [n * v_s, pryout(breakout)]));
    let sum = interaction(pull.tension / n_r, pull.shear / v_r);
    sheet.check(COMBINED).at_most(sheet.step("R_tv", "Tension with shear", sum, NONE, fuses("Eq. 5-1")), 1.0);
    sheet.check(SHEAR).at_most(pull.greatest_shear, v_r);

    sheet.heading("The rods by AISC");
    let stress = |name, label, formula| sheet.step(name, label, formula, KSI, SHEET);
    let (f_nt, f_nv) = (stress("F_nt", "Nominal stress in tension", 0.75 * f_u), stress("F_nv", "In shear", 0.4 * f_u));
    let most = stress("f_v", "Greatest shear stress", pull.greatest_shear / (n * a_d));
    sheet.check(SHEAR_STRESS).at_most(most, stress("F_rv", "Its design strength", 0.75 * f_nv));
    let f_s = stress("f_s", "Shear stress with the tension", pull.shear / (n * a_d));
    let left =
        stress("F_nt1", "Tensile stress that it leaves", max(min(1.3 * f_nt - f_nt * f_s / (0.75 * f_nv), f_nt), 0.0));
    sheet.check(TENSION).at_most(pull.tension, force("F_t", "Design strength of the rods", 0.75 * n * left * a_d));
}
