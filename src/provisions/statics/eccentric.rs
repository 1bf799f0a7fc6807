//! Article 5.3.2: the forces in one bay, and in a column beside it, when its link is at its overstrength.

use crate::calc::unit::{IN, IN4, KIP, KIP_IN};
use crate::calc::{Cite, Sheet, Value, method, sin};
use crate::catalog::Axis;
use crate::model::{ColumnRow, Number};
use crate::provisions::aashto::interaction::{self, Bending};
use crate::provisions::{Bar, readings};

#[derive(Clone, Copy)]
pub struct LinkForces<'s> {
    pub shear: Value<'s>,
    /// At each end of the link.
    pub moment: Value<'s>,
    /// The shear in the beam outside it.
    pub beam: Value<'s>,
    /// One brace's force, and what it resists vertically and adds to the bay's lateral strength.
    pub brace: Value<'s>,
    pub vertical: Value<'s>,
    pub horizontal: Value<'s>,
}

/// At each end of a link that bends in double curvature over its `span`.
pub fn end_moment<'s>(sheet: &'s Sheet, label: &'static str, [v_o, span]: [Value<'s>; 2], article: Cite) -> Value<'s> {
    sheet.step("M_e", label, v_o * span / 2.0, KIP_IN, article)
}

/// A link of length `e` is at midspan if `central`, and otherwise at a column. `theta` is the slope of its braces.
pub fn of<'s>(
    sheet: &'s Sheet,
    [v_o, e]: [Value<'s>; 2],
    central: bool,
    [width, height, theta]: [Value<'s>; 3],
    article: Cite,
) -> LinkForces<'s> {
    sheet.rely_on(readings::LINK_MOMENT);
    let moment = end_moment(sheet, "Moment at the link's ends", [v_o, e], article);
    let outside = sheet.provided(e.below(width), width - e, "the link is as long as its bay");
    let beam = sheet.step(
        "V_b",
        "Shear in the beam outside it",
        if central { 2.0 * moment } else { moment } / outside,
        KIP,
        article,
    );
    let vertical = sheet.step("V_d", "One brace, vertical", v_o + beam, KIP, article);
    let horizontal = v_o * width / if central { 2.0 * height } else { height };
    LinkForces {
        shear: v_o,
        moment,
        beam,
        brace: sheet.step("P_d", "One brace, along its axis", vertical / sin(theta), KIP, article),
        vertical,
        horizontal: sheet.step("H_d", "Lateral force for each brace", horizontal, KIP, article),
    }
}

impl<'s> LinkForces<'s> {
    /// The parts of the end moment that go to the beam, and to a brace that takes this `share` of it.
    pub fn divide(self, sheet: &'s Sheet, share: &Number, article: Cite) -> [Value<'s>; 2] {
        let brace = sheet.input("k_d", "Share that a brace takes", share) * self.moment;
        let brace = sheet.step("M_d", "Moment in a brace", brace, KIP_IN, article);
        [sheet.step("M_b", "Moment in the beam", self.moment - brace, KIP_IN, article), brace]
    }

    /// The vertical forces when the beam takes only this much of the link's moment. Its shear relieves the columns.
    pub fn with_beam_moment(self, sheet: &'s Sheet, moment: Value<'s>, article: Cite) -> Self {
        let beam =
            sheet.step("V_bs", "Shear in the beam, from its share", self.beam * moment / self.moment, KIP, article);
        Self {
            beam,
            vertical: sheet.step("V_ds", "One brace, vertical, with that", self.shear + beam, KIP, article),
            ..self
        }
    }
}

/// The shear in a brace that takes a moment at the link, and is pinned at its other end.
pub fn brace_shear<'s>(sheet: &'s Sheet, moment: Value<'s>, length: Value<'s>) -> Value<'s> {
    sheet.step("V_u", "Shear", moment / length, KIP, method("Statics"))
}

/// Adds the moment of a link at a column's face to the column's own `moments` about x and y. It is magnified for the
/// compression `p_u` over the `height` of the tier. Returns it as it was before that.
pub fn bend_column<'s>(
    sheet: &'s Sheet,
    (row, bar): (&ColumnRow, &Bar<'s>),
    [m_e, v_o]: [Value<'s>; 2],
    [p_u, height]: [Value<'s>; 2],
    moments: &mut [Value<'s>; 2],
    article: Cite,
) -> Value<'s> {
    let [depth, inertia] = match row.axis.needed() {
        Ok(axis) => [axis.pick(bar.section.d, bar.section.b_f), bar.section.i(axis)],
        Err(gap) => [IN, IN4].map(|unit| sheet.unknown(gap.clone(), unit)),
    };
    let added =
        sheet.step("M_l", "Its moment about the column's axis", m_e + v_o * depth / 2.0, KIP_IN, method("Statics"));
    let factor = interaction::magnifier(sheet, Bending::AtOneEnd, p_u, [bar.steel.e * inertia, height]);
    let at = row.axis.value.unwrap_or(Axis::X).pick(0, 1);
    moments[at] = sheet.step("M_ul", "With the column's own", factor * added + moments[at], KIP_IN, article);
    added
}

/// A column's `own` shear, with that of a link's moment over the height of its tier.
pub fn column_shear<'s>(
    sheet: &'s Sheet,
    own: Value<'s>,
    [moment, height]: [Value<'s>; 2],
    article: Cite,
) -> Value<'s> {
    sheet.step("V_ul", "Shear with the link's", own + moment / height, KIP, article)
}
