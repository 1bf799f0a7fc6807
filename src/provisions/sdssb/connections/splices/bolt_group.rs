//! Article 7.6: the bolts on one side of a splice, as a bearing-type connection.

use super::demands::{InPlaneBending, PartForces, SplicedPart};
use super::layout::Layout;
use crate::calc::unit::{IN2, KIP, KIP_IN};
use crate::calc::{Cite, Sheet, Value, max, method, min, sqrt};
use crate::provisions::aashto::fasteners::Ply;
use crate::provisions::sdssb::connections::bolts::{BOLT_SHEAR, ShearJoint};

const STATICS: Cite = method("Statics");
const ELASTIC: Cite = method("Elastic method");

/// The bolts are checked under the axial force, and again under any shear and moment.
pub fn check<'s>(sheet: &'s Sheet, layout: &Layout<'_, 's>, part: SplicedPart<'s>, forces: PartForces<'s>) {
    let bolts = &layout.bolts;
    // Under bending, a bolt may bear toward the next line as well as toward the next bolt in its own line.
    let mut spacing = bolts.pitch;
    if forces.bending.is_some() && !bolts.is_single_line() {
        spacing = min(bolts.pitch, bolts.gage);
    }
    let joint = ShearJoint {
        // Each plate adds a shear plane. While the number of plates is blank, the checks report the blank cell.
        planes: layout.plate_count.known().unwrap_or(1.0),
        connecting_part: Ply { t: layout.t_s, f_ue: layout.plate_steel.f_ue },
        member: Ply { t: part.least_thickness, f_ue: part.f_ue },
        spacing: Some(spacing),
        length: layout.lengths.group,
    };
    // R_r = φ_f min(R_nv, bearing on the plates, bearing on the member), by AASHTO 6.13.2.7 and 6.13.2.9.
    // R_nv = 0.48 A_b F_ub N_s for N_s shear planes, or 0.38 A_b F_ub N_s with threads in a plane.
    // F_ub is the bolt's specified tensile strength. Bearing is min(2.4 d, 1.2 L_c) t F_ue, where L_c is the clear
    // distance to the next hole or the end, and F_ue is the ply's tensile strength (expected, under SDSSB).
    // R_nv is multiplied by 0.8 if L_j is over 50 in. An A307 bolt also loses strength in a long grip.
    // No filler is modeled, so R_nv is not reduced for one: see docs/limits.md.
    let r_r = bolts.shear_strengths(sheet, joint).r_r;
    let n = bolts.count(sheet, bolts.rows * bolts.lines);

    let r_un = sheet.step("R_un", "Force on one bolt from the axial force", forces.n_u / n, KIP, STATICS);
    sheet.check(BOLT_SHEAR).of("along the member").at_most(r_un, r_r);

    if let Some(bending) = forces.bending {
        let r_uv = force_on_corner_bolt(sheet, layout, n, bending);
        // The check is named for the shear, which acts across the member. R_uv is the resultant on a corner bolt, and
        // includes the moment's component along the member.
        sheet.check(BOLT_SHEAR).of("across the member").at_most(r_uv, r_r);
    }
}

/// The elastic method: the `n` bolts share the shear equally, and the moment by their distances from their centroid.
fn force_on_corner_bolt<'s>(
    sheet: &'s Sheet,
    layout: &Layout<'_, 's>,
    n: Value<'s>,
    bending: InPlaneBending<'s>,
) -> Value<'s> {
    let bolts = &layout.bolts;
    let l_j = layout.lengths.group;

    // The group takes the greater of the part's plastic moment and the moment of the shear, which acts at the joint.
    // Statics would give M + V × `joint_to_centroid` for a moment and a shear that act together. But M_u and
    // V_u are each the part's whole strength, and the part cannot deliver both at once. So the full shear is taken with
    // the greater moment, not with the sum. This is a reading of 7.1: `readings::SPLICE_PARTS`.
    // It is not an upper bound on every mix of forces that the part can deliver: see docs/limits.md.
    let joint_to_centroid = layout.lengths.gap / 2.0 + bolts.end_distance + l_j / 2.0;
    let m_ug = max(bending.m_u, bending.v_u * joint_to_centroid);
    let m_ug = sheet.step("M_ug", "Moment on the bolt group", m_ug, KIP_IN, STATICS);

    // For a rectangular grid, Σr² = n [s² (rows² − 1) + g² (lines² − 1)] / 12.
    let mut bracket = bolts.pitch.squared() * (bolts.rows.squared() - 1.0);
    if !bolts.is_single_line() {
        bracket = bracket + bolts.gage.squared() * (bolts.lines.squared() - 1.0);
    }
    let j_g = sheet.step("J_g", "Sum of the bolts' squared radii", n * bracket / 12.0, IN2, ELASTIC);

    // A corner bolt is L_j/2 from the centroid along the member, and w_j/2 across the member.
    let force_across = bending.v_u / n + m_ug * l_j / (2.0 * j_g);
    let resultant = match layout.group_width {
        Some(w_j) => {
            let force_along = m_ug * w_j / (2.0 * j_g);
            sqrt(force_across.squared() + force_along.squared())
        }
        None => force_across,
    };
    sheet.step("R_uv", "Resultant on a corner bolt from shear and moment", resultant, KIP, ELASTIC)
}
