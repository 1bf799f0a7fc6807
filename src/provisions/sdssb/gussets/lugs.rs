//! Article 5.4.2: the lugs at the end of a buckling-restrained brace, on one plate.

use super::Connection;
use super::demands::PlateForces;
use crate::calc::unit::{IN2, KIP, NONE};
use crate::calc::{Cite, Rule, Sheet, Value, method, min};
use crate::documents::{aashto, sdssb};
use crate::provisions::aashto::tension::{self, NetSection};

const DESIGN: Cite = sdssb("2.6.4");
const YIELDING: Rule = Rule::new("lug-yielding", "Gross section of the lugs", sdssb("5.4.2"));
const FRACTURE: Rule = Rule::new("lug-fracture", "Net section of the lugs", sdssb("5.4.2"));

pub fn check<'s>(sheet: &'s Sheet, connection: &Connection<'_, 's>, forces: PlateForces<'s>) {
    let Connection { attachment, pattern, brace_steel, factors, .. } = *connection;
    let b = attachment.width;
    let t = attachment.plies();
    let a_g = sheet.step("A_g", "Gross area of the lugs", b * t, IN2, method("Geometry"));
    let p_ry = factors.general * tension::yielding(sheet, brace_steel.f_ye, a_g);
    let p_ry = sheet.step("P_ry", "Design yield strength of the lugs", p_ry, KIP, DESIGN);
    sheet.check(YIELDING).at_most(forces.greatest, p_ry);

    let net = match pattern.bolts {
        Some(bolts) => {
            let a_n = min((b - bolts.lines * pattern.hole) * t, 0.85 * a_g);
            let a_n = sheet.step("A_n", "Net area of the lugs", a_n, IN2, aashto("6.13.5.2").unconfirmed());
            NetSection { a_n, r_p: pattern.r_p, u: sheet.number(1.0) }
        }
        None => NetSection { a_n: a_g, r_p: pattern.r_p, u: welded_shear_lag(sheet, connection) },
    };
    let p_ru = factors.fracture * tension::fracture(sheet, brace_steel.f_ue, net);
    let p_ru = sheet.step("P_ru", "Design fracture strength of the lugs", p_ru, KIP, DESIGN);
    sheet.check(FRACTURE).at_most(forces.axial.tension, p_ru);
}

/// The shear lag factor of a flat bar that is welded along its two edges.
fn welded_shear_lag<'s>(sheet: &'s Sheet, connection: &Connection<'_, 's>) -> Value<'s> {
    let length = connection.pattern.length;
    let width = connection.attachment.width;
    let cite = aashto("Table 6.8.2.2-1").unconfirmed();
    sheet
        .cases("U", "Shear lag factor", NONE)
        .when((length / width).at_least(2.0), 1.0, cite)
        .when((length / width).at_least(1.5), 0.87, cite)
        .when((length / width).at_least(1.0), 0.75, cite)
        .out_of_range("the welds are shorter than the lug is wide, so no shear lag factor applies")
}
