//! Bents and cross frames in elevation.

use super::Drawing;
use super::finished::FinishedSheet;
use super::grid::Grid;
use super::members::{Elevation, Mark, Members, ROOMY};
use super::point::{Bounds, DOWN, LEFT, Point, RIGHT, Segment, UP, at};
use super::view::{View, feet};
use crate::model::{Base, Bent, CrossFrame, Layout, Panel, System};
use crate::provisions::statics::frame::{column_name, line_name};
use crate::systems::{Kind, column_on, handles};

/// Where a label goes along a beam, which may have a link at its middle.
fn along_beam(has_link: bool) -> &'static [f64] {
    if has_link { &[0.2, 0.8, 0.12, 0.88] } else { &[0.5, 0.3, 0.7, 0.2, 0.8] }
}

/// Dimensions between successive points. Equal dimensions share a label if they are to be `grouped`.
fn chain(view: &mut View, points: &[Point], offset: Point, grouped: bool) {
    let spans: Vec<Segment> = points.windows(2).map(|pair| pair[0].to(pair[1])).collect();
    for group in spans.chunk_by(|span, next| grouped && feet(span.length()) == feet(next.length())) {
        let (first, last) = (group[0], group[group.len() - 1]);
        let size = feet(first.length());
        let text = if group.len() == 1 { size } else { format!("{} at {size}", group.len()) };
        view.dimension(text, first.from.to(last.to), offset);
    }
}

/// A column of a moment frame.
struct HingingColumn {
    /// The column's position in the bridge's list of columns.
    index: usize,
    /// The subscript of the column's steps on the bent's sheet.
    place: String,
    /// From the top of the column down.
    axis: Segment,
    is_pinned: bool,
}

/// The plastic regions of a column, where the sheet of its bent puts the hinges.
fn hinges(elevation: &mut Elevation<'_, '_>, bent_sheet: &FinishedSheet<'_>, column: &HingingColumn) {
    let column_sheet = elevation.members.sheet(Kind::Column, column.index);
    let Some(length) = column_sheet.value(handles::column::L_PR) else { return };
    let Some(top) = bent_sheet.step_of(handles::moment_bent::S_B, &[&column.place]) else { return };
    elevation.region(column.axis, top.value, length);
    if let Some(clear_height) = elevation.members.bridge.columns[column.index].hinge.clear_height.value
        && !column.is_pinned
    {
        let bottom = (top.value + clear_height).min(column.axis.length());
        elevation.region(column.axis, bottom - length, length);
    }
}

/// The columns of one tier, with their hinges and any foundations.
fn columns(elevation: &mut Elevation<'_, '_>, sheet: &FinishedSheet<'_>, bent: &Bent, grid: &Grid, tier: usize) {
    for line in 0..grid.lines.len() {
        let named = column_on(&bent.tiers[tier], line).ok();
        let axis = grid.node(tier + 1, line).to(grid.node(tier, line));
        let side = if line == 0 { LEFT } else { RIGHT };
        elevation.member(named.map(Mark::column), axis, &[0.5, 0.6, 0.4, 0.7, 0.3], side);
        let mut is_pinned = false;
        if let Some(index) = named
            && *bent.row.system == System::Mf
        {
            is_pinned = tier == 0 && elevation.members.bridge.columns[index].hinge.base.value == Some(Base::Pinned);
            hinges(elevation, sheet, &HingingColumn { index, place: column_name(tier, line), axis, is_pinned });
        }
        if is_pinned {
            elevation.view.pin(axis.to);
        } else if tier == 0 {
            elevation.view.ground(axis.to);
        }
    }
}

/// The beams and the bracing of one tier.
fn panels(elevation: &mut Elevation<'_, '_>, bent: &Bent, grid: &Grid, tier: usize) {
    for (bay, panel) in bent.tiers[tier].iter().enumerate() {
        let bounds = grid.panel(tier, bay);
        elevation.member(panel.beam.map(Mark::beam), bounds.top(), along_beam(panel.link.is_some()), UP);
        elevation.bracing(&panel.bay(), bounds, *bent.row.system == System::Ebf);
        if tier == 0 && panel.bottom_beam.is_some() {
            elevation.member(panel.bottom_beam.map(Mark::beam), bounds.bottom(), along_beam(true), UP);
        } else if tier == 0 && panel.layout() == Layout::V {
            elevation.view.ground(bounds.bottom().middle());
        }
    }
}

pub fn of_bent(sheet: &FinishedSheet<'_>, members: &Members<'_>, bent: &Bent) -> Option<Drawing> {
    let grid = Grid::of(bent)?;
    let (tiers, bays) = (grid.levels.len() - 1, grid.lines.len() - 1);
    let room = at((170.0 * bays as f64).min(330.0), (30.0 + 75.0 * tiers as f64).min(460.0));
    let view = View::fitting(grid.size(), room);
    let least = grid.least() * view.scale;
    let ids =
        bent.tiers.iter().flatten().flat_map(|Panel { row, .. }| [&row.brace, &row.left_column, &row.right_column]);
    let letters = ids.filter_map(|id| Some(id.value.as_ref()?.chars().count())).max().unwrap_or(0);
    let mut elevation = Elevation::legible(view, members, grid.least(), letters)?;
    for tier in 0..tiers {
        columns(&mut elevation, sheet, bent, &grid, tier);
        panels(&mut elevation, bent, &grid, tier);
    }
    let view = &mut elevation.view;
    let feet: Vec<Point> = (0..=bays).map(|line| grid.node(0, line) + DOWN * view.paper(9.0)).collect();
    chain(view, &feet, DOWN * 8.0, least.x < ROOMY.x);
    let levels: Vec<Point> = (0..=tiers).map(|level| grid.node(level, 0)).collect();
    chain(view, &levels, LEFT * 46.0, least.y < ROOMY.y);
    for line in 0..=bays {
        view.text(line_name(line), grid.node(tiers, line) + UP * view.paper(2.0), UP);
    }
    elevation.finish("Elevation", "Members are drawn on their axes.", sheet.under(handles::bent::LAYOUT).unwrap_or(0))
}

pub fn of_cross_frame(sheet: &FinishedSheet<'_>, members: &Members<'_>, frame: &CrossFrame) -> Option<Drawing> {
    let size = at(frame.row.width.value?, frame.row.height.value?);
    let (view, panel) = (View::fitting(size, at(170.0, 85.0)), Bounds::of([Point::default(), size]));
    let mut elevation = Elevation::legible(view, members, size, 0)?;
    elevation.member(frame.chords.top.map(Mark::beam), panel.top(), along_beam(frame.link.is_some()), UP);
    elevation.member(frame.chords.bottom.map(Mark::beam), panel.bottom(), along_beam(false), DOWN);
    elevation.bracing(&frame.bay(), panel, *frame.row.system == System::Ebf);
    elevation.sides(panel);
    let view = &mut elevation.view;
    view.text("Girder", panel.right().middle() + RIGHT * view.paper(1.0), RIGHT);
    view.dimension(feet(size.x), panel.bottom(), DOWN * 33.0);
    view.dimension(feet(size.y), panel.left(), LEFT * 12.0);
    let opening = "Members are drawn on their axes, and the girders are schematic.";
    elevation.finish("Elevation of one braced bay", opening, sheet.under(handles::cross_frame::LAYOUT).unwrap_or(0))
}
