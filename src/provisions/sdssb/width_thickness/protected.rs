//! The limits for capacity-protected members.

use super::{LonePlate, RULE, TABLE_3, check, limit, note_channel};
use crate::calc::unit::{KIP, KSI, NONE};
use crate::calc::{Sheet, Value, max, min, sqrt};
use crate::catalog::{Axes, Profile};
use crate::documents::sdssb;
use crate::provisions::elements::{Element, Plate, StiffenedWall};
use crate::provisions::sdssb::design_basis::Factors;
use crate::provisions::{Bar, Steel, readings};

/// Row 14, for the stiffened wall of a capacity-protected member.
fn protected_stiffened<'s>(wall: StiffenedWall<'s>, steel: Steel<'s>) -> Value<'s> {
    0.66 * sqrt(wall.k * steel.e / steel.f_y)
}

/// Note [e], for the wall of a capacity-protected tube that is filled with concrete.
pub fn filled_tube<'s>(sheet: &'s Sheet, wall: LonePlate<'s>) {
    let limit = 0.15 * (wall.e / wall.f_y);
    let limit = sheet.step("lambda_r", "Limiting slenderness of a filled tube", limit, NONE, TABLE_3);
    sheet.check(RULE).of("wall").at_most(wall.ratio, limit);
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
