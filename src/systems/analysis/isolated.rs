//! An isolated deck as one mass, which gives the isolators their secant stiffness and damping in the spine model.

use super::whole::{DeckMass, Model};
use crate::calc::{Value, max, min};
use crate::model::{Direction, Directions, Hazard};
use crate::provisions::nchrp::isolation::{self, Bound, Bounds, Deck, Response};
use crate::provisions::spectrum::On;

/// An isolated bridge with its lower-bound properties.
pub struct Isolated<'s> {
    /// For each support in the order of the bridge, its isolators if it has any.
    pub supports: Vec<Option<Isolators<'s>>>,
    /// The shorter period of the two directions.
    pub period: Value<'s>,
    /// The lesser damping of the two directions.
    pub damping: Value<'s>,
}

/// All the isolators of a support.
#[derive(Clone, Copy)]
pub struct Isolators<'s> {
    pub secant_stiffness: Directions<Value<'s>>,
    /// The greater deformation of the two directions.
    pub deformation: Value<'s>,
}

struct IsolatedDeck<'a, 's> {
    model: &'a Model<'a, 's>,
    spectrum: On<'s, 'a>,
    mass: DeckMass<'s>,
    /// For each support, the properties of any isolators.
    bounds: Vec<Option<Bounds<'s>>>,
}

/// Works both bounds of the isolators' properties, and checks the period.
pub fn in_design_earthquake<'s>(model: &Model<'_, 's>, mass: DeckMass<'s>) -> Isolated<'s> {
    let sheet = model.sheet;
    sheet.heading("The isolators");
    let deck = IsolatedDeck::new(model, model.bridge.project.design_hazard(), mass);
    let lower = Directions::from_fn(|direction| {
        sheet.heading(format!("Lower-bound properties, {}", direction.phrase()));
        sheet.scoped(&subscript(direction, Bound::Lower), || {
            let response = deck.solve(direction, Bound::Lower);
            isolation::check_period(sheet, direction, response.period);
            response
        })
    });
    for direction in Direction::BOTH {
        sheet.heading(format!("Upper-bound properties, {}", direction.phrase()));
        sheet.scoped(&subscript(direction, Bound::Upper), || deck.solve(direction, Bound::Upper));
    }
    deck.linearize(&lower)
}

/// Works only the lower bound, which gives the greater displacement.
pub fn in_functional_earthquake<'s>(model: &Model<'_, 's>, hazard: Hazard<'_>, mass: DeckMass<'s>) -> Isolated<'s> {
    let sheet = model.sheet;
    sheet.heading("The isolators in the functional earthquake");
    let deck = IsolatedDeck::new(model, hazard, mass);
    let lower = Directions::from_fn(|direction| {
        sheet.heading(format!("Lower-bound properties, {}, in the functional earthquake", direction.phrase()));
        sheet.scoped(&subscript(direction, Bound::Lower), || deck.solve(direction, Bound::Lower))
    });
    deck.linearize(&lower)
}

fn subscript(direction: Direction, bound: Bound) -> String {
    match bound {
        Bound::Lower => format!("{}l", direction.subscript()),
        Bound::Upper => format!("{}u", direction.subscript()),
    }
}

impl<'a, 's> IsolatedDeck<'a, 's> {
    fn new(model: &'a Model<'a, 's>, hazard: Hazard<'a>, mass: DeckMass<'s>) -> Self {
        let sheet = model.sheet;
        let spectrum = On::of_hazard(sheet, hazard);
        let mut bounds = Vec::new();
        for modeled in &model.supports {
            let support = modeled.site.support;
            let Some(isolator) = support.isolator else {
                bounds.push(None);
                continue;
            };
            sheet.scoped(&modeled.tag, || {
                let count = sheet.input("n", format!("Isolators at {}", modeled.id()), &support.row.girders);
                bounds.push(Some(isolation::bounds(sheet, &model.bridge.deck.isolators[isolator], count)));
            });
        }
        Self { model, spectrum, mass, bounds }
    }

    fn solve(&self, direction: Direction, bound: Bound) -> Response<'s> {
        let mut supports = Vec::new();
        for (modeled, bounds) in self.model.supports.iter().zip(&self.bounds) {
            if let Some(stiffness) = modeled.stiffness[direction] {
                let isolators = bounds.map(|bounds| bounds.at(bound));
                supports.push(isolation::Support { tag: modeled.tag.clone(), stiffness, isolators });
            }
        }
        Deck { supports, weight: self.mass.weight, g: self.mass.g }.solve(self.model.sheet, self.spectrum)
    }

    /// The secant properties at the `response` in each direction.
    fn linearize(&self, response: &Directions<Response<'s>>) -> Isolated<'s> {
        // A support with isolators acts both ways, so each direction lists the same supports.
        let mut in_order = response.across.isolators.iter().zip(&response.along.isolators);
        let mut supports = Vec::new();
        for bounds in &self.bounds {
            if bounds.is_none() {
                supports.push(None);
                continue;
            }
            let (across, along) = in_order.next().expect("each support with isolators has its response");
            supports.push(Some(Isolators {
                secant_stiffness: Directions { across, along }.map(|isolators| isolators.secant_stiffness()),
                deformation: max(across.deformation, along.deformation),
            }));
        }
        Isolated {
            supports,
            period: min(response.across.period, response.along.period),
            damping: min(response.across.damping, response.along.damping),
        }
    }
}
