//! The cap of one braced bay of a fuse bent, cut from its columns and braces.

use super::Action::{Force, Moment};
use super::{Body, BracedBay, Case, Figure, Load, is_stretched, outside};
use crate::drawings::devices::fuse_layout;
use crate::drawings::finished::FinishedSheet;
use crate::drawings::grid;
use crate::drawings::point::{Bounds, DOWN, LEFT, Point, RIGHT, UP, at};
use crate::drawings::view::View;
use crate::model::{FuseBentRow, FuseLayout, Layout};
use crate::systems::handles::fuse_bent::{
    COLUMN_FORCES, F_RE, M_Y, P_BC, P_BT, P_QB, P_U, P_YBRB, T_U, T_YBRB, V_COL, V_OB, V_OC, V_OT,
};

const NOTE: &str = "In kip and inches. The columns are at their yield moment and the braces are hardened. Each arrow \
                    has the true sense of its force on the cap. Permanent loads are not included.";

/// The greatest bay, and the length that is drawn of each member that is cut, in points.
const BAY: Point = at(112.0, 1000.0);
const STUB: f64 = 74.0;

/// `bay` is the opening of the top tier.
fn case<'a>(sheet: &FinishedSheet<'a>, bay: BracedBay, scale: f64, way: Point) -> Option<Case<'a>> {
    let cap = bay.bounds.top();
    let (mut body, mut outline) = (Body { members: vec![cap], ..Body::default() }, Vec::new());
    for (line, top) in cap.into_iter().enumerate() {
        // Frame action stretches the column that the cap sways away from.
        let side = outside(line);
        let axial = if way == side { UP } else { DOWN };
        body.loads.extend([
            Load::new(sheet.step(F_RE)?, top, Force { way: axial, side: DOWN }).labeled(side).standing_off(),
            Load::new(sheet.step(V_COL)?, top, Force { way: -way, side }).labeled(UP).standing_off(),
            Load::new(sheet.step(M_Y)?, top, Moment { way: -way.x, side: UP }).labeled((UP * 2.0 - side).unit()),
        ]);
    }
    let mut lateral = V_OB;
    for axis in grid::braces(bay.bounds, bay.layout, None) {
        let (head, is_tension) = (axis.to, is_stretched(axis, way));
        // A brace that has been tested has a design force. Any other has only the report's hardened force.
        let force =
            if is_tension { sheet.step(T_U).or(sheet.step(T_YBRB))? } else { sheet.step(P_U).or(sheet.step(P_YBRB))? };
        let stub = head.to(head + axis.reversed().direction() * (STUB / scale));
        outline.push(stub);
        body.loads.push(Load { far: Some(stub.point_at(1.5)), ..Load::brace(force, stub, is_tension).standing_off() });
        if bay.layout != Layout::InvertedV {
            // The column under the brace's head takes the vertical part of the brace's force.
            let (vertical, held) = if is_tension { (P_BT, UP) } else { (P_BC, DOWN) };
            let side = if head.x > axis.from.x { RIGHT } else { LEFT };
            body.loads
                .push(Load::new(sheet.step(vertical)?, head, Force { way: held, side: DOWN }).labeled(side).second());
            lateral = if is_tension { V_OT } else { V_OC };
        }
    }
    if bay.layout == Layout::InvertedV {
        for (line, top) in cap.into_iter().enumerate() {
            body.loads.push(Load::pull(sheet.step(P_QB)?, top, DOWN).labeled(outside(line)).second());
        }
    }
    let (edge, side) = if way == RIGHT { (cap.from, LEFT) } else { (cap.to, RIGHT) };
    body.loads.push(Load::new(sheet.step(lateral)?, edge, Force { way, side }).labeled(side).second());
    let caption = if way == RIGHT { "Sway to the right" } else { "Sway to the left" };
    Some(Case { outline, ..Case::new(Some(caption.into()), scale, vec![body]) })
}

pub fn of<'a>(sheet: &FinishedSheet<'a>, row: &FuseBentRow) -> Option<Figure<'a>> {
    let is_box = *row.layout == FuseLayout::Box;
    let tiers = if is_box { row.tiers.value? } else { 1.0 };
    let size = at(row.spacing.value?, row.h.value? / tiers);
    let layout = fuse_layout(*row.layout, tiers as u32 - 1);
    let bay = BracedBay { bounds: Bounds::of([Point::default(), size]), layout };
    let ways: &[Point] = if layout == Layout::InvertedV { &[RIGHT] } else { &[RIGHT, LEFT] };
    let scale = View::fitting(size, BAY).scale * if layout == Layout::InvertedV { 1.6 } else { 1.0 };
    Some(Figure {
        title: format!("Free body of the cap over one {}", if is_box { "side of a box" } else { "braced bay" }),
        note: NOTE,
        before: sheet.under(COLUMN_FORCES)?,
        cases: ways.iter().map(|way| case(sheet, bay, scale, *way)).collect::<Option<_>>()?,
    })
}
