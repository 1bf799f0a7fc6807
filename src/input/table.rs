//! One table as it was written, and its rows read through the table's column declarations.

use std::collections::HashMap;
use std::sync::Arc;

use super::cell::Complaint;
use super::fault::{Faults, quoted};
use super::header::{self, Scale};
use super::line::{Line, Stored};
use super::quantity::DecimalMark;
use super::source::{Part, Source};
use super::unused::Unused;
use super::workbook::Merged;
use super::{Fault, Override, alignment, cell, limits};
use crate::calc::Origin;
use crate::model::declare::{Column, Kind, Schedule, Table, key};
use crate::model::{Cell, Datum, Row};

/// Where a declared column is in the file. In a `field,value` table, `at` is a row.
#[derive(Clone)]
struct Header {
    at: usize,
    /// Absent if the column's unit had a fault.
    scale: Option<Scale>,
}

/// One table of a project as the engineer wrote it, in a text file or on a sheet of a workbook.
pub struct WrittenTable {
    /// The declaration of the table's columns.
    pub table: &'static Table,
    pub source: Arc<str>,
    /// The rows under the header.
    lines: Vec<Line>,
    /// The header of each declared column, if the file has the column.
    headers: Vec<Option<Header>>,
    /// The column of values, in a `field,value` table.
    values: Option<usize>,
    /// For a line and a column that lie within merged cells, the line and column that hold the value.
    merged: HashMap<(usize, usize), (usize, usize)>,
    mark: DecimalMark,
    /// The cells of each record, if they have been read already. They then stand in for what is written.
    pub(super) held: Vec<Cells>,
}

/// What each declared column of a record holds, and where.
pub type Cells = Vec<(Option<Datum>, Cell)>;

/// A filled cell, for the echo of the inputs.
pub struct WrittenCell<'a> {
    pub column: &'static Column,
    pub unit: &'a str,
    pub text: &'a str,
    pub origin: Origin,
    /// The row and column at which the cell is seen. A cell that is merged with others may have another origin.
    pub seen: (u32, u32),
    stored: Stored,
}

/// The rows under the header.
fn lines(source: &mut Source<'_>, part: &Part, header: &Line, faults: &mut Faults) -> Result<Vec<Line>, Fault> {
    let (mut lines, mut cells, mut bytes) = (Vec::new(), 0, 0);
    source.scan(part, true, &mut |line| {
        if line.number > header.number {
            (cells, bytes) = (cells + line.size().0 as u64, bytes + line.size().1 as u64);
            limits::SCHEDULE_ROWS.check(lines.len() as u64 + 1, &part.name)?;
            limits::SCHEDULE_CELLS.check(cells, &part.name)?;
            limits::SCHEDULE_TEXT.check(bytes, &part.name)?;
            lines.push(line.clone());
        } else if line.number < header.number && line.filled().count() > 1 {
            faults.unused.push(Unused::RowAboveHeader { part: part.name.clone(), row: line.number });
        }
        Ok(true)
    })?;
    Ok(lines)
}

fn no_header(table: &Table, part: &Part) -> Fault {
    let required = table.columns.iter().filter(|column| column.required).map(|column| column.name);
    let names = if table.is_record() { "field,value".into() } else { required.collect::<Vec<_>>().join(",") };
    Fault::new(&part.name, "no header row was found", format!("Begin with a header such as `{names}`."))
}

impl WrittenTable {
    pub(super) fn find_header(table: &Table, source: &mut Source<'_>, part: &Part) -> Result<Option<Line>, Fault> {
        source.header(part, |line| header::likeness(table, line))
    }

    pub(super) fn read(
        table: &'static Table,
        (source, part): (&mut Source<'_>, &Part),
        header: Result<Option<Line>, Fault>,
        faults: &mut Faults,
    ) -> Option<Self> {
        faults.warnings.extend(source.encoding_warning(part));
        let header = faults.keep(header.and_then(|header| header.ok_or_else(|| no_header(table, part))))?;
        let lines = lines(source, part, &header, faults);
        let mut written = Self {
            table,
            source: part.name.clone(),
            lines: faults.keep(lines)?,
            headers: table.columns.iter().map(|_| None).collect(),
            values: None,
            merged: HashMap::new(),
            mark: DecimalMark::Unknown,
            held: Vec::new(),
        };
        let units = (!table.is_record() && written.lines.first().is_some_and(header::is_units_row))
            .then(|| written.lines.remove(0));
        let delimiter = source.delimiter();
        alignment::check((&part.name, delimiter), &header, &written.lines, table.is_record(), faults);
        if table.is_record() {
            written.read_fields(&header, delimiter, faults);
        } else {
            written.read_header(&header, units.as_ref(), faults);
        }
        let merged = source.merged(part).and_then(|blocks| written.merge(&blocks));
        faults.keep(merged)?;
        written.require_columns(&header, faults);
        let cells = written.records().flat_map(|record| written.filled_cells(record));
        let numbers = cells.filter(|cell| matches!(cell.column.kind, Kind::Number(..)) && cell.stored == Stored::Text);
        written.mark = DecimalMark::of(numbers.map(|cell| cell.text), source.likely_mark());
        Some(written)
    }

    fn read_header(&mut self, header: &Line, units: Option<&Line>, faults: &mut Faults) {
        for (at, _) in header.filled() {
            let below = units.map_or("", |line| header::beside(line.cell(at)));
            self.declare((header, at), below, at, faults);
        }
        // A row that has only remarks, in columns that are not used, describes nothing.
        let headers = &self.headers;
        self.lines.retain(|line| headers.iter().flatten().any(|header| !line.cell(header.at).is_empty()));
    }

    fn read_fields(&mut self, header: &Line, delimiter: Option<u8>, faults: &mut Faults) {
        let names = header::position(header, &header::FIELD).unwrap_or(0);
        let values = header::position(header, &header::VALUE).unwrap_or(names + 1);
        let units = header::position(header, &header::UNIT);
        self.values = Some(values);
        for (at, text) in header.filled().filter(|(at, _)| ![Some(names), Some(values), units].contains(&Some(*at))) {
            let origin = header.origin(&self.source, at);
            if header::VALUE.contains(&key(text).as_str()) {
                faults.errors.push(Fault::new(origin, "`value` is given twice", "Keep one of them."));
            } else if key(text) != header::DESCRIPTION {
                faults.unused.push(Unused::Header { origin: origin.clone(), text: text.into() });
            }
        }
        let lines = std::mem::take(&mut self.lines);
        for (at, line) in lines.iter().enumerate() {
            // Such a table's rows often leave out their remarks, so a row's length does not show a split.
            if delimiter == Some(b',') && line.width() == header.width() && !header.cell(values + 1).is_empty() {
                faults.errors.extend(alignment::split_number(&self.source, line, values));
            }
            match (line.cell(names), line.cell(values)) {
                ("", "") => {}
                ("", _) => {
                    let origin = line.origin(&self.source, names);
                    faults.errors.push(Fault::new(
                        origin,
                        "the row has no field name",
                        "Name the field or clear the row.",
                    ));
                }
                _ => {
                    self.declare((line, names), units.map_or("", |units| header::beside(line.cell(units))), at, faults)
                }
            }
        }
        self.lines = lines;
    }

    /// Matches the header in a cell to its declaration. `beside` is a unit from a row or column of units.
    fn declare(&mut self, (line, column): (&Line, usize), beside: &str, at: usize, faults: &mut Faults) {
        let (entry, origin) = (line.entry(column), line.origin(&self.source, column));
        let text = entry.text;
        if let Some(Complaint { cause, fix }) = cell::formula_fault(entry) {
            return faults.errors.push(Fault::new(origin, cause, fix));
        }
        let Some((index, own)) = header::split(text, |name| self.table.find(name)) else {
            faults.unused.push(Unused::Header { origin: origin.clone(), text: text.into() });
            if let Some(meant) = self.table.suggest(header::name(text)) {
                let (text, table, meant) = (quoted(text), self.table.name, quoted(meant));
                faults.warn(format!(
                    "{origin}: {text} is not known in `{table}`, and is not used. Did you mean {meant}?"
                ));
            }
            return;
        };
        let column = self.table.columns[index];
        if self.headers[index].is_some() {
            return faults.errors.push(Fault::new(
                origin,
                format!("`{}` is given twice", column.name),
                "Keep one of them.",
            ));
        }
        let scale = match column.kind {
            Kind::Number(target, _) => Scale::of(text, [own, beside], target, &origin, faults),
            _ => Some(Scale::default()),
        };
        self.headers[index] = Some(Header { at, scale });
    }

    /// A value in merged cells holds for each row and column that it covers.
    fn merge(&mut self, blocks: &[Merged]) -> Result<(), Fault> {
        let columns: Vec<usize> = match self.values {
            Some(values) => vec![values],
            None => self.headers.iter().flatten().map(|header| header.at).collect(),
        };
        let mut covered = 0;
        for Merged { first, last } in blocks {
            let Ok(top) = self.lines.binary_search_by_key(&first.0, |line| line.number) else { continue };
            // A heading that runs across a list of fields is not a value.
            if self.values.is_some_and(|values| values != first.1 as usize) {
                continue;
            }
            let rows = (top..self.lines.len()).take_while(|index| self.lines[*index].number <= last.0);
            let within = |column: &&usize| (first.1..=last.1).contains(&(**column as u32));
            for index in rows {
                let cells = columns.iter().filter(within).map(|column| ((index, *column), (top, first.1 as usize)));
                covered += cells.clone().count().max(1) as u64;
                limits::SCHEDULE_CELLS.check(covered, &self.source)?;
                self.merged.extend(cells);
            }
        }
        Ok(())
    }

    fn require_columns(&self, header: &Line, faults: &mut Faults) {
        let columns = self.table.columns.iter().zip(&self.headers);
        for (column, _) in columns.filter(|(column, found)| column.required && found.is_none()) {
            let what = if self.table.is_record() { "field" } else { "column" };
            let (cause, fix) =
                (format!("there is no {what} `{}`", column.name), format!("Add it. {}", column.description));
            faults.errors.push(Fault::new(header.origin(&self.source, 0), cause, fix));
        }
    }

    /// Whether the table's rows can be told apart.
    pub(super) fn has_key(&self) -> bool {
        self.headers[..self.table.key_columns].iter().all(Option::is_some)
    }

    pub fn records(&self) -> std::ops::Range<usize> {
        0..if self.values.is_some() { 1 } else { self.lines.len() }
    }

    /// The line and column at which one cell of a record is seen.
    fn place(&self, record: usize, header: &Header) -> (usize, usize) {
        self.values.map_or((record, header.at), |values| (header.at, values))
    }

    /// The line and column that hold the value which is seen at a place.
    fn find(&self, place: (usize, usize)) -> (&Line, usize) {
        let (line, column) = if self.merged.is_empty() { place } else { *self.merged.get(&place).unwrap_or(&place) };
        (&self.lines[line], column)
    }

    /// The filled cells of a record, in the order of their declaration.
    pub fn filled_cells(&self, record: usize) -> impl Iterator<Item = WrittenCell<'_>> {
        self.table.columns.iter().zip(&self.headers).filter_map(move |(column, header)| {
            let header = header.as_ref()?;
            let place = self.place(record, header);
            let (line, at) = self.find(place);
            let entry = line.entry(at);
            (!entry.text.is_empty()).then(|| WrittenCell {
                column,
                unit: header.scale.as_ref().map_or("", |scale| &scale.written),
                text: entry.text,
                origin: line.origin(&self.source, at),
                seen: (self.lines[place.0].number, place.1 as u32),
                stored: entry.stored,
            })
        })
    }

    /// The key of a record as it was written: `B1`, or `Bent 2, tier 1, bay 2`.
    pub(super) fn label(&self, record: usize) -> Arc<str> {
        let mut label = String::new();
        for (index, cell) in self.filled_cells(record).take(self.table.key_columns).enumerate() {
            if index > 0 {
                label.extend([", ", cell.column.name, " "]);
            }
            label.push_str(cell.text);
        }
        label.into()
    }

    pub(super) fn rows<T: Schedule>(&self, faults: &mut Faults) -> Vec<T> {
        self.records().filter_map(|record| self.row(record, &[], faults)).collect()
    }

    /// A table of these records alone, each with the cells that it is to hold.
    pub(super) fn holding(&self, records: impl Iterator<Item = (usize, Cells)>) -> Self {
        let (records, held): (Vec<usize>, Vec<Cells>) = records.unzip();
        let lines = match self.values {
            Some(_) => self.lines.clone(),
            None => records.iter().map(|record| self.lines[*record].clone()).collect(),
        };
        let (source, headers) = (self.source.clone(), self.headers.clone());
        Self { source, lines, headers, merged: HashMap::new(), held, ..*self }
    }

    /// A cell that has a fault is taken as blank, so that the rest of the row can still be checked.
    pub(super) fn cells(&self, record: usize, overrides: &[Override], faults: &mut Faults) -> Option<Cells> {
        let row = Arc::new(Row { table: self.table.name, source: self.source.clone(), label: self.label(record) });
        let first = (self.lines.get(record)?.number, 0);
        let mut cells = Vec::with_capacity(self.headers.len());
        for (index, (&column, header)) in self.table.columns.iter().zip(&self.headers).enumerate() {
            if let Some(set) = overrides.iter().find(|set| set.index == index) {
                faults.warnings.extend(cell::implausible(&set.datum, &set.value(), &set.cell));
                cells.push((Some(set.datum.clone()), set.cell.clone()));
                continue;
            }
            let Some(header) = header else {
                cells.push((None, Cell { row: row.clone(), column, position: first }));
                continue;
            };
            let (line, at) = self.find(self.place(record, header));
            let (entry, cell) = (line.entry(at), Cell { row: row.clone(), column, position: (line.number, at as u32) });
            if entry.text.is_empty() && column.required {
                faults.at(&cell, "the cell is blank", format!("Fill it in. {}", column.description));
            }
            let scale = header.scale.as_ref().filter(|_| !entry.text.is_empty());
            let datum = scale.and_then(|scale| faults.keep(cell::read(entry, scale, self.mark, &cell)));
            faults.warnings.extend(datum.as_ref().and_then(|datum| cell::implausible(datum, entry.text, &cell)));
            cells.push((datum, cell));
        }
        Some(cells)
    }

    /// If the row cannot do without a cell that is blank, the names in it are left in `faults` to be looked up.
    pub(super) fn row<T: Schedule>(&self, record: usize, overrides: &[Override], faults: &mut Faults) -> Option<T> {
        if let Some(cells) = self.held.get(record) {
            return T::fill(&mut cells.iter().cloned());
        }
        let cells = self.cells(record, overrides, faults)?;
        if cells.iter().all(|(datum, cell)| datum.is_some() || !cell.column.required) {
            return T::fill(&mut cells.into_iter());
        }
        faults.unresolved.extend(cells.into_iter().filter_map(|(datum, cell)| match datum {
            Some(Datum::Text(name)) if cell.column.names.is_some() => Some((name, cell)),
            _ => None,
        }));
        None
    }
}
