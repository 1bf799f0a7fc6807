//! Article 2.1.2: the permanent load with all of the earthquake in one direction and 30% of it in the other, at the
//! place in the engineer's analysis where that is worst.

use std::collections::BTreeSet;
use std::sync::Arc;

use crate::calc::{Caption, Cite, Gap, Sheet, Value, abs, max, sum};
use crate::documents::sdc;
use crate::model::{Analysis, Effect, Exported, Load, LoadCase, Place};
use crate::provisions::statics::permanent::PermanentForce;
use crate::provisions::{questions, readings};

pub const ARTICLE: Cite = sdc("2.1.2");
/// The share of the earthquake in one direction that acts with all of the earthquake in the other.
pub const ORTHOGONAL: f64 = 0.3;

/// The greater of two combinations: all of one direction's force, with 30% of the other's.
pub fn orthogonal<'s>(across: Value<'s>, along: Value<'s>) -> Value<'s> {
    max(across + ORTHOGONAL * along, ORTHOGONAL * across + along)
}

/// Which extreme of an effect is wanted.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sense {
    Positive,
    /// The most negative value with its sign reversed, so that an export's compression comes out positive.
    Negative,
    Either,
}

/// A case's part in a combination.
#[derive(Clone)]
struct Share {
    case: usize,
    exported: Exported,
    weight: f64,
}

/// One combination at one place.
struct Combination<'a> {
    place: &'a Place,
    /// The cases that keep their signs.
    signed: Vec<Share>,
    /// The cases that act either way.
    reversing: Vec<Share>,
    value: f64,
}

/// The results of an analysis for one component, on its sheet.
pub struct Demands<'a, 's> {
    sheet: &'s Sheet,
    cases: &'a [LoadCase],
    places: &'a [Arc<Place>],
    /// The factor on each load case, where one is given.
    factors: Vec<Option<Value<'s>>>,
}

impl<'a, 's> Demands<'a, 's> {
    /// The results for the component `id`. There are none unless it names frames or joints of the analysis.
    pub fn of(sheet: &'s Sheet, analysis: &'a Analysis, id: &str) -> Option<Self> {
        let places = analysis.places.get(id)?;
        sheet.heading("Results of the analysis");
        sheet.rely_on(readings::ENVELOPE);
        let responses = places.iter().flat_map(|place| place.responses.iter().flatten());
        let sources: BTreeSet<&str> = responses.map(|response| &*response.table.source).collect();
        let (sources, count) = (Vec::from_iter(sources).join(" and "), places.len());
        sheet.note(format!(
            "From {sources}, in the signs of the export. Places searched: {count}. \
             Each step names the place that governs."
        ));
        let mut factors = vec![None; analysis.cases.len()];
        for (index, case) in analysis.cases.iter().enumerate() {
            if case.factor.is_given() {
                let label = format!("Factor on {}", case.title());
                factors[index] =
                    Some(sheet.scoped(&(index + 1).to_string(), || sheet.input("gamma", label, &case.factor)));
            }
        }
        let demands = Self { sheet, cases: &analysis.cases, places, factors };
        if demands.has(Load::Transverse) != demands.has(Load::Longitudinal) {
            sheet.ask(questions::ONE_DIRECTION);
        }
        if demands.has(Load::Total) {
            sheet.ask(questions::TOTAL_CASES);
        }
        Some(demands)
    }

    fn has(&self, load: Load) -> bool {
        self.cases.iter().any(|case| *case.load == load)
    }

    fn lacks(&self, load: &str, effect: Effect) -> Value<'s> {
        self.sheet.unknown(Gap::Input { table: "load_cases", column: "case", row: load.into() }, effect.unit())
    }

    fn factored(&self, share: &Share) -> f64 {
        share.weight * self.cases[share.case].factor.value.unwrap_or(1.0) * share.exported.value
    }

    /// Each case of one kind, at whichever of its extremes has the higher `rank`.
    fn shares(&self, place: &Place, effect: Effect, load: Load, rank: impl Fn(f64) -> f64) -> Vec<Share> {
        let share = |case: usize| {
            let [least, greatest] = place.responses[case].as_ref()?.extremes(effect)?;
            Some(Share {
                case,
                exported: if rank(least.value) > rank(greatest.value) { least } else { greatest },
                weight: 1.0,
            })
        };
        (0..self.cases.len()).filter(|case| *self.cases[*case].load == load).filter_map(share).collect()
    }

    /// The ways in which the earthquake can act at a place.
    fn earthquakes(&self, place: &Place, effect: Effect) -> Vec<Vec<Share>> {
        let largest = |load| {
            let larger = |a: Share, b: Share| if self.factored(&b).abs() > self.factored(&a).abs() { b } else { a };
            self.shares(place, effect, load, f64::abs).into_iter().reduce(larger)
        };
        let part = |share: &Share| Share { weight: ORTHOGONAL, ..share.clone() };
        let mut ways = match (largest(Load::Transverse), largest(Load::Longitudinal)) {
            (Some(across), Some(along)) => vec![vec![across.clone(), part(&along)], vec![along, part(&across)]],
            (Some(only), None) | (None, Some(only)) => vec![vec![only]],
            (None, None) => Vec::new(),
        };
        if let Some(both) = largest(Load::Both) {
            ways.push(vec![both]);
        }
        ways
    }

    /// One combination, whose value is measured in the direction of `sign`.
    fn combine(&self, place: &'a Place, sign: f64, signed: Vec<Share>, reversing: Vec<Share>) -> Combination<'a> {
        let value = signed.iter().map(|share| sign * self.factored(share)).sum::<f64>()
            + reversing.iter().map(|share| self.factored(share).abs()).sum::<f64>();
        Combination { place, signed, reversing, value }
    }

    /// The combination with the earthquake that goes furthest in the direction of any of `signs`.
    fn governing_with_earthquake(&self, effect: Effect, signs: &[f64]) -> Option<Combination<'a>> {
        let mut worst = None;
        for place in self.places {
            for &sign in signs {
                let permanent = self.shares(place, effect, Load::Permanent, |value| sign * value);
                for earthquake in self.earthquakes(place, effect) {
                    keep_worse(&mut worst, self.combine(place, sign, permanent.clone(), earthquake));
                }
                for total in self.shares(place, effect, Load::Total, |value| sign * value) {
                    keep_worse(&mut worst, self.combine(place, sign, vec![total], Vec::new()));
                }
            }
        }
        worst
    }

    /// Prints one case's cell, and returns it with the case's factor. The cell is named after the step that it enters.
    fn print_cell(&self, step_name: &'static str, effect: Effect, share: &Share) -> Value<'s> {
        let sheet = self.sheet;
        let (stem, tag) = step_name.split_once('_').unwrap_or((step_name, ""));
        let label = format!("{effect:?} in {}", self.cases[share.case].title());
        let value = sheet.scoped(&format!("{tag}_{}", share.case + 1), || sheet.input(stem, label, &share.exported));
        match self.factors[share.case] {
            Some(factor) => factor * value,
            None => value,
        }
    }

    /// Prints the cells of a combination, and then the step that adds them.
    fn print(&self, caption: Caption, effect: Effect, sense: Sense, combination: &Combination<'_>) -> Value<'s> {
        let sheet = self.sheet;
        let mut signed = Vec::new();
        for share in &combination.signed {
            signed.push(self.print_cell(caption.name, effect, share));
        }
        let mut terms = Vec::new();
        if !signed.is_empty() {
            let total = sum(sheet, signed);
            terms.push(match sense {
                Sense::Positive => total,
                Sense::Negative => -total,
                Sense::Either => abs(total),
            });
        }
        for share in &combination.reversing {
            let whole = abs(self.print_cell(caption.name, effect, share));
            terms.push(if share.weight == 1.0 { whole } else { share.weight * whole });
        }

        let mut cases = Vec::new();
        for share in combination.signed.iter().chain(&combination.reversing) {
            let title = self.cases[share.case].title();
            cases.push(if share.weight == 1.0 { title } else { format!("{} {title}", share.weight) });
        }
        let label = format!("{}: {}, under {}", caption.label, combination.place.name, cases.join(" + "));
        sheet.step(caption.name, label, sum(sheet, terms), effect.unit(), ARTICLE)
    }

    /// The greatest of an effect under the permanent load and the earthquake.
    pub fn greatest(&self, name: &'static str, label: &'static str, effect: Effect, sense: Sense) -> Value<'s> {
        let earthquake_is_apart = self.has(Load::Transverse) || self.has(Load::Longitudinal) || self.has(Load::Both);
        if earthquake_is_apart && Effect::OF_FRAMES.contains(&effect) && !self.has(Load::Permanent) {
            return self.lacks("the permanent load", effect);
        }
        let signs: &[f64] = match sense {
            Sense::Positive => &[1.0],
            Sense::Negative => &[-1.0],
            Sense::Either => &[1.0, -1.0],
        };
        match self.governing_with_earthquake(effect, signs) {
            Some(worst) => self.print(Caption { name, label }, effect, sense, &worst),
            None => self.lacks("the earthquake", effect),
        }
    }

    /// The greatest and the least compression under the permanent load alone.
    pub fn permanent_compression(&self) -> PermanentForce<'s> {
        // An export gives tension as positive.
        PermanentForce {
            greatest: self.permanent_axial(Caption { name: "P_dl", label: "Greatest permanent compression" }, -1.0),
            least: self.permanent_axial(Caption { name: "P_dl_min", label: "Least permanent compression" }, 1.0),
        }
    }

    /// The permanent compression at the place where the exported axial force goes furthest in the direction of `sign`.
    fn permanent_axial(&self, caption: Caption, sign: f64) -> Value<'s> {
        let mut worst = None;
        for place in self.places {
            let permanent = self.shares(place, Effect::P, Load::Permanent, |value| sign * value);
            keep_worse(&mut worst, self.combine(place, sign, permanent, Vec::new()));
        }
        match worst {
            Some(worst) if self.has(Load::Permanent) => self.print(caption, Effect::P, Sense::Negative, &worst),
            _ => self.lacks("the permanent load", Effect::P),
        }
    }
}

/// Keeps the worse of two combinations. Of two that are equal but for rounding, the earlier is kept.
fn keep_worse<'a>(worst: &mut Option<Combination<'a>>, next: Combination<'a>) {
    if worst.as_ref().is_none_or(|worst| next.value > worst.value + 1e-12 * next.value.abs()) {
        *worst = Some(next);
    }
}
