//! Articles 7.5.5 to 7.5.7: the connected edges of a gusset under combined forces, and the welds along them.

use super::Connection;
use crate::calc::unit::{IN, IN2, KIP, KIP_IN, KIP_PER_IN, NONE};
use crate::calc::{Cite, Rule, Sheet, Value, abs, cos, method, min, sin, sqrt, tan};
use crate::documents::{aashto, sdssb};
use crate::model::{EdgeJoint, Location};
use crate::provisions::aashto::{fasteners, tension};
use crate::provisions::statics::frame::Axial;
use crate::provisions::statics::overstrength::Overstrength;
use crate::provisions::{questions, readings};

const INTERACTION: Rule = Rule::new("gusset-interaction", "Combined forces", sdssb("7.5.7"));
const WELDS: Rule = Rule::new("edge-welds", "Welds", sdssb("7.1"));
const STATICS: Cite = method("Statics");
const UNIFORM_FORCE: Cite = method("Uniform force method");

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

/// The formulas for the forces on an edge in one case.
struct Case<'s> {
    name: &'static str,
    suffix: &'static str,
    in_tension: bool,
    normal: Value<'s>,
    shear: Value<'s>,
    moment: Option<Value<'s>>,
}

struct Edge<'s> {
    name: &'static str,
    suffix: &'static str,
    length: Value<'s>,
    cite: Cite,
    /// It is a cut through the plate, not an edge that is connected.
    internal: bool,
    cases: Vec<Case<'s>>,
}

/// How the edges are held. Each strength is worked once, for all of them.
#[derive(Clone, Copy)]
enum Joint<'s> {
    /// With the design strength of one fillet.
    Fillets(Value<'s>),
    Groove,
    /// The plate itself.
    Continuous,
    /// With the pitch and R_p.
    Bolts(Value<'s>, Value<'s>),
    Unknown(Value<'s>),
}

pub fn check<'s>(sheet: &'s Sheet, connection: &Connection<'_, 's>, loading: Loading<'s>) {
    let given = &connection.row.support;
    sheet.rely_on(readings::EDGE_FORCES);
    sheet.rely_on(readings::NET_SHEAR);
    let edges = match given.location.needed() {
        Ok(location) => edges(sheet, connection, loading, location),
        Err(gap) => return sheet.check(INTERACTION).lacks(gap),
    };
    let joint = sheet.scoped("e", || match given.joint.needed() {
        Ok(EdgeJoint::Fillet) => {
            let size = sheet.input("w", "Size of the fillets on the edges", &given.weld_size);
            Joint::Fillets(fasteners::fillet(sheet, connection.factors.fastener, size, connection.pattern.electrode))
        }
        Ok(EdgeJoint::Groove) => Joint::Groove,
        Ok(EdgeJoint::Bolted) => {
            let pitch = sheet.input("s", "Pitch along the edges", &given.pitch);
            let pitch =
                sheet.provided(pitch.above(connection.pattern.hole), pitch, "the bolt holes run into each other");
            let holes = connection.row.bolts.holes.value.filter(|holes| *holes != crate::model::Holes::None);
            Joint::Bolts(pitch, tension::hole_factor(sheet, holes.ok_or_else(|| connection.row.bolts.holes.cell.gap())))
        }
        Err(gap) => Joint::Unknown(sheet.unknown(gap, NONE)),
    });
    for edge in &edges {
        sheet.heading(format!("Forces on the {}", edge.name));
        let joint = if edge.internal { Joint::Continuous } else { joint };
        sheet.scoped(edge.suffix, || check_edge(sheet, connection, edge, joint, loading.f_cr));
    }
    if let Joint::Bolts(..) = joint {
        sheet.ask(questions::EDGE_BOLTS);
    }
    sheet.ask(questions::GUSSET_SUPPORTS);
}

fn edges<'s>(
    sheet: &'s Sheet,
    connection: &Connection<'_, 's>,
    loading: Loading<'s>,
    location: Location,
) -> Vec<Edge<'s>> {
    let (given, theta) = (&connection.row.support, loading.theta);
    let (t_u, c_u) = (connection.tension, connection.compression);
    let l_h = sheet.input("L_h", "Length of the horizontal edge", &given.beam_edge);
    let e_h = sheet.input("e_h", "Work point to the horizontal edge", &given.beam_offset);
    let horizontal =
        |cite, cases| Edge { name: "horizontal edge", suffix: "h", length: l_h, cite, internal: false, cases };
    // One brace, in tension and then in compression. Each force on the edge is in proportion to the brace's.
    let one_brace = |normal: &dyn Fn(Value<'s>) -> Value<'s>,
                     shear: &dyn Fn(Value<'s>) -> Value<'s>,
                     arm: Option<Value<'s>>|
     -> Vec<Case<'s>> {
        [("tension", "t", t_u), ("compression", "c", c_u)]
            .map(|(name, suffix, force)| Case {
                name,
                suffix,
                in_tension: suffix == "t",
                normal: normal(force),
                shear: shear(force),
                moment: arm.map(|arm| normal(force) * arm),
            })
            .into()
    };
    match location {
        Location::Edge => {
            let arm = sheet.input("e_x", "Eccentricity along the edge", &given.eccentricity);
            vec![horizontal(STATICS, one_brace(&|force| force * sin(theta), &|force| force * cos(theta), Some(arm)))]
        }
        Location::Apex => {
            let names = [("analysis 1", "1"), ("analysis 2", "2"), ("analysis 3", "3")];
            // Each with the sum of its two forces, and the excess of the greater.
            let analyses = || {
                names.into_iter().zip(loading.forces.analyses()).map(|((name, suffix), &analysis)| {
                    let Axial { tension: t, compression: c } = loading.forces.pair(analysis);
                    let excess = loading.forces.excess(analysis);
                    let in_tension = c.above(t).holds() != Some(true);
                    (name, suffix, in_tension, t + c, if in_tension { excess.tension } else { excess.compression })
                })
            };
            let on_edge = analyses().map(|(name, suffix, in_tension, both, excess)| {
                let shear = both * cos(theta);
                Case { name, suffix, in_tension, normal: excess * sin(theta), shear, moment: Some(shear * e_h) }
            });
            // Half of the plate is held by half of the edge, on which the moment acts as a uniform block of stress.
            let depth = sheet.input("h_a", "Depth of plate between the braces", &given.apex_depth);
            let cases = analyses().map(|(name, suffix, in_tension, both, excess)| {
                let (normal, shear) =
                    (excess * cos(theta) / 2.0, abs(both * (sin(theta) / 2.0 - 2.0 * e_h * cos(theta) / l_h)));
                let moment = abs(excess * (l_h * sin(theta) / 8.0 - (2.0 * e_h + depth) * cos(theta) / 4.0));
                Case { name, suffix, in_tension, normal, shear, moment: Some(moment) }
            });
            let between = Edge {
                name: "middle section",
                suffix: "m",
                length: depth,
                cite: STATICS,
                internal: true,
                cases: cases.collect(),
            };
            vec![horizontal(STATICS, on_edge.collect()), between]
        }
        Location::Corner => {
            let l_v = sheet.input("L_v", "Length of the vertical edge", &given.column_edge);
            let e_v = sheet.input("e_v", "Work point to the vertical edge", &given.column_offset);
            let find = |name, label, formula| sheet.step(name, label, formula, IN, UNIFORM_FORCE);
            let beta = find("beta", "Center of the vertical edge", l_v / 2.0);
            let alpha = find("alpha", "Ideal center of the horizontal edge", (beta + e_h) / tan(theta) - e_v);
            let r = find("r_u", "Work point to the control point", (beta + e_h) / sin(theta));
            let arm = find("e_x", "Actual center from the ideal", abs(alpha - l_h / 2.0));
            let cases = one_brace(&|force| force * e_v / r, &|force| force * beta / r, None);
            vec![
                horizontal(
                    UNIFORM_FORCE,
                    one_brace(&|force| force * e_h / r, &|force| force * abs(alpha) / r, Some(arm)),
                ),
                Edge { name: "vertical edge", suffix: "v", length: l_v, cite: UNIFORM_FORCE, internal: false, cases },
            ]
        }
    }
}

fn check_edge<'s>(
    sheet: &'s Sheet,
    connection: &Connection<'_, 's>,
    edge: &Edge<'s>,
    joint: Joint<'s>,
    f_cr: Value<'s>,
) {
    let (Connection { steel, factors, t, pattern, .. }, l) = (*connection, edge.length);
    let a_g = sheet.step("A_g", "Gross area", l * t, IN2, sdssb("7.5.6"));
    let (a_n, ruptures) = match joint {
        Joint::Bolts(pitch, r_p) => {
            let a_n = sheet.step("A_n", "Net area", a_g * (1.0 - pattern.hole / pitch), IN2, sdssb("7.5.6"));
            (a_n, factors.fracture * r_p * steel.f_ue)
        }
        Joint::Unknown(unknown) => (unknown * a_g, steel.f_ue),
        _ => (a_g, factors.fracture * steel.f_ue),
    };
    let weaker = min(steel.f_ye * a_g, ruptures * a_n);
    let p_t = sheet.step("P_nt", "Expected tensile strength", weaker, KIP, sdssb("7.5.3"));
    let p_c = sheet.property("P_nc", "Expected compressive strength", f_cr * a_g, KIP, sdssb("7.5.4"));
    let v_ne = sheet.step("V_ne", "Expected shear strength", 0.58 * weaker, KIP, sdssb("Eq. 7.5.6-1"));
    let m_ne = sheet.property(
        "M_ne",
        "Expected flexural strength",
        steel.f_ye * t * l.squared() / 4.0,
        KIP_IN,
        sdssb("Eq. 7.5.5-1"),
    );

    let forces = edge.cases.iter().map(|case| {
        sheet.scoped(case.suffix, || {
            let force = |name, what, formula, unit| {
                sheet.step(name, format!("{what}, {}", case.name), formula, unit, edge.cite)
            };
            let (p, v) = (force("P_ua", "Normal force", case.normal, KIP), force("V_ua", "Shear", case.shear, KIP));
            let m = case.moment.map(|moment| force("M_ua", "Moment", moment, KIP_IN));
            let sum = interaction(sheet, (p, if case.in_tension { p_t } else { p_c }), (v, v_ne), m.map(|m| m / m_ne));
            sheet.check(INTERACTION).of(format!("{} in {}", edge.name, case.name)).at_most(sum, 1.0);
            match joint {
                Joint::Fillets(_) => {
                    let across = m.map_or(p, |m| p + 6.0 * m / l);
                    sheet.step(
                        "q_u",
                        "Force on one fillet",
                        sqrt(v.squared() + across.squared()) / (2.0 * l),
                        KIP_PER_IN,
                        method("Elastic method"),
                    )
                }
                _ => v,
            }
        })
    });

    let greatest = forces.reduce(crate::calc::max).expect("every edge has a case");
    let welds = sheet.check(WELDS).of(edge.name);
    match joint {
        Joint::Fillets(q_w) => {
            welds.at_most(sheet.step("q_u", "The greatest of those", greatest, KIP_PER_IN, sdssb("7.1")), q_w)
        }
        Joint::Groove => {
            let v_u = sheet.step("V_u", "Greatest shear", greatest, KIP, sdssb("7.1"));
            let strength = 0.6 * factors.fastener * pattern.electrode * a_g;
            welds.at_most(
                v_u,
                sheet.step(
                    "V_rw",
                    "Design strength of the weld metal",
                    strength,
                    KIP,
                    aashto("6.13.3.2.2b").unconfirmed(),
                ),
            );
        }
        Joint::Continuous => {}
        Joint::Bolts(..) => welds.not_applicable("The edge is bolted."),
        Joint::Unknown(unknown) => welds.blocked_by(unknown),
    }
}

/// Eq. 7.5.7-1, from each force with its strength, and the moment over its strength.
pub fn interaction<'s>(
    sheet: &'s Sheet,
    (p, p_ne): (Value<'s>, Value<'s>),
    (v, v_ne): (Value<'s>, Value<'s>),
    flexure: Option<Value<'s>>,
) -> Value<'s> {
    let axial = (p / p_ne).squared();
    let sum = flexure.map_or(axial, |flexure| flexure + axial) + (v / v_ne).pow(4.0) / (1.0 - axial);
    sheet
        .cases("R", "Interaction", NONE)
        .when(p.below(p_ne), sum, sdssb("Eq. 7.5.7-1"))
        .out_of_range("the normal force alone reaches the strength of the edge")
}
