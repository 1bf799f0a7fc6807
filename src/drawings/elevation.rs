//! Bents and cross frames in elevation.

use super::Drawing;
use super::grid::Grid;
use super::members::{Elevation, Members, ROOMY};
use super::point::{Bounds, DOWN, LEFT, Point, RIGHT, UP, at};
use super::view::{Pen, View, feet};
use super::worked::Worked;
use crate::model::{Base, Bent, CrossFrame, Layout, Panel, System};
use crate::provisions::statics::frame::{column_name, line_name};
use crate::systems::{Kind, column_on};

/// Where a label goes along a beam, which may have a link at its middle.
fn along_beam(has_link: bool) -> &'static [f64] {
    if has_link { &[0.2, 0.8, 0.12, 0.88] } else { &[0.5, 0.3, 0.7, 0.2, 0.8] }
}

/// Dimensions between successive points. Equal ones share a label if they are to be `grouped`.
fn chain(view: &mut View, points: &[Point], offset: Point, grouped: bool) {
    let spans: Vec<_> = points.windows(2).map(|pair| (feet((pair[1] - pair[0]).length()), pair)).collect();
    for group in spans.chunk_by(|one, next| grouped && one.0 == next.0) {
        let ((size, first), (_, last)) = (&group[0], &group[group.len() - 1]);
        let text = if group.len() == 1 { size.clone() } else { format!("{} at {size}", group.len()) };
        view.dimension(text, [first[0], last[1]], offset);
    }
}

/// The plastic regions of a column that hinges, where its bent's sheet puts the hinges.
fn hinges(
    elevation: &mut Elevation<'_, '_>,
    sheet: &Worked<'_>,
    (mark, place): (usize, &str),
    down: [Point; 2],
    both: bool,
) {
    let own = elevation.members.sheet(Kind::Column, mark);
    let clear = elevation.members.bridge.columns[mark].hinge.clear_height.value;
    let (Some(length), Some(top)) = (own.value("L_pr"), sheet.step_of("s_b", place)) else { return };
    elevation.region(down, top.value, length);
    if let Some(clear) = clear.filter(|_| both) {
        let bottom = (top.value + clear).min((down[1] - down[0]).length());
        elevation.region(down, bottom - length, length);
    }
}

pub fn of_bent(sheet: &Worked<'_>, members: &Members<'_>, bent: &Bent) -> Option<Drawing> {
    let (grid, system) = (Grid::of(bent)?, *bent.row.system);
    let (tiers, bays) = (grid.levels.len() - 1, grid.lines.len() - 1);
    let room = at((170.0 * bays as f64).min(330.0), (30.0 + 75.0 * tiers as f64).min(460.0));
    let view = View::fitting(grid.size(), room);
    let least = grid.least() * view.scale;
    let ids =
        bent.tiers.iter().flatten().flat_map(|Panel { row, .. }| [&row.brace, &row.left_column, &row.right_column]);
    let letters = ids.filter_map(|id| Some(id.value.as_ref()?.chars().count())).max().unwrap_or(0);
    let mut elevation = Elevation::legible(view, members, grid.least(), letters)?;
    for (tier, panels) in bent.tiers.iter().enumerate() {
        for line in 0..=bays {
            let (mark, down) = (column_on(panels, line).ok(), [grid.node(tier + 1, line), grid.node(tier, line)]);
            let side = if line == 0 { LEFT } else { RIGHT };
            elevation.member(mark.map(|at| (Kind::Column, at)), down, &[0.5, 0.6, 0.4, 0.7, 0.3], side);
            let hinging = mark.filter(|_| system == System::Mf);
            let is_pinned = tier == 0
                && hinging.is_some_and(|at| members.bridge.columns[at].hinge.base.value == Some(Base::Pinned));
            if let Some(mark) = hinging {
                hinges(&mut elevation, sheet, (mark, &column_name(tier, line)), down, !is_pinned);
            }
            match tier {
                0 if is_pinned => elevation.view.pin(down[1]),
                0 => elevation.view.ground(down[1]),
                _ => {}
            }
        }
        for (bay, panel) in panels.iter().enumerate() {
            let [foot, other_foot, other_head, head] = grid.panel(tier, bay).corners();
            let shares = along_beam(panel.link.is_some());
            elevation.member(panel.beam.map(|at| (Kind::Beam, at)), [head, other_head], shares, UP);
            elevation.bracing(&panel.bay(), grid.panel(tier, bay), system == System::Ebf);
            match (tier, panel.bottom_beam) {
                (0, Some(at)) => elevation.member(Some((Kind::Beam, at)), [foot, other_foot], along_beam(true), UP),
                (0, None) if panel.layout() == Layout::V => elevation.view.ground(foot.toward(other_foot, 0.5)),
                _ => {}
            }
        }
    }
    let view = &mut elevation.view;
    let feet: Vec<Point> = (0..=bays).map(|line| grid.node(0, line) + DOWN * view.paper(9.0)).collect();
    chain(view, &feet, DOWN * 8.0, least.x < ROOMY.x);
    let levels: Vec<Point> = (0..=tiers).map(|level| grid.node(level, 0)).collect();
    chain(view, &levels, LEFT * 46.0, least.y < ROOMY.y);
    for line in 0..=bays {
        view.text(line_name(line), grid.node(tiers, line) + UP * view.paper(2.0), UP);
    }
    elevation.finish("Elevation", "Members are drawn on their axes.", sheet.under("Layout").unwrap_or(0))
}

pub fn of_cross_frame(sheet: &Worked<'_>, members: &Members<'_>, frame: &CrossFrame) -> Option<Drawing> {
    let size = at(frame.row.width.value?, frame.row.height.value?);
    let (view, panel) = (View::fitting(size, at(170.0, 85.0)), Bounds::of([Point::default(), size]));
    let mut elevation = Elevation::legible(view, members, size, 0)?;
    let [foot, other_foot, other_head, head] = panel.corners();
    let [top, bottom] = [frame.chords.top, frame.chords.bottom].map(|chord| chord.map(|at| (Kind::Beam, at)));
    elevation.member(top, [head, other_head], along_beam(frame.link.is_some()), UP);
    elevation.member(bottom, [foot, other_foot], along_beam(false), DOWN);
    elevation.bracing(&frame.bay(), panel, *frame.row.system == System::Ebf);
    let view = &mut elevation.view;
    let beyond = UP * view.paper(7.0);
    view.line(Pen::Heavy, [foot - beyond, head + beyond]);
    view.line(Pen::Heavy, [other_foot - beyond, other_head + beyond]);
    view.text("Girder", other_foot.toward(other_head, 0.5) + RIGHT * view.paper(1.0), RIGHT);
    view.dimension(feet(size.x), [foot, other_foot], DOWN * 33.0);
    view.dimension(feet(size.y), [foot, head], LEFT * 12.0);
    let opening = "Members are drawn on their axes, and the girders are schematic.";
    elevation.finish("Elevation of one braced bay", opening, sheet.under("Layout").unwrap_or(0))
}
