//! Articles 7.5.5 to 7.5.7: the connected edges of a gusset under combined forces, and the welds along them.

use super::Connection;
use super::edge_forces::{self, Edge, EdgeForces, LoadCase};
use crate::calc::unit::{IN2, KIP, KIP_IN, KIP_PER_IN, NONE};
use crate::calc::{Rule, Sheet, Value, max, method, min, sqrt};
use crate::documents::{aashto, sdssb};
use crate::model::{EdgeJoint, Holes};
use crate::provisions::aashto::{fasteners, tension};
use crate::provisions::statics::overstrength::Overstrength;
use crate::provisions::{questions, readings};

const INTERACTION: Rule = Rule::new("gusset-interaction", "Combined forces", sdssb("7.5.7"));
const WELDS: Rule = Rule::new("edge-welds", "Welds", sdssb("7.1"));

/// What the edges need besides the connection itself.
#[derive(Clone, Copy)]
pub struct Loading<'s> {
    /// The brace's angle to the horizontal.
    pub theta: Value<'s>,
    /// The forces on one plate.
    pub forces: Overstrength<Value<'s>>,
    /// The buckling stress of the Whitmore section.
    pub f_cr: Value<'s>,
}

/// The terms of Eq. 7.5.7-1.
#[derive(Clone, Copy)]
pub struct CombinedForces<'s> {
    pub p_ua: Value<'s>,
    pub p_ne: Value<'s>,
    pub v_ua: Value<'s>,
    pub v_ne: Value<'s>,
    /// M_ua / M_ne, where there is a moment.
    pub flexure: Option<Value<'s>>,
}

/// How the edges are held. Each strength is worked once, for all the edges.
#[derive(Clone, Copy)]
enum Fastening<'s> {
    /// A fillet on each face, whose design strength is `q_w`.
    Fillets {
        q_w: Value<'s>,
    },
    Groove,
    Bolts {
        pitch: Value<'s>,
        r_p: Value<'s>,
    },
    /// A section through the plate, which needs no fastening.
    Continuous,
    /// The row does not say.
    Unknown(Value<'s>),
}

/// The gross area and the expected nominal strengths of the plate along one edge.
#[derive(Clone, Copy)]
struct EdgeStrengths<'s> {
    a_g: Value<'s>,
    tension: Value<'s>,
    compression: Value<'s>,
    shear: Value<'s>,
    flexure: Value<'s>,
}

pub fn check<'s>(sheet: &'s Sheet, connection: &Connection<'_, 's>, loading: Loading<'s>) {
    sheet.rely_on(readings::EDGE_FORCES);
    sheet.rely_on(readings::NET_SHEAR);
    let edges = match connection.row.support.location.needed() {
        Ok(location) => edge_forces::edges(sheet, connection.row, location, loading.forces, loading.theta),
        Err(gap) => return sheet.check(INTERACTION).lacks(gap),
    };
    let fastening = sheet.scoped("e", || fastening(sheet, connection));
    for edge in &edges {
        sheet.heading(format!("Forces on the {}", edge.name));
        let fastening = if edge.is_connected { fastening } else { Fastening::Continuous };
        sheet.scoped(edge.subscript, || check_edge(sheet, connection, edge, fastening, loading.f_cr));
    }
    if let Fastening::Bolts { .. } = fastening {
        sheet.ask(questions::EDGE_BOLTS);
    }
    sheet.ask(questions::GUSSET_SUPPORTS);
}

fn fastening<'s>(sheet: &'s Sheet, connection: &Connection<'_, 's>) -> Fastening<'s> {
    let Connection { row, factors, pattern, .. } = *connection;
    match row.support.joint.needed() {
        Ok(EdgeJoint::Fillet) => {
            let size = sheet.input("w", "Size of the fillets on the edges", &row.support.weld_size);
            Fastening::Fillets { q_w: fasteners::fillet(sheet, factors.fastener, size, pattern.electrode) }
        }
        Ok(EdgeJoint::Groove) => Fastening::Groove,
        Ok(EdgeJoint::Bolted) => {
            let pitch = sheet.input("s", "Pitch along the edges", &row.support.pitch);
            let pitch = sheet.provided(pitch.above(pattern.hole), pitch, "the bolt holes run into each other");
            // A bolted edge has holes, so the row must say how they are made.
            let holes = match row.bolts.holes.value {
                Some(Holes::None) | None => Err(row.bolts.holes.cell.gap()),
                Some(holes) => Ok(holes),
            };
            Fastening::Bolts { pitch, r_p: tension::hole_factor(sheet, holes) }
        }
        Err(gap) => Fastening::Unknown(sheet.unknown(gap, NONE)),
    }
}

fn check_edge<'s>(
    sheet: &'s Sheet,
    connection: &Connection<'_, 's>,
    edge: &Edge<'s>,
    fastening: Fastening<'s>,
    f_cr: Value<'s>,
) {
    let strengths = edge_strengths(sheet, connection, edge.length, fastening, f_cr);
    // In each load case: the force on a unit length of one fillet, or else the shear on the whole edge.
    let mut weld_forces = Vec::new();
    for case in &edge.cases {
        sheet.scoped(&case.subscript, || {
            let forces = check_load_case(sheet, edge, case, strengths);
            match fastening {
                Fastening::Fillets { .. } => weld_forces.push(force_on_fillet(sheet, edge, case, forces)),
                _ => weld_forces.push(forces.shear),
            }
        });
    }
    let governing = weld_forces.into_iter().reduce(max).expect("every edge has a load case");

    let welds = sheet.check(WELDS).of(edge.name);
    match fastening {
        Fastening::Fillets { q_w } => {
            let q_u = sheet.step("q_u", "Governing force on one fillet", governing, KIP_PER_IN, WELDS.cite);
            welds.at_most(q_u, q_w);
        }
        Fastening::Groove => {
            let v_u = sheet.step("V_u", "Governing shear on the groove weld", governing, KIP, WELDS.cite);
            let v_rw = 0.6 * connection.factors.fastener * connection.pattern.electrode * strengths.a_g;
            let cite = aashto("6.13.3.2.2b").unconfirmed();
            let v_rw = sheet.step("V_rw", "Design shear strength of the weld metal", v_rw, KIP, cite);
            welds.at_most(v_u, v_rw);
        }
        Fastening::Bolts { .. } => welds.not_applicable("The edge is bolted."),
        Fastening::Continuous => {}
        Fastening::Unknown(unknown) => welds.blocked_by(unknown),
    }
}

/// 7.5.3 to 7.5.6, along an edge of length `l`. In compression the edge takes `f_cr`, the plate's buckling stress.
fn edge_strengths<'s>(
    sheet: &'s Sheet,
    connection: &Connection<'_, 's>,
    l: Value<'s>,
    fastening: Fastening<'s>,
    f_cr: Value<'s>,
) -> EdgeStrengths<'s> {
    let Connection { steel, factors, t, pattern, .. } = *connection;
    let a_g = sheet.step("A_g", "Gross area of the section", l * t, IN2, sdssb("7.5.6"));
    let fracture = match fastening {
        Fastening::Bolts { pitch, r_p } => {
            let a_n = a_g * (1.0 - pattern.hole / pitch);
            let a_n = sheet.step("A_n", "Net area of the section", a_n, IN2, sdssb("7.5.6"));
            factors.fracture * r_p * steel.f_ue * a_n
        }
        Fastening::Unknown(unknown) => steel.f_ue * (unknown * a_g),
        Fastening::Fillets { .. } | Fastening::Groove | Fastening::Continuous => factors.fracture * steel.f_ue * a_g,
    };
    // No φ multiplies yielding, buckling or flexure. That matters only on the Handbook basis: see docs/limits.md.
    let yielding_or_fracture = min(steel.f_ye * a_g, fracture);
    let m_ne = steel.f_ye * t * l.squared() / 4.0;
    EdgeStrengths {
        a_g,
        tension: sheet.step("P_nt", "Expected tensile strength", yielding_or_fracture, KIP, sdssb("7.5.3")),
        compression: sheet.property("P_nc", "Expected compressive strength", f_cr * a_g, KIP, sdssb("7.5.4")),
        shear: sheet.step("V_ne", "Expected shear strength", 0.58 * yielding_or_fracture, KIP, sdssb("Eq. 7.5.6-1")),
        flexure: sheet.property("M_ne", "Expected flexural strength", m_ne, KIP_IN, sdssb("Eq. 7.5.5-1")),
    }
}

/// 7.5.7: writes the forces of one load case as steps, checks their interaction, and gives those steps.
fn check_load_case<'s>(
    sheet: &'s Sheet,
    edge: &Edge<'s>,
    case: &LoadCase<'s>,
    strengths: EdgeStrengths<'s>,
) -> EdgeForces<'s> {
    let name = &case.name;
    let p_ua = sheet.step("P_ua", format!("Normal force, brace in {name}"), case.forces.normal, KIP, edge.cite);
    let v_ua = sheet.step("V_ua", format!("Shear, brace in {name}"), case.forces.shear, KIP, edge.cite);
    let mut m_ua = None;
    if let Some(moment) = case.forces.moment {
        m_ua = Some(sheet.step("M_ua", format!("Moment, brace in {name}"), moment, KIP_IN, edge.cite));
    }
    let combined = CombinedForces {
        p_ua,
        p_ne: if case.in_tension { strengths.tension } else { strengths.compression },
        v_ua,
        v_ne: strengths.shear,
        flexure: m_ua.map(|m_ua| m_ua / strengths.flexure),
    };
    sheet.check(INTERACTION).of(format!("{} in {name}", edge.name)).at_most(interaction(sheet, combined), 1.0);
    EdgeForces { normal: p_ua, shear: v_ua, moment: m_ua }
}

/// The elastic force on a unit length of one of the two fillets, at the end of the edge.
fn force_on_fillet<'s>(sheet: &'s Sheet, edge: &Edge<'s>, case: &LoadCase<'s>, forces: EdgeForces<'s>) -> Value<'s> {
    let l = edge.length;
    let mut normal = forces.normal;
    if let Some(moment) = forces.moment {
        normal = normal + 6.0 * moment / l;
    }
    let q_u = sqrt(forces.shear.squared() + normal.squared()) / (2.0 * l);
    sheet.step("q_u", format!("Force on one fillet, brace in {}", case.name), q_u, KIP_PER_IN, method("Elastic method"))
}

/// The left side of Eq. 7.5.7-1, which may not exceed 1.
pub fn interaction<'s>(sheet: &'s Sheet, forces: CombinedForces<'s>) -> Value<'s> {
    let CombinedForces { p_ua, p_ne, v_ua, v_ne, flexure } = forces;
    let axial = (p_ua / p_ne).squared();
    let shear = (v_ua / v_ne).pow(4.0) / (1.0 - axial);
    let sum = match flexure {
        Some(flexure) => flexure + axial + shear,
        None => axial + shear,
    };
    sheet
        .cases("R", "Interaction of the combined forces", NONE)
        .when(p_ua.below(p_ne), sum, sdssb("Eq. 7.5.7-1"))
        .out_of_range("the normal force alone reaches the strength of the edge")
}
