//! How results are put into words, on paper and on the terminal.

use crate::calc::{Check, Cite, Status, Verdict, number};
use crate::remedies::Remedy;
use crate::report::Report;
use crate::systems::{Component, Kind};

/// An id that is longer needs more room than tables usually give it.
pub const LONG_ID: usize = 24;

pub fn status(status: Status) -> &'static str {
    match status {
        Status::Ok => "OK",
        Status::Ng => "NOT OK",
        Status::Missing => "MISSING INPUT",
        Status::Confirm => "TO CONFIRM",
        Status::Na => "Not applicable",
    }
}

pub fn verdict(verdict: Verdict) -> &'static str {
    match verdict {
        Verdict::Ok => "OK",
        Verdict::Incomplete => "INCOMPLETE",
        Verdict::Ng => "NOT OK",
    }
}

pub fn title(component: &Component) -> String {
    if component.kind.table().is_none() {
        return component.kind.title().into();
    }
    let kind = component.kind.title();
    let named_so = component.id.get(..kind.len()).is_some_and(|start| start.eq_ignore_ascii_case(kind));
    if named_so { component.id.to_string() } else { format!("{kind} {}", component.id) }
}

/// "braces" or "trusses".
pub fn plural(kind: Kind) -> String {
    format!("{}{}", kind.title().to_lowercase(), if kind.title().ends_with('s') { "es" } else { "s" })
}

/// A dagger marks a formula that was not checked against the published text.
pub fn cite(cite: Cite) -> String {
    format!("{cite}{}", if cite.unconfirmed { "†" } else { "" })
}

/// The ratio, or nothing if the check has none.
pub fn ratio(check: &Check) -> String {
    check.ratio().map(|ratio| number::ratio(ratio, check.status == Status::Ok)).unwrap_or_default()
}

/// The least change that would make a component's check pass, if one was found.
pub fn remedy(report: Report<'_>, component: usize, check: &Check) -> Option<String> {
    let at = report.evaluation.components[component].calculation.checks.iter().position(|one| std::ptr::eq(one, check));
    let own = || report.remedies.found.iter().filter(|remedy| remedy.component == component);
    own().find(|remedy| remedy.check == at).map(Remedy::words)
}

/// "3 checks" or "1 check".
pub fn count(number: usize, what: &str) -> String {
    format!("{number} {what}{}", if number == 1 { "" } else { "s" })
}

/// The first few of a list, and how many more there are. Fewer are named if they are long.
pub fn few(items: &[&str], most: usize) -> String {
    let longest = items.iter().take(most).map(|item| item.len()).fold(LONG_ID, usize::max);
    match items.split_at_checked((most * LONG_ID / longest).max(1)) {
        Some((first, rest)) if !rest.is_empty() => format!("{} and {} more", first.join(", "), rest.len()),
        _ => items.join(", "),
    }
}

/// What a check found, what it lacks, and who answered it.
pub fn explanation(check: &Check) -> String {
    let mut parts = vec![check.explanation().into_owned()];
    if check.missing().next().is_some() {
        let place = |(table, column, row): (&str, &str, &str)| match row {
            _ if row.is_empty() || table == "project" => format!("“{column}” in {table}"),
            _ => format!("“{column}” in {table} for {row}"),
        };
        parts.push(format!("Needs {}.", check.missing().map(place).collect::<Vec<_>>().join("; ")));
    }
    match &check.answer {
        Some(answer) => {
            let by = answer.by.as_ref().map(|by| format!(" by {by}")).unwrap_or_default();
            let verb = if answer.confirmed { "Confirmed" } else { "Denied" };
            let basis =
                answer.basis.as_ref().map(|basis| format!(": {}", basis.trim_end_matches('.'))).unwrap_or_default();
            parts.push(format!("{verb}{by} ({}){basis}.", answer.origin));
        }
        None if check.status == Status::Confirm => parts.push(format!("Answer “{}” in confirmations.", check.rule.id)),
        None => {}
    }
    parts.retain(|part| !part.is_empty());
    parts.join(" ")
}
