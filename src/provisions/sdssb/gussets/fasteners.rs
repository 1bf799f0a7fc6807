//! Articles 7.1 and 7.6: the bolts or welds between the brace and one plate.

use super::Connection;
use super::attachment::Bolts;
use crate::calc::unit::{IN, IN2, IN3, KIP, KIP_PER_IN};
use crate::calc::{Cite, Rule, Sheet, Value, least, method, min, sqrt};
use crate::catalog::bolts::BoltGrade;
use crate::documents::sdssb;
use crate::provisions::aashto::fasteners;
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

/// The design shear strength of a unit length of plate (Eq. 7.5.6-1).
pub fn base_metal<'s>(steel: Steel<'s>, factors: Factors<'s>, t: Value<'s>) -> Value<'s> {
    0.58 * min(steel.f_ye, factors.fracture * steel.f_ue) * t
}

pub fn check<'s>(sheet: &'s Sheet, connection: &Connection<'_, 's>) -> Group<'s> {
    sheet.rely_on(readings::FASTENER_STRENGTH);
    match connection.pattern.bolts {
        Some(bolts) => bolted(sheet, connection, bolts),
        None => welded(sheet, connection),
    }
}

/// Each bolt has the least of its strengths in shear and in bearing on either part.
fn bolted<'s>(sheet: &'s Sheet, connection: &Connection<'_, 's>, bolts: Bolts<'s>) -> Group<'s> {
    let Connection { pattern, attachment, row, t, steel, brace_steel, factors, .. } = *connection;
    let (d, hole, cite) = (pattern.diameter, pattern.hole, sdssb("7.6"));
    let f_ub = fasteners::bolt_strength(sheet, row.bolts.grade.needed(), d);
    let planes = if attachment.both_faces { 2.0 } else { 1.0 };
    let threads = fasteners::threads(sheet, row.bolts.grade.value, row.bolts.threads.needed());
    let mut shear = fasteners::bolt_shear(sheet, fasteners::Bolt { d, f_ub }, threads, planes, pattern.length);
    if row.bolts.grade.value == Some(BoltGrade::A307) {
        shear = fasteners::long_grip(sheet, shear, d, t + attachment.plies());
    }
    let in_plate = |(name, label), l_c| {
        fasteners::bearing(sheet, crate::calc::Caption { name, label }, d, fasteners::Ply { t, f_ue: steel.f_ue }, l_c)
    };
    let in_brace = |(name, label), l_c| {
        fasteners::bearing(
            sheet,
            crate::calc::Caption { name, label },
            d,
            fasteners::Ply { t: attachment.plies(), f_ue: brace_steel.f_ue },
            l_c,
        )
    };
    let plate_inner = in_plate(("R_pi", "Bearing on plate, inner hole"), bolts.pitch - hole);
    let plate_end = in_plate(("R_pe", "Bearing on plate, end hole"), bolts.end - hole / 2.0);
    let brace_inner = in_brace(("R_bi", "Bearing on brace, inner hole"), bolts.pitch - hole);
    let brace_end = in_brace(("R_be", "Bearing on brace, end hole"), bolts.brace_end - hole / 2.0);
    let first = sheet.step("R_1", "Bolt at the edge of the plate", least(shear, [plate_end, brace_inner]), KIP, cite);
    let inner = sheet.step("R_2", "Inner bolt", least(shear, [plate_inner, brace_inner]), KIP, cite);
    let last = sheet.step("R_3", "Bolt at the end of the brace", least(shear, [plate_inner, brace_end]), KIP, cite);
    let strength = factors.fastener * bolts.lines * (first + (bolts.rows - 2.0) * inner + last);
    let strength = sheet.step("R_r", "Design strength of the group", strength, KIP, sdssb("2.6.4"));
    sheet.check(BOLTS).at_most(connection.greatest, strength);
    let weakest = sheet.property(
        "R_min",
        "Design strength of weakest bolt",
        factors.fastener * least(first, [inner, last]),
        KIP,
        cite,
    );
    Group { strength, weakest, count: bolts.rows * bolts.lines }
}

fn welded<'s>(sheet: &'s Sheet, connection: &Connection<'_, 's>) -> Group<'s> {
    let Connection { pattern, attachment, row, brace_steel, factors, .. } = *connection;
    sheet.rely_on(readings::NET_SHEAR);
    let (count, size) = (attachment.welds(sheet), sheet.input("w", "Size of the fillets", &row.welds.size));
    let q_w = fasteners::fillet(sheet, factors.fastener, size, pattern.electrode);
    let welds = sheet.step("R_w", "Design strength of the welds", count * pattern.length * q_w, KIP, sdssb("7.1"));
    sheet.check(WELDS).at_most(connection.greatest, welds);
    let q_m = base_metal(brace_steel, factors, attachment.thickness);
    let q_m = sheet.step("q_m", "Shear strength of the brace at a weld", q_m, KIP_PER_IN, sdssb("Eq. 7.5.6-1"));
    let base = sheet.step("R_m", "Along all the welds", count * pattern.length * q_m, KIP, sdssb("7.5.6"));
    sheet.check(BASE_METAL).at_most(connection.greatest, base);
    Group {
        strength: sheet.property("R_r", "Design strength of the group", min(welds, base), KIP, sdssb("7.1")),
        weakest: sheet.property("q_r", "Design strength at one weld", min(q_w, q_m), KIP_PER_IN, sdssb("7.1")),
        count,
    }
}

/// The force on the farthest bolt, or on a unit length of weld, from a moment in the plane of the plate.
pub fn twisted<'s>(
    sheet: &'s Sheet,
    connection: &Connection<'_, 's>,
    group: Group<'s>,
    moment: Value<'s>,
) -> Value<'s> {
    let (length, width) = (connection.pattern.length, connection.pattern.width);
    let diagonal = width.map_or(length, |width| sqrt(length.squared() + width.squared()));
    let reach = sheet.step("c", "Farthest fastener from the center", diagonal / 2.0, IN, ELASTIC);
    let Some(bolts) = connection.pattern.bolts else {
        let spread = length.squared() / 12.0 + connection.attachment.width.squared() / 4.0;
        let polar = sheet.step("J_w", "Polar moment of the weld lines", group.count * length * spread, IN3, ELASTIC);
        return sheet.step("q_u", "Greatest force on a weld", moment * reach / polar, KIP_PER_IN, ELASTIC);
    };
    let along = bolts.pitch.squared() * (bolts.rows.squared() - 1.0);
    let both = bolts.gage.map_or(along, |gage| along + gage.squared() * (bolts.lines.squared() - 1.0));
    let polar = sheet.step("J_g", "Sum of the bolts' squared radii", group.count * both / 12.0, IN2, ELASTIC);
    sheet.step("R_u", "Greatest force on a bolt", moment * reach / polar, KIP, ELASTIC)
}
