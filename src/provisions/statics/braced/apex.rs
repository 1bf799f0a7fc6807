//! The unbalanced force where the braces of a V or an inverted V meet a beam at midspan.
//!
//! **Free body.** The apex, where the braces meet. **Equilibrium.** Vertical: one brace pulls and the other pushes, and
//! the beam takes the difference. **Sign.** The force on the beam is positive downward.
//!
//! The two braces of a V are alike, so the direction of sway makes no difference. Sway to the right is used.

use super::ends::BraceEnd;
use super::{Analyses, Case, Frame};
use crate::calc::unit::KIP;
use crate::calc::{Sheet, Value};
use crate::provisions::readings;
use crate::provisions::statics::diagonals::Point;
use crate::provisions::statics::frame::{Unbalanced, bay_name};
use crate::provisions::statics::overstrength::Analysis;
use crate::provisions::statics::resultant::{Horizontal, Resultant, Vertical};

/// The unbalanced force on one beam in one analysis.
#[derive(Clone, Copy)]
pub(super) struct ApexForce<'s> {
    pub analysis: Analysis,
    pub downward: Value<'s>,
}

/// The net downward force of those brace ends that are at the middle of a bay, if any are.
fn net_downward<'s>(ends: &[BraceEnd<'s>], bay: usize) -> Option<Value<'s>> {
    let mut on_beam = Resultant::positive(Vertical::Down);
    for end in ends {
        if end.is_at(bay, Point::Middle) {
            on_beam.apply(end.force.vertical, end.vertical_sense);
        }
    }
    on_beam.total()
}

/// The unbalanced forces on every beam, by level and then by bay.
pub(super) fn at_every_beam<'s>(sheet: &'s Sheet, frame: &Frame<'s>) -> Vec<Vec<Vec<ApexForce<'s>>>> {
    let mut levels = Vec::new();
    for level in 0..=frame.top_level() {
        let mut beams = Vec::new();
        for bay in 0..frame.bays() {
            beams.push(at_one_beam(sheet, frame, level, bay));
        }
        levels.push(beams);
    }
    levels
}

/// The unbalanced force on one beam in each analysis, from the braces below and above it together.
fn at_one_beam<'s>(sheet: &'s Sheet, frame: &Frame<'s>, level: usize, bay: usize) -> Vec<ApexForce<'s>> {
    let place = bay_name(level, bay);
    let mut forces = Vec::new();
    for &analysis in frame.analyses() {
        let case = Case { analysis, sway: Horizontal::Right };
        let Some(q) = net_downward(&frame.ends_at(level, case), bay) else { continue };
        let article = match analysis {
            Analysis::AllAtOverstrength => frame.articles.demand,
            Analysis::LesserCompression | Analysis::LesserTension => frame.articles.apex,
        };
        let label = format!("Unbalanced force at {place}, analysis {}", analysis.number());
        let subscript = format!("{place}_{}", analysis.number());
        let downward = sheet.scoped(&subscript, || sheet.step("Q", label, q, KIP, article));
        forces.push(ApexForce { analysis, downward });
    }
    forces
}

impl<'s> Analyses<'s> {
    /// Whether braces meet a beam at midspan.
    pub(super) fn has_apex(&self, level: usize, bay: usize) -> bool {
        !self.apex_forces[level][bay].is_empty()
    }

    /// The greatest unbalanced force each way that a beam must carry, if braces meet it at midspan.
    pub(super) fn unbalanced(&self, level: usize, bay: usize) -> Option<Unbalanced<Value<'s>>> {
        if !self.has_apex(level, bay) {
            return None;
        }
        let mut forces = Vec::new();
        for force in &self.apex_forces[level][bay] {
            if self.frame.unbalanced.contains(&force.analysis) {
                forces.push(force.downward);
            }
        }
        forces.extend(self.each_tier_alone(level, bay));

        let (sheet, article) = (self.sheet, self.frame.articles.demand);
        Some(Unbalanced {
            down: sheet.step("Q_down", "Greatest force down at midspan", self.greatest(&forces), KIP, article),
            up: sheet.step("Q_up", "Greatest force up at midspan", self.greatest_reversed(&forces), KIP, article),
        })
    }

    /// Where a V stands on an inverted V, their unbalanced forces oppose each other. The two tiers need not buckle
    /// together, so the beam must also carry the force of each tier without the relief of the other.
    ///
    /// The columns differ: `columns.rs` gives them only the net force, with both tiers in the same analysis. Taking the
    /// lower tier as buckled and the upper at its full overstrength would give a greater column force. But if the tiers
    /// are alike, the upper would then carry more shear than the lower can resist. Under one shear, the column's force
    /// is the same whether the lower tier has buckled or both have. `readings::TWO_TIER_X` records the choice.
    fn each_tier_alone(&self, level: usize, bay: usize) -> Vec<Value<'s>> {
        let (sheet, frame) = (self.sheet, &self.frame);
        let has_restrained_braces = frame.analyses().contains(&Analysis::LesserTension);
        let mut forces = Vec::new();
        for &analysis in frame.analyses() {
            // Braces that buckle are always further out of balance in analysis 2 than in analysis 1.
            let cannot_govern = analysis == Analysis::AllAtOverstrength && !has_restrained_braces;
            if cannot_govern || !frame.unbalanced.contains(&analysis) {
                continue;
            }
            let case = Case { analysis, sway: Horizontal::Right };
            let Some(below) = net_downward(&frame.ends_from_below(level, case), bay) else { continue };
            let Some(above) = net_downward(&frame.ends_from_above(level, case), bay) else { continue };
            sheet.rely_on(readings::TWO_TIER_X);
            let (name_below, name_above) = match analysis {
                Analysis::AllAtOverstrength => ("Q_b1", "Q_a1"),
                Analysis::LesserCompression => ("Q_b", "Q_a"),
                Analysis::LesserTension => ("Q_b3", "Q_a3"),
            };
            let article = frame.articles.apex;
            forces.push(sheet.step(name_below, "Unbalanced force of the braces below alone", below, KIP, article));
            forces.push(sheet.step(name_above, "Unbalanced force of the braces above alone", above, KIP, article));
        }
        forces
    }
}
