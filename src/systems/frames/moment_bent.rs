//! A moment frame: the forces that its columns' hinges put into its beams, and into each other.

use super::bent::{self, Grid};
use super::places::{BeamPlace, ColumnPlace, Place, Places};
use super::{DuctileMembers, beam};
use crate::calc::unit::{IN, IN4, KIP, KIP_IN, NONE};
use crate::calc::{Cite, Rule, Sheet, Value};
use crate::model::{Attached, Bent, Bridge, System};
use crate::provisions::basis;
use crate::provisions::handbook;
use crate::provisions::statics::braced::BeamForces;
use crate::provisions::statics::frame::{Axial, MomentAndShear, bay_name, column_name};
use crate::provisions::statics::moment::{self, Beam, Column, Frame};
use crate::systems::member;
use std::collections::HashMap;

fn ratio(sheet: &Sheet) -> (Rule, Cite) {
    if basis::is_handbook(sheet) { handbook::columns::RATIO } else { moment::RATIO }
}

/// The length of the longest cover plates at the top of a column.
fn cover_plates<'s>(sheet: &'s Sheet, bridge: &Bridge, column: usize) -> Option<Value<'s>> {
    let rows = bridge.joints.iter().filter(|joint| joint.column == column && *joint.row.attached == Attached::Column);
    let lengths = rows.filter_map(|joint| Some((joint.row.cover.length.value?, &joint.row.cover.length)));
    let (_, longest) = lengths.max_by(|a, b| a.0.total_cmp(&b.0))?;
    Some(sheet.input("L_cp", "Length of its cover plates", longest))
}

/// The members on the bent's sheet. A mark that is used again keeps the subscript of its first place.
fn frame<'s>(
    sheet: &'s Sheet,
    bridge: &Bridge,
    bent: &Bent,
    grid: Grid<'s>,
    members: &DuctileMembers<'_>,
) -> Frame<'s> {
    let (mut columns, mut beams) = (HashMap::new(), HashMap::new());
    let mut column = |tier: usize, line: usize| match bent::column(&bent.tiers[tier], line) {
        Ok(mark) => *columns.entry(mark).or_insert_with(|| {
            let (opened, id) =
                (members.columns[mark].as_ref().expect("the reader matches systems"), &*bridge.columns[mark].member.id);
            let super::column::HingeStrength { moment: m_oc, shear: v_o, clear_height } = opened.strength();
            sheet.scoped(&column_name(tier, line), || Column {
                m_oc: sheet.carry("M_oc", format!("Overstrength moment of {id}"), m_oc),
                v_o: sheet.carry("V_o", "Its shear", v_o),
                clear_height: sheet.carry("H_c", "Its clear height", clear_height),
                cover: cover_plates(sheet, bridge, mark),
            })
        }),
        Err(gap) => Column {
            m_oc: sheet.unknown(gap.clone(), KIP_IN),
            v_o: sheet.unknown(gap.clone(), KIP),
            clear_height: sheet.unknown(gap, IN),
            cover: None,
        },
    };
    let mut beam = |tier: usize, bay: usize| match &bent.tiers[tier][bay] {
        crate::model::Panel { beam: Some(mark), .. } => *beams.entry(*mark).or_insert_with(|| {
            let beam = &bridge.beams[*mark];
            let section = member::borrowed(sheet, &bay_name(tier + 1, bay), &beam.stock, &beam.material).section;
            Beam { depth: section.d, inertia: section.i_x }
        }),
        panel => Beam {
            depth: sheet.unknown(panel.row.beam.cell.gap(), IN),
            inertia: sheet.unknown(panel.row.beam.cell.gap(), IN4),
        },
    };
    let Grid { widths, heights, load_height, load_at_columns, .. } = grid;
    let (tiers, bays) = (heights.len(), widths.len());
    Frame {
        article: basis::articles(sheet, System::Mf).demand,
        ratio: ratio(sheet).0.cite,
        columns: (0..tiers).map(|tier| (0..=bays).map(|line| column(tier, line)).collect()).collect(),
        beams: (0..tiers).map(|tier| (0..bays).map(|bay| beam(tier, bay)).collect()).collect(),
        widths,
        heights,
        load_height,
        load_at_columns,
    }
}

/// Returns the shear in the top tier, and the columns' moments at each joint.
pub fn evaluate<'s>(
    sheet: &'s Sheet,
    bridge: &Bridge,
    bent: &Bent,
    grid: Grid<'s>,
    members: &DuctileMembers<'_>,
    places: &mut Places,
) -> (Value<'s>, Vec<Vec<Value<'s>>>) {
    moment::check_tiers(sheet, bent.tiers.len(), basis::articles(sheet, System::Mf).general);
    sheet.heading("Members");
    let (plane, design) = (grid.plane.clone(), grid.design);
    let frame = frame(sheet, bridge, bent, grid, members);
    let mechanism = frame.mechanism(sheet);
    let both_ways = |force| Axial { compression: sheet.export(force, KIP), tension: sheet.export(force, KIP) };
    for (tier, panels) in bent.tiers.iter().enumerate() {
        let share = design.map(|design| {
            sheet.export(handbook::r_factor::design_share(sheet, tier, design, mechanism.shears[tier]), NONE)
        });
        for (line, force) in mechanism.axial[tier].iter().enumerate() {
            let Ok(mark) = bent::column(panels, line) else { continue };
            let demands = ColumnPlace {
                plane: plane.clone(),
                height: sheet.export(frame.heights[tier], IN),
                forces: both_ways(*force),
                link: None,
                in_first_tier: tier == 0,
                base: None,
                share: share.clone(),
            };
            places.columns[mark]
                .push(Place { name: format!("{}, {}", *bent.row.id, column_name(tier, line)), demands });
        }
        for (bay, (panel, forces)) in panels.iter().zip(&mechanism.beams[tier]).enumerate() {
            let Some(mark) = panel.beam else { continue };
            let demands = BeamPlace {
                columns: bent::columns_at(bent, tier + 1, bay),
                bending: Some(MomentAndShear {
                    moment: sheet.export(forces.moment, KIP_IN),
                    shear: sheet.export(forces.shear, KIP),
                }),
                joint_moment: Some(sheet.export(forces.joint, KIP_IN)),
                ..BeamPlace::new(
                    sheet.export(frame.widths[bay], IN),
                    BeamForces { axial: both_ways(forces.axial), apex: None, joint: None, link: None },
                )
            };
            places.beams[mark].push(Place { name: format!("{}, {}", *bent.row.id, bay_name(tier + 1, bay)), demands });
        }
    }
    (mechanism.shears[bent.tiers.len() - 1], mechanism.joints)
}

pub fn moment_ratios<'s>(sheet: &'s Sheet, bent: &Bent, joints: &[Vec<Value<'s>>], beams: &[beam::FinishedBeam]) {
    sheet.heading("Moment ratio");
    let mut seen = HashMap::new();
    for (tier, joints) in joints.iter().enumerate() {
        for (line, columns) in joints.iter().enumerate() {
            let strength = |bay: usize| {
                let panel = &bent.tiers[tier][bay];
                let Some((mark, strength)) = panel.beam.and_then(|mark| Some((mark, beams[mark].strength.as_ref()?)))
                else {
                    return sheet.unknown(panel.row.beam.cell.gap(), KIP_IN);
                };
                let label = format!("Strength of {}", panel.row.beam.value.as_deref().unwrap_or(""));
                *seen
                    .entry(mark)
                    .or_insert_with(|| sheet.scoped(&bay_name(tier + 1, bay), || sheet.carry("M_nx", label, strength)))
            };
            let strengths: Vec<Value<'s>> = moment::beside(line, joints.len() - 1).map(strength).collect();
            moment::moment_ratio(sheet, ratio(sheet), &column_name(tier, line), *columns, strengths);
        }
    }
}
