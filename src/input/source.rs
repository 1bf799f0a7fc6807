//! An opened file, in which a text file and a workbook's sheet look alike.

use std::sync::Arc;

use super::fault::Warning;
use super::line::{Line, Visit};
use super::quantity::DecimalMark;
use super::workbook::{Book, Merged};
use super::{Fault, File, text};

/// How far down a header may be, under titles and notes.
const HEADER_SEARCH: usize = 50;

pub enum Source<'a> {
    /// `assumed` is set if the encoding had to be.
    Text {
        text: String,
        delimiter: u8,
        assumed: bool,
    },
    Book(Book<'a>),
}

/// A text file, or one sheet.
#[derive(Clone)]
pub struct Part {
    /// What messages call the part: `braces.csv` or `bridge.xlsx [braces]`.
    pub name: Arc<str>,
    pub file: Arc<str>,
    pub sheet: Option<String>,
}

/// How much a row looks like a header.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Likeness {
    None,
    /// The row has this many of the columns' names, but lacks one that is needed.
    Some(usize),
    Certain,
}

impl<'a> Source<'a> {
    pub fn open(file: &'a File) -> Result<Self, Fault> {
        if file.is_workbook() {
            return Book::open(&file.name, &file.bytes).map(Self::Book);
        }
        let (text, assumed) = text::decode(&file.name, &file.bytes)?;
        Ok(Self::Text { text, delimiter: b',', assumed })
    }

    pub fn parts(&self, file: &File) -> Vec<Part> {
        let of_sheet = |sheet: String| Part {
            name: format!("{} [{sheet}]", file.name).into(),
            file: file.name.clone(),
            sheet: Some(sheet),
        };
        match self {
            Self::Text { .. } => vec![Part { name: file.name.clone(), file: file.name.clone(), sheet: None }],
            Self::Book(book) => book.sheets().into_iter().map(of_sheet).collect(),
        }
    }

    /// `formats` asks which of a sheet's numbers are shown as percentages or with a unit, which takes longer.
    pub fn scan(&mut self, part: &Part, formats: bool, visit: Visit<'_>) -> Result<(), Fault> {
        match self {
            Self::Text { text, delimiter, .. } => text::scan(&part.name, text, *delimiter, visit),
            Self::Book(book) => book.scan(&part.name, part.sheet.as_deref().unwrap_or(""), formats, visit),
        }
    }

    pub fn merged(&mut self, part: &Part) -> Result<Vec<Merged>, Fault> {
        match (self, &part.sheet) {
            (Self::Book(book), Some(sheet)) => book.merged(&part.name, sheet),
            _ => Ok(Vec::new()),
        }
    }

    /// The first filled cell, if there is one.
    pub fn title(&mut self, part: &Part) -> Result<Option<String>, Fault> {
        let mut title = None;
        self.scan(part, false, &mut |line| {
            title = line.filled().next().map(|(_, text)| text.to_owned());
            Ok(false)
        })?;
        Ok(title)
    }

    /// The row that looks most like the header. Finding the row also settles the delimiter of a text file.
    pub fn header(&mut self, part: &Part, likeness: impl Fn(&Line) -> Likeness) -> Result<Option<Line>, Fault> {
        let choices = if part.sheet.is_some() { &text::DELIMITERS[..1] } else { &text::DELIMITERS };
        let (mut best, mut fault) = ((Likeness::None, None, b','), None);
        for &choice in choices {
            self.split_at(choice);
            let mut seen = 0;
            let scanned = self.scan(part, false, &mut |line| {
                let likeness = likeness(line);
                if likeness > best.0 {
                    best = (likeness, Some(line.clone()), choice);
                }
                seen += 1;
                Ok(likeness != Likeness::Certain && seen < HEADER_SEARCH)
            });
            fault = fault.or(scanned.err());
            if best.0 == Likeness::Certain {
                break;
            }
        }
        self.split_at(best.2);
        fault.filter(|_| best.1.is_none()).map_or(Ok(best.1), Err)
    }

    pub fn split_at(&mut self, choice: u8) {
        if let Self::Text { delimiter, .. } = self {
            *delimiter = choice;
        }
    }

    pub fn delimiter(&self) -> Option<u8> {
        if let Self::Text { delimiter, .. } = self { Some(*delimiter) } else { None }
    }

    /// The decimal mark where no cell shows it.
    pub fn likely_mark(&self) -> DecimalMark {
        match self {
            Self::Text { delimiter: b';', .. } => DecimalMark::Unknown,
            _ => DecimalMark::LikelyPoint,
        }
    }

    pub fn encoding_warning(&self, part: &Part) -> Option<Warning> {
        let assumed = matches!(self, Self::Text { assumed: true, .. });
        assumed.then(|| Warning::Final(format!("{} is not UTF-8, and was read as Windows-1252.", part.name)))
    }
}
