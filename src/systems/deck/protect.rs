//! Checks everything that stands on the supports for the forces that what yields there has set.

use super::{DeckForces, DeckProperties, bearing, isolator};
use crate::calc::unit::IN;
use crate::calc::{Carried, Sheet, Value};
use crate::model::{Anchored, Bridge, Linked, SeatRow, StudRow};
use crate::provisions::sdssb::computed::{self, Choice, Unsafe};
use crate::provisions::sdssb::girders::seats::{self, SeatWidth};
use crate::provisions::sdssb::girders::{diaphragms, integral, studs};
use crate::provisions::sdssb::{design_basis, materials};
use crate::systems::devices::{self, AnchorageForces};
use crate::systems::frames::column::FinishedColumn;
use crate::systems::member;
use crate::systems::sheets::{Kind, Sheets};

/// The anchors come last: those of the bearings and isolators, of the `columns`, and of the fuses' connections.
pub fn protect<'s>(
    bridge: &'s Bridge,
    sheets: &'s Sheets,
    properties: &DeckProperties<'s>,
    forces: &DeckForces<'s>,
    columns: &[FinishedColumn],
    fuse_rods: &[Option<AnchorageForces<Carried>>],
) {
    let deck = &bridge.deck;
    sheets.each(Kind::Cap, &deck.caps, |sheet, cap, _| {
        let girder = member::bar(sheet, &cap.row, |_| materials::protected(sheet, &cap.row.material));
        integral::check(sheet, &girder, &cap.row, &deck.supports[cap.to].row, design_basis::factors(sheet));
    });
    sheets.each(Kind::Diaphragm, &deck.diaphragms, |sheet, diaphragm, _| {
        sheet.heading("From the support");
        let force = &forces.supports[diaphragm.to].across;
        let force = sheet.carry("V_T", "Force on the support, across the bridge", force);
        diaphragms::check(sheet, diaphragm, &deck.supports[diaphragm.to].row, force);
    });
    sheets.each(Kind::Studs, &deck.studs, |sheet, group, _| check_studs(sheet, bridge, group, forces));
    let seat_widths = sheets.each(Kind::Seat, &deck.seats, |sheet, seat, _| check_seat(sheet, bridge, seat, forces));
    sheets.each(Kind::Restrainer, &deck.restrainers, |sheet, restrainer, _| {
        sheet.heading("Travel and strength");
        let omega = design_basis::overstrength(sheet, &bridge.project);
        seats::restrainer(sheet, restrainer, &deck.seats[restrainer.to], omega);
    });
    sheets.each(Kind::Key, &deck.keys, |sheet, key, index| {
        properties.keys[index].check(sheet, bridge, key, &forces.supports, &seat_widths);
    });
    let isolators = sheets.each(Kind::Isolator, &deck.isolators, |sheet, _, index| {
        isolator::check(sheet, bridge, index, forces.isolators[index], &forces.supports)
    });
    let bearings = sheets.each(Kind::Bearing, &deck.bearings, |sheet, row, index| {
        bearing::check(sheet, bridge, index, &forces.supports[row.to])
    });
    sheets.each(Kind::Anchor, &deck.anchors, |sheet, anchor, _| match anchor.holds {
        Anchored::Bearing(index) => bearing::anchors(sheet, anchor, Some(&bearings[index])),
        Anchored::Isolator(index) => bearing::anchors(sheet, anchor, Some(&isolators[index])),
        Anchored::Column(index) => bearing::anchors(sheet, anchor, columns[index].base.as_ref()),
        Anchored::Fuse(index) => {
            let forces = fuse_rods[index].as_ref().expect("the reader gives anchors only to a connection with rods");
            devices::rods(sheet, anchor, forces);
        }
    });
}

fn check_studs(sheet: &Sheet, bridge: &Bridge, row: &Linked<StudRow, usize>, forces: &DeckForces<'_>) {
    let support = &bridge.deck.supports[row.to];
    sheet.heading("From the support");
    let mut group = studs::Group {
        row,
        frame: Err(support.row.cross_frame.cell.gap()),
        girders: sheet.input("n_g", "Number of girders", &support.row.girders),
        force: sheet.carry("V_T", "Force across the bridge", &forces.supports[row.to].on_studs),
        unbalanced: None,
    };
    if let Some(frame) = support.cross_frame {
        group.frame = Ok(&bridge.deck.cross_frames[frame].row);
        if let Some(pull) = &forces.chord_pulls[frame] {
            group.unbalanced = Some(sheet.carry("Q", "Pull of the braces on a top chord", pull));
        }
    }
    group.check(sheet);
}

fn check_seat(
    sheet: &Sheet,
    bridge: &Bridge,
    seat: &Linked<SeatRow, usize>,
    forces: &DeckForces<'_>,
) -> SeatWidth<Carried> {
    sheet.heading("Width");
    let own = sheet.carry("Delta_D", "Displacement along the bridge", &forces.supports[seat.to].along.displacement);
    let mut adjacent: Option<Value<'_>> = None;
    if !bridge.deck.supports[seat.to].is_abutment() {
        let choice = Choice {
            name: "Delta_D2",
            label: "Displacement of the adjacent frame",
            unit: IN,
            tag: "A",
            cell: &seat.adjacent,
            unsafe_side: Unsafe::Low,
        };
        // The model gives a joint the greater displacement of its two frames, so that serves for both.
        adjacent = Some(computed::choose(sheet, &bridge.project, choice, forces.is_modeled.then_some(own)));
    }
    let width = seats::seat(sheet, seat, own, adjacent);
    SeatWidth { required: sheet.export(width.required, IN), provided: sheet.export(width.provided, IN) }
}
