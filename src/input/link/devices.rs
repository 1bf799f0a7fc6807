//! Joins fuse bents, ductile panels and box piers to what they name.

use std::collections::HashMap;

use super::marks::Linker;
use super::members::refuse_unread;
use crate::catalog::Family;
use crate::catalog::steels::Product;
use crate::input::fault::{Faults, quoted};
use crate::model::declare::Options;
use crate::model::*;

type Members<'a> = (&'a [Member<BraceRow>], &'a [Member<BeamRow>]);

pub fn read(linker: &mut Linker<'_>, members: Members<'_>, links: &[Link]) -> Devices {
    let mut fuse_bents = linker.read(|row: &FuseBentRow| &row.id, |linker, row| Some(fuse_bent(linker, row)));
    fuse_loads(linker, &mut fuse_bents);
    let fuse_connections =
        linker.read(|row: &FuseConnectionRow| &row.id, |linker, row| Some(fuse_connection(linker, row, &fuse_bents)));
    let diaphragms = linker.read(
        |row: &DuctileDiaphragmRow| &row.id,
        |linker, row| {
            if row.count.value.zip(row.girders.value).is_some_and(|(count, girders)| count >= girders) {
                linker.faults.at(
                    &row.count.cell,
                    "there are fewer spaces between the girders",
                    "Check the count and the number of girders.",
                );
            }
            let (members, girder_material) =
                (panel(linker, &row.panel, members, links), linker.plate(&row.stiffeners.material));
            Some(DuctileDiaphragm { row, members, girder_material })
        },
    );
    let trusses = linker.read(|row: &TrussRow| &row.id, |_, row| Some(row));
    let mut places = HashMap::new();
    let truss_panels = linker.read(
        |row: &TrussPanelRow| &row.id,
        |linker, row| {
            let (members, truss) = (panel(linker, &row.panel, members, links), linker.find(&row.truss)?);
            if let Some(first) = places.insert((truss, row.place.name()), row.place.cell.origin()) {
                linker.faults.at(
                    &row.place.cell,
                    format!("the truss has such a panel already, at {first}"),
                    "Keep one.",
                );
            }
            Some(TrussPanel { row, members, truss })
        },
    );
    let box_piers = linker.read(|row: &BoxPierRow| &row.id, box_pier);
    Devices { fuse_bents, fuse_connections, diaphragms, trusses, truss_panels, box_piers }
}

fn fuse_bent(linker: &mut Linker<'_>, row: FuseBentRow) -> FuseBent {
    let (is_box, faults) = (*row.layout == FuseLayout::Box, &mut *linker.faults);
    if row.columns.value.is_some_and(|columns| if is_box { columns % 4.0 != 0.0 } else { columns != 2.0 }) {
        let fix = if is_box { "Write a multiple of 4." } else { "Write 2, with this pair's share of the weight." };
        faults.at(&row.columns.cell, format!("a {} layout has no such number of columns", row.layout.name()), fix);
    }
    if !is_box && row.tiers.value.is_some_and(|tiers| tiers != 1.0) {
        faults.at(&row.tiers.cell, "only a box pier has several tiers", "Write 1.");
    }
    if row.d.value.zip(row.t.value).is_some_and(|(d, t)| 2.0 * t >= d) {
        faults.at(&row.t.cell, "the walls leave no room for concrete", "Check `D` and `t`, and their units.");
    }
    let rise = row.h.value.map(|h| h / row.tiers.value.unwrap_or(1.0));
    if row.eccentricity.value.zip(rise).is_some_and(|(offset, rise)| offset >= rise) {
        faults.at(
            &row.eccentricity.cell,
            "the eccentricity is as much as the rise of a brace",
            "Check the value and its unit.",
        );
    }
    FuseBent { brb: linker.find(&row.brb), row, loads: Vec::new() }
}

fn fuse_loads(linker: &mut Linker<'_>, bents: &mut [FuseBent]) {
    for row in linker.tables.rows::<FuseLoadRow>(linker.faults) {
        let Some(bent) = linker.find(&row.bent) else { continue };
        let is_permanent = matches!(*row.load, LoadKind::Dc | LoadKind::Dw);
        let repeats = |other: &&FuseLoadRow| *other.case == *row.case || is_permanent && *other.load == *row.load;
        if let Some(first) = bents[bent].loads.iter().find(repeats) {
            let cause =
                format!("the bent has this case or this permanent load already, at {}", first.case.cell.origin());
            linker.faults.at(&row.case.cell, cause, "Give each case its own name, and sum the rows of DC and of DW.");
        }
        bents[bent].loads.push(row);
    }
}

fn fuse_connection(
    linker: &mut Linker<'_>,
    row: FuseConnectionRow,
    bents: &[FuseBent],
) -> Linked<FuseConnectionRow, Option<usize>> {
    let (bent, faults) = (linker.find(&row.bent), &mut *linker.faults);
    let is_apex = *row.location == BraceEnd::Apex;
    if is_apex && bent.is_some_and(|bent| *bents[bent].row.layout != FuseLayout::Chevron) {
        faults.at(&row.location.cell, "only a chevron has an apex", "Write `end`.");
    }
    if *row.kind == Anchorage::Shell {
        if is_apex || !row.bent.is_given() {
            faults.at(
                &row.kind.cell,
                "a shell holds the end of one brace of a bent",
                "Name the bent, and write `end`.",
            );
        }
        refuse_unread([&row.tension, &row.shear], "a gusset on the shell takes its forces from the bent", faults);
    } else {
        refuse_unread(
            [&row.length, &row.line_strength, &row.weld_size, &row.electrode],
            "only a gusset on the shell takes this value",
            faults,
        );
    }
    if *row.kind != Anchorage::Studs {
        refuse_unread([&row.studs.count], "the connection's type is not `studs`", faults);
    }
    if !row.bent.is_given() {
        refuse_unread([&row.pin], "a pin takes its force from a bent", faults);
    }
    Linked { row, to: bent }
}

fn panel(linker: &mut Linker<'_>, row: &PanelColumns, (braces, beams): Members<'_>, links: &[Link]) -> PanelMembers {
    let is_tadas = *row.device == Device::Tadas;
    let members = PanelMembers {
        brace: linker.find(&row.brace),
        beam: linker.find(&row.beam),
        link: linker.find(&row.link),
        material: linker.material(&row.material, Some(if is_tadas { Product::Plate } else { Product::Rolled })),
    };
    let (faults, beam) = (&mut *linker.faults, members.beam.map(|at| &beams[at]));
    let systems =
        [(members.brace.map(|at| &braces[at].member), &row.brace), (beam.map(|beam| &beam.member), &row.beam)];
    for (_, name) in systems.iter().filter(|(member, _)| member.is_some_and(|member| *member.system != System::Ebf)) {
        faults.at(
            &name.cell,
            "the members of a ductile panel are worked as those of an EBF",
            "Give the member the system `EBF`.",
        );
    }
    let link = members.link.map(|at| &links[at].member.stock);
    for (stock, name) in [(link, &row.link), (beam.map(|beam| &beam.stock), &row.beam)] {
        let is_unequal = matches!(stock, Some(Stock::Welded(section)) if !section.has_equal_flanges());
        if is_unequal || stock.is_some_and(|stock| stock.family() != Family::I) {
            faults.at(&name.cell, "the procedure is for an I with equal flanges", "Give the member such a section.");
        }
    }
    if is_tadas {
        refuse_unread([&row.e], "a TADAS has no link", faults);
        if row.link.is_given() {
            faults.at(&row.link.cell, "a TADAS has no link", "Clear the cell, or change the device.");
        }
    } else {
        refuse_unread([&row.plates, &row.h_t, &row.b_t, &row.t_t], "only a TADAS has plates", faults);
    }
    if row.link.is_given() {
        refuse_unread([&row.e], "the row in `links` gives the length", faults);
    }
    if *row.device == Device::Ebf && link.zip(beam).is_some_and(|(link, beam)| link.name() != beam.stock.name()) {
        faults.at(
            &row.beam.cell,
            "the link of an EBF is a part of its beam",
            "Give the link and the beam one section.",
        );
    }
    members
}

fn box_pier(linker: &mut Linker<'_>, row: BoxPierRow) -> Option<BoxPier> {
    super::analysis::check_movement(&row.movement, None, linker.faults);
    if row.stress.value.zip(row.other_stress.value).is_some_and(|(greater, other)| other > greater) {
        linker.faults.at(
            &row.other_stress.cell,
            "the stress is more than the `edge stress`",
            "Exchange the two stresses.",
        );
    }
    let (material, stiffener_material) = (linker.plate(&row.material), linker.plate(&row.stiffener_material));
    Some(BoxPier { row, material: material?, stiffener_material })
}

/// A device gives its members their geometry, so it shares none. Rods hold only a connection of that type.
pub fn check_marks(devices: &Devices, (bents, deck): (&[Bent], &Deck), faults: &mut Faults) {
    let mut used: HashMap<Mark, &Cell> = HashMap::new();
    let panels = bents.iter().flat_map(|bent| bent.tiers.iter().flatten());
    let panels = panels.map(|one| (one.brace, one.link, [one.beam, one.bottom_beam], &one.row.layout.cell));
    let frames = deck
        .cross_frames
        .iter()
        .map(|one| (one.brace, one.link, [one.chords.top, one.chords.bottom], &one.row.id.cell));
    for (brace, link, beams, cell) in panels.chain(frames).filter(|_| !devices.is_empty()) {
        let marks =
            [brace.map(Mark::Brace), link.map(Mark::Link)].into_iter().chain(beams.map(|at| at.map(Mark::Beam)));
        used.extend(marks.flatten().map(|mark| (mark, cell)));
    }
    let of_fuses =
        devices.fuse_bents.iter().map(|bent| (bent.brb.map(|at| Mark::Brace(Brace::Restrained(at))), &bent.row.brb));
    let of_panels =
        devices.panels().flat_map(|(row, members)| members.each().into_iter().zip([&row.brace, &row.link, &row.beam]));
    for (mark, name) in of_fuses.chain(of_panels) {
        if let Some(first) = mark.and_then(|mark| used.insert(mark, &name.cell)) {
            let cause =
                format!("{} is also in the row of {}", quoted(name.value.as_deref().unwrap_or("")), first.origin());
            faults.at(&name.cell, cause, "Give each member a mark and a row of its own.");
        }
    }
    for anchor in &deck.anchors {
        if matches!(anchor.holds, Anchored::Fuse(at) if *devices.fuse_connections[at].kind != Anchorage::Rods) {
            faults.at(
                &anchor.row.holds.cell,
                "that connection's type is not `rods`",
                "Write `rods` as the type in `fuse_connections`.",
            );
        }
    }
}
