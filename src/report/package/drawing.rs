//! A drawing, as `drawing.typ.hbs` takes it: scaled to the page, with its labels kept clear of each other.

use std::collections::BTreeMap;
use std::fmt::Write;

use serde_json::{Value, json};

use crate::drawings::{Bounds, Drawing, Label, Line, Pen, Place, Point, View};
use crate::report::math;
use crate::report::typeset::fonts;

/// In points: the room up to the column of references, and the part of it that a title at the side takes.
const WIDTH: f64 = 416.0;
const TITLE: f64 = 134.0;
/// The column of references, into which anything but math may reach.
const REFERENCES: f64 = 84.0;
/// The size of a label's text, the distance between its lines, and its distance from what it names.
const EM: f64 = 7.5;
const LEADING: f64 = 9.0;
const GAP: f64 = 1.6;
const LEADER: f64 = 8.0;
const BETWEEN_VIEWS: f64 = 10.0;
const ID_EMS: f32 = 8.0;

fn ems(text: &str) -> f32 {
    text.chars().map(fonts::width).sum()
}

fn width(line: &Line) -> f64 {
    let symbol = line.symbol.as_ref().map_or(0.0, |name| 0.45 + 0.46 * name.to_string().len().saturating_sub(1) as f64);
    EM * (symbol + f64::from(ems(&line.text)))
}

struct Placed {
    lines: Vec<Line>,
    bounds: Bounds,
    fails: bool,
}

/// A view in points, with y upward.
struct Laid {
    paths: Vec<(Pen, Vec<Point>)>,
    labels: Vec<Placed>,
    /// The bounds of the view's lines alone, and the bounds with its labels.
    drawn: Bounds,
    bounds: Bounds,
    is_whole: bool,
    /// The greatest width that the view may have.
    room: f64,
}

impl Laid {
    fn new(view: &View, room: f64) -> Self {
        let scaled =
            |(pen, points): &(Pen, Vec<Point>)| (*pen, points.iter().map(|point| *point * view.scale).collect());
        let paths: Vec<(Pen, Vec<Point>)> = view.paths.iter().map(scaled).collect();
        let drawn = Bounds::of(paths.iter().flat_map(|(_, points)| points).copied());
        let mut laid = Self { paths, labels: Vec::new(), drawn, bounds: drawn, is_whole: true, room };
        // Dimensions and forces choose before members, failures before the rest, and then those with least choice.
        let mut labels: Vec<&Label> = view.labels.iter().collect();
        labels.sort_by_key(|label| (label.names_a_member, !label.fails, label.places.len()));
        labels.into_iter().for_each(|label| laid.place(label, view.scale));
        laid
    }

    /// The pens of the lines that a label would hide.
    fn under(&self, bounds: Bounds) -> impl Iterator<Item = Pen> {
        let crossed = move |points: &[Point]| points.windows(2).any(|pair| bounds.is_crossed_by(pair[0].to(pair[1])));
        self.paths.iter().filter(move |(_, points)| crossed(points)).map(|(pen, _)| *pen)
    }

    /// How much a label would hide. A dotted line matters least.
    fn hidden(&self, bounds: Bounds) -> usize {
        self.under(bounds).map(|pen| if pen == Pen::Dotted { 1 } else { 4 }).sum()
    }

    fn is_free(&self, bounds: Bounds) -> bool {
        self.bounds.with(bounds).size().x <= self.room && !self.labels.iter().any(|other| other.bounds.overlaps(bounds))
    }

    /// Puts a label in the best of its places that is free, or else nearby with a line to the first.
    fn place(&mut self, label: &Label, scale: f64) {
        let mut lines = label.lines.clone();
        if let Some(id) = lines.first_mut().filter(|_| label.names_a_member) {
            id.text = fonts::fit_id(&id.text, ID_EMS);
        }
        let size = Point { x: lines.iter().map(width).fold(0.0, f64::max) + 2.0, y: LEADING * lines.len() as f64 };
        let off = |point: Point, way: Point, gap: f64| {
            let distance = gap + (way.x.abs() * size.x + way.y.abs() * size.y) / 2.0;
            Bounds::around(point * scale + way * distance, size)
        };
        let best = |places: &mut dyn Iterator<Item = (Point, Point, f64)>| {
            let each = places.map(|(point, way, gap)| (off(point, way, gap), point, gap));
            each.filter(|(bounds, ..)| self.is_free(*bounds)).min_by_key(|(bounds, ..)| self.hidden(*bounds))
        };
        let gap = if label.has_leader { LEADER } else { GAP };
        let found = best(&mut label.places.iter().map(|place| (place.point, place.way, gap))).or_else(|| {
            let Place { point, way } = *label.places.first()?;
            let way = if way == Point::default() { Point { x: 0.0, y: 1.0 } } else { way };
            let side = way.across();
            let ways = [way, (way + side).unit(), (way - side).unit(), side, -side, -way];
            best(&mut [1.0, 2.0, 3.5, 5.0].into_iter().flat_map(|far| ways.map(|way| (point, way, far * LEADER))))
        });
        let Some((bounds, point, gap)) = found else {
            self.is_whole = false;
            return;
        };
        if gap >= LEADER {
            self.paths.push((Pen::Thin, vec![point * scale, bounds.center()]));
        }
        self.bounds = self.bounds.with(bounds);
        self.labels.push(Placed { lines, bounds, fails: label.fails });
    }
}

/// Sets views in rows, with the bottoms of their lines level. Returns where each one's origin goes, with y downward,
/// and the size of the whole.
fn arrange(views: &[Laid]) -> (Vec<Point>, Point) {
    let (mut origins, mut size, mut rest) = (Vec::new(), Point::default(), views);
    while !rest.is_empty() {
        let mut used = -BETWEEN_VIEWS;
        let fitting = rest.iter().take_while(|view| {
            used += BETWEEN_VIEWS + view.bounds.size().x;
            used <= view.room
        });
        let (row, later) = rest.split_at(fitting.count().max(1));
        let most = |of: fn(&Laid) -> f64| row.iter().map(of).fold(0.0, f64::max);
        let top = if origins.is_empty() { 0.0 } else { size.y + BETWEEN_VIEWS };
        let (floor, mut x) = (top + most(|view| view.bounds.high.y - view.drawn.low.y), 0.0);
        for view in row {
            origins.push(Point { x: x - view.bounds.low.x, y: floor + view.drawn.low.y });
            size.x = size.x.max(x + view.bounds.size().x);
            x += view.bounds.size().x + BETWEEN_VIEWS;
        }
        (size.y, rest) = (floor + most(|view| view.drawn.low.y - view.bounds.low.y), later);
    }
    (origins, size)
}

fn trace(curve: &mut String, points: impl IntoIterator<Item = Point>) {
    for (index, Point { x, y }) in points.into_iter().enumerate() {
        let _ = write!(curve, "{}(({x:.2}pt,{y:.2}pt)),", if index == 0 { "lift" } else { "draw" });
    }
}

pub fn data(drawing: &Drawing) -> Value {
    let mut lines = drawing.views.iter().flat_map(|view| &view.labels).flat_map(|label| &label.lines);
    let room = if lines.any(|line| line.symbol.is_some()) { WIDTH } else { WIDTH + REFERENCES };
    let views: Vec<Laid> = drawing.views.iter().map(|view| Laid::new(view, room)).collect();
    let (origins, size) = arrange(&views);
    let (mut curves, mut grounds, mut labels) = (BTreeMap::new(), [String::new(), String::new()], Vec::new());
    for (view, origin) in views.iter().zip(origins) {
        let on_page = |point: Point| Point { x: origin.x + point.x, y: origin.y - point.y };
        for (pen, points) in &view.paths {
            trace(curves.entry(*pen).or_default(), points.iter().copied().map(on_page));
        }
        for Placed { lines, bounds, fails } in &view.labels {
            if *fails || view.hidden(*bounds) > 0 {
                trace(&mut grounds[usize::from(*fails)], bounds.corners().into_iter().map(on_page));
            }
            for (line, row) in lines.iter().zip(0..) {
                let Point { x, y } =
                    on_page(Point { x: bounds.center().x, y: bounds.high.y - LEADING * (f64::from(row) + 0.5) });
                labels.push(json!({
                    "at": format!("{:.1}pt, {y:.1}pt", x - size.x / 2.0),
                    "symbol": line.symbol.as_ref().map(math::name),
                    "text": line.text,
                    "fails": fails,
                }));
            }
        }
    }
    let curves = curves.into_iter().map(|(pen, curve)| (format!("{pen:?}").to_lowercase(), curve));
    let grounds = ["blank", "solid"].map(String::from).into_iter().zip(grounds).filter(|(_, curve)| !curve.is_empty());

    let crowded =
        if views.iter().all(|view| view.is_whole) { "" } else { " Some labels have no room, and are left out." };
    json!({
        "title": drawing.title,
        "note": format!("{}{crowded}", drawing.note).trim(),
        "beside": size.x <= room - TITLE,
        "size": format!("{:.1}pt, {:.1}pt", size.x, size.y),
        "curves": curves.chain(grounds).map(|(pen, curve)| json!({ "pen": pen, "curve": curve })).collect::<Value>(),
        "labels": labels,
    })
}
