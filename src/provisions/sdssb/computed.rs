//! Articles 2.6.1 and 3.1: a demand or a capacity that the program found, in place of the engineer's or beside it.

use super::displacements::{self, Demand, DemandSources, MagnifierNames};
use crate::calc::unit::{IN, NONE, SECOND};
use crate::calc::{Sheet, Unit, Value, max, method};
use crate::documents::sdssb;
use crate::model::{Movement, Number, Project, SupportRow};
use crate::provisions::nchrp::{elastic, rules};
use crate::provisions::questions;
use crate::provisions::spectrum::{self, On};
use crate::provisions::statics::springs::Limits;

/// An elastic displacement from the `demand analysis`.
#[derive(Clone, Copy)]
pub struct Elastic<T> {
    pub displacement: T,
    pub period: T,
    /// The displacement in the functional earthquake, if the project has one.
    pub functional: Option<T>,
}

/// Which way a given value errs on the unsafe side.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Unsafe {
    Low,
    High,
}

/// One result, as the engineer gave it and as the program found it.
#[derive(Clone, Copy)]
pub struct Compared<'s> {
    pub given: Value<'s>,
    pub computed: Value<'s>,
}

/// A result that the engineer may give and the program may find.
#[derive(Clone, Copy)]
pub struct Choice<'a> {
    /// The name and label of the step that holds the chosen result.
    pub name: &'static str,
    pub label: &'static str,
    pub unit: &'static Unit,
    /// The subscript that tells this comparison from the others on the sheet.
    pub tag: &'a str,
    /// Where the engineer gives the result.
    pub cell: &'a Number,
    pub unsafe_side: Unsafe,
}

/// Prints the ratio of two results. `checked` is the unsafe side of the given one, if the checks use that one: the
/// engineer must then confirm a value that is much less safe than the program's.
pub fn compare<'s>(sheet: &'s Sheet, tag: &str, results: Compared<'s>, checked: Option<Unsafe>) {
    if results.computed.known() == Some(0.0) {
        return;
    }
    let ratio = results.given / results.computed;
    let label = "Ratio of the given value to the computed";
    let ratio = sheet.scoped(tag, || sheet.step("r_c", label, ratio, NONE, method("Independent check")));
    let is_much_less_safe = match checked {
        Some(Unsafe::Low) => ratio.below(0.8),
        Some(Unsafe::High) => ratio.above(1.2),
        None => return,
    };
    sheet.ask_if(questions::INDEPENDENT_CHECK, "Less safe than as computed", [is_much_less_safe]);
}

/// The result that the checks use: the engineer's or the program's, as the project asks. Any other is compared with it.
pub fn choose<'s>(sheet: &'s Sheet, project: &Project, choice: Choice<'_>, computed: Option<Value<'s>>) -> Value<'s> {
    let Choice { name, label, unit, tag, cell, unsafe_side } = choice;
    let Some(computed) = computed else { return sheet.input(name, label, cell) };
    if !project.methods.takes_computed(cell.is_given()) {
        let given = sheet.input(name, format!("{label}, as given"), cell);
        compare(sheet, tag, Compared { given, computed }, Some(unsafe_side));
        return given;
    }
    if cell.is_given() {
        let given = sheet.scoped("g", || sheet.input(name, format!("{label}, as given"), cell));
        compare(sheet, tag, Compared { given, computed }, None);
    }
    sheet.step(name, label, computed, unit, sdssb("3.1.1"))
}

/// The displacement capacity of a frame, which the engineer may give in `cell`.
pub fn capacity<'s>(sheet: &'s Sheet, project: &Project, cell: &Number, pushed: Option<Value<'s>>) -> Value<'s> {
    let label = "Displacement capacity";
    choose(
        sheet,
        project,
        Choice { name: "Delta_C", label, unit: IN, tag: "C", cell, unsafe_side: Unsafe::High },
        pushed,
    )
}

/// The displacement capacity and the yield displacement of a frame, from the cells of its row or from its pushover.
pub fn limits<'s>(
    sheet: &'s Sheet,
    project: &Project,
    cells: Limits<&Number>,
    pushed: Option<Limits<Value<'s>>>,
) -> Limits<Value<'s>> {
    let at_yield = Choice {
        name: "Delta_y",
        label: "Yield displacement",
        unit: IN,
        tag: "y",
        cell: cells.at_yield,
        unsafe_side: Unsafe::High,
    };
    Limits {
        capacity: capacity(sheet, project, cells.capacity, pushed.map(|pushed| pushed.capacity)),
        at_yield: choose(sheet, project, at_yield, pushed.map(|pushed| pushed.at_yield)),
    }
}

/// SDC 5.2.1, for a bent or support that has no model of the whole bridge around it.
pub fn alone<'s>(
    sheet: &'s Sheet,
    project: &Project,
    row: &Movement,
    stiffness: Option<Value<'s>>,
) -> Elastic<Value<'s>> {
    sheet.scoped("st", || {
        let period = displacements::period(sheet, row, stiffness);
        let period = period.unwrap_or_else(|| sheet.unknown(row.weight.cell.gap(), SECOND));
        let g = sheet.scoped("a", || spectrum::gravity(sheet));
        let damping = elastic::damping(sheet, project);
        let under = |hazard| elastic::alone(sheet, On::of_hazard(sheet, hazard), period, g, damping);
        let displacement = under(project.design_hazard());
        sheet.ask_if(questions::STANDS_ALONE, "The frame is taken to sway on its own", [displacement.above(0.0)]);
        let mut found = Elastic { displacement, period, functional: None };
        if let Some(hazard) = project.functional_hazard() {
            found.functional = Some(sheet.scoped("F", || under(hazard)));
        }
        found
    })
}

/// Article 3.1.3, for a displacement that the program found. `row` may give a local ductility and a magnifier.
pub fn magnified<'s>(
    sheet: &'s Sheet,
    project: &Project,
    row: Option<&Movement>,
    found: Elastic<Value<'s>>,
) -> Demand<'s> {
    let article = sdssb("3.1.3");
    let local = match row {
        Some(row) if row.local_ductility.is_given() => Some(displacements::local_ductility(sheet, row)),
        _ => None,
    };
    let mu = local.unwrap_or_else(|| displacements::assumed_ductility(sheet));
    let given_r_d = match row {
        Some(row) if row.r_d.is_given() => Some(sheet.input("R_dg", "Magnification as given", &row.r_d)),
        _ => None,
    };
    let magnifier =
        |hazard| displacements::magnifier(sheet, On::of_hazard(sheet, hazard), MagnifierNames::USUAL, found.period, mu);
    let mut r_d = magnifier(project.design_hazard());
    if let Some(given) = given_r_d {
        r_d = max(r_d, given);
    }
    let value = sheet.step("Delta_D", "Displacement demand, as computed", r_d * found.displacement, IN, article);

    let mut functional = None;
    if let (Some(hazard), Some(elastic)) = (project.functional_hazard(), found.functional) {
        let label = "Displacement demand in the functional earthquake";
        functional =
            Some(sheet.scoped("F", || sheet.property("Delta_D", label, magnifier(hazard) * elastic, IN, article)));
    }
    Demand { value, local, functional, margin: Some(rules::margin(sheet, project)) }
}

/// The ways in which the engineer may state a displacement.
#[derive(Clone, Copy)]
struct Stated<'a, 's> {
    /// The cell for a demand that is already magnified.
    demand: &'a Number,
    /// The cell for an elastic displacement.
    elastic: &'a Number,
    /// The elastic displacement of joints in an export.
    imported: Option<Value<'s>>,
}

/// The demand that the checks use: the engineer's, which `work_stated` works out, or else the program's.
fn choose_demand<'s>(
    sheet: &'s Sheet,
    project: &Project,
    row: Option<&Movement>,
    stated: Stated<'_, 's>,
    found: Option<Elastic<Value<'s>>>,
    work_stated: impl FnOnce() -> Demand<'s>,
) -> Demand<'s> {
    let Some(found) = found else { return work_stated() };
    let is_stated = stated.demand.is_given() || stated.elastic.is_given() || stated.imported.is_some();
    if !project.methods.takes_computed(is_stated) {
        let given = work_stated();
        let computed = sheet.scoped("c", || magnified(sheet, project, row, found));
        compare(sheet, "D", Compared { given: given.value, computed: computed.value }, Some(Unsafe::Low));
        return Demand { functional: computed.functional, ..given };
    }
    let computed = magnified(sheet, project, row, found);
    if stated.demand.is_given() {
        let given = sheet.input("Delta_g", "Displacement demand, as given", stated.demand);
        compare(sheet, "D", Compared { given, computed: computed.value }, None);
    } else if let Some(given) = stated.imported {
        compare(sheet, "D", Compared { given, computed: found.displacement }, None);
    } else if stated.elastic.is_given() {
        let given = sheet.input("Delta_g", "Elastic displacement, as given", stated.elastic);
        compare(sheet, "D", Compared { given, computed: found.displacement }, None);
    }
    computed
}

/// The displacement demand across the bridge.
pub fn demand<'s>(
    sheet: &'s Sheet,
    project: &Project,
    row: &Movement,
    sources: DemandSources<'s>,
    found: Option<Elastic<Value<'s>>>,
) -> Demand<'s> {
    let stated = Stated { demand: &row.demand, elastic: &row.elastic, imported: sources.imported };
    choose_demand(sheet, project, Some(row), stated, found, || displacements::demand(sheet, project, row, sources))
}

/// The displacement demand on a support along the bridge. `sways` says that its pier is checked for that demand.
pub fn along<'s>(
    sheet: &'s Sheet,
    project: &Project,
    row: &SupportRow,
    sways: bool,
    found: Option<Elastic<Value<'s>>>,
) -> Demand<'s> {
    let stated = Stated { demand: &row.demand_along, elastic: &row.elastic_along, imported: None };
    let work_stated = || Demand::given(displacements::along(sheet, project, row, sways));
    choose_demand(sheet, project, None, stated, found, work_stated)
}
