//! The column under an integral cap, and the joint over that column, with the column's hinges at their overstrength.

use super::Action::Moment;
use super::load::{CLOCKWISE, COUNTERCLOCKWISE};
use super::{Body, Case, Figure, Load};
use crate::drawings::finished::FinishedSheet;
use crate::drawings::point::{DOWN, LEFT, Point, RIGHT, UP, at};
use crate::model::{Base, SupportRow};
use crate::systems::handles::cap::{COLUMN_FORCES, D_S, H, M_C, M_O, V_O};

const NOTE: &str = "In kip and inches, in sway to the right, along the bridge. Each arrow has its true sense. The \
                    girders hold the joint at its mid-depth. Vertical forces are left out.";

/// The height of the column as it is drawn, and the depth of the joint, in points.
const COLUMN: f64 = 70.0;
const JOINT: f64 = 56.0;

pub fn of<'a>(sheet: &FinishedSheet<'a>, support: &SupportRow) -> Option<Figure<'a>> {
    let (m_o, v_o, m_c) = (sheet.step(M_O)?, sheet.step(V_O)?, sheet.step(M_C)?);
    let (height, depth) = (sheet.value(H)?, sheet.value(D_S)?);
    // The shear acts to the right on the top of a body, and to the left on its foot.
    let shear = |on: Point, way: Point| Load::push(v_o, on, way).labeled(-way).standing_off();
    let top_moment =
        |step, on| Load::new(step, on, Moment { way: COUNTERCLOCKWISE, side: UP }).labeled((UP + RIGHT).unit());
    let foot = Point::default();
    let foot_moment = |way| Load::new(m_o, foot, Moment { way, side: DOWN }).labeled((DOWN + LEFT).unit());

    let top = at(0.0, height);
    let mut loads = vec![shear(top, RIGHT), top_moment(m_o, top), shear(foot, LEFT)];
    if support.substructure.base.value != Some(Base::Pinned) {
        loads.push(foot_moment(COUNTERCLOCKWISE));
    }
    let column = Body { loads, members: vec![foot.to(top)], ..Body::default() };

    let middle = at(0.0, depth / 2.0);
    let loads = vec![shear(middle, RIGHT), top_moment(m_c, middle), shear(foot, LEFT), foot_moment(CLOCKWISE)];
    let joint = Body { loads, members: vec![foot.to(middle)], ..Body::default() };
    let outline = [0.0, depth].map(|y| at(-depth, y).to(at(depth, y))).into();
    Some(Figure {
        title: "Free bodies with the column at its overstrength".into(),
        note: NOTE,
        before: sheet.under(COLUMN_FORCES)?,
        cases: vec![
            Case::new(Some("The column".into()), COLUMN / height, vec![column]),
            Case { outline, ..Case::new(Some("The joint".into()), JOINT / depth, vec![joint]) },
        ],
    })
}
