//! Articles 1.1, 2.1 and 2.3: the bridge's category, its systems and the approvals that they need.

use crate::calc::{Gap, Rule, Sheet};
use crate::documents::sdssb;
use crate::model::{Bridge, Category, Stage, SupportType, System};
use crate::provisions::questions;

const SYSTEM: Rule = Rule::new("resisting-system", "Earthquake resisting system", sdssb("2.3"));
const CATEGORY: Rule = Rule::new("bridge-category", "Category of the bridge", sdssb("2.1"));
const APPROVAL: Rule = Rule::new("system-approval", "Approval of the system", sdssb("2.3"));
const RETROFIT: Rule = Rule::new("retrofit-only", "Ductile end cross frames only in an existing bridge", sdssb("2.3"));

/// The rows of Table 2.1-1 that the bridge has: each system, and what is ductile in it.
fn systems(bridge: &Bridge) -> Vec<(&'static str, &'static str)> {
    let has_bent = |system| bridge.bents.iter().any(|bent| *bent.row.system == system);
    let devices = &bridge.devices;
    let has_frame = |system| bridge.deck.cross_frames.iter().any(|frame| *frame.row.system == system);
    let is_concrete =
        |support: &crate::model::Support| matches!(*support.row.kind, SupportType::Columns | SupportType::Wall);
    let rows = [
        (
            bridge.deck.supports.iter().any(|support| is_concrete(support) && support.isolator.is_none()),
            "Concrete substructures",
            "columns or walls",
        ),
        (has_bent(System::Mf), "Moment frames", "columns"),
        (has_bent(System::Cbf), "Concentrically braced bents", "braces"),
        (has_bent(System::Ebf), "Eccentrically braced bents", "links"),
        (has_bent(System::Brb) || has_frame(System::Brb), "Buckling-restrained braced frames", "braces' cores"),
        (has_frame(System::Decf), "Concentric end cross frames", "braces"),
        (has_frame(System::Ebf), "Eccentric end cross frames", "links"),
        (bridge.deck.supports.iter().any(|support| support.isolator.is_some()), "Seismic isolation", "isolators"),
        (devices.has_fuses(), "Structural fuses", "cores of the buckling-restrained braces"),
        (devices.has_diaphragms(), "Ductile diaphragms", "links or plates"),
        (!devices.box_piers.is_empty(), "Stiffened box piers", "piers"),
    ];
    rows.into_iter().filter(|row| row.0).map(|(_, system, ductile)| (system, ductile)).collect()
}

pub fn check(sheet: &Sheet, bridge: &Bridge) {
    let (project, systems) = (&bridge.project, systems(bridge));
    if systems.is_empty() {
        return sheet.check(SYSTEM).noting("Nothing in the project is ductile.").lacks(Gap::Input {
            table: "bents",
            column: "id",
            row: "".into(),
        });
    }
    let classes: Vec<String> =
        systems.iter().map(|(system, ductile)| format!("{system}: the {ductile} are ductile.")).collect();
    sheet.check(SYSTEM).finds(true, classes.join(" ") + " All else is capacity-protected (Table 2.1-1).");

    let only_concrete = systems.len() == 1 && systems[0].0.starts_with("Concrete") && bridge.bents.is_empty();
    let category = sheet.check(CATEGORY);
    match (only_concrete, project.category.needed()) {
        (false, Ok(Category::Standard)) => {
            category.finds(false, "The project calls it standard, but Table 2.1-1 makes it non-standard.")
        }
        (false, _) => category.finds(true, "Table 2.1-1 makes it an ordinary non-standard bridge."),
        (true, Ok(Category::Standard)) => {
            category.finds(true, "Table 2.1-1 allows it to be an ordinary standard bridge.");
            sheet.ask(questions::STANDARD_BRIDGE);
        }
        (true, Ok(Category::NonStandard)) => {
            category.finds(true, "The project calls it an ordinary non-standard bridge.")
        }
        (true, Err(gap)) => category.lacks(gap),
    }

    let has = |system: &str| systems.iter().any(|(name, _)| name.contains(system));
    if !bridge.bents.is_empty() || has("restrained") || has("isolation") || has("fuses") || has("piers") {
        match project.stage.needed() {
            Ok(Stage::New) => sheet.ask(questions::TYPE_SELECTION),
            Ok(_) => sheet
                .check(APPROVAL)
                .finds(true, "The bridge is not a new permanent one, so it needs no type selection."),
            Err(gap) => sheet.check(APPROVAL).lacks(gap),
        }
    }
    if bridge.deck.cross_frames.iter().any(|frame| frame.is_ductile()) || bridge.devices.has_diaphragms() {
        let existing = project.stage.needed().map(|stage| stage == Stage::Existing);
        sheet.check(RETROFIT).requires(existing, "The bridge stands already.", "The bridge is not an existing one.");
        sheet.ask(questions::RETROFIT_STRATEGY);
    }
    if !bridge.devices.is_empty() {
        sheet.ask(questions::OTHER_SOURCES);
    }
    let is_shielded = |support: &crate::model::Support| {
        support.isolator.is_some()
            || support.cross_frame.is_some_and(|frame| bridge.deck.cross_frames[frame].is_ductile())
    };
    let supports = || bridge.deck.supports.iter();
    if supports().any(is_shielded) && supports().any(|support| !support.is_abutment() && !is_shielded(support)) {
        sheet.ask(questions::MIXED_SYSTEMS);
    }
}
