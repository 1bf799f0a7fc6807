//! Article 7.2: complete penetration welds across the end of a member, and across any cover plates.

use super::{ARTICLE, DESIGN, MemberEnd, groove_stress};
use crate::calc::unit::{IN, IN2, KIP, KIP_IN};
use crate::calc::{Caption, Rule, Sheet, Value, method, min};
use crate::catalog::{Axis, Profile, Section};
use crate::documents::aashto;
use crate::model::Attached;
use crate::provisions::aashto::fasteners;
use crate::provisions::aashto::interaction::{self, AxialDemand, Sense};
use crate::provisions::readings;
use crate::provisions::sdssb::gussets::fasteners::base_metal;
use crate::provisions::sdssb::protected::acting;

const FLEXURE: Rule = Rule::new("weld-flexure", "Welds in flexure and tension", ARTICLE);
const SHEAR: Rule = Rule::new("weld-shear", "Welds in shear", ARTICLE);
const COVER_WELDS: Rule = Rule::new("cover-plate-welds", "Welds along a cover plate", ARTICLE);

/// The cover plates on a member's two flanges.
struct CoverPlates<'s> {
    /// The design strength of one plate.
    force: Value<'s>,
    /// The distance between the forces in the two plates.
    arm: Value<'s>,
}

/// The length of the cover plates, if the member has any.
pub fn cover_length<'s>(sheet: &'s Sheet, end: &MemberEnd<'_, 's>) -> Option<Value<'s>> {
    let cover = &end.row.cover;
    if !cover.width.is_given() && !cover.thickness.is_given() {
        return None;
    }
    Some(sheet.input("L_cp", "Length of the cover plates", &cover.length))
}

/// A column hinges where its cover plates end, so the moment grows from there to the face of the joint.
pub fn moment_at_face<'s>(
    sheet: &'s Sheet,
    end: &MemberEnd<'_, 's>,
    moment: Value<'s>,
    cover_length: Option<Value<'s>>,
) -> Value<'s> {
    match cover_length {
        Some(l_cp) if *end.row.attached == Attached::Column => {
            sheet.rely_on(readings::COVER_PLATES);
            sheet.step("M_uf", "Moment at the face of the joint", moment + end.shear * l_cp, KIP_IN, method("Statics"))
        }
        _ => moment,
    }
}

/// `m_u` is the moment at the face of the joint.
pub fn check<'s>(sheet: &'s Sheet, end: &MemberEnd<'_, 's>, m_u: Value<'s>, cover_length: Option<Value<'s>>) {
    let section = &end.bar.section;
    let f_exx = sheet.input("F_exx", "Electrode strength", &end.row.electrode);
    let caption = Caption { name: "F_w", label: "Design stress of the member's groove weld" };
    let f_w = groove_stress(sheet, caption, end.bar.steel, f_exx, end.factors);
    let mut m_r = f_w * section.z(end.axis);
    let mut p_r = f_w * section.a_g;
    if let Some(l_cp) = cover_length {
        let cover = cover_plates(sheet, end, l_cp, f_exx);
        m_r = m_r + cover.force * cover.arm;
        p_r = p_r + 2.0 * cover.force;
    }

    let m_r = sheet.step("M_r", "Design flexural strength of the welds", m_r, KIP_IN, DESIGN);
    if let Some(p_u) = acting(end.tension) {
        let p_r = sheet.step("P_r", "Design tensile strength of the welds", p_r, KIP, DESIGN);
        let sum = interaction::sum(sheet, Sense::Tension, AxialDemand { p_u, p_r }, m_u / m_r);
        sheet.check(FLEXURE).at_most(sum, 1.0);
    } else {
        sheet.check(FLEXURE).at_most(m_u, m_r);
    }

    let a_v = sheet.step("A_v", "Area in shear", shear_area(section, end.axis), IN2, method("Geometry"));
    let of_base_metal = 0.58 * end.factors.general * end.bar.steel.f_ye;
    let of_weld_metal = 0.6 * end.factors.fastener * f_exx;
    let v_r = min(of_base_metal, of_weld_metal) * a_v;
    let v_r = sheet.step("V_r", "Design shear strength of the welds", v_r, KIP, aashto("6.13.3.2.2b").unconfirmed());
    sheet.check(SHEAR).at_most(end.shear, v_r);
}

/// Also checks that the fillets along the two edges of a plate develop that plate.
fn cover_plates<'s>(sheet: &'s Sheet, end: &MemberEnd<'_, 's>, l_cp: Value<'s>, f_exx: Value<'s>) -> CoverPlates<'s> {
    let MemberEnd { row, axis, factors, plate_steel, .. } = *end;
    let section = &end.bar.section;
    // On an I that bends about y, the plates lie along the other member, whose width then does not limit them.
    let is_weak_axis_i = matches!(section.profile, Profile::I { .. }) && axis == Axis::Y;

    let mut b = sheet.input("b_cp", "Width of a cover plate", &row.cover.width);
    if !is_weak_axis_i {
        let cause = "the cover plates are wider than the face that they are welded to";
        b = sheet.provided(b.at_most(end.support_width), b, cause);
    }
    let t = sheet.input("t_cp", "Thickness of a cover plate", &row.cover.thickness);
    let caption = Caption { name: "F_wp", label: "Design stress of a cover plate's groove weld" };
    let f_wp = groove_stress(sheet, caption, plate_steel, f_exx, factors);
    let force = sheet.step("P_cp", "Design strength of one cover plate", f_wp * b * t, KIP, ARTICLE);
    let arm = match section.profile {
        Profile::Round => sheet.out_of_range("a round tube takes no flat cover plates", IN),
        _ if is_weak_axis_i => b / 2.0,
        _ => axis.pick(section.d, section.b_f) + t,
    };

    let size = sheet.input("w", "Size of the fillets along a cover plate", &row.cover.weld_size);
    let q_w = fasteners::fillet(sheet, factors.fastener, size, f_exx);
    let r_w = 2.0 * l_cp * min(q_w, base_metal(plate_steel, factors, t));
    let r_w = sheet.step("R_w", "Design strength along both edges of a cover plate", r_w, KIP, DESIGN);
    sheet.check(COVER_WELDS).at_most(force, r_w);
    CoverPlates { force, arm }
}

/// The area that carries shear when a section bends about an axis.
fn shear_area<'s>(section: &Section<'s>, axis: Axis) -> Value<'s> {
    match (section.profile, axis) {
        (Profile::I { web, .. }, Axis::X) => web * section.t_w,
        (Profile::I { .. }, Axis::Y) => 2.0 * section.b_f * section.t_f,
        (Profile::Box { h, .. }, Axis::X) => 2.0 * h * section.t_w,
        (Profile::Box { b, .. }, Axis::Y) => 2.0 * b * section.t_f,
        _ => section.a_g / 2.0,
    }
}
