//! Article 7.2: the strength of the connection that ends a beam or a column.

pub mod angles;
pub mod end_plate;
pub mod welds;

use crate::calc::unit::KSI;
use crate::calc::{Caption, Cite, Sheet, Value, min};
use crate::catalog::Axis;
use crate::documents::{aashto, sdssb};
use crate::model::ConnectionRow;
use crate::provisions::aashto::fasteners::Ply;
use crate::provisions::sdssb::design_basis::Factors;
use crate::provisions::{Bar, Steel, readings};

const ARTICLE: Cite = sdssb("7.2");
const DESIGN: Cite = sdssb("2.6.4");

/// The member that ends at a joint, what the member is connected to, and the forces on the connection.
#[derive(Clone, Copy)]
pub struct MemberEnd<'a, 's> {
    pub row: &'a ConnectionRow,
    pub bar: &'a Bar<'s>,
    /// The axis about which the member bends.
    pub axis: Axis,
    pub factors: Factors<'s>,
    /// The steel of the angles, the end plate and the cover plates.
    pub plate_steel: Steel<'s>,
    /// The flange or web of the other member, to which the angles or the end plate are bolted.
    pub support: Ply<'s>,
    /// The width of the other member's face.
    pub support_width: Value<'s>,
    pub shear: Value<'s>,
    pub tension: Value<'s>,
}

/// The stress that a complete penetration weld develops: the lesser of the base metal's and the weld metal's.
pub fn groove_stress<'s>(
    sheet: &'s Sheet,
    caption: Caption,
    base_metal: Steel<'s>,
    f_exx: Value<'s>,
    factors: Factors<'s>,
) -> Value<'s> {
    sheet.rely_on(readings::GROOVE_WELDS);
    let stress = min(factors.general * base_metal.f_ye, factors.fastener * f_exx);
    sheet.step(caption.name, caption.label, stress, KSI, aashto("6.13.3.2.2").unconfirmed())
}
