//! `seiscalc explain`: the registry of articles, with the equations, checks and inputs that the examples show for each.

use std::collections::HashMap;
use std::fmt::Write;

use crate::calc::text::{self, Form};
use crate::calc::{Calculation, Cite, Expression, Origin, Reference, Term};
use crate::catalog::nearest;
use crate::input::{self, Fault, Input};
use crate::provisions::registry::{Article, OUTLINES, Outline, Scope};
use crate::provisions::{questions, readings};
use crate::{examples, systems};

/// One line for each article.
pub fn list() -> String {
    let mut text = String::new();
    for document in OUTLINES {
        let lead = document.standing.map(|_| format!("{} ", document.name())).unwrap_or_default();
        for article in document.articles {
            let whom = article.applies_to().map(|whom| format!(": for {}", whom.replace('`', ""))).unwrap_or_default();
            let _ = writeln!(text, "{lead}{:<9}{}{whom}", article.number, article.title);
        }
    }
    text + "\nRun `seiscalc explain ARTICLE` for an article's equations, checks and inputs.\n"
}

/// What the examples do under one article. Each list has no repeats.
#[derive(Default)]
struct Seen {
    /// The stem of a step's name, and its line. Of a step that is repeated with subscripts, the first is kept.
    equations: Vec<((&'static str, Cite), String)>,
    checks: Vec<(&'static str, String)>,
    inputs: Vec<((&'static str, &'static str), ())>,
}

fn add<K: PartialEq, V>(list: &mut Vec<(K, V)>, key: K, value: impl FnOnce() -> V) {
    if !list.iter().any(|(known, _)| *known == key) {
        list.push((key, value()));
    }
}

type Cells = HashMap<String, (&'static str, &'static str)>;

fn cells(input: &Input) -> Cells {
    let written = input.tables.iter().flat_map(|sheet| {
        sheet.records().flat_map(move |record| {
            sheet.filled_cells(record).map(move |cell| (cell.origin.to_string(), (sheet.table.name, cell.column.name)))
        })
    });
    written.collect()
}

/// The cells that an expression rests on, within its own sheet.
fn trace<'a>(
    calculation: &'a Calculation,
    expression: Expression<'a>,
    visited: &mut Vec<*const crate::calc::Step>,
    found: &mut Vec<&'a Origin>,
) {
    match expression.term() {
        Term::Literal(_) | Term::Pi => {}
        Term::Unary(_, operand) => trace(calculation, operand, visited, found),
        Term::Binary(_, left, right) => {
            [left, right].into_iter().for_each(|side| trace(calculation, side, visited, found))
        }
        Term::Step(step) if visited.contains(&std::ptr::from_ref(step)) => {}
        Term::Step(step) => {
            visited.push(step);
            if let Reference::Cell(origin) = &step.reference {
                found.push(origin);
            }
            let tested = step.conditions.iter().flat_map(|test| calculation.sides(*test));
            calculation
                .formula(step)
                .into_iter()
                .chain(tested)
                .for_each(|part| trace(calculation, part, visited, found));
        }
    }
}

impl Seen {
    fn gather(&mut self, (document, number): (&Outline, &str), calculation: &Calculation, cells: &Cells) {
        let is_here = |cite: &Cite| document.article_of(*cite) == Some(number);
        let mut expressions = Vec::new();
        for (step, cite) in calculation.steps().filter_map(|step| Some((step, step.cite().filter(is_here)?))) {
            expressions.extend(calculation.formula(step));
            add(&mut self.equations, (step.name.stem, cite), || {
                let mut line = format!("{} = ", step.name);
                match calculation.formula(step) {
                    Some(formula) => text::write(formula, Form::Symbols, &mut line),
                    None => line += format!("{} {}", step.rounded(4), step.unit.plain).trim_end(),
                }
                format!("{line}\n        {} ({cite})", step.label)
            });
        }
        for check in calculation.checks.iter().filter(|check| is_here(&check.rule.cite)) {
            expressions.extend(check.comparison.iter().flat_map(|comparison| calculation.sides(comparison.test)));
            if !questions::ALL.iter().any(|question| question.rule.id == check.rule.id) {
                add(&mut self.checks, check.rule.id, || check.rule.title.into());
            }
        }
        let (mut visited, mut found) = (Vec::new(), Vec::new());
        expressions.into_iter().for_each(|expression| trace(calculation, expression, &mut visited, &mut found));
        found
            .into_iter()
            .filter_map(|origin| cells.get(&origin.to_string()))
            .for_each(|cell| add(&mut self.inputs, *cell, || ()));
    }
}

fn section(text: &mut String, title: &str, lines: impl IntoIterator<Item = String>) {
    let lines: String = lines.into_iter().map(|line| format!("    {line}\n")).collect();
    if !lines.is_empty() {
        let _ = write!(text, "  {title}\n{lines}");
    }
}

fn describe(text: &mut String, document: &Outline, article: &Article, mut seen: Seen) {
    let _ = writeln!(text, "{} {} {}", document.name(), article.number, article.title);
    if !matches!(article.scope, Scope::Heading) {
        let whom =
            article.applies_to().map(|whom| format!(" It applies to {}.", whom.replace('`', ""))).unwrap_or_default();
        let _ = writeln!(text, "  {}{whom}", article.gist);
    }
    let numbered: Vec<&str> = document.equations_in(article.number).collect();
    section(text, "Numbered equations", (!numbered.is_empty()).then(|| numbered.join(", ")));
    let is_here = |cite: Cite| document.article_of(cite) == Some(article.number);
    section(
        text,
        "Equations, in the branches that the examples take",
        seen.equations.into_iter().map(|(_, line)| line),
    );
    section(text, "Checks", seen.checks.into_iter().map(|(id, title)| format!("{id}: {title}")));
    let asked = questions::ALL.iter().filter(|question| is_here(question.rule.cite));
    section(text, "Questions", asked.map(|question| format!("{}: {}", question.rule.id, question.statement)));
    seen.inputs.sort_by_key(|((table, _), ())| *table);
    let tables = seen.inputs.chunk_by(|a, b| a.0.0 == b.0.0);
    let columns =
        |inputs: &[((&str, &str), ())]| inputs.iter().map(|((_, column), ())| *column).collect::<Vec<_>>().join(", ");
    section(text, "Inputs", tables.map(|inputs| format!("{}: {}", inputs[0].0.0, columns(inputs))));
    let read = readings::ALL.iter().filter(|reading| is_here(reading.place));
    section(text, "Readings", read.map(|reading| format!("{} {}", reading.reading, reading.reason)));
    text.push('\n');
}

/// An article, with those within it. `asked` may be written as a citation is, such as "SDSSB Eq. 5.3.3-1".
pub fn article(asked: &str) -> Result<String, Fault> {
    let written = asked.trim().to_uppercase();
    let document =
        OUTLINES.into_iter().find(|one| written.starts_with(&one.name().to_uppercase())).unwrap_or(OUTLINES[0]);
    let last = written.rsplit(' ').next().unwrap_or("").trim_end_matches('.');
    let item = if written.contains("TABLE") { format!("T{last}") } else { last.into() };
    let listed = document.numbered.iter().find(|(_, items)| items.split(' ').any(|one| one == item));
    let listed = listed.filter(|_| written.contains("EQ") || written.contains("TABLE"));
    let number = listed.map_or(last.split('-').next().unwrap_or(""), |(article, _)| article);
    let number =
        number.strip_prefix('C').filter(|rest| rest.starts_with(|c: char| c.is_ascii_digit())).unwrap_or(number);
    let is_other_document = ["AASHTO", "SDC", "AISC"].iter().any(|document| written.starts_with(document));
    let is_whole = document.standing.is_some() && last == document.name().to_uppercase();
    let articles = document.articles.iter();
    let mut chosen: Vec<(&Article, Seen)> = articles
        .clone()
        .filter(|article| is_whole || !is_other_document && article.is_within(number))
        .map(|article| (article, Seen::default()))
        .collect();
    if chosen.is_empty() {
        let hint = nearest(number, articles.map(|article| article.number)).filter(|_| !is_other_document);
        let hint = hint.map(|number| format!("Did you mean {number}? ")).unwrap_or_default();
        return Err(Fault::new(
            asked,
            format!("{} has no such article", document.name()),
            format!("{hint}Run `seiscalc explain` for the list."),
        ));
    }
    for example in examples::ALL {
        let input = input::read(&example.folder(), &[]).expect("the examples are tested");
        let (evaluation, cells) = (systems::evaluate(&input.bridge).expect("the examples are tested"), cells(&input));
        for (article, seen) in &mut chosen {
            evaluation
                .components
                .iter()
                .for_each(|component| seen.gather((document, article.number), &component.calculation, &cells));
        }
    }
    let mut text =
        document.standing.map(|standing| format!("{}. {standing}\n\n", document.title())).unwrap_or_default();
    chosen.into_iter().for_each(|(article, seen)| describe(&mut text, document, article, seen));
    Ok(text.trim_end().to_owned() + "\n")
}
