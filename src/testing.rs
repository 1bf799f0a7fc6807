//! What the unit tests of several modules share.

#[path = "../tests/support/calculator.rs"]
mod calculator;
pub mod changed;

use std::path::{Path, PathBuf};

pub use calculator::{agrees, calculate};

use crate::calc::{Calculation, Sheet};
use crate::input::{self, File, Folder, Input};
use crate::report::typeset::Press;
use crate::report::{Detail, Report};
use crate::systems::{self, Evaluation};

pub fn repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// The folders directly inside a folder, in order of name.
fn subfolders(folder: &Path) -> Vec<PathBuf> {
    let entries = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let mut folders: Vec<PathBuf> = entries.filter(|path| path.is_dir()).collect();
    folders.sort();
    folders
}

/// Every `projects/NAME`, in order of name.
pub fn example_folders() -> Vec<PathBuf> {
    subfolders(&repository("projects"))
}

/// Every `tests/cases/SYSTEM/NAME`, in order of the case's name.
pub fn case_folders() -> Vec<PathBuf> {
    let systems = subfolders(&repository("tests/cases"));
    let mut cases: Vec<PathBuf> = systems.iter().flat_map(|system| subfolders(system)).collect();
    cases.sort_by(|a, b| a.file_name().cmp(&b.file_name()));
    cases
}

/// Works a fresh sheet, which must have no mistake of dimensions.
pub fn work(on: impl FnOnce(&Sheet)) -> Calculation {
    let sheet = crate::model::Codes::AS_PUBLISHED.sheet("test".into(), Vec::new());
    on(&sheet);
    sheet.finish().unwrap()
}

/// The value of a step that is printed.
pub fn value(calculation: &Calculation, name: &str) -> f64 {
    let step = calculation.steps().find(|step| step.name.to_string() == name);
    step.unwrap_or_else(|| panic!("there is no step {name}")).value
}

#[track_caller]
pub fn assert_close(found: f64, expected: f64, tolerance: f64) {
    assert!((found - expected).abs() <= tolerance * expected.abs(), "found {found}, expected {expected}");
}

/// A project that has been read and evaluated.
pub struct Evaluated {
    folder: Folder,
    input: Input,
    pub evaluation: Evaluation,
}

impl Evaluated {
    pub fn of(folder: Folder) -> Self {
        let input = input::read(&folder, &[]).unwrap_or_else(|faults| panic!("{faults:#?}"));
        Self { evaluation: systems::evaluate(&input.bridge).unwrap(), folder, input }
    }

    pub fn open(path: &Path) -> Self {
        Self::of(Folder::open(path).unwrap())
    }

    pub fn component(&self, id: &str) -> &Calculation {
        &self.evaluation.components.iter().find(|component| &*component.id == id).unwrap().calculation
    }

    pub fn report(&self, detail: Detail) -> Report<'_> {
        Report {
            folder: &self.folder,
            input: &self.input,
            evaluation: &self.evaluation,
            detail,
            remedies: &crate::remedies::NONE,
            press: Press::standard(),
        }
    }
}

/// A folder of these files, and of a plain project table unless that is among them.
pub fn folder(files: &[(&str, &str)]) -> Folder {
    let plain = ("project.csv", "field,value\nname,Test\noverstrength factor,1.2\n");
    let project = Some(&plain).filter(|_| files.iter().all(|(name, _)| *name != plain.0));
    let files =
        project.into_iter().chain(files).map(|(name, text)| File { name: (*name).into(), bytes: (*text).into() });
    Folder { files: files.collect(), unread: Vec::new() }
}

/// Compares a generated page of the manual with the file, or rewrites the file if `UPDATE_DOCS` is set.
pub fn assert_documented(path: &str, text: &str) {
    if std::env::var_os("UPDATE_DOCS").is_some() {
        std::fs::write(repository(path), text).unwrap();
    }
    let found = std::fs::read_to_string(repository(path)).unwrap_or_default().replace("\r\n", "\n");
    assert!(found == text, "{path} is out of date. Run the tests once with UPDATE_DOCS=1.");
}
