//! Table 39.2: limiting width-to-thickness ratios.

use crate::calc::unit::NONE;
use crate::calc::{Cite, Rule, Sheet, Value, max, sqrt};
use crate::documents::handbook;
use crate::provisions::elements::Plate;
use crate::provisions::sdssb::width_thickness::in_compression;
use crate::provisions::{Bar, readings};

const TABLE: Cite = handbook("Table 39.2");
const RULE: Rule = Rule::new("width-thickness", "Width to thickness", handbook("39.1.3"));

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Class {
    Plastic,
    Compact,
    /// Of the brace of an ordinary CBF: not slender, and plastic if it is an angle or hollow.
    Ordinary,
}

/// `p_u` is the compression that acts with flexure in a web.
pub fn check<'s>(sheet: &'s Sheet, bar: &Bar<'s>, class: Class, p_u: Value<'s>) {
    sheet.rely_on(readings::OLDER_PLATES);
    let f_y = bar.steel.f_y.numeric();
    let share = p_u / (0.9 * bar.steel.f_y * bar.section.a_g);
    let share = sheet.property("C_a", "Share of the yield force", share, NONE, TABLE);
    let of = |plastic: f64, compact: f64| if class == Class::Compact { compact } else { plastic };
    for element in &bar.elements {
        let limit = sheet.scoped(element.suffix, || {
            let name = match class {
                Class::Plastic => "lambda_ps",
                Class::Compact => "lambda_p",
                Class::Ordinary => "lambda_max",
            };
            let cases = sheet.cases(name, format!("Limit for {}", element.name), NONE);
            match element.plate {
                Plate::RoundWall => cases.otherwise(of(1300.0, 2070.0) / f_y, TABLE),
                Plate::BoxFlange | Plate::BoxWeb => cases.otherwise(of(110.0, 190.0) / sqrt(f_y), TABLE),
                Plate::Leg | Plate::LegInContact | Plate::Stiffener => {
                    cases.otherwise(of(52.0, 65.0) / sqrt(f_y), TABLE)
                }
                _ if class == Class::Ordinary => {
                    cases.otherwise(in_compression(element, bar.steel), handbook("39.3.1"))
                }
                Plate::Web => cases
                    .when(share.at_most(0.125), of(520.0, 640.0) / sqrt(f_y) * (1.0 - of(1.54, 2.75) * share), TABLE)
                    .otherwise(max(191.0 * (2.33 - share), 253.0) / sqrt(f_y), TABLE),
                _ => cases.otherwise(of(52.0, 65.0) / sqrt(f_y), TABLE),
            }
        });
        sheet.check(RULE).of(element.name).at_most(element.ratio, limit);
    }
}
