//! Puts the spans in the order of the bridge, and refuses what the model of the whole could not use.

use super::marks::Linker;
use super::members::refuse_unread;
use crate::input::fault::{Faults, quoted};
use crate::model::{Seating, Span, SpanRow, Support, SupportType};

/// The modes of a longer bridge take too long to find.
const MOST_SPANS: usize = 40;

pub fn read(linker: &mut Linker<'_>, supports: &[Support]) -> Vec<Span> {
    supports.iter().for_each(|support| check_support(support, linker.faults));
    let rows: Vec<SpanRow> = linker.tables.rows(linker.faults);
    let link = |row: SpanRow| {
        let (from, to) = (linker.find(&row.from), linker.find(&row.to));
        Some(Span { ends: [from?, to?], row })
    };
    let spans: Vec<Span> = rows.into_iter().filter_map(link).collect();
    if let Some(extra) = spans.get(MOST_SPANS) {
        let fix = "Divide the bridge at its expansion joints into projects that overlap by two frames.";
        linker.faults.at(&extra.row.id.cell, format!("a model has {MOST_SPANS} spans at most"), fix);
    } else if !spans.is_empty() && linker.has_all::<SpanRow>(spans.len()) {
        return chain(spans, supports, linker.faults);
    }
    spans
}

fn chain(mut spans: Vec<Span>, supports: &[Support], faults: &mut Faults) -> Vec<Span> {
    const FIX: &str = "Start each span where another ends, from one end of the bridge to the other.";
    let first = spans.iter().position(|span| spans.iter().all(|other| other.ends[1] != span.ends[0]));
    let mut chain = vec![spans.remove(first.unwrap_or(0))];
    let mut passed = vec![chain[0].ends[0]];
    loop {
        let Span { row, ends: [_, end] } = &chain[chain.len() - 1];
        if passed.contains(end) {
            faults.at(&row.to.cell, "the spans come back to this support", FIX);
            return chain;
        }
        passed.push(*end);
        let Some(next) = spans.iter().position(|span| span.ends[0] == *end) else { break };
        if supports[*end].is_abutment() {
            faults.at(&row.to.cell, "the support is an abutment, but another span starts there", FIX);
        }
        chain.push(spans.remove(next));
    }
    for Span { row, .. } in &spans {
        faults.at(&row.from.cell, format!("{} does not follow on from the other spans", quoted(&row.id)), FIX);
    }
    for (_, support) in supports.iter().enumerate().filter(|(at, _)| spans.is_empty() && !passed.contains(at)) {
        faults.at(&support.row.id.cell, "no row of `spans` starts or ends at this support", "Add the support's spans.");
    }
    chain
}

fn check_support(support: &Support, faults: &mut Faults) {
    let (row, model) = (&support.row, &support.row.model);
    let (wall, foundation) = (&model.backwall, &model.foundation);
    if support.is_abutment() {
        refuse_unread(
            [&model.weight, &foundation.rocking, &foundation.rocking_along],
            "an abutment has no mass in the model, and does not rock",
            faults,
        );
    } else {
        refuse_unread([&wall.width, &wall.height, &wall.gap], "only an abutment has a backwall", faults);
    }
    if *row.kind != SupportType::Columns {
        refuse_unread([&model.ei, &model.depth, &model.bar_yield], "the value is for concrete columns", faults);
    }
    if support.is_integral() || row.isolator.is_given() {
        refuse_unread([&model.bearings_along], "isolators or an integral cap take the place of bearings", faults);
    }
    if model.fixed_side.is_given() && (support.is_abutment() || row.seating.value != Some(Seating::Joint)) {
        faults.at(&model.fixed_side.cell, "a fixed side is for a pier with an expansion joint", "Clear the cell.");
    }
}
