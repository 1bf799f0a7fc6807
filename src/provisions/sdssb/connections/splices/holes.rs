//! Articles 7.1 and 5.2.5.1: the member itself, where the bolt holes of a splice weaken it.

use super::demands::SplicedPart;
use super::layout::Layout;
use super::{DESIGN, GENERAL, SplicedMember, block_shear};
use crate::calc::unit::{IN2, KIP};
use crate::calc::{Rule, Sheet, Value, min};
use crate::catalog::Profile;
use crate::documents::{aashto, sdssb};
use crate::provisions::questions;
use crate::provisions::sdssb::connections::bolts::Bolts;
use crate::provisions::sdssb::gussets::plate::block_shear_strength;

const BLOCK_SHEAR: Rule = Rule::new("splice-block-shear", "Block shear in the member", GENERAL);
const NET_AREA: Rule = Rule::new("splice-net-area", "Net area of the brace", sdssb("5.2.5.1"));

/// 7.1: the bolts must not tear a block out of the member under the axial force `n_u`.
///
/// The block along the outer lines has the subscript m. The block out to an angle's toe has the subscript t.
pub fn check_block_shear<'s>(
    sheet: &'s Sheet,
    member: &SplicedMember<'_, 's>,
    layout: &Layout<'_, 's>,
    part: SplicedPart<'s>,
    n_u: Value<'s>,
) {
    let mut p_rbs = sheet.scoped("m", || {
        let block = block_shear::along_outer_lines(sheet, layout, part.least_thickness);
        // φ_bs R_p [0.58 min(F_ue A_vn, F_ye A_vg) + F_ue A_tn].
        block_shear_strength(sheet, block, member.steel, layout.bolts.r_p, member.factors)
    });
    let is_angle = matches!(part.lighter.profile, Profile::Angle { .. } | Profile::DoubleAngle { .. });
    if is_angle {
        let to_the_toe = sheet.scoped("t", || {
            let block = block_shear::out_to_the_toe(sheet, layout, part.least_thickness);
            block_shear_strength(sheet, block, member.steel, layout.bolts.r_p, member.factors)
        });
        p_rbs = sheet.step("P_rbs", "Governing block shear strength of the angle", min(p_rbs, to_the_toe), KIP, DESIGN);
    }
    sheet.check(BLOCK_SHEAR).at_most(n_u, p_rbs);
}

/// 5.2.5.1: the effective net area of a ductile brace, with any reinforcement, is no less than the gross area.
///
/// The net section of any other member depends on its forces at the splice, and is left to the engineer.
pub fn check_net_section<'s>(
    sheet: &'s Sheet,
    member: &SplicedMember<'_, 's>,
    bolts: &Bolts<'_, 's>,
    part: SplicedPart<'s>,
) {
    let is_ductile_brace = member.is_ductile && member.is_brace;
    if !is_ductile_brace {
        sheet.ask(questions::SPLICE_HOLES);
        return;
    }
    // Each line of bolts takes one hole from the lighter piece's area. Three cases are unconservative (docs/limits.md):
    // - No shear lag factor is applied: U is 1, even for an angle that is bolted by one leg.
    // - The hole is as deep as the thinner piece, even where the lighter piece is the thicker.
    // - The hole is one leg deep, even where a bolt passes through both angles of a pair.
    let mut a_n = part.area - bolts.lines * bolts.hole * part.least_thickness;
    if member.row.reinforcement.is_given() {
        a_n = a_n + sheet.input("A_r", "Area of the reinforcement", &member.row.reinforcement);
        sheet.ask(questions::SPLICE_REINFORCEMENT);
    }
    let a_e = sheet.step("A_e", "Effective net area of the part", bolts.r_p * a_n, IN2, aashto("6.8.2.1"));
    sheet.check(NET_AREA).at_most(part.area, a_e);
}
