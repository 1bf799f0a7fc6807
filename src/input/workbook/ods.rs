//! What calamine does not tell of an OpenDocument file: its merged cells, its number formats, its formulas without a
//! value, and how much memory its repeated rows and columns would take.

use std::collections::HashSet;
use std::io::BufReader;

use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};

use super::archive::Archive;
use super::formats::{Format, Formats};
use super::{Merged, damaged};
use crate::input::{Fault, limits};

/// What the file says of one sheet.
#[derive(Default)]
pub struct Survey {
    pub merged: Vec<Merged>,
    pub formats: Formats,
    pub uncomputed: HashSet<(u32, u32)>,
    /// The rows and columns up to the last that are filled.
    extent: (u64, u64),
}

fn attribute(element: &BytesStart<'_>, name: &str) -> Option<String> {
    Some(element.try_get_attribute(name).ok()??.value.into_owned())
}

fn repeats(element: &BytesStart<'_>, name: &str) -> u64 {
    attribute(element, name).and_then(|count| count.parse::<u64>().ok()).unwrap_or(1).min(1 << 30)
}

/// A place in the file, with how often its row and its cell are repeated.
#[derive(Default)]
struct Cursor {
    row: u64,
    rows: u64,
    column: u64,
    columns: u64,
    /// The bytes of text so far, once the repeats are written out.
    text: u64,
    /// The cells that the earlier sheets span.
    spanned: u64,
    /// The text that is shown, while in a cell that holds a plain number.
    shown: Option<String>,
}

impl Cursor {
    fn cells(&self) -> impl Iterator<Item = (u32, u32)> + use<> {
        let [row, rows, column, columns] = [self.row, self.rows, self.column, self.columns].map(|count| count as u32);
        (0..rows).flat_map(move |down| (0..columns).map(move |across| (row + down, column + across)))
    }

    fn show(&mut self, text: &str) {
        self.shown.iter_mut().for_each(|shown| shown.push_str(text));
    }
}

impl Survey {
    fn cell(&mut self, name: &str, element: &BytesStart<'_>, at: &mut Cursor) -> Result<(), Fault> {
        at.column += at.columns;
        at.columns = repeats(element, "table:number-columns-repeated");
        let (kind, formula) = (attribute(element, "office:value-type"), attribute(element, "table:formula"));
        at.shown = (kind.as_deref() == Some("float")).then(String::new);
        if kind.is_none() && formula.is_none() && !element.attributes_raw().contains("value") {
            return Ok(());
        }
        self.extent = (at.row + at.rows.max(1), self.extent.1.max(at.column + at.columns));
        limits::COLUMNS.check(self.extent.1, name)?;
        limits::SPANNED_CELLS.check(at.spanned + self.extent.0.saturating_mul(self.extent.1), name)?;
        at.text += (formula.as_ref().map_or(0, String::len) as u64).saturating_mul(at.rows * at.columns);
        at.text += attribute(element, "office:string-value").map_or(0, |text| text.len() as u64) * at.rows * at.columns;
        let first = (at.row as u32, at.column as u32);
        match kind.as_deref() {
            Some("percentage") => self.formats.0.extend(at.cells().map(|cell| (cell, Format::Percentage))),
            // A formula that gives empty text has no type either, but it has a paragraph.
            None if formula.is_some() => self.uncomputed.extend(at.cells()),
            _ => {}
        }
        let [rows, columns] = ["table:number-rows-spanned", "table:number-columns-spanned"]
            .map(|name| repeats(element, name).max(1) as u32);
        if rows > 1 || columns > 1 {
            self.merged.push(Merged { first, last: (first.0 + rows - 1, first.1 + columns - 1) });
        }
        Ok(())
    }
}

/// A survey of each sheet, in order.
pub fn survey(name: &str, archive: &mut Archive<'_>) -> Result<Vec<Survey>, Fault> {
    let content = archive.by_name("content.xml").map_err(|error| damaged(name, error))?;
    let mut reader = Reader::from_reader(BufReader::new(content));
    let (mut sheets, mut at, mut buffer) = (Vec::<Survey>::new(), Cursor::default(), Vec::new());
    loop {
        buffer.clear();
        let written = match reader.read_event_into(&mut buffer).map_err(|error| damaged(name, error))? {
            Event::Eof => return Ok(sheets),
            Event::Text(text) => {
                at.show(&text);
                text.len() as u64
            }
            Event::GeneralRef(entity) => {
                at.show(match &*entity {
                    "quot" => "\"",
                    "apos" => "'",
                    _ => "?",
                });
                1
            }
            Event::End(element) if element.name().as_ref() == "table:table-cell" => {
                let shown = at.shown.take().unwrap_or_default();
                let label = shown.trim_start_matches(|c: char| c.is_ascii_digit() || "+-−.,/ ".contains(c));
                if let Some((sheet, format)) = sheets.last_mut().zip(Format::unit(label)) {
                    sheet.formats.0.extend(at.cells().map(|cell| (cell, format.clone())));
                }
                0
            }
            Event::Start(element) | Event::Empty(element) => match (element.name().as_ref(), sheets.last_mut()) {
                ("table:table", last) => {
                    let spanned = at.spanned + last.map_or(0, |last| last.extent.0 * last.extent.1);
                    at = Cursor { spanned, text: at.text, ..Cursor::default() };
                    sheets.push(Survey::default());
                    limits::PARTS.check(sheets.len() as u64, name)?;
                    0
                }
                ("table:table-row", _) => {
                    let rows = repeats(&element, "table:number-rows-repeated");
                    at = Cursor { row: at.row + at.rows, rows, column: 0, columns: 0, shown: None, ..at };
                    0
                }
                ("table:table-cell" | "table:covered-table-cell", Some(sheet)) => {
                    sheet.cell(name, &element, &mut at)?;
                    0
                }
                ("text:p", Some(sheet)) => {
                    sheet.uncomputed.remove(&(at.row as u32, at.column as u32));
                    // The paragraphs of a comment come before the cell's own.
                    at.shown.iter_mut().for_each(String::clear);
                    0
                }
                ("text:s", _) => repeats(&element, "text:c"),
                _ => 0,
            },
            _ => 0,
        };
        at.text = at.text.saturating_add(written.saturating_mul(at.rows.saturating_mul(at.columns)));
        limits::UNPACKED_PART.check(at.text, name)?;
    }
}
