//! A design spectrum as hazard tools write it: columns of numbers, with or without headings and prose.

use super::fault::quoted;
use super::line::{Line, Stored};
use super::quantity::{self, DecimalMark};
use super::source::{Part, Source};
use super::{Fault, limits, units};
use crate::calc::unit::{GRAVITY, SECOND};
use crate::calc::{Origin, Unit};
use crate::model::declare::key;
use crate::model::{Field, Ordinates, Text};

/// The greatest spectral acceleration, in g. A greater number is in another unit.
const STRONGEST: f64 = 8.0;

const HEADED: &str = "Give periods in s, and then accelerations in g. Head them “Period (s)” and “Sa (g)”.";

/// Rows that start with a number, and the two rows of text above them.
struct Block<'a> {
    above: &'a [Line],
    rows: &'a [Line],
}

/// One column of a block.
struct Candidate<'a> {
    block: &'a Block<'a>,
    columns: [usize; 2],
    heading: String,
}

fn number(line: &Line, column: usize, mark: DecimalMark) -> Option<f64> {
    let entry = line.entry(column);
    if entry.text.eq_ignore_ascii_case("PGA") {
        return Some(0.0);
    }
    let mark = if entry.stored == Stored::Text { mark } else { DecimalMark::Point };
    quantity::parse(entry.text, mark).ok().filter(|(_, unit)| unit.is_empty()).map(|(value, _)| value)
}

fn words(line: &Line) -> String {
    line.filled().map(|(_, text)| text).collect::<Vec<_>>().join(" ")
}

fn is_frequency(heading: &str) -> bool {
    ["freq", "hz"].iter().any(|word| key(heading).contains(word))
}

fn starts_with_number(line: &Line) -> bool {
    line.filled().next().is_some_and(|(column, _)| {
        [DecimalMark::Point, DecimalMark::Comma].iter().any(|mark| number(line, column, *mark).is_some())
    })
}

/// The rows, split in the way that gives the most pairs of numbers.
fn lines(source: &mut Source<'_>, part: &Part) -> Result<Vec<Line>, Fault> {
    let delimiters: &[u8] = if part.sheet.is_some() { b"," } else { b";\t|, " };
    let (mut best, mut fault) = ((0, Vec::new()), None);
    for &delimiter in delimiters {
        source.split_at(delimiter);
        let mut lines = Vec::new();
        let scanned = source.scan(part, false, &mut |line| {
            lines.push(line.clone());
            limits::SPECTRUM_ROWS.check(lines.len() as u64, &part.name).map(|()| true)
        });
        let pairs = lines.iter().filter(|line| starts_with_number(line) && line.filled().nth(1).is_some()).count();
        match scanned {
            Ok(()) if pairs > best.0 => best = (pairs, lines),
            Ok(()) => {}
            Err(found) => fault = Some(found),
        }
        // Spaces do not count as cells between numbers.
        if delimiter == b' ' && pairs == best.0 && best.1.iter().any(|line| line.cell(1).is_empty()) {
            best.1.iter_mut().for_each(Line::close_up);
        }
    }
    fault.filter(|_| best.0 == 0).map_or(Ok(best.1), Err)
}

impl Block<'_> {
    /// The row that names the columns, if there is one.
    fn header(&self) -> Option<&Line> {
        self.above.last().filter(|line| line.filled().count() == self.rows[0].filled().count())
    }

    /// Each column of accelerations. Its periods are in the nearest column on its left that is headed so, or in the
    /// other of two.
    fn candidates(&self, mark: DecimalMark) -> Vec<Candidate<'_>> {
        let mut columns: Vec<usize> = self.rows[0].filled().map(|(column, _)| column).collect();
        let is_period = |column: &&usize| {
            let name = self.header().map(|header| key(header.cell(**column).split(['(', '[']).next().unwrap_or("")));
            name.is_some_and(|name| name.contains("period") || name == "t")
        };
        if matches!(&columns[..], [first, second] if is_period(&second) && !is_period(&first)) {
            columns.reverse();
        }
        let title = self.above.iter().rev().nth(usize::from(self.header().is_some())).map(words);
        let candidate = |(at, column): (usize, &usize)| {
            number(&self.rows[0], *column, mark).filter(|_| at > 0 && !is_period(&column))?;
            let periods = if columns.len() == 2 { Some(&columns[0]) } else { columns[..at].iter().rfind(is_period) }?;
            let own = self.header().map(|header| header.cell(*column).to_owned());
            let cell = Origin { source: "".into(), row: self.rows[0].number, column: *column as u32 }.cell();
            let words = title.clone().into_iter().chain(own).chain([format!("from {cell}")]);
            Some(Candidate { block: self, columns: [*periods, *column], heading: words.collect::<Vec<_>>().join(", ") })
        };
        columns.iter().enumerate().filter_map(candidate).collect()
    }

    /// A heading that does not line up with the columns may name only their usual units.
    fn check_title(&self, part: &Part) -> Result<(), Fault> {
        let Some(line) = self.above.last().filter(|_| self.header().is_none()) else { return Ok(()) };
        let text = words(line);
        let mut written = text.split(['(', '[']).skip(1).filter_map(|rest| rest.split([')', ']']).next());
        let is_other = |unit: &str| {
            (unit.contains('/') || units::is_unit(unit))
                && [SECOND, GRAVITY].iter().all(|ours| units::factor(unit, ours) != Ok(1.0))
        };
        match is_frequency(&text) || written.any(is_other) {
            true => Err(Fault::new(
                line.origin(&part.name, 0),
                format!("{} names other units than s and g", quoted(&text)),
                HEADED,
            )),
            false => Ok(()),
        }
    }
}

impl Candidate<'_> {
    /// The size of the unit in a column's heading, or 1 if it has none.
    fn unit(&self, part: &Part, column: usize, unit: &Unit) -> Result<f64, Fault> {
        let Some(header) = self.block.header() else { return Ok(1.0) };
        let text = header.cell(column);
        let written = text.rsplit_once(['(', '[']).map(|(_, rest)| rest.trim_end_matches([')', ']']).trim());
        let is_frequency = unit == SECOND && is_frequency(text);
        match written.map(|written| (units::factor(written, unit), written.contains('/') || units::is_unit(written))) {
            Some((Ok(size), _)) if !is_frequency => Ok(size),
            None | Some((_, false)) if !is_frequency => Ok(1.0),
            _ => {
                let cause = format!("{} is not {} in {}", quoted(text), unit.measures, unit.plain);
                Err(Fault::new(header.origin(&part.name, column), cause, HEADED))
            }
        }
    }

    fn read(&self, part: &Part, mark: DecimalMark) -> Result<Ordinates, Fault> {
        self.block.check_title(part)?;
        let sizes = [self.unit(part, self.columns[0], SECOND)?, self.unit(part, self.columns[1], GRAVITY)?];
        let mut points: Vec<[f64; 2]> = Vec::new();
        // A spectrum that stands beside another may be the shorter.
        let rows: Vec<&Line> = self
            .block
            .rows
            .iter()
            .filter(|line| self.columns.iter().any(|column| !line.cell(*column).is_empty()))
            .collect();
        for line in &rows {
            let fault = |which: usize, cause: &str, fix| {
                let column = self.columns[which];
                Fault::new(line.origin(&part.name, column), format!("{} {cause}", quoted(line.cell(column))), fix)
            };
            let read = |which: usize| {
                let found = number(line, self.columns[which], mark).map(|value| value * sizes[which]);
                found.ok_or_else(|| fault(which, "is not a number", "Write one, or delete the row."))
            };
            let (period, acceleration) = (read(0)?, read(1)?);
            if period < 0.0 || points.last().is_some_and(|last| period <= last[0]) {
                let fix =
                    "List the periods from the shortest. Put a heading above each spectrum, if there are several.";
                return Err(fault(0, "is negative, or no longer than the period above it", fix));
            }
            if acceleration <= 0.0 || acceleration > STRONGEST {
                return Err(fault(1, "is no spectral acceleration in g", "Give it in g, above 0."));
            }
            points.push([period, acceleration]);
        }
        let last = rows[rows.len() - 1];
        let (first, last) =
            (self.block.rows[0].origin(&part.name, self.columns[1]), last.origin(&part.name, self.columns[1]));
        Ok(Ordinates { source: format!("{first} to {}", last.cell()), points })
    }
}

/// `choice` names one of several spectra, by any words of its heading.
pub fn read(source: &mut Source<'_>, part: &Part, choice: &Field<Text>) -> Result<Ordinates, Fault> {
    let lines = lines(source, part)?;
    let runs: Vec<&[Line]> = lines.chunk_by(|a, b| starts_with_number(a) == starts_with_number(b)).collect();
    let block = |at: usize| Block { above: at.checked_sub(1).map_or(&[][..], |before| runs[before]), rows: runs[at] };
    let blocks: Vec<Block<'_>> =
        (0..runs.len()).filter(|at| runs[*at].len() > 1 && starts_with_number(&runs[*at][0])).map(block).collect();
    let cells = blocks.iter().flat_map(|block| block.rows).flat_map(|line| line.filled().map(|(_, text)| text));
    let mark = DecimalMark::of(cells, DecimalMark::LikelyPoint);
    let all: Vec<Candidate<'_>> = blocks.iter().flat_map(|block| block.candidates(mark)).collect();
    let is_chosen = |one: &&Candidate<'_>, is_like: fn(&str, &str) -> bool| {
        choice.value.as_ref().is_none_or(|words| {
            one.heading.split(", ").chain([&*one.heading]).any(|part| is_like(&key(part), &key(words)))
        })
    };
    let mut chosen: Vec<&Candidate<'_>> =
        all.iter().filter(|one| is_chosen(one, |part, words| part == words)).collect();
    if chosen.is_empty() {
        chosen = all.iter().filter(|one| is_chosen(one, |part, words| part.contains(words))).collect();
    }
    let headings = || all.iter().take(12).map(|one| quoted(&one.heading)).collect::<Vec<_>>().join("; ");
    match (&chosen[..], &choice.value) {
        ([only], _) => only.read(part, mark),
        _ if all.is_empty() => Err(Fault::new(
            &part.name,
            "it has no rows of a period and an acceleration, or has more columns and none that is headed as the period",
            HEADED,
        )),
        (_, None) => {
            let fix = format!("Choose one by its heading, in the project's `{}`.", choice.cell.column.name);
            Err(Fault::new(
                &part.name,
                format!("it has {} spectra, so it is ambiguous: {}", all.len(), headings()),
                fix,
            ))
        }
        (_, Some(words)) => {
            let cause = format!("{} fits {} of the spectra in {}", quoted(words), chosen.len(), part.name);
            Err(Fault::at(&choice.cell, cause, format!("Use words that only one heading has: {}.", headings())))
        }
    }
}
