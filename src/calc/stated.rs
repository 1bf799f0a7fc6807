//! Values that a project states in place of steps whose formulas come from documents that were not at hand.

use std::cell::Cell;
use std::sync::Arc;

use super::{Cite, Origin, Rule, Sheet, Unit, Value};

/// The check that reports whether each stated value was used.
#[derive(Clone, Copy)]
pub struct StatedRule {
    pub rule: Rule,
    /// The documents whose formulas may be replaced, in words.
    pub replaceable: &'static str,
}

#[derive(Clone, Debug)]
pub struct Stated {
    /// The name of the step, with its subscripts.
    pub step: Arc<str>,
    pub value: f64,
    pub unit: &'static Unit,
    pub origin: Origin,
    pub source: Arc<str>,
}

/// A stated value, and the place of the formula that it has replaced.
pub(super) struct Replacement {
    pub stated: Stated,
    pub replaced: Cell<Option<Cite>>,
}

impl Cite {
    /// A confirmed formula is replaced only if its document allows that. A formula of statics never is.
    fn is_replaceable(self) -> bool {
        self.unconfirmed || self.source.document().is_some_and(|document| document.is_replaceable)
    }
}

impl Sheet {
    pub fn stating(self, values: impl IntoIterator<Item = Stated>, rule: StatedRule) -> Self {
        let replacement = |stated| Replacement { stated, replaced: Cell::new(None) };
        Self { replacements: values.into_iter().map(replacement).collect(), stated_rule: Some(rule), ..self }
    }

    /// The value that is stated for a step which is about to be written.
    pub(super) fn stated(&self, stem: &str, unit: &'static Unit, cite: Cite) -> Option<(Value<'_>, Origin)> {
        let suffix = self.suffix.borrow();
        let found = self.replacements.iter().find(|Replacement { stated, .. }| {
            stated.step.strip_prefix(stem) == Some(suffix.as_deref().unwrap_or(""))
                && stated.unit == unit
                && cite.is_replaceable()
        })?;
        found.replaced.set(Some(cite));
        Some((self.constant(found.stated.value, unit), found.stated.origin.clone()))
    }

    /// A value that replaced nothing fails, since the user may have meant it to lower a strength.
    pub(super) fn account_for_stated(&self) {
        let Some(StatedRule { rule, replaceable }) = self.stated_rule else { return };
        self.heading("Values given in place of formulas");
        for Replacement { stated, replaced } in &self.replacements {
            let Stated { step, origin, source, unit, .. } = stated;
            let finding = match replaced.get() {
                Some(cite) => {
                    format!("{origin} replaces the formula of {cite}. Source: {}.", source.trim_end_matches('.'))
                }
                None => format!(
                    "{origin} is not used. This sheet has no step of that name that is {} and cites {replaceable}.",
                    unit.measures
                ),
            };
            self.check(rule).of(step.to_string()).finds(replaced.get().is_some(), finding);
        }
    }
}
