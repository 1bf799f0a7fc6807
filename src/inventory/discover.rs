//! Finds the projects in a tree, and divides them among shards.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::str::FromStr;

use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};
use walkdir::WalkDir;

use crate::input::{Fault, Holds};

pub struct Found {
    pub path: PathBuf,
    /// The project's place below the tree's root, and so below the output folder.
    pub relative: PathBuf,
    /// The relative path, with `/` on every system.
    pub name: String,
    /// Why the folder cannot be opened, if that is known already.
    pub fault: Option<Fault>,
}

impl Found {
    fn new(path: &Path, relative: &Path, fault: Option<Fault>) -> Self {
        let parts: Vec<_> = relative.iter().map(|part| part.to_string_lossy()).collect();
        Self { path: path.into(), relative: relative.into(), name: parts.join("/"), fault }
    }

    pub fn single(path: &Path) -> Self {
        let whole = if path.file_name().is_some() { path.into() } else { fs::canonicalize(path).unwrap_or_default() };
        Self::new(path, Path::new(whole.file_name().unwrap_or("project".as_ref())), None)
    }
}

pub fn holds(path: &Path) -> Result<Holds, Fault> {
    let entries = fs::read_dir(path).map_err(|error| {
        Fault::new(
            path.display(),
            format!("it cannot be read as a folder: {error}"),
            "Name a project's folder, or a folder of them.",
        )
    })?;
    Ok(Holds::of(&entries.flatten().map(|entry| entry.path()).collect::<Vec<_>>()))
}

/// Every folder that holds a table, in order of name. A folder that lacks a project table will then be reported,
/// not skipped. Hidden folders and the output folder are passed over.
pub fn projects(root: &Path, out: &Path) -> Result<Vec<Found>, Fault> {
    let out = fs::canonicalize(out).ok().zip(fs::canonicalize(root).ok());
    let out = out.and_then(|(out, whole)| Some(root.join(out.strip_prefix(whole).ok()?)));
    let wanted = |entry: &walkdir::DirEntry| {
        entry.depth() == 0
            || !(entry.file_name().as_encoded_bytes().starts_with(b".") || Some(entry.path()) == out.as_deref())
    };
    let mut folders: BTreeMap<PathBuf, Option<Fault>> = BTreeMap::new();
    let mut files: Vec<PathBuf> = Vec::new();
    let settle = |files: &mut Vec<PathBuf>, folders: &mut BTreeMap<PathBuf, Option<Fault>>| {
        if let Some(folder) =
            files.first().and_then(|file| file.parent()).filter(|_| Holds::of(files) != Holds::Nothing)
        {
            folders.entry(folder.into()).or_default();
        }
        files.clear();
    };
    for entry in WalkDir::new(root).sort_by_key(|entry| entry.file_type().is_dir()).into_iter().filter_entry(wanted) {
        let (path, cause, fix) = match entry {
            Ok(entry) if entry.path_is_symlink() && entry.depth() > 0 && entry.path().is_dir() => (
                entry.into_path(),
                "it is a link to a folder, which is not followed".into(),
                "Put the folder itself in the tree.",
            ),
            Ok(entry) => {
                // A folder's files come together, ahead of its subfolders.
                if files.last().is_some_and(|last| last.parent() != entry.path().parent()) {
                    settle(&mut files, &mut folders);
                }
                files.extend((entry.depth() > 1 && !entry.file_type().is_dir()).then(|| entry.into_path()));
                continue;
            }
            Err(error) => {
                let cause = format!("it cannot be read: {}", error.io_error().map_or("".into(), ToString::to_string));
                (error.path().unwrap_or(root).into(), cause, "Check its permissions.")
            }
        };
        if path == root {
            return Err(Fault::new(root.display(), cause, fix));
        }
        folders.insert(path, Some(Fault::new("the folder", cause, fix)));
    }
    settle(&mut files, &mut folders);
    let found = |(path, fault): (PathBuf, _)| Found::new(&path, path.strip_prefix(root).unwrap_or(&path), fault);
    let mut found: Vec<Found> = folders.into_iter().map(found).collect();
    found.sort_by(|a, b| a.name.cmp(&b.name));
    Ok(found)
}

/// Part `index` of `count`, from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Shard {
    pub index: u32,
    pub count: u32,
}

impl Shard {
    /// A project's shard depends only on its name, so adding one to the tree moves no other.
    pub fn holds(self, name: &str) -> bool {
        let hash = Sha256::digest(name);
        u32::from_be_bytes([hash[0], hash[1], hash[2], hash[3]]) % self.count == self.index - 1
    }
}

impl FromStr for Shard {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let numbers =
            text.split_once('/').and_then(|(index, count)| index.trim().parse().ok().zip(count.trim().parse().ok()));
        let shard = numbers.map(|(index, count)| Self { index, count });
        shard
            .filter(|shard| (1..=shard.count).contains(&shard.index))
            .ok_or("write I/N, with I from 1 to N, such as 2/8")
    }
}

impl std::fmt::Display for Shard {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{}/{}", self.index, self.count)
    }
}
