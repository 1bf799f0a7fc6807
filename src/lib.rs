//! Seismic design calculation packages for steel bridges.
//!
//! Load a [`Project`], evaluate it, and render the [`Evaluation`]:
//!
//! ```
//! use seiscalc::{Project, Verdict};
//!
//! let project = Project::load("projects/box-pier")?;
//! let evaluation = project.evaluate()?;
//! assert_eq!(evaluation.verdict(), Verdict::Ok);
//! assert!(evaluation.to_json().contains(r#""verdict":"ok""#));
//! assert!(evaluation.to_pdf()?.starts_with(b"%PDF-"));
//! # Ok::<(), seiscalc::Error>(())
//! ```
//!
//! [`run`] does all that the command line does.

#![warn(missing_docs)]
#![cfg_attr(not(test), warn(clippy::disallowed_methods))]

// Each module uses only those before it. `docs/architecture.md` describes them.
mod real;

mod calc;

mod documents;

mod catalog;

mod model;

mod input;

mod analysis;

mod provisions;

mod systems;

mod drawings;

mod remedies;

mod report;

mod archive;

mod inventory;

mod examples;

mod starter;

mod explain;

mod selftest;

mod library;

mod cli;

#[cfg(test)]
mod testing;

pub use cli::run;
pub use library::{Error, Evaluation, Project, Verdict};
