//! Articles 7.5.1, 7.5.3 and 7.5.4: the plate in tension and compression, across its Whitmore section.

use super::Connection;
use crate::calc::unit::{IN, IN2, KIP, KSI, NONE};
use crate::calc::{Cite, Rule, Sheet, StepName, Value, least, method, min, sqrt, tan};
use crate::documents::{aashto, sdssb};
use crate::model::{GussetRow, Location};
use crate::provisions::aashto::compression::{self, FLEXURAL_BUCKLING};
use crate::provisions::aashto::tension::{self, Block, BlockOutline, NetSection};
use crate::provisions::sdssb::design_basis::Factors;
use crate::provisions::{Steel, questions, readings};

const TENSION: Rule = Rule::new("gusset-tension", "Plate in tension", sdssb("7.5.3"));
const BEFORE_FRACTURE: Rule = Rule::new("gusset-fracture", "Yielding before fracture", sdssb("7.5.3"));
const BEFORE_BLOCK_SHEAR: Rule = Rule::new("gusset-block-shear", "Yielding before block shear", sdssb("7.5.3"));
const COMPRESSION: Rule = Rule::new("gusset-compression", "Plate in compression", sdssb("7.5.4"));
const BUCKLING: Cite = sdssb("C7.5.4");
const DESIGN: Cite = sdssb("2.6.4");

/// The width of the spread at 30°.
pub const B_30: StepName = StepName::new("b_30");
/// The effective width of the Whitmore section.
pub const B_W: StepName = StepName::new("b_w");

/// The section of the plate at the last fasteners.
#[derive(Clone, Copy)]
pub struct Whitmore<'s> {
    /// The whole width of the plate at the section.
    pub plate_width: Value<'s>,
    /// The effective width.
    pub width: Value<'s>,
    /// The effective gross area.
    pub area: Value<'s>,
}

/// The strengths of the plate in the three limit states of tension.
#[derive(Clone, Copy)]
pub struct TensionLimits<'s> {
    /// The nominal strength for yielding of the gross section.
    p_nye: Value<'s>,
    /// The design strength for fracture of the net section.
    p_ru: Value<'s>,
    /// The design strength for block shear.
    p_rbs: Value<'s>,
    /// The resistance factor for yielding.
    phi: Value<'s>,
}

/// The strength of the plate in compression.
#[derive(Clone, Copy)]
pub struct PlateBuckling<'s> {
    /// The design strength.
    pub p_rc: Value<'s>,
    /// The buckling stress on the Whitmore section.
    pub f_cr: Value<'s>,
}

/// The force spreads at 30° to each side, over the `length` from the first fasteners to the last.
///
/// The spread starts from the `group_width` between the outer lines of fasteners, which one line does not have.
pub fn spread<'s>(sheet: &'s Sheet, group_width: Option<Value<'s>>, length: Value<'s>) -> Value<'s> {
    let mut spread = 2.0 * length * tan(sheet.pi() / 6.0);
    if let Some(group_width) = group_width {
        spread = group_width + spread;
    }
    sheet.step(B_30, "Width of the spread at 30°", spread, IN, sdssb("C7.5.1"))
}

/// 7.5.1: the effective width is that of the spread, but no more than that of the plate.
pub fn whitmore<'s>(sheet: &'s Sheet, connection: &Connection<'_, 's>) -> Whitmore<'s> {
    let pattern = connection.pattern;
    let spread = spread(sheet, pattern.width, pattern.length);
    let mut plate_width = sheet.input("b_p", "Width of the plate at the Whitmore section", &connection.row.plate_width);
    if let Some(group_width) = pattern.width {
        let cause = "the plate is no wider than its bolts or welds";
        plate_width = sheet.provided(plate_width.above(group_width), plate_width, cause);
    }
    let width = sheet.step(B_W, "Effective width", min(spread, plate_width), IN, sdssb("7.5.1"));
    let area = sheet.step("A_g", "Effective gross area", width * connection.t, IN2, sdssb("7.5.1"));
    Whitmore { plate_width, width, area }
}

/// 7.5.3: yielding of the gross section, fracture of the net section, and block shear.
pub fn tension_limits<'s>(
    sheet: &'s Sheet,
    connection: &Connection<'_, 's>,
    whitmore: Whitmore<'s>,
) -> TensionLimits<'s> {
    let Connection { steel, pattern, factors, t, .. } = *connection;
    let p_nye = tension::yielding(sheet, steel.f_ye, whitmore.area);

    let cite = aashto("6.13.5.2").unconfirmed();
    let mut a_n = whitmore.area;
    if let Some(bolts) = pattern.bolts {
        let net = min((whitmore.width - bolts.lines * pattern.hole) * t, 0.85 * whitmore.area);
        a_n = sheet.step("A_n", "Effective net area", net, IN2, cite);
    }
    let u = sheet.lookup("U", "Shear lag factor of a plate", 1.0, NONE, cite);
    let p_nue = tension::fracture(sheet, steel.f_ue, NetSection { a_n, r_p: pattern.r_p, u });
    let p_ru = sheet.step("P_ru", "Design fracture strength of the plate", factors.fracture * p_nue, KIP, DESIGN);

    let p_rbs = factors.block_shear * weaker_block(sheet, connection, whitmore.plate_width);
    let p_rbs = sheet.step("P_rbs", "Design block shear strength of the plate", p_rbs, KIP, DESIGN);
    TensionLimits { p_nye, p_ru, p_rbs, phi: factors.general }
}

/// Eq. 7.5.3-1: the plate of a ductile brace yields before it fractures or tears, and resists `t_u`.
///
/// Gives the design tensile strength.
pub fn check_ductile_tension<'s>(sheet: &'s Sheet, limits: TensionLimits<'s>, t_u: Value<'s>) -> Value<'s> {
    sheet.rely_on(readings::YIELD_FIRST);
    sheet.check(BEFORE_FRACTURE).at_most(limits.p_nye, limits.p_ru);
    sheet.check(BEFORE_BLOCK_SHEAR).at_most(limits.p_nye, limits.p_rbs);
    check_least_limit(sheet, limits, t_u, sdssb("Eq. 7.5.3-1"))
}

/// 7.5.3, last paragraph: the plate resists `t_u`, and any limit state may govern.
///
/// Gives the design tensile strength.
pub fn check_tension<'s>(sheet: &'s Sheet, limits: TensionLimits<'s>, t_u: Value<'s>) -> Value<'s> {
    check_least_limit(sheet, limits, t_u, sdssb("7.5.3"))
}

fn check_least_limit<'s>(sheet: &'s Sheet, limits: TensionLimits<'s>, t_u: Value<'s>, cite: Cite) -> Value<'s> {
    let p_rt = least(limits.phi * limits.p_nye, [limits.p_ru, limits.p_rbs]);
    let p_rt = sheet.step("P_rt", "Design tensile strength of the plate", p_rt, KIP, cite);
    sheet.check(TENSION).at_most(t_u, p_rt);
    p_rt
}

/// 7.5.3: φ_bs P_bse for one block, by AASHTO 6.13.4 with F_ye and F_ue in place of F_y and F_u.
pub fn block_shear_strength<'s>(
    sheet: &'s Sheet,
    block: Block<'s>,
    steel: Steel<'s>,
    r_p: Value<'s>,
    factors: Factors<'s>,
) -> Value<'s> {
    let p_bse = tension::block_shear(sheet, block, steel, r_p);
    sheet.step("P_rbs", "Design block shear strength", factors.block_shear * p_bse, KIP, DESIGN)
}

/// P_bse of the weaker of two blocks: that between the outer fasteners, and that from one outer line to the far edge.
fn weaker_block<'s>(sheet: &'s Sheet, connection: &Connection<'_, 's>, plate_width: Value<'s>) -> Value<'s> {
    let Connection { pattern, t, .. } = *connection;
    // The net widths in tension.
    let mut between_lines = pattern.width;
    let mut to_far_edge = match pattern.width {
        Some(group_width) => (plate_width + group_width) / 2.0,
        None => plate_width / 2.0,
    };
    if let Some(bolts) = pattern.bolts {
        between_lines = bolts.gage.map(|gage| (bolts.lines - 1.0) * (gage - pattern.hole));
        to_far_edge = to_far_edge - (bolts.lines - 0.5) * pattern.hole;
    }

    sheet.note("Block 1 shears along both outer lines of fasteners, and tears between them.");
    let block_1 = sheet.scoped("1", || block(sheet, connection, 2.0 * t, between_lines));
    sheet.note("Block 2 shears along one outer line, and tears across to the opposite edge.");
    let block_2 = sheet.scoped("2", || block(sheet, connection, t, Some(to_far_edge)));
    min(block_1, block_2)
}

/// P_bse of a block whose planes in shear are `t_v` thick in all, and which has any `net_width` in tension.
fn block<'s>(
    sheet: &'s Sheet,
    connection: &Connection<'_, 's>,
    t_v: Value<'s>,
    net_width: Option<Value<'s>>,
) -> Value<'s> {
    let Connection { steel, pattern, t, .. } = *connection;
    let net_in_tension = net_width.map(|width| width * t);
    let outline = match pattern.bolts {
        Some(bolts) => BlockOutline {
            gross_in_shear: t_v * (pattern.length + bolts.plate_end_distance),
            holes_in_shear: Some(t_v * ((bolts.rows - 0.5) * pattern.hole)),
            net_in_tension,
        },
        None => BlockOutline { gross_in_shear: t_v * pattern.length, holes_in_shear: None, net_in_tension },
    };
    tension::block_shear(sheet, Block::on(sheet, outline), steel, pattern.r_p)
}

/// 7.5.4: the Whitmore section is a column (AASHTO 6.9.4.1) under `c_u`.
pub fn check_compression<'s>(
    sheet: &'s Sheet,
    connection: &Connection<'_, 's>,
    whitmore: Whitmore<'s>,
    c_u: Value<'s>,
) -> PlateBuckling<'s> {
    let Connection { steel, row, t, factors, .. } = *connection;
    let k = length_factor(sheet, row);
    let l = buckling_length(sheet, row);
    let p_o = sheet.step("P_o", "Squash load", steel.f_ye * whitmore.area, KIP, aashto("6.9.4.1.1"));
    let p_ne = if l.at_most(0.0).holds() == Some(true) {
        sheet.decide(l.at_most(0.0), "No length is free to buckle", "", BUCKLING);
        p_o
    } else {
        let r =
            sheet.step("r", "Radius of gyration of the plate", t / sqrt(sheet.number(12.0)), IN, method("Geometry"));
        let kl_r = sheet.step("KL_r", "Slenderness of the plate", k * l / r, NONE, BUCKLING);
        let p_e = compression::flexural(sheet, FLEXURAL_BUCKLING, steel.e, whitmore.area, kl_r);
        compression::column_curve(sheet, "P_ne", p_o, p_e)
    };
    let p_rc = sheet.step("P_rc", "Design compressive strength of the plate", factors.compression * p_ne, KIP, DESIGN);
    sheet.check(COMPRESSION).at_most(c_u, p_rc);
    let f_cr = sheet.property("F_cr", "Buckling stress of the plate", p_ne / whitmore.area, KSI, sdssb("7.5.4"));
    PlateBuckling { p_rc, f_cr }
}

/// C7.5.4: K is 0.6 for a plate that is supported on two edges and 1.2 on one, unless the row gives K.
fn length_factor<'s>(sheet: &'s Sheet, row: &GussetRow) -> Value<'s> {
    const TWO_EDGES: f64 = 0.6;
    const ONE_EDGE: f64 = 1.2;
    let location = row.support.location.needed();
    if row.k.is_given() {
        let k = sheet.input("K", "Effective length factor", &row.k);
        if let Ok(location) = location {
            let usual = if location == Location::Corner { TWO_EDGES } else { ONE_EDGE };
            sheet.ask_if(questions::GUSSET_FACTOR, "K is less than the commentary gives", Some(k.below(usual)));
        }
        return k;
    }
    match location {
        Ok(Location::Corner) => sheet.lookup("K", "Length factor, two edges supported", TWO_EDGES, NONE, BUCKLING),
        Ok(_) => sheet.lookup("K", "Length factor, one edge supported", ONE_EDGE, NONE, BUCKLING),
        Err(gap) => sheet.unknown(gap, NONE),
    }
}

/// C7.5.4: the length from the Whitmore section to the plate's supports: L_1, or the average of three lengths.
fn buckling_length<'s>(sheet: &'s Sheet, row: &GussetRow) -> Value<'s> {
    let l_1 = sheet.input("L_1", "Length from the middle of the Whitmore section", &row.l1);
    if !row.l2.is_given() && !row.l3.is_given() {
        return l_1;
    }
    let l_2 = sheet.input("L_2", "Length from the first end of the Whitmore section", &row.l2);
    let l_3 = sheet.input("L_3", "Length from the second end of the Whitmore section", &row.l3);
    sheet.step("l", "Average unbraced length", (l_1 + l_2 + l_3) / 3.0, IN, sdssb("Eq. C7.5.4-1"))
}
