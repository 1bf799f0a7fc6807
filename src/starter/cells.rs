//! The example rows of each system's starter workbook, which come from a project in `projects/`.

use crate::examples::Example;
use crate::model::declare::Table;

/// The tables that any project may need.
const ALWAYS: [&str; 6] =
    ["materials", "sections", "given_values", "package_fields", "package_revisions", "package_text"];

/// What belongs to the example's own bridge, and its engineer's answers, which must never pass for the user's.
const WITHHELD: [(&str, &[&str]); 2] =
    [("project", &["bridge number", "project", "subject", "date"]), ("confirmations", &["answer", "by", "basis"])];

/// The cells of one declared column.
#[derive(Clone, Default)]
pub struct Cells {
    /// The unit in the example's header, if it has one.
    pub unit: Option<String>,
    pub values: Vec<String>,
}

/// The cells of each of the table's columns, unless the system has no use for the table.
pub fn of(example: &Example, table: &Table) -> Option<Vec<Cells>> {
    let mut columns = vec![Cells::default(); table.columns.len()];
    let Some((_, text)) = example.tables.iter().find(|(name, _)| *name == table.name) else {
        return example.blank.iter().chain(&ALWAYS).any(|name| *name == table.name).then_some(columns);
    };
    let mut reader = csv::ReaderBuilder::new().has_headers(false).from_reader(text.as_bytes());
    let rows: Vec<csv::StringRecord> = reader.records().collect::<Result<_, _>>().expect("the examples are tested");
    let written: Vec<Vec<&str>> = match table.is_record() {
        true => rows[1..].iter().map(|row| row.iter().collect()).collect(),
        false => (0..rows[0].len()).map(|at| rows.iter().map(|row| &row[at]).collect()).collect(),
    };
    for cells in written {
        let (name, unit) = cells[0].strip_suffix(')').and_then(|open| open.split_once(" (")).unzip();
        let index = table.find(name.unwrap_or(cells[0])).expect("the examples are tested");
        if !WITHHELD.iter().any(|(name, withheld)| *name == table.name && withheld.contains(&table.columns[index].name))
        {
            columns[index] =
                Cells { unit: unit.map(Into::into), values: cells[1..].iter().map(|&cell| cell.into()).collect() };
        }
    }
    Some(columns)
}
