//! Articles 5.4.2, 5.4.3 and 5.4.5: a buckling-restrained brace, and the forces that it delivers.

use super::qualification::{Hardening, TestedFactors};
use super::sequences;
use crate::calc::unit::{IN, KIP, KSI, MILE, NONE};
use crate::calc::{Cite, Rule, Sheet, StepName, Value, cos, max, method};
use crate::documents::sdssb;
use crate::model::{Brb, BrbRow, Casing, Sequence, TestRow};
use crate::provisions::sdssb::damage::{self, Class, StrainDemands};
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
const SEQUENCE: Rule = Rule::new("test-kind", "Loading sequence for the site", GENERAL);
const REACH: Rule = Rule::new("test-deformation", "Deformation that the test qualifies", GENERAL);

/// Within this many miles of a major fault, a brace takes the whole amplification for rate of strain.
const FULL_AMPLIFICATION_MILES: f64 = 9.4;
/// Within this many miles of a major fault, a site is near the fault.
const NEAR_FAULT_MILES: f64 = 15.6;

/// The length of the plastic region, which is the yielding core.
pub const L_PR: StepName = StepName::new("L_pr");

/// 5.4.3.1.
pub fn assembly(sheet: &Sheet, row: &BrbRow) {
    let is_one_piece = row.spliced.needed().map(|spliced| !spliced);
    sheet.check(SPLICES).requires(is_one_piece, "The core has no splices.", "The core is spliced.");
    match row.casing.needed() {
        Ok(Casing::Other) => sheet.ask(questions::OTHER_CASING),
        Ok(_) => sheet.check(CASING).finds(true, "The casing is of a kind that the article lists."),
        Err(gap) => sheet.check(CASING).lacks(gap),
    }
    let thick = sheet.input("t_sc", "Thickness of the core", &row.core_thickness).at_least(sheet.constant(2.0, IN));
    match sheet.decide(thick, "The core needs impact tests", "The core needs no impact tests", ASSEMBLY) {
        Some(true) => sheet.ask(questions::TOUGHNESS),
        Some(false) => sheet.check(TOUGHNESS).finds(true, "The core is thinner than 2 in."),
        None => sheet.check(TOUGHNESS).blocked_by(thick.unknown(NONE)),
    }
}

/// The yielding segment of the steel core.
#[derive(Clone, Copy)]
pub struct Core<'s> {
    pub steel: Steel<'s>,
    /// The expected or measured yield strength.
    f_yesc: Value<'s>,
    a_sc: Value<'s>,
    /// The yield force.
    pub p_ye: Value<'s>,
}

pub fn core<'s>(sheet: &'s Sheet, row: &BrbRow, steel: Steel<'s>) -> Core<'s> {
    const LABEL: &str = "Yield strength of the core";
    let f_yesc = if row.measured_yield.is_given() {
        let measured = sheet.input("F_yesc", LABEL, &row.measured_yield);
        sheet.provided(
            measured.at_least(steel.f_y),
            measured,
            "the coupons are weaker than the steel's standard allows",
        )
    } else {
        sheet.step("F_yesc", LABEL, steel.f_ye, KSI, STRENGTH)
    };
    let a_sc = sheet.input("A_sc", "Area of the core", &row.area);
    let p_ye = sheet.step("P_ye", "Yield force of the core", f_yesc * a_sc, KIP, STRENGTH);
    Core { steel, f_yesc, a_sc, p_ye }
}

/// The test that qualifies a brace, with its factors on the brace's sheet.
#[derive(Clone, Copy)]
pub struct QualifyingTest<'s> {
    pub row: &'s TestRow,
    pub factors: TestedFactors<Value<'s>>,
}

/// What a brace's forces depend on besides its own row.
pub struct Site<'s> {
    /// The distance to a major fault.
    pub distance: Value<'s>,
    /// The overstrength factor.
    pub omega: Value<'s>,
    pub test: Option<QualifyingTest<'s>>,
    /// The brace meets another at the middle of a beam.
    pub at_apex: bool,
}

/// 5.4.3.2(3). Each factor is as tested, or as given, or the greater of the two.
pub fn hardening<'s>(sheet: &'s Sheet, row: &BrbRow, site: &Site<'s>) -> Hardening<Value<'s>> {
    let Some(test) = site.test else {
        return Hardening {
            omega_t: sheet.input("omega_T", "Hardening in tension", &row.omega_t),
            omega_c: sheet.input("omega_C", "Hardening in compression", &row.omega_c),
        };
    };
    let Hardening { mut omega_t, mut omega_c } = test.factors.hardening;
    if row.omega_t.is_given() {
        omega_t = max(sheet.input("omega_Tg", "Hardening in tension, as given", &row.omega_t), omega_t);
    }
    let omega_t = sheet.step("omega_T", "Hardening in tension", omega_t, NONE, STRENGTH);
    if row.omega_c.is_given() {
        omega_c = max(sheet.input("omega_Cg", "Hardening in compression, as given", &row.omega_c), omega_c);
    }
    let omega_c = sheet.step("omega_C", "Hardening in compression", omega_c, NONE, STRENGTH);
    Hardening { omega_t, omega_c }
}

/// 5.4.3.2(4).
fn rate_amplification<'s>(sheet: &'s Sheet, site: &Site<'s>) -> Value<'s> {
    if let Some(test) = site.test
        && test.row.dynamic.value == Some(true)
        && *test.row.sequence == Sequence::NearFault
    {
        return sheet.lookup("k_r", "Rate amplification, dynamic test", 1.0, NONE, STRENGTH);
    }
    let near = sheet.constant(FULL_AMPLIFICATION_MILES, MILE);
    let far = sheet.constant(NEAR_FAULT_MILES, MILE);
    sheet
        .cases("k_r", "Amplification for rate of strain", NONE)
        .when(site.distance.at_most(near), 1.2, STRENGTH)
        .when(site.distance.below(far), 1.2 - 0.2 * ((site.distance - near) / (far - near)), STRENGTH)
        .otherwise(1.0, STRENGTH)
}

/// The adjusted strengths of 5.4.3.2, the overstrength forces of 5.4.2, and the unbalanced pairs of 5.4.5.
pub fn forces<'s>(
    sheet: &'s Sheet,
    row: &BrbRow,
    core: Core<'s>,
    hardening: Hardening<Value<'s>>,
    site: &Site<'s>,
) -> Overstrength<Value<'s>> {
    let force = |name, label, formula, article| sheet.step(name, label, formula, KIP, sdssb(article));
    let Core { f_yesc, a_sc, p_ye, .. } = core;
    let k_r = rate_amplification(sheet, site);
    let t_a = force("T_a", "Adjusted strength in tension", hardening.omega_t * f_yesc * a_sc, "Eq. 5.4.3.2-1");
    let p_a = force("P_a", "Adjusted strength in compression", hardening.omega_c * f_yesc * a_sc, "Eq. 5.4.3.2-2");
    let mut forces = Overstrength::of(Axial {
        tension: force("T_o", "Overstrength tension", site.omega * k_r * t_a, "5.4.2"),
        compression: force("C_o", "Overstrength compression", site.omega * k_r * p_a, "5.4.2"),
    });
    if site.at_apex {
        sheet.rely_on(readings::UNBALANCED_PAIRS);
        let untested = sheet.unknown(row.test.cell.gap(), NONE);
        let u_t = site.test.map_or(untested, |test| test.factors.excess_tension);
        let u_c = site.test.map_or(untested, |test| test.factors.excess_compression);
        let c_2 = site.omega * k_r * (t_a - u_t * p_ye);
        forces.lesser_compression = Some(force("C_2", "Compression that acts with the greatest tension", c_2, "5.4.5"));
        let t_3 = site.omega * k_r * (p_a - u_c * p_ye);
        forces.lesser_tension = Some(force("T_3", "Tension that acts with the greatest compression", t_3, "5.4.5"));
    }
    forces
}

/// The casing is pinned at the work points. Its ends, the gussets and the frame are the engineer's to show stable.
pub fn stability<'s>(sheet: &'s Sheet, row: &BrbRow, steel: Steel<'s>, length: Value<'s>, compression: Value<'s>) {
    let i_c = sheet.input("I_c", "Moment of inertia of the casing", &row.casing_inertia);
    let p_e = sheet.pi().squared() * steel.e * i_c / length.squared();
    let p_e = sheet.step("P_e", "Buckling load of the casing", p_e, KIP, method("Euler"));
    sheet.check(BUCKLING).at_most(compression, p_e);
    sheet.ask(questions::BRB_STABILITY);
}

/// The deformation of a brace at the angle `theta`, if all of its frame's `sway` is in its tier.
pub fn deformation<'s>(sheet: &'s Sheet, name: &'static str, sway: Value<'s>, theta: Value<'s>) -> Value<'s> {
    sheet.rely_on(readings::ONE_TIER_DRIFTS);
    sheet.step(name, "Brace deformation from the frame's sway", sway * cos(theta), IN, method("Geometry"))
}

/// How far the core of a brace deforms.
#[derive(Clone, Copy)]
pub struct CoreDeformation<'s> {
    /// The design deformation.
    delta_bm: Value<'s>,
    /// The deformation at yield.
    delta_by: Value<'s>,
    /// The length of the yielding core.
    l_y: Value<'s>,
}

/// Holds the core's strain at the design deformation `delta_bm` to the limit of 2.5.
pub fn strain<'s>(
    sheet: &'s Sheet,
    brace: &Brb,
    core: Core<'s>,
    delta_bm: Value<'s>,
    brace_length: Option<f64>,
) -> CoreDeformation<'s> {
    let mut l_y = sheet.input("L_y", "Length of the yielding core", &brace.row.core_length);
    if let Some(brace_length) = brace_length {
        l_y = sheet.provided(l_y.below(sheet.constant(brace_length, IN)), l_y, "the core is longer than the brace");
    }
    let delta_by =
        sheet.step("Delta_by", "Deformation at yield", core.f_yesc * l_y / core.steel.e, IN, method("Statics"));
    let strain = sheet.step("epsilon_s", "Strain in the core", delta_bm / l_y, NONE, method("Geometry"));
    let demands = StrainDemands { design: Some(strain), functional: None };
    damage::check_strains(sheet, &brace.material, core.steel, Class::DiagonalBrace, demands);
    CoreDeformation { delta_bm, delta_by, l_y }
}

/// 5.4.3.3, with what 4.4, 4.5 and 7.4 require of a plastic region.
pub fn plastic_region<'s>(sheet: &'s Sheet, core: CoreDeformation<'s>) {
    let l_pr = sheet.step(L_PR, "Plastic region: the yielding core", core.l_y, IN, sdssb("5.4.3.3"));
    damage::ask_of_plastic_regions(sheet, l_pr);
}

/// 5.4.4.1: prints the loading sequence that the site calls for, and holds the brace's test to that sequence.
pub fn qualification<'s>(sheet: &'s Sheet, row: &BrbRow, site: &Site<'s>, core: CoreDeformation<'s>) {
    let near = site.distance.at_most(sheet.constant(NEAR_FAULT_MILES, MILE));
    let is_near =
        sheet.decide(near, "Near a fault: loading sequence 2", "Far from a fault: loading sequence 1", GENERAL);
    match is_near {
        Some(true) => sequences::print_near_fault(sheet, core.l_y),
        Some(false) => sequences::print_far_fault(sheet, core.delta_by, core.delta_bm),
        None => {}
    }
    sheet.ask(questions::SPECIAL_PROVISIONS);

    let check = sheet.check(SEQUENCE);
    let Some(QualifyingTest { row: test, .. }) = site.test else { return check.lacks(row.test.cell.gap()) };
    let is_tested_near = *test.sequence == Sequence::NearFault;
    match is_near {
        Some(is_near) if is_near == is_tested_near => {
            check.finds(true, format!("{} used the sequence that the site calls for.", *test.id))
        }
        Some(_) => check.finds(false, format!("{} did not use the sequence that the site calls for.", *test.id)),
        None => check.blocked_by(near.unknown(NONE)),
    }
    check_tested_strain(sheet, test, core);
    sheet.ask(questions::TEST_SIMILAR);
}

/// A test qualifies a brace up to the strain in its specimens' cores.
fn check_tested_strain<'s>(sheet: &'s Sheet, test: &TestRow, core: CoreDeformation<'s>) {
    sheet.rely_on(readings::TESTED_STRAIN);
    let qualified = match *test.sequence {
        Sequence::NearFault => 0.035 * core.l_y,
        Sequence::FarFault => {
            let delta_bm_t = sheet.input("Delta_bm_t", "Design deformation of the test", &test.deformation);
            let l_y_t = sheet.input("L_y_t", "Core length of the test specimens", &test.core_length);
            delta_bm_t * core.l_y / l_y_t
        }
    };
    let delta_q = sheet.step("Delta_q", "Deformation at the tested strain", qualified, IN, GENERAL);
    sheet.check(REACH).at_most(core.delta_bm, delta_q);
}
