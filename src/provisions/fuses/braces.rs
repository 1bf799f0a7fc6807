//! The braces of a bent: the stiffness and reach of one that is provided, and the forces that they harden to.

use super::sizing::Geometry;
use crate::calc::unit::{IN, KIP, KIP_PER_IN};
use crate::calc::{Sheet, Value, max, method};
use crate::documents::{fuses, sdssb};
use crate::model::{FuseBentRow, FuseLayout};
use crate::provisions::statics::frame::Axial;
use crate::provisions::statics::overstrength::Overstrength;
use crate::provisions::statics::springs;

/// The greatest forces in one brace.
#[derive(Clone, Copy)]
pub struct Hardened<T> {
    pub compression: T,
    pub tension: T,
    /// Of a chevron: the most by which its tension exceeds its compression, and the converse.
    pub excess: Option<[T; 2]>,
}

/// That of all the braces against sway, from the area and length of a core and the `axial` stiffness of a whole brace.
pub fn stiffness<'s>(
    sheet: &'s Sheet,
    geometry: Geometry<'s>,
    e: Value<'s>,
    [area, core]: [Value<'s>; 2],
    axial: Value<'s>,
) -> Value<'s> {
    let axial =
        sheet.provided(axial.at_most(springs::of_bar(e, area, core)), axial, "the brace is stiffer than its own core");
    let one_tier = geometry.side_by_side(springs::lateral(axial, geometry.theta));
    let all = geometry.tiers.map_or(one_tier, |n| one_tier / n);
    sheet.step("K_s", "Stiffness of the fuses", all, KIP_PER_IN, method("Statics"))
}

/// The sway at which a `core` of this length reaches its limit on `strain`.
pub fn reach<'s>(sheet: &'s Sheet, geometry: Geometry<'s>, strain: Value<'s>, core: Value<'s>) -> Value<'s> {
    sheet.step("Delta_m", "Sway at the limit on its strain", geometry.sway(strain * core), IN, method("Geometry"))
}

/// The part of the bent's sway that one brace takes.
pub fn tier_sway<'s>(sheet: &'s Sheet, geometry: Geometry<'s>, sway: Value<'s>) -> Value<'s> {
    geometry.tiers.map_or(sway, |n| sheet.step("Delta_n", "Sway of one tier", sway / n, IN, method("Geometry")))
}

/// The report's compression and tension.
pub fn hardened<'s>(sheet: &'s Sheet, row: &FuseBentRow, yield_force: Value<'s>) -> [Value<'s>; 2] {
    sheet.heading("Forces in one brace");
    let p = sheet.input("omega_C", "Hardening in compression", &row.omega_c) * yield_force;
    let p = sheet.step("P_ybrb", "Hardened compression", p, KIP, fuses("Eq. 3-14"));
    let t = sheet.input("omega_T", "Hardening in tension", &row.omega_t) * yield_force;
    [p, sheet.step("T_ybrb", "Hardened tension", t, KIP, fuses("Eq. 3-15"))]
}

/// The report's forces, or those that SDSSB gives a brace that is `tested` if they are greater.
pub fn for_design<'s>(
    sheet: &'s Sheet,
    layout: FuseLayout,
    [p, t]: [Value<'s>; 2],
    tested: Option<Overstrength<Value<'s>>>,
) -> Hardened<Value<'s>> {
    let force = |name, label, formula| sheet.step(name, label, formula, KIP, sdssb("5.4.2"));
    let [compression, tension] = tested.map_or([p, t], |tested| {
        [
            force("P_u", "Compression for design", max(p, tested.compression)),
            force("T_u", "Tension for design", max(t, tested.tension)),
        ]
    });
    let excess = (layout == FuseLayout::Chevron).then(|| {
        let mut estimates = vec![Overstrength::of(Axial { tension: t, compression: p })];
        estimates.extend(tested);
        let excess = Overstrength::greatest_excess(sheet, &estimates);
        [
            sheet.step("U_t", "Greatest excess of tension", excess.tension, KIP, sdssb("5.4.5")),
            sheet.step("U_c", "Greatest excess of compression", excess.compression, KIP, sdssb("5.4.5")),
        ]
    });
    Hardened { compression, tension, excess }
}
