//! The sheet on which one component is worked.

use std::any::Any;
use std::borrow::Cow;
use std::cell::RefCell;
use std::sync::Arc;

use super::arena::{Arena, Gaps, Kind, Node};
use super::record::Entry;
use super::stated::{Replacement, StatedRule};
use super::unit::NONE;
use super::value::Operand;
use super::{
    Answer, Calculation, Carried, Cite, Condition, Finding, Gap, Given, Heading, Name, Reading, Reference, Step, Test,
    Unit, Value,
};

type Text = Cow<'static, str>;

/// Collects a component's steps and checks in the order in which they are worked and printed.
pub struct Sheet {
    pub(super) component: Arc<str>,
    pub(super) suffix: RefCell<Option<Arc<str>>>,
    pub(super) answers: Vec<Answer>,
    pub(super) replacements: Vec<Replacement>,
    pub(super) stated_rule: Option<StatedRule>,
    /// What governs the work. This module only keeps it for the provisions.
    pub(super) governing: Arc<dyn Any + Send + Sync>,
    pub(super) record: RefCell<Calculation>,
}

impl Sheet {
    /// The first answer to a question counts, if there are several.
    pub fn new(component: Arc<str>, governing: Arc<dyn Any + Send + Sync>, answers: Vec<Answer>) -> Self {
        let record = Calculation {
            arena: Arena::new(),
            steps: Vec::with_capacity(96),
            entries: Vec::with_capacity(128),
            checks: Vec::with_capacity(16),
            warnings: Vec::new(),
            readings: Vec::new(),
            remarked: Vec::new(),
        };
        let (suffix, record) = (RefCell::new(None), RefCell::new(record));
        Self { component, governing, answers, replacements: Vec::new(), stated_rule: None, suffix, record }
    }

    /// A sheet for a trial, which is never printed. What governs this sheet governs the trial too.
    pub fn trial(&self) -> Self {
        Self::new("trial".into(), self.governing.clone(), Vec::new())
    }

    pub fn governing(&self) -> &dyn Any {
        &*self.governing
    }

    /// The finished work, or the first mistake in the code that did it.
    pub fn finish(self) -> Result<Calculation, String> {
        if !self.replacements.is_empty() {
            self.account_for_stated();
        }
        let mut record = self.record.into_inner();
        if let Some(fault) = record.arena.fault.take() {
            return Err(format!("{}: {fault}", self.component));
        }
        record.prune();
        Ok(record)
    }

    /// A computed step: description, symbol = formula = numbers = result.
    ///
    /// The name is plain text, or a [`StepName`](super::StepName) if a drawing reads the step.
    pub fn step<'s>(
        &'s self,
        name: impl Into<&'static str>,
        label: impl Into<Text>,
        formula: impl Operand<'s>,
        unit: &'static Unit,
        cite: Cite,
    ) -> Value<'s> {
        self.add(name.into(), label.into(), formula.on(self), unit, Reference::Cite(cite), true)
    }

    /// A step that is printed only if another uses it. A plain number as its formula is a looked-up value.
    pub fn property<'s>(
        &'s self,
        name: impl Into<&'static str>,
        label: impl Into<Text>,
        formula: impl Operand<'s>,
        unit: &'static Unit,
        cite: Cite,
    ) -> Value<'s> {
        self.add(name.into(), label.into(), formula.on(self), unit, Reference::Cite(cite), false)
    }

    /// A tabulated value, printed only if a step uses it.
    pub fn lookup(
        &self,
        name: impl Into<&'static str>,
        label: &'static str,
        value: f64,
        unit: &'static Unit,
        cite: Cite,
    ) -> Value<'_> {
        self.property(name, label, self.constant(value, unit), unit, cite)
    }

    /// A user's input, printed with its cell if a step uses it. If it is absent, so is everything computed from it.
    pub fn input(&self, name: impl Into<&'static str>, label: impl Into<Text>, input: &impl Given) -> Value<'_> {
        let unit = input.unit();
        match input.get() {
            Ok((value, origin)) => {
                self.add(name.into(), label.into(), self.constant(value, unit), unit, Reference::Cell(origin), false)
            }
            Err(gap) => self.unknown(gap, unit),
        }
    }

    /// Packs a step for use on other sheets, and makes sure that it is printed on this one.
    pub fn export(&self, value: Value<'_>, unit: &'static Unit) -> Carried {
        let record = &mut *self.record.borrow_mut();
        record.arena.expect(value.id, unit.dimension, "an exported value");
        let node = record.arena.node(value.id);
        let mut step = Name { stem: "", suffix: None };
        if let Kind::Step(index) = node.kind {
            record.steps[index as usize].kept = true;
            step = record.steps[index as usize].name.clone();
        } else if node.known().is_some() {
            record.arena.fail("only a named step can be exported".into());
        }
        let value = node.known().ok_or_else(|| record.arena.list(node.gaps));
        Carried { value, unit, component: self.component.clone(), step }
    }

    /// Makes sure that a step is printed, though no formula uses it.
    pub fn keep(&self, value: Value<'_>) {
        let record = &mut *self.record.borrow_mut();
        if let Kind::Step(index) = record.arena.node(value.id).kind {
            record.steps[index as usize].kept = true;
        }
    }

    /// A step of another component, printed with its source if a step uses it.
    pub fn carry(&self, name: impl Into<&'static str>, label: impl Into<Text>, carried: &Carried) -> Value<'_> {
        let Carried { value, unit, component, step } = carried;
        match value {
            Ok(value) => {
                let reference = Reference::Carried { component: component.clone(), step: step.clone() };
                self.add(name.into(), label.into(), self.constant(*value, unit), unit, reference, false)
            }
            Err(gaps) => {
                let all = gaps.iter().fold(Gaps::NONE, |all, gap| {
                    let arena = &mut self.record.borrow_mut().arena;
                    let one = arena.gap(gap.clone());
                    arena.union(all, one)
                });
                self.blocked(all, unit)
            }
        }
    }

    /// A plain number written in a formula.
    pub fn number(&self, value: f64) -> Value<'_> {
        self.constant(value, NONE)
    }

    /// A number with a unit, written in a formula.
    pub fn constant(&self, value: f64, unit: &'static Unit) -> Value<'_> {
        self.push(Node { kind: Kind::Literal, value, dimension: unit.dimension, gaps: Gaps::NONE })
    }

    pub fn pi(&self) -> Value<'_> {
        self.push(Node { kind: Kind::Pi, value: std::f64::consts::PI, dimension: NONE.dimension, gaps: Gaps::NONE })
    }

    pub fn unknown(&self, gap: Gap, unit: &'static Unit) -> Value<'_> {
        let gaps = self.record.borrow_mut().arena.gap(gap);
        self.blocked(gaps, unit)
    }

    /// One value that lacks every one of these inputs, for a check that they all block. It is absent if none is lacking.
    pub fn unknown_for_all(&self, gaps: impl IntoIterator<Item = Gap>) -> Option<Value<'_>> {
        gaps.into_iter().map(|gap| self.unknown(gap, NONE)).reduce(|all, one| all + one)
    }

    /// A reason why a value is unknown. One that fails checks comes before any absent input.
    pub fn first_gap(&self, value: Value<'_>) -> Gap {
        let arena = &self.record.borrow().arena;
        let gaps = arena.list(arena.node(value.id).gaps);
        let failing = gaps.iter().find(|gap| matches!(gap, Gap::Range(_)));
        failing.or(gaps.first()).cloned().unwrap_or(Gap::Range("the value is undefined".into()))
    }

    /// A value that no formula gives. Checks that need it fail for `cause`.
    pub fn out_of_range(&self, cause: impl Into<Text>, unit: &'static Unit) -> Value<'_> {
        self.unknown(Gap::Range(cause.into()), unit)
    }

    /// `value`, provided that the condition on which its formula rests holds. Otherwise checks that need it fail.
    pub fn provided<'s>(&'s self, condition: Condition<'s>, value: Value<'s>, cause: &'static str) -> Value<'s> {
        let gaps = match condition.holds() {
            Some(true) => return value,
            Some(false) => {
                self.finding(condition.outcome(false), "Outside the range of the formula", None);
                self.record.borrow_mut().arena.gap(Gap::Range(cause.into()))
            }
            None => condition.gaps(),
        };
        let mut record = self.record.borrow_mut();
        let node = record.arena.node(value.id);
        let gaps = record.arena.union(node.gaps, gaps);
        Value { sheet: self, id: record.arena.push(Node { kind: Kind::Literal, gaps, ..node }) }
    }

    /// Chooses between two courses of several steps, and prints the comparison with what follows from it.
    pub fn decide(
        &self,
        condition: Condition<'_>,
        if_so: &'static str,
        if_not: &'static str,
        cite: Cite,
    ) -> Option<bool> {
        let held = condition.holds()?;
        self.finding(condition.outcome(held), if held { if_so } else { if_not }, Some(cite));
        Some(held)
    }

    /// Runs `work` with `_suffix` added to the name of each step, so that a provision can be applied more than once.
    pub fn scoped<T>(&self, suffix: &str, work: impl FnOnce() -> T) -> T {
        let outer = self.suffix.take();
        self.suffix.replace(Some([outer.as_deref().unwrap_or(""), "_", suffix].concat().into()));
        let result = work();
        self.suffix.replace(outer);
        result
    }

    /// Runs `work`, whose steps are then printed only if others use them.
    pub fn quietly<T>(&self, work: impl FnOnce() -> T) -> T {
        let first = self.record.borrow().steps.len();
        let result = work();
        self.record.borrow_mut().steps[first..].iter_mut().for_each(|step| step.kept = false);
        result
    }

    /// A heading, in plain words or from an [`Anchor`](super::Anchor).
    pub fn heading(&self, heading: impl Into<Heading>) {
        self.record.borrow_mut().entries.push(Entry::Heading(heading.into()));
    }

    pub fn note(&self, text: impl Into<Text>) {
        self.record.borrow_mut().entries.push(Entry::Note(text.into()));
    }

    /// A note that ends with its citation.
    pub fn remark(&self, text: &str, cite: Cite) {
        self.note(format!("{text} ({cite}{}).", if cite.unconfirmed { "†" } else { "" }));
        self.record.borrow_mut().remarked.push(cite);
    }

    /// A "should" that is not met, or anything else worth a second look. A warning never changes a verdict, so a
    /// doubt that could make a result unsafe is a question instead.
    pub fn warn(&self, cite: Cite, text: String) {
        self.record.borrow_mut().warnings.push(format!("{text} See {cite}."));
    }

    /// Records that the work rests on a reading of its sources, which the package then lists.
    pub fn rely_on(&self, reading: &'static Reading) {
        self.record.borrow_mut().readings.push(reading);
    }

    pub(super) fn finding(&self, test: Test, text: &'static str, cite: Option<Cite>) {
        self.record.borrow_mut().entries.push(Entry::Finding(Finding { test, text, cite }));
    }

    pub(super) fn blocked(&self, gaps: Gaps, unit: &'static Unit) -> Value<'_> {
        self.push(Node { kind: Kind::Literal, value: f64::NAN, dimension: unit.dimension, gaps })
    }

    pub(super) fn push(&self, node: Node) -> Value<'_> {
        Value { sheet: self, id: self.record.borrow_mut().arena.push(node) }
    }

    pub(super) fn add<'s>(
        &'s self,
        stem: &'static str,
        label: Text,
        formula: Value<'s>,
        unit: &'static Unit,
        reference: Reference,
        kept: bool,
    ) -> Value<'s> {
        self.record.borrow_mut().arena.expect(formula.id, unit.dimension, stem);
        let stated = match reference {
            Reference::Cite(cite) if !self.replacements.is_empty() => self.stated(stem, unit, cite),
            _ => None,
        };
        let (formula, reference) =
            stated.map_or((formula, reference), |(value, origin)| (value, Reference::Cell(origin)));
        let record = &mut *self.record.borrow_mut();
        let source = record.arena.node(formula.id);
        let index = record.steps.len();
        let node = record.arena.push(Node { kind: Kind::Step(index as u32), dimension: unit.dimension, ..source });
        let (exact, computed) = match source.kind {
            Kind::Literal => (!matches!(reference, Reference::Carried { .. }), false),
            Kind::Step(other) => (record.steps[other as usize].exact, true),
            _ => (false, true),
        };
        record.steps.push(Step {
            name: Name { stem, suffix: self.suffix.borrow().clone() },
            label,
            value: source.value,
            unit,
            reference,
            conditions: Vec::new(),
            exact,
            formula: computed.then_some(formula.id),
            node,
            kept,
        });
        record.entries.push(Entry::Step(index));
        Value { sheet: self, id: node }
    }
}
