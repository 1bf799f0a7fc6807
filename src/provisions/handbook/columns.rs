//! Articles 39.2.2 and 39.2.3: the columns of a moment frame, and its joints.

use crate::calc::unit::{IN, KIP, KIP_IN, NONE};
use crate::calc::{Cite, Rule, Sheet, Unit, Value, method, min};
use crate::catalog::Profile;
use crate::documents::handbook;
use crate::model::{BracingType, ColumnRow};
use crate::provisions::Bar;
use crate::provisions::sdssb::connections::panel_zone::Zone;
use crate::provisions::sdssb::mf::frames::MomentRatio;

pub const STRENGTHS: Cite = handbook("39.2.2");
const STABILITY: Cite = handbook("39.2.3");
pub const RATIO: MomentRatio = MomentRatio {
    rule: Rule::new("moment-ratio", "Beams stronger than columns", STRENGTHS),
    equation: handbook("Eq. 39.4"),
};
const AXIAL: Rule = Rule::new("column-axial", "Axial force", STABILITY);
const UNBRACED: Rule = Rule::new("flexural-slenderness", "Slenderness in flexure", STABILITY);
const SUPPORTED: Rule = Rule::new("hinge-support", "Lateral support at the hinges", STABILITY);
const PANEL_SHEAR: Rule = Rule::new("panel-shear", "Panel zone in shear", STRENGTHS);
const PANEL_THICKNESS: Rule = Rule::new("panel-thickness", "Thickness of the panel zone", STRENGTHS);

/// The moment of a beam that is set against those of the columns at a joint.
pub fn beam_strength<'s>(sheet: &'s Sheet, bar: &Bar<'s>) -> Value<'s> {
    sheet.step("M_pb", "Plastic moment of the beam", bar.steel.f_y * bar.section.z_x, KIP_IN, STRENGTHS)
}

/// 39.2.3: the limits on a column's compression `p_u` and on its unbraced length `l_b`, and the support at its hinges.
pub fn stability<'s>(sheet: &'s Sheet, bar: &Bar<'s>, row: &ColumnRow, p_u: Value<'s>, l_b: Value<'s>) {
    let Bar { section, steel, .. } = bar;
    let p_max = sheet.step("P_max", "Limit on axial compression", 0.3 * section.a_g * steel.f_y, KIP, STABILITY);
    sheet.check(AXIAL).at_most(p_u, p_max);

    let slenderness = l_b / min(section.r_x, section.r_y);
    let slenderness = sheet.step("lambda_b", "Slenderness between lateral supports", slenderness, NONE, STABILITY);
    let limit = 2500.0 / steel.f_y.numeric();
    let limit = sheet.step("lambda_b_max", "Limiting slenderness between lateral supports", limit, NONE, STABILITY);
    sheet.check(UNBRACED).at_most(slenderness, limit);

    if matches!(section.profile, Profile::Box { .. } | Profile::Round) {
        sheet.check(SUPPORTED).not_applicable("A closed section does not buckle by twisting.");
    } else {
        let is_braced = row.bracing.kind.needed().map(|kind| kind != BracingType::None);
        sheet.check(SUPPORTED).requires(is_braced, "The hinges are braced.", "The hinges are not braced.");
    }
}

/// A column's moment or shear, as its connection and panel zone must resist it.
pub fn for_joint<'s>(sheet: &'s Sheet, name: &'static str, force: Value<'s>, unit: &'static Unit) -> Value<'s> {
    let effect = if unit.dimension == KIP.dimension { "shear" } else { "moment" };
    sheet.step(name, format!("Joint design {effect}, 125% of the column {effect}"), 1.25 * force, unit, STRENGTHS)
}

/// Eq. 39.5 and 39.6: the shear strength and the thickness of a panel zone, under the `moment` that enters the joint.
pub fn panel_zone<'s>(sheet: &'s Sheet, zone: Zone<'s>, moment: Value<'s>, phi: Value<'s>) {
    let shear = sheet.step("V_up", "Shear in the panel zone", moment / zone.beam_arm, KIP, method("Statics"));
    let v_n = sheet.step(
        "V_np",
        "Nominal shear strength of the panel zone",
        0.6 * zone.f_y * zone.column_depth * zone.thickness,
        KIP,
        handbook("Eq. 39.5"),
    );
    sheet
        .check(PANEL_SHEAR)
        .at_most(shear, sheet.step("V_rp", "Design shear strength of the panel zone", phi * v_n, KIP, STRENGTHS));
    let needed = sheet.step(
        "t_req",
        "Required thickness of the panel zone",
        (zone.clear_depth + zone.clear_width) / 90.0,
        IN,
        handbook("Eq. 39.6"),
    );
    sheet.check(PANEL_THICKNESS).at_most(needed, zone.thickness);
}
