//! Article 5.2.5.1: the brace's net section and its reinforcement. Also the tearing of a bolted brace's end.

use super::Connection;
use super::attachment::{Attachment, Bolts, Pattern};
use crate::calc::unit::{IN, IN2, KIP, KIP_PER_IN, NONE};
use crate::calc::{Cite, Rule, Sheet, Value, least, max, method, min};
use crate::catalog::{Lacing, Profile, Section};
use crate::documents::{aashto, sdssb};
use crate::model::Material;
use crate::provisions::aashto::fasteners;
use crate::provisions::aashto::tension::{self, Block};
use crate::provisions::readings;
use crate::provisions::sdssb::materials;
use crate::provisions::{Steel, basis};

const ARTICLE: Cite = sdssb("5.2.5.1");
const NET_AREA: Rule = Rule::new("brace-net-area", "Effective net area of the brace", ARTICLE);
const REINFORCING_STEEL: Rule = Rule::new("reinforcing-steel", "Yield strength of the reinforcement", ARTICLE);
const REINFORCING_WELDS: Rule = Rule::new("reinforcing-welds", "Welds of the reinforcement", ARTICLE);
const BLOCK_SHEAR: Rule = Rule::new("brace-block-shear", "Block shear in the brace", sdssb("7.1"));

/// The area of all the reinforcing plates, and the distance of their centroids from the plane of the connection.
#[derive(Clone, Copy)]
pub struct Reinforcement<'s> {
    area: Value<'s>,
    offset: Value<'s>,
}

pub fn reinforcement<'s>(
    sheet: &'s Sheet,
    connection: &Connection<'_, 's>,
    (section, material): (&Section<'s>, Option<&Material>),
) -> Option<Reinforcement<'s>> {
    let (given, Connection { attachment, factors, brace_steel, .. }) = (&connection.row.reinforcement, connection);
    let sized = given.width.is_given() || given.thickness.is_given();
    if given.plates.value.map_or(!sized, |plates| plates == 0.0) {
        return None;
    }
    sheet.scoped("r", || {
        let plates = sheet.input("n_p", "Reinforcing plates", &given.plates);
        let (b, t) =
            (sheet.input("b", "Width of each", &given.width), sheet.input("t", "Thickness of each", &given.thickness));
        let area = sheet.step("A", "Area of the reinforcement", plates * b * t, IN2, ARTICLE);
        let offset = match attachment.slotted && !given.offset.is_given() {
            true => {
                sheet.property("x", "Offset of the reinforcement", (attachment.depth + t) / 2.0, IN, method("Geometry"))
            }
            false => sheet.input("x", "Offset of the reinforcement", &given.offset),
        };
        let Some(material) = material else {
            for rule in [REINFORCING_STEEL, REINFORCING_WELDS] {
                sheet.check(rule).lacks(given.material.cell.gap());
            }
            return Some(Reinforcement { area, offset });
        };
        let steel = materials::steel(sheet, material);
        sheet.check(REINFORCING_STEEL).without_ratio().at_most(brace_steel.f_y, steel.f_y);

        let force = sheet.step("P_ye", "Expected strength of one plate", steel.f_ye * b * t, KIP, ARTICLE);
        let size = sheet.input("w", "Size of its welds", &given.weld_size);
        let length = sheet.input("L_w", "Length of one, on each side", &given.weld_length);
        let weld = fasteners::fillet(sheet, factors.fastener, size, connection.pattern.electrode);
        let resisting =
            if basis::is_handbook(sheet) { Steel { f_ye: steel.f_y, f_ue: steel.f_u, ..steel } } else { steel };
        let base = super::fasteners::base_metal(resisting, *factors, t);
        let base = sheet.step("q_m", "Shear strength of the plate", base, KIP_PER_IN, sdssb("Eq. 7.5.6-1"));
        let Section { t_f, t_w, .. } = *section;
        let thinnest = if t_w.below(t_f).holds() == Some(true) { t_w } else { t_f };
        let wall = super::fasteners::base_metal(*brace_steel, *factors, thinnest);
        let wall = sheet.step("q_b", "Shear strength of the brace's wall", wall, KIP_PER_IN, sdssb("Eq. 7.5.6-1"));
        let strength =
            sheet.step("R_w", "Strength of the two welds", 2.0 * length * least(weld, [base, wall]), KIP, ARTICLE);
        sheet.check(REINFORCING_WELDS).at_most(force, strength);
        Some(Reinforcement { area, offset })
    })
}

/// The effective net area, which for a ductile brace may not be less than the gross.
pub fn net_area<'s>(
    sheet: &'s Sheet,
    connection: &Connection<'_, 's>,
    section: &Section<'s>,
    reinforcement: Option<Reinforcement<'s>>,
) -> Value<'s> {
    let Connection { attachment, pattern, row, .. } = connection;
    let a_g = section.a_g;
    let lost = match pattern.bolts {
        Some(bolts) if *row.plates == 2.0 => Some(2.0 * bolts.lines * pattern.hole * attachment.thickness),
        Some(bolts) => Some(bolts.lines * pattern.hole * attachment.plies()),
        None => attachment
            .slotted
            .then(|| 2.0 * sheet.input("w_s", "Width of the slot", &row.welds.slot) * attachment.thickness),
    };
    sheet.scoped("b", || {
        let a_n = lost.map_or(a_g, |lost| a_g - lost);
        let a_n = reinforcement.map_or(a_n, |plates| a_n + plates.area);
        let a_n = sheet.step("A_n", "Net area of the brace", a_n, IN2, aashto("6.8.3").unconfirmed());
        let x = reinforcement.map_or(attachment.eccentricity, |Reinforcement { area, offset }| {
            let combined = (a_g * attachment.eccentricity + area * offset) / (a_g + area);
            sheet.property("x_e", "Eccentricity with the reinforcement", combined, IN, method("Geometry"))
        });
        let u = shear_lag(sheet, (section, attachment), pattern, x, reinforcement.is_some());
        let effective = if pattern.bolts.is_some() { pattern.r_p * u * a_n } else { u * a_n };
        let a_e = sheet.step("A_e", "Effective net area", effective, IN2, aashto("6.8.2.1"));
        if connection.must_yield {
            sheet.check(NET_AREA).at_most(a_g, a_e);
        }
        a_e
    })
}

/// 7.1: the tension for which a capacity-protected brace is connected, given that from the frame, `p_u`.
pub fn protected_tension<'s>(
    sheet: &'s Sheet,
    connection: &Connection<'_, 's>,
    [a_g, a_e]: [Value<'s>; 2],
    p_u: Value<'s>,
) -> Value<'s> {
    const FRACTURE: Rule = Rule::new("brace-fracture", "Net section of the brace", sdssb("2.6.2"));
    let Connection { factors, brace_steel: steel, .. } = *connection;
    sheet.rely_on(readings::PROTECTED_CONNECTION);
    sheet.scoped("b", || {
        let fracture = sheet.step(
            "P_ru",
            "Design fracture strength of the brace",
            factors.fracture * steel.f_ue * a_e,
            KIP,
            sdssb("2.6.4"),
        );
        sheet.check(FRACTURE).at_most(p_u, fracture);
        let strength = min(factors.general * steel.f_ye * a_g, fracture);
        sheet.step("T", "Its force or its design strength", max(p_u, strength), KIP, sdssb("7.1"))
    })
}

fn shear_lag<'s>(
    sheet: &'s Sheet,
    (section, attachment): (&Section<'s>, &Attachment<'s>),
    pattern: &Pattern<'s>,
    x: Value<'s>,
    reinforced: bool,
) -> Value<'s> {
    let Section { d, b_f, profile, welded, .. } = *section;
    let cite = aashto("Table 6.8.2.2-1").unconfirmed();
    let floor = || sheet.cases("U_min", "Tabulated shear lag factor", NONE);
    // The tabulated factors are for bare rolled shapes.
    let floor = match (profile, pattern.bolts.filter(|_| !reinforced && !welded)) {
        (Profile::Box { .. }, _) => {
            return tension::box_shear_lag(sheet, tension::ShearLag { x, l: pattern.length }, attachment.width);
        }
        (Profile::Round, _) => return tension::round_shear_lag(sheet, tension::ShearLag { x, l: pattern.length }, d),
        (Profile::Angle { .. }, Some(bolts)) => {
            Some(floor().when(bolts.rows.at_least(4.0), 0.8, cite).otherwise(0.6, cite))
        }
        (Profile::I { .. }, Some(bolts)) if bolts.rows.known() >= Some(3.0) => {
            Some(floor().when(b_f.at_least(2.0 * d / 3.0), 0.9, cite).otherwise(0.85, cite))
        }
        _ => None,
    };
    tension::open_shear_lag(sheet, tension::ShearLag { x, l: pattern.length }, floor)
}

/// The lugs of a buckling-restrained brace, on one plate.
pub fn lugs<'s>(sheet: &'s Sheet, connection: &Connection<'_, 's>) {
    const YIELDING: Rule = Rule::new("lug-yielding", "Gross section of the lugs", sdssb("5.4.2"));
    const FRACTURE: Rule = Rule::new("lug-fracture", "Net section of the lugs", sdssb("5.4.2"));
    let Connection { attachment, pattern, brace_steel: steel, factors, .. } = *connection;
    let (b, t, cite) = (attachment.width, attachment.plies(), aashto("Table 6.8.2.2-1").unconfirmed());
    sheet.scoped("b", || {
        let design = |name, label, strength| sheet.step(name, label, strength, KIP, sdssb("2.6.4"));
        let a_g = sheet.step("A_g", "Gross area of the lugs", b * t, IN2, method("Geometry"));
        let yielding = factors.general * tension::yielding(sheet, steel.f_ye, a_g);
        sheet.check(YIELDING).at_most(connection.greatest, design("P_ry", "Design yield strength", yielding));
        let (a_n, u) = match pattern.bolts {
            Some(bolts) => {
                let a_n = min((b - bolts.lines * pattern.hole) * t, 0.85 * a_g);
                (sheet.step("A_n", "Their net area", a_n, IN2, aashto("6.13.5.2").unconfirmed()), sheet.number(1.0))
            }
            None => {
                let cases = [(2.0, 1.0), (1.5, 0.87), (1.0, 0.75)]
                    .into_iter()
                    .fold(sheet.cases("U", "Shear lag factor", NONE), |cases, (widths, u)| {
                        cases.when((pattern.length / b).at_least(widths), u, cite)
                    });
                (a_g, cases.out_of_range("the welds are shorter than the lug is wide, so no shear lag factor applies"))
            }
        };
        let fracture =
            factors.fracture * tension::fracture(sheet, steel.f_ue, tension::NetSection { a_n, r_p: pattern.r_p, u });
        sheet.check(FRACTURE).at_most(connection.tension, design("P_ru", "Design fracture strength", fracture));
    });
}

/// The reinforcement is not counted on. Flat lugs have no `profile`.
pub fn block_shear<'s>(sheet: &'s Sheet, connection: &Connection<'_, 's>, profile: Option<Profile<'s>>) {
    let Connection { attachment, pattern, brace_steel, .. } = connection;
    let Some(Bolts { rows, lines, gage, brace_end, .. }) = pattern.bolts else { return };
    let (hole, t) = (pattern.hole, attachment.plies());
    // The planes in shear, and the net width in tension.
    let (planes, across) = match (profile, gage) {
        (Some(Profile::Laced(Lacing { web: None, flange, .. })), _) => {
            let edge = sheet.input("e_t", "Edge distance to the toe", &connection.row.bolts.brace_edge_distance);
            (
                2.0,
                Some(
                    2.0 * sheet.provided(edge.below(flange), edge, "the bolts do not fit within the connected leg")
                        - hole,
                ),
            )
        }
        (Some(Profile::Angle { .. } | Profile::DoubleAngle { .. }), _) => {
            let edge = sheet.input("e_t", "Edge distance to the toe", &connection.row.bolts.brace_edge_distance);
            let to_toe = pattern.width.map_or(edge, |width| width + edge);
            let fits =
                sheet.provided(to_toe.below(attachment.width), to_toe, "the bolts do not fit within the connected leg");
            (1.0, Some(fits - (lines - 0.5) * hole))
        }
        (Some(Profile::I { .. } | Profile::Tee { .. }), Some(gage)) => {
            (2.0, Some(attachment.width - gage - (lines - 1.0) * hole))
        }
        (None, Some(gage)) => {
            (2.0, Some(min((lines - 1.0) * (gage - hole), attachment.width - (lines - 1.0) * gage - hole)))
        }
        (_, gage) => (2.0, gage.map(|gage| (lines - 1.0) * (gage - hole))),
    };
    sheet.scoped("b", || {
        let t_v = if planes == 2.0 { 2.0 * t } else { t };
        let block = Block::on(
            sheet,
            tension::BlockOutline {
                gross_in_shear: t_v * (pattern.length + brace_end),
                holes_in_shear: Some(t_v * (rows - 0.5) * hole),
                net_in_tension: across.map(|across| across * t),
            },
        );
        let p_bse = tension::block_shear(sheet, block, *brace_steel, pattern.r_p);
        let strength = sheet.step(
            "P_rbs",
            "Design block shear strength",
            connection.factors.block_shear * p_bse,
            KIP,
            sdssb("2.6.4"),
        );
        sheet.check(BLOCK_SHEAR).at_most(connection.tension, strength);
    });
}
