//! The levels of a braced bent, cut from its braces and columns.

use super::{Body, Case, Figure, Load, lateral, outside};
use crate::calc::Step;
use crate::drawings::grid::{self, Grid};
use crate::drawings::point::{LEFT, Point, RIGHT, at};
use crate::drawings::view::Pen;
use crate::drawings::worked::Worked;
use crate::model::{Bent, Brace, Bridge, Layout, Panel, System};
use crate::provisions::statics::frame::{Axial, bay_name, column_name};
use crate::provisions::statics::overstrength::{Analysis, Overstrength};

const NOTE: &str = "In kip and inches. Each level is a free body, and each arrow has the true sense of its force on \
                    that level. A column's force is negative in tension. Permanent loads are not included.";

/// The least panel that has room for its arrows and labels, and the largest bent, in points.
const PANEL: Point = at(84.0, 60.0);
const BENT: Point = at(340.0, 470.0);
/// The width of a bay where there is room. Two bents of one such bay fit side by side.
const ROOMY: f64 = 110.0;

/// A ductile brace's forces, as a frame's sheet has carried them. `suffix` begins with its underscore.
pub fn carried<'a>(sheet: &Worked<'a>, suffix: &str) -> Option<Overstrength<&'a Step>> {
    let step = |stem| sheet.step(&format!("{stem}{suffix}"));
    Some(Overstrength {
        tension: step("T_o")?,
        compression: step("C_o")?,
        lesser_compression: step("C_pbo").or(step("C_2")),
        lesser_tension: step("T_3"),
        are_together: step("C_pbo").is_some(),
    })
}

/// The forces of a panel's braces. A ductile mark keeps the subscript of its first panel.
fn forces<'a>(sheet: &Worked<'a>, bent: &Bent, tier: usize, bay: usize) -> Option<Overstrength<&'a Step>> {
    if matches!(*bent.row.system, System::Ebf | System::Elastic) {
        return sheet
            .step_of("P_d", &bay_name(tier + 1, bay))
            .map(|force| Overstrength::of(Axial { tension: force, compression: force }));
    }
    let brace = bent.tiers[tier][bay].brace;
    let first = bent.tiers.iter().flatten().position(|panel| panel.brace == brace && panel.layout() != Layout::Open)?;
    let bays = bent.tiers[0].len();
    carried(sheet, &format!("_{}", bay_name(first / bays + 1, first % bays)))
}

fn case<'a>(
    sheet: &Worked<'a>,
    (bent, grid): (&Bent, &Grid),
    scale: f64,
    analysis: usize,
    way: Point,
) -> Option<Case<'a>> {
    let (name, tiers) = (format!("{}{}", analysis + 1, if way == RIGHT { "R" } else { "L" }), bent.tiers.len());
    let shear = |tier: usize| sheet.step(&format!("V_T{}_{name}", tier + 1));
    let height = sheet.step("h_P").or(sheet.step("h_L"))?;
    let (mut levels, mut outline): (Vec<Body<'a>>, _) = ((0..=tiers).map(|_| Body::default()).collect(), Vec::new());
    for (tier, panels) in bent.tiers.iter().enumerate() {
        // A load on the head of a member has its opposite on the foot.
        let mut cut = |[foot, head]: [Point; 2], load: Option<(Load<'a>, bool)>| {
            outline.push((Pen::Dotted, [foot, head]));
            if let Some((load, is_tension)) = load {
                levels[tier + 1].loads.push(load);
                levels[tier].loads.push(Load::axial(load.step, [foot, head], is_tension, None));
            }
        };
        for line in 0..=panels.len() {
            // A column whose greatest force is known has a step for each case that loads it.
            let place = column_name(tier, line);
            sheet.step_of("P_c", &place)?;
            let ([foot, head], force) =
                ([tier, tier + 1].map(|level| grid.node(level, line)), sheet.step(&format!("P_{place}_{name}")));
            cut([foot, head], force.map(|step| (Load::axial(step, [head, foot], false, Some(outside(line))), false)));
        }
        for (bay, panel) in panels.iter().enumerate().filter(|(_, panel)| panel.layout() != Layout::Open) {
            let (bounds, forces) = (grid.panel(tier, bay), forces(sheet, bent, tier, bay)?);
            let link = match *bent.row.system {
                System::Ebf => {
                    Some(grid::link(bounds, panel.layout(), sheet.step_of("e", &bay_name(tier + 1, bay))?.value)?)
                }
                _ => None,
            };
            for ends @ [foot, head] in grid::braces(bounds, panel.layout(), link) {
                let is_stretched = (head.x > foot.x) == (way == RIGHT);
                let pair = forces.pair(Analysis::ALL[analysis]);
                let step = if is_stretched { pair.tension } else { pair.compression };
                cut(ends, Some((Load::brace(step, [head, foot], is_stretched), is_stretched)));
            }
        }
        let above = if tier + 1 < tiers { Some(shear(tier + 1)?) } else { None };
        let level = &mut levels[tier + 1];
        level.loads.extend(lateral((grid, tier + 1), (shear(tier)?, above), height, way));
        level.members.push([grid.node(tier + 1, 0), grid.node(tier + 1, panels.len())]);
    }
    levels.remove(0);
    let raised = Some((height, grid.size().y)).filter(|_| height.value > 0.0);
    Some(Case { outline, raised, ..Case::new(Some(format!("Case {name}")), scale, levels) })
}

/// A link at a column, or a brace that shares a link's moment, bends members that these bodies cut.
fn is_pin_jointed(bridge: &Bridge, panel: &Panel) -> bool {
    let bends = matches!(panel.brace, Some(Brace::Plain(at)) if bridge.braces[at].link_share.value > Some(0.0));
    panel.link.is_none() || panel.layout() == Layout::InvertedV && !bends
}

pub fn of<'a>(sheet: &Worked<'a>, bridge: &Bridge, bent: &Bent, grid: &Grid) -> Vec<Figure<'a>> {
    let (least, size) = (grid.least(), grid.size());
    let roomy = (ROOMY / least.x).min(0.9 * BENT.x / size.x).min(0.9 * BENT.y / size.y).min(1.6 * PANEL.y / least.y);
    let scale = (PANEL.x / least.x).max(PANEL.y / least.y).max(roomy);
    let fits = size.x * scale <= BENT.x && size.y * scale <= BENT.y;
    let is_drawn = fits && bent.tiers.iter().flatten().all(|panel| is_pin_jointed(bridge, panel));
    let Some(under) = sheet.under("Shear delivered by the braces").filter(|_| is_drawn) else { return Vec::new() };
    let titles: &[&str] = match *bent.row.system {
        System::Elastic => &["Free bodies under the lateral force"],
        System::Ebf => &["Free bodies with the links at their overstrength"],
        System::Brb => &[
            "Free bodies in analysis 1: overstrength",
            "Free bodies in analysis 2: the greatest excess of tension",
            "Free bodies in analysis 3: the greatest excess of compression",
        ],
        _ => &["Free bodies in analysis 1: overstrength", "Free bodies in analysis 2: after buckling"],
    };
    // The two ways of swaying share a figure only if they fit side by side, or on one page.
    let is_small = size.x * scale <= 1.01 * ROOMY && size.y * scale <= BENT.y / 2.0;
    let (mut figures, sways) = (Vec::new(), [RIGHT, LEFT]);
    for (analysis, title) in titles.iter().enumerate() {
        for ways in sways.chunks(if is_small { 2 } else { 1 }) {
            let cases = ways.iter().map(|way| case(sheet, (bent, grid), scale, analysis, *way));
            let Some(cases) = cases.collect() else { continue };
            let note = if figures.is_empty() { NOTE } else { "" };
            // The sheet's note that names the cases comes first.
            figures.push(Figure { title: (*title).into(), note, before: under + 1, cases });
        }
    }
    figures
}
