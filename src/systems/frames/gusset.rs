//! A brace's connection to its gusset plates.

use super::brace::{Delivery, ToGussets};
use crate::calc::{Sheet, Value};
use crate::catalog::Section;
use crate::documents::sdssb;
use crate::model::{Brace, Bridge, Gusset, System};
use crate::provisions::handbook::members;
use crate::provisions::sdssb::gussets::attachment::{self, Attachment};
use crate::provisions::sdssb::gussets::edges::{self, Loading};
use crate::provisions::sdssb::gussets::flexure::{self, Strengths};
use crate::provisions::sdssb::gussets::{Connection, brace_end, demands, fasteners, free_edge, plate};
use crate::provisions::statics::overstrength::{BraceForce, Overstrength};
use crate::provisions::{Steel, basis, questions};
use crate::systems::member;

/// The brace's strengths, its section unless it is buckling-restrained, and how it meets a plate.
fn brace_end<'s>(
    sheet: &'s Sheet,
    bridge: &Bridge,
    gusset: &Gusset,
    from: &ToGussets,
) -> ([Value<'s>; 3], Option<Section<'s>>, Attachment<'s>) {
    let names = [
        ("F_y", "Specified yield strength"),
        ("F_ye", "Expected yield strength"),
        ("F_ue", "Expected tensile strength"),
    ];
    let steel = [&from.steel.f_y, &from.steel.f_ye, &from.steel.f_ue];
    let strengths = std::array::from_fn(|i| sheet.carry(names[i].0, names[i].1, steel[i]));
    match gusset.brace {
        Brace::Restrained(at) => (strengths, None, attachment::of_lugs(sheet, &bridge.brbs[at].row)),
        Brace::Plain(at) => {
            let brace = &bridge.braces[at];
            let steel = || sheet.scoped("l", || basis::steel(sheet, &brace.material));
            let section = sheet.quietly(|| member::section(sheet, &brace.stock, &brace.material, steel));
            (
                strengths,
                Some(section),
                attachment::of(sheet, section, *gusset.row.plates, brace.member.connected_side.needed()),
            )
        }
    }
}

fn carry_forces<'s>(sheet: &'s Sheet, from: &ToGussets, is_ductile: bool) -> Overstrength<Value<'s>> {
    from.forces.map(|which, force| match which {
        BraceForce::Tension if is_ductile => sheet.carry("T_o", "Overstrength tension", force),
        BraceForce::Tension => sheet.carry("P_ut", "Tension from the frame", force),
        BraceForce::Compression if is_ductile => sheet.carry("C_o", "Overstrength compression", force),
        BraceForce::Compression => sheet.carry("C_j", "Compression for the connection", force),
        BraceForce::PostBuckling => sheet.carry("C_pbo", "Overstrength post-buckling force", force),
        BraceForce::LesserCompression => sheet.carry("C_2", "Lesser compression", force),
        BraceForce::LesserTension => sheet.carry("T_3", "Lesser tension", force),
    })
}

/// `off_axis` is the reason to doubt that the work point is on the axes of the members behind the plate.
pub fn evaluate(
    sheet: &Sheet,
    bridge: &Bridge,
    gusset: &Gusset,
    delivery: &Delivery,
    from: &ToGussets,
    off_axis: Option<String>,
) {
    let (row, cite) = (&gusset.row, basis::articles(sheet, from.system).brace_demand);
    let is_ductile = !matches!(from.system, System::Ebf | System::Elastic);
    let is_handbook = basis::is_handbook(sheet);
    sheet.heading(format!("From brace {}", delivery.id));
    let mut whole = carry_forces(sheet, from, is_ductile);
    let m_o = from.moment.as_ref().map(|moment| {
        sheet.carry("M_o", if is_ductile { "Overstrength moment" } else { "Moment for the connection" }, moment)
    });
    let theta = match &delivery.geometry {
        Some(geometry) => sheet.carry("theta", "Angle to the horizontal", &geometry.theta),
        None => sheet.input("theta", "Angle to the horizontal", &row.support.angle),
    };
    warn_of_angle(sheet, gusset, delivery);
    let ([f_y, f_ye, f_ue], section, attachment) = sheet.scoped("b", || brace_end(sheet, bridge, gusset, from));

    sheet.heading(format!("Plate and fasteners: {}", gusset.material.name()));
    let steel = basis::steel(sheet, &gusset.material);
    basis::admit_protected(sheet, &gusset.material);
    let unloaded = Connection {
        row,
        factors: basis::factors(sheet),
        steel,
        t: sheet.input("t", "Thickness of plate", &row.t),
        brace_steel: Steel { f_y, f_ye, f_ue, ..steel },
        pattern: attachment::pattern(sheet, row, &attachment),
        attachment,
        tension: whole.tension,
        compression: whole.compression,
        greatest: whole.tension,
        is_ductile,
        must_yield: is_ductile && !is_handbook,
    };
    sheet.heading("End of the brace");
    if let Some(section) = &section {
        let reinforcement = brace_end::reinforcement(sheet, &unloaded, (section, gusset.reinforcing_material.as_ref()));
        let a_e = brace_end::net_area(sheet, &unloaded, section, reinforcement);
        if is_handbook {
            members::rupture(sheet, &unloaded, whole.tension, a_e, cite);
        } else if !is_ductile {
            whole.tension = brace_end::protected_tension(sheet, &unloaded, [section.a_g, a_e], whole.tension);
        }
    }
    let (forces, greatest) = demands::on_one_plate(sheet, row, (whole, from.system), cite);
    let Overstrength { tension, compression, .. } = forces;
    let connection = &Connection { tension, compression, greatest, ..unloaded };
    if section.is_none() {
        brace_end::lugs(sheet, connection);
    }
    brace_end::block_shear(sheet, connection, section.map(|section| section.profile));

    sheet.heading("Fasteners along the brace");
    let fasteners = fasteners::check(sheet, connection);
    sheet.heading("Plate in tension");
    let whitmore = plate::whitmore(sheet, connection);
    let tension = plate::tension(sheet, connection, whitmore);
    sheet.heading("Plate in compression");
    let (compression, f_cr) = plate::compression(sheet, connection, whitmore);
    if !is_handbook {
        sheet.heading("Free edge");
        free_edge::check(sheet, connection, whitmore.area);
    }
    if section.is_some() {
        sheet.heading("Bending of the brace");
        let strengths = Strengths { whitmore, tension, compression, fasteners };
        flexure::check(sheet, connection, strengths, m_o, from.hinge);
        if let Some((m_o, length)) = m_o.zip(from.hinged_length.as_ref()) {
            flexure::shear(
                sheet,
                connection,
                strengths,
                [m_o, sheet.carry("L_o", "Length over which the brace hinges", length)],
            );
        }
    }
    sheet.heading("Connected edges");
    edges::check(sheet, connection, Loading { theta, forces, f_cr });
    if let Some(reason) = off_axis {
        sheet.heading("Work point");
        sheet.note(reason);
        sheet.ask(questions::WORK_POINT);
    }
}

fn warn_of_angle(sheet: &Sheet, gusset: &Gusset, delivery: &Delivery) {
    let given = &gusset.row.support.angle;
    let of_panel = delivery.geometry.as_ref().and_then(|geometry| geometry.theta.known());
    if let Some((own, of_panel)) =
        given.value.zip(of_panel).filter(|(own, of_panel)| (own - of_panel).abs() > 1_f64.to_radians())
    {
        let (own, of_panel) = (own.to_degrees(), of_panel.to_degrees());
        let origin = given.cell.origin();
        sheet.warn(
            sdssb("7.5.7"),
            format!(
                "{origin} gives the brace an angle of {own:.1}°, but its panel gives {of_panel:.1}°, which is used."
            ),
        );
    }
}
