//! A support along the bridge: how far the deck moves there, and the force.

use super::support::{Limit, SupportForces, SupportSheet};
use super::{export_force, yielding};
use crate::calc::number::Decimal;
use crate::calc::unit::IN;
use crate::calc::{Carried, Value, largest};
use crate::documents::sdssb;
use crate::model::{Bridge, Direction, Seating, Support};
use crate::provisions::questions;
use crate::provisions::sdssb::computed::{self, Elastic};
use crate::provisions::sdssb::displacements;
use crate::systems::analysis;
use crate::systems::frames::places::{OnBent, Places};
use crate::systems::sheets::{Kind, Sheets};

/// Tells a check along the bridge from the same check across it.
pub const ALONG: Option<&str> = Some("along the bridge");

pub struct Along {
    pub displacement: Carried,
    pub force: Carried,
    /// The force on each of the support's longitudinal bents, if they are elastic.
    pub on_bent: Option<OnBent>,
}

impl<'s> SupportSheet<'_, 's> {
    /// `across` is the force across the bridge, and `deck_moment` is the moment of a deck that isolators move aside.
    pub fn along(&self, across: Value<'s>, deck_moment: Option<Value<'s>>, places: &mut Places) -> Along {
        let sheet = self.sheet;
        sheet.heading("Along the bridge");
        let displacement = sheet.scoped("L", || self.displacement_along());
        let overstrength = yielding::of(self.support.yields.along).along(self, across);
        let limit = Limit { label: "Force along the bridge", force: overstrength, cite: self.article("6.10.2") };
        let force = self.governing_force(Direction::Along, limit);
        let on_bent = self.substructure.resist_along(self, force, deck_moment, places);
        Along { displacement: sheet.export(displacement, IN), force: export_force(force), on_bent }
    }

    fn displacement_along(&self) -> Value<'s> {
        let in_model = self.response.map(|response| analysis::carry(self.sheet, &response.deck.along));
        match self.displacement_of_parts() {
            Some(of_parts) => self.with_deck_displacement(of_parts, in_model),
            None => self.displacement_of_pier(in_model),
        }
    }

    /// The sum of the displacements that the isolators and the longitudinal bent have on their own sheets.
    fn displacement_of_parts(&self) -> Option<Value<'s>> {
        let of_isolators = self.isolator_displacement();
        let of_bent = self.support.bent_along.and_then(|bent| self.parts.bents[bent].displacement.as_ref());
        let Some(of_bent) = of_bent else { return of_isolators };
        let of_bent = self.sheet.carry("Delta_b", "Displacement of the bents", of_bent);
        Some(of_isolators.map_or(of_bent, |of_isolators| of_isolators + of_bent))
    }

    /// Puts the displacement of the support's isolators, if it has any, on the support's sheet.
    pub fn isolator_displacement(&self) -> Option<Value<'s>> {
        let displacement = self.parts.isolators[self.support.isolator?].displacement;
        let exported = displacement.sheet().export(displacement, IN);
        Some(self.sheet.carry("Delta_i", "Displacement of the isolators", &exported))
    }

    /// The greatest of the parts' displacement, the row's own, and the model's.
    fn with_deck_displacement(&self, of_parts: Value<'s>, in_model: Option<Elastic<Value<'s>>>) -> Value<'s> {
        let (sheet, project, row) = (self.sheet, &self.bridge.project, &self.support.row);
        let mut others = Vec::new();
        if row.elastic_along.is_given() {
            others.push(sheet.scoped("g", || displacements::along(sheet, project, row, false)));
        } else if row.demand_along.is_given() {
            others.push(sheet.input("Delta_g", "Displacement demand, as given", &row.demand_along));
        }
        if let Some(given) = others.first()
            && self.support.isolator.is_none()
        {
            let finding = "The deck is given more displacement than the bent";
            sheet.ask_if(questions::DECK_MOVEMENT, finding, [given.above(1.01 * of_parts)]);
        }
        if let Some(in_model) = in_model {
            others.push(sheet.scoped("c", || computed::magnified(sheet, project, None, in_model).value));
        }
        sheet.step("Delta_D", "Displacement demand along the bridge", largest(of_parts, others), IN, sdssb("2.6.1"))
    }

    /// The deck's displacement at a support where no part has one of its own. A pier that sways is checked for it.
    fn displacement_of_pier(&self, in_model: Option<Elastic<Value<'s>>>) -> Value<'s> {
        let (sheet, project, row) = (self.sheet, &self.bridge.project, &self.support.row);
        let limit = self.substructure.ductility_limit_along(row);
        let of_deck = computed::along(sheet, project, row, limit.is_some(), in_model);
        if let Some(limit) = limit {
            // Under sliding bearings the pier's top does not follow the deck, and the model has its own displacement.
            let mut of_pier = of_deck;
            if let Some(own) = self.response.and_then(|response| response.pier.as_ref())
                && of_deck.is_computed()
            {
                of_pier = sheet.scoped("P", || computed::magnified(sheet, project, None, analysis::carry(sheet, own)));
            }
            limit.check(sheet, displacements::of_pier_along(sheet, row, ALONG, of_pier));
        }
        of_deck.value
    }
}

/// A deck with no joints moves as far at its abutments as at its piers.
pub fn compare_abutments_with_piers(bridge: &Bridge, sheets: &Sheets, forces: &[SupportForces]) {
    let supports = &bridge.deck.supports;
    let is_jointed_pier =
        |support: &Support| !support.is_abutment() && support.row.seating.value == Some(Seating::Joint);
    if supports.iter().any(is_jointed_pier) {
        return;
    }
    let mut farthest_pier: f64 = 0.0;
    for (support, forces) in supports.iter().zip(forces) {
        if !support.is_abutment() {
            farthest_pier = farthest_pier.max(forces.along.displacement.known().unwrap_or(0.0));
        }
    }
    for (index, support) in supports.iter().enumerate() {
        let displacement = forces[index].along.displacement.known();
        if support.is_abutment() && displacement.is_some_and(|own| own < 0.9 * farthest_pier) {
            let sheet = sheets.of(Kind::Support, index);
            sheet.note(format!(
                "The deck moves less than 90% as far along the bridge here as at a pier, where it moves {} in.",
                Decimal::new(farthest_pier, 3)
            ));
            sheet.ask(questions::ABUTMENT_MOVEMENT);
        }
    }
}
