//! The manifest of a package, and the files that it embeds.

use std::collections::{BTreeMap, HashSet};
use std::sync::Arc;

use lopdf::{Dictionary, Object};
use serde::{Deserialize, Serialize};

use super::Outcome;
use super::pdf::Pdf;
use crate::input::{File, Folder, Override};
use crate::report::{Detail, sha256};

/// Fields may be added within a version. None is removed or changes its meaning.
pub const FORMAT: u32 = 1;
pub const MANIFEST: &str = "manifest.json";
pub const RESULTS: &str = "results.json";
const MOST_MANIFEST: usize = 16 << 20;
/// The limit on a project's folder, with room for the results.
const MOST_EMBEDDED: usize = 1280 << 20;

#[derive(Serialize, Deserialize)]
pub struct Entry {
    /// The file's path from the project's folder, with forward slashes.
    pub name: String,
    /// The file's name in the PDF.
    pub attachment: String,
    pub bytes: usize,
    pub sha256: String,
}

impl Entry {
    /// Viewers take a slash in an attachment's name for a folder.
    pub fn of(name: &str, bytes: &[u8]) -> Self {
        let attachment = name.replace('%', "%25").replace('/', "%2F").replace('\\', "%5C");
        Self { name: name.into(), attachment, bytes: bytes.len(), sha256: sha256(bytes) }
    }
}

#[derive(Serialize, Deserialize)]
pub struct Options {
    pub detail: Detail,
    /// The overrides, each as `--set` takes it.
    pub set: Vec<String>,
    pub tagged: bool,
    /// The user's own templates and fonts, which are not embedded: the SHA-256 of each, by its name.
    pub templates: BTreeMap<String, String>,
    pub fonts: BTreeMap<String, String>,
}

#[derive(Serialize, Deserialize)]
pub struct Manifest {
    pub format: u32,
    pub program: String,
    pub build: String,
    pub options: Options,
    pub inputs: Vec<Entry>,
    pub results: Entry,
    pub sheets: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum FileState {
    Intact,
    Changed,
    Missing,
    /// The file is attached, and the manifest does not list it.
    Added,
}

/// What a package embeds.
pub struct Contents {
    pub(super) manifest: Manifest,
    /// The inputs that are as the manifest says.
    pub folder: Folder,
    /// Empty unless the file is as the manifest says.
    pub results: Vec<u8>,
    pub states: Vec<(String, FileState)>,
}

/// The attachments, by the names that a viewer shows.
fn attachments(pdf: &Pdf) -> Outcome<BTreeMap<String, Vec<&Dictionary>>> {
    let root = pdf.dictionary(pdf.catalog(), "Names").and_then(|names| names.get(b"EmbeddedFiles").ok());
    let mut found: BTreeMap<String, Vec<&Dictionary>> = BTreeMap::new();
    for (_, node) in pdf.tree(root.map_or(&[], std::slice::from_ref)) {
        for file in
            pdf.array(node, "Names").iter().skip(1).step_by(2).filter_map(|file| pdf.follow(file).as_dict().ok())
        {
            pdf.in_time()?;
            found
                .entry(pdf.text(file, "UF").or_else(|| pdf.text(file, "F")).unwrap_or_default())
                .or_default()
                .push(file);
        }
    }
    Ok(found)
}

/// The content of an attachment, unless viewers could take it two ways or it is longer than `most`.
fn content(pdf: &Pdf, files: &[&Dictionary], most: usize) -> Option<Vec<u8>> {
    let [file] = files else { return None };
    let mut streams = pdf.dictionary(file, "EF")?.iter().map(|(_, stream)| pdf.follow(stream));
    let first = streams.next()?;
    let is_same = |other: &Object| {
        std::ptr::eq(other, first)
            || other.as_stream().is_ok_and(|other| {
                first.as_stream().is_ok_and(|first| (&other.dict, &other.content) == (&first.dict, &first.content))
            })
    };
    streams.all(is_same).then(|| first.as_stream().ok()?.get_plain_content_with_limit(most).ok())?
}

impl Manifest {
    fn parse(bytes: &[u8]) -> Outcome<Self> {
        #[derive(Deserialize)]
        struct Version {
            format: u32,
        }
        let damaged = |error: serde_json::Error| format!("its manifest is damaged ({error})");
        if serde_json::from_slice::<Version>(bytes).map_err(damaged)?.format > FORMAT {
            return Err(LATER_FORMAT.into());
        }
        let manifest: Self = serde_json::from_slice(bytes).map_err(damaged)?;
        if manifest.entries().fold(0, |all: usize, entry| all.saturating_add(entry.bytes)) > MOST_EMBEDDED {
            return Err(format!("its files are past the limit of {} MB", MOST_EMBEDDED >> 20));
        }
        let mut names = HashSet::new();
        match manifest.inputs.iter().find(|entry| !File::may_be_named(&entry.name) || !names.insert(&entry.name)) {
            Some(entry) => Err(format!("its manifest lists {:?}, which cannot be a file of a project", entry.name)),
            None => Ok(manifest),
        }
    }

    pub fn entries(&self) -> impl Iterator<Item = &Entry> {
        self.inputs.iter().chain([&self.results])
    }
}

impl Contents {
    /// Nothing, if the PDF has no manifest.
    pub(super) fn of(pdf: &Pdf) -> Outcome<Option<Self>> {
        let mut attached = attachments(pdf)?;
        let Some(manifest) = attached.remove(MANIFEST) else { return Ok(None) };
        let manifest = Manifest::parse(&content(pdf, &manifest, MOST_MANIFEST).ok_or("its manifest is damaged")?)?;
        let mut states = Vec::new();
        let mut take = |entry: &Entry| {
            let files = attached.remove(&entry.attachment).filter(|_| pdf.in_time().is_ok());
            let found = files.as_ref().and_then(|files| content(pdf, files, entry.bytes + 1));
            let found = found.filter(|bytes| bytes.len() == entry.bytes && sha256(bytes) == entry.sha256);
            let state = match (&files, &found) {
                (None, _) => FileState::Missing,
                (_, None) => FileState::Changed,
                _ => FileState::Intact,
            };
            states.push((entry.name.clone(), state));
            found
        };
        let files =
            manifest.inputs.iter().filter_map(|entry| Some(File { name: (*entry.name).into(), bytes: take(entry)? }));
        let folder = Folder { files: files.collect(), unread: Vec::new() };
        let results = take(&manifest.results).unwrap_or_default();
        pdf.in_time()?;
        states.extend(attached.into_keys().map(|name| (name, FileState::Added)));
        Ok(Some(Self { manifest, folder, results, states }))
    }

    /// Every file that the manifest lists, even from a PDF that is otherwise damaged. Signatures are not looked at.
    pub fn recover(file: Arc<Vec<u8>>) -> Outcome<Self> {
        let contents = Self::of(&Pdf::salvage(file)?)?.ok_or(NO_MANIFEST)?;
        match contents.states.iter().find(|(_, state)| matches!(state, FileState::Changed | FileState::Missing)) {
            Some((name, _)) => Err(format!("its copy of {name} is not the one that its manifest lists")),
            None => Ok(contents),
        }
    }

    pub fn overrides(&self) -> Outcome<Vec<Override>> {
        self.manifest.options.set.iter().map(|set| set.parse()).collect()
    }

    /// What `build` must be given, beside the folder, to make the same package.
    pub fn arguments(&self) -> Vec<String> {
        let Options { detail, set, tagged, templates, fonts } = &self.manifest.options;
        let detail = (*detail == Detail::Summary).then_some(["--detail", "summary"]);
        let own = [(templates, ["--templates", "THE-SAME-TEMPLATES"]), (fonts, ["--fonts", "THE-SAME-FONTS"])];
        let own = own.into_iter().filter(|(files, _)| !files.is_empty()).map(|(_, words)| words);
        let pairs = detail.into_iter().chain(set.iter().map(|set| ["--set", set])).chain(own);
        pairs.flatten().chain(tagged.then_some("--tagged")).map(Into::into).collect()
    }
}

pub const LATER_FORMAT: &str = "a later version of seiscalc wrote it, in a format that this one cannot read";
pub const NO_MANIFEST: &str =
    "it has no manifest, so it is not a package of seiscalc, or is one from before they held their inputs";
