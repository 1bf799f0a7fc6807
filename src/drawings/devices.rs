//! Fuse bents and ductile panels in elevation.

use super::finished::FinishedSheet;
use super::members::{Elevation, Mark, Members};
use super::point::{Bounds, DOWN, LEFT, Point, RIGHT, Segment, UP, at};
use super::section::{self, Wall};
use super::view::{Line, Pen, Place, View, feet};
use super::{Drawing, grid};
use crate::model::{Brace, Device, FuseBent, FuseBentRow, FuseLayout, Layout, PanelColumns, PanelMembers};
use crate::systems::handles::{fuse_bent, panel};

/// The layout of the braces in a tier, counted from 0. The braces of a box pier zigzag.
pub fn fuse_layout(layout: FuseLayout, tier: u32) -> Layout {
    match layout {
        FuseLayout::Chevron => Layout::InvertedV,
        _ if tier.is_multiple_of(2) => Layout::Rising,
        _ => Layout::Falling,
    }
}

/// The braces run between the faces of the columns, as they do in the calculation.
pub fn of_fuse_bent(sheet: &FinishedSheet<'_>, members: &Members<'_>, bent: &FuseBent) -> Option<Drawing> {
    let row = &bent.row;
    let (size, d) = (at(row.spacing.value?, row.h.value?), row.d.value?);
    let is_box = *row.layout == FuseLayout::Box;
    let tiers = if is_box { row.tiers.value? } else { 1.0 };
    let view = View::fitting(size + at(2.0 * d, 0.0), at(170.0, (75.0 + 15.0 * tiers).min(260.0)));
    let mut elevation = Elevation::legible(view, members, at(size.x, size.y / tiers), 0)?;
    for tier in 0..tiers as u32 {
        let level = |tier: u32| size.y * f64::from(tier) / tiers;
        let layout = fuse_layout(*row.layout, tier);
        for axis in grid::braces(Bounds::of([at(0.0, level(tier)), at(size.x, level(tier + 1))]), layout, None) {
            elevation.brace(bent.brb.map(Brace::Restrained), axis, false);
        }
    }
    let view = &mut elevation.view;
    for x in [-d, size.x] {
        view.rectangle(Pen::Outline, at(x, 0.0), at(x + d, size.y));
        view.ground(at(x + d / 2.0, 0.0));
    }
    view.line(Pen::Heavy, [at(-d, size.y), at(size.x + d, size.y)]);
    view.dimension(feet(size.x), Point::default().to(at(size.x, 0.0)), DOWN * 12.0);
    view.dimension(feet(size.y), at(-d, 0.0).to(at(-d, size.y)), LEFT * 12.0);
    let title = if is_box { "Elevation of one side of a box" } else { "Elevation" };
    let opening = "Braces are drawn across the clear opening, as the steps below measure them. The cap, and the way \
                   that a diagonal leans, are schematic.";
    elevation.finish(title, opening, sheet.under(fuse_bent::LAYOUT)?)
}

pub fn of_fuse_column(sheet: &FinishedSheet<'_>, row: &FuseBentRow) -> Option<Drawing> {
    let view = section::round(row.d.value?, Wall::of(row.t.value?), true)?;
    Drawing::new("Cross section of a column", "In inches.", sheet.under(fuse_bent::LAYOUT)?, vec![view])
}

/// Where the parts of a ductile panel lie. The beam is at the bottom, as in a diaphragm.
pub struct PanelLines {
    pub bounds: Bounds,
    /// Each brace runs from the device to a top corner.
    pub left_brace: Segment,
    pub right_brace: Segment,
    device: Segment,
}

impl PanelLines {
    pub fn of(sheet: &FinishedSheet<'_>, row: &PanelColumns) -> Option<Self> {
        let size = at(row.width.value?, row.height.value?);
        let (bounds, middle) = (Bounds::of([Point::default(), size]), size.x / 2.0);
        let length = sheet.value(if *row.device == Device::Tadas { panel::H_T } else { panel::E })?;
        if *row.device == Device::Ebf {
            let device = at(middle - length / 2.0, 0.0).to(at(middle + length / 2.0, 0.0));
            let (left_brace, right_brace) = (device.from.to(bounds.top_left()), device.to.to(bounds.top_right()));
            return (length < size.x).then_some(Self { bounds, left_brace, right_brace, device });
        }
        let top = at(middle, sheet.value(panel::H_A).filter(|arm| *arm < size.y)?);
        let (left_brace, right_brace) = (top.to(bounds.top_left()), top.to(bounds.top_right()));
        Some(Self { bounds, left_brace, right_brace, device: (top + DOWN * length).to(top) })
    }
}

pub fn of_panel(
    sheet: &FinishedSheet<'_>,
    members: &Members<'_>,
    row: &PanelColumns,
    named: &PanelMembers,
) -> Option<Drawing> {
    let PanelLines { bounds, left_brace, right_brace, device } = PanelLines::of(sheet, row)?;
    let (size, is_level) = (bounds.size(), *row.device == Device::Ebf);
    let middle = size.x / 2.0;
    let mut elevation = Elevation::legible(View::fitting(size, at(170.0, 100.0)), members, size, 0)?;
    elevation.member(named.beam.map(Mark::beam), bounds.bottom(), &[0.18, 0.82, 0.1], DOWN);
    for axis in [left_brace, right_brace] {
        elevation.brace(named.brace.map(Brace::Plain), axis, false);
    }
    let side = if is_level { DOWN } else { RIGHT };
    match named.link {
        Some(link) if *row.device != Device::Tadas => elevation.link(link, device, side),
        _ => {
            elevation.region(device, 0.0, device.length());
            let mut lines = vec![Line::from(if *row.device == Device::Tadas { "Plates" } else { "Link" })];
            if !row.is_given() {
                lines.push("to be sized".into());
            }
            let clear = elevation.view.paper(3.0);
            let beside = Place { point: device.middle(), way: side }.farther(clear);
            elevation.view.label(lines, vec![beside, Place { point: at(middle, -clear), way: DOWN }]);
        }
    }
    if !is_level {
        elevation.view.line(Pen::Member, [at(middle, 0.0), device.from]);
    }
    let beyond = elevation.sides(bounds);
    elevation.view.dimension(feet(size.x), bounds.top().shifted(beyond), UP * 6.0);
    elevation.view.dimension(feet(size.y), bounds.left(), LEFT * 12.0);
    let opening = "Members are drawn on their axes, with the beam at the bottom. The sides are schematic.";
    elevation.finish("The panel", opening, sheet.under(panel::PANEL)?)
}
