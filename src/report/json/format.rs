//! Format 1 of `results.json`. Fields are written in the order in which they are declared.
//!
//! A reader passes over a field that it does not know. A field that is added here must have a default, since packages
//! that lack the field are read for ever. Text is borrowed where it can be, from the evaluation or from the file.

use std::borrow::Cow;
use std::fmt;

use serde::de::IgnoredAny;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::read::objects;
use crate::calc::{Status, Verdict};

/// The version of the format. Fields may be added within a version; none is removed or changes its meaning.
pub const FORMAT: u32 = 1;

/// JSON has no infinity and no NaN. Either is written as `null`, which is read as `None`.
pub type Number = Option<f64>;

/// `S` is what is read of each step. A reader that has no use for steps saves half its time by passing over them.
#[derive(Debug, Serialize, Deserialize)]
#[serde(bound(deserialize = "S: Deserialize<'de>"))]
pub struct Results<'a, S = Step<'a>> {
    pub format: u32,
    #[serde(default)]
    pub program: Cow<'a, str>,
    pub verdict: Coded<Verdict>,
    #[serde(default)]
    pub basis: Cow<'a, str>,
    #[serde(default)]
    pub detail: Cow<'a, str>,
    #[serde(default)]
    pub name: Cow<'a, str>,
    pub bridge_number: Option<Cow<'a, str>>,
    #[serde(default)]
    pub overrides: Vec<Override<'a>>,
    #[serde(default)]
    pub inputs: Vec<InputFile<'a>>,
    #[serde(default)]
    pub warnings: Vec<Cow<'a, str>>,
    #[serde(default)]
    pub unused: Vec<Cow<'a, str>>,
    #[serde(borrow, deserialize_with = "objects")]
    pub components: Vec<Component<'a, S>>,
}

pub type ResultsWithoutSteps<'a> = Results<'a, IgnoredAny>;

#[derive(Debug, Serialize, Deserialize)]
pub struct Override<'a> {
    pub field: Cow<'a, str>,
    pub value: String,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct InputFile<'a> {
    pub file: Cow<'a, str>,
    pub sha256: String,
}

#[derive(Debug, Serialize, Deserialize)]
#[serde(bound(deserialize = "S: Deserialize<'de>"))]
pub struct Component<'a, S = Step<'a>> {
    #[serde(borrow)]
    pub id: Cow<'a, str>,
    #[serde(borrow, default)]
    pub kind: Cow<'a, str>,
    #[serde(borrow, default)]
    pub description: Cow<'a, str>,
    /// Always written. `diff` can do without it.
    pub verdict: Option<Coded<Verdict>>,
    #[serde(default)]
    pub warnings: Vec<Cow<'a, str>>,
    #[serde(default, deserialize_with = "objects")]
    pub steps: Vec<S>,
    #[serde(borrow, deserialize_with = "objects")]
    pub checks: Vec<Check<'a>>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub plots: Vec<Plot<'a>>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub tables: Vec<Table<'a>>,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Step<'a> {
    #[serde(borrow)]
    pub name: Cow<'a, str>,
    #[serde(borrow, default)]
    pub description: Cow<'a, str>,
    pub value: Number,
    #[serde(borrow, default)]
    pub unit: Cow<'a, str>,
    #[serde(borrow, default)]
    pub reference: Cow<'a, str>,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub unconfirmed: bool,
    /// Empty for a value that is given or solved for, as `substituted` then is.
    #[serde(borrow, default, skip_serializing_if = "str::is_empty")]
    pub formula: Cow<'a, str>,
    #[serde(borrow, default, skip_serializing_if = "str::is_empty")]
    pub substituted: Cow<'a, str>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub conditions: Vec<String>,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Check<'a> {
    #[serde(borrow)]
    pub id: Cow<'a, str>,
    #[serde(borrow, default)]
    pub title: Cow<'a, str>,
    #[serde(borrow)]
    pub article: Cow<'a, str>,
    pub status: Coded<Status>,
    pub demand: Number,
    pub capacity: Number,
    pub ratio: Number,
    /// Absent from a check that compares no numbers.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub unit: Option<Cow<'a, str>>,
    #[serde(borrow, default, skip_serializing_if = "str::is_empty")]
    pub note: Cow<'a, str>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub missing: Vec<MissingInput<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub answer: Option<Answer<'a>>,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct MissingInput<'a> {
    pub table: Cow<'a, str>,
    pub column: Cow<'a, str>,
    pub row: Option<Cow<'a, str>>,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Answer<'a> {
    pub cell: String,
    pub by: Option<Cow<'a, str>>,
    pub basis: Option<Cow<'a, str>>,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Plot<'a> {
    pub title: Cow<'a, str>,
    /// The units of x and of y.
    pub units: [Cow<'a, str>; 2],
    pub curves: Vec<Curve<'a>>,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Curve<'a> {
    pub name: Cow<'a, str>,
    pub points: Vec<[Number; 2]>,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Table<'a> {
    pub title: Cow<'a, str>,
    pub columns: Vec<Column<'a>>,
    pub rows: Vec<Vec<Cell<'a>>>,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Column<'a> {
    pub name: Cow<'a, str>,
    /// A column of text has no unit.
    pub unit: Option<Cow<'a, str>>,
}

#[derive(Debug, Serialize, Deserialize)]
#[serde(untagged)]
pub enum Cell<'a> {
    Number(Number),
    Text(Cow<'a, str>),
}

/// A status or a verdict, which the file gives as one of a few words.
pub trait Code: Copy + 'static {
    const ALL: &[Self];
    fn word(self) -> &'static str;
}

impl Code for Status {
    const ALL: &[Self] = &[Self::Ok, Self::Ng, Self::Missing, Self::Confirm, Self::Na];

    fn word(self) -> &'static str {
        self.code()
    }
}

impl Code for Verdict {
    const ALL: &[Self] = &[Self::Ok, Self::Incomplete, Self::Ng];

    fn word(self) -> &'static str {
        self.code()
    }
}

/// A word that this version does not know is kept, so that `verify` and `diff` can show it as a difference.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Coded<T> {
    Known(T),
    Unknown(String),
}

impl<T: Code> Coded<T> {
    pub fn word(&self) -> &str {
        match self {
            Self::Known(known) => known.word(),
            Self::Unknown(word) => word,
        }
    }
}

impl<T: Code> fmt::Display for Coded<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.word())
    }
}

impl<T: Code> Serialize for Coded<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.word())
    }
}

impl<'de, T: Code> Deserialize<'de> for Coded<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let word = String::deserialize(deserializer)?;
        Ok(match T::ALL.iter().find(|known| known.word() == word) {
            Some(known) => Self::Known(*known),
            None => Self::Unknown(word),
        })
    }
}
