//! Workbooks, through calamine. A sheet is read as a stream wherever its format allows, so that a stray cell far from
//! the rest costs nothing.

mod archive;
mod formats;
mod ods;
mod rows;

use std::collections::HashSet;
use std::fmt::Display;
use std::io::Cursor;

use calamine::{Data, DataRef, Ods, Range, Reader, SheetType, Xls, XlsError, XlsOptions, Xlsb, Xlsx};

use super::line::Visit;
use super::{Fault, catch_panic, limits};
use formats::Formats;
use rows::{Rows, Shown};

/// The category, among a workbook's properties, of those that this program writes as results.
pub const OUTPUT_CATEGORY: &str = "seiscalc output";

type Bytes<'a> = Cursor<&'a [u8]>;

/// A block of merged cells, by the row and column of its corners.
#[derive(Clone, Copy, Debug)]
pub struct Merged {
    pub first: (u32, u32),
    pub last: (u32, u32),
}

pub enum Book<'a> {
    /// The flag is set if the file was written by a library that leaves 0 as the value of every formula.
    Xlsx(Box<Xlsx<Bytes<'a>>>, bool),
    Xlsb(Box<Xlsb<Bytes<'a>>>),
    Xls(Box<Xls<Bytes<'a>>>),
    Ods(Box<Ods<Bytes<'a>>>, Vec<ods::Survey>),
}

/// The libraries that read workbooks give their causes only as text, which may quote the file and may end a sentence.
fn damaged(name: &str, cause: impl Display) -> Fault {
    let cause: String = cause.to_string().chars().take(200).collect();
    let fix = "Open it and save it again as xlsx with no password, or move it out of the folder.";
    Fault::new(name, format!("it cannot be read as a workbook: {}", cause.trim_end_matches('.')), fix)
}

/// A damaged file can make the library panic.
fn guarded<T>(name: &str, read: impl FnOnce() -> Result<T, Fault>) -> Result<T, Fault> {
    catch_panic(read).unwrap_or_else(|_| Err(damaged(name, "it is damaged")))
}

pub fn is_our_output(bytes: &[u8]) -> bool {
    let archive = zip::ZipArchive::new(Cursor::new(bytes));
    archive.is_ok_and(|mut archive| archive::mentions(&mut archive, "docProps/core.xml", &[OUTPUT_CATEGORY]))
}

impl<'a> Book<'a> {
    /// The content decides the format, since programs often give a file the wrong extension.
    pub fn open(name: &str, bytes: &'a [u8]) -> Result<Self, Fault> {
        guarded(name, || match bytes {
            [b'P', b'K', ..] => Self::unzip(name, bytes),
            [0xd0, 0xcf, 0x11, 0xe0, ..] => {
                let mut options = XlsOptions::default();
                options.max_cells = limits::SPANNED_CELLS.most as usize;
                match Xls::new_with_options(Cursor::new(bytes), options) {
                    Ok(book) => Ok(Self::Xls(Box::new(book))),
                    Err(XlsError::CellLimitExceeded { .. }) => Err(limits::SPANNED_CELLS.exceeded(name)),
                    Err(_) if !name.to_lowercase().ends_with(".xls") => Err(damaged(name, "it may have a password")),
                    Err(error) => Err(damaged(name, error)),
                }
            }
            _ => Err(damaged(name, "it is some other kind of file")),
        })
    }

    fn unzip(name: &str, bytes: &'a [u8]) -> Result<Self, Fault> {
        let (mut archive, bytes) = (archive::open(name, bytes)?, Cursor::new(bytes));
        if archive.index_for_name("content.xml").is_some() {
            let survey = ods::survey(name, &mut archive)?;
            return Ok(Self::Ods(Box::new(Ods::new(bytes).map_err(|error| damaged(name, error))?), survey));
        }
        if archive.index_for_name("xl/workbook.bin").is_some() {
            return Ok(Self::Xlsb(Box::new(Xlsb::new(bytes).map_err(|error| damaged(name, error))?)));
        }
        let marks = ["fullCalcOnLoad=\"1\"", "fullCalcOnLoad=\"true\""];
        let stale = archive::mentions(&mut archive, "xl/workbook.xml", &marks);
        Ok(Self::Xlsx(Box::new(Xlsx::new(bytes).map_err(|error| damaged(name, error))?), stale))
    }

    /// The names of the sheets that hold cells, in order.
    pub fn sheets(&self) -> Vec<String> {
        let sheets = match self {
            Self::Xlsx(book, _) => book.sheets_metadata(),
            Self::Xlsb(book) => book.sheets_metadata(),
            Self::Xls(book) => book.sheets_metadata(),
            Self::Ods(book, _) => book.sheets_metadata(),
        };
        sheets.iter().filter(|sheet| sheet.typ == SheetType::WorkSheet).map(|sheet| sheet.name.clone()).collect()
    }

    /// `name` is what messages call the sheet.
    pub fn merged(&mut self, name: &str, sheet: &str) -> Result<Vec<Merged>, Fault> {
        guarded(name, || {
            let blocks = match self {
                Self::Xlsx(book, _) => book.merge_cells_by_sheet_name(sheet).map_err(|error| damaged(name, error))?,
                Self::Xlsb(book) => book.merge_cells_by_sheet_name(sheet).map_err(|error| damaged(name, error))?,
                Self::Xls(book) => book.merge_cells_by_sheet_name(sheet).map_err(|error| damaged(name, error))?,
                Self::Ods(book, surveys) => return Ok(survey_of(name, book, surveys, sheet)?.merged.clone()),
            };
            Ok(blocks.into_iter().map(|block| Merged { first: block.start, last: block.end }).collect())
        })
    }

    /// `formats` asks for the second pass that tells which numbers are shown as percentages or with a unit.
    pub fn scan(&mut self, name: &str, sheet: &str, formats: bool, visit: Visit<'_>) -> Result<(), Fault> {
        let mut rows = Rows::new(name, visit);
        guarded(name, || {
            match self {
                Self::Xlsx(book, stale) => {
                    let formats = if formats { Formats::of_xlsx(name, book, sheet)? } else { Formats::default() };
                    let mut cells = book.worksheet_cells_reader(sheet).map_err(|error| damaged(name, error))?;
                    while rows.wanted
                        && let Some(cell) = cells.next_cell_with_formula_metadata().map_err(|e| damaged(name, e))?
                    {
                        let shown = match (&cell.value, cell.formula.is_some()) {
                            (DataRef::Empty, true) => Shown::Uncomputed,
                            (DataRef::Float(0.0), true) if *stale => Shown::Uncomputed,
                            (DataRef::String(text), true) if *stale && text.is_empty() => Shown::Uncomputed,
                            _ => formats.shown(cell.pos),
                        };
                        rows.add(cell.pos, &cell.value, shown)?;
                    }
                }
                Self::Xlsb(book) => {
                    let mut cells = book.worksheet_cells_reader(sheet).map_err(|error| damaged(name, error))?;
                    while rows.wanted
                        && let Some(cell) = cells.next_cell().map_err(|error| damaged(name, error))?
                    {
                        rows.add(cell.get_position(), cell.get_value(), Shown::Unknown)?;
                    }
                }
                Self::Xls(book) => {
                    let range = book.worksheet_range(sheet).map_err(|error| damaged(name, error))?;
                    add_range(&mut rows, &range, &HashSet::new(), |_| Shown::Unknown)?;
                }
                Self::Ods(book, surveys) => {
                    let range = book.worksheet_range(sheet).map_err(|error| damaged(name, error))?;
                    let survey = survey_of(name, book, surveys, sheet)?;
                    add_range(&mut rows, &range, &survey.uncomputed, |at| survey.formats.shown(at))?;
                }
            }
            rows.finish()
        })
    }
}

fn survey_of<'s>(
    name: &str,
    book: &Ods<Bytes<'_>>,
    surveys: &'s [ods::Survey],
    sheet: &str,
) -> Result<&'s ods::Survey, Fault> {
    let position = book.sheets_metadata().iter().position(|known| known.name == sheet);
    position.and_then(|position| surveys.get(position)).ok_or_else(|| damaged(name, "the sheet is not there"))
}

fn add_range<'s>(
    rows: &mut Rows<'_>,
    range: &Range<Data>,
    uncomputed: &HashSet<(u32, u32)>,
    shown: impl Fn((u32, u32)) -> Shown<'s>,
) -> Result<(), Fault> {
    let mut formulas: Vec<(u32, u32)> = uncomputed.iter().copied().collect();
    formulas.sort_unstable();
    let mut formulas = formulas.into_iter().peekable();
    let (top, left) = range.start().unwrap_or_default();
    for (row, column, data) in range.used_cells() {
        if !rows.wanted {
            break;
        }
        let at = (top + row as u32, left + column as u32);
        while let Some(formula) = formulas.next_if(|formula| *formula < at) {
            rows.add(formula, &DataRef::Empty, Shown::Uncomputed)?;
        }
        let value = match data {
            Data::Int(value) => DataRef::Int(*value),
            Data::Float(value) => DataRef::Float(*value),
            Data::String(text) => DataRef::SharedString(text),
            Data::Bool(value) => DataRef::Bool(*value),
            Data::DateTime(date) => DataRef::DateTime(*date),
            Data::DateTimeIso(date) => DataRef::DateTimeIso(date.clone()),
            Data::DurationIso(time) => DataRef::DurationIso(time.clone()),
            Data::Error(error) => DataRef::Error(error.clone()),
            Data::Empty => DataRef::Empty,
        };
        formulas.next_if_eq(&at);
        rows.add(at, &value, shown(at))?;
    }
    formulas.try_for_each(|formula| rows.add(formula, &DataRef::Empty, Shown::Uncomputed))
}
