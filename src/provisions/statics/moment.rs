//! The forces in a moment frame whose columns all hinge at their overstrength. The caller names the articles to cite.
//!
//! The columns' end moments and shears are known. They give the moment at each joint, the joints give the beams' end
//! moments and shears, and the beams' shears give the columns' axial forces. Places are named as in a braced bent. The
//! mechanism reverses, so each force acts either way.

use std::ops::Range;

use super::frame::{self, bay_name, bays_beside, column_name, tier_name};
use super::resultant::{Resultant, Vertical};
use crate::calc::unit::{IN, KIP, KIP_IN};
use crate::calc::{Cite, Sheet, StepName, Value, abs, max, sum};
use crate::provisions::readings;

/// The shear in a tier. The subscript is the `tier_name`.
pub const V: StepName = StepName::new("V");
/// The distance from a beam's axis to the hinge below. The subscript is the `column_name` below the joint.
pub const S_B: StepName = StepName::new("s_b");
/// The distance from a beam's axis to the hinge above. The subscript is also the `column_name` below the joint.
pub const S_A: StepName = StepName::new("s_a");
/// The axial force in a column. The subscript is the `column_name`.
pub const P: StepName = StepName::new("P");

#[derive(Clone, Copy)]
pub struct Column<'s> {
    /// The overstrength moment of a hinge, and the shear that acts with it.
    pub m_oc: Value<'s>,
    pub v_o: Value<'s>,
    pub clear_height: Value<'s>,
    /// The length of any cover plates, which move the upper hinge down.
    pub cover: Option<Value<'s>>,
}

#[derive(Clone, Copy)]
pub struct Beam<'s> {
    pub depth: Value<'s>,
    pub inertia: Value<'s>,
}

/// Members are listed by tier from the base, and then from the left. A tier's beams are at its top.
pub struct Frame<'s> {
    /// The article that calls for the forces in the members.
    pub article: Cite,
    /// The article that calls for the moments at the joints.
    pub joint_article: Cite,
    pub columns: Vec<Vec<Column<'s>>>,
    pub beams: Vec<Vec<Beam<'s>>>,
    /// The width of each bay.
    pub widths: Vec<Value<'s>>,
    /// The height of each tier.
    pub heights: Vec<Value<'s>>,
    /// How far above the cap the lateral load acts.
    pub load_height: Value<'s>,
    /// The tops of the columns share the lateral load equally. Otherwise the load may enter the cap anywhere.
    pub load_at_columns: bool,
}

#[derive(Clone, Copy)]
pub struct BeamForces<'s> {
    /// The greater of the two end moments.
    pub moment: Value<'s>,
    pub shear: Value<'s>,
    pub axial: Value<'s>,
    /// The sum of the columns' moments at the worse of the beam's two joints.
    pub joint: Value<'s>,
}

/// Which of the two columns at a joint.
#[derive(Clone, Copy)]
enum Side {
    Below,
    Above,
}

impl<'s> Frame<'s> {
    pub fn tiers(&self) -> usize {
        self.heights.len()
    }

    pub fn bays(&self) -> usize {
        self.widths.len()
    }

    fn is_top(&self, tier: usize) -> bool {
        tier + 1 == self.tiers()
    }

    /// Half the depth of the deeper beam at the top of a column.
    fn half_depth(&self, tier: usize, line: usize) -> Value<'s> {
        let beams = &self.beams[tier][bays_beside(line, self.bays())];
        let (left, right) = (beams[0].depth, beams[beams.len() - 1].depth);
        if left.is(right) { left / 2.0 } else { max(left, right) / 2.0 }
    }

    /// The height of a column between the faces of its beams, or from the base to the face of its beam.
    pub fn height_between_beams(&self, tier: usize, line: usize) -> Value<'s> {
        let to_upper_face = self.heights[tier] - self.half_depth(tier, line);
        if tier == 0 { to_upper_face } else { to_upper_face - self.half_depth(tier - 1, line) }
    }

    /// The sum of the shears in some of a tier's columns.
    fn column_shears(&self, sheet: &'s Sheet, tier: usize, lines: Range<usize>) -> Value<'s> {
        sum(sheet, self.columns[tier][lines].iter().map(|column| column.v_o))
    }

    /// The shear in each tier, from the base.
    pub fn tier_shears(&self, sheet: &'s Sheet) -> Vec<Value<'s>> {
        sheet.rely_on(readings::SWAY_MECHANISM);
        let mut shears = Vec::new();
        for tier in 0..self.tiers() {
            let shear = self.column_shears(sheet, tier, 0..self.bays() + 1);
            let label = format!("Shear in tier {}", tier + 1);
            shears.push(sheet.scoped(&tier_name(tier), || sheet.step(V, label, shear, KIP, self.article)));
        }
        shears
    }

    /// The sum of the columns' moments at the center of each joint, by tier and then by line.
    pub fn joint_moments(&self, sheet: &'s Sheet) -> Vec<Vec<Value<'s>>> {
        let mut tiers = Vec::new();
        for tier in 0..self.tiers() {
            let mut joints = Vec::new();
            for line in 0..=self.bays() {
                joints.push(sheet.scoped(&column_name(tier, line), || self.joint_moment(sheet, tier, line)));
            }
            tiers.push(joints);
        }
        tiers
    }

    fn joint_moment(&self, sheet: &'s Sheet, tier: usize, line: usize) -> Value<'s> {
        let mut moment = self.moment_at_beam_axis(sheet, tier, line, Side::Below);
        if !self.is_top(tier) {
            moment = moment + self.moment_at_beam_axis(sheet, tier, line, Side::Above);
        }
        let label = format!("Column moments at the top of {}", column_name(tier, line));
        sheet.step("M_j", label, moment, KIP_IN, self.joint_article)
    }

    /// A column's hinge moment, plus the moment of its shear over the distance from the hinge to the beam's axis.
    fn moment_at_beam_axis(&self, sheet: &'s Sheet, tier: usize, line: usize, side: Side) -> Value<'s> {
        let (column_tier, arm_name, moment_name, side) = match side {
            Side::Below => (tier, S_B, "M_vb", "below"),
            Side::Above => (tier + 1, S_A, "M_va", "above"),
        };
        let column = self.columns[column_tier][line];
        let hinge_to_face = max(self.height_between_beams(column_tier, line) - column.clear_height, 0.0);
        let arm = self.half_depth(tier, line) + hinge_to_face;
        let label = format!("Distance from the hinge {side} to the beam's axis");
        let arm = sheet.step(arm_name, label, arm, IN, self.joint_article);
        let label = format!("Moment of the shear in the column {side}");
        column.m_oc + sheet.step(moment_name, label, column.v_o * arm, KIP_IN, self.joint_article)
    }

    /// The forces in each beam, by tier and then by bay, from the moments at the `joints`.
    pub fn beam_forces(
        &self,
        sheet: &'s Sheet,
        joints: &[Vec<Value<'s>>],
        top_shear: Value<'s>,
    ) -> Vec<Vec<BeamForces<'s>>> {
        let mut tiers = Vec::new();
        for (tier, joints) in joints.iter().enumerate() {
            let mut beams = Vec::new();
            for bay in 0..self.bays() {
                let place = bay_name(tier + 1, bay);
                sheet.heading(format!("Beam {place}"));
                beams.push(sheet.scoped(&place, || self.beam(sheet, tier, bay, joints, top_shear)));
            }
            tiers.push(beams);
        }
        tiers
    }

    fn beam(
        &self,
        sheet: &'s Sheet,
        tier: usize,
        bay: usize,
        joints: &[Value<'s>],
        top_shear: Value<'s>,
    ) -> BeamForces<'s> {
        let article = self.article;
        let left = self.share_of_joint(sheet, tier, bay, bay, joints);
        let left = sheet.step("M_L", "Moment at the left end", left, KIP_IN, article);
        let right = self.share_of_joint(sheet, tier, bay, bay + 1, joints);
        let right = sheet.step("M_R", "Moment at the right end", right, KIP_IN, article);
        let axial = self.beam_axial(sheet, tier, bay, top_shear);
        BeamForces {
            moment: sheet.step("M", "Greater end moment", max(left, right), KIP_IN, article),
            shear: sheet.step("V", "Shear in the beam", (left + right) / self.widths[bay], KIP, article),
            axial: sheet.step("N", "Axial force in the beam", axial, KIP, article),
            joint: sheet.property("M_j", "Greater joint moment", max(joints[bay], joints[bay + 1]), KIP_IN, article),
        }
    }

    /// Moment equilibrium of the joint on a `line`. Two beams share the columns' moments by their stiffness I/L.
    fn share_of_joint(
        &self,
        sheet: &'s Sheet,
        tier: usize,
        bay: usize,
        line: usize,
        joints: &[Value<'s>],
    ) -> Value<'s> {
        let sharing = bays_beside(line, self.bays());
        if sharing.len() == 1 {
            return joints[line];
        }
        let stiffness = |bay: usize| self.beams[tier][bay].inertia / self.widths[bay];
        stiffness(bay) / sum(sheet, sharing.map(stiffness)) * joints[line]
    }

    /// Horizontal equilibrium of a level on one side of a cut through a beam.
    fn beam_axial(&self, sheet: &'s Sheet, tier: usize, bay: usize, top_shear: Value<'s>) -> Value<'s> {
        let columns = self.bays() + 1;
        let left_of_cut = self.net_column_shear(sheet, tier, 0..bay + 1);
        if self.load_at_columns && self.is_top(tier) {
            let load_on_left = (bay + 1) as f64 * top_shear / columns as f64;
            return abs(left_of_cut - load_on_left);
        }
        // All of the load may enter on either side of the cut, and the columns on the other side then load the beam.
        sheet.rely_on(readings::LOAD_ENTRY);
        max(left_of_cut, self.net_column_shear(sheet, tier, bay + 1..columns))
    }

    /// The horizontal force that the columns on some lines put on the top of a tier: those below, less those above.
    fn net_column_shear(&self, sheet: &'s Sheet, tier: usize, lines: Range<usize>) -> Value<'s> {
        let below = self.column_shears(sheet, tier, lines.clone());
        if self.is_top(tier) { below } else { abs(below - self.column_shears(sheet, tier + 1, lines)) }
    }

    /// The axial force of either sense in each column, by tier and then by line.
    ///
    /// Vertical equilibrium of each joint, from the cap down, in sway to the right. Compression is positive.
    pub fn column_forces(
        &self,
        sheet: &'s Sheet,
        beams: &[Vec<BeamForces<'s>>],
        top_shear: Value<'s>,
    ) -> Vec<Vec<Value<'s>>> {
        // What bears on each line from above. At the cap, that is the overturning of a load that acts higher up.
        let mut from_above = vec![None; self.bays() + 1];
        for (line, share) in frame::overturning(sheet, &self.widths, self.load_height).into_iter().enumerate() {
            from_above[line] = Some(share * top_shear);
        }
        let mut forces = vec![Vec::new(); self.tiers()];
        for tier in (0..self.tiers()).rev() {
            for (line, above) in from_above.iter_mut().enumerate() {
                let mut on_joint = Resultant::positive(Vertical::Down);
                if let Some(compression) = *above {
                    on_joint.apply(compression, Vertical::Down);
                }
                // A beam bears down on the column at its right end, and lifts the column at its left end.
                for bay in bays_beside(line, self.bays()) {
                    on_joint.apply(beams[tier][bay].shear, if bay < line { Vertical::Down } else { Vertical::Up });
                }
                let p = on_joint.total().expect("every line has a beam beside it");
                let place = column_name(tier, line);
                sheet.scoped(&place, || {
                    let p = sheet.step(P, format!("Axial force in column {place}"), p, KIP, self.article);
                    *above = Some(p);
                    let label = format!("Axial force of either sense in column {place}");
                    forces[tier].push(sheet.step("P_e", label, abs(p), KIP, self.article));
                });
            }
        }
        forces
    }
}
