//! One bay of a ductile cross frame.

use super::{Body, Case, Figure, Load, braced, eccentric};
use crate::calc::Step;
use crate::drawings::grid;
use crate::drawings::point::{Bounds, DOWN, LEFT, Point, RIGHT, UP, at};
use crate::drawings::view::{Pen, View};
use crate::drawings::worked::Worked;
use crate::model::{CrossFrame, Layout, System};
use crate::provisions::statics::overstrength::{Analysis, Overstrength};

const STRENGTH: &str = "In kip. Each arrow has the true sense of its force on the top chord. The vertical forces that \
                        pass to the girders are left out.";
const APEX: &str = "In kip. Each arrow has the true sense of its force on the joint. The vertical one is the chord's \
                    reaction to the unbalanced force. The forces along the chord are left out.";

/// The bay in dots, with the tension and compression of its braces on their heads or their feet.
fn cut<'a>((bay, layout): (Bounds, Layout), pair: [&'a Step; 2], way: Point, at_heads: bool) -> Case<'a> {
    let ([foot, other_foot, other_head, head], braces) = (bay.corners(), grid::braces(bay, layout, None));
    let load = |&[foot, head]: &[Point; 2]| {
        let (is_stretched, ends) =
            ((head.x > foot.x) == (way == RIGHT), if at_heads { [head, foot] } else { [foot, head] });
        Load::brace(pair[usize::from(!is_stretched)], ends, is_stretched)
    };
    let body = Body { loads: braces.iter().map(load).collect(), ..Body::default() };
    let sides = [[foot, other_foot], [other_foot, other_head], [other_head, head], [head, foot]];
    let outline = sides.into_iter().chain(braces).map(|ends| (Pen::Dotted, ends)).collect();
    Case { outline, ..Case::new(None, View::fitting(bay.size(), at(130.0, 70.0)).scale, vec![body]) }
}

fn strength<'a>(
    sheet: &Worked<'a>,
    (bay, layout): (Bounds, Layout),
    forces: &Overstrength<&'a Step>,
) -> Option<Figure<'a>> {
    // One diagonal is taken at the greater of its two forces.
    let is_stronger_stretched = forces.tension.value >= forces.compression.value;
    let way = match layout {
        Layout::Rising | Layout::Falling if is_stronger_stretched != (layout == Layout::Rising) => LEFT,
        _ => RIGHT,
    };
    let mut case = cut((bay, layout), [forces.tension, forces.compression], way, true);
    let [.., other_head, head] = bay.corners();
    case.bodies[0].members.push([head, other_head]);
    case.bodies[0].loads.push(Load::push(
        sheet.step("V_ob")?,
        if way == RIGHT { head } else { other_head },
        way,
        Some(-way),
    ));
    let title = "Free body of one bay at its overstrength".into();
    Some(Figure { title, note: STRENGTH, before: sheet.under("Strength")?, cases: vec![case] })
}

/// The pair of forces that gives each unbalanced force.
fn apex<'a>(
    sheet: &Worked<'a>,
    (bay, layout): (Bounds, Layout),
    forces: &Overstrength<&'a Step>,
) -> Option<Figure<'a>> {
    let on_top = layout == Layout::InvertedV;
    let case = |(name, held): (&str, Point)| {
        let unbalanced = sheet.step(name).filter(|step| step.value > 0.0)?;
        let sign = if on_top == (held == UP) { 1.0 } else { -1.0 };
        let excess = |[tension, compression]: &[&Step; 2]| sign * (tension.value - compression.value);
        let pairs =
            Analysis::ALL.iter().map(|analysis| forces.pair(*analysis)).map(|pair| [pair.tension, pair.compression]);
        let mut case = cut((bay, layout), pairs.max_by(|a, b| excess(a).total_cmp(&excess(b)))?, RIGHT, on_top);
        let joint = at(bay.center().x, if on_top { bay.high.y } else { bay.low.y });
        let load = if on_top == (held == UP) { Load::pull } else { Load::push };
        case.bodies[0].loads.push(load(unbalanced, joint, held, Some(RIGHT)));
        Some(case)
    };
    let cases: Vec<_> = [("Q_down", UP), ("Q_up", DOWN)].into_iter().filter_map(case).collect();
    let before = sheet.under("Forces in the members").filter(|_| !cases.is_empty())?;
    Some(Figure { title: "Free body of the apex".into(), note: APEX, before, cases })
}

pub fn of<'a>(sheet: &Worked<'a>, frame: &CrossFrame) -> Vec<Figure<'a>> {
    let Some((width, height)) = frame.row.width.value.zip(frame.row.height.value) else { return Vec::new() };
    let bay = (Bounds::of([Point::default(), at(width, height)]), *frame.row.layout);
    let is_legible = (0.2..=2.0).contains(&(height / width)) && !matches!(bay.1, Layout::K | Layout::Open);
    let figures = match (*frame.row.system, braced::carried(sheet, "")) {
        (System::Ebf, _) => [eccentric::of(sheet, "l", bay, sheet.under("Strength")), None],
        (_, Some(forces)) if is_legible => [strength(sheet, bay, &forces), apex(sheet, bay, &forces)],
        _ => [None, None],
    };
    figures.into_iter().flatten().collect()
}
