//! The statics for article 2.6.2 of a bent whose columns resist the force along the bridge, as elastic cantilevers.

use super::frame;
use crate::calc::unit::{IN, KIP, KIP_IN, KIP_IN2, NONE};
use crate::calc::{Cite, Sheet, Value, max, method, min, sum};
use crate::model::Bent;
use crate::provisions::aashto::interaction::{self, Bending};
use crate::provisions::readings;

const STATICS: Cite = method("Statics");

pub struct Cantilevers<'s> {
    /// On one column.
    pub shear: Value<'s>,
    /// Of the whole bent.
    pub height: Value<'s>,
    tiers: Vec<Value<'s>>,
    /// From the cap's axis up to where the force acts.
    above: Value<'s>,
    /// That share the force.
    columns: Value<'s>,
}

/// What the dead load does to one column as the bent sways.
#[derive(Clone, Copy)]
pub struct SecondOrder<'s> {
    magnifier: Value<'s>,
    /// The moment of a deck that isolators have moved aside.
    offset: Option<Value<'s>>,
}

impl<'s> Cantilevers<'s> {
    /// The columns of all the `bents` share the `force`. It acts at the girders' undersides, a `depth` below the deck.
    /// There are none in a bent that has no panels.
    pub fn of(sheet: &'s Sheet, bent: &Bent, bents: Option<Value<'s>>, [force, depth]: [Value<'s>; 2]) -> Option<Self> {
        let bays = bent.tiers.first()?.len();
        sheet.rely_on(readings::CANTILEVERS);
        let lines = sheet.lookup("n_c", "Columns in a bent", bays as f64 + 1.0, NONE, STATICS);
        let columns = bents.map_or(lines, |count| count * lines);
        let shear = sheet.step("V_cL", "On one column", force / columns, KIP, STATICS);
        let tiers = bent.tiers.iter().zip(1..).map(|(tier, number)| {
            sheet.scoped(&format!("T{number}"), || {
                sheet.input("H", format!("Height of tier {number}"), &tier[0].row.height)
            })
        });
        let tiers: Vec<Value<'s>> = tiers.collect();
        let above = sheet.input("h_L", "Height of the deck above the cap", &bent.row.load_height) - depth;
        let above = sheet.step("h_b", "From the cap's axis to the girders", max(above, 0.0), IN, STATICS);
        Some(Self { shear, height: frame::height(sheet, &tiers, STATICS), tiers, above, columns })
    }

    /// `rigidities` are those of every mark out of the bent's plane, and `offset` is the moment on all of the columns.
    pub fn second_order(
        &self,
        sheet: &'s Sheet,
        dead_load: Value<'s>,
        rigidities: Vec<Value<'s>>,
        offset: Option<Value<'s>>,
    ) -> SecondOrder<'s> {
        let cite = interaction::MAGNIFICATION;
        sheet.rely_on(readings::SWAYING_CANTILEVERS);
        let load = sheet.step("P_cL", "Dead load on one column", dead_load / self.columns, KIP, STATICS);
        let least = rigidities.into_iter().reduce(min).expect("a panel has two columns");
        let least = sheet.step("EI_L", "Least rigidity of a column", least, KIP_IN2, cite);
        let length = sheet.step("L_eL", "Its effective length", 2.0 * (self.height + self.above), IN, cite);
        SecondOrder {
            magnifier: interaction::magnifier(sheet, Bending::Sway, load, [least, length]),
            offset: offset.map(|moment| moment / self.columns),
        }
    }

    /// In one column, at the foot of a tier that is counted from 0.
    pub fn moment(&self, sheet: &'s Sheet, tier: usize, second: SecondOrder<'s>) -> Value<'s> {
        let first = self.shear * (sum(sheet, self.tiers[tier..].iter().copied()) + self.above);
        let moment = second.magnifier * second.offset.map_or(first, |offset| first + offset);
        let label = format!("Moment at the foot of tier {}", tier + 1);
        sheet.scoped(&format!("T{}", tier + 1), || sheet.step("M_cL", label, moment, KIP_IN, STATICS))
    }
}
