//! The levels of a moment frame, cut at the hinges of its columns.

use super::Action::Moment;
use super::load::CLOCKWISE;
use super::{Body, Case, Figure, Load, RaisedLoad, TierShears, lateral};
use crate::calc::StepName;
use crate::drawings::finished::FinishedSheet;
use crate::drawings::grid::Grid;
use crate::drawings::point::{DOWN, LEFT, Point, RIGHT, UP};
use crate::model::Bent;
use crate::provisions::statics::frame::{column_name, tier_name};
use crate::systems::column_on;
use crate::systems::handles::bent::H_L;
use crate::systems::handles::moment_bent::{M_OC, P, S_A, S_B, SHEARS, V, V_O};

const NOTE: &str = "In kip and inches, in sway to the right. The columns are cut at their hinges, and each arrow has \
                    its true sense. A column's force is negative in tension. Sway to the left reverses every arrow.";

/// The least bay that has room for its labels, and the widest bent, in points.
const BAY: f64 = 100.0;
const BENT: f64 = 320.0;

/// The cut through the hinges on one side of a level.
struct Cut {
    /// The tier whose columns are cut.
    tier: usize,
    /// The distance from the level to a hinge.
    arm: StepName,
    /// The direction from the level to the hinges.
    side: Point,
    /// The direction of the columns' shears on the level.
    shear: Point,
}

/// The subscript of a column's mark, which is that of the first place where the mark is used.
fn first_place(bent: &Bent, tier: usize, line: usize) -> Option<String> {
    let mark = column_on(&bent.tiers[tier], line).ok()?;
    for (tier, panels) in bent.tiers.iter().enumerate() {
        if let Some(line) = (0..=panels.len()).find(|line| column_on(panels, *line) == Ok(mark)) {
            return Some(column_name(tier, line));
        }
    }
    None
}

/// The level at the top of a tier.
fn level<'a>(sheet: &FinishedSheet<'a>, bent: &Bent, grid: &Grid, scale: f64, tier: usize) -> Option<Case<'a>> {
    let (beams, is_cap) = (grid.level(tier + 1), tier + 1 == bent.tiers.len());
    let mut body = Body { members: vec![beams], ..Body::default() };
    let mut cuts = vec![Cut { tier, arm: S_B, side: DOWN, shear: LEFT }];
    if !is_cap {
        cuts.push(Cut { tier: tier + 1, arm: S_A, side: UP, shear: RIGHT });
    }
    for line in 0..grid.lines.len() {
        for cut in &cuts {
            let (joint, mark) = (grid.node(tier + 1, line), first_place(bent, cut.tier, line)?);
            let (side, way) = (cut.side, cut.shear);
            let hinge = joint + side * sheet.step_of(cut.arm, &[&column_name(tier, line)])?.value;
            let (shear, moment) = (sheet.step_of(V_O, &[&mark])?, sheet.step_of(M_OC, &[&mark])?);
            let axial = sheet.step_of(P, &[&column_name(cut.tier, line)])?;
            body.members.push(joint.to(hinge));
            body.loads.extend([
                Load::push(shear, hinge, way).labeled(-way).standing_off(),
                Load::push(axial, hinge, -side).labeled(side).standing_off(),
                Load::new(moment, hinge, Moment { way: CLOCKWISE, side }).labeled((side * 0.5 + way).unit()),
            ]);
        }
    }
    let shear = |tier: usize| sheet.step_of(V, &[&tier_name(tier)]);
    let height = sheet.step(H_L)?;
    let above = if is_cap { None } else { Some(shear(tier + 1)?) };
    body.loads.extend(lateral(beams, TierShears { below: shear(tier)?, above }, height, RIGHT));
    let caption = (bent.tiers.len() > 1).then(|| format!("Top of tier {}", tier + 1));
    let raised = if is_cap { RaisedLoad::over(grid, height) } else { None };
    Some(Case { raised, ..Case::new(caption, scale, vec![body]) })
}

/// One figure for each level, from the cap down to the first level whose forces are unknown.
pub fn of<'a>(sheet: &FinishedSheet<'a>, bent: &Bent, grid: &Grid) -> Vec<Figure<'a>> {
    let scale = (1.4 * BAY / grid.least().x).min(BENT / grid.size().x);
    let is_legible = grid.least().x * scale >= BAY;
    let Some(before) = sheet.under(SHEARS).filter(|_| is_legible) else { return Vec::new() };
    let mut figures = Vec::new();
    for tier in (0..bent.tiers.len()).rev() {
        let Some(case) = level(sheet, bent, grid, scale, tier) else { break };
        let title = "Free body with the hinges at their overstrength".into();
        let note = if figures.is_empty() { NOTE } else { "" };
        figures.push(Figure { title, note, before, cases: vec![case] });
    }
    figures
}
