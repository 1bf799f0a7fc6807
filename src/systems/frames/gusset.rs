//! A brace's connection to its gusset plates.

use super::brace::{Delivery, ToGussets};
use super::rules;
use crate::calc::{Anchor, Sheet, Value};
use crate::catalog::Section;
use crate::documents::sdssb;
use crate::model::{Brace, Bridge, Gusset, System};
use crate::provisions::sdssb::gussets::attachment::{self, Attachment};
use crate::provisions::sdssb::gussets::demands::{self, PlateForces};
use crate::provisions::sdssb::gussets::edges::{self, Loading};
use crate::provisions::sdssb::gussets::flexure::{self, AxialStrengths};
use crate::provisions::sdssb::gussets::{Connection, brace_end, fasteners, lugs, plate, reinforcement};
use crate::provisions::statics::overstrength::{BraceForce, Overstrength};
use crate::provisions::{Steel, basis, questions};
use crate::systems::member;

/// The Whitmore section goes under this heading, whose subject is the plate's steel.
pub const PLATE: Anchor = Anchor::new("Plate and fasteners:");

/// The brace, as its gusset's sheet has it.
struct ConnectedBrace<'s> {
    system: System,
    is_ductile: bool,
    forces: Overstrength<Value<'s>>,
    moment: Option<Value<'s>>,
    /// The angle to the horizontal.
    theta: Value<'s>,
    end: BraceEnd<'s>,
}

/// The steel and the shape of a brace where it meets the plate.
struct BraceEnd<'s> {
    f_y: Value<'s>,
    f_ye: Value<'s>,
    f_ue: Value<'s>,
    /// Absent for a buckling-restrained brace, which ends in flat lugs.
    section: Option<Section<'s>>,
    attachment: Attachment<'s>,
}

/// `off_axis` is any reason to doubt that the work point is on the axes of the members behind the plate.
pub fn evaluate(
    sheet: &Sheet,
    bridge: &Bridge,
    gusset: &Gusset,
    delivery: &Delivery,
    from_brace: &ToGussets,
    off_axis: Option<String>,
) {
    sheet.heading(format!("From brace {}", delivery.id));
    let brace = connected_brace(sheet, bridge, gusset, delivery, from_brace);
    sheet.heading(PLATE.of(gusset.material.name()));
    let connection = &connection(sheet, gusset, &brace);
    sheet.heading("End of the brace");
    let forces = check_brace_end(sheet, gusset, connection, &brace);
    let Overstrength { tension: t_u, compression: c_u, .. } = forces.axial;

    sheet.heading("Fasteners along the brace");
    let fasteners = fasteners::check(sheet, connection, forces.greatest);
    sheet.heading("Plate in tension");
    let whitmore = plate::whitmore(sheet, connection);
    let limits = plate::tension_limits(sheet, connection, whitmore);
    let p_rt = rules::of(sheet).check_gusset_tension(sheet, connection, limits, t_u);
    sheet.heading("Plate in compression");
    let buckling = plate::check_compression(sheet, connection, whitmore, c_u);
    rules::of(sheet).check_free_edge(sheet, connection, whitmore, c_u);

    // A buckling-restrained brace does not hinge at its ends.
    if brace.end.section.is_some() {
        sheet.heading("Bending of the brace");
        let strengths = AxialStrengths { whitmore, tension: p_rt, compression: buckling.p_rc, fasteners };
        flexure::check(sheet, connection, strengths, brace.moment, from_brace.hinge);
        if let (Some(m_o), Some(length)) = (brace.moment, &from_brace.hinged_length) {
            let l_o = sheet.carry("L_o", "Length over which the brace hinges", length);
            flexure::check_shear(sheet, connection, strengths, m_o, l_o);
        }
    }

    sheet.heading("Connected edges");
    edges::check(sheet, connection, Loading { theta: brace.theta, forces: forces.axial, f_cr: buckling.f_cr });
    if let Some(reason) = off_axis {
        sheet.heading("Work point");
        sheet.note(reason);
        sheet.ask(questions::WORK_POINT);
    }
}

fn connected_brace<'s>(
    sheet: &'s Sheet,
    bridge: &Bridge,
    gusset: &Gusset,
    delivery: &Delivery,
    from_brace: &ToGussets,
) -> ConnectedBrace<'s> {
    let system = from_brace.system;
    let is_ductile = !matches!(system, System::Ebf | System::Elastic);
    let forces = from_brace.forces.map(|which, force| match which {
        BraceForce::Tension if is_ductile => sheet.carry("T_o", "Overstrength tension", force),
        BraceForce::Tension => sheet.carry("P_ut", "Tension from the frame", force),
        BraceForce::Compression if is_ductile => sheet.carry("C_o", "Overstrength compression", force),
        BraceForce::Compression => sheet.carry("C_j", "Compression for the connection", force),
        BraceForce::PostBuckling => sheet.carry("C_pbo", "Overstrength post-buckling force", force),
        BraceForce::LesserCompression => sheet.carry("C_2", "Lesser compression", force),
        BraceForce::LesserTension => sheet.carry("T_3", "Lesser tension", force),
    });
    let moment = match &from_brace.moment {
        Some(moment) if is_ductile => Some(sheet.carry("M_o", "Overstrength moment", moment)),
        Some(moment) => Some(sheet.carry("M_o", "Moment for the connection", moment)),
        None => None,
    };
    let theta = match &delivery.geometry {
        Some(geometry) => sheet.carry("theta", "Angle of the brace to the horizontal", &geometry.theta),
        None => sheet.input("theta", "Angle of the brace to the horizontal", &gusset.row.support.angle),
    };
    warn_of_angle(sheet, gusset, delivery);
    let end = sheet.scoped("b", || brace_end(sheet, bridge, gusset, from_brace));
    ConnectedBrace { system, is_ductile, forces, moment, theta, end }
}

/// Warns if the gusset's row and the brace's panel give angles that are more than 1° apart.
fn warn_of_angle(sheet: &Sheet, gusset: &Gusset, delivery: &Delivery) {
    let given = &gusset.row.support.angle;
    let Some(geometry) = &delivery.geometry else { return };
    let (Some(of_row), Some(of_panel)) = (given.value, geometry.theta.known()) else { return };
    if (of_row - of_panel).abs() > 1_f64.to_radians() {
        let warning = format!(
            "{} gives the brace an angle of {:.1}°, but its panel gives {:.1}°, which is used.",
            given.cell.origin(),
            of_row.to_degrees(),
            of_panel.to_degrees()
        );
        sheet.warn(sdssb("7.5.7"), warning);
    }
}

fn brace_end<'s>(sheet: &'s Sheet, bridge: &Bridge, gusset: &Gusset, from_brace: &ToGussets) -> BraceEnd<'s> {
    let f_y = sheet.carry("F_y", "Specified yield strength of the brace", &from_brace.steel.f_y);
    let f_ye = sheet.carry("F_ye", "Expected yield strength of the brace", &from_brace.steel.f_ye);
    let f_ue = sheet.carry("F_ue", "Expected tensile strength of the brace", &from_brace.steel.f_ue);
    match gusset.brace {
        Brace::Restrained(mark) => {
            let attachment = attachment::of_lugs(sheet, &bridge.brbs[mark].row);
            BraceEnd { f_y, f_ye, f_ue, section: None, attachment }
        }
        Brace::Plain(mark) => {
            let brace = &bridge.braces[mark];
            let steel = || sheet.scoped("l", || basis::steel(sheet, &brace.material));
            let section = sheet.quietly(|| member::section(sheet, &brace.stock, &brace.material, steel));
            let attachment = attachment::of(sheet, section, *gusset.row.plates, brace.member.connected_side.needed());
            BraceEnd { f_y, f_ye, f_ue, section: Some(section), attachment }
        }
    }
}

fn connection<'a, 's>(sheet: &'s Sheet, gusset: &'a Gusset, brace: &ConnectedBrace<'s>) -> Connection<'a, 's> {
    let row = &gusset.row;
    let BraceEnd { f_y, f_ye, f_ue, attachment, .. } = brace.end;
    let steel = basis::steel(sheet, &gusset.material);
    basis::admit_protected(sheet, &gusset.material);
    Connection {
        row,
        factors: basis::factors(sheet),
        steel,
        t: sheet.input("t", "Thickness of the gusset plate", &row.t),
        brace_steel: Steel { f_y, f_ye, f_ue, ..steel },
        pattern: attachment::pattern(sheet, row, &attachment),
        attachment,
        is_ductile: brace.is_ductile,
    }
}

/// Checks the brace's net section or its lugs, and its block shear. Gives the forces on one plate.
fn check_brace_end<'s>(
    sheet: &'s Sheet,
    gusset: &Gusset,
    connection: &Connection<'_, 's>,
    brace: &ConnectedBrace<'s>,
) -> PlateForces<'s> {
    let cite = basis::articles(sheet, brace.system).brace_demand;
    let mut design_forces = brace.forces;
    if let Some(section) = &brace.end.section {
        let material = gusset.reinforcing_material.as_ref();
        let reinforcement = sheet.scoped("r", || reinforcement::check(sheet, connection, section, material));
        let areas = brace_end::areas(sheet, connection, section, reinforcement);
        design_forces.tension =
            rules::of(sheet).check_brace_net_section(sheet, connection, areas, brace.forces.tension, cite);
    }
    let forces = demands::on_one_plate(sheet, &gusset.row, design_forces, brace.system, cite);
    if brace.end.section.is_none() {
        sheet.scoped("b", || lugs::check(sheet, connection, forces));
    }
    let profile = brace.end.section.map(|section| section.profile);
    brace_end::check_block_shear(sheet, connection, profile, forces.axial.tension);
    forces
}
