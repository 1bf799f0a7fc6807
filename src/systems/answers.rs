//! Hands each of the engineer's answers to the components that it is for.

use std::collections::{HashMap, HashSet};

use super::Component;
use crate::calc::Answer;
use crate::catalog::nearest;
use crate::model::declare::key;
use crate::model::{Bridge, Confirmation, Text};
use crate::provisions::questions;

pub struct Answers {
    /// A blank answer is kept too: it holds one component's question open against an answer for all components.
    named: HashMap<Text, Vec<(&'static str, Option<Answer>)>>,
    general: Vec<Answer>,
}

fn question(row: &Confirmation) -> Option<&'static str> {
    let ids = || questions::ALL.iter().map(|question| question.rule.id);
    ids().find(|id| **id == **row.check).or_else(|| ids().find(|id| key(id) == key(&row.check)))
}

impl Answers {
    pub fn new(bridge: &Bridge) -> Self {
        let mut answers = Self { named: HashMap::new(), general: Vec::new() };
        for (row, ids) in &bridge.confirmations {
            let Some(question) = question(row) else { continue };
            let answer = row.answer.value.map(|confirmed| Answer {
                question,
                confirmed,
                origin: row.answer.cell.origin(),
                by: row.by.value.clone(),
                basis: row.basis.value.clone(),
            });
            for id in ids {
                answers.named.entry(id.clone()).or_default().push((question, answer.clone()));
            }
            answers.general.extend(answer.filter(|_| ids.is_empty()));
        }
        answers
    }

    pub fn of(&self, id: &str) -> Vec<Answer> {
        let named = self.named.get(id).map_or(&[][..], Vec::as_slice);
        let general =
            self.general.iter().filter(|answer| named.iter().all(|(question, _)| *question != answer.question));
        named.iter().filter_map(|(_, answer)| answer.as_ref()).chain(general).cloned().collect()
    }
}

/// Warns of each answer to a question that does not exist, or that was not asked of a component that the row names.
pub fn unused(bridge: &Bridge, components: &[Component]) -> Vec<String> {
    let mut warnings = Vec::new();
    let mut asked = None;
    for (row, ids) in &bridge.confirmations {
        let origin = row.check.cell.origin();
        let Some(question) = question(row) else {
            let known = questions::ALL.iter().map(|question| question.rule.id);
            let hint = nearest(&row.check, known).map(|id| format!(" Did you mean \"{id}\"?")).unwrap_or_default();
            warnings.push(format!("{origin}: \"{}\" is not a question, so its answer is not used.{hint}", *row.check));
            continue;
        };
        for id in ids {
            let asked: &HashSet<(&str, &str)> = asked.get_or_insert_with(|| {
                components
                    .iter()
                    .flat_map(|component| {
                        component.calculation.checks.iter().map(|check| (&*component.id, check.rule.id))
                    })
                    .collect()
            });
            if !asked.contains(&(&**id, question)) {
                warnings
                    .push(format!("{origin}: \"{question}\" is not asked of {id}, so its answer is not used there."));
            }
        }
    }
    warnings
}
