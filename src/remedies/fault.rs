//! A fault of this program that a trial met. The trial's project is one that the reader accepts, so a user could meet
//! the same fault by typing the same cells.

use std::fmt;

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct TrialFault {
    pub trial: Trial,
    /// The message of a panic, or the mistake that the evaluation found in its own work.
    pub cause: String,
}

/// What was being evaluated.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Trial {
    /// Some of the project's rows, unchanged, to see whether a search could run on those alone.
    Excerpt,
    /// The project or an excerpt, with one cell changed.
    Change { table: String, row: String, column: String },
}

impl fmt::Display for TrialFault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("A remedy could not be tried because of a fault in the program, ")?;
        match &self.trial {
            Trial::Excerpt => f.write_str("in a part of the project")?,
            Trial::Change { table, row, column } if row.is_empty() => write!(f, "with “{column}” in {table} changed")?,
            Trial::Change { table, row, column } => write!(f, "with “{column}” in {table} changed for {row}")?,
        }
        write!(f, " ({}). The verdict is not affected. Please report the fault.", self.cause)
    }
}
