//! A link from the side, with its stiffeners.

use super::Drawing;
use super::finished::FinishedSheet;
use super::point::{DOWN, LEFT, UP, at};
use super::view::{Pen, View, inches};
use crate::catalog::Family;
use crate::model::{LinkRow, Member, Stock};
use crate::systems::handles::link::STIFFENERS;

/// More panels than this would print as a blot.
const MOST_PANELS: f64 = 50.0;
/// A spacing may have been rounded down, as 44 in. over six panels is to 7.33.
const ROUNDING: f64 = 1.002;

/// The fewest stiffeners between the ends of a link that its spacings allow, by their distances from one end.
pub fn intermediate(e: f64, widest: f64, first: Option<f64>) -> Option<Vec<f64>> {
    let start = first.filter(|first| *first < e).unwrap_or(0.0);
    let panels = ((e - 2.0 * start) / (ROUNDING * widest)).ceil().max(0.0);
    if 2.0 * start > e || panels > MOST_PANELS {
        return None;
    }
    let all = (0..=panels as u32).map(|panel| start + (e - 2.0 * start) * f64::from(panel) / panels.max(1.0));
    Some(all.filter(|x| *x > 0.0 && *x < e * (1.0 - 1e-9)).collect())
}

pub fn of(sheet: &FinishedSheet<'_>, link: &Member<LinkRow>) -> Option<Drawing> {
    let (e, d, given) = (link.e.value?, link.stock.depth(), &link.stiffeners);
    let (top_flange, bottom_flange) = match &link.stock {
        Stock::Catalog(shape) if shape.family == Family::I => (shape.tf, shape.tf),
        Stock::Welded(row) => (row.tf.value?, row.tf2.value.or(row.tf.value)?),
        _ => return None,
    };
    let mut view = View::fitting(at(e, d), at(190.0, 48.0));
    let beyond = view.paper(7.0);
    view.rectangle(Pen::Solid, at(-beyond, 0.0), at(e + beyond, bottom_flange));
    view.rectangle(Pen::Solid, at(-beyond, d - top_flange), at(e + beyond, d));
    view.dimension(inches(e), at(0.0, 0.0).to(at(e, 0.0)), DOWN * 7.0);
    view.dimension(inches(d), at(-beyond, 0.0).to(at(-beyond, d)), LEFT * 7.0);

    let mut note = "In inches.".to_owned();
    let (first, has_ends) = (given.end_spacing.value, given.at_ends.value == Some(true));
    let between = given.spacing.value.and_then(|widest| Some((widest, intermediate(e, widest, first)?)));
    let mut stiffeners = if has_ends { vec![0.0, e] } else { Vec::new() };
    if !has_ends {
        for x in [0.0, e] {
            view.line(Pen::Dotted, [at(x, 0.0), at(x, d)]);
        }
        let is_stated = given.at_ends.is_given();
        note += if is_stated { " The link has no end stiffeners." } else { " End stiffeners are not given." };
    }
    match between {
        None => note += " The inputs do not place the intermediate stiffeners.",
        Some((_, places)) if places.is_empty() => {}
        Some((widest, places)) => {
            let mut span = |text, from: f64, to: f64| view.dimension(text, at(from, d).to(at(to, d)), UP * 7.0);
            let end_space = first.filter(|first| *first < e);
            let start = end_space.unwrap_or(0.0);
            if start < e - start {
                span(format!("spaces ≤ {}", inches(widest)), start, e - start);
                note += " The stiffeners are the fewest that the given spacing allows.";
            }
            if let Some(space) = end_space {
                span(inches(space), 0.0, space);
                span(inches(space), e - space, e);
            }
            stiffeners.extend(places);
        }
    }
    for x in &stiffeners {
        match given.thickness.value {
            Some(t) => view.rectangle(Pen::Solid, at(x - t / 2.0, 0.0), at(x + t / 2.0, d)),
            None => view.line(Pen::Outline, [at(*x, 0.0), at(*x, d)]),
        }
    }
    let last = stiffeners.into_iter().reduce(f64::max);
    if let (Some(x), Some(b), Some(t)) = (last, given.width.value, given.thickness.value) {
        let sides = given.sides.value.map_or("", |sides| if sides == 1.0 { ", one side" } else { ", both sides" });
        let reach = at((e - x) * view.scale + 12.0, 0.0);
        view.leader(format!("bars {} × {}{sides}", inches(b), inches(t)), at(x, d / 2.0), reach);
    }
    Drawing::new("The link from the side", note, sheet.under(STIFFENERS).unwrap_or(0), vec![view])
}
