//! Articles 6.9.1 and 6.10.3, with SDC 7.8.4: concrete shear keys and their armor.

use crate::calc::unit::{IN, IN2, KIP, KSI};
use crate::calc::{Cite, Rule, Sheet, Value, max, method, min, sqrt};
use crate::documents::{aashto, sdssb};
use crate::model::{KeyRow, Surface};
use crate::provisions::aashto::concrete;
use crate::provisions::sdc::concrete::{KEYS, reinforcement};
use crate::provisions::{questions, readings};

const GENERAL: Cite = sdssb("6.9.1");
const LEAST_STEEL: Rule = Rule::new("key-reinforcement", "Least reinforcement across the base", GENERAL);
const TIES: Rule = Rule::new("key-ties", "Ties in the stem", GENERAL);
const SLIDES: Rule = Rule::new("key-sliding", "Fuse slides before it crushes", GENERAL);
const BEARING: Rule = Rule::new("key-bearing", "Bearing on the key's face", GENERAL);

#[derive(Clone, Copy)]
pub struct Key<'s> {
    pub strength: Value<'s>,
    f_c: Value<'s>,
    width: Value<'s>,
}

/// A fuse has the strength of SDC 7.8.4, which is an upper bound, and any other key that of AASHTO 5.8.4.
pub fn strength<'s>(sheet: &'s Sheet, row: &KeyRow) -> Key<'s> {
    let (given, f_ye) = (&row.concrete, reinforcement(sheet));
    let (f_c, width) =
        (sheet.input("f_c", "Strength of concrete", &row.fc), sheet.input("b", "Width of the key", &given.width));
    let a_cv = sheet.step(
        "A_cv",
        "Area of its base",
        width * sheet.input("L", "Length of the key", &given.length),
        IN2,
        method("Geometry"),
    );
    let a_vf = sheet.input("A_vf", "Reinforcement across the base", &given.reinforcement);
    let isolated = row.is_fuse() && given.surface.value == Some(Surface::Isolated);
    if !isolated {
        let cite = if row.is_fuse() { KEYS } else { aashto("Eq. 5.8.4.4-1") };
        let least = sheet.step("A_min", "Least reinforcement", sheet.constant(0.05, KSI) * a_cv / f_ye, IN2, cite);
        sheet.check(LEAST_STEEL).at_most(least, a_vf);
    }
    if !row.is_fuse() {
        sheet.rely_on(readings::KEY_BARS);
        sheet.ask(questions::KEY_DETAILS);
        let strength = concrete::interface_shear(sheet, given.surface.needed(), [a_cv, a_vf], [f_c, f_ye]);
        return Key {
            strength: sheet.step("R_ne", "Expected strength of the key", strength, KIP, sdssb("6.10.3")),
            f_c,
            width,
        };
    }
    let strength = match given.surface.needed() {
        Ok(Surface::Isolated) => 1.8 * f_ye * a_vf,
        Ok(_) => sheet.constant(0.4, KSI) * a_cv + 1.4 * f_ye * a_vf,
        Err(gap) => sheet.unknown(gap, KIP),
    };
    let strength = sheet.step("R_ne", "Expected strength of the fuse", strength, KIP, KEYS);
    let mut ties = 2.0 * a_vf;
    if !isolated {
        sheet.rely_on(readings::KEY_CONCRETE);
        let limit = min(0.25 * f_c, sheet.constant(1.5, KSI)) * a_cv;
        sheet.check(SLIDES).at_most(strength, sheet.step("R_max", "Limit for its base", limit, KIP, KEYS));
        ties = max(ties, strength / f_ye);
    }
    sheet.check(TIES).at_most(
        sheet.step("A_req", "Ties required", ties, IN2, KEYS),
        sheet.input("A_sh", "Ties in the stem", &given.ties),
    );
    sheet.ask(questions::KEY_DETAILS);
    Key { strength, f_c, width }
}

impl<'s> Key<'s> {
    /// The armor spreads the force as far as it can carry the concrete's bearing stress as a cantilever.
    pub fn bearing(&self, sheet: &'s Sheet, row: &KeyRow, force: Value<'s>, armor: impl FnOnce() -> Value<'s>) {
        let given = &row.concrete;
        let (length, edge) = (
            sheet.input("L_c", "Length of contact", &given.contact_length),
            sheet.input("t_c", "Thickness of what strikes it", &given.contact_thickness),
        );
        let t = sheet.input("t_a", "Thickness of the armor", &given.armor_thickness);
        let mut height = edge;
        if t.known() != Some(0.0) {
            sheet.rely_on(readings::ARMOR);
            let reach = sheet.step(
                "c_a",
                "Reach of the armor to each side",
                t * sqrt(armor() / (1.7 * self.f_c)),
                IN,
                method("Statics"),
            );
            height = min(edge + 2.0 * reach, sheet.input("h_a", "Height of the armor", &given.armor_height));
        }
        let area = sheet.step("A_1", "Loaded area", min(length, self.width) * height, IN2, GENERAL);
        sheet.check(BEARING).at_most(force, concrete::bearing(sheet, self.f_c, area));
    }
}
