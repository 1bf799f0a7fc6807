//! The design basis, and every input as it was written, with its cell.

use serde_json::{Value, json};

use super::chapters;
use crate::calc::Origin;
use crate::input::{WrittenCell, WrittenTable};
use crate::provisions::registry::{self, Outline, SPECIFICATION};
use crate::report::{Detail, Report};

/// A table with more columns than this is turned on its side, with this many records abreast.
const MOST_COLUMNS: usize = 7;
const ABREAST: usize = 5;

fn header(cell: &WrittenCell<'_>) -> String {
    if cell.unit.is_empty() { cell.column.name.into() } else { format!("{} ({})", cell.column.name, cell.unit) }
}

fn letters(cell: &WrittenCell<'_>) -> String {
    Origin::column_letters(cell.seen.1)
}

fn text(cell: &WrittenCell<'_>) -> String {
    cell.text.replace(char::is_control, " ")
}

/// The columns that any of these records fills, from left to right in the file.
fn filled<'a, 'b>(records: &'a [Vec<WrittenCell<'b>>]) -> Vec<&'a WrittenCell<'b>> {
    let mut columns: Vec<_> = records.iter().flatten().collect();
    columns.sort_by_key(|cell| cell.seen.1);
    columns.dedup_by_key(|cell| cell.seen.1);
    columns
}

fn cell_under(record: &[WrittenCell<'_>], column: &WrittenCell<'_>) -> String {
    record.iter().find(|cell| cell.seen.1 == column.seen.1).map(text).unwrap_or_default()
}

fn row_number(record: &[WrittenCell<'_>]) -> u32 {
    record.first().map_or(0, |cell| cell.seen.0 + 1)
}

/// Each block has a row of heads, and rows that begin with the cell, row or column that they show.
fn blocks(written: &WrittenTable) -> Vec<Value> {
    let records: Vec<Vec<WrittenCell<'_>>> =
        written.records().map(|record| written.filled_cells(record).collect()).collect();
    let block = |sideways: bool, heads: Vec<String>, rows: Vec<Vec<String>>| json!({ "sideways": sideways, "heads": heads, "rows": rows });
    if written.table.is_record() {
        let rows = records.iter().flatten().map(|cell| vec![cell.origin.cell(), header(cell), text(cell)]);
        return vec![block(true, ["Cell", "Field", "Value"].map(Into::into).into(), rows.collect())];
    }
    let columns = filled(&records);
    if columns.len() <= MOST_COLUMNS {
        let heads = columns.iter().map(|column| format!("{}: {}", letters(column), header(column)));
        let row = |record: &Vec<_>| {
            [row_number(record).to_string()]
                .into_iter()
                .chain(columns.iter().map(|column| cell_under(record, column)))
                .collect()
        };
        return vec![block(
            false,
            ["Row".into()].into_iter().chain(heads).collect(),
            records.iter().map(row).collect(),
        )];
    }
    let sideways = |records: &[Vec<WrittenCell<'_>>]| {
        let heads = records.iter().map(|record| format!("Row {}", row_number(record)));
        let row = |column: &WrittenCell<'_>| {
            [letters(column), header(column)]
                .into_iter()
                .chain(records.iter().map(|record| cell_under(record, column)))
                .collect()
        };
        block(
            true,
            ["Col.".into(), "Name".into()].into_iter().chain(heads).collect(),
            filled(records).into_iter().map(row).collect(),
        )
    };
    records.chunks(ABREAST).map(sideways).collect()
}

pub fn data(report: Report<'_>) -> Value {
    let project = &report.input.bridge.project;
    let criteria = [
        ("Overstrength factor, Ω", &project.overstrength, ""),
        ("Design spectral acceleration at 0.2 s", &project.s_ds, " g"),
        ("Design spectral acceleration at 1.0 s", &project.s_d1, " g"),
    ];
    let criterion = |(name, field, unit): (&str, &crate::model::Number, &str)| {
        let value = field.value.map(|value| format!("{}{unit}", crate::calc::number::exact(value, 4)));
        json!({ "name": name, "value": value.unwrap_or_else(|| "not given".into()) })
    };
    let other = |one: &Outline| json!({ "name": one.name(), "title": one.title(), "standing": one.standing });
    let references =
        registry::references(project.specification()).map(|one| json!({ "name": one.name, "title": one.title }));
    let tables = report.input.tables.iter().filter(|written| !written.records().is_empty());
    let tables = tables
        .filter(|written| crate::model::presentation_tables().iter().all(|table| table.name != written.table.name));
    json!({
        "criteria": criteria.map(criterion),
        "basis": chapters::basis_notice(report),
        "specification": other(SPECIFICATION),
        "references": references.collect::<Value>(),
        "others": chapters::others(report).map(other).collect::<Value>(),
        "overrides": report.input.overrides.iter().map(ToString::to_string).collect::<Value>(),
        "unused": report.input.unused,
        "summary_detail": report.detail == Detail::Summary,
        "tables": tables.map(|written| json!({ "source": &*written.source, "blocks": blocks(written) })).collect::<Value>(),
    })
}
