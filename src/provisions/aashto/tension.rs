//! Articles 6.8.2 and 6.13.4: yielding, fracture, shear lag and block shear.

use crate::calc::unit::{IN2, KIP, NONE};
use crate::calc::{Cite, Gap, Sheet, Value, largest, min};
use crate::documents::aashto;
use crate::model::Holes;
use crate::provisions::Steel;

const SHEAR_LAG: Cite = aashto("Table 6.8.2.2-1").unconfirmed();

pub fn yielding<'s>(sheet: &'s Sheet, f_ye: Value<'s>, a_g: Value<'s>) -> Value<'s> {
    sheet.step("P_nye", "Yield strength of the gross section", f_ye * a_g, KIP, aashto("Eq. 6.8.2.1-1"))
}

/// The section on which a member or a plate would fracture.
#[derive(Clone, Copy)]
pub struct NetSection<'s> {
    pub a_n: Value<'s>,
    /// The reduction factor for holes.
    pub r_p: Value<'s>,
    /// The shear lag factor.
    pub u: Value<'s>,
}

pub fn fracture<'s>(sheet: &'s Sheet, f_ue: Value<'s>, net: NetSection<'s>) -> Value<'s> {
    let NetSection { a_n, r_p, u } = net;
    sheet.step("P_nue", "Fracture strength of the net section", f_ue * a_n * r_p * u, KIP, aashto("Eq. 6.8.2.1-2"))
}

/// R_p, the reduction for holes that are punched full size.
pub fn hole_factor(sheet: &Sheet, holes: Result<Holes, Gap>) -> Value<'_> {
    let (r_p, label) = match holes {
        Ok(Holes::None) => (1.0, "Hole reduction factor, no holes"),
        Ok(Holes::Drilled) => (1.0, "Hole reduction factor, drilled holes"),
        Ok(Holes::Punched) => (0.9, "Hole reduction factor, punched holes"),
        Err(gap) => return sheet.unknown(gap, NONE),
    };
    sheet.lookup("R_p", label, r_p, NONE, aashto("6.8.2.1").unconfirmed())
}

/// The dimensions of an end connection that set its shear lag.
#[derive(Clone, Copy)]
pub struct ShearLag<'s> {
    /// The eccentricity of the connection.
    pub x: Value<'s>,
    /// The length of the connection.
    pub l: Value<'s>,
}

/// The shear lag factor of an open section. Each of `floors` is a value that the table allows in place of 1 − x/L.
pub fn open_shear_lag<'s>(
    sheet: &'s Sheet,
    connection: ShearLag<'s>,
    floors: impl IntoIterator<Item = Value<'s>>,
) -> Value<'s> {
    let ShearLag { x, l } = connection;
    sheet.step("U", "Shear lag factor", largest(1.0 - x / l, floors), NONE, SHEAR_LAG)
}

/// Case 6: a rectangular tube whose side in the plane of the gusset is `h`.
pub fn box_shear_lag<'s>(sheet: &'s Sheet, connection: ShearLag<'s>, h: Value<'s>) -> Value<'s> {
    let ShearLag { x, l } = connection;
    sheet
        .cases("U", "Shear lag factor", NONE)
        .when(l.at_least(h), 1.0 - x / l, SHEAR_LAG)
        .out_of_range("the connection is shorter than the tube is deep, so no shear lag factor applies")
}

/// Case 5: a round tube of diameter `d` on one concentric gusset.
pub fn round_shear_lag<'s>(sheet: &'s Sheet, connection: ShearLag<'s>, d: Value<'s>) -> Value<'s> {
    let ShearLag { x, l } = connection;
    sheet
        .cases("U", "Shear lag factor", NONE)
        .when(l.at_least(1.3 * d), 1.0, SHEAR_LAG)
        .when(l.at_least(d), 1.0 - x / l, SHEAR_LAG)
        .out_of_range("the connection is shorter than the tube's diameter, so no shear lag factor applies")
}

/// The outside dimensions of a rectangular tube at a gusset.
#[derive(Clone, Copy)]
pub struct TubeSides<'s> {
    /// The width across the gusset.
    pub b: Value<'s>,
    /// The depth in the plane of the gusset.
    pub h: Value<'s>,
}

/// The eccentricity of a rectangular tube that is `slotted` onto one gusset, or else lies between two.
pub fn box_eccentricity(sides: TubeSides<'_>, slotted: bool) -> Value<'_> {
    let TubeSides { b, h } = sides;
    if slotted { (b.squared() + 2.0 * b * h) / (4.0 * (b + h)) } else { b.squared() / (4.0 * (b + h)) }
}

/// The formulas for the areas around a block that could tear out.
#[derive(Clone, Copy)]
pub struct BlockOutline<'s> {
    pub gross_in_shear: Value<'s>,
    /// The area that bolt holes take from the planes in shear. A welded block has none.
    pub holes_in_shear: Option<Value<'s>>,
    /// Absent where the block is a single line of bolts.
    pub net_in_tension: Option<Value<'s>>,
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
    /// Writes the areas on a sheet.
    pub fn on(sheet: &'s Sheet, outline: BlockOutline<'s>) -> Self {
        let cite = aashto("6.13.4");
        let a_vg = sheet.step("A_vg", "Gross area in shear", outline.gross_in_shear, IN2, cite);
        let a_vn = match outline.holes_in_shear {
            Some(holes) => sheet.step("A_vn", "Net area in shear", a_vg - holes, IN2, cite),
            None => a_vg,
        };
        let Some(a_tn) = outline.net_in_tension else { return Self { a_vg, a_vn, a_tn: None } };
        let a_tn = sheet.step("A_tn", "Net area in tension", a_tn, IN2, cite);
        let a_tn = sheet.provided(a_tn.above(0.0), a_tn, "the bolt holes leave no metal across the block");
        Self { a_vg, a_vn, a_tn: Some(a_tn) }
    }
}

/// Block shear, with the tension uniform as it is at the end of a brace.
pub fn block_shear<'s>(sheet: &'s Sheet, block: Block<'s>, steel: Steel<'s>, r_p: Value<'s>) -> Value<'s> {
    let Steel { f_ye, f_ue, .. } = steel;
    let shear = 0.58 * min(f_ue * block.a_vn, f_ye * block.a_vg);
    let strength = match block.a_tn {
        Some(a_tn) => r_p * (shear + f_ue * a_tn),
        None => r_p * shear,
    };
    sheet.step("P_bse", "Block shear strength", strength, KIP, aashto("Eq. 6.13.4-1"))
}
