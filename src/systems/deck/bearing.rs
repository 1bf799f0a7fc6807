//! A bearing or an isolator, and the anchors of those and of columns.

use super::support::Forces;
use crate::calc::unit::{IN, KIP};
use crate::calc::{Carried, Gap, Rule, Sheet, Value, max, min};
use crate::documents::sdssb;
use crate::model::{Anchor, Anchored, BearingRow, Bridge, Direction, Directions, IsolatorRow, Linked, Support};
use crate::provisions::questions;
use crate::provisions::sdssb::connections::anchors::{self, Loads};
use crate::provisions::sdssb::connections::footings::{self, BearingForces, IsolatorForces};
use crate::provisions::sdssb::girders::bearings;
use crate::provisions::sdssb::{design_basis, materials};
use crate::systems::frames::column::{self, Footing};
use crate::systems::frames::places::unplaced;

const PLACED: Rule = Rule::new("isolator-support", "Place under the bridge", sdssb("6.4.1"));

pub fn evaluate(
    sheet: &Sheet,
    bridge: &Bridge,
    (row, at): (&Linked<BearingRow, usize>, usize),
    forces: &Forces,
) -> Footing {
    let support = &bridge.deck.supports[row.to];
    let keyed =
        |direction| bridge.deck.keys.iter().any(|key| key.support == Some(row.to) && key.row.acts() == direction);
    sheet.heading("Lateral forces");
    let girders = sheet.input("n_g", "Bearings at the support", &support.row.girders);
    let share = |direction, name, whole: &Carried, bearings| match keyed(direction) {
        true => Err("Shear keys take the force."),
        false => Ok(sheet.carry(name, "Force on the support", whole) / bearings),
    };
    // Only the girders that cross frames reach are counted on across the bridge.
    let braced = support
        .cross_frame
        .map_or(girders, |frame| sheet.input("n_b", "Braced bays", &bridge.deck.cross_frames[frame].row.bays) + 1.0);
    let across = bearings::lateral(
        sheet,
        ("across the bridge", "T"),
        share(Direction::Across, "V_T", &forces.transverse, braced),
        &row.transverse,
    );
    let along = match row.fixed.needed() {
        Ok(true) => share(Direction::Along, "V_L", &forces.along.force, girders),
        Ok(false) => Err("It slides or shears freely."),
        Err(gap) => Ok(sheet.unknown(gap, KIP)),
    };
    let along = bearings::lateral(sheet, ("along the bridge", "L"), along, &row.longitudinal);
    if row.fixed.value == Some(false) {
        bearings::travel(
            sheet,
            row,
            sheet.carry("Delta_D", "Displacement along the bridge", &forces.along.displacement),
        );
    }
    sheet.heading("Vertical forces");
    bearings::compression(sheet, row, sheet.carry("R_max", "Greatest reaction", &forces.reactions[0]));
    let (least, height) = (
        sheet.carry("R_min", "Least reaction", &forces.reactions[1]),
        sheet.input("h_bear", "Height of the bearing", &support.row.springs.bearing_height),
    );
    let on_bearing =
        BearingForces { least_reaction: least, shears: Directions { across, along }, height, offset_moment: None };
    let loads = footings::of_bearing(sheet, on_bearing, &row.uplift);
    column::needs_anchors(sheet, bridge, Anchored::Bearing(at));
    Footing::export(sheet, loads)
}

/// `response` is the greatest force on one isolator and its displacement, and `supports` those that have it.
pub fn isolator<'s>(
    sheet: &'s Sheet,
    bridge: &Bridge,
    (row, at): (&IsolatorRow, usize),
    response: [Value<'s>; 2],
    supports: &[(&Support, &Forces)],
) -> Footing {
    sheet.heading("Vertical forces");
    let nowhere = || Gap::Input { table: "supports", column: "isolator", row: "".into() };
    let ids: Vec<&str> = supports.iter().map(|(support, _)| &**support.row.id).collect();
    match ids.is_empty() {
        true => sheet.check(PLACED).lacks(nowhere()),
        false => sheet.check(PLACED).finds(true, format!("It is at {}.", ids.join(", "))),
    }
    let each = supports.iter().zip(1..).map(|((support, forces), number)| {
        sheet.scoped(&number.to_string(), || {
            let least = sheet.carry("R_min", format!("Least reaction at {}", *support.row.id), &forces.reactions[1]);
            let most = sheet.carry("R_max", "Greatest reaction there", &forces.reactions[0]);
            [least, most, sheet.input("h_bear", "Its height there", &support.row.springs.bearing_height)]
        })
    });
    let worst = each.reduce(|all, one| [min(all[0], one[0]), max(all[1], one[1]), max(all[2], one[2])]);
    let worst = worst.unwrap_or_else(|| [KIP, KIP, IN].map(|unit| sheet.unknown(nowhere(), unit)));
    let ([shear, displacement], [least_reaction, greatest_reaction, height]) = (response, worst);
    let loads = footings::of_isolator(
        sheet,
        row,
        IsolatorForces { shear, displacement, least_reaction, greatest_reaction, height },
    );
    column::needs_anchors(sheet, bridge, Anchored::Isolator(at));
    Footing::export(sheet, loads)
}

/// A column that stands on no base has no `footing`.
pub fn anchors(sheet: &Sheet, anchor: &Anchor, footing: Option<&Footing>) {
    sheet.heading(format!("From {}", *anchor.row.holds));
    let holds_deck = !matches!(anchor.holds, Anchored::Column(_));
    let loads = match footing {
        Some(Footing { uplift, weight, shear, moments }) => Loads {
            uplift: sheet.carry("T", "Uplift", uplift),
            weight: sheet.carry("P", "Least compression", weight),
            shear: shear.as_ref().map(|shear| sheet.carry("V", "Shear", shear)),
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
