//! Articles 39.4.3 and 39.4.4, with what SDSSB asks of a ductile column: a stiffened box as a cantilever.

use super::walls::{Plating, Wall};
use crate::calc::unit::{IN, IN2, IN3, IN4, KIP, KIP_IN, KSI, NONE};
use crate::calc::{Cite, Rule, Sheet, Value, largest, max, method, min, sqrt};
use crate::documents::{handbook, sdssb};
use crate::model::{BoxPierRow, Ends, Project};
use crate::provisions::aashto::effective_length;
use crate::provisions::sdssb::design_basis::{self, HARDENING};
use crate::provisions::sdssb::mf::columns::{HingeSection, hinge_length};
use crate::provisions::sdssb::{damage, slenderness};
use crate::provisions::{Steel, questions, readings};

const TESTS: Cite = handbook("39.4.3");
const STRESS: Rule = Rule::new("pier-stress", "Stress under the reduced force", handbook("39.4.2"));
const AXIAL: Rule = Rule::new("pier-axial", "Axial force", sdssb("5.1.4.1"));
const SHEAR: Rule = Rule::new("pier-shear", "Shear at the overstrength", sdssb("5.1.4.3"));
const BASE: Rule = Rule::new("pier-base", "Base develops the pier", handbook("39.4.4"));

/// The two pairs of walls. Each width is measured between the middles of the other two walls.
#[derive(Clone, Copy)]
pub struct BoxWalls<'s> {
    /// The walls of width b, which bending about x compresses and stretches.
    pub b: Wall<'s>,
    /// The walls of width d.
    pub d: Wall<'s>,
}

/// The cross section of the pier.
#[derive(Clone, Copy)]
struct BoxSection<'s> {
    steel: Steel<'s>,
    walls: BoxWalls<'s>,
    /// The thickness of the walls.
    t: Value<'s>,
    a_g: Value<'s>,
    i_x: Value<'s>,
    i_y: Value<'s>,
    /// The greater of the two plastic moduli.
    z: Value<'s>,
}

fn section<'s>(sheet: &'s Sheet, plating: &Plating<'s>, walls: BoxWalls<'s>) -> BoxSection<'s> {
    sheet.heading("The whole section");
    sheet.rely_on(readings::BOX_SECTION);
    let geometry = |name, label, formula, unit| sheet.step(name, label, formula, unit, method("Geometry"));
    let Plating { steel, t, a_l, f_yel, .. } = *plating;
    let b = walls.b.width;
    let d = walls.d.width;
    let stiffeners_b = (walls.b.panels - 1.0) * a_l;
    let stiffeners_d = (walls.d.panels - 1.0) * a_l;
    let a_b = geometry("A_b", "Area of a wall b, with its stiffeners", b * t + stiffeners_b, IN2);
    let a_d = geometry("A_d", "Area of a wall d, with its stiffeners", d * t + stiffeners_d, IN2);
    let a_g = geometry("A_g", "Area of the section", 2.0 * (a_b + a_d), IN2);
    let i_x = geometry("I_x", "Moment of inertia of the walls about x", t * d.squared() * (3.0 * b + d) / 6.0, IN4);
    let i_y = geometry("I_y", "Moment of inertia of the walls about y", t * b.squared() * (3.0 * d + b) / 6.0, IN4);

    let k_l = sheet.step("k_l", "Yield strength ratio, stiffeners to walls", max(f_yel / steel.f_ye, 1.0), NONE, TESTS);
    let a_be = geometry("A_be", "Area of a wall b, transformed to the wall's steel", b * t + stiffeners_b * k_l, IN2);
    let a_de = geometry("A_de", "Area of a wall d, transformed to the wall's steel", d * t + stiffeners_d * k_l, IN2);
    let z = max((a_be + a_de / 2.0) * d, (a_de + a_be / 2.0) * b);
    let z = geometry("Z", "Plastic modulus about the stronger axis", z, IN3);
    BoxSection { steel, walls, t, a_g, i_x, i_y, z }
}

/// The pier as a cantilever under its axial force.
#[derive(Clone, Copy)]
struct Cantilever<'s> {
    section: BoxSection<'s>,
    height: Value<'s>,
    p_u: Value<'s>,
    /// The axial force over the yield force of the section.
    axial_ratio: Value<'s>,
}

/// Checks the stress under the elastic moments over R, the axial force and the slenderness.
fn check_strength<'s>(sheet: &'s Sheet, row: &BoxPierRow, section: BoxSection<'s>) -> Cantilever<'s> {
    let BoxSection { steel, walls, t, a_g, i_x, i_y, .. } = section;
    sheet.heading("Strength under the reduced force");
    let r = sheet.lookup("R", "Response modification, single column", 3.0, NONE, handbook("Table 39.1"));
    let p_u = sheet.input("P_u", "Greatest compression in the pier", &row.p_u);
    let m_ex = sheet.input("M_ex", "Elastic moment about x", &row.m_x);
    let m_sx = sheet.step("M_sx", "Design moment about x", m_ex / r, KIP_IN, handbook("Eq. 39.1"));
    let m_ey = sheet.input("M_ey", "Elastic moment about y", &row.m_y);
    let m_sy = sheet.step("M_sy", "Design moment about y", m_ey / r, KIP_IN, handbook("Eq. 39.1"));
    let m_dl = sheet.input("M_dl", "Permanent moment about x", &row.m_dl);
    let sigma =
        p_u / a_g + (m_sx + m_dl) * (walls.d.width + t) / (2.0 * i_x) + m_sy * (walls.b.width + t) / (2.0 * i_y);
    let sigma = sheet.step("sigma", "Greatest compressive stress at a corner", sigma, KSI, method("Statics"));
    let f_c =
        sheet.step("F_c", "Buckling strength of the weaker wall", min(walls.b.f_cr, walls.d.f_cr), KSI, STRESS.cite);
    sheet.check(STRESS).at_most(sigma, f_c);

    let axial_ratio = sheet.step("p", "Axial force over the yield force", p_u / (steel.f_y * a_g), NONE, AXIAL.cite);
    sheet.check(AXIAL).at_most(axial_ratio, 0.3);
    sheet.ask_if(questions::PIER_AXIAL_FORCE, "The axial force is more than in the tests", [axial_ratio.above(0.11)]);

    let height = sheet.input("H", "Height of the pier as a cantilever", &row.height);
    let k = effective_length::factor(sheet, Ends::FixedFree, false);
    let kl_r =
        sheet.step("KL_r", "Slenderness of the pier", k * height / sqrt(min(i_x, i_y) / a_g), NONE, sdssb("4.3"));
    slenderness::ductile_column(sheet, steel, kl_r);
    Cantilever { section, height, p_u, axial_ratio }
}

/// The factor by which concrete in the foot of the pier raises its moment.
fn infill_factor<'s>(sheet: &'s Sheet, row: &BoxPierRow) -> Value<'s> {
    match row.filled.needed() {
        Ok(true) => {
            let warning =
                "In tests, concrete infill cost up to 23% of the ductility, by breaking the welds at the base.";
            sheet.warn(TESTS, warning.into());
            sheet.ask(questions::PIER_INFILL);
            sheet.lookup("k_c", "Factor for concrete infill, as tests found", 1.3, NONE, TESTS)
        }
        Ok(false) => sheet.lookup("k_c", "Factor for a pier without concrete infill", 1.0, NONE, TESTS),
        Err(gap) => sheet.unknown(gap, NONE),
    }
}

/// Checks the base and the shear strength against the pier's overstrength.
fn check_overstrength<'s>(sheet: &'s Sheet, project: &Project, row: &BoxPierRow, pier: &Cantilever<'s>) {
    let BoxSection { steel, walls, t, a_g, z, .. } = pier.section;
    sheet.heading("Overstrength");
    let omega = design_basis::overstrength(sheet, project);
    let moment = |name, label, formula, cite| sheet.step(name, label, formula, KIP_IN, cite);
    let m_t = moment("M_t", "Greatest moment, as tests found", 1.2 * steel.f_ye * z, TESTS);
    let m_os = moment("M_os", "Overstrength moment of SDSSB", omega * HARDENING * steel.f_ye * z, sdssb("2.6.3"));
    let k_c = infill_factor(sheet, row);
    let m_o = moment("M_o", "Overstrength moment on the base", k_c * max(m_t, m_os), BASE.cite);
    let m_rb = sheet.input("M_rb", "Design flexural strength of the base", &row.base_strength);
    sheet.check(BASE).at_most(m_o, m_rb);

    let v_o = sheet.step("V_o", "Shear at the overstrength moment", m_o / pier.height, KIP, method("Statics"));
    // The area of a wall that buckles before it yields in compression is reduced in the same proportion for shear.
    let web_area = 2.0 * t * min(walls.b.width * walls.b.f_cr, walls.d.width * walls.d.f_cr) / steel.f_y;
    let v_r = 0.58 * steel.f_ye * web_area * sqrt(1.0 - min(pier.p_u / (steel.f_ye * a_g), 1.0).squared());
    let v_r = sheet.step("V_r", "Design shear strength of the pier", v_r, KIP, SHEAR.cite);
    sheet.check(SHEAR).at_most(v_o, v_r);
    sheet.ask_about(questions::DEVICE_LOAD_PATH, v_o);
}

fn plastic_region<'s>(sheet: &'s Sheet, pier: &Cantilever<'s>) {
    let Cantilever { section: BoxSection { walls, .. }, height, axial_ratio, .. } = *pier;
    sheet.heading("Plastic region");
    let f_b = sheet.lookup("f_b", "Shape factor, built-up box", 1.25, NONE, sdssb("Table 5.1.4.2-1"));
    let beta = sheet.lookup("beta", "Exponent of the axial force, at its greatest", 2.0, NONE, sdssb("5.1.4.2"));
    let hinge = hinge_length(sheet, HingeSection { f_b, beta, share: axial_ratio }, height);
    let l_pr = largest(hinge, [height / 8.0, 1.5 * max(walls.b.width, walls.d.width)]);
    let l_pr = sheet.step("L_pr", "Length of the plastic region at the base", l_pr, IN, sdssb("5.1.4.2"));
    damage::ask_of_plastic_regions(sheet, l_pr);
}

pub fn check<'s>(sheet: &'s Sheet, project: &Project, row: &BoxPierRow, plating: &Plating<'s>, walls: BoxWalls<'s>) {
    let section = section(sheet, plating, walls);
    let pier = check_strength(sheet, row, section);
    check_overstrength(sheet, project, row, &pier);
    plastic_region(sheet, &pier);
}
