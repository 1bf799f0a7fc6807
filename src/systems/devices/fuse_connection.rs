//! The pin of a fuse brace, and what holds its gusset.

use super::fuse_bent::DeliveredBraces;
use crate::calc::unit::KIP;
use crate::calc::{Carried, Gap, Rule, Sheet, Value, max};
use crate::documents::{fuses, sdssb};
use crate::model::{Anchor, Anchorage, Anchored, BraceEnd, Bridge, Directions, FuseBentRow, FuseConnectionRow};
use crate::provisions::fuses::ends::{AnchorageForces, EndForces, LoadedBrace};
use crate::provisions::fuses::{pins, rods, shell, studs};
use crate::provisions::questions;
use crate::provisions::sdssb::connections::anchors::{self, Loads};
use crate::provisions::sdssb::{design_basis, materials};

const RODS: Rule = Rule::new("fuse-rods", "Anchor rods", fuses("5.3"));
const PLATE_HEADING: &str = "Forces on the plate";

/// Works the connection at `position` in the bridge's list. `braces` has an entry for every fuse bent.
/// Returns the forces on the connection's anchor rods, if it has rods.
pub fn evaluate(
    sheet: &Sheet,
    bridge: &Bridge,
    position: usize,
    braces: &[DeliveredBraces],
) -> Option<AnchorageForces<Carried>> {
    let connection = &bridge.devices.fuse_connections[position];
    let row = &connection.row;
    let mut from_braces = None;
    if let Some(bent_index) = connection.to {
        let bent = &bridge.devices.fuse_bents[bent_index].row;
        let end = carry_brace(sheet, bent, &braces[bent_index]);
        sheet.heading("The pin");
        pins::check(sheet, row, end.p_u);
        sheet.ask_about(questions::PIN_PLATES, end.p_u);
        if *row.kind == Anchorage::Shell {
            sheet.heading("The gusset on the shell");
            shell::check(sheet, row, bent, &end);
            sheet.ask_about(questions::LINE_STRENGTH, end.p_u);
            return None;
        }
        sheet.heading(PLATE_HEADING);
        from_braces = Some(brace_forces_on_plate(sheet, row, &end, &braces[bent_index]));
    } else {
        sheet.heading(PLATE_HEADING);
    }

    let forces = governing_forces(sheet, row, from_braces);
    if *row.kind == Anchorage::Studs {
        studs::check(sheet, &row.studs, forces);
        return None;
    }
    check_rods_are_described(sheet, bridge, position);
    Some(AnchorageForces {
        tension: sheet.export(forces.tension, KIP),
        shear: sheet.export(forces.shear, KIP),
        greatest_shear: sheet.export(forces.greatest_shear, KIP),
    })
}

fn carry_brace<'s>(sheet: &'s Sheet, bent: &FuseBentRow, braces: &DeliveredBraces) -> EndForces<'s> {
    sheet.heading(format!("From {}", *bent.id));
    let brace = LoadedBrace {
        compression: sheet.carry("P", "Compression in a brace", &braces.forces.compression),
        tension: sheet.carry("T", "Tension in a brace", &braces.forces.tension),
        theta: sheet.carry("theta", "Angle of a brace to the horizontal", &braces.theta),
    };
    EndForces::of(sheet, brace)
}

fn brace_forces_on_plate<'s>(
    sheet: &'s Sheet,
    row: &FuseConnectionRow,
    end: &EndForces<'s>,
    braces: &DeliveredBraces,
) -> AnchorageForces<Value<'s>> {
    match &braces.forces.excess {
        Some(excess) if *row.location == BraceEnd::Apex => {
            end.at_apex(sheet.carry("U_t", "Greatest excess of tension over compression", &excess.tension))
        }
        _ => end.on_plate(),
    }
}

/// The greater of what the braces deliver and what the row gives. A row without a bent must give both of its forces.
fn governing_forces<'s>(
    sheet: &'s Sheet,
    row: &FuseConnectionRow,
    from_braces: Option<AnchorageForces<Value<'s>>>,
) -> AnchorageForces<Value<'s>> {
    if row.tension.is_given() || row.shear.is_given() {
        sheet.ask(questions::GIVEN_FORCE);
    }
    let n_g = sheet.input("N_g", "Pull on the plate, as given", &row.tension);
    let v_g = sheet.input("V_g", "Shear on the plate, as given", &row.shear);
    let mut forces = AnchorageForces { tension: n_g, shear: v_g, greatest_shear: v_g };
    if let Some(from_braces) = from_braces {
        forces = from_braces;
        if row.tension.is_given() {
            forces.tension = max(from_braces.tension, n_g);
        }
        if row.shear.is_given() {
            forces.shear = max(from_braces.shear, v_g);
            forces.greatest_shear = max(from_braces.greatest_shear, v_g);
        }
    }
    let force = |name, label, formula| sheet.step(name, label, formula, KIP, sdssb("5.4.2"));
    AnchorageForces {
        tension: force("N_u", "Pull on the plate", forces.tension),
        shear: force("V_u", "Shear that acts with the pull", forces.shear),
        greatest_shear: force("V_max", "Greatest shear on the plate", forces.greatest_shear),
    }
}

/// Checks that a row of `anchors` holds the connection at `position` in the bridge's list.
fn check_rods_are_described(sheet: &Sheet, bridge: &Bridge, position: usize) {
    let groups = bridge.deck.anchors.iter().filter(|anchor| anchor.holds == Anchored::Fuse(position));
    let ids: Vec<&str> = groups.map(|anchor| &**anchor.row.id).collect();
    if ids.is_empty() {
        sheet.check(RODS).lacks(Gap::Input { table: "anchors", column: "holds", row: "".into() });
    } else {
        sheet.check(RODS).finds(true, format!("The rods are worked as {}.", ids.join(", ")));
    }
}

/// A group of rods that holds a fuse connection, by SDSSB 7.7 and then by the report.
pub fn rods(sheet: &Sheet, anchor: &Anchor, delivered: &AnchorageForces<Carried>) {
    let Anchor { row, material, .. } = anchor;
    sheet.heading(format!("From {}", *row.holds));
    let mut forces = AnchorageForces {
        tension: sheet.carry("T", "Pull on the plate", &delivered.tension),
        shear: sheet.carry("V_t", "Shear that acts with the pull", &delivered.shear),
        greatest_shear: sheet.carry("V", "Greatest shear on the plate", &delivered.greatest_shear),
    };
    sheet.heading(format!("Steel: {}", material.name()));
    let steel = materials::steel(sheet, material);
    let zero = sheet.constant(0.0, KIP);
    let loads = Loads {
        uplift: forces.tension,
        weight: zero,
        shear: Some(forces.greatest_shear),
        moments: Directions::default(),
        holds_deck: false,
    };
    anchors::check(sheet, row, steel, design_basis::factors(sheet), loads);
    sheet.ask_about(questions::BASE_PLATE, forces.tension);

    sheet.note("The rest of this sheet, with the subscript D, follows the report on fuses, which is research.");
    if row.keyed.value == Some(true) {
        // A shear key takes all the shear.
        forces.shear = zero;
        forces.greatest_shear = zero;
    }
    sheet.scoped("D", || rods::check(sheet, row, steel.f_u, forces));
}
