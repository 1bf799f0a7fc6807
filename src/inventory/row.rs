//! What an inventory needs to know of one project.

use std::cmp::Ordering;
use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::calc::{Check, Status, Verdict};
use crate::input::Refusal;
use crate::model::Project;
use crate::remedies::TrialFault;
use crate::report::Report;
use crate::report::package::words;

/// In a tree, a row keeps this many faults and warnings, and counts the rest.
const KEPT: usize = 20;

/// The outcomes in the order of an inventory. A project that could not be read may be as bad as any, so an error comes
/// before an incomplete project.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Outcome {
    Ng,
    Error,
    Incomplete,
    Ok,
}

impl Outcome {
    pub const ALL: [Self; 4] = [Self::Ng, Self::Error, Self::Incomplete, Self::Ok];

    pub fn code(self) -> &'static str {
        ["ng", "error", "incomplete", "ok"][self as usize]
    }

    pub fn words(self) -> &'static str {
        ["NOT OK", "ERROR", "INCOMPLETE", "OK"][self as usize]
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Governing {
    pub component: String,
    pub check: String,
    pub title: String,
    pub article: String,
    pub ratio: Option<f64>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Row {
    pub project: String,
    pub name: String,
    pub bridge_number: String,
    pub verdict: Outcome,
    pub governing: Option<Governing>,
    /// The numbers of checks that fail, lack an input and await an answer.
    pub failed: usize,
    pub missing: usize,
    pub unconfirmed: usize,
    /// Each article that is failed, with its number of failing checks.
    pub failures: Vec<(String, usize)>,
    /// The table and column of each input that is lacking, with the number of checks that it blocks.
    pub lacking: Vec<(String, String, usize)>,
    pub errors: Vec<String>,
    pub warnings: Vec<String>,
    pub unused: Vec<String>,
    /// The faults of this program that kept a remedy from being tried.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub trial_faults: Vec<TrialFault>,
    /// What fails and what to do next, for a project that is run alone.
    #[serde(default)]
    pub next: Option<Vec<String>>,
}

impl Row {
    pub fn error(folder: &str, project: Option<&Project>, refusal: Refusal) -> Self {
        Self {
            project: folder.into(),
            name: project.map_or("", |project| &project.name).into(),
            bridge_number: project.and_then(|project| project.bridge_number.value.as_deref()).unwrap_or("").into(),
            verdict: Outcome::Error,
            governing: None,
            failed: 0,
            missing: 0,
            unconfirmed: 0,
            failures: Vec::new(),
            lacking: Vec::new(),
            errors: refusal.faults.iter().map(ToString::to_string).collect(),
            warnings: refusal.warnings,
            unused: Vec::new(),
            trial_faults: Vec::new(),
            next: None,
        }
    }

    /// Cuts the row's lists short, for an inventory. A run of the project alone shows the lists whole.
    pub fn abridge(&mut self) {
        self.next = None;
        for list in
            [&mut self.errors, &mut self.warnings, &mut self.unused].into_iter().filter(|list| list.len() > KEPT + 1)
        {
            let more = list.split_off(KEPT).len();
            list.push(format!("There are {more} more."));
            list.shrink_to_fit();
        }
    }

    pub fn of(folder: &str, report: Report<'_>) -> Self {
        let evaluation = report.evaluation;
        let mut row = Self::error(folder, Some(&report.input.bridge.project), Refusal::default());
        let (mut failures, mut lacking) = (BTreeMap::new(), BTreeMap::new());
        for (_, check) in evaluation.checks() {
            match check.status {
                Status::Ng => {
                    row.failed += 1;
                    *failures.entry(check.rule.cite).or_insert(0) += 1;
                }
                Status::Missing => {
                    row.missing += 1;
                    let mut columns: Vec<_> = check.missing().map(|(table, column, _)| (table, column)).collect();
                    columns.sort_unstable();
                    columns.dedup();
                    columns.into_iter().for_each(|column| *lacking.entry(column).or_insert(0) += 1);
                }
                Status::Confirm => row.unconfirmed += 1,
                Status::Ok | Status::Na => {}
            }
        }
        let own = evaluation.components.iter().flat_map(|component| {
            component.calculation.warnings.iter().map(|warning| format!("{}: {warning}", words::title(component)))
        });
        Self {
            verdict: match evaluation.verdict() {
                Verdict::Ok => Outcome::Ok,
                Verdict::Incomplete => Outcome::Incomplete,
                Verdict::Ng => Outcome::Ng,
            },
            governing: Check::governing(evaluation.checks()).map(|(component, check)| Governing {
                component: component.id.to_string(),
                check: check.id().into(),
                title: check.title().into(),
                article: check.rule.cite.to_string(),
                ratio: check.ratio(),
            }),
            failures: failures.into_iter().map(|(cite, count)| (cite.to_string(), count)).collect(),
            lacking: lacking.into_iter().map(|((table, column), count)| (table.into(), column.into(), count)).collect(),
            warnings: report.warnings().cloned().chain(own).collect(),
            unused: report.input.unused.clone(),
            trial_faults: report.remedies.faults.clone(),
            ..row
        }
    }

    pub fn ratio(&self) -> Option<f64> {
        self.governing.as_ref()?.ratio
    }

    /// The ratio as it is printed, or nothing.
    pub fn printed_ratio(&self) -> String {
        self.ratio().map(|ratio| crate::calc::number::ratio(ratio, self.verdict != Outcome::Ng)).unwrap_or_default()
    }

    pub fn worst_first(&self, other: &Self) -> Ordering {
        let ratio = |row: &Self| row.ratio().unwrap_or(-1.0);
        let by_ratio = ratio(other).total_cmp(&ratio(self));
        self.verdict
            .cmp(&other.verdict)
            .then(by_ratio)
            .then(other.failed.cmp(&self.failed))
            .then_with(|| self.project.cmp(&other.project))
    }
}
