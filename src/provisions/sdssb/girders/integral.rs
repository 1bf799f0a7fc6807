//! Article 6.5: steel girders that are cast into the cap of concrete columns.

use crate::calc::unit::{IN, IN2, KIP, KIP_IN, KSI, NONE};
use crate::calc::{Anchor, Cite, Rule, Sheet, StepName, Value, abs, max, method, min};
use crate::catalog::{Axis, Profile};
use crate::documents::{aashto, aci, sdssb};
use crate::model::{Base, CapRow, SupportRow};
use crate::provisions::aashto::concrete::{self, Stirrups};
use crate::provisions::aashto::flexure::{self, Unbraced};
use crate::provisions::aashto::shear;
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

/// The clear height of the column.
pub const H: StepName = StepName::new("H");
/// The overstrength shear of the column.
pub const V_O: StepName = StepName::new("V_o");
/// The depth of the superstructure.
pub const D_S: StepName = StepName::new("D_s");
/// The column's moment at mid-depth of the superstructure.
pub const M_C: StepName = StepName::new("M_c");
/// The free bodies of the column and the joint go under this heading.
pub const COLUMN_FORCES: Anchor = Anchor::new("Forces from the column");

/// The column under the cap, in plan.
struct Layout<'s> {
    column_width: Value<'s>,
    /// The spacing of the two girders beside the column.
    inner_spacing: Value<'s>,
}

/// What a hinging column puts into the superstructure.
struct ColumnForces<'s> {
    /// The depth of the superstructure.
    depth: Value<'s>,
    /// The column's moment at mid-depth of the superstructure.
    moment: Value<'s>,
    /// How many girders resist that moment.
    girders: Value<'s>,
    /// The moment in one girder, with the permanent loads.
    m_u: Value<'s>,
    /// The shear in one girder, with the permanent loads.
    v_u: Value<'s>,
}

pub fn check<'s>(sheet: &'s Sheet, girder: &Bar<'s>, row: &CapRow, support: &SupportRow, factors: Factors<'s>) {
    let layout = check_layout(sheet, girder, row);
    let forces = column_forces(sheet, row, support);
    check_girder(sheet, girder, row, factors, &forces);

    sheet.heading("Effective width and the cap");
    let effective = sheet.step("B_eff", "Effective width", layout.column_width + forces.depth, IN, STRENGTH);
    let spacing = sheet.input("S", "Spacing of girders", &support.spacing);
    let spread = max(layout.inner_spacing, spacing) + (forces.girders - 2.0) * spacing;
    let spread = sheet.step("B_g", "Width between the outer girders that are counted", spread, IN, method("Geometry"));
    let within = spread.at_most(effective);
    let if_so = "The girders are within the effective width";
    match sheet.decide(within, if_so, "The cap must carry the moment to the girders", STRENGTH) {
        Some(true) => sheet.check(TORSION).not_applicable("No girder outside the effective width is counted."),
        Some(false) => torsion(sheet, row, factors, forces.moment),
        None => sheet.check(TORSION).blocked_by(within.unknown(NONE)),
    }
}

/// 6.5.1 and 6.5.2.1: I-girders, placed symmetrically about the column and clear of it.
fn check_layout<'s>(sheet: &'s Sheet, girder: &Bar<'s>, row: &CapRow) -> Layout<'s> {
    sheet.heading("Layout");
    let widest_flange = match girder.section.profile {
        Profile::I { top, bottom: Some(bottom), .. } => max(top.b, bottom.b),
        Profile::I { top, bottom: None, .. } => top.b,
        _ => girder.section.b_f,
    };
    let is_i_girder = matches!(girder.section.profile, Profile::I { .. });
    sheet.check(I_GIRDER).requires(Ok(is_i_girder), "The girder is an I-section.", "The article is for I-girders.");
    sheet.ask(questions::INTEGRAL_DETAILS);

    let left = sheet.input("s_L", "Distance from the column to the left girder", &row.left);
    let right = sheet.input("s_R", "Distance from the column to the right girder", &row.right);
    let asymmetry = abs(left - right) / (left + right);
    let asymmetry = sheet.step("R_s", "Asymmetry, as a share of the girder spacing", asymmetry, NONE, SYMMETRY.cite);
    sheet.check(SYMMETRY).noting("1% is allowed for rounding.").without_ratio().at_most(asymmetry, 0.01);

    let column_width = sheet.input("D_col", "Width of the column", &row.column_width);
    let clear = (min(left, right) - widest_flange / 2.0).at_least(column_width / 2.0);
    let is_clear =
        sheet.decide(clear, "The flanges are outside the column", "The flanges are over the column", SYMMETRY.cite);
    if is_clear == Some(false) {
        sheet.warn(SYMMETRY.cite, "The girders' flanges should lie outside the width of the column.".into());
    }
    Layout { column_width, inner_spacing: left + right }
}

/// 6.5.2.2: the column's overstrength moment along the bridge, shared among the girders.
fn column_forces<'s>(sheet: &'s Sheet, row: &CapRow, support: &SupportRow) -> ColumnForces<'s> {
    sheet.heading(COLUMN_FORCES);
    sheet.rely_on(readings::INTEGRAL_MOMENT);
    let column = &support.substructure;
    let m_p = if column.m_p_along.is_given() { &column.m_p_along } else { &column.m_p };
    let m_o = overstrength_moment(sheet, sheet.input("M_p_col", "Plastic moment of a column", m_p));
    let height = sheet.input(H, "Clear height of the column", &column.height);
    let v_o = if column.base.value == Some(Base::Pinned) { m_o / height } else { 2.0 * m_o / height };
    let v_o = sheet.step(V_O, "Overstrength shear of the column", v_o, KIP, DEMAND);
    let depth = sheet.input(D_S, "Depth of the superstructure", &row.depth);
    let moment = m_o + v_o * depth / 2.0;
    let moment = sheet.step(M_C, "Column moment at mid-depth of the superstructure", moment, KIP_IN, DEMAND);

    let girders = sheet.input("n_g", "Girders that resist the column's moment", &row.girders);
    let all_girders = sheet.input("n_t", "Girders at the support", &support.girders);
    let columns = sheet.input("n_col", "Number of columns", &column.columns);
    let available = sheet.step("n_max", "Girders for each column", all_girders / columns, NONE, STRENGTH);
    sheet.check(SHARED).without_ratio().at_most(girders, available);

    let mut on_one_span = moment;
    if row.share.is_given() {
        on_one_span = sheet.input("k_s", "Share of the moment taken by the worse span", &row.share) * moment;
    }
    let m_e = sheet.step("M_e", "Seismic moment in one girder", on_one_span / girders, KIP_IN, DEMAND);
    let m_dl = sheet.input("M_dl", "Permanent moment in one girder", &row.m_dl);
    let m_u = sheet.step("M_u", "Moment in one girder, with permanent loads", m_e + m_dl, KIP_IN, DEMAND);
    let span = sheet.input("L_s", "Length of the shorter span", &row.span);
    let v_dl = sheet.input("V_dl", "Permanent shear in one girder", &row.v_dl);
    let v_u = sheet.step("V_u", "Shear in one girder", 2.0 * m_e / span + v_dl, KIP, DEMAND);
    ColumnForces { depth, moment, girders, m_u, v_u }
}

/// 6.5.2.3: one girder in flexure and in shear.
fn check_girder<'s>(sheet: &'s Sheet, bar: &Bar<'s>, row: &CapRow, factors: Factors<'s>, forces: &ColumnForces<'s>) {
    let ColumnForces { m_u, v_u, .. } = *forces;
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
    let mut spacing = None;
    if row.stiffeners.is_given() {
        spacing = Some(sheet.input("d_o", "Spacing of stiffeners", &row.stiffeners));
    }
    let v_ne = shear::stiffened(sheet, bar, l_b, spacing);
    sheet
        .check(SHEAR)
        .at_most(v_u, sheet.step("V_r", "Design shear strength", factors.general * v_ne, KIP, sdssb("2.6.4")));
}

/// 6.5.4: the cap carries half of the column's `moment` to each side, in torsion.
fn torsion<'s>(sheet: &'s Sheet, row: &CapRow, factors: Factors<'s>, moment: Value<'s>) {
    let given = &row.torsion;
    let t_u = sheet.step("T_u", "Torsion on each side of the column", moment / 2.0, KIP_IN, CAP);
    let b = sheet.input("b_h", "Width of the stirrups", &given.width);
    let h = sheet.input("h_h", "Height of the stirrups", &given.height);
    let a_o = sheet.step("A_o", "Area within the shear flow", 0.85 * b * h, IN2, aashto("C5.8.2.1").unconfirmed());
    let a_t = sheet.input("A_t", "Area of one stirrup leg", &given.area);
    let spacing = sheet.input("s_t", "Spacing of stirrups", &given.spacing);
    let f_ye = reinforcement(sheet);
    let t_r = factors.general * concrete::torsion(sheet, a_o, Stirrups { a_t, spacing, f_y: f_ye });
    sheet.check(TORSION).at_most(t_u, sheet.step("T_r", "Design torsional strength", t_r, KIP_IN, sdssb("2.6.4")));
    let needed =
        sheet.step("A_req", "Bars required for torsion", t_u * (b + h) / (a_o * f_ye), IN2, aashto("Eq. 5.8.3.6.3-2"));
    sheet.check(TORSION_STEEL).at_most(needed, sheet.input("A_l", "Bars provided along the cap", &given.longitudinal));
    let cite = aci("318-14 22.7.7.1").unconfirmed();
    let stress =
        sheet.step("v_t", "Shear stress from torsion", t_u * 2.0 * (b + h) / (1.7 * (b * h).squared()), KSI, cite);
    let limit = concrete::root_stress(sheet, 0.316, sheet.input("f_c", "Strength of concrete", &given.fc));
    sheet
        .check(CRUSHING)
        .at_most(stress, sheet.step("v_max", "Stress at which the concrete crushes", limit, KSI, cite));
}
