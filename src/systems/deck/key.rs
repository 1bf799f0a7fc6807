//! A shear key: a fuse that sets a force, or a protected key that resists one.

use super::support::SupportForces;
use crate::calc::unit::{IN, KIP};
use crate::calc::{Carried, Gap, Sheet, Value};
use crate::model::{Bridge, Direction, Key, KeyType};
use crate::provisions::questions;
use crate::provisions::sdssb::girders::seats::SeatWidth;
use crate::provisions::sdssb::girders::{concrete_keys, keys, pipe_keys};
use crate::provisions::sdssb::materials;
use crate::systems::member;

/// A key, worked as far as its expected strength.
pub struct KeyStrength<'s> {
    /// The strength of one key, for its support's sheet.
    pub exported: Carried,
    strength: Value<'s>,
    concrete: Option<concrete_keys::Key<'s>>,
}

impl<'s> KeyStrength<'s> {
    pub fn find(sheet: &'s Sheet, key: &Key) -> Self {
        let (strength, concrete) = match *key.row.kind {
            KeyType::Concrete => {
                sheet.heading("Strength");
                let concrete = concrete_keys::strength(sheet, &key.row);
                (concrete.strength, Some(concrete))
            }
            KeyType::Pipe => (pipe_strength(sheet, key), None),
        };
        Self { exported: sheet.export(strength, KIP), strength, concrete }
    }

    /// `forces` has an entry for every support of the bridge, and `seat_widths` for every seat.
    pub fn check(
        &self,
        sheet: &'s Sheet,
        bridge: &Bridge,
        key: &Key,
        forces: &[SupportForces],
        seat_widths: &[SeatWidth<Carried>],
    ) {
        let row = &key.row;
        sheet.heading("Force");
        let force = if row.is_fuse() {
            check_seats(sheet, bridge, key, seat_widths);
            keys::breaking_force(sheet, &bridge.project, self.strength)
        } else {
            keys::resist(sheet, row, force_on_support(sheet, key, forces), self.strength)
        };
        if let Some(concrete) = &self.concrete {
            sheet.heading("Bearing and armor");
            let armor_steel = || materials::named(sheet, key.material.as_ref(), &row.pipe.material.cell);
            concrete.bearing(sheet, row, force, || sheet.quietly(armor_steel).f_ye);
        }
        sheet.ask_about(questions::KEY_SEAT, force);
    }
}

fn pipe_strength<'s>(sheet: &'s Sheet, key: &Key) -> Value<'s> {
    let Some(stock) = &key.stock else { return sheet.unknown(key.row.pipe.section.cell.gap(), KIP) };
    let Some(material) = &key.material else { return sheet.unknown(key.row.pipe.material.cell.gap(), KIP) };
    let pipe = member::made_of(sheet, stock, material, |_| materials::protected(sheet, material));
    sheet.heading("Strength and embedment");
    pipe_keys::strength(sheet, &pipe, &key.row)
}

fn force_on_support<'s>(sheet: &'s Sheet, key: &Key, forces: &[SupportForces]) -> Value<'s> {
    let Some(support) = key.support else { return sheet.unknown(key.row.support.cell.gap(), KIP) };
    match key.row.acts() {
        Direction::Across => sheet.carry("V_T", "Force on the support, across the bridge", &forces[support].across),
        Direction::Along => sheet.carry("V_L", "Force on the support, along the bridge", &forces[support].along.force),
    }
}

/// A key may be a fuse only if its support has a seat, and every seat there is wide enough.
fn check_seats(sheet: &Sheet, bridge: &Bridge, key: &Key, seat_widths: &[SeatWidth<Carried>]) {
    let Some(support) = key.support else { return sheet.check(keys::SEAT).lacks(key.row.support.cell.gap()) };
    let mut number = 0;
    for (seat, width) in bridge.deck.seats.iter().zip(seat_widths) {
        if seat.to != support {
            continue;
        }
        number += 1;
        let width = sheet.scoped(&number.to_string(), || SeatWidth {
            required: sheet.carry("N_req", "Seat width required", &width.required),
            provided: sheet.carry("N", "Width of the seat", &width.provided),
        });
        sheet.export(width.provided, IN);
        keys::seat(sheet, &seat.id, number, width);
    }
    if number == 0 {
        sheet.check(keys::SEAT).lacks(Gap::Input { table: "seats", column: "support", row: "".into() });
    }
}
