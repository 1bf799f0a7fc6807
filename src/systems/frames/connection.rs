//! A beam-to-column connection, and its panel zone.

use super::beam::FinishedBeam;
use super::column::FinishedColumn;
use super::places::unplaced;
use super::rules::{self, JointForces};
use crate::calc::unit::{KIP_IN, NONE};
use crate::calc::{Sheet, Value};
use crate::catalog::{Axis, Profile};
use crate::model::{Attached, Bridge, ConnectionType, Joint, System};
use crate::provisions::aashto::fasteners::Ply;
use crate::provisions::sdssb::connections::joints::{MemberEnd, angles, end_plate, welds};
use crate::provisions::sdssb::connections::panel_zone::{self, JointMembers};
use crate::provisions::{basis, questions};
use crate::systems::member;

pub fn evaluate(sheet: &Sheet, bridge: &Bridge, joint: &Joint, from_beam: &FinishedBeam, from_column: &FinishedColumn) {
    let row = &joint.row;
    let beam = &bridge.beams[joint.beam];
    let column = &bridge.columns[joint.column];
    let system = *column.member.system;
    sheet.heading(format!("Beam {} (subscript g) and column {} (subscript c)", *row.beam, *row.column));
    let members = JointMembers {
        row,
        beam: &member::borrowed(sheet, "g", &beam.stock, &beam.material),
        column: &member::borrowed(sheet, "c", &column.stock, &column.material),
        column_axis: column.axis.value.unwrap_or(Axis::X),
    };
    let forces = match *row.attached {
        Attached::Column => forces_from_column(sheet, from_column),
        Attached::Beam => forces_from_beam(sheet, from_beam),
    };
    let mut forces = rules::of(sheet).joint_design_forces(sheet, system, forces);
    // Unless the column is round, no check can be made while the column's axis is blank.
    let is_round = matches!(members.column.section.profile, Profile::Round);
    if !is_round && let Err(gap) = column.axis.needed() {
        let unknown = sheet.unknown(gap, NONE);
        forces.shear = unknown * forces.shear;
        forces.moment = unknown * forces.moment;
    }
    let end = member_end(sheet, joint, members, forces);

    if *row.kind == ConnectionType::Angles {
        sheet.heading("Angles");
        check_angles(sheet, end, forces.moment);
    } else {
        sheet.heading("Welds");
        let cover_length = welds::cover_length(sheet, &end);
        let moment_at_face = welds::moment_at_face(sheet, &end, forces.moment, cover_length);
        welds::check(sheet, &end, moment_at_face, cover_length);
        if *row.kind == ConnectionType::EndPlate {
            sheet.heading("End plate and bolts");
            end_plate::check(sheet, &end, moment_at_face);
        }
        sheet.heading("Panel zone");
        let design_moment = panel_zone_moment(sheet, joint, system, from_beam, forces.moment);
        rules::of(sheet).check_panel_zone(sheet, members, design_moment, end.factors);
    }
    sheet.ask_about(questions::CONTINUITY, forces.shear + forces.tension);
}

fn forces_from_column<'s>(sheet: &'s Sheet, column: &FinishedColumn) -> JointForces<'s> {
    let hinge = column.hinge.as_ref().expect("the reader attaches only a moment frame's column");
    let moment = sheet.carry("M_u", "Overstrength moment of the column", &hinge.moment);
    let shear = sheet.carry("V_u", "Overstrength shear of the column", &hinge.shear);
    let tension = sheet.carry("N_u", "Greatest tension in the column", &hinge.tension);
    JointForces { shear, tension, moment }
}

fn forces_from_beam<'s>(sheet: &'s Sheet, beam: &FinishedBeam) -> JointForces<'s> {
    let end = beam.end.as_ref().expect("a beam that ends at a connection passes on its demands");
    let moment = match &end.moment {
        Ok(Some(moment)) => sheet.carry("M_u", "Moment from the beam", moment),
        Ok(None) => sheet.constant(0.0, KIP_IN),
        Err(gap) => sheet.unknown(gap.clone(), KIP_IN),
    };
    let shear = sheet.carry("V_u", "Shear from the beam", &end.shear);
    let tension = sheet.carry("N_u", "Axial force from the beam", &end.axial);
    JointForces { shear, tension, moment }
}

/// A column ends at the beam's flange. A beam ends at the column's flange, or at its web if the column bends about y.
fn member_end<'a, 's>(
    sheet: &'s Sheet,
    joint: &Joint,
    members: JointMembers<'a, 's>,
    forces: JointForces<'s>,
) -> MemberEnd<'a, 's> {
    let JointMembers { row, beam, column, column_axis } = members;
    let plate_steel = sheet.quietly(|| basis::named(sheet, joint.material.as_ref(), &row.material.cell));
    if let Some(material) = &joint.material {
        basis::admit_protected(sheet, material);
    }
    let factors = basis::factors(sheet);
    let JointForces { shear, tension, .. } = forces;
    match *row.attached {
        Attached::Column => {
            let support = Ply { t: beam.section.t_f, f_ue: beam.steel.f_ue };
            let support_width = beam.section.b_f;
            MemberEnd {
                row,
                bar: column,
                axis: column_axis,
                factors,
                plate_steel,
                support,
                support_width,
                shear,
                tension,
            }
        }
        Attached::Beam => {
            let support = Ply { t: column_axis.pick(column.section.t_f, column.section.t_w), f_ue: column.steel.f_ue };
            let support_width = column_axis.pick(column.section.b_f, column.section.d);
            MemberEnd { row, bar: beam, axis: Axis::X, factors, plate_steel, support, support_width, shear, tension }
        }
    }
}

/// Double angles cannot stand in for a moment connection, such as a link needs, so their checks fail under a moment.
fn check_angles<'s>(sheet: &'s Sheet, mut end: MemberEnd<'_, 's>, moment: Value<'s>) {
    if moment.known() != Some(0.0) {
        end.shear = sheet.provided(moment.at_most(0.0), end.shear, "double angles carry no moment");
    }
    angles::check(sheet, &end);
}

/// The moment for which the panel zone is designed. `own_moment` is that on this one connection.
fn panel_zone_moment<'s>(
    sheet: &'s Sheet,
    joint: &Joint,
    system: System,
    beam: &FinishedBeam,
    own_moment: Value<'s>,
) -> Value<'s> {
    let moment = if let Some(m_j) = &beam.joint_moment {
        let m_j = sheet.carry("M_j", "Moments that enter the joint", m_j);
        rules::of(sheet).panel_zone_design_moment(sheet, system, m_j)
    } else if *joint.row.attached == Attached::Column {
        sheet.unknown(unplaced("beam"), KIP_IN)
    } else if beam.has_neighbor {
        panel_zone::from_both_sides(sheet, own_moment)
    } else {
        own_moment
    };
    // Whatever leaves the connection's moment unknown leaves the panel zone's unknown too.
    if own_moment.known().is_some() { moment } else { moment + own_moment }
}
