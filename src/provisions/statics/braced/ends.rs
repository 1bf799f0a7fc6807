//! The forces that the ends of the braces put on the levels of a bent.
//!
//! A brace carries only axial force, so its two ends exert equal and opposite forces:
//!
//! | Brace | Its head, on the level above | Its foot, on the level below |
//! |---|---|---|
//! | in tension | pulls down, and against the sway | pulls up, and with the sway |
//! | in compression | pushes up, and against the sway | pushes down, and with the sway |

use super::{Bracing, Case, Frame};
use crate::calc::unit::KIP;
use crate::calc::{Sheet, Value, cos, method, sin};
use crate::provisions::statics::diagonals::{Diagonal, Point};
use crate::provisions::statics::frame::Components;
use crate::provisions::statics::overstrength::{BraceForce, Overstrength};
use crate::provisions::statics::resultant::{Horizontal, Vertical};

/// The names of the two steps that resolve a force, and the words for that force.
#[derive(Clone, Copy)]
pub struct ComponentNames {
    pub horizontal: &'static str,
    pub vertical: &'static str,
    pub force: &'static str,
}

/// Resolves the axial force of a brace that lies at `theta` to the horizontal.
pub fn components<'s>(
    sheet: &'s Sheet,
    names: ComponentNames,
    force: Value<'s>,
    theta: Value<'s>,
) -> Components<Value<'s>> {
    let (what, cite) = (names.force, method("Statics"));
    Components {
        horizontal: sheet.property(names.horizontal, format!("{what}, horizontal"), force * cos(theta), KIP, cite),
        vertical: sheet.property(names.vertical, format!("{what}, vertical"), force * sin(theta), KIP, cite),
    }
}

/// Resolves each force that a ductile brace can deliver.
pub fn resolve<'s>(
    sheet: &'s Sheet,
    forces: Overstrength<Value<'s>>,
    theta: Value<'s>,
) -> Overstrength<Components<Value<'s>>> {
    forces.map(|which, force| components(sheet, names_of(which), *force, theta))
}

fn names_of(force: BraceForce) -> ComponentNames {
    use BraceForce::{Compression, LesserCompression, LesserTension, PostBuckling, Tension};
    match force {
        Tension => ComponentNames { horizontal: "H_t", vertical: "V_t", force: "Brace tension" },
        Compression => ComponentNames { horizontal: "H_c", vertical: "V_c", force: "Brace compression" },
        PostBuckling => ComponentNames { horizontal: "H_pb", vertical: "V_pb", force: "Post-buckling force" },
        LesserCompression => ComponentNames { horizontal: "H_2", vertical: "V_2", force: "Lesser compression" },
        LesserTension => ComponentNames { horizontal: "H_3", vertical: "V_3", force: "Lesser tension" },
    }
}

/// The force that one end of one brace puts on a level.
#[derive(Clone, Copy)]
pub(super) struct BraceEnd<'s> {
    pub bay: usize,
    /// Where in that bay the brace meets the level.
    pub point: Point,
    /// The magnitudes of the two components.
    pub force: Components<Value<'s>>,
    pub horizontal_sense: Horizontal,
    pub vertical_sense: Vertical,
    /// The bracing of the brace's panel.
    pub bracing: Bracing<'s>,
}

impl BraceEnd<'_> {
    pub fn is_at(&self, bay: usize, point: Point) -> bool {
        self.bay == bay && self.point == point
    }

    pub fn is_on_line(&self, line: usize) -> bool {
        line_at(self.bay, self.point) == Some(line)
    }
}

/// The column line through a point of a bay. A point between the columns has none.
pub(super) fn line_at(bay: usize, point: Point) -> Option<usize> {
    match point {
        Point::Left => Some(bay),
        Point::Right => Some(bay + 1),
        Point::LinkLeftEnd | Point::Middle | Point::LinkRightEnd => None,
    }
}

impl Case {
    /// Sway to the right stretches a brace that rises to the right. Sway to the left stretches one that falls.
    pub(super) fn stretches(self, diagonal: Diagonal) -> bool {
        match self.sway {
            Horizontal::Right => diagonal.rises(),
            Horizontal::Left => !diagonal.rises(),
        }
    }

    /// The force in one brace of a panel: the analysis's tension if the brace is stretched, or else its compression.
    fn force_in<'s>(self, bracing: Bracing<'s>, diagonal: Diagonal) -> Components<Value<'s>> {
        let forces = bracing.forces.pair(self.analysis);
        if self.stretches(diagonal) { forces.tension } else { forces.compression }
    }
}

impl<'s> Frame<'s> {
    /// The bracing of the panel under a beam. There is none under the base, or in an open panel.
    pub(super) fn bracing_below(&self, level: usize, bay: usize) -> Option<Bracing<'s>> {
        if level == 0 { None } else { self.panels[level - 1][bay] }
    }

    /// The bracing of the panel over a beam. There is none over the cap, or in an open panel.
    fn bracing_above(&self, level: usize, bay: usize) -> Option<Bracing<'s>> {
        if level == self.top_level() { None } else { self.panels[level][bay] }
    }

    /// The heads of the braces in the tier below a level.
    pub(super) fn ends_from_below(&self, level: usize, case: Case) -> Vec<BraceEnd<'s>> {
        let mut ends = Vec::new();
        for bay in 0..self.bays() {
            let Some(bracing) = self.bracing_below(level, bay) else { continue };
            for &diagonal in bracing.diagonals {
                ends.push(BraceEnd {
                    bay,
                    point: diagonal.head,
                    force: case.force_in(bracing, diagonal),
                    horizontal_sense: case.sway.opposite(),
                    vertical_sense: if case.stretches(diagonal) { Vertical::Down } else { Vertical::Up },
                    bracing,
                });
            }
        }
        ends
    }

    /// The feet of the braces in the tier above a level.
    pub(super) fn ends_from_above(&self, level: usize, case: Case) -> Vec<BraceEnd<'s>> {
        let mut ends = Vec::new();
        for bay in 0..self.bays() {
            let Some(bracing) = self.bracing_above(level, bay) else { continue };
            for &diagonal in bracing.diagonals {
                ends.push(BraceEnd {
                    bay,
                    point: diagonal.foot,
                    force: case.force_in(bracing, diagonal),
                    horizontal_sense: case.sway,
                    vertical_sense: if case.stretches(diagonal) { Vertical::Up } else { Vertical::Down },
                    bracing,
                });
            }
        }
        ends
    }

    /// The ends of all the braces that meet a level.
    pub(super) fn ends_at(&self, level: usize, case: Case) -> Vec<BraceEnd<'s>> {
        let mut ends = self.ends_from_below(level, case);
        ends.extend(self.ends_from_above(level, case));
        ends
    }
}
