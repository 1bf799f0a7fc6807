//! The diagonals of a braced panel: where they run, how stiff they are, and how they share an elastic shear.

use crate::calc::unit::{IN, KIP, KIP_PER_IN, RAD};
use crate::calc::{Cite, Sheet, StepName, Value, atan, cos, method, sqrt, sum};
use crate::model::{Bay, Layout};

const GEOMETRY: Cite = method("Geometry");
const STATICS: Cite = method("Statics");

/// The axial force in one brace that stays elastic.
pub const P_D: StepName = StepName::new("P_d");

/// Where a diagonal meets the top or the bottom of its panel. The points are in order from left to right.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Point {
    /// At the left column.
    Left,
    /// At the left end of a link.
    LinkLeftEnd,
    /// At midspan.
    Middle,
    /// At the right end of a link.
    LinkRightEnd,
    /// At the right column.
    Right,
}

#[derive(Clone, Copy)]
pub struct Diagonal {
    /// The lower end.
    pub foot: Point,
    /// The upper end.
    pub head: Point,
}

impl Diagonal {
    /// Whether the diagonal climbs to the right, and so is stretched when the bent sways to the right.
    pub fn rises(self) -> bool {
        self.foot < self.head
    }
}

/// The diagonals of a concentrically braced panel. A K has no answer, since its braces meet a column between levels.
pub fn concentric(layout: Layout) -> Option<&'static [Diagonal]> {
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
pub fn eccentric(layout: Layout) -> &'static [Diagonal] {
    const RISING: Diagonal = Diagonal { foot: Point::Left, head: Point::LinkLeftEnd };
    const FALLING: Diagonal = Diagonal { foot: Point::Right, head: Point::LinkRightEnd };
    match layout {
        Layout::Rising => &[RISING],
        Layout::Falling => &[FALLING],
        _ => &[RISING, FALLING],
    }
}

/// The line of a brace between its work points.
#[derive(Clone, Copy)]
pub struct BraceLine<'s> {
    pub length: Value<'s>,
    /// The angle to the horizontal.
    pub theta: Value<'s>,
}

/// The length and slope of a panel's brace.
pub fn geometry<'s>(sheet: &'s Sheet, panel: &Bay<'_>, link_length: Option<Value<'s>>) -> BraceLine<'s> {
    let mut width = sheet.input("W_p", "Width of panel", panel.width);
    let height = sheet.input("H_p", "Height of panel", panel.height);
    if let Some(e) = link_length {
        width = sheet.provided(e.below(width), width - e, "the link is as long as its bay");
    }
    let run = if panel.layout.has_apex() { width / 2.0 } else { width };
    let rise = if panel.layout == Layout::K { height / 2.0 } else { height };
    let length = sqrt(run.squared() + rise.squared());
    BraceLine {
        length: sheet.property("L_wp", "Length between work points", length, IN, GEOMETRY),
        theta: sheet.property("theta", "Angle to the horizontal", atan(rise / run), RAD, GEOMETRY),
    }
}

/// The lateral stiffness of one brace, whose modulus is `e` and whose gross area is `a_g`.
pub fn stiffness<'s>(sheet: &'s Sheet, e: Value<'s>, a_g: Value<'s>, line: BraceLine<'s>) -> Value<'s> {
    let stiffness = e * a_g * cos(line.theta).squared() / line.length;
    sheet.property("k", "Lateral stiffness of one brace", stiffness, KIP_PER_IN, STATICS)
}

/// One diagonal of a tier, as a lateral spring.
#[derive(Clone, Copy)]
pub struct DiagonalSpring<'s> {
    pub diagonal: Diagonal,
    pub stiffness: Value<'s>,
}

/// The lateral stiffness of a tier, whose diagonals act in parallel. Tiers are numbered from 1.
pub fn tier_stiffness<'s>(sheet: &'s Sheet, number: usize, springs: &[DiagonalSpring<'s>]) -> Value<'s> {
    let total = sum(sheet, springs.iter().map(|spring| spring.stiffness));
    let label = format!("Lateral stiffness of tier {number}");
    sheet.scoped(&format!("T{number}"), || sheet.property("k", label, total, KIP_PER_IN, STATICS))
}

/// A brace that shares the shear of its tier with the other braces, by their lateral stiffness.
#[derive(Clone, Copy)]
pub struct SharingBrace<'s> {
    pub stiffness: Value<'s>,
    pub tier_stiffness: Value<'s>,
    /// The angle to the horizontal.
    pub theta: Value<'s>,
}

/// The axial force in one brace of a `panel`, under the `shear` in its tier.
pub fn elastic_force<'s>(sheet: &'s Sheet, panel: &str, shear: Value<'s>, brace: SharingBrace<'s>) -> Value<'s> {
    let force = shear * brace.stiffness / (brace.tier_stiffness * cos(brace.theta));
    sheet.step(P_D, format!("Axial force in one brace of {panel}"), force, KIP, STATICS)
}
