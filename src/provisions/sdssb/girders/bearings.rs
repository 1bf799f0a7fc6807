//! Articles 6.4 and 6.10: isolators and bearings.

use crate::calc::unit::KIP;
use crate::calc::{Cite, Rule, Sheet, Value, max, method};
use crate::documents::sdssb;
use crate::model::{BearingRow, CrossFrameRow, IsolatorRow, Number, SupportRow};
use crate::provisions::sdssb::protected::acting;
use crate::provisions::{questions, readings};

pub const ASSEMBLY: Cite = sdssb("6.10.1");
const LATERAL: Rule = Rule::new("bearing-shear", "Lateral force", sdssb("6.10.2"));
const UPLIFT: Rule = Rule::new("bearing-uplift", "Uplift", ASSEMBLY);
const VERTICAL: Rule = Rule::new("bearing-compression", "Compression", ASSEMBLY);
const TRAVEL: Rule = Rule::new("bearing-travel", "Movement along the bridge", ASSEMBLY);
const ISOLATOR: Rule = Rule::new("isolator-displacement", "Displacement capacity", sdssb("6.4.2"));

/// The most that one isolator can transfer, and its displacement.
pub fn isolator<'s>(sheet: &'s Sheet, row: &IsolatorRow, demand: Value<'s>) -> [Value<'s>; 2] {
    sheet.check(ISOLATOR).at_most(demand, sheet.input("Delta_C", "Displacement capacity", &row.capacity));
    sheet.ask(questions::ISOLATOR_DESIGN);
    let stated = row.force.is_given().then(|| sheet.input("F_m", "Greatest force, as its maker states", &row.force));
    let computed = (stated.is_none() || row.q_d.is_given() || row.k_d.is_given()).then(|| {
        let (q_d, k_d) = (
            sheet.input("Q_d", "Characteristic strength", &row.q_d),
            sheet.input("K_d", "Stiffness after yield", &row.k_d),
        );
        let factor = sheet.input("lambda_max", "Factor to upper-bound properties", &row.factor);
        sheet.step("F_b", "Force at the demand", factor * (q_d + k_d * demand), KIP, method("Bilinear loop"))
    });
    let force = stated.into_iter().chain(computed).reduce(max).expect("it has one or the other");
    [sheet.step("F_max", "Greatest force on one isolator", force, KIP, sdssb("6.4.3")), demand]
}

/// The greatest and the least reaction of a girder, under a `force` across the bridge at a `height` above the bearings.
/// The girders at the ends of the braced bays resist the overturning.
pub fn reactions<'s>(
    sheet: &'s Sheet,
    (row, frame): (&SupportRow, Option<&CrossFrameRow>),
    force: Value<'s>,
    [girders, height, dead]: [Value<'s>; 3],
) -> [Value<'s>; 2] {
    sheet.rely_on(readings::REACTIONS);
    let reaction = |name, label, formula| sheet.step(name, label, formula, KIP, method("Statics"));
    let bays = frame.map_or(girders - 1.0, |frame| sheet.input("n_b", "Braced bays", &frame.bays));
    let spacing = sheet.input("S", "Spacing of girders", &row.spacing);
    let couple = reaction("R_e", "From overturning", force * height / (bays * spacing));
    let dead = reaction("R_dl", "From dead load", dead / girders);
    [reaction("R_max", "Greatest", dead + couple), reaction("R_min", "Least", dead - couple)]
}

pub fn uplift<'s>(sheet: &'s Sheet, force: Value<'s>, strength: &Number) {
    match acting(force) {
        Some(force) => sheet.check(UPLIFT).at_most(force, sheet.input("T_r", "Design strength in tension", strength)),
        None => sheet.check(UPLIFT).not_applicable("It does not lift."),
    }
}

/// One bearing's share of a force on its support, unless something else takes that.
pub fn lateral<'s>(
    sheet: &'s Sheet,
    (direction, suffix): (&'static str, &str),
    force: Result<Value<'s>, &'static str>,
    strength: &Number,
) -> Option<Value<'s>> {
    let check = sheet.check(LATERAL).of(direction);
    sheet.scoped(suffix, || match force {
        Ok(force) => {
            let force = sheet.step("V_u", format!("On one bearing, {direction}"), force, KIP, LATERAL.cite);
            check.at_most(force, sheet.input("V_r", "Its design strength", strength));
            Some(force)
        }
        Err(why) => {
            check.not_applicable(why);
            None
        }
    })
}

pub fn compression<'s>(sheet: &'s Sheet, row: &BearingRow, reaction: Value<'s>) {
    sheet.check(VERTICAL).at_most(reaction, sheet.input("P_r", "Design strength in compression", &row.vertical));
}

pub fn travel<'s>(sheet: &'s Sheet, row: &BearingRow, demand: Value<'s>) {
    sheet.check(TRAVEL).at_most(demand, sheet.input("Delta_C", "Displacement capacity", &row.travel));
}
