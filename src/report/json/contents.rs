//! What `results.json` holds of a report.

use std::borrow::Cow;
use std::fmt::Write;

use super::format::*;
use crate::calc::text::{self, Form};
use crate::calc::{self, Calculation, Cite, Item, Listed, Listing, Reference, Verdict};
use crate::model::declare::Options;
use crate::report::{Detail, PROGRAM, Report, sha256};
use crate::systems;

/// Room for most formulas, so that the text of one seldom has to grow.
const USUAL_FORMULA: usize = 64;

fn number(value: f64) -> Number {
    Some(value).filter(|value| value.is_finite())
}

fn borrowed<'a>(texts: impl IntoIterator<Item = &'a String>) -> Vec<Cow<'a, str>> {
    texts.into_iter().map(Cow::from).collect()
}

fn written(write: impl FnOnce(&mut String)) -> String {
    let mut text = String::with_capacity(USUAL_FORMULA);
    write(&mut text);
    text
}

fn citation(cite: Cite) -> String {
    written(|text| text.extend([cite.source.name(), if cite.part.is_empty() { "" } else { " " }, cite.part]))
}

impl<'a> Results<'a> {
    pub fn of(report: Report<'a>) -> Self {
        let (input, project) = (report.input, &report.input.bridge.project);
        let overrides = input.overrides.iter().map(|set| Override { field: set.field().into(), value: set.value() });
        let inputs =
            report.files().map(|file| InputFile { file: Cow::Borrowed(&file.name), sha256: sha256(&file.bytes) });
        let components = report.evaluation.components.iter().map(|component| Component::of(component, report.detail));
        Self {
            format: FORMAT,
            program: PROGRAM.into(),
            verdict: Coded::Known(report.evaluation.verdict()),
            basis: project.basis().name().into(),
            detail: report.detail.code().into(),
            name: Cow::Borrowed(&project.name),
            bridge_number: project.bridge_number.value.as_deref().map(Cow::from),
            overrides: overrides.collect(),
            inputs: inputs.collect(),
            warnings: borrowed(report.warnings()),
            unused: borrowed(&input.unused),
            components: components.collect(),
        }
    }
}

impl<'a> Component<'a> {
    fn of(component: &'a systems::Component, detail: Detail) -> Self {
        let calculation = &component.calculation;
        let (mut steps, mut plots, mut tables) = (Vec::new(), Vec::new(), Vec::new());
        if detail == Detail::Full {
            steps.reserve_exact(calculation.steps().count());
            for item in calculation.items() {
                match item {
                    Item::Step(step) => steps.push(Step::of(calculation, step)),
                    Item::Plot(plot) => plots.push(Plot::of(plot)),
                    Item::Listing(listing) => tables.push(Table::of(listing)),
                    Item::Heading(_) | Item::Note(_) | Item::Finding(_) | Item::Check(_) => {}
                }
            }
        }
        Self {
            id: Cow::Borrowed(&component.id),
            kind: component.kind.code().into(),
            description: Cow::Borrowed(&component.description),
            verdict: Some(Coded::Known(Verdict::of(&calculation.checks))),
            warnings: borrowed(&calculation.warnings),
            steps,
            checks: calculation.checks.iter().map(Check::of).collect(),
            plots,
            tables,
        }
    }
}

impl<'a> Step<'a> {
    fn of(calculation: &Calculation, step: &'a calc::Step) -> Self {
        let (mut formula, mut substituted) = (String::new(), String::new());
        if let Some(expression) = calculation.formula(step) {
            formula = written(|out| text::write(expression, Form::Symbols, out));
            substituted = written(|out| text::write(expression, Form::Numbers(expression.figures()), out));
        }
        let conditions = step.conditions.iter().map(|test| written(|out| text::write_test(calculation, *test, out)));
        Self {
            name: match &step.name.suffix {
                Some(suffix) => [step.name.stem, suffix].concat().into(),
                None => step.name.stem.into(),
            },
            description: Cow::Borrowed(&step.label),
            value: number(step.value),
            unit: step.unit.plain.into(),
            reference: match &step.reference {
                Reference::Cite(cite) => citation(*cite).into(),
                other => written(|text| _ = write!(text, "{other}")).into(),
            },
            unconfirmed: step.cite().is_some_and(|cite| cite.unconfirmed),
            formula: formula.into(),
            substituted: substituted.into(),
            conditions: conditions.collect(),
        }
    }
}

impl<'a> Check<'a> {
    fn of(check: &'a calc::Check) -> Self {
        let comparison = check.comparison.as_ref();
        let missing = check.missing().map(|(table, column, row)| MissingInput {
            table: table.into(),
            column: column.into(),
            row: (!row.is_empty()).then_some(row.into()),
        });
        Self {
            id: check.id(),
            title: check.title(),
            article: citation(check.rule.cite).into(),
            status: Coded::Known(check.status),
            demand: comparison.and_then(|comparison| number(comparison.demand)),
            capacity: comparison.and_then(|comparison| number(comparison.capacity)),
            ratio: check.ratio().and_then(number),
            unit: comparison.map(|comparison| comparison.unit.plain.into()),
            note: check.explanation(),
            missing: missing.collect(),
            answer: check.answer.as_ref().map(|answer| Answer {
                cell: answer.origin.to_string(),
                by: answer.by.as_deref().map(Cow::from),
                basis: answer.basis.as_deref().map(Cow::from),
            }),
        }
    }
}

impl<'a> Plot<'a> {
    fn of(plot: &'a calc::Plot) -> Self {
        let curves = plot.curves.iter().map(|curve| Curve {
            name: curve.name.into(),
            points: curve.points.iter().map(|point| point.map(number)).collect(),
        });
        Self {
            title: Cow::Borrowed(&plot.title),
            units: plot.axes.map(|(_, unit)| unit.plain.into()),
            curves: curves.collect(),
        }
    }
}

impl<'a> Table<'a> {
    fn of(listing: &'a Listing) -> Self {
        let columns = listing
            .columns
            .iter()
            .map(|&(name, unit)| Column { name: name.into(), unit: unit.map(|unit| unit.plain.into()) });
        let cell = |cell: &'a Listed| match cell {
            Listed::Text(text) => Cell::Text(text.into()),
            Listed::Number(value) => Cell::Number(number(*value)),
        };
        Self {
            title: listing.title.into(),
            columns: columns.collect(),
            rows: listing.rows.iter().map(|row| row.iter().map(cell).collect()).collect(),
        }
    }
}
