//! One force or moment on a free body, and its arrow.

use crate::calc::Step;
use crate::drawings::point::{DOWN, Point, Segment, UP};
use crate::drawings::view::{Line, Place, Sweep, View, beside};
use crate::real;

/// In points: the length of a force's arrow, its usual distance from where it acts, and the radius of a moment's arrow.
const ARROW: f64 = 17.0;
const GAP: f64 = 2.5;
const RADIUS: f64 = 8.0;

/// The two ways in which a moment may be positive.
pub const COUNTERCLOCKWISE: f64 = 1.0;
pub const CLOCKWISE: f64 = -1.0;

#[derive(Clone, Copy)]
pub enum Action {
    /// A force that is positive in the direction `way`. The arrow lies on one `side` of its point, whichever its sense.
    Force { way: Point, side: Point },
    /// A moment that is positive one `way` round. The arrow passes on one `side` of its point.
    Moment { way: f64, side: Point },
}

#[derive(Clone, Copy)]
pub struct Load<'a> {
    pub at: Point,
    pub action: Action,
    pub step: &'a Step,
    /// A step whose value is subtracted from that of `step`.
    pub less: Option<&'a Step>,
    /// The side on which the label is best. A load that repeats its neighbor has no label.
    pub label: Option<Point>,
    /// The distance from the load's point to its arrow, in points.
    pub gap: f64,
    /// The far end of a member that is cut. The label goes on that member.
    pub far: Option<Point>,
}

impl<'a> Load<'a> {
    /// A load without a label.
    pub fn new(step: &'a Step, at: Point, action: Action) -> Self {
        Self { at, action, step, less: None, label: None, gap: GAP, far: None }
    }

    /// A force that pushes on its point when it is positive.
    pub fn push(step: &'a Step, at: Point, way: Point) -> Self {
        Self::new(step, at, Action::Force { way, side: -way })
    }

    /// A force that pulls on its point when it is positive.
    pub fn pull(step: &'a Step, at: Point, way: Point) -> Self {
        Self::new(step, at, Action::Force { way, side: way })
    }

    /// The force that a member exerts on the point from which its axis runs.
    pub fn axial(step: &'a Step, member: Segment, is_tension: bool) -> Self {
        let along = member.direction();
        if is_tension { Self::pull(step, member.from, along) } else { Self::push(step, member.from, -along) }
    }

    /// The axial force of a brace, with the label on the brace.
    pub fn brace(step: &'a Step, brace: Segment, is_tension: bool) -> Self {
        Self { far: Some(brace.to), ..Self::axial(step, brace, is_tension).labeled(DOWN) }
    }

    /// Gives the load a label, which is best on one `side`.
    pub fn labeled(self, side: Point) -> Self {
        Self { label: Some(side), ..self }
    }

    /// Moves the arrow clear of the arrow of a moment at the same point.
    pub fn standing_off(self) -> Self {
        Self { gap: RADIUS + GAP, ..self }
    }

    /// Moves the arrow beyond that of another force that stands off from the same point.
    pub fn second(self) -> Self {
        Self { gap: RADIUS + ARROW + 2.0 * GAP, ..self }
    }

    pub fn value(&self) -> f64 {
        self.step.value - self.less.map_or(0.0, |less| less.value)
    }

    fn lines(&self) -> Vec<Line> {
        let Some(less) = self.less else { return vec![Line::symbol(self.step), Line::value(self.step)] };
        vec![Line { text: " −".into(), ..Line::symbol(self.step) }, Line::symbol(less)]
    }

    /// Draws the load in its true sense, on the point `on`. A load of zero has a label and no arrow.
    pub fn draw(&self, view: &mut View, on: Point, gap: f64) {
        let (point, value) = (view.paper(1.0), self.value());
        let (mut points, is_reversed, places) = match self.action {
            Action::Force { way, side } => {
                let shaft = (on + side * (gap * point)).to(on + side * ((gap + ARROW) * point));
                let (best, beyond) = (self.label.unwrap_or(side), Place { point: shaft.to, way: side });
                let alongside = beside(shaft, &[0.7, 1.0, 0.4, 1.4, 1.9, 2.4], best);
                let mut places: Vec<Place> = alongside.into_iter().map(|place| place.farther(1.5 * point)).collect();
                places.insert(if best == side { 0 } else { places.len() }, beyond);
                if self.less.is_some() {
                    places.truncate(1);
                }
                if let Some(far) = self.far {
                    let on_member = |share| Place { point: on.toward(far, share), way: Point::default() };
                    places = [0.5, 0.32, 0.4, 0.6, 0.68].map(on_member).into();
                }
                (vec![shaft.from, shaft.to], (way == side) != (value > 0.0), places)
            }
            Action::Moment { way, side } => {
                let middle = real::atan2(side.y, side.x) / std::f64::consts::TAU;
                let ways = [self.label.unwrap_or(side), side, UP, DOWN];
                let places = ways.map(|way| Place { point: on, way }.farther((RADIUS + 1.0) * point));
                let sweep = Sweep { from: middle - 0.22, to: middle + 0.22 };
                (view.arc(on, RADIUS * point, sweep), way * value < 0.0, places.into())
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
