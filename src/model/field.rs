//! A value of the model, together with the cell that it came from or should have.

use std::fmt;
use std::ops::Deref;
use std::sync::Arc;

use super::declare::{Column, Kind, Options, Slot};
use crate::calc::{Gap, Given, Origin, Unit, unit};

/// What the cells of one row share.
#[derive(Debug)]
pub struct Row {
    pub table: &'static str,
    pub source: Arc<str>,
    /// What a message calls the row: the row's id.
    pub label: Arc<str>,
}

#[derive(Clone, Debug)]
pub struct Cell {
    pub row: Arc<Row>,
    pub column: &'static Column,
    /// The cell's row and column, or those of the row's first cell if the table has no such column.
    pub position: (u32, u32),
}

impl Cell {
    pub fn origin(&self) -> Origin {
        Origin { source: self.row.source.clone(), row: self.position.0, column: self.position.1 }
    }

    /// Says that this cell needs filling.
    pub fn gap(&self) -> Gap {
        Gap::Input { table: self.row.table, column: self.column.name, row: self.row.label.clone() }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Date {
    pub year: i32,
    pub month: u8,
    pub day: u8,
}

impl fmt::Display for Date {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:04}-{:02}-{:02}", self.year, self.month, self.day)
    }
}

/// A cell's content once it has been read according to its column.
#[derive(Clone, Debug, PartialEq)]
pub enum Datum {
    Text(Arc<str>),
    Date(Date),
    Number(f64),
    Choice(usize),
}

pub trait FromDatum: Sized {
    fn from_datum(datum: Datum) -> Option<Self>;
}

macro_rules! from_datum {
    ($($type:ty = $variant:ident),*) => {$(
        impl FromDatum for $type {
            fn from_datum(datum: Datum) -> Option<Self> {
                if let Datum::$variant(value) = datum { Some(value) } else { None }
            }
        }
    )*};
}

from_datum!(Arc<str> = Text, Date = Date, f64 = Number);

impl<T: Options> FromDatum for T {
    fn from_datum(datum: Datum) -> Option<Self> {
        if let Datum::Choice(index) = datum { T::VALUES.get(index).copied() } else { None }
    }
}

/// An input that may be blank.
#[derive(Debug)]
pub struct Field<T> {
    pub value: Option<T>,
    pub cell: Cell,
}

/// An input that the reader insists on.
#[derive(Debug)]
pub struct Required<T> {
    pub value: T,
    pub cell: Cell,
}

pub type Number = Field<f64>;
pub type Text = Arc<str>;

impl<T> Field<T> {
    pub fn is_given(&self) -> bool {
        self.value.is_some()
    }
}

impl<T: Copy> Field<T> {
    /// The value, or the gap that its absence leaves.
    pub fn needed(&self) -> Result<T, Gap> {
        self.value.ok_or_else(|| self.cell.gap())
    }
}

impl<T> Deref for Required<T> {
    type Target = T;
    fn deref(&self) -> &T {
        &self.value
    }
}

impl<T: FromDatum> Slot for Field<T> {
    fn fill(cells: &mut impl Iterator<Item = (Option<Datum>, Cell)>) -> Option<Self> {
        let (datum, cell) = cells.next()?;
        let value = datum.map(|datum| T::from_datum(datum).expect("a field's type matches its column's kind"));
        Some(Self { value, cell })
    }
}

impl<T: FromDatum> Slot for Required<T> {
    const REQUIRED: bool = true;

    fn fill(cells: &mut impl Iterator<Item = (Option<Datum>, Cell)>) -> Option<Self> {
        let Field { value, cell } = Field::fill(cells)?;
        Some(Self { value: value?, cell })
    }
}

fn unit_of(cell: &Cell) -> &'static Unit {
    if let Kind::Number(unit, _) = cell.column.kind { unit } else { unit::NONE }
}

impl Given for Number {
    fn unit(&self) -> &'static Unit {
        unit_of(&self.cell)
    }

    fn get(&self) -> Result<(f64, Origin), Gap> {
        Ok((self.needed()?, self.cell.origin()))
    }
}

impl Given for Required<f64> {
    fn unit(&self) -> &'static Unit {
        unit_of(&self.cell)
    }

    fn get(&self) -> Result<(f64, Origin), Gap> {
        Ok((self.value, self.cell.origin()))
    }
}
