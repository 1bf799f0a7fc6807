//! A moment frame: the forces that its columns' hinges put into its beams, and into each other.

use std::collections::HashMap;

use super::bent::{self, LaidOutBent};
use super::places::{BeamPlace, ColumnPlace, Place, Places};
use super::rules::{self, BentDesign};
use super::{DuctileMembers, beam};
use crate::calc::unit::{IN, IN4, KIP, KIP_IN};
use crate::calc::{Anchor, Carried, Sheet, StepName, Value};
use crate::model::{Attached, Bent, Bridge, Number, System};
use crate::provisions::basis;
use crate::provisions::sdssb::mf::frames;
use crate::provisions::statics::braced::BeamForces;
use crate::provisions::statics::frame::{Axial, MomentAndShear, bay_name, bays_beside, column_name};
use crate::provisions::statics::moment::{self, Beam, Column, Frame};
use crate::systems::member;

/// A column's overstrength moment. The subscript is the `column_name` of the mark's first place.
pub const M_OC: StepName = StepName::new("M_oc");
/// A column's overstrength shear, with the same subscript as its moment.
pub const V_O: StepName = StepName::new("V_o");
/// The free bodies of the levels go under this heading.
pub const SHEARS: Anchor = Anchor::new("Shear delivered by the columns");

/// What the rest of a bent's sheet needs from its mechanism.
pub struct Mechanism<'s> {
    /// The shear in the top tier.
    pub top_shear: Value<'s>,
    /// The sum of the columns' moments at each joint, by tier and then by line.
    pub joint_moments: Vec<Vec<Value<'s>>>,
}

/// Works out the forces when every column hinges, and hands them to the marks.
pub fn evaluate<'s>(
    frame: &LaidOutBent<'_, 's>,
    design: &dyn BentDesign<'s>,
    members: &DuctileMembers<'_>,
    places: &mut Places,
) -> Mechanism<'s> {
    let sheet = frame.sheet;
    let articles = basis::articles(sheet, System::Mf);
    frames::check_tiers(sheet, frame.heights.len(), articles.general);

    sheet.heading("Members");
    let statics = Frame {
        article: articles.demand,
        joint_article: rules::of(sheet).joint_moment_ratio().rule.cite,
        columns: carry_columns(frame, members),
        beams: beam_sections(frame),
        widths: frame.widths.clone(),
        heights: frame.heights.clone(),
        load_height: frame.load_height,
        load_at_columns: frame.load_at_columns,
    };

    sheet.heading(SHEARS);
    frames::ask_about_clear_heights(sheet, &statics);
    let shears = statics.tier_shears(sheet);
    let top_shear = shears[shears.len() - 1];
    sheet.heading("Moments at the joints");
    let joint_moments = statics.joint_moments(sheet);
    let beams = statics.beam_forces(sheet, &joint_moments, top_shear);
    sheet.heading("Axial forces in the columns, in sway to the right, compression positive");
    let columns = statics.column_forces(sheet, &beams, top_shear);

    for (tier, &shear) in shears.iter().enumerate() {
        let share = design.design_share(sheet, tier, shear);
        load_columns(frame, tier, &columns[tier], share, places);
        load_beams(frame, tier, &beams[tier], places);
    }
    Mechanism { top_shear, joint_moments }
}

/// The columns on the bent's sheet, by tier and line. A mark that is used again keeps the subscript of its first place.
fn carry_columns<'s>(frame: &LaidOutBent<'_, 's>, members: &DuctileMembers<'_>) -> Vec<Vec<Column<'s>>> {
    let sheet = frame.sheet;
    let mut carried = HashMap::new();
    let mut tiers = Vec::new();
    for (tier, panels) in frame.bent.tiers.iter().enumerate() {
        let mut columns = Vec::new();
        for line in 0..=panels.len() {
            columns.push(match bent::column(panels, line) {
                Ok(mark) => *carried
                    .entry(mark)
                    .or_insert_with(|| sheet.scoped(&column_name(tier, line), || carry_column(frame, members, mark))),
                Err(gap) => Column {
                    m_oc: sheet.unknown(gap.clone(), KIP_IN),
                    v_o: sheet.unknown(gap.clone(), KIP),
                    clear_height: sheet.unknown(gap, IN),
                    cover: None,
                },
            });
        }
        tiers.push(columns);
    }
    tiers
}

fn carry_column<'s>(frame: &LaidOutBent<'_, 's>, members: &DuctileMembers<'_>, mark: usize) -> Column<'s> {
    let (sheet, id) = (frame.sheet, &*frame.bridge.columns[mark].member.id);
    let hinge = members.columns[mark].as_ref().expect("the columns of a moment frame hinge").strength();
    let mut column = Column {
        m_oc: sheet.carry(M_OC, format!("Overstrength moment of {id}"), &hinge.moment),
        v_o: sheet.carry(V_O, format!("Overstrength shear of {id}"), &hinge.shear),
        clear_height: sheet.carry("H_c", format!("Clear height of {id}"), &hinge.clear_height),
        cover: None,
    };
    if let Some(length) = longest_cover_plates(frame.bridge, mark) {
        column.cover = Some(sheet.input("L_cp", format!("Length of the cover plates of {id}"), length));
    }
    column
}

/// The cell that gives the length of the longest cover plates at the top of a column.
fn longest_cover_plates(bridge: &Bridge, column: usize) -> Option<&Number> {
    let mut longest: Option<&Number> = None;
    for joint in &bridge.joints {
        let length = &joint.row.cover.length;
        let covers_column = joint.column == column && *joint.row.attached == Attached::Column && length.value.is_some();
        if covers_column && longest.is_none_or(|longest| length.value >= longest.value) {
            longest = Some(length);
        }
    }
    longest
}

/// The beams on the bent's sheet, by tier and bay. A mark that is used again keeps the subscript of its first place.
fn beam_sections<'s>(frame: &LaidOutBent<'_, 's>) -> Vec<Vec<Beam<'s>>> {
    let sheet = frame.sheet;
    let mut described = HashMap::new();
    let mut tiers = Vec::new();
    for (tier, panels) in frame.bent.tiers.iter().enumerate() {
        let mut beams = Vec::new();
        for (bay, panel) in panels.iter().enumerate() {
            beams.push(match panel.beam {
                Some(mark) => *described.entry(mark).or_insert_with(|| {
                    let beam = &frame.bridge.beams[mark];
                    let section =
                        member::borrowed(sheet, &bay_name(tier + 1, bay), &beam.stock, &beam.material).section;
                    Beam { depth: section.d, inertia: section.i_x }
                }),
                None => Beam {
                    depth: sheet.unknown(panel.row.beam.cell.gap(), IN),
                    inertia: sheet.unknown(panel.row.beam.cell.gap(), IN4),
                },
            });
        }
        tiers.push(beams);
    }
    tiers
}

/// An axial force that reverses with the sway.
fn either_way<'s>(sheet: &'s Sheet, force: Value<'s>) -> Axial<Carried> {
    Axial { compression: sheet.export(force, KIP), tension: sheet.export(force, KIP) }
}

/// Hands the columns of one tier their axial `forces`, which are by line.
fn load_columns<'s>(
    frame: &LaidOutBent<'_, 's>,
    tier: usize,
    forces: &[Value<'s>],
    share: Option<Carried>,
    places: &mut Places,
) {
    for (line, &force) in forces.iter().enumerate() {
        let Ok(mark) = bent::column(&frame.bent.tiers[tier], line) else { continue };
        let demands = ColumnPlace {
            plane: frame.plane.clone(),
            height: frame.sheet.export(frame.heights[tier], IN),
            forces: either_way(frame.sheet, force),
            link: None,
            in_first_tier: tier == 0,
            base: None,
            share: share.clone(),
        };
        places.columns[mark].push(Place { name: frame.place_name(&column_name(tier, line)), demands });
    }
}

/// Hands the beams at the top of one tier their `forces`, which are by bay.
fn load_beams<'s>(frame: &LaidOutBent<'_, 's>, tier: usize, forces: &[moment::BeamForces<'s>], places: &mut Places) {
    let sheet = frame.sheet;
    for (bay, forces) in forces.iter().enumerate() {
        let Some(mark) = frame.bent.tiers[tier][bay].beam else { continue };
        let bending =
            MomentAndShear { moment: sheet.export(forces.moment, KIP_IN), shear: sheet.export(forces.shear, KIP) };
        let axial_only = BeamForces { axial: either_way(sheet, forces.axial), apex: None, joint: None, link: None };
        let demands = BeamPlace {
            columns: bent::columns_at(frame.bent, tier + 1, bay),
            bending: Some(bending),
            joint_moment: Some(sheet.export(forces.joint, KIP_IN)),
            ..BeamPlace::new(sheet.export(frame.widths[bay], IN), axial_only)
        };
        places.beams[mark].push(Place { name: frame.place_name(&bay_name(tier + 1, bay)), demands });
    }
}

/// Checks that the beams at each joint are stronger than the columns' moments there.
pub fn moment_ratios<'s>(
    sheet: &'s Sheet,
    bent: &Bent,
    joint_moments: &[Vec<Value<'s>>],
    beams: &[beam::FinishedBeam],
) {
    sheet.heading("Moment ratio");
    let ratio = rules::of(sheet).joint_moment_ratio();
    // A mark that is used again keeps the subscript of its first place.
    let mut carried = HashMap::new();
    for (tier, joints) in joint_moments.iter().enumerate() {
        let panels = &bent.tiers[tier];
        for (line, &column_moments) in joints.iter().enumerate() {
            let mut strengths = Vec::new();
            for bay in bays_beside(line, panels.len()) {
                let panel = &panels[bay];
                let Some(strength) = panel.beam.and_then(|mark| beams[mark].strength.as_ref()) else {
                    strengths.push(sheet.unknown(panel.row.beam.cell.gap(), KIP_IN));
                    continue;
                };
                let label = format!("Flexural strength of {}", panel.row.beam.value.as_deref().unwrap_or(""));
                let carry = || sheet.scoped(&bay_name(tier + 1, bay), || sheet.carry("M_nx", label, strength));
                strengths.push(*carried.entry(panel.beam).or_insert_with(carry));
            }
            ratio.check(sheet, &column_name(tier, line), column_moments, strengths);
        }
    }
}
