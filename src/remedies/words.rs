//! A remedy as a sentence.

use super::{Proposal, Remedy, Size, Upset};
use crate::calc::{Status, Unit};
use crate::model::adjustable::Way;
use crate::model::table_named;

/// What is said of one upset check, and of several.
struct Verb {
    singular: &'static str,
    plural: &'static str,
}

const FAILS: Verb = Verb { singular: "fails", plural: "fail" };
const IS_OPEN: Verb = Verb { singular: "is open", plural: "are open" };

fn quoted(names: &[impl AsRef<str>]) -> String {
    names.iter().map(|name| format!("“{}”", name.as_ref())).collect::<Vec<_>>().join(" and ")
}

impl Remedy {
    /// One sentence, which names a component only if another component's row is to be changed.
    pub fn words(&self) -> String {
        let noun = if self.series.ends_with("HSS") || self.series == "pipe" { "" } else { " shape" };
        let kind = [self.series, noun, if self.size == Size::NoSmaller { " of no less area" } else { "" }].concat();
        let mut words = match self.proposal {
            Proposal::AtLeast(value, unit) => self.of_number(value, unit, Way::Up),
            Proposal::AtMost(value, unit) => self.of_number(value, unit, Way::Down),
            Proposal::Shape { name, weight } => {
                format!("{name} ({weight} lb/ft) is the lightest {kind} that passes the checks of its section")
            }
            Proposal::NoShape => format!("No {kind} passes all the checks of its section"),
        };
        if !self.held.is_empty() {
            words += &format!(", with {} left as given", quoted(&self.held));
        }
        let (fail, open): (Vec<&Upset>, Vec<&Upset>) = self.upsets.iter().partition(|upset| upset.status == Status::Ng);
        let upsets = [self.of_upsets(&fail, FAILS), self.of_upsets(&open, IS_OPEN)];
        let upsets: Vec<String> = upsets.into_iter().flatten().collect();
        match (self.size == Size::Weakening, upsets.join(" and ")) {
            (false, upsets) if upsets.is_empty() => {}
            (false, upsets) => words += &format!(", but then {upsets}"),
            (true, upsets) if upsets.is_empty() => words += ", but it weakens the frame",
            (true, upsets) => words += &format!(", but it weakens the frame, and then {upsets}"),
        }
        match self.unmended.len() {
            0 => {}
            1 => words += &format!("; {} still fails", quoted(&self.unmended)),
            2 => words += &format!("; {} still fail", quoted(&self.unmended)),
            count => words += &format!("; {count} of its other checks still fail"),
        }
        if words.ends_with('.') { words } else { words + "." }
    }

    fn of_number(&self, value: f64, unit: &Unit, way: Way) -> String {
        let (onward, moved) = match way {
            Way::Up => ("or more", "raised to"),
            Way::Down => ("or less", "reduced to"),
        };
        let measure = table_named(self.table).and_then(|table| table.columns[table.find(self.column)?].measure);
        let (value, unit) = match measure {
            Some(measure) if measure.size != 1.0 => (value / measure.size, measure.written),
            _ => (value, unit.printed),
        };
        let (column, table, amount) = (self.column, self.table, format!("{value} {unit}"));
        let row = if self.is_own_row { String::new() } else { format!(" of {}", self.row) };
        if self.and_beyond {
            format!("Passes if “{column}”{row} in {table} is {} {onward}", amount.trim_end())
        } else {
            format!("Passes if “{column}”{row} in {table} is {moved} {}", amount.trim_end())
        }
    }

    fn of_upsets(&self, upsets: &[&Upset], verb: Verb) -> Option<String> {
        let Verb { singular, plural } = verb;
        let elsewhere = upsets.iter().filter(|upset| upset.component != self.component).count();
        Some(match (upsets, elsewhere) {
            ([], _) => return None,
            ([upset], 0) => format!("“{}” {singular}", upset.title),
            ([first, second], 0) => format!("{} {plural}", quoted(&[&first.title, &second.title])),
            ([upset], _) => format!("“{}” of another component {singular}", upset.title),
            _ if elsewhere == upsets.len() => format!("{elsewhere} checks of other components {plural}"),
            _ => format!("{} other checks {plural}", upsets.len()),
        })
    }
}
