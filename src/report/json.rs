//! `results.json`, with one step or check on each line. `docs/results.md` describes it.

use serde::Serialize;

use super::{Detail, PROGRAM, Report, sha256};
use crate::calc::text::{self, Form};
use crate::calc::{Calculation, Check, Cite, Item, Listed, Listing, Plot, Reference, Step, Verdict};
use crate::model::declare::Options;
use crate::systems::Component;

/// The version of the format. Fields may be added within a version; none is removed or changes its meaning.
pub const FORMAT: u32 = 1;

struct Writer {
    out: Vec<u8>,
    scratch: String,
}

impl Writer {
    fn raw(&mut self, text: &str) {
        self.out.extend_from_slice(text.as_bytes());
    }

    /// `lead` is the punctuation and the key that come before the value.
    fn field(&mut self, lead: &str, value: &(impl Serialize + ?Sized)) {
        self.raw(lead);
        serde_json::to_writer(&mut self.out, value).expect("writing to memory cannot fail");
    }

    /// A string that `write` makes.
    fn made(&mut self, lead: &str, write: impl FnOnce(&mut String)) {
        let mut text = std::mem::take(&mut self.scratch);
        text.clear();
        write(&mut text);
        self.field(lead, &text);
        self.scratch = text;
    }

    fn list<T>(
        &mut self,
        lead: &str,
        gap: &str,
        items: impl IntoIterator<Item = T>,
        mut write: impl FnMut(&mut Self, T),
    ) {
        self.raw(lead);
        self.raw("[");
        for (index, item) in items.into_iter().enumerate() {
            self.raw(if index == 0 { "" } else { "," });
            self.raw(gap);
            write(self, item);
        }
        self.raw("]");
    }

    fn cite(&mut self, lead: &str, cite: Cite) {
        self.made(lead, |text| {
            text.extend([cite.source.name(), if cite.part.is_empty() { "" } else { " " }, cite.part])
        });
    }

    fn step(&mut self, calculation: &Calculation, step: &Step) {
        self.made("{\"name\":", |text| text.extend([step.name.stem, step.name.suffix.as_deref().unwrap_or("")]));
        self.field(",\"description\":", &step.label);
        self.field(",\"value\":", &step.value);
        self.field(",\"unit\":", step.unit.plain);
        match &step.reference {
            Reference::Cite(cite) => {
                self.cite(",\"reference\":", *cite);
                self.raw(if cite.unconfirmed { ",\"unconfirmed\":true" } else { "" });
            }
            other => self.field(",\"reference\":", &other.to_string()),
        }
        if let Some(formula) = calculation.formula(step) {
            self.made(",\"formula\":", |out| text::write(formula, Form::Symbols, out));
            self.made(",\"substituted\":", |out| text::write(formula, Form::Numbers(formula.figures()), out));
        }
        if !step.conditions.is_empty() {
            self.list(",\"conditions\":", "", &step.conditions, |writer, test| {
                writer.made("", |out| text::write_test(calculation, *test, out));
            });
        }
        self.raw("}");
    }

    fn check(&mut self, check: &Check) {
        self.field("{\"id\":", &check.id());
        self.field(",\"title\":", &check.title());
        self.cite(",\"article\":", check.rule.cite);
        self.field(",\"status\":", check.status.code());
        let comparison = check.comparison.as_ref();
        self.field(",\"demand\":", &comparison.map(|comparison| comparison.demand));
        self.field(",\"capacity\":", &comparison.map(|comparison| comparison.capacity));
        self.field(",\"ratio\":", &check.ratio());
        if let Some(comparison) = comparison {
            self.field(",\"unit\":", comparison.unit.plain);
        }
        let note = check.explanation();
        if !note.is_empty() {
            self.field(",\"note\":", &note);
        }
        if check.missing().next().is_some() {
            self.list(",\"missing\":", "", check.missing(), |writer, (table, column, row)| {
                writer.field("{\"table\":", table);
                writer.field(",\"column\":", column);
                writer.field(",\"row\":", &Some(row).filter(|row| !row.is_empty()));
                writer.raw("}");
            });
        }
        if let Some(answer) = &check.answer {
            self.field(",\"answer\":{\"cell\":", &answer.origin.to_string());
            self.field(",\"by\":", &answer.by.as_deref());
            self.field(",\"basis\":", &answer.basis.as_deref());
            self.raw("}");
        }
        self.raw("}");
    }

    fn plot(&mut self, plot: &Plot) {
        self.field("{\"title\":", &plot.title);
        self.field(",\"units\":", &plot.axes.map(|(_, unit)| unit.plain));
        self.list(",\"curves\":", "", &plot.curves, |writer, curve| {
            writer.field("{\"name\":", curve.name);
            writer.field(",\"points\":", &curve.points);
            writer.raw("}");
        });
        self.raw("}");
    }

    fn listing(&mut self, listing: &Listing) {
        self.field("{\"title\":", listing.title);
        self.list(",\"columns\":", "", &listing.columns, |writer, (name, unit)| {
            writer.field("{\"name\":", name);
            writer.field(",\"unit\":", &unit.map(|unit| unit.plain));
            writer.raw("}");
        });
        self.list(",\"rows\":", "", &listing.rows, |writer, row| {
            writer.list("", "", row, |writer, cell| match cell {
                Listed::Text(text) => writer.field("", text),
                Listed::Number(number) => writer.field("", number),
            });
        });
        self.raw("}");
    }

    fn component(&mut self, component: &Component, detail: Detail) {
        let calculation = &component.calculation;
        self.field("{\"id\":", &*component.id);
        self.field(",\"kind\":", component.kind.code());
        self.field(",\"description\":", &component.description);
        self.field(",\"verdict\":", Verdict::of(&calculation.checks).code());
        self.list(",\"warnings\":", "", &calculation.warnings, |writer, warning| writer.field("", warning));
        let steps = calculation.steps().filter(|_| detail == Detail::Full);
        self.list(",\n  \"steps\":", "\n   ", steps, |writer, step| writer.step(calculation, step));
        self.list(",\n  \"checks\":", "\n   ", &calculation.checks, Self::check);
        let plots =
            || calculation.items().filter_map(|item| if let Item::Plot(plot) = item { Some(plot) } else { None });
        if detail == Detail::Full && plots().next().is_some() {
            self.list(",\n  \"plots\":", "\n   ", plots(), Self::plot);
        }
        let tables =
            || calculation.items().filter_map(|item| if let Item::Listing(one) = item { Some(one) } else { None });
        if detail == Detail::Full && tables().next().is_some() {
            self.list(",\n  \"tables\":", "\n   ", tables(), Self::listing);
        }
        self.raw("}");
    }
}

pub fn write(report: Report<'_>) -> Vec<u8> {
    let project = &report.input.bridge.project;
    let size = if report.detail == Detail::Full { 16_000 } else { 4_000 };
    let mut writer =
        Writer { out: Vec::with_capacity(size * report.evaluation.components.len()), scratch: String::new() };
    writer.field("{\"format\":", &FORMAT);
    writer.field(",\"program\":", PROGRAM);
    writer.field(",\"verdict\":", report.evaluation.verdict().code());
    writer.field(",\"basis\":", project.basis().name());
    writer.field(",\"detail\":", &report.detail);
    writer.field(",\n\"name\":", &**project.name);
    writer.field(",\"bridge_number\":", &project.bridge_number.value.as_deref());
    writer.list(",\n\"overrides\":", "", &report.input.overrides, |writer, set| {
        writer.field("{\"field\":", set.field());
        writer.field(",\"value\":", &set.value());
        writer.raw("}");
    });
    writer.list(",\n\"inputs\":", "\n ", report.files(), |writer, file| {
        writer.field("{\"file\":", &*file.name);
        writer.field(",\"sha256\":", &sha256(&file.bytes));
        writer.raw("}");
    });
    writer.list(",\n\"warnings\":", "\n ", report.warnings(), |writer, warning| writer.field("", warning));
    writer.list(",\n\"unused\":", "\n ", &report.input.unused, |writer, unused| writer.field("", unused));
    let components = &report.evaluation.components;
    writer
        .list(",\n\"components\":", "\n ", components, |writer, component| writer.component(component, report.detail));
    writer.raw("}\n");
    writer.out
}
