//! A beam-to-column connection, and its panel zone.

use super::places::unplaced;
use super::{beam, column};
use crate::calc::unit::{KIP, KIP_IN, NONE};
use crate::calc::{Sheet, Value};
use crate::catalog::{Axis, Profile};
use crate::model::{Attached, Bridge, ConnectionType, Joint, System};
use crate::provisions::handbook::columns;
use crate::provisions::sdssb::connections::bolts::Ply;
use crate::provisions::sdssb::connections::joints::End;
use crate::provisions::sdssb::connections::panel_zone;
use crate::provisions::{basis, questions};
use crate::systems::member;

/// The shear, tension and any moment from the member that ends at the joint.
fn demands<'s>(
    sheet: &'s Sheet,
    joint: &Joint,
    beam: &beam::FinishedBeam,
    column: &column::FinishedColumn,
) -> (Value<'s>, Value<'s>, Value<'s>) {
    if *joint.row.attached == Attached::Column {
        let hinge = column.hinge.as_ref().expect("the reader attaches only a moment frame's column");
        let moment = sheet.carry("M_u", "Overstrength moment of the column", &hinge.moment);
        return (
            sheet.carry("V_u", "Its shear", &hinge.shear),
            sheet.carry("N_u", "Its greatest tension", &hinge.tension),
            moment,
        );
    }
    let end = beam.end.as_ref().expect("a beam that ends at a connection passes on its demands");
    let moment = match &end.moment {
        Ok(Some(moment)) => sheet.carry("M_u", "Moment from the beam", moment),
        Ok(None) => sheet.constant(0.0, KIP_IN),
        Err(gap) => sheet.unknown(gap.clone(), KIP_IN),
    };
    (sheet.carry("V_u", "Shear from the beam", &end.shear), sheet.carry("N_u", "Its axial force", &end.axial), moment)
}

pub fn evaluate(
    sheet: &Sheet,
    bridge: &Bridge,
    joint: &Joint,
    from_beam: &beam::FinishedBeam,
    from_column: &column::FinishedColumn,
) {
    let (row, beam, column) = (&joint.row, &bridge.beams[joint.beam], &bridge.columns[joint.column]);
    sheet.heading(format!("Beam {} (subscript g) and column {} (subscript c)", *row.beam, *row.column));
    let bars = [
        member::borrowed(sheet, "g", &beam.stock, &beam.material),
        member::borrowed(sheet, "c", &column.stock, &column.material),
    ];
    let (mut shear, tension, mut moment) = demands(sheet, joint, from_beam, from_column);
    let raises = basis::is_handbook(sheet) && *column.member.system == System::Mf;
    if raises {
        (shear, moment) =
            (columns::for_joint(sheet, "V_uj", shear, KIP), columns::for_joint(sheet, "M_uj", moment, KIP_IN));
    }
    let axis = column.axis.value.unwrap_or(Axis::X);
    if let (Err(gap), false) = (column.axis.needed(), matches!(bars[1].section.profile, Profile::Round)) {
        let doubt = sheet.unknown(gap, NONE);
        (shear, moment) = (doubt * shear, doubt * moment);
    }
    let ends_column = *row.attached == Attached::Column;
    let (bar, through) = if ends_column { (&bars[1], &bars[0]) } else { (&bars[0], &bars[1]) };
    let wall = if ends_column { through.section.t_f } else { axis.pick(through.section.t_f, through.section.t_w) };
    let plate = sheet.quietly(|| basis::named(sheet, joint.material.as_ref(), &row.material.cell));
    joint.material.iter().for_each(|material| basis::admit_protected(sheet, material));
    let factors = basis::factors(sheet);
    let end = End {
        row,
        bar,
        axis: if ends_column { axis } else { Axis::X },
        factors,
        plate,
        support: Ply { t: wall, f_ue: through.steel.f_ue },
        face: if ends_column { through.section.b_f } else { axis.pick(through.section.b_f, through.section.d) },
        shear,
        tension,
    };

    if *row.kind == ConnectionType::Angles {
        sheet.heading("Angles");
        // Double angles cannot stand in for the moment connection that a link needs.
        let shear = if moment.known() == Some(0.0) {
            shear
        } else {
            sheet.provided(moment.at_most(0.0), shear, "double angles carry no moment")
        };
        End { shear, ..end }.angles(sheet);
    } else {
        sheet.heading("Welds");
        let (at_face, covered) = end.at_face(sheet, moment, ends_column);
        end.welds(sheet, at_face, covered);
        if *row.kind == ConnectionType::EndPlate {
            sheet.heading("End plate and bolts");
            end.end_plate(sheet, at_face);
        }
        sheet.heading("Panel zone");
        let whole = match &from_beam.joint_moment {
            Some(all) if raises => {
                columns::for_joint(sheet, "M_jp", sheet.carry("M_j", "Moments that enter the joint", all), KIP_IN)
            }
            Some(all) => sheet.carry("M_j", "Moments that enter the joint", all),
            None if ends_column => sheet.unknown(unplaced("beam"), KIP_IN),
            None if from_beam.has_neighbor => panel_zone::from_both_sides(sheet, moment),
            None => moment,
        };
        let whole = if moment.known().is_some() { whole } else { whole + moment };
        let zone = |cite| {
            panel_zone::zone(
                sheet,
                panel_zone::JointMembers { row, beam: &bars[0], column: &bars[1], column_axis: axis },
                cite,
            )
        };
        match basis::is_handbook(sheet) {
            true => columns::panel_zone(sheet, zone(columns::STRENGTHS), whole, factors.general),
            false => panel_zone::check(sheet, zone(panel_zone::ARTICLE), whole, factors),
        }
    }
    sheet.ask_about(questions::CONTINUITY, shear + tension);
}
