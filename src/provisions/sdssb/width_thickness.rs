//! Article 4.2: limiting width-to-thickness ratios. The tables use the specified yield strength, not the expected.

use super::design_basis::Factors;
use super::modeling::AxialLoad;
use crate::calc::unit::{KIP, KSI, NONE};
use crate::calc::{Cite, Condition, Rule, Sheet, Value, max, min, sqrt};
use crate::catalog::{Axes, Axis, Lacing, Profile};
use crate::documents::{aashto, sdssb};
use crate::provisions::elements::{Element, Plate, StiffenedWall};
use crate::provisions::{Bar, Steel, questions, readings};

const RULE: Rule = Rule::new("width-thickness", "Width to thickness", sdssb("4.2"));
const TABLE_3: Cite = sdssb("Table 4.2-3");

/// What the notes of the tables ask about a brace.
#[derive(Clone, Copy)]
pub struct BraceNotes<'s> {
    pub is_h_pile: bool,
    /// A tee is loaded through the outside face of its flange.
    pub loaded_through_flange: bool,
    /// Holds if the brace buckles about y, which for a tee is the plane of its stem.
    pub about_y: Option<Condition<'s>>,
}

fn limit_label(element: &Element<'_>) -> String {
    format!("Limiting slenderness of {}", element.name)
}

/// Writes an element's limit as the step `name`.
fn limit<'s>(sheet: &'s Sheet, element: &Element<'s>, name: &'static str, formula: Value<'s>) -> Value<'s> {
    sheet.scoped(element.suffix, || sheet.property(name, limit_label(element), formula, NONE, element.plate.table()))
}

/// Checks an element against its limit. `relief` is any unknown that might raise the limit: while there is one, an
/// element that is too slender leaves the check missing, not failed.
fn check<'s>(sheet: &'s Sheet, element: &Element<'s>, limit: Value<'s>, relief: Option<Value<'s>>) {
    let check = sheet.check(RULE).of(element.name);
    let ratio = match element.stiffened {
        Some(wall) => wall.panel_ratio,
        None => element.ratio,
    };
    match relief {
        Some(unknown) if ratio.at_most(limit).holds() == Some(false) => check.blocked_by(unknown),
        _ => check.at_most(ratio, limit),
    }
}

fn note_channel(sheet: &Sheet, bar: &Bar<'_>) {
    if let Profile::Channel { .. } | Profile::Laced(Lacing { web: Some(_), .. }) = bar.section.profile {
        sheet.rely_on(readings::CHANNEL_WEB);
    }
}

/// Row 14, for the stiffened wall of a ductile member.
fn ductile_stiffened<'s>(k: Value<'s>, steel: Steel<'s>) -> Value<'s> {
    0.44 * sqrt(k * steel.e / steel.f_y)
}

fn check_ductile_stiffened<'s>(sheet: &'s Sheet, element: &Element<'s>, wall: StiffenedWall<'s>, steel: Steel<'s>) {
    check(sheet, element, limit(sheet, element, "lambda_ps", ductile_stiffened(wall.k, steel)), None);
}

/// Row 14, for the stiffened wall of a capacity-protected member.
fn protected_stiffened<'s>(wall: StiffenedWall<'s>, steel: Steel<'s>) -> Value<'s> {
    0.66 * sqrt(wall.k * steel.e / steel.f_y)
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

/// A plate that is checked by itself, not as an element of a section.
#[derive(Clone, Copy)]
pub struct LonePlate<'s> {
    /// The width-to-thickness ratio.
    pub ratio: Value<'s>,
    pub e: Value<'s>,
    pub f_y: Value<'s>,
}

/// Note [e], for the wall of a capacity-protected tube that is filled with concrete.
pub fn filled_tube<'s>(sheet: &'s Sheet, wall: LonePlate<'s>) {
    let limit = 0.15 * (wall.e / wall.f_y);
    let limit = sheet.step("lambda_r", "Limiting slenderness of a filled tube", limit, NONE, TABLE_3);
    sheet.check(RULE).of("wall").at_most(wall.ratio, limit);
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

/// Checks a capacity-protected member that only bends about x.
pub fn flexural<'s>(sheet: &'s Sheet, bar: &Bar<'s>) {
    for element in &bar.elements {
        let formula = in_flexure(sheet, element, bar.steel, Axes { x: true, y: false });
        check(sheet, element, limit(sheet, element, "lambda_r", formula), None);
    }
}

/// Which of the tables' limits apply to a capacity-protected member.
#[derive(Clone, Copy)]
enum Loading<'s> {
    Compression,
    Flexure,
    /// The value is unknown. The limits for compression apply until it is known, but cannot fail the member.
    Undecided(Value<'s>),
}

/// A member that bends under little axial force takes the limits for flexure.
fn loading<'s>(
    sheet: &'s Sheet,
    bar: &Bar<'s>,
    factors: Factors<'s>,
    p_u: Value<'s>,
    moments: Axes<Option<Value<'s>>>,
) -> Loading<'s> {
    if !moments.any() {
        return Loading::Compression;
    }
    let p_y = sheet.property("P_y", "Specified yield force", bar.steel.f_y * bar.section.a_g, KIP, TABLE_3);
    let light = (p_u / (factors.general * p_y)).at_most(0.15);
    let Some(is_light) = light.holds() else { return Loading::Undecided(light.unknown(NONE)) };
    if is_light && let Some(moment) = moments.present().find(|moment| moment.known().is_none()) {
        return Loading::Undecided(moment);
    }
    sheet.decide(light, "Limits for flexure apply", "Limits for compression apply", TABLE_3);
    if is_light { Loading::Flexure } else { Loading::Compression }
}

/// Checks a capacity-protected member, which may be a tube `filled` with concrete. A moment of zero is `None`.
pub fn protected<'s>(
    sheet: &'s Sheet,
    bar: &Bar<'s>,
    factors: Factors<'s>,
    filled: bool,
    p_u: Value<'s>,
    moments: Axes<Option<Value<'s>>>,
) {
    note_channel(sheet, bar);
    let loading = loading(sheet, bar, factors, p_u, moments);
    let relief = if let Loading::Undecided(unknown) = loading { Some(unknown) } else { None };
    // Bending puts the whole of a laced angle in compression, and bending about y the whole web of a laced channel.
    let has_part_in_compression = match bar.section.profile {
        Profile::Laced(lacing) => lacing.web.is_none() || moments.y.is_some(),
        _ => false,
    };
    for element in &bar.elements {
        let formula = if let Some(wall) = element.stiffened {
            protected_stiffened(wall, bar.steel)
        } else if matches!(loading, Loading::Flexure) && !has_part_in_compression {
            in_flexure(sheet, element, bar.steel, moments.map(|moment| moment.is_some()))
        } else if filled {
            0.15 * (bar.steel.e / bar.steel.f_y)
        } else {
            in_compression(element, bar.steel)
        };
        check(sheet, element, limit(sheet, element, "lambda_r", formula), relief);
    }
}

/// The limit for an element of a capacity-protected member in compression.
pub fn in_compression<'s>(element: &Element<'s>, steel: Steel<'s>) -> Value<'s> {
    let Steel { e, f_y, .. } = steel;
    match element.plate {
        Plate::RolledFlange => 0.56 * sqrt(e / f_y),
        Plate::WeldedFlange { k_c, .. } => 0.64 * sqrt(k_c * e / f_y),
        Plate::Leg | Plate::LegInContact | Plate::Stiffener => 0.45 * sqrt(e / f_y),
        Plate::Stem => 0.75 * sqrt(e / f_y),
        Plate::Web => 1.49 * sqrt(e / f_y),
        Plate::BoxFlange | Plate::BoxWeb => 1.40 * sqrt(e / f_y),
        Plate::RoundWall => 0.11 * (e / f_y),
    }
}

/// The limit for an element of a capacity-protected member in flexure. `bends` says about which axes.
fn in_flexure<'s>(sheet: &'s Sheet, element: &Element<'s>, steel: Steel<'s>, bends: Axes<bool>) -> Value<'s> {
    if let Some(wall) = element.stiffened {
        return protected_stiffened(wall, steel);
    }
    let Steel { e, f_y, .. } = steel;
    match element.plate {
        Plate::RolledFlange => 1.0 * sqrt(e / f_y),
        Plate::WeldedFlange { k_c, moduli } => {
            let f_l = if let Some(moduli) = moduli {
                sheet.rely_on(readings::FLANGE_STRESS);
                min(max(moduli, 0.5), 0.7) * f_y
            } else {
                0.7 * f_y
            };
            let label = "Stress at onset of yield";
            let f_l = sheet.scoped(element.suffix, || sheet.property("F_L", label, f_l, KSI, sdssb("Table 4.2-1")));
            0.95 * sqrt(k_c * e / f_l)
        }
        Plate::Leg | Plate::LegInContact => 0.91 * sqrt(e / f_y),
        Plate::Stiffener => 0.45 * sqrt(e / f_y),
        Plate::Stem => 1.03 * sqrt(e / f_y),
        // Bending about y makes flanges of the walls that lie along y.
        Plate::BoxWeb if bends.y => 1.40 * sqrt(e / f_y),
        Plate::BoxFlange if bends.x => 1.40 * sqrt(e / f_y),
        Plate::Web | Plate::BoxWeb | Plate::BoxFlange => 5.70 * sqrt(e / f_y),
        Plate::RoundWall => 0.31 * (e / f_y),
    }
}
