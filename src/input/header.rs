//! Headers as people write them, and their units.

use super::fault::{Faults, quoted};
use super::line::Line;
use super::source::Likeness;
use super::{Fault, cell, units};
use crate::calc::{Origin, Unit};
use crate::model::declare::{Table, key};

pub const FIELD: [&str; 4] = ["field", "item", "parameter", "property"];
pub const VALUE: [&str; 1] = ["value"];
/// The column in which a starter workbook explains each field.
pub const DESCRIPTION: &str = "description";
pub const UNIT: [&str; 2] = ["unit", "units"];

/// `length (ft)`, `length [ft]` and `length, ft` are a name and a unit. `find` knows the names.
pub fn split<T>(header: &str, find: impl Fn(&str) -> Option<T>) -> Option<(T, &str)> {
    if let Some((name, unit)) = header.strip_suffix([')', ']']).and_then(|open| open.rsplit_once(['(', '['])) {
        return Some((find(name)?, unit.trim()));
    }
    // A name is matched without its punctuation, which would lose a percent sign.
    find(header).map(|found| (found, if header.contains('%') { "%" } else { "" })).or_else(|| {
        let (name, unit) = header.rsplit_once([' ', ',', '_', '\n']).filter(|(_, unit)| units::is_unit(unit))?;
        Some((find(name)?, unit))
    })
}

/// The header without a bracketed unit.
pub fn name(header: &str) -> &str {
    header.split(['(', '[']).next().unwrap_or(header).trim()
}

/// The column of a row that has one of these names.
pub fn position(line: &Line, names: &[&str]) -> Option<usize> {
    line.filled().find(|(_, text)| names.contains(&key(text).as_str())).map(|(at, _)| at)
}

pub fn likeness(table: &Table, line: &Line) -> Likeness {
    if table.is_record() {
        return position(line, &FIELD).and(position(line, &VALUE)).map_or(Likeness::None, |_| Likeness::Certain);
    }
    let mut lacking: Vec<usize> = (0..table.columns.len()).filter(|index| table.columns[*index].required).collect();
    let mut known = 0;
    for (index, _) in line.filled().filter_map(|(_, text)| split(text, |name| table.find(name))) {
        lacking.retain(|required| *required != index);
        known += 1;
        if lacking.is_empty() && known >= 2 {
            return Likeness::Certain;
        }
    }
    if known >= 2 || lacking.is_empty() { Likeness::Some(known) } else { Likeness::None }
}

/// The unit that a row or column of units gives, without brackets or the words that stand for none.
pub fn beside(text: &str) -> &str {
    let text = text.trim_matches(['(', ')', '[', ']', ' ']);
    if ["text", "unit", "units", "yes/no", "-", "–"].iter().any(|word| text.eq_ignore_ascii_case(word)) {
        ""
    } else {
        text
    }
}

pub fn is_units_row(line: &Line) -> bool {
    line.filled().all(|(_, text)| beside(text).is_empty() || units::is_unit(beside(text)))
}

/// The unit of a column of numbers.
#[derive(Clone, Default)]
pub struct Scale {
    /// The unit as it was written, which is empty if each cell must have its own.
    pub written: String,
    pub factor: Option<f64>,
}

impl Scale {
    /// The scale from the unit in a header and the unit in a row of units, either of which may be empty.
    pub fn of(
        header: &str,
        [own, beside]: [&str; 2],
        target: &'static Unit,
        at: &Origin,
        faults: &mut Faults,
    ) -> Option<Self> {
        let mut factor = |written: &str| {
            faults.keep((!written.is_empty()).then(|| units::factor(written, target)).transpose().map_err(|fault| {
                let cell::Complaint { cause, fix } = cell::unit_fault(&fault, written, target);
                Fault::new(at, format!("{} {cause}", quoted(header)), fix)
            }))
        };
        match factor(own).zip(factor(beside))? {
            (Some(one), Some(other)) if units::differ(one, other) => {
                let cause = format!("{} has a second unit, {}", quoted(header), quoted(beside));
                faults.errors.push(Fault::new(at, cause, "Keep one of them."));
                None
            }
            (one, other) => {
                Some(Self { written: if own.is_empty() { beside } else { own }.into(), factor: one.or(other) })
            }
        }
    }
}
