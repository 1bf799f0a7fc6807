//! The rows of a table by name.

use std::collections::HashMap;

use crate::calc::Origin;
use crate::catalog::nearest;
use crate::input::Fault;
use crate::input::contents::Tables;
use crate::input::fault::{Faults, quoted};
use crate::model::Text;
use crate::model::declare::{Schedule, Table};

/// Suggestions cost time, and after this many faults nobody reads them.
pub const MOST_SUGGESTIONS: usize = 100;

/// A row that had a fault is there without a value, so that naming it is no second fault.
pub struct Index<T> {
    pub table: &'static str,
    entries: HashMap<Text, Option<T>>,
    /// A fault hid the table's rows, so any name may be among them.
    pub hidden: bool,
}

impl<T: Clone> Index<T> {
    pub fn new<R: Schedule>(tables: &Tables, sound: impl IntoIterator<Item = (Text, T)>) -> Self {
        let written = tables.get(R::table());
        let named =
            written.into_iter().flat_map(|written| written.records().map(|record| (written.label(record), None)));
        let entries = named.chain(sound.into_iter().map(|(name, value)| (name, Some(value)))).collect();
        let hidden = tables.is_hidden(R::table()) || written.is_some_and(|written| !written.has_key());
        Self { table: R::table().name, entries, hidden }
    }

    pub fn get(&self, name: &str) -> Option<Option<T>> {
        self.entries.get(name).cloned()
    }

    pub fn has(&self, name: &str) -> bool {
        self.hidden || self.entries.contains_key(name)
    }

    pub fn suggest(&self, name: &str, faults: &Faults) -> Option<&str> {
        if faults.errors.len() > MOST_SUGGESTIONS {
            return None;
        }
        let mut names: Vec<&str> = self.entries.keys().map(|name| &**name).collect();
        names.sort_unstable();
        nearest(name, names)
    }
}

/// The first cell of each row of these tables is a name that no other row has, and that is not `reserved`.
pub fn refuse_repeats(tables: &Tables, among: &[&Table], reserved: &[&str], faults: &mut Faults) {
    let mut seen: HashMap<&str, Origin> = HashMap::new();
    for written in among.iter().filter_map(|table| tables.get(table)) {
        let firsts = written.records().filter_map(|record| written.filled_cells(record).next());
        for name in firsts.filter(|cell| cell.column.name == written.table.columns[0].name) {
            let mut fault = |cause: &str, fix| {
                let place = format_args!("{} ({})", name.origin, name.column.name);
                faults.errors.push(Fault::new(place, format!("{} {cause}", quoted(name.text)), fix));
            };
            if reserved.iter().any(|word| name.text.eq_ignore_ascii_case(word)) {
                fault("is reserved", "Choose another id.");
            } else if let Some(first) = seen.insert(name.text, name.origin.clone()) {
                fault(&format!("is used already, at {first}"), "Give each row its own id or name.");
            }
        }
    }
}
