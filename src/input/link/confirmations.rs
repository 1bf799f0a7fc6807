//! Joins the engineer's answers and given values to components.

use std::collections::HashMap;

use super::marks::Linker;
use crate::input::fault::quoted;
use crate::model::declare::key;
use crate::model::{Confirmation, GivenValue, Text};

/// Pairs each answer with the components that it names, and refuses two answers to one question.
pub fn resolve(linker: &mut Linker<'_>) -> Vec<(Confirmation, Vec<Text>)> {
    let mut seen = HashMap::new();
    let mut answers = Vec::new();
    for row in linker.tables.rows::<Confirmation>(linker.faults) {
        let ids: Vec<Text> = match &**row.components {
            all if all.eq_ignore_ascii_case("all") => Vec::new(),
            one if linker.is_component(one) => vec![one.into()],
            list => list.split([',', ';']).map(|id| id.trim().into()).collect(),
        };
        ids.iter().for_each(|id| linker.need_component(id, &row.components.cell, "List ids, or write `all`."));
        for id in ids.iter().cloned().map(Some).chain(ids.is_empty().then_some(None)) {
            if let Some(first) = seen.insert((key(&row.check), id), row.check.cell.origin()) {
                linker.faults.at(
                    &row.check.cell,
                    format!("this question is answered already, at {first}"),
                    "Keep one answer.",
                );
            }
        }
        answers.push((row, ids));
    }
    answers
}

pub fn given_values(linker: &mut Linker<'_>) -> Vec<GivenValue> {
    let before = linker.faults.errors.len();
    let rows: Vec<GivenValue> = linker.tables.rows(linker.faults);
    let all_read = linker.faults.errors.len() == before;
    let mut seen = HashMap::new();
    for row in &rows {
        linker.need_component(&row.component, &row.component.cell, "Write one id.");
        if all_read && row.filled().count() != 1 {
            let fix = "Fill one of `force`, `moment`, `length`, `area`, `stress` and `number`.";
            linker.faults.at(&row.step.cell, format!("the row has {} values", row.filled().count()), fix);
        }
        if let Some(first) = seen.insert((&*row.component, &*row.step), row.step.cell.origin()) {
            linker.faults.at(
                &row.step.cell,
                format!("{} is given already, at {first}", quoted(&row.step)),
                "Keep one.",
            );
        }
    }
    rows
}
