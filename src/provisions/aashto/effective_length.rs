//! Effective length and slenderness: articles 4.6.2.5, 6.9.4.3 and 6.9.4.4.

use crate::calc::unit::NONE;
use crate::calc::{Gap, Sheet, Value, max, sqrt};
use crate::catalog::Section;
use crate::documents::{aashto, sdssb};
use crate::model::{Connector, Ends, Side};
use crate::provisions::{questions, readings};

/// The design value of K for a member's end conditions.
pub fn factor(sheet: &Sheet, ends: Ends, single_angle: bool) -> Value<'_> {
    let (truss, table) = (aashto("4.6.2.5").unconfirmed(), aashto("Table C4.6.2.5-1"));
    let (k, label, cite) = match ends {
        Ends::Bolted | Ends::Welded | Ends::Pins if single_angle => (1.0, "Length factor, single angle", truss),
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

/// For buckling about x, about y, and by twisting.
#[derive(Clone, Copy)]
pub struct Spans<'s> {
    pub x: Span<'s>,
    pub y: Span<'s>,
    pub z: Span<'s>,
}

/// The connectors between the two parts of a built-up member.
#[derive(Clone)]
pub struct Stitches<'s> {
    pub spacing: Value<'s>,
    pub kind: Result<Connector, Gap>,
}

#[derive(Clone, Copy)]
pub struct Slenderness<'s> {
    pub governing: Value<'s>,
    /// About x and y. A single angle buckles about neither.
    pub axes: Option<AboutAxes<'s>>,
}

/// The slenderness about each geometric axis.
#[derive(Clone, Copy)]
pub struct AboutAxes<'s> {
    pub x: Value<'s>,
    pub y: Value<'s>,
}

/// 6.9.4.3.1, for welds or fully tensioned bolts. `h` is the distance between the centroids of the parts.
pub fn tightly_connected<'s>(
    sheet: &'s Sheet,
    whole: Value<'s>,
    a: Value<'s>,
    h: Value<'s>,
    r_ib: Value<'s>,
) -> Value<'s> {
    let cite = aashto("Eq. 6.9.4.3.1-1").unconfirmed();
    let alpha = sheet.step("alpha", "Separation ratio", h / (2.0 * r_ib), NONE, cite);
    let modified = sqrt(whole.squared() + 0.82 * (alpha.squared() / (1.0 + alpha.squared())) * (a / r_ib).squared());
    sheet.step("KL_r_m", "Modified for shear in connectors", modified, NONE, cite)
}

/// C6.9.4.3.1, for rivets and other connectors that can slip.
pub fn loosely_connected<'s>(sheet: &'s Sheet, whole: Value<'s>, a: Value<'s>, r_i: Value<'s>) -> Value<'s> {
    let modified = sqrt(whole.squared() + (a / r_i).squared());
    sheet.step("KL_r_m", "Modified for slip of connectors", modified, NONE, aashto("Eq. C6.9.4.3.1-1"))
}

/// A single angle with a stated effective length, which buckles about its weakest axis.
pub fn concentric_angle<'s>(sheet: &'s Sheet, effective: Value<'s>, r_z: Value<'s>) -> Slenderness<'s> {
    let governing = sheet.step("KL_r", "Slenderness about z", effective / r_z, NONE, sdssb("3.3"));
    Slenderness { governing, axes: None }
}

/// 6.9.4.4: a single angle loaded through one leg. The effective slenderness stands in for the eccentricity.
pub fn eccentric_angle<'s>(
    sheet: &'s Sheet,
    section: &Section<'s>,
    (l, r_z): (Value<'s>, Value<'s>),
    connected: Result<Side, Gap>,
) -> Slenderness<'s> {
    sheet.ask(questions::SINGLE_ANGLE);
    let label = "Effective slenderness";
    let governing = match if section.has_equal_sides() { Ok(Side::Long) } else { connected } {
        Err(gap) => sheet.unknown(gap, NONE) * (l / r_z),
        Ok(Side::Long) => {
            let l_r = l / section.r_y;
            sheet
                .cases("KL_r", label, NONE)
                .when(l_r.at_most(80.0), 72.0 + 0.75 * l_r, aashto("Eq. 6.9.4.4-1"))
                .otherwise(32.0 + 1.25 * l_r, aashto("Eq. 6.9.4.4-2"))
        }
        Ok(Side::Short) => {
            let (l_r, legs) = (l / section.r_x, section.d / section.b_f);
            let cause =
                "an angle connected by its short leg has no effective slenderness if the legs are as 1.7 to 1 or more";
            let legs = sheet.provided(legs.below(1.7), legs, cause);
            let adjusted = |base: Value<'s>| max(base + 4.0 * (legs.squared() - 1.0), 0.95 * (l / r_z));
            sheet
                .cases("KL_r", label, NONE)
                .when(l_r.at_most(80.0), adjusted(72.0 + 0.75 * l_r), aashto("Eq. 6.9.4.4-3").unconfirmed())
                .otherwise(adjusted(32.0 + 1.25 * l_r), aashto("Eq. 6.9.4.4-4").unconfirmed())
        }
    };
    Slenderness { governing, axes: None }
}
