//! One picture: lines and labels in the inches of what it shows, with y upward, and a draftsman's symbols.

use std::f64::consts::TAU;

use super::point::{Bounds, DOWN, LEFT, Point, RIGHT, Segment, UP, at};
use crate::calc::number::{self, FIGURES};
use crate::calc::{Name, Step};
use crate::real;

/// The most paper that the lines of a view may cover, in points.
const PAGE: Point = at(410.0, 540.0);

/// Each pen covers the pens that are listed before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Pen {
    /// What is cut away, or only there to be recognized.
    Dotted,
    Dashed,
    Member,
    /// An outline that hides what is under it.
    Open,
    Thin,
    Outline,
    Heavy,
    Solid,
}

/// A step's symbol, or words, or both.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Line {
    pub symbol: Option<Name>,
    pub text: String,
}

impl<T: Into<String>> From<T> for Line {
    fn from(text: T) -> Self {
        Self { symbol: None, text: text.into() }
    }
}

impl Line {
    pub fn symbol(step: &Step) -> Self {
        Self { symbol: Some(step.name.clone()), text: String::new() }
    }

    /// A step's value, as the sheet prints it.
    pub fn value(step: &Step) -> Self {
        step.rounded(FIGURES).to_string().replace('-', "−").into()
    }

    pub fn equation(step: &Step) -> Self {
        Self { text: format!(" = {}", Self::value(step).text), ..Self::symbol(step) }
    }
}

/// A place where a label may go.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Place {
    pub point: Point,
    /// The direction in which the label stands off from the point. If that is zero, the label is centered there.
    pub way: Point,
}

impl Place {
    /// The place that is a `distance` farther in the same direction.
    pub fn farther(self, distance: f64) -> Self {
        Self { point: self.point + self.way * distance, ..self }
    }
}

/// The angles at which an arc begins and ends, in turns counterclockwise from the right.
#[derive(Clone, Copy)]
pub struct Sweep {
    pub from: f64,
    pub to: f64,
}

impl Sweep {
    pub const COUNTERCLOCKWISE: Self = Self { from: 0.0, to: 1.0 };
    pub const CLOCKWISE: Self = Self { from: 1.0, to: 0.0 };
}

#[derive(Clone, Debug, PartialEq)]
pub struct Label {
    pub lines: Vec<Line>,
    /// Where the label may go, from the best place to the worst.
    pub places: Vec<Place>,
    /// The first line is a member's id, which may be cut short.
    pub names_a_member: bool,
    /// A line joins the label to its point, since there is much else nearby.
    pub has_leader: bool,
    pub fails: bool,
}

#[derive(Debug, PartialEq)]
pub struct View {
    /// Points of paper to the inch.
    pub scale: f64,
    pub paths: Vec<(Pen, Vec<Point>)>,
    pub labels: Vec<Label>,
}

pub fn inches(length: f64) -> String {
    number::exact(length, FIGURES).to_string()
}

/// To the nearest sixteenth of an inch: 18′-6 1/2″.
pub fn feet(length: f64) -> String {
    if !(0.5..1e6).contains(&length) {
        return format!("{}″", inches(length));
    }
    let sixteenths = (length * 16.0).round() as u64;
    let (feet, whole, part) = (sixteenths / 192, sixteenths % 192 / 16, sixteenths % 16);
    match part.trailing_zeros() {
        halvings @ 0..4 => format!("{feet}′-{whole} {}/{}″", part >> halvings, 16 >> halvings),
        _ => format!("{feet}′-{whole}″"),
    }
}

/// Places on both sides of a line, at shares of its length. The side that is nearer to `side` comes first.
pub fn beside(line: Segment, shares: &[f64], side: Point) -> Vec<Place> {
    let normal = line.direction().across();
    let first = if normal.x * side.x + normal.y * side.y < 0.0 { -normal } else { normal };
    [first, -first]
        .iter()
        .flat_map(|way| shares.iter().map(move |share| Place { point: line.point_at(*share), way: *way }))
        .collect()
}

impl View {
    pub fn new(scale: f64) -> Self {
        Self { scale, paths: Vec::new(), labels: Vec::new() }
    }

    /// A view of something of this `size`, which is to fill `room` points in one direction.
    pub fn fitting(size: Point, room: Point) -> Self {
        Self::new((room.x / size.x).min(room.y / size.y))
    }

    /// The inches that this many points of paper stand for.
    pub fn paper(&self, points: f64) -> f64 {
        points / self.scale
    }

    pub fn fits_a_page(&self) -> bool {
        let lines = || self.paths.iter().flat_map(|(_, points)| points).copied();
        let places = self.labels.iter().flat_map(|label| &label.places).flat_map(|place| [place.point, place.way]);
        let size = Bounds::of(lines()).size() * self.scale;
        let is_finite = lines().chain(places).all(|point| (point.length() * self.scale).is_finite());
        is_finite && self.scale > 0.0 && size.x <= PAGE.x && size.y <= PAGE.y
    }

    pub fn line(&mut self, pen: Pen, points: impl IntoIterator<Item = Point>) {
        self.paths.push((pen, points.into_iter().collect()));
    }

    pub fn polygon(&mut self, pen: Pen, points: &[Point]) {
        self.line(pen, points.iter().chain(points.first()).copied());
    }

    pub fn rectangle(&mut self, pen: Pen, one: Point, opposite: Point) {
        self.polygon(pen, &Bounds::of([one, opposite]).corners());
    }

    /// The points of an arc, close enough together to print as a curve.
    pub fn arc(&self, center: Point, radius: f64, sweep: Sweep) -> Vec<Point> {
        let Sweep { from, to } = sweep;
        let count = (7.0 * (radius * self.scale).sqrt() * (to - from).abs()).clamp(8.0, 40.0) as u32 / 4 * 4;
        let angles = (0..=count).map(|step| TAU * (from + (to - from) * f64::from(step) / f64::from(count)));
        angles.map(|angle| center + at(real::cos(angle), real::sin(angle)) * radius).collect()
    }

    pub fn circle(&mut self, pen: Pen, center: Point, radius: f64) {
        self.line(pen, self.arc(center, radius, Sweep::COUNTERCLOCKWISE));
    }

    pub fn label(&mut self, lines: Vec<Line>, places: Vec<Place>) {
        self.labels.push(Label { lines, places, names_a_member: false, has_leader: false, fails: false });
    }

    pub fn text(&mut self, line: impl Into<Line>, point: Point, way: Point) {
        self.label(vec![line.into()], vec![Place { point, way }]);
    }

    /// A label at the end of a line from what it names. `reach` is in points.
    pub fn leader(&mut self, line: impl Into<Line>, point: Point, reach: Point) {
        let end = point + reach * self.paper(1.0);
        self.line(Pen::Thin, [point, end]);
        self.text(line, end, if reach.x < 0.0 { LEFT } else { RIGHT });
    }

    /// A dimension, whose line is `offset` points from the two ends that it measures.
    pub fn dimension(&mut self, line: impl Into<Line>, ends: Segment, offset: Point) {
        let (way, point) = (offset.unit(), self.paper(1.0));
        let moved = ends.shifted(offset * point);
        self.line(Pen::Thin, moved);
        for end in moved {
            let back = (offset.length() - 2.0).min(12.0);
            self.line(Pen::Thin, [end - way * (back * point), end + way * (2.0 * point)]);
            self.line(Pen::Outline, [end - at(1.5, 1.5) * point, end + at(1.5, 1.5) * point]);
        }
        let (middle, along) = (Place { point: moved.middle(), way }, moved.direction());
        let places = vec![
            middle,
            middle.farther(2.0 * point),
            Place { point: moved.to, way: along }.farther(point),
            Place { point: moved.from, way: -along },
        ];
        self.label(vec![line.into()], places);
    }

    /// A line with a head at its last point.
    pub fn arrow(&mut self, mut points: Vec<Point>) {
        let Some(tip) = points.pop() else { return };
        points.retain(|point| (*point - tip).length() > self.paper(4.5));
        let Some(before) = points.last() else { return };
        let back = (*before - tip).unit() * self.paper(5.0);
        self.polygon(Pen::Solid, &[tip, tip + back + back.across() * 0.38, tip + back - back.across() * 0.38]);
        self.line(Pen::Outline, points.into_iter().chain([tip + back * 0.8]));
    }

    /// A hatched band, which marks a plastic region.
    pub fn plastic(&mut self, axis: Segment) {
        let Segment { from, to } = axis;
        let side = (to - from).unit().across() * self.paper(2.4);
        self.polygon(Pen::Open, &[from + side, to + side, to - side, from - side]);
        let count = ((to - from).length() * self.scale / 1.8).clamp(2.0, 200.0) as u32;
        let zigzag = (0..=count)
            .map(|step| from.toward(to, f64::from(step) / f64::from(count)) + if step % 2 == 0 { side } else { -side });
        self.line(Pen::Thin, zigzag);
    }

    /// A foundation, whose top is centered on a point.
    pub fn ground(&mut self, center: Point) {
        let point = self.paper(1.0);
        self.line(Pen::Outline, [center + LEFT * (8.0 * point), center + RIGHT * (8.0 * point)]);
        for x in [-5.0, -1.0, 3.0, 7.0] {
            self.line(Pen::Thin, [center + at(x, 0.0) * point, center + at(x - 3.0, -3.5) * point]);
        }
    }

    /// A pinned support under a point.
    pub fn pin(&mut self, top: Point) {
        let point = self.paper(1.0);
        self.polygon(Pen::Open, &[top, top + at(-4.0, -6.0) * point, top + at(4.0, -6.0) * point]);
        self.ground(top + DOWN * (6.0 * point));
    }

    /// A label over the middle of all the lines so far, and `gap` points above them.
    pub fn caption(&mut self, text: impl Into<Line>, gap: f64) {
        let bounds = Bounds::of(self.paths.iter().flat_map(|(_, points)| points).copied());
        self.text(text, at(bounds.center().x, bounds.high.y + self.paper(gap)), UP);
    }
}
