//! The files, sheets, columns and rows that the reader passed over.

use std::fmt;
use std::sync::Arc;

use super::Fault;
use super::export::Kind;
use super::fault::quoted;
use crate::calc::Origin;

pub enum Unused {
    /// A file or a sheet that no table names, and that is neither a table nor an export.
    Part(Arc<str>),
    /// A text file that cannot be read, and need not be.
    Unreadable { file: Arc<str>, fault: Fault },
    /// The sheets of a workbook that hold exported tables of kinds that are never read.
    OtherExports { workbook: Arc<str>, count: usize },
    /// An export none of whose frames or joints is named by a component.
    Export { part: Arc<str>, kind: Kind },
    /// Rows count from 0.
    RowAboveHeader { part: Arc<str>, row: u32 },
    /// A column or a field that the table does not declare.
    Header { origin: Origin, text: String },
    /// The first filled cell of a column that has no header.
    UnderNoHeader { origin: Origin, text: String },
}

impl Unused {
    /// The name of the file or sheet that was passed over, in whole or in part.
    pub fn part(&self) -> &str {
        match self {
            Self::Part(part) | Self::Export { part, .. } | Self::RowAboveHeader { part, .. } => part,
            Self::Unreadable { file, .. } | Self::OtherExports { workbook: file, .. } => file,
            Self::Header { origin, .. } | Self::UnderNoHeader { origin, .. } => &origin.source,
        }
    }
}

impl fmt::Display for Unused {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Part(part) => f.write_str(part),
            Self::Unreadable { fault, .. } => write!(f, "{}: {}", fault.place, fault.cause),
            Self::OtherExports { workbook, count } => {
                write!(f, "{workbook}: {count} of its sheets, which are other exported tables")
            }
            Self::Export { part, kind } => write!(f, "{part}: no component names a {} in it", kind.object()),
            Self::RowAboveHeader { part, row } => write!(f, "{part} row {}, which is above the header", row + 1),
            Self::Header { origin, text } => write!(f, "{origin}: {}", quoted(text)),
            Self::UnderNoHeader { origin, text } => {
                write!(f, "{origin}: {}, in a column that has no header", quoted(text))
            }
        }
    }
}
