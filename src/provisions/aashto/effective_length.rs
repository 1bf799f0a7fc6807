//! Effective length and slenderness: articles 4.6.2.5, 6.9.4.3 and 6.9.4.4.

use crate::calc::unit::NONE;
use crate::calc::{Gap, Sheet, Value, max, sqrt};
use crate::catalog::{Axes, Section};
use crate::documents::{aashto, sdssb};
use crate::model::{Ends, Side};
use crate::provisions::{questions, readings};

/// The design value of K for a member's end conditions.
pub fn factor(sheet: &Sheet, ends: Ends, is_single_angle: bool) -> Value<'_> {
    let (truss, table) = (aashto("4.6.2.5").unconfirmed(), aashto("Table C4.6.2.5-1"));
    let (k, label, cite) = match ends {
        Ends::Bolted | Ends::Welded | Ends::Pins if is_single_angle => (1.0, "Length factor, single angle", truss),
        Ends::Bolted | Ends::Welded => (0.75, "Length factor, bolted or welded ends", truss),
        Ends::Pins => (0.875, "Length factor, pin-connected ends", truss),
        Ends::FixedFixed => (0.65, "Length factor, fixed and fixed", table),
        Ends::FixedPinned => (0.8, "Length factor, fixed and pinned", table),
        Ends::PinnedPinned => (1.0, "Length factor, pinned and pinned", table),
        Ends::FixedSway => (1.2, "Length factor, fixed with sway", table),
        Ends::FixedFree => (2.1, "Length factor, fixed and free", table),
        Ends::PinnedSway => (2.0, "Length factor, pinned with sway", table),
    };
    if cite == truss && k < 1.0 {
        sheet.rely_on(readings::BRACED_PLANE);
    }
    sheet.lookup("K", label, k, NONE, cite)
}

/// An unbraced length and its effective length factor.
#[derive(Clone, Copy)]
pub struct Span<'s> {
    pub k: Value<'s>,
    pub l: Value<'s>,
}

impl<'s> Span<'s> {
    pub fn effective(self) -> Value<'s> {
        self.k * self.l
    }
}

/// The spans for buckling about x, about y, and by twisting (z).
#[derive(Clone, Copy)]
pub struct Spans<'s> {
    pub x: Span<'s>,
    pub y: Span<'s>,
    pub z: Span<'s>,
}

/// The effective slenderness of a member, KL/r.
#[derive(Clone, Copy)]
pub struct Slenderness<'s> {
    pub governing: Value<'s>,
    /// A single angle has none, since it buckles about neither geometric axis.
    pub axes: Option<Axes<Value<'s>>>,
}

/// The two parts of a built-up member, and their connectors.
#[derive(Clone, Copy)]
pub struct JoinedParts<'s> {
    /// The distance between connectors.
    pub a: Value<'s>,
    /// The distance between the centroids of the parts.
    pub h: Value<'s>,
    /// The radius of gyration of a part about its own axis parallel to the axis of buckling.
    pub r_ib: Value<'s>,
}

/// 6.9.4.3.1, for welds or fully tensioned bolts. `kl_r` is the slenderness of the member as one unit.
pub fn tightly_connected<'s>(sheet: &'s Sheet, kl_r: Value<'s>, parts: JoinedParts<'s>) -> Value<'s> {
    let JoinedParts { a, h, r_ib } = parts;
    let cite = aashto("Eq. 6.9.4.3.1-1").unconfirmed();
    let alpha = sheet.step("alpha", "Separation ratio", h / (2.0 * r_ib), NONE, cite);
    let modified = sqrt(kl_r.squared() + 0.82 * (alpha.squared() / (1.0 + alpha.squared())) * (a / r_ib).squared());
    sheet.step("KL_r_m", "Slenderness modified for shear in connectors", modified, NONE, cite)
}

/// C6.9.4.3.1, for rivets and other connectors that can slip.
///
/// `a` is the distance between connectors, and `r_i` the least radius of gyration of a part.
pub fn loosely_connected<'s>(sheet: &'s Sheet, kl_r: Value<'s>, a: Value<'s>, r_i: Value<'s>) -> Value<'s> {
    let modified = sqrt(kl_r.squared() + (a / r_i).squared());
    sheet.step("KL_r_m", "Slenderness modified for slip of connectors", modified, NONE, aashto("Eq. C6.9.4.3.1-1"))
}

/// A single angle with a stated effective length, which buckles about its weakest axis.
pub fn concentric_angle<'s>(sheet: &'s Sheet, effective_length: Value<'s>, r_z: Value<'s>) -> Slenderness<'s> {
    let governing = sheet.step("KL_r", "Slenderness about z", effective_length / r_z, NONE, sdssb("3.3"));
    Slenderness { governing, axes: None }
}

/// 6.9.4.4: a single angle loaded through one leg. The effective slenderness stands in for the eccentricity.
pub fn eccentric_angle<'s>(
    sheet: &'s Sheet,
    section: &Section<'s>,
    l: Value<'s>,
    r_z: Value<'s>,
    connected_leg: Result<Side, Gap>,
) -> Slenderness<'s> {
    sheet.ask(questions::SINGLE_ANGLE);
    let connected_leg = if section.has_equal_sides() { Ok(Side::Long) } else { connected_leg };
    let governing = match connected_leg {
        Ok(Side::Long) => through_long_leg(sheet, section, l),
        Ok(Side::Short) => through_short_leg(sheet, section, l, r_z),
        Err(gap) => sheet.unknown(gap, NONE) * (l / r_z),
    };
    Slenderness { governing, axes: None }
}

/// An angle with equal legs, or one that is connected by its longer leg.
fn through_long_leg<'s>(sheet: &'s Sheet, section: &Section<'s>, l: Value<'s>) -> Value<'s> {
    let l_r = l / section.r_y;
    sheet
        .cases("KL_r", "Effective slenderness", NONE)
        .when(l_r.at_most(80.0), 72.0 + 0.75 * l_r, aashto("Eq. 6.9.4.4-1"))
        .otherwise(32.0 + 1.25 * l_r, aashto("Eq. 6.9.4.4-2"))
}

fn through_short_leg<'s>(sheet: &'s Sheet, section: &Section<'s>, l: Value<'s>, r_z: Value<'s>) -> Value<'s> {
    let l_r = l / section.r_x;
    let leg_ratio = section.d / section.b_f;
    let cause = "an angle connected by its short leg has no effective slenderness if the legs are as 1.7 to 1 or more";
    let leg_ratio = sheet.provided(leg_ratio.below(1.7), leg_ratio, cause);
    let stocky = max(72.0 + 0.75 * l_r + 4.0 * (leg_ratio.squared() - 1.0), 0.95 * (l / r_z));
    let slender = max(32.0 + 1.25 * l_r + 4.0 * (leg_ratio.squared() - 1.0), 0.95 * (l / r_z));
    sheet
        .cases("KL_r", "Effective slenderness", NONE)
        .when(l_r.at_most(80.0), stocky, aashto("Eq. 6.9.4.4-3").unconfirmed())
        .otherwise(slender, aashto("Eq. 6.9.4.4-4").unconfirmed())
}
