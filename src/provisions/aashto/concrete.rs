//! Section 5, and the articles on studs: the strengths of concrete that SDSSB chapter 6 calls for.
//!
//! A constant that multiplies √f'c has its unit, and f'c is in ksi.

use crate::calc::unit::{IN, IN2, KIP, KIP_IN, KSI, NONE};
use crate::calc::{Cite, Gap, Sheet, Value, least, max, method, min, sqrt};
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
    /// The strength of the stud's shank in tension.
    pub steel: Value<'s>,
    pub q_n: Value<'s>,
}

pub fn stud<'s>(sheet: &'s Sheet, row: &Stud) -> Headed<'s> {
    let d = sheet.input("d_s", "Diameter of a stud", &row.diameter);
    let f_c = sheet.input("f_c", "Strength of concrete", &row.fc);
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

/// A plane through concrete that bars cross.
#[derive(Clone, Copy)]
pub struct Interface<'s> {
    /// The area of concrete in the plane.
    pub a_cv: Value<'s>,
    /// The area of the bars that cross the plane.
    pub a_vf: Value<'s>,
    pub f_c: Value<'s>,
    pub f_y: Value<'s>,
}

/// The factors of 5.8.4.3 for one kind of surface. `c` and `k_2` are in ksi.
struct Friction {
    c: f64,
    mu: f64,
    k_1: f64,
    k_2: f64,
    cite: Cite,
}

/// 5.8.4: the strength in shear friction, with no help from permanent compression.
pub fn interface_shear<'s>(sheet: &'s Sheet, surface: Result<Surface, Gap>, interface: Interface<'s>) -> Value<'s> {
    let Interface { a_cv, a_vf, f_c, f_y } = interface;
    let table = aashto("5.8.4.3");
    let Friction { c, mu, k_1, k_2, cite } = match surface {
        Ok(Surface::Monolithic) => Friction { c: 0.40, mu: 1.4, k_1: 0.25, k_2: 1.5, cite: table.unconfirmed() },
        Ok(Surface::Roughened) => Friction { c: 0.24, mu: 1.0, k_1: 0.25, k_2: 1.5, cite: table.unconfirmed() },
        Ok(Surface::Smooth) => Friction { c: 0.075, mu: 0.6, k_1: 0.2, k_2: 0.8, cite: table },
        Ok(Surface::Isolated) => Friction { c: 0.0, mu: 0.6, k_1: 0.2, k_2: 0.8, cite: table.unconfirmed() },
        Err(gap) => {
            // The other terms are added so that any other blank cell is reported with this one.
            let unknown = sheet.unknown(gap, KIP) + f_c * a_cv + f_y * a_vf;
            return sheet.step("V_ne", "Expected shear strength", unknown, KIP, table);
        }
    };
    let c = sheet.lookup("c", "Cohesion", c, KSI, cite);
    let mu = sheet.lookup("mu", "Coefficient of friction", mu, NONE, cite);
    let k_1 = sheet.lookup("K_1", "Share of the concrete's strength", k_1, NONE, cite);
    let k_2 = sheet.lookup("K_2", "Limiting interface stress", k_2, KSI, cite);
    let strength = least(c * a_cv + mu * a_vf * f_y, [k_1 * f_c * a_cv, k_2 * a_cv]);
    sheet.step("V_ne", "Expected shear strength", strength, KIP, aashto("5.8.4.1"))
}

/// 5.7.5, with no confinement.
pub fn bearing<'s>(sheet: &'s Sheet, f_c: Value<'s>, area: Value<'s>) -> Value<'s> {
    sheet.step("P_n", "Bearing strength", 0.85 * f_c * area, KIP, aashto("Eq. 5.7.5-2").unconfirmed())
}

/// Closed stirrups.
pub struct Stirrups<'s> {
    /// The area of one leg.
    pub a_t: Value<'s>,
    pub spacing: Value<'s>,
    pub f_y: Value<'s>,
}

/// 5.8.3.6.2, with the cracks at 45°. `a_o` is the area within the shear flow.
pub fn torsion<'s>(sheet: &'s Sheet, a_o: Value<'s>, stirrups: Stirrups<'s>) -> Value<'s> {
    let strength = 2.0 * a_o * stirrups.a_t * stirrups.f_y / stirrups.spacing;
    sheet.step("T_ne", "Expected torsional strength", strength, KIP_IN, aashto("Eq. 5.8.3.6.2-1"))
}

/// A rectangular section of concrete.
#[derive(Clone, Copy)]
pub struct Rectangle<'s> {
    pub width: Value<'s>,
    /// The effective depth: d in flexure, and d_v in shear.
    pub depth: Value<'s>,
    pub f_c: Value<'s>,
}

/// 5.7.3.2, for a rectangle whose bars yield at the force `tension`.
pub fn flexure<'s>(sheet: &'s Sheet, section: Rectangle<'s>, tension: Value<'s>) -> Value<'s> {
    let Rectangle { width: b, depth: d, f_c } = section;
    let cite = aashto("5.7.3.2").unconfirmed();
    let a = sheet.step("a", "Depth of the stress block", tension / (0.85 * f_c * b), IN, cite);
    let a = sheet.provided(a.at_most(0.35 * d), a, "there is too much steel for it to be sure to yield");
    sheet.step("M_ne", "Expected flexural strength", tension * (d - a / 2.0), KIP_IN, cite)
}

/// 5.8.3.3, with the cracks at 45°. `ties` is the ties' strength for a unit of length. Without the least ties of
/// 5.8.2.5, β falls with the depth, and is taken with the bars at yield and aggregate of 3/4 in.
pub fn shear<'s>(sheet: &'s Sheet, section: Rectangle<'s>, ties: Option<Value<'s>>) -> Value<'s> {
    let Rectangle { width: b, depth: d_v, f_c } = section;
    let cite = aashto("5.8.3.4").unconfirmed();
    let unit_stress = root_stress(sheet, 0.0316, f_c);
    let inches = |size| sheet.constant(size, IN);

    let mut beta = sheet.cases("beta", "Factor for the concrete's share", NONE);
    if let Some(ties) = ties {
        beta = beta.when(ties.at_least(unit_stress * b), 2.0, cite);
    }
    let beta = beta.otherwise(1.74 * inches(51.0) / (inches(39.0) + min(max(d_v, inches(12.0)), inches(80.0))), cite);

    let mut strength = beta * unit_stress * b * d_v;
    if let Some(ties) = ties {
        strength = min(strength + ties * d_v, 0.25 * f_c * b * d_v);
    }
    sheet.step("V_ne", "Expected shear strength", strength, KIP, aashto("5.8.3.3").unconfirmed())
}
