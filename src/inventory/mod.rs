//! Runs one project or a tree of them, and keeps the output folder true to the inputs.
//!
//! `docs/inventory.md` describes the files, and what happens to them when a run is interrupted.

pub mod diff;
mod discover;
mod manifest;
pub mod merge;
pub mod nbi;
pub mod output;
pub mod packages;
pub mod pool;
mod project;
mod revision;
mod row;
mod summary;

use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};

pub use discover::{Shard, holds};
pub use project::package;
pub use row::{Outcome, Row};

use crate::input::{Fault, Holds, Override};
use crate::report::Detail;
use crate::report::typeset::Press;
use discover::Found;
use manifest::{Manifest, Settings};
use project::Record;

/// What to make of each project.
#[derive(Clone)]
pub struct Options<'a> {
    /// Present if packages are to be made.
    pub press: Option<&'a Press>,
    /// The project is not one of a tree, so the terminal says what to do next.
    pub is_alone: bool,
    pub detail: Detail,
    pub overrides: Vec<Override>,
    /// Redo even what is up to date.
    pub force: bool,
}

pub struct Request<'a> {
    pub path: PathBuf,
    pub out: PathBuf,
    pub options: Options<'a>,
    pub jobs: NonZeroUsize,
    pub shard: Option<Shard>,
    pub nbi: Option<PathBuf>,
}

/// Hears how a tree is getting on.
pub trait Progress: Sync {
    fn start(&self, projects: usize);
    fn finished(&self, row: &Row);
}

pub enum Done {
    /// One project, and the folder that its files are in.
    Project(Box<Row>, PathBuf),
    Inventory(Inventory),
}

pub struct Inventory {
    /// The worst first.
    pub rows: Vec<Row>,
    /// How many were up to date already.
    pub reused: usize,
    pub warnings: Vec<String>,
}

pub fn run(request: &Request<'_>, progress: &impl Progress) -> Result<Done, Fault> {
    let holds = discover::holds(&request.path)?;
    let all = if holds == Holds::Project { Vec::new() } else { discover::projects(&request.path, &request.out)? };
    match (holds, all.is_empty()) {
        (_, false) => tree(request, all, progress).map(Done::Inventory),
        // Reading it will say what it lacks.
        (Holds::Project | Holds::Part, true) => one(request),
        (Holds::Nothing, true) => Err(Fault::new(
            request.path.display(),
            "neither it nor any folder below it has a project table",
            "Start one with `seiscalc new`, or add a project.csv with the header `field,value` and a row for `name`.",
        )),
    }
}

fn one(request: &Request<'_>) -> Result<Done, Fault> {
    if request.shard.is_some() || request.nbi.is_some() {
        let cause = "it is one project, and --shard and --nbi are for a tree of them";
        return Err(Fault::new(request.path.display(), cause, "Name the folder that holds the projects."));
    }
    let found = Found::single(&request.path);
    let _lock = output::lock_if_present(&request.out)?;
    let options = Options { is_alone: true, ..request.options.clone() };
    let work = |found: &Found| project::run(found, &request.out, &options);
    let (record, reused) = pool::map(std::slice::from_ref(&found), NonZeroUsize::MIN, work)?.remove(0);
    if !reused && Manifest::read(&request.out).is_ok_and(|manifest| manifest.projects.contains(&found.name)) {
        // The inventory in this folder no longer tells the truth about this project.
        summary::retire(&request.out)?;
        Manifest::withdraw(&request.out)?;
    }
    Ok(Done::Project(Box::new(record.row), request.out.join(&found.relative)))
}

fn tree(request: &Request<'_>, all: Vec<Found>, progress: &impl Progress) -> Result<Inventory, Fault> {
    let Request { out, options, shard, .. } = request;
    let register = request.nbi.as_deref().map(nbi::Register::read).transpose()?;
    let _lock = output::lock(out)?;
    let mut manifest =
        Manifest::new(Settings::of(options), *shard, all.iter().map(|found| found.name.clone()).collect());
    begin(out, &manifest)?;

    let mine: Vec<Found> = all.into_iter().filter(|found| shard.is_none_or(|shard| shard.holds(&found.name))).collect();
    progress.start(mine.len());
    let results = pool::map(&mine, request.jobs, |found| {
        let (mut record, reused) = project::run(found, out, options);
        record.row.abridge();
        progress.finished(&record.row);
        (record, reused)
    })?;
    let reused = results.iter().filter(|(_, reused)| *reused).count();
    manifest.records = Some(results.into_iter().map(|(record, _)| record).collect());
    let (rows, warnings) = finish(out, manifest, register.as_ref(), options.force)?;
    Ok(Inventory { rows, reused, warnings })
}

/// Withdraws what the last run into this folder left, so that a run that is cut short leaves nothing that looks finished.
fn begin(out: &Path, manifest: &Manifest) -> Result<(), Fault> {
    summary::retire(out)?;
    if let Ok(last) = Manifest::read(out) {
        let gone = last.projects.iter().filter(|name| manifest.projects.binary_search(name).is_err());
        gone.filter_map(|name| output::below(out, name)).try_for_each(|folder| project::retire(&folder))?;
    }
    manifest.write(out)
}

fn finish(
    out: &Path,
    manifest: Manifest,
    register: Option<&nbi::Register>,
    force: bool,
) -> Result<(Vec<Row>, Vec<String>), Fault> {
    let mut rows: Vec<&Row> = manifest.records.iter().flatten().map(|record| &record.row).collect();
    rows.sort_by(|a, b| a.worst_first(b));
    let warnings = summary::write(out, &manifest, &rows, register, force)?;
    manifest.write(out)?;
    let mut rows: Vec<Row> = manifest.records.into_iter().flatten().map(|record: Record| record.row).collect();
    rows.sort_by(Row::worst_first);
    Ok((rows, warnings))
}
