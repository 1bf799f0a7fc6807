//! One project, from its folder to its output files, unless those are up to date.

use std::fs;
use std::path::Path;

use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use super::discover::Found;
use super::output::{self, Written};
use super::{Options, Row, pool};
use crate::input::{self, Fault, Folder, Input, Refusal};
use crate::remedies::Remedies;
use crate::report::package::{self, Typeset};
use crate::report::typeset::Press;
use crate::report::{self, BUILD, Report, json, next, workbook};
use crate::systems::Evaluation;
use crate::{archive, remedies, systems};

pub const RESULTS: &str = "results.json";
pub const PACKAGE: &str = "package.pdf";
const WORKBOOK: &str = "results.xlsx";
/// The folder of a package's source.
const SOURCE: &str = "typst";
const RECORD: &str = ".seiscalc-project";

/// What was made of a project, and from what. The record is written last, so it vouches only for finished work.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Record {
    /// A hash of the program's build, the options and the content of the inputs, or nothing after an error.
    key: String,
    /// The fingerprint of the press that made its package.
    #[serde(default)]
    look: String,
    pub outputs: Vec<Written>,
    pub row: Row,
}

impl Record {
    pub fn write(&self, out: &Path) -> Result<(), Fault> {
        output::write(&out.join(RECORD), &serde_json::to_vec(self).map_err(pool::internal)?)
    }

    fn read(out: &Path) -> Option<Self> {
        serde_json::from_slice(&fs::read(out.join(RECORD)).ok()?).ok()
    }
}

fn key(found: &Found, folder: &Folder, options: &Options<'_>) -> String {
    let mut hash = Sha256::new();
    let mut add = |bytes: &[u8]| {
        hash.update((bytes.len() as u64).to_le_bytes());
        hash.update(bytes);
    };
    add(BUILD.as_bytes());
    add(found.name.as_bytes());
    add(&[options.detail as u8]);
    options.overrides.iter().for_each(|set| add(set.to_string().as_bytes()));
    folder.unread.iter().for_each(|(name, _)| add(name.as_bytes()));
    for file in &folder.files {
        add(file.name.as_bytes());
        add(&file.bytes);
    }
    report::hex(&hash.finalize())
}

/// Withdraws a project's outputs.
pub fn retire(out: &Path) -> Result<(), Fault> {
    if !out.is_dir() {
        return Ok(());
    }
    let outputs = Record::read(out).into_iter().flat_map(|last| last.outputs);
    let source = outputs
        .filter_map(|written| output::below(&out.join(SOURCE), written.file.strip_prefix(SOURCE)?.strip_prefix('/')?));
    source.into_iter().try_for_each(|file| output::remove(&file))?;
    let _ = fs::remove_dir(out.join(SOURCE));
    output::remove(&out.join(RECORD))?;
    [RESULTS, WORKBOOK, PACKAGE].into_iter().try_for_each(|file| output::retire(&out.join(file)))
}

fn withdrawn(fault: Fault, out: &Path) -> Refusal {
    Refusal { faults: [fault].into_iter().chain(retire(out).err()).collect(), warnings: Vec::new() }
}

/// The project's record, and whether its outputs were up to date. Whatever goes wrong becomes the record's row.
pub fn run(found: &Found, root: &Path, options: &Options<'_>) -> (Record, bool) {
    run_with(found, root, options, make)
}

/// The name and content of each output.
type Files = Vec<(String, Vec<u8>)>;
type Make = fn(&Found, &Folder, &Options<'_>) -> Result<(Row, Files), Refusal>;

fn run_with(found: &Found, root: &Path, options: &Options<'_>, make: Make) -> (Record, bool) {
    let out = root.join(&found.relative);
    let folder = found.fault.clone().map_or_else(|| Folder::open(&found.path), Err);
    let result = match &folder {
        Ok(folder) => {
            pool::guarded(|| update(found, folder, &out, options, make)).unwrap_or_else(|fault| Err(fault.into()))
        }
        Err(fault) => Err(withdrawn(fault.clone(), &out)),
    };
    result.unwrap_or_else(|refusal| {
        let project = folder.ok().and_then(|folder| pool::guarded(|| input::identify(&folder)).ok()?);
        (
            Record {
                key: String::new(),
                look: String::new(),
                outputs: Vec::new(),
                row: Row::error(&found.name, project.as_ref(), refusal),
            },
            false,
        )
    })
}

fn update(
    found: &Found,
    folder: &Folder,
    out: &Path,
    options: &Options<'_>,
    make: Make,
) -> Result<(Record, bool), Refusal> {
    let key = key(found, folder, options);
    let intact = |written: &Written| written.intact_at(&out.join(&written.file)).is_some();
    let look = options.press.map(Press::fingerprint);
    let last = Record::read(out).filter(|last| {
        last.key == key && look.as_ref().is_none_or(|look| *look == last.look) && last.outputs.iter().all(intact)
    });
    let built: Vec<Written> =
        last.iter().flat_map(|last| &last.outputs).filter(|written| written.file != RESULTS).cloned().collect();
    let (is_stale, look) = (last.is_none(), look.or(last.as_ref().map(|last| last.look.clone())).unwrap_or_default());
    match last {
        Some(last)
            if !options.force
                && (last.row.next.is_some() || !options.is_alone)
                && (!built.is_empty() || options.press.is_none()) =>
        {
            return Ok((last, true));
        }
        // Only what the terminal says is lacking, so the files stay.
        Some(last) if !options.force && (!built.is_empty() || options.press.is_none()) => {
            return Ok((
                Record { row: make(found, folder, &Options { press: None, ..options.clone() })?.0, ..last },
                true,
            ));
        }
        _ if options.press.is_some() => output::check_unsigned(&out.join(PACKAGE))?,
        _ => {}
    }
    if is_stale {
        retire(out)?;
    }
    let (row, files) = make(found, folder, options)?;
    output::create_folder(out)?;
    let written = files.iter().map(|(file, bytes)| Written::new(out, file, bytes)).collect::<Result<Vec<_>, _>>();
    // `check` leaves alone what `build` made from the same inputs.
    let record = written.map(|written| Record {
        key,
        look,
        outputs: built.into_iter().filter(|_| options.press.is_none()).chain(written).collect(),
        row,
    });
    match record.and_then(|record| record.write(out).map(|()| record)) {
        Ok(record) => Ok((record, false)),
        // Half of the outputs must not pass for all of them.
        Err(fault) => Err(withdrawn(fault, out)),
    }
}

/// The PDF, and any source that is kept.
pub fn package(report: Report<'_>, results: &[u8]) -> Result<Typeset, Refusal> {
    let faults = package::unprintable(report);
    if !faults.is_empty() {
        return Err(Refusal { faults, warnings: report.input.warnings.clone() });
    }
    Ok(archive::pack(report, results).map_err(pool::internal)??)
}

fn make(found: &Found, folder: &Folder, options: &Options<'_>) -> Result<(Row, Files), Refusal> {
    make_with(found, folder, options, remedies::find)
}

type FindRemedies = fn(&Folder, &Input, &Evaluation) -> Remedies;

fn make_with(
    found: &Found,
    folder: &Folder,
    options: &Options<'_>,
    find_remedies: FindRemedies,
) -> Result<(Row, Files), Refusal> {
    let input = input::read(folder, &options.overrides)?;
    let evaluation = systems::evaluate(&input.bridge).map_err(pool::internal)?;
    let remedies = if options.is_alone || options.press.is_some() {
        find_remedies(folder, &input, &evaluation)
    } else {
        Remedies::default()
    };
    let press = options.press.unwrap_or_else(|| Press::standard());
    let report =
        Report { folder, input: &input, evaluation: &evaluation, detail: options.detail, remedies: &remedies, press };
    let (results, mut files) = (json::write(report), Files::new());
    if options.press.is_some() {
        let Typeset { pdf, source } = package(report, &results)?;
        files.push((PACKAGE.into(), pdf));
        files.push((WORKBOOK.into(), workbook::write(report).map_err(pool::internal)?));
        files.extend(source.into_iter().map(|(name, bytes)| (format!("{SOURCE}/{name}"), bytes)));
    }
    files.push((RESULTS.into(), results));
    Ok((Row { next: options.is_alone.then(|| next::steps(report)), ..Row::of(&found.name, report) }, files))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::inventory::Outcome;

    #[test]
    fn a_panic_becomes_an_error_row_and_the_other_projects_go_on() {
        let out = tempfile::tempdir().unwrap();
        let options =
            Options { press: None, is_alone: false, detail: Default::default(), overrides: Vec::new(), force: false };
        let projects =
            ["existing-bent", "new-bent"].map(|name| Found::single(&crate::testing::repository("projects").join(name)));
        let fragile: Make = |found, folder, options| {
            assert!(found.name != "existing-bent", "index out of range");
            make(found, folder, options)
        };
        let rows =
            pool::map(&projects, 2.try_into().unwrap(), |found| run_with(found, out.path(), &options, fragile).0.row)
                .unwrap();
        assert_eq!((rows[0].verdict, &*rows[0].bridge_number), (Outcome::Error, "00-0202"));
        assert!(rows[0].errors[0].contains("internal error: index out of range"), "{:?}", rows[0].errors);
        assert!(!out.path().join("existing-bent").exists());
        assert_eq!(rows[1].verdict, Outcome::Ok);
    }

    #[test]
    fn a_panic_in_a_remedy_s_trial_is_told_and_the_package_is_still_made() {
        let out = tempfile::tempdir().unwrap();
        let press = Press::new(report::typeset::Look { keeps_source: true, ..Default::default() }).unwrap();
        let options = Options {
            press: Some(&press),
            is_alone: true,
            detail: report::Detail::Summary,
            overrides: Vec::new(),
            force: false,
        };
        let found = Found::single(&crate::testing::repository("projects/older-box-piers"));
        let fragile: Make = |found, folder, options| {
            make_with(found, folder, options, |folder, input, evaluation| {
                remedies::find_by(|_| panic!("injected"), folder, input, evaluation)
            })
        };
        let row = pool::alone(|| run_with(&found, out.path(), &options, fragile).0.row).unwrap();
        assert_eq!((row.verdict, row.trial_faults.len(), &*row.trial_faults[0].cause), (Outcome::Ng, 1, "injected"));
        let made = out.path().join("older-box-piers");
        assert!(made.join(PACKAGE).exists() && !fs::read_to_string(made.join(RESULTS)).unwrap().contains("injected"));
        let summary = fs::read_to_string(made.join(SOURCE).join("001-front.typ")).unwrap();
        assert!(summary.contains("A remedy could not be tried because of a fault in the program"));
    }
}
