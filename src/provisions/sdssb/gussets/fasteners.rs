//! Articles 7.1 and 7.6: the bolts or welds between the brace and one plate.

use super::Connection;
use super::attachment::Bolts;
use crate::calc::unit::{IN, IN2, IN3, KIP, KIP_PER_IN};
use crate::calc::{Caption, Cite, Rule, Sheet, Value, least, method, min, sqrt};
use crate::catalog::bolts::BoltGrade;
use crate::documents::sdssb;
use crate::provisions::aashto::fasteners::{self, Bolt, Ply};
use crate::provisions::sdssb::design_basis::Factors;
use crate::provisions::{Steel, readings};

const BOLTS: Rule = Rule::new("brace-bolts", "Bolts in shear and bearing", sdssb("7.6"));
const WELDS: Rule = Rule::new("brace-welds", "Welds along the brace", sdssb("7.1"));
const BASE_METAL: Rule = Rule::new("brace-base-metal", "Brace in shear along the welds", sdssb("7.5.6"));
const ELASTIC: Cite = method("Elastic method");

/// A group of fasteners that has been checked for the brace's axial force.
#[derive(Clone, Copy)]
pub struct Group<'s> {
    /// The design strength along the brace.
    pub strength: Value<'s>,
    /// The design strength of the weakest bolt, or of a unit length of weld.
    pub weakest: Value<'s>,
    /// The number of bolts or of welds.
    count: Value<'s>,
}

/// Eq. 7.5.6-1: the shear strength of a unit length of a plate of thickness `t`.
///
/// No φ multiplies the yield term. φ is 1.0 under SDSSB, but 0.9 on the Handbook basis: see docs/limits.md.
pub fn base_metal<'s>(steel: Steel<'s>, factors: Factors<'s>, t: Value<'s>) -> Value<'s> {
    0.58 * min(steel.f_ye, factors.fracture * steel.f_ue) * t
}

/// `p_u` is the greatest axial force on one plate.
pub fn check<'s>(sheet: &'s Sheet, connection: &Connection<'_, 's>, p_u: Value<'s>) -> Group<'s> {
    sheet.rely_on(readings::FASTENER_STRENGTH);
    match connection.pattern.bolts {
        Some(bolts) => check_bolts(sheet, connection, bolts, p_u),
        None => check_welds(sheet, connection, p_u),
    }
}

/// Each bolt has the least of its strengths in shear, in bearing on the plate, and in bearing on the brace.
fn check_bolts<'s>(sheet: &'s Sheet, connection: &Connection<'_, 's>, bolts: Bolts<'s>, p_u: Value<'s>) -> Group<'s> {
    let Connection { pattern, attachment, t, steel, brace_steel, factors, .. } = *connection;
    let r_n = bolt_shear(sheet, connection);

    let hole = pattern.hole;
    let plate = Ply { t, f_ue: steel.f_ue };
    let brace = Ply { t: attachment.plies(), f_ue: brace_steel.f_ue };
    let bearing =
        |name, label, ply, l_c| fasteners::bearing(sheet, Caption { name, label }, pattern.diameter, ply, l_c);
    let plate_inner = bearing("R_pi", "Bearing on plate, inner hole", plate, bolts.pitch - hole);
    let plate_end = bearing("R_pe", "Bearing on plate, end hole", plate, bolts.plate_end_distance - hole / 2.0);
    let brace_inner = bearing("R_bi", "Bearing on brace, inner hole", brace, bolts.pitch - hole);
    let brace_end = bearing("R_be", "Bearing on brace, end hole", brace, bolts.brace_end_distance - hole / 2.0);

    let cite = BOLTS.cite;
    let first = least(r_n, [plate_end, brace_inner]);
    let first = sheet.step("R_1", "Strength of the bolt at the edge of the plate", first, KIP, cite);
    let inner = sheet.step("R_2", "Strength of an inner bolt", least(r_n, [plate_inner, brace_inner]), KIP, cite);
    let last = least(r_n, [plate_inner, brace_end]);
    let last = sheet.step("R_3", "Strength of the bolt at the end of the brace", last, KIP, cite);
    let strength = factors.fastener * bolts.lines * (first + (bolts.rows - 2.0) * inner + last);
    let strength = sheet.step("R_r", "Design strength of the bolt group", strength, KIP, sdssb("2.6.4"));
    sheet.check(BOLTS).at_most(p_u, strength);

    let weakest = factors.fastener * least(first, [inner, last]);
    let weakest = sheet.property("R_min", "Design strength of the weakest bolt", weakest, KIP, cite);
    Group { strength, weakest, count: bolts.rows * bolts.lines }
}

/// AASHTO 6.13.2.7: the nominal shear strength of one bolt.
fn bolt_shear<'s>(sheet: &'s Sheet, connection: &Connection<'_, 's>) -> Value<'s> {
    let Connection { pattern, attachment, row, t, .. } = *connection;
    let d = pattern.diameter;
    let f_ub = fasteners::bolt_strength(sheet, row.bolts.grade.needed(), d);
    let planes = if attachment.both_faces { 2.0 } else { 1.0 };
    let threads = fasteners::threads(sheet, row.bolts.grade.value, row.bolts.threads.needed());
    let r_n = fasteners::bolt_shear(sheet, Bolt { d, f_ub }, threads, planes, pattern.length);
    if row.bolts.grade.value == Some(BoltGrade::A307) {
        return fasteners::long_grip(sheet, r_n, d, t + attachment.plies());
    }
    r_n
}

/// The fillets along the brace, and the brace's own wall beside them.
fn check_welds<'s>(sheet: &'s Sheet, connection: &Connection<'_, 's>, p_u: Value<'s>) -> Group<'s> {
    let Connection { pattern, attachment, row, brace_steel, factors, .. } = *connection;
    sheet.rely_on(readings::NET_SHEAR);
    let count = attachment.weld_count(sheet);
    let size = sheet.input("w", "Size of the fillets", &row.welds.size);
    let q_w = fasteners::fillet(sheet, factors.fastener, size, pattern.electrode);
    let r_w = sheet.step("R_w", "Design strength of the welds", count * pattern.length * q_w, KIP, WELDS.cite);
    sheet.check(WELDS).at_most(p_u, r_w);

    let q_m = base_metal(brace_steel, factors, attachment.thickness);
    let q_m = sheet.step("q_m", "Shear strength of the brace at a weld", q_m, KIP_PER_IN, sdssb("Eq. 7.5.6-1"));
    let r_m = count * pattern.length * q_m;
    let r_m = sheet.step("R_m", "Shear strength of the brace along all the welds", r_m, KIP, BASE_METAL.cite);
    sheet.check(BASE_METAL).at_most(p_u, r_m);
    Group {
        strength: sheet.property("R_r", "Design strength of the weld group", min(r_w, r_m), KIP, WELDS.cite),
        weakest: sheet.property("q_r", "Design strength at one weld", min(q_w, q_m), KIP_PER_IN, WELDS.cite),
        count,
    }
}

/// The force on the farthest bolt, or on a unit length of weld, from a moment `m_u` in the plane of the plate.
pub fn force_from_moment<'s>(
    sheet: &'s Sheet,
    connection: &Connection<'_, 's>,
    group: Group<'s>,
    m_u: Value<'s>,
) -> Value<'s> {
    let Connection { pattern, attachment, .. } = *connection;
    let diagonal = match pattern.width {
        Some(width) => sqrt(pattern.length.squared() + width.squared()),
        None => pattern.length,
    };
    let c = sheet.step("c", "Distance from the group's center to the farthest fastener", diagonal / 2.0, IN, ELASTIC);
    match pattern.bolts {
        Some(bolts) => {
            // For a rectangular grid, Σr² = n [s² (rows² − 1) + g² (lines² − 1)] / 12.
            let mut bracket = bolts.pitch.squared() * (bolts.rows.squared() - 1.0);
            if let Some(gage) = bolts.gage {
                bracket = bracket + gage.squared() * (bolts.lines.squared() - 1.0);
            }
            let j_g = sheet.step("J_g", "Sum of the bolts' squared radii", group.count * bracket / 12.0, IN2, ELASTIC);
            sheet.step("R_u", "Greatest force on a bolt", m_u * c / j_g, KIP, ELASTIC)
        }
        None => {
            let mean_square_radius = pattern.length.squared() / 12.0 + attachment.width.squared() / 4.0;
            let j_w = group.count * pattern.length * mean_square_radius;
            let j_w = sheet.step("J_w", "Polar moment of the weld lines", j_w, IN3, ELASTIC);
            sheet.step("q_u", "Greatest force on a weld", m_u * c / j_w, KIP_PER_IN, ELASTIC)
        }
    }
}
