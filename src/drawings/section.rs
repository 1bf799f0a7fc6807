//! Cross sections.

use super::Drawing;
use super::finished::FinishedSheet;
use super::point::{Bounds, DOWN, LEFT, Point, RIGHT, at};
use super::view::{Pen, Sweep, View, inches};
use crate::catalog::Family;
use crate::catalog::shapes::Shape;
use crate::model::{BoxPierRow, Laced, SectionRow, SectionType, Stock, Toes};
use crate::systems::handles::box_pier::B_L;
use crate::systems::handles::member::SECTION;

const TITLE: &str = "Cross section";
const NOTE: &str = "In inches, with the y axis upright. Corners are drawn square.";
const ROUND_NOTE: &str = "In inches.";

/// A view of a section that is centered on x = 0 and stands on y = 0, with its overall dimensions.
fn sized(size: Point, room: Point, has_width: bool) -> View {
    let mut view = View::fitting(size, room);
    let base = at(-size.x / 2.0, 0.0).to(at(size.x / 2.0, 0.0));
    view.dimension(inches(size.y), base.from.to(at(base.from.x, size.y)), LEFT * 8.0);
    if has_width {
        view.dimension(inches(size.x), base, DOWN * 6.0);
    }
    view
}

fn small(size: Point, has_width: bool) -> View {
    sized(size, at(76.0, 42.0), has_width)
}

/// A flange or a flat stiffener.
#[derive(Clone, Copy, PartialEq)]
struct Flat {
    width: f64,
    thickness: f64,
}

/// The thicknesses of a section's upright plates, and of its level plates.
#[derive(Clone, Copy)]
struct Thicknesses {
    web: f64,
    flange: f64,
}

impl Thicknesses {
    fn of(shape: &Shape) -> Self {
        Self { web: shape.tw, flange: shape.tf }
    }
}

/// The number of equal panels into which stiffeners divide each flange and each web of a box.
#[derive(Clone, Copy)]
struct Panels {
    flange: f64,
    web: f64,
}

/// The wall of a tube.
pub struct Wall {
    thickness: f64,
    /// The thickness that the label gives in place of the one that is drawn.
    nominal: Option<f64>,
}

impl Wall {
    pub fn of(thickness: f64) -> Self {
        Self { thickness, nominal: None }
    }

    fn label(&self) -> String {
        match self.nominal {
            Some(nominal) => format!("nominal wall {}", inches(nominal)),
            None => format!("wall {}", inches(self.thickness)),
        }
    }
}

/// A plate between two opposite corners.
fn plate(view: &mut View, corner: Point, opposite: Point) {
    view.rectangle(Pen::Solid, corner, opposite);
}

/// A remark on a point, to the right of a section that ends at `edge`.
fn call_out(view: &mut View, text: String, point: Point, edge: f64) {
    view.leader(text, point, at((edge - point.x) * view.scale + 8.0, 0.0));
}

/// An angle whose heel is at a point, and whose legs reach as far as `legs` from it.
fn angle(view: &mut View, heel: Point, legs: Point, t: Thicknesses) {
    plate(view, heel, heel + at(t.web.copysign(legs.x), legs.y));
    plate(view, heel, heel + at(legs.x, t.flange.copysign(legs.y)));
}

/// A channel whose back is at `x`, and whose flanges point one `way`.
fn channel(view: &mut View, shape: &Shape, x: f64, way: f64) {
    angle(view, at(x, 0.0), at(way * shape.b, shape.d), Thicknesses::of(shape));
    plate(view, at(x, shape.d - shape.tf), at(x + way * shape.b, shape.d));
}

/// Dots for concrete, within a rectangle or the circle that fits it.
fn concrete(view: &mut View, inside: Bounds, is_round: bool) {
    let (center, half, point) = (inside.center(), inside.size() * 0.5, view.paper(1.0));
    for (column, row) in (-9..=9).flat_map(|column| (-5..=5).map(move |row| (column, row))) {
        let offset = at(f64::from(column) * 4.0, f64::from(row) * 4.0);
        let (offset, clear) = (offset * point, 1.5 * point);
        let is_inside = if is_round {
            offset.length() + clear < half.x
        } else {
            offset.x.abs() + clear < half.x && offset.y.abs() + clear < half.y
        };
        if is_inside && (column + row) % 2 == 0 {
            view.line(Pen::Outline, [center + offset - at(0.4, 0.0) * point, center + offset + at(0.4, 0.0) * point]);
        }
    }
    call_out(view, "concrete".into(), center + DOWN * (0.55 * half.y), center.x + half.x);
}

/// A round tube of diameter `d`.
pub fn round(d: f64, wall: Wall, is_filled: bool) -> Option<View> {
    let (mut view, center, inner) = (small(at(d, d), false), at(0.0, d / 2.0), d / 2.0 - wall.thickness);
    let ring = [view.arc(center, d / 2.0, Sweep::COUNTERCLOCKWISE), view.arc(center, inner, Sweep::CLOCKWISE)];
    view.line(Pen::Solid, ring.concat());
    call_out(&mut view, wall.label(), center + at(0.8, 0.6) * (d / 2.0), d / 2.0);
    if is_filled {
        concrete(&mut view, Bounds::around(center, at(inner, inner) * 2.0), true);
    }
    (inner > 0.0).then_some(view)
}

/// Draws the four walls of a box, and returns the space inside them.
fn walls(view: &mut View, size: Point, t: Thicknesses) -> Bounds {
    angle(view, at(-size.x / 2.0, 0.0), size, t);
    angle(view, at(size.x / 2.0, size.y), -size, t);
    Bounds { low: at(t.web - size.x / 2.0, t.flange), high: at(size.x / 2.0 - t.web, size.y - t.flange) }
}

/// The stiffeners inside a box.
fn stiffeners(view: &mut View, inside: Bounds, panels: Panels, bar: Flat) {
    let Bounds { low, high } = inside;
    let Flat { width: b, thickness: t } = bar;
    let places = |panels: f64| (1..panels as u32).map(move |bar| low.toward(high, f64::from(bar) / panels));
    for Point { x, .. } in places(panels.flange) {
        plate(view, at(x - t / 2.0, low.y), at(x + t / 2.0, low.y + b));
        plate(view, at(x - t / 2.0, high.y - b), at(x + t / 2.0, high.y));
    }
    for Point { y, .. } in places(panels.web) {
        plate(view, at(low.x, y - t / 2.0), at(low.x + b, y + t / 2.0));
        plate(view, at(high.x - b, y - t / 2.0), at(high.x, y + t / 2.0));
    }
}

/// An I-section, or a tee, which has no bottom flange.
fn flanged(d: f64, t_w: f64, top: Flat, bottom: Option<Flat>) -> View {
    let width = bottom.map_or(top.width, |bottom| bottom.width.max(top.width));
    let unequal = bottom.filter(|bottom| *bottom != top);
    let mut view = small(at(width, d), unequal.is_none());
    plate(&mut view, at(-t_w / 2.0, 0.0), at(t_w / 2.0, d));
    plate(&mut view, at(-top.width / 2.0, d - top.thickness), at(top.width / 2.0, d));
    if let Some(bottom) = bottom {
        plate(&mut view, at(-bottom.width / 2.0, 0.0), at(bottom.width / 2.0, bottom.thickness));
    }
    let name = |flange: Flat| match unequal {
        Some(_) => format!("flange {} × {}", inches(flange.width), inches(flange.thickness)),
        None => format!("flange {}", inches(flange.thickness)),
    };
    call_out(&mut view, name(top), at(top.width / 2.0, d - top.thickness / 2.0), width / 2.0);
    let web = if bottom.is_some() { "web" } else { "stem" };
    call_out(&mut view, format!("{web} {}", inches(t_w)), at(0.0, d / 2.0), width / 2.0);
    if let Some(bottom) = unequal {
        call_out(&mut view, name(bottom), at(bottom.width / 2.0, bottom.thickness / 2.0), width / 2.0);
    }
    view
}

fn rolled(shape: &Shape, is_filled: bool) -> Option<View> {
    let Shape { d, b, tw, tf, .. } = *shape;
    let wall = Wall { thickness: tw, nominal: shape.t_nominal };
    let flange = Flat { width: b, thickness: tf };
    let mut view = small(at(b, d), true);
    match shape.family {
        Family::I => return Some(flanged(d, tw, flange, Some(flange))),
        Family::Tee => return Some(flanged(d, tw, flange, None)),
        Family::Round => return round(d, wall, is_filled),
        Family::Box => {
            let inside = walls(&mut view, at(b, d), Thicknesses::of(shape));
            call_out(&mut view, wall.label(), at(b / 2.0, 0.8 * d), b / 2.0);
            if is_filled {
                concrete(&mut view, inside, false);
            }
        }
        Family::Channel => {
            channel(&mut view, shape, -b / 2.0, 1.0);
            call_out(&mut view, format!("flange {}", inches(tf)), at(b / 2.0, d - tf / 2.0), b / 2.0);
            call_out(&mut view, format!("web {}", inches(tw)), at(-b / 2.0, d / 2.0), b / 2.0);
        }
        Family::Angle => {
            angle(&mut view, at(-b / 2.0, 0.0), at(b, d), Thicknesses::of(shape));
            call_out(&mut view, format!("legs {}", inches(tw)), at(-b / 2.0, d / 2.0), b / 2.0);
        }
        Family::DoubleAngle => {
            let gap = shape.gap?;
            let edge = b + gap / 2.0;
            view = small(at(2.0 * edge, d), false);
            for way in [-1.0, 1.0] {
                angle(&mut view, at(way * gap / 2.0, 0.0), at(way * b, d), Thicknesses::of(shape));
            }
            view.dimension(inches(b), at(gap / 2.0, 0.0).to(at(edge, 0.0)), DOWN * 6.0);
            let text = format!("legs {}, gap {}", inches(tw), inches(gap));
            call_out(&mut view, text, at(gap / 2.0 + tw, 0.6 * d), edge);
        }
    }
    Some(view)
}

fn welded(row: &SectionRow, is_filled: bool) -> Option<View> {
    let (d, t_w) = (*row.d, *row.tw);
    if *row.kind == SectionType::Pipe {
        return round(d, Wall::of(t_w), is_filled);
    }
    let (b, t_f) = (row.bf.value?, row.tf.value?);
    if *row.kind == SectionType::I {
        let bottom = Flat { width: row.bf2.value.unwrap_or(b), thickness: row.tf2.value.unwrap_or(t_f) };
        return Some(flanged(d, t_w, Flat { width: b, thickness: t_f }, Some(bottom)));
    }
    let mut view = small(at(b, d), true);
    let inside = walls(&mut view, at(b, d), Thicknesses { web: t_w, flange: t_f });
    call_out(&mut view, format!("flanges {}", inches(t_f)), at(b / 2.0, d - t_f / 2.0), b / 2.0);
    call_out(&mut view, format!("webs {}", inches(t_w)), at(b / 2.0, 0.6 * d), b / 2.0);
    let panels = Panels {
        flange: row.flange_stiffeners.value.unwrap_or(0.0) + 1.0,
        web: row.web_stiffeners.value.unwrap_or(0.0) + 1.0,
    };
    if panels.flange != 1.0 || panels.web != 1.0 {
        let bar = Flat { width: row.stiffener_width.value?, thickness: row.stiffener_thickness.value? };
        stiffeners(&mut view, inside, panels, bar);
        let text = format!("stiffeners {} × {}", inches(bar.width), inches(bar.thickness));
        let point = at(b / 2.0 + view.paper(8.0), 0.0);
        view.text(text, point, RIGHT);
    }
    if is_filled {
        concrete(&mut view, inside, false);
    }
    Some(view)
}

fn laced(laced: &Laced) -> Option<View> {
    let Laced { row, part } = laced;
    let (half, has_channels) = (*row.width / 2.0, part.family == Family::Channel);
    let (d, toes) = if has_channels { (part.d, row.toes.value?) } else { (row.depth.value?, Toes::In) };
    let (edge, outward) = if toes == Toes::Out { (half + part.b, 1.0) } else { (half, -1.0) };
    let mut view = small(at(2.0 * edge, d), false);
    view.dimension(inches(2.0 * half), at(-half, 0.0).to(at(half, 0.0)), DOWN * 7.0);
    let off = view.paper(1.0);
    for way in [-1.0, 1.0] {
        let y = d / 2.0 + way * (d / 2.0 + off);
        view.line(Pen::Dashed, [at(-edge, y), at(edge, y)]);
        if has_channels {
            channel(&mut view, part, way * half, way * outward);
            continue;
        }
        view.line(Pen::Dashed, [at(way * (half + off), 0.0), at(way * (half + off), d)]);
        angle(&mut view, at(way * half, 0.0), at(-way * part.b, part.d), Thicknesses::of(part));
        angle(&mut view, at(way * half, d), at(-way * part.b, -part.d), Thicknesses::of(part));
    }
    let (count, y) = if has_channels { (2, d / 2.0) } else { (4, d - part.d / 2.0) };
    call_out(&mut view, format!("{count} of {}", part.name), at(half, y), edge);
    Some(view)
}

pub fn of_stock(sheet: &FinishedSheet<'_>, stock: &Stock, is_filled: bool) -> Option<Drawing> {
    let note = if stock.family() == Family::Round { ROUND_NOTE } else { NOTE };
    let (view, note) = match stock {
        Stock::Catalog(shape) => (rolled(shape, is_filled)?, note.into()),
        Stock::Welded(row) => (welded(row, is_filled)?, note.into()),
        Stock::Laced(parts) => (laced(parts)?, format!("{NOTE} Dashes are the lacing or battens.")),
    };
    Drawing::new(TITLE, note, sheet.under(SECTION).unwrap_or(0), vec![view])
}

/// A box pier, whose walls are measured between their middles.
pub fn of_pier(sheet: &FinishedSheet<'_>, row: &BoxPierRow) -> Option<Drawing> {
    let (size, t) = (at(row.b.value?, row.d.value?), row.t.value?);
    let mut view = sized(size, at(130.0, 80.0), true);
    let middles = Bounds::around(at(0.0, size.y / 2.0), size);
    let thicknesses = Thicknesses { web: t, flange: t };
    angle(&mut view, middles.low - at(t, t) * 0.5, size + at(t, t), thicknesses);
    angle(&mut view, middles.high + at(t, t) * 0.5, -size - at(t, t), thicknesses);
    call_out(&mut view, format!("walls {}", inches(t)), at(size.x / 2.0, 0.9 * size.y), size.x / 2.0);
    let panels = Panels { flange: row.panels.value?, web: row.side_panels.value? };
    let flat = sheet.value(B_L).zip(row.a_l.value).map(|(b, area)| Flat { width: b + t / 2.0, thickness: area / b });
    let bar = flat.unwrap_or(Flat { width: view.paper(4.0), thickness: view.paper(0.5) });
    stiffeners(&mut view, middles, panels, bar);
    let mut note = "In inches, between the middles of the walls, with the y axis upright.".to_owned();
    if flat.is_none() {
        note += " The stiffeners' shape is schematic.";
    }
    if row.filled.value == Some(true) {
        note += " The concrete in the foot of the pier is not drawn.";
    }
    Drawing::new(TITLE, note, 0, vec![view])
}
