//! Handles, by which a reader of a finished sheet finds a step or a heading.
//!
//! A handle is declared once, as a constant beside the code that writes the step or the heading. The writer and the
//! reader both use that constant, so renaming the step or rewording the heading cannot part them.

use std::borrow::Cow;
use std::fmt::Display;

/// The name of a step that is read from a finished sheet, without subscripts. The constant is spelled like the symbol:
/// `sheet.step(V_OB, "Overstrength of one bay", …)`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct StepName(&'static str);

impl StepName {
    pub const fn new(symbol: &'static str) -> Self {
        Self(symbol)
    }

    /// The name as text, for code that writes steps both with and without handles.
    pub const fn symbol(self) -> &'static str {
        self.0
    }

    /// The whole name of the step when it is written under these subscripts, outermost first: `V_T1_2R`.
    pub fn with_subscripts(self, subscripts: &[&str]) -> String {
        [&[self.0], subscripts].concat().join("_")
    }
}

impl From<StepName> for &'static str {
    fn from(name: StepName) -> Self {
        name.0
    }
}

/// A heading under which a figure is printed: `sheet.heading(LAYOUT)`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Anchor(&'static str);

impl Anchor {
    pub const fn new(words: &'static str) -> Self {
        Self(words)
    }

    /// The anchor's words followed by their subject, as in "Panel AB1".
    pub fn of(self, subject: impl Display) -> Heading {
        Heading { text: format!("{} {subject}", self.0).into(), anchor: Some(self) }
    }
}

/// A heading on a sheet. Only one that was written from an [`Anchor`] can be found again.
#[derive(Debug, PartialEq, Eq)]
pub struct Heading {
    pub(super) text: Cow<'static, str>,
    pub anchor: Option<Anchor>,
}

impl<T: Into<Cow<'static, str>>> From<T> for Heading {
    fn from(text: T) -> Self {
        Self { text: text.into(), anchor: None }
    }
}

impl From<Anchor> for Heading {
    fn from(anchor: Anchor) -> Self {
        Self { text: anchor.0.into(), anchor: Some(anchor) }
    }
}
