//! Free bodies of the capacity-design cases. Every force is a step of the sheet.

mod braced;
mod cross_frame;
mod eccentric;
mod fused;
mod hinged;
mod integral;
mod load;
mod panel;

use super::Drawing;
use super::finished::FinishedSheet;
use super::grid::Grid;
use super::point::{Bounds, LEFT, Point, RIGHT, Segment, UP, at};
use super::view::{Line, Pen, View};
use crate::calc::Step;
use crate::model::{Bent, Bridge, Layout, System};
use crate::provisions::statics::frame::bay_name;
use crate::systems::handles;
pub use cross_frame::of as of_cross_frame;
pub use fused::of as of_fuse_bent;
pub use integral::of as of_cap;
pub use load::Action;
use load::Load;
pub use panel::of as of_panel;

/// One case: some bodies, each with all of its loads.
pub struct Case<'a> {
    pub caption: Option<String>,
    /// The members that are cut away, which are dotted.
    outline: Vec<Segment>,
    pub bodies: Vec<Body<'a>>,
    scale: f64,
    raised: Option<RaisedLoad<'a>>,
}

/// A lateral load that acts above the cap. The load is drawn nearer to the cap than it is.
#[derive(Clone, Copy)]
struct RaisedLoad<'a> {
    /// The height of the load over the cap.
    height: &'a Step,
    /// The height of the cap over the base.
    cap: f64,
}

impl<'a> RaisedLoad<'a> {
    /// There is none if the load acts at the cap.
    fn over(grid: &Grid, height: &'a Step) -> Option<Self> {
        (height.value > 0.0).then_some(Self { height, cap: grid.size().y })
    }
}

#[derive(Default)]
pub struct Body<'a> {
    pub loads: Vec<Load<'a>>,
    /// How far the body is drawn from its place, in points.
    shift: Point,
    members: Vec<Segment>,
}

impl<'a> Case<'a> {
    fn new(caption: Option<String>, scale: f64, bodies: Vec<Body<'a>>) -> Self {
        Self { caption, outline: Vec::new(), bodies, scale, raised: None }
    }

    fn draw(&self) -> View {
        let mut view = View::new(self.scale);
        let point = view.paper(1.0);
        for member in &self.outline {
            view.line(Pen::Dotted, *member);
        }
        for Body { loads, shift, members } in &self.bodies {
            let shift = *shift * point;
            for member in members {
                view.line(Pen::Heavy, member.shifted(shift));
            }
            for load in loads {
                let (mut on, mut gap) = (load.at + shift, load.gap);
                if let Some(RaisedLoad { height, cap }) = self.raised
                    && load.at.y > cap
                {
                    (on.y, gap) = (cap + 15.0 * point, 0.0);
                    let Action::Force { way, .. } = load.action else { continue };
                    view.line(Pen::Thin, [at(on.x, cap), on]);
                    view.text(Line::equation(height), at(on.x, cap + 8.0 * point), way);
                }
                load.draw(&mut view, on, gap);
            }
        }
        if let Some(caption) = &self.caption {
            view.caption(caption.as_str(), if self.raised.is_some() { 7.0 } else { 22.0 });
        }
        view
    }
}

/// Cases that are printed together.
pub struct Figure<'a> {
    pub title: String,
    note: &'static str,
    before: usize,
    pub cases: Vec<Case<'a>>,
}

impl Figure<'_> {
    pub fn draw(&self) -> Option<Drawing> {
        Drawing::new(&self.title, self.note, self.before, self.cases.iter().map(Case::draw).collect())
    }
}

/// The opening of one braced bay, and the layout of its braces.
#[derive(Clone, Copy)]
struct BracedBay {
    bounds: Bounds,
    layout: Layout,
}

/// The shears in the tiers that meet at a level.
struct TierShears<'a> {
    below: &'a Step,
    /// The cap has no tier above it.
    above: Option<&'a Step>,
}

/// The lateral load on a `level`: the shear below, less any above. On the cap, the load acts at its `height`.
fn lateral<'a>(level: Segment, shears: TierShears<'a>, height: &Step, way: Point) -> Option<Load<'a>> {
    let TierShears { below, above } = shears;
    let edge = if way == RIGHT { level.from } else { level.to };
    match above {
        None if height.value > 0.0 => Some(Load::push(below, level.middle() + UP * height.value, way).labeled(-way)),
        None => Some(Load::push(below, edge, way).labeled(UP)),
        Some(above) if (below.value - above.value).abs() <= 1e-9 * below.value.abs() => None,
        Some(_) => Some(Load { less: above, ..Load::push(below, edge, way).labeled(-way) }),
    }
}

/// The side of a column on which its label goes.
fn outside(line: usize) -> Point {
    if line == 0 { LEFT } else { RIGHT }
}

/// Whether sway in the direction `way` stretches a brace, whose axis runs from its foot to its head.
fn is_stretched(brace: Segment, way: Point) -> bool {
    (brace.to.x > brace.from.x) == (way == RIGHT)
}

pub fn of_bent<'a>(sheet: &FinishedSheet<'a>, bridge: &Bridge, bent: &Bent) -> Vec<Figure<'a>> {
    let Some(grid) = Grid::of(bent) else { return Vec::new() };
    if *bent.row.system == System::Mf {
        return hinged::of(sheet, bent, &grid);
    }
    let mut figures = braced::of(sheet, bridge, bent, &grid);
    if *bent.row.system == System::Ebf {
        for (tier, panels) in bent.tiers.iter().enumerate() {
            for (bay, panel) in panels.iter().enumerate().filter(|(_, panel)| panel.layout() != Layout::Open) {
                let place = bay_name(tier + 1, bay);
                let Some(before) = sheet.under_subject(handles::braced_bent::PANEL, &place) else { continue };
                let bay = BracedBay { bounds: grid.panel(tier, bay), layout: panel.layout() };
                figures.extend(eccentric::of(sheet, &place, bay, before));
            }
        }
    }
    figures
}
