//! The summary: the verdict, what stands in the way of a pass, and each component's governing ratio.

use serde_json::{Value, json};

use super::plan::Plan;
use super::words;
use crate::calc::{Check, Status, Verdict};
use crate::report::Report;
use crate::report::typeset::fonts;

/// Rows name this many components, and count the rest.
const NAMED: usize = 12;

/// The chart shows this many components, and its axis ends at a ratio of no more than this.
const CHARTED: usize = 15;
const LONGEST_BAR: f64 = 3.0;

/// Items gathered under keys, in the order in which each key was first met.
struct Groups<K, V>(Vec<(K, Vec<V>)>);

impl<K: PartialEq, V> Groups<K, V> {
    fn add(&mut self, key: K, value: V) {
        match self.0.iter_mut().find(|(known, _)| *known == key) {
            Some((_, values)) => values.push(value),
            None => self.0.push((key, vec![value])),
        }
    }
}

pub struct Summary<'a> {
    report: Report<'a>,
    plan: &'a Plan<'a>,
    /// The failing checks, the worst first, each with the position of its component.
    failures: Vec<(usize, &'a Check)>,
    missing: Vec<Value>,
    questions: Vec<Value>,
    warnings: Vec<String>,
}

impl<'a> Summary<'a> {
    pub fn of(report: Report<'a>, plan: &'a Plan<'a>) -> Self {
        let components = &report.evaluation.components;
        let (mut failures, mut missing, mut open) = (Vec::new(), Groups(Vec::new()), Groups(Vec::new()));
        let mut warnings: Vec<String> = report.warnings().cloned().collect();
        warnings.extend(report.remedies.faults.iter().map(ToString::to_string));
        for (index, component) in components.iter().enumerate() {
            for check in &component.calculation.checks {
                match check.status {
                    Status::Ng => failures.push((index, check)),
                    Status::Missing => {
                        check.missing().for_each(|(table, column, row)| missing.add((table, column), row))
                    }
                    Status::Confirm => open.add(check.rule.id, (&*component.id, check)),
                    Status::Ok | Status::Na => {}
                }
            }
            let own = component.calculation.warnings.iter();
            warnings.extend(own.map(|warning| format!("{}: {}", words::title(component), warning)));
        }
        failures.sort_by(|a, b| b.1.ratio().unwrap_or(0.0).total_cmp(&a.1.ratio().unwrap_or(0.0)));
        missing.0.sort_by_key(|((table, _), _)| crate::model::tables().iter().position(|known| known.name == *table));
        let missing = missing.0.into_iter().map(|((table, column), mut rows): (_, Vec<&str>)| {
            let checks = rows.len();
            let mut seen = std::collections::HashSet::new();
            rows.retain(|row| !row.is_empty() && table != "project" && seen.insert(*row));
            json!({ "table": table, "column": column, "rows": words::few(&rows, NAMED), "checks": checks })
        });
        let questions = open.0.into_iter().map(|(id, asked): (_, Vec<(&str, &Check)>)| {
            let ids: Vec<&str> = asked.iter().map(|(id, _)| *id).collect();
            let check = asked[0].1;
            json!({ "id": id, "statement": check.note, "reference": words::cite(check.rule.cite), "components": words::few(&ids, NAMED) })
        });
        Self { report, plan, failures, missing: missing.collect(), questions: questions.collect(), warnings }
    }

    /// A guess, which saves typesetting the summary twice when it is right.
    pub fn estimate_pages(&self) -> usize {
        let table = |rows: usize, each: f32| if rows == 0 { 0.0 } else { 3.2 + each * rows as f32 };
        let lines = 8.0
            + table(self.failures.len(), 1.5)
            + table(self.ranked().len(), 0.75)
            + table(self.missing.len(), 1.2)
            + table(self.questions.len(), 1.8)
            + table(self.warnings.len(), 1.2)
            + table(self.report.evaluation.components.len(), 1.1);
        (lines / 46.0).ceil() as usize
    }

    /// The highest ratio of each component, the greatest first. Components that are worked together share a ratio.
    fn ranked(&self) -> Vec<(String, &'a Check, f64)> {
        let highest = |at: usize| {
            let rated =
                self.plan.components[at].calculation.checks.iter().filter_map(|check| Some((check, check.ratio()?)));
            rated.reduce(|most, next| if next.1 > most.1 { next } else { most })
        };
        let mut all = Vec::new();
        for section in &self.plan.sections {
            for at in &section.members[..if section.is_worked { 1 } else { section.members.len() }] {
                let title = if section.is_worked {
                    super::sheet::title(self.plan, section)
                } else {
                    words::title(&self.plan.components[*at])
                };
                all.extend(highest(*at).map(|(check, ratio)| (title, check, ratio)));
            }
        }
        all.sort_by(|a, b| b.2.total_cmp(&a.2));
        all.truncate(CHARTED);
        all
    }

    fn chart(&self) -> Option<Value> {
        let ranked = self.ranked();
        let most = (2.0 * ranked.first()?.2.min(LONGEST_BAR)).ceil().max(2.0) / 2.0;
        let step = if most > 1.0 { 0.5 } else { 0.25 };
        let ticks = (0..=(most / step) as u8)
            .map(|count| f64::from(count) * step)
            .map(|at| json!({ "at": at / most, "text": at.to_string() }));
        let bar = |(title, check, ratio): &(String, &Check, f64)| {
            let name = format!("{}: {}", fonts::fit_id(title, 14.0), check.title());
            json!({ "name": fonts::fit(&name, 29.0), "length": (ratio / most).min(1.0), "ratio": words::ratio(check), "fails": check.status == Status::Ng })
        };
        Some(
            json!({ "ticks": ticks.collect::<Value>(), "limit": 1.0 / most, "bars": ranked.iter().map(bar).collect::<Value>() }),
        )
    }

    /// `sheet` gives the sheet on which the component at a position begins.
    pub fn data(&self, sheet: impl Fn(usize) -> usize) -> Value {
        let evaluation = self.report.evaluation;
        let failure = |&(index, check): &(usize, &Check)| {
            json!({
                "component": words::title(&evaluation.components[index]),
                "check": check.title(),
                "remedy": words::remedy(self.report, index, check).unwrap_or_default(),
                "reference": words::cite(check.rule.cite),
                "ratio": words::ratio(check),
                "sheet": sheet(index),
            })
        };
        let components = evaluation.components.iter().enumerate().map(|(index, component)| {
            let checks = &component.calculation.checks;
            let governing = Check::governing(checks.iter().map(|check| ((), check))).map(|((), check)| check);
            json!({
                "title": words::title(component),
                "description": component.description,
                "check": governing.map(Check::title).unwrap_or_default(),
                "ratio": governing.map(words::ratio).unwrap_or_default(),
                "status": Verdict::of(checks).code(),
                "verdict": words::verdict(Verdict::of(checks)),
                "sheet": sheet(index),
            })
        });
        let count = |status| evaluation.checks().filter(|(_, check)| check.status == status).count();
        let meaning = match evaluation.verdict() {
            Verdict::Ok => "Every check that applies passes.",
            Verdict::Incomplete => {
                "No check fails, but some could not be made. The design has not been shown to comply."
            }
            Verdict::Ng => "The design does not comply.",
        };
        json!({
            "status": evaluation.verdict().code(),
            "verdict": words::verdict(evaluation.verdict()),
            "meaning": meaning,
            "counts": format!(
                "Checks passing: {}. Failing: {}. Lacking an input: {}. To be confirmed: {}. Not applicable: {}.",
                count(Status::Ok), count(Status::Ng), count(Status::Missing), count(Status::Confirm), count(Status::Na),
            ),
            "failures": self.failures.iter().map(failure).collect::<Value>(),
            "long_ids": evaluation.components.iter().any(|component| component.id.len() > words::LONG_ID),
            "chart": self.chart(),
            "missing": self.missing,
            "questions": self.questions,
            "warnings": self.warnings,
            "components": components.collect::<Value>(),
        })
    }
}
