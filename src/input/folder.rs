//! The files of a project's folder that may hold its tables, its analysis results, its spectra, its ground motions or its pictures.

use std::ffi::OsStr;
use std::fs;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use walkdir::WalkDir;

use super::contents::Contents;
use super::fault::Faults;
use super::link::presentation::named_files;
use super::workbook::{self, Book};
use super::{Fault, limits};
use crate::model::declare::{Schedule, Table};
use crate::model::{OscillatorRow, PassageRow, table_named};

/// Excel gives the extension `txt` to "Unicode Text" and to text with tabs.
const TEXT_EXTENSIONS: [&str; 3] = ["csv", "tsv", "txt"];
const WORKBOOK_EXTENSIONS: [&str; 5] = ["xlsx", "xlsm", "xlsb", "xls", "ods"];

/// The parts that the path of a record or a picture may have.
const DEEPEST: usize = 3;

pub struct File {
    pub name: Arc<str>,
    pub bytes: Vec<u8>,
}

/// The files in order of name with the records and then the pictures last, and why any others could not be fetched.
pub struct Folder {
    pub files: Vec<File>,
    pub unread: Vec<(String, Fault)>,
}

/// What a file's name says about it.
#[derive(Clone, Copy)]
pub enum Role {
    Table(&'static Table),
    /// A text file that may be an analysis export.
    Text,
    Workbook,
    /// A ground motion. Only records and pictures are looked for in subfolders.
    Record,
    /// A picture is fetched only if a table names the file.
    Picture,
    Unrelated,
}

pub fn stem(name: &str) -> &str {
    name.rsplit_once('.').map_or(name, |(stem, _)| stem)
}

impl Role {
    /// Hidden files, spreadsheets' lock files and an inventory's tables are unrelated.
    pub fn of(name: &str) -> Self {
        let Some((stem, extension)) = name.rsplit_once('.').filter(|_| !name.starts_with(['.', '~'])) else {
            return Self::Unrelated;
        };
        let is_one_of = |extensions: &[&str]| extensions.iter().any(|known| known.eq_ignore_ascii_case(extension));
        let is_ours = stem.trim_start_matches("outdated-").split('-').next() == Some("inventory");
        match () {
            () if is_one_of(&WORKBOOK_EXTENSIONS) => Self::Workbook,
            () if is_one_of(&TEXT_EXTENSIONS) && !is_ours => table_named(stem).map_or(Self::Text, Self::Table),
            () if is_one_of(&["at2"]) => Self::Record,
            () if is_one_of(&["png", "jpg", "jpeg", "svg"]) => Self::Picture,
            () => Self::Unrelated,
        }
    }
}

impl File {
    /// Whether a project could have a file of this name. Such a name cannot lead out of a folder, or to a device.
    pub fn may_be_named(name: &str) -> bool {
        let is_device = |part: &str| {
            let stem = part.split('.').next().unwrap_or("").trim_end().to_uppercase();
            let numbered = ["COM", "LPT"]
                .iter()
                .any(|port| stem.strip_prefix(port).is_some_and(|number| number.chars().count() == 1));
            numbered || ["CON", "PRN", "AUX", "NUL", "CONIN$", "CONOUT$"].contains(&&*stem)
        };
        let is_plain = |part: &str| {
            let is_special_on_windows = part.contains(['\\', ':']) || is_device(part);
            !(part.is_empty()
                || part.starts_with(['.', '~'])
                || part.contains('\0')
                || cfg!(windows) && is_special_on_windows)
        };
        let depth = match Role::of(name) {
            Role::Unrelated => 0,
            Role::Record | Role::Picture => DEEPEST,
            _ => 1,
        };
        name.split('/').count() <= depth && name.split('/').all(is_plain)
    }

    pub fn is_workbook(&self) -> bool {
        matches!(Role::of(&self.name), Role::Workbook)
    }
}

/// How much of a project a folder holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Holds {
    Nothing,
    /// Tables without the `project` table, or a workbook that cannot be read and so might have it.
    Part,
    Project,
}

impl Holds {
    fn table(table: &Table) -> Self {
        if table.is_record() { Self::Project } else { Self::Part }
    }

    /// What the files of one folder hold. Workbooks are opened only if names do not settle it, the smallest first.
    pub fn of(files: &[PathBuf]) -> Self {
        let name = |path: &Path| path.file_name().unwrap_or(OsStr::new("")).to_string_lossy().into_owned();
        let (mut most, mut workbooks) = (Self::Nothing, Vec::new());
        for path in files {
            match Role::of(&name(path)) {
                Role::Table(table) => most = most.max(Self::table(table)),
                Role::Workbook => workbooks.push(path),
                Role::Text | Role::Record | Role::Picture | Role::Unrelated => {}
            }
        }
        workbooks.sort_by_cached_key(|path| fs::symlink_metadata(path).map_or(0, |metadata| metadata.len()));
        for path in workbooks {
            if most == Self::Project {
                break;
            }
            most = most.max(Self::workbook(&name(path), path).unwrap_or(Self::Part));
        }
        most
    }

    /// One sheet called "Materials" does not make a workbook part of a project.
    fn workbook(name: &str, path: &Path) -> Result<Self, Fault> {
        let sheets = Book::open(name, &fetch(name, path, 0)?)?.sheets();
        let tables: Vec<Self> = sheets.iter().filter_map(|sheet| table_named(sheet)).map(Self::table).collect();
        Ok(match tables[..] {
            [] => table_named(stem(name)).map_or(Self::Nothing, Self::table),
            [Self::Part] => Self::Nothing,
            _ => tables.into_iter().max().unwrap_or(Self::Nothing),
        })
    }
}

impl Folder {
    /// A folder of these tables, each a name with its CSV text.
    pub fn of_tables(tables: &[(&str, &str)]) -> Self {
        let file = |(table, text): &(&str, &str)| File { name: format!("{table}.csv").into(), bytes: (*text).into() };
        Self { files: tables.iter().map(file).collect(), unread: Vec::new() }
    }

    pub fn open(path: &Path) -> Result<Self, Fault> {
        let list = || fs::read_dir(path)?.map(|entry| Ok(entry?.file_name())).collect::<io::Result<Vec<_>>>();
        let mut names = list().map_err(|error| {
            Fault::new(path.display(), format!("the folder cannot be read: {error}"), "Check its path and permissions.")
        })?;
        names.sort();
        let mut folder = Self { files: Vec::new(), unread: Vec::new() };
        for entry in &names {
            let name = entry.to_string_lossy();
            if !matches!(Role::of(&name), Role::Record | Role::Picture | Role::Unrelated) {
                folder.add(&name, &path.join(entry));
            }
        }
        let may_name_records = |file: &File| match Role::of(&file.name) {
            Role::Table(table) => table.name == OscillatorRow::table().name,
            role => matches!(role, Role::Workbook),
        };
        let is_for_a_picture = |file: &File| match Role::of(&file.name) {
            Role::Table(table) if table.is_record() => {
                String::from_utf8_lossy(&file.bytes).replace('\0', "").to_lowercase().contains("logo")
            }
            Role::Table(table) => table.name == PassageRow::table().name,
            role => matches!(role, Role::Workbook),
        };
        if folder.files.iter().any(may_name_records) {
            below(path, |role| matches!(role, Role::Record)).iter().for_each(|(name, path)| folder.add(name, path));
        }
        if folder.files.iter().any(is_for_a_picture) {
            folder.add_pictures(below(path, |role| matches!(role, Role::Picture)));
        }
        Ok(folder)
    }

    fn add(&mut self, name: &str, path: &Path) {
        // An analysis export may well be called results.xlsx too, so the content decides.
        let may_be_ours = matches!(name.trim_start_matches("outdated-"), "results.xlsx" | "inventory.xlsx");
        match fetch(name, path, self.files.iter().map(|file| file.bytes.len() as u64).sum()) {
            Ok(bytes) if may_be_ours && workbook::is_our_output(&bytes) => {}
            Ok(bytes) => self.files.push(File { name: name.into(), bytes }),
            Err(fault) => self.unread.push((name.into(), fault)),
        }
    }

    /// The tables are read an extra time to see which they name.
    fn add_pictures(&mut self, found: Vec<(String, PathBuf)>) {
        let named =
            if found.is_empty() { Vec::new() } else { named_files(&Contents::of(self, &mut Faults::default()).tables) };
        for (name, path) in found.iter().filter(|(name, _)| named.iter().any(|written| is_meant(written, name))) {
            self.add(name, path);
        }
    }
}

/// Whether a path in a cell is that of a file, in any case and with either slash.
pub fn is_meant(written: &str, name: &str) -> bool {
    written.replace('\\', "/").to_lowercase().trim_start_matches("./").trim_end_matches('/') == name.to_lowercase()
}

/// The wanted files below a folder, each named by its path from the project's folder, with forward slashes.
/// Links to folders are not followed.
fn below(path: &Path, is_wanted: fn(Role) -> bool) -> Vec<(String, PathBuf)> {
    let entries = WalkDir::new(path).min_depth(1).max_depth(DEEPEST).sort_by_file_name().into_iter();
    let is_shown = |entry: &walkdir::DirEntry| !entry.file_name().to_string_lossy().starts_with(['.', '~']);
    let named = entries.filter_entry(is_shown).flatten().map(|entry| {
        let parts = entry.path().strip_prefix(path).into_iter().flatten();
        (parts.map(OsStr::to_string_lossy).collect::<Vec<_>>().join("/"), entry.into_path())
    });
    named.filter(|(name, _)| is_wanted(Role::of(name))).collect()
}

/// `held` is the size of the files that have been fetched already.
fn fetch(name: &str, path: &Path, held: u64) -> Result<Vec<u8>, Fault> {
    let unreadable = |error: io::Error| {
        Fault::new(name, format!("it cannot be read: {error}"), "Check its permissions, and close it if it is open.")
    };
    // Opening a pipe or a device could wait for ever, and a link could lead out of the project.
    let metadata = fs::symlink_metadata(path).map_err(unreadable)?;
    if !metadata.is_file() {
        let cause = "it is a link, a folder or a device, not an ordinary file";
        return Err(Fault::new(name, cause, "Put the file itself in the project's folder."));
    }
    limits::FILE.check(metadata.len(), name)?;
    limits::FOLDER.check(held + metadata.len(), name)?;
    let mut bytes = Vec::with_capacity(metadata.len() as usize + 1);
    fs::File::open(path)
        .and_then(|file| file.take(limits::FILE.most + 1).read_to_end(&mut bytes))
        .map_err(unreadable)?;
    limits::FILE.check(bytes.len() as u64, name)?;
    Ok(bytes)
}
