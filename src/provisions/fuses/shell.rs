//! Article 5.1.3: a gusset that is welded to the shell of a column.

use crate::calc::unit::{IN, KIP, KIP_PER_IN, KSI};
use crate::calc::{Cite, Rule, Sheet, Value, method, sqrt};
use crate::documents::{fuses, sdssb};
use crate::model::{FuseBentRow, FuseConnectionRow};
use crate::provisions::aashto::fasteners;
use crate::provisions::readings;
use crate::provisions::sdssb::design_basis;

const ARTICLE: Cite = fuses("5.1");
const PULL: Rule = Rule::new("shell-pull", "Shell pulled outward", ARTICLE);
const SHEAR: Rule = Rule::new("shell-shear", "Shell in shear beside the gusset", ARTICLE);
const WELDS: Rule = Rule::new("shell-welds", "Welds to the shell", sdssb("7.1"));

/// `pull` and `along` are the parts of the brace's tension. `greatest` is its greater force, and `most_along` part of that.
pub fn check<'s>(
    sheet: &'s Sheet,
    (row, bent): (&FuseConnectionRow, &FuseBentRow),
    [pull, along]: [Value<'s>; 2],
    [greatest, most_along]: [Value<'s>; 2],
) {
    sheet.rely_on(readings::SHELL_SHEAR);
    let (t, f_y) =
        (sheet.input("t", "Thickness of the shell", &bent.t), sheet.input("F_y", "Its yield strength", &bent.f_y));
    let q = sheet.input("q", "Its strength against a line of pull", &row.line_strength);
    let plain = sheet.step("L_o", "Length for the pull alone", pull / q, IN, ARTICLE);
    let needed = sqrt(plain.squared() + 3.0 * (along / (2.0 * t * f_y)).squared());
    sheet.step("L_req", "Length required, with the shear", needed, IN, ARTICLE);
    let length = sheet.input("L", "Length of the gusset", &row.length);
    let tau = sheet.step("tau", "Shear stress in the shell", along / (2.0 * length * t), KSI, ARTICLE);
    let left = sheet.provided(
        (3.0 * tau.squared()).below(f_y.squared()),
        sqrt(f_y.squared() - 3.0 * tau.squared()),
        "the shear alone yields the shell",
    );
    let left = sheet.step("F_yr", "Yield strength that it leaves", left, KSI, ARTICLE);
    sheet
        .check(PULL)
        .at_most(pull, sheet.step("H_r", "Strength against the pull", q * length * left / f_y, KIP, ARTICLE));
    let strength =
        sheet.step("V_r", "Strength in shear", 2.0 * length * t * f_y / sqrt(sheet.number(3.0)), KIP, ARTICLE);
    sheet.check(SHEAR).at_most(most_along, strength);
    sheet.rely_on(readings::FASTENER_STRENGTH);
    let (size, electrode) = (
        sheet.input("w", "Size of the fillets", &row.weld_size),
        sheet.input("F_exx", "Electrode strength", &row.electrode),
    );
    let fillet = fasteners::fillet(sheet, design_basis::factors(sheet).fastener, size, electrode);
    let each = sheet.step("q_u", "Force on each of the two", greatest / (2.0 * length), KIP_PER_IN, method("Statics"));
    sheet.check(WELDS).at_most(each, fillet);
}
