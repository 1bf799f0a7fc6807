//! Articles 5.1.1 to 5.1.3: the forces in a bent whose columns all hinge at their overstrength.
//!
//! Places are named as in a braced bent. The mechanism reverses, so each force acts either way.

use super::frame::{self, bay_name, column_name};
use crate::calc::unit::{IN, KIP, KIP_IN};
use crate::calc::{Cite, Rule, Sheet, Value, abs, largest, max, sum};
use crate::documents::sdssb;
use crate::provisions::{questions, readings};

/// The rule on the moments at a joint, and its equation.
pub const RATIO: (Rule, Cite) =
    (Rule::new("moment-ratio", "Beams stronger than columns", sdssb("5.1.3")), sdssb("Eq. 5.1.3-1"));

#[derive(Clone, Copy)]
pub struct Column<'s> {
    pub m_oc: Value<'s>,
    pub v_o: Value<'s>,
    pub clear_height: Value<'s>,
    /// The length of any cover plates, which move its upper hinge down.
    pub cover: Option<Value<'s>>,
}

#[derive(Clone, Copy)]
pub struct Beam<'s> {
    pub depth: Value<'s>,
    pub inertia: Value<'s>,
}

/// Members are listed by tier from the base, and then from the left. A tier's beams are at its top.
pub struct Frame<'s> {
    /// Those that call for the forces, and for the moments at the joints.
    pub article: Cite,
    pub ratio: Cite,
    pub columns: Vec<Vec<Column<'s>>>,
    pub beams: Vec<Vec<Beam<'s>>>,
    pub widths: Vec<Value<'s>>,
    pub heights: Vec<Value<'s>>,
    pub load_height: Value<'s>,
    pub load_at_columns: bool,
}

#[derive(Clone, Copy)]
pub struct BeamForces<'s> {
    pub moment: Value<'s>,
    pub shear: Value<'s>,
    pub axial: Value<'s>,
    /// The columns' moments at the worse of its joints.
    pub joint: Value<'s>,
}

pub struct Mechanism<'s> {
    /// In each tier, from the base.
    pub shears: Vec<Value<'s>>,
    /// The sum of the columns' moments at the center of each joint.
    pub joints: Vec<Vec<Value<'s>>>,
    pub beams: Vec<Vec<BeamForces<'s>>>,
    pub axial: Vec<Vec<Value<'s>>>,
}

/// 5.1.1, or its counterpart: only in a bent of one tier are the columns sure to be what hinges.
pub fn check_tiers(sheet: &Sheet, tiers: usize, article: Cite) {
    match tiers {
        1 => sheet
            .check(Rule::new("column-mechanism", "Hinges in the columns", article))
            .finds(true, "The bent has one level. Its columns hinge, and all else resists them."),
        _ => sheet.ask(questions::MULTITIER),
    }
}

/// The bays on each side of a column line.
pub fn beside(line: usize, bays: usize) -> std::ops::Range<usize> {
    line.saturating_sub(1)..bays.min(line + 1)
}

impl<'s> Frame<'s> {
    /// Half the depth of the deeper beam at the top of a column.
    fn half_depth(&self, tier: usize, line: usize) -> Value<'s> {
        let mut depths: Vec<Value<'s>> =
            self.beams[tier][beside(line, self.widths.len())].iter().map(|beam| beam.depth).collect();
        depths.dedup_by(|a, b| a.is(*b));
        largest(depths[0], depths.get(1).copied()) / 2.0
    }

    /// The height of a column between the faces of its beams.
    fn room(&self, tier: usize, line: usize) -> Value<'s> {
        let below = self.heights[tier] - self.half_depth(tier, line);
        tier.checked_sub(1).map_or(below, |under| below - self.half_depth(under, line))
    }

    fn joint(&self, sheet: &'s Sheet, tier: usize, line: usize) -> Value<'s> {
        let moment = |of: usize, (arm, name), side: &str| {
            let Column { m_oc, v_o, clear_height, .. } = self.columns[of][line];
            let reach = self.half_depth(tier, line) + max(self.room(of, line) - clear_height, 0.0);
            let reach = sheet.step(arm, format!("From the hinge {side} to the beam's axis"), reach, IN, self.ratio);
            m_oc + sheet.step(name, "Moment of its shear", v_o * reach, KIP_IN, self.ratio)
        };
        let below = moment(tier, ("s_b", "M_vb"), "below");
        let both =
            if tier + 1 < self.heights.len() { below + moment(tier + 1, ("s_a", "M_va"), "above") } else { below };
        sheet.step("M_j", format!("Columns at the top of {}", column_name(tier, line)), both, KIP_IN, self.ratio)
    }

    fn beam(
        &self,
        sheet: &'s Sheet,
        (tier, bay): (usize, usize),
        joints: &[Value<'s>],
        top_shear: Value<'s>,
    ) -> BeamForces<'s> {
        let bays = self.widths.len();
        let stiffness = |bay: usize| self.beams[tier][bay].inertia / self.widths[bay];
        let [left, right] = [(bay, "M_L", "left"), (bay + 1, "M_R", "right")].map(|(line, name, end)| {
            let sharing = beside(line, bays);
            let share = (sharing.len() == 2).then(|| stiffness(bay) / sum(sheet, sharing.map(stiffness)));
            let moment = share.map_or(joints[line], |share| share * joints[line]);
            sheet.step(name, format!("Moment at the {end} end"), moment, KIP_IN, self.article)
        });
        let delivered = |lines: std::ops::Range<usize>| {
            let of = |tier: usize| sum(sheet, self.columns[tier][lines.clone()].iter().map(|column| column.v_o));
            if tier + 1 < self.heights.len() { abs(of(tier) - of(tier + 1)) } else { of(tier) }
        };
        let axial = if self.load_at_columns && tier + 1 == self.heights.len() {
            abs(delivered(0..bay + 1) - (bay as f64 + 1.0) * top_shear / (bays as f64 + 1.0))
        } else {
            sheet.rely_on(readings::LOAD_ENTRY);
            max(delivered(0..bay + 1), delivered(bay + 1..bays + 1))
        };
        BeamForces {
            moment: sheet.step("M", "Greater end moment", max(left, right), KIP_IN, self.article),
            shear: sheet.step("V", "Shear", (left + right) / self.widths[bay], KIP, self.article),
            axial: sheet.step("N", "Axial force", axial, KIP, self.article),
            joint: sheet.property(
                "M_j",
                "Greater joint moment",
                max(joints[bay], joints[bay + 1]),
                KIP_IN,
                self.article,
            ),
        }
    }

    pub fn mechanism(&self, sheet: &'s Sheet) -> Mechanism<'s> {
        sheet.rely_on(readings::SWAY_MECHANISM);
        let (tiers, bays) = (self.heights.len(), self.widths.len());
        sheet.heading("Shear delivered by the columns");
        let places = (0..tiers).flat_map(|tier| (0..=bays).map(move |line| (tier, line)));
        let doubts = places.flat_map(|(tier, line)| {
            let (Column { clear_height: clear, cover, .. }, room) = (self.columns[tier][line], self.room(tier, line));
            let room = cover.map_or(room, |cover| room - cover);
            [clear.above(1.01 * room), clear.below(0.75 * room)]
        });
        sheet.ask_if(questions::CLEAR_HEIGHT, "Far from what the frame gives", doubts);
        let shears = self.columns.iter().zip(1..).map(|(columns, tier)| {
            let shear = sum(sheet, columns.iter().map(|column| column.v_o));
            sheet.scoped(&format!("T{tier}"), || sheet.step("V", format!("Tier {tier}"), shear, KIP, self.article))
        });
        let shears: Vec<Value<'s>> = shears.collect();
        let shear = shears[tiers - 1];
        sheet.heading("Moments at the joints");
        let joint = |tier, line| sheet.scoped(&column_name(tier, line), || self.joint(sheet, tier, line));
        let joints: Vec<Vec<_>> = (0..tiers).map(|tier| (0..=bays).map(|line| joint(tier, line)).collect()).collect();
        let beam = |tier: usize, bay| {
            let place = bay_name(tier + 1, bay);
            sheet.heading(format!("Beam {place}"));
            sheet.scoped(&place, || self.beam(sheet, (tier, bay), &joints[tier], shear))
        };
        let beams: Vec<Vec<_>> = (0..tiers).map(|tier| (0..bays).map(|bay| beam(tier, bay)).collect()).collect();
        sheet.heading("Axial forces in the columns, in sway to the right, compression positive");
        let overturning = frame::overturning(sheet, &self.widths, self.load_height);
        let mut above: Vec<Option<Value<'s>>> =
            (0..=bays).map(|line| overturning.get(line).map(|share| *share * shear)).collect();
        let mut axial = vec![Vec::new(); tiers];
        for (tier, line) in (0..tiers).rev().flat_map(|tier| (0..=bays).map(move |line| (tier, line))) {
            let ends = beside(line, bays).map(|bay| (bay < line, beams[tier][bay].shear));
            let terms: Vec<_> = above[line].map(|force| (true, force)).into_iter().chain(ends).collect();
            let force = frame::total(&terms).expect("every line has a beam beside it");
            axial[tier].push(sheet.scoped(&column_name(tier, line), || {
                let force = sheet.step("P", format!("Column {}", column_name(tier, line)), force, KIP, self.article);
                above[line] = Some(force);
                sheet.step("P_e", "Either way", abs(force), KIP, self.article)
            }));
        }
        Mechanism { shears, joints, beams, axial }
    }
}

/// Eq. 5.1.3-1, from the expected flexural strength of each beam at a joint.
pub fn moment_ratio<'s>(
    sheet: &'s Sheet,
    (rule, equation): (Rule, Cite),
    place: &str,
    columns: Value<'s>,
    beams: impl IntoIterator<Item = Value<'s>>,
) {
    let label = format!("Beams at the top of {place}");
    let beams = sheet.scoped(place, || sheet.step("M_ne", label, sum(sheet, beams), KIP_IN, equation));
    sheet.check(rule).of(place.to_owned()).at_most(columns, beams);
}
