//! The value of one cell at which a failing check passes.

use std::borrow::Cow;
use std::collections::HashMap;
use std::rc::Rc;

use super::climb::{Outcome, climb};
use super::ladder::Ladder;
use super::trace::Basis;
use super::trials::{Scope, Spent, Trials, WHOLE, sides};
use super::{CellAt, Failure, Proposal, Remedy, Upset};
use crate::calc::{Check, Origin, Status};
use crate::input::Change;
use crate::model::adjustable::Way;
use crate::model::declare::Kind;
use crate::model::{Datum, Text};
use crate::real;

/// What a trial did to one component.
#[derive(Default)]
struct Tried {
    checks: Vec<(&'static str, Option<Cow<'static, str>>, Outcome)>,
    /// In a trial of the whole project, the upsets of every component.
    upsets: Vec<Upset>,
}

impl Tried {
    fn upsets(&self, status: Status) -> bool {
        self.upsets.iter().any(|upset| upset.status == status)
    }

    fn outcome(&self, check: &Check) -> Outcome {
        let same =
            self.checks.iter().filter(|(rule, qualifier, _)| *rule == check.rule.id && *qualifier == check.qualifier);
        let worst = same.map(|(.., outcome)| *outcome).min_by_key(|outcome| matches!(outcome, Outcome::Passes(_)));
        worst.unwrap_or(Outcome::Void)
    }
}

/// A value that a search has found, and that awaits its proof.
struct Found {
    at: CellAt,
    way: Way,
    ladder: Ladder,
    rung: u32,
    breaks: bool,
}

impl Found {
    /// How great the change is, in proportion.
    fn change(&self) -> f64 {
        let ratio = self.ladder.at(self.rung) / self.ladder.at(0);
        if ratio > 0.0 { real::ln(ratio).abs() } else { f64::INFINITY }
    }
}

pub struct Numbers {
    /// The filled cells that may be changed, by their places. Merged cells share a place.
    cells: HashMap<(Text, u32, u32), Vec<CellAt>>,
    /// A trial serves all the checks of its component.
    tried: HashMap<(usize, Scope, CellAt, u64), Rc<Tried>>,
}

impl Numbers {
    pub fn new(trials: &Trials<'_>) -> Self {
        let (project, mut cells) = (trials.project(), HashMap::<_, Vec<CellAt>>::new());
        for row in project.rows() {
            for (column, (datum, cell)) in project.cells(row).iter().enumerate() {
                let Some(adjustable) = cell.column.adjustable else { continue };
                let is_held = adjustable.unless_given.is_some_and(|other| project.datum(row, other).is_some());
                if datum.is_some() && !is_held {
                    let Origin { source, row: line, column: place } = cell.origin();
                    cells.entry((source, line, place)).or_default().push(CellAt { row, column });
                }
            }
        }
        Self { cells, tried: HashMap::new() }
    }

    /// The cells that might mend a check: the cells of the check's component and section, and then all other cells.
    pub fn candidates(&self, trials: &Trials<'_>, component: usize, check: &Check) -> [Vec<CellAt>; 2] {
        let (calculation, own) = (&trials.evaluation.components[component].calculation, trials.row_of(component));
        let basis = Basis::of_check(calculation, check).and_carried(trials.evaluation);
        let places = basis.cells.iter().filter_map(|at| self.cells.get(&(at.source.clone(), at.row, at.column)));
        let mut found: Vec<CellAt> =
            places.map(|cells| *cells.iter().find(|cell| Some(cell.row) == own).unwrap_or(&cells[0])).collect();
        // A section is not changed to suit a detail on it, if the detail can be changed instead.
        let has_detail = found
            .iter()
            .any(|at| Some(at.row) == own && trials.project().cells(at.row)[at.column].1.column.is_detail());
        if let Some(row) = own {
            for (column, (datum, cell)) in trials.project().cells(row).iter().enumerate() {
                // A check without numbers may yet rest on a count.
                let is_count = datum.is_some() && cell.column.measure.is_none() && check.comparison.is_none();
                if cell.column.adjustable.is_some_and(|adjustable| is_count || adjustable.may_be_added) {
                    found.push(CellAt { row, column });
                }
            }
        }
        found.sort_unstable();
        found.dedup();
        let is_section = |row| trials.project().table(row).name.ends_with("sections");
        let is_near = |CellAt { row, .. }: &CellAt| {
            own.is_some_and(|own| own == *row || !has_detail && is_section(*row) && trials.rows.names(own, *row))
        };
        found.into_iter().partition::<Vec<CellAt>, _>(is_near).into()
    }

    fn try_value(
        &mut self,
        trials: &mut Trials<'_>,
        component: usize,
        scope: Scope,
        at: CellAt,
        value: f64,
    ) -> Result<Rc<Tried>, Spent> {
        let CellAt { row, column } = at;
        let key = (component, scope, at, value.to_bits());
        if let Some(tried) = self.tried.get(&key) {
            return Ok(tried.clone());
        }
        let trial = trials.run(scope, Change { row, column, datum: Some(Datum::Number(value)) })?;
        let tried = trial.as_ref().and_then(|trial| {
            let after = trials.after(component, trial)?;
            let checks = after.calculation.checks.iter().map(|check| {
                let outcome = match check.status {
                    Status::Ok => Outcome::Passes(sides(check)),
                    Status::Ng => Outcome::Fails(sides(check)),
                    _ => Outcome::Void,
                };
                (check.rule.id, check.qualifier.clone(), outcome)
            });
            let upsets = if scope == WHOLE { trials.upsets(&trial.components) } else { trials.upsets([after]) };
            Some(Tried { checks: checks.collect(), upsets })
        });
        Ok(self.tried.entry(key).or_insert(Rc::new(tried.unwrap_or_default())).clone())
    }

    /// What each of these cells would have to be, where that needs no other cell to be filled. Values that fail nothing
    /// else come first, and then the least change.
    fn search(
        &mut self,
        trials: &mut Trials<'_>,
        component: usize,
        check: &Check,
        cells: &[CellAt],
    ) -> Result<Vec<Found>, Spent> {
        let mut found = Vec::new();
        for &at in cells {
            let scope = trials.scope(component)?;
            let (datum, cell) = trials.project().cells(at.row)[at.column].clone();
            let Some(adjustable) = cell.column.adjustable else { continue };
            let present = if let Some(Datum::Number(value)) = datum { value } else { 0.0 };
            for &way in adjustable.ways {
                let ladder = Ladder::new(cell.column, present, adjustable.sizes, way);
                let try_at = |value| Ok(self.try_value(trials, component, scope, at, value)?.outcome(check));
                if let Some(rung) = climb(&ladder, sides(check), try_at)? {
                    let tried = self.try_value(trials, component, scope, at, ladder.at(rung))?;
                    let breaks = tried.upsets(Status::Ng);
                    found.extend((!tried.upsets(Status::Missing)).then_some(Found { at, way, ladder, rung, breaks }));
                    break;
                }
            }
        }
        found.sort_by(|a, b| a.breaks.cmp(&b.breaks).then(a.change().total_cmp(&b.change())));
        Ok(found)
    }

    /// Up to `most` remedies for a check, each seen to work in the whole project, with the least change first.
    pub fn remedies(
        &mut self,
        trials: &mut Trials<'_>,
        failure: Failure,
        candidates: &[Vec<CellAt>; 2],
        most: usize,
    ) -> Result<Vec<Remedy>, Spent> {
        let Failure { component, check: index } = failure;
        let check = &trials.evaluation.components[component].calculation.checks[index];
        let mut proven: Vec<(f64, Remedy)> = Vec::new();
        for (cells, is_near) in candidates.iter().zip([true, false]) {
            for found in self.search(trials, component, check, cells)? {
                let (Found { at, way, ladder, .. }, value) = (&found, found.ladder.at(found.rung));
                let proof = self.try_value(trials, component, WHOLE, *at, value)?;
                // Another component is changed for this one's sake only if that harms nothing.
                if !matches!(proof.outcome(check), Outcome::Passes(_)) || !is_near && !proof.upsets.is_empty() {
                    continue;
                }
                let scope = trials.scope(component)?;
                let and_beyond = check.comparison.is_some()
                    && found.rung < ladder.top
                    && matches!(
                        self.try_value(trials, component, scope, *at, ladder.at(ladder.top))?.outcome(check),
                        Outcome::Passes(_)
                    );
                let cell = &trials.project().cells(at.row)[at.column].1;
                let Kind::Number(unit, _) = cell.column.kind else { continue };
                let proposal =
                    if *way == Way::Up { Proposal::AtLeast(value, unit) } else { Proposal::AtMost(value, unit) };
                let remedy = Remedy {
                    check: Some(index),
                    and_beyond,
                    upsets: proof.upsets.clone(),
                    ..Remedy::new(trials, component, *at, proposal)
                };
                proven.push((found.change(), remedy));
                if proven.len() == most {
                    break;
                }
            }
            if !proven.is_empty() {
                break;
            }
        }
        proven.sort_by(|a, b| a.0.total_cmp(&b.0));
        Ok(proven.into_iter().map(|(_, remedy)| remedy).collect())
    }
}
