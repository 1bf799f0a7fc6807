//! Article 6.9.4.2: the factor Q by which slender elements reduce a member's strength in compression.

use crate::calc::unit::{IN, IN2, KSI, NONE};
use crate::calc::{Cite, Sheet, Value, min, sqrt};
use crate::catalog::Profile;
use crate::documents::aashto;
use crate::provisions::elements::{Element, Plate};
use crate::provisions::{Bar, Steel, readings};

const fn equation(part: &'static str) -> Cite {
    aashto(part).unconfirmed()
}

/// The factor Q, and the plates that lower it.
pub struct Reduction<'s> {
    pub q: Value<'s>,
    pub slender_plates: Vec<Plate<'s>>,
}

/// The factor Q alone.
pub fn reduction<'s>(sheet: &'s Sheet, bar: &Bar<'s>) -> Value<'s> {
    with_elements(sheet, bar).q
}

pub fn with_elements<'s>(sheet: &'s Sheet, bar: &Bar<'s>) -> Reduction<'s> {
    let Steel { e, f_ye, .. } = bar.steel;
    let mut slender = Vec::new();
    for element in &bar.elements {
        let limit = match element.plate {
            Plate::RolledFlange | Plate::LegInContact => 0.56 * sqrt(e / f_ye),
            Plate::WeldedFlange { k_c, .. } => 0.64 * sqrt(k_c * e / f_ye),
            Plate::Leg | Plate::Stiffener => 0.45 * sqrt(e / f_ye),
            Plate::Stem => 0.75 * sqrt(e / f_ye),
            Plate::Web => 1.49 * sqrt(e / f_ye),
            Plate::BoxFlange | Plate::BoxWeb => 1.40 * sqrt(e / f_ye),
            Plate::RoundWall => 0.11 * (e / f_ye),
        };
        let condition = element.ratio.at_most(limit);
        match sheet.decide(condition, "The element is not slender", "The element is slender", aashto("6.9.4.2.1")) {
            Some(true) => {}
            Some(false) => slender.push(element),
            None => return Reduction { q: condition.unknown(NONE), slender_plates: Vec::new() },
        }
    }

    let mut factors = Vec::new();
    for element in &slender {
        factors.extend(sheet.scoped(element.suffix, || outstanding(sheet, element, bar.steel)));
    }
    let q_s = factors.into_iter().reduce(min);
    let q_a = effective_area(sheet, bar, &slender, q_s);
    let (label, cite) = ("Slender element reduction factor", aashto("6.9.4.2"));
    let q = match (q_s, q_a) {
        (Some(q_s), Some(q_a)) => sheet.step("Q", label, q_s * q_a, NONE, cite),
        (Some(q), None) | (None, Some(q)) => sheet.step("Q", label, q, NONE, cite),
        (None, None) => sheet.step("Q", label, 1.0, NONE, cite),
    };
    Reduction { q, slender_plates: slender.iter().map(|element| element.plate).collect() }
}

/// Q_s of a slender element that is supported along one edge. Other elements have none.
fn outstanding<'s>(sheet: &'s Sheet, element: &Element<'s>, steel: Steel<'s>) -> Option<Value<'s>> {
    let Steel { e, f_ye, .. } = steel;
    let lambda = element.ratio;
    let q_s = sheet.cases("Q_s", format!("Reduction factor for slender {}", element.name), NONE);
    Some(match element.plate {
        Plate::RolledFlange | Plate::LegInContact => {
            let inelastic = min(1.415 - 0.74 * lambda * sqrt(f_ye / e), 1.0);
            q_s.when(lambda.at_most(1.03 * sqrt(e / f_ye)), inelastic, equation("Eq. 6.9.4.2.2-1"))
                .otherwise(0.69 * e / (f_ye * lambda.squared()), equation("Eq. 6.9.4.2.2-2"))
        }
        Plate::Stem => {
            let inelastic = min(1.908 - 1.22 * lambda * sqrt(f_ye / e), 1.0);
            q_s.when(lambda.at_most(1.03 * sqrt(e / f_ye)), inelastic, equation("Eq. 6.9.4.2.2-3"))
                .otherwise(0.69 * e / (f_ye * lambda.squared()), equation("Eq. 6.9.4.2.2-4"))
        }
        Plate::Leg | Plate::Stiffener => {
            let inelastic = min(1.34 - 0.76 * lambda * sqrt(f_ye / e), 1.0);
            q_s.when(lambda.at_most(0.91 * sqrt(e / f_ye)), inelastic, equation("Eq. 6.9.4.2.2-5"))
                .otherwise(0.53 * e / (f_ye * lambda.squared()), equation("Eq. 6.9.4.2.2-6"))
        }
        Plate::WeldedFlange { k_c, .. } => {
            let inelastic = min(1.415 - 0.65 * lambda * sqrt(f_ye / (k_c * e)), 1.0);
            q_s.when(lambda.at_most(1.17 * sqrt(k_c * e / f_ye)), inelastic, equation("Eq. 6.9.4.2.2-7"))
                .otherwise(0.90 * (k_c * e) / (f_ye * lambda.squared()), equation("Eq. 6.9.4.2.2-8"))
        }
        Plate::Web | Plate::BoxFlange | Plate::BoxWeb | Plate::RoundWall => return None,
    })
}

/// Q_a, if any slender element is supported along both edges.
fn effective_area<'s>(
    sheet: &'s Sheet,
    bar: &Bar<'s>,
    slender: &[&Element<'s>],
    q_s: Option<Value<'s>>,
) -> Option<Value<'s>> {
    let f_ye = bar.steel.f_ye;
    let f = match q_s {
        Some(q_s) => sheet.property("f", "Stress on the effective width", q_s * f_ye, KSI, equation("6.9.4.2.2")),
        None => f_ye,
    };
    let mut area = None;
    for element in slender {
        let is_pair = match element.plate {
            Plate::BoxFlange | Plate::BoxWeb => true,
            Plate::Web => matches!(bar.section.profile, Profile::Laced(_)),
            Plate::RoundWall => return Some(round_wall(sheet, bar.steel, element.ratio)),
            _ => continue,
        };
        let Element { width: b, thickness: t, .. } = **element;
        let b_e = sheet.scoped(element.suffix, || effective_width(sheet, element, bar.steel, f));
        let lost = if is_pair { 2.0 * (b - b_e) * t } else { (b - b_e) * t };
        area = Some(area.unwrap_or(bar.section.a_g) - lost);
    }
    let cite = equation("Eq. 6.9.4.2.2-9");
    let a_eff = sheet.step("A_eff", "Effective area", area?, IN2, cite);
    Some(sheet.step("Q_a", "Reduction factor for stiffened elements", a_eff / bar.section.a_g, NONE, cite))
}

/// The width of a web, or of a box's wall, that acts at the stress `f`.
fn effective_width<'s>(sheet: &'s Sheet, element: &Element<'s>, steel: Steel<'s>, f: Value<'s>) -> Value<'s> {
    sheet.rely_on(readings::SLENDER_STRESS);
    let Element { ratio: lambda, width: b, thickness: t, .. } = *element;
    let root = sqrt(steel.e / f);
    let b_e = sheet.cases("b_e", format!("Effective width of {}", element.name), IN);
    // Below the first limit the whole width acts at the stress f, and the formula would turn back down.
    if matches!(element.plate, Plate::Web) {
        let cite = equation("Eq. 6.9.4.2.2-11");
        b_e.when(lambda.at_most(1.49 * root), b, cite)
            .otherwise(min(1.92 * t * root * (1.0 - 0.34 / lambda * root), b), cite)
    } else {
        let cite = equation("Eq. 6.9.4.2.2-10");
        b_e.when(lambda.at_most(1.40 * root), b, cite)
            .otherwise(min(1.92 * t * root * (1.0 - 0.38 / lambda * root), b), cite)
    }
}

/// Q_a of a round tube whose D/t is `lambda`.
fn round_wall<'s>(sheet: &'s Sheet, steel: Steel<'s>, lambda: Value<'s>) -> Value<'s> {
    let Steel { e, f_ye, .. } = steel;
    let q_a = min(0.038 * e / (f_ye * lambda) + sheet.number(2.0) / 3.0, 1.0);
    sheet
        .cases("Q_a", "Reduction factor for slender wall", NONE)
        .when(lambda.at_most(0.45 * (e / f_ye)), q_a, equation("Eq. 6.9.4.2.2-12"))
        .out_of_range("a round tube with D/t above 0.45 E/Fye has no compressive strength in AASHTO")
}
