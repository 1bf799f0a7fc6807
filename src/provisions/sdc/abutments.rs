//! Articles 7.8.1 and 7.8.2: abutments in an elastic model.

use crate::calc::unit::{IN, KIP, KIP_PER_IN, KSI};
use crate::calc::{Cite, Sheet, Value};
use crate::documents::sdc;
use crate::model::Backwall;

pub const ALONG: Cite = sdc("7.8.1").unconfirmed();
const ACROSS: Cite = sdc("7.8.2").unconfirmed();

/// The fill behind a backwall, as a spring along the bridge.
#[derive(Clone, Copy)]
pub struct Backfill<T> {
    /// The secant stiffness at the passive force.
    pub stiffness: T,
    /// The displacement at the passive force, with the gap.
    pub yield_displacement: T,
}

pub fn backfill<'s>(sheet: &'s Sheet, wall: &Backwall) -> Backfill<Value<'s>> {
    let w = sheet.input("w_bw", "Width of the backwall", &wall.width);
    let h = sheet.input("h_bw", "Height of the backwall", &wall.height);
    let k_i = match wall.standard.needed() {
        Ok(true) => sheet.lookup("K_i", "Stiffness of standard fill, by width", 50.0 / 12.0, KSI, ALONG),
        Ok(false) => sheet.lookup("K_i", "Stiffness of other fill, by width", 25.0 / 12.0, KSI, ALONG),
        Err(gap) => sheet.unknown(gap, KSI),
    };
    // The stiffness and the pressure are those of a wall 5.5 ft high, and are scaled by the height.
    let height_ratio = h / sheet.constant(66.0, IN);
    let k_abut = sheet.step("K_abut", "Initial stiffness of the backfill", k_i * w * height_ratio, KIP_PER_IN, ALONG);
    let pressure = sheet.lookup("p_p", "Passive pressure, 5 ksf", 5.0 / 144.0, KSI, ALONG);
    let p_bw = sheet.step("P_bw", "Passive force of the backfill", w * h * pressure * height_ratio, KIP, ALONG);
    let gap = sheet.input("Delta_gap", "Gap at the backwall", &wall.gap);
    let delta_eff = sheet.step("Delta_eff", "Displacement at the passive force", gap + p_bw / k_abut, IN, ALONG);
    let k_eff = sheet.step("K_eff", "Secant stiffness of the backfill", p_bw / delta_eff, KIP_PER_IN, ALONG);
    Backfill { stiffness: k_eff, yield_displacement: delta_eff }
}

/// The share of the backfill's secant stiffness that is left, at a `ratio` of displacement to yield displacement.
pub fn residual(ratio: f64) -> f64 {
    (1.0 - 0.45 * (ratio - 2.0)).clamp(0.1, 1.0)
}

/// The transverse stiffness of an abutment whose keys break, from that of the pier beside it.
pub fn nominal<'s>(sheet: &'s Sheet, next_pier: Value<'s>) -> Value<'s> {
    sheet.step("K_nom", "Nominal abutment stiffness, once the keys break", 0.5 * next_pier, KIP_PER_IN, ACROSS)
}
