//! Reads one cell according to its column's declaration.

use super::fault::{Warning, did_you_mean, quoted};
use super::header::Scale;
use super::line::{Entry, Stored};
use super::quantity::{self, DecimalMark, NumberFault};
use super::units::{self, UnitFault};
use super::{Fault, date};
use crate::calc::Unit;
use crate::calc::number::Decimal;
use crate::calc::unit::{NONE, RAD};
use crate::catalog::nearest;
use crate::model::declare::{Kind, key};
use crate::model::{Cell, Datum};

/// What spreadsheets write into a text file for a formula that failed.
const ERRORS: [&str; 11] =
    ["#REF!", "#N/A", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!", "#NULL!", "#SPILL!", "#CALC!", "#ERROR!", "###"];

/// A fault whose place the caller knows.
pub struct Complaint {
    pub cause: String,
    pub fix: String,
}

fn complaint(text: &str, cause: &str, fix: impl Into<String>) -> Complaint {
    Complaint { cause: format!("{} {cause}", quoted(text)), fix: fix.into() }
}

/// What is wrong with a cell whose formula failed or was never worked out.
pub fn formula_fault(Entry { text, stored }: Entry<'_>) -> Option<Complaint> {
    if stored == Stored::Uncomputed {
        let fix = "Open the workbook in a spreadsheet program, recalculate it and save it.";
        return Some(Complaint { cause: "the cell has a formula with no saved value".into(), fix: fix.into() });
    }
    let failed =
        stored == Stored::Error || (text.starts_with('#') && ERRORS.iter().any(|error| text.starts_with(error)));
    failed.then(|| complaint(text, "is a spreadsheet's error", "Mend its formula, or type the value."))
}

fn turned_into_date(text: &str) -> Complaint {
    let fix = "A spreadsheet turns 3/8 and 1-1/2 into dates. Format the cell as text and type it again.";
    complaint(text, "is a date", fix)
}

/// Reads a cell that is not blank.
pub fn read(entry: Entry<'_>, scale: &Scale, mark: DecimalMark, cell: &Cell) -> Result<Datum, Fault> {
    let (text, column) = (entry.text, cell.column);
    let datum = match (formula_fault(entry), column.kind) {
        (Some(fault), _) => Err(fault),
        _ if text.chars().nth(column.longest).is_some() => {
            Err(complaint(text, &format!("is longer than {} characters", column.longest), "Shorten it."))
        }
        (_, Kind::Text) if entry.stored == Stored::Date && (column.required || column.names.is_some()) => {
            Err(turned_into_date(text))
        }
        (_, Kind::Text) if !column.is_prose() && text.contains(is_odd_space) => {
            let words: Vec<&str> = text.split(is_odd_space).map(str::trim).filter(|word| !word.is_empty()).collect();
            Ok(Datum::Text(words.join(" ").into()))
        }
        (_, Kind::Text) => Ok(Datum::Text(text.into())),
        (_, Kind::Date) => {
            date::parse(text).map(Datum::Date).map_err(|cause| complaint(text, cause, "Write it like 2026-03-14."))
        }
        (_, Kind::Choice(options)) => choice(text, options).map(Datum::Choice),
        (_, Kind::Number(unit, range)) => {
            let usual = |value| column.measure.is_none_or(|measure| measure.is_usual(value));
            number(entry, (scale, mark), (column.name, unit), usual).and_then(|value| match range.admits(value) {
                true => Ok(Datum::Number(value)),
                false => Err(complaint(text, "is out of range", format!("`{}` is {}.", column.name, range.describe()))),
            })
        }
    };
    datum.map_err(|Complaint { cause, fix }| Fault::at(cell, cause, fix))
}

/// A warning of a number that can be, but seldom is.
pub fn implausible(datum: &Datum, text: &str, cell: &Cell) -> Option<Warning> {
    let (Datum::Number(value), Some(measure)) = (datum, cell.column.measure) else { return None };
    (!measure.is_usual(*value)).then(|| {
        let (place, usual) = (cell.origin(), measure.describe());
        let read = format!("{} {}", Decimal::new(value / measure.size, 4), measure.written);
        let (name, text, read) = (cell.column.name, quoted(text), read.trim_end());
        Warning::Final(format!(
            "{place} ({name}): {text} is read as {read}, but is usually {usual}. Check the number and its unit."
        ))
    })
}

fn choice(text: &str, options: &[&[&'static str]]) -> Result<usize, Complaint> {
    let position = |matches: &dyn Fn(&str) -> bool| {
        options.iter().position(|spellings| spellings.iter().any(|spelling| matches(spelling)))
    };
    let loosely = || {
        let written = key(text);
        // A sign or a point is part of what a number says: -1 and 0.1 are not "1".
        let is_number = written.bytes().all(|byte| byte.is_ascii_digit());
        // Nor is "yes?" an answer, or "n/a" a no.
        position(&|spelling| !is_number && !text.contains('?') && key(spelling) == written)
    };
    position(&|spelling| spelling == text).or_else(loosely).ok_or_else(|| {
        let names = || options.iter().map(|spellings| spellings[0]);
        let (hint, list) = (did_you_mean(nearest(text, names())), names().collect::<Vec<_>>().join(", "));
        complaint(text, "is not one of the choices", format!("{hint}Write one of: {list}."))
    })
}

/// A finite number, in kip and inch. A single mark is taken to separate thousands only if that gives a `usual` value.
pub fn number(
    Entry { text, stored }: Entry<'_>,
    (scale, mark): (&Scale, DecimalMark),
    (name, unit): (&str, &'static Unit),
    usual: impl Fn(f64) -> bool,
) -> Result<f64, Complaint> {
    let not_a_number = || match text {
        _ if date::resembles(text) => turned_into_date(text),
        _ if text.starts_with('=') => complaint(text, "is a formula that was kept as text", "Type its value."),
        _ => complaint(text, "is not a number", "Write a number such as 12.5, 3/8 or 1-1/2, or leave it blank."),
    };
    let ambiguous = || {
        let fix = "Leave out a thousands separator, or write a fourth decimal.";
        complaint(text, "is ambiguous: its mark could be decimal or could separate thousands", fix)
    };
    if stored == Stored::Date {
        return Err(turned_into_date(text));
    }
    let plain = quantity::plain(text);
    let mark = if stored == Stored::Text { mark } else { DecimalMark::Point };
    let (value, written) = quantity::parse(&plain, mark).map_err(|fault| match fault {
        NumberFault::NotANumber => not_a_number(),
        NumberFault::Ambiguous => ambiguous(),
    })?;
    if stored == Stored::BareNumber && scale.written.starts_with('%') && value != 0.0 && value.abs() < 5.0 {
        let fix = "Save the workbook as xlsx, or take the % out of the header and write a fraction.";
        return Err(complaint(text, "is under a header in percent, and may be formatted as a percentage too", fix));
    }
    let factor = match (written, scale.factor) {
        ("", Some(factor)) => factor,
        ("", None) if unit == NONE => 1.0,
        ("", None) => {
            let example = example(unit);
            let fix = format!("Put one in the header, as `{name} ({example})`, or in the cell, as `{text} {example}`.");
            return Err(complaint(text, "has no unit", fix));
        }
        _ => units::factor(written, unit).map_err(|fault| match fault {
            // "24O" is a slip of the finger, not 24 of some unit.
            UnitFault::Unknown if !text.contains(' ') || date::resembles(text) => not_a_number(),
            _ => {
                let Complaint { cause, fix } = unit_fault(&fault, written, unit);
                complaint(text, &cause, fix)
            }
        })?,
    };
    if stored == Stored::Labelled && scale.factor.is_some_and(|header| units::differ(factor, header)) {
        let cause = format!("has that unit from its number format, but the header has {}", quoted(&scale.written));
        return Err(complaint(text, &cause, "Make the cell's format and the header agree."));
    }
    match value * factor {
        value if !value.is_finite() => Err(not_a_number()),
        value if !usual(value) && quantity::has_one_separator(&plain, mark) => Err(ambiguous()),
        value => Ok(value),
    }
}

fn example(unit: &'static Unit) -> &'static str {
    if unit == RAD { "deg" } else { unit.plain }
}

/// The cause and the fix, for a unit in a header or a cell.
pub fn unit_fault(fault: &UnitFault, written: &str, unit: &'static Unit) -> Complaint {
    let cause = match fault {
        UnitFault::Unknown => format!("has the unit {}, which is not known", quoted(written)),
        UnitFault::WrongDimension => format!("has the unit {}, but the column is {}", quoted(written), unit.measures),
    };
    let fix =
        if unit == NONE { "Leave the unit out.".into() } else { format!("Use a unit such as {}.", example(unit)) };
    Complaint { cause, fix }
}

/// A line break, tab or no-break space, which would keep a name from matching one that looks the same.
fn is_odd_space(c: char) -> bool {
    c.is_control() || c.is_whitespace() && c != ' '
}
