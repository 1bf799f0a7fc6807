//! The lightest shape of a member's series that passes the checks which its section governs.

use super::trace::Basis;
use super::trials::{Spent, Trials, WHOLE, is_question, is_same};
use super::{CellAt, Proposal, Remedy, Size};
use crate::calc::{Calculation, Check, Gap, Origin, Status};
use crate::catalog::historic::{self, Found};
use crate::catalog::shapes::{self, Shape};
use crate::input::{Change, RowAt};
use crate::model::Datum;
use crate::systems::Evaluation;

/// How a member fares with a shape, from the worst to the best.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fit {
    Fails,
    /// The shape was refused, or the member lacks an input or fails in a new way that has no numbers.
    Unknown,
    /// The member passes, but for a check that is still outside the range of its formula.
    Nearly,
    Passes,
}

/// A rolled member that a shape might mend.
pub struct Member<'a> {
    component: usize,
    calculation: &'a Calculation,
    row: RowAt,
    column: usize,
    shape: &'static Shape,
    /// The cells of the member's row that are details or strengths of connections.
    details: Vec<Origin>,
    /// The failing checks that the member's section governs.
    targets: Vec<&'a Check>,
}

fn is_out_of_range(check: &Check) -> bool {
    check.gaps.iter().any(|gap| matches!(gap, Gap::Range(_)))
}

impl<'a> Member<'a> {
    pub fn of(trials: &Trials<'a>, component: usize) -> Option<Self> {
        let (whole, project, row) =
            (&trials.evaluation.components[component], trials.project(), trials.row_of(component)?);
        if !whole.kind.remedy_changes_shape() {
            return None;
        }
        let Datum::Text(name) = project.datum(row, "section")? else { return None };
        // A section of the project's own may have a catalog shape's name.
        if trials.rows.has_section(name) {
            return None;
        }
        let Found::One(shape) = shapes::find(name).map_or_else(|| historic::find(name), Found::One) else {
            return None;
        };
        let cells = project.cells(row).iter().filter(|(datum, cell)| datum.is_some() && cell.column.is_detail());
        let details = cells.map(|(_, cell)| cell.origin()).collect();
        let (calculation, column) = (&whole.calculation, project.table(row).find("section")?);
        let mut member = Self { component, calculation, row, column, shape, details, targets: Vec::new() };
        let failing = || calculation.checks.iter().filter(|check| check.status == Status::Ng);
        member.targets = failing().filter(|check| member.governs(calculation, check)).collect();
        (!member.targets.is_empty() || failing().any(is_out_of_range)).then_some(member)
    }

    /// The section governs a check if one side rests on the section, and no side is set by a detail alone.
    fn governs(&self, calculation: &Calculation, check: &Check) -> bool {
        let Some(comparison) = &check.comparison else { return false };
        let sides = calculation.sides(comparison.test).map(|side| Basis::of(calculation, [side]));
        let is_detail = |side: &Basis<'_>| !side.has_shape && side.cells.iter().any(|cell| self.details.contains(cell));
        sides.iter().any(|side| side.has_shape) && !sides.iter().any(is_detail)
    }

    fn fit(&self, trials: &Trials<'_>, trial: Option<&Evaluation>) -> Fit {
        let Some(after) = trial.and_then(|trial| trials.after(self.component, trial)) else { return Fit::Unknown };
        let mut fit = Fit::Passes;
        for check in after.calculation.checks.iter().filter(|check| !is_question(check)) {
            let before =
                || self.calculation.checks.iter().find(|old| is_same(old, check) && old.status == check.status);
            let is_target = || self.targets.iter().any(|target| is_same(target, check));
            fit = fit.min(match check.status {
                Status::Ng if check.comparison.is_some() => {
                    match is_target() || self.governs(&after.calculation, check) {
                        true => return Fit::Fails,
                        false => Fit::Passes,
                    }
                }
                Status::Ng if before().is_none_or(|old| old.comparison.is_some()) => Fit::Unknown,
                Status::Ng if is_out_of_range(check) => Fit::Nearly,
                Status::Missing if before().is_none() => Fit::Unknown,
                _ => Fit::Passes,
            });
        }
        fit
    }

    fn change(&self, shape: &Shape) -> Change {
        Change { row: self.row, column: self.column, datum: Some(Datum::Text(shape.name.as_str().into())) }
    }

    /// The lightest shape. A brace that yields sets its frame's strength, which no check of its own defends, so a
    /// smaller shape is followed by the lightest that is no smaller.
    pub fn remedies(&self, trials: &mut Trials<'_>) -> Result<Vec<Remedy>, Spent> {
        // A net area or a strength that is given would flatter a smaller shape.
        let section = trials.project().table(self.row).columns[self.column];
        let is_held = !trials.held(self.component, self.row, section).is_empty();
        let Some(lightest) = self.lightest(trials, if is_held { Size::NoSmaller } else { Size::Any })? else {
            return Ok(Vec::new());
        };
        let id = &trials.evaluation.components[self.component].id;
        let yields = trials.bridge.braces.iter().any(|one| *one.member.id == *id && one.member.is_ductile_brace());
        let is_smaller = |name| shapes::find(name).is_some_and(|shape| shape.area < self.shape.area);
        if !(yields && matches!(lightest.proposal, Proposal::Shape { name, .. } if is_smaller(name))) {
            return Ok(vec![lightest]);
        }
        let other = self.lightest(trials, Size::NoSmaller).ok().flatten();
        Ok([Remedy { size: Size::Weakening, ..lightest }].into_iter().chain(other).collect())
    }

    /// Every shape is tried in turn, since a heavier shape may fail where a lighter shape passes.
    fn lightest(&self, trials: &mut Trials<'_>, size: Size) -> Result<Option<Remedy>, Spent> {
        let (scope, mut kin) = (trials.scope(self.component)?, self.shape.kin());
        kin.retain(|shape| size == Size::Any || shape.area >= self.shape.area);
        let (mut best, mut nearly) = (Fit::Fails, None);
        for &shape in &kin {
            let trial = trials.run(scope, self.change(shape))?;
            let fit = self.fit(trials, trial.as_ref());
            best = best.max(fit);
            if fit == Fit::Passes
                && let Some(remedy) = self.prove(trials, shape, size, fit)?
            {
                return Ok(Some(remedy));
            }
            nearly = nearly.or((fit == Fit::Nearly).then_some(shape));
        }
        match (best, nearly, kin.last()) {
            _ if self.targets.is_empty() => Ok(None),
            (_, Some(shape), _) => self.prove(trials, shape, size, Fit::Nearly),
            (Fit::Fails, _, Some(heaviest)) => self.prove(trials, heaviest, size, Fit::Fails),
            _ => Ok(None),
        }
    }

    /// Sees that a shape fares as well in the whole project. The heaviest stands for a series of which none passes.
    fn prove(
        &self,
        trials: &mut Trials<'_>,
        shape: &'static Shape,
        size: Size,
        fit: Fit,
    ) -> Result<Option<Remedy>, Spent> {
        let trial = trials.run(WHOLE, self.change(shape))?;
        let Some(trial) = trial.as_ref().filter(|trial| self.fit(trials, Some(trial)) == fit) else { return Ok(None) };
        let remedy = |proposal| Remedy {
            series: self.shape.series(),
            size,
            ..Remedy::new(trials, self.component, CellAt { row: self.row, column: self.column }, proposal)
        };
        if fit == Fit::Fails {
            return Ok(Some(remedy(Proposal::NoShape)));
        }
        let after = trials.after(self.component, trial).map_or(&[][..], |after| &after.calculation.checks);
        let still_fails = |old: &&Check| {
            old.status == Status::Ng && after.iter().any(|new| is_same(old, new) && new.status == Status::Ng)
        };
        Ok(Some(Remedy {
            upsets: trials.upsets(&trial.components),
            unmended: self
                .calculation
                .checks
                .iter()
                .filter(still_fails)
                .map(|check| check.title().into_owned())
                .collect(),
            ..remedy(Proposal::Shape { name: &shape.name, weight: shape.weight })
        }))
    }
}
