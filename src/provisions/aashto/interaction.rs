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

/// The sum that may not exceed 1. `flexure` is the sum of M_u/M_r about the axes that bend.
pub fn sum<'s>(sheet: &'s Sheet, sense: Sense, (p_u, p_r): (Value<'s>, Value<'s>), flexure: Value<'s>) -> Value<'s> {
    let (name, label, low, high) = match sense {
        Sense::Tension => ("R_tm", "Tension with flexure", "Eq. 6.8.2.3-1", "Eq. 6.8.2.3-2"),
        Sense::Compression => ("R_cm", "Compression with flexure", "Eq. 6.9.2.2-1", "Eq. 6.9.2.2-2"),
    };
    sheet
        .cases(name, label, NONE)
        .when((p_u / p_r).below(0.2), p_u / (2.0 * p_r) + flexure, aashto(low))
        .otherwise(p_u / p_r + sheet.number(8.0) / 9.0 * flexure, aashto(high))
}

/// What bends a member that is also in compression.
#[derive(Clone, Copy)]
pub enum Bending {
    /// Load between its ends, which are braced. C_m is 1.
    Transverse,
    /// A moment at one of its braced ends. C_m is 0.6.
    AtOneEnd,
    Sway,
}

/// The factor on a first-order moment, for a `rigidity` and an effective `length` in the plane of bending.
pub fn magnifier<'s>(
    sheet: &'s Sheet,
    bending: Bending,
    p_u: Value<'s>,
    [rigidity, length]: [Value<'s>; 2],
) -> Value<'s> {
    let [load, name] = if matches!(bending, Bending::Sway) { ["P_es", "delta_s"] } else { ["P_eb", "delta_b"] };
    let p_e = sheet.pi().squared() * rigidity / length.squared();
    let p_e = sheet.step(load, "Buckling load in the plane of bending", p_e, KIP, MAGNIFICATION);
    let factor = match bending {
        Bending::AtOneEnd => max(0.6 / (1.0 - p_u / p_e), 1.0),
        Bending::Transverse | Bending::Sway => 1.0 / (1.0 - p_u / p_e),
    };
    sheet
        .cases(name, "Moment magnifier", NONE)
        .when(p_u.below(p_e), factor, MAGNIFICATION)
        .out_of_range("the axial force reaches the elastic buckling load in the plane of bending")
}
