//! The forces in one eccentrically braced bay, and in a column beside it, when the link is at its overstrength.
//!
//! The link bends in double curvature, with equal end moments. The sway reverses, so every force is a magnitude.

use super::frame::MomentAndShear;
use crate::calc::unit::{IN, IN4, KIP, KIP_IN};
use crate::calc::{Cite, Sheet, StepName, Value, method, sin};
use crate::model::{ColumnRow, Number};
use crate::provisions::aashto::interaction::{self, Bending};
use crate::provisions::{Bar, readings};

/// The moment at each end of the link.
pub const M_E: StepName = StepName::new("M_e");
/// The shear in the beam outside the link.
pub const V_B: StepName = StepName::new("V_b");
/// The vertical force in one brace.
pub const V_D: StepName = StepName::new("V_d");
/// The axial force in one brace.
pub const P_D: StepName = StepName::new("P_d");

/// A bay whose beam has a link.
#[derive(Clone, Copy)]
pub struct BayAtOverstrength<'s> {
    /// The link's overstrength shear.
    pub v_o: Value<'s>,
    /// The link's length.
    pub e: Value<'s>,
    /// The link is at midspan, between two braces. Otherwise it is at a column, and the bay has one brace.
    pub is_central: bool,
    pub width: Value<'s>,
    pub height: Value<'s>,
    /// The slope of a brace.
    pub theta: Value<'s>,
}

#[derive(Clone, Copy)]
pub struct LinkForces<'s> {
    /// The shear in the link.
    pub shear: Value<'s>,
    /// The moment at each end of the link.
    pub moment: Value<'s>,
    /// The shear in the beam outside the link.
    pub beam_shear: Value<'s>,
    /// The axial force in one brace.
    pub brace: Value<'s>,
    /// The vertical force that one brace resists.
    pub vertical: Value<'s>,
    /// What one brace adds to the bay's lateral strength.
    pub horizontal: Value<'s>,
}

/// How a link's end moment divides between the two members that meet that end.
#[derive(Clone, Copy)]
pub struct MomentShares<'s> {
    pub beam: Value<'s>,
    pub brace: Value<'s>,
}

/// The moment at each end of a link that carries the shear `v_o` over its `span`.
pub fn end_moment<'s>(sheet: &'s Sheet, v_o: Value<'s>, span: Value<'s>, article: Cite) -> Value<'s> {
    sheet.step(M_E, "Moment at the link's ends", v_o * span / 2.0, KIP_IN, article)
}

/// The forces in a bay whose link is at its overstrength.
pub fn of<'s>(sheet: &'s Sheet, bay: BayAtOverstrength<'s>, article: Cite) -> LinkForces<'s> {
    let BayAtOverstrength { v_o, e, width, height, theta, .. } = bay;
    sheet.rely_on(readings::LINK_MOMENT);
    let moment = end_moment(sheet, v_o, e, article);

    // Moments on the beam outside the link, about its pin at the column. A central link has half of that beam each
    // side.
    let outside = sheet.provided(e.below(width), width - e, "the link is as long as its bay");
    let beam = if bay.is_central { 2.0 * moment / outside } else { moment / outside };
    let beam = sheet.step(V_B, "Shear in the beam outside the link", beam, KIP, article);

    // Vertical forces on the joint of the brace, the link and the beam.
    let vertical = sheet.step(V_D, "Vertical force in one brace", v_o + beam, KIP, article);
    let brace = sheet.step(P_D, "Axial force in one brace", vertical / sin(theta), KIP, article);

    // The bay resists a lateral force of V_o·width/height, which its braces share.
    let horizontal = if bay.is_central { v_o * width / (2.0 * height) } else { v_o * width / height };
    let horizontal = sheet.step("H_d", "Lateral force for each brace", horizontal, KIP, article);
    LinkForces { shear: v_o, moment, beam_shear: beam, brace, vertical, horizontal }
}

impl<'s> LinkForces<'s> {
    /// Divides the link's end moment between the beam and a brace that takes the given `share`.
    pub fn divide(self, sheet: &'s Sheet, share: &Number, article: Cite) -> MomentShares<'s> {
        let share = sheet.input("k_d", "Brace's share of the link's end moment", share);
        let brace = sheet.step("M_d", "Moment in a brace", share * self.moment, KIP_IN, article);
        let beam = sheet.step("M_b", "Moment in the beam", self.moment - brace, KIP_IN, article);
        MomentShares { beam, brace }
    }

    /// The vertical forces when the beam takes only part of the link's moment. The beam's shear relieves the columns.
    pub fn with_beam_moment(self, sheet: &'s Sheet, beam_moment: Value<'s>, article: Cite) -> Self {
        let beam = self.beam_shear * beam_moment / self.moment;
        let beam = sheet.step("V_bs", "Shear in the beam, with the moment shared", beam, KIP, article);
        let label = "Vertical force in one brace, with the moment shared";
        Self { beam_shear: beam, vertical: sheet.step("V_ds", label, self.shear + beam, KIP, article), ..self }
    }
}

/// The shear in a brace that takes a moment at the link, and is pinned at its other end.
pub fn brace_shear<'s>(sheet: &'s Sheet, moment: Value<'s>, length: Value<'s>) -> Value<'s> {
    sheet.step("V_u", "Shear in the brace", moment / length, KIP, method("Statics"))
}

/// A column that has a link at its face.
#[derive(Clone, Copy)]
pub struct ColumnAtLink<'a, 's> {
    pub row: &'a ColumnRow,
    pub bar: &'a Bar<'s>,
    /// The column's compression.
    pub p_u: Value<'s>,
    /// The height of the column's tier.
    pub height: Value<'s>,
    /// The column's moment in the plane of the bent, without the link's.
    pub own_moment: Value<'s>,
}

/// A column's moments in the plane of the bent.
#[derive(Clone, Copy)]
pub struct ColumnMoments<'s> {
    /// The first-order moment from the link alone.
    pub from_link: Value<'s>,
    /// The link's moment, magnified for the column's compression, plus the column's own.
    pub total: Value<'s>,
}

/// Carries the end forces of a `link` from a column's face to its axis.
pub fn bend_column<'s>(
    sheet: &'s Sheet,
    column: ColumnAtLink<'_, 's>,
    link: MomentAndShear<Value<'s>>,
    article: Cite,
) -> ColumnMoments<'s> {
    let section = &column.bar.section;
    let (depth, inertia) = match column.row.axis.needed() {
        Ok(axis) => (axis.pick(section.d, section.b_f), section.i(axis)),
        Err(gap) => (sheet.unknown(gap.clone(), IN), sheet.unknown(gap, IN4)),
    };
    let from_link = link.moment + link.shear * depth / 2.0;
    let from_link = sheet.step("M_l", "Link's moment about the column's axis", from_link, KIP_IN, method("Statics"));
    let rigidity = column.bar.steel.e * inertia;
    let magnifier = interaction::magnifier(sheet, Bending::AtOneEnd, column.p_u, rigidity, column.height);
    let total = magnifier * from_link + column.own_moment;
    ColumnMoments { from_link, total: sheet.step("M_ul", "Column's moment, with the link's", total, KIP_IN, article) }
}

/// A column's own shear, plus the shear that resists a link's moment over the height of the tier.
pub fn column_shear<'s>(
    sheet: &'s Sheet,
    own_shear: Value<'s>,
    link_moment: Value<'s>,
    height: Value<'s>,
    article: Cite,
) -> Value<'s> {
    sheet.step("V_ul", "Column's shear, with the link's moment", own_shear + link_moment / height, KIP, article)
}
