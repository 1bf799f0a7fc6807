//! Articles 2.6.1 and 3.1.3, with 2.5 and D.1: the displacement demand, and the limits on it.

use super::computed::{self, Unsafe};
use crate::analysis::GRAVITY;
use crate::calc::unit::{IN, IN_PER_S2, KIP, NONE, SECOND};
use crate::calc::{Cite, Pending, Question, Rule, Sheet, Value, max, method, sqrt};
use crate::documents::{sdc, sdssb};
use crate::model::{Movement, Project, SupportRow};
use crate::provisions::nchrp::rules;
use crate::provisions::spectrum::{self, On, Spectrum};
use crate::provisions::{questions, readings};

const DISPLACEMENT: Rule = Rule::new("displacement", "Displacement capacity", sdssb("2.6.1"));
const TARGET_DUCTILITY: Rule = Rule::new("target-ductility", "Target ductility demand", sdssb("2.6.1"));
const DAMAGE_DUCTILITY: Rule = Rule::new("damage-ductility", "Ductility at significant damage", sdssb("2.5"));
const MINIMAL_DUCTILITY: Rule = Rule::new("minimal-ductility", "Ductility at minimal damage", sdssb("2.5"));
const FUNCTIONAL: Rule = Rule::new("functional-ductility", "Ductility at repairable damage", sdssb("2.5"));
const LOCAL: Rule = Rule::new("local-ductility", "Local ductility is no less than the whole's", sdssb("3.1.3"));
const TABLE: Cite = sdssb("Table 2.5-1");

/// The rows of SDC 2.2.4.
#[derive(Clone, Copy)]
pub enum Target {
    SingleColumn,
    MultiColumn,
    WallWeak,
    WallStrong,
}

/// `computed` is the stiffness of Appendix D, where there is one.
pub fn period<'s>(sheet: &'s Sheet, row: &Movement, computed: Option<Value<'s>>) -> Option<Value<'s>> {
    if row.period.is_given() {
        return Some(sheet.input("T", "Fundamental period", &row.period));
    }
    if !row.weight.is_given() {
        return None;
    }
    let given = || sheet.input("K_o", "Lateral stiffness", &row.stiffness);
    let stiffness = computed.filter(|_| !row.stiffness.is_given()).unwrap_or_else(given);
    let weight = sheet.input("W", "Tributary weight", &row.weight);
    let g = spectrum::gravity(sheet);
    let period = 2.0 * sheet.pi() * sqrt(weight / (g * stiffness));
    Some(sheet.step("T", "Fundamental period", period, SECOND, sdssb("Eq. D.1-1")))
}

pub fn local_ductility<'s>(sheet: &'s Sheet, row: &Movement) -> Value<'s> {
    match row.local_ductility.is_given() {
        true => sheet.input("mu_DL", "Local ductility demand", &row.local_ductility),
        false => assumed_ductility(sheet),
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
    sheet.ask_if(question, "Well below the spectrum's", [displacement.below(0.8 * estimate)]);
}

/// The names are those of the limit of short periods, and of the magnifier.
pub fn magnifier<'s>(
    sheet: &'s Sheet,
    spectrum: On<'s, '_>,
    [limit, name]: [&'static str; 2],
    t: Value<'s>,
    mu: Value<'s>,
) -> Value<'s> {
    let corner = spectrum.short_periods();
    let (corner, cite) =
        (sheet.step(limit, "Limit of short periods", corner, SECOND, sdssb("Eq. 3.1.3-2")), sdssb("Eq. 3.1.3-1"));
    sheet.rely_on(readings::ONE_DUCTILITY);
    sheet
        .cases(name, "Magnification for a short period", NONE)
        .when((corner / t).at_most(1.0), 1.0, cite)
        .otherwise(Spectrum::magnification(corner, t, mu), cite)
}

/// The magnifier where no local ductility is given.
pub fn assumed_magnifier<'s>(sheet: &'s Sheet, spectrum: On<'s, '_>, t: Value<'s>) -> Value<'s> {
    magnifier(sheet, spectrum, ["T_s", "R_d"], t, assumed_ductility(sheet))
}

/// A support that stays elastic moves with those that yield, so its force is magnified as their displacement is.
pub fn magnified_force<'s>(sheet: &'s Sheet, project: &Project, force: Value<'s>, t: Value<'s>) -> Value<'s> {
    let r_d = assumed_magnifier(sheet, On::of(sheet, project), t);
    sheet.step("V", "As it follows the supports that yield", r_d * force, KIP, sdssb("3.1.3"))
}

#[derive(Clone, Copy)]
pub struct Demand<'s> {
    pub value: Value<'s>,
    /// The local ductility that its magnification rests on, if the engineer gave one.
    pub(super) local: Option<Value<'s>>,
    /// That in a functional earthquake, if the program found it.
    pub functional: Option<Value<'s>>,
    /// What its capacity must exceed it by, if the program found it.
    pub(super) margin: Option<Value<'s>>,
}

impl<'s> Demand<'s> {
    pub fn given(value: Value<'s>) -> Self {
        Self { value, local: None, functional: None, margin: None }
    }

    pub fn is_computed(self) -> bool {
        self.margin.is_some()
    }

    /// `direction` is given for any but the transverse.
    pub fn check(self, sheet: &'s Sheet, direction: Option<&'static str>, limit: Value<'s>) {
        capacity(sheet, direction, self.value, limit);
        self.margin.into_iter().for_each(|margin| rules::check_margin(sheet, direction, [margin, self.value, limit]));
    }
}

/// `analysed` is the displacement of joints in an export, and `stiffness` that of Appendix D.
pub fn demand<'s>(
    sheet: &'s Sheet,
    (project, row): (&Project, &Movement),
    analysed: Option<Value<'s>>,
    stiffness: Option<Value<'s>>,
) -> Demand<'s> {
    let (period, mu) = (period(sheet, row, stiffness), local_ductility(sheet, row));
    let spectrum = On::of(sheet, project);
    let computed =
        period.map(|t| magnifier(sheet, spectrum, ["T_s", if row.r_d.is_given() { "R_dc" } else { "R_d" }], t, mu));
    let local = Some(mu).filter(|_| row.local_ductility.is_given() && period.is_some());
    let given = || row.elastic.is_given().then(|| sheet.input("Delta_e", "Elastic displacement", &row.elastic));
    let Some(elastic) = analysed.or_else(given) else {
        if computed.and_then(Value::known) != Some(1.0) {
            sheet.ask(questions::SHORT_PERIOD);
        }
        let value = sheet.input("Delta_D", "Displacement demand", &row.demand);
        period.into_iter().for_each(|t| hold_to_spectrum(sheet, spectrum, t, value, questions::LOW_DISPLACEMENT));
        return Demand { local, ..Demand::given(value) };
    };
    period.into_iter().for_each(|t| hold_to_spectrum(sheet, spectrum, t, elastic, questions::LOW_DISPLACEMENT));
    let r_d = match (computed, row.r_d.is_given()) {
        (Some(computed), false) => computed,
        (Some(computed), true) => {
            let greater = max(computed, sheet.input("R_dg", "Magnification as given", &row.r_d));
            sheet.step("R_d", "The greater of the two", greater, NONE, sdssb("3.1.3"))
        }
        (None, true) => {
            sheet.ask(questions::SHORT_PERIOD);
            sheet.input("R_d", "Magnification for a short period", &row.r_d)
        }
        (None, false) => sheet.unknown(row.period.cell.gap(), NONE),
    };
    Demand { local, ..Demand::given(sheet.step("Delta_D", "Displacement demand", r_d * elastic, IN, sdssb("3.1.3"))) }
}

/// The demand on a support along the bridge. `sways` says that its pier is checked for it.
pub fn along<'s>(sheet: &'s Sheet, project: &Project, row: &SupportRow, sways: bool) -> Value<'s> {
    if !row.elastic_along.is_given() {
        if sways {
            sheet.ask(questions::LONGITUDINAL_PERIOD);
        }
        return sheet.input("Delta_D", "Displacement demand", &row.demand_along);
    }
    let (spectrum, t) = (On::of(sheet, project), sheet.input("T", "Fundamental period", &row.period_along));
    let r_d = assumed_magnifier(sheet, spectrum, t);
    let elastic = sheet.input("Delta_e", "Elastic displacement", &row.elastic_along);
    hold_to_spectrum(sheet, spectrum, t, elastic, questions::LOW_DISPLACEMENT_ALONG);
    sheet.step("Delta_D", "Displacement demand", r_d * elastic, IN, sdssb("3.1.3"))
}

fn check<'s>(sheet: &'s Sheet, rule: Rule, direction: Option<&'static str>) -> Pending<'s> {
    direction.into_iter().fold(sheet.check(rule), Pending::of)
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

/// For a ductile steel frame.
pub fn significant_damage<'s>(sheet: &'s Sheet, mu: Value<'s>) {
    sheet.rely_on(readings::FRAME_DUCTILITY);
    sheet.check(DAMAGE_DUCTILITY).at_most(
        mu,
        sheet.lookup("mu_max", "Limit for significant damage", super::damage::DISPLACEMENT_DUCTILITY, NONE, TABLE),
    );
}

/// For a steel frame that is to stay elastic.
pub fn minimal_damage<'s>(sheet: &'s Sheet, direction: Option<&'static str>, mu: Value<'s>) {
    check(sheet, MINIMAL_DUCTILITY, direction)
        .at_most(mu, sheet.lookup("mu_max", "Limit for minimal damage", 1.5, NONE, TABLE));
}

/// The checks that rest on optional cells of the row. `ductility` gives that of a displacement.
pub fn optional<'s>(
    sheet: &'s Sheet,
    (project, row): (&Project, &Movement),
    (demand, mu): (Demand<'s>, Value<'s>),
    ductility: impl FnOnce(Value<'s>) -> Value<'s>,
) {
    demand.local.into_iter().for_each(|local| sheet.check(LOCAL).without_ratio().at_most(mu, local));
    if row.functional.is_given() || demand.functional.is_some() {
        let names = ("Delta_F", "Displacement in the functional earthquake", "F");
        let found = demand.functional.map(|found| (found, IN));
        let functional = computed::choose(sheet, project, names, (&row.functional, Unsafe::Low), found);
        repairable(sheet, None, ductility(functional));
    }
}

/// `ductility` is that in a functional earthquake.
pub fn repairable<'s>(sheet: &'s Sheet, direction: Option<&'static str>, ductility: Value<'s>) {
    let mu = sheet.step("mu_F", "Ductility in the functional earthquake", ductility, NONE, sdssb("2.5"));
    check(sheet, FUNCTIONAL, direction)
        .at_most(mu, sheet.lookup("mu_F_max", "Limit for repairable damage", 3.0, NONE, TABLE));
}

/// The ductility demand and yield displacement of a frame that yields as one, with the checks on its row's own cells.
/// `pushed` are its capacity and yield displacement from the program's pushover.
pub fn of_row<'s>(
    sheet: &'s Sheet,
    (project, row): (&Project, &Movement),
    (demand, pushed): (Demand<'s>, Option<[Value<'s>; 2]>),
    needs_capacity: bool,
) -> [Value<'s>; 2] {
    let [limit, at_yield] = computed::limits(sheet, project, [&row.capacity, &row.at_yield], pushed);
    if needs_capacity || row.capacity.is_given() {
        demand.check(sheet, None, limit);
    }
    let mu = ductility(sheet, demand.value, at_yield);
    optional(sheet, (project, row), (demand, mu), |whole| whole / at_yield);
    [mu, at_yield]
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
    demand.functional.into_iter().for_each(|functional| repairable(sheet, direction, functional / at_yield));
    mu
}
