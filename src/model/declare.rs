//! The means of declaring tables and columns.

use std::collections::HashMap;

use super::adjustable::Adjustable;
use super::measures::Measure;
use super::{Cell, Datum};
use crate::calc::Unit;
use crate::calc::unit::NONE;
use crate::catalog::nearest;

/// The numbers that a column admits, in kip and inch.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Range {
    Any,
    Positive,
    AtLeast(f64),
    /// From the least value to the greatest.
    Between(f64, f64),
    /// More than 0, and at most 1.
    Fraction,
    /// A whole number, from the least value to the greatest.
    Whole(u32, u32),
    /// An angle between 0 and 90 degrees.
    Acute,
}

pub const NOT_NEGATIVE: Range = Range::AtLeast(0.0);

impl Range {
    pub fn admits(self, x: f64) -> bool {
        match self {
            Self::Any => true,
            Self::Positive => x > 0.0,
            Self::AtLeast(low) => x >= low,
            Self::Between(low, high) => (low..=high).contains(&x),
            Self::Fraction => x > 0.0 && x <= 1.0,
            Self::Whole(low, high) => x.fract() == 0.0 && (f64::from(low)..=f64::from(high)).contains(&x),
            Self::Acute => x > 0.0 && x < std::f64::consts::FRAC_PI_2 - 1e-9,
        }
    }

    pub fn describe(self) -> String {
        match self {
            Self::Any => "of either sign".into(),
            Self::Positive => "more than 0".into(),
            Self::AtLeast(low) => format!("{low} or more"),
            Self::Between(low, high) => format!("from {low} to {high}"),
            Self::Fraction => "more than 0 and at most 1".into(),
            Self::Whole(low, high) => format!("a whole number from {low} to {high}"),
            Self::Acute => "between 0 and 90 degrees".into(),
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub enum Kind {
    Text,
    Date,
    Number(&'static Unit, Range),
    /// The spellings of each option, the usual one first.
    Choice(&'static [&'static [&'static str]]),
}

/// What the text in a column names.
#[derive(Clone, Copy, Debug)]
pub enum Names {
    Section,
    Material,
    /// A row of this table.
    Row(&'static str),
    /// A row of any of these tables.
    AnyOf(&'static [&'static str]),
}

#[derive(Clone, Copy, Debug)]
pub struct Column {
    pub name: &'static str,
    pub aliases: &'static [&'static str],
    pub kind: Kind,
    /// Present for every number but a count.
    pub measure: Option<&'static Measure>,
    pub names: Option<Names>,
    /// A row cannot be understood without this column. A blank in any other column only blocks the checks that need it.
    pub required: bool,
    /// The most characters in a cell. A longer text is more likely rows run together than a name or a note.
    pub longest: usize,
    /// Users read one description at a time, so each names its own subject.
    pub description: &'static str,
    /// How a remedy may change the column's cells, if at all.
    pub adjustable: Option<Adjustable>,
    /// The columns that the engineer works out from this column, in the same row or in that of a section's member.
    pub followers: &'static [&'static str],
}

const SHORT: usize = 500;

const fn column(name: &'static str, kind: Kind, description: &'static str) -> Column {
    Column {
        name,
        aliases: &[],
        kind,
        measure: None,
        names: None,
        required: false,
        longest: SHORT,
        description,
        adjustable: None,
        followers: &[],
    }
}

pub const fn text(name: &'static str, description: &'static str) -> Column {
    column(name, Kind::Text, description)
}

pub const fn name_of(name: &'static str, names: Names, description: &'static str) -> Column {
    Column { names: Some(names), ..text(name, description) }
}

pub const fn date(name: &'static str, description: &'static str) -> Column {
    column(name, Kind::Date, description)
}

pub const fn number(name: &'static str, measure: &'static Measure, range: Range, description: &'static str) -> Column {
    Column { measure: Some(measure), ..column(name, Kind::Number(measure.unit, range), description) }
}

/// A number above zero.
pub const fn size(name: &'static str, measure: &'static Measure, description: &'static str) -> Column {
    number(name, measure, Range::Positive, description)
}

pub const fn count(name: &'static str, least: u32, most: u32, description: &'static str) -> Column {
    column(name, Kind::Number(NONE, Range::Whole(least, most)), description)
}

pub const fn choice<T: Options>(name: &'static str, description: &'static str) -> Column {
    column(name, Kind::Choice(T::SPELLINGS), description)
}

impl Column {
    pub const fn also(self, aliases: &'static [&'static str]) -> Self {
        Self { aliases, ..self }
    }

    /// Lets a cell hold paragraphs of prose.
    pub const fn long(self) -> Self {
        Self { longest: 20_000, ..self }
    }

    /// The cells of a column of prose keep their line breaks.
    pub fn is_prose(&self) -> bool {
        self.longest > SHORT
    }

    /// What the column's cells hold, in words.
    pub fn holds(&self) -> String {
        match self.kind {
            Kind::Text => "text".into(),
            Kind::Date => "a date".into(),
            Kind::Number(_, range @ Range::Whole(..)) => range.describe(),
            Kind::Number(unit, range) => format!("{}, {}", unit.measures, range.describe()),
            Kind::Choice(options) => {
                options.iter().map(|names| format!("`{}`", names[0])).collect::<Vec<_>>().join(", ")
            }
        }
    }
}

/// A name with case, spacing and punctuation taken out.
pub fn key(name: &str) -> String {
    name.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

/// A type whose values a cell can name.
pub trait Options: Copy + PartialEq + 'static {
    const VALUES: &'static [Self];
    const SPELLINGS: &'static [&'static [&'static str]];

    fn name(self) -> &'static str {
        Self::VALUES.iter().position(|value| *value == self).map_or("", |index| Self::SPELLINGS[index][0])
    }
}

/// Gives the spellings of a type's values, and defines the type too if written as an `enum`.
macro_rules! options {
    ($(#[$doc:meta])* enum $name:ident { $($(#[$about:meta])* $variant:ident = $($spelling:literal)|+,)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $name { $($(#[$about])* $variant,)* }
        $crate::model::declare::options!($name { $($name::$variant => $($spelling)|+,)* });
    };
    ($name:ty { $($value:expr => $($spelling:literal)|+,)* }) => {
        impl $crate::model::declare::Options for $name {
            const VALUES: &'static [Self] = &[$($value),*];
            const SPELLINGS: &'static [&'static [&'static str]] = &[$(&[$($spelling),+]),*];
        }
    };
}
pub(crate) use options;

options!(bool {
    true => "yes" | "y" | "true" | "t" | "1",
    false => "no" | "n" | "false" | "f" | "0",
});

/// One field, or a group of them, that can be filled from a row's cells in the order of their declaration.
pub trait Slot: Sized {
    const REQUIRED: bool = false;

    /// Lists a group's columns. A single field's column is listed by the group that holds it.
    fn declare(_columns: &mut Vec<&'static Column>) {}

    fn fill(cells: &mut impl Iterator<Item = (Option<Datum>, Cell)>) -> Option<Self>;
}

/// Defines a struct together with the column behind each field. A field without a column is a nested group.
macro_rules! columns {
    ($(#[$doc:meta])* struct $name:ident { $($(#[$about:meta])* $field:ident: $type:ty $(= $column:expr)?,)* }) => {
        $(#[$doc])*
        #[derive(Debug)]
        pub struct $name { $($(#[$about])* pub $field: $type,)* }

        impl $crate::model::declare::Slot for $name {
            fn declare(columns: &mut Vec<&'static $crate::model::declare::Column>) {
                use $crate::model::declare::{Column, Slot};
                $(
                    <$type as Slot>::declare(columns);
                    $(columns.push(const { &Column { required: <$type as Slot>::REQUIRED, ..$column } });)?
                )*
            }

            fn fill(
                cells: &mut impl Iterator<Item = (Option<$crate::model::Datum>, $crate::model::Cell)>,
            ) -> Option<Self> {
                Some(Self { $($field: $crate::model::declare::Slot::fill(cells)?,)* })
            }
        }
    };
}
pub(crate) use columns;

#[derive(Debug)]
pub struct Table {
    pub name: &'static str,
    pub description: &'static str,
    /// How many of the first columns together identify a row.
    pub key_columns: usize,
    pub columns: Vec<&'static Column>,
    index: HashMap<String, usize>,
}

impl Table {
    pub fn of<T: Slot>(name: &'static str, key_columns: usize, description: &'static str) -> Self {
        let mut columns = Vec::new();
        T::declare(&mut columns);
        let mut index = HashMap::new();
        for (position, column) in columns.iter().enumerate() {
            for spelling in column.aliases.iter().chain([&column.name]) {
                let earlier = index.insert(key(spelling), position);
                assert!(earlier.is_none(), "{name} declares {spelling} twice");
            }
        }
        Self { name, description, key_columns, columns, index }
    }

    /// The position of the column that a header names.
    pub fn find(&self, header: &str) -> Option<usize> {
        self.index.get(&key(header)).copied()
    }

    /// The column that an unknown header most plausibly misspells.
    pub fn suggest(&self, header: &str) -> Option<&'static str> {
        let spellings = self.columns.iter().flat_map(|column| [&column.name].into_iter().chain(column.aliases));
        nearest(header, spellings.copied())
    }

    /// A table with no key has one record, written down the page as `field,value` rows.
    pub fn is_record(&self) -> bool {
        self.key_columns == 0
    }
}

/// The row type of a table.
pub trait Schedule: Slot {
    fn table() -> &'static Table;
}

macro_rules! schedule {
    ($row:ty, $name:literal, key_columns: $keys:literal, $description:literal) => {
        impl $crate::model::declare::Schedule for $row {
            fn table() -> &'static $crate::model::declare::Table {
                use $crate::model::declare::Table;
                static TABLE: std::sync::LazyLock<Table> =
                    std::sync::LazyLock::new(|| Table::of::<$row>($name, $keys, $description));
                &TABLE
            }
        }
    };
}
pub(crate) use schedule;
