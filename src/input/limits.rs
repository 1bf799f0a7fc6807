//! The most that is read. Each limit is well above real use, and `docs/input.md` states it.

use super::Fault;

pub struct Limit {
    pub most: u64,
    /// What is counted, after the number.
    what: &'static str,
    /// How many make one in a message.
    step: u64,
}

const fn megabytes(most: u64, what: &'static str) -> Limit {
    Limit { most: most << 20, what, step: 1 << 20 }
}

const fn count(most: u64, what: &'static str) -> Limit {
    Limit { most, what, step: 1 }
}

/// A table of 500,000 frame forces takes about 50 MB, as text or as a workbook.
pub const FILE: Limit = megabytes(256, "MB in one file");
pub const FOLDER: Limit = megabytes(1024, "MB in the tables and workbooks of one project");
/// Sheets are read as a stream. A table of 500,000 frame forces unpacks to about 300 MB.
pub const UNPACKED: Limit = megabytes(2048, "MB in a workbook once it is unpacked");
/// Strings and styles are held whole.
pub const UNPACKED_PART: Limit = megabytes(128, "MB of strings or styles in a workbook once it is unpacked");
pub const PARTS: Limit = count(10_000, "parts in a workbook");
/// The readers of xls and ods files hold every cell up to the last that is filled.
pub const SPANNED_CELLS: Limit = count(10_000_000, "cells, filled or not, up to the last ones of an xls or ods file");
pub const SCHEDULE_ROWS: Limit = count(100_000, "rows in a table");
pub const SCHEDULE_CELLS: Limit = count(5_000_000, "cells in a table");
pub const SCHEDULE_TEXT: Limit = megabytes(64, "MB of text in a table");
pub const EXPORT_ROWS: Limit = count(5_000_000, "rows in an analysis export");
pub const SPECTRUM_ROWS: Limit = count(10_000, "rows in the file or sheet of a spectrum");
/// The number of columns that Excel has.
pub const COLUMNS: Limit = count(16_384, "columns");
pub const ROW_TEXT: Limit = megabytes(1, "MB of text in a row");

impl Limit {
    pub fn describe(&self) -> String {
        let digits = (self.most / self.step).to_string();
        let groups: Vec<_> = digits.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy).collect();
        format!("{} {}", groups.join(","), self.what)
    }

    pub fn exceeded(&self, place: impl std::fmt::Display) -> Fault {
        let fix = "Delete stray cells and unused sheets, or export only the frames and cases that you need.";
        Fault::new(place, format!("it is past the limit of {}", self.describe()), fix)
    }

    pub fn check(&self, amount: u64, place: impl std::fmt::Display) -> Result<(), Fault> {
        if amount <= self.most { Ok(()) } else { Err(self.exceeded(place)) }
    }
}
