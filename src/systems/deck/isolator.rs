//! An isolator: its displacement and force, and then the vertical forces from the supports that have it.

use super::support::SupportForces;
use crate::calc::unit::{IN, KIP};
use crate::calc::{Gap, Rule, Sheet, Value, max, min};
use crate::documents::sdssb;
use crate::model::{Anchored, Bridge};
use crate::provisions::sdssb::computed::{self, Choice, Unsafe};
use crate::provisions::sdssb::connections::footings::{self, IsolatorForces};
use crate::provisions::sdssb::girders::bearings::{self, IsolatorResponse};
use crate::systems::analysis::Demands;
use crate::systems::frames::column::{self, Footing};
use crate::systems::frames::places::{Place, greatest};

const PLACED: Rule = Rule::new("isolator-support", "Place under the bridge", sdssb("6.4.1"));

/// The displacement of the isolator at a position in the bridge's list, and the force that it then transfers.
pub fn respond<'s>(
    sheet: &'s Sheet,
    bridge: &Bridge,
    index: usize,
    demands: Option<&Demands>,
) -> IsolatorResponse<Value<'s>> {
    let row = &bridge.deck.isolators[index];
    sheet.heading("Displacement and force");
    let mut responses = Vec::new();
    for (support, response) in bridge.deck.supports.iter().zip(demands.into_iter().flatten()) {
        if support.isolator == Some(index) {
            responses.push(Place { name: support.row.id.to_string(), demands: response });
        }
    }
    let label = "Isolator displacement in the model";
    let in_model = greatest(sheet, "Delta_m", label, IN, sdssb("6.4.2"), &responses, |found| found.isolators.as_ref());
    let choice = Choice {
        name: "Delta_D",
        label: "Displacement demand on the isolator",
        unit: IN,
        tag: "D",
        cell: &row.demand,
        unsafe_side: Unsafe::Low,
    };
    bearings::isolator(sheet, row, computed::choose(sheet, &bridge.project, choice, in_model))
}

/// Checks an isolator for the worst reactions and the greatest height among its supports. Returns its anchors' loads.
pub fn check<'s>(
    sheet: &'s Sheet,
    bridge: &Bridge,
    index: usize,
    response: IsolatorResponse<Value<'s>>,
    forces: &[SupportForces],
) -> Footing {
    sheet.heading("Vertical forces");
    let supports: Vec<_> =
        bridge.deck.supports.iter().zip(forces).filter(|(support, _)| support.isolator == Some(index)).collect();
    let nowhere = || Gap::Input { table: "supports", column: "isolator", row: "".into() };
    let ids: Vec<&str> = supports.iter().map(|(support, _)| &**support.row.id).collect();
    if ids.is_empty() {
        sheet.check(PLACED).lacks(nowhere());
    } else {
        sheet.check(PLACED).finds(true, format!("The isolator is at {}.", ids.join(", ")));
    }

    let (mut least, mut most, mut heights) = (Vec::new(), Vec::new(), Vec::new());
    for (number, (support, forces)) in (1..).zip(supports) {
        let (id, height) = (&*support.row.id, &support.row.springs.bearing_height);
        sheet.scoped(&number.to_string(), || {
            least.push(sheet.carry("R_min", format!("Least reaction at {id}"), &forces.reactions.least));
            most.push(sheet.carry("R_max", format!("Greatest reaction at {id}"), &forces.reactions.greatest));
            heights.push(sheet.input("h_bear", format!("Height of the isolator at {id}"), height));
        });
    }
    let on_isolator = IsolatorForces {
        shear: response.force,
        displacement: response.displacement,
        least_reaction: least.into_iter().reduce(min).unwrap_or_else(|| sheet.unknown(nowhere(), KIP)),
        greatest_reaction: most.into_iter().reduce(max).unwrap_or_else(|| sheet.unknown(nowhere(), KIP)),
        height: heights.into_iter().reduce(max).unwrap_or_else(|| sheet.unknown(nowhere(), IN)),
    };
    let loads = footings::of_isolator(sheet, &bridge.deck.isolators[index], on_isolator);
    column::needs_anchors(sheet, bridge, Anchored::Isolator(index));
    Footing::export(sheet, loads)
}
