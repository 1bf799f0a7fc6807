//! Joins to each support what stands on it.

use super::marks::{Linker, Naming};
use super::members::admit;
use super::supports::refuse_less;
use super::yields::{Candidates, NamedParts};
use crate::catalog::Family;
use crate::catalog::steels::Product;
use crate::input::fault::{Faults, quoted};
use crate::model::declare::Schedule;
use crate::model::*;

pub fn read(linker: &mut Linker<'_>, bents: &[Bent]) -> Deck {
    let cross_frames = linker.read(|row: &CrossFrameRow| &row.id, cross_frame);
    let isolators = linker.read(|row: &IsolatorRow| &row.id, |_, row| Some(row));
    let named = linker.read(|row: &SupportRow| &row.id, |linker, row| Some(named_parts(linker, row)));
    let keys = linker.read(|row: &KeyRow| &row.id, key);
    let candidates = Candidates { bents, cross_frames: &cross_frames, keys: &keys };
    let supports: Vec<Support> =
        named.into_iter().enumerate().map(|(index, parts)| candidates.decide(parts, index)).collect();
    for support in &supports {
        super::supports::check(support, bents, &cross_frames, linker.faults);
    }
    let caps = linker.read(|row: &CapRow| &row.id, |linker, row| cap(linker, row, &supports));
    let diaphragms = attached(linker, |row: &DiaphragmRow| &row.id, |row| &row.support);
    for diaphragm in &diaphragms {
        check_diaphragm(diaphragm, &supports[diaphragm.to], linker.faults);
    }
    let studs = attached(linker, |row: &StudRow| &row.id, |row| &row.support);
    for group in &studs {
        if let Some(frame) = supports[group.to].cross_frame {
            refuse_less(&cross_frames[frame].row.chord_span, 0.99, &group.chord_pitch, linker.faults);
        }
    }
    let seats = attached(linker, |row: &SeatRow| &row.id, |row| &row.support);
    let restrainers = attached(linker, |row: &RestrainerRow| &row.id, |row| &row.seat);
    for key in &keys {
        if let Some(support) = key.support {
            check_fuse(&key.row, &supports[support], linker.faults);
        }
    }
    let bearings = attached(linker, |row: &BearingRow| &row.id, |row| &row.support);
    for bearing in &bearings {
        check_bearing(bearing, &supports[bearing.to], linker.faults);
    }
    let anchors = linker.read(|row: &AnchorRow| &row.id, anchor);
    let spans = super::spans::read(linker, &supports);
    Deck {
        supports,
        spans,
        cross_frames,
        isolators,
        caps,
        diaphragms,
        studs,
        seats,
        restrainers,
        keys,
        bearings,
        anchors,
    }
}

/// The rows of a table in which each row has an `id`, and names one row of another table as its `owner`.
fn attached<R: Schedule>(
    linker: &mut Linker<'_>,
    id: fn(&R) -> &Required<Text>,
    owner: fn(&R) -> &Required<Text>,
) -> Vec<Linked<R, usize>> {
    linker.read(id, |linker, row| Some(Linked { to: linker.find(owner(&row))?, row }))
}

fn named_parts(linker: &mut Linker<'_>, row: SupportRow) -> NamedParts {
    NamedParts {
        bent: linker.find(&row.bent),
        cross_frame: linker.find(&row.cross_frame),
        isolator: linker.find(&row.isolator),
        bent_along: linker.find(&row.bent_along),
        row,
    }
}

fn check_diaphragm(diaphragm: &DiaphragmRow, support: &Support, faults: &mut Faults) {
    if !support.is_abutment() {
        faults.at(&diaphragm.support.cell, "an end diaphragm is at an abutment", "Name one.");
    } else if matches!(support.yields.across, Yields::CrossFrames(_)) {
        let cause = "a concrete diaphragm would keep the ductile cross frame there from yielding";
        faults.at(&diaphragm.support.cell, cause, "Keep one of the two.");
    }
}

fn check_fuse(key: &KeyRow, support: &Support, faults: &mut Faults) {
    let may_break =
        support.is_abutment() && !support.yields.across.shields_substructure() && key.acts() == Direction::Across;
    if key.is_fuse() && !may_break {
        let cause = "a fuse acts across the bridge, at an abutment that has no isolators or ductile cross frames";
        faults.at(&key.role.cell, cause, "Clear the cell, and the key is checked for the force there.");
    }
}

fn check_bearing(bearing: &BearingRow, support: &Support, faults: &mut Faults) {
    if support.isolator.is_some() || support.is_integral() {
        let cause = format!("{} has isolators or an integral cap in place of bearings", quoted(&bearing.support));
        faults.at(&bearing.support.cell, cause, "Remove this row, or correct that one.");
    }
}

fn cross_frame(linker: &mut Linker<'_>, row: CrossFrameRow) -> Option<CrossFrame> {
    admit(&row.system, &[System::Elastic, System::Decf, System::Ebf, System::Brb], linker.faults);
    Some(CrossFrame {
        brace: linker.brace(&row.brace),
        link: linker.find(&row.link),
        chords: Chords { top: linker.find(&row.top_chord), bottom: linker.find(&row.bottom_chord) },
        material: linker.plate(&row.stiffeners.material),
        row,
    })
}

fn cap(linker: &mut Linker<'_>, row: CapRow, supports: &[Support]) -> Option<Linked<Member<CapRow>, usize>> {
    let (to, made) = (linker.find(&row.support), linker.made_of(&row.section, &row.material));
    let (to, (stock, material)) = to.zip(made)?;
    if !supports[to].is_integral() {
        linker.faults.at(&row.support.cell, "its `seating` is not `integral cap`", "Write that in `supports`.");
    }
    if row.girders.value.is_some_and(|girders| girders % 2.0 == 1.0) {
        linker.faults.at(&row.girders.cell, "the girders are in pairs about the column", "Write an even number.");
    }
    Some(Linked { row: Member { row, stock, material }, to })
}

fn key(linker: &mut Linker<'_>, row: KeyRow) -> Option<Key> {
    let (support, stock) = (linker.find(&row.support), linker.stock(&row.pipe.section));
    let product = if *row.kind == KeyType::Pipe { stock.as_ref().map(Stock::product) } else { Some(Product::Plate) };
    let material = linker.material(&row.pipe.material, product);
    let is_tube =
        |stock: &Stock| matches!(stock.family(), Family::Box | Family::Round) && !matches!(stock, Stock::Laced(_));
    if let Some((name, cell)) = row.pipe.section.named() {
        if *row.kind == KeyType::Concrete {
            linker.faults.at(cell, "a concrete key has no steel section", "Clear the cell, or write `pipe`.");
        } else if stock.as_ref().is_some_and(|stock| !is_tube(stock)) {
            linker.faults.at(cell, format!("{} is not a pipe or HSS", quoted(name)), "Name one.");
        }
    }
    Some(Key { row, support, stock, material })
}

fn anchor(linker: &mut Linker<'_>, row: AnchorRow) -> Option<Anchor> {
    let material = linker.material(&row.material, Some(Product::Rolled));
    let holds = match linker.find_among(&row.holds)? {
        (at, 0) => Anchored::Bearing(at),
        (at, 1) => Anchored::Isolator(at),
        (at, 2) => Anchored::Column(at),
        (at, _) => Anchored::Fuse(at),
    };
    Some(Anchor { row, holds, material: material? })
}
