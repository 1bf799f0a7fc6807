//! A row of cells, from a text file or a sheet.

use std::sync::Arc;

use csv::StringRecord;

use super::Fault;
use crate::calc::Origin;

/// How a file holds a cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stored {
    Text,
    /// A number. Its text has a decimal point, and ends in `%` if the sheet shows it so.
    Number,
    /// A number that its format shows with a unit, which ends its text.
    Labelled,
    /// A number from a file that does not tell whether it is shown as a percentage.
    BareNumber,
    Date,
    /// What a formula that failed left, such as `#REF!`.
    Error,
    /// A formula whose value was never worked out and saved.
    Uncomputed,
}

#[derive(Clone, Copy, Debug)]
pub struct Entry<'a> {
    /// The cell's text, without the spaces around it.
    pub text: &'a str,
    pub stored: Stored,
}

impl<'a> Entry<'a> {
    pub fn text(text: &'a str) -> Self {
        Self { text, stored: Stored::Text }
    }
}

/// A row with its position as a spreadsheet would show it, counted from 0.
#[derive(Clone, Default)]
pub struct Line {
    pub number: u32,
    pub(super) cells: StringRecord,
    /// For a sheet, the column of each cell in rising order, and how it is held. A text file has every column, as text.
    places: Vec<(u32, Stored)>,
}

/// Takes the rows that are not blank, one by one, and says whether to go on.
pub type Visit<'a> = &'a mut dyn FnMut(&Line) -> Result<bool, Fault>;

pub fn trim(text: &str) -> &str {
    text.trim_matches(|c: char| c.is_whitespace() || matches!(c, '\u{200b}' | '\u{feff}'))
}

impl Line {
    pub fn entry(&self, column: usize) -> Entry<'_> {
        let found = match self.places.is_empty() {
            true => Ok(column),
            false => self.places.binary_search_by_key(&column, |(column, _)| *column as usize),
        };
        found.map_or(Entry::text(""), |index| self.nth(index))
    }

    fn nth(&self, index: usize) -> Entry<'_> {
        let stored = self.places.get(index).map_or(Stored::Text, |(_, stored)| *stored);
        Entry { text: trim(self.cells.get(index).unwrap_or("")), stored }
    }

    /// A cell past the end of the row is blank.
    pub fn cell(&self, column: usize) -> &str {
        self.entry(column).text
    }

    /// The place of one of the row's cells, in the file or sheet that the row came from.
    pub fn origin(&self, source: &Arc<str>, column: usize) -> Origin {
        Origin { source: source.clone(), row: self.number, column: column as u32 }
    }

    pub fn filled(&self) -> impl Iterator<Item = (usize, &str)> {
        let column = |index: usize| self.places.get(index).map_or(index, |(column, _)| *column as usize);
        let cells = (0..self.cells.len()).map(move |index| (column(index), self.nth(index).text));
        cells.filter(|(_, text)| !text.is_empty())
    }

    /// How many cells a text file gives the row. A sheet's cells cannot have been shifted, so it has no count.
    pub fn width(&self) -> Option<usize> {
        self.places.is_empty().then(|| self.cells.len())
    }

    /// The numbers of cells and of bytes that the row holds.
    pub fn size(&self) -> (usize, usize) {
        (self.cells.len(), self.cells.as_slice().len())
    }

    /// Drops the blank cells of a text file's row.
    pub(super) fn close_up(&mut self) {
        self.cells = self.filled().map(|(_, text)| text).collect();
    }

    pub(super) fn start(&mut self, number: u32) {
        self.number = number;
        self.cells.clear();
        self.places.clear();
    }

    /// Adds a sheet's cell. False if it is not to the right of the last.
    pub(super) fn push(&mut self, column: u32, text: &str, stored: Stored) -> bool {
        let in_order = self.places.last().is_none_or(|(last, _)| *last < column);
        self.cells.push_field(text);
        self.places.push((column, stored));
        in_order
    }
}
