//! The library's interface: load a project, evaluate it, and render it.

use std::fmt;
use std::path::Path;

use crate::input::{self, Fault, Folder, Input, Refusal};
use crate::inventory::{self, pool};
use crate::report::typeset::Press;
use crate::report::{Detail, Report, json};
use crate::{calc, remedies, systems};

/// Why a project could not be loaded, evaluated or rendered.
#[derive(Debug)]
pub struct Error(Vec<Fault>);

impl Error {
    /// Every fault, each as a line with its file, cell, cause and fix.
    pub fn faults(&self) -> impl Iterator<Item = String> {
        self.0.iter().map(ToString::to_string)
    }

    fn of(refusal: impl Into<Refusal>) -> Self {
        Self(refusal.into().faults)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.faults().collect::<Vec<_>>().join("\n"))
    }
}

impl std::error::Error for Error {}

/// What all of a project's checks come to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// Every check that applies passes.
    Ok,
    /// No check fails, but one lacks an input or the engineer's confirmation.
    Incomplete,
    /// A check fails.
    NotOk,
}

/// A bridge's folder, read and found sound.
pub struct Project {
    folder: Folder,
    input: Input,
}

impl Project {
    /// Reads the tables of a folder. Nothing is read from the folder afterward.
    pub fn load(path: impl AsRef<Path>) -> Result<Self, Error> {
        let load = || {
            let folder = Folder::open(path.as_ref())?;
            Ok::<_, Refusal>(Self { input: input::read(&folder, &[])?, folder })
        };
        pool::guarded(load).map_err(Error::of)?.map_err(Error::of)
    }

    /// Evaluates every provision that applies. A bridge that fails is no error: see [`Evaluation::verdict`].
    pub fn evaluate(&self) -> Result<Evaluation<'_>, Error> {
        let results = pool::guarded(|| systems::evaluate(&self.input.bridge).map_err(pool::internal));
        Ok(Evaluation { project: self, results: results.flatten().map_err(Error::of)? })
    }
}

/// The steps and checks of a [`Project`].
pub struct Evaluation<'a> {
    project: &'a Project,
    results: systems::Evaluation,
}

impl Evaluation<'_> {
    /// Whether the bridge has been shown to comply.
    pub fn verdict(&self) -> Verdict {
        match self.results.verdict() {
            calc::Verdict::Ok => Verdict::Ok,
            calc::Verdict::Incomplete => Verdict::Incomplete,
            calc::Verdict::Ng => Verdict::NotOk,
        }
    }

    fn report(&self) -> Report<'_> {
        let Project { folder, input } = self.project;
        Report {
            folder,
            input,
            evaluation: &self.results,
            detail: Detail::Full,
            remedies: &remedies::NONE,
            press: Press::standard(),
        }
    }

    /// Every step and check, as the `results.json` that `seiscalc check` writes.
    pub fn to_json(&self) -> String {
        String::from_utf8_lossy(&json::write(self.report())).into_owned()
    }

    /// The calculation package, as the `package.pdf` that `seiscalc build` writes. Typesetting takes a
    /// second or more.
    pub fn to_pdf(&self) -> Result<Vec<u8>, Error> {
        let render = || {
            let remedies = remedies::find(&self.project.folder, &self.project.input, &self.results);
            inventory::package(Report { remedies: &remedies, ..self.report() }, &json::write(self.report()))
        };
        Ok(pool::alone(render).map_err(Error::of)?.map_err(Error::of)?.pdf)
    }
}
