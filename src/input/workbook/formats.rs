//! The number formats that change what a cell says: percentages, and units written after the number.

use std::collections::HashMap;
use std::sync::Arc;

use calamine::{DataRef, Xlsx};

use super::rows::Shown;
use super::{Bytes, damaged};
use crate::input::{Fault, limits, units};

#[derive(Clone)]
pub enum Format {
    Percentage,
    Unit(Arc<str>),
}

impl Format {
    /// The format that shows this text after a number, if the text is a unit.
    pub fn unit(label: &str) -> Option<Self> {
        let label = label.trim();
        (!matches!(label, "-" | "–") && units::is_unit(label)).then(|| Self::Unit(label.into()))
    }

    /// Reads the section of a format's code that is for positive numbers. A `%` in quotation marks or after a backslash
    /// is only a label, and scales nothing.
    fn of_code(code: &str) -> Option<Self> {
        let (mut label, mut in_thousands, mut chars) = (String::new(), false, code.chars());
        while let Some(c) = chars.next() {
            match c {
                ';' => break,
                '%' => return Some(Self::Percentage),
                '"' => label.extend(chars.by_ref().take_while(|c| *c != '"')),
                '\\' => label.extend(chars.next()),
                '_' | '*' => _ = chars.next(),
                '[' => _ = chars.by_ref().find(|c| *c == ']'),
                '0' | '#' | '?' => (label, in_thousands) = (String::new(), false),
                ',' => in_thousands = true,
                _ if c.is_ascii_alphabetic() && label.is_empty() => {}
                _ => label.push(c),
            }
        }
        // The unit of a number that is shown in thousands is not that of the number that is stored.
        Self::unit(&label).filter(|_| !in_thousands)
    }
}

/// The formats of one sheet, by row and column.
#[derive(Default)]
pub struct Formats(pub HashMap<(u32, u32), Format>);

impl Formats {
    pub fn of_xlsx(name: &str, book: &mut Xlsx<Bytes<'_>>, sheet: &str) -> Result<Self, Fault> {
        let mut cells = book.worksheet_cells_reader(sheet).map_err(|error| damaged(name, error))?;
        let codes = cells.styles().iter().map(|style| style.number_format.as_ref());
        let styles: Vec<Option<Format>> = codes.map(|code| Format::of_code(&code?.format_code)).collect();
        let (mut found, any) = (HashMap::new(), styles.iter().any(Option::is_some));
        while any && let Some((cell, style)) = cells.next_cell_with_style_id().map_err(|error| damaged(name, error))? {
            if let (Some(Some(format)), DataRef::Float(_)) = (styles.get(style), cell.get_value()) {
                found.insert(cell.get_position(), format.clone());
                limits::SCHEDULE_CELLS.check(found.len() as u64, name)?;
            }
        }
        Ok(Self(found))
    }

    pub fn shown(&self, at: (u32, u32)) -> Shown<'_> {
        match self.0.get(&at) {
            Some(Format::Percentage) => Shown::Percentage,
            Some(Format::Unit(unit)) => Shown::Labelled(unit),
            None => Shown::Plain,
        }
    }
}
