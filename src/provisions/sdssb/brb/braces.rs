//! Articles 5.4.2, 5.4.3 and 5.4.5: a buckling-restrained brace, and the forces that it delivers.

use super::qualification::Factors;
use super::sequences;
use crate::calc::unit::{IN, KIP, KSI, MILE, NONE};
use crate::calc::{Cite, Gap, Rule, Sheet, Value, cos, max, method};
use crate::documents::sdssb;
use crate::model::{Brb, BrbRow, Casing, Sequence, TestRow};
use crate::provisions::sdssb::damage::{self, Class};
use crate::provisions::statics::frame::Axial;
use crate::provisions::statics::overstrength::Overstrength;
use crate::provisions::{Steel, questions, readings};

const ASSEMBLY: Cite = sdssb("5.4.3.1");
const STRENGTH: Cite = sdssb("5.4.3.2");
const GENERAL: Cite = sdssb("5.4.4.1");
const SPLICES: Rule = Rule::new("core-splices", "Core without splices", ASSEMBLY);
const CASING: Rule = Rule::new("core-casing", "Restraint of the core", ASSEMBLY);
const BUCKLING: Rule = Rule::new("casing-buckling", "Overall buckling of the casing", ASSEMBLY);
const TOUGHNESS: Rule = Rule::new("core-toughness", "Toughness of the core", ASSEMBLY);
const SEQUENCE: Rule = Rule::new("test-kind", "Sequence for the site", GENERAL);
const REACH: Rule = Rule::new("test-deformation", "Deformation that the test qualifies", GENERAL);

/// Within this many miles of a major fault a site is near it, and within the first it takes the whole amplification.
const NEAR: [f64; 2] = [9.4, 15.6];

pub fn assembly(sheet: &Sheet, row: &BrbRow) {
    sheet.check(SPLICES).requires(row.spliced.needed().map(|spliced| !spliced), "It has none.", "The core is spliced.");
    match row.casing.needed() {
        Ok(Casing::Other) => sheet.ask(questions::OTHER_CASING),
        Ok(_) => sheet.check(CASING).finds(true, "The casing is of a kind that the article lists."),
        Err(gap) => sheet.check(CASING).lacks(gap),
    }
    let thick = sheet.input("t_sc", "Thickness of the core", &row.core_thickness).at_least(sheet.constant(2.0, IN));
    match sheet.decide(thick, "The core needs impact tests", "The core needs no impact tests", ASSEMBLY) {
        Some(true) => sheet.ask(questions::TOUGHNESS),
        Some(false) => sheet.check(TOUGHNESS).finds(true, "It is thinner than 2 in."),
        None => sheet.check(TOUGHNESS).blocked_by(thick.unknown(NONE)),
    }
}

#[derive(Clone, Copy)]
pub struct Core<'s> {
    pub f_yesc: Value<'s>,
    pub p_ye: Value<'s>,
    area: Value<'s>,
}

pub fn core<'s>(sheet: &'s Sheet, row: &BrbRow, steel: Steel<'s>) -> Core<'s> {
    const LABEL: &str = "Yield strength of the core";
    let f_yesc = match row.measured_yield.is_given() {
        true => {
            let measured = sheet.input("F_yesc", LABEL, &row.measured_yield);
            sheet.provided(
                measured.at_least(steel.f_y),
                measured,
                "the coupons are weaker than the steel's standard allows",
            )
        }
        false => sheet.step("F_yesc", LABEL, steel.f_ye, KSI, STRENGTH),
    };
    let area = sheet.input("A_sc", "Area of the core", &row.area);
    Core { f_yesc, area, p_ye: sheet.step("P_ye", "Yield force of the core", f_yesc * area, KIP, STRENGTH) }
}

/// 5.4.3.2(4).
fn amplification<'s>(sheet: &'s Sheet, distance: Value<'s>, dynamic: bool) -> Value<'s> {
    if dynamic {
        return sheet.lookup("k_r", "Rate amplification, dynamic test", 1.0, NONE, STRENGTH);
    }
    let [near, far] = NEAR.map(|miles| sheet.constant(miles, MILE));
    sheet
        .cases("k_r", "Amplification for rate of strain", NONE)
        .when(distance.at_most(near), 1.2, STRENGTH)
        .when(distance.below(far), 1.2 - 0.2 * ((distance - near) / (far - near)), STRENGTH)
        .otherwise(1.0, STRENGTH)
}

/// What loads a brace besides its own row.
pub struct Site<'a, 's> {
    pub distance: Value<'s>,
    pub omega: Value<'s>,
    pub test: Option<(&'a TestRow, Factors<Value<'s>>)>,
    /// It meets another at the middle of a beam.
    pub at_apex: bool,
}

/// The factors for strain hardening in tension and in compression.
pub fn hardening<'s>(sheet: &'s Sheet, row: &BrbRow, site: &Site<'_, 's>) -> [Value<'s>; 2] {
    let tested = site.test.map(|(_, factors)| factors);
    let factor =
        |(name, given), label: &'static str, cell: &crate::model::Number, tested: Option<Value<'s>>| match tested {
            Some(tested) if cell.is_given() => {
                sheet.step(name, label, max(sheet.input(given, "As given", cell), tested), NONE, STRENGTH)
            }
            Some(tested) => sheet.step(name, label, tested, NONE, STRENGTH),
            None => sheet.input(name, label, cell),
        };
    let omega_t =
        factor(("omega_T", "omega_Tg"), "Hardening in tension", &row.omega_t, tested.map(|test| test.omega_t));
    let omega_c =
        factor(("omega_C", "omega_Cg"), "Hardening in compression", &row.omega_c, tested.map(|test| test.omega_c));
    [omega_t, omega_c]
}

pub fn forces<'s>(
    sheet: &'s Sheet,
    row: &BrbRow,
    (core, [omega_t, omega_c]): (Core<'s>, [Value<'s>; 2]),
    site: &Site<'_, 's>,
) -> Overstrength<Value<'s>> {
    let tested = site.test.map(|(_, factors)| factors);
    let dynamic =
        site.test.is_some_and(|(test, _)| test.dynamic.value == Some(true) && *test.sequence == Sequence::NearFault);
    let k_r = amplification(sheet, site.distance, dynamic);
    let t_a = sheet.step(
        "T_a",
        "Adjusted strength in tension",
        omega_t * core.f_yesc * core.area,
        KIP,
        sdssb("Eq. 5.4.3.2-1"),
    );
    let p_a = sheet.step(
        "P_a",
        "Adjusted strength in compression",
        omega_c * core.f_yesc * core.area,
        KIP,
        sdssb("Eq. 5.4.3.2-2"),
    );
    let delivered =
        |name, label, force: Value<'s>, cite| sheet.step(name, label, site.omega * k_r * force, KIP, sdssb(cite));
    let mut forces = Overstrength::of(Axial {
        tension: delivered("T_o", "Overstrength tension", t_a, "5.4.2"),
        compression: delivered("C_o", "Overstrength compression", p_a, "5.4.2"),
    });
    if site.at_apex {
        sheet.rely_on(readings::UNBALANCED_PAIRS);
        let [tension, compression] = tested.map_or([sheet.unknown(row.test.cell.gap(), NONE); 2], |test| test.excess);
        forces.lesser_compression = Some(delivered(
            "C_2",
            "Compression that acts with the greatest tension",
            t_a - tension * core.p_ye,
            "5.4.5",
        ));
        forces.lesser_tension = Some(delivered(
            "T_3",
            "Tension that acts with the greatest compression",
            p_a - compression * core.p_ye,
            "5.4.5",
        ));
    }
    forces
}

/// The casing is pinned at the work points. Its ends, the gussets and the frame are the engineer's to show stable.
pub fn stability<'s>(sheet: &'s Sheet, row: &BrbRow, e: Value<'s>, length: Value<'s>, compression: Value<'s>) {
    let inertia = sheet.input("I_c", "Moment of inertia of the casing", &row.casing_inertia);
    let p_e = sheet.pi().squared() * e * inertia / length.squared();
    sheet.check(BUCKLING).at_most(compression, sheet.step("P_e", "Its buckling load", p_e, KIP, method("Euler")));
    sheet.ask(questions::BRB_STABILITY);
}

/// The deformation of a brace with this slope, if all of its frame's `sway` is in its tier.
pub fn deformation<'s>(sheet: &'s Sheet, name: &'static str, sway: Value<'s>, theta: Value<'s>) -> Value<'s> {
    sheet.rely_on(readings::ONE_TIER_DRIFTS);
    sheet.step(name, "Deformation from that", sway * cos(theta), IN, method("Geometry"))
}

/// Holds the core's strain at the `design` deformation to 2.5. `whole` is the length of the brace, if that is known.
/// Returns the deformation at yield, and the length of the core.
pub fn strain<'s>(
    sheet: &'s Sheet,
    Brb { row, material, .. }: &Brb,
    (core, steel): (Core<'s>, Steel<'s>),
    design: Value<'s>,
    whole: Option<f64>,
) -> [Value<'s>; 2] {
    let length = sheet.input("L_y", "Length of the yielding core", &row.core_length);
    let length = whole.map_or(length, |whole| {
        sheet.provided(length.below(sheet.constant(whole, IN)), length, "the core is longer than the brace")
    });
    let at_yield =
        sheet.step("Delta_by", "Deformation at yield", core.f_yesc * length / steel.e, IN, method("Statics"));
    let strain = sheet.step("epsilon_s", "Strain in the core", design / length, NONE, method("Geometry"));
    damage::strains(sheet, material, steel, Class::DiagonalBrace, Some(strain), None);
    [at_yield, length]
}

/// 5.4.3.3, with what 4.4, 4.5 and 7.4 require of that region.
pub fn plastic_region<'s>(sheet: &'s Sheet, core_length: Value<'s>) {
    damage::ask_of_plastic_regions(sheet, sheet.step("L_pr", "The yielding core", core_length, IN, sdssb("5.4.3.3")));
}

/// Prints the sequence that the site calls for, and holds the brace's test to it.
pub fn qualification<'s>(
    sheet: &'s Sheet,
    row: &BrbRow,
    site: &Site<'_, 's>,
    [design, at_yield, core_length]: [Value<'s>; 3],
) {
    let near = site.distance.at_most(sheet.constant(NEAR[1], MILE));
    let is_near =
        sheet.decide(near, "Near a fault: loading sequence 2", "Far from a fault: loading sequence 1", GENERAL);
    match is_near {
        Some(true) => sequences::print_near_fault(sheet, core_length),
        Some(false) => sequences::print_far_fault(sheet, at_yield, design),
        None => {}
    }
    sheet.ask(questions::SPECIAL_PROVISIONS);
    let Some((test, _)) = site.test else {
        let gap: Gap = row.test.cell.gap();
        return sheet.check(SEQUENCE).lacks(gap);
    };
    let tested_near = *test.sequence == Sequence::NearFault;
    match is_near {
        Some(is_near) if is_near == tested_near => {
            sheet.check(SEQUENCE).finds(true, format!("{} used that sequence.", *test.id))
        }
        Some(_) => sheet.check(SEQUENCE).finds(false, format!("{} used the other sequence.", *test.id)),
        None => sheet.check(SEQUENCE).blocked_by(near.unknown(NONE)),
    }
    sheet.rely_on(readings::TESTED_STRAIN);
    let reached = match tested_near {
        true => 0.035 * core_length,
        false => {
            let tested = sheet.input("Delta_bm_t", "Design deformation of the test", &test.deformation);
            tested * core_length / sheet.input("L_y_t", "Core length of its specimens", &test.core_length)
        }
    };
    sheet.check(REACH).at_most(design, sheet.step("Delta_q", "Deformation at the tested strain", reached, IN, GENERAL));
    sheet.ask(questions::TEST_SIMILAR);
}
