//! Articles 4.6 and 4.7: the bracing beside a plastic hinge, and at a beam-to-column connection.

use super::{protected, slenderness};
use crate::calc::unit::{IN, KIP, KIP_IN, KIP_IN_PER_RAD, KIP_PER_IN, NONE};
use crate::calc::{Cite, Rule, Sheet, Value, max, min};
use crate::catalog::{Axis, Profile, Section};
use crate::documents::sdssb;
use crate::model::{Base, BeamRow, BracingType, ColumnRow, HingeBracing, LinkRow, Number};
use crate::provisions::{Bar, questions, readings};

const ARTICLE: Cite = sdssb("4.6");
const PROVIDED: Rule = Rule::new("hinge-bracing", "Bracing beside the hinges", ARTICLE);
const STRENGTH: Rule = Rule::new("hinge-brace-strength", "Strength of the hinge bracing", ARTICLE);
const STIFFNESS: Rule = Rule::new("hinge-brace-stiffness", "Stiffness of the hinge bracing", ARTICLE);
const JOINT: Rule = Rule::new("joint-bracing", "Bracing of the column at the joint", sdssb("4.7.1"));

/// A member that hinges about `axis`.
#[derive(Clone, Copy)]
pub struct Hinged<'s> {
    pub axis: Axis,
    /// The whole length of the member.
    pub length: Value<'s>,
    /// The unbraced length, and the moment gradient factor over it.
    pub l_b: Value<'s>,
    pub c_b: Value<'s>,
}

/// The engineer must stand behind a gradient factor of more than 1.
fn stated_gradient<'s>(sheet: &'s Sheet, given: &Number) -> Value<'s> {
    let c_b = protected::moment_gradient(sheet, given);
    sheet.ask_if(questions::MOMENT_GRADIENT, "More than for a uniform moment", [c_b.above(1.0)]);
    c_b
}

/// The lengths of a column that hinges.
#[derive(Clone, Copy)]
pub struct ColumnHeights<'s> {
    pub clear_height: Value<'s>,
    /// The unbraced length in flexure.
    pub l_b: Value<'s>,
}

/// 4.6 gives the gradient factor of a column that is unbraced over its whole height.
pub fn column_gradient<'s>(sheet: &'s Sheet, row: &ColumnRow, heights: ColumnHeights<'s>) -> Value<'s> {
    let is_unbraced = heights.l_b.at_least(0.99 * heights.clear_height).holds() == Some(true);
    if row.strength.cb.is_given() || !row.hinge.base.is_given() || !is_unbraced {
        return stated_gradient(sheet, &row.strength.cb);
    }
    if row.hinge.base.value == Some(Base::Pinned) {
        sheet.lookup("C_b", "Moment gradient factor, one end pinned", 1.75, NONE, ARTICLE)
    } else {
        sheet.lookup("C_b", "Moment gradient factor, double curvature", 2.3, NONE, ARTICLE)
    }
}

/// The slenderness and bracing of a link of length `e`, which is its unbraced length unless its row gives one.
pub fn of_link<'s>(sheet: &'s Sheet, bar: &Bar<'s>, row: &LinkRow, e: Value<'s>) {
    let l_b = if row.l_b.is_given() { sheet.input("L_b", "Unbraced length", &row.l_b) } else { e };
    let length = if row.l_b.is_given() { max(l_b, e) } else { l_b };
    slenderness::ductile_flexural(sheet, bar, length);
    sheet.ask_if(questions::SHORTENED_LENGTH, "Shorter than the link", [l_b.below(0.99 * e)]);
    let c_b = stated_gradient(sheet, &row.cb);
    sheet.ask_if(questions::LINK_BRACED_LENGTH, "Longer than the link", [l_b.above(1.01 * e)]);
    at_hinges(sheet, bar, &row.bracing, Hinged { axis: Axis::X, length, l_b, c_b });
}

/// 4.6: the member has lateral or torsional bracing beside its hinges, which is strong and stiff enough.
pub fn at_hinges<'s>(sheet: &'s Sheet, bar: &Bar<'s>, row: &HingeBracing, hinged: Hinged<'s>) {
    match row.kind.needed() {
        Ok(BracingType::None) => sheet.check(PROVIDED).finds(false, "The hinges are not braced."),
        Ok(BracingType::Lateral) => {
            sheet.check(PROVIDED).finds(true, "Both flanges are braced.");
            lateral(sheet, row, hinged, BracedSection::of(sheet, bar, hinged.axis));
        }
        Ok(BracingType::Torsional) => {
            sheet.check(PROVIDED).finds(true, "The section is braced against twist.");
            torsional(sheet, bar, row, hinged, BracedSection::of(sheet, bar, hinged.axis));
        }
        Err(gap) => sheet.check(PROVIDED).lacks(gap),
    }
}

/// The section that the bracing holds, as it bends about the axis of its hinges.
#[derive(Clone, Copy)]
struct BracedSection<'s> {
    /// The expected plastic moment.
    m_pe: Value<'s>,
    /// The distance between the centroids of the flanges.
    h_o: Value<'s>,
    /// The thickness of the web.
    t_w: Value<'s>,
}

impl<'s> BracedSection<'s> {
    fn of(sheet: &'s Sheet, bar: &Bar<'s>, axis: Axis) -> Self {
        let Section { d, b_f, t_f, t_w, .. } = bar.section;
        // The walls of a box change places with the axis, but the flanges of an I do not.
        let is_turned = axis == Axis::Y && matches!(bar.section.profile, Profile::Box { .. });
        let h_o = if is_turned { b_f - t_w } else { d - t_f };
        Self {
            m_pe: bar.steel.f_ye * bar.section.z(axis),
            h_o: sheet.property("h_o", "Distance between flange centroids", h_o, IN, ARTICLE),
            t_w: if is_turned { t_f } else { t_w },
        }
    }
}

/// Eq. 4.6-1 and 4.6-2: lateral bracing of both flanges.
fn lateral<'s>(sheet: &'s Sheet, row: &HingeBracing, hinged: Hinged<'s>, section: BracedSection<'s>) {
    let BracedSection { m_pe, h_o, .. } = section;
    let p_br = sheet.step("P_br", "Bracing force at each flange", 0.06 * m_pe / h_o, KIP, sdssb("Eq. 4.6-1"));
    sheet.check(STRENGTH).at_most(p_br, sheet.input("P_rb", "Strength of the bracing", &row.strength));
    let beta_br = 10.0 * m_pe / (hinged.l_b * h_o);
    let beta_br = sheet.step("beta_br", "Required stiffness of the bracing", beta_br, KIP_PER_IN, sdssb("Eq. 4.6-2"));
    sheet.check(STIFFNESS).at_most(beta_br, sheet.input("beta_b", "Stiffness of the bracing", &row.stiffness));
}

/// Eq. 4.6-3 to 4.6-6: torsional bracing, which acts in series with the distortion of the web.
fn torsional<'s>(sheet: &'s Sheet, bar: &Bar<'s>, row: &HingeBracing, hinged: Hinged<'s>, section: BracedSection<'s>) {
    let BracedSection { m_pe, h_o, t_w } = section;
    let Section { i_x, i_y, .. } = bar.section;
    let e = bar.steel.e;
    let m_tb = sheet.step("M_Tb", "Moment on the bracing", 0.06 * m_pe, KIP_IN, sdssb("Eq. 4.6-3"));
    sheet.check(STRENGTH).at_most(m_tb, sheet.input("M_rb", "Strength of the bracing", &row.moment));

    sheet.rely_on(readings::WEB_DISTORTION);
    sheet.rely_on(readings::BRACED_POINTS);
    let n_g = sheet.input("n_g", "Number of braced points, as given", &row.points);
    let n = min(n_g, max(hinged.length / hinged.l_b, 1.0));
    let n = sheet.step("n", "Number of braced points that count", n, NONE, ARTICLE);
    let i_weak = if i_x.below(i_y).holds() == Some(true) { min(i_x, i_y) } else { i_y };
    let beta_t = 2.4 * hinged.length * m_pe.squared() / (n * e * i_weak * hinged.c_b.squared());
    let beta_t =
        sheet.step("beta_T", "Required stiffness of bracing and web", beta_t, KIP_IN_PER_RAD, sdssb("Eq. 4.6-5"));

    let b_s = sheet.input("b_sb", "Width of web stiffeners at the bracing", &row.stiffener_width);
    let mut inertia = 1.5 * h_o * t_w.pow(3.0) / 12.0;
    if b_s.known() != Some(0.0) {
        let t_s = sheet.input("t_sb", "Thickness of web stiffeners at the bracing", &row.stiffener_thickness);
        inertia = inertia + t_s * b_s.pow(3.0) / 12.0;
    }
    let beta_sec = 3.3 * e / h_o * inertia;
    let beta_sec =
        sheet.step("beta_sec", "Distortional stiffness of the web", beta_sec, KIP_IN_PER_RAD, sdssb("Eq. 4.6-6"));
    let beta_tb = sheet
        .cases("beta_Tb", "Required stiffness of the bracing", KIP_IN_PER_RAD)
        .when(beta_t.below(beta_sec), beta_t / (1.0 - beta_t / beta_sec), sdssb("Eq. 4.6-4"))
        .out_of_range("the web is too flexible for any torsional brace to hold the section, and needs stiffeners");
    sheet.check(STIFFNESS).at_most(beta_tb, sheet.input("beta_b", "Stiffness of the bracing", &row.twist));
}

/// 4.7: the bracing of a column at a joint. It is worked on the sheet of the beam, whose flange has the area `a_f`.
pub fn at_joint<'s>(sheet: &'s Sheet, row: &BeamRow, f_y: Value<'s>, a_f: Value<'s>) {
    match row.column_braced.needed() {
        Ok(true) => {
            let force = sheet.step("P_bc", "Bracing force at each column flange", 0.02 * f_y * a_f, KIP, JOINT.cite);
            sheet
                .check(JOINT)
                .at_most(force, sheet.input("P_rbc", "Strength of the column's bracing", &row.column_brace_strength));
        }
        Ok(false) => sheet.ask(questions::UNBRACED_JOINT),
        Err(gap) => sheet.check(JOINT).lacks(gap),
    }
}
