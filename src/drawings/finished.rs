//! A finished sheet, as a drawing reads it: only through the handles that `systems::handles` lists.

use std::cell::OnceCell;
use std::collections::HashMap;

use crate::calc::{Anchor, Calculation, Heading, Step, StepName};

pub struct FinishedSheet<'a> {
    calculation: &'a Calculation,
    /// The printed steps, by their names with subscripts.
    steps: OnceCell<HashMap<String, &'a Step>>,
}

impl<'a> FinishedSheet<'a> {
    pub fn new(calculation: &'a Calculation) -> Self {
        Self { calculation, steps: OnceCell::new() }
    }

    /// A printed step that has no subscripts.
    #[track_caller]
    pub fn step(&self, name: StepName) -> Option<&'a Step> {
        self.step_of(name, &[])
    }

    /// The printed step of a place or a case. The `subscripts` are those given to `Sheet::scoped`, outermost first.
    #[track_caller]
    pub fn step_of(&self, name: StepName, subscripts: &[&str]) -> Option<&'a Step> {
        let index = || self.calculation.steps().map(|step| (step.name.to_string(), step)).collect();
        let step = self.steps.get_or_init(index).get(&name.with_subscripts(subscripts)).copied();
        #[cfg(test)]
        super::tests::handles::record(name, step.is_some());
        step
    }

    #[track_caller]
    pub fn value(&self, name: StepName) -> Option<f64> {
        self.step(name).map(|step| step.value)
    }

    /// The position just after the first heading that was written from an anchor, whatever its subject.
    #[track_caller]
    pub fn under(&self, anchor: Anchor) -> Option<usize> {
        self.under_first(anchor, |_| true)
    }

    /// The position just after the heading that was written from an anchor for one subject.
    #[track_caller]
    pub fn under_subject(&self, anchor: Anchor, subject: &str) -> Option<usize> {
        let wanted = anchor.of(subject);
        self.under_first(anchor, |heading| *heading == wanted)
    }

    #[track_caller]
    fn under_first(&self, anchor: Anchor, is_wanted: impl Fn(&Heading) -> bool) -> Option<usize> {
        let position =
            self.calculation.position_of_heading(|heading| heading.anchor == Some(anchor) && is_wanted(heading));
        #[cfg(test)]
        super::tests::handles::record(anchor, position.is_some());
        position.map(|position| position + 1)
    }
}
