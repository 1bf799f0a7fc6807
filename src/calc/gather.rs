//! The way to and from a numerical solver, which takes plain numbers and knows nothing of gaps.

use std::cell::Cell;

use super::arena::Gaps;
use super::{Carried, Cite, Gap, Sheet, Unit, Value};

/// Collects the numbers of a model, and the reasons why any are unknown.
pub struct Gather<'s> {
    pub sheet: &'s Sheet,
    gaps: Cell<Gaps>,
}

/// Why a solver gave nothing, on the sheet that called it.
#[derive(Clone, Copy)]
pub struct Blocked<'s>(Value<'s>);

impl<'s> Blocked<'s> {
    pub fn as_value(self, unit: &'static Unit) -> Value<'s> {
        let gaps = self.0.sheet.record.borrow().arena.node(self.0.id).gaps;
        self.0.sheet.blocked(gaps, unit)
    }
}

impl<'s> Gather<'s> {
    pub fn new(sheet: &'s Sheet) -> Self {
        Self { sheet, gaps: Cell::new(Gaps::NONE) }
    }

    /// A sheet for working numbers that are not printed.
    pub fn trial_sheet(&self) -> Sheet {
        self.sheet.trial()
    }

    /// The number of a value on any sheet, or a stand-in that keeps `solve` from running.
    pub fn number(&self, value: Value<'_>) -> f64 {
        value.known().unwrap_or_else(|| {
            let gaps = {
                let arena = &value.sheet.record.borrow().arena;
                arena.list(arena.node(value.id).gaps)
            };
            gaps.into_iter().for_each(|gap| self.lack(gap));
            1.0
        })
    }

    /// The number of a value, as `number` gives it. The value's step is printed.
    pub fn printed(&self, value: Value<'s>) -> f64 {
        self.sheet.keep(value);
        self.number(value)
    }

    pub fn carried(&self, carried: &Carried) -> f64 {
        carried.value.as_ref().err().into_iter().flatten().for_each(|gap| self.lack(gap.clone()));
        carried.known().unwrap_or(1.0)
    }

    pub fn lack(&self, gap: Gap) {
        let arena = &mut self.sheet.record.borrow_mut().arena;
        let one = arena.gap(gap);
        self.gaps.set(arena.union(self.gaps.get(), one));
    }

    pub fn need<T>(&self, wanted: Result<T, Gap>) -> Option<T> {
        wanted.map_err(|gap| self.lack(gap)).ok()
    }

    pub fn cell(&self, given: &impl super::Given) -> f64 {
        self.need(given.get()).map_or(1.0, |(number, _)| number)
    }

    /// Runs a solver if nothing is lacking. Its failure then fails every check that needs it.
    pub fn solve<T>(&self, solver: impl FnOnce() -> Result<T, String>) -> Result<T, Blocked<'s>> {
        if self.gaps.get() == Gaps::NONE {
            match solver() {
                Ok(found) => return Ok(found),
                Err(cause) => self.lack(Gap::Range(cause.into())),
            }
        }
        Err(Blocked(self.sheet.blocked(self.gaps.get(), super::unit::NONE)))
    }
}

impl Sheet {
    /// A number that a solver found, as a step.
    pub fn found<'s>(
        &'s self,
        name: &'static str,
        label: impl Into<std::borrow::Cow<'static, str>>,
        number: Result<f64, Blocked<'s>>,
        unit: &'static Unit,
        cite: Cite,
    ) -> Value<'s> {
        let value = number.map_or_else(|blocked| blocked.as_value(unit), |number| self.constant(number, unit));
        self.step(name, label, value, unit, cite)
    }
}
