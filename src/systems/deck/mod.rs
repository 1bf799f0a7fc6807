//! What lies between the deck and the substructure. At each support, whatever yields sets the force on the rest.

mod along;
mod bearing;
mod components;
pub mod cross_frame;
mod isolator;
mod key;
mod protect;
mod substructure;
mod support;
mod yielding;

use super::analysis::{CrossFrameStiffness, Demands};
use super::frames::DuctileMembers;
use super::frames::bent::Delivered;
use super::frames::places::{OnBent, Place, Places};
use super::sheets::{Kind, Sheets};
use crate::calc::unit::KIP;
use crate::calc::{Carried, Value};
use crate::model::Bridge;
use crate::provisions::sdssb::girders::bearings::IsolatorResponse;
use cross_frame::FrameProperties;
use key::KeyStrength;
pub use protect::protect;
use support::SupportForces;

/// The cross frames and shear keys, as far as their stiffness and strength.
pub struct DeckProperties<'s> {
    cross_frames: Vec<FrameProperties<'s>>,
    keys: Vec<KeyStrength<'s>>,
}

impl<'s> DeckProperties<'s> {
    pub fn find(bridge: &'s Bridge, sheets: &'s Sheets, members: &DuctileMembers<'_>) -> Self {
        Self {
            cross_frames: sheets.each(Kind::CrossFrame, &bridge.deck.cross_frames, |sheet, _, index| {
                FrameProperties::find(sheet, bridge, index, members)
            }),
            keys: sheets.each(Kind::Key, &bridge.deck.keys, |sheet, key, _| KeyStrength::find(sheet, key)),
        }
    }

    pub fn cross_frame_stiffnesses(&self) -> Vec<CrossFrameStiffness> {
        self.cross_frames.iter().map(|frame| frame.stiffness.clone()).collect()
    }
}

/// Everything that can yield at a support, worked as far as its overstrength, and what the analysis found.
#[derive(Clone, Copy)]
struct Parts<'a, 's> {
    bents: &'a [Delivered],
    isolators: &'a [IsolatorResponse<Value<'s>>],
    cross_frames: &'a [FrameProperties<'s>],
    keys: &'a [KeyStrength<'s>],
    demands: Option<&'a Demands>,
}

/// The forces that what yields sets at every support.
pub struct DeckForces<'s> {
    supports: Vec<SupportForces>,
    isolators: Vec<IsolatorResponse<Value<'s>>>,
    /// For each cross frame, the pull of its braces on a top chord, if they meet at one.
    chord_pulls: Vec<Option<Carried>>,
    /// A model of the whole bridge gave the displacements.
    is_modeled: bool,
}

impl<'s> DeckForces<'s> {
    /// Works each support, and hands the members of the cross frames their forces.
    pub fn find(
        bridge: &'s Bridge,
        sheets: &'s Sheets,
        properties: &DeckProperties<'s>,
        bents: &[Delivered],
        demands: Option<&Demands>,
        places: &mut Places,
    ) -> Self {
        let deck = &bridge.deck;
        let isolators = sheets
            .each(Kind::Isolator, &deck.isolators, |sheet, _, index| isolator::respond(sheet, bridge, index, demands));
        let DeckProperties { cross_frames, keys } = properties;
        let parts = Parts { bents, isolators: &isolators, cross_frames, keys, demands };
        let supports = sheets.each(Kind::Support, &deck.supports, |sheet, _, index| {
            let forces = support::evaluate(sheet, bridge, index, parts, places);
            components::check(sheet, bridge, index);
            forces
        });
        along::compare_abutments_with_piers(bridge, sheets, &supports);
        let chord_pulls = sheets.each(Kind::CrossFrame, &deck.cross_frames, |sheet, _, index| {
            cross_frames[index].load_members(sheet, bridge, index, &supports, places)
        });
        Self { supports, isolators, chord_pulls, is_modeled: demands.is_some() }
    }

    /// What each support that names an elastic bent puts on it.
    pub fn on_bent(&self, bridge: &Bridge, bent: usize) -> Vec<Place<OnBent>> {
        let mut loads = Vec::new();
        for (support, forces) in bridge.deck.supports.iter().zip(&self.supports) {
            let load = match &forces.along.on_bent {
                Some(along) if support.bent_along == Some(bent) => along,
                _ if support.bent == Some(bent) => &forces.on_bent,
                _ => continue,
            };
            loads.push(Place { name: support.row.id.to_string(), demands: load.clone() });
        }
        loads
    }
}

fn export_force(force: Value<'_>) -> Carried {
    force.sheet().export(force, KIP)
}
