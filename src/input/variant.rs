//! A project that has been read, to be linked again with a cell changed or with only some of its rows. No table or
//! export is opened again, and no cell is read twice.

use std::rc::Rc;

use super::contents::{Contents, Tables};
use super::fault::Faults;
use super::folder::Role;
use super::{File, Folder, Input, link};
use crate::model::declare::Table;
use crate::model::{Bridge, Cell, Datum};

/// A text file that is larger is an export or a spectrum.
const SMALL_TEXT: usize = 1 << 16;

/// A record of one of the input's tables.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct RowAt {
    table: usize,
    record: usize,
}

/// What a cell is to hold instead. The datum must suit its column's kind and range.
#[derive(Clone, Debug)]
pub struct Change {
    pub row: RowAt,
    /// The column's position among the table's declared columns.
    pub column: usize,
    pub datum: Option<Datum>,
}

pub struct Variant<'a> {
    input: &'a Input,
    /// The files that linking may open.
    files: Rc<[File]>,
    tables: Tables,
    /// For each table, which of the input's records the variant has, in order.
    records: Vec<Vec<usize>>,
}

/// A variant's tables while they are being linked. They go back even if linking panics, so the variant stays of use.
struct Loan<'a> {
    contents: Contents<'a>,
    owner: &'a mut Tables,
}

impl Drop for Loan<'_> {
    fn drop(&mut self) {
        *self.owner = std::mem::take(&mut self.contents.tables);
    }
}

impl<'a> Variant<'a> {
    /// The whole project, as it was read.
    pub fn of(folder: &Folder, input: &'a Input) -> Self {
        let has_spectrum = |file: &File| input.spectrum_files.contains(&file.name);
        let is_done_with = |file: &File| match Role::of(&file.name) {
            Role::Table(_) | Role::Picture => true,
            Role::Workbook => !has_spectrum(file),
            Role::Text => file.bytes.len() > SMALL_TEXT && !has_spectrum(file),
            _ => false,
        };
        let files = folder.files.iter().filter(|file| !is_done_with(file));
        let files = files.map(|file| File { name: file.name.clone(), bytes: file.bytes.clone() }).collect();
        let faults = &mut Faults::default();
        let tables = input.tables.iter().map(|written| {
            let overrides = if written.table.is_record() { &input.overrides[..] } else { &[] };
            written.holding(
                written.records().filter_map(|record| Some((record, written.cells(record, overrides, faults)?))),
            )
        });
        let records = input.tables.iter().map(|written| written.records().collect()).collect();
        Self { input, files, tables: Tables::of(tables.collect()), records }
    }

    /// The project with these of its rows alone, which are in order.
    pub fn excerpt(&self, rows: &[RowAt]) -> Self {
        let mut records = vec![Vec::new(); self.records.len()];
        rows.iter().for_each(|row| records[row.table].push(row.record));
        let tables = self.input.tables.iter().zip(&records).enumerate().map(|(table, (written, records))| {
            written.holding(records.iter().map(|&record| (record, self.cells(RowAt { table, record }).to_vec())))
        });
        Self { input: self.input, files: self.files.clone(), tables: Tables::of(tables.collect()), records }
    }

    pub fn rows(&self) -> impl Iterator<Item = RowAt> {
        let of_table = |(table, records): (usize, &Vec<usize>)| {
            records.iter().map(|&record| RowAt { table, record }).collect::<Vec<_>>()
        };
        self.records.iter().enumerate().flat_map(of_table)
    }

    pub fn table(&self, row: RowAt) -> &'static Table {
        self.tables.written[row.table].table
    }

    fn position(&self, row: RowAt) -> Option<usize> {
        self.records[row.table].binary_search(&row.record).ok()
    }

    /// A row's cells, in the order of the table's columns. A row that was left out has none.
    pub fn cells(&self, row: RowAt) -> &[(Option<Datum>, Cell)] {
        self.position(row).and_then(|at| self.tables.written[row.table].held.get(at)).map_or(&[], |cells| cells)
    }

    /// What a row holds in the column of this name.
    pub fn datum(&self, row: RowAt, column: &str) -> Option<&Datum> {
        self.cells(row).iter().find(|(_, cell)| cell.column.name == column)?.0.as_ref()
    }

    /// The bytes that each linking reads again: those of spectra and ground motions.
    pub fn bytes(&self) -> usize {
        let is_read = |file: &&File| matches!(Role::of(&file.name), Role::Text | Role::Workbook | Role::Record);
        self.files.iter().filter(is_read).map(|file| file.bytes.len()).sum()
    }

    /// Makes a change, and gives the one that undoes it.
    pub fn change(&mut self, Change { row, column, datum }: Change) -> Option<Change> {
        let at = self.position(row)?;
        let held = &mut self.tables.written[row.table].held.get_mut(at)?.get_mut(column)?.0;
        Some(Change { row, column, datum: std::mem::replace(held, datum) })
    }

    /// The bridge as the cells now stand, unless the reader refuses it.
    pub fn bridge(&mut self) -> Option<Bridge> {
        let (tables, gathered) = (std::mem::take(&mut self.tables), Some(&self.input.bridge.analysis));
        let contents = Contents { files: &self.files, tables, gathered, ..Contents::default() };
        let (mut loan, mut faults) = (Loan { contents, owner: &mut self.tables }, Faults::default());
        let bridge = link::bridge(&mut loan.contents, &[], &mut faults);
        bridge.filter(|_| faults.errors.is_empty())
    }
}
