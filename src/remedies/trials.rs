//! Evaluates the project with one cell changed, within a bound on the work. A search runs on the smallest excerpt that
//! gives a component the checks that it has in the whole project. A proof runs on the whole.

use std::collections::HashMap;

use super::cost::Cost;
use super::fault::{Trial, TrialFault};
use super::rows::{Reach, Rows};
use super::{Evaluate, Upset};
use crate::calc::{Check, Status};
use crate::input::{Change, Folder, Input, RowAt, Variant, catch_panic};
use crate::model::declare::Column;
use crate::model::{Bridge, Text};
use crate::systems::{Component, Evaluation};

/// The project's fields that call for analyses.
pub const ANALYSES: [&str; 3] = ["demand analysis", "pushover", "capacity spectrum"];

/// A search reports this many faults of the program at most.
const MOST_FAULTS: usize = 5;

/// The work that was allowed has been done.
pub struct Spent;

/// The whole project, or an excerpt of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Scope(usize);

pub const WHOLE: Scope = Scope(0);

pub struct Trials<'a> {
    pub bridge: &'a Bridge,
    pub evaluation: &'a Evaluation,
    pub rows: Rows,
    /// Each scope, with the cost of one trial in it.
    variants: Vec<(Variant<'a>, u64)>,
    /// Each excerpt with the components that it is true to, by its rows and by whether it keeps the analyses.
    excerpts: HashMap<(Vec<RowAt>, bool), (Scope, Vec<Text>)>,
    scopes: HashMap<usize, Scope>,
    positions: HashMap<&'a str, usize>,
    pub allowance: u64,
    /// No trial starts that would take the work done beyond this.
    pub limit: u64,
    pub done: u64,
    /// How many evaluations were made of the whole project, and how many of excerpts.
    pub counts: [usize; 2],
    evaluate: Evaluate,
    pub faults: Vec<TrialFault>,
}

pub fn is_same(one: &Check, other: &Check) -> bool {
    one.rule.id == other.rule.id && one.qualifier == other.qualifier
}

pub fn is_question(check: &Check) -> bool {
    check.answer.is_some() || check.status == Status::Confirm
}

pub fn sides(check: &Check) -> Option<[f64; 2]> {
    check.comparison.as_ref().map(|comparison| [comparison.demand, comparison.capacity])
}

/// Whether two components have the same checks with the same numbers, questions aside.
fn agree(one: &Component, other: &Component) -> bool {
    let [one, other] = [one, other].map(|component| {
        let checks = component.calculation.checks.iter().filter(|check| !is_question(check));
        checks.map(|check| (check.rule.id, &check.qualifier, check.status, sides(check)))
    });
    one.eq(other)
}

/// The outcome of a trial, or the cause of the program's fault in it. A bridge that the reader refuses has no evaluation.
fn attempt(variant: &mut Variant<'_>, evaluate: Evaluate) -> Result<Option<Evaluation>, String> {
    catch_panic(|| variant.bridge().as_ref().map(evaluate).transpose()).flatten()
}

impl<'a> Trials<'a> {
    pub fn new(folder: &Folder, input: &'a Input, evaluation: &'a Evaluation, evaluate: Evaluate) -> Self {
        let whole = Variant::of(folder, input);
        let cost = Cost::of(&input.bridge, &evaluation.components, whole.bytes());
        Self {
            bridge: &input.bridge,
            evaluation,
            rows: Rows::of(&whole),
            variants: vec![(whole, cost.total())],
            excerpts: HashMap::new(),
            scopes: HashMap::new(),
            positions: evaluation.components.iter().enumerate().map(|(at, one)| (&*one.id, at)).collect(),
            allowance: cost.allowance(),
            limit: cost.allowance(),
            done: 0,
            counts: [0; 2],
            evaluate,
            faults: Vec::new(),
        }
    }

    pub fn project(&self) -> &Variant<'a> {
        &self.variants[WHOLE.0].0
    }

    pub fn row_of(&self, component: usize) -> Option<RowAt> {
        self.rows.of_component(&self.evaluation.components[component].id)
    }

    pub fn cost(&self, scope: Scope) -> u64 {
        self.variants[scope.0].1
    }

    /// The given cells, of a component's row or of the changed one, that were worked out from the cell that is changed.
    pub fn held(&self, component: usize, row: RowAt, column: &Column) -> Vec<&'static str> {
        let (project, rows) = (self.project(), [Some(row), self.row_of(component)]);
        let is_given = |name: &&str| rows.iter().flatten().any(|row| project.datum(*row, name).is_some());
        column.followers.iter().copied().filter(is_given).collect()
    }

    fn spend(&mut self, cost: u64, scope: Scope) -> Result<(), Spent> {
        if self.done + cost > self.limit {
            return Err(Spent);
        }
        self.done += cost;
        self.counts[usize::from(scope != WHOLE)] += 1;
        Ok(())
    }

    /// The search goes on after a fault of the program. A cause that many trials meet is noted once.
    fn note_fault(&mut self, trial: Trial, cause: String) {
        if self.faults.len() < MOST_FAULTS && self.faults.iter().all(|fault| fault.cause != cause) {
            self.faults.push(TrialFault { trial, cause });
        }
    }

    /// Nothing comes of a trial that the reader refuses, or in which the program meets a fault of its own.
    pub fn run(&mut self, scope: Scope, change: Change) -> Result<Option<Evaluation>, Spent> {
        self.spend(self.cost(scope), scope)?;
        let variant = &mut self.variants[scope.0].0;
        let Some(undo) = variant.change(change) else { return Ok(None) };
        let outcome = attempt(variant, self.evaluate);
        let (row, column) = (undo.row, undo.column);
        variant.change(undo);
        Ok(outcome.unwrap_or_else(|cause| {
            let cell = &self.project().cells(row)[column].1;
            let (table, row, column) = (cell.row.table.into(), cell.row.label.to_string(), cell.column.name.into());
            self.note_fault(Trial::Change { table, row, column }, cause);
            None
        }))
    }

    /// Where to search for what would mend a component.
    pub fn scope(&mut self, component: usize) -> Result<Scope, Spent> {
        if let Some(scope) = self.scopes.get(&component) {
            return Ok(*scope);
        }
        let Some(row) = self.row_of(component) else { return Ok(WHOLE) };
        let (mut found, methods) = (WHOLE, &self.bridge.project.methods);
        for (reach, analyzes) in [(Reach::Frame, false), (Reach::Support, false), (Reach::Frame, true)] {
            let key = (self.rows.around(row, reach), analyzes && (methods.pushes() || methods.demand.is_given()));
            if !self.excerpts.contains_key(&key) {
                let excerpt = self.excerpt(&key.0, key.1)?;
                self.excerpts.insert(key.clone(), excerpt);
            }
            let (scope, true_to) = &self.excerpts[&key];
            if true_to.contains(&self.evaluation.components[component].id) {
                found = *scope;
                break;
            }
        }
        self.scopes.insert(component, found);
        Ok(found)
    }

    /// An excerpt that would save little work is true to no component.
    fn excerpt(&mut self, rows: &[RowAt], analyzes: bool) -> Result<(Scope, Vec<Text>), Spent> {
        let mut variant = self.project().excerpt(rows);
        for &row in rows.iter().filter(|row| !analyzes && self.project().table(**row).is_record()) {
            for column in ANALYSES.iter().filter_map(|name| self.project().table(row).find(name)) {
                variant.change(Change { row, column, datum: None });
            }
        }
        let linked = catch_panic(|| variant.bridge()).map_err(|cause| self.note_fault(Trial::Excerpt, cause));
        let Ok(Some(bridge)) = linked else { return Ok((WHOLE, Vec::new())) };
        let is_kept = |id: &str| self.rows.of_component(id).is_some_and(|row| rows.binary_search(&row).is_ok());
        let components = self.evaluation.components.iter().filter(|one| is_kept(&one.id));
        let (cost, scope) = (Cost::of(&bridge, components, variant.bytes()).total(), Scope(self.variants.len()));
        if cost * 10 > self.cost(WHOLE) * 9 {
            return Ok((WHOLE, Vec::new()));
        }
        self.spend(cost, scope)?;
        self.variants.push((variant, cost));
        let evaluated = catch_panic(|| (self.evaluate)(&bridge)).flatten();
        let evaluation = evaluated.map_err(|cause| self.note_fault(Trial::Excerpt, cause));
        let components = evaluation.into_iter().flat_map(|evaluation| evaluation.components);
        let is_true = |one: &Component| self.before(one).is_some_and(|(_, whole)| agree(one, whole));
        Ok((scope, components.filter(is_true).map(|one| one.id).collect()))
    }

    fn before(&self, component: &Component) -> Option<(usize, &'a Component)> {
        self.positions.get(&*component.id).map(|at| (*at, &self.evaluation.components[*at]))
    }

    /// A component as a trial left it.
    pub fn after<'t>(&self, component: usize, trial: &'t Evaluation) -> Option<&'t Component> {
        trial.components.iter().find(|one| one.id == self.evaluation.components[component].id)
    }

    /// The checks of these components that fail or are open after a trial, and were not before.
    pub fn upsets<'t>(&self, components: impl IntoIterator<Item = &'t Component>) -> Vec<Upset> {
        let mut upsets = Vec::new();
        for after in components {
            let Some((component, before)) = self.before(after) else { continue };
            let is_new = |check: &&Check| {
                !matches!(check.status, Status::Ok | Status::Na)
                    && !before.calculation.checks.iter().any(|old| old.status == check.status && is_same(old, check))
            };
            upsets.extend(after.calculation.checks.iter().filter(is_new).map(|check| Upset {
                component,
                title: check.title().into_owned(),
                status: check.status,
            }));
        }
        upsets
    }
}
