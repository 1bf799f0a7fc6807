//! Articles 1.1, 2.1 and 2.3: the bridge's category, its systems and the approvals that they need.

use crate::calc::{Gap, Rule, Sheet};
use crate::documents::sdssb;
use crate::model::{Bridge, Category, Project, Stage, Support, System};
use crate::provisions::questions;

const SYSTEM: Rule = Rule::new("resisting-system", "Earthquake resisting system", sdssb("2.3"));
const CATEGORY: Rule = Rule::new("bridge-category", "Category of the bridge", sdssb("2.1"));
const APPROVAL: Rule = Rule::new("system-approval", "Approval of the system", sdssb("2.3"));
const RETROFIT: Rule = Rule::new("retrofit-only", "Ductile end cross frames only in an existing bridge", sdssb("2.3"));

/// An earthquake resisting system: a row of Table 2.1-1, or a system from one of the companion documents.
/// The systems are printed in this order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Resisting {
    Concrete,
    MomentFrames,
    ConcentricBents,
    EccentricBents,
    BucklingRestrained,
    ConcentricCrossFrames,
    EccentricCrossFrames,
    Isolation,
    Fuses,
    DuctileDiaphragms,
    BoxPiers,
}

impl Resisting {
    /// The systems of Table 2.1-1 that a bridge's bents, cross frames and supports give it.
    fn all_in(bridge: &Bridge) -> Vec<Self> {
        let has_bent = |system| bridge.bents.iter().any(|bent| *bent.row.system == system);
        let has_frame = |system| bridge.deck.cross_frames.iter().any(|frame| *frame.row.system == system);
        let supports = &bridge.deck.supports;
        let rows = [
            // Concrete under ductile cross frames still yields along the bridge.
            (Self::Concrete, supports.iter().any(|support| support.yields.along.is_concrete())),
            (Self::MomentFrames, has_bent(System::Mf)),
            (Self::ConcentricBents, has_bent(System::Cbf)),
            (Self::EccentricBents, has_bent(System::Ebf)),
            (Self::BucklingRestrained, has_bent(System::Brb) || has_frame(System::Brb)),
            (Self::ConcentricCrossFrames, has_frame(System::Decf)),
            (Self::EccentricCrossFrames, has_frame(System::Ebf)),
            (Self::Isolation, supports.iter().any(|support| support.isolator.is_some())),
        ];
        rows.into_iter().filter(|(_, is_present)| *is_present).map(|(system, _)| system).collect()
    }

    fn ductile_parts(self) -> &'static str {
        match self {
            Self::Concrete => "Concrete substructures: the columns or walls are ductile.",
            Self::MomentFrames => "Moment frames: the columns are ductile.",
            Self::ConcentricBents => "Concentrically braced bents: the braces are ductile.",
            Self::EccentricBents => "Eccentrically braced bents: the links are ductile.",
            Self::BucklingRestrained => "Buckling-restrained braced frames: the braces' cores are ductile.",
            Self::ConcentricCrossFrames => "Concentric end cross frames: the braces are ductile.",
            Self::EccentricCrossFrames => "Eccentric end cross frames: the links are ductile.",
            Self::Isolation => "Seismic isolation: the isolators are ductile.",
            Self::Fuses => "Structural fuses: the cores of the buckling-restrained braces are ductile.",
            Self::DuctileDiaphragms => "Ductile diaphragms: the links or plates are ductile.",
            Self::BoxPiers => "Stiffened box piers: the piers are ductile.",
        }
    }

    /// Whether 2.3 asks for the system to be approved at type selection, in a new bridge.
    fn needs_type_selection(self) -> bool {
        match self {
            Self::MomentFrames | Self::ConcentricBents | Self::EccentricBents | Self::BucklingRestrained => true,
            Self::Isolation | Self::Fuses | Self::BoxPiers => true,
            Self::Concrete | Self::ConcentricCrossFrames | Self::EccentricCrossFrames | Self::DuctileDiaphragms => {
                false
            }
        }
    }
}

/// `devices` has the system of each component that is a system by itself, such as a fuse bent.
pub fn check(sheet: &Sheet, bridge: &Bridge, devices: impl Iterator<Item = Resisting>) {
    let mut systems = Resisting::all_in(bridge);
    systems.extend(devices);
    systems.sort_unstable();
    systems.dedup();
    if systems.is_empty() {
        let no_bents = Gap::Input { table: "bents", column: "id", row: "".into() };
        return sheet.check(SYSTEM).noting("Nothing in the project is ductile.").lacks(no_bents);
    }
    let classes: Vec<&str> = systems.iter().map(|system| system.ductile_parts()).collect();
    sheet.check(SYSTEM).finds(true, classes.join(" ") + " All else is capacity-protected (Table 2.1-1).");

    let may_be_standard = systems == [Resisting::Concrete] && bridge.bents.is_empty();
    check_category(sheet, &bridge.project, may_be_standard);
    check_approvals(sheet, bridge, &systems);

    let supports = &bridge.deck.supports;
    let is_shielded = |support: &Support| support.yields.across.shields_substructure();
    if supports.iter().any(is_shielded) && supports.iter().any(|pier| !pier.is_abutment() && !is_shielded(pier)) {
        sheet.ask(questions::MIXED_SYSTEMS);
    }
}

/// Table 2.1-1 allows only a bridge on concrete substructures to be standard.
fn check_category(sheet: &Sheet, project: &Project, may_be_standard: bool) {
    let check = sheet.check(CATEGORY);
    if !may_be_standard {
        if project.category.value == Some(Category::Standard) {
            check.finds(false, "The project calls the bridge standard, but Table 2.1-1 makes it non-standard.");
        } else {
            check.finds(true, "Table 2.1-1 makes this an ordinary non-standard bridge.");
        }
        return;
    }
    match project.category.needed() {
        Ok(Category::Standard) => {
            check.finds(true, "Table 2.1-1 allows this to be an ordinary standard bridge.");
            sheet.ask(questions::STANDARD_BRIDGE);
        }
        Ok(Category::NonStandard) => check.finds(true, "The project calls this an ordinary non-standard bridge."),
        Err(gap) => check.lacks(gap),
    }
}

fn check_approvals(sheet: &Sheet, bridge: &Bridge, systems: &[Resisting]) {
    let stage = &bridge.project.stage;
    if !bridge.bents.is_empty() || systems.iter().any(|system| system.needs_type_selection()) {
        match stage.needed() {
            Ok(Stage::New) => sheet.ask(questions::TYPE_SELECTION),
            Ok(Stage::Existing | Stage::Temporary) => sheet
                .check(APPROVAL)
                .finds(true, "The bridge is not a new permanent one, so it needs no type selection."),
            Err(gap) => sheet.check(APPROVAL).lacks(gap),
        }
    }
    let has_ductile_frame = bridge.deck.cross_frames.iter().any(|frame| frame.is_ductile());
    if has_ductile_frame || systems.contains(&Resisting::DuctileDiaphragms) {
        let existing = stage.needed().map(|stage| stage == Stage::Existing);
        sheet.check(RETROFIT).requires(existing, "The bridge stands already.", "The bridge is not an existing one.");
        sheet.ask(questions::RETROFIT_STRATEGY);
    }
    if !bridge.devices.is_empty() {
        sheet.ask(questions::OTHER_SOURCES);
    }
}
