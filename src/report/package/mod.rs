//! The calculation package: what each template is given, and the order of the parts.

mod back;
mod chapters;
mod drawing;
mod echo;
mod front;
mod plan;
mod plot;
mod sheet;
mod summary;
mod symbols;
pub mod words;

#[cfg(test)]
mod tests;

use serde_json::{Value, json};

pub use front::unprintable;

use super::Report;
use super::typeset::{Binder, Template, fonts};
use plan::Plan;

/// How the title of every package ends.
pub const TITLE: &str = ": seismic design calculations";
/// The contents have this many lines on a page, each of one fixed height, so that the summary's sheet is known.
const CONTENTS_LINES: usize = 42;
const CONTENTS_EMS: f32 = 47.0;

pub struct Typeset {
    pub pdf: Vec<u8>,
    /// The name and content of each file of its source, if the press keeps that.
    pub source: Vec<(String, Vec<u8>)>,
}

/// A line of the contents. `page` counts from the first page after the summary, at 0.
struct Entry {
    level: u8,
    number: String,
    title: String,
    page: usize,
}

/// Everything after the summary.
struct Body<'a> {
    report: Report<'a>,
    binder: Binder<'a>,
    contents: Vec<Entry>,
}

impl Body<'_> {
    fn list(&mut self, level: u8, number: impl ToString, title: impl Into<String>) {
        self.contents.push(Entry {
            level,
            number: number.to_string(),
            title: title.into(),
            page: self.binder.pages.len(),
        });
    }

    fn add(&mut self, subject: &str, template: Template, data: &Value) -> Result<(), String> {
        self.binder.add(&front::fit_cell(self.report, subject), template, data)
    }

    fn chapter(&mut self, number: usize, title: &str, template: Template, mut data: Value) -> Result<(), String> {
        data["chapter"] = number.to_string().into();
        self.list(1, number, title);
        self.add(title, template, &data)
    }

    /// Returns the first page of each section, counted as in `contents`.
    fn calculations(&mut self, plan: &Plan<'_>) -> Result<Vec<usize>, String> {
        let mut pages = Vec::new();
        for (at, section) in plan.sections.iter().enumerate() {
            let first = &plan.components[section.members[0]];
            section.opens.into_iter().for_each(|chapter| self.list(1, chapter, first.kind.chapter()));
            pages.push(self.binder.pages.len());
            if section.is_worked {
                let (title, opening) = (
                    sheet::title(plan, section),
                    section.opens.map(|number| chapters::opening(self.report, first.kind, number)),
                );
                self.list(
                    2,
                    &section.number,
                    format!("{}: {}", fonts::fit_id(&title, 0.7 * CONTENTS_EMS), first.description),
                );
                self.add(&title, Template::Component, &sheet::worked(plan, at, opening, self.report.press.tagged))?;
            } else {
                let title = format!("Other {}", words::plural(first.kind));
                self.list(2, &section.number, &title);
                self.add(&title, Template::Tabulated, &sheet::tabulated(plan, at, &title))?;
            }
        }
        Ok(pages)
    }
}

pub fn write(report: Report<'_>) -> Result<Typeset, String> {
    let (project, binder) = (&report.input.bridge.project, bind(report)?);
    Ok(Typeset {
        source: binder.source_files(),
        pdf: binder.export(&format!("{}{TITLE}", *project.name), project.date.value)?,
    })
}

fn bind(report: Report<'_>) -> Result<Binder<'_>, String> {
    let (mut body, mut chapter) = (Body { report, binder: Binder::new(report.press), contents: Vec::new() }, 2);
    if let Some((title, data)) = front::narrative(report, &mut body.binder) {
        body.chapter(chapter, title, Template::Narrative, data)?;
        chapter += 1;
    }
    body.chapter(chapter, "Design basis and inputs", Template::Basis, echo::data(report))?;
    let plan = Plan::of(report, chapter);
    let (pages, articles) = (body.calculations(&plan)?, plan.last_chapter + 1);
    body.chapter(articles, "Articles of the specification", Template::Articles, back::articles(report))?;
    body.chapter(articles + 1, "Symbols", Template::Symbols, symbols::data(&plan, report.press.tagged))?;
    body.chapter(articles + 2, "Readings, program and input files", Template::Record, back::record(report))?;

    let (Body { mut binder, contents, .. }, summary) = (body, summary::Summary::of(report, &plan));
    let contents_pages = (contents.len() + 1).div_ceil(CONTENTS_LINES);
    let subject = |page| match page {
        0 => front::fit_cell(report, front::subject(report)),
        _ if page <= contents_pages => "Contents".into(),
        _ => "Summary".into(),
    };
    binder.add_front(subject, (Template::Front, 1 + contents_pages + summary.estimate_pages()), |length| {
        let line = |entry: &Entry| json!({ "level": entry.level, "number": entry.number, "title": fonts::fit(&entry.title, CONTENTS_EMS), "sheet": length + entry.page + 1 });
        let mut data = summary.data(|component| length + pages[plan.homes[component]] + 1);
        data["cover"] = front::cover(report);
        data["articles"] = articles.to_string().into();
        data["notices"] = chapters::notices(report).into();
        let first = json!({ "level": 1, "number": "1", "title": "Summary", "sheet": 2 + contents_pages });
        let lines: Vec<Value> = [first].into_iter().chain(contents.iter().map(line)).collect();
        data["contents"] = lines.chunks(CONTENTS_LINES).collect();
        data
    })?;
    let block = front::title_block(report, &mut binder);
    binder.stamp(Template::TitleBlocks, block)?;
    Ok(binder)
}
