//! Files to tables to the model. Every value keeps its cell, and all the faults of a project are reported together.
//! This module knows nothing of provisions.

mod alignment;
mod cell;
mod contents;
mod date;
mod export;
mod fault;
mod folder;
mod header;
mod limits;
mod line;
mod link;
mod overrides;
mod quantity;
mod record;
mod source;
mod spectrum;
mod table;
mod text;
mod units;
mod unused;
mod variant;
mod workbook;

#[cfg(test)]
mod tests;

use std::sync::Arc;

pub use fault::{Fault, catch_panic};
pub use folder::{File, Folder, Holds};
pub use overrides::Override;
pub use source::Part;
pub use table::{WrittenCell, WrittenTable};
pub use variant::{Change, RowAt, Variant};
pub use workbook::OUTPUT_CATEGORY;

use crate::model::declare::Schedule;
use crate::model::{Bridge, Presentation, Project};
use contents::Contents;
use fault::Faults;

/// A project that has been read and found sound.
pub struct Input {
    pub bridge: Bridge,
    pub presentation: Presentation,
    /// The tables as they were written.
    pub tables: Vec<WrittenTable>,
    /// The names of the files that anything was taken from.
    pub files: Vec<Arc<str>>,
    /// The names of the files that a spectrum was taken from.
    spectrum_files: Vec<Arc<str>>,
    /// Every sheet of the project's workbooks, with the name that a cell's origin gives the sheet.
    pub workbook_sheets: Vec<Part>,
    pub overrides: Vec<Override>,
    pub warnings: Vec<String>,
    /// The files, sheets, columns and rows that were passed over.
    pub unused: Vec<String>,
}

/// Why a project cannot be read. A warning may well point to the cause.
#[derive(Debug, Default)]
pub struct Refusal {
    pub faults: Vec<Fault>,
    pub warnings: Vec<String>,
}

impl Refusal {
    pub fn first(&self) -> String {
        self.faults.first().map(ToString::to_string).unwrap_or_default()
    }
}

impl From<Fault> for Refusal {
    fn from(fault: Fault) -> Self {
        Self { faults: vec![fault], warnings: Vec::new() }
    }
}

/// The project table alone, which can say what bridge a folder is for even if the rest of it has faults.
pub fn identify(folder: &Folder) -> Option<Project> {
    let faults = &mut Faults::default();
    Contents::of(folder, faults).tables.get(Project::table())?.row(0, &[], faults)
}

pub fn read(folder: &Folder, overrides: &[Override]) -> Result<Input, Refusal> {
    let mut faults = Faults::default();
    let mut contents = Contents::of(folder, &mut faults);
    let bridge = link::bridge(&mut contents, overrides, &mut faults);
    let presentation =
        link::presentation::resolve(bridge.as_ref().map(|bridge| &bridge.project), &mut contents, &mut faults);
    let warnings = faults.warnings.iter().map(ToString::to_string).collect();
    match bridge {
        Some(bridge) if faults.errors.is_empty() => Ok(Input {
            bridge,
            presentation,
            tables: contents.tables.written,
            files: contents.used,
            spectrum_files: contents.spectrum_files,
            workbook_sheets: contents.workbook_sheets,
            overrides: overrides.into(),
            warnings,
            unused: faults.unused.iter().map(ToString::to_string).collect(),
        }),
        _ => Err(Refusal { faults: faults.errors, warnings }),
    }
}
