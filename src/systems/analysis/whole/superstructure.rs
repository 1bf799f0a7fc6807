//! The spans of the model of the whole bridge, and their weight.

use super::Model;
use crate::analysis::spine::Rigidity;
use crate::calc::unit::KIP;
use crate::calc::{Gap, Gather, Value, sum};
use crate::documents::nchrp;
use crate::model::Alignment;
use crate::provisions::questions;
use crate::provisions::sdssb::materials;
use crate::systems::analysis::layout::Span;

pub struct Superstructure<'s> {
    pub spans: Vec<Span>,
    /// The length of each span.
    pub lengths: Vec<Value<'s>>,
    /// The weight of all the spans.
    pub weight: Value<'s>,
}

impl<'s> Model<'_, 's> {
    pub(super) fn superstructure(&self, gather: &Gather<'s>) -> Superstructure<'s> {
        let (sheet, rows) = (self.sheet, &self.bridge.deck.spans);
        sheet.heading("The superstructure");
        let e = gather.number(materials::modulus(&sheet.trial()));
        let (mut spans, mut lengths, mut weights) = (Vec::new(), Vec::new(), Vec::new());
        for (index, span) in rows.iter().enumerate() {
            let (row, tag) = (&span.row, (index + 1).to_string());
            let length = sheet.scoped(&tag, || sheet.input("L", format!("Length of {}", *row.id), &row.length));
            let label = format!("Weight of {} per unit length", *row.id);
            let weight = sheet.scoped(&tag, || sheet.input("w", label, &row.weight));
            spans.push(Span {
                length: gather.number(length),
                curve: row.curve.value.unwrap_or(0.0),
                weight: gather.number(weight),
                width: gather.cell(&row.width),
                rigidity: Rigidity {
                    axial: e * gather.cell(&row.area),
                    torsional: materials::SHEAR_MODULUS * e * gather.cell(&row.j),
                    vertical: e * gather.cell(&row.i_vertical),
                    lateral: e * gather.cell(&row.i_lateral),
                },
            });
            lengths.push(length);
            weights.push(weight * length);
        }
        let is_curved = self.bridge.project.alignment.value == Some(Alignment::Curved);
        if rows.is_empty() {
            let gap = Gap::Input { table: "spans", column: "id", row: "".into() };
            gather.lack(gap.clone());
            weights.push(sheet.unknown(gap, KIP));
        } else if is_curved && spans.iter().all(|span| span.curve == 0.0) {
            gather.lack(rows[0].row.curve.cell.gap());
        }
        let weight = sheet.step("W_s", "Weight of the superstructure", sum(sheet, weights), KIP, nchrp("C5.3.2"));
        self.compare_with_dead_loads(weight);
        Superstructure { spans, lengths, weight }
    }

    /// Puts a question if the `weight` of the spans is much less than the supports are said to carry.
    fn compare_with_dead_loads(&self, weight: Value<'s>) {
        let sheet = self.sheet;
        let mut dead_loads = Vec::new();
        for modeled in &self.supports {
            let cell = &modeled.site.support.row.dead_load;
            if cell.is_given() {
                let label = format!("Dead load on {}", modeled.id());
                dead_loads.push(sheet.scoped(&modeled.tag, || sheet.input("P_s", label, cell)));
            }
        }
        if !dead_loads.is_empty() {
            let is_light = weight.below(0.9 * sum(sheet, dead_loads));
            sheet.ask_if(questions::LIGHT_SPANS, "Spans well below the supports' dead loads", [is_light]);
        }
    }
}
