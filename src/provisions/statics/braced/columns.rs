//! The axial forces in one line of columns, and the forces at its base.
//!
//! **Free body.** The joint at the top of a column. **Equilibrium.** Vertical, joint by joint from the cap down.
//! **Sign.** The net downward force on a joint is the compression in the column under it. Tension is negative.

use super::ends::line_at;
use super::{Analyses, Case, LoadedCase};
use crate::calc::unit::KIP;
use crate::calc::{StepName, Value};
use crate::provisions::statics::diagonals::Point;
use crate::provisions::statics::frame::{Axial, bays_beside, column_name, line_name};
use crate::provisions::statics::resultant::{Horizontal, Resultant, Vertical};

/// A column's axial force in one case. The subscripts are the `column_name` and the case's name.
pub const P: StepName = StepName::new("P");
/// A column's greatest compression. The subscript is the `column_name`.
pub const P_C: StepName = StepName::new("P_c");

/// The greatest forces in one line of columns.
pub struct ColumnLine<'s> {
    /// The forces in the column of each tier, from the base.
    pub tiers: Vec<Axial<Value<'s>>>,
    /// The forces on the anchorage, if the line has one.
    pub base: Option<BaseForces<'s>>,
}

/// The greatest forces that the braces put on the anchorage of a column.
#[derive(Clone, Copy)]
pub struct BaseForces<'s> {
    pub uplift: Value<'s>,
    pub shear: Value<'s>,
}

/// One case on its way down a line of columns.
struct Descent<'s> {
    loaded: LoadedCase<'s>,
    /// The compression in the column above the next joint. There is none until some force has reached the line.
    compression: Option<Value<'s>>,
}

impl<'s> Analyses<'s> {
    /// The forces in one line of columns and, if the line `is_anchored`, at its base.
    pub fn column_line(&self, line: usize, is_anchored: bool) -> ColumnLine<'s> {
        let sheet = self.sheet;
        let mut descents: Vec<Descent<'s>> =
            self.cases.iter().map(|&loaded| Descent { loaded, compression: None }).collect();

        let mut tiers = Vec::new();
        for tier in (0..self.frame.top_level()).rev() {
            let place = column_name(tier, line);
            sheet.heading(format!("Column {place}, compression positive"));
            tiers.push(sheet.scoped(&place, || self.pass_joint(tier + 1, line, &mut descents)));
        }
        // The tiers were worked from the top, and are listed from the base.
        tiers.reverse();

        let mut base = None;
        if is_anchored {
            sheet.heading(format!("Base of line {}, compression positive", line_name(line)));
            base = Some(sheet.scoped(&format!("{}0", line_name(line)), || BaseForces {
                uplift: self.pass_joint(0, line, &mut descents).tension,
                shear: self.base_shear(line),
            }));
        }
        ColumnLine { tiers, base }
    }

    /// Takes every case down past one joint, and gives the greatest compression and tension under the joint.
    fn pass_joint(&self, level: usize, line: usize, descents: &mut [Descent<'s>]) -> Axial<Value<'s>> {
        let (sheet, article) = (self.sheet, self.frame.articles.demand);
        let mut forces = Vec::new();
        for descent in descents {
            let Some(p) = self.downward_on_joint(level, line, descent) else { continue };
            let case = descent.loaded.case.name();
            let p = sheet.scoped(&case, || sheet.step(P, format!("Axial force, case {case}"), p, KIP, article));
            descent.compression = Some(p);
            forces.push(p);
        }
        self.envelope(Axial { compression: P_C.symbol(), tension: "P_t" }, &forces)
    }

    /// The net downward force on one joint in one case, unless no force acts on the joint.
    fn downward_on_joint(&self, level: usize, line: usize, descent: &Descent<'s>) -> Option<Value<'s>> {
        let LoadedCase { case, top_shear } = descent.loaded;
        let mut on_joint = Resultant::positive(Vertical::Down);

        // The column above the joint.
        if let Some(compression) = descent.compression {
            on_joint.apply(compression, Vertical::Down);
        }

        // The braces that end at the joint.
        for end in self.frame.ends_at(level, case) {
            if end.is_on_line(line) {
                on_joint.apply(end.force.vertical, end.vertical_sense);
            }
        }

        // The end shears of beams that have links.
        for bay in bays_beside(line, self.frame.bays()) {
            self.apply_link_shears(&mut on_joint, level, line, bay, case);
        }

        // At the cap, the overturning of a load that acts a height h above it. The cap is rigid and the columns are
        // alike, so a line at x takes h (x − x_o) / Σ(x − x_o)² per unit of load to the right. x_o is the mean of the
        // lines' positions. For one bay that is h / width: down on the right line, and up on the left.
        if level == self.frame.top_level() && !self.overturning.is_empty() {
            let sense = if case.sway == Horizontal::Right { Vertical::Down } else { Vertical::Up };
            on_joint.apply(self.overturning[line] * top_shear, sense);
        }

        // The reaction of each beam that has an unbalanced force at midspan: half of that force. In a two-tier X this
        // is the net force of both tiers in one analysis, not the force of one tier alone: `apex.rs` says why.
        for bay in bays_beside(line, self.frame.bays()) {
            for apex in &self.apex_forces[level][bay] {
                if apex.analysis == case.analysis {
                    on_joint.apply(apex.downward / 2.0, Vertical::Down);
                }
            }
        }
        on_joint.total()
    }

    /// Puts on a joint the end shear of the beam in a bay beside it, if that beam has a link.
    ///
    /// A brace in tension pulls the beam down, so the beam bears down on the column. One in compression lifts the beam.
    ///
    /// `eccentric.rs` finds both shears. `link.shear` is the link's overstrength shear, V_o, which gives the moment
    /// M_e = V_o e / 2 at each end of a link of length e. `link.beam_shear` is the shear in the beam outside the link:
    /// M_e / a, where a runs from the link to the pin at the column. So a is (width − e) / 2 for a link at midspan, and
    /// width − e for a link at a column. If the brace takes a share of M_e, only the beam's share is counted.
    fn apply_link_shears(
        &self,
        on_joint: &mut Resultant<'s, Vertical>,
        level: usize,
        line: usize,
        bay: usize,
        case: Case,
    ) {
        let Some(bracing) = self.frame.bracing_below(level, bay) else { return };
        let Some(link) = bracing.link else { return };
        for &diagonal in bracing.diagonals {
            let sense = if case.stretches(diagonal) { Vertical::Down } else { Vertical::Up };
            if line_at(bay, diagonal.foot) == Some(line) {
                // The column at the brace's foot holds up the beam outside the link.
                on_joint.apply(link.beam_shear, sense);
            } else if bracing.diagonals.len() == 1 {
                // In a bay with one brace, the link itself ends at the other column.
                on_joint.apply(link.shear, sense);
            }
        }
    }

    /// Horizontal equilibrium of the base of a line. The anchorage takes the braces that end there, and the braces of a
    /// V in a bay beside it, since the beam under a V may pass all of their load to either end.
    ///
    /// Where a link ends at a column, that column's shear, M_e / height, is counted here with the brace. The column's own
    /// sheet also adds that shear to the column's anchors.
    fn base_shear(&self, line: usize) -> Value<'s> {
        let mut shears = Vec::new();
        for loaded in &self.cases {
            let mut braces = Vec::new();
            for end in self.frame.ends_at(0, loaded.case) {
                let is_v_beside = end.point == Point::Middle && bays_beside(line, self.frame.bays()).contains(&end.bay);
                if end.is_on_line(line) || is_v_beside {
                    braces.push(end.force.horizontal);
                }
            }
            // The feet of all the braces push the same way, with the sway.
            if let Some(shear) = braces.into_iter().reduce(|sum, force| sum + force) {
                shears.push(shear);
            }
        }
        self.sheet.step("V", "Greatest shear from the braces", self.greatest(&shears), KIP, self.frame.articles.demand)
    }
}
