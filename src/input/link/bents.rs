//! Assembles panels into bents, and refuses geometry that contradicts itself.

use super::frames::unequal;
use super::marks::Linker;
use super::members::{admit, refuse_unread};
use crate::input::fault::{Faults, quoted};
use crate::model::{Bent, BentRow, Layout, Number, Panel, PanelRow, System};

pub fn assemble(linker: &mut Linker<'_>) -> Vec<Bent> {
    let bents = linker.read(|row: &BentRow| &row.id, |_, row| Some(row));
    for row in &bents {
        admit(&row.system, super::members::COLUMNS, linker.faults);
        if *row.system != System::Elastic {
            refuse_unread([&row.lateral_force], "a ductile bent sets its own lateral force", linker.faults);
        }
    }
    let rows: Vec<PanelRow> = linker.tables.rows(linker.faults);
    // If a row of `panels` had a fault, a hole in a bent may be no further fault.
    let mut complete = linker.has_all::<PanelRow>(rows.len());
    let mut grouped: Vec<Vec<Panel>> = bents.iter().map(|_| Vec::new()).collect();
    for row in rows {
        match (linker.find(&row.bent), panel(linker, row)) {
            (Some(bent), panel) => grouped[bent].push(panel),
            (None, _) => complete = false,
        }
    }
    // The panels of a bent that has a fault stay in one row, so that their members are still compared.
    let arrange =
        |(row, panels)| Bent { row, tiers: if complete { tiers(panels, linker.faults) } else { vec![panels] } };
    bents.into_iter().zip(grouped).map(arrange).collect()
}

fn panel(linker: &mut Linker<'_>, row: PanelRow) -> Panel {
    if *row.layout == Layout::Open && row.brace.is_given() {
        linker.faults.at(&row.brace.cell, "an open panel has no brace", "Clear the cell, or change the layout.");
    }
    if row.bottom_beam.is_given() && (*row.tier != 1.0 || *row.layout != Layout::V) {
        linker.faults.at(&row.bottom_beam.cell, "only a V in tier 1 has a bottom beam", "Clear the cell.");
    }
    Panel {
        brace: linker.brace(&row.brace),
        link: linker.find(&row.link),
        beam: linker.find(&row.beam),
        bottom_beam: linker.find(&row.bottom_beam),
        columns: [linker.find(&row.left_column), linker.find(&row.right_column)],
        row,
    }
}

fn differ(a: &Number, b: &Number) -> bool {
    a.value.zip(b.value).is_some_and(|(a, b)| unequal(a, b))
}

fn tiers(mut panels: Vec<Panel>, faults: &mut Faults) -> Vec<Vec<Panel>> {
    let place = |panel: &Panel| (*panel.row.tier as usize, *panel.row.bay as usize);
    panels.sort_by_key(place);
    let Some(last) = panels.last() else { return Vec::new() };
    let (tiers, bays) = (place(last).0, panels.iter().map(|panel| place(panel).1).max().unwrap_or(1));
    let before = faults.errors.len();
    for pair in panels.windows(2).filter(|pair| place(&pair[0]) == place(&pair[1])) {
        let cause = format!("this tier and bay are given already, in row {}", pair[0].row.bay.cell.position.0 + 1);
        faults.at(&pair[1].row.bay.cell, cause, "Keep one row for each panel.");
    }
    let mut places = (1..=tiers).flat_map(|tier| (1..=bays).map(move |bay| (tier, bay)));
    if let Some((tier, bay)) = places.find(|wanted| panels.binary_search_by_key(wanted, place).is_err()) {
        let cause = format!("{} has no panel at tier {tier}, bay {bay}", quoted(&last.row.bent));
        faults.at(&last.row.bent.cell, cause, "Add a row for it, with the layout `open` if it has no braces.");
    }
    if faults.errors.len() > before {
        return vec![panels];
    }
    let mut panels = panels.into_iter();
    let grid: Vec<Vec<Panel>> = (0..tiers).map(|_| panels.by_ref().take(bays).collect()).collect();
    check_neighbours(&grid, faults);
    grid
}

fn check_neighbours(grid: &[Vec<Panel>], faults: &mut Faults) {
    let mut agree = |sizes: &mut dyn Iterator<Item = &Number>, cause: &str| {
        let mut given = sizes.filter(|size| size.is_given());
        let Some(first) = given.next() else { return };
        for size in given.filter(|size| differ(first, size)) {
            faults.at(
                &size.cell,
                format!("the size differs from {}, but {cause}", first.cell.origin()),
                "Make the sizes equal.",
            );
        }
    };
    for tier in grid {
        agree(&mut tier.iter().map(|panel| &panel.row.height), "the panels of a tier have one height");
    }
    for bay in 0..grid[0].len() {
        agree(&mut grid.iter().map(|tier| &tier[bay].row.width), "columns are vertical, so a bay has one width");
    }
    for pair in grid.iter().flat_map(|tier| tier.windows(2)) {
        let (left, right) = (&pair[0].row.right_column, &pair[1].row.left_column);
        if left.is_given() && right.is_given() && left.value != right.value {
            let cause = format!("the mark differs from {}, but the two cells name one column", left.cell.origin());
            faults.at(&right.cell, cause, "Name the same mark in both.");
        }
    }
}
