//! A link at its overstrength, cut from the beam on each side of it.

use super::Action::{Force, Moment};
use super::load::{CLOCKWISE, COUNTERCLOCKWISE};
use super::{Body, BracedBay, Case, Figure, Load};
use crate::drawings::finished::FinishedSheet;
use crate::drawings::grid;
use crate::drawings::point::{DOWN, LEFT, RIGHT, UP};
use crate::model::Layout;
use crate::systems::handles::linked_bay::{E, M_E, V_B, V_D, V_O};

const NOTE: &str = "In kip and inches, in sway to the right. Each arrow has its true sense. A brace's force is shown \
                    by its vertical part, and the forces along the beam are left out.";

/// In points: the length of the whole beam, and the gap at each cut.
const BEAM: f64 = 190.0;
const GAP: f64 = 46.0;

/// `place` is the subscript of the bay's steps.
pub fn of<'a>(sheet: &FinishedSheet<'a>, place: &str, bay: BracedBay, before: usize) -> Option<Figure<'a>> {
    let step = |name| sheet.step_of(name, &[place]);
    let (shear, moment) = (step(V_O)?, step(M_E)?);
    let (beam_shear, brace_vertical) = (step(V_B)?, step(V_D)?);
    let axis = grid::link(bay.bounds, bay.layout, step(E)?.value)?;
    let mut link = Body { members: vec![axis], ..Body::default() };
    let mut bodies = Vec::new();
    for side in [LEFT, RIGHT] {
        // The left brace is stretched and pulls its end of the link down. The right brace pushes its end up.
        let (end, column, way, has_beam) = if side == LEFT {
            (axis.from, bay.bounds.top_left(), DOWN, bay.layout != Layout::Falling)
        } else {
            (axis.to, bay.bounds.top_right(), UP, bay.layout != Layout::Rising)
        };
        link.loads.push(Load::new(shear, end, Force { way, side: UP }).labeled(UP).standing_off());
        link.loads.push(Load::new(moment, end, Moment { way: CLOCKWISE, side }).labeled((side + DOWN * 1.5).unit()));
        if has_beam {
            let loads = vec![
                Load::new(shear, end, Force { way: -way, side: UP }).standing_off(),
                Load::new(moment, end, Moment { way: COUNTERCLOCKWISE, side: -side }),
                Load::new(brace_vertical, end, Force { way, side: DOWN }).labeled(side).standing_off(),
                Load::new(beam_shear, column, Force { way: -way, side: DOWN }).labeled(side),
            ];
            bodies.push(Body { loads, shift: side * GAP, members: vec![column.to(end)] });
        }
    }
    bodies.push(link);
    let cases = vec![Case::new(None, BEAM / bay.bounds.size().x, bodies)];
    Some(Figure { title: "Free bodies of the link and the beam outside the link".into(), note: NOTE, before, cases })
}
