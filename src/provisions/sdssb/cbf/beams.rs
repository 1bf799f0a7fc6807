//! Articles 5.2.4 and 5.2.7: the forces on a beam, and the bracing of a beam that a V meets.

use crate::calc::unit::{IN2, KIP, KIP_IN, KIP_PER_IN};
use crate::calc::{Cite, Rule, Sheet, Value, max, method};
use crate::catalog::{Profile, Section};
use crate::documents::sdssb;
use crate::model::BeamRow;
use crate::provisions::aashto::effective_length::Span;
use crate::provisions::aashto::interaction::{self, Bending};
use crate::provisions::statics::frame::MomentAndShear;
use crate::provisions::{Bar, questions, readings};

const APEX: Cite = sdssb("5.2.4");
const LATERAL_BRACING: Rule = Rule::new("apex-bracing", "Lateral bracing at the apex", APEX);

/// The greatest unbalanced vertical forces that the braces of a V put on a beam at midspan.
#[derive(Clone, Copy)]
pub struct ApexLoad<'s> {
    pub down: Value<'s>,
    pub up: Value<'s>,
    /// The article that has the beam resist the unbalanced force.
    pub cite: Cite,
}

/// The first-order moment and the shear in a beam that spans between columns with no help from the braces.
pub fn bending<'s>(
    sheet: &'s Sheet,
    row: &BeamRow,
    span: Value<'s>,
    apex: Option<ApexLoad<'s>>,
) -> MomentAndShear<Value<'s>> {
    const MOMENT: &str = "Moment from permanent loads";
    const SHEAR: &str = "Shear from permanent loads";
    let w = sheet.input("w", "Uniform permanent load", &row.w);
    let m_dl = if row.m_dl.is_given() {
        sheet.input("M_dl", MOMENT, &row.m_dl)
    } else {
        sheet.step("M_dl", MOMENT, w * span.squared() / 8.0, KIP_IN, method("Statics"))
    };
    let v_dl = if row.v_dl.is_given() {
        sheet.input("V_dl", SHEAR, &row.v_dl)
    } else {
        sheet.step("V_dl", SHEAR, w * span / 2.0, KIP, method("Statics"))
    };
    let Some(ApexLoad { down, up, cite }) = apex else { return MomentAndShear { moment: m_dl, shear: v_dl } };
    // Permanent load is not counted on to relieve an upward force.
    let moment = max(m_dl + down * span / 4.0, up * span / 4.0);
    // Under a uniform load the shear from an upward force peaks at midspan, where the load gives none.
    let shear = if row.v_dl.is_given() { v_dl + max(down, up) / 2.0 } else { max(v_dl + down / 2.0, up / 2.0) };
    MomentAndShear {
        moment: sheet.step("M_1", "Moment with the unbalanced force", moment, KIP_IN, cite),
        shear: sheet.step("V_u", "Shear with the unbalanced force", shear, KIP, cite),
    }
}

/// The moment, magnified for the axial force that acts with it.
pub fn magnified<'s>(
    sheet: &'s Sheet,
    bar: &Bar<'s>,
    in_plane: Span<'s>,
    p_u: Value<'s>,
    moment: Value<'s>,
) -> Value<'s> {
    let rigidity = bar.steel.e * bar.section.i_x;
    let factor = interaction::magnifier(sheet, Bending::Transverse, p_u, rigidity, in_plane.effective());
    sheet.step("M_ux", "Magnified moment about x", factor * moment, KIP_IN, interaction::MAGNIFICATION)
}

/// The area of the larger flange.
pub fn flange_area<'s>(sheet: &'s Sheet, bar: &Bar<'s>, cite: Cite) -> Value<'s> {
    let Section { b_f, t_f, a_g, profile, .. } = bar.section;
    let flange = match profile {
        Profile::I { top, bottom: Some(bottom), .. } => max(top.b * top.t, bottom.b * bottom.t),
        Profile::DoubleAngle { .. } => 2.0 * b_f * t_f,
        Profile::Round => {
            sheet.rely_on(readings::ROUND_FLANGE);
            a_g / 2.0
        }
        _ => b_f * t_f,
    };
    sheet.step("A_f", "Area of one flange", flange, IN2, cite)
}

/// 5.2.4: both flanges are braced at the apex, or else the beam is stiff enough against twist. `a_f` is the area of one
/// flange, and `l_b` the unbraced length.
pub fn apex_bracing<'s>(sheet: &'s Sheet, bar: &Bar<'s>, row: &BeamRow, a_f: Value<'s>, l_b: Value<'s>) {
    sheet.ask(questions::CONTINUOUS_BEAM);
    let p_br = sheet.step("P_br", "Lateral force at each flange", 0.02 * bar.steel.f_ye * a_f, KIP, APEX);
    match row.apex_braced.needed() {
        Ok(true) => {
            let strength = sheet.input("P_rb", "Strength of the lateral bracing", &row.lateral_brace_strength);
            sheet.check(LATERAL_BRACING).at_most(p_br, strength);
        }
        Ok(false) => {
            let stiffness = 20.0 * (bar.steel.f_ye * a_f / l_b);
            let stiffness = sheet.step(
                "beta_br",
                "Stiffness required against the flange forces",
                stiffness,
                KIP_PER_IN,
                sdssb("C5.2.4"),
            );
            sheet.ask_about(questions::TORSIONAL_RESTRAINT, stiffness);
        }
        Err(gap) => sheet.check(LATERAL_BRACING).lacks(gap),
    }
}
