//! The levels of a moment frame, cut at the hinges of its columns.

use super::{Body, Case, Figure, Load, lateral};
use crate::drawings::grid::Grid;
use crate::drawings::point::{DOWN, LEFT, RIGHT, UP};
use crate::drawings::worked::Worked;
use crate::model::Bent;
use crate::provisions::statics::frame::column_name;
use crate::systems::column_on;

const NOTE: &str = "In kip and inches, in sway to the right. The columns are cut at their hinges, and each arrow has \
                    its true sense. A column's force is negative in tension. Sway to the left reverses every arrow.";

/// The least bay that has room for its labels, and the widest bent, in points.
const BAY: f64 = 100.0;
const BENT: f64 = 320.0;

/// A mark keeps the subscript of its first place.
fn first_place(bent: &Bent, tier: usize, line: usize) -> Option<String> {
    let mark = column_on(&bent.tiers[tier], line).ok()?;
    let mut places = (0..=tier).flat_map(|tier| (0..=bent.tiers[0].len()).map(move |line| (tier, line)));
    places
        .find(|(tier, line)| column_on(&bent.tiers[*tier], *line) == Ok(mark))
        .map(|(tier, line)| column_name(tier, line))
}

/// The level at the top of a tier.
fn level<'a>(sheet: &Worked<'a>, (bent, grid): (&Bent, &Grid), scale: f64, tier: usize) -> Option<Case<'a>> {
    let (bays, is_cap) = (grid.lines.len() - 1, tier + 1 == bent.tiers.len());
    let mut body = Body { members: vec![[grid.node(tier + 1, 0), grid.node(tier + 1, bays)]], ..Body::default() };
    let cuts = [(tier, "s_b", DOWN, LEFT), (tier + 1, "s_a", UP, RIGHT)];
    for line in 0..=bays {
        for (of, arm, side, way) in cuts.into_iter().take(if is_cap { 1 } else { 2 }) {
            let (joint, mark) = (grid.node(tier + 1, line), first_place(bent, of, line)?);
            let hinge = joint + side * sheet.step_of(arm, &column_name(tier, line))?.value;
            body.members.push([joint, hinge]);
            body.loads.extend([
                Load::push(sheet.step_of("V_o", &mark)?, hinge, way, Some(-way)).standing_off(),
                Load::push(sheet.step_of("P", &column_name(of, line))?, hinge, -side, Some(side)).standing_off(),
                Load::moment(sheet.step_of("M_oc", &mark)?, hinge, -1.0, side, Some((side * 0.5 + way).unit())),
            ]);
        }
    }
    let (shear, height) = (|tier: usize| sheet.step(&format!("V_T{}", tier + 1)), sheet.step("h_L")?);
    let above = if is_cap { None } else { Some(shear(tier + 1)?) };
    body.loads.extend(lateral((grid, tier + 1), (shear(tier)?, above), height, RIGHT));
    let caption = (bent.tiers.len() > 1).then(|| format!("Top of tier {}", tier + 1));
    let raised = Some((height, grid.size().y)).filter(|_| is_cap && height.value > 0.0);
    Some(Case { raised, ..Case::new(caption, scale, vec![body]) })
}

pub fn of<'a>(sheet: &Worked<'a>, bent: &Bent, grid: &Grid) -> Vec<Figure<'a>> {
    let scale = (1.4 * BAY / grid.least().x).min(BENT / grid.size().x);
    let before = sheet.under("Shear delivered by the columns").filter(|_| grid.least().x * scale >= BAY);
    let figure = |tier: usize| {
        let note = if tier + 1 == bent.tiers.len() { NOTE } else { "" };
        let cases = vec![level(sheet, (bent, grid), scale, tier)?];
        Some(Figure { title: "Free body with the hinges at their overstrength".into(), note, before: before?, cases })
    };
    (0..bent.tiers.len()).rev().map_while(figure).collect()
}
