//! What a finished sheet holds. Reports read it and make their text from it.

use std::borrow::Cow;
use std::fmt;
use std::sync::Arc;

use super::arena::{Arena, Kind, NodeId};
use super::number::{self, Decimal};
use super::{Check, Cite, Expression, Heading, Listing, Plot, Reading, Reference, Relation, Unit};

/// A step's name, which is also its symbol: `F_ye`. The suffix tells apart the repeats of one provision on a sheet.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Name {
    pub stem: &'static str,
    pub suffix: Option<Arc<str>>,
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.stem)?;
        f.write_str(self.suffix.as_deref().unwrap_or(""))
    }
}

/// A comparison as it turned out.
#[derive(Clone, Copy, Debug)]
pub struct Test {
    pub(super) left: NodeId,
    pub relation: Relation,
    pub(super) right: NodeId,
}

#[derive(Debug)]
pub struct Step {
    pub name: Name,
    pub label: Cow<'static, str>,
    pub value: f64,
    pub unit: &'static Unit,
    pub reference: Reference,
    /// The comparisons that chose the formula.
    pub conditions: Vec<Test>,
    /// The value is an input or a constant, and is printed with all its figures if they are few.
    pub(super) exact: bool,
    pub(super) formula: Option<NodeId>,
    pub(super) node: NodeId,
    /// The step is printed even if nothing uses it.
    pub(super) kept: bool,
}

impl Step {
    pub fn cite(&self) -> Option<Cite> {
        if let Reference::Cite(cite) = self.reference { Some(cite) } else { None }
    }

    /// The value as it is printed, to at least this many significant figures.
    pub fn rounded(&self, figures: u8) -> Decimal {
        if self.exact { number::exact(self.value, figures) } else { Decimal::new(self.value, figures) }
    }
}

/// A comparison that stands on a line of its own, and what follows from it.
#[derive(Debug)]
pub struct Finding {
    pub test: Test,
    pub text: &'static str,
    pub cite: Option<Cite>,
}

#[derive(Debug)]
pub(super) enum Entry {
    Heading(Heading),
    Note(Cow<'static, str>),
    Finding(Finding),
    Step(usize),
    Check(usize),
    Plot(Box<Plot>),
    Listing(Box<Listing>),
}

/// One line of a sheet.
pub enum Item<'a> {
    Heading(&'a str),
    Note(&'a str),
    Finding(&'a Finding),
    Step(&'a Step),
    Check(&'a Check),
    Plot(&'a Plot),
    Listing(&'a Listing),
}

/// The name and label of a step, for a provision whose caller words them.
#[derive(Clone, Copy, Debug)]
pub struct Caption {
    pub name: &'static str,
    pub label: &'static str,
}

/// The work done for one component.
#[derive(Debug)]
pub struct Calculation {
    pub(super) arena: Arena,
    pub(super) steps: Vec<Step>,
    pub(super) entries: Vec<Entry>,
    pub checks: Vec<Check>,
    pub warnings: Vec<String>,
    pub readings: Vec<&'static Reading>,
    /// What its notes cite.
    pub(super) remarked: Vec<Cite>,
}

impl Calculation {
    pub fn items(&self) -> impl Iterator<Item = Item<'_>> {
        self.entries.iter().map(|entry| match entry {
            Entry::Heading(heading) => Item::Heading(&heading.text),
            Entry::Note(text) => Item::Note(text),
            Entry::Finding(finding) => Item::Finding(finding),
            Entry::Step(index) => Item::Step(&self.steps[*index]),
            Entry::Check(index) => Item::Check(&self.checks[*index]),
            Entry::Plot(plot) => Item::Plot(plot),
            Entry::Listing(listing) => Item::Listing(listing),
        })
    }

    /// The position among the items of the first heading that `is_wanted`.
    pub fn position_of_heading(&self, is_wanted: impl Fn(&Heading) -> bool) -> Option<usize> {
        self.entries.iter().position(|entry| matches!(entry, Entry::Heading(heading) if is_wanted(heading)))
    }

    /// The steps that are printed, in order.
    pub fn steps(&self) -> impl Iterator<Item = &Step> {
        self.items().filter_map(|item| if let Item::Step(step) = item { Some(step) } else { None })
    }

    /// Each reference that is printed with a dagger.
    pub fn unconfirmed(&self) -> impl Iterator<Item = Cite> {
        let cites = self.items().filter_map(|item| match item {
            Item::Step(Step { reference: Reference::Cite(cite), .. }) => Some(*cite),
            Item::Finding(finding) => finding.cite,
            Item::Check(check) => Some(check.rule.cite),
            _ => None,
        });
        cites.chain(self.remarked.iter().copied()).filter(|cite| cite.unconfirmed)
    }

    /// Each citation of a provision that was applied, even if absent inputs left its step unprinted.
    pub fn applied(&self) -> impl Iterator<Item = Cite> {
        let attempted = self.steps.iter().filter(|step| step.kept).filter_map(Step::cite);
        let others = self.items().filter_map(|item| match item {
            Item::Step(step) if !step.kept => step.cite(),
            Item::Finding(finding) => finding.cite,
            Item::Check(check) => Some(check.rule.cite),
            _ => None,
        });
        attempted.chain(others).chain(self.remarked.iter().copied())
    }

    /// What its notes and the comparisons on lines of their own cite.
    pub fn remarks(&self) -> impl Iterator<Item = Cite> {
        let findings = self.items().filter_map(|item| if let Item::Finding(one) = item { one.cite } else { None });
        findings.chain(self.remarked.iter().copied())
    }

    /// The formula of a computed step. A given, looked-up or carried value has none.
    pub fn formula(&self, step: &Step) -> Option<Expression<'_>> {
        step.formula.map(|id| Expression::new(self, id))
    }

    pub fn sides(&self, test: Test) -> [Expression<'_>; 2] {
        [test.left, test.right].map(|id| Expression::new(self, id))
    }

    /// Drops the steps that are unknown, the givens that nothing uses, and the headings left with nothing under them.
    pub(super) fn prune(&mut self) {
        let used = self.used();
        let mut filled = false;
        let mut kept = Vec::with_capacity(self.entries.len());
        for entry in self.entries.drain(..).rev() {
            let keep = match entry {
                Entry::Heading(_) => std::mem::take(&mut filled),
                Entry::Step(index) => used[self.steps[index].node.index()],
                _ => true,
            };
            if keep {
                filled |= !matches!(entry, Entry::Heading(_));
                kept.push(entry);
            }
        }
        kept.reverse();
        self.entries = kept;
    }

    /// Marks each node that something printed refers to. A node refers only to earlier ones, so one pass does it.
    fn used(&self) -> Vec<bool> {
        let mut used = vec![false; self.arena.nodes.len()];
        let findings = self.entries.iter().filter_map(|entry| match entry {
            Entry::Finding(finding) => Some(finding.test),
            Entry::Check(index) => self.checks[*index].comparison.as_ref().map(|comparison| comparison.test),
            _ => None,
        });
        for test in findings {
            used[test.left.index()] = true;
            used[test.right.index()] = true;
        }
        for step in self.steps.iter().filter(|step| step.kept) {
            used[step.node.index()] |= self.arena.node(step.node).known().is_some();
        }
        for (index, node) in self.arena.nodes.iter().enumerate().rev() {
            if !used[index] {
                continue;
            }
            let mut mark = |id: NodeId| used[id.index()] = true;
            match node.kind {
                Kind::Literal | Kind::Pi => {}
                Kind::Unary(_, operand) => mark(operand),
                Kind::Binary(_, left, right) => [left, right].into_iter().for_each(mark),
                Kind::Step(step) => {
                    let step = &self.steps[step as usize];
                    let tested = step.conditions.iter().flat_map(|test| [test.left, test.right]);
                    tested.chain(step.formula).chain([step.node]).for_each(mark);
                }
            }
        }
        used
    }
}
