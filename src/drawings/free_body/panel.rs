//! A ductile panel at its overstrength: the whole panel, and the beam cut from the braces.

use super::Action::Force;
use super::{Body, Case, Figure, Load};
use crate::drawings::devices::PanelLines;
use crate::drawings::finished::FinishedSheet;
use crate::drawings::point::{DOWN, LEFT, Point, RIGHT, UP, at};
use crate::drawings::view::View;
use crate::model::PanelColumns;
use crate::systems::handles::panel::{MEMBER_FORCES, P_D, P_V, V_BB, V_O};

const NOTE: &str = "In kip, in sway to the right. Each arrow has its true sense. One support takes the whole lateral \
                    force, and what the sides resist by themselves is left out.";

pub fn of<'a>(sheet: &FinishedSheet<'a>, row: &PanelColumns) -> Option<Figure<'a>> {
    let PanelLines { bounds, left_brace, right_brace, .. } = PanelLines::of(sheet, row)?;
    let (lateral, scale) = (sheet.step(V_O)?, View::fitting(bounds.size(), at(120.0, 100.0)).scale);
    let beam = bounds.bottom();
    let is_device_upright = left_brace.from == right_brace.from;
    let mut beam_and_device = vec![beam];
    if is_device_upright {
        beam_and_device.push(at(left_brace.from.x, beam.from.y).to(left_brace.from));
    }
    let above_beam = vec![left_brace, right_brace, bounds.left(), bounds.right(), bounds.top()];
    let reactions = |vertical, at_left: Point| {
        vec![
            Load::new(lateral, beam.to, Force { way: LEFT, side: RIGHT }).labeled(UP),
            Load::new(vertical, beam.from, Force { way: at_left, side: DOWN }).labeled(RIGHT),
            Load::new(vertical, beam.to, Force { way: -at_left, side: DOWN }).labeled(LEFT),
        ]
    };

    let mut whole =
        Body { loads: reactions(sheet.step(P_V)?, DOWN), members: beam_and_device.clone(), ..Body::default() };
    whole.loads.push(Load::push(lateral, bounds.top_left(), RIGHT).labeled(UP));
    whole.members.extend(&above_beam);

    // The left brace is compressed. Braces at the ends of a link turn the beam against the sway, and braces at the top
    // of an upright device turn the beam with the sway.
    let at_left = if is_device_upright { DOWN } else { UP };
    let mut cut = Body { loads: reactions(sheet.step(V_BB)?, at_left), members: beam_and_device, ..Body::default() };
    let brace_force = sheet.step(P_D)?;
    cut.loads.extend([Load::brace(brace_force, left_brace, false), Load::brace(brace_force, right_brace, true)]);

    let case = |caption: &str, body| Case::new(Some(caption.into()), scale, vec![body]);
    Some(Figure {
        title: "Free bodies at the overstrength".into(),
        note: NOTE,
        before: sheet.under(MEMBER_FORCES)?,
        cases: vec![case("The whole panel", whole), Case { outline: above_beam, ..case("The beam and device", cut) }],
    })
}
