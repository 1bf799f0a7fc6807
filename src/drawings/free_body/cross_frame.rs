//! One bay of a ductile cross frame.

use super::{Body, BracedBay, Case, Figure, Load, braced, eccentric, is_stretched};
use crate::calc::Step;
use crate::drawings::finished::FinishedSheet;
use crate::drawings::grid;
use crate::drawings::point::{Bounds, DOWN, LEFT, Point, RIGHT, UP, at};
use crate::drawings::view::View;
use crate::model::{CrossFrame, Layout, System};
use crate::provisions::statics::frame::Axial;
use crate::provisions::statics::overstrength::{Analysis, Overstrength};
use crate::systems::handles::cross_frame::{LINK_SUBSCRIPT, MEMBER_FORCES, Q_DOWN, Q_UP, STRENGTH, V_OB};

const BAY_NOTE: &str = "In kip. Each arrow has the true sense of its force on the top chord. The vertical forces that \
                        pass to the girders are left out.";
const APEX_NOTE: &str = "In kip. Each arrow has the true sense of its force on the joint. The vertical arrow is the \
                         chord's reaction to the unbalanced force. The forces along the chord are left out.";

/// The bay in dots, with the tension and compression of its braces on their heads or their feet.
fn cut<'a>(bay: BracedBay, forces: Axial<&'a Step>, way: Point, at_heads: bool) -> Case<'a> {
    let BracedBay { bounds, layout } = bay;
    let mut outline = vec![bounds.bottom(), bounds.right(), bounds.top().reversed(), bounds.left().reversed()];
    let mut body = Body::default();
    for axis in grid::braces(bounds, layout, None) {
        let is_tension = is_stretched(axis, way);
        let step = if is_tension { forces.tension } else { forces.compression };
        body.loads.push(Load::brace(step, if at_heads { axis.reversed() } else { axis }, is_tension));
        outline.push(axis);
    }
    Case { outline, ..Case::new(None, View::fitting(bounds.size(), at(130.0, 70.0)).scale, vec![body]) }
}

/// The top chord of a bay at its overstrength.
fn strength<'a>(sheet: &FinishedSheet<'a>, bay: BracedBay, forces: &Overstrength<&'a Step>) -> Option<Figure<'a>> {
    // A single diagonal is taken at the greater of its two forces.
    let is_stronger_stretched = forces.tension.value >= forces.compression.value;
    let way = match bay.layout {
        Layout::Rising | Layout::Falling if is_stronger_stretched != (bay.layout == Layout::Rising) => LEFT,
        _ => RIGHT,
    };
    let mut case = cut(bay, forces.pair(Analysis::AllAtOverstrength), way, true);
    let chord = bay.bounds.top();
    let edge = if way == RIGHT { chord.from } else { chord.to };
    case.bodies[0].members.push(chord);
    case.bodies[0].loads.push(Load::push(sheet.step(V_OB)?, edge, way).labeled(-way));
    let title = "Free body of one bay at its overstrength".into();
    Some(Figure { title, note: BAY_NOTE, before: sheet.under(STRENGTH)?, cases: vec![case] })
}

/// The apex, with the pair of brace forces that gives each unbalanced force.
fn apex<'a>(sheet: &FinishedSheet<'a>, bay: BracedBay, forces: &Overstrength<&'a Step>) -> Option<Figure<'a>> {
    let on_top = bay.layout == Layout::InvertedV;
    let joint = if on_top { bay.bounds.top().middle() } else { bay.bounds.bottom().middle() };
    let mut cases = Vec::new();
    for (name, reaction) in [(Q_DOWN, UP), (Q_UP, DOWN)] {
        let Some(unbalanced) = sheet.step(name).filter(|step| step.value > 0.0) else { continue };
        // The chord pulls on the joint when the tension in one brace exceeds the compression in the other.
        let is_pulled = on_top == (reaction == UP);
        let sign = if is_pulled { 1.0 } else { -1.0 };
        let excess = |pair: &Axial<&Step>| sign * (pair.tension.value - pair.compression.value);
        let pairs = Analysis::ALL.iter().map(|analysis| forces.pair(*analysis));
        let mut case = cut(bay, pairs.max_by(|a, b| excess(a).total_cmp(&excess(b)))?, RIGHT, on_top);
        let load =
            if is_pulled { Load::pull(unbalanced, joint, reaction) } else { Load::push(unbalanced, joint, reaction) };
        case.bodies[0].loads.push(load.labeled(RIGHT));
        cases.push(case);
    }
    if cases.is_empty() {
        return None;
    }
    Some(Figure { title: "Free body of the apex".into(), note: APEX_NOTE, before: sheet.under(MEMBER_FORCES)?, cases })
}

pub fn of<'a>(sheet: &FinishedSheet<'a>, frame: &CrossFrame) -> Vec<Figure<'a>> {
    let (Some(width), Some(height)) = (frame.row.width.value, frame.row.height.value) else { return Vec::new() };
    let bay = BracedBay { bounds: Bounds::of([Point::default(), at(width, height)]), layout: *frame.row.layout };
    let is_legible = (0.2..=2.0).contains(&(height / width)) && !matches!(bay.layout, Layout::K | Layout::Open);
    let mut figures = Vec::new();
    if *frame.row.system == System::Ebf {
        if let Some(before) = sheet.under(STRENGTH) {
            figures.extend(eccentric::of(sheet, LINK_SUBSCRIPT, bay, before));
        }
    } else if is_legible && let Some(forces) = braced::carried(sheet, &[]) {
        figures.extend(strength(sheet, bay, &forces));
        figures.extend(apex(sheet, bay, &forces));
    }
    figures
}
