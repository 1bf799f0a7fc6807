//! Appendix B, with the interaction of 3.3.1.4: the strengths of a round concrete-filled tube.

use crate::calc::unit::{IN, IN2, IN4, KIP, KIP_IN, KIP_IN2, KSI, NONE, RAD};
use crate::calc::{Cite, Rule, Sheet, Unknown, Value, max, method, min, sin, sqrt, tan};
use crate::documents::fuses;
use crate::model::FuseBentRow;
use crate::provisions::readings;
use crate::provisions::sdssb::materials;
use crate::provisions::sdssb::protected::acting;

const SHEET: Cite = fuses("App. B");
const CAPACITY: Cite = fuses("3.3.1.4");
const COMPACT: Rule = Rule::new("tube-compactness", "Compact wall", SHEET);

/// The strain that concrete reaches within a tube, as the report takes it.
pub const CRUSHING: f64 = 0.02;

#[derive(Clone, Copy)]
pub struct Tube<'s> {
    pub e: Value<'s>,
    pub f_y: Value<'s>,
    /// The wall's slenderness, and the column's.
    pub wall: Value<'s>,
    pub slenderness: Value<'s>,
    /// The flexural stiffness of the shell alone, and with uncracked concrete.
    pub stiffness: [Value<'s>; 2],
    /// The curvature at which both faces would be at yield.
    pub curvature: Value<'s>,
    pub m_n: Value<'s>,
    pub p_r: Value<'s>,
    pub t_r: Value<'s>,
    v_r: Value<'s>,
    b: Value<'s>,
}

/// Eq. 7.6.2-8, whose right side is the angle itself.
fn angle<'s>([d, t, f_y, f_c, a_s]: [Value<'s>; 5], beta: Value<'s>) -> Value<'s> {
    let concrete = 0.25 * d.squared() * f_c * (sin(beta / 2.0) - sin(beta / 2.0).squared() * tan(beta / 4.0));
    (a_s * f_y + concrete) / (0.125 * d.squared() * f_c + d * t * f_y)
}

fn plastic_moment<'s>(sheet: &'s Sheet, given @ [d, t, f_y, f_c, _]: [Value<'s>; 5]) -> Value<'s> {
    sheet.rely_on(readings::TUBE_ANGLE);
    let unknown = Unknown {
        name: "beta_o",
        label: "Solved: the angle that the next line returns",
        unit: RAD,
        cite: fuses("Eq. 7.6.2-8"),
        between: [0.0, 3.2],
        otherwise: "no neutral axis balances the section",
    };
    let solved = sheet.solve(unknown, &given, |copy, beta| beta - angle(given.map(|value| copy.of(value)), beta));
    let step = |name, label, formula, unit, equation| sheet.step(name, label, formula, unit, fuses(equation));
    let beta = step("beta", "Angle of the arc in compression", angle(given, solved), RAD, "Eq. 7.6.2-8");
    let b_c = step("b_c", "Chord at the neutral axis", d * sin(beta / 2.0), IN, "Eq. 7.6.2-7");
    let a = step("a", "Depth in compression", b_c * tan(beta / 4.0) / 2.0, IN, "Eq. 7.6.2-6");
    let in_tension = 1.0 / (2.0 * sheet.pi() - beta);
    let e_1 = step("e_1", "Arm of the steel in compression", b_c * (in_tension + 1.0 / beta), IN, "Eq. 7.6.2-4");
    let segment = b_c.squared() / (1.5 * beta * d.squared() - 6.0 * b_c * (0.5 * d - a));
    let e_2 = step("e_2", "Arm of the concrete", b_c * (in_tension + segment), IN, "Eq. 7.6.2-5");
    let c_1 = step("C_r1", "Compression in the steel", f_y * beta * d * t / 2.0, KIP, "Eq. 7.6.2-2");
    let area = beta * d.squared() / 8.0 - b_c * (d / 2.0 - a) / 2.0;
    let c_2 = step("C_r2", "Compression in the concrete", f_c * area, KIP, "Eq. 7.6.2-3");
    c_1 * e_1 + c_2 * e_2
}

pub fn strengths<'s>(sheet: &'s Sheet, row: &FuseBentRow, h: Value<'s>) -> Tube<'s> {
    sheet.heading("One concrete-filled tube");
    let (d, t) = (sheet.input("D", "Outside diameter", &row.d), sheet.input("t", "Wall thickness", &row.t));
    let (e, f_y) = (materials::modulus(sheet), sheet.input("F_y", "Yield strength of the shell", &row.f_y));
    let f_c = sheet.input("f_c", "Strength of the concrete", &row.f_c);
    let geometry = |name, label, formula, unit| sheet.step(name, label, formula, unit, method("Geometry"));
    let d_c = geometry("D_c", "Inside diameter", d - 2.0 * t, IN);
    let a_s = geometry("A_s", "Area of steel", sheet.pi() * (d.squared() - d_c.squared()) / 4.0, IN2);
    let a_c = geometry("A_c", "Area of concrete", sheet.pi() * d_c.squared() / 4.0, IN2);
    let i_s = geometry("I_s", "Inertia of the steel", sheet.pi() * (d.pow(4.0) - d_c.pow(4.0)) / 64.0, IN4);
    sheet.rely_on(readings::TUBE_INERTIA);
    let i_c = geometry("I_c", "Inertia of the concrete", sheet.pi() * d_c.pow(4.0) / 64.0, IN4);
    let e_c = sheet.constant(57.0, KSI) * sqrt(1000.0 * f_c.numeric());
    let e_c = sheet.step("E_c", "Modulus of the concrete", e_c, KSI, SHEET);
    let wall = sheet.step("lambda", "Slenderness of the wall", d / t, NONE, SHEET);
    let limit = sheet.step("lambda_p", "Limit for a compact wall in flexure", 0.09 * e / f_y, NONE, SHEET);
    sheet.check(COMPACT).at_most(wall, limit);
    let covered = |strength| {
        let strength = sheet.provided(wall.at_most(limit), strength, "the strengths are those of a compact wall");
        let strength =
            sheet.provided(f_y.at_most(sheet.constant(75.0, KSI)), strength, "the rules stop at steel of 75 ksi");
        sheet.provided(f_c.at_most(sheet.constant(10.0, KSI)), strength, "the rules stop at concrete of 10 ksi")
    };

    sheet.heading("Its strength in flexure");
    let m_n = covered(plastic_moment(sheet, [d, t, f_y, f_c, a_s]));
    let m_n = sheet.step("M_n", "Plastic moment, with a factor of 1", m_n, KIP_IN, SHEET);

    sheet.heading("Its axial strength");
    let p_no = sheet.step("P_no", "Squash load", f_y * a_s + 0.95 * f_c * a_c, KIP, SHEET);
    let c_3 = sheet.step("C_3", "Share of the concrete", min(0.6 + 2.0 * (a_s / (a_c + a_s)), 0.9), NONE, SHEET);
    let effective = sheet.step("EI_eff", "Effective stiffness", e * i_s + c_3 * e_c * i_c, KIP_IN2, SHEET);
    let k = sheet.input("K", "Effective length factor", &row.k);
    sheet.ask_if(crate::provisions::questions::SHORTENED_LENGTH, "Less than a column that sways has", [k.below(1.0)]);
    let p_e = sheet.step("P_e", "Buckling load", sheet.pi().squared() * effective / (k * h).squared(), KIP, SHEET);
    let p_n = sheet
        .cases("P_n", "Compressive strength", KIP)
        .when((p_no / p_e).at_most(2.25), p_no * sheet.number(0.658).pow(p_no / p_e), SHEET)
        .otherwise(0.877 * p_e, crate::documents::aisc("360 Eq. I2-3").unconfirmed());
    let phi_c = sheet.lookup("phi_c", "Resistance factor, compression", 0.75, NONE, SHEET);
    let p_r = sheet.step("P_r", "Design compressive strength", phi_c * p_n, KIP, SHEET);
    let t_n = sheet.step("T_n", "Tensile strength", f_y * a_s, KIP, SHEET);
    let phi = sheet.lookup("phi", "Resistance factor, tension and shear", 0.9, NONE, SHEET);
    let t_r = sheet.step("T_r", "Design tensile strength", phi * t_n, KIP, SHEET);
    sheet.rely_on(readings::TUBE_INTERACTION);
    let b = sheet.step("B", "Factor on the moment", 1.0 - f_c * a_c / p_no, NONE, CAPACITY);

    sheet.heading("Its strength in shear");
    sheet.rely_on(readings::TUBE_SHEAR);
    let short = 1.6 * e / (sqrt(h / d) * wall.pow(1.25));
    let short = sheet.step("F_cr1", "Buckling stress of a short tube", short, KSI, SHEET);
    let long = sheet.step("F_cr2", "That of a long tube", 0.78 * e / wall.pow(1.5), KSI, SHEET);
    let f_cr = sheet.step("F_cr", "Critical stress in shear", min(max(short, long), 0.6 * f_y), KSI, SHEET);
    let v_n = sheet.step("V_n", "Shear strength of the shell", f_cr * a_s / 2.0, KIP, SHEET);
    let slenderness = k * h / sqrt(i_s / a_s);
    Tube {
        e,
        f_y,
        wall,
        slenderness,
        stiffness: [e * i_s, e * i_s + e_c * i_c],
        curvature: 2.0 * f_y / (e * d),
        m_n,
        p_r,
        t_r,
        v_r: sheet.step("V_r", "Design shear strength", phi * v_n, KIP, SHEET),
        b,
    }
}

/// The forces on one column, each a step. Compression and tension are both positive.
#[derive(Clone, Copy)]
pub struct Forces<'s> {
    pub compression: Value<'s>,
    pub tension: Value<'s>,
    pub moment: Value<'s>,
    pub shear: Value<'s>,
}

impl<'s> Tube<'s> {
    /// `case` names the checks, and `cite` is the article that calls for them.
    pub fn check(&self, sheet: &'s Sheet, (case, cite): (&str, Cite), forces: Forces<'s>) {
        let check = |rule| sheet.check(rule).of(case.to_owned());
        let share =
            sheet.step("m", "Share of the plastic moment", forces.moment / self.m_n, NONE, fuses("Eq. 7.6.1-2"));
        check(Rule::new("tube-flexure", "Flexure", cite)).at_most(share, 1.0);
        let sum = forces.compression / self.p_r + self.b * share;
        let sum = sheet.step("R_cm", "Compression with flexure", sum, NONE, fuses("Eq. 7.6.1-1"));
        check(Rule::new("tube-compression", "Compression with flexure", cite)).at_most(sum, 1.0);
        let in_tension = Rule::new("tube-tension", "Tension with flexure", cite);
        match acting(forces.tension) {
            Some(tension) => {
                let sum = sheet.step("R_tm", "Tension with flexure", tension / self.t_r + share, NONE, CAPACITY);
                check(in_tension).at_most(sum, 1.0);
            }
            None => check(in_tension).not_applicable("The column stays in compression."),
        }
        check(Rule::new("tube-shear", "Shear", cite)).at_most(forces.shear, self.v_r);
    }
}
