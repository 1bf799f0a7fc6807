//! What changed between two runs, or two packages.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};
use std::fs;
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};

use serde::Serialize;
use walkdir::WalkDir;

use super::manifest::Manifest;
use super::project::{PACKAGE, RESULTS};
pub use super::revision::InputChange;
use super::{Outcome, packages, pool, revision};
use crate::archive::{Contents, MOST_BYTES};
use crate::calc::Status;
use crate::input::Fault;
use crate::report::json::format::Check;
use crate::report::json::{Coded, FORMAT, ResultsWithoutSteps, Unreadable};

/// Ratios closer than this, relative to their size, differ only by rounding, as when the inputs change their units.
const SAME: f64 = 1e-9;
const AGAIN: &str = "Run that project again.";

/// The bytes of one project's results.
struct Stored<'a> {
    path: &'a Path,
    bytes: Vec<u8>,
    /// What else is embedded, if the results came from a package.
    package: Option<Contents>,
}

#[derive(Debug, Serialize)]
pub struct State {
    pub status: Coded<Status>,
    pub ratio: Option<f64>,
}

/// A side is absent where that run does not have the check.
#[derive(Debug, Serialize)]
pub struct CheckChange {
    pub component: String,
    pub check: String,
    pub article: String,
    pub old: Option<State>,
    pub new: Option<State>,
}

/// The sides are verdicts. Checks are compared only where both runs evaluated the project.
#[derive(Debug, Serialize)]
pub struct Change {
    pub project: String,
    pub old: Option<String>,
    pub new: Option<String>,
    pub checks: Vec<CheckChange>,
    /// Only two packages have inputs to compare.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub inputs: Vec<InputChange>,
}

/// Each project's results file or package, or nothing for one that ended in an error. A lone project has an empty name.
type Run = BTreeMap<String, Option<PathBuf>>;

fn open(path: &Path) -> Result<Run, Fault> {
    if path.is_file() {
        return Ok([(String::new(), Some(path.into()))].into());
    }
    if Manifest::exists(path) {
        let entry = |project: String, verdict| {
            let file = (verdict != Outcome::Error).then(|| path.join(&project).join(RESULTS));
            (project, file)
        };
        return Ok(Manifest::read_finished(path)?
            .1
            .into_iter()
            .map(|record| entry(record.row.project, record.row.verdict))
            .collect());
    }
    let mut run = Run::new();
    for entry in WalkDir::new(path) {
        let entry = entry
            .map_err(|error| Fault::new(path.display(), format!("it cannot be read: {error}"), "Check its path."))?;
        if entry.file_name() == RESULTS
            || entry.file_name() == PACKAGE && !entry.path().with_file_name(RESULTS).exists()
        {
            let folder =
                entry.path().parent().and_then(|folder| folder.strip_prefix(path).ok()).unwrap_or(Path::new(""));
            let parts: Vec<_> = folder.iter().map(|part| part.to_string_lossy()).collect();
            run.insert(parts.join("/"), Some(entry.into_path()));
        }
    }
    if run.is_empty() {
        return Err(Fault::new(
            path.display(),
            format!("it holds no {RESULTS} or {PACKAGE}"),
            "Name the --out folder of a run, a results file or a package.",
        ));
    }
    Ok(run)
}

impl<'a> Stored<'a> {
    fn fetch(path: &'a Path) -> Result<Self, Fault> {
        let bytes = if path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("pdf")) {
            packages::read_file(path, MOST_BYTES)?
        } else {
            fs::read(path).map_err(|error| Fault::new(path.display(), format!("it cannot be read: {error}"), AGAIN))?
        };
        if !bytes.starts_with(b"%PDF-") {
            return Ok(Self { path, bytes, package: None });
        }
        let file = std::sync::Arc::new(bytes);
        let mut package = pool::guarded(|| packages::recover(path, file.clone()))??;
        if !packages::is_intact(file) {
            let fix = "See what `seiscalc verify` says of it. To compare it all the same, extract and build it.";
            return Err(Fault::new(path.display(), "it is not intact", fix));
        }
        Ok(Self { path, bytes: std::mem::take(&mut package.results), package: Some(package) })
    }

    fn results(&self) -> Result<ResultsWithoutSteps<'_>, Fault> {
        let place = self.path.display();
        match ResultsWithoutSteps::read_without_steps(&self.bytes) {
            Ok(results) if results.format <= FORMAT => Ok(results),
            Ok(_) | Err(Unreadable::LaterFormat) => {
                Err(Fault::new(place, "a later version of seiscalc wrote it", "Use that version."))
            }
            Err(Unreadable::Damaged(error)) => {
                Err(Fault::new(place, format!("it is not a results file: {error}"), AGAIN))
            }
        }
    }
}

/// Each check, under the ids of its component and of itself.
fn checks<'a>(results: &'a ResultsWithoutSteps<'a>) -> impl Iterator<Item = ((&'a str, &'a str), &'a Check<'a>)> {
    results
        .components
        .iter()
        .flat_map(|component| component.checks.iter().map(|check| ((&*component.id, &*check.id), check)))
}

fn same(old: &Check<'_>, new: &Check<'_>) -> bool {
    let close = |(a, b): (f64, f64)| (a - b).abs() <= SAME * a.abs().max(b.abs());
    old.status == new.status && old.ratio.zip(new.ratio).map_or(old.ratio == new.ratio, close)
}

/// The checks that changed or were added, in the new order, and then those that were removed.
fn changed_checks(old: &ResultsWithoutSteps<'_>, new: &ResultsWithoutSteps<'_>) -> Vec<CheckChange> {
    let before: HashMap<_, _> = checks(old).collect();
    let after: HashSet<_> = checks(new).map(|(key, _)| key).collect();
    let state = |check: &Check<'_>| State { status: check.status.clone(), ratio: check.ratio };
    let change = |component: &str, check: &Check<'_>, old, new| CheckChange {
        component: component.into(),
        check: check.id.to_string(),
        article: check.article.to_string(),
        old,
        new,
    };
    let mut changes = Vec::new();
    for (key @ (component, _), check) in checks(new) {
        let earlier = before.get(&key).copied();
        if !earlier.is_some_and(|earlier| same(earlier, check)) {
            changes.push(change(component, check, earlier.map(state), Some(state(check))));
        }
    }
    for ((component, _), check) in checks(old).filter(|(key, _)| !after.contains(key)) {
        changes.push(change(component, check, Some(state(check)), None));
    }
    changes
}

/// The project's verdict in one run, which is absent if the run does not have the project.
fn verdict(run: &Run, project: &str, results: Option<&ResultsWithoutSteps<'_>>) -> Option<String> {
    run.contains_key(project).then(|| results.map_or(Outcome::Error.code(), |results| results.verdict.word()).into())
}

fn fetch<'a>(run: &'a Run, project: &str) -> Result<Option<Stored<'a>>, Fault> {
    run.get(project).and_then(Option::as_deref).map(Stored::fetch).transpose()
}

fn compare(project: &str, old_run: &Run, new_run: &Run) -> Result<Option<Change>, Fault> {
    let old_file = fetch(old_run, project)?;
    let old = old_file.as_ref().map(Stored::results).transpose()?;
    let new_file = fetch(new_run, project)?;
    let new = new_file.as_ref().map(Stored::results).transpose()?;
    let mut change = Change {
        project: project.into(),
        old: verdict(old_run, project, old.as_ref()),
        new: verdict(new_run, project, new.as_ref()),
        checks: Vec::new(),
        inputs: Vec::new(),
    };
    if let (Some(old), Some(new)) = (&old, &new) {
        change.checks = changed_checks(old, new);
    }
    if let (Some(Stored { package: Some(old), .. }), Some(Stored { package: Some(new), .. })) = (&old_file, &new_file) {
        change.inputs = revision::changes(old, new);
    }
    let is_changed = change.old != change.new || !change.checks.is_empty() || !change.inputs.is_empty();
    Ok(is_changed.then_some(change))
}

/// The projects that changed, in order of name, and how many were compared.
pub fn run(old: &Path, new: &Path, jobs: NonZeroUsize) -> Result<(Vec<Change>, usize), Fault> {
    let mut runs = [open(old)?, open(new)?];
    if runs.iter().any(|run| run.len() == 1 && run.contains_key("")) {
        if let Some(position) = runs.iter().position(|run| run.len() != 1) {
            let cause = "it holds several projects, and the other side is one project";
            return Err(Fault::new([old, new][position].display(), cause, "Name that project's folder within it."));
        }
        runs = runs.map(|run| run.into_values().map(|file| ("project".into(), file)).collect());
    }
    let projects: Vec<&String> = runs.iter().flat_map(Run::keys).collect::<BTreeSet<_>>().into_iter().collect();
    let changes = pool::map(&projects, jobs, |project| compare(project, &runs[0], &runs[1]))?;
    Ok((changes.into_iter().filter_map(Result::transpose).collect::<Result<_, _>>()?, projects.len()))
}
