//! What the permanent loads add to the forces that a frame's mechanism puts in a member.
//!
//! For a reader who knows no Rust, docs/reading-the-code.md is the key to the notation.
//!
//! **Free body.** One member. The forces from the mechanism and from the permanent loads are found apart, and are
//! superposed here.
//!
//! **Authority.** SDSSB has no article on load combinations. It defines P_u and V_u as the forces from seismic and
//! permanent loads together (3.2.5, 5.3.4.4), and 2.2 leaves demands to section 2 of the SDC. The `article` that each
//! step cites is the one on that member's demands or strength, which may not mention permanent loads.
//!
//! **Load factor.** 1.0: a permanent force is added as it is given. An imported load case has already been multiplied
//! by any `factor` in its row of `load_cases`.
//!
//! **Imported forces.** `imported` holds the greatest compression and tension in the engineer's own analysis, if there
//! is one. They already include the permanent loads, so they are compared with the sum, and are not added to it.
//!
//! **Signs.** The mechanism reverses, so it gives a member both a compression and a tension, and each is a positive
//! number. A permanent force does not reverse, and has a sign: compression is positive, and tension is negative.
//!
//! **Relief.** In a column, a permanent force is subtracted from the seismic force of the opposite sense. In a beam or
//! a brace, it is never subtracted.

use super::frame::{Axial, MomentAndShear};
use crate::calc::unit::{KIP, KIP_IN};
use crate::calc::{Cite, Sheet, Value, max, method, sin};
use crate::model::{Bay, BeamRow, ColumnRow, Layout};
use crate::provisions::readings;

/// The label of a brace's permanent force, whether it is given or found.
pub const FORCE: &str = "Force from permanent loads";

/// The range of a member's permanent axial force, over its length and its load cases. Compression is positive.
#[derive(Clone, Copy)]
pub struct PermanentForce<'s> {
    pub greatest: Value<'s>,
    pub least: Value<'s>,
}

/// The design compression and tension in a beam.
///
/// A beam's permanent force may come from braces that later buckle, so it counts only where it adds to the demand.
pub fn in_beam<'s>(
    sheet: &'s Sheet,
    mechanism: Axial<Value<'s>>,
    permanent: PermanentForce<'s>,
    imported: Option<Axial<Value<'s>>>,
    article: Cite,
) -> Axial<Value<'s>> {
    let permanent_compression = max(permanent.greatest, 0.0);
    let permanent_tension = max(-permanent.least, 0.0);
    let mut compression = mechanism.compression + permanent_compression;
    let mut tension = mechanism.tension + permanent_tension;
    if let Some(imported) = imported {
        compression = max(compression, imported.compression);
        tension = max(tension, imported.tension);
    }
    design_forces(sheet, Axial { compression, tension }, article)
}

/// The design compression and tension in a column.
///
/// The greatest permanent compression adds to the mechanism's compression, and the least relieves its tension.
pub fn in_column<'s>(
    sheet: &'s Sheet,
    mechanism: Axial<Value<'s>>,
    permanent: PermanentForce<'s>,
    imported: Option<Axial<Value<'s>>>,
    article: Cite,
) -> Axial<Value<'s>> {
    let mut compression = mechanism.compression + permanent.greatest;
    let mut tension = mechanism.tension - permanent.least;
    if let Some(imported) = imported {
        compression = max(compression, imported.compression);
        tension = max(tension, imported.tension);
    }
    // A negative tension means that the column is never in tension, and likewise for compression.
    design_forces(sheet, Axial { compression: max(compression, 0.0), tension: max(tension, 0.0) }, article)
}

/// Prints a member's design compression and tension.
fn design_forces<'s>(sheet: &'s Sheet, forces: Axial<Value<'s>>, article: Cite) -> Axial<Value<'s>> {
    Axial {
        compression: sheet.step("P_uc", "Greatest compression, with permanent loads", forces.compression, KIP, article),
        tension: sheet.step("P_ut", "Greatest tension, with permanent loads", forces.tension, KIP, article),
    }
}

/// The two parts of the compression in a moment frame's column.
#[derive(Clone, Copy)]
pub struct ColumnCompression<'s> {
    pub from_sway: Value<'s>,
    /// The greatest compression from the permanent loads.
    pub permanent: Value<'s>,
}

/// The design compression in a column that hinges.
///
/// The engineer may also give a compression, P_g, in the cell `Pu` of the column's `row` in the `columns` table. P_g
/// includes both the earthquake and the permanent loads, and governs if it is the greater.
pub fn in_hinging_column<'s>(
    sheet: &'s Sheet,
    row: &ColumnRow,
    compression: ColumnCompression<'s>,
    article: Cite,
) -> Value<'s> {
    let mut p_u = max(compression.permanent + compression.from_sway, 0.0);
    if row.hinge.p_u.is_given() {
        p_u = max(p_u, sheet.input("P_g", "Compression as given", &row.hinge.p_u));
    }
    sheet.step("P_u", "Greatest compression, with permanent loads", p_u, KIP, article)
}

/// The compression and tension in a protected brace, whose `seismic` force acts either way.
///
/// The permanent force adds to the seismic force of its own sense, and does not relieve the other.
pub fn in_brace<'s>(seismic: Value<'s>, permanent: Option<Value<'s>>) -> Axial<Value<'s>> {
    let Some(p_dl) = permanent else {
        // The brace carries no permanent load.
        return Axial { compression: seismic, tension: seismic };
    };
    let permanent_tension = -p_dl;
    match p_dl.known() {
        Some(force) if force > 0.0 => Axial { compression: seismic + p_dl, tension: seismic },
        Some(force) if force < 0.0 => Axial { compression: seismic, tension: seismic + permanent_tension },
        // The permanent force is zero.
        Some(_) => Axial { compression: seismic, tension: seismic },
        // An input is blank, so the permanent force could have either sense. Both sums are reported as unknown.
        None => Axial { compression: seismic + p_dl, tension: seismic + permanent_tension },
    }
}

/// A beam's design moment and shear. The greatest from each source are added, wherever along the beam they act.
///
/// All four values are magnitudes: the mechanism reverses, so in one direction of sway it adds to the permanent loads.
/// The 2 in M_2 and V_2 is only a serial number: `permanent` may already be M_1, the moment with an unbalanced force.
pub fn bending<'s>(
    sheet: &'s Sheet,
    mechanism: MomentAndShear<Value<'s>>,
    permanent: MomentAndShear<Value<'s>>,
    article: Cite,
) -> MomentAndShear<Value<'s>> {
    MomentAndShear {
        moment: sheet.step("M_2", "Moment with permanent loads", mechanism.moment + permanent.moment, KIP_IN, article),
        shear: sheet.step("V_2", "Shear with permanent loads", mechanism.shear + permanent.shear, KIP, article),
    }
}

/// The permanent compression in a brace that props a uniformly loaded beam, at `theta` to the horizontal.
///
/// Vertical equilibrium of the brace's upper end: P·sin θ equals the load on the length of beam that the brace holds
/// up.
///
/// **With a link,** the beam is taken as simple spans, hinged over each brace. The force is to be added to that of the
/// mechanism, in which the link has yielded. The link's strength then fixes its shear and end moments, so the permanent
/// load adds no moment of continuity there. Before the link yields, a continuous beam puts more on the brace: on rigid
/// supports, with a span of 240 and e = 36, 78 w in place of 69 w for a link at midspan, and 265 w in place of 120 w
/// for a link at a column. That elastic force is not computed.
///
/// **With no link,** the braces are an inverted V that stays elastic: no other layout is sent here. Nothing yields, so
/// the beam is continuous over the apex.
pub fn in_prop<'s>(
    sheet: &'s Sheet,
    beam: &BeamRow,
    bay: &Bay<'_>,
    link_length: Option<Value<'s>>,
    theta: Value<'s>,
) -> Value<'s> {
    sheet.rely_on(readings::PROPPED_BEAM);
    let w = sheet.input("w", "Uniform load on the propped beam", &beam.w);
    let span = sheet.input("W_b", "Span of the propped beam", bay.width);
    let tributary_length = match link_length {
        // A link at midspan. Each brace takes half of the link, e/2, and half of the beam beside it, (span − e)/4.
        Some(e) if bay.layout == Layout::InvertedV => (span + e) / 4.0,
        // A link at a column. The one brace takes half of the link and half of the rest of the beam.
        Some(_) => span / 2.0,
        // An inverted V with no link. The middle support of two equal spans takes 5/8 of the load, half to each brace.
        None => 5.0 * span / 16.0,
    };
    sheet.step("P_dl", FORCE, w * tributary_length / sin(theta), KIP, method("Statics"))
}
