//! The pin of a fuse brace, and what holds its gusset.

use super::fuse_bent::Braces;
use crate::calc::unit::KIP;
use crate::calc::{Carried, Gap, Rule, Sheet, Value, max};
use crate::documents::{fuses, sdssb};
use crate::model::{
    Anchor, Anchorage, Anchored, BraceEnd, Bridge, Directions, FuseBentRow, FuseConnectionRow, Linked, Number,
};
use crate::provisions::fuses::ends::End;
use crate::provisions::fuses::studs::{self, Pull};
use crate::provisions::fuses::{pins, shell};
use crate::provisions::questions;
use crate::provisions::sdssb::connections::anchors::{self, Loads};
use crate::provisions::sdssb::{design_basis, materials};

const RODS: Rule = Rule::new("fuse-rods", "Anchor rods", fuses("5.3"));

/// The greater of what the braces deliver and what the row gives.
fn on_plate<'s>(sheet: &'s Sheet, row: &FuseConnectionRow, delivered: Option<Pull<Value<'s>>>) -> Pull<Value<'s>> {
    if row.tension.is_given() || row.shear.is_given() {
        sheet.ask(questions::GIVEN_FORCE);
    }
    let given =
        |name, label, cell: &Number| (cell.is_given() || delivered.is_none()).then(|| sheet.input(name, label, cell));
    let (tension, shear) = (given("N_g", "Pull as given", &row.tension), given("V_g", "Shear as given", &row.shear));
    let force = |name, label, both: [Option<Value<'s>>; 2]| {
        sheet.step(
            name,
            label,
            both.into_iter().flatten().reduce(max).expect("it has one or the other"),
            KIP,
            sdssb("5.4.2"),
        )
    };
    Pull {
        tension: force("N_u", "Pull on the plate", [delivered.map(|pull| pull.tension), tension]),
        shear: force("V_u", "Shear that acts with it", [delivered.map(|pull| pull.shear), shear]),
        greatest_shear: force("V_max", "Greatest shear", [delivered.map(|pull| pull.greatest_shear), shear]),
    }
}

pub fn evaluate(
    sheet: &Sheet,
    bridge: &Bridge,
    (row, at): (&Linked<FuseConnectionRow, Option<usize>>, usize),
    bent: Option<(&FuseBentRow, &Braces)>,
) -> Option<Pull<Carried>> {
    let mut delivered = None;
    if let Some((bent, Braces { forces, theta })) = bent {
        sheet.heading(format!("From {}", *bent.id));
        let (p, t) = (
            sheet.carry("P", "Compression in a brace", &forces.compression),
            sheet.carry("T", "Its tension", &forces.tension),
        );
        let theta = sheet.carry("theta", "Its angle to the horizontal", theta);
        let end @ End { greatest, .. } = End::new(sheet, [p, t], theta);
        sheet.heading("The pin");
        pins::check(sheet, row, greatest);
        sheet.ask_about(questions::PIN_PLATES, greatest);
        sheet.heading(if *row.kind == Anchorage::Shell { "The gusset on the shell" } else { "Forces on the plate" });
        if *row.kind == Anchorage::Shell {
            let Pull { tension, shear, greatest_shear } = end.on_shell(sheet);
            shell::check(sheet, (row, bent), [tension, shear], [greatest, greatest_shear]);
            sheet.ask_about(questions::LINE_STRENGTH, greatest);
            return None;
        }
        delivered = Some(match forces.excess.as_ref().filter(|_| *row.location == BraceEnd::Apex) {
            Some([excess, _]) => end.at_apex(sheet.carry("U_t", "Greatest excess of tension", excess)),
            None => end.on_plate(),
        });
    } else {
        sheet.heading("Forces on the plate");
    }
    let pull = on_plate(sheet, row, delivered);
    if *row.kind == Anchorage::Studs {
        studs::check(sheet, &row.studs, pull);
        return None;
    }
    let held = bridge.deck.anchors.iter().filter(|anchor| anchor.holds == Anchored::Fuse(at));
    match held.map(|anchor| &**anchor.row.id).collect::<Vec<_>>() {
        ids if ids.is_empty() => {
            sheet.check(RODS).lacks(Gap::Input { table: "anchors", column: "holds", row: "".into() })
        }
        ids => sheet.check(RODS).finds(true, format!("They are worked as {}.", ids.join(", "))),
    }
    let [tension, shear, greatest_shear] =
        [pull.tension, pull.shear, pull.greatest_shear].map(|force| sheet.export(force, KIP));
    Some(Pull { tension, shear, greatest_shear })
}

/// A group of rods, by SDSSB 7.7 and then by the report.
pub fn rods(sheet: &Sheet, Anchor { row, material, .. }: &Anchor, pull: &Pull<Carried>) {
    sheet.heading(format!("From {}", *row.holds));
    let tension = sheet.carry("T", "Pull", &pull.tension);
    let [shear, greatest_shear] = [
        sheet.carry("V_t", "Shear that acts with it", &pull.shear),
        sheet.carry("V", "Greatest shear", &pull.greatest_shear),
    ];
    sheet.heading(format!("Steel: {}", material.name()));
    let (steel, none) = (materials::steel(sheet, material), sheet.constant(0.0, KIP));
    let loads = Loads {
        uplift: tension,
        weight: none,
        shear: Some(greatest_shear),
        moments: Directions::default(),
        holds_deck: false,
    };
    anchors::check(sheet, row, steel, design_basis::factors(sheet), loads);
    sheet.ask_about(questions::BASE_PLATE, tension);
    sheet.note("The rest of this sheet, with the subscript D, follows the report on fuses, which is research.");
    let [shear, greatest_shear] = if row.keyed.value == Some(true) { [none; 2] } else { [shear, greatest_shear] };
    sheet.scoped("D", || {
        crate::provisions::fuses::rods::check(sheet, row, steel.f_u, Pull { tension, shear, greatest_shear })
    });
}
