//! Articles 39.4.3 and 39.4.4, with what SDSSB asks of a ductile column: a stiffened box as a cantilever.

use super::walls::{Plating, Wall};
use crate::calc::unit::{IN, IN2, IN3, IN4, KIP, KIP_IN, KSI, NONE};
use crate::calc::{Cite, Rule, Sheet, largest, max, method, min, sqrt};
use crate::documents::{handbook, sdssb};
use crate::model::{BoxPierRow, Project};
use crate::provisions::sdssb::design_basis::{self, HARDENING};
use crate::provisions::sdssb::mf::columns::{HingeSection, hinge_length};
use crate::provisions::sdssb::{damage, slenderness};
use crate::provisions::{questions, readings};

const TESTS: Cite = handbook("39.4.3");
const STRESS: Rule = Rule::new("pier-stress", "Stress under the reduced force", handbook("39.4.2"));
const AXIAL: Rule = Rule::new("pier-axial", "Axial force", sdssb("5.1.4.1"));
const SHEAR: Rule = Rule::new("pier-shear", "Shear at the overstrength", sdssb("5.1.4.3"));
const BASE: Rule = Rule::new("pier-base", "Base develops the pier", handbook("39.4.4"));

/// The walls are those of width b and of width d, each measured between the middles of the other two.
pub fn check<'s>(
    sheet: &'s Sheet,
    row: &BoxPierRow,
    (plating, [flange, side]): (&Plating<'s>, [Wall<'s>; 2]),
    project: &Project,
) {
    sheet.heading("The whole section");
    sheet.rely_on(readings::BOX_SECTION);
    let (steel, t, b, d) = (plating.steel, plating.t, flange.width, side.width);
    let geometry = |name, label, formula, unit| sheet.step(name, label, formula, unit, method("Geometry"));
    let wall = |wall: Wall<'s>| wall.width * t + (wall.panels - 1.0) * plating.a_l;
    let a_b = geometry("A_b", "Area of a wall b, with its stiffeners", wall(flange), IN2);
    let a_d = geometry("A_d", "Area of a wall d", wall(side), IN2);
    let area = geometry("A_g", "Area of the section", 2.0 * (a_b + a_d), IN2);
    let i_x = geometry("I_x", "Inertia of the walls about x", t * d.squared() * (3.0 * b + d) / 6.0, IN4);
    let i_y = geometry("I_y", "About y", t * b.squared() * (3.0 * d + b) / 6.0, IN4);
    let stronger = sheet.step(
        "k_l",
        "Steel of the stiffeners over that of the walls",
        max(plating.f_yel / steel.f_ye, 1.0),
        NONE,
        TESTS,
    );
    let [a_b, a_d] = [(flange, "A_be", "Wall b, as all of its own steel"), (side, "A_de", "Wall d, likewise")].map(
        |(wall, name, label)| geometry(name, label, wall.width * t + (wall.panels - 1.0) * plating.a_l * stronger, IN2),
    );
    let z = geometry("Z", "The greater plastic modulus", max((a_b + a_d / 2.0) * d, (a_d + a_b / 2.0) * b), IN3);

    sheet.heading("Strength under the reduced force");
    let r = sheet.lookup("R", "Response modification, single column", 3.0, NONE, handbook("Table 39.1"));
    let p_u = sheet.input("P_u", "Greatest compression", &row.p_u);
    let reduced = |name, label, elastic| sheet.step(name, label, elastic / r, KIP_IN, handbook("Eq. 39.1"));
    let m_x = reduced("M_sx", "Design moment about x", sheet.input("M_ex", "Elastic moment about x", &row.m_x));
    let m_y = reduced("M_sy", "Design moment about y", sheet.input("M_ey", "Elastic moment about y", &row.m_y));
    let m_x = m_x + sheet.input("M_dl", "Permanent moment about x", &row.m_dl);
    let stress = p_u / area + m_x * (d + t) / (2.0 * i_x) + m_y * (b + t) / (2.0 * i_y);
    let stress = sheet.step("sigma", "Greatest compression at a corner", stress, KSI, method("Statics"));
    sheet.check(STRESS).at_most(
        stress,
        sheet.step("F_c", "Strength of the weaker wall", min(flange.f_cr, side.f_cr), KSI, STRESS.cite),
    );
    let share = sheet.step("p", "Share of the yield force", p_u / (steel.f_y * area), NONE, AXIAL.cite);
    sheet.check(AXIAL).at_most(share, 0.3);
    sheet.ask_if(questions::PIER_AXIAL_FORCE, "More than in the tests", [share.above(0.11)]);
    let height = sheet.input("H", "Height as a cantilever", &row.height);
    let k = crate::provisions::aashto::effective_length::factor(sheet, crate::model::Ends::FixedFree, false);
    let ratio = sheet.step("KL_r", "Slenderness", k * height / sqrt(min(i_x, i_y) / area), NONE, sdssb("4.3"));
    slenderness::ductile_column(sheet, steel, ratio);

    sheet.heading("Overstrength");
    let omega = design_basis::overstrength(sheet, project);
    let tested = sheet.step("M_t", "Greatest moment, as tests found", 1.2 * steel.f_ye * z, KIP_IN, TESTS);
    let specified =
        sheet.step("M_os", "Overstrength moment of SDSSB", omega * HARDENING * steel.f_ye * z, KIP_IN, sdssb("2.6.3"));
    let infill = match row.filled.needed() {
        Ok(true) => {
            sheet.warn(
                TESTS,
                "In tests, concrete infill cost up to 23% of the ductility, by breaking the welds at the base.".into(),
            );
            sheet.ask(questions::PIER_INFILL);
            sheet.lookup("k_c", "Gain from the concrete, as tests found", 1.3, NONE, TESTS)
        }
        Ok(false) => sheet.lookup("k_c", "There is no concrete", 1.0, NONE, TESTS),
        Err(gap) => sheet.unknown(gap, NONE),
    };
    let m_o = sheet.step("M_o", "Moment for the base", infill * max(tested, specified), KIP_IN, BASE.cite);
    sheet.check(BASE).at_most(m_o, sheet.input("M_rb", "Its design strength", &row.base_strength));
    let v_o = sheet.step("V_o", "Shear with that moment", m_o / height, KIP, method("Statics"));
    // A wall that buckles early in compression is credited with no more in shear.
    let web = 2.0 * t * min(b * flange.f_cr, d * side.f_cr) / steel.f_y;
    let v_r = 0.58 * steel.f_ye * web * sqrt(1.0 - min(p_u / (steel.f_ye * area), 1.0).squared());
    sheet.check(SHEAR).at_most(v_o, sheet.step("V_r", "Design shear strength", v_r, KIP, SHEAR.cite));
    sheet.ask_about(questions::DEVICE_LOAD_PATH, v_o);

    sheet.heading("Plastic region");
    let f_b = sheet.lookup("f_b", "Shape factor, built-up box", 1.25, NONE, sdssb("Table 5.1.4.2-1"));
    let beta = sheet.lookup("beta", "Exponent of the axial force, at its greatest", 2.0, NONE, sdssb("5.1.4.2"));
    let longest =
        largest(hinge_length(sheet, HingeSection { f_b, beta, share }, height), [height / 8.0, 1.5 * max(b, d)]);
    damage::ask_of_plastic_regions(
        sheet,
        sheet.step("L_pr", "Plastic region at the base", longest, IN, sdssb("5.1.4.2")),
    );
}
