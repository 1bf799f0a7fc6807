//! What every column passes to its beams, its connections, its splices and its anchors.

mod forces;
mod protected;

use super::out_of_plane::ColumnPlaces;
use super::places::{ColumnPlace, Place};
use crate::calc::unit::{KIP, KIP_IN};
use crate::calc::{Carried, Gap, Rule, Sheet};
use crate::documents::sdssb;
use crate::model::{Anchored, Bridge, Directions};
use crate::provisions::sdssb::connections::anchors::Loads;
pub use protected::evaluate;

const ANCHORAGE: Rule = Rule::new("anchorage", "Anchorage", sdssb("7.7"));

/// The column of a moment frame, worked as far as the strength that its bents need.
pub trait HingingColumn {
    fn strength(&self) -> &HingeStrength;

    /// Finishes the column's sheet, now that its bents have handed it their forces.
    fn close(&self, bridge: &Bridge, places: ColumnPlaces<'_>) -> FinishedColumn;
}

/// What a column that hinges gives to the mechanism of its bent.
pub struct HingeStrength {
    /// The greatest moment that a hinge can deliver.
    pub moment: Carried,
    /// The shear that goes with that moment.
    pub shear: Carried,
    pub clear_height: Carried,
}

/// What a ductile column puts on its connection.
pub struct Hinge {
    pub moment: Carried,
    pub shear: Carried,
    pub tension: Carried,
    /// The length of the plastic region, where the basis defines one.
    pub region: Option<Carried>,
}

/// What a column or a bearing puts on its anchors.
pub struct Footing {
    pub uplift: Carried,
    pub weight: Carried,
    pub shear: Option<Carried>,
    /// A moment across the bridge is in the plane of the bent.
    pub moments: Directions<Option<Carried>>,
}

impl Footing {
    pub fn export<'s>(sheet: &'s Sheet, loads: Loads<'s>) -> Self {
        Self {
            uplift: sheet.export(loads.uplift, KIP),
            weight: sheet.export(loads.weight, KIP),
            shear: loads.shear.map(|shear| sheet.export(shear, KIP)),
            moments: loads.moments.map(|moment| moment.map(|moment| sheet.export(moment, KIP_IN))),
        }
    }
}

/// What a splice takes from the column of a braced frame, where the basis sizes the splice for the column's forces.
pub struct SpliceDemand {
    /// The stress that the column's forces put on its whole section.
    pub stress: Carried,
    /// The height of the column's tallest tier.
    pub height: Carried,
}

/// What a column passes on once its own sheet is finished.
pub struct FinishedColumn {
    /// The plastic moment in the plane of the bent, if it may limit the moment on a beam's connection.
    pub plastic_moment: Option<Carried>,
    /// Present if the column has anchors.
    pub base: Option<Footing>,
    /// Present if the column is ductile.
    pub hinge: Option<Hinge>,
    pub spliced: Option<SpliceDemand>,
}

/// Whatever stands on the substructure of a whole bridge needs anchors.
pub fn needs_anchors(sheet: &Sheet, bridge: &Bridge, what: Anchored) {
    let ids: Vec<&str> =
        bridge.deck.anchors.iter().filter(|anchor| anchor.holds == what).map(|anchor| &**anchor.row.id).collect();
    if !ids.is_empty() {
        sheet.check(ANCHORAGE).finds(true, format!("The anchors are worked as {}.", ids.join(", ")));
    } else if bridge.project.is_whole_bridge() {
        sheet.check(ANCHORAGE).lacks(Gap::Input { table: "anchors", column: "holds", row: "".into() });
    }
}

/// The column `mark` needs anchors if it stands in the first tier of any bent.
pub fn anchorage(sheet: &Sheet, bridge: &Bridge, mark: usize, places: &[Place<ColumnPlace>]) {
    if places.iter().any(|place| place.demands.in_first_tier) {
        sheet.heading("Base");
        needs_anchors(sheet, bridge, Anchored::Column(mark));
    }
}
