//! Checks, their five statuses, and the verdict that follows from them.

use std::borrow::Cow;
use std::sync::Arc;

use super::arena::Kind;
use super::record::Entry;
use super::unit::NONE;
use super::value::Operand;
use super::{Cite, Gap, Origin, Sheet, Test, Unit, Value};

/// A requirement of a specification. Its id never changes, since users' files and scripts name it.
#[derive(Clone, Copy, Debug)]
pub struct Rule {
    pub id: &'static str,
    pub title: &'static str,
    pub cite: Cite,
}

impl Rule {
    pub const fn new(id: &'static str, title: &'static str, cite: Cite) -> Self {
        Self { id, title, cite }
    }
}

/// A requirement that no number settles, put as a statement for the engineer to confirm or deny.
#[derive(Debug)]
pub struct Question {
    pub rule: Rule,
    pub statement: &'static str,
}

/// The engineer's answer to a [`Question`].
#[derive(Clone, Debug)]
pub struct Answer {
    /// The id of the question's rule.
    pub question: &'static str,
    pub confirmed: bool,
    pub origin: Origin,
    pub by: Option<Arc<str>>,
    pub basis: Option<Arc<str>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Ok,
    Ng,
    Missing,
    Confirm,
    Na,
}

impl Status {
    pub fn code(self) -> &'static str {
        match self {
            Self::Ok => "ok",
            Self::Ng => "ng",
            Self::Missing => "missing",
            Self::Confirm => "confirm",
            Self::Na => "na",
        }
    }

    fn passing(passes: bool) -> Self {
        if passes { Self::Ok } else { Self::Ng }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Verdict {
    Ok,
    Incomplete,
    Ng,
}

impl Verdict {
    /// The verdict on a set of checks. Where none passed or failed, nothing has been shown.
    pub fn of<'a>(checks: impl IntoIterator<Item = &'a Check>) -> Self {
        let verdicts = checks.into_iter().filter_map(|check| match check.status {
            Status::Ok => Some(Self::Ok),
            Status::Ng => Some(Self::Ng),
            Status::Missing | Status::Confirm => Some(Self::Incomplete),
            Status::Na => None,
        });
        verdicts.max().unwrap_or(Self::Incomplete)
    }

    pub fn code(self) -> &'static str {
        match self {
            Self::Ok => "ok",
            Self::Incomplete => "incomplete",
            Self::Ng => "ng",
        }
    }
}

/// The two sides of a numerical check.
#[derive(Debug)]
pub struct Comparison {
    pub test: Test,
    pub demand: f64,
    pub capacity: f64,
    pub unit: &'static Unit,
    /// Demand over capacity, where that means something. It is for the reader: the sides decide the status.
    pub ratio: Option<f64>,
}

#[derive(Debug)]
pub struct Check {
    pub rule: Rule,
    /// Tells apart the uses of one rule on a sheet: "tier 2".
    pub qualifier: Option<Cow<'static, str>>,
    pub status: Status,
    pub comparison: Option<Comparison>,
    /// What a question asks, why a check does not apply, or what a check without numbers found.
    pub note: Cow<'static, str>,
    pub gaps: Vec<Gap>,
    pub answer: Option<Answer>,
}

impl Check {
    pub fn id(&self) -> Cow<'static, str> {
        match &self.qualifier {
            Some(qualifier) => format!("{}-{}", self.rule.id, qualifier.replace(' ', "-")).into(),
            None => self.rule.id.into(),
        }
    }

    pub fn title(&self) -> Cow<'static, str> {
        match &self.qualifier {
            Some(qualifier) => format!("{}, {qualifier}", self.rule.title).into(),
            None => self.rule.title.into(),
        }
    }

    pub fn ratio(&self) -> Option<f64> {
        self.comparison.as_ref()?.ratio
    }

    /// The table, column and row of each input that it lacks. The row is empty where no one row is meant.
    pub fn missing(&self) -> impl Iterator<Item = (&'static str, &'static str, &str)> {
        self.gaps.iter().filter_map(|gap| match gap {
            Gap::Input { table, column, row } => Some((*table, *column, &**row)),
            Gap::Range(_) => None,
        })
    }

    /// The first of the worst checks, among those that failed or have a ratio. Any failure is worse than any pass.
    pub fn governing<'a, T>(checks: impl IntoIterator<Item = (T, &'a Self)>) -> Option<(T, &'a Self)> {
        let rank = |check: &Self| (check.status == Status::Ng, check.ratio());
        let ranked = checks.into_iter().filter(|(_, check)| rank(check) != (false, None));
        ranked.reduce(|worst, next| if rank(next.1) > rank(worst.1) { next } else { worst })
    }

    /// The note, followed by the causes of any formula being out of its range.
    pub fn explanation(&self) -> Cow<'_, str> {
        let mut text = Cow::Borrowed(&*self.note);
        for gap in &self.gaps {
            if let Gap::Range(cause) = gap {
                let space = if text.is_empty() { "" } else { " " };
                text = format!("{text}{space}Cannot be shown to pass: {cause}.").into();
            }
        }
        text
    }
}

/// A check that awaits its outcome.
#[must_use = "a check is recorded only once it has an outcome"]
pub struct Pending<'s> {
    sheet: &'s Sheet,
    check: Check,
    rated: bool,
}

impl Sheet {
    pub fn check(&self, rule: Rule) -> Pending<'_> {
        let check = Check {
            rule,
            qualifier: None,
            status: Status::Missing,
            comparison: None,
            note: "".into(),
            gaps: Vec::new(),
            answer: None,
        };
        Pending { sheet: self, check, rated: true }
    }

    /// Puts a question to the engineer. It stays open until there is an answer.
    pub fn ask(&self, question: &Question) {
        let answer = self.answers.iter().find(|answer| answer.question == question.rule.id).cloned();
        let mut pending = self.check(question.rule).noting(question.statement);
        let status = answer.as_ref().map_or(Status::Confirm, |answer| Status::passing(answer.confirmed));
        pending.check.answer = answer;
        pending.record(status);
    }

    /// Puts a question if any of the conditions holds, and prints the first that does as the reason. A sheet asks once.
    pub fn ask_if<'s>(
        &'s self,
        question: &Question,
        reason: &'static str,
        conditions: impl IntoIterator<Item = super::Condition<'s>>,
    ) {
        if let Some(condition) = conditions.into_iter().find(|condition| condition.holds() == Some(true)) {
            self.decide(condition, reason, "", question.rule.cite);
            if !self.record.borrow().checks.iter().any(|check| check.rule.id == question.rule.id) {
                self.ask(question);
            }
        }
    }

    /// Puts a question that refers to a computed value. No answer counts while that value is unknown.
    pub fn ask_about<'s>(&'s self, question: &Question, value: Value<'s>) {
        if value.known().is_some() { self.ask(question) } else { self.check(question.rule).blocked_by(value) }
    }
}

impl<'s> Pending<'s> {
    pub fn of(mut self, qualifier: impl Into<Cow<'static, str>>) -> Self {
        self.check.qualifier = Some(qualifier.into());
        self
    }

    pub fn noting(mut self, note: impl Into<Cow<'static, str>>) -> Self {
        self.check.note = note.into();
        self
    }

    /// For a detailing rule that good designs meet exactly. Its ratio of 1 would hide the ratio that governs.
    pub fn without_ratio(self) -> Self {
        Self { rated: false, ..self }
    }

    /// Passes if `demand` is no more than `capacity`. Each side is a step or a written number, so that it can be traced.
    pub fn at_most(mut self, demand: impl Operand<'s>, capacity: impl Operand<'s>) {
        let (demand, capacity) = (demand.on(self.sheet), capacity.on(self.sheet));
        let condition = demand.at_most(capacity);
        let (Some(passes), Some(left), Some(right)) = (condition.holds(), demand.known(), capacity.known()) else {
            return self.blocked_by(condition.unknown(NONE));
        };
        let mut unit = NONE;
        let mut record = self.sheet.record.borrow_mut();
        for side in [demand, capacity] {
            match record.arena.node(side.id).kind {
                Kind::Step(index) => unit = record.steps[index as usize].unit,
                Kind::Literal => {}
                _ => record.arena.fail(format!("a side of {} is not a step", self.check.rule.id)),
            }
        }
        drop(record);
        let ratio = Some(left / right).filter(|ratio| self.rated && left >= 0.0 && right > 0.0 && ratio.is_finite());
        let test = condition.outcome(passes);
        self.check.comparison = Some(Comparison { test, demand: left, capacity: right, unit, ratio });
        self.record(Status::passing(passes));
    }

    /// A check that facts settle without arithmetic.
    pub fn finds(self, passes: bool, finding: impl Into<Cow<'static, str>>) {
        self.noting(finding).record(Status::passing(passes));
    }

    /// A check that one cell of a row settles.
    pub fn requires(self, holds: Result<bool, Gap>, if_so: &'static str, if_not: &'static str) {
        match holds {
            Ok(holds) => self.finds(holds, if holds { if_so } else { if_not }),
            Err(gap) => self.lacks(gap),
        }
    }

    pub fn not_applicable(self, why: impl Into<Cow<'static, str>>) {
        self.noting(why).record(Status::Na);
    }

    pub fn lacks(self, gap: Gap) {
        let unknown = self.sheet.unknown(gap, NONE);
        self.blocked_by(unknown);
    }

    /// A check that cannot be made because `unknown` is. It fails if a formula is out of range; otherwise it is missing.
    pub fn blocked_by(mut self, unknown: Value<'s>) {
        let record = self.sheet.record.borrow();
        self.check.gaps = record.arena.list(record.arena.node(unknown.id).gaps);
        drop(record);
        let out_of_range = self.check.gaps.iter().any(|gap| matches!(gap, Gap::Range(_)));
        self.record(if out_of_range { Status::Ng } else { Status::Missing });
    }

    fn record(self, status: Status) {
        let record = &mut *self.sheet.record.borrow_mut();
        record.entries.push(Entry::Check(record.checks.len()));
        record.checks.push(Check { status, ..self.check });
    }
}
