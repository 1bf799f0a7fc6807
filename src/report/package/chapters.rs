//! The chapters of calculations, and what is said of the sources that are not the specification.

use serde_json::{Value, json};

use crate::provisions::basis;
use crate::provisions::registry::Outline;
use crate::report::Report;
use crate::systems::{Kind, coverage};

/// The documents besides the specification that the bridge is worked by.
pub fn others(report: Report<'_>) -> impl Iterator<Item = &'static Outline> {
    let documents = coverage::documents(&report.input.bridge, report.evaluation);
    documents.into_iter().filter(|document| document.standing.is_some())
}

fn notice(document: &Outline) -> String {
    format!("“{}” stands for {}. {}", document.name(), document.title(), document.standing.unwrap_or(""))
}

/// What a reader must know of the project's basis, if that is not the specification.
pub fn basis_notice(report: Report<'_>) -> Option<String> {
    basis::of_project(&report.input.bridge.project).caveat().map(|caveat| caveat.notice.into())
}

/// What the summary says of the basis and of the other documents.
pub fn notices(report: Report<'_>) -> Vec<String> {
    basis_notice(report).into_iter().chain(others(report).map(notice)).collect()
}

pub fn opening(report: Report<'_>, kind: Kind, number: usize) -> Value {
    let notice = match kind.procedure() {
        Some(document) => {
            Some(notice(document) + " The articles of SDSSB that govern the same members are applied as well.")
        }
        None => basis_notice(report),
    };
    json!({ "number": number.to_string(), "title": kind.chapter(), "notices": notice.as_slice() })
}
