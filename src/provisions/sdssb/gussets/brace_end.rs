//! Articles 5.2.5.1 and 7.1: the net section of a brace at its connection, and block shear in a bolted brace.

use super::Connection;
use super::attachment::Bolts;
use super::plate::block_shear_strength;
use super::reinforcement::Reinforcement;
use crate::calc::unit::{IN, IN2, KIP, NONE};
use crate::calc::{Cite, Rule, Sheet, Value, max, method, min};
use crate::catalog::{Lacing, Profile, Section};
use crate::documents::{aashto, sdssb};
use crate::provisions::aashto::tension::{self, Block, BlockOutline, ShearLag};
use crate::provisions::readings;

const SHEAR_LAG: Cite = aashto("Table 6.8.2.2-1").unconfirmed();
const NET_AREA: Rule = Rule::new("brace-net-area", "Effective net area of the brace", sdssb("5.2.5.1"));
const FRACTURE: Rule = Rule::new("brace-fracture", "Net section of the brace", sdssb("2.6.2"));
const BLOCK_SHEAR: Rule = Rule::new("brace-block-shear", "Block shear in the brace", sdssb("7.1"));

/// The areas of a brace at its connection.
#[derive(Clone, Copy)]
pub struct BraceAreas<'s> {
    /// The gross area.
    pub a_g: Value<'s>,
    /// The effective net area, with any reinforcement.
    pub a_e: Value<'s>,
}

/// The path along which bolts could tear a block out of a brace.
struct TearingPath<'s> {
    /// The sum of the thicknesses of the planes in shear.
    t_v: Value<'s>,
    /// The net width in tension. Absent where the block is a single line of bolts.
    net_width: Option<Value<'s>>,
}

/// AASHTO 6.8.2.1 and 6.8.3: the gross area, less holes or slots, with any reinforcement, and reduced for shear lag.
pub fn areas<'s>(
    sheet: &'s Sheet,
    connection: &Connection<'_, 's>,
    section: &Section<'s>,
    reinforcement: Option<Reinforcement<'s>>,
) -> BraceAreas<'s> {
    let Connection { attachment, pattern, row, .. } = *connection;
    let a_g = section.a_g;
    let mut a_n = match pattern.bolts {
        Some(bolts) if connection.has_two_plates() => a_g - 2.0 * bolts.lines * pattern.hole * attachment.thickness,
        Some(bolts) => a_g - bolts.lines * pattern.hole * attachment.plies(),
        None if attachment.slotted => {
            let w_s = sheet.input("w_s", "Width of the slot", &row.welds.slot);
            a_g - 2.0 * w_s * attachment.thickness
        }
        None => a_g,
    };
    if let Some(plates) = reinforcement {
        a_n = a_n + plates.area;
    }
    sheet.scoped("b", || {
        let a_n = sheet.step("A_n", "Net area of the brace", a_n, IN2, aashto("6.8.3").unconfirmed());
        let u = shear_lag(sheet, connection, section, reinforcement);
        let a_e = if pattern.bolts.is_some() { pattern.r_p * u * a_n } else { u * a_n };
        BraceAreas { a_g, a_e: sheet.step("A_e", "Effective net area of the brace", a_e, IN2, aashto("6.8.2.1")) }
    })
}

/// AASHTO Table 6.8.2.2-1: the shear lag factor, U.
fn shear_lag<'s>(
    sheet: &'s Sheet,
    connection: &Connection<'_, 's>,
    section: &Section<'s>,
    reinforcement: Option<Reinforcement<'s>>,
) -> Value<'s> {
    let Connection { attachment, pattern, .. } = *connection;
    let mut x = attachment.eccentricity;
    if let Some(plates) = reinforcement {
        let combined = (section.a_g * x + plates.area * plates.offset) / (section.a_g + plates.area);
        x = sheet.property("x_e", "Eccentricity with the reinforcement", combined, IN, method("Geometry"));
    }
    let lag = ShearLag { x, l: pattern.length };
    let is_bare_rolled_shape = reinforcement.is_none() && !section.welded;
    match (section.profile, pattern.bolts) {
        (Profile::Box { .. }, _) => tension::box_shear_lag(sheet, lag, attachment.width),
        (Profile::Round, _) => tension::round_shear_lag(sheet, lag, section.d),
        (_, Some(bolts)) if is_bare_rolled_shape => {
            tension::open_shear_lag(sheet, lag, tabulated_shear_lag(sheet, section, bolts))
        }
        _ => tension::open_shear_lag(sheet, lag, None),
    }
}

/// The factor that the table allows for a bolted angle or I, if that factor is more than 1 − x/L.
fn tabulated_shear_lag<'s>(sheet: &'s Sheet, section: &Section<'s>, bolts: Bolts<'s>) -> Option<Value<'s>> {
    let u_min = sheet.cases("U_min", "Tabulated shear lag factor", NONE);
    match section.profile {
        Profile::Angle { .. } => Some(u_min.when(bolts.rows.at_least(4.0), 0.8, SHEAR_LAG).otherwise(0.6, SHEAR_LAG)),
        Profile::I { .. } if bolts.rows.known() >= Some(3.0) => {
            let has_wide_flanges = section.b_f.at_least(2.0 * section.d / 3.0);
            Some(u_min.when(has_wide_flanges, 0.9, SHEAR_LAG).otherwise(0.85, SHEAR_LAG))
        }
        _ => None,
    }
}

/// 5.2.5.1: the effective net area of a ductile brace is no less than its gross area.
pub fn check_ductile<'s>(sheet: &'s Sheet, areas: BraceAreas<'s>) {
    sheet.check(NET_AREA).at_most(areas.a_g, areas.a_e);
}

/// Checks the net section of a capacity-protected brace under `p_u`, the tension from the frame.
///
/// Gives the tension for the connection, which by 7.1 is no less than the brace's design strength.
pub fn check_protected<'s>(
    sheet: &'s Sheet,
    connection: &Connection<'_, 's>,
    areas: BraceAreas<'s>,
    p_u: Value<'s>,
) -> Value<'s> {
    let Connection { factors, brace_steel, .. } = *connection;
    sheet.rely_on(readings::PROTECTED_CONNECTION);
    sheet.scoped("b", || {
        let p_ru = factors.fracture * brace_steel.f_ue * areas.a_e;
        let p_ru = sheet.step("P_ru", "Design fracture strength of the brace", p_ru, KIP, sdssb("2.6.4"));
        sheet.check(FRACTURE).at_most(p_u, p_ru);
        let strength = min(factors.general * brace_steel.f_ye * areas.a_g, p_ru);
        sheet.step("T", "Greater of the brace's tension and strength", max(p_u, strength), KIP, sdssb("7.1"))
    })
}

/// Block shear under `t_u`, the tension on one plate. Reinforcement is not counted on. Flat lugs have no `profile`.
pub fn check_block_shear<'s>(
    sheet: &'s Sheet,
    connection: &Connection<'_, 's>,
    profile: Option<Profile<'s>>,
    t_u: Value<'s>,
) {
    let Connection { attachment, pattern, brace_steel, factors, .. } = *connection;
    let Some(bolts) = pattern.bolts else { return };
    let TearingPath { t_v, net_width } = tearing_path(sheet, connection, profile, bolts);
    let outline = BlockOutline {
        gross_in_shear: t_v * (pattern.length + bolts.brace_end_distance),
        holes_in_shear: Some(t_v * (bolts.rows - 0.5) * pattern.hole),
        net_in_tension: net_width.map(|width| width * attachment.plies()),
    };
    sheet.scoped("b", || {
        let block = Block::on(sheet, outline);
        let p_rbs = block_shear_strength(sheet, block, brace_steel, pattern.r_p, factors);
        sheet.check(BLOCK_SHEAR).at_most(t_u, p_rbs);
    });
}

fn tearing_path<'s>(
    sheet: &'s Sheet,
    connection: &Connection<'_, 's>,
    profile: Option<Profile<'s>>,
    bolts: Bolts<'s>,
) -> TearingPath<'s> {
    const OUTSIDE_LEG: &str = "the bolts do not fit within the connected leg";
    let Connection { attachment, pattern, row, .. } = *connection;
    let (lines, hole, t) = (bolts.lines, pattern.hole, attachment.plies());
    let distance_to_toe = || sheet.input("e_t", "Edge distance to the toe", &row.bolts.brace_edge_distance);
    match (profile, bolts.gage) {
        // Four laced angles: each of two legs shears along its bolts, and tears out to its toe.
        (Some(Profile::Laced(Lacing { web: None, flange: leg, .. })), _) => {
            let e_t = distance_to_toe();
            let e_t = sheet.provided(e_t.below(leg), e_t, OUTSIDE_LEG);
            TearingPath { t_v: 2.0 * t, net_width: Some(2.0 * e_t - hole) }
        }
        // An angle shears along the line nearest its heel, and tears out to its toe.
        (Some(Profile::Angle { .. } | Profile::DoubleAngle { .. }), _) => {
            let mut to_toe = distance_to_toe();
            if let Some(w_j) = pattern.width {
                to_toe = w_j + to_toe;
            }
            let to_toe = sheet.provided(to_toe.below(attachment.width), to_toe, OUTSIDE_LEG);
            TearingPath { t_v: t, net_width: Some(to_toe - (lines - 0.5) * hole) }
        }
        // A flange shears along the two inner lines, and tears out to both of its edges.
        (Some(Profile::I { .. } | Profile::Tee { .. }), Some(gage)) => {
            TearingPath { t_v: 2.0 * t, net_width: Some(attachment.width - gage - (lines - 1.0) * hole) }
        }
        // A flat lug shears along the two outer lines, and tears between those lines or out to its edges.
        (None, Some(gage)) => {
            let between_lines = (lines - 1.0) * (gage - hole);
            let out_to_edges = attachment.width - (lines - 1.0) * gage - hole;
            TearingPath { t_v: 2.0 * t, net_width: Some(min(between_lines, out_to_edges)) }
        }
        // Any other part shears along the two outer lines, and tears between those lines.
        (Some(_), Some(gage)) => TearingPath { t_v: 2.0 * t, net_width: Some((lines - 1.0) * (gage - hole)) },
        (_, None) => TearingPath { t_v: 2.0 * t, net_width: None },
    }
}
