//! A bearing, and the anchors of bearings, isolators and columns.

use super::support::SupportForces;
use crate::calc::Sheet;
use crate::calc::unit::KIP;
use crate::model::{Anchor, Anchored, Bridge, Direction, Directions};
use crate::provisions::questions;
use crate::provisions::sdssb::connections::anchors::{self, Loads};
use crate::provisions::sdssb::connections::footings::{self, BearingForces};
use crate::provisions::sdssb::girders::bearings::{self, LateralShare};
use crate::provisions::sdssb::{design_basis, materials};
use crate::systems::frames::column::{self, Footing};
use crate::systems::frames::places::unplaced;

/// Checks the bearing at a position in the bridge's list for its support's `forces`. Returns its anchors' loads.
pub fn check(sheet: &Sheet, bridge: &Bridge, index: usize, forces: &SupportForces) -> Footing {
    let deck = &bridge.deck;
    let row = &deck.bearings[index];
    let support = &deck.supports[row.to];
    let has_keys = |direction| deck.keys.iter().any(|key| key.acts_at(row.to, direction));
    sheet.heading("Lateral forces");
    let all_bearings = sheet.input("n_g", "Bearings at the support", &support.row.girders);

    // Only the girders that cross frames reach are counted on across the bridge.
    let braced_bearings = match support.cross_frame {
        Some(frame) => sheet.input("n_b", "Number of braced bays", &deck.cross_frames[frame].row.bays) + 1.0,
        None => all_bearings,
    };
    let across = if has_keys(Direction::Across) {
        LateralShare::LeftToKeys
    } else {
        let force = sheet.carry("V_T", "Force on the support, across the bridge", &forces.across);
        LateralShare::Resists(force / braced_bearings)
    };
    let across = bearings::lateral(sheet, Direction::Across, across, &row.transverse);

    let along = match row.fixed.needed() {
        Ok(true) if has_keys(Direction::Along) => LateralShare::LeftToKeys,
        Ok(true) => {
            let force = sheet.carry("V_L", "Force on the support, along the bridge", &forces.along.force);
            LateralShare::Resists(force / all_bearings)
        }
        Ok(false) => LateralShare::Slides,
        Err(gap) => LateralShare::Resists(sheet.unknown(gap, KIP)),
    };
    let along = bearings::lateral(sheet, Direction::Along, along, &row.longitudinal);
    if row.fixed.value == Some(false) {
        let displacement = sheet.carry("Delta_D", "Displacement along the bridge", &forces.along.displacement);
        bearings::travel(sheet, row, displacement);
    }

    sheet.heading("Vertical forces");
    bearings::compression(sheet, row, sheet.carry("R_max", "Greatest girder reaction", &forces.reactions.greatest));
    let on_bearing = BearingForces {
        least_reaction: sheet.carry("R_min", "Least girder reaction", &forces.reactions.least),
        shears: Directions { across, along },
        height: sheet.input("h_bear", "Height of the bearing", &support.row.springs.bearing_height),
        offset_moment: None,
    };
    let loads = footings::of_bearing(sheet, on_bearing, &row.uplift);
    column::needs_anchors(sheet, bridge, Anchored::Bearing(index));
    Footing::export(sheet, loads)
}

/// A column that stands on no base has no `footing`.
pub fn anchors(sheet: &Sheet, anchor: &Anchor, footing: Option<&Footing>) {
    sheet.heading(format!("From {}", *anchor.row.holds));
    let holds_deck = !matches!(anchor.holds, Anchored::Column(_));
    let loads = match footing {
        Some(Footing { uplift, weight, shear, moments }) => Loads {
            uplift: sheet.carry("T", "Uplift on the anchors", uplift),
            weight: sheet.carry("P", "Least compression on the base", weight),
            shear: shear.as_ref().map(|shear| sheet.carry("V", "Shear on the anchors", shear)),
            moments: Directions {
                across: moments.across.as_ref().map(|moment| sheet.carry("M_1", "Moment across the bridge", moment)),
                along: moments.along.as_ref().map(|moment| sheet.carry("M_2", "Moment along the bridge", moment)),
            },
            holds_deck,
        },
        None => {
            let unknown = sheet.unknown(unplaced("left column"), KIP);
            Loads { uplift: unknown, weight: unknown, shear: Some(unknown), moments: Directions::default(), holds_deck }
        }
    };
    sheet.heading(format!("Steel: {}", anchor.material.name()));
    let steel = materials::steel(sheet, &anchor.material);
    anchors::check(sheet, &anchor.row, steel, design_basis::factors(sheet), loads);
    sheet.ask_about(questions::BASE_PLATE, loads.uplift);
}
