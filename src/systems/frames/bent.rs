//! What every steel bent has: its grid of members, and its place under the bridge.

use super::places::{EndColumns, OnBent, Place, Places, Plane, greatest};
use super::sway::SwaySources;
use super::{DuctileMembers, beam, braced_bent, moment_bent, rules};
use crate::calc::unit::{IN, KIP, KIP_IN};
use crate::calc::{Anchor, Carried, Gap, Rule, Sheet, StepName, Value, max, method};
use crate::documents::sdssb;
use crate::model::declare::Options;
use crate::model::{Bent, Bridge, Direction, Layout, LoadEntry, Panel, System};
use crate::provisions::questions;
use crate::provisions::sdssb::girders::substructures;
use crate::provisions::statics::braced::Analyses;
use crate::provisions::statics::frame::{self, bay_name, line_name};
use crate::systems::analysis::{Demands, Modeled};

const MEMBERS: Rule = Rule::new("bent-members", "Members of the bent", sdssb("2.6.2"));
const SUPPORT: Rule = Rule::new("bent-support", "Place under the bridge", sdssb("4.1"));

/// The height of the lateral load above the cap.
pub const H_L: StepName = StepName::new("h_L");
/// The bent's elevation goes under this heading.
pub const LAYOUT: Anchor = Anchor::new("Layout");

/// What a bent passes to its supports.
#[derive(Clone)]
pub struct Delivered {
    /// The greatest shear that a ductile bent can put on the superstructure, if a support stands on the bent.
    pub shear: Option<Carried>,
    pub displacement: Option<Carried>,
}

/// A bent whose sway and mechanism are known. A moment frame still waits for the strengths of its beams.
pub struct AnalyzedBent<'s> {
    pub delivered: Delivered,
    /// In a moment frame, the sum of the columns' moments at each joint, by tier and then by line.
    joint_moments: Vec<Vec<Value<'s>>>,
}

/// A bent that has panels, with its sizes on its sheet.
pub struct LaidOutBent<'a, 's> {
    pub sheet: &'s Sheet,
    pub bridge: &'a Bridge,
    pub bent: &'a Bent,
    /// The width of each bay, from the left.
    pub widths: Vec<Value<'s>>,
    /// The height of each tier, from the base.
    pub heights: Vec<Value<'s>>,
    /// How far above the cap the lateral load acts.
    pub load_height: Value<'s>,
    /// The tops of the columns share the lateral load equally.
    pub load_at_columns: bool,
    pub plane: Plane,
}

impl LaidOutBent<'_, '_> {
    pub fn system(&self) -> System {
        *self.bent.row.system
    }

    /// What a member's sheet calls a place in this bent, such as "Bent 2, AB1".
    pub fn place_name(&self, place: &str) -> String {
        format!("{}, {place}", *self.bent.row.id)
    }
}

/// The shear in a ductile bent's top tier when its mechanism forms.
pub enum MechanismShear<'s> {
    Worked(Value<'s>),
    /// A braced bent's sheet shows the shear only if something needs it.
    Pending(Box<Analyses<'s>>),
}

impl<'s> MechanismShear<'s> {
    /// The shear, which is written on the sheet the first time that it is asked for.
    pub fn value(&mut self, sheet: &'s Sheet) -> Value<'s> {
        let shear = match self {
            Self::Worked(shear) => *shear,
            Self::Pending(analyses) => {
                sheet.heading("Force on the superstructure");
                analyses.top_shear()
            }
        };
        *self = Self::Worked(shear);
        shear
    }
}

fn no_panels() -> Gap {
    Gap::Input { table: "panels", column: "bent", row: "".into() }
}

/// Checks a bent's sway, and hands the forces of a ductile bent's mechanism to its members. An elastic bent is taken
/// only as far as its sway, since its force comes later from its support.
pub fn open<'s>(
    sheet: &'s Sheet,
    bridge: &Bridge,
    bent_index: usize,
    members: &DuctileMembers<'_>,
    modeled: &Modeled<'s>,
    demands: Option<&Demands>,
    places: &mut Places,
) -> AnalyzedBent<'s> {
    let bent = &bridge.bents[bent_index];
    let rules = rules::of(sheet);
    let sway = rules.bent_sway(sheet, bridge, bent_index, SwaySources { modeled, demands });
    let design = rules.bent_design(sheet, &bridge.project, &bent.row);
    sheet.heading(LAYOUT);
    let has_support = check_supports(sheet, bridge, bent_index);

    let mut delivered = Delivered { shear: None, displacement: sway.displacement };
    let mut joint_moments = Vec::new();
    let Some(sway) = sway.for_members else { return AnalyzedBent { delivered, joint_moments } };

    let mut shear = MechanismShear::Worked(sheet.unknown(no_panels(), KIP));
    if let Some(frame) = lay_out(sheet, bridge, bent) {
        design.state_imperfection(sheet, &frame.heights);
        if frame.system() == System::Mf {
            let mechanism = moment_bent::evaluate(&frame, &*design, members, places);
            joint_moments = mechanism.joint_moments;
            shear = MechanismShear::Worked(mechanism.top_shear);
        } else {
            shear = MechanismShear::Pending(Box::new(braced_bent::ductile(&frame, &*design, members, &sway, places)));
        }
    }
    design.review_mechanism(sheet, &mut shear);
    if has_support {
        delivered.shear = Some(sheet.export(shear.value(sheet), KIP));
    }
    AnalyzedBent { delivered, joint_moments }
}

/// Checks that a bent of a whole bridge has a place in it. Returns whether any support stands on the bent.
fn check_supports(sheet: &Sheet, bridge: &Bridge, bent_index: usize) -> bool {
    let supports = bridge.deck.supports.iter().filter(|support| support.stands_on(bent_index));
    let names: Vec<&str> = supports.map(|support| &**support.row.id).collect();
    if !names.is_empty() {
        sheet.check(SUPPORT).finds(true, format!("The bent is the substructure of {}.", names.join(", ")));
    } else if bridge.project.is_whole_bridge() {
        sheet.check(SUPPORT).lacks(Gap::Input { table: "supports", column: "bent", row: "".into() });
    }
    !names.is_empty()
}

/// Hands the members of an elastic bent their forces. `forces` come from the supports that stand on the bent.
pub fn elastic(
    sheet: &Sheet,
    bridge: &Bridge,
    bent: &Bent,
    members: &DuctileMembers<'_>,
    forces: &[Place<OnBent>],
    places: &mut Places,
) {
    let Some(mut frame) = lay_out(sheet, bridge, bent) else { return };
    sheet.heading("Lateral force");
    let (cell, cite) = (&bent.row.lateral_force, sdssb("2.6.2"));
    let from_supports =
        greatest(sheet, "V_s", "Force from the superstructure", KIP, cite, forces, |support| Some(&support.force));
    let given = || sheet.input("V_g", "Force as given", cell);
    let shear = match from_supports {
        Some(from_supports) if cell.is_given() => max(from_supports, given()),
        Some(from_supports) => from_supports,
        None => given(),
    };
    if cell.is_given() {
        sheet.ask(questions::GIVEN_FORCE);
    }
    let shear = sheet.step("V_u", "Force on the bent", shear, KIP, cite);
    let label = "Moment of the displaced deck";
    if let Some(moment) = greatest(sheet, "M_P", label, KIP_IN, cite, forces, |support| support.moment.as_ref()) {
        let load = substructures::DisplacedLoad { force: shear, height: frame.load_height, moment };
        frame.load_height = substructures::equivalent_height(sheet, load);
    }
    braced_bent::elastic(&frame, members, shear, places);
}

impl<'s> AnalyzedBent<'s> {
    /// Checks the joints of a moment frame, now that its beams have their strengths.
    pub fn close(&self, sheet: &'s Sheet, bent: &Bent, beams: &[beam::FinishedBeam]) {
        moment_bent::moment_ratios(sheet, bent, &self.joint_moments, beams);
    }
}

/// The mark of the column on a line in a tier. Either of the panels beside the column may name it.
pub fn column(tier: &[Panel], line: usize) -> Result<usize, Gap> {
    let left_panel = if line == 0 { None } else { Some(&tier[line - 1]) };
    let right_panel = tier.get(line);
    if let Some(mark) = right_panel.and_then(|panel| panel.columns[0]) {
        return Ok(mark);
    }
    if let Some(mark) = left_panel.and_then(|panel| panel.columns[1]) {
        return Ok(mark);
    }
    match right_panel {
        Some(panel) => Err(panel.row.left_column.cell.gap()),
        None => Err(tier[line - 1].row.right_column.cell.gap()),
    }
}

/// At each end of the beam at a level, the columns below and above the joint.
pub fn columns_at(bent: &Bent, level: usize, bay: usize) -> EndColumns {
    let tiers_at_level = &bent.tiers[level.saturating_sub(1)..bent.tiers.len().min(level + 1)];
    let on_line = |line| tiers_at_level.iter().map(|tier| column(tier, line)).collect();
    EndColumns { left: on_line(bay), right: on_line(bay + 1) }
}

/// Describes a bent, checks that every member is named, and puts the sizes on the sheet. A bent needs panels for that.
fn lay_out<'a, 's>(sheet: &'s Sheet, bridge: &'a Bridge, bent: &'a Bent) -> Option<LaidOutBent<'a, 's>> {
    if bent.tiers.is_empty() {
        sheet.check(MEMBERS).lacks(no_panels());
        return None;
    }
    describe_panels(sheet, bridge, bent);
    match sheet.unknown_for_all(blank_cells(bent)) {
        Some(unknown) => sheet.check(MEMBERS).blocked_by(unknown),
        None => sheet.check(MEMBERS).finds(true, "Every member is named, and has a sheet of its own."),
    }

    let mut widths = Vec::new();
    for (bay, panel) in bent.tiers[0].iter().enumerate() {
        let lines = format!("{}{}", line_name(bay), line_name(bay + 1));
        widths.push(sheet.scoped(&lines, || sheet.input("W", format!("Width of bay {lines}"), &panel.row.width)));
    }
    let mut heights = Vec::new();
    for (panels, number) in bent.tiers.iter().zip(1..) {
        let label = format!("Height of tier {number}");
        heights.push(sheet.scoped(&format!("T{number}"), || sheet.input("H", label, &panels[0].row.height)));
    }
    let direction = if bridge.runs_along(bent) { Direction::Along } else { Direction::Across };
    let mut plane = Plane { direction, height: None };
    if heights.len() > 1 {
        plane.height = Some(sheet.export(frame::height(sheet, &heights, method("Geometry")), IN));
    }
    let load_height = sheet.input(H_L, "Height of the load above the cap", &bent.row.load_height);
    let load_at_columns = bent.row.load_entry.value == Some(LoadEntry::Columns);
    Some(LaidOutBent { sheet, bridge, bent, widths, heights, load_height, load_at_columns, plane })
}

/// One note for each tier, which gives the layout and the brace of each panel.
fn describe_panels(sheet: &Sheet, bridge: &Bridge, bent: &Bent) {
    sheet.note(
        "Column lines are lettered from the left and tiers are numbered from the base. Beam AB1 is at the top of \
         panel AB1.",
    );
    for (panels, level) in bent.tiers.iter().zip(1..) {
        let mut sentences = Vec::new();
        for (bay, panel) in panels.iter().enumerate() {
            let brace = panel.brace.map(|brace| format!(" of {}", bridge.brace_id(brace))).unwrap_or_default();
            sentences.push(format!("{}: {}{brace}.", bay_name(level, bay), panel.layout().name()));
        }
        sheet.note(sentences.join(" "));
    }
}

/// The cells of a bent's panels that should name a member or give a size, and are blank.
fn blank_cells(bent: &Bent) -> Vec<Gap> {
    let mut blanks = Vec::new();
    for panels in &bent.tiers {
        for panel in panels {
            let row = &panel.row;
            let is_braced = panel.layout() != Layout::Open;
            if is_braced && panel.brace.is_none() {
                blanks.push(row.brace.cell.gap());
            }
            if is_braced && *bent.row.system == System::Ebf && panel.link.is_none() {
                blanks.push(row.link.cell.gap());
            }
            blanks.extend(row.width.needed().err());
            blanks.extend(row.height.needed().err());
            if panel.beam.is_none() {
                blanks.push(row.beam.cell.gap());
            }
        }
        for line in 0..=panels.len() {
            blanks.extend(column(panels, line).err());
        }
    }
    blanks
}
