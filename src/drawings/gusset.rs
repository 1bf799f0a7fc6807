//! The end of a brace on its gusset, with the Whitmore section.
//!
//! The brace runs along x. The Whitmore section is at x = 0, and the fasteners are centered on y = 0.

use super::Drawing;
use super::finished::FinishedSheet;
use super::point::{DOWN, LEFT, Point, RIGHT, Segment, UP, at};
use super::view::{Line, Pen, View, inches};
use crate::calc::Step;
use crate::catalog::Family;
use crate::model::{Brace, Bridge, Fastener, Gusset, GussetRow, Side, Stock};
use crate::systems::handles::gusset::{B_30, B_W, L_J, N_W, PLATE};

/// The brace's size in the plane of the plate.
fn brace_width(bridge: &Bridge, brace: Brace) -> Option<f64> {
    let brace = match brace {
        Brace::Restrained(index) => return bridge.brbs[index].row.end_width.value,
        Brace::Plain(index) => &bridge.braces[index],
    };
    let (d, b) = match &brace.stock {
        Stock::Catalog(shape) => (shape.d, Some(shape.b)),
        Stock::Welded(row) => (*row.d, row.bf.value),
        Stock::Laced(laced) if laced.part.family == Family::Channel => return Some(laced.part.d),
        Stock::Laced(laced) => return laced.row.depth.value,
    };
    match brace.stock.family() {
        Family::I | Family::Tee => b,
        Family::Angle | Family::Box if b != Some(d) => match brace.member.connected_side.value? {
            Side::Long => Some(d.max(b?)),
            Side::Short => Some(d.min(b?)),
        },
        _ => Some(d),
    }
}

/// The y of each edge of the brace.
#[derive(Clone, Copy)]
struct BraceEdges {
    low: f64,
    high: f64,
}

/// An angle's toe is placed by its distance from the bolts, whose outer lines are `across` apart.
fn brace_edges(bridge: &Bridge, gusset: &Gusset, across: f64) -> Option<BraceEdges> {
    let width = brace_width(bridge, gusset.brace)?;
    let is_angle = matches!(gusset.brace, Brace::Plain(index)
        if matches!(bridge.braces[index].stock.family(), Family::Angle | Family::DoubleAngle));
    let toe = if is_angle && *gusset.row.fastener == Fastener::Bolted {
        across / 2.0 + gusset.row.bolts.brace_edge_distance.value?
    } else {
        width / 2.0
    };
    Some(BraceEdges { low: -toe, high: width - toe })
}

/// The center of each bolt.
fn bolts(row: &GussetRow) -> Option<Vec<Point>> {
    let given = &row.bolts;
    let (rows, lines, pitch) = (given.rows.value?, given.lines.value?, given.pitch.value?);
    let gage = if lines == 1.0 { 0.0 } else { given.gage.value? };
    let center = |row: u32, line: u32| at(f64::from(row) * pitch, (f64::from(line) - (lines - 1.0) / 2.0) * gage);
    Some((0..rows as u32).flat_map(|row| (0..lines as u32).map(move |line| center(row, line))).collect())
}

/// The dimension over a line of bolts.
fn spaces(bolts: f64, spacing: f64) -> String {
    if bolts > 2.0 { format!("{} at {}", bolts - 1.0, inches(spacing)) } else { inches(spacing) }
}

/// A line across the brace at `x`, centered on the fasteners.
fn section(width: f64, x: f64) -> Segment {
    at(x, -width / 2.0).to(at(x, width / 2.0))
}

/// The group of fasteners, and where its dimensions go.
#[derive(Clone, Copy)]
struct Group<'a> {
    /// The length of the group, which runs from x = 0 toward the brace.
    length: &'a Step,
    /// The distance between the outer lines of bolts, or between the welds.
    across: f64,
    /// The y of the dimensions along the brace.
    below: f64,
    /// The x of the dimension across the brace.
    far: f64,
}

impl Group<'_> {
    fn along(self) -> Segment {
        at(0.0, self.below).to(at(self.length.value, self.below))
    }
}

/// Draws the bolts with their dimensions, and returns what the note says of them.
fn draw_bolts(view: &mut View, row: &GussetRow, centers: &[Point], group: Group<'_>) -> Option<String> {
    let given = &row.bolts;
    let diameter = given.diameter.value?;
    for center in centers {
        view.circle(Pen::Solid, *center, diameter / 2.0);
    }
    view.dimension(spaces(given.rows.value?, given.pitch.value?), group.along(), DOWN * 6.0);
    if let Some(distance) = given.end_distance.value {
        let first_row = group.along().to;
        view.dimension(inches(distance), first_row.to(first_row + RIGHT * distance), DOWN * 6.0);
    }
    if let Some(gage) = given.gage.value
        && group.across > 0.0
    {
        view.dimension(spaces(given.lines.value?, gage), section(group.across, group.far), RIGHT * 6.0);
    }
    Some(format!("{} bolts of {} in. through each plate.", centers.len(), inches(diameter)))
}

/// Draws the welds with their dimensions.
fn draw_welds(view: &mut View, group: Group<'_>) {
    let (length, point) = (group.length.value, view.paper(1.0));
    for way in [-1.0, 1.0] {
        let (root, count) = (way * group.across / 2.0, (length * view.scale / 2.2).ceil());
        for x in (0..=count as u32).map(|mark| length * f64::from(mark) / count) {
            view.line(Pen::Outline, [at(x, root), at(x, root + way * 2.6 * point)]);
        }
    }
    view.dimension(Line::equation(group.length), group.along(), DOWN * 6.0);
    view.dimension(inches(group.across), section(group.across, group.far), RIGHT * 6.0);
}

/// Draws the spread at 30° and any effective width. Their dimensions go at the x of `back`.
fn draw_whitmore(view: &mut View, group: Group<'_>, spread: &Step, effective: Option<&Step>, back: f64) {
    let (start, end) = (section(group.across, group.length.value), section(spread.value, 0.0));
    view.line(Pen::Dashed, [start.from, end.from]);
    view.line(Pen::Dashed, [start.to, end.to]);
    view.line(Pen::Thin, end);
    view.text("30°", start.to.toward(end.to, 0.7), at(0.5, 0.866));
    let mut offset = 5.0;
    if let Some(effective) = effective {
        view.line(Pen::Heavy, section(effective.value, 0.0));
        view.dimension(Line::equation(effective), section(effective.value, back), LEFT * offset);
        offset += 46.0;
    }
    if effective.is_none_or(|effective| effective.value < spread.value) {
        view.dimension(Line::equation(spread), section(spread.value, back), LEFT * offset);
    }
}

pub fn of(sheet: &FinishedSheet<'_>, bridge: &Bridge, gusset: &Gusset) -> Option<Drawing> {
    let (row, is_bolted) = (&gusset.row, *gusset.row.fastener == Fastener::Bolted);
    let (length, spread) = (sheet.step(L_J)?, sheet.step(B_30)?);
    let centers = if is_bolted { bolts(row)? } else { Vec::new() };
    let across = if is_bolted { 2.0 * centers.last()?.y } else { brace_width(bridge, gusset.brace)? };
    let edges = brace_edges(bridge, gusset, across);
    // How far beyond the fasteners the brace ends, and the plate.
    let brace_end = if is_bolted { row.bolts.brace_end_distance.value } else { Some(0.0) };
    let plate_end = if is_bolted { row.bolts.end_distance.value } else { Some(0.0) };
    let reach = edges.map_or(0.0, |edges| edges.high.max(-edges.low));
    let half = (spread.value.max(row.plate_width.value.unwrap_or(0.0)) / 2.0).max(reach);
    let plate_edge = length.value + plate_end.unwrap_or(0.0);
    let mut view = View::fitting(at(plate_edge + brace_end.unwrap_or(0.0), 2.0 * half), at(110.0, 84.0));
    let point = view.paper(1.0);
    let (back, far) = (-brace_end.unwrap_or(0.0) - 12.0 * point, plate_edge + 26.0 * point);

    if let (Some(width), Some(_)) = (row.plate_width.value, plate_end) {
        let nose = (reach.max(across / 2.0) + 4.0 * point).min(width / 2.0);
        let side = [at(back, width / 2.0), at(0.0, width / 2.0), at(plate_edge, nose)];
        view.line(Pen::Dotted, side.into_iter().chain(side.into_iter().rev().map(|corner| at(corner.x, -corner.y))));
    }
    if let (Some(BraceEdges { low, high }), Some(end)) = (edges, brace_end) {
        view.line(Pen::Outline, [at(far, low), at(-end, low), at(-end, high), at(far, high)]);
        view.text("brace", at(far - 12.0 * point, high), UP);
    }
    let group = Group { length, across, below: -half, far };
    let mut remarks = Vec::new();
    if is_bolted {
        remarks.push(draw_bolts(&mut view, row, &centers, group)?);
    } else {
        draw_welds(&mut view, group);
        if let (Some(count), Some(size)) = (sheet.value(N_W), row.welds.size.value) {
            remarks.push(format!("{count} fillet welds of {} in. on each plate.", inches(size)));
        }
    }
    let effective = sheet.step(B_W);
    draw_whitmore(&mut view, group, spread, effective, back);
    if effective.is_some() {
        remarks.push("The heavy line is the effective width, and the dashes are the spread.".into());
    }
    let note = format!("In inches. {} The plate's outline, which is dotted, is not an input.", remarks.join(" "));
    Drawing::new("Whitmore section, schematic", note, sheet.under(PLATE).unwrap_or(0), vec![view])
}
