//! Articles 6.8.2 and 6.13.4: yielding, fracture, shear lag and block shear.

use crate::calc::unit::{IN2, KIP, NONE};
use crate::calc::{Cite, Gap, Sheet, Value, min};
use crate::documents::aashto;
use crate::model::Holes;

const SHEAR_LAG: Cite = aashto("Table 6.8.2.2-1").unconfirmed();

pub fn yielding<'s>(sheet: &'s Sheet, f_ye: Value<'s>, a_g: Value<'s>) -> Value<'s> {
    sheet.step("P_nye", "Yielding of gross section", f_ye * a_g, KIP, aashto("Eq. 6.8.2.1-1"))
}

pub fn fracture<'s>(sheet: &'s Sheet, f_ue: Value<'s>, a_n: Value<'s>, r_p: Value<'s>, u: Value<'s>) -> Value<'s> {
    sheet.step("P_nue", "Fracture of net section", f_ue * a_n * r_p * u, KIP, aashto("Eq. 6.8.2.1-2"))
}

/// R_p, the reduction for holes that are punched full size.
pub fn hole_factor(sheet: &Sheet, holes: Result<Holes, Gap>) -> Value<'_> {
    let (r_p, label) = match holes {
        Ok(Holes::None) => (1.0, "Hole factor, no holes"),
        Ok(Holes::Drilled) => (1.0, "Hole factor, drilled"),
        Ok(Holes::Punched) => (0.9, "Hole factor, punched"),
        Err(gap) => return sheet.unknown(gap, NONE),
    };
    sheet.lookup("R_p", label, r_p, NONE, aashto("6.8.2.1").unconfirmed())
}

/// The shear lag factor of an open section. Each of `floors` is a value that the table allows in place of 1 − x/L.
pub fn open_shear_lag<'s>(
    sheet: &'s Sheet,
    x: Value<'s>,
    l: Value<'s>,
    floors: impl IntoIterator<Item = Value<'s>>,
) -> Value<'s> {
    sheet.step("U", "Shear lag factor", crate::calc::largest(1.0 - x / l, floors), NONE, SHEAR_LAG)
}

/// Case 6: a rectangular tube whose side in the plane of the gusset is `h`.
pub fn box_shear_lag<'s>(sheet: &'s Sheet, x: Value<'s>, l: Value<'s>, h: Value<'s>) -> Value<'s> {
    sheet
        .cases("U", "Shear lag factor", NONE)
        .when(l.at_least(h), 1.0 - x / l, SHEAR_LAG)
        .out_of_range("the connection is shorter than the tube is deep, so no shear lag factor applies")
}

/// Case 5: a round tube on one concentric gusset.
pub fn round_shear_lag<'s>(sheet: &'s Sheet, x: Value<'s>, l: Value<'s>, d: Value<'s>) -> Value<'s> {
    sheet
        .cases("U", "Shear lag factor", NONE)
        .when(l.at_least(1.3 * d), 1.0, SHEAR_LAG)
        .when(l.at_least(d), 1.0 - x / l, SHEAR_LAG)
        .out_of_range("the connection is shorter than the tube's diameter, so no shear lag factor applies")
}

/// The eccentricity of a rectangular tube, `b` wide across the gusset and `h` deep along it.
pub fn box_eccentricity<'s>(b: Value<'s>, h: Value<'s>, slotted: bool) -> Value<'s> {
    (if slotted { b.squared() + 2.0 * b * h } else { b.squared() }) / (4.0 * (b + h))
}

/// The gross and net areas in shear, and the net area in tension, around a block that could tear out.
#[derive(Clone, Copy)]
pub struct Block<'s> {
    pub a_vg: Value<'s>,
    pub a_vn: Value<'s>,
    /// Absent where the block is a single line of bolts.
    pub a_tn: Option<Value<'s>>,
}

impl<'s> Block<'s> {
    /// Writes the areas on a sheet. `holes` is what they take from the area in shear.
    pub fn on(sheet: &'s Sheet, shear: Value<'s>, holes: Option<Value<'s>>, tension: Option<Value<'s>>) -> Self {
        let area = |name, label, formula| sheet.step(name, label, formula, IN2, aashto("6.13.4"));
        let a_vg = area("A_vg", "Gross area in shear", shear);
        let a_vn = holes.map_or(a_vg, |holes| area("A_vn", "Net area in shear", a_vg - holes));
        let a_tn = tension.map(|formula| {
            let a_tn = area("A_tn", "Net area in tension", formula);
            sheet.provided(a_tn.above(0.0), a_tn, "the bolt holes leave no metal across the block")
        });
        Self { a_vg, a_vn, a_tn }
    }
}

/// Block shear, with the tension uniform as it is at the end of a brace.
pub fn block_shear<'s>(
    sheet: &'s Sheet,
    block: Block<'s>,
    f_ye: Value<'s>,
    f_ue: Value<'s>,
    r_p: Value<'s>,
) -> Value<'s> {
    let shear = 0.58 * min(f_ue * block.a_vn, f_ye * block.a_vg);
    let strength = r_p * block.a_tn.map_or(shear, |a_tn| shear + f_ue * a_tn);
    sheet.step("P_bse", "Block shear strength", strength, KIP, aashto("Eq. 6.13.4-1"))
}
