//! Articles 7.8.1 and 7.8.2: abutments in an elastic model.

use crate::calc::unit::{IN, KIP, KIP_PER_IN, KSI};
use crate::calc::{Cite, Sheet, Value};
use crate::documents::sdc;
use crate::model::Backwall;

pub const ALONG: Cite = sdc("7.8.1").unconfirmed();

/// The secant stiffness of the backfill, and the displacement at which it yields.
pub fn backfill<'s>(sheet: &'s Sheet, wall: &Backwall) -> [Value<'s>; 2] {
    let (w, h) =
        (sheet.input("w_bw", "Width of the backwall", &wall.width), sheet.input("h_bw", "Its height", &wall.height));
    let initial = match wall.standard.needed() {
        Ok(true) => sheet.lookup("K_i", "Stiffness of standard fill, by width", 50.0 / 12.0, KSI, ALONG),
        Ok(false) => sheet.lookup("K_i", "Stiffness of other fill, by width", 25.0 / 12.0, KSI, ALONG),
        Err(gap) => sheet.unknown(gap, KSI),
    };
    let tested = h / sheet.constant(66.0, IN);
    let stiffness = sheet.step("K_abut", "Stiffness of the fill", initial * w * tested, KIP_PER_IN, ALONG);
    let pressure = sheet.lookup("p_p", "Passive pressure, 5 ksf", 5.0 / 144.0, KSI, ALONG);
    let strength = sheet.step("P_bw", "Its passive force", w * h * pressure * tested, KIP, ALONG);
    let at_yield = sheet.input("Delta_gap", "Gap", &wall.gap) + strength / stiffness;
    let at_yield = sheet.step("Delta_eff", "Displacement at that force", at_yield, IN, ALONG);
    [sheet.step("K_eff", "Secant stiffness of the fill", strength / at_yield, KIP_PER_IN, ALONG), at_yield]
}

/// The share of that stiffness which is left, once the deck has moved this many times as far.
pub fn residual(ratio: f64) -> f64 {
    (1.0 - 0.45 * (ratio - 2.0)).clamp(0.1, 1.0)
}

/// Across the bridge, of an abutment whose keys break.
pub fn nominal<'s>(sheet: &'s Sheet, pier: Value<'s>) -> Value<'s> {
    sheet.step(
        "K_nom",
        "Once its keys break: half of the next pier's",
        0.5 * pier,
        KIP_PER_IN,
        sdc("7.8.2").unconfirmed(),
    )
}
