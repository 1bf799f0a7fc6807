//! Articles 6.9.1 and 6.10.3, with SDC 7.8.4: concrete shear keys and their armor.

use crate::calc::unit::{IN, IN2, KIP, KSI};
use crate::calc::{Cite, Rule, Sheet, Value, max, method, min, sqrt};
use crate::documents::{aashto, sdssb};
use crate::model::{KeyRow, Surface};
use crate::provisions::aashto::concrete::{self, Interface};
use crate::provisions::sdc::concrete::{KEYS, reinforcement};
use crate::provisions::{questions, readings};

const GENERAL: Cite = sdssb("6.9.1");
const LEAST_STEEL: Rule = Rule::new("key-reinforcement", "Least reinforcement across the base", GENERAL);
const HANGERS: Rule = Rule::new("key-ties", "Hanger reinforcement", GENERAL);
const SLIDES: Rule = Rule::new("key-sliding", "Fuse slides before it crushes", GENERAL);
const BEARING: Rule = Rule::new("key-bearing", "Bearing on the key's face", GENERAL);

#[derive(Clone, Copy)]
pub struct Key<'s> {
    pub strength: Value<'s>,
    f_c: Value<'s>,
    width: Value<'s>,
}

/// A fuse has the strength of SDC 7.8.4, which is an upper bound. Any other key has the strength of AASHTO 5.8.4.
pub fn strength<'s>(sheet: &'s Sheet, row: &KeyRow) -> Key<'s> {
    let given = &row.concrete;
    let f_ye = reinforcement(sheet);
    let f_c = sheet.input("f_c", "Strength of concrete", &row.fc);
    let width = sheet.input("b", "Width of the key", &given.width);
    let length = sheet.input("L", "Length of the key", &given.length);
    let a_cv = sheet.step("A_cv", "Area of the key's base", width * length, IN2, method("Geometry"));
    let a_vf = sheet.input("A_vf", "Reinforcement across the base", &given.reinforcement);
    let base = Interface { a_cv, a_vf, f_c, f_y: f_ye };
    let strength = if row.is_fuse() { fuse(sheet, row, base) } else { protected(sheet, row, base) };
    Key { strength, f_c, width }
}

fn check_least_reinforcement<'s>(sheet: &'s Sheet, base: Interface<'s>, cite: Cite) {
    let least = sheet.constant(0.05, KSI) * base.a_cv / base.f_y;
    let least = sheet.step("A_min", "Least reinforcement across the base", least, IN2, cite);
    sheet.check(LEAST_STEEL).at_most(least, base.a_vf);
}

/// The expected strength of a capacity-protected key.
fn protected<'s>(sheet: &'s Sheet, row: &KeyRow, base: Interface<'s>) -> Value<'s> {
    check_least_reinforcement(sheet, base, aashto("Eq. 5.8.4.4-1"));
    sheet.rely_on(readings::KEY_BARS);
    sheet.ask(questions::KEY_DETAILS);
    let strength = concrete::interface_shear(sheet, row.concrete.surface.needed(), base);
    sheet.step("R_ne", "Expected strength of the key", strength, KIP, sdssb("6.10.3"))
}

/// The expected strength of a fuse. An "isolated" fuse stands on a smooth joint, and only its bars resist.
fn fuse<'s>(sheet: &'s Sheet, row: &KeyRow, base: Interface<'s>) -> Value<'s> {
    let Interface { a_cv, a_vf, f_c, f_y: f_ye } = base;
    let is_isolated = row.concrete.surface.value == Some(Surface::Isolated);
    if !is_isolated {
        check_least_reinforcement(sheet, base, KEYS);
    }
    let strength = match row.concrete.surface.needed() {
        Ok(Surface::Isolated) => 1.8 * f_ye * a_vf,
        Ok(_) => sheet.constant(0.4, KSI) * a_cv + 1.4 * f_ye * a_vf,
        Err(gap) => sheet.unknown(gap, KIP),
    };
    let strength = sheet.step("R_ne", "Expected strength of the fuse", strength, KIP, KEYS);

    let mut hangers = 2.0 * a_vf;
    if !is_isolated {
        sheet.rely_on(readings::KEY_CONCRETE);
        let limit = min(0.25 * f_c, sheet.constant(1.5, KSI)) * a_cv;
        let limit = sheet.step("R_max", "Greatest shear that the base can transfer", limit, KIP, KEYS);
        sheet.check(SLIDES).at_most(strength, limit);
        hangers = max(hangers, strength / f_ye);
    }
    let required = sheet.step("A_req", "Hanger reinforcement required", hangers, IN2, KEYS);
    let provided = sheet.input("A_sh", "Hanger reinforcement in the stem wall", &row.concrete.ties);
    sheet.check(HANGERS).at_most(required, provided);
    sheet.ask(questions::KEY_DETAILS);
    strength
}

impl<'s> Key<'s> {
    /// The armor spreads the force as far as it can carry the concrete's bearing stress as a cantilever.
    pub fn bearing(&self, sheet: &'s Sheet, row: &KeyRow, force: Value<'s>, armor: impl FnOnce() -> Value<'s>) {
        let given = &row.concrete;
        let length = sheet.input("L_c", "Length of contact", &given.contact_length);
        let edge = sheet.input("t_c", "Thickness of the part that strikes the key", &given.contact_thickness);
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
        let area = sheet.step("A_1", "Loaded area of the key's face", min(length, self.width) * height, IN2, GENERAL);
        sheet.check(BEARING).at_most(force, concrete::bearing(sheet, self.f_c, area));
    }
}
