//! The table of articles, and the record of readings, program and inputs.

use std::collections::BTreeSet;

use serde_json::{Value, json};

use super::words;
use crate::calc::{Calculation, Cite};
use crate::provisions::registry::{Article, Outline, Scope};
use crate::report::{BUILD, PROGRAM, Report, sha256};
use crate::systems::coverage::{self, Treatment, Uses};

pub fn articles(report: Report<'_>) -> Value {
    let bridge = &report.input.bridge;
    let documents = coverage::documents(bridge, report.evaluation).into_iter();
    let table = |one: &Outline| json!({ "name": one.name(), "title": one.title(), "articles": rows(report, one) });
    json!({ "documents": documents.map(table).collect::<Value>(), "partial": !bridge.project.is_whole_bridge() })
}

fn rows(report: Report<'_>, document: &Outline) -> Value {
    let row = |(article, treated, is_left): (&Article, Treatment<'_>, bool)| {
        let treatment = match treated {
            Treatment::Cited(uses) => treatment(&uses),
            Treatment::OtherBasis => "Not applied on this basis.".into(),
            Treatment::RequiresNothing => article.gist.into(),
            Treatment::LeftOut => String::new(),
            Treatment::Lacking => "Incomplete: the inputs that the article needs are missing.".into(),
            Treatment::ForOthers { whom, or_other_basis } => {
                let or = if or_other_basis { ", or not on this basis" } else { "" };
                format!("Does not apply{or}. The article is for {}.", whom.replace('`', ""))
            }
        };
        let heading = matches!(article.scope, Scope::Heading);
        let left = if is_left && !heading { " Outside this package's scope, and left to the engineer." } else { "" };
        json!({ "heading": heading, "number": article.number, "title": article.title, "treatment": treatment, "left": left })
    };
    coverage::of(document, &report.input.bridge, report.evaluation).into_iter().map(row).collect()
}

fn treatment(uses: &Uses<'_>) -> String {
    let mut sentences = Vec::new();
    let complete: Vec<&str> = uses.evaluated.iter().copied().filter(|id| !uses.open.contains(id)).collect();
    for (lead, ids) in [
        ("Evaluated for", &complete),
        ("Incomplete for", &uses.open),
        ("Not applied, but drawn on for", &uses.borrowing),
    ] {
        if !ids.is_empty() {
            sentences.push(format!("{lead} {}.", words::few(ids, 10)));
        }
    }
    if sentences.is_empty() {
        sentences.push(format!("Does not apply to {}; each sheet says why.", words::few(&uses.not_applicable, 10)));
    }
    sentences.join(" ")
}

pub fn record(report: Report<'_>) -> Value {
    let calculations = || report.evaluation.components.iter().map(|component| &component.calculation);
    let readings: BTreeSet<_> = calculations().flat_map(|calculation| &calculation.readings).collect();
    let mut readings: Vec<_> = readings.into_iter().collect();
    readings.sort_by_key(|reading| (std::cmp::Reverse(reading.place.source.name()), reading.place.article()));
    let unconfirmed: BTreeSet<Cite> = calculations().flat_map(Calculation::unconfirmed).collect();
    let reading = |reading: &&&crate::calc::Reading| json!({ "place": reading.place.to_string(), "reading": reading.reading, "reason": reading.reason });
    let file = |file: &crate::input::File| json!({ "name": &*file.name, "bytes": file.bytes.len(), "sha256": sha256(&file.bytes) });
    json!({
        "readings": readings.iter().map(reading).collect::<Value>(),
        "unconfirmed": unconfirmed.iter().map(Cite::to_string).collect::<Vec<_>>().join("; "),
        "program": format!("{PROGRAM}, build {}", &BUILD[..12]),
        "files": report.files().map(file).collect::<Value>(),
    })
}
