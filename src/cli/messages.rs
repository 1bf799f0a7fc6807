//! What the program says when it has finished. Results go to standard output, and errors and warnings to standard error.

use std::fmt::Write as _;
use std::io::{self, Write};
use std::path::Path;

use crate::calc::Status;
use crate::calc::number::Decimal;
use crate::input::{Fault, Override};
use crate::inventory::diff::{Change, State};
use crate::inventory::{Inventory, Options, Outcome, Row};
use crate::report::json::Coded;
use crate::report::package::words::count;

/// The terminal lists this many of the worst bridges.
const WORST: usize = 10;

/// A closed pipe is no reason to stop, or to change the exit status.
pub fn say(text: &str) {
    let _ = io::stdout().write_all(text.as_bytes());
}

pub fn complain(text: &str) {
    let _ = io::stderr().write_all(text.as_bytes());
}

/// Users' text without the control characters that a terminal would obey.
pub fn plain(text: &str) -> String {
    text.replace(char::is_control, "\u{fffd}")
}

/// A word as a shell must be given it.
pub fn quoted(word: &str) -> String {
    match () {
        () if word.chars().all(|c| c.is_alphanumeric() || "-_./:=".contains(c)) => word.into(),
        () if cfg!(windows) || !word.contains(['$', '`', '"', '\\', '!']) => {
            format!("\"{}\"", word.replace('"', "\"\""))
        }
        () => format!("'{}'", word.replace('\'', r"'\''")),
    }
}

pub fn complain_of(kind: &str, texts: &[String]) {
    texts.iter().for_each(|text| complain(&format!("{kind}: {}\n", plain(text))));
}

pub fn error(fault: &Fault) {
    complain_of("error", &[fault.to_string()]);
}

fn governing(row: &Row) -> String {
    let Some(worst) = &row.governing else { return String::new() };
    let ratio = row.ratio().map(|_| format!(", ratio {}", row.printed_ratio())).unwrap_or_default();
    plain(&format!("{}: {} ({}){ratio}", worst.component, worst.title, worst.article))
}

fn what_if(overrides: &[Override]) -> String {
    overrides.iter().map(|set| format!("What-if run: {}\n", plain(&set.to_string()))).collect()
}

pub fn project(row: &Row, options: &Options<'_>, folder: &Path) {
    let lesser = || {
        complain_of("unused", &row.unused);
        complain_of("warning", &row.warnings);
        complain_of("warning", &row.trial_faults.iter().map(ToString::to_string).collect::<Vec<_>>());
    };
    if row.verdict == Outcome::Error {
        lesser();
        return complain_of("error", &row.errors);
    }
    let mut text = format!("{}{}: {}\n", what_if(&options.overrides), plain(&row.name), row.verdict.words());
    row.next.iter().flatten().for_each(|line| _ = writeln!(text, "  {}", plain(line)));
    if row.verdict != Outcome::Ng && row.governing.is_some() {
        let _ = writeln!(text, "  Governed by {}", governing(row));
    }
    let _ = writeln!(
        text,
        "  See {}",
        folder.join(if options.press.is_some() { "package.pdf" } else { "results.json" }).display()
    );
    say(&text);
    lesser();
    if options.press.is_some() && !row.unused.is_empty() {
        complain("note: the package embeds the folder's tables and workbooks whole, with what is unused.\n");
    }
}

pub fn started(folder: &Path, file: &Path) {
    let (folder, file) = (quoted(&folder.display().to_string()), file.display());
    say(&format!("Wrote {file}. Put your bridge in place of its example rows, then run:\n  seiscalc build {folder}\n"));
}

pub fn selftest(outcome: &crate::selftest::Outcome, report: &Path) {
    let (agree, known, failed) = (outcome.agree, outcome.known, outcome.failures.len());
    let mut text = format!("Self-test: {}\n", if failed == 0 { "OK" } else { "NOT OK" });
    outcome.failures.iter().for_each(|failure| _ = writeln!(text, "  {failure}"));
    let _ = writeln!(text, "  Published values that agree: {agree}. Known differences: {known}. Failures: {failed}.");
    say(&format!("{text}  See {}\n", report.display()));
}

pub fn inventory(inventory: &Inventory, overrides: &[Override], out: &Path) {
    let Inventory { rows, reused, warnings } = inventory;
    complain_of("warning", warnings);
    for row in rows {
        let faults: Vec<String> = row.trial_faults.iter().map(|fault| format!("{}: {fault}", row.project)).collect();
        complain_of("warning", &faults);
    }
    let warned = rows.iter().filter(|row| !row.warnings.is_empty()).count();
    if warned > 0 {
        complain(&format!("warning: inventory.csv lists warnings for {}.\n", count(warned, "project")));
    }
    let tally = Outcome::ALL
        .map(|verdict| format!("{} {}", rows.iter().filter(|row| row.verdict == verdict).count(), verdict.code()));
    let mut text =
        format!("{}{} ({reused} up to date): {}\n", what_if(overrides), count(rows.len(), "project"), tally.join(", "));
    for row in rows.iter().filter(|row| row.verdict == Outcome::Ng).take(WORST) {
        let _ = writeln!(text, "  {}  {}", plain(&row.project), governing(row));
    }
    let _ = writeln!(text, "See {}", out.join("inventory.csv").display());
    say(&text);
}

/// Both states, with enough figures to tell their ratios apart.
fn states(old: Option<&State>, new: Option<&State>) -> [String; 2] {
    let ratios = old.and_then(|old| old.ratio).zip(new.and_then(|new| new.ratio));
    let apart =
        |figures: &u8| ratios.is_none_or(|(a, b)| a == b || Decimal::new(a, *figures) != Decimal::new(b, *figures));
    let figures = (3..12).find(apart).unwrap_or(12);
    [old, new].map(|state| match state {
        None => "absent".into(),
        Some(State { status, ratio: None }) => status.to_string(),
        Some(State { status, ratio: Some(ratio) }) => {
            // A failing ratio never reads as 1.
            let shown = (figures..17)
                .map(|figures| Decimal::new(*ratio, figures))
                .find(|shown| *status != Coded::Known(Status::Ng) || shown.value() > 1.0);
            format!("{status} {}", shown.unwrap_or(Decimal::new(*ratio, figures)))
        }
    })
}

pub fn changes(changes: &[Change], compared: usize) {
    for change in changes {
        let [old, new] = [&change.old, &change.new].map(|verdict| verdict.as_deref().unwrap_or("absent"));
        let verdicts = if old == new { format!("still {new}") } else { format!("{old} -> {new}") };
        let mut text = plain(&format!("{}: {verdicts}", change.project)) + "\n";
        for input in &change.inputs {
            let place: Vec<&str> =
                [&*input.source, &input.row, &input.column].into_iter().filter(|part| !part.is_empty()).collect();
            let [old, new] = [&input.old, &input.new].map(|text| text.as_deref().unwrap_or("absent"));
            text += &(plain(&format!("  Input {}: {old} -> {new}", place.join(" / "))) + "\n");
        }
        for check in &change.checks {
            let [old, new] = states(check.old.as_ref(), check.new.as_ref());
            text +=
                &(plain(&format!("  {} {} ({}): {old} -> {new}", check.component, check.check, check.article)) + "\n");
        }
        say(&text);
    }
    say(&format!("{} of {} changed.\n", changes.len(), count(compared, "project")));
}

pub fn changes_as_json(changes: &[Change]) {
    say(&format!("{:#}\n", serde_json::json!({ "format": 1, "changes": changes })));
}
