//! Table 39.2: limiting width-to-thickness ratios.

use crate::calc::unit::NONE;
use crate::calc::{Cite, Rule, Sheet, Value, max, sqrt};
use crate::documents::handbook;
use crate::provisions::elements::{Element, Plate};
use crate::provisions::sdssb::width_thickness::in_compression;
use crate::provisions::{Bar, Steel, readings};

const TABLE: Cite = handbook("Table 39.2");
const RULE: Rule = Rule::new("width-thickness", "Width to thickness", handbook("39.1.3"));

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Class {
    Plastic,
    Compact,
    /// The brace of an ordinary CBF may not be slender, and must be plastic if it is an angle or hollow.
    Ordinary,
}

/// Checks each element of a section. `p_u` is the compression that acts with flexure in a web.
pub fn check<'s>(sheet: &'s Sheet, bar: &Bar<'s>, class: Class, p_u: Value<'s>) {
    sheet.rely_on(readings::OLDER_PLATES);
    let c_a = p_u / (0.9 * bar.steel.f_y * bar.section.a_g);
    let c_a = sheet.property("C_a", "Ratio of compression to design yield force", c_a, NONE, TABLE);
    for element in &bar.elements {
        let limit = sheet.scoped(element.suffix, || limit(sheet, element, bar.steel, class, c_a));
        sheet.check(RULE).of(element.name).at_most(element.ratio, limit);
    }
}

fn limit<'s>(sheet: &'s Sheet, element: &Element<'s>, steel: Steel<'s>, class: Class, c_a: Value<'s>) -> Value<'s> {
    let f_y = steel.f_y.numeric();
    let name = match class {
        Class::Plastic => "lambda_ps",
        Class::Compact => "lambda_p",
        Class::Ordinary => "lambda_max",
    };
    let limit = sheet.cases(name, format!("Limiting slenderness of {}", element.name), NONE);
    let is_compact = class == Class::Compact;
    let outstanding = if is_compact { 65.0 / sqrt(f_y) } else { 52.0 / sqrt(f_y) };
    match element.plate {
        Plate::RoundWall if is_compact => limit.otherwise(2070.0 / f_y, TABLE),
        Plate::RoundWall => limit.otherwise(1300.0 / f_y, TABLE),
        Plate::BoxFlange | Plate::BoxWeb if is_compact => limit.otherwise(190.0 / sqrt(f_y), TABLE),
        Plate::BoxFlange | Plate::BoxWeb => limit.otherwise(110.0 / sqrt(f_y), TABLE),
        Plate::Leg | Plate::LegInContact | Plate::Stiffener => limit.otherwise(outstanding, TABLE),
        _ if class == Class::Ordinary => limit.otherwise(in_compression(element, steel), handbook("39.3.1")),
        Plate::Web => {
            let lightly_loaded = if is_compact {
                640.0 / sqrt(f_y) * (1.0 - 2.75 * c_a)
            } else {
                520.0 / sqrt(f_y) * (1.0 - 1.54 * c_a)
            };
            limit
                .when(c_a.at_most(0.125), lightly_loaded, TABLE)
                .otherwise(max(191.0 * (2.33 - c_a), 253.0) / sqrt(f_y), TABLE)
        }
        Plate::RolledFlange | Plate::WeldedFlange { .. } | Plate::Stem => limit.otherwise(outstanding, TABLE),
    }
}
