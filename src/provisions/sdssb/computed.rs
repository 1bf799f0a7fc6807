//! Articles 2.6.1 and 3.1: a demand or a capacity that the program found, in place of the engineer's or beside it.

use super::displacements::{self, Demand};
use crate::calc::unit::{IN, NONE};
use crate::calc::{Sheet, Unit, Value, max, method};
use crate::documents::sdssb;
use crate::model::{Movement, Number, Project, SupportRow};
use crate::provisions::nchrp::{elastic, rules};
use crate::provisions::questions;
use crate::provisions::spectrum::{self, On};

/// An elastic displacement from the `demand analysis`.
#[derive(Clone, Copy)]
pub struct Elastic<T> {
    pub displacement: T,
    pub period: T,
    /// That in a functional earthquake.
    pub functional: Option<T>,
}

/// Which way a given value errs on the unsafe side.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Unsafe {
    Low,
    High,
}

/// Prints the ratio of two results. One that is given, checked and much less safe must be confirmed.
pub fn compare<'s>(sheet: &'s Sheet, tag: &str, [given, computed]: [Value<'s>; 2], checked: Option<Unsafe>) {
    if computed.known() == Some(0.0) {
        return;
    }
    let ratio = sheet.scoped(tag, || {
        sheet.step("r_c", "As given, over as computed", given / computed, NONE, method("Independent check"))
    });
    let doubt = checked.map(|side| if side == Unsafe::Low { ratio.below(0.8) } else { ratio.above(1.2) });
    sheet.ask_if(questions::INDEPENDENT_CHECK, "Less safe than as computed", doubt);
}

/// The result that is checked, as a step of this name. `tag` tells its comparison from the others on the sheet.
pub fn choose<'s>(
    sheet: &'s Sheet,
    project: &Project,
    (name, label, tag): (&'static str, &'static str, &str),
    (cell, side): (&Number, Unsafe),
    computed: Option<(Value<'s>, &'static Unit)>,
) -> Value<'s> {
    let Some((computed, unit)) = computed else { return sheet.input(name, label, cell) };
    if !project.methods.takes_computed(cell.is_given()) {
        let given = sheet.input(name, format!("{label}, as given"), cell);
        compare(sheet, tag, [given, computed], Some(side));
        return given;
    }
    if cell.is_given() {
        compare(
            sheet,
            tag,
            [sheet.scoped("g", || sheet.input(name, format!("{label}, as given"), cell)), computed],
            None,
        );
    }
    sheet.step(name, label, computed, unit, sdssb("3.1.1"))
}

/// The capacity and the yield displacement of a frame, from its row or from its pushover.
pub fn limits<'s>(
    sheet: &'s Sheet,
    project: &Project,
    [capacity, at_yield]: [&Number; 2],
    pushed: Option<[Value<'s>; 2]>,
) -> [Value<'s>; 2] {
    let pushed = |which: usize| pushed.map(|both| (both[which], IN));
    [
        choose(sheet, project, ("Delta_C", "Displacement capacity", "C"), (capacity, Unsafe::High), pushed(0)),
        choose(sheet, project, ("Delta_y", "Yield displacement", "y"), (at_yield, Unsafe::High), pushed(1)),
    ]
}

/// SDC 5.2.1, for a bent or support that has no model of the whole around it.
pub fn alone<'s>(
    sheet: &'s Sheet,
    (project, row): (&Project, &Movement),
    stiffness: Option<Value<'s>>,
) -> Elastic<Value<'s>> {
    sheet.scoped("st", || {
        let period = displacements::period(sheet, row, stiffness);
        let period = period.unwrap_or_else(|| sheet.unknown(row.weight.cell.gap(), crate::calc::unit::SECOND));
        let (g, damping) = (sheet.scoped("a", || spectrum::gravity(sheet)), elastic::damping(sheet, project));
        let under = |hazard| elastic::alone(sheet, On::of_hazard(sheet, hazard), [period, g], damping);
        let displacement = under(project.design_hazard());
        sheet.ask_if(questions::STANDS_ALONE, "It is taken to sway on its own", [displacement.above(0.0)]);
        Elastic {
            displacement,
            period,
            functional: project.functional_hazard().map(|hazard| sheet.scoped("F", || under(hazard))),
        }
    })
}

/// Article 3.1.3. `row` may have a local ductility and a magnifier of its own.
pub fn magnified<'s>(
    sheet: &'s Sheet,
    project: &Project,
    row: Option<&Movement>,
    found: Elastic<Value<'s>>,
) -> Demand<'s> {
    let local = row.filter(|row| row.local_ductility.is_given()).map(|row| displacements::local_ductility(sheet, row));
    let mu = local.unwrap_or_else(|| displacements::assumed_ductility(sheet));
    let magnifier =
        |hazard| displacements::magnifier(sheet, On::of_hazard(sheet, hazard), ["T_s", "R_d"], found.period, mu);
    let stated =
        row.filter(|row| row.r_d.is_given()).map(|row| sheet.input("R_dg", "Magnification as given", &row.r_d));
    let r_d = stated.into_iter().fold(magnifier(project.design_hazard()), max);
    let value = sheet.step("Delta_D", "Displacement demand, as computed", r_d * found.displacement, IN, sdssb("3.1.3"));
    let functional = project.functional_hazard().zip(found.functional).map(|(hazard, elastic)| {
        sheet.scoped("F", || {
            sheet.property(
                "Delta_D",
                "That in the functional earthquake",
                magnifier(hazard) * elastic,
                IN,
                sdssb("3.1.3"),
            )
        })
    });
    Demand { value, local, functional, margin: Some(rules::margin(sheet, project)) }
}

/// `cells` hold a demand that is magnified and one that is not. `stated` works whichever is given.
fn prefer<'s>(
    sheet: &'s Sheet,
    (project, row): (&Project, Option<&Movement>),
    ([demand, elastic], analysed): ([&Number; 2], Option<Value<'s>>),
    found: Option<Elastic<Value<'s>>>,
    stated: impl FnOnce() -> Demand<'s>,
) -> Demand<'s> {
    let Some(found) = found else { return stated() };
    if !project.methods.takes_computed(demand.is_given() || elastic.is_given() || analysed.is_some()) {
        let (stated, own) = (stated(), sheet.scoped("c", || magnified(sheet, project, row, found)));
        compare(sheet, "D", [stated.value, own.value], Some(Unsafe::Low));
        return Demand { functional: own.functional, ..stated };
    }
    let own = magnified(sheet, project, row, found);
    let given = |label, cell: &Number| cell.is_given().then(|| sheet.input("Delta_g", label, cell));
    let magnified = given("The demand, as given", demand).map(|given| [given, own.value]);
    let elastic = || {
        analysed
            .or_else(|| given("The elastic displacement, as given", elastic))
            .map(|given| [given, found.displacement])
    };
    magnified.or_else(elastic).into_iter().for_each(|both| compare(sheet, "D", both, None));
    own
}

/// Across the bridge. `analysed` is the displacement of joints in an export, and `stiffness` that of Appendix D.
pub fn demand<'s>(
    sheet: &'s Sheet,
    (project, row): (&Project, &Movement),
    [analysed, stiffness]: [Option<Value<'s>>; 2],
    found: Option<Elastic<Value<'s>>>,
) -> Demand<'s> {
    let stated = || displacements::demand(sheet, (project, row), analysed, stiffness);
    prefer(sheet, (project, Some(row)), ([&row.demand, &row.elastic], analysed), found, stated)
}

/// Along the bridge. `sways` says that its pier is checked for it.
pub fn along<'s>(
    sheet: &'s Sheet,
    (project, row): (&Project, &SupportRow),
    sways: bool,
    found: Option<Elastic<Value<'s>>>,
) -> Demand<'s> {
    let stated = || Demand::given(displacements::along(sheet, project, row, sways));
    prefer(sheet, (project, None), ([&row.demand_along, &row.elastic_along], None), found, stated)
}
