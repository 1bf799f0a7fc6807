//! The cover, the title block, and the engineer's own text and figures.

use serde_json::{Value, json};

use super::chapters;
use crate::input::{Fault, Input};
use crate::model::declare::Options;
use crate::model::{Field, Picture, Presentation, Purpose, RevisionRow, Text};
use crate::provisions::basis;
use crate::provisions::registry::{self, SPECIFICATION};
use crate::report::typeset::{Binder, fonts};
use crate::report::{PROGRAM, Report};

/// The room in the cells of the title block.
const NAME_EMS: f32 = 30.0;
const LOGO_EMS: f32 = 8.0;
const SHORT_EMS: f32 = 7.0;
/// The cover shows this many of the latest revisions, each on one line.
const REVISIONS: usize = 4;
const REVISION_EMS: [f32; 5] = [5.0, 7.0, 28.0, 7.0, 7.0];

fn text(field: &Field<Text>) -> &str {
    field.value.as_deref().unwrap_or("")
}

fn bytes<'a>(report: Report<'a>, picture: &Picture) -> &'a [u8] {
    report.folder.files.iter().find(|file| file.name == picture.file).map_or(&[], |file| &file.bytes)
}

/// The characters and pictures that the package could not print.
pub fn unprintable(report: Report<'_>) -> Vec<Fault> {
    let (input, fonts) = (report.input, &report.press.fonts);
    let lacking = |text: &str, place: &dyn std::fmt::Display| {
        let c = text.chars().find(|c| !c.is_control() && !fonts.can_print(*c))?;
        let cause = format!("the package's fonts have no character {c} (U+{:04X})", u32::from(c));
        Some(Fault::new(
            place,
            cause,
            "Give --fonts a folder with a font that has it, or use Latin, Greek or Cyrillic letters.",
        ))
    };
    let cells = input.tables.iter().flat_map(|table| table.records().flat_map(|record| table.filled_cells(record)));
    let mut faults: Vec<Fault> = cells.filter_map(|cell| lacking(cell.text, &cell.origin)).collect();
    let Presentation { logo, passages, .. } = &input.presentation;
    if faults.is_empty() {
        faults.extend(
            passages.iter().filter_map(|passage| lacking(&passage.paragraphs.concat(), &text(&passage.row.file))),
        );
    }
    for picture in logo.iter().chain(passages.iter().flat_map(|passage| &passage.figure)) {
        let fault = |cause| Fault::at(&picture.cell, format!("{}: {cause}", picture.file), "Save it as a PNG.");
        faults.extend(Binder::check_picture(report.press, bytes(report, picture)).map_err(fault).err());
    }
    faults
}

/// A what-if run is never final, nor is one by rules that no longer hold.
fn purpose(input: &Input) -> &'static str {
    let project = &input.bridge.project;
    if !input.overrides.is_empty() {
        "What-if run: for review only"
    } else if let Some(caveat) = basis::of_project(project).caveat() {
        caveat.purpose
    } else if project.purpose.value == Some(Purpose::Final) {
        "Final"
    } else {
        "For review only"
    }
}

pub fn subject(report: Report<'_>) -> &str {
    report.input.bridge.project.subject.value.as_deref().unwrap_or("Seismic design calculations")
}

/// The text, cut short to fit the name's or the subject's cell.
pub fn fit_cell(report: Report<'_>, text: &str) -> String {
    fonts::fit_id(text, NAME_EMS - if report.input.presentation.logo.is_some() { LOGO_EMS } else { 0.0 })
}

fn revision(row: &RevisionRow) -> [String; 5] {
    let date = row.date.value.map(|date| date.to_string()).unwrap_or_default();
    [&row.revision, &*date, text(&row.description), text(&row.by), text(&row.checked)]
        .map(|text| text.replace(char::is_control, " "))
}

fn latest(presentation: &Presentation) -> Vec<[String; 5]> {
    let fitted = |row| {
        let cells = revision(row);
        std::array::from_fn(|at| fonts::fit(&cells[at], REVISION_EMS[at]))
    };
    presentation.revisions[presentation.revisions.len().saturating_sub(REVISIONS)..].iter().map(fitted).collect()
}

/// The title and content of the chapter of the engineer's own words, if there is one.
pub fn narrative(report: Report<'_>, binder: &mut Binder<'_>) -> Option<(&'static str, Value)> {
    let presentation = &report.input.presentation;
    let mut revisions: Vec<[String; 5]> = presentation.revisions.iter().map(revision).collect();
    if revisions == latest(presentation) {
        revisions.clear();
    }
    let title = match (presentation.passages.is_empty(), revisions.is_empty()) {
        (true, true) => return None,
        (true, false) => "Revisions",
        (false, true) => "Description",
        (false, false) => "Description and revisions",
    };
    let mut numbers = 1..;
    let passages = presentation.passages.iter().map(|passage| {
        let figure = passage.figure.as_ref().map(|figure| {
            let (picture, label) = (binder.picture(bytes(report, figure)), format!("Figure {}.", numbers.next().unwrap_or(0)));
            json!({ "picture": picture, "label": label, "caption": text(&passage.row.caption), "width": passage.row.width.value.unwrap_or(1.0) })
        });
        json!({ "heading": text(&passage.row.heading), "paragraphs": passage.paragraphs, "figure": figure })
    });
    Some((title, json!({ "title": title, "passages": passages.collect::<Value>(), "revisions": revisions })))
}

pub fn cover(report: Report<'_>) -> Value {
    let project = &report.input.bridge.project;
    let facts = [
        ("Bridge number", text(&project.bridge_number)),
        ("Project", text(&project.title)),
        ("Project number", text(&project.project_number)),
        ("Location", text(&project.location)),
        ("Owner", text(&project.owner)),
        ("Prepared by", text(&project.firm)),
        ("Status of bridge", project.stage.value.map_or("", Options::name)),
    ];
    let facts = facts.iter().filter(|(_, value)| !value.is_empty());
    let principal = registry::principal_references(project.specification()).map(|one| one.title);
    json!({
        "specifications": std::iter::once(SPECIFICATION.title()).chain(principal).collect::<Value>(),
        "name": &**project.name,
        "long_name": project.name.len() > 90,
        "subject": fonts::fit(subject(report), 70.0),
        "facts": facts.map(|(name, value)| json!({ "name": name, "value": fonts::fit(value, 64.0) })).collect::<Value>(),
        "purpose": purpose(report.input),
        "basis": chapters::basis_notice(report),
        "others": chapters::others(report).map(|document| document.title()).collect::<Value>(),
        "overrides": fonts::fit(&report.input.overrides.iter().map(ToString::to_string).collect::<Vec<_>>().join("; "), 130.0),
        "revisions": latest(&report.input.presentation),
        "designer": fonts::fit(text(&project.by), 16.0),
        "checker": fonts::fit(text(&project.checked), 16.0),
        "engineer": fonts::fit(text(&project.engineer), 22.0),
        "license": fonts::fit(text(&project.license), 22.0),
    })
}

pub fn title_block(report: Report<'_>, binder: &mut Binder<'_>) -> Value {
    let project = &report.input.bridge.project;
    let Presentation { logo, fields, .. } = &report.input.presentation;
    let ems = (56.0 - if logo.is_some() { LOGO_EMS } else { 0.0 }) / fields.len() as f32 - 1.0;
    let field = |row: &crate::model::TitleFieldRow| json!({ "name": fonts::fit(&row.name, 1.4 * ems), "text": fonts::fit(text(&row.text), ems) });
    let short = |field| fonts::fit(text(field), SHORT_EMS);
    json!({
        "name": fit_cell(report, &project.name),
        "bridge_number": short(&project.bridge_number),
        "by": short(&project.by),
        "checked": short(&project.checked),
        "date": project.date.value.map(|date| date.to_string()).unwrap_or_default(),
        "revision": short(&project.revision),
        "purpose": purpose(report.input),
        "logo": logo.as_ref().map(|logo| binder.picture(bytes(report, logo))),
        "fields": fields.iter().map(field).collect::<Value>(),
        "program": PROGRAM,
    })
}
