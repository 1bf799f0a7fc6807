//! `results.json`. `docs/results.md` describes the file, and `format` declares it for the writer and every reader.

mod contents;
pub mod format;
mod layout;
mod read;

#[cfg(test)]
mod tests;

pub use format::{Coded, FORMAT, Results, ResultsWithoutSteps};
pub use read::Unreadable;

use super::{Detail, Report};

pub fn write(report: Report<'_>) -> Vec<u8> {
    let bytes_of_a_component = if report.detail == Detail::Full { 16_000 } else { 4_000 };
    let mut bytes = Vec::with_capacity(bytes_of_a_component * report.evaluation.components.len());
    layout::write(&Results::of(report), &mut bytes);
    bytes
}
