//! Articles 7.5.1 and 7.5.3 to 7.5.6, as 7.4 calls for them: the strengths of the splice plates on one part.
//!
//! The interaction of 7.5.7 is written for gusset plates, and is not applied. Steps for a block in the plates carry the
//! subscript s.

use super::demands::{InPlaneBending, PartForces};
use super::layout::Layout;
use super::{DESIGN, SplicedMember, block_shear};
use crate::calc::unit::{IN, IN2, IN3, KIP, KIP_IN, NONE};
use crate::calc::{Rule, Sheet, Value, max, method, min, sqrt};
use crate::documents::{aashto, sdssb};
use crate::provisions::aashto::compression::{self, FLEXURAL_BUCKLING};
use crate::provisions::aashto::tension::{self, NetSection};
use crate::provisions::readings;
use crate::provisions::sdssb::design_basis::Factors;
use crate::provisions::sdssb::gussets::plate::{block_shear_strength, spread};

const TENSION: Rule = Rule::new("splice-tension", "Plates in tension", sdssb("7.5.3"));
const YIELD_FIRST: Rule = Rule::new("splice-fracture", "Plates yield before they break", sdssb("7.5.3"));
const COMPRESSION: Rule = Rule::new("splice-compression", "Plates in compression", sdssb("7.5.4"));
const FLEXURE: Rule = Rule::new("splice-flexure", "Plates in flexure", sdssb("7.5.5"));
const SHEAR: Rule = Rule::new("splice-shear", "Plates in shear", sdssb("7.5.6"));

/// The section of all the plates together, within their effective width.
#[derive(Clone, Copy)]
struct EffectiveSection<'s> {
    width: Value<'s>,
    /// The effective width, less one hole for each line of bolts.
    net_width: Value<'s>,
    a_g: Value<'s>,
    a_n: Value<'s>,
    /// The expected strength for yielding of the gross section.
    p_nye: Value<'s>,
}

pub fn check<'s>(sheet: &'s Sheet, member: &SplicedMember<'_, 's>, layout: &Layout<'_, 's>, forces: PartForces<'s>) {
    let section = effective_section(sheet, layout);
    check_tension(sheet, member, layout, section, forces.n_u);
    check_compression(sheet, member.factors, layout, section, forces.n_u);
    if let Some(bending) = forces.bending {
        check_shear(sheet, member.factors, layout, section, bending.v_u);
        check_flexure(sheet, layout, section, bending);
    }
}

/// 7.5.1: the force spreads at 30° along the bolt group (the Whitmore section), but not beyond the plates' edges.
fn effective_section<'s>(sheet: &'s Sheet, layout: &Layout<'_, 's>) -> EffectiveSection<'s> {
    // The Whitmore width is the width of the group, plus 2 tan 30° times its length.
    let whitmore_width = spread(sheet, layout.group_width, layout.lengths.group);
    let width = min(whitmore_width, layout.plate_width);
    let width = sheet.step("b_w", "Effective width of the plates", width, IN, sdssb("7.5.1"));
    let a_g = sheet.step("A_gs", "Effective gross area of the plates", width * layout.t_s, IN2, sdssb("7.5.1"));

    // AASHTO 6.13.5.2 limits the net area of a connection plate to 85% of its gross area.
    let net_width = width - layout.bolts.lines * layout.bolts.hole;
    let a_n = min(net_width * layout.t_s, 0.85 * a_g);
    let a_n = sheet.step("A_n", "Effective net area of the plates", a_n, IN2, aashto("6.13.5.2").unconfirmed());

    let p_nye = tension::yielding(sheet, layout.plate_steel.f_ye, a_g);
    EffectiveSection { width, net_width, a_g, a_n, p_nye }
}

/// 7.5.3: yielding of the gross section, fracture of the net section, and block shear.
fn check_tension<'s>(
    sheet: &'s Sheet,
    member: &SplicedMember<'_, 's>,
    layout: &Layout<'_, 's>,
    section: EffectiveSection<'s>,
    n_u: Value<'s>,
) {
    let factors = member.factors;
    let steel = layout.plate_steel;
    let r_p = layout.bolts.r_p;

    // A flat plate has no shear lag.
    let u = sheet.number(1.0);
    let p_nue = tension::fracture(sheet, steel.f_ue, NetSection { a_n: section.a_n, r_p, u });
    let p_rbs = sheet.scoped("s", || {
        let block = block_shear::along_outer_lines(sheet, layout, layout.t_s);
        block_shear_strength(sheet, block, steel, r_p, factors)
    });
    let p_ru = min(factors.fracture * p_nue, p_rbs);
    let p_ru = sheet.step("P_ru", "Design strength in fracture or block shear", p_ru, KIP, DESIGN);

    // Eq. 7.5.3-1: on a ductile member, P_nye may not exceed φ_u P_nue or φ_bs P_bse.
    if member.is_ductile {
        sheet.rely_on(readings::YIELD_FIRST);
        sheet.check(YIELD_FIRST).at_most(section.p_nye, p_ru);
    }
    // The design strength is the least of φ P_nye, φ_u P_nue and φ_bs P_bse.
    let p_rt = min(factors.general * section.p_nye, p_ru);
    let p_rt = sheet.step("P_rt", "Design tensile strength of the plates", p_rt, KIP, sdssb("7.5.3"));
    sheet.check(TENSION).at_most(n_u, p_rt);
}

/// 7.5.4: each plate is a column (AASHTO 6.9.4.1) between the first bolts on the two sides of the joint, with K = 1.
fn check_compression<'s>(
    sheet: &'s Sheet,
    factors: Factors<'s>,
    layout: &Layout<'_, 's>,
    section: EffectiveSection<'s>,
    n_u: Value<'s>,
) {
    // One plate is t_s / n_p thick, so its radius of gyration is t_s / (n_p √12).
    let unbraced_length = layout.lengths.gap + 2.0 * layout.bolts.end_distance;
    let kl_r = sqrt(sheet.number(12.0)) * layout.plate_count * unbraced_length / layout.t_s;
    let kl_r = sheet.step("KL_r", "Slenderness of a plate across the joint", kl_r, NONE, sdssb("7.5.4"));
    let p_e = compression::flexural(sheet, FLEXURAL_BUCKLING, layout.plate_steel.e, section.a_g, kl_r);
    // The squash load, P_o, is F_ye A_g, which equals P_nye.
    let p_ne = compression::column_curve(sheet, "P_ne", section.p_nye, p_e);
    // This is φ, where a gusset takes φ_c. The two differ only on the Handbook basis: see docs/limits.md.
    let p_rc = sheet.step("P_rc", "Design compressive strength of the plates", factors.general * p_ne, KIP, DESIGN);
    sheet.check(COMPRESSION).at_most(n_u, p_rc);
}

/// 7.5.6: the lesser of shear yielding on the gross area and shear fracture on the net area.
///
/// The second term of Eq. 7.5.6-1 is printed without a stress, and is read as 0.58 φ_u F_ue A_vn. That term is also
/// reduced by R_p where the holes are punched.
fn check_shear<'s>(
    sheet: &'s Sheet,
    factors: Factors<'s>,
    layout: &Layout<'_, 's>,
    section: EffectiveSection<'s>,
    v_u: Value<'s>,
) {
    sheet.rely_on(readings::NET_SHEAR);
    let steel = layout.plate_steel;
    // Both terms are for a unit thickness.
    let yielding = steel.f_ye * section.width;
    let fracture = factors.fracture * layout.bolts.r_p * steel.f_ue * section.net_width;
    let v_ne = 0.58 * min(yielding, fracture) * layout.t_s;
    let v_ne = sheet.step("V_ne", "Expected shear strength of the plates", v_ne, KIP, sdssb("Eq. 7.5.6-1"));
    // No φ multiplies V_ne. φ is 1.0 under SDSSB 2.6.4, but 0.9 on the Handbook basis: see docs/limits.md.
    sheet.check(SHEAR).at_most(v_u, v_ne);
}

/// 7.5.5: the plates in flexure in their own plane, at the first bolts beyond the joint.
fn check_flexure<'s>(
    sheet: &'s Sheet,
    layout: &Layout<'_, 's>,
    section: EffectiveSection<'s>,
    bending: InPlaneBending<'s>,
) {
    let z = layout.t_s * section.width.squared() / 4.0;
    let z = sheet.step("Z", "Plastic modulus of the plates", z, IN3, method("Geometry"));

    // The plates take the greater of the part's plastic moment and the moment of the shear, which acts at the joint.
    // The two are not added, for the reason that `bolt_group.rs` gives.
    let joint_to_first_bolts = layout.lengths.gap / 2.0 + layout.bolts.end_distance;
    let m_us = max(bending.m_u, bending.v_u * joint_to_first_bolts);
    let m_us = sheet.step("M_us", "Moment in the plates", m_us, KIP_IN, method("Statics"));

    let m_ne = z * layout.plate_steel.f_ye;
    let m_ne = sheet.step("M_ne", "Expected flexural strength of the plates", m_ne, KIP_IN, sdssb("Eq. 7.5.5-1"));
    // No φ multiplies M_ne. φ is 1.0 under SDSSB 2.6.4, but 0.9 on the Handbook basis: see docs/limits.md.
    sheet.check(FLEXURE).at_most(m_us, m_ne);
}
