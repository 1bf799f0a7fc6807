//! Articles 7.5.1, 7.5.3 and 7.5.4: the plate in tension and compression, across its Whitmore section.

use super::Connection;
use crate::calc::unit::{IN, IN2, KIP, KSI, NONE};
use crate::calc::{Cite, Rule, Sheet, Value, least, method, min, sqrt, tan};
use crate::documents::{aashto, sdssb};
use crate::model::Location;
use crate::provisions::aashto::compression;
use crate::provisions::aashto::tension::{self, Block};
use crate::provisions::{questions, readings};

const TENSION: Rule = Rule::new("gusset-tension", "Plate in tension", sdssb("7.5.3"));
const BEFORE_FRACTURE: Rule = Rule::new("gusset-fracture", "Yielding before fracture", sdssb("7.5.3"));
const BEFORE_BLOCK_SHEAR: Rule = Rule::new("gusset-block-shear", "Yielding before block shear", sdssb("7.5.3"));
const COMPRESSION: Rule = Rule::new("gusset-compression", "Plate in compression", sdssb("7.5.4"));
const DESIGN: Cite = sdssb("2.6.4");

#[derive(Clone, Copy)]
pub struct Whitmore<'s> {
    /// The width of the plate itself, and of its effective part.
    pub plate: Value<'s>,
    pub width: Value<'s>,
    pub area: Value<'s>,
}

/// The force spreads at 30° to each side, from the first fasteners to the last.
pub fn spread<'s>(sheet: &'s Sheet, width: Option<Value<'s>>, length: Value<'s>) -> Value<'s> {
    let spread = 2.0 * length * tan(sheet.pi() / 6.0);
    sheet.step("b_30", "Width of the spread at 30°", width.map_or(spread, |width| width + spread), IN, sdssb("C7.5.1"))
}

pub fn whitmore<'s>(sheet: &'s Sheet, connection: &Connection<'_, 's>) -> Whitmore<'s> {
    let spread = spread(sheet, connection.pattern.width, connection.pattern.length);
    let plate = sheet.input("b_p", "Width of the plate there", &connection.row.plate_width);
    let plate = connection.pattern.width.map_or(plate, |fasteners| {
        sheet.provided(plate.above(fasteners), plate, "the plate is no wider than its bolts or welds")
    });
    let width = sheet.step("b_w", "Effective width", min(spread, plate), IN, sdssb("7.5.1"));
    Whitmore {
        plate,
        width,
        area: sheet.step("A_g", "Effective gross area", width * connection.t, IN2, sdssb("7.5.1")),
    }
}

/// The design strength in tension.
pub fn tension<'s>(sheet: &'s Sheet, connection: &Connection<'_, 's>, whitmore: Whitmore<'s>) -> Value<'s> {
    let Connection { steel, pattern, factors, t, .. } = *connection;
    let p_nye = tension::yielding(sheet, steel.f_ye, whitmore.area);
    let a_n = pattern.bolts.map_or(whitmore.area, |bolts| {
        let net = min((whitmore.width - bolts.lines * pattern.hole) * t, 0.85 * whitmore.area);
        sheet.step("A_n", "Effective net area", net, IN2, aashto("6.13.5.2").unconfirmed())
    });
    let u = sheet.lookup("U", "Shear lag factor of a plate", 1.0, NONE, aashto("6.13.5.2").unconfirmed());
    let p_nue = tension::fracture(sheet, steel.f_ue, tension::NetSection { a_n, r_p: pattern.r_p, u });
    let fracture = sheet.step("P_ru", "Design fracture strength", factors.fracture * p_nue, KIP, DESIGN);
    if connection.must_yield {
        sheet.rely_on(readings::YIELD_FIRST);
        sheet.check(BEFORE_FRACTURE).at_most(p_nye, fracture);
    }

    let p_bse = blocks(sheet, connection, whitmore.plate);
    let block_shear = sheet.step("P_rbs", "Design block shear strength", factors.block_shear * p_bse, KIP, DESIGN);
    if connection.must_yield {
        sheet.check(BEFORE_BLOCK_SHEAR).at_most(p_nye, block_shear);
    }
    let strength = least(factors.general * p_nye, [fracture, block_shear]);
    let strength = sheet.step(
        "P_rt",
        "Design tensile strength",
        strength,
        KIP,
        sdssb(if connection.must_yield { "Eq. 7.5.3-1" } else { "7.5.3" }),
    );
    sheet.check(TENSION).at_most(connection.tension, strength);
    strength
}

/// The weaker of the block between the outer fasteners and the block from the far line to the nearer edge.
fn blocks<'s>(sheet: &'s Sheet, connection: &Connection<'_, 's>, plate: Value<'s>) -> Value<'s> {
    let Connection { steel, pattern, t, .. } = *connection;
    let along = pattern.bolts.map_or(pattern.length, |bolts| pattern.length + bolts.end);
    let holes = pattern.bolts.map(|bolts| (bolts.rows - 0.5) * pattern.hole);
    let between = match pattern.bolts {
        Some(bolts) => bolts.gage.map(|gage| (bolts.lines - 1.0) * (gage - pattern.hole)),
        None => pattern.width,
    };
    let to_edge = pattern.width.map_or(plate, |width| plate + width) / 2.0;
    let to_edge = pattern.bolts.map_or(to_edge, |bolts| to_edge - (bolts.lines - 0.5) * pattern.hole);
    let strength = |suffix, note, t_v: Value<'s>, across: Option<Value<'s>>| {
        sheet.note(note);
        sheet.scoped(suffix, || {
            let block = Block::on(
                sheet,
                tension::BlockOutline {
                    gross_in_shear: t_v * along,
                    holes_in_shear: holes.map(|holes| t_v * holes),
                    net_in_tension: across.map(|across| across * t),
                },
            );
            tension::block_shear(sheet, block, steel, pattern.r_p)
        })
    };
    let central =
        strength("1", "Block 1 shears along both outer lines of fasteners, and tears between them.", 2.0 * t, between);
    min(
        central,
        strength("2", "Block 2 shears along one outer line, and tears across to the opposite edge.", t, Some(to_edge)),
    )
}

/// The design strength in compression, and the buckling stress.
pub fn compression<'s>(
    sheet: &'s Sheet,
    connection: &Connection<'_, 's>,
    whitmore: Whitmore<'s>,
) -> (Value<'s>, Value<'s>) {
    let (Connection { steel, row, t, .. }, cite) = (*connection, sdssb("C7.5.4"));
    let usual = row.support.location.needed().map(|location| match location {
        Location::Corner => ("Length factor, two edges supported", 0.6),
        _ => ("Length factor, one edge supported", 1.2),
    });
    let k = match usual {
        _ if row.k.is_given() => {
            let k = sheet.input("K", "Effective length factor", &row.k);
            let lower = usual.ok().map(|(_, usual)| k.below(usual));
            sheet.ask_if(questions::GUSSET_FACTOR, "Less than the commentary gives", lower);
            k
        }
        Ok((label, k)) => sheet.lookup("K", label, k, NONE, cite),
        Err(gap) => sheet.unknown(gap, NONE),
    };
    let mut l = sheet.input("L_1", "Length at the middle of the width", &row.l1);
    if row.l2.is_given() || row.l3.is_given() {
        let (l_2, l_3) =
            (sheet.input("L_2", "Length at one end", &row.l2), sheet.input("L_3", "Length at the other end", &row.l3));
        l = sheet.step("l", "Average length", (l + l_2 + l_3) / 3.0, IN, sdssb("Eq. C7.5.4-1"));
    }
    let p_o = sheet.step("P_o", "Squash load", steel.f_ye * whitmore.area, KIP, aashto("6.9.4.1.1"));
    let p_ne = if l.at_most(0.0).holds() == Some(true) {
        sheet.decide(l.at_most(0.0), "No length is free to buckle", "", cite);
        p_o
    } else {
        let r = sheet.step("r", "Radius of gyration", t / sqrt(sheet.number(12.0)), IN, method("Geometry"));
        let slenderness = sheet.step("KL_r", "Slenderness", k * l / r, NONE, cite);
        let p_e = compression::flexural(sheet, compression::FLEXURAL_BUCKLING, steel.e, whitmore.area, slenderness);
        compression::column_curve(sheet, "P_ne", p_o, p_e)
    };
    let strength =
        sheet.step("P_rc", "Design compressive strength", connection.factors.compression * p_ne, KIP, DESIGN);
    sheet.check(COMPRESSION).at_most(connection.compression, strength);
    (strength, sheet.property("F_cr", "Buckling stress", p_ne / whitmore.area, KSI, sdssb("7.5.4")))
}
