//! Article 6.5: steel girders that are cast into the cap of concrete columns.

use crate::calc::unit::{IN, IN2, KIP, KIP_IN, KSI, NONE};
use crate::calc::{Cite, Rule, Sheet, Value, abs, max, method, min};
use crate::catalog::{Axis, Profile};
use crate::documents::{aashto, sdssb};
use crate::model::{Base, CapRow, SupportRow};
use crate::provisions::aashto::flexure::{self, Unbraced};
use crate::provisions::aashto::{concrete, shear};
use crate::provisions::sdc::concrete::{overstrength_moment, reinforcement};
use crate::provisions::sdssb::design_basis::Factors;
use crate::provisions::sdssb::{slenderness, width_thickness};
use crate::provisions::{Bar, questions, readings};

const DEMAND: Cite = sdssb("6.5.2.2");
const STRENGTH: Cite = sdssb("6.5.2.3");
const CAP: Cite = sdssb("6.5.4");
const I_GIRDER: Rule = Rule::new("integral-girder", "Shape of the girder", sdssb("6.5.1"));
const SYMMETRY: Rule = Rule::new("girder-symmetry", "Girders symmetrical about the column", sdssb("6.5.2.1"));
const FLEXURE: Rule = Rule::new("girder-moment", "Girder in flexure", STRENGTH);
const SHEAR: Rule = Rule::new("girder-shear", "Girder in shear", STRENGTH);
const SHARED: Rule = Rule::new("girders-available", "Girders that one column can count on", STRENGTH);
const TORSION: Rule = Rule::new("cap-torsion", "Cap in torsion", CAP);
const CRUSHING: Rule = Rule::new("cap-crushing", "Concrete of the cap in torsion", CAP);
const TORSION_STEEL: Rule = Rule::new("cap-torsion-steel", "Bars along the cap", CAP);

pub fn check<'s>(sheet: &'s Sheet, bar: &Bar<'s>, (row, support): (&CapRow, &SupportRow), factors: Factors<'s>) {
    sheet.heading("Layout");
    let flange = match bar.section.profile {
        Profile::I { top, bottom, .. } => Some(bottom.map_or(top.b, |bottom| max(top.b, bottom.b))),
        _ => None,
    };
    sheet.check(I_GIRDER).requires(Ok(flange.is_some()), "It is an I.", "The article is for I-girders.");
    sheet.ask(questions::INTEGRAL_DETAILS);
    let (left, right) = (
        sheet.input("s_L", "Column to the girder on one side", &row.left),
        sheet.input("s_R", "On the other", &row.right),
    );
    let skewed =
        sheet.step("R_s", "Difference over the spacing", abs(left - right) / (left + right), NONE, SYMMETRY.cite);
    sheet.check(SYMMETRY).noting("1% is allowed for rounding.").without_ratio().at_most(skewed, 0.01);
    let width = sheet.input("D_col", "Width of the column", &row.column_width);
    let clear = (min(left, right) - flange.unwrap_or(bar.section.b_f) / 2.0).at_least(width / 2.0);
    if sheet.decide(clear, "The flanges are outside the column", "The flanges are over the column", SYMMETRY.cite)
        == Some(false)
    {
        sheet.warn(SYMMETRY.cite, "The girders' flanges should lie outside the width of the column.".into());
    }

    sheet.heading("Forces from the column");
    sheet.rely_on(readings::INTEGRAL_MOMENT);
    let given = &support.substructure;
    let m_p = sheet.input(
        "M_p_col",
        "Plastic moment of a column",
        if given.m_p_along.is_given() { &given.m_p_along } else { &given.m_p },
    );
    let (m_o, height) =
        (overstrength_moment(sheet, m_p), sheet.input("H", "Clear height of the column", &given.height));
    let v_o = if given.base.value == Some(Base::Pinned) { m_o / height } else { 2.0 * m_o / height };
    let (v_o, depth) = (
        sheet.step("V_o", "Its shear", v_o, KIP, DEMAND),
        sheet.input("D_s", "Depth of the superstructure", &row.depth),
    );
    let moment =
        sheet.step("M_c", "Its moment at mid-depth of the superstructure", m_o + v_o * depth / 2.0, KIP_IN, DEMAND);
    let girders = sheet.input("n_g", "Girders that resist it", &row.girders);
    let each_column =
        sheet.input("n_t", "Girders in all", &support.girders) / sheet.input("n_col", "Columns", &given.columns);
    sheet
        .check(SHARED)
        .without_ratio()
        .at_most(girders, sheet.step("n_max", "Girders for each column", each_column, NONE, STRENGTH));
    let whole =
        if row.share.is_given() { sheet.input("k_s", "Share of the worse span", &row.share) * moment } else { moment };
    let m_e = sheet.step("M_e", "On one girder", whole / girders, KIP_IN, DEMAND);
    let m_u = sheet.step(
        "M_u",
        "With permanent loads",
        m_e + sheet.input("M_dl", "Permanent moment", &row.m_dl),
        KIP_IN,
        DEMAND,
    );
    let v_u =
        2.0 * m_e / sheet.input("L_s", "Shorter span", &row.span) + sheet.input("V_dl", "Permanent shear", &row.v_dl);
    let v_u = sheet.step("V_u", "Shear in one girder", v_u, KIP, DEMAND);
    girder(sheet, bar, row, factors, [m_u, v_u]);

    sheet.heading("Effective width and the cap");
    let effective = sheet.step("B_eff", "Effective width", width + depth, IN, STRENGTH);
    let spacing = sheet.input("S", "Spacing of girders", &support.spacing);
    let spread = max(left + right, spacing) + (girders - 2.0) * spacing;
    let within = sheet
        .step("B_g", "Between the outer girders that are counted", spread, IN, method("Geometry"))
        .at_most(effective);
    match sheet.decide(within, "They are within the effective width", "The cap must carry the moment to them", STRENGTH)
    {
        Some(true) => sheet.check(TORSION).not_applicable("No wider width is used."),
        Some(false) => torsion(sheet, row, factors, moment),
        None => sheet.check(TORSION).blocked_by(within.unknown(NONE)),
    }
}

fn girder<'s>(sheet: &'s Sheet, bar: &Bar<'s>, row: &CapRow, factors: Factors<'s>, [m_u, v_u]: [Value<'s>; 2]) {
    sheet.heading("Slenderness of the girder");
    let l_b = sheet.input("L_b", "Unbraced length in flexure", &row.l_b);
    slenderness::protected_flexural(sheet, bar, l_b);
    width_thickness::flexural(sheet, bar);
    sheet.heading("Strength in flexure");
    let m_ne = if row.composite.is_given() {
        sheet.ask(questions::COMPOSITE_STUDS);
        sheet.input("M_nx", "Expected composite strength", &row.composite)
    } else {
        let c_b = sheet.lookup("C_b", "Gradient factor, uniform moment", 1.0, NONE, aashto("6.10.8.2.3"));
        let strength = flexure::strength(sheet, bar, Axis::X, Unbraced { l_b, c_b });
        strength.unwrap_or_else(|| sheet.out_of_range("the girder has no formula for flexure", KIP_IN))
    };
    sheet
        .check(FLEXURE)
        .at_most(m_u, sheet.step("M_r", "Design flexural strength", factors.general * m_ne, KIP_IN, sdssb("2.6.4")));
    sheet.heading("Strength in shear");
    let spacing = row.stiffeners.is_given().then(|| sheet.input("d_o", "Spacing of stiffeners", &row.stiffeners));
    let v_ne = shear::stiffened(sheet, bar, l_b, spacing);
    sheet
        .check(SHEAR)
        .at_most(v_u, sheet.step("V_r", "Design shear strength", factors.general * v_ne, KIP, sdssb("2.6.4")));
}

fn torsion<'s>(sheet: &'s Sheet, row: &CapRow, factors: Factors<'s>, moment: Value<'s>) {
    let given = &row.torsion;
    let t_u = sheet.step("T_u", "Torsion on each side of the column", moment / 2.0, KIP_IN, CAP);
    let (b, h) = (
        sheet.input("b_h", "Width of the stirrups", &given.width),
        sheet.input("h_h", "Height of the stirrups", &given.height),
    );
    let a_o = sheet.step("A_o", "Area within the shear flow", 0.85 * b * h, IN2, aashto("C5.8.2.1").unconfirmed());
    let stirrups =
        (sheet.input("A_t", "Area of one leg", &given.area), sheet.input("s_t", "Spacing of stirrups", &given.spacing));
    let f_ye = reinforcement(sheet);
    let t_r = factors.general * concrete::torsion(sheet, a_o, stirrups, f_ye);
    sheet.check(TORSION).at_most(t_u, sheet.step("T_r", "Design torsional strength", t_r, KIP_IN, sdssb("2.6.4")));
    let needed =
        sheet.step("A_req", "Bars required for torsion", t_u * (b + h) / (a_o * f_ye), IN2, aashto("Eq. 5.8.3.6.3-2"));
    sheet.check(TORSION_STEEL).at_most(needed, sheet.input("A_l", "Bars provided", &given.longitudinal));
    let cite = crate::documents::aci("318-14 22.7.7.1").unconfirmed();
    let stress =
        sheet.step("v_t", "Shear stress from torsion", t_u * 2.0 * (b + h) / (1.7 * (b * h).squared()), KSI, cite);
    let limit = concrete::root_stress(sheet, 0.316, sheet.input("f_c", "Strength of concrete", &given.fc));
    sheet.check(CRUSHING).at_most(stress, sheet.step("v_max", "Stress at which it crushes", limit, KSI, cite));
}
