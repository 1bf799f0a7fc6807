//! What lies between the deck and the substructure. At each support, whatever yields sets the force on the rest.

mod along;
mod bearing;
mod components;
mod cross_frame;
mod key;
mod support;
mod sway;

use super::analysis::Demands;
use super::devices;
use super::frames::bent::Delivered;
use super::frames::places::{OnBent, Place, Places, greatest};
use super::frames::{DuctileMembers, column};
use super::member;
use super::sheets::{Kind, Sheets};
use crate::calc::number::Decimal;
use crate::calc::unit::{IN, KIP};
use crate::calc::{Carried, Sheet, Value};
use crate::documents::sdssb;
use crate::model::{Anchored, Bridge, Seating, Support};
use crate::provisions::questions;
use crate::provisions::sdssb::computed::{self, Choice, Unsafe};
use crate::provisions::sdssb::girders::{bearings, diaphragms, integral, seats, studs};
use crate::provisions::sdssb::{design_basis, materials};

/// Every support, worked as far as the forces that it passes on.
pub struct Supports<'s> {
    bridge: &'s Bridge,
    sheets: &'s Sheets,
    keys: Vec<key::Opened<'s>>,
    forces: Vec<support::Forces>,
    /// For each isolator, its greatest force and displacement, and for each cross frame any pull on its top chords.
    isolators: Vec<[Value<'s>; 2]>,
    unbalanced: Vec<Option<Carried>>,
    /// A model of the whole bridge gives the displacements.
    is_modeled: bool,
}

/// What `pick` takes from each support that `names` a component.
fn at_supports<T>(
    bridge: &Bridge,
    forces: &[support::Forces],
    names: impl Fn(&Support) -> bool,
    pick: impl Fn(&support::Forces) -> T,
) -> Vec<Place<T>> {
    let named = bridge.deck.supports.iter().zip(forces).filter(|(support, _)| names(support));
    named.map(|(support, forces)| Place { name: support.row.id.to_string(), demands: pick(forces) }).collect()
}

/// A deck with no joints moves as far at its abutments as at its piers.
fn compare_movements(bridge: &Bridge, sheets: &Sheets, forces: &[support::Forces]) {
    let supports = || bridge.deck.supports.iter().zip(forces).enumerate();
    if supports().any(|(_, (support, _))| !support.is_abutment() && support.row.seating.value == Some(Seating::Joint)) {
        return;
    }
    let piers = supports().filter(|(_, (support, _))| !support.is_abutment());
    let farthest = piers.filter_map(|(_, (_, forces))| forces.along.displacement.known()).fold(0.0, f64::max);
    for (at, (support, forces)) in supports() {
        if support.is_abutment() && forces.along.displacement.known().is_some_and(|own| own < 0.9 * farthest) {
            let sheet = sheets.of(Kind::Support, at);
            sheet.note(format!(
                "It moves less than 90% as far along the bridge as a pier, which moves {} in.",
                Decimal::new(farthest, 3)
            ));
            sheet.ask(questions::ABUTMENT_MOVEMENT);
        }
    }
}

/// The cross frames, as far as their stiffness and strength.
pub fn cross_frames<'s>(
    bridge: &'s Bridge,
    sheets: &'s Sheets,
    members: &DuctileMembers<'_>,
) -> Vec<cross_frame::Opened<'s>> {
    sheets.each(Kind::CrossFrame, &bridge.deck.cross_frames, |sheet, one, at| {
        cross_frame::open(sheet, bridge, (one, at), members)
    })
}

impl<'s> Supports<'s> {
    pub fn open(
        bridge: &'s Bridge,
        sheets: &'s Sheets,
        (frames, bents): (&[cross_frame::Opened<'s>], &[Delivered]),
        demands: Option<&Demands>,
        places: &mut Places,
    ) -> Self {
        let deck = &bridge.deck;
        let isolators = sheets.each(Kind::Isolator, &deck.isolators, |sheet, row, at| {
            sheet.heading("Displacement and force");
            let supports =
                deck.supports.iter().zip(demands.into_iter().flatten()).filter(|(one, _)| one.isolator == Some(at));
            let places: Vec<_> =
                supports.map(|(one, found)| Place { name: one.row.id.to_string(), demands: found }).collect();
            let found = greatest(sheet, "Delta_m", "Displacement in the model", IN, sdssb("6.4.2"), &places, |found| {
                found.isolators.as_ref()
            });
            let choice = Choice {
                name: "Delta_D",
                label: "Displacement demand",
                unit: IN,
                tag: "D",
                cell: &row.demand,
                unsafe_side: Unsafe::Low,
            };
            let demand = computed::choose(sheet, &bridge.project, choice, found);
            bearings::isolator(sheet, row, demand)
        });
        let keys = sheets.each(Kind::Key, &deck.keys, |sheet, one, _| key::open(sheet, one));
        let sources = support::Sources { bents, isolators: &isolators, frames, keys: &keys, demands };
        let forces = sheets.each(Kind::Support, &deck.supports, |sheet, one, at| {
            let forces = support::evaluate(sheet, bridge, (one, at), &sources, places);
            components::check(sheet, bridge, (one, at));
            forces
        });
        compare_movements(bridge, sheets, &forces);
        let unbalanced = sheets.each(Kind::CrossFrame, &deck.cross_frames, |sheet, one, at| {
            let supports = at_supports(bridge, &forces, |support| support.cross_frame == Some(at), Clone::clone);
            frames[at].close(sheet, (bridge, one), &supports, places)
        });
        Self { bridge, sheets, keys, forces, isolators, unbalanced, is_modeled: demands.is_some() }
    }

    pub fn forces_on_bent(&self, bent: usize) -> Vec<Place<OnBent>> {
        let places = self.bridge.deck.supports.iter().zip(&self.forces).filter_map(|(support, forces)| {
            let along = forces.along.on_bent.as_ref().filter(|_| support.bent_along == Some(bent));
            let force = along.or((support.bent == Some(bent)).then_some(&forces.on_bent))?;
            Some(Place { name: support.row.id.to_string(), demands: force.clone() })
        });
        places.collect()
    }

    fn transverse(&self, sheet: &'s Sheet, support: usize) -> Value<'s> {
        sheet.carry("V_T", "Force on the support, across the bridge", &self.forces[support].transverse)
    }

    /// Works everything that stands on the supports, and last the anchors of those and of the `columns`.
    pub fn close(&self, columns: &[column::FinishedColumn], fuse_rods: &[Option<devices::AnchorageForces<Carried>>]) {
        let Self { bridge, sheets, .. } = *self;
        let (deck, supports) = (&bridge.deck, &bridge.deck.supports);
        sheets.each(Kind::Cap, &deck.caps, |sheet, cap, _| {
            let bar = member::bar(sheet, &cap.row, |_| materials::protected(sheet, &cap.row.material));
            integral::check(sheet, &bar, (&cap.row, &supports[cap.to].row), design_basis::factors(sheet));
        });
        sheets.each(Kind::Diaphragm, &deck.diaphragms, |sheet, one, _| {
            sheet.heading("From the support");
            diaphragms::check(sheet, (one, &supports[one.to].row), self.transverse(sheet, one.to));
        });
        sheets.each(Kind::Studs, &deck.studs, |sheet, one, _| {
            let support = &supports[one.to];
            sheet.heading("From the support");
            let pull = support.cross_frame.and_then(|frame| self.unbalanced[frame].as_ref());
            let group = studs::Group {
                row: one,
                frame: support
                    .cross_frame
                    .map(|frame| &deck.cross_frames[frame].row)
                    .ok_or_else(|| support.row.cross_frame.cell.gap()),
                girders: sheet.input("n_g", "Girders", &support.row.girders),
                force: sheet.carry("V_T", "Force across the bridge", &self.forces[one.to].on_studs),
                unbalanced: pull.map(|pull| sheet.carry("Q", "Pull of the braces on a top chord", pull)),
            };
            group.check(sheet);
        });
        let widths = sheets.each(Kind::Seat, &deck.seats, |sheet, one, _| {
            sheet.heading("Width");
            let demand =
                sheet.carry("Delta_D", "Displacement along the bridge", &self.forces[one.to].along.displacement);
            // The model's displacement is the greater of the two frames'.
            let adjacent = self.is_modeled.then_some(demand);
            let choice = Choice {
                name: "Delta_D2",
                label: "Displacement of the adjacent frame",
                unit: IN,
                tag: "A",
                cell: &one.adjacent,
                unsafe_side: Unsafe::Low,
            };
            let adjacent =
                (!supports[one.to].is_abutment()).then(|| computed::choose(sheet, &bridge.project, choice, adjacent));
            seats::seat(sheet, one, demand, adjacent).map(|width| sheet.export(width, IN))
        });
        sheets.each(Kind::Restrainer, &deck.restrainers, |sheet, one, _| {
            sheet.heading("Travel and strength");
            seats::restrainer(sheet, one, &deck.seats[one.to], design_basis::overstrength(sheet, &bridge.project));
        });
        sheets.each(Kind::Key, &deck.keys, |sheet, one, at| {
            self.keys[at].close(sheet, bridge, one, (&self.forces, &widths))
        });
        let isolators = sheets.each(Kind::Isolator, &deck.isolators, |sheet, row, at| {
            let named: Vec<_> =
                supports.iter().zip(&self.forces).filter(|(support, _)| support.isolator == Some(at)).collect();
            bearing::isolator(sheet, bridge, (row, at), self.isolators[at], &named)
        });
        let bearings = sheets.each(Kind::Bearing, &deck.bearings, |sheet, one, at| {
            bearing::evaluate(sheet, bridge, (one, at), &self.forces[one.to])
        });
        sheets.each(Kind::Anchor, &deck.anchors, |sheet, one, _| {
            let footing = match one.holds {
                Anchored::Bearing(at) => Some(&bearings[at]),
                Anchored::Isolator(at) => Some(&isolators[at]),
                Anchored::Column(at) => columns[at].base.as_ref(),
                Anchored::Fuse(at) => {
                    return devices::rods(sheet, one, fuse_rods[at].as_ref().expect("the reader matches the type"));
                }
            };
            bearing::anchors(sheet, one, footing);
        });
    }
}

fn export_force(force: Value<'_>) -> Carried {
    force.sheet().export(force, KIP)
}
