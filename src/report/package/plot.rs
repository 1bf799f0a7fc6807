//! A plot, scaled to the unit square that `style.typ` draws.

use serde_json::{Value, json};

use crate::calc::{Name, Plot, number};
use crate::real;
use crate::report::math;

/// The round numbers that cover a range and zero, in about six intervals.
fn ticks(least: f64, most: f64) -> Vec<f64> {
    let most = if most > least { most } else { 1.0 };
    let decade = real::powf(10.0, real::log10((most - least) / 6.0).floor());
    let step = [1.0, 2.0, 5.0].into_iter().map(|size| size * decade).find(|step| 6.0 * step >= most - least);
    let step = step.unwrap_or(10.0 * decade);
    ((least / step).floor() as i32..=(most / step).ceil() as i32).map(|count| f64::from(count) * step).collect()
}

pub fn data(plot: &Plot) -> Value {
    let scales = [0, 1].map(|axis| {
        let marks = plot.marks.iter().filter(|_| axis == 0).map(|(_, at)| *at);
        let all = plot.curves.iter().flat_map(|curve| &curve.points).map(|point| point[axis]).chain(marks);
        ticks(all.clone().fold(0.0, f64::min), all.fold(0.0, f64::max))
    });
    let share = |axis: usize, value: f64| {
        let (first, last) = (scales[axis][0], scales[axis][scales[axis].len() - 1]);
        format!("{:.4}", (value - first) / (last - first))
    };
    let axis = |axis: usize| {
        let tick =
            |at: &f64| json!({ "at": share(axis, *at), "text": number::exact(*at, 3).to_string().replace('-', "−") });
        let (name, unit) = plot.axes[axis];
        let name = if unit.printed.is_empty() { name.into() } else { format!("{name} ({})", unit.printed) };
        json!({ "name": name, "ticks": scales[axis].iter().map(tick).collect::<Value>() })
    };
    let curves = plot.curves.iter().map(|curve| {
        let points = curve.points.iter().map(|[x, y]| format!("({}, {}),", share(0, *x), share(1, *y)));
        json!({ "name": curve.name, "points": points.collect::<String>() })
    });
    let mut marks = plot.marks.clone();
    marks.sort_by(|a, b| a.1.total_cmp(&b.1));
    let marks = marks
        .into_iter()
        .map(|(stem, at)| json!({ "at": share(0, at), "symbol": math::name(&Name { stem, suffix: None }) }));
    // Points that would overlap share a label.
    let mut points: Vec<(String, [f64; 2])> = Vec::new();
    let span = |axis: usize| scales[axis][scales[axis].len() - 1] - scales[axis][0];
    for (name, at) in &plot.points {
        match points
            .iter_mut()
            .find(|(_, other)| (0..2).all(|axis| (at[axis] - other[axis]).abs() < 0.025 * span(axis)))
        {
            Some((names, _)) => names.extend([", ", name]),
            None => points.push((name.clone(), *at)),
        }
    }
    let point = |(name, [x, y]): (String, [f64; 2])| json!({ "at": format!("({}, {})", share(0, x), share(1, y)), "name": name });
    json!({
        "points": points.into_iter().map(point).collect::<Value>(),
        "title": plot.title,
        "axes": [axis(0), axis(1)],
        "curves": curves.collect::<Value>(),
        "marks": marks.collect::<Value>(),
    })
}

#[cfg(test)]
mod tests {
    #[test]
    fn ticks_are_round_and_cover_the_range() {
        assert_eq!(super::ticks(0.0, 3214.0), [0.0, 1000.0, 2000.0, 3000.0, 4000.0]);
        assert_eq!(super::ticks(0.0, 2.53), [0.0, 0.5, 1.0, 1.5, 2.0, 2.5, 3.0]);
        assert_eq!(super::ticks(0.0, 60.0), [0.0, 10.0, 20.0, 30.0, 40.0, 50.0, 60.0]);
        assert_eq!(super::ticks(-3.1, 1.2), [-4.0, -3.0, -2.0, -1.0, 0.0, 1.0, 2.0]);
    }
}
