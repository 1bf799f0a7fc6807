//! Articles 5.2.1 and 5.2.3: the arrangements of braces that are allowed, and the share of shear that is in tension.

use crate::calc::unit::{IN, KIP, KIP_PER_IN, NONE, RAD};
use crate::calc::{Cite, Rule, Sheet, Value, atan, cos, max, method, sqrt, sum};
use crate::documents::sdssb;
use crate::model::{Bay, Layout};
use crate::provisions::readings;

const TENSION_SHARE: Rule = Rule::new("tension-share", "Share of shear in tension", sdssb("5.2.3"));

/// Where a diagonal meets a level of its panel. `Before` and `After` are at the left and right ends of a link.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Point {
    Left,
    Before,
    Middle,
    After,
    Right,
}

#[derive(Clone, Copy)]
pub struct Diagonal {
    pub foot: Point,
    pub head: Point,
}

impl Diagonal {
    /// It climbs to the right, so it is stretched when the bent sways to the right.
    pub fn rises(self) -> bool {
        self.foot < self.head
    }
}

/// The diagonals of a panel, unless they meet a column between levels, as those of a K do.
pub fn diagonals(layout: Layout) -> Option<&'static [Diagonal]> {
    use Point::{Left, Middle, Right};
    Some(match layout {
        Layout::Rising => &[Diagonal { foot: Left, head: Right }],
        Layout::Falling => &[Diagonal { foot: Right, head: Left }],
        Layout::X | Layout::TensionOnly => {
            &[Diagonal { foot: Left, head: Right }, Diagonal { foot: Right, head: Left }]
        }
        Layout::V => &[Diagonal { foot: Middle, head: Left }, Diagonal { foot: Middle, head: Right }],
        Layout::InvertedV => &[Diagonal { foot: Left, head: Middle }, Diagonal { foot: Right, head: Middle }],
        Layout::Open => &[],
        Layout::K => return None,
    })
}

/// The diagonals of a panel whose beam has a link.
pub fn eccentric_diagonals(layout: Layout) -> &'static [Diagonal] {
    const BOTH: &[Diagonal] =
        &[Diagonal { foot: Point::Left, head: Point::Before }, Diagonal { foot: Point::Right, head: Point::After }];
    match layout {
        Layout::Rising => &BOTH[..1],
        Layout::Falling => &BOTH[1..],
        _ => BOTH,
    }
}

/// The length of a panel's brace between work points, and its angle to the horizontal.
pub fn geometry<'s>(sheet: &'s Sheet, panel: &Bay<'_>, link: Option<Value<'s>>) -> (Value<'s>, Value<'s>) {
    let (width, height) =
        (sheet.input("W_p", "Width of panel", panel.width), sheet.input("H_p", "Height of panel", panel.height));
    let width = link.map_or(width, |e| sheet.provided(e.below(width), width - e, "the link is as long as its bay"));
    let run = if panel.layout.has_apex() { width / 2.0 } else { width };
    let rise = if panel.layout == Layout::K { height / 2.0 } else { height };
    let length = sheet.property(
        "L_wp",
        "Length between work points",
        sqrt(run.squared() + rise.squared()),
        IN,
        method("Geometry"),
    );
    (length, sheet.property("theta", "Angle to the horizontal", atan(rise / run), RAD, method("Geometry")))
}

/// 5.2.1, or its counterpart for another system, for the layouts of one tier.
pub fn check_layout(sheet: &Sheet, article: Cite, tier: &str, layouts: &[Layout]) {
    let (passes, finding) = if layouts.contains(&Layout::K) {
        (false, "K-bracing is prohibited.")
    } else if layouts.contains(&Layout::TensionOnly) {
        (false, "Tension-only bracing is prohibited.")
    } else if layouts.iter().all(|layout| *layout == Layout::Open) {
        (false, "The tier has no braces, so its columns would have to yield.")
    } else {
        (true, "The tier is braced, with no K or tension-only bracing.")
    };
    sheet.check(Rule::new("brace-layout", "Arrangement of braces", article)).of(tier.to_owned()).finds(passes, finding);
}

pub fn stiffness<'s>(
    sheet: &'s Sheet,
    label: String,
    (e, a_g): (Value<'s>, Value<'s>),
    l: Value<'s>,
    theta: Value<'s>,
) -> Value<'s> {
    sheet.property("k", label, e * a_g * cos(theta).squared() / l, KIP_PER_IN, method("Statics"))
}

/// The lateral stiffness of a tier, from that of each of its diagonals. Tiers are numbered from 1.
pub fn tier_stiffness<'s>(sheet: &'s Sheet, number: usize, diagonals: &[(Diagonal, Value<'s>)]) -> Value<'s> {
    let total = sum(sheet, diagonals.iter().map(|(_, stiffness)| *stiffness));
    sheet.scoped(&format!("T{number}"), || {
        sheet.property("k", format!("Stiffness of tier {number}"), total, KIP_PER_IN, method("Statics"))
    })
}

/// The force in one brace of a panel, which takes the share of the `shear` that its `own` stiffness is of its `tier`'s.
pub fn elastic_force<'s>(
    sheet: &'s Sheet,
    panel: &str,
    shear: Value<'s>,
    [own, tier, theta]: [Value<'s>; 3],
) -> Value<'s> {
    sheet.step("P_d", format!("One brace of {panel}"), shear * own / (tier * cos(theta)), KIP, method("Statics"))
}

/// 5.2.3, from each diagonal's lateral stiffness. The two shares add up to 1, so the larger settles both limits.
pub fn tension_share<'s>(sheet: &'s Sheet, tier: &str, diagonals: &[(Diagonal, Value<'s>)]) {
    let check = sheet.check(TENSION_SHARE).of(tier.to_owned());
    if diagonals.is_empty() {
        return check.not_applicable("The tier's bracing fails 5.2.1.");
    }
    let share = larger_share(sheet, diagonals, TENSION_SHARE.cite);
    check.noting("The smaller share is the rest, so it is 30% or more if this passes.").at_most(share, 0.7);
}

/// The share of a tier's shear that is in tension, for the way of swaying that makes it the larger.
pub fn larger_share<'s>(sheet: &'s Sheet, diagonals: &[(Diagonal, Value<'s>)], cite: Cite) -> Value<'s> {
    let rising = diagonals.iter().filter(|(diagonal, _)| diagonal.rises()).count();
    if rising != 0 && rising != diagonals.len() {
        sheet.rely_on(readings::TENSION_SHARE);
    }
    let total = |name, label, rises| {
        let stiffnesses = diagonals.iter().filter(|(diagonal, _)| diagonal.rises() == rises).map(|(_, k)| *k);
        sheet.step(name, label, sum(sheet, stiffnesses), KIP_PER_IN, cite)
    };
    let right = total("k_R", "Braces stretched by sway to the right", true);
    let left = total("k_L", "Braces stretched by sway to the left", false);
    sheet.step("rho", "Larger share in tension", max(right, left) / (right + left), NONE, cite)
}
