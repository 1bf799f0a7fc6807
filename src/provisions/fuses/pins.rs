//! Article 3.3.1.6: the pin at the end of a brace.

use crate::calc::unit::{IN, IN2, KIP};
use crate::calc::{Cite, Rule, Sheet, Value, method, sqrt};
use crate::documents::fuses;
use crate::model::FuseConnectionRow;

const EQUATION: Cite = fuses("Eq. 3-16");
const SHEAR: Rule = Rule::new("pin-shear", "Pin in double shear", fuses("3.3.1.6"));

/// `p_u` is the governing force in the brace.
pub fn check<'s>(sheet: &'s Sheet, row: &FuseConnectionRow, p_u: Value<'s>) {
    let f_u = sheet.input("F_u_p", "Tensile strength of the pin", &row.pin_strength);
    let d_req = sqrt(4.0 * p_u / (sheet.pi() * 0.6 * 0.75 * f_u * 2.0));
    sheet.step("d_req", "Required diameter of the pin", d_req, IN, EQUATION);
    let d_p = sheet.input("d_p", "Diameter of the pin", &row.pin);
    let a_p = sheet.step("A_p", "Area of the pin", sheet.pi() * d_p.squared() / 4.0, IN2, method("Geometry"));
    let p_n = sheet.number(0.6) * 0.75 * a_p * f_u * 2.0;
    let p_n = sheet.step("P_n", "Design strength of the pin in double shear", p_n, KIP, EQUATION);
    sheet.check(SHEAR).at_most(p_u, p_n);
}
