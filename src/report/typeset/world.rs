//! All that Typst can see: one part's source, the press's files and fonts, and the document's pictures.

use std::fmt;
use std::sync::LazyLock;

use typst::diag::{FileError, FileResult, SourceDiagnostic};
use typst::foundations::{Bytes, Datetime, Duration};
use typst::syntax::{FileId, RootedPath, Source, VirtualPath, VirtualRoot};
use typst::text::{Font, FontBook};
use typst::utils::LazyHash;
use typst::{Library, LibraryExt, WorldExt};
use typst_layout::{Page, PagedDocument};

use super::Press;

/// Ids are few, and are kept for the life of the process, so every document must use the same names.
pub fn file(path: &str) -> Option<FileId> {
    Some(RootedPath::new(VirtualRoot::Project, VirtualPath::new(path).ok()?).intern())
}

pub fn name(id: FileId) -> String {
    id.vpath().get_without_slash().into()
}

static LIBRARY: LazyLock<LazyHash<Library>> = LazyLock::new(|| LazyHash::new(Library::default()));

pub struct World<'a> {
    pub main: Source,
    pub press: &'a Press,
    pub pictures: &'a [(FileId, Bytes)],
}

impl typst::World for World<'_> {
    fn library(&self) -> &LazyHash<Library> {
        &LIBRARY
    }

    fn book(&self) -> &LazyHash<FontBook> {
        &self.press.fonts.book
    }

    fn main(&self) -> FileId {
        self.main.id()
    }

    fn source(&self, id: FileId) -> FileResult<Source> {
        let mut all = [&self.main].into_iter().chain(&self.press.sources);
        all.find(|source| source.id() == id).cloned().ok_or_else(|| FileError::NotFound(name(id).into()))
    }

    fn file(&self, id: FileId) -> FileResult<Bytes> {
        let found = self.pictures.iter().chain(&self.press.files).find(|(known, _)| *known == id);
        found.map(|(_, bytes)| bytes.clone()).ok_or_else(|| FileError::NotFound(name(id).into()))
    }

    fn font(&self, index: usize) -> Option<Font> {
        self.press.fonts.all.get(index).cloned()
    }

    fn today(&self, _: Option<Duration>) -> Option<Datetime> {
        None
    }
}

/// Why Typst made no pages of a part.
pub struct CompileError {
    /// Typst's own words.
    pub message: String,
    place: Option<Place>,
}

/// Where in the source Typst met a fault.
struct Place {
    /// The source from the fault on, cut short.
    near: String,
    /// The file that the part imports, if the fault is not in the part itself.
    file: Option<String>,
    line: usize,
}

impl fmt::Display for CompileError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)?;
        match &self.place {
            Some(Place { near, file: Some(file), line }) => write!(f, " near {near:?}, at line {line} of {file}"),
            Some(Place { near, file: None, .. }) => write!(f, " near {near:?}"),
            None => Ok(()),
        }
    }
}

impl World<'_> {
    /// A warning is an error: it means that something was not printed as intended.
    pub fn compile(&self) -> Result<Vec<Page>, CompileError> {
        let compiled = typst::compile::<PagedDocument>(self);
        let located = |faults: &[SourceDiagnostic]| CompileError {
            message: describe(faults),
            place: faults.first().and_then(|fault| self.place(fault)),
        };
        match compiled.output {
            Err(errors) => Err(located(&errors)),
            Ok(_) if !compiled.warnings.is_empty() => Err(located(&compiled.warnings)),
            Ok(document) => Ok(document.pages().to_vec()),
        }
    }

    fn place(&self, fault: &SourceDiagnostic) -> Option<Place> {
        let source = typst::World::source(self, fault.span.id()?).ok()?;
        let (before, after) = source.text().split_at_checked(self.range(fault.span)?.start)?;
        Some(Place {
            near: after.chars().take(80).collect(),
            file: (source.id() != self.main.id()).then(|| name(source.id())),
            line: before.matches('\n').count() + 1,
        })
    }
}

pub fn describe(faults: &[SourceDiagnostic]) -> String {
    faults.iter().take(3).map(|fault| fault.message.as_str()).collect::<Vec<_>>().join("; ")
}
