//! Numbers that enter a sheet from outside it, and the reasons why one may be absent.

use std::borrow::Cow;
use std::fmt;
use std::sync::Arc;

use super::{Cite, Name, Unit};

/// The cell that an input came from. Rows and columns count from 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Origin {
    pub source: Arc<str>,
    pub row: u32,
    pub column: u32,
}

impl Origin {
    /// The row of a value that came from the command line.
    pub const NO_ROW: u32 = u32::MAX;

    /// A column as a spreadsheet names it: "C".
    pub fn column_letters(column: u32) -> String {
        let mut letters = String::new();
        let mut rest = column + 1;
        while rest > 0 {
            letters.insert(0, char::from(b'A' + ((rest - 1) % 26) as u8));
            rest = (rest - 1) / 26;
        }
        letters
    }

    /// The cell as a spreadsheet names it: "C5".
    pub fn cell(&self) -> String {
        let mut cell = Self::column_letters(self.column);
        cell.push_str(&(self.row + 1).to_string());
        cell
    }
}

impl fmt::Display for Origin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.row == Self::NO_ROW { f.write_str(&self.source) } else { write!(f, "{} {}", self.source, self.cell()) }
    }
}

/// Why a value is unknown. A gap travels through arithmetic to each check that depends on it.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Gap {
    /// An input is absent. `row` is the id of the row to fill, or empty where that says nothing.
    Input { table: &'static str, column: &'static str, row: Arc<str> },
    /// A formula does not hold for these numbers, so nothing that rests on it can pass.
    Range(Cow<'static, str>),
}

/// An input that is either present, with its cell, or absent.
pub trait Given {
    fn unit(&self) -> &'static Unit;
    fn get(&self) -> Result<(f64, Origin), Gap>;
}

/// A step of one component, on its way to the sheet of another.
#[derive(Clone, Debug)]
pub struct Carried {
    pub(super) value: Result<f64, Vec<Gap>>,
    pub(super) unit: &'static Unit,
    pub(super) component: Arc<str>,
    pub(super) step: Name,
}

impl Carried {
    /// The number, unless it is unknown. Use it to choose what to print, never to compute.
    pub fn known(&self) -> Option<f64> {
        self.value.as_ref().ok().copied()
    }
}

/// Where a step's formula or value comes from.
#[derive(Clone, Debug)]
pub enum Reference {
    Cite(Cite),
    Cell(Origin),
    Carried { component: Arc<str>, step: Name },
}

impl fmt::Display for Reference {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Cite(cite) => cite.fmt(f),
            Self::Cell(origin) => origin.fmt(f),
            Self::Carried { component, step } => write!(f, "{step} of {component}"),
        }
    }
}
