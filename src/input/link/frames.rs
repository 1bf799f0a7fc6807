//! Refuses a frame whose members belong to another system, or to frames of another shape.

use std::collections::HashMap;

use super::members::Members;
use crate::input::fault::{Faults, quoted};
use crate::model::declare::Options;
use crate::model::*;

/// Whether two sizes differ by more than a rounded conversion of units would explain.
pub fn unequal(a: f64, b: f64) -> bool {
    (a - b).abs() > 1e-4 * a
}

/// A bay with the cells that describe it.
struct Named<'a> {
    bay: Bay<'a>,
    system: System,
    layout: &'a Cell,
    brace: &'a Field<Text>,
    link: &'a Field<Text>,
    beams: [(Option<usize>, &'a Field<Text>); 2],
    columns: Vec<(Option<usize>, &'a Field<Text>)>,
}

pub fn check((bents, frames): (&[Bent], &[CrossFrame]), members: Members<'_>, faults: &mut Faults) {
    let panels = bents.iter().flat_map(|bent| {
        bent.tiers.iter().flatten().map(|panel @ Panel { row, .. }| Named {
            bay: panel.bay(),
            system: *bent.row.system,
            layout: &row.layout.cell,
            brace: &row.brace,
            link: &row.link,
            beams: [(panel.beam, &row.beam), (panel.bottom_beam, &row.bottom_beam)],
            columns: panel.columns.into_iter().zip([&row.left_column, &row.right_column]).collect(),
        })
    });
    let frames = frames.iter().map(|frame @ CrossFrame { row, .. }| Named {
        bay: frame.bay(),
        system: *row.system,
        layout: &row.layout.cell,
        brace: &row.brace,
        link: &row.link,
        beams: [(frame.chords.top, &row.top_chord), (frame.chords.bottom, &row.bottom_chord)],
        columns: Vec::new(),
    });
    let all: Vec<Named<'_>> = panels.chain(frames).collect();
    for named in &all {
        check_layout(named, faults);
        check_systems(named, members, faults);
    }
    check_marks(&all, faults);
}

fn check_layout(Named { bay, system, layout, link, .. }: &Named<'_>, faults: &mut Faults) {
    use Layout::{Falling, InvertedV, Open, Rising, V, X};
    let allowed: &[Layout] = match (system, bay.tier) {
        (System::Mf, _) => &[Open],
        (System::Ebf, Some(_)) => &[InvertedV, Rising, Falling, Open],
        (System::Ebf, None) => &[InvertedV],
        (System::Elastic, Some(_)) => &[X, V, InvertedV, Rising, Falling, Open],
        (_, None) => &[X, V, InvertedV, Rising, Falling],
        _ => Layout::VALUES,
    };
    if !allowed.contains(&bay.layout) {
        let names: Vec<&str> = allowed.iter().map(|layout| layout.name()).collect();
        let cause = format!("{} is not a layout of this {} frame", quoted(bay.layout.name()), system.name());
        faults.at(layout, cause, format!("Write one of: {}.", names.join(", ")));
    }
    if link.is_given() && (*system != System::Ebf || bay.layout == Open) {
        faults.at(&link.cell, "only a braced bay of an EBF has a link", "Clear the cell, or change the system.");
    }
}

fn check_systems(named: &Named<'_>, (braces, beams, columns): Members<'_>, faults: &mut Faults) {
    let brace = named.bay.brace.map(|brace| match brace {
        Brace::Plain(at) => *braces[at].member.system,
        Brace::Restrained(_) => System::Brb,
    });
    let beams = named.beams.iter().map(|(at, name)| (at.map(|at| *beams[at].member.system), *name));
    let columns = named.columns.iter().map(|(at, name)| (at.map(|at| *columns[at].member.system), *name));
    for (system, name) in [(brace, named.brace)].into_iter().chain(beams).chain(columns) {
        if let Some(system) = system.filter(|system| *system != named.system) {
            let mark = quoted(name.value.as_deref().unwrap_or(""));
            let cause = format!("{mark} is of the system {}, but this frame is {}", system.name(), named.system.name());
            faults.at(&name.cell, cause, "Give a frame and its members one system.");
        }
    }
}

/// A mark is worked once, so every brace, link or beam that bears it must have the same geometry.
fn check_marks(all: &[Named<'_>], faults: &mut Faults) {
    // For each kind of member, mark and property: the first value that is given, and its cell.
    let mut seen: HashMap<(&str, &str, &str), (f64, &Cell)> = HashMap::new();
    for Named { bay, brace, link, beams, .. } in all {
        let layout = bay.layout;
        let form = [layout.has_apex(), layout.crosses(), layout == Layout::K].iter().position(|is| *is);
        let shape = [
            ("width", bay.width.value),
            ("height", bay.height.value),
            ("layout", Some(form.map_or(4.0, |form| form as f64 + 1.0))),
            ("kind of frame", Some(if bay.tier.is_some() { 1.0 } else { 2.0 })),
        ];
        let uses = [("braces", *brace), ("links", *link)]
            .into_iter()
            .flat_map(|(table, name)| shape.map(|(what, value)| (table, name, what, value)))
            .chain([("braces", *brace, "link", bay.link.map(|link| link as f64 + 1.0))])
            .chain(
                beams
                    .iter()
                    .flat_map(|(_, name)| [shape[0], shape[3]].map(|(what, value)| ("beams", *name, what, value))),
            );
        for (table, name, what, value) in uses {
            let Some((mark, value)) = name.value.as_deref().zip(value) else { continue };
            let (first, cell) = *seen.entry((table, mark, what)).or_insert((value, &name.cell));
            if unequal(first, value) {
                let place = match cell.row.table == name.cell.row.table {
                    true => format!("row {}", cell.position.0 + 1),
                    false => cell.origin().to_string(),
                };
                let cause = format!("{} is also in {place}, where the panel has another {what}", quoted(mark));
                faults.at(&name.cell, cause, "Give each member a mark and a row of its own.");
            }
        }
    }
}

/// A column has one `axis`, so a frame along the bridge that bends its columns cannot share them with one across it.
pub fn check_shared_columns(
    (bents, supports): (&[Bent], &[Support]),
    (beams, joints): (&[Member<BeamRow>], &[Joint]),
    faults: &mut Faults,
) {
    let is_rigid = |beam: usize| {
        beams[beam].connection.value == Some(BeamConnection::Moment)
            || joints.iter().any(|joint| joint.beam == beam && *joint.row.kind != ConnectionType::Angles)
    };
    for support in supports {
        let Some((across, along)) = support.bent.zip(support.bent_along) else { continue };
        if supports.iter().any(|other| other.bent == Some(along)) {
            faults.at(
                &support.row.bent_along.cell,
                "the bent is also the `bent` of a support",
                "Give each direction a bent of its own.",
            );
            continue;
        }
        let panels = |bent: usize| bents[bent].tiers.iter().flatten();
        let bends = |panel: &Panel| match *bents[along].row.system {
            System::Mf => true,
            System::Ebf if matches!(panel.layout(), Layout::Rising | Layout::Falling) => true,
            _ => panel.beam.is_some_and(is_rigid),
        };
        let mut bent_columns = panels(along).filter(|panel| bends(panel)).flat_map(|panel| panel.columns).flatten();
        if bent_columns.any(|column| panels(across).any(|panel| panel.columns.contains(&Some(column)))) {
            let cause =
                "the frame bends a column that is also in the bent across the bridge, and a column has one `axis`";
            let fix = "Give that column a second row for this frame, with the other frame's forces in `Pdl`, `Mux` and `Muy`.";
            faults.at(&support.row.bent_along.cell, cause, fix);
        }
    }
}
