//! Section 5, and the articles on studs: the strengths of concrete that SDSSB chapter 6 calls for.
//!
//! A constant that multiplies √f'c has its unit, and f'c is in ksi.

use crate::calc::unit::{IN, IN2, KIP, KIP_IN, KSI, NONE};
use crate::calc::{Gap, Sheet, Value, least, max, method, min, sqrt};
use crate::documents::aashto;
use crate::model::{Stud, Surface};

/// The stress that is this multiple of √f'c.
pub fn root_stress<'s>(sheet: &'s Sheet, coefficient: f64, f_c: Value<'s>) -> Value<'s> {
    sheet.constant(coefficient, KSI) * sqrt(f_c.numeric())
}

/// One stud, with its strength in shear by 6.10.10.4.3.
#[derive(Clone, Copy)]
pub struct Headed<'s> {
    pub d: Value<'s>,
    pub f_c: Value<'s>,
    /// Its area times its tensile strength.
    pub steel: Value<'s>,
    pub q_n: Value<'s>,
}

pub fn stud<'s>(sheet: &'s Sheet, row: &Stud) -> Headed<'s> {
    let (d, f_c) =
        (sheet.input("d_s", "Diameter of a stud", &row.diameter), sheet.input("f_c", "Strength of concrete", &row.fc));
    let area = sheet.step("A_sc", "Area of a stud", sheet.pi() * d.squared() / 4.0, IN2, method("Geometry"));
    let e_c = sheet.step(
        "E_c",
        "Modulus of concrete",
        root_stress(sheet, 1820.0, f_c),
        KSI,
        aashto("C5.4.2.4").unconfirmed(),
    );
    let steel = area * sheet.input("F_u_s", "Tensile strength of a stud", &row.strength);
    let q_n = min(0.5 * area * sqrt(f_c * e_c), steel);
    Headed { d, f_c, steel, q_n: sheet.step("Q_n", "Shear strength of a stud", q_n, KIP, aashto("Eq. 6.10.10.4.3-1")) }
}

/// 5.8.4, with no help from permanent compression.
pub fn interface_shear<'s>(
    sheet: &'s Sheet,
    surface: Result<Surface, Gap>,
    [a_cv, a_vf]: [Value<'s>; 2],
    [f_c, f_y]: [Value<'s>; 2],
) -> Value<'s> {
    let (table, recalled) = (aashto("5.8.4.3"), aashto("5.8.4.3").unconfirmed());
    let ([c, mu, k_1, k_2], cite) = match surface {
        Ok(Surface::Monolithic) => ([0.40, 1.4, 0.25, 1.5], recalled),
        Ok(Surface::Roughened) => ([0.24, 1.0, 0.25, 1.5], recalled),
        Ok(Surface::Smooth) => ([0.075, 0.6, 0.2, 0.8], table),
        Ok(Surface::Isolated) => ([0.0, 0.6, 0.2, 0.8], recalled),
        Err(gap) => {
            return sheet.step(
                "V_ne",
                "Expected strength",
                sheet.unknown(gap, KIP) + f_c * a_cv + f_y * a_vf,
                KIP,
                table,
            );
        }
    };
    let (c, mu) =
        (sheet.lookup("c", "Cohesion", c, KSI, cite), sheet.lookup("mu", "Coefficient of friction", mu, NONE, cite));
    let k_1 = sheet.lookup("K_1", "Share of the concrete's strength", k_1, NONE, cite);
    let limits = [k_1 * f_c * a_cv, sheet.lookup("K_2", "Limiting stress", k_2, KSI, cite) * a_cv];
    sheet.step("V_ne", "Expected shear strength", least(c * a_cv + mu * a_vf * f_y, limits), KIP, aashto("5.8.4.1"))
}

/// 5.7.5, with no confinement.
pub fn bearing<'s>(sheet: &'s Sheet, f_c: Value<'s>, area: Value<'s>) -> Value<'s> {
    sheet.step("P_n", "Bearing strength", 0.85 * f_c * area, KIP, aashto("Eq. 5.7.5-2").unconfirmed())
}

/// 5.8.3.6.2, with the cracks at 45°. `a_o` is the area within the shear flow.
pub fn torsion<'s>(sheet: &'s Sheet, a_o: Value<'s>, (a_t, s): (Value<'s>, Value<'s>), f_y: Value<'s>) -> Value<'s> {
    sheet.step("T_ne", "Expected torsional strength", 2.0 * a_o * a_t * f_y / s, KIP_IN, aashto("Eq. 5.8.3.6.2-1"))
}

/// 5.7.3.2, for a rectangle whose steel yields.
pub fn flexure<'s>(sheet: &'s Sheet, force: Value<'s>, [b, d]: [Value<'s>; 2], f_c: Value<'s>) -> Value<'s> {
    let cite = aashto("5.7.3.2").unconfirmed();
    let a = sheet.step("a", "Depth of the stress block", force / (0.85 * f_c * b), IN, cite);
    let a = sheet.provided(a.at_most(0.35 * d), a, "there is too much steel for it to be sure to yield");
    sheet.step("M_ne", "Expected flexural strength", force * (d - a / 2.0), KIP_IN, cite)
}

/// 5.8.3.3, with the cracks at 45°. `ties` is their strength for a unit of length. Without the least ties of 5.8.2.5,
/// β falls with the depth, and is taken with the bars at yield and aggregate of 3/4 in.
pub fn shear<'s>(sheet: &'s Sheet, [b, d_v]: [Value<'s>; 2], f_c: Value<'s>, ties: Option<Value<'s>>) -> Value<'s> {
    let (unit, cite) = (root_stress(sheet, 0.0316, f_c), aashto("5.8.3.4").unconfirmed());
    let inches = |size| sheet.constant(size, IN);
    let untied = 1.74 * inches(51.0) / (inches(39.0) + min(max(d_v, inches(12.0)), inches(80.0)));
    let tied = ties.into_iter().fold(sheet.cases("beta", "Factor for the concrete's share", NONE), |cases, ties| {
        cases.when(ties.at_least(unit * b), 2.0, cite)
    });
    let concrete = tied.otherwise(untied, cite) * unit * b * d_v;
    let strength = ties.map_or(concrete, |ties| min(concrete + ties * d_v, 0.25 * f_c * b * d_v));
    sheet.step("V_ne", "Expected shear strength", strength, KIP, aashto("5.8.3.3").unconfirmed())
}
