//! What stands in the way of a pass and what to do about it, in a few lines for the terminal.

use super::Report;
use super::package::words::{self, count, few};
use crate::calc::{Check, Status};
use crate::systems::{Component, Kind};

/// Each list has this many entries, and then counts the rest.
const LISTED: usize = 5;

fn abridged(head: String, entries: Vec<Vec<String>>) -> Vec<String> {
    let rest = entries.len().checked_sub(LISTED).filter(|rest| *rest > 0).map(|rest| format!("and {rest} more"));
    let lines = entries.into_iter().take(LISTED).flatten().chain(rest).map(|line| format!("  {line}"));
    [head].into_iter().chain(lines).collect()
}

/// The components whose checks have a status, under each key of those checks, in the order that the keys were met.
fn gathered<'a>(
    report: Report<'a>,
    status: Status,
    keys: impl Fn(&'a Component, &'a Check) -> Vec<(String, &'a str)>,
) -> Vec<Vec<String>> {
    let mut groups: Vec<(String, Vec<&str>)> = Vec::new();
    let checks = report.evaluation.checks().filter(|(_, check)| check.status == status);
    for (key, name) in checks.flat_map(|(component, check)| keys(component, check)) {
        let at = groups.iter().position(|(known, _)| *known == key).unwrap_or(groups.len());
        groups.extend((at == groups.len()).then_some((key, Vec::new())));
        let is_new = !name.is_empty() && !groups[at].1.contains(&name);
        groups[at].1.extend(is_new.then_some(name));
    }
    groups
        .into_iter()
        .map(|(key, names)| vec![if names.is_empty() { key } else { format!("{key}, for {}", few(&names, 4)) }])
        .collect()
}

fn failures(report: Report<'_>) -> Vec<Vec<String>> {
    let all = report.evaluation.components.iter().enumerate();
    let mut failing: Vec<_> =
        all.flat_map(|(at, one)| one.calculation.checks.iter().map(move |check| (at, one, check))).collect();
    failing.retain(|(.., check)| check.status == Status::Ng);
    failing.sort_by(|a, b| b.2.ratio().unwrap_or(0.0).total_cmp(&a.2.ratio().unwrap_or(0.0)));
    let mut said = std::collections::HashSet::new();
    let entry = |(at, component, check): (usize, &Component, &Check)| {
        let ratio = check.ratio().map(|_| format!(", ratio {}", words::ratio(check))).unwrap_or_default();
        let shape = || {
            report.remedies.found.iter().rfind(|one| one.component == at && one.check.is_none()).map(|one| one.words())
        };
        let why = || Some(words::explanation(check)).filter(|why| !why.is_empty());
        let advice = words::remedy(report, at, check)
            .or_else(why)
            .or_else(shape)
            .filter(|advice| said.insert((at, advice.clone())))
            .map(|advice| format!("  {advice}"));
        [format!("{}: {} ({}){ratio}", component.id, check.title(), check.rule.cite)]
            .into_iter()
            .chain(advice)
            .collect()
    };
    failing.into_iter().map(entry).collect()
}

pub fn steps(report: Report<'_>) -> Vec<String> {
    let missing = gathered(report, Status::Missing, |_, check| {
        check
            .missing()
            .map(|(table, column, row)| match (table, row) {
                ("project", _) => (format!("“{column}” in {table}"), ""),
                (_, "") => (format!("a row of {table}, with its “{column}”"), ""),
                _ => (format!("“{column}” in {table}"), row),
            })
            .collect()
    });
    let open = gathered(report, Status::Confirm, |component, check| {
        vec![(
            format!("{} ({})", check.rule.id, check.rule.title),
            if component.kind == Kind::Project { "" } else { &component.id },
        )]
    });
    let failing = failures(report);
    let lists = [
        (format!("Mend {}:", count(failing.len(), "failing check")), failing),
        (format!("Fill in {}:", count(missing.len(), "missing input")), missing),
        (format!("Answer {} in the confirmations table:", count(open.len(), "question")), open),
    ];
    lists
        .into_iter()
        .filter(|(_, entries)| !entries.is_empty())
        .flat_map(|(head, entries)| abridged(head, entries))
        .collect()
}
