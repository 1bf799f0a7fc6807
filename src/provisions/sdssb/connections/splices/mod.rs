//! Articles 4.1, 7.1 and 7.4: a splice, which develops the weaker of the two pieces that it joins.
//!
//! For a reader who knows no Rust, docs/reading-the-code.md is the key to the notation.
//!
//! | Step | Asked for by | Where |
//! |---|---|---|
//! | A change of section in a ductile member | 4.1 | [`check_transition`] |
//! | The stress that the splice develops | 7.1 | [`overstrength_stress`], [`design_stress`] |
//! | A welded splice | 7.1 | [`check_welded`] |
//! | A bolted splice: the forces on one flange or web | 7.1 | `demands.rs` |
//! | A bolted splice: the sizes of the plates and the bolt group | | `layout.rs` |
//! | A bolted splice: the bolts | 7.6 | `bolt_group.rs` |
//! | A bolted splice: the plates | 7.4, which calls for 7.5 | `plates.rs` |
//! | A bolted splice: the member at the holes | 7.1, 5.2.5.1 | `holes.rs` |
//! | The splice lies outside the plastic regions | 7.4 | `position.rs` |
//!
//! `factors` are the resistance factors:
//!
//! | Name in the code | Symbol | SDSSB 2.6.4 | Handbook basis |
//! |---|---|---|---|
//! | `general` | φ | 1.0 | 0.9 |
//! | `fracture` | φ_u | 0.9 | 0.75 |
//! | `block_shear` | φ_bs | 0.9 | 0.75 |
//! | `fastener`, for bolts and welds | φ_f | 0.9 | 0.75 |

mod block_shear;
mod bolt_group;
mod demands;
mod holes;
mod layout;
mod plates;
pub mod position;

use super::bolts::Bolts;
use super::joints::groove_stress;
use crate::calc::unit::{KSI, NONE};
use crate::calc::{Caption, Cite, Rule, Sheet, Value, max};
use crate::catalog::Section;
use crate::documents::sdssb;
use crate::model::{Part, SpliceRow};
use crate::provisions::Steel;
use crate::provisions::sdssb::design_basis::{Factors, HARDENING};
pub use layout::{Lengths, lengths};

const GENERAL: Cite = sdssb("7.1");
const DESIGN: Cite = sdssb("2.6.4");
const TRANSITION: Rule = Rule::new("transition", "Change of section", sdssb("4.1"));
const WELD: Rule = Rule::new("splice-weld", "Strength of the weld", GENERAL);

/// The member that a splice joins, and the stresses that the splice must develop in that member.
#[derive(Clone, Copy)]
pub struct SplicedMember<'a, 's> {
    /// The splice's row in the `splices` table.
    pub row: &'a SpliceRow,
    pub section: Section<'s>,
    /// The section beyond the splice, if the section changes there.
    pub other_section: Option<Section<'s>>,
    /// The steel of both pieces.
    pub steel: Steel<'s>,
    pub factors: Factors<'s>,
    pub stresses: Stresses<'s>,
    /// The member has plastic regions.
    pub is_ductile: bool,
    /// The member is a brace, which is spliced for axial force alone.
    pub is_brace: bool,
    /// The member bends about its weak axis, so that each flange bends in its own plane.
    pub bends_about_y: bool,
}

/// The stresses that a splice develops over the whole section.
#[derive(Clone, Copy)]
pub struct Stresses<'s> {
    /// The normal stress, from axial force and flexure.
    pub f_o: Value<'s>,
    /// A part's shear is 0.58 F_o times its area, with one exception. On the Handbook basis, the splice of a braced
    /// frame's column develops the nominal shear, 0.58 F_y times the area. `for_shear` is F_y in that case,
    /// and is otherwise absent.
    pub for_shear: Option<Value<'s>>,
}

/// 4.1: at a splice in a ductile member, neither piece may be more than 1.5 times as stiff or as strong as the other.
///
/// Both pieces are of one steel, so the area stands for axial stiffness and strength, I for flexural stiffness, and Z
/// for flexural strength.
pub fn check_transition<'s>(sheet: &'s Sheet, own: &Section<'s>, other: &Section<'s>) {
    check_ratio(sheet, "R_A", "area", own.a_g, other.a_g);
    check_ratio(sheet, "R_Ix", "stiffness about x", own.i_x, other.i_x);
    check_ratio(sheet, "R_Iy", "stiffness about y", own.i_y, other.i_y);
    check_ratio(sheet, "R_Zx", "strength about x", own.z_x, other.z_x);
    check_ratio(sheet, "R_Zy", "strength about y", own.z_y, other.z_y);
}

fn check_ratio<'s>(sheet: &'s Sheet, symbol: &'static str, property: &'static str, own: Value<'s>, other: Value<'s>) {
    let ratio = max(own / other, other / own);
    let ratio = sheet.step(symbol, format!("Larger over smaller {property}"), ratio, NONE, TRANSITION.cite);
    sheet.check(TRANSITION).of(property).at_most(ratio, 1.5);
}

/// 7.1, third paragraph: the splice of a ductile member develops the member's overstrength.
///
/// The overstrength is Ω (2.6.3) times the idealized plastic strength, which is 1.17 times the expected
/// strength (2.6.6).
pub fn overstrength_stress<'s>(sheet: &'s Sheet, steel: Steel<'s>, omega: Value<'s>) -> Value<'s> {
    sheet.step("F_o", "Stress at the member's overstrength", omega * HARDENING * steel.f_ye, KSI, GENERAL)
}

/// 7.1, fourth paragraph: the splice of a capacity-protected member develops the member's design strength, φ F_ye.
pub fn design_stress<'s>(sheet: &'s Sheet, steel: Steel<'s>, factors: Factors<'s>) -> Value<'s> {
    sheet.step("F_o", "Stress at the member's design strength", factors.general * steel.f_ye, KSI, GENERAL)
}

/// 7.1: a complete penetration weld has the area of the section, so the two are compared as stresses. The weld is no
/// stronger than the base metal, so a welded splice that must develop a ductile member's overstrength never passes.
pub fn check_welded<'s>(sheet: &'s Sheet, member: &SplicedMember<'_, 's>) {
    let f_exx = sheet.input("F_exx", "Electrode strength", &member.row.electrode);
    let caption = Caption { name: "F_w", label: "Design stress of the groove weld" };
    // F_w = min(φ F_ye, φ_f F_exx): the base metal or the weld metal, whichever is weaker.
    let f_w = groove_stress(sheet, caption, member.steel, f_exx, member.factors);
    sheet.check(WELD).without_ratio().at_most(member.stresses.f_o, f_w);
}

/// The plates and bolts that join one `part` of the member: a flange, a web, or the whole section.
pub fn check_bolted<'s>(
    sheet: &'s Sheet,
    member: &SplicedMember<'_, 's>,
    part: Part,
    plate_steel: Steel<'s>,
    bolts: &Bolts<'_, 's>,
    lengths: Lengths<'s>,
) {
    sheet.heading("Forces on one part");
    let part = demands::spliced_part(sheet, member, part);
    let forces = demands::forces(sheet, member, part);

    sheet.heading("Bolts");
    let layout = layout::across_the_part(sheet, member, part, plate_steel, bolts, lengths);
    bolt_group::check(sheet, &layout, part, forces);

    sheet.heading("Plates");
    plates::check(sheet, member, &layout, forces);

    sheet.heading("The member at the holes");
    holes::check_block_shear(sheet, member, &layout, part, forces.n_u);
    holes::check_net_section(sheet, member, bolts, part);
}
