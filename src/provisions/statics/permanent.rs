//! What the permanent loads add to the forces that a frame's mechanism puts in a member.
//!
//! **Free body.** One member. The forces from the mechanism and from the permanent loads are found apart, and are
//! superposed here. The caller names the article that asks for the sum.
//!
//! **Signs.** The mechanism reverses, so it gives a member both a compression and a tension, and each is a positive
//! number. A permanent force does not reverse, and has a sign: compression is positive, and tension is negative.
//!
//! **Relief.** A permanent force relieves the opposite seismic force only in a column.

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

/// The design compression and tension in a beam. `imported` holds the forces of the engineer's own analysis, if any.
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

/// The design compression and tension in a column. `imported` holds the forces of the engineer's own analysis, if any.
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
        compression: sheet.step("P_uc", "Greatest compression", forces.compression, KIP, article),
        tension: sheet.step("P_ut", "Greatest tension", forces.tension, KIP, article),
    }
}

/// The two parts of the compression in a moment frame's column.
#[derive(Clone, Copy)]
pub struct ColumnCompression<'s> {
    pub from_sway: Value<'s>,
    /// The greatest from the permanent loads.
    pub permanent: Value<'s>,
}

/// The design compression in a column that hinges. It is no less than any compression that the column's row gives.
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
    sheet.step("P_u", "Greatest compression", p_u, KIP, article)
}

/// The compression and tension in a protected brace, whose `seismic` force acts either way.
///
/// The permanent force adds to the seismic force of its own sense, and does not relieve the other. While the permanent
/// force is unknown it is added to both, so that both are unknown too.
pub fn in_brace<'s>(seismic: Value<'s>, permanent: Option<Value<'s>>) -> Axial<Value<'s>> {
    let mut forces = Axial { compression: seismic, tension: seismic };
    let Some(permanent_compression) = permanent else { return forces };
    let permanent_tension = -permanent_compression;
    if may_be_positive(permanent_compression) {
        forces.compression = seismic + permanent_compression;
    }
    if may_be_positive(permanent_tension) {
        forces.tension = seismic + permanent_tension;
    }
    forces
}

/// Whether a force is above zero, or is unknown.
fn may_be_positive(force: Value<'_>) -> bool {
    force.above(0.0).holds() != Some(false)
}

/// A beam's design moment and shear. The greatest from each source are added, wherever along the beam they act.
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
/// Vertical equilibrium of the brace's upper end: P·sin θ equals the load on the length of beam that the brace holds up.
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
        // No link. The middle support of a beam of two equal spans takes 5/8 of the load, and two braces share that.
        None => 5.0 * span / 16.0,
    };
    sheet.step("P_dl", FORCE, w * tributary_length / sin(theta), KIP, method("Statics"))
}
