//! Results as JSON, as a PDF and as a workbook. This module only reads results: it does no engineering.

pub mod json;
mod math;
pub mod next;
pub mod package;
pub mod signature;
pub mod spreadsheet;
pub mod typeset;
pub mod workbook;

use std::fmt::Write;

use sha2::{Digest, Sha256};

use crate::input::{File, Folder, Input};
use crate::remedies::Remedies;
use crate::systems::Evaluation;

/// A fingerprint of this program's source.
pub const BUILD: &str = env!("SEISCALC_BUILD");
pub const PROGRAM: &str = concat!("seiscalc ", env!("CARGO_PKG_VERSION"));

/// How much of the work is written out.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum, serde::Serialize, serde::Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Detail {
    /// Every step of every component.
    #[default]
    Full,
    /// Checks without steps. The PDF works the governing component of each kind, and tabulates the rest.
    Summary,
}

impl Detail {
    pub fn code(self) -> &'static str {
        match self {
            Self::Full => "full",
            Self::Summary => "summary",
        }
    }
}

/// Everything that a report is made from.
#[derive(Clone, Copy)]
pub struct Report<'a> {
    pub folder: &'a Folder,
    pub input: &'a Input,
    pub evaluation: &'a Evaluation,
    pub detail: Detail,
    /// What would mend the failing checks. There is nothing if no search was made.
    pub remedies: &'a Remedies,
    pub press: &'a typeset::Press,
}

impl<'a> Report<'a> {
    /// The files that anything was taken from.
    pub fn files(&self) -> impl Iterator<Item = &'a File> + use<'a> {
        let used = &self.input.files;
        self.folder.files.iter().filter(|file| used.contains(&file.name))
    }

    /// The warnings that belong to no component.
    pub fn warnings(&self) -> impl Iterator<Item = &'a String> + use<'a> {
        self.input.warnings.iter().chain(&self.evaluation.warnings)
    }
}

pub fn sha256(bytes: &[u8]) -> String {
    hex(&Sha256::digest(bytes))
}

pub fn hex(bytes: &[u8]) -> String {
    bytes.iter().fold(String::with_capacity(2 * bytes.len()), |mut text, byte| {
        let _ = write!(text, "{byte:02x}");
        text
    })
}
