//! Article C5.4.4: what a suite of time histories shows.

use crate::calc::unit::IN;
use crate::calc::{Cite, Rule, Sheet, Value, largest, sum};
use crate::documents::nchrp;
use crate::model::Project;
use crate::provisions::sdssb::displacements;
use crate::provisions::spectrum::On;
use crate::provisions::{questions, readings};

pub const ARTICLE: Cite = nchrp("C5.4.4");
const DISPLACEMENT: Rule = Rule::new("history-displacement", "Displacement in the time histories", ARTICLE);

/// The displacement that is checked, from the peaks under the components of each ground motion.
pub fn displacement<'s>(sheet: &'s Sheet, motions: Vec<Vec<Value<'s>>>) -> Value<'s> {
    sheet.rely_on(readings::SUITE);
    let peaks: Vec<Value<'s>> =
        motions.iter().map(|components| largest(components[0], components[1..].iter().copied())).collect();
    let greatest = match motions.iter().flatten().count() {
        1 => peaks[0],
        _ => {
            sheet.step("u_max", "The greatest of the peaks", largest(peaks[0], peaks[1..].iter().copied()), IN, ARTICLE)
        }
    };
    let mean = (peaks.len() > 1).then(|| {
        sheet.step(
            "u_mean",
            "Their mean, by ground motion",
            sum(sheet, peaks.iter().copied()) / peaks.len() as f64,
            IN,
            ARTICLE,
        )
    });
    if peaks.len() < 3 {
        sheet.ask(questions::FEW_RECORDS);
    }
    let (label, checked) = match mean.filter(|_| peaks.len() >= 7) {
        Some(mean) => ("Demand: the mean, of seven motions or more", mean),
        None => ("Demand: the greatest, of fewer than seven motions", greatest),
    };
    sheet.step("Delta_D", label, checked, IN, ARTICLE.unconfirmed())
}

/// Puts a question if the records move an oscillator of this period much less than the design spectrum would.
pub fn hold_to_spectrum<'s>(sheet: &'s Sheet, project: &Project, demand: Value<'s>, [period, g]: [Value<'s>; 2]) {
    let spectrum = On::of(sheet, project);
    let estimate = displacements::assumed_magnifier(sheet, spectrum, period) * spectrum.displacement(period, g);
    let estimate = sheet.step("S_d", "The design spectrum's displacement, for comparison", estimate, IN, ARTICLE);
    sheet.ask_if(questions::WEAK_RECORDS, "Less than half of that", [demand.below(0.5 * estimate)]);
}

pub fn check<'s>(sheet: &'s Sheet, demand: Value<'s>, capacity: Value<'s>) {
    sheet.check(DISPLACEMENT).at_most(demand, capacity);
    sheet.ask(questions::SUITABLE_RECORDS);
}
