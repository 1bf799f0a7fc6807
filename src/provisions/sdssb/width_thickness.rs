//! Article 4.2: limiting width-to-thickness ratios. The tables use the specified yield strength, not the expected.

use super::design_basis::Factors;
use crate::calc::unit::{KIP, KSI, NONE};
use crate::calc::{Condition, Rule, Sheet, Value, max, min, sqrt};
use crate::catalog::{Axis, Lacing, Profile};
use crate::documents::sdssb;
use crate::provisions::elements::{Element, Plate};
use crate::provisions::{Bar, Steel, questions, readings};

const RULE: Rule = Rule::new("width-thickness", "Width to thickness", sdssb("4.2"));

/// What the notes of the tables ask about a brace.
#[derive(Clone, Copy)]
pub struct BraceNotes<'s> {
    pub is_h_pile: bool,
    /// A tee is loaded through the outside face of its flange.
    pub loaded_through_flange: bool,
    /// Holds if it buckles about y, which for a tee is the plane of its stem.
    pub about_y: Option<Condition<'s>>,
}

fn limit<'s>(sheet: &'s Sheet, element: &Element<'s>, name: &'static str, formula: Value<'s>) -> Value<'s> {
    let label = format!("Limit for {}", element.name);
    sheet.scoped(element.suffix, || sheet.property(name, label, formula, NONE, element.plate.table()))
}

/// Checks the element, unless it fails only a limit that `relief`, which is unknown, might lift.
fn judge<'s>(sheet: &'s Sheet, element: &Element<'s>, limit: Value<'s>, relief: Option<Value<'s>>) {
    let check = sheet.check(RULE).of(element.name);
    let ratio = element.stiffened.map_or(element.ratio, |[between, _]| between);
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

pub fn ductile_brace<'s>(sheet: &'s Sheet, bar: &Bar<'s>, notes: BraceNotes<'s>) {
    let Steel { e, f_y, .. } = bar.steel;
    note_channel(sheet, bar);
    for element in &bar.elements {
        let mut relief = None;
        let formula = match (element.plate, notes.about_y) {
            _ if element.stiffened.is_some() => stiffened(element, bar.steel, 0.44),
            (Plate::Stem, _) if notes.loaded_through_flange => {
                sheet.note(
                    "The tee is loaded through the outside of its flange, so note [c] raises the limit for its stem.",
                );
                0.38 * sqrt(e / f_y)
            }
            (Plate::Stem, Some(about_y)) => {
                let (so, not) =
                    ("Buckles about the stem: note [c] applies", "Buckles about x: note [c] does not apply");
                let about_stem = sheet.decide(about_y, so, not, sdssb("Table 4.2-1"));
                relief = about_stem.is_none().then(|| about_y.unknown(NONE));
                (if about_stem == Some(true) { 0.38 } else { 0.30 }) * sqrt(e / f_y)
            }
            (Plate::Web, _) if notes.is_h_pile => {
                sheet.rely_on(readings::H_PILE);
                0.94 * sqrt(e / f_y)
            }
            (Plate::Web, _) => 1.49 * sqrt(e / f_y),
            (Plate::BoxFlange | Plate::BoxWeb, _) => {
                sheet.rely_on(readings::BOX_BRACE);
                0.55 * sqrt(e / f_y)
            }
            (Plate::RoundWall, _) => 0.038 * (e / f_y),
            _ => 0.30 * sqrt(e / f_y),
        };
        judge(sheet, element, limit(sheet, element, "lambda_ps", formula), relief);
    }
}

/// Row 14.
fn stiffened<'s>(element: &Element<'s>, Steel { e, f_y, .. }: Steel<'s>, coefficient: f64) -> Value<'s> {
    let [_, k] = element.stiffened.expect("only a stiffened wall has this limit");
    coefficient * sqrt(k * e / f_y)
}

/// What the notes of Table 4.2-3 ask about a column.
#[derive(Clone, Copy)]
pub struct ColumnNotes {
    pub is_h_pile: bool,
    pub filled: bool,
    /// That of its hinges, if it is known.
    pub axis: Option<Axis>,
}

/// Ca of Table 4.2-3, from the compression and the specified yield force, with any resistance factor on that.
pub fn axial_share<'s>(sheet: &'s Sheet, p_u: Value<'s>, phi: Option<Value<'s>>, p_y: Value<'s>) -> Value<'s> {
    let share = p_u / phi.map_or(p_y, |phi| phi * p_y);
    sheet.property("C_a", "Share of the specified yield force", share, NONE, sdssb("Table 4.2-3"))
}

pub fn ductile_column<'s>(sheet: &'s Sheet, bar: &Bar<'s>, notes: ColumnNotes, c_a: Value<'s>) {
    let (Steel { e, f_y, .. }, table) = (bar.steel, sdssb("Table 4.2-3"));
    let root = sqrt(e / f_y);
    for element in &bar.elements {
        let is_web =
            matches!((element.plate, notes.axis), (Plate::BoxWeb, Some(Axis::X)) | (Plate::BoxFlange, Some(Axis::Y)));
        let formula = match element.plate {
            _ if element.stiffened.is_some() => stiffened(element, bar.steel, 0.44),
            Plate::Web if notes.is_h_pile => 0.94 * root,
            Plate::Web => {
                sheet.rely_on(readings::COLUMN_WEB);
                min(max(2.59 * (1.0 - 0.43 * c_a), 1.49), 2.45) * root
            }
            _ if is_web && bar.section.welded && element.ratio.above(0.60 * root).holds() == Some(true) => {
                sheet.rely_on(readings::BOX_WEB);
                sheet.ask_if(questions::BOX_WEBS, "More than row 10 allows", [element.ratio.above(0.60 * root)]);
                let row_13 = sheet.scoped(element.suffix, || {
                    let cases = sheet.cases("lambda_ps", format!("Limit for {}", element.name), NONE);
                    let light = cases.when(c_a.at_most(0.125), 2.45 * root * (1.0 - 0.93 * c_a), table);
                    light.otherwise(max(0.77 * (2.93 - c_a), 1.49) * root, table)
                });
                judge(sheet, element, row_13, None);
                continue;
            }
            Plate::BoxFlange | Plate::BoxWeb => 0.60 * root,
            Plate::RoundWall => (if notes.filled { 0.076 } else { 0.038 }) * (e / f_y),
            _ => 0.30 * root,
        };
        judge(sheet, element, limit(sheet, element, "lambda_ps", formula), None);
    }
}

/// Table 4.2-2, and 5.3.4.1 for a box whose length over M_p/V_p, `rho`, makes it yield in shear.
pub fn link<'s>(sheet: &'s Sheet, bar: &Bar<'s>, rho: Value<'s>) {
    let (root, table) = (sqrt(bar.steel.e / bar.steel.f_y), sdssb("Table 4.2-2"));
    for element in &bar.elements {
        let limit = sheet.scoped(element.suffix, || {
            let cases = sheet.cases("lambda_ps", format!("Limit for {}", element.name), NONE);
            let cases = match element.plate {
                Plate::BoxWeb => cases.when(rho.at_most(1.6), 1.67 * root, sdssb("5.3.4.1")),
                _ => cases,
            };
            cases.otherwise(of_a_link(element.plate) * root, table)
        });
        judge(sheet, element, limit, None);
    }
}

/// Whether the plates of an I meet Table 4.2-2.
pub fn suits_a_link(bar: &Bar<'_>) -> bool {
    let root = sqrt(bar.steel.e / bar.steel.f_y);
    bar.elements.iter().all(|element| element.ratio.at_most(of_a_link(element.plate) * root).holds() != Some(false))
}

fn of_a_link(plate: Plate<'_>) -> f64 {
    match plate {
        Plate::BoxWeb | Plate::BoxFlange => 0.64,
        Plate::Web => 1.49,
        _ => 0.32,
    }
}

/// Note [e], for the wall of a capacity-protected tube that is filled with concrete.
pub fn filled_tube<'s>(sheet: &'s Sheet, ratio: Value<'s>, [e, f_y]: [Value<'s>; 2]) {
    let limit = sheet.step("lambda_r", "Limit for a filled tube", 0.15 * (e / f_y), NONE, sdssb("Table 4.2-3"));
    sheet.check(RULE).of("wall").at_most(ratio, limit);
}

/// Row 3, for a flat bar on the wall of a ductile box.
pub fn stiffener<'s>(sheet: &'s Sheet, ratio: Value<'s>, [e, f_y]: [Value<'s>; 2]) {
    let limit =
        sheet.step("lambda_ps_l", "Limit for a ductile member", 0.30 * sqrt(e / f_y), NONE, sdssb("Table 4.2-1"));
    sheet.check(RULE).of("stiffener").at_most(ratio, limit);
}

/// Row 14, for a ductile wall of any number of panels. `inertia` is a stiffener's over w t³.
pub fn stiffened_wall<'s>(
    sheet: &'s Sheet,
    wall: &'static str,
    [ratio, panels, inertia]: [Value<'s>; 3],
    steel: Steel<'s>,
) {
    sheet.rely_on(readings::STIFFENED_WALL);
    let (table, root) =
        (sdssb("Table 4.2-3"), |factor: Value<'s>| min((factor * inertia).pow(sheet.number(1.0) / 3.0), 4.0));
    let k = sheet
        .cases("k", "Buckling coefficient of SDSSB", NONE)
        .when(panels.at_most(2.0), root(sheet.number(8.0)), table)
        .when(panels.at_most(3.0), root(sheet.number(0.894)), table)
        .otherwise(root(14.3 / (panels - 1.0).pow(4.0)), crate::documents::aashto("C6.11.11.2").unconfirmed());
    let limit =
        sheet.step("lambda_ps", "Its limit for a ductile wall", 0.44 * sqrt(k * steel.e / steel.f_y), NONE, table);
    sheet.check(RULE).of(wall).at_most(ratio, limit);
}

/// For a capacity-protected member that only bends about x.
pub fn flexural<'s>(sheet: &'s Sheet, bar: &Bar<'s>) {
    for element in &bar.elements {
        let formula = in_flexure(sheet, element, bar.steel, [true, false]);
        judge(sheet, element, limit(sheet, element, "lambda_r", formula), None);
    }
}

/// `moments` are about x and y, with `None` for one that is zero.
pub fn protected<'s>(
    sheet: &'s Sheet,
    bar: &Bar<'s>,
    (factors, filled): (Factors<'s>, bool),
    p_u: Value<'s>,
    moments: [Option<Value<'s>>; 2],
) {
    note_channel(sheet, bar);
    let (mut flexural, mut relief) = (false, None);
    if moments.iter().any(Option::is_some) {
        let cite = sdssb("Table 4.2-3");
        let p_y = sheet.property("P_y", "Specified yield force", bar.steel.f_y * bar.section.a_g, KIP, cite);
        let light = (p_u / (factors.general * p_y)).at_most(0.15);
        let unknown = moments.into_iter().flatten().find(|moment| moment.known().is_none());
        match (unknown, light.holds()) {
            (_, None) => relief = Some(light.unknown(NONE)),
            (Some(moment), Some(true)) => relief = Some(moment),
            _ => {
                flexural =
                    sheet.decide(light, "Limits for flexure apply", "Limits for compression apply", cite) == Some(true)
            }
        }
    }
    for element in &bar.elements {
        // Bending about y puts the whole web of a laced channel in compression.
        let flexural = flexural
            && !(matches!(bar.section.profile, Profile::Laced(Lacing { web, .. }) if web.is_none() || moments[1].is_some()));
        let formula = match flexural {
            _ if element.stiffened.is_some() => stiffened(element, bar.steel, 0.66),
            true => in_flexure(sheet, element, bar.steel, moments.map(|moment| moment.is_some())),
            false if filled => 0.15 * (bar.steel.e / bar.steel.f_y),
            false => in_compression(element, bar.steel),
        };
        judge(sheet, element, limit(sheet, element, "lambda_r", formula), relief);
    }
}

pub fn in_compression<'s>(element: &Element<'s>, Steel { e, f_y, .. }: Steel<'s>) -> Value<'s> {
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

fn in_flexure<'s>(
    sheet: &'s Sheet,
    element: &Element<'s>,
    steel @ Steel { e, f_y, .. }: Steel<'s>,
    [about_x, about_y]: [bool; 2],
) -> Value<'s> {
    match element.plate {
        _ if element.stiffened.is_some() => stiffened(element, steel, 0.66),
        Plate::RolledFlange => 1.0 * sqrt(e / f_y),
        Plate::WeldedFlange { k_c, moduli } => {
            let f_l = moduli.map_or(0.7 * f_y, |moduli| {
                sheet.rely_on(readings::FLANGE_STRESS);
                min(max(moduli, 0.5), 0.7) * f_y
            });
            let label = "Stress at onset of yield";
            let f_l = sheet.scoped(element.suffix, || sheet.property("F_L", label, f_l, KSI, sdssb("Table 4.2-1")));
            0.95 * sqrt(k_c * e / f_l)
        }
        Plate::Leg | Plate::LegInContact => 0.91 * sqrt(e / f_y),
        Plate::Stiffener => 0.45 * sqrt(e / f_y),
        Plate::Stem => 1.03 * sqrt(e / f_y),
        // Bending about y makes flanges of the walls that lie along y.
        Plate::BoxWeb if about_y => 1.40 * sqrt(e / f_y),
        Plate::BoxFlange if about_x => 1.40 * sqrt(e / f_y),
        Plate::Web | Plate::BoxWeb | Plate::BoxFlange => 5.70 * sqrt(e / f_y),
        Plate::RoundWall => 0.31 * (e / f_y),
    }
}
