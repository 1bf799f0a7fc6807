//! Article 7.1: the forces for which one flange or web is spliced.
//!
//! The article asks a splice to develop the weaker piece, and does not say how the force is shared. Here each flange or
//! web of the lighter piece is developed in full by its own plates, which develops the section under any one of
//! its forces, acting alone.

use super::{GENERAL, SplicedMember};
use crate::calc::unit::{IN, IN2, KIP, KIP_IN};
use crate::calc::{Sheet, Value, method, min};
use crate::catalog::{Profile, Section};
use crate::model::Part;
use crate::provisions::{questions, readings};

/// The part of the member that one set of plates joins: a flange, a web, or the whole section.
#[derive(Clone, Copy)]
pub struct SplicedPart<'s> {
    pub kind: Part,
    /// The section of the lighter piece, which is the piece that the splice develops.
    pub lighter: Section<'s>,
    /// The area of the part in the lighter piece.
    pub area: Value<'s>,
    /// The lesser width of the part in the two pieces. The bolts must fit within this width.
    pub least_width: Value<'s>,
    /// The lesser thickness of the part in the two pieces. The bolts bear on this thickness.
    pub least_thickness: Value<'s>,
    /// The expected tensile strength of the member's steel.
    pub f_ue: Value<'s>,
}

/// The forces on one part. The axial force is never combined with the shear or the moment. The bolts take the shear and
/// the moment together. The plates are checked for the shear and for the moment separately.
#[derive(Clone, Copy)]
pub struct PartForces<'s> {
    /// The axial force, in tension or in compression.
    pub n_u: Value<'s>,
    /// Absent unless the part bends in its own plane.
    pub bending: Option<InPlaneBending<'s>>,
}

/// The shear and the moment in the plane of a part.
#[derive(Clone, Copy)]
pub struct InPlaneBending<'s> {
    pub v_u: Value<'s>,
    pub m_u: Value<'s>,
}

pub fn spliced_part<'s>(sheet: &'s Sheet, member: &SplicedMember<'_, 's>, kind: Part) -> SplicedPart<'s> {
    sheet.rely_on(readings::SPLICE_PARTS);
    let mut lighter = member.section;
    let mut least_width = width(&member.section, kind);
    let mut least_thickness = thickness(&member.section, kind);
    if let Some(other) = member.other_section {
        if other.a_g.below(member.section.a_g).holds() == Some(true) {
            lighter = other;
        }
        least_width = min(least_width, width(&other, kind));
        least_thickness = min(least_thickness, thickness(&other, kind));
    }
    let area = sheet.step("A_p", "Area of the spliced part", area(&lighter, kind), IN2, method("Geometry"));
    let least_thickness =
        sheet.property("t_pm", "Least thickness of the spliced part", least_thickness, IN, method("Geometry"));
    SplicedPart { kind, lighter, area, least_width, least_thickness, f_ue: member.steel.f_ue }
}

/// The width of a part, across the member. A whole section is taken as a flat bar of the same area.
fn width<'s>(section: &Section<'s>, part: Part) -> Value<'s> {
    match part {
        Part::Flange => section.b_f,
        Part::Web => section.d - 2.0 * section.t_f,
        Part::Whole => section.a_g / thickness(section, Part::Whole),
    }
}

fn thickness<'s>(section: &Section<'s>, part: Part) -> Value<'s> {
    match part {
        Part::Flange => section.t_f,
        Part::Web => section.t_w,
        Part::Whole => min(section.t_w, section.t_f),
    }
}

/// The two flanges share all that is not web, so the fillets of a rolled shape go with its flanges.
fn area<'s>(section: &Section<'s>, part: Part) -> Value<'s> {
    let one_web = width(section, Part::Web) * section.t_w;
    let has_two_webs = matches!(section.profile, Profile::Box { .. });
    match part {
        Part::Flange if has_two_webs => section.a_g / 2.0 - one_web,
        Part::Flange => (section.a_g - one_web) / 2.0,
        Part::Web => one_web,
        Part::Whole => section.a_g,
    }
}

/// The forces that bring the whole of a part to the stress F_o.
pub fn forces<'s>(sheet: &'s Sheet, member: &SplicedMember<'_, 's>, part: SplicedPart<'s>) -> PartForces<'s> {
    let n_u = sheet.step("N_u", "Axial force on the part", member.stresses.f_o * part.area, KIP, GENERAL);
    if member.is_brace {
        return PartForces { n_u, bending: None };
    }
    let bending = match part.kind {
        Part::Web => Some(in_plane_bending(sheet, member, part, n_u)),
        Part::Flange if member.bends_about_y => Some(in_plane_bending(sheet, member, part, n_u)),
        // Bending about x puts only axial force in a flange.
        Part::Flange => None,
        // Flexure and shear in a beam or column that is spliced whole are left to the engineer.
        Part::Whole => {
            sheet.ask(questions::SPLICE_FLEXURE);
            None
        }
    };
    PartForces { n_u, bending }
}

/// The plastic shear and the plastic moment of the part, as a rectangle.
fn in_plane_bending<'s>(
    sheet: &'s Sheet,
    member: &SplicedMember<'_, 's>,
    part: SplicedPart<'s>,
    n_u: Value<'s>,
) -> InPlaneBending<'s> {
    // Steel yields in shear at 0.58 of its normal stress, as in Eq. 7.5.6-1.
    let v_u = match member.stresses.for_shear {
        Some(stress) => 0.58 * stress * part.area,
        None => 0.58 * n_u,
    };
    let v_u = sheet.step("V_u", "Shear in the plane of the part", v_u, KIP, GENERAL);

    let z = thickness(&part.lighter, part.kind) * width(&part.lighter, part.kind).squared() / 4.0;
    let m_u = sheet.step("M_u", "Moment in the plane of the part", member.stresses.f_o * z, KIP_IN, GENERAL);
    InPlaneBending { v_u, m_u }
}
