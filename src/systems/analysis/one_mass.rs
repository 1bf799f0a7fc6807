//! The deck as one mass on piers that yield, for the capacity spectrum method.

use super::piers::ModeledSupport;
use super::whole::{DeckMass, Model, SPINE};
use crate::calc::unit::NONE;
use crate::calc::{Blocked, Value};
use crate::model::{Direction, Yields};
use crate::provisions::nchrp::capacity_spectrum::{self, Bridge, DeckShape, Pier, Plastic, YieldingPier};
use crate::provisions::spectrum::On;

/// A support that holds the deck in one direction.
struct Acting<'a, 's> {
    modeled: &'a ModeledSupport<'a, 's>,
    /// The support's elastic stiffness in the spine model.
    stiffness: Value<'s>,
}

/// `mass` is that of the whole model, and `shape` is the deck's under its weight as a lateral load.
pub fn evaluate<'s>(
    model: &Model<'_, 's>,
    direction: Direction,
    shape: Result<DeckShape<f64>, Blocked<'s>>,
    mass: DeckMass<'s>,
) {
    let sheet = model.sheet;
    sheet.heading(format!("Capacity spectrum, {}", direction.phrase()));
    let mut acting = Vec::new();
    for modeled in &model.supports {
        // An abutment whose keys break lets the deck go.
        if let Some(stiffness) = modeled.stiffness[direction]
            && modeled.site.support.yields[direction] != Yields::Keys
        {
            acting.push(Acting { modeled, stiffness });
        }
    }
    if acting.iter().any(|support| !support.modeled.is_pier()) {
        capacity_spectrum::does_not_apply(sheet, direction, "An abutment holds the deck in this direction.");
    } else if acting.iter().any(|support| support.modeled.site.support.yields[direction].shields_substructure()) {
        // The method is not asked of a bridge with isolators.
        capacity_spectrum::does_not_apply(sheet, direction, "The cross frames yield, and not the piers.");
    } else {
        sheet.scoped(&format!("{}c", direction.subscript()), || check(model, direction, &acting, shape, mass));
    }
}

fn check<'s>(
    model: &Model<'_, 's>,
    direction: Direction,
    acting: &[Acting<'_, 's>],
    shape: Result<DeckShape<f64>, Blocked<'s>>,
    mass: DeckMass<'s>,
) {
    let (sheet, project) = (model.sheet, &model.bridge.project);
    let (mut piers, mut capacities) = (Vec::new(), Vec::new());
    for Acting { modeled, stiffness } in acting {
        let tag = modeled.tag.clone();
        sheet.scoped(&modeled.tag, || match yielding(modeled, direction) {
            Some(pier) => {
                let efficiency = capacity_spectrum::efficiency(sheet, pier.hysteresis);
                let plastic = Some(Plastic { strength: pier.strength, efficiency });
                piers.push(Pier { tag, stiffness: pier.stiffness, plastic });
                capacities.push(pier.capacity);
            }
            None => piers.push(Pier { tag, stiffness: *stiffness, plastic: None }),
        });
    }
    if capacities.is_empty() {
        return capacity_spectrum::does_not_apply(sheet, direction, "No pier yields in this direction.");
    }
    let (mean, mean_square) = (shape.map(|shape| shape.mean), shape.map(|shape| shape.mean_square));
    let shape = DeckShape {
        mean: sheet.found("phi_m", "Weighted mean of the deck's shape", mean, NONE, SPINE),
        mean_square: sheet.found("phi_q", "Weighted mean square of the deck's shape", mean_square, NONE, SPINE),
    };
    let factors = capacity_spectrum::shape_factors(sheet, shape);
    let bridge = Bridge { piers, weight: mass.weight, g: mass.g, factors };
    let demand = bridge.displacement(sheet, On::of(sheet, project));
    capacity_spectrum::check(sheet, direction, demand, &capacities);

    if let Some(hazard) = project.functional_hazard() {
        sheet.heading(format!("Capacity spectrum, {}, in the functional earthquake", direction.phrase()));
        sheet.scoped("F", || {
            let demand = bridge.displacement(sheet, On::of_hazard(sheet, hazard));
            bridge.check_functional(sheet, direction, demand);
        });
    }
}

/// The pier's line of force against displacement, if the pier is what yields at its support.
fn yielding<'s>(modeled: &ModeledSupport<'_, 's>, direction: Direction) -> Option<YieldingPier<'s>> {
    match modeled.site.support.yields[direction] {
        Yields::Bent(_) | Yields::Columns | Yields::Wall => modeled.yielding(direction),
        Yields::Isolators(_) | Yields::CrossFrames(_) | Yields::Keys | Yields::UnnamedBent | Yields::Nothing => None,
    }
}
