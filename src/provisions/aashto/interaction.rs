//! Articles 6.8.2.3 and 6.9.2.2: axial force with flexure. Article 4.5.3.2.2b: moment magnification.

use crate::calc::unit::{KIP, NONE};
use crate::calc::{Cite, Sheet, Value, max};
use crate::documents::aashto;

pub const MAGNIFICATION: Cite = aashto("4.5.3.2.2b").unconfirmed();

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sense {
    Tension,
    Compression,
}

/// An axial force, and the design strength that resists it.
#[derive(Clone, Copy)]
pub struct AxialDemand<'s> {
    pub p_u: Value<'s>,
    pub p_r: Value<'s>,
}

/// The interaction sum, which may not exceed 1. `flexure` is the sum of M_u/M_r about the axes that bend.
pub fn sum<'s>(sheet: &'s Sheet, sense: Sense, axial: AxialDemand<'s>, flexure: Value<'s>) -> Value<'s> {
    let AxialDemand { p_u, p_r } = axial;
    let is_light = (p_u / p_r).below(0.2);
    let light = p_u / (2.0 * p_r) + flexure;
    let heavy = p_u / p_r + sheet.number(8.0) / 9.0 * flexure;
    match sense {
        Sense::Tension => sheet
            .cases("R_tm", "Interaction of tension and flexure", NONE)
            .when(is_light, light, aashto("Eq. 6.8.2.3-1"))
            .otherwise(heavy, aashto("Eq. 6.8.2.3-2")),
        Sense::Compression => sheet
            .cases("R_cm", "Interaction of compression and flexure", NONE)
            .when(is_light, light, aashto("Eq. 6.9.2.2-1"))
            .otherwise(heavy, aashto("Eq. 6.9.2.2-2")),
    }
}

/// What bends a member that is also in compression.
#[derive(Clone, Copy)]
pub enum Bending {
    /// Load between the member's braced ends. C_m is 1.
    Transverse,
    /// A moment at one of the member's braced ends. C_m is 0.6.
    AtOneEnd,
    /// Sway of one end past the other.
    Sway,
}

/// The factor on a first-order moment, for a flexural `rigidity` EI and an effective `length` in the plane of bending.
pub fn magnifier<'s>(
    sheet: &'s Sheet,
    bending: Bending,
    p_u: Value<'s>,
    rigidity: Value<'s>,
    length: Value<'s>,
) -> Value<'s> {
    let sways = matches!(bending, Bending::Sway);
    let p_e = sheet.pi().squared() * rigidity / length.squared();
    let p_e = sheet.step(
        if sways { "P_es" } else { "P_eb" },
        "Buckling load in the plane of bending",
        p_e,
        KIP,
        MAGNIFICATION,
    );
    let factor = match bending {
        Bending::AtOneEnd => max(0.6 / (1.0 - p_u / p_e), 1.0),
        Bending::Transverse | Bending::Sway => 1.0 / (1.0 - p_u / p_e),
    };
    sheet
        .cases(if sways { "delta_s" } else { "delta_b" }, "Moment magnifier", NONE)
        .when(p_u.below(p_e), factor, MAGNIFICATION)
        .out_of_range("the axial force reaches the elastic buckling load in the plane of bending")
}
