//! The inventory as tables.

use std::collections::BTreeMap;

use crate::inventory::manifest::Manifest;
use crate::inventory::nbi::{Join, Structure};
use crate::inventory::{Outcome, Row};
use crate::provisions::registry::SPECIFICATION;
use crate::report::PROGRAM;
use crate::report::spreadsheet::{Cell, Highlight, Table};

pub const FILES: [&str; 5] = [
    "inventory.csv",
    "inventory-failures.csv",
    "inventory-ratios.csv",
    "inventory-missing.csv",
    "inventory-no-folder.csv",
];

/// The upper ends of the histogram's bins.
const BINS: [f64; 11] = [0.5, 0.6, 0.7, 0.8, 0.9, 1.0, 1.25, 1.5, 2.0, 3.0, 5.0];

pub struct Tables {
    /// What a reader must know about the run.
    pub notes: Vec<String>,
    pub bridges: Table,
    pub failures: Table,
    pub ratios: Table,
    pub missing: Table,
    pub no_folder: Option<Table>,
}

impl Tables {
    /// `rows` are the worst first.
    pub fn of(manifest: &Manifest, rows: &[&Row], join: Option<&Join<'_>>) -> Self {
        let overrides = manifest.settings.overrides.join("; ");
        let mut notes = vec![format!("Evaluated by {PROGRAM} to the {}.", SPECIFICATION.title())];
        notes.extend((!overrides.is_empty()).then(|| format!("What-if run: every project has {overrides}.")));
        notes.extend(manifest.shard.map(|shard| format!("This is shard {shard}, not the whole inventory.")));
        // One shard cannot tell which bridges the others have.
        let whole = join.filter(|_| manifest.shard.is_none());
        Self {
            notes,
            bridges: bridges(rows, &overrides, join),
            failures: failures(rows),
            ratios: ratios(rows),
            missing: missing(rows),
            no_folder: whole.map(|join| Table {
                file: FILES[4],
                title: "Steel bridges with no folder",
                heads: STRUCTURE.into(),
                rows: join.unmatched.iter().map(|one| structure(one).into()).collect(),
            }),
        }
    }

    pub fn all(&self) -> impl Iterator<Item = &Table> {
        [&self.bridges, &self.failures, &self.ratios, &self.missing].into_iter().chain(&self.no_folder)
    }
}

const STRUCTURE: [&str; 9] = [
    "structure number",
    "state",
    "year built",
    "carries",
    "crosses",
    "location",
    "latitude",
    "longitude",
    "daily traffic",
];

fn structure(one: &Structure) -> [Cell; 9] {
    let text = |text: &String| Cell::from(text.as_str());
    [
        text(&one.number),
        text(&one.state),
        one.year.into(),
        text(&one.carries),
        text(&one.crosses),
        text(&one.location),
        one.latitude.into(),
        one.longitude.into(),
        one.traffic.into(),
    ]
}

fn verdict(outcome: Outcome) -> Cell {
    let highlight = match outcome {
        Outcome::Ok => Highlight::None,
        Outcome::Incomplete => Highlight::Open,
        Outcome::Ng | Outcome::Error => Highlight::Failing,
    };
    Cell::Code(outcome.code(), highlight)
}

fn bridges(rows: &[&Row], overrides: &str, join: Option<&Join<'_>>) -> Table {
    let mut heads = vec![
        "rank",
        "project",
        "name",
        "bridge number",
        "verdict",
        "component",
        "check",
        "article",
        "ratio",
        "failed",
        "missing",
        "to confirm",
        "cause",
        "warnings",
        "unused",
        "overrides",
    ];
    heads.extend(join.map(|_| STRUCTURE).into_iter().flatten());
    let line = |(index, row): (usize, &&Row)| {
        let governing =
            row.governing.as_ref().map_or([""; 3], |worst| [&*worst.component, &worst.check, &worst.article]);
        let count = |count: usize| if row.verdict == Outcome::Error { Cell::Blank } else { count.into() };
        let mut cells = vec![Cell::from(index + 1)];
        cells.extend([&*row.project, &row.name, &row.bridge_number].map(Cell::from));
        cells.push(verdict(row.verdict));
        cells.extend(governing.map(Cell::from));
        cells.extend([row.ratio().into(), count(row.failed), count(row.missing), count(row.unconfirmed)]);
        cells.extend(
            [&row.errors.join(" "), &row.warnings.join(" "), &row.unused.join("; "), overrides].map(Cell::from),
        );
        cells.extend(join.and_then(|join| join.matches[index]).map(structure).into_iter().flatten());
        cells.resize_with(heads.len(), || Cell::Blank);
        cells
    };
    Table { file: FILES[0], title: "Bridges, worst first", rows: rows.iter().enumerate().map(line).collect(), heads }
}

/// For each key, the number of bridges and of checks, the most bridges first.
fn tally<K: Ord>(counts: impl Iterator<Item = (K, usize)>) -> Vec<(K, (usize, usize))> {
    let mut totals: BTreeMap<K, (usize, usize)> = BTreeMap::new();
    for (key, checks) in counts {
        let total = totals.entry(key).or_default();
        *total = (total.0 + 1, total.1 + checks);
    }
    let mut totals: Vec<_> = totals.into_iter().collect();
    totals.sort_by_key(|(_, total)| std::cmp::Reverse(*total));
    totals
}

fn failures(rows: &[&Row]) -> Table {
    let totals = tally(rows.iter().flat_map(|row| &row.failures).map(|(article, checks)| (article.as_str(), *checks)));
    let rows =
        totals.into_iter().map(|(article, (bridges, checks))| vec![article.into(), bridges.into(), checks.into()]);
    Table {
        file: FILES[1],
        title: "Failures by article",
        heads: vec!["article", "bridges", "checks"],
        rows: rows.collect(),
    }
}

fn missing(rows: &[&Row]) -> Table {
    let totals =
        tally(rows.iter().flat_map(|row| &row.lacking).map(|(table, column, checks)| ((&**table, &**column), *checks)));
    let line = |((table, column), (bridges, checks)): ((&str, &str), (usize, usize))| {
        vec![table.into(), column.into(), bridges.into(), checks.into()]
    };
    let heads = vec!["table", "column", "bridges", "checks blocked"];
    Table { file: FILES[3], title: "Inputs most often missing", heads, rows: totals.into_iter().map(line).collect() }
}

/// The verdict, not the ratio, decides which side of 1 a bridge falls on.
fn ratios(rows: &[&Row]) -> Table {
    let last_passing = BINS.partition_point(|end| *end < 1.0);
    let mut counts = [0_usize; BINS.len() + 3];
    for row in rows {
        let bin = row.ratio().map(|ratio| BINS.partition_point(|end| *end < ratio));
        counts[match (bin, row.verdict == Outcome::Ng) {
            (Some(bin), true) => bin.max(last_passing + 1),
            (Some(bin), false) => bin.min(last_passing),
            (None, true) => BINS.len() + 1,
            (None, false) => BINS.len() + 2,
        }] += 1;
    }
    let between = BINS.windows(2).map(|pair| format!("over {} to {}", pair[0], pair[1]));
    let ends = [format!("over {}", BINS[BINS.len() - 1]), "fails with no ratio".into(), "no ratio found".into()];
    let labels = [format!("up to {}", BINS[0])].into_iter().chain(between).chain(ends);
    let rows = labels.zip(counts).map(|(label, count)| vec![Cell::Text(label), count.into()]).collect();
    Table { file: FILES[2], title: "Governing ratios", heads: vec!["governing ratio", "bridges"], rows }
}
