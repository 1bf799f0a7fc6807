//! Which inputs differ between two packages.

use std::collections::{BTreeMap, BTreeSet};

use serde::Serialize;

use crate::archive::Contents;
use crate::input::{self, WrittenTable};
use crate::report::sha256;

/// A cell of a table, an option, or a file that holds no table. A side is absent where that package has nothing.
#[derive(Debug, Serialize)]
pub struct InputChange {
    /// The table, or else the file or the option.
    pub source: String,
    pub row: String,
    pub column: String,
    pub old: Option<String>,
    pub new: Option<String>,
}

/// The text of each input, by source, row and column.
type Values = BTreeMap<[String; 3], String>;

/// A row is known by its key and not by its place, so sorting a table or moving it to a workbook changes nothing.
fn add_cells(written: &WrittenTable, values: &mut Values) {
    let (table, mut counts) = (written.table, BTreeMap::<String, usize>::new());
    let keys = &table.columns[..if table.is_record() { 0 } else { table.key_columns }];
    for record in written.records() {
        let key = written.filled_cells(record).filter(|cell| keys.iter().any(|key| key.name == cell.column.name));
        let key = key.map(|cell| cell.text).collect::<Vec<_>>().join(", ");
        let count = counts.entry(key.clone()).and_modify(|count| *count += 1).or_insert(1);
        let row = if *count == 1 { key } else { format!("{key} ({count})") };
        for cell in written.filled_cells(record) {
            let text = cell
                .text
                .parse::<f64>()
                .ok()
                .filter(|_| !cell.unit.is_empty())
                .map_or(cell.text.into(), |number| number.to_string());
            values.insert(
                [table.name.into(), row.clone(), cell.column.name.into()],
                format!("{text} {}", cell.unit).trim_end().into(),
            );
        }
    }
}

/// The tables, unless this version cannot read them.
fn tables(contents: &Contents) -> Option<Vec<WrittenTable>> {
    Some(input::read(&contents.folder, &contents.overrides().ok()?).ok()?.tables)
}

fn values(contents: &Contents, tables: &[WrittenTable]) -> Values {
    let mut values = Values::new();
    tables.iter().for_each(|written| add_cells(written, &mut values));
    // A workbook may hold more than its tables.
    let others = contents.folder.files.iter().filter(|file| tables.iter().all(|written| written.source != file.name));
    for file in others {
        values.insert(
            [file.name.to_string(), String::new(), String::new()],
            format!("SHA-256 {}", &sha256(&file.bytes)[..12]),
        );
    }
    let options = Some(contents.arguments().join(" ")).filter(|options| !options.is_empty());
    values.extend(options.map(|options| (["options".into(), String::new(), String::new()], options)));
    values
}

pub fn changes(old: &Contents, new: &Contents) -> Vec<InputChange> {
    let (before, after) = tables(old).zip(tables(new)).unwrap_or_default();
    let (old, new) = (values(old, &before), values(new, &after));
    let changed = old.keys().chain(new.keys()).filter(|key| old.get(*key) != new.get(*key)).collect::<BTreeSet<_>>();
    let change = |key: &[String; 3]| {
        let [source, row, column] = key.clone();
        InputChange { source, row, column, old: old.get(key).cloned(), new: new.get(key).cloned() }
    };
    changed.into_iter().map(change).collect()
}
