//! What is wrong with an input, where, and how to mend it.

use std::fmt;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Arc;

use super::unused::Unused;
use crate::model::{Cell, Text};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fault {
    /// The file, with the cell and column where there is one.
    pub place: String,
    pub cause: String,
    pub fix: String,
}

impl Fault {
    pub fn new(place: impl fmt::Display, cause: impl Into<String>, fix: impl Into<String>) -> Self {
        Self { place: place.to_string(), cause: cause.into(), fix: fix.into() }
    }

    pub fn at(cell: &Cell, cause: impl Into<String>, fix: impl Into<String>) -> Self {
        Self::new(format_args!("{} ({})", cell.origin(), cell.column.name), cause, fix)
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}. {}", self.place, self.cause, self.fix)
    }
}

/// A doubt about the input, which does not keep the project from being read.
pub enum Warning {
    /// A file or a sheet whose name is nearly that of a table. The warning is withdrawn if a cell names the file or sheet.
    Misnamed { part: Arc<str>, meant: &'static str },
    /// A warning that nothing withdraws.
    Final(String),
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Misnamed { part, meant } => {
                write!(f, "{part} is not used: no table has that name. Did you mean {}?", quoted(meant))
            }
            Self::Final(text) => f.write_str(text),
        }
    }
}

#[derive(Default)]
pub struct Faults {
    pub errors: Vec<Fault>,
    pub warnings: Vec<Warning>,
    pub unused: Vec<Unused>,
    /// The names in rows that a fault kept out of the model.
    pub unresolved: Vec<(Text, Cell)>,
}

impl Faults {
    pub fn at(&mut self, cell: &Cell, cause: impl Into<String>, fix: impl Into<String>) {
        self.errors.push(Fault::at(cell, cause, fix));
    }

    pub fn warn(&mut self, text: String) {
        self.warnings.push(Warning::Final(text));
    }

    /// Withdraws what was said of a file or a sheet that seemed unused, and that a cell has named.
    pub fn mark_used(&mut self, name: &str) {
        self.unused.retain(|unused| unused.part() != name);
        self.warnings.retain(|warning| !matches!(warning, Warning::Misnamed { part, .. } if **part == *name));
    }

    /// The value, or nothing once the fault has been noted.
    pub fn keep<T>(&mut self, result: Result<T, Fault>) -> Option<T> {
        result.map_err(|fault| self.errors.push(fault)).ok()
    }
}

/// The result of the work or, if the work panics, the panic's message.
pub fn catch_panic<R>(work: impl FnOnce() -> R) -> Result<R, String> {
    panic::catch_unwind(AssertUnwindSafe(work)).map_err(|panic| {
        let text = panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
        text.unwrap_or("a panic").into()
    })
}

/// A cell's text in quotation marks, cut short if it is long and with control characters made visible.
pub fn quoted(text: &str) -> String {
    const LONGEST: usize = 80;
    let mut shown = String::from("\"");
    for c in text.chars().take(LONGEST) {
        if c.is_control() { shown.extend(c.escape_default()) } else { shown.push(c) }
    }
    shown.push_str(if text.chars().nth(LONGEST).is_some() { "...\"" } else { "\"" });
    shown
}

/// "Did you mean …? ", or nothing.
pub fn did_you_mean(suggestion: Option<&str>) -> String {
    suggestion.map(|name| format!("Did you mean {}? ", quoted(name))).unwrap_or_default()
}
