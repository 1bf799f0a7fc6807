//! Sorts a folder's files and sheets into tables, analysis exports and the rest.

use std::sync::Arc;

use super::export::{self, Export};
use super::fault::{Faults, Warning};
use super::folder::{self, Role};
use super::source::{Part, Source};
use super::unused::Unused;
use super::{Fault, File, Folder, WrittenTable};
use crate::catalog::nearest;
use crate::model::declare::{Schedule, Table};
use crate::model::{Analysis, Project, table_named, tables};

/// The tables that a project has.
#[derive(Default)]
pub struct Tables {
    /// The tables that could be read, in the order of [`tables`].
    pub written: Vec<WrittenTable>,
    /// The file or sheet of each table, even of one that could not be read.
    places: Vec<(&'static str, Arc<str>)>,
    /// A workbook could not be opened, so any table may have been in it.
    pub in_doubt: bool,
}

impl Tables {
    pub fn of(written: Vec<WrittenTable>) -> Self {
        Self { written, ..Self::default() }
    }

    pub fn get(&self, table: &Table) -> Option<&WrittenTable> {
        self.written.iter().find(|written| written.table.name == table.name)
    }

    /// The rows that have all their required cells.
    pub fn rows<R: Schedule>(&self, faults: &mut Faults) -> Vec<R> {
        self.get(R::table()).map(|written| written.rows(faults)).unwrap_or_default()
    }

    /// The table is or may be there, but a fault hid its rows. Naming one of them is then no second fault.
    pub fn is_hidden(&self, table: &Table) -> bool {
        match self.places.iter().filter(|(name, _)| *name == table.name).count() {
            0 => self.in_doubt,
            1 => self.get(table).is_none(),
            _ => true,
        }
    }

    fn add(&mut self, table: &'static Table, part: &Part, written: Option<WrittenTable>, faults: &mut Faults) {
        match self.places.iter().find(|(name, _)| *name == table.name) {
            Some((_, other)) => {
                let cause = format!("the table `{}` is also in {other}", table.name);
                faults.errors.push(Fault::new(&part.name, cause, "Keep one of the two, or rename the other."));
            }
            None => self.written.extend(written),
        }
        self.places.push((table.name, part.name.clone()));
    }
}

/// A file that holds analysis results, kept open until it is known which of them are wanted.
pub struct Results<'a> {
    pub file: &'a File,
    pub source: Source<'a>,
    pub exports: Vec<Export>,
}

#[derive(Default)]
pub struct Contents<'a> {
    pub files: &'a [File],
    pub unread: &'a [(String, Fault)],
    pub tables: Tables,
    pub results: Vec<Results<'a>>,
    /// What an earlier reading took from the exports, which are then not opened again.
    pub gathered: Option<&'a Analysis>,
    /// The files that tables came from.
    pub used: Vec<Arc<str>>,
    /// The files that spectra came from.
    pub spectrum_files: Vec<Arc<str>>,
    pub workbook_sheets: Vec<Part>,
}

impl<'a> Contents<'a> {
    pub fn of(folder: &'a Folder, faults: &mut Faults) -> Self {
        let mut contents = Self { files: &folder.files, unread: &folder.unread, ..Self::default() };
        let is_record = |name: &str| matches!(Role::of(name), Role::Record | Role::Picture);
        for (name, fault) in folder.unread.iter().filter(|(name, _)| !is_record(name)) {
            contents.unread(name, fault.clone(), faults);
        }
        for file in &folder.files {
            if is_record(&file.name) {
                faults.unused.push(Unused::Part(file.name.clone()));
                continue;
            }
            match Source::open(file) {
                Ok(source) => contents.sort(file, source, faults),
                Err(fault) if matches!(Role::of(&file.name), Role::Text) => {
                    faults.unused.push(Unused::Unreadable { file: file.name.clone(), fault });
                }
                Err(fault) => contents.unread(&file.name, fault, faults),
            }
        }
        let found = &mut contents.tables;
        found.written.sort_by_key(|sheet| tables().iter().position(|table| table.name == sheet.table.name));
        if found.get(Project::table()).is_none() && !found.is_hidden(Project::table()) {
            let fix =
                "Add project.csv or a sheet called `project`, with the header `field,value` and a row for `name`.";
            faults.errors.push(Fault::new("the folder", "it has no `project` table", fix));
        }
        contents
    }

    /// Notes that a file, or a sheet of it, is used after all, though it is no table.
    pub fn take(&mut self, file: &Arc<str>, part: &str, faults: &mut Faults) {
        self.used.push(file.clone());
        faults.mark_used(part);
    }

    fn unread(&mut self, name: &str, fault: Fault, faults: &mut Faults) {
        faults.errors.push(fault);
        match Role::of(name) {
            Role::Table(table) => self.tables.places.push((table.name, name.into())),
            _ => self.tables.in_doubt = true,
        }
    }

    fn sort(&mut self, file: &'a File, mut source: Source<'a>, faults: &mut Faults) {
        let stem = folder::stem(&file.name);
        // A text file needs no look at its first cell to be a table. A blank sheet is passed over.
        let mut parts: Vec<(Part, String)> = Vec::new();
        for part in source.parts(file) {
            if part.sheet.is_some() {
                self.workbook_sheets.push(part.clone());
            }
            let is_table = part.sheet.is_none() && table_named(stem).is_some();
            match if is_table { Ok(Some(String::new())) } else { source.title(&part) } {
                Ok(title) => parts.extend(title.map(|title| (part, title))),
                Err(fault) if part.sheet.is_none() => {
                    faults.unused.push(Unused::Unreadable { file: file.name.clone(), fault })
                }
                Err(fault) => self.unread(&file.name, fault, faults),
            }
        }
        let (lone, before) = (parts.len() == 1, self.tables.places.len());
        let (mut exports, mut foreign) = (Vec::new(), 0);
        for (part, title) in parts {
            let name = part.sheet.as_deref().unwrap_or(stem);
            let table = table_named(name).or_else(|| table_named(stem).filter(|_| lone));
            let is_exported = export::title(&title).is_some();
            let header = table.map(|table| WrittenTable::find_header(table, &mut source, &part));
            match table.zip(header) {
                Some((table, header)) if !(is_exported && matches!(header, Ok(None))) => {
                    let written = WrittenTable::read(table, (&mut source, &part), header, faults);
                    self.tables.add(table, &part, written, faults);
                }
                _ => match Export::find(&mut source, &part, &title) {
                    Some(export) => exports.push(export),
                    None if is_exported && !lone => foreign += 1,
                    None => unknown(&part, name, faults),
                },
            }
        }
        if foreign > 0 {
            faults.unused.push(Unused::OtherExports { workbook: file.name.clone(), count: foreign });
        }
        if self.tables.places.len() > before {
            self.used.push(file.name.clone());
        }
        if !exports.is_empty() {
            self.results.push(Results { file, source, exports });
        }
    }
}

fn unknown(part: &Part, name: &str, faults: &mut Faults) {
    faults.unused.push(Unused::Part(part.name.clone()));
    if let Some(meant) = nearest(name, tables().iter().map(|table| table.name)) {
        faults.warnings.push(Warning::Misnamed { part: part.name.clone(), meant });
    }
}
