//! `results.xlsx`: the summary, and every check.

use rust_xlsxwriter::{Format, XlsxError};

use super::package::words;
use super::spreadsheet::{self, Cell, Table};
use super::{PROGRAM, Report};
use crate::calc::{Check, Verdict};
use crate::systems::Component;

const FILE: &str = "results.xlsx";

fn table(title: &'static str, heads: &[&'static str], rows: impl Iterator<Item = Vec<Cell>>) -> Table {
    Table { file: FILE, title, heads: heads.into(), rows: rows.collect() }
}

fn component(component: &Component) -> Vec<Cell> {
    let checks = &component.calculation.checks;
    let governing = Check::governing(checks.iter().map(|check| ((), check))).map(|((), check)| check);
    let [title, article] =
        governing.map(|check| [check.title().into(), check.rule.cite.to_string()]).unwrap_or_default();
    let mut cells = Vec::from([&*component.id, component.kind.code(), &component.description].map(Cell::from));
    cells.push(Verdict::of(checks).into());
    cells.extend([&*title, &article].map(Cell::from));
    cells.push(governing.and_then(Check::ratio).into());
    cells
}

fn check((component, check): (&Component, &Check)) -> Vec<Cell> {
    let (id, title, article) = (check.id(), check.title(), check.rule.cite.to_string());
    let mut cells = Vec::from([&*component.id, component.kind.code(), &id, &title, &article].map(Cell::from));
    cells.push(check.status.into());
    let sides = check.comparison.as_ref();
    cells.extend([check.ratio(), sides.map(|sides| sides.demand), sides.map(|sides| sides.capacity)].map(Cell::from));
    cells.extend([sides.map_or("", |sides| sides.unit.plain), &words::explanation(check)].map(Cell::from));
    cells
}

pub fn write(report: Report<'_>) -> Result<Vec<u8>, XlsxError> {
    let (project, evaluation) = (&report.input.bridge.project, report.evaluation);
    let mut workbook = spreadsheet::workbook()?;

    let mut facts = vec![
        ("Bridge", project.name.to_string()),
        ("Bridge number", project.bridge_number.value.as_deref().unwrap_or("").into()),
        ("Verdict", words::verdict(evaluation.verdict()).into()),
        ("Program", PROGRAM.into()),
    ];
    facts.extend(report.input.overrides.iter().map(|set| ("What-if run", set.to_string())));
    let sheet = workbook.add_worksheet();
    for ((name, _), row) in facts.iter().zip(0..) {
        sheet.write_string_with_format(row, 0, *name, &Format::new().set_bold())?;
    }
    let heads = ["component", "kind", "description", "verdict", "governing check", "article", "ratio"];
    let summary = table("Summary", &heads, evaluation.components.iter().map(component));
    spreadsheet::fill(sheet, &summary, facts.len() as u32 + 1)?;
    // The facts' values come after the widths are fitted, and run on into the empty cells beside them.
    sheet.write_column(0, 1, facts.iter().map(|(_, value)| value))?;

    let heads =
        ["component", "kind", "check", "title", "article", "status", "ratio", "demand", "capacity", "unit", "note"];
    spreadsheet::fill(workbook.add_worksheet(), &table("Checks", &heads, evaluation.checks().map(check)), 0)?;

    let general = report.warnings().map(|text| ["warning", "", text]);
    let own = evaluation
        .components
        .iter()
        .flat_map(|one| one.calculation.warnings.iter().map(|text| ["warning", &*one.id, text]));
    let unused = report.input.unused.iter().map(|text| ["unused", "", text]);
    let notes = general.chain(own).chain(unused).map(|texts| texts.map(Cell::from).into());
    spreadsheet::fill(workbook.add_worksheet(), &table("Warnings", &["kind", "component", "text"], notes), 0)?;
    workbook.save_to_buffer()
}
