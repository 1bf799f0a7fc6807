//! Piecewise formulas.

use std::borrow::Cow;

use super::arena::Gaps;
use super::value::Operand;
use super::{Cite, Condition, Gap, Reference, Sheet, Test, Unit, Value};

/// A step whose formula depends on conditions. The first that holds chooses it, and is printed with its numbers.
/// The dimensions of every branch are checked, chosen or not.
#[must_use = "finish the step with `otherwise` or `out_of_range`"]
pub struct Cases<'s> {
    sheet: &'s Sheet,
    name: &'static str,
    label: Cow<'static, str>,
    unit: &'static Unit,
    tests: Vec<Test>,
    state: State<'s>,
    /// The citation of the last branch, which stands for all while none is chosen.
    cite: Cite,
}

enum State<'s> {
    Open,
    Chosen(Value<'s>, Cite),
    /// A condition is unknown. The gaps of every branch that it may yet choose are gathered, to be reported together.
    Blocked(Gaps),
}

impl Sheet {
    pub fn cases(&self, name: &'static str, label: impl Into<Cow<'static, str>>, unit: &'static Unit) -> Cases<'_> {
        Cases {
            sheet: self,
            name,
            label: label.into(),
            unit,
            tests: Vec::new(),
            state: State::Open,
            cite: super::method(""),
        }
    }
}

impl<'s> Cases<'s> {
    pub fn when(mut self, condition: Condition<'s>, formula: impl Operand<'s>, cite: Cite) -> Self {
        if let State::Open = self.state {
            match condition.holds() {
                Some(held) => self.note(condition.outcome(held), held),
                None => self.state = State::Blocked(condition.gaps()),
            }
        }
        self.offer(formula, cite, condition.holds() != Some(false));
        self
    }

    pub fn otherwise(mut self, formula: impl Operand<'s>, cite: Cite) -> Value<'s> {
        self.offer(formula, cite, true);
        self.finish()
    }

    /// Ends a formula that says nothing past its last condition. Checks that need the value there fail for `cause`.
    pub fn out_of_range(mut self, cause: &'static str) -> Value<'s> {
        if let State::Open = self.state {
            for test in self.tests.drain(..) {
                self.sheet.finding(test, "Outside the range of the formula", None);
            }
            self.state = State::Blocked(self.sheet.record.borrow_mut().arena.gap(Gap::Range(cause.into())));
        }
        self.finish()
    }

    fn note(&mut self, test: Test, held: bool) {
        // When one quantity has passed several limits, only the last is printed.
        if !held && self.tests.last().is_some_and(|last| last.left == test.left) {
            self.tests.pop();
        }
        self.tests.push(test);
    }

    fn offer(&mut self, formula: impl Operand<'s>, cite: Cite, possible: bool) {
        self.cite = cite;
        let formula = formula.on(self.sheet);
        let arena = &mut self.sheet.record.borrow_mut().arena;
        arena.expect(formula.id, self.unit.dimension, self.name);
        match self.state {
            State::Open if possible => self.state = State::Chosen(formula, cite),
            State::Blocked(gaps) if possible => {
                let mut all = gaps;
                for gap in arena.list(arena.node(formula.id).gaps) {
                    if let Gap::Input { .. } = gap {
                        let more = arena.gap(gap);
                        all = arena.union(all, more);
                    }
                }
                self.state = State::Blocked(all);
            }
            _ => {}
        }
    }

    fn finish(self) -> Value<'s> {
        let (formula, cite) = match self.state {
            State::Chosen(formula, cite) => (formula, cite),
            State::Blocked(gaps) => (self.sheet.blocked(gaps, self.unit), self.cite),
            State::Open => unreachable!("both endings close the step"),
        };
        let step = self.sheet.add(self.name, self.label, formula, self.unit, Reference::Cite(cite), true);
        let mut record = self.sheet.record.borrow_mut();
        if let Some(added) = record.steps.last_mut().filter(|added| added.cite().is_some()) {
            added.conditions = self.tests;
        }
        step
    }
}
