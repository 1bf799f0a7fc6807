//! Article 6.9.4.2: the factor Q by which slender elements reduce a member's strength in compression.

use crate::calc::unit::{IN, IN2, KSI, NONE};
use crate::calc::{Cite, Sheet, Value, least, min, sqrt};
use crate::catalog::Profile;
use crate::documents::aashto;
use crate::provisions::elements::{Element, Plate};
use crate::provisions::{Bar, Steel, readings};

const fn equation(part: &'static str) -> Cite {
    aashto(part).unconfirmed()
}

pub fn reduction<'s>(sheet: &'s Sheet, bar: &Bar<'s>) -> Value<'s> {
    with_elements(sheet, bar).0
}

/// Q, and the plates that are slender.
pub fn with_elements<'s>(sheet: &'s Sheet, bar: &Bar<'s>) -> (Value<'s>, Vec<Plate<'s>>) {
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
        match sheet.decide(condition, "Not slender", "Slender", aashto("6.9.4.2.1")) {
            Some(true) => {}
            Some(false) => slender.push(element),
            None => return (condition.unknown(NONE), Vec::new()),
        }
    }

    let mut unstiffened = slender.iter().filter_map(|element| outstanding(sheet, element, bar.steel));
    let q_s = unstiffened.next().map(|first| least(first, unstiffened));
    let q_a = effective_area(sheet, bar, &slender, q_s);
    let (label, cite) = ("Slender element factor", aashto("6.9.4.2"));
    let q = match (q_s, q_a) {
        (Some(q_s), Some(q_a)) => sheet.step("Q", label, q_s * q_a, NONE, cite),
        (Some(q), None) | (None, Some(q)) => sheet.step("Q", label, q, NONE, cite),
        (None, None) => sheet.step("Q", label, 1.0, NONE, cite),
    };
    (q, slender.iter().map(|element| element.plate).collect())
}

/// Q_s of a slender element that is supported along one edge. Other elements have none.
fn outstanding<'s>(sheet: &'s Sheet, element: &Element<'s>, steel: Steel<'s>) -> Option<Value<'s>> {
    // The stiffness, the line of the middle range, where that ends, the constant beyond, and the two equations.
    let (e, (intercept, slope), end, elastic, (middle, beyond)) = match element.plate {
        Plate::RolledFlange | Plate::LegInContact => {
            (steel.e, (1.415, 0.74), 1.03, 0.69, ("Eq. 6.9.4.2.2-1", "Eq. 6.9.4.2.2-2"))
        }
        Plate::Stem => (steel.e, (1.908, 1.22), 1.03, 0.69, ("Eq. 6.9.4.2.2-3", "Eq. 6.9.4.2.2-4")),
        Plate::Leg | Plate::Stiffener => (steel.e, (1.34, 0.76), 0.91, 0.53, ("Eq. 6.9.4.2.2-5", "Eq. 6.9.4.2.2-6")),
        Plate::WeldedFlange { k_c, .. } => {
            (k_c * steel.e, (1.415, 0.65), 1.17, 0.90, ("Eq. 6.9.4.2.2-7", "Eq. 6.9.4.2.2-8"))
        }
        _ => return None,
    };
    let (lambda, f_ye) = (element.ratio, steel.f_ye);
    Some(sheet.scoped(element.suffix, || {
        sheet
            .cases("Q_s", format!("Reduction for {}", element.name), NONE)
            .when(
                lambda.at_most(end * sqrt(e / f_ye)),
                min(intercept - slope * lambda * sqrt(f_ye / e), 1.0),
                equation(middle),
            )
            .otherwise(elastic * e / (f_ye * lambda.squared()), equation(beyond))
    }))
}

/// Q_a, if any slender element is supported along both edges.
fn effective_area<'s>(
    sheet: &'s Sheet,
    bar: &Bar<'s>,
    slender: &[&Element<'s>],
    q_s: Option<Value<'s>>,
) -> Option<Value<'s>> {
    let Steel { e, f_ye, .. } = bar.steel;
    let f = q_s
        .map_or(f_ye, |q_s| sheet.property("f", "Stress on effective width", q_s * f_ye, KSI, equation("6.9.4.2.2")));
    let mut area = None;
    for element in slender {
        let Element { ratio: lambda, width: b, thickness: t, .. } = **element;
        let (constant, cite, pair) = match element.plate {
            Plate::BoxFlange | Plate::BoxWeb => (0.38, equation("Eq. 6.9.4.2.2-10"), true),
            Plate::Web => (0.34, equation("Eq. 6.9.4.2.2-11"), false),
            Plate::RoundWall => {
                let q_a = min(0.038 * e / (f_ye * lambda) + sheet.number(2.0) / 3.0, 1.0);
                let cases = sheet.cases("Q_a", "Reduction for wall", NONE);
                let cases = cases.when(lambda.at_most(0.45 * (e / f_ye)), q_a, equation("Eq. 6.9.4.2.2-12"));
                return Some(
                    cases.out_of_range("a round tube with D/t above 0.45 E/Fye has no compressive strength in AASHTO"),
                );
            }
            _ => continue,
        };
        sheet.rely_on(readings::SLENDER_STRESS);
        // Below this slenderness at the stress f the whole width acts, and the formula would turn back down.
        let stocky = lambda.at_most(if pair { 1.40 } else { 1.49 } * sqrt(e / f));
        let b_e = sheet.scoped(element.suffix, || {
            sheet
                .cases("b_e", format!("Effective width of {}", element.name), IN)
                .when(stocky, b, cite)
                .otherwise(min(1.92 * t * sqrt(e / f) * (1.0 - constant / lambda * sqrt(e / f)), b), cite)
        });
        let lost =
            if pair || matches!(bar.section.profile, Profile::Laced(_)) { 2.0 * (b - b_e) * t } else { (b - b_e) * t };
        area = Some(area.unwrap_or(bar.section.a_g) - lost);
    }
    let cite = equation("Eq. 6.9.4.2.2-9");
    let a_eff = sheet.step("A_eff", "Effective area", area?, IN2, cite);
    Some(sheet.step("Q_a", "Reduction for stiffened elements", a_eff / bar.section.a_g, NONE, cite))
}
