//! The table of symbols, gathered from the steps that are printed.

use std::collections::{BTreeMap, HashSet};

use serde_json::{Value, json};

use super::plan::Plan;
use crate::calc::{Item, Name, Step};
use crate::report::math;
use crate::report::typeset::fonts;

/// A symbol may mean different things on different sheets. This many meanings are listed.
const MEANINGS: usize = 2;
/// The room for the heading that a label is read under.
const HEADING_EMS: f32 = 17.0;

struct Meaning<'a> {
    step: &'a Step,
    heading: &'a str,
    section: &'a str,
}

impl Meaning<'_> {
    fn words(&self) -> String {
        let unit = Some(self.step.unit.printed).filter(|unit| !unit.is_empty()).map(|unit| format!(", {unit}"));
        let place =
            format!("§{} {}", self.section, fonts::fit(self.heading.split(':').next().unwrap_or(""), HEADING_EMS));
        format!("{}{} ({})", self.step.label, unit.unwrap_or_default(), place.trim_end())
    }
}

/// Latin letters come before Greek ones.
fn order(stem: &'static str) -> (bool, String, &'static str) {
    (math::is_greek(stem), stem.to_lowercase().replace('_', " "), stem)
}

pub fn data(plan: &Plan<'_>, is_tagged: bool) -> Value {
    let mut all: BTreeMap<_, Vec<Meaning<'_>>> = BTreeMap::new();
    for (section, component) in plan.worked() {
        let mut heading = "";
        for item in component.calculation.items() {
            match item {
                Item::Heading(text) => heading = text,
                Item::Step(step) => all.entry(order(step.name.stem)).or_default().push(Meaning {
                    step,
                    heading,
                    section: &section.number,
                }),
                _ => {}
            }
        }
    }
    let row = |((.., stem), mut meanings): ((bool, String, &'static str), Vec<Meaning<'_>>)| {
        // One meaning for each unit is enough, and the best is that of a step with no subscript.
        meanings.sort_by_key(|one| one.step.name.suffix.is_some());
        let mut units = HashSet::new();
        meanings.retain(|one| units.insert(one.step.unit.plain));
        let words: Vec<String> = meanings.iter().take(MEANINGS).map(Meaning::words).collect();
        json!({ "symbol": math::name(&Name { stem, suffix: None }), "alt": is_tagged.then_some(stem), "meaning": words.join("; ") })
    };
    json!({ "symbols": all.into_iter().map(row).collect::<Value>() })
}
