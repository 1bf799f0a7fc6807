//! The forces in one beam: its axial force, and the forces of the braces at its ends.
//!
//! **Free body.** The part of a level on one side of a cut through the beam. **Equilibrium.** Horizontal.
//! **Sign.** A net force toward the cut compresses the beam, and is positive. Tension is negative.
//!
//! The axial force changes wherever a brace meets the beam, so the beam is cut once between each two such points.
//!
//! **Points.** From left to right, the points of a bay are `Left` (a column), `LinkLeftEnd`, `Middle`, `LinkRightEnd`
//! and `Right` (the next column). Points compare in that order, so `a <= b` means that a is at b or to the left of b.

use super::{Analyses, Bracing, Case, LoadedCase};
use crate::calc::unit::KIP;
use crate::calc::{Value, abs, max};
use crate::provisions::readings;
use crate::provisions::statics::diagonals::Point;
use crate::provisions::statics::frame::{Axial, Components, Unbalanced, bay_name};
use crate::provisions::statics::overstrength::Analysis;
use crate::provisions::statics::resultant::{Horizontal, Resultant};

/// The greatest forces on one beam.
pub struct BeamForces<T> {
    /// The axial force outside any link.
    pub axial: Axial<T>,
    /// The unbalanced force at midspan, if braces meet there.
    pub apex: Option<Unbalanced<T>>,
    /// The forces of the braces at the worse end of the beam, if any brace meets an end.
    pub joint: Option<Components<T>>,
    /// The axial force of either sense in the beam's link, if it has one.
    pub link: Option<T>,
}

/// A length of a beam over which the axial force is constant.
#[derive(Clone, Copy)]
struct Segment {
    /// The segment's left end. The cut is just to the right of this point.
    start: Point,
    part: Part,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Part {
    /// The whole beam, or all of it that is outside a link at a column.
    Beam,
    LeftHalf,
    RightHalf,
    LeftOfLink,
    RightOfLink,
    Link,
}

impl Part {
    /// What a label adds to name the part.
    fn words(self) -> &'static str {
        match self {
            Self::Beam => "",
            Self::LeftHalf => ", left half",
            Self::RightHalf => ", right half",
            Self::LeftOfLink => ", left part",
            Self::RightOfLink => ", right part",
            Self::Link => ", link",
        }
    }
}

/// The compression at a cut, for one place at which the lateral load may enter the level.
struct ForceAtCut<'s> {
    compression: Value<'s>,
    /// What a label adds to name that place.
    load_entry: &'static str,
}

impl<'s> Analyses<'s> {
    /// The forces on the beam of one bay. At level 0 that is a beam under a V, whose ends the foundations hold.
    pub fn beam(&self, level: usize, bay: usize) -> BeamForces<Value<'s>> {
        let place = bay_name(level, bay);
        self.sheet.heading(format!("Beam {place}, compression positive"));
        self.sheet.scoped(&place, || self.beam_forces(level, bay))
    }

    fn beam_forces(&self, level: usize, bay: usize) -> BeamForces<Value<'s>> {
        let (sheet, article) = (self.sheet, self.frame.articles.demand);
        let segments = self.segments(level, bay);
        let (mut in_beam, mut in_link) = (Vec::new(), Vec::new());
        for &loaded in &self.cases {
            let case = loaded.case.name();
            let mut earlier_cuts = 0;
            for segment in &segments {
                for force in self.cut(level, bay, segment.start, loaded) {
                    // Print the force as a step, such as N_1Ra, "Axial force, case 1R, left half, load at right".
                    let label = format!("Axial force, case {case}{}{}", segment.part.words(), force.load_entry);
                    let subscript = cut_subscript(&case, earlier_cuts);
                    let n = sheet.scoped(&subscript, || sheet.step("N", label, force.compression, KIP, article));
                    earlier_cuts += 1;
                    if segment.part == Part::Link {
                        in_link.push(abs(n));
                    } else {
                        in_beam.push(n);
                    }
                }
            }
        }

        let axial = self.envelope(Axial { compression: "N_c", tension: "N_t" }, &in_beam);
        let apex = self.unbalanced(level, bay);
        let joint = self.braces_at_worse_end(level, bay);
        let mut link = None;
        if segments.iter().any(|segment| segment.part == Part::Link) {
            link = Some(sheet.step("N_l", "Greatest axial force in the link", self.greatest(&in_link), KIP, article));
        }
        BeamForces { axial, apex, joint, link }
    }

    /// The segments of a beam, from left to right.
    fn segments(&self, level: usize, bay: usize) -> Vec<Segment> {
        if let Some(bracing) = self.frame.bracing_below(level, bay)
            && bracing.link.is_some()
        {
            segments_with_link(bracing)
        } else if self.has_apex(level, bay) {
            vec![
                Segment { start: Point::Left, part: Part::LeftHalf },
                Segment { start: Point::Middle, part: Part::RightHalf },
            ]
        } else {
            vec![Segment { start: Point::Left, part: Part::Beam }]
        }
    }

    /// The compression just to the right of a point of a beam, for each place at which the lateral load may enter.
    fn cut(&self, level: usize, bay: usize, point: Point, loaded: LoadedCase<'s>) -> Vec<ForceAtCut<'s>> {
        // The two free bodies. On each, a force toward the cut is positive.
        let mut left_body = Resultant::positive(Horizontal::Right);
        let mut right_body = Resultant::positive(Horizontal::Left);
        for end in self.frame.ends_at(level, loaded.case) {
            // At the base, the foundations take every brace but those that meet this beam at midspan.
            if level == 0 && !end.is_at(bay, Point::Middle) {
                continue;
            }
            let is_left_of_cut = end.bay < bay || (end.bay == bay && end.point <= point);
            if is_left_of_cut {
                left_body.apply(end.force.horizontal, end.horizontal_sense);
            } else {
                right_body.apply(end.force.horizontal, end.horizontal_sense);
            }
        }

        let mut forces = Vec::new();
        if self.frame.load_at_columns && level == self.frame.top_level() {
            // The place of the load is known: the left body has the share of the columns that stand in it.
            left_body.apply(self.load_left_of(bay, loaded.top_shear), loaded.case.sway);
            if let Some(compression) = left_body.total() {
                forces.push(ForceAtCut { compression, load_entry: "" });
            }
            return forces;
        }

        // The place of the load is not known. If all of it enters one body, only the braces act on the other.
        self.sheet.rely_on(readings::LOAD_ENTRY);
        if let Some(compression) = left_body.total() {
            forces.push(ForceAtCut { compression, load_entry: ", load at right" });
        }
        if let Some(compression) = right_body.total() {
            forces.push(ForceAtCut { compression, load_entry: ", load at left" });
        }
        forces
    }

    /// The part of the lateral load that enters to the left of a bay, when the columns share the load equally.
    fn load_left_of(&self, bay: usize, load: Value<'s>) -> Value<'s> {
        let columns = (self.frame.bays() + 1) as f64;
        let columns_to_left = (bay + 1) as f64;
        if bay == 0 { load / columns } else { columns_to_left * load / columns }
    }

    /// The forces of the braces on a beam-to-column connection. Each component is that of the end where it is greater.
    fn braces_at_worse_end(&self, level: usize, bay: usize) -> Option<Components<Value<'s>>> {
        if level == 0 {
            return None;
        }
        let worse = match (self.braces_at_end(level, bay, Point::Left), self.braces_at_end(level, bay, Point::Right)) {
            (Some(left), Some(right)) => Components {
                horizontal: greater_end(left.horizontal, right.horizontal),
                vertical: greater_end(left.vertical, right.vertical),
            },
            (Some(only), None) | (None, Some(only)) => only,
            (None, None) => return None,
        };
        let (sheet, article) = (self.sheet, self.frame.articles.joint_demand);
        Some(Components {
            horizontal: sheet.step("H_j", "Horizontal force of the braces at an end", worse.horizontal, KIP, article),
            vertical: sheet.step("V_j", "Vertical force of the braces at an end", worse.vertical, KIP, article),
        })
    }

    /// The sum over the braces at one end of a beam, each at its greatest force and none relieving another.
    fn braces_at_end(&self, level: usize, bay: usize, point: Point) -> Option<Components<Value<'s>>> {
        // Only the places of the braces are needed, and those are the same in every case.
        let any_case = Case { analysis: Analysis::AllAtOverstrength, sway: Horizontal::Right };
        let mut total: Option<Components<Value<'s>>> = None;
        for end in self.frame.ends_at(level, any_case) {
            if end.is_at(bay, point) {
                let Axial { tension, compression } = end.bracing.forces.pair(Analysis::AllAtOverstrength);
                let brace = Components {
                    horizontal: greater_sense(Axial {
                        tension: tension.horizontal,
                        compression: compression.horizontal,
                    }),
                    vertical: greater_sense(Axial { tension: tension.vertical, compression: compression.vertical }),
                };
                total = match total {
                    // The first brace at this end starts the sum, and any other adds to it.
                    None => Some(brace),
                    Some(earlier) => Some(Components {
                        horizontal: earlier.horizontal + brace.horizontal,
                        vertical: earlier.vertical + brace.vertical,
                    }),
                };
            }
        }
        total
    }
}

/// The segments of a beam that has a link, from left to right.
fn segments_with_link(bracing: Bracing<'_>) -> Vec<Segment> {
    if bracing.diagonals.len() == 2 {
        // Two braces: the link is at midspan.
        vec![
            Segment { start: Point::Left, part: Part::LeftOfLink },
            Segment { start: Point::LinkLeftEnd, part: Part::Link },
            Segment { start: Point::LinkRightEnd, part: Part::RightOfLink },
        ]
    } else if bracing.diagonals[0].rises() {
        // One brace, which rises to the right: the link is at the right column.
        vec![Segment { start: Point::Left, part: Part::Beam }, Segment { start: Point::LinkLeftEnd, part: Part::Link }]
    } else {
        // One brace, which falls to the right: the link is at the left column.
        vec![Segment { start: Point::Left, part: Part::Link }, Segment { start: Point::LinkRightEnd, part: Part::Beam }]
    }
}

// The rest of this file is about printing: how a step is named, and how short its formula can be.

/// The subscript of a step: its case, and a letter for its place among the cuts of that case. So 1Ra, 1Rb and so on.
fn cut_subscript(case: &str, earlier_cuts: u8) -> String {
    format!("{case}{}", char::from(b'a' + earlier_cuts))
}

/// max(tension, compression), printed as the tension alone unless the compression is known to be greater.
///
/// While the compression is unknown, the result is the tension. That is right for a brace that buckles, which is never
/// stronger in compression. It can be too low for a buckling-restrained brace: see docs/limits.md.
fn greater_sense(force: Axial<Value<'_>>) -> Value<'_> {
    let compression_governs = force.compression.above(force.tension).holds() == Some(true);
    if compression_governs { max(force.tension, force.compression) } else { force.tension }
}

/// max(left, right), printed as one value if the two are equal.
fn greater_end<'s>(left: Value<'s>, right: Value<'s>) -> Value<'s> {
    let are_equal = left.known().is_some() && left.known() == right.known();
    if are_equal { left } else { max(left, right) }
}
