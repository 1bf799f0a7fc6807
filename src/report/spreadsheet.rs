//! Tables for a spreadsheet, in which users' text must stay text.

use rust_xlsxwriter::{DocProperties, ExcelDateTime, Format, Workbook, Worksheet, XlsxError};

use crate::calc::{Status, Verdict};
use crate::input::OUTPUT_CATEGORY;

/// The most characters that Excel holds in a cell.
const LONGEST_CELL: usize = 32_000;

pub enum Cell {
    Text(String),
    /// The code of a status or a verdict.
    Code(&'static str, Highlight),
    Number(f64),
    Blank,
}

/// How a workbook marks a status or a verdict.
#[derive(Clone, Copy)]
pub enum Highlight {
    None,
    /// Yellow: an input or an answer is lacking.
    Open,
    /// White on red.
    Failing,
}

impl From<Status> for Cell {
    fn from(status: Status) -> Self {
        let highlight = match status {
            Status::Ok | Status::Na => Highlight::None,
            Status::Missing | Status::Confirm => Highlight::Open,
            Status::Ng => Highlight::Failing,
        };
        Self::Code(status.code(), highlight)
    }
}

impl From<Verdict> for Cell {
    fn from(verdict: Verdict) -> Self {
        let highlight = match verdict {
            Verdict::Ok => Highlight::None,
            Verdict::Incomplete => Highlight::Open,
            Verdict::Ng => Highlight::Failing,
        };
        Self::Code(verdict.code(), highlight)
    }
}

impl From<&str> for Cell {
    fn from(text: &str) -> Self {
        if text.is_empty() { Self::Blank } else { Self::Text(text.into()) }
    }
}

impl From<usize> for Cell {
    fn from(count: usize) -> Self {
        Self::Number(count as f64)
    }
}

impl<T: Into<f64>> From<Option<T>> for Cell {
    fn from(number: Option<T>) -> Self {
        number.map_or(Self::Blank, |number| Self::Number(number.into()))
    }
}

impl Cell {
    pub fn text(&self) -> String {
        match self {
            Self::Text(text) => text.clone(),
            Self::Code(code, _) => (*code).into(),
            Self::Number(number) => number.to_string(),
            Self::Blank => String::new(),
        }
    }
}

pub struct Table {
    pub file: &'static str,
    pub title: &'static str,
    pub heads: Vec<&'static str>,
    pub rows: Vec<Vec<Cell>>,
}

impl Table {
    pub fn column(&self, head: &str) -> Option<usize> {
        self.heads.iter().position(|known| *known == head)
    }
}

/// An apostrophe goes before text that a spreadsheet would run as a formula.
pub fn csv(table: &Table) -> Result<Vec<u8>, csv::Error> {
    let inert = |cell: &Cell| match cell {
        Cell::Text(text) if text.starts_with(['\t', '\r']) || text.trim_start().starts_with(['=', '+', '-', '@']) => {
            format!("'{text}")
        }
        _ => cell.text(),
    };
    let mut writer = csv::Writer::from_writer(Vec::new());
    writer.write_record(&table.heads)?;
    table.rows.iter().try_for_each(|row| writer.write_record(row.iter().map(inert)))?;
    writer.into_inner().map_err(|error| error.into_error().into())
}

/// An empty workbook, marked so that it is never read as an input.
pub fn workbook() -> Result<Workbook, XlsxError> {
    // A fixed date keeps the bytes the same from run to run.
    let properties = DocProperties::new().set_creation_datetime(&ExcelDateTime::from_ymd(1970, 1, 1)?);
    let mut workbook = Workbook::new();
    workbook.set_properties(&properties.set_category(OUTPUT_CATEGORY));
    Ok(workbook)
}

/// Writes a table with filters, from the row `top` down.
pub fn fill(sheet: &mut Worksheet, table: &Table, top: u32) -> Result<(), XlsxError> {
    let (text, ratio) = (Format::new().set_num_format("@"), Format::new().set_num_format("0.000"));
    let failing = text.clone().set_bold().set_font_color("FFFFFF").set_background_color("C00000");
    let open = text.clone().set_background_color("FFE699");
    let barely_failing = Format::new().set_num_format("0.000#########");
    let ratios = table.column("ratio");
    sheet.set_name(table.title)?;
    sheet.write_row_with_format(
        top,
        0,
        table.heads.iter().copied(),
        &Format::new().set_bold().set_background_color("E0E0E0"),
    )?;
    for (cells, row) in table.rows.iter().zip(top + 1..) {
        for (cell, column) in cells.iter().zip(0_u16..) {
            let place = Some(usize::from(column));
            match cell {
                Cell::Text(value) => {
                    let value = &value[..value.floor_char_boundary(LONGEST_CELL)];
                    sheet.write_string_with_format(row, column, value, &text)?
                }
                Cell::Code(code, highlight) => {
                    let format = match highlight {
                        Highlight::None => &text,
                        Highlight::Open => &open,
                        Highlight::Failing => &failing,
                    };
                    sheet.write_string_with_format(row, column, *code, format)?
                }
                Cell::Number(value) if place == ratios => {
                    let format = if *value > 1.0 && *value < 1.001 { &barely_failing } else { &ratio };
                    sheet.write_number_with_format(row, column, *value, format)?
                }
                Cell::Number(value) => sheet.write_number(row, column, *value)?,
                Cell::Blank => continue,
            };
        }
    }
    sheet
        .autofilter(top, 0, top + table.rows.len() as u32, table.heads.len() as u16 - 1)?
        .set_freeze_panes(top + 1, 0)?;
    sheet.set_autofit_max_width(320).autofit();
    Ok(())
}
