//! Joins the logo, the text and the figures of a package to their files.

use crate::catalog::nearest;
use crate::input::contents::{Contents, Tables};
use crate::input::fault::{Faults, did_you_mean, quoted};
use crate::input::folder::{self, Role};
use crate::input::{File, text};
use crate::model::declare::Schedule;
use crate::model::*;

const MOST_TEXT: usize = 200_000;
const MOST_FIGURES: usize = 200;

/// The files that the tables name, as they are written.
pub fn named_files(tables: &Tables) -> Vec<Text> {
    let faults = &mut Faults::default();
    let project = tables.get(Project::table()).and_then(|written| written.row::<Project>(0, &[], faults));
    let passages = tables.rows::<PassageRow>(faults).into_iter().map(|row| row.file);
    passages.chain(project.map(|project| project.logo)).filter_map(|field| field.value).collect()
}

fn find<'a>(
    field: &Field<Text>,
    is_fit: fn(&str) -> bool,
    contents: &mut Contents<'a>,
    faults: &mut Faults,
) -> Option<&'a File> {
    let (written, files) = (field.value.as_ref()?, contents.files);
    let fitting = || files.iter().filter(|file| is_fit(&file.name));
    let found = fitting().find(|file| folder::is_meant(written, &file.name));
    match (found, contents.unread.iter().find(|(name, _)| folder::is_meant(written, name))) {
        (Some(file), _) => contents.take(&file.name, &file.name, faults),
        (None, Some((_, fault))) => faults.errors.push(fault.clone()),
        (None, None) => {
            let fix = did_you_mean(nearest(written, fitting().map(|file| &*file.name))) + field.cell.column.description;
            faults.at(&field.cell, format!("{} is no such file of this project", quoted(written)), fix);
        }
    }
    found
}

fn is_picture(name: &str) -> bool {
    matches!(Role::of(name), Role::Picture)
}

fn is_prose(name: &str) -> bool {
    matches!(Role::of(name), Role::Text) && name.to_lowercase().ends_with(".txt")
}

/// A blank line ends a paragraph. A file that has none has one on each line.
fn paragraphs(text: &str) -> Vec<String> {
    let lines: Vec<&str> = text::body(text).trim().lines().map(str::trim).collect();
    let groups: Vec<&[&str]> =
        if lines.contains(&"") { lines.split(|line| line.is_empty()).collect() } else { lines.chunks(1).collect() };
    groups
        .into_iter()
        .filter(|lines| !lines.is_empty())
        .map(|lines| lines.join(" ").replace(char::is_control, " "))
        .collect()
}

fn passage(row: PassageRow, contents: &mut Contents<'_>, faults: &mut Faults) -> Passage {
    let written = row.text.value.iter().flat_map(|text| text.split('\n'));
    let mut all: Vec<String> = written
        .map(|line| line.trim().replace(char::is_control, " "))
        .filter(|line: &String| !line.is_empty())
        .collect();
    let file = find(&row.file, |name| is_picture(name) || is_prose(name), contents, faults);
    let figure = file
        .filter(|file| is_picture(&file.name))
        .map(|file| Picture { file: file.name.clone(), cell: row.file.cell.clone() });
    match file {
        Some(_) if figure.is_some() && !row.caption.is_given() => {
            faults.at(&row.file.cell, "the figure has no `caption`", "Give the figure a caption.")
        }
        Some(_) if figure.is_some() => {}
        Some(file) if file.bytes.len() > MOST_TEXT => {
            faults.at(&row.file.cell, "the file is longer than 200 kB", "Name a shorter one.")
        }
        Some(file) => {
            all.extend(faults.keep(text::decode(&file.name, &file.bytes)).iter().flat_map(|(text, _)| paragraphs(text)))
        }
        None => {}
    }
    if row.caption.is_given() && figure.is_none() && (file.is_some() || !row.file.is_given()) {
        faults.at(&row.caption.cell, "the row has no figure", "Name a figure in `file`, or clear this cell.");
    }
    Passage { row, paragraphs: all, figure }
}

pub fn resolve(project: Option<&Project>, contents: &mut Contents<'_>, faults: &mut Faults) -> Presentation {
    let (fields, revisions): (Vec<TitleFieldRow>, Vec<RevisionRow>) =
        (contents.tables.rows(faults), contents.tables.rows(faults));
    if let Some(extra) = fields.get(MOST_FIELDS) {
        faults.at(
            &extra.name.cell,
            format!("the title block has room for only {MOST_FIELDS} more fields"),
            "Delete a row.",
        );
    }
    let stated = project.and_then(|project| Some((project.revision.value.as_ref()?, &project.revision.cell)));
    if let Some(((own, cell), last)) = stated.zip(revisions.last()).filter(|((own, _), last)| **own != *last.revision) {
        let (origin, own, last) = (cell.origin(), quoted(own), quoted(&last.revision));
        faults.warn(format!("{origin}: the revision is {own}, but the last of `package_revisions` is {last}."));
    }
    let logo = project.and_then(|project| {
        find(&project.logo, is_picture, contents, faults)
            .map(|file| Picture { file: file.name.clone(), cell: project.logo.cell.clone() })
    });
    let passages: Vec<Passage> =
        contents.tables.rows(faults).into_iter().map(|row| passage(row, contents, faults)).collect();
    if let Some(extra) = passages.iter().filter_map(|passage| passage.figure.as_ref()).nth(MOST_FIGURES) {
        faults.at(&extra.cell, format!("a package has at most {MOST_FIGURES} figures"), "Delete some.");
    }
    Presentation { logo, fields, revisions, passages }
}
