//! Lays a steel bent out as a plane frame, from its panels.
//!
//! Column lines and bays count from 0 at the left. Levels count from 0 at the ground, and tier n stands on level n.

use super::columns::{self, BeamDepths};
use crate::analysis::frame::Node;
use crate::calc::Gap;
use crate::model::{Base, Bent, Layout, Panel, System};
use crate::provisions::statics::frame::{bay_name, column_name};
use crate::systems::analysis::parts::{self, Parts};
use crate::systems::analysis::plane::{BayLevels, Beam, BeamLink, Ends, FREE, Lean, Level, Plane};
use crate::systems::frames::bent;

pub struct BentFrame {
    pub plane: Plane,
    /// The tops of the columns.
    pub tops: Vec<Node>,
}

/// The distances from the start to the ends of each of these lengths, beginning with 0.
fn stations(lengths: impl Iterator<Item = f64>) -> Vec<f64> {
    let mut stations = vec![0.0];
    for length in lengths {
        stations.push(stations[stations.len() - 1] + length);
    }
    stations
}

pub fn build(parts: &mut Parts<'_, '_>, bent: &Bent, lean: Lean) -> BentFrame {
    let (tiers, gather) = (&bent.tiers, &parts.gather);
    let Some(lowest) = tiers.first() else {
        gather.lack(Gap::Input { table: "panels", column: "bent", row: "".into() });
        return BentFrame { plane: Plane::new(lean, 1.0), tops: Vec::new() };
    };
    let lines = stations(lowest.iter().map(|panel| gather.cell(&panel.row.width)));
    let heights = stations(tiers.iter().map(|tier| gather.cell(&tier[0].row.height)));
    let mut columns: Vec<Vec<Option<usize>>> = Vec::new();
    for tier in tiers {
        columns.push((0..lines.len()).map(|line| gather.need(bent::column(tier, line))).collect());
    }
    let plane = Plane::new(lean, heights[tiers.len()]);
    let mut builder = Builder { parts, bent, plane, columns, joints: Vec::new() };

    for height in heights {
        builder.add_joints(&lines, height);
    }
    let mut levels: Vec<Vec<Level>> = Vec::new();
    for level in 0..=tiers.len() {
        levels.push((0..lowest.len()).map(|bay| builder.add_beam(level, bay)).collect());
    }
    for (tier, panels) in tiers.iter().enumerate() {
        for line in 0..lines.len() {
            builder.add_column(tier, line);
        }
        for (bay, panel) in panels.iter().enumerate() {
            let levels = BayLevels { below: &levels[tier][bay], above: &levels[tier + 1][bay] };
            builder.add_braces(&bay_name(tier + 1, bay), panel, levels);
        }
    }

    let Builder { parts, mut plane, joints, .. } = builder;
    let tops = joints[tiers.len()].clone();
    plane.push_at(&tops, parts.gather.cell(&bent.row.load_height));
    plane.limit_ductility();
    plane.limit_strength_loss_and_drift();
    BentFrame { plane, tops }
}

struct Builder<'p, 'a, 's> {
    parts: &'p mut Parts<'a, 's>,
    bent: &'p Bent,
    plane: Plane,
    /// The mark of each column, by tier and line.
    columns: Vec<Vec<Option<usize>>>,
    /// By level and line.
    joints: Vec<Vec<Node>>,
}

impl Builder<'_, '_, '_> {
    /// Adds the next level of joints. Those on the ground are fixed or pinned.
    fn add_joints(&mut self, lines: &[f64], height: f64) {
        let is_ground = self.joints.is_empty();
        let mut joints = Vec::new();
        for (line, x) in lines.iter().enumerate() {
            let freedoms = if is_ground { [false, false, self.is_pinned(line)] } else { FREE };
            let position = [x + self.plane.offset(height), height];
            joints.push(self.plane.frame.joint(position, freedoms));
        }
        self.joints.push(joints);
    }

    fn is_pinned(&self, line: usize) -> bool {
        let Some(mark) = self.columns[0][line] else { return false };
        self.parts.gather.need(self.parts.bridge.columns[mark].hinge.base.needed()) == Some(Base::Pinned)
    }

    fn link_of(&self, panel: &Panel) -> Option<BeamLink> {
        if *self.bent.row.system != System::Ebf || panel.layout() == Layout::Open {
            return None;
        }
        let mark = self.parts.gather.need(panel.link.ok_or_else(|| panel.row.link.cell.gap()))?;
        Some(BeamLink { mark, layout: panel.layout() })
    }

    fn add_beam(&mut self, level: usize, bay: usize) -> Level {
        let tiers = &self.bent.tiers;
        let ends = Ends { from: self.joints[level][bay], to: self.joints[level][bay + 1] };
        let below = if level > 0 { Some(&tiers[level - 1][bay]) } else { None };
        let above = tiers.get(level).map(|tier| &tier[bay]);
        let mark = if let Some(panel) = below {
            panel.beam.ok_or_else(|| panel.row.beam.cell.gap())
        } else if let Some(bottom_beam) = tiers[0][bay].bottom_beam {
            Ok(bottom_beam)
        } else {
            return Level::ground(ends);
        };
        let link = below.and_then(|panel| self.link_of(panel));
        let has_apex = below.is_some_and(|panel| panel.layout() == Layout::InvertedV)
            || above.is_some_and(|panel| panel.layout() == Layout::V);
        let beam = Beam { place: bay_name(level, bay), ends, mark, link, has_apex, held_at: None };
        let added = self.plane.beam(self.parts, beam);
        // The dead loads of the columns already include the beam's load, so it is taken off their joints.
        self.plane.frame.load(ends.from, -added.load / 2.0);
        self.plane.frame.load(ends.to, -added.load / 2.0);
        added
    }

    /// The depth of the deeper beam that frames into a column line at the top of a tier.
    fn beam_depth(&self, tier: usize, line: usize) -> f64 {
        let panels = &self.bent.tiers[tier];
        let beside = &panels[line.saturating_sub(1)..(line + 1).min(panels.len())];
        let marks = beside.iter().filter_map(|panel| panel.beam);
        marks.map(|mark| self.parts.bridge.beams[mark].stock.depth()).fold(0.0, f64::max)
    }

    fn add_column(&mut self, tier: usize, line: usize) {
        let Some(mark) = self.columns[tier][line] else { return };
        let ends = Ends { from: self.joints[tier][line], to: self.joints[tier + 1][line] };
        let beams = BeamDepths {
            at_foot: if tier > 0 { self.beam_depth(tier - 1, line) } else { 0.0 },
            at_top: self.beam_depth(tier, line),
        };
        columns::add(&mut self.plane, self.parts, &column_name(tier, line), mark, ends, beams);
        let dead_load = parts::dead_load(&self.parts.gather, self.parts.bridge, mark);
        self.plane.frame.load(ends.to, dead_load);
        self.plane.frame.load(ends.from, -dead_load);
    }

    fn add_braces(&mut self, place: &str, panel: &Panel, levels: BayLevels<'_>) {
        if panel.layout() == Layout::Open {
            return;
        }
        if let Some(brace) = self.parts.gather.need(panel.brace.ok_or_else(|| panel.row.brace.cell.gap())) {
            self.plane.braces(self.parts, place, &panel.bay(), brace, levels);
        }
    }
}

fn is_mirror_image(left: &Panel, right: &Panel) -> bool {
    let mirrored = match right.layout() {
        Layout::Rising => Layout::Falling,
        Layout::Falling => Layout::Rising,
        symmetric => symmetric,
    };
    left.layout() == mirrored
        && left.row.width.value == right.row.width.value
        && left.brace == right.brace
        && left.link == right.link
        && left.beam == right.beam
        && left.bottom_beam == right.bottom_beam
}

/// Whether the bent is its own mirror image.
pub fn is_symmetric(bent: &Bent) -> bool {
    bent.tiers.iter().all(|tier| {
        let bays = tier.len();
        (0..bays).all(|bay| is_mirror_image(&tier[bay], &tier[bays - 1 - bay]))
            && (0..=bays).all(|line| bent::column(tier, line).ok() == bent::column(tier, bays - line).ok())
    })
}
