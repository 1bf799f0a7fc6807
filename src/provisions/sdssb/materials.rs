//! Article 2.4: expected strengths, and the steels that each class of component may use.

use crate::calc::unit::{KSI, NONE};
use crate::calc::{Gap, Rule, Sheet, Value, method};
use crate::catalog::steels::Product;
use crate::documents::{aashto, sdssb};
use crate::model::{Cell, Material, Number};
use crate::provisions::{Steel, questions, readings};

const DUCTILE_STEEL: Rule = Rule::new("ductile-steel", "Steel of a ductile component", sdssb("2.4"));
const YIELD_LIMIT: Rule = Rule::new("ductile-yield-limit", "Yield strength of a ductile component", sdssb("2.4"));
const PROTECTED_STEEL: Rule = Rule::new("protected-steel", "Steel of a capacity-protected component", sdssb("2.4"));

/// The ratio of the shear modulus to the modulus of elasticity.
pub const SHEAR_MODULUS: f64 = 0.385;

pub fn modulus(sheet: &Sheet) -> Value<'_> {
    sheet.lookup("E", "Modulus of elasticity", 29_000.0, KSI, aashto("6.4.1"))
}

const F_Y: &str = "Specified yield strength";
const F_U: &str = "Specified tensile strength";
const R_Y: &str = "Ratio of expected to specified yield strength";
const R_T: &str = "Ratio of expected to specified tensile strength";

/// A steel's specified strengths, and the ratios of Table 2.4-1 that raise them to expected strengths.
struct Specified<'s> {
    f_y: Value<'s>,
    f_u: Value<'s>,
    r_y: Value<'s>,
    r_t: Value<'s>,
}

pub fn steel<'s>(sheet: &'s Sheet, material: &Material) -> Steel<'s> {
    let e = modulus(sheet);
    let g = sheet.property("G", "Shear modulus", SHEAR_MODULUS * e, KSI, aashto("6.9.4.1.3"));
    let Specified { f_y, f_u, r_y, r_t } = specified(sheet, material);
    let f_ye = sheet.step("F_ye", "Expected yield strength", r_y * f_y, KSI, sdssb("Eq. 2.4-1"));
    let f_ue = sheet.step("F_ue", "Expected tensile strength", r_t * f_u, KSI, sdssb("Eq. 2.4-2"));
    Steel { e, g, f_y, f_u, r_y, f_ye, f_ue }
}

fn specified<'s>(sheet: &'s Sheet, material: &Material) -> Specified<'s> {
    match material {
        Material::Catalog(grade, strengths, _) => {
            if grade.is_weathering {
                sheet.rely_on(readings::WEATHERING);
            }
            Specified {
                f_y: sheet.lookup("F_y", F_Y, strengths.fy, KSI, method(grade.standard)),
                f_u: sheet.lookup("F_u", F_U, strengths.fu, KSI, method(grade.standard)),
                r_y: sheet.lookup("R_y", R_Y, strengths.ry, NONE, sdssb("Table 2.4-1")),
                r_t: sheet.lookup("R_t", R_T, strengths.rt, NONE, sdssb("Table 2.4-1")),
            }
        }
        Material::Own(row) => Specified {
            f_y: sheet.input("F_y", F_Y, &row.fy),
            f_u: sheet.input("F_u", F_U, &row.fu),
            r_y: sheet.input("R_y", R_Y, &row.ry),
            r_t: sheet.input("R_t", R_T, &row.rt),
        },
        // The engineer's row comes first. The standard of the day may give the strengths, but never the ratios.
        Material::Old(steel, row) => {
            let property = |name, label, column, unit, cell: Option<&Number>, standard: Option<f64>| {
                if let Some(cell) = cell.filter(|cell| cell.is_given()) {
                    sheet.input(name, label, cell)
                } else if let Some(strength) = standard {
                    sheet.rely_on(readings::OLD_STEELS);
                    sheet.lookup(name, label, strength, unit, method(steel.standard))
                } else {
                    sheet.unknown(Gap::Input { table: "materials", column, row: steel.name.into() }, unit)
                }
            };
            let row = row.as_deref();
            let (f_y, f_u) = steel.strengths.unzip();
            Specified {
                f_y: property("F_y", F_Y, "Fy", KSI, row.map(|row| &row.fy), f_y),
                f_u: property("F_u", F_U, "Fu", KSI, row.map(|row| &row.fu), f_u),
                r_y: property("R_y", R_Y, "Ry", NONE, row.map(|row| &row.ry), None),
                r_t: property("R_t", R_T, "Rt", NONE, row.map(|row| &row.rt), None),
            }
        }
    }
}

/// The steel that a cell names, which is unknown while the cell is blank.
pub fn named<'s>(sheet: &'s Sheet, material: Option<&Material>, cell: &Cell) -> Steel<'s> {
    if let Some(material) = material {
        return steel(sheet, material);
    }
    let unknown = sheet.unknown(cell.gap(), KSI);
    let r_y = sheet.unknown(cell.gap(), NONE);
    Steel { e: unknown, g: unknown, f_y: unknown, f_u: unknown, r_y, f_ye: unknown, f_ue: unknown }
}

/// Checks the steel of a ductile component.
///
/// The article also lists Grade 36 for the braces of a ductile end cross frame.
pub fn ductile<'s>(sheet: &'s Sheet, material: &Material, f_y: Value<'s>, is_cross_frame_brace: bool) {
    if let Some(grade) = material.grade()
        && (grade.listed_as_ductile || is_cross_frame_brace && grade.is_grade_36)
    {
        sheet.check(DUCTILE_STEEL).finds(true, format!("The article lists {}.", grade.name));
    } else {
        sheet.ask(questions::COMPATIBLE_STEEL);
    }
    if let Material::Catalog(grade, _, Product::RectangularTube | Product::RoundTube) = material
        && grade.strengths(Product::Plate).is_some()
    {
        sheet.ask(questions::TUBE_STEEL);
    }
    let limit = sheet.constant(50.0, KSI);
    if f_y.above(limit).holds() == Some(true) {
        sheet.decide(f_y.above(limit), "The steel is allowed only if tested", "", sdssb("2.4"));
        sheet.ask(questions::TESTED_STEEL);
    } else {
        sheet.check(YIELD_LIMIT).without_ratio().at_most(f_y, limit);
    }
    sheet.ask(questions::TOUGHNESS);
}

/// Checks the steel of a capacity-protected component.
pub fn protected(sheet: &Sheet, material: &Material) {
    match material.grade().filter(|grade| grade.listed_as_structural) {
        Some(grade) => {
            sheet.check(PROTECTED_STEEL).finds(true, format!("{} is an accepted structural steel.", grade.name));
        }
        None => sheet.ask(questions::STRUCTURAL_STEEL),
    }
}
