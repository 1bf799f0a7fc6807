//! Article 5.1.3: a gusset that is welded to the shell of a column.

use super::ends::{AnchorageForces, EndForces};
use crate::calc::unit::{IN, KIP, KIP_PER_IN, KSI};
use crate::calc::{Cite, Rule, Sheet, method, sqrt};
use crate::documents::{fuses, sdssb};
use crate::model::{FuseBentRow, FuseConnectionRow};
use crate::provisions::aashto::fasteners;
use crate::provisions::readings;
use crate::provisions::sdssb::design_basis;

const ARTICLE: Cite = fuses("5.1");
const PULL: Rule = Rule::new("shell-pull", "Shell pulled outward", ARTICLE);
const SHEAR: Rule = Rule::new("shell-shear", "Shell in shear beside the gusset", ARTICLE);
const WELDS: Rule = Rule::new("shell-welds", "Welds to the shell", sdssb("7.1"));

pub fn check<'s>(sheet: &'s Sheet, row: &FuseConnectionRow, bent: &FuseBentRow, end: &EndForces<'s>) {
    let AnchorageForces { tension: pull, shear, greatest_shear } = end.on_shell(sheet);
    sheet.rely_on(readings::SHELL_SHEAR);
    let t = sheet.input("t", "Thickness of the shell", &bent.t);
    let f_y = sheet.input("F_y", "Yield strength of the shell", &bent.f_y);
    let q = sheet.input("q", "Strength of the shell against a line of pull", &row.line_strength);
    let l_o = sheet.step("L_o", "Required length of gusset, for the pull alone", pull / q, IN, ARTICLE);
    let l_req = sqrt(l_o.squared() + 3.0 * (shear / (2.0 * t * f_y)).squared());
    sheet.step("L_req", "Required length of gusset, for pull and shear", l_req, IN, ARTICLE);

    let length = sheet.input("L", "Length of the gusset", &row.length);
    let tau = sheet.step("tau", "Shear stress in the shell", shear / (2.0 * length * t), KSI, ARTICLE);
    let f_yr = sheet.provided(
        (3.0 * tau.squared()).below(f_y.squared()),
        sqrt(f_y.squared() - 3.0 * tau.squared()),
        "the shear alone yields the shell",
    );
    let f_yr = sheet.step("F_yr", "Yield strength of the shell, reduced for shear", f_yr, KSI, ARTICLE);
    let h_r = sheet.step("H_r", "Strength of the shell against the pull", q * length * f_yr / f_y, KIP, ARTICLE);
    sheet.check(PULL).at_most(pull, h_r);

    let v_r = 2.0 * length * t * f_y / sqrt(sheet.number(3.0));
    let v_r = sheet.step("V_r", "Shear strength of the shell beside the gusset", v_r, KIP, ARTICLE);
    sheet.check(SHEAR).at_most(greatest_shear, v_r);

    sheet.rely_on(readings::FASTENER_STRENGTH);
    let size = sheet.input("w", "Size of the fillet welds", &row.weld_size);
    let electrode = sheet.input("F_exx", "Electrode strength", &row.electrode);
    let weld_strength = fasteners::fillet(sheet, design_basis::factors(sheet).fastener, size, electrode);
    let q_u = end.p_u / (2.0 * length);
    let q_u = sheet.step("q_u", "Force on each of the two fillet welds", q_u, KIP_PER_IN, method("Statics"));
    sheet.check(WELDS).at_most(q_u, weld_strength);
}
