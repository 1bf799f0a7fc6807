//! Articles 2.6.1 and 3.1.3, with 2.5 and D.1: the displacement demand, and the limits on it.

use super::computed::{self, Choice, Unsafe};
use crate::analysis::GRAVITY;
use crate::calc::unit::{IN, IN_PER_S2, KIP, NONE, SECOND};
use crate::calc::{Cite, Pending, Question, Rule, Sheet, Value, max, method, sqrt};
use crate::documents::{sdc, sdssb};
use crate::model::{Movement, Project, SupportRow};
use crate::provisions::nchrp::rules;
use crate::provisions::spectrum::{self, On, Spectrum};
use crate::provisions::statics::springs::Limits;
use crate::provisions::{questions, readings};

const DISPLACEMENT: Rule = Rule::new("displacement", "Displacement capacity", sdssb("2.6.1"));
const TARGET_DUCTILITY: Rule = Rule::new("target-ductility", "Target ductility demand", sdssb("2.6.1"));
const DAMAGE_DUCTILITY: Rule = Rule::new("damage-ductility", "Ductility at significant damage", sdssb("2.5"));
const MINIMAL_DUCTILITY: Rule = Rule::new("minimal-ductility", "Ductility at minimal damage", sdssb("2.5"));
const FUNCTIONAL: Rule = Rule::new("functional-ductility", "Ductility at repairable damage", sdssb("2.5"));
const LOCAL: Rule = Rule::new("local-ductility", "Local ductility is no less than the global", sdssb("3.1.3"));
const TABLE: Cite = sdssb("Table 2.5-1");

/// The rows of SDC 2.2.4.
#[derive(Clone, Copy)]
pub enum Target {
    SingleColumn,
    MultiColumn,
    WallWeak,
    WallStrong,
}

/// The period that a row gives, or else Eq. D.1-1 if the row has a weight. `computed` is a stiffness that the program
/// found, which serves if the row gives none.
pub fn period<'s>(sheet: &'s Sheet, row: &Movement, computed: Option<Value<'s>>) -> Option<Value<'s>> {
    if row.period.is_given() {
        return Some(sheet.input("T", "Fundamental period", &row.period));
    }
    if !row.weight.is_given() {
        return None;
    }
    let stiffness = match computed {
        Some(computed) if !row.stiffness.is_given() => computed,
        _ => sheet.input("K_o", "Lateral stiffness", &row.stiffness),
    };
    let weight = sheet.input("W", "Tributary weight", &row.weight);
    let g = spectrum::gravity(sheet);
    let period = 2.0 * sheet.pi() * sqrt(weight / (g * stiffness));
    Some(sheet.step("T", "Fundamental period", period, SECOND, sdssb("Eq. D.1-1")))
}

pub fn local_ductility<'s>(sheet: &'s Sheet, row: &Movement) -> Value<'s> {
    if row.local_ductility.is_given() {
        sheet.input("mu_DL", "Local ductility demand", &row.local_ductility)
    } else {
        assumed_ductility(sheet)
    }
}

pub fn assumed_ductility(sheet: &Sheet) -> Value<'_> {
    sheet.lookup("mu_DL", "Local ductility, in lieu of analysis", 6.0, NONE, sdssb("3.1.3"))
}

/// Puts the question if a displacement is well below that of a simple oscillator with the same period.
fn hold_to_spectrum<'s>(
    sheet: &'s Sheet,
    spectrum: On<'s, '_>,
    t: Value<'s>,
    displacement: Value<'s>,
    question: &Question,
) {
    let estimate = spectrum.displacement(t, sheet.constant(GRAVITY, IN_PER_S2));
    let estimate = sheet.step("S_d", "Spectral displacement, for comparison", estimate, IN, method("Dynamics"));
    sheet.ask_if(question, "Well below the spectral displacement", [displacement.below(0.8 * estimate)]);
}

/// The names of the two steps of a magnification.
#[derive(Clone, Copy)]
pub struct MagnifierNames {
    /// The name of the limit of short periods.
    pub limit: &'static str,
    pub magnifier: &'static str,
}

impl MagnifierNames {
    pub const USUAL: Self = Self { limit: "T_s", magnifier: "R_d" };
}

/// Eq. 3.1.3-1, for the period `t` and the local ductility `mu`.
pub fn magnifier<'s>(
    sheet: &'s Sheet,
    spectrum: On<'s, '_>,
    names: MagnifierNames,
    t: Value<'s>,
    mu: Value<'s>,
) -> Value<'s> {
    let corner = spectrum.short_periods();
    let corner = sheet.step(names.limit, "Limit of short periods", corner, SECOND, sdssb("Eq. 3.1.3-2"));
    let cite = sdssb("Eq. 3.1.3-1");
    sheet.rely_on(readings::ONE_DUCTILITY);
    sheet
        .cases(names.magnifier, "Magnification for a short period", NONE)
        .when((corner / t).at_most(1.0), 1.0, cite)
        .otherwise(Spectrum::magnification(corner, t, mu), cite)
}

/// The magnifier where no local ductility is given.
pub fn assumed_magnifier<'s>(sheet: &'s Sheet, spectrum: On<'s, '_>, t: Value<'s>) -> Value<'s> {
    magnifier(sheet, spectrum, MagnifierNames::USUAL, t, assumed_ductility(sheet))
}

/// A support that stays elastic moves with those that yield, so its force is magnified as their displacement is.
pub fn magnified_force<'s>(sheet: &'s Sheet, project: &Project, force: Value<'s>, t: Value<'s>) -> Value<'s> {
    let r_d = assumed_magnifier(sheet, On::of(sheet, project), t);
    sheet.step("V", "Force, magnified to follow the supports that yield", r_d * force, KIP, sdssb("3.1.3"))
}

/// A displacement demand.
#[derive(Clone, Copy)]
pub struct Demand<'s> {
    pub value: Value<'s>,
    /// The local ductility on which the magnification rests, if the engineer gave one.
    pub(super) local: Option<Value<'s>>,
    /// The demand in the functional earthquake, if the program found it.
    pub functional: Option<Value<'s>>,
    /// The factor by which the capacity must exceed a demand that the program found.
    pub(super) margin: Option<Value<'s>>,
}

impl<'s> Demand<'s> {
    pub fn given(value: Value<'s>) -> Self {
        Self { value, local: None, functional: None, margin: None }
    }

    pub fn is_computed(self) -> bool {
        self.margin.is_some()
    }

    /// Checks the demand against the displacement capacity, `limit`. `direction` is given for any but the transverse.
    pub fn check(self, sheet: &'s Sheet, direction: Option<&'static str>, limit: Value<'s>) {
        capacity(sheet, direction, self.value, limit);
        if let Some(margin) = self.margin {
            rules::check_margin(sheet, direction, rules::WithMargin { demand: self.value, margin }, limit);
        }
    }
}

/// What a demand may rest on, beside the cells of its row.
#[derive(Clone, Copy, Default)]
pub struct DemandSources<'s> {
    /// The elastic displacement of joints in an export.
    pub imported: Option<Value<'s>>,
    /// The lateral stiffness by Appendix D.
    pub stiffness: Option<Value<'s>>,
}

/// The demand across the bridge, from the engineer's elastic displacement or from a demand that is already magnified.
pub fn demand<'s>(sheet: &'s Sheet, project: &Project, row: &Movement, sources: DemandSources<'s>) -> Demand<'s> {
    let period = period(sheet, row, sources.stiffness);
    let mu = local_ductility(sheet, row);
    let spectrum = On::of(sheet, project);
    let mut computed_r_d = None;
    if let Some(t) = period {
        let name = if row.r_d.is_given() { "R_dc" } else { "R_d" };
        let names = MagnifierNames { magnifier: name, ..MagnifierNames::USUAL };
        computed_r_d = Some(magnifier(sheet, spectrum, names, t, mu));
    }
    let local = if row.local_ductility.is_given() && period.is_some() { Some(mu) } else { None };

    if sources.imported.is_none() && !row.elastic.is_given() {
        // The engineer gives the demand itself, and must confirm that it includes any magnification.
        if computed_r_d.and_then(Value::known) != Some(1.0) {
            sheet.ask(questions::SHORT_PERIOD);
        }
        let value = sheet.input("Delta_D", "Displacement demand", &row.demand);
        if let Some(t) = period {
            hold_to_spectrum(sheet, spectrum, t, value, questions::LOW_DISPLACEMENT);
        }
        return Demand { local, ..Demand::given(value) };
    }

    let elastic = sources.imported.unwrap_or_else(|| sheet.input("Delta_e", "Elastic displacement", &row.elastic));
    if let Some(t) = period {
        hold_to_spectrum(sheet, spectrum, t, elastic, questions::LOW_DISPLACEMENT);
    }
    let r_d = governing_magnifier(sheet, row, computed_r_d);
    Demand { local, ..Demand::given(sheet.step("Delta_D", "Displacement demand", r_d * elastic, IN, sdssb("3.1.3"))) }
}

/// The greater of the magnifier that is `computed` from the period and the one that the row gives.
fn governing_magnifier<'s>(sheet: &'s Sheet, row: &Movement, computed: Option<Value<'s>>) -> Value<'s> {
    if !row.r_d.is_given() {
        return computed.unwrap_or_else(|| sheet.unknown(row.period.cell.gap(), NONE));
    }
    let Some(computed) = computed else {
        sheet.ask(questions::SHORT_PERIOD);
        return sheet.input("R_d", "Magnification for a short period", &row.r_d);
    };
    let given = sheet.input("R_dg", "Magnification as given", &row.r_d);
    sheet.step("R_d", "Governing magnification", max(computed, given), NONE, sdssb("3.1.3"))
}

/// The demand on a support along the bridge. `sways` says that its pier is checked for that demand.
pub fn along<'s>(sheet: &'s Sheet, project: &Project, row: &SupportRow, sways: bool) -> Value<'s> {
    if !row.elastic_along.is_given() {
        if sways {
            sheet.ask(questions::LONGITUDINAL_PERIOD);
        }
        return sheet.input("Delta_D", "Displacement demand", &row.demand_along);
    }
    let spectrum = On::of(sheet, project);
    let t = sheet.input("T", "Fundamental period", &row.period_along);
    let r_d = assumed_magnifier(sheet, spectrum, t);
    let elastic = sheet.input("Delta_e", "Elastic displacement", &row.elastic_along);
    hold_to_spectrum(sheet, spectrum, t, elastic, questions::LOW_DISPLACEMENT_ALONG);
    sheet.step("Delta_D", "Displacement demand", r_d * elastic, IN, sdssb("3.1.3"))
}

fn check<'s>(sheet: &'s Sheet, rule: Rule, direction: Option<&'static str>) -> Pending<'s> {
    match direction {
        Some(direction) => sheet.check(rule).of(direction),
        None => sheet.check(rule),
    }
}

/// Eq. 2.6.1-1. `direction` is given for any but the transverse.
pub fn capacity<'s>(sheet: &'s Sheet, direction: Option<&'static str>, demand: Value<'s>, capacity: Value<'s>) {
    let check = check(sheet, DISPLACEMENT, direction);
    sheet.remark("The capacity must meet the demand", sdssb("Eq. 2.6.1-1"));
    check.at_most(demand, capacity);
}

pub fn ductility<'s>(sheet: &'s Sheet, demand: Value<'s>, at_yield: Value<'s>) -> Value<'s> {
    sheet.step("mu_D", "Ductility demand", demand / at_yield, NONE, sdc("2.2.3").unconfirmed())
}

pub fn target<'s>(sheet: &'s Sheet, direction: Option<&'static str>, mu: Value<'s>, target: Target) {
    let (label, limit) = match target {
        Target::SingleColumn => ("Target for a single-column bent", 4.0),
        Target::MultiColumn => ("Target for a multi-column bent", 5.0),
        Target::WallWeak => ("Target for a wall, weak direction", 5.0),
        Target::WallStrong => ("Target for a wall, strong direction", 1.0),
    };
    let check = check(sheet, TARGET_DUCTILITY, direction);
    check.at_most(mu, sheet.lookup("mu_T", label, limit, NONE, sdc("2.2.4").unconfirmed()));
}

/// Table 2.5-1, for a ductile steel frame.
pub fn significant_damage<'s>(sheet: &'s Sheet, mu: Value<'s>) {
    sheet.rely_on(readings::FRAME_DUCTILITY);
    sheet.check(DAMAGE_DUCTILITY).at_most(
        mu,
        sheet.lookup("mu_max", "Limit for significant damage", super::damage::DISPLACEMENT_DUCTILITY, NONE, TABLE),
    );
}

/// Table 2.5-1, for a steel frame that is to stay elastic.
pub fn minimal_damage<'s>(sheet: &'s Sheet, direction: Option<&'static str>, mu: Value<'s>) {
    check(sheet, MINIMAL_DUCTILITY, direction)
        .at_most(mu, sheet.lookup("mu_max", "Limit for minimal damage", 1.5, NONE, TABLE));
}

/// The checks that rest on optional cells of the row. `mu` is the ductility demand, and `ductility_at` gives the
/// ductility at any other displacement.
pub fn optional<'s>(
    sheet: &'s Sheet,
    project: &Project,
    row: &Movement,
    demand: Demand<'s>,
    mu: Value<'s>,
    ductility_at: impl FnOnce(Value<'s>) -> Value<'s>,
) {
    if let Some(local) = demand.local {
        sheet.check(LOCAL).without_ratio().at_most(mu, local);
    }
    if row.functional.is_given() || demand.functional.is_some() {
        let choice = Choice {
            name: "Delta_F",
            label: "Displacement in the functional earthquake",
            unit: IN,
            tag: "F",
            cell: &row.functional,
            unsafe_side: Unsafe::Low,
        };
        let functional = computed::choose(sheet, project, choice, demand.functional);
        repairable(sheet, None, ductility_at(functional));
    }
}

/// Table 2.5-1, for the `ductility` in the functional earthquake.
pub fn repairable<'s>(sheet: &'s Sheet, direction: Option<&'static str>, ductility: Value<'s>) {
    let mu = sheet.step("mu_F", "Ductility in the functional earthquake", ductility, NONE, sdssb("2.5"));
    check(sheet, FUNCTIONAL, direction)
        .at_most(mu, sheet.lookup("mu_F_max", "Limit for repairable damage", 3.0, NONE, TABLE));
}

/// A frame's ductility demand, and the yield displacement from which it is measured.
#[derive(Clone, Copy)]
pub struct Ductility<'s> {
    pub mu: Value<'s>,
    pub at_yield: Value<'s>,
}

/// The ductility of a frame that yields as one, with the checks on its row's own cells. `pushed` holds the limits from
/// the program's pushover.
pub fn of_row<'s>(
    sheet: &'s Sheet,
    project: &Project,
    row: &Movement,
    demand: Demand<'s>,
    pushed: Option<Limits<Value<'s>>>,
    needs_capacity: bool,
) -> Ductility<'s> {
    let limits = computed::limits(sheet, project, Limits { capacity: &row.capacity, at_yield: &row.at_yield }, pushed);
    if needs_capacity || row.capacity.is_given() {
        demand.check(sheet, None, limits.capacity);
    }
    let mu = ductility(sheet, demand.value, limits.at_yield);
    optional(sheet, project, row, demand, mu, |displacement| displacement / limits.at_yield);
    Ductility { mu, at_yield: limits.at_yield }
}

/// The ductility demand of a pier along the bridge, with the checks on its row's own cells.
pub fn of_pier_along<'s>(
    sheet: &'s Sheet,
    row: &SupportRow,
    direction: Option<&'static str>,
    demand: Demand<'s>,
) -> Value<'s> {
    demand.check(sheet, direction, sheet.input("Delta_C", "Displacement capacity", &row.capacity_along));
    let at_yield = sheet.input("Delta_y", "Yield displacement", &row.yield_along);
    let mu = ductility(sheet, demand.value, at_yield);
    if let Some(functional) = demand.functional {
        repairable(sheet, direction, functional / at_yield);
    }
    mu
}
