//! Article 3.3.1.6: the pin at the end of a brace.

use crate::calc::unit::{IN, IN2, KIP};
use crate::calc::{Rule, Sheet, Value, method, sqrt};
use crate::documents::fuses;
use crate::model::FuseConnectionRow;

const SHEAR: Rule = Rule::new("pin-shear", "Pin in double shear", fuses("3.3.1.6"));

pub fn check<'s>(sheet: &'s Sheet, row: &FuseConnectionRow, force: Value<'s>) {
    let (f_u, equation) = (sheet.input("F_u_p", "Tensile strength of the pin", &row.pin_strength), fuses("Eq. 3-16"));
    let needed = sqrt(4.0 * force / (sheet.pi() * 0.6 * 0.75 * f_u * 2.0));
    sheet.step("d_req", "Diameter required", needed, IN, equation);
    let area = sheet.pi() * sheet.input("d_p", "Diameter of the pin", &row.pin).squared() / 4.0;
    let area = sheet.step("A_p", "Its area", area, IN2, method("Geometry"));
    sheet.check(SHEAR).at_most(
        force,
        sheet.step("P_n", "Its design strength", sheet.number(0.6) * 0.75 * area * f_u * 2.0, KIP, equation),
    );
}
