//! The pages of one component.

use serde_json::{Value, json};

use super::plan::{Plan, Section};
use super::{drawing, plot, words};
use crate::calc::number::{self, Decimal};
use crate::calc::text::{self, Form};
use crate::calc::{Calculation, Check, Item, Listed, Listing, Origin, Reference, Step, Unit, Verdict};
use crate::input::Part;
use crate::model::table_named;
use crate::report::math;
use crate::report::typeset::fonts;
use crate::systems::Component;

/// The room that `style.typ` leaves for math, in its ems: for a step, and for a check, which has its verdict beside it.
const STEP_EMS: f32 = 29.5;
const CHECK_EMS: f32 = 20.5;

/// The room in the margin for the name of a file or sheet, before that of a cell.
const SOURCE_EMS: f32 = 7.4;

/// A table's sheet is known by its name alone, since the design basis says which workbook has it.
fn cell(origin: &Origin, workbook_sheets: &[Part]) -> String {
    let source: &str = match workbook_sheets.iter().find(|part| part.name == origin.source) {
        Some(Part { sheet: Some(sheet), .. }) if table_named(sheet).is_some() => sheet,
        Some(part) => &part.file,
        None => &origin.source,
    };
    // The end of a long name says least.
    let source = source.strip_suffix(".csv").filter(|_| fonts::fit(source, SOURCE_EMS) != source).unwrap_or(source);
    Origin { source: fonts::fit(source, SOURCE_EMS).into(), ..origin.clone() }.to_string()
}

/// The room in the margin for the id of another component.
const ID_EMS: f32 = 5.9;

/// Turns the items of one calculation into what the template takes.
pub struct Lines<'a> {
    pub calculation: &'a Calculation,
    /// The package's plan and the calculation's section, unless the calculation stands alone.
    pub plan: Option<(&'a Plan<'a>, usize)>,
    /// In a tagged PDF, each equation has words for a screen reader.
    pub is_tagged: bool,
}

impl Lines<'_> {
    fn spoken(&self, label: &str, reference: &str, equation: impl FnOnce(&mut String)) -> Option<String> {
        self.is_tagged.then(|| {
            let mut words = format!("{label}: ");
            equation(&mut words);
            format!("{words}. {reference}")
        })
    }

    fn step(&self, step: &Step) -> Value {
        let (mut link, calculation) = (None, self.calculation);
        let reference = match &step.reference {
            Reference::Cite(cite) => words::cite(*cite),
            Reference::Cell(origin) => cell(origin, self.plan.map_or(&[], |(plan, _)| plan.workbook_sheets)),
            Reference::Carried { component, step } => {
                match self.plan.and_then(|(plan, _)| Some((plan, plan.home(component)?))) {
                    Some((plan, home)) => {
                        link = plan.place(home, step);
                        format!("From {}, §{}", fonts::fit_id(component, ID_EMS), plan.sections[home].number)
                    }
                    None => format!("From {component}"),
                }
            }
        };
        let alt = self.spoken(&step.label, &reference, |words| {
            words.push_str(&step.name.to_string());
            for (formula, is_substituted) in
                calculation.formula(step).into_iter().flat_map(|formula| [(formula, false), (formula, true)])
            {
                words.push_str(" = ");
                text::write(
                    formula,
                    if is_substituted { Form::Numbers(formula.figures()) } else { Form::Symbols },
                    words,
                );
            }
            words.push_str(format!(" = {} {}", step.rounded(number::FIGURES), step.unit.printed).trim_end());
            for test in &step.conditions {
                words.push_str(", since ");
                text::write_test(calculation, *test, words);
            }
        });
        let mark = self.plan.and_then(|(plan, own)| plan.place(own, &step.name));
        json!({ "step": math::step(calculation, step, STEP_EMS), "label": step.label, "reference": reference, "link": link, "mark": mark, "alt": alt })
    }

    fn check(&self, check: &Check, remedies: &[String]) -> Value {
        let (title, reference, test) =
            (check.title(), words::cite(check.rule.cite), check.comparison.as_ref().map(|sides| sides.test));
        json!({
            "compared": test.map(|test| math::test(self.calculation, test, CHECK_EMS)),
            "alt": test.and_then(|test| self.spoken(&title, &reference, |words| text::write_test(self.calculation, test, words))),
            "title": title,
            "ratio": words::ratio(check),
            "remark": format!("{} {}", words::explanation(check), remedies.join(" ")).trim(),
            "status": check.status.code(),
            "verdict": words::status(check.status),
            "reference": reference,
        })
    }

    /// `remedies` gives the words for the check at a position.
    pub fn all(&self, remedies: impl Fn(usize) -> Vec<String>) -> Vec<Value> {
        let mut checks = 0..;
        let item = |item| match item {
            Item::Heading(text) => json!({ "heading": text }),
            Item::Note(text) => json!({ "note": text }),
            Item::Step(one) => self.step(one),
            Item::Check(one) => self.check(one, &checks.next().map(&remedies).unwrap_or_default()),
            Item::Plot(one) => json!({ "plot": plot::data(one) }),
            Item::Listing(one) => json!({ "listing": listing(one) }),
            Item::Finding(finding) => {
                let reference = finding.cite.map(words::cite).unwrap_or_default();
                let alt = self
                    .spoken(finding.text, &reference, |words| text::write_test(self.calculation, finding.test, words));
                json!({ "finding": math::test(self.calculation, finding.test, STEP_EMS), "label": finding.text, "reference": reference, "alt": alt })
            }
        };
        self.calculation.items().map(item).collect()
    }
}

fn listing(listing: &Listing) -> Value {
    let column = |(name, unit): &(&str, Option<&Unit>)| {
        let printed = unit.map(|unit| unit.printed).filter(|unit| !unit.is_empty());
        json!({ "head": printed.map_or(name.to_string(), |unit| format!("{name} ({unit})")), "numeric": unit.is_some() })
    };
    let cell = |cell: &Listed| match cell {
        Listed::Text(text) => text.clone(),
        Listed::Number(value) => number::exact(Decimal::new(*value, 4).value(), 4).to_string().replace('-', "−"),
    };
    json!({
        "title": listing.title,
        "columns": listing.columns.iter().map(column).collect::<Value>(),
        "cells": listing.rows.iter().flatten().map(cell).collect::<Value>(),
    })
}

/// "Brace B1", or "Brace B1 and 3 like it".
pub fn title(plan: &Plan<'_>, section: &Section) -> String {
    let title = words::title(&plan.components[section.members[0]]);
    if section.members.len() == 1 { title } else { format!("{title} and {} like it", section.members.len() - 1) }
}

/// A component that another is worked for, with the components that it takes its values from.
fn alike(component: &Component) -> [String; 3] {
    let mut sources: Vec<&str> = Vec::new();
    for step in component.calculation.steps() {
        if let Reference::Carried { component, .. } = &step.reference
            && !sources.contains(&&**component)
        {
            sources.push(component);
        }
    }
    [component.id.to_string(), component.description.clone(), sources.join(", ")]
}

/// `chapter` is given for the first section of each chapter.
pub fn worked(plan: &Plan<'_>, at: usize, chapter: Option<Value>, is_tagged: bool) -> Value {
    let (section, first) = (&plan.sections[at], plan.sections[at].members[0]);
    let (component, calculation) = (&plan.components[first], &plan.components[first].calculation);
    let remedies =
        |check| plan.remedies[first].iter().filter(|one| one.check == check).map(|one| one.words()).collect::<Vec<_>>();
    let mut items = Lines { calculation, plan: Some((plan, at)), is_tagged }.all(|check| remedies(Some(check)));
    for one in plan.drawings[first].iter().rev() {
        items.insert(one.before.min(items.len()), json!({ "drawing": drawing::data(one), "title": one.title }));
    }
    let members = section.members.iter().filter(|_| section.members.len() > 1);
    let verdict = Verdict::of(&calculation.checks);
    json!({
        "chapter": chapter,
        "number": section.number,
        "title": title(plan, section),
        "description": component.description,
        "status": verdict.code(),
        "verdict": words::verdict(verdict),
        "alike": members.map(|at| alike(&plan.components[*at])).collect::<Vec<_>>(),
        "warnings": calculation.warnings,
        "advice": remedies(None),
        "items": items,
    })
}

/// The checks of components that are not worked in full.
pub fn tabulated(plan: &Plan<'_>, at: usize, title: &str) -> Value {
    let (number, components) =
        (&plan.sections[at].number, plan.sections[at].members.iter().map(|at| &plan.components[*at]));
    let component = |component: &Component| {
        let row = |check: &Check| {
            let sides = check.comparison.as_ref().map(|comparison| {
                component.calculation.rounded_sides(comparison.test).map(|side| {
                    format!("{side} {}", comparison.unit.printed).replacen('-', "−", usize::from(side.is_negative()))
                })
            });
            let [demand, capacity] = sides.unwrap_or_default();
            json!({
                "title": check.title(),
                "reference": words::cite(check.rule.cite),
                "demand": demand,
                "capacity": capacity,
                "ratio": words::ratio(check),
                "status": check.status.code(),
                "verdict": words::status(check.status),
            })
        };
        let title = format!("{}: {}", words::title(component), component.description);
        json!({ "title": title, "checks": component.calculation.checks.iter().map(row).collect::<Value>() })
    };
    json!({ "number": number, "mark": at, "title": title, "components": components.map(component).collect::<Value>() })
}
