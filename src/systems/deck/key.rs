//! A shear key: a fuse that sets a force, or a protected key that resists one.

use super::support::Forces;
use crate::calc::unit::{IN, KIP};
use crate::calc::{Carried, Gap, Sheet, Value};
use crate::model::{Bridge, Direction, Key, KeyType};
use crate::provisions::questions;
use crate::provisions::sdssb::girders::{concrete_keys, keys, pipe_keys};
use crate::provisions::sdssb::materials;
use crate::systems::member;

pub struct Opened<'s> {
    /// The expected strength of one key.
    pub exported: Carried,
    strength: Value<'s>,
    concrete: Option<concrete_keys::Key<'s>>,
}

pub fn open<'s>(sheet: &'s Sheet, Key { row, stock, material, .. }: &Key) -> Opened<'s> {
    let (strength, concrete) = match (*row.kind, stock, material) {
        (KeyType::Concrete, ..) => {
            sheet.heading("Strength");
            let key = concrete_keys::strength(sheet, row);
            (key.strength, Some(key))
        }
        (KeyType::Pipe, Some(stock), Some(material)) => {
            let bar = member::made_of(sheet, stock, material, |_| materials::protected(sheet, material));
            sheet.heading("Strength and embedment");
            (pipe_keys::strength(sheet, &bar, row), None)
        }
        (KeyType::Pipe, None, _) => (sheet.unknown(row.pipe.section.cell.gap(), KIP), None),
        (KeyType::Pipe, _, None) => (sheet.unknown(row.pipe.material.cell.gap(), KIP), None),
    };
    Opened { exported: sheet.export(strength, KIP), strength, concrete }
}

impl<'s> Opened<'s> {
    /// `widths` are those that each seat requires and has.
    pub fn close(&self, sheet: &'s Sheet, bridge: &Bridge, key: &Key, (forces, widths): (&[Forces], &[[Carried; 2]])) {
        let row = &key.row;
        sheet.heading("Force");
        let force = if row.is_fuse() {
            let mut seats =
                bridge.deck.seats.iter().zip(widths).filter(|(seat, _)| Some(seat.to) == key.support).peekable();
            if seats.peek().is_none() {
                let gap = if key.support.is_some() {
                    Gap::Input { table: "seats", column: "support", row: "".into() }
                } else {
                    row.support.cell.gap()
                };
                sheet.check(keys::SEAT).lacks(gap);
            }
            for ((seat, [needed, width]), number) in seats.zip(1_usize..) {
                let carry = |name, label, width| sheet.scoped(&number.to_string(), || sheet.carry(name, label, width));
                let (needed, width) =
                    (carry("N_req", "Width of seat required", needed), carry("N", "Width of the seat", width));
                sheet.export(width, IN);
                keys::seat(sheet, (&seat.id, number), [needed, width]);
            }
            keys::breaking_force(sheet, &bridge.project, self.strength)
        } else {
            let whole = match (key.support, row.acts()) {
                (Some(at), Direction::Across) => sheet.carry("V_T", "Force on the support", &forces[at].transverse),
                (Some(at), Direction::Along) => sheet.carry("V_L", "Force on the support", &forces[at].along.force),
                (None, _) => sheet.unknown(row.support.cell.gap(), KIP),
            };
            keys::resist(sheet, row, whole, self.strength)
        };
        if let Some(concrete) = &self.concrete {
            sheet.heading("Bearing and armor");
            let armor =
                || sheet.quietly(|| materials::named(sheet, key.material.as_ref(), &row.pipe.material.cell)).f_ye;
            concrete.bearing(sheet, row, force, armor);
        }
        sheet.ask_about(questions::KEY_SEAT, force);
    }
}
