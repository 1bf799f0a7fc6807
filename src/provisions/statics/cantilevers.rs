//! The statics of a bent whose columns resist the force along the bridge, as elastic cantilevers.

use super::frame;
use crate::calc::unit::{IN, KIP, KIP_IN, KIP_IN2, NONE};
use crate::calc::{Cite, Sheet, Value, max, method, min, sum};
use crate::model::Bent;
use crate::provisions::aashto::interaction::{self, Bending};
use crate::provisions::readings;

const STATICS: Cite = method("Statics");

pub struct Cantilevers<'s> {
    /// The shear in one column.
    pub shear: Value<'s>,
    /// The height of the whole bent.
    pub height: Value<'s>,
    /// The height of each tier, from the base.
    tiers: Vec<Value<'s>>,
    /// The distance from the cap's axis up to where the force acts.
    above: Value<'s>,
    /// The number of columns that share the force.
    columns: Value<'s>,
}

/// What the dead load does to one column as the bent sways.
#[derive(Clone, Copy)]
pub struct SecondOrder<'s> {
    magnifier: Value<'s>,
    /// The column's share of the moment of a deck that isolators have moved aside.
    offset: Option<Value<'s>>,
}

impl<'s> Cantilevers<'s> {
    /// The columns of all the `bents` share the `force`. The force acts at the girders' undersides, a `depth` below
    /// the deck. A bent that has no panels has no cantilevers.
    pub fn of(
        sheet: &'s Sheet,
        bent: &Bent,
        bents: Option<Value<'s>>,
        force: Value<'s>,
        depth: Value<'s>,
    ) -> Option<Self> {
        let bays = bent.tiers.first()?.len();
        sheet.rely_on(readings::CANTILEVERS);
        let lines = sheet.lookup("n_c", "Columns in a bent", bays as f64 + 1.0, NONE, STATICS);
        let columns = bents.map_or(lines, |count| count * lines);
        let shear = sheet.step("V_cL", "Longitudinal shear in one column", force / columns, KIP, STATICS);
        let mut tiers = Vec::new();
        for (panels, number) in bent.tiers.iter().zip(1..) {
            let label = format!("Height of tier {number}");
            tiers.push(sheet.scoped(&format!("T{number}"), || sheet.input("H", label, &panels[0].row.height)));
        }
        let above = sheet.input("h_L", "Height of the deck above the cap", &bent.row.load_height) - depth;
        let above = sheet.step("h_b", "Height from the cap's axis to the girders", max(above, 0.0), IN, STATICS);
        Some(Self { shear, height: frame::height(sheet, &tiers, STATICS), tiers, above, columns })
    }

    /// `rigidities` holds each column mark's EI out of the bent's plane. `offset` is the moment of a displaced deck on
    /// all of the columns together.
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
        let length =
            sheet.step("L_eL", "Effective length of a cantilever column", 2.0 * (self.height + self.above), IN, cite);
        SecondOrder {
            magnifier: interaction::magnifier(sheet, Bending::Sway, load, least, length),
            offset: offset.map(|moment| moment / self.columns),
        }
    }

    /// The moment in one column at the foot of a tier. Tiers are counted from 0.
    pub fn moment(&self, sheet: &'s Sheet, tier: usize, second: SecondOrder<'s>) -> Value<'s> {
        let arm = sum(sheet, self.tiers[tier..].iter().copied()) + self.above;
        let mut first_order = self.shear * arm;
        if let Some(offset) = second.offset {
            first_order = first_order + offset;
        }
        let moment = second.magnifier * first_order;
        let label = format!("Moment at the foot of tier {}", tier + 1);
        sheet.scoped(&format!("T{}", tier + 1), || sheet.step("M_cL", label, moment, KIP_IN, STATICS))
    }
}
