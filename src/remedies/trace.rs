//! The inputs that a check rests on, found by following its expressions.

use std::collections::HashSet;

use crate::calc::{Calculation, Check, Expression, Item, Origin, Reference, Step, Term};
use crate::catalog::is_of_shape;
use crate::systems::Evaluation;

/// What an expression rests on, on its own sheet.
#[derive(Default)]
pub struct Basis<'a> {
    pub cells: Vec<&'a Origin>,
    /// The steps that come from other sheets.
    pub carried: Vec<&'a Step>,
    /// The expression uses a property of the member's own catalog shape. Another shape's property has a suffix.
    pub has_shape: bool,
    seen: HashSet<*const Step>,
}

impl<'a> Basis<'a> {
    pub fn of(calculation: &'a Calculation, sides: impl IntoIterator<Item = Expression<'a>>) -> Self {
        let mut basis = Self::default();
        sides.into_iter().for_each(|side| basis.follow(calculation, side));
        basis
    }

    /// What both sides of a check rest on, with any comparisons that put the check outside a formula's range.
    pub fn of_check(calculation: &'a Calculation, check: &Check) -> Self {
        let out_of_range = calculation.items().filter_map(|item| match item {
            Item::Finding(finding) if finding.cite.is_none() && !check.gaps.is_empty() => Some(finding.test),
            _ => None,
        });
        let tests = check.comparison.iter().map(|comparison| comparison.test).chain(out_of_range);
        Self::of(calculation, tests.flat_map(|test| calculation.sides(test)))
    }

    /// Goes on to the sheets that values were carried from.
    pub fn and_carried(mut self, evaluation: &'a Evaluation) -> Self {
        while let Some(Step { reference: Reference::Carried { component, step }, .. }) = self.carried.pop() {
            let Some(source) = evaluation.components.iter().find(|other| other.id == *component) else { continue };
            if let Some(step) = source.calculation.steps().find(|other| other.name == *step) {
                self.visit(&source.calculation, step);
            }
        }
        self
    }

    fn follow(&mut self, calculation: &'a Calculation, expression: Expression<'a>) {
        match expression.term() {
            Term::Literal(_) | Term::Pi => {}
            Term::Step(step) => self.visit(calculation, step),
            Term::Unary(_, operand) => self.follow(calculation, operand),
            Term::Binary(_, left, right) => [left, right].into_iter().for_each(|one| self.follow(calculation, one)),
        }
    }

    fn visit(&mut self, calculation: &'a Calculation, step: &'a Step) {
        if !self.seen.insert(step) {
            return;
        }
        match &step.reference {
            Reference::Cell(origin) => self.cells.push(origin),
            Reference::Carried { .. } => self.carried.push(step),
            Reference::Cite(cite) => self.has_shape |= is_of_shape(*cite) && step.name.suffix.is_none(),
        }
        let conditions = step.conditions.iter().flat_map(|test| calculation.sides(*test));
        calculation.formula(step).into_iter().chain(conditions).for_each(|one| self.follow(calculation, one));
    }
}
