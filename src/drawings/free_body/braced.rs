//! The levels of a braced bent, cut from its braces and columns.

use super::{Body, Case, Figure, Load, RaisedLoad, TierShears, is_stretched, lateral, outside};
use crate::calc::Step;
use crate::drawings::finished::FinishedSheet;
use crate::drawings::grid::{self, Grid};
use crate::drawings::point::{LEFT, Point, RIGHT, Segment, at};
use crate::model::{Bent, Brace, Bridge, Layout, Panel, System};
use crate::provisions::statics::braced::Case as LoadCase;
use crate::provisions::statics::frame::{Axial, bay_name, column_name, tier_name};
use crate::provisions::statics::overstrength::{Analysis, Overstrength};
use crate::provisions::statics::resultant::Horizontal;
use crate::systems::handles::bent::H_L;
use crate::systems::handles::braced_bent::{H_P, P, P_C, P_D, SHEARS, V};
use crate::systems::handles::carried_brace::{C_2, C_O, C_PBO, T_3, T_O};
use crate::systems::handles::linked_bay;

const NOTE: &str = "In kip and inches. Each level is a free body, and each arrow has the true sense of its force on \
                    that level. A column's force is negative in tension. Permanent loads are not included.";

/// The least panel that has room for its arrows and labels, and the largest bent, in points.
const PANEL: Point = at(84.0, 60.0);
const BENT: Point = at(340.0, 470.0);
/// The width of a bay where there is room. Two bents of one such bay fit side by side.
const ROOMY: f64 = 110.0;

/// A ductile brace's forces, as the sheet of its frame has carried them under these `subscripts`.
pub fn carried<'a>(sheet: &FinishedSheet<'a>, subscripts: &[&str]) -> Option<Overstrength<&'a Step>> {
    let post_buckling = sheet.step_of(C_PBO, subscripts);
    Some(Overstrength {
        tension: sheet.step_of(T_O, subscripts)?,
        compression: sheet.step_of(C_O, subscripts)?,
        lesser_compression: post_buckling.or(sheet.step_of(C_2, subscripts)),
        lesser_tension: sheet.step_of(T_3, subscripts),
        are_together: post_buckling.is_some(),
    })
}

/// A member that is cut out of its tier.
struct CutMember<'a> {
    /// From the foot to the head.
    axis: Segment,
    /// The member's force on the level at its head. A column that the case does not load has none.
    on_head: Option<Load<'a>>,
    /// The force's step is positive in tension.
    is_tension: bool,
}

/// A bent in one analysis, with one direction of sway.
struct SwayedBent<'b, 'a> {
    sheet: &'b FinishedSheet<'a>,
    bent: &'b Bent,
    grid: &'b Grid,
    case: LoadCase,
}

impl<'a> SwayedBent<'_, 'a> {
    fn way(&self) -> Point {
        match self.case.sway {
            Horizontal::Right => RIGHT,
            Horizontal::Left => LEFT,
        }
    }

    fn shear(&self, tier: usize) -> Option<&'a Step> {
        self.sheet.step_of(V, &[&tier_name(tier), &self.case.name()])
    }

    fn cut_column(&self, tier: usize, line: usize) -> Option<CutMember<'a>> {
        // A column whose greatest force is known has a step for each case that loads it.
        let place = column_name(tier, line);
        self.sheet.step_of(P_C, &[&place])?;
        let axis = self.grid.node(tier, line).to(self.grid.node(tier + 1, line));
        let force = self.sheet.step_of(P, &[&place, &self.case.name()]);
        let on_head = force.map(|step| Load::axial(step, axis.reversed(), false).labeled(outside(line)));
        Some(CutMember { axis, on_head, is_tension: false })
    }

    /// The forces in a panel's stretched and shortened braces. A ductile mark keeps the subscript of its first panel.
    fn brace_forces(&self, tier: usize, bay: usize) -> Option<Axial<&'a Step>> {
        let (sheet, tiers, place) = (self.sheet, &self.bent.tiers, bay_name(tier + 1, bay));
        let force = match *self.bent.row.system {
            System::Ebf => sheet.step_of(linked_bay::P_D, &[&place])?,
            System::Elastic => sheet.step_of(P_D, &[&place])?,
            _ => {
                let has_mark = |panel: &Panel| panel.brace == tiers[tier][bay].brace && panel.layout() != Layout::Open;
                let (first, bays) = (tiers.iter().flatten().position(has_mark)?, tiers[0].len());
                return Some(carried(sheet, &[&bay_name(first / bays + 1, first % bays)])?.pair(self.case.analysis));
            }
        };
        Some(Axial { tension: force, compression: force })
    }

    fn cut_braces(&self, tier: usize, bay: usize) -> Option<Vec<CutMember<'a>>> {
        let (bounds, layout) = (self.grid.panel(tier, bay), self.bent.tiers[tier][bay].layout());
        if layout == Layout::Open {
            return Some(Vec::new());
        }
        let forces = self.brace_forces(tier, bay)?;
        let mut link = None;
        if *self.bent.row.system == System::Ebf {
            let e = self.sheet.step_of(linked_bay::E, &[&bay_name(tier + 1, bay)])?;
            link = Some(grid::link(bounds, layout, e.value)?);
        }
        let mut braces = Vec::new();
        for axis in grid::braces(bounds, layout, link) {
            let is_tension = is_stretched(axis, self.way());
            let step = if is_tension { forces.tension } else { forces.compression };
            braces.push(CutMember { axis, on_head: Some(Load::brace(step, axis.reversed(), is_tension)), is_tension });
        }
        Some(braces)
    }

    /// Every level above the base, as a free body.
    fn levels(&self, scale: f64) -> Option<Case<'a>> {
        let tiers = self.bent.tiers.len();
        let height = self.sheet.step(H_P).or(self.sheet.step(H_L))?;
        let mut levels: Vec<Body<'a>> = (0..=tiers).map(|_| Body::default()).collect();
        let mut outline = Vec::new();
        for (tier, panels) in self.bent.tiers.iter().enumerate() {
            let mut members = Vec::new();
            for line in 0..=panels.len() {
                members.push(self.cut_column(tier, line)?);
            }
            for bay in 0..panels.len() {
                members.extend(self.cut_braces(tier, bay)?);
            }
            for CutMember { axis, on_head, is_tension } in members {
                outline.push(axis);
                // A load on the head of a member has its opposite on the foot.
                if let Some(load) = on_head {
                    levels[tier + 1].loads.push(load);
                    levels[tier].loads.push(Load::axial(load.step, axis, is_tension));
                }
            }
            let above = if tier + 1 < tiers { Some(self.shear(tier + 1)?) } else { None };
            let (shears, beams) = (TierShears { below: self.shear(tier)?, above }, self.grid.level(tier + 1));
            levels[tier + 1].loads.extend(lateral(beams, shears, height, self.way()));
            levels[tier + 1].members.push(beams);
        }
        levels.remove(0);
        let caption = format!("Case {}", self.case.name());
        Some(Case { outline, raised: RaisedLoad::over(self.grid, height), ..Case::new(Some(caption), scale, levels) })
    }
}

/// A link at a column, or a brace that shares a link's moment, bends members that these bodies cut.
fn is_pin_jointed(bridge: &Bridge, panel: &Panel) -> bool {
    let bends = matches!(panel.brace, Some(Brace::Plain(index)) if bridge.braces[index].link_share.value > Some(0.0));
    panel.link.is_none() || panel.layout() == Layout::InvertedV && !bends
}

/// The title of each analysis that a system has, in the order of `Analysis::ALL`.
fn titles(system: System) -> &'static [&'static str] {
    match system {
        System::Elastic => &["Free bodies under the lateral force"],
        System::Ebf => &["Free bodies with the links at their overstrength"],
        System::Brb => &[
            "Free bodies in analysis 1: overstrength",
            "Free bodies in analysis 2: the greatest excess of tension",
            "Free bodies in analysis 3: the greatest excess of compression",
        ],
        _ => &["Free bodies in analysis 1: overstrength", "Free bodies in analysis 2: after buckling"],
    }
}

pub fn of<'a>(sheet: &FinishedSheet<'a>, bridge: &Bridge, bent: &Bent, grid: &Grid) -> Vec<Figure<'a>> {
    let (least, size) = (grid.least(), grid.size());
    let roomy = (ROOMY / least.x).min(0.9 * BENT.x / size.x).min(0.9 * BENT.y / size.y).min(1.6 * PANEL.y / least.y);
    let scale = (PANEL.x / least.x).max(PANEL.y / least.y).max(roomy);
    let fits = size.x * scale <= BENT.x && size.y * scale <= BENT.y;
    let is_drawn = fits && bent.tiers.iter().flatten().all(|panel| is_pin_jointed(bridge, panel));
    let Some(under) = sheet.under(SHEARS).filter(|_| is_drawn) else { return Vec::new() };
    // The two ways of swaying share a figure only if they fit side by side, or on one page.
    let is_small = size.x * scale <= 1.01 * ROOMY && size.y * scale <= BENT.y / 2.0;
    let mut figures = Vec::new();
    for (&analysis, title) in Analysis::ALL.iter().zip(titles(*bent.row.system)) {
        for sways in [Horizontal::Right, Horizontal::Left].chunks(if is_small { 2 } else { 1 }) {
            let swayed = |sway| SwayedBent { sheet, bent, grid, case: LoadCase { analysis, sway } };
            let Some(cases) = sways.iter().map(|sway| swayed(*sway).levels(scale)).collect() else { continue };
            let note = if figures.is_empty() { NOTE } else { "" };
            // The sheet's note that names the cases comes first.
            figures.push(Figure { title: (*title).into(), note, before: under + 1, cases });
        }
    }
    figures
}
