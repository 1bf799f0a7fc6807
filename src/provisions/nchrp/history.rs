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

/// One ground motion, which may have been recorded in several directions.
pub struct Motion<'a, 's> {
    pub name: &'a str,
    /// The peak displacement under each of its components.
    pub peaks: Vec<Value<'s>>,
}

fn greatest<'s>(values: &[Value<'s>]) -> Value<'s> {
    largest(values[0], values[1..].iter().copied())
}

/// The displacement demand of a suite of motions.
pub fn displacement<'s>(sheet: &'s Sheet, motions: &[Motion<'_, 's>]) -> Value<'s> {
    sheet.rely_on(readings::SUITE);
    let peaks: Vec<Value<'s>> = motions.iter().map(|motion| greatest(&motion.peaks)).collect();
    let records: usize = motions.iter().map(|motion| motion.peaks.len()).sum();
    let mut label = "Demand: greatest peak, with fewer than seven motions";
    let mut demand = greatest(&peaks);
    if records > 1 {
        demand = sheet.step("u_max", "Greatest peak displacement", demand, IN, ARTICLE);
    }
    if motions.len() > 1 {
        let mean = sum(sheet, peaks) / motions.len() as f64;
        let mean = sheet.step("u_mean", "Mean peak displacement, by ground motion", mean, IN, ARTICLE);
        if motions.len() >= 7 {
            label = "Demand: mean peak, with seven motions or more";
            demand = mean;
        }
    }
    if motions.len() < 3 {
        sheet.ask(questions::FEW_RECORDS);
    }
    sheet.step("Delta_D", label, demand, IN, ARTICLE.unconfirmed())
}

/// Puts a question if the records move an oscillator of this period much less than the design spectrum would.
pub fn hold_to_spectrum<'s>(sheet: &'s Sheet, project: &Project, demand: Value<'s>, period: Value<'s>, g: Value<'s>) {
    let spectrum = On::of(sheet, project);
    let estimate = displacements::assumed_magnifier(sheet, spectrum, period) * spectrum.displacement(period, g);
    let estimate = sheet.step("S_d", "The design spectrum's displacement, for comparison", estimate, IN, ARTICLE);
    sheet.ask_if(
        questions::WEAK_RECORDS,
        "Less than half of the spectrum's displacement",
        [demand.below(0.5 * estimate)],
    );
}

pub fn check<'s>(sheet: &'s Sheet, demand: Value<'s>, capacity: Value<'s>) {
    sheet.check(DISPLACEMENT).at_most(demand, capacity);
    sheet.ask(questions::SUITABLE_RECORDS);
}
