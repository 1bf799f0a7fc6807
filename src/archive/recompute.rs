//! Evaluates a package's inputs afresh, and compares that with its results and its sheets.

use std::collections::HashMap;
use std::fmt;

use serde::Serialize;

use super::{Contents, Outcome, checksum, pack, sheets};
use crate::calc::{Status, Verdict};
use crate::report::json::{Coded, Results};
use crate::report::typeset::{Look, Press};
use crate::report::{BUILD, Report};
use crate::{input, remedies, systems};

/// Another processor's sines and powers can differ in their last bits, and an iteration can magnify that.
const SAME: f64 = 1e-6;
const NOISE: f64 = 1e-9;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Depth {
    /// Only the file itself is checked.
    File,
    Results,
    /// The package is also typeset again, if this is the build that made it.
    Sheets,
}

/// What one set of results gives for a verdict, a step, or a part of a check.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(untagged)]
pub enum Finding {
    Absent,
    Number(f64),
    Status(Coded<Status>),
    Verdict(Coded<Verdict>),
}

impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Absent => f.write_str("absent"),
            // With the figures that the results file has.
            Self::Number(number) => serde_json::Value::from(*number).fmt(f),
            Self::Status(status) => status.fmt(f),
            Self::Verdict(verdict) => verdict.fmt(f),
        }
    }
}

#[derive(Debug, Serialize)]
pub struct Difference {
    pub component: String,
    pub item: String,
    pub stored: Finding,
    pub fresh: Finding,
}

#[derive(Debug, Serialize)]
pub struct Recomputed {
    /// This is the build of the program that made the package, so nothing may differ.
    pub same_build: bool,
    /// The package was made with templates or fonts that it does not hold, so it cannot be typeset again.
    pub own_look: bool,
    /// Why the inputs could not be evaluated.
    pub error: Option<String>,
    pub differences: Vec<Difference>,
    /// The sheets that are not what the inputs give, if the package was typeset again.
    pub sheets_that_differ: Option<Vec<usize>>,
    /// Whether the file has the bytes that were typeset again, unless another program has saved the file anew.
    pub same_bytes: Option<bool>,
}

impl Recomputed {
    pub fn agrees(&self) -> bool {
        self.error.is_none()
            && self.same_bytes != Some(false)
            && self.differences.is_empty()
            && self.sheets_that_differ.as_ref().is_none_or(Vec::is_empty)
    }
}

fn same(stored: &Finding, fresh: &Finding) -> bool {
    match (stored, fresh) {
        (Finding::Number(a), Finding::Number(b)) => (a - b).abs() <= NOISE.max(SAME * a.abs().max(b.abs())),
        _ => stored == fresh,
    }
}

/// What a finding is of. The verdict on the whole project has no component.
#[derive(PartialEq, Eq, Hash)]
struct Subject<'a> {
    component: &'a str,
    item: String,
}

/// Wording is left out, since it may change where nothing else does.
fn findings<'a>(results: &'a Results<'_>) -> Vec<(Subject<'a>, Finding)> {
    let mut found =
        vec![(Subject { component: "", item: "verdict".into() }, Finding::Verdict(results.verdict.clone()))];
    for component in &results.components {
        let mut add = |item: String, finding| found.push((Subject { component: &component.id, item }, finding));
        add("verdict".into(), component.verdict.clone().map_or(Finding::Absent, Finding::Verdict));
        for check in &component.checks {
            add(format!("{} status", check.id), Finding::Status(check.status.clone()));
            for (part, number) in [("demand", check.demand), ("capacity", check.capacity), ("ratio", check.ratio)] {
                if let Some(number) = number {
                    add(format!("{} {part}", check.id), Finding::Number(number));
                }
            }
        }
        for step in &component.steps {
            add(step.name.to_string(), step.value.map_or(Finding::Absent, Finding::Number));
        }
    }
    found
}

/// A fresh finding matches one stored finding at most, so a stored finding that is repeated is a difference.
fn differences(stored: &Results<'_>, fresh: &Results<'_>) -> Vec<Difference> {
    let (stored, fresh) = (findings(stored), findings(fresh));
    let mut unmatched: HashMap<_, _> = fresh.iter().map(|(subject, finding)| (subject, finding)).collect();
    let mut differences = Vec::new();
    let mut compare = |subject: &Subject<'_>, stored: &Finding, fresh: &Finding| {
        if !same(stored, fresh) {
            let (component, item) = (subject.component.into(), subject.item.clone());
            differences.push(Difference { component, item, stored: stored.clone(), fresh: fresh.clone() });
        }
    };
    for (subject, finding) in &stored {
        compare(subject, finding, unmatched.remove(subject).unwrap_or(&Finding::Absent));
    }
    for (subject, finding) in fresh.iter().filter(|(subject, _)| unmatched.contains_key(subject)) {
        compare(subject, &Finding::Absent, finding);
    }
    differences
}

fn compare(
    file: &[u8],
    contents: &Contents,
    stored: &Results<'_>,
    depth: Depth,
    found: &mut Recomputed,
) -> Outcome<()> {
    let options = &contents.manifest.options;
    let input = input::read(&contents.folder, &contents.overrides()?).map_err(|refusal| refusal.first())?;
    let evaluation = systems::evaluate(&input.bridge)?;
    let (folder, press) = (&contents.folder, Press::standard());
    let report = Report {
        folder,
        input: &input,
        evaluation: &evaluation,
        detail: options.detail,
        remedies: &remedies::NONE,
        press,
    };
    found.differences = differences(stored, &Results::of(report));
    if depth == Depth::Sheets && found.same_build && found.differences.is_empty() && !found.own_look {
        let press =
            Press::new(Look { tagged: options.tagged, ..Look::default() }).map_err(|fault| fault.to_string())?;
        let remedies = remedies::find(folder, &input, &evaluation);
        let (made, digests) =
            pack::assemble(Report { remedies: &remedies, press: &press, ..report }, &contents.results)?;
        found.sheets_that_differ = Some(sheets::differing(&digests, &contents.manifest.sheets));
        found.same_bytes = checksum::as_built(file).map(|end| file[..end] == made.pdf);
    }
    Ok(())
}

pub fn run(file: &[u8], contents: &Contents, stored: &Results<'_>, depth: Depth) -> Recomputed {
    let same_build = contents.manifest.build == BUILD;
    let own_look =
        [&contents.manifest.options.templates, &contents.manifest.options.fonts].iter().any(|files| !files.is_empty());
    let mut found = Recomputed {
        same_build,
        own_look,
        error: None,
        differences: Vec::new(),
        sheets_that_differ: None,
        same_bytes: None,
    };
    found.error = compare(file, contents, stored, depth, &mut found).err();
    found
}
