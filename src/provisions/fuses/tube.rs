//! Appendix B, with the interaction of 3.3.1.4: the strengths of a round concrete-filled tube.

use crate::calc::unit::{IN, IN2, IN4, KIP, KIP_IN, KIP_IN2, KSI, NONE, RAD};
use crate::calc::{Cite, Rule, Sheet, Unknown, Value, max, method, min, sin, sqrt, tan};
use crate::documents::{aisc, fuses};
use crate::model::FuseBentRow;
use crate::provisions::sdssb::materials;
use crate::provisions::sdssb::protected::acting;
use crate::provisions::{questions, readings};

const APPENDIX: Cite = fuses("App. B");
const CAPACITY: Cite = fuses("3.3.1.4");
const COMPACT: Rule = Rule::new("tube-compactness", "Compact wall of the tube", APPENDIX);

/// The strain that concrete reaches within a tube, as the report takes it.
pub const CRUSHING: f64 = 0.02;

/// One column: its properties and its strengths.
#[derive(Clone, Copy)]
pub struct Tube<'s> {
    pub e: Value<'s>,
    pub f_y: Value<'s>,
    /// D/t.
    pub wall_slenderness: Value<'s>,
    /// KL/r, with the radius of gyration of the shell alone.
    pub column_slenderness: Value<'s>,
    /// EI of the shell alone.
    pub shell_rigidity: Value<'s>,
    /// EI of the shell with uncracked concrete.
    pub uncracked_rigidity: Value<'s>,
    /// The curvature at which both faces of the shell would be at yield.
    pub balanced_curvature: Value<'s>,
    pub m_n: Value<'s>,
    pub p_r: Value<'s>,
    pub t_r: Value<'s>,
    v_r: Value<'s>,
    /// The factor on the moment in Eq. 7.6.1-1.
    b: Value<'s>,
}

/// The cross section of a filled tube. The subscript s is for the steel shell, and c for the concrete.
#[derive(Clone, Copy)]
struct FilledSection<'s> {
    d: Value<'s>,
    t: Value<'s>,
    e: Value<'s>,
    f_y: Value<'s>,
    f_c: Value<'s>,
    e_c: Value<'s>,
    a_s: Value<'s>,
    a_c: Value<'s>,
    i_s: Value<'s>,
    i_c: Value<'s>,
    /// The slenderness of the wall, D/t.
    lambda: Value<'s>,
    /// The limit on that slenderness for a compact wall.
    lambda_p: Value<'s>,
}

fn section<'s>(sheet: &'s Sheet, row: &FuseBentRow) -> FilledSection<'s> {
    sheet.heading("One concrete-filled tube");
    let d = sheet.input("D", "Outside diameter of the tube", &row.d);
    let t = sheet.input("t", "Wall thickness of the tube", &row.t);
    let e = materials::modulus(sheet);
    let f_y = sheet.input("F_y", "Yield strength of the shell", &row.f_y);
    let f_c = sheet.input("f_c", "Compressive strength of the concrete", &row.f_c);

    let geometry = |name, label, formula, unit| sheet.step(name, label, formula, unit, method("Geometry"));
    let pi = sheet.pi();
    let d_c = geometry("D_c", "Inside diameter of the tube", d - 2.0 * t, IN);
    let a_s = geometry("A_s", "Area of steel", pi * (d.squared() - d_c.squared()) / 4.0, IN2);
    let a_c = geometry("A_c", "Area of concrete", pi * d_c.squared() / 4.0, IN2);
    let i_s = geometry("I_s", "Moment of inertia of the steel", pi * (d.pow(4.0) - d_c.pow(4.0)) / 64.0, IN4);
    sheet.rely_on(readings::TUBE_INERTIA);
    let i_c = geometry("I_c", "Moment of inertia of the concrete", pi * d_c.pow(4.0) / 64.0, IN4);
    let e_c = sheet.constant(57.0, KSI) * sqrt(1000.0 * f_c.numeric());
    let e_c = sheet.step("E_c", "Modulus of elasticity of the concrete", e_c, KSI, APPENDIX);

    let lambda = sheet.step("lambda", "Slenderness of the wall", d / t, NONE, APPENDIX);
    let lambda_p = sheet.step("lambda_p", "Limit for a compact wall in flexure", 0.09 * e / f_y, NONE, APPENDIX);
    sheet.check(COMPACT).at_most(lambda, lambda_p);
    FilledSection { d, t, e, f_y, f_c, e_c, a_s, a_c, i_s, i_c, lambda, lambda_p }
}

/// The terms of Eq. 7.6.2-8, which has the angle of the arc in compression on both of its sides.
struct ArcEquation<'s> {
    d: Value<'s>,
    t: Value<'s>,
    f_y: Value<'s>,
    f_c: Value<'s>,
    a_s: Value<'s>,
}

impl<'s> ArcEquation<'s> {
    fn right_side(&self, beta: Value<'s>) -> Value<'s> {
        let Self { d, t, f_y, f_c, a_s } = *self;
        let concrete = 0.25 * d.squared() * f_c * (sin(beta / 2.0) - sin(beta / 2.0).squared() * tan(beta / 4.0));
        (a_s * f_y + concrete) / (0.125 * d.squared() * f_c + d * t * f_y)
    }
}

/// Eq. 7.6.2-8: the angle at the center of the tube that the arc in compression subtends.
fn compressed_arc<'s>(sheet: &'s Sheet, section: &FilledSection<'s>) -> Value<'s> {
    let FilledSection { d, t, f_y, f_c, a_s, .. } = *section;
    sheet.rely_on(readings::TUBE_ANGLE);
    let cite = fuses("Eq. 7.6.2-8");
    let unknown = Unknown {
        name: "beta_o",
        label: "Solved: the angle that satisfies Eq. 7.6.2-8",
        unit: RAD,
        cite,
        between: [0.0, 3.2],
        otherwise: "no neutral axis balances the section",
    };
    let beta_o = sheet.solve(unknown, &[d, t, f_y, f_c, a_s], |copy, beta| {
        let equation =
            ArcEquation { d: copy.of(d), t: copy.of(t), f_y: copy.of(f_y), f_c: copy.of(f_c), a_s: copy.of(a_s) };
        beta - equation.right_side(beta)
    });
    let beta = ArcEquation { d, t, f_y, f_c, a_s }.right_side(beta_o);
    sheet.step("beta", "Angle of the arc in compression", beta, RAD, cite)
}

fn plastic_moment<'s>(sheet: &'s Sheet, section: &FilledSection<'s>) -> Value<'s> {
    let FilledSection { d, t, f_y, f_c, lambda, lambda_p, .. } = *section;
    sheet.heading("Flexural strength of the tube");
    let beta = compressed_arc(sheet, section);
    let step = |name, label, formula, unit, equation| sheet.step(name, label, formula, unit, fuses(equation));
    let b_c = step("b_c", "Chord at the neutral axis", d * sin(beta / 2.0), IN, "Eq. 7.6.2-7");
    let a = step("a", "Depth in compression", b_c * tan(beta / 4.0) / 2.0, IN, "Eq. 7.6.2-6");
    let tension_arc = 1.0 / (2.0 * sheet.pi() - beta);
    let e_1 = step("e_1", "Lever arm of the steel in compression", b_c * (tension_arc + 1.0 / beta), IN, "Eq. 7.6.2-4");
    let segment = b_c.squared() / (1.5 * beta * d.squared() - 6.0 * b_c * (0.5 * d - a));
    let e_2 = step("e_2", "Lever arm of the concrete", b_c * (tension_arc + segment), IN, "Eq. 7.6.2-5");
    let c_r1 = step("C_r1", "Compression in the steel", f_y * beta * d * t / 2.0, KIP, "Eq. 7.6.2-2");
    let compressed_area = beta * d.squared() / 8.0 - b_c * (d / 2.0 - a) / 2.0;
    let c_r2 = step("C_r2", "Compression in the concrete", f_c * compressed_area, KIP, "Eq. 7.6.2-3");

    let m_n = c_r1 * e_1 + c_r2 * e_2;
    let m_n = sheet.provided(lambda.at_most(lambda_p), m_n, "the strengths are those of a compact wall");
    let m_n = sheet.provided(f_y.at_most(sheet.constant(75.0, KSI)), m_n, "the rules stop at steel of 75 ksi");
    let m_n = sheet.provided(f_c.at_most(sheet.constant(10.0, KSI)), m_n, "the rules stop at concrete of 10 ksi");
    sheet.step("M_n", "Plastic moment, with a resistance factor of 1", m_n, KIP_IN, APPENDIX)
}

struct AxialStrengths<'s> {
    /// KL.
    effective_length: Value<'s>,
    p_r: Value<'s>,
    t_r: Value<'s>,
    /// The resistance factor for tension, which is also the factor for shear.
    phi: Value<'s>,
    /// The factor on the moment in Eq. 7.6.1-1.
    b: Value<'s>,
}

/// `h` is the height of the column.
fn axial_strengths<'s>(
    sheet: &'s Sheet,
    row: &FuseBentRow,
    section: &FilledSection<'s>,
    h: Value<'s>,
) -> AxialStrengths<'s> {
    let FilledSection { e, f_y, f_c, e_c, a_s, a_c, i_s, i_c, .. } = *section;
    sheet.heading("Axial strength of the tube");
    let p_no = sheet.step("P_no", "Squash load", f_y * a_s + 0.95 * f_c * a_c, KIP, APPENDIX);
    let c_3 = min(0.6 + 2.0 * (a_s / (a_c + a_s)), 0.9);
    let c_3 = sheet.step("C_3", "Effective share of the concrete's stiffness", c_3, NONE, APPENDIX);
    let ei_eff = sheet.step("EI_eff", "Effective flexural stiffness", e * i_s + c_3 * e_c * i_c, KIP_IN2, APPENDIX);
    let k = sheet.input("K", "Effective length factor", &row.k);
    sheet.ask_if(questions::SHORTENED_LENGTH, "K is less than a column that sways can have", [k.below(1.0)]);
    let effective_length = k * h;
    let p_e = sheet.pi().squared() * ei_eff / effective_length.squared();
    let p_e = sheet.step("P_e", "Elastic buckling load", p_e, KIP, APPENDIX);
    let p_n = sheet
        .cases("P_n", "Nominal compressive strength", KIP)
        .when((p_no / p_e).at_most(2.25), p_no * sheet.number(0.658).pow(p_no / p_e), APPENDIX)
        .otherwise(0.877 * p_e, aisc("360 Eq. I2-3").unconfirmed());
    let phi_c = sheet.lookup("phi_c", "Resistance factor, compression", 0.75, NONE, APPENDIX);
    let p_r = sheet.step("P_r", "Design compressive strength", phi_c * p_n, KIP, APPENDIX);

    let t_n = sheet.step("T_n", "Nominal tensile strength", f_y * a_s, KIP, APPENDIX);
    let phi = sheet.lookup("phi", "Resistance factor, tension and shear", 0.9, NONE, APPENDIX);
    let t_r = sheet.step("T_r", "Design tensile strength", phi * t_n, KIP, APPENDIX);
    sheet.rely_on(readings::TUBE_INTERACTION);
    let b = sheet.step("B", "Factor on the moment in the interaction", 1.0 - f_c * a_c / p_no, NONE, CAPACITY);
    AxialStrengths { effective_length, p_r, t_r, phi, b }
}

/// `h` is the height of the column.
fn nominal_shear_strength<'s>(sheet: &'s Sheet, section: &FilledSection<'s>, h: Value<'s>) -> Value<'s> {
    let FilledSection { d, e, f_y, a_s, lambda, .. } = *section;
    sheet.heading("Shear strength of the tube");
    sheet.rely_on(readings::TUBE_SHEAR);
    let stress = |name, label, formula| sheet.step(name, label, formula, KSI, APPENDIX);
    let f_cr1 = stress("F_cr1", "Shear buckling stress of a short tube", 1.6 * e / (sqrt(h / d) * lambda.pow(1.25)));
    let f_cr2 = stress("F_cr2", "Shear buckling stress of a long tube", 0.78 * e / lambda.pow(1.5));
    let f_cr = stress("F_cr", "Critical stress in shear", min(max(f_cr1, f_cr2), 0.6 * f_y));
    sheet.step("V_n", "Nominal shear strength of the shell", f_cr * a_s / 2.0, KIP, APPENDIX)
}

/// The forces on one column, each a step. Compression and tension are both positive.
#[derive(Clone, Copy)]
pub struct ColumnForces<'s> {
    pub compression: Value<'s>,
    pub tension: Value<'s>,
    pub moment: Value<'s>,
    pub shear: Value<'s>,
}

impl<'s> Tube<'s> {
    /// `h` is the height of the column.
    pub fn of(sheet: &'s Sheet, row: &FuseBentRow, h: Value<'s>) -> Self {
        let section = section(sheet, row);
        let m_n = plastic_moment(sheet, &section);
        let axial = axial_strengths(sheet, row, &section, h);
        let v_n = nominal_shear_strength(sheet, &section, h);
        let v_r = sheet.step("V_r", "Design shear strength", axial.phi * v_n, KIP, APPENDIX);
        let FilledSection { d, e, f_y, e_c, a_s, i_s, i_c, lambda, .. } = section;
        Self {
            e,
            f_y,
            wall_slenderness: lambda,
            column_slenderness: axial.effective_length / sqrt(i_s / a_s),
            shell_rigidity: e * i_s,
            uncracked_rigidity: e * i_s + e_c * i_c,
            balanced_curvature: 2.0 * f_y / (e * d),
            m_n,
            p_r: axial.p_r,
            t_r: axial.t_r,
            v_r,
            b: axial.b,
        }
    }

    /// `case` names the checks, and `cite` is the article that calls for them.
    pub fn check(&self, sheet: &'s Sheet, case: &str, cite: Cite, forces: ColumnForces<'s>) {
        let check = |rule| sheet.check(rule).of(case.to_owned());
        let m = sheet.step("m", "Moment over the plastic moment", forces.moment / self.m_n, NONE, fuses("Eq. 7.6.1-2"));
        check(Rule::new("tube-flexure", "Flexure", cite)).at_most(m, 1.0);

        let r_cm = forces.compression / self.p_r + self.b * m;
        let r_cm = sheet.step("R_cm", "Interaction of compression and flexure", r_cm, NONE, fuses("Eq. 7.6.1-1"));
        check(Rule::new("tube-compression", "Compression with flexure", cite)).at_most(r_cm, 1.0);

        let in_tension = check(Rule::new("tube-tension", "Tension with flexure", cite));
        if let Some(tension) = acting(forces.tension) {
            let r_tm = sheet.step("R_tm", "Interaction of tension and flexure", tension / self.t_r + m, NONE, CAPACITY);
            in_tension.at_most(r_tm, 1.0);
        } else {
            in_tension.not_applicable("The column stays in compression.");
        }
        check(Rule::new("tube-shear", "Shear", cite)).at_most(forces.shear, self.v_r);
    }
}
