//! Free bodies of the capacity-design cases. Every force is a step of the sheet.

mod braced;
mod cross_frame;
mod eccentric;
mod fused;
mod hinged;
mod integral;
mod panel;

use super::Drawing;
use super::grid::Grid;
use super::point::{Bounds, DOWN, LEFT, Point, RIGHT, UP, at};
use super::view::{Line, Pen, View, beside};
use super::worked::Worked;
use crate::calc::Step;
use crate::model::{Bent, Bridge, Layout, System};
use crate::provisions::statics::frame::bay_name;
use crate::real;
pub use cross_frame::of as of_cross_frame;
pub use fused::of as of_fuse_bent;
pub use integral::of as of_cap;
pub use panel::of as of_panel;

/// In points: the length of an arrow, its usual distance from where it acts, and the radius of a moment's.
const ARROW: f64 = 17.0;
const GAP: f64 = 2.5;
const RADIUS: f64 = 8.0;

#[derive(Clone, Copy)]
pub enum Action {
    /// A force that is positive in the direction `way`. Its arrow lies on one `side` of its point.
    Force { way: Point, side: Point },
    /// A moment that is positive one way round: 1 counterclockwise, or −1. Its arrow passes on one `side`.
    Moment { way: f64, side: Point },
}

#[derive(Clone, Copy)]
pub struct Load<'a> {
    pub at: Point,
    pub action: Action,
    pub step: &'a Step,
    /// A step that is taken from the first.
    pub less: Option<&'a Step>,
    /// The side on which its label is best. One that repeats its neighbor's has none.
    pub label: Option<Point>,
    /// From its point to its arrow, in points.
    gap: f64,
    /// The far end of a member that is cut. The label goes on that member.
    far: Option<Point>,
}

impl<'a> Load<'a> {
    /// A force that pushes on its point when it is positive.
    fn push(step: &'a Step, at: Point, way: Point, label: Option<Point>) -> Self {
        Self::force(step, at, way, -way, label)
    }

    fn pull(step: &'a Step, at: Point, way: Point, label: Option<Point>) -> Self {
        Self::force(step, at, way, way, label)
    }

    /// A force whose arrow lies on one `side` of its point, whichever its sense.
    fn force(step: &'a Step, at: Point, way: Point, side: Point, label: Option<Point>) -> Self {
        Self { at, action: Action::Force { way, side }, step, less: None, label, gap: GAP, far: None }
    }

    /// The force of a member on its `end`, whose other end is `far`.
    fn axial(step: &'a Step, [end, far]: [Point; 2], is_tension: bool, label: Option<Point>) -> Self {
        let along = (far - end).unit();
        if is_tension { Self::pull(step, end, along, label) } else { Self::push(step, end, -along, label) }
    }

    /// That of a brace, with its label on it.
    fn brace(step: &'a Step, ends: [Point; 2], is_tension: bool) -> Self {
        Self { far: Some(ends[1]), ..Self::axial(step, ends, is_tension, Some(DOWN)) }
    }

    fn moment(step: &'a Step, at: Point, way: f64, side: Point, label: Option<Point>) -> Self {
        Self { at, action: Action::Moment { way, side }, step, less: None, label, gap: GAP, far: None }
    }

    /// Clear of the arrow of a moment at the same point.
    fn standing_off(self) -> Self {
        Self { gap: RADIUS + GAP, ..self }
    }

    /// Beyond the arrow of another force that stands off from the same point.
    fn second(self) -> Self {
        Self { gap: RADIUS + ARROW + 2.0 * GAP, ..self }
    }

    pub fn value(&self) -> f64 {
        self.step.value - self.less.map_or(0.0, |less| less.value)
    }

    fn lines(&self) -> Vec<Line> {
        let Some(less) = self.less else { return vec![Line::symbol(self.step), Line::value(self.step)] };
        vec![Line { text: " −".into(), ..Line::symbol(self.step) }, Line::symbol(less)]
    }

    /// Draws it at a point, in its true sense. One that is zero has a label and no arrow.
    fn draw(&self, view: &mut View, on: Point, gap: f64) {
        let (point, value) = (view.paper(1.0), self.value());
        let (mut points, is_reversed, places) = match self.action {
            Action::Force { way, side } => {
                let ends = [gap, gap + ARROW].map(|distance| on + side * (distance * point));
                let (best, beyond) = (self.label.unwrap_or(side), (ends[1], side));
                let mut places = beside(ends, &[0.7, 1.0, 0.4, 1.4, 1.9, 2.4], best);
                places.iter_mut().for_each(|(place, way)| *place = *place + *way * (1.5 * point));
                places.insert(if best == side { 0 } else { places.len() }, beyond);
                if self.less.is_some() {
                    places.truncate(1);
                }
                if let Some(far) = self.far {
                    places = [0.5, 0.32, 0.4, 0.6, 0.68].map(|share| (on.toward(far, share), Point::default())).into();
                }
                (ends.to_vec(), (way == side) != (value > 0.0), places)
            }
            Action::Moment { way, side } => {
                let middle = real::atan2(side.y, side.x) / std::f64::consts::TAU;
                let ways = [self.label.unwrap_or(side), side, UP, DOWN];
                let places = ways.map(|way| (on + way * ((RADIUS + 1.0) * point), way));
                (view.arc(on, RADIUS * point, [middle - 0.22, middle + 0.22]), way * value < 0.0, places.into())
            }
        };
        if is_reversed {
            points.reverse();
        }
        if value != 0.0 {
            view.arrow(points);
        }
        if self.label.is_some() {
            view.label(self.lines(), places);
        }
    }
}

/// One case: some bodies, each with all of its loads.
pub struct Case<'a> {
    pub caption: Option<String>,
    /// The members, without the loads.
    outline: Vec<(Pen, [Point; 2])>,
    pub bodies: Vec<Body<'a>>,
    scale: f64,
    /// The height of the load over the cap, and the cap's level. The load is drawn nearer than it is.
    raised: Option<(&'a Step, f64)>,
}

#[derive(Default)]
pub struct Body<'a> {
    pub loads: Vec<Load<'a>>,
    /// How far it is drawn from its place, in points.
    shift: Point,
    members: Vec<[Point; 2]>,
}

impl<'a> Case<'a> {
    fn new(caption: Option<String>, scale: f64, bodies: Vec<Body<'a>>) -> Self {
        Self { caption, outline: Vec::new(), bodies, scale, raised: None }
    }

    fn draw(&self) -> View {
        let mut view = View::new(self.scale);
        let point = view.paper(1.0);
        self.outline.iter().for_each(|(pen, ends)| view.line(*pen, *ends));
        for Body { loads, shift, members } in &self.bodies {
            let shift = *shift * point;
            members.iter().for_each(|ends| view.line(Pen::Heavy, ends.map(|end| end + shift)));
            for load in loads {
                let (mut on, mut gap) = (load.at + shift, load.gap);
                if let Some((height, cap)) = self.raised.filter(|(_, cap)| load.at.y > *cap) {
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

/// The lateral load on a level: the shear under it, less any over it. At the cap it acts at the sheet's height.
fn lateral<'a>(
    (grid, level): (&Grid, usize),
    (below, above): (&'a Step, Option<&'a Step>),
    height: &Step,
    way: Point,
) -> Option<Load<'a>> {
    let (ends, side) = ([grid.node(level, 0), grid.node(level, grid.lines.len() - 1)], -way);
    let edge = if way == RIGHT { ends[0] } else { ends[1] };
    match above {
        None if height.value > 0.0 => {
            Some(Load::push(below, Bounds::of(ends).center() + UP * height.value, way, Some(side)))
        }
        None => Some(Load::push(below, edge, way, Some(UP))),
        Some(above) if (below.value - above.value).abs() <= 1e-9 * below.value.abs() => None,
        Some(_) => Some(Load { less: above, ..Load::push(below, edge, way, Some(side)) }),
    }
}

/// The side of a column on which its label goes.
fn outside(line: usize) -> Point {
    if line == 0 { LEFT } else { RIGHT }
}

pub fn of_bent<'a>(sheet: &Worked<'a>, bridge: &Bridge, bent: &Bent) -> Vec<Figure<'a>> {
    let Some(grid) = Grid::of(bent) else { return Vec::new() };
    if *bent.row.system == System::Mf {
        return hinged::of(sheet, bent, &grid);
    }
    let mut figures = braced::of(sheet, bridge, bent, &grid);
    for (tier, panels) in bent.tiers.iter().enumerate().filter(|_| *bent.row.system == System::Ebf) {
        for (bay, panel) in panels.iter().enumerate().filter(|(_, panel)| panel.layout() != Layout::Open) {
            let place = bay_name(tier + 1, bay);
            let before = sheet.under(&format!("Panel {place}"));
            figures.extend(eccentric::of(sheet, &place, (grid.panel(tier, bay), panel.layout()), before));
        }
    }
    figures
}
