//! The limits for ductile braces, columns, links and box piers.

use super::{LonePlate, RULE, TABLE_3, check, limit, limit_label, note_channel};
use crate::calc::unit::NONE;
use crate::calc::{Condition, Sheet, Value, max, min, sqrt};
use crate::catalog::Axis;
use crate::documents::{aashto, sdssb};
use crate::provisions::elements::{Element, Plate, StiffenedWall};
use crate::provisions::sdssb::modeling::AxialLoad;
use crate::provisions::{Bar, Steel, questions, readings};

/// What the notes of the tables ask about a brace.
#[derive(Clone, Copy)]
pub struct BraceNotes<'s> {
    pub is_h_pile: bool,
    /// A tee is loaded through the outside face of its flange.
    pub loaded_through_flange: bool,
    /// Holds if the brace buckles about y, which for a tee is the plane of its stem.
    pub about_y: Option<Condition<'s>>,
}

/// Row 14, for the stiffened wall of a ductile member.
fn ductile_stiffened<'s>(k: Value<'s>, steel: Steel<'s>) -> Value<'s> {
    0.44 * sqrt(k * steel.e / steel.f_y)
}

fn check_ductile_stiffened<'s>(sheet: &'s Sheet, element: &Element<'s>, wall: StiffenedWall<'s>, steel: Steel<'s>) {
    check(sheet, element, limit(sheet, element, "lambda_ps", ductile_stiffened(wall.k, steel)), None);
}

pub fn ductile_brace<'s>(sheet: &'s Sheet, bar: &Bar<'s>, notes: BraceNotes<'s>) {
    let Steel { e, f_y, .. } = bar.steel;
    note_channel(sheet, bar);
    for element in &bar.elements {
        if let Some(wall) = element.stiffened {
            check_ductile_stiffened(sheet, element, wall, bar.steel);
            continue;
        }
        let mut relief = None;
        let formula = match element.plate {
            Plate::Stem if notes.loaded_through_flange => {
                sheet.note(
                    "The tee is loaded through the outside of its flange, so note [c] raises the limit for its stem.",
                );
                0.38 * sqrt(e / f_y)
            }
            Plate::Stem => {
                let mut about_stem = None;
                if let Some(about_y) = notes.about_y {
                    let if_so = "Buckles about the stem: note [c] applies";
                    let if_not = "Buckles about x: note [c] does not apply";
                    about_stem = sheet.decide(about_y, if_so, if_not, sdssb("Table 4.2-1"));
                    if about_stem.is_none() {
                        relief = Some(about_y.unknown(NONE));
                    }
                }
                if about_stem == Some(true) { 0.38 * sqrt(e / f_y) } else { 0.30 * sqrt(e / f_y) }
            }
            Plate::Web if notes.is_h_pile => {
                sheet.rely_on(readings::H_PILE);
                0.94 * sqrt(e / f_y)
            }
            Plate::Web => 1.49 * sqrt(e / f_y),
            Plate::BoxFlange | Plate::BoxWeb => {
                sheet.rely_on(readings::BOX_BRACE);
                0.55 * sqrt(e / f_y)
            }
            Plate::RoundWall => 0.038 * (e / f_y),
            _ => 0.30 * sqrt(e / f_y),
        };
        check(sheet, element, limit(sheet, element, "lambda_ps", formula), relief);
    }
}

/// What the notes of Table 4.2-3 ask about a column.
#[derive(Clone, Copy)]
pub struct ColumnNotes {
    pub is_h_pile: bool,
    /// The column is a tube filled with concrete.
    pub filled: bool,
    /// The axis about which the column hinges, if it is known.
    pub axis: Option<Axis>,
}

/// Ca of Table 4.2-3, with any resistance factor `phi` on the yield force.
pub fn axial_share<'s>(sheet: &'s Sheet, load: AxialLoad<'s>, phi: Option<Value<'s>>) -> Value<'s> {
    let c_a = match phi {
        Some(phi) => load.p_u / (phi * load.p_y),
        None => load.p_u / load.p_y,
    };
    sheet.property("C_a", "Ratio of compression to specified yield force", c_a, NONE, TABLE_3)
}

pub fn ductile_column<'s>(sheet: &'s Sheet, bar: &Bar<'s>, notes: ColumnNotes, c_a: Value<'s>) {
    let Steel { e, f_y, .. } = bar.steel;
    let root = sqrt(e / f_y);
    for element in &bar.elements {
        if let Some(wall) = element.stiffened {
            check_ductile_stiffened(sheet, element, wall, bar.steel);
            continue;
        }
        let is_web_of_box =
            matches!((element.plate, notes.axis), (Plate::BoxWeb, Some(Axis::X)) | (Plate::BoxFlange, Some(Axis::Y)));
        let formula = match element.plate {
            Plate::Web if notes.is_h_pile => 0.94 * root,
            Plate::Web => {
                sheet.rely_on(readings::COLUMN_WEB);
                min(max(2.59 * (1.0 - 0.43 * c_a), 1.49), 2.45) * root
            }
            _ if is_web_of_box && bar.section.welded && element.ratio.above(0.60 * root).holds() == Some(true) => {
                web_of_welded_box(sheet, element, bar.steel, c_a);
                continue;
            }
            Plate::BoxFlange | Plate::BoxWeb => 0.60 * root,
            Plate::RoundWall if notes.filled => 0.076 * (e / f_y),
            Plate::RoundWall => 0.038 * (e / f_y),
            _ => 0.30 * root,
        };
        check(sheet, element, limit(sheet, element, "lambda_ps", formula), None);
    }
}

/// Row 13, for the web of a welded box column that is more slender than row 10 allows.
fn web_of_welded_box<'s>(sheet: &'s Sheet, web: &Element<'s>, steel: Steel<'s>, c_a: Value<'s>) {
    let root = sqrt(steel.e / steel.f_y);
    sheet.rely_on(readings::BOX_WEB);
    sheet.ask_if(questions::BOX_WEBS, "More than row 10 allows", [web.ratio.above(0.60 * root)]);
    let limit = sheet.scoped(web.suffix, || {
        sheet
            .cases("lambda_ps", limit_label(web), NONE)
            .when(c_a.at_most(0.125), 2.45 * root * (1.0 - 0.93 * c_a), TABLE_3)
            .otherwise(max(0.77 * (2.93 - c_a), 1.49) * root, TABLE_3)
    });
    check(sheet, web, limit, None);
}

/// Table 4.2-2, and 5.3.4.1 for a box whose length over M_p/V_p, `rho`, makes it yield in shear.
pub fn link<'s>(sheet: &'s Sheet, bar: &Bar<'s>, rho: Value<'s>) {
    let (root, table) = (sqrt(bar.steel.e / bar.steel.f_y), sdssb("Table 4.2-2"));
    for element in &bar.elements {
        let limit = sheet.scoped(element.suffix, || {
            let cases = sheet.cases("lambda_ps", limit_label(element), NONE);
            let cases = match element.plate {
                Plate::BoxWeb => cases.when(rho.at_most(1.6), 1.67 * root, sdssb("5.3.4.1")),
                _ => cases,
            };
            cases.otherwise(link_coefficient(element.plate) * root, table)
        });
        check(sheet, element, limit, None);
    }
}

/// Whether the plates of an I meet Table 4.2-2.
pub fn suits_a_link(bar: &Bar<'_>) -> bool {
    let root = sqrt(bar.steel.e / bar.steel.f_y);
    bar.elements
        .iter()
        .all(|element| element.ratio.at_most(link_coefficient(element.plate) * root).holds() != Some(false))
}

/// The coefficient on √(E/Fy) in Table 4.2-2.
fn link_coefficient(plate: Plate<'_>) -> f64 {
    match plate {
        Plate::BoxWeb | Plate::BoxFlange => 0.64,
        Plate::Web => 1.49,
        _ => 0.32,
    }
}

/// Row 3, for a flat bar on the wall of a ductile box.
pub fn stiffener<'s>(sheet: &'s Sheet, bar: LonePlate<'s>) {
    let limit = 0.30 * sqrt(bar.e / bar.f_y);
    let limit =
        sheet.step("lambda_ps_l", "Limiting slenderness of a ductile stiffener", limit, NONE, sdssb("Table 4.2-1"));
    sheet.check(RULE).of("stiffener").at_most(bar.ratio, limit);
}

/// A wall that longitudinal stiffeners divide into equal panels.
#[derive(Clone, Copy)]
pub struct PaneledWall<'s> {
    /// The width-to-thickness ratio of one panel.
    pub ratio: Value<'s>,
    /// The number of panels.
    pub panels: Value<'s>,
    /// The moment of inertia of one stiffener, over w t³ of a panel.
    pub relative_inertia: Value<'s>,
}

/// Row 14, for a ductile wall of any number of panels. `name` tells the wall's check from those of other walls.
pub fn stiffened_wall<'s>(sheet: &'s Sheet, name: &'static str, wall: PaneledWall<'s>, steel: Steel<'s>) {
    sheet.rely_on(readings::STIFFENED_WALL);
    let PaneledWall { ratio, panels, relative_inertia } = wall;
    let third = sheet.number(1.0) / 3.0;
    let many_panels = min((14.3 / (panels - 1.0).pow(4.0) * relative_inertia).pow(third), 4.0);
    let k = sheet
        .cases("k", "Plate buckling coefficient of SDSSB", NONE)
        .when(panels.at_most(2.0), min((8.0 * relative_inertia).pow(third), 4.0), TABLE_3)
        .when(panels.at_most(3.0), min((0.894 * relative_inertia).pow(third), 4.0), TABLE_3)
        .otherwise(many_panels, aashto("C6.11.11.2").unconfirmed());
    let limit = ductile_stiffened(k, steel);
    let limit = sheet.step("lambda_ps", "Limiting slenderness of a ductile wall, by SDSSB", limit, NONE, TABLE_3);
    sheet.check(RULE).of(name).at_most(ratio, limit);
}
