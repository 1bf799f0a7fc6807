//! Gathers a sheet's cells into rows, as the text that a CSV file would have.

use std::fmt::Write;

use calamine::DataRef;

use super::damaged;
use crate::input::line::{Line, Stored, Visit, trim};
use crate::input::{Fault, limits};

/// What is known of a cell besides its value.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shown<'a> {
    Plain,
    Percentage,
    /// The number is shown with this unit after it.
    Labelled(&'a str),
    Unknown,
    Uncomputed,
}

pub struct Rows<'a> {
    name: &'a str,
    visit: Visit<'a>,
    line: Line,
    text: String,
    /// The visitor wants more.
    pub wanted: bool,
}

/// A spreadsheet shows 15 figures. The rest is the noise of its own arithmetic.
fn write_number(value: f64, text: &mut String) {
    let _ = write!(text, "{value}");
    if text.len() > 16 {
        let rounded: f64 = format!("{value:.14e}").parse().unwrap_or(value);
        text.clear();
        let _ = write!(text, "{rounded}");
    }
}

fn write(value: &DataRef<'_>, shown: Shown<'_>, text: &mut String) -> Stored {
    let number = match value {
        _ if shown == Shown::Uncomputed => {
            text.push('=');
            return Stored::Uncomputed;
        }
        DataRef::Int(value) => *value as f64,
        DataRef::Float(value) => *value,
        other => {
            let (_, stored) = match other {
                DataRef::String(value) => (text.write_str(value), Stored::Text),
                DataRef::SharedString(value) => (text.write_str(value), Stored::Text),
                DataRef::Bool(value) => (text.write_str(if *value { "TRUE" } else { "FALSE" }), Stored::Text),
                DataRef::DateTime(date) => {
                    let (year, month, day, ..) = date.to_ymd_hms_milli();
                    (write!(text, "{year:04}-{month:02}-{day:02}"), Stored::Date)
                }
                DataRef::DateTimeIso(date) => (text.write_str(date.get(..10).unwrap_or(date)), Stored::Date),
                DataRef::DurationIso(time) => (text.write_str(time), Stored::Date),
                DataRef::Error(error) => (write!(text, "{error}"), Stored::Error),
                _ => (Ok(()), Stored::Text),
            };
            if stored == Stored::Error && trim(text).is_empty() {
                text.push('#');
            }
            return stored;
        }
    };
    write_number(if shown == Shown::Percentage { 100.0 * number } else { number }, text);
    text.extend((shown == Shown::Percentage).then_some('%'));
    match shown {
        Shown::Labelled(unit) => {
            text.extend([" ", unit]);
            Stored::Labelled
        }
        Shown::Unknown => Stored::BareNumber,
        _ => Stored::Number,
    }
}

impl<'a> Rows<'a> {
    pub fn new(name: &'a str, visit: Visit<'a>) -> Self {
        Self { name, visit, line: Line::default(), text: String::new(), wanted: true }
    }

    pub fn add(&mut self, (row, column): (u32, u32), value: &DataRef<'_>, shown: Shown<'_>) -> Result<(), Fault> {
        self.text.clear();
        let stored = write(value, shown, &mut self.text);
        if trim(&self.text).is_empty() {
            return Ok(());
        }
        let earlier = row < self.line.number || row > i32::MAX as u32;
        if row != self.line.number {
            self.finish()?;
            self.line.start(row);
        }
        if earlier || !self.line.push(column, &self.text, stored) {
            return Err(damaged(self.name, "its cells are out of order"));
        }
        limits::COLUMNS.check(u64::from(column) + 1, self.name)?;
        limits::ROW_TEXT.check(self.line.size().1 as u64, self.name)
    }

    pub fn finish(&mut self) -> Result<(), Fault> {
        if self.wanted && self.line.size().0 > 0 {
            self.wanted = (self.visit)(&self.line)?;
        }
        Ok(())
    }
}
