//! Appendix D: a group of anchor rods, by ACI 318-08 and by AISC. The rows follow one another along the shear.

use super::concrete::{Concrete, inches, interaction, pounds};
use super::ends::AnchorageForces;
use crate::calc::unit::{IN, IN2, KIP, KSI, NONE};
use crate::calc::{Cite, Rule, Sheet, Value, least, max, method, min, sqrt};
use crate::documents::{aci, fuses};
use crate::model::{AnchorRow, Number};
use crate::provisions::readings;

const APPENDIX: Cite = fuses("App. D");
const ACI_LIMITS: Cite = aci("318-08 App. D").unconfirmed();
const COMBINED: Rule = Rule::new("rod-group", "Rod group in tension and shear", APPENDIX);
const SHEAR: Rule = Rule::new("rod-group-shear", "Rod group under the greatest shear", APPENDIX);
const SHEAR_STRESS: Rule = Rule::new("rod-shear-stress", "Shear stress in the rods", APPENDIX);
const TENSION: Rule = Rule::new("rod-tension", "Rods in tension with shear", APPENDIX);

/// The cells that lay out the rods in one direction.
struct PatternCells<'a> {
    count: &'a Number,
    spacing: &'a Number,
    edge: &'a Number,
}

/// The rods in one direction: their rows, or their lines.
#[derive(Clone, Copy)]
struct Pattern<'s> {
    count: Value<'s>,
    /// A single row or line has no spacing.
    spacing: Option<Value<'s>>,
    edge: Value<'s>,
}

impl<'s> Pattern<'s> {
    /// `noun` is "rows" or "lines".
    fn read(sheet: &'s Sheet, noun: &str, cells: &PatternCells<'_>) -> Self {
        let count = sheet.input("n", format!("Number of {noun} of rods"), cells.count);
        let mut spacing = None;
        if cells.count.value != Some(1.0) {
            spacing = Some(sheet.input("s", format!("Spacing of the {noun} of rods"), cells.spacing));
        }
        let edge = sheet.input("c", format!("Edge distance of the {noun} of rods"), cells.edge);
        Self { count, spacing, edge }
    }

    /// The width of the failure surface in ample concrete. The surface of one rod extends `reach` to each side.
    fn full_width(self, reach: Value<'s>) -> Value<'s> {
        self.plus_inner_width(2.0 * reach, reach)
    }

    /// The width of the failure surface where the edges of the concrete may cut it short.
    fn width_within_edges(self, reach: Value<'s>) -> Value<'s> {
        self.plus_inner_width(2.0 * min(self.edge, reach), reach)
    }

    /// Adds the part of the surface that lies between the rods to the part that lies outside them.
    fn plus_inner_width(self, outer_width: Value<'s>, reach: Value<'s>) -> Value<'s> {
        match self.spacing {
            Some(spacing) => outer_width + (self.count - 1.0) * min(spacing, 2.0 * reach),
            None => outer_width,
        }
    }
}

#[derive(Clone, Copy)]
struct RodGroup<'s> {
    rows: Pattern<'s>,
    lines: Pattern<'s>,
    /// The number of rods.
    n: Value<'s>,
    d: Value<'s>,
    h_ef: Value<'s>,
    /// The area of one rod.
    a_d: Value<'s>,
    f_u: Value<'s>,
    concrete: Concrete<'s>,
}

/// The design strengths in tension, as the report works them.
struct TensileStrengths<'s> {
    steel_of_one_rod: Value<'s>,
    pullout_of_one_rod: Value<'s>,
    group_breakout: Value<'s>,
}

/// The design strengths in shear, as the report works them.
struct ShearStrengths<'s> {
    steel_of_one_rod: Value<'s>,
    group_breakout: Value<'s>,
    /// The width of the breakout surface in ample concrete.
    b_v: Value<'s>,
}

impl<'s> RodGroup<'s> {
    fn read(sheet: &'s Sheet, row: &AnchorRow, f_u: Value<'s>) -> Self {
        let rows = PatternCells { count: &row.rows, spacing: &row.row_spacing, edge: &row.row_edge };
        let rows = sheet.scoped("1", || Pattern::read(sheet, "rows", &rows));
        let lines = PatternCells { count: &row.lines, spacing: &row.line_spacing, edge: &row.line_edge };
        let lines = sheet.scoped("2", || Pattern::read(sheet, "lines", &lines));
        let n = sheet.step("n", "Number of rods", rows.count * lines.count, NONE, method("Geometry"));
        let d = sheet.input("d", "Diameter of a rod", &row.diameter);
        let h_ef = sheet.input("h_ef", "Embedment of a rod", &row.embedment);
        let a_d = sheet.step("A_d", "Area of one rod", sheet.pi() * d.squared() / 4.0, IN2, method("Geometry"));
        let f_c = sheet.input("f_c", "Compressive strength of the concrete", &row.fc);
        Self { rows, lines, n, d, h_ef, a_d, f_u, concrete: Concrete::of(sheet, f_c, APPENDIX) }
    }

    fn tensile_strengths(&self, sheet: &'s Sheet, row: &AnchorRow) -> TensileStrengths<'s> {
        let Self { rows, lines, h_ef, a_d, f_u, concrete: Concrete { f_c, root }, .. } = *self;
        let force = |name, label, formula| sheet.step(name, label, formula, KIP, APPENDIX);
        let n_s = force("N_s", "Design steel strength of one rod in tension", 0.75 * f_u * a_d);
        let a_brg = sheet.input("A_brg", "Bearing area of a rod's head", &row.head_area);
        let n_p = force("N_p", "Design pullout strength of one rod", 0.75 * a_brg * 8.0 * f_c);
        let n_b = pounds(sheet.number(0.7) * 16.0 * root * inches(h_ef).pow(sheet.number(5.0) / 3.0));
        let n_b = force("N_b", "Design breakout strength of one rod in tension", n_b);
        let a_n = rows.width_within_edges(1.5 * h_ef) * lines.width_within_edges(1.5 * h_ef);
        let a_n = sheet.step("A_n", "Projected breakout area of the group", a_n, IN2, APPENDIX);
        let a_no = sheet.step("A_no", "Projected breakout area of one rod", 9.0 * h_ef.squared(), IN2, APPENDIX);
        let n_bg = force("N_bg", "Breakout strength of the group in tension", n_b * a_n / a_no);
        TensileStrengths { steel_of_one_rod: n_s, pullout_of_one_rod: n_p, group_breakout: n_bg }
    }

    fn shear_strengths(&self, sheet: &'s Sheet) -> ShearStrengths<'s> {
        let Self { rows, lines, d, a_d, f_u, concrete: Concrete { root, .. }, .. } = *self;
        let force = |name, label, formula| sheet.step(name, label, formula, KIP, APPENDIX);
        let v_s = force("V_s", "Design steel strength of one rod in shear", 0.65 * f_u * a_d);
        let v_b = pounds(sheet.number(0.7) * 10.4 * sqrt(inches(d)) * root * inches(rows.edge).pow(1.5));
        let v_b = force("V_b", "Design breakout strength of one rod in shear", v_b);
        let b_v = lines.full_width(1.5 * rows.edge);
        let b_v = sheet.step("b_v", "Width of the breakout surface in shear", b_v, IN, APPENDIX);
        let v_bg =
            force("V_bg", "Shear breakout strength of the group, in ample concrete", v_b * b_v / (3.0 * rows.edge));
        ShearStrengths { steel_of_one_rod: v_s, group_breakout: v_bg, b_v }
    }

    /// The pryout strength of the group, from its breakout strength in tension.
    fn pryout(&self, tension_breakout: Value<'s>) -> Value<'s> {
        let is_shallow = self.h_ef.known().is_some_and(|h_ef| h_ef < 2.5);
        if is_shallow { tension_breakout } else { 2.0 * tension_breakout }
    }

    /// The breakout strength in tension, reduced for a deep embedment and for a near edge.
    fn reduced_tension_breakout(&self, sheet: &'s Sheet, tension: &TensileStrengths<'s>) -> Value<'s> {
        let Self { rows, lines, h_ef, .. } = *self;
        let k_h = sheet
            .cases("k_h", "Factor for embedment past the range of the formula", NONE)
            .when(h_ef.at_most(sheet.constant(25.0, IN)), 1.0, ACI_LIMITS)
            .otherwise(1.5 / inches(h_ef).pow(sheet.number(1.0) / 6.0), ACI_LIMITS);
        let psi_n = min(0.7 + 0.3 * min(rows.edge, lines.edge) / (1.5 * h_ef), 1.0);
        let psi_n = sheet.step("psi_N", "Factor for an edge within the breakout cone", psi_n, NONE, ACI_LIMITS);
        let n_cg = k_h * psi_n * tension.group_breakout;
        sheet.step("N_cg", "Reduced breakout strength of the group in tension", n_cg, KIP, ACI_LIMITS)
    }

    /// The breakout strength in shear, reduced for narrow and for shallow concrete.
    fn reduced_shear_breakout(&self, sheet: &'s Sheet, row: &AnchorRow, shear: &ShearStrengths<'s>) -> Value<'s> {
        let Self { rows, lines, h_ef, .. } = *self;
        let factor = |name, label, formula| sheet.step(name, label, formula, NONE, ACI_LIMITS);
        let reach = 1.5 * rows.edge;
        let k_w = lines.width_within_edges(reach) / shear.b_v * min(0.7 + 0.3 * lines.edge / reach, 1.0);
        let k_w = factor("k_w", "Factor for concrete narrower than the breakout surface", k_w);
        let h_a = sheet.input("h_a", "Depth of the concrete", &row.depth);
        let h_a = sheet.provided(h_ef.below(h_a), h_a, "the rods are longer than the concrete is deep");
        let k_d = factor("k_d", "Factor for concrete shallower than the breakout surface", sqrt(min(h_a / reach, 1.0)));
        k_w * k_d * shear.group_breakout
    }

    fn check_by_aci(&self, sheet: &'s Sheet, row: &AnchorRow, forces: AnchorageForces<Value<'s>>) {
        let force = |name, label, formula| sheet.step(name, label, formula, KIP, APPENDIX);
        let tension = self.tensile_strengths(sheet, row);
        let shear = self.shear_strengths(sheet);
        force("V_pg", "Pryout strength of the group", self.pryout(tension.group_breakout));
        let r_o = interaction(forces.tension / tension.group_breakout, forces.shear / shear.group_breakout);
        sheet.step("R_o", "For comparison, Eq. 5-1 on the unreduced breakouts", r_o, NONE, APPENDIX);

        sheet.heading("Limits of ACI that the report leaves out");
        let n = self.n;
        let tension_breakout = self.reduced_tension_breakout(sheet, &tension);
        let shear_breakout = self.reduced_shear_breakout(sheet, row, &shear);
        let n_r = least(tension_breakout, [n * tension.steel_of_one_rod, n * tension.pullout_of_one_rod]);
        let n_r = force("N_r", "Design tensile strength of the group", n_r);
        let v_r = least(shear_breakout, [n * shear.steel_of_one_rod, self.pryout(tension_breakout)]);
        let v_r = force("V_r", "Design shear strength of the group", v_r);
        let r_tv = interaction(forces.tension / n_r, forces.shear / v_r);
        let r_tv = sheet.step("R_tv", "Interaction of tension and shear", r_tv, NONE, fuses("Eq. 5-1"));
        sheet.check(COMBINED).at_most(r_tv, 1.0);
        sheet.check(SHEAR).at_most(forces.greatest_shear, v_r);
    }

    fn check_by_aisc(&self, sheet: &'s Sheet, forces: AnchorageForces<Value<'s>>) {
        let Self { n, a_d, f_u, .. } = *self;
        let stress = |name, label, formula| sheet.step(name, label, formula, KSI, APPENDIX);
        let f_nt = stress("F_nt", "Nominal tensile stress of a rod", 0.75 * f_u);
        let f_nv = stress("F_nv", "Nominal shear stress of a rod", 0.4 * f_u);
        let f_v = stress("f_v", "Greatest shear stress in a rod", forces.greatest_shear / (n * a_d));
        let f_rv = stress("F_rv", "Design shear stress of a rod", 0.75 * f_nv);
        sheet.check(SHEAR_STRESS).at_most(f_v, f_rv);

        let f_s = stress("f_s", "Shear stress that acts with the tension", forces.shear / (n * a_d));
        let f_nt1 = max(min(1.3 * f_nt - f_nt * f_s / (0.75 * f_nv), f_nt), 0.0);
        let f_nt1 = stress("F_nt1", "Nominal tensile stress, reduced for shear", f_nt1);
        let f_t = sheet.step("F_t", "Design tensile strength of the rods", 0.75 * n * f_nt1 * a_d, KIP, APPENDIX);
        sheet.check(TENSION).at_most(forces.tension, f_t);
    }
}

/// `f_u` is the tensile strength of the rods' steel.
pub fn check<'s>(sheet: &'s Sheet, row: &AnchorRow, f_u: Value<'s>, forces: AnchorageForces<Value<'s>>) {
    sheet.heading("The rod group by ACI 318-08");
    sheet.rely_on(readings::ROD_GROUP);
    let group = RodGroup::read(sheet, row, f_u);
    group.check_by_aci(sheet, row, forces);
    sheet.heading("The rods by AISC");
    group.check_by_aisc(sheet, forces);
}
