//! Everything that can be checked of one package, each finding apart from the others.

use std::sync::Arc;

use serde::Serialize;

use super::changes::{self, Change, Kind};
use super::manifest::{LATER_FORMAT, NO_MANIFEST};
use super::pdf::Pdf;
use super::{Contents, Depth, FileState, Outcome, Recomputed, Role, Roots, Signature, Trust};
use super::{checksum, fields, recompute, sheets, signatures, updates};
use crate::calc::Verdict;
use crate::report::json::{Coded, Results, Unreadable};

/// Results are held whole to be compared, at many times their size. 400 components take about 10 MB.
const MOST_RESULTS: usize = 128 << 20;
const MOST_UPDATES: usize = 64;

#[derive(Debug, Serialize)]
pub struct Embedded {
    pub name: String,
    pub state: FileState,
}

/// What a package says of itself.
#[derive(Debug, Serialize)]
pub struct Stated {
    pub name: String,
    pub verdict: Coded<Verdict>,
    pub program: String,
    pub build: String,
    pub overrides: Vec<String>,
}

#[derive(Debug, Default, Serialize)]
pub struct Verified {
    pub intact: bool,
    pub signed: bool,
    /// The package is intact and signed, and each signer is trusted.
    pub trusted: bool,
    /// What kept the checks from being finished.
    pub error: Option<String>,
    pub stated: Option<Stated>,
    pub signatures: Vec<Signature>,
    pub changes: Vec<Change>,
    pub files: Vec<Embedded>,
    /// The sheets that are not those of the manifest.
    pub changed_sheets: Option<Vec<usize>>,
    pub evaluation: Option<Recomputed>,
    /// The file is a sound PDF with no sign of ever having been a package.
    #[serde(skip)]
    pub is_foreign: bool,
    #[serde(skip)]
    pub empty_fields: Vec<Role>,
}

/// Compares each revision with the next, from the one that was built or else the first that is signed.
fn history(pdf: &Pdf, signatures: &[Signature], is_archive: bool) -> Outcome<Vec<Change>> {
    let bytes = pdf.bytes();
    let signed: Vec<(usize, &String)> =
        signatures.iter().filter_map(|one| Some((one.signed_bytes?, &one.field))).collect();
    // A signature may or may not take in the line end after its revision.
    let signed_at = |end: usize| {
        signed.iter().find(|(own, _)| bytes[..*own].trim_ascii_end().len() == bytes[..end].trim_ascii_end().len())
    };
    let mut found = Vec::new();
    let mut note = |after: Option<&String>, changes: Vec<(Kind, String)>| {
        let allows = |kind| kind == Kind::Signing || kind == Kind::Markup && !signed.is_empty() && after.is_none();
        found.extend(changes.into_iter().map(|(kind, what)| Change {
            after: after.cloned(),
            what,
            allowed: allows(kind),
        }));
    };
    let built = checksum::as_built(bytes).filter(|end| signed.first().is_none_or(|first| *end < first.0));
    if built.is_none() && is_archive {
        note(None, vec![(Kind::Markup, "the file was saved anew by another program, or damaged".into())]);
    }
    let Some(start) = built.or(signed.first().map(|first| first.0)) else { return Ok(found) };
    let (mut old, mut after) = (pdf.revision(start)?, signed_at(start).map(|(_, field)| *field));
    if is_archive {
        note(None, changes::markup(&old)?);
    }
    for (count, end) in updates::ends(bytes, start).enumerate() {
        if count == MOST_UPDATES {
            return Err(format!("it has more than {MOST_UPDATES} updates"));
        }
        let (end, field) = signed_at(end).map_or((end, None), |(end, field)| (*end, Some(*field)));
        let new = pdf.revision(end)?;
        let ends_it =
            |signature: &&lopdf::Dictionary| signatures::range(&new, signature).is_ok_and(|range| range[2] == end);
        let named = fields::all(&new).into_iter().filter(|one| Some(&one.name) == field);
        note(after, changes::between(&old, &new, named.filter_map(|one| one.signature).find(ends_it))?);
        (old, after) = (new, field.or(after));
    }
    Ok(found)
}

fn examine(file: Arc<Vec<u8>>, roots: &Roots, depth: Depth, found: &mut Verified) -> Outcome<()> {
    let pdf = Pdf::open(file.clone())?;
    found.signatures = signatures::all(&pdf, roots)?;
    let fields = fields::all(&pdf);
    let is_empty = |role: &Role| {
        fields.iter().any(|field| field.name == role.field() && field.signature.is_none())
            && !fields::is_locked(&pdf, &fields, role.field())
    };
    found.empty_fields = Role::ALL.into_iter().filter(is_empty).collect();
    let contents = Contents::of(&pdf);
    found.changes = history(&pdf, &found.signatures, !matches!(contents, Ok(None)))?;
    let Some(contents) = contents? else {
        let title = pdf.dictionary(&pdf.document.trailer, "Info").and_then(|info| pdf.text(info, "Title"));
        found.is_foreign = checksum::as_built(pdf.bytes()).is_none()
            && !fields.iter().any(|field| field.name == Role::Engineer.field())
            && !title.is_some_and(|title| title.ends_with(crate::report::package::TITLE));
        return Err(NO_MANIFEST.into());
    };
    found.files = contents.states.iter().map(|(name, state)| Embedded { name: name.clone(), state: *state }).collect();
    found.changed_sheets = Some(sheets::differing(&sheets::digests(&pdf)?, &contents.manifest.sheets));
    drop(fields);
    drop(pdf);
    if contents.states.iter().any(|(_, state)| matches!(state, FileState::Changed | FileState::Missing)) {
        return Ok(());
    }
    if contents.results.len() > MOST_RESULTS {
        return Err(format!("its results are past the limit of {} MB", MOST_RESULTS >> 20));
    }
    let stored = Results::read(&contents.results).map_err(|unreadable| match unreadable {
        Unreadable::LaterFormat => LATER_FORMAT.into(),
        Unreadable::Damaged(error) => format!("its results are damaged ({error})"),
    })?;
    let manifest = &contents.manifest;
    found.stated = Some(Stated {
        name: stored.name.to_string(),
        verdict: stored.verdict.clone(),
        program: manifest.program.clone(),
        build: manifest.build.clone(),
        overrides: manifest.options.set.clone(),
    });
    found.evaluation = (depth != Depth::File).then(|| recompute::run(&file, &contents, &stored, depth));
    Ok(())
}

pub fn verify(file: Arc<Vec<u8>>, roots: &Roots, depth: Depth) -> Verified {
    let mut found = Verified::default();
    found.error = examine(file, roots, depth, &mut found).err();
    found.intact = found.error.is_none()
        && found.signatures.iter().all(|signature| signature.intact)
        && found.changes.iter().all(|change| change.allowed)
        && found.files.iter().all(|file| file.state == FileState::Intact)
        && found.changed_sheets.as_ref().is_some_and(Vec::is_empty)
        && found.evaluation.as_ref().is_none_or(|fresh| fresh.agrees() || !fresh.same_build);
    let signers = || found.signatures.iter().filter(|signature| !signature.is_timestamp);
    found.signed = signers().next().is_some();
    found.trusted = found.intact && found.signed && signers().all(|signature| signature.trust == Trust::Trusted);
    found
}
