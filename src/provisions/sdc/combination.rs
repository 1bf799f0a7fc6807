//! Article 2.1.2: the permanent load with all of the earthquake in one direction and 30% of it in the other, at the
//! place in the engineer's analysis where that is worst.

use std::collections::BTreeSet;
use std::sync::Arc;

use crate::calc::{Cite, Gap, Sheet, Value, abs, max};
use crate::documents::sdc;
use crate::model::{Analysis, Effect, Exported, Load, LoadCase, Place};
use crate::provisions::{questions, readings};

pub const ARTICLE: Cite = sdc("2.1.2");
/// The share of the other direction.
pub const ORTHOGONAL: f64 = 0.3;

/// The worse of two forces, each with that share of the other.
pub fn orthogonal<'s>(across: Value<'s>, along: Value<'s>) -> Value<'s> {
    max(across + ORTHOGONAL * along, ORTHOGONAL * across + along)
}

/// Which extreme of an effect is wanted.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sense {
    Positive,
    /// Its sign is reversed, so that an export's compression comes out positive.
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
    /// The cases that keep their signs, and those that act either way.
    signed: Vec<Share>,
    reversing: Vec<Share>,
    value: f64,
}

/// The results of an analysis for one component, on its sheet.
pub struct Demands<'a, 's> {
    sheet: &'s Sheet,
    cases: &'a [LoadCase],
    places: &'a [Arc<Place>],
    factors: Vec<Option<Value<'s>>>,
}

impl<'a, 's> Demands<'a, 's> {
    /// Nothing, unless the component names frames or joints.
    pub fn of(sheet: &'s Sheet, analysis: &'a Analysis, id: &str) -> Option<Self> {
        let places = analysis.places.get(id)?;
        sheet.heading("Results of the analysis");
        sheet.rely_on(readings::ENVELOPE);
        let responses = places.iter().flat_map(|place| place.responses.iter().flatten());
        let sources: BTreeSet<&str> = responses.map(|response| &*response.table.source).collect();
        let (sources, count) = (Vec::from_iter(sources).join(" and "), places.len());
        sheet.note(format!(
            "From {sources}, in the signs of the export. Places searched: {count}. The one that governs is named."
        ));
        let factor = |(case, number): (&LoadCase, usize)| {
            let input = || sheet.input("gamma", format!("Factor on {}", case.title()), &case.factor);
            case.factor.is_given().then(|| sheet.scoped(&number.to_string(), input))
        };
        let demands = Self {
            sheet,
            cases: &analysis.cases,
            places,
            factors: analysis.cases.iter().zip(1..).map(factor).collect(),
        };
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
            (across, along) => across.or(along).map(|only| vec![only]).into_iter().collect(),
        };
        ways.extend(largest(Load::Both).map(|both| vec![both]));
        ways
    }

    /// The first of the combinations that go furthest in any of these directions.
    fn governing(&self, effect: Effect, signs: &[f64], with_earthquake: bool) -> Option<Combination<'a>> {
        let mut worst: Option<Combination<'a>> = None;
        for (place, &sign) in self.places.iter().flat_map(|place| signs.iter().map(move |sign| (place, sign))) {
            let mut offer = |signed: Vec<Share>, reversing: Vec<Share>| {
                let value = signed.iter().map(|share| sign * self.factored(share)).sum::<f64>()
                    + reversing.iter().map(|share| self.factored(share).abs()).sum::<f64>();
                if worst.as_ref().is_none_or(|worst| value > worst.value + 1e-12 * value.abs()) {
                    worst = Some(Combination { place, signed, reversing, value });
                }
            };
            let permanent = self.shares(place, effect, Load::Permanent, |value| sign * value);
            if !with_earthquake {
                offer(permanent, Vec::new());
                continue;
            }
            self.earthquakes(place, effect).into_iter().for_each(|earthquake| offer(permanent.clone(), earthquake));
            for total in self.shares(place, effect, Load::Total, |value| sign * value) {
                offer(vec![total], Vec::new());
            }
        }
        worst
    }

    /// Prints the cells of a combination, and then the step that adds them.
    fn print(
        &self,
        (name, what): (&'static str, &str),
        effect: Effect,
        sense: Sense,
        combination: &Combination<'_>,
    ) -> Value<'s> {
        let (sheet, (stem, tag)) = (self.sheet, name.split_once('_').unwrap_or((name, "")));
        let term = |share: &Share| {
            let label = format!("{effect:?} in {}", self.cases[share.case].title());
            let value =
                sheet.scoped(&format!("{tag}_{}", share.case + 1), || sheet.input(stem, label, &share.exported));
            self.factors[share.case].map_or(value, |factor| factor * value)
        };
        let signed = combination.signed.iter().map(term).reduce(|sum, next| sum + next).map(|sum| match sense {
            Sense::Positive => sum,
            Sense::Negative => -sum,
            Sense::Either => abs(sum),
        });
        let reversing = combination.reversing.iter().map(|share| match abs(term(share)) {
            whole if share.weight == 1.0 => whole,
            whole => share.weight * whole,
        });
        let formula = signed.into_iter().chain(reversing).reduce(|sum, next| sum + next);
        let cases =
            combination.signed.iter().chain(&combination.reversing).map(|share| match self.cases[share.case].title() {
                title if share.weight == 1.0 => title,
                title => format!("{} {title}", share.weight),
            });
        let label = format!("{what}: {}, under {}", combination.place.name, cases.collect::<Vec<_>>().join(" + "));
        sheet.step(name, label, formula.unwrap_or_else(|| sheet.number(0.0)), effect.unit(), ARTICLE)
    }

    /// The greatest of an effect under the permanent load and the earthquake.
    pub fn greatest(&self, step: (&'static str, &str), effect: Effect, sense: Sense) -> Value<'s> {
        let apart = [Load::Transverse, Load::Longitudinal, Load::Both].into_iter().any(|load| self.has(load));
        if apart && Effect::OF_FRAMES.contains(&effect) && !self.has(Load::Permanent) {
            return self.lacks("the permanent load", effect);
        }
        let signs: &[f64] = match sense {
            Sense::Positive => &[1.0],
            Sense::Negative => &[-1.0],
            Sense::Either => &[1.0, -1.0],
        };
        let governing = self.governing(effect, signs, true);
        governing.map_or_else(|| self.lacks("the earthquake", effect), |worst| self.print(step, effect, sense, &worst))
    }

    /// The greatest and the least axial force under the permanent load alone, with compression positive.
    pub fn permanent_compression(&self) -> [Value<'s>; 2] {
        let steps =
            [(-1.0, ("P_dl", "Greatest permanent compression")), (1.0, ("P_dl_min", "Least permanent compression"))];
        steps.map(|(sign, step)| {
            match self.governing(Effect::P, &[sign], false).filter(|_| self.has(Load::Permanent)) {
                Some(worst) => self.print(step, Effect::P, Sense::Negative, &worst),
                None => self.lacks("the permanent load", Effect::P),
            }
        })
    }
}
