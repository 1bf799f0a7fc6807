//! Which provisions apply to which component, in the order of the load path. This module knows nothing of files.

mod analysis;
mod answers;
pub mod coverage;
mod deck;
mod devices;
mod frames;
pub mod handles;
mod imported;
mod kinds;
mod load_path;
mod member;
mod project;
mod sheets;

use crate::calc::{Calculation, Check, Verdict};
use crate::model::{Bridge, Codes, Text};
pub use frames::bent::column as column_on;
pub use kinds::Kind;
use sheets::Sheets;

#[derive(Debug)]
pub struct Component {
    pub id: Text,
    pub kind: Kind,
    /// What the component is made of, or what it holds, in a few words.
    pub description: String,
    pub codes: Codes,
    pub calculation: Calculation,
}

#[derive(Debug)]
pub struct Evaluation {
    /// The project, and then each kind of component from the ductile ones outward.
    pub components: Vec<Component>,
    pub warnings: Vec<String>,
}

impl Evaluation {
    pub fn checks(&self) -> impl Iterator<Item = (&Component, &Check)> {
        self.components
            .iter()
            .flat_map(|component| component.calculation.checks.iter().map(move |check| (component, check)))
    }

    pub fn verdict(&self) -> Verdict {
        Verdict::of(self.checks().map(|(_, check)| check))
    }
}

/// Evaluates every provision that applies. An error is a mistake in this program, never in the input.
pub fn evaluate(bridge: &Bridge) -> Result<Evaluation, String> {
    let sheets = Sheets::open(bridge);
    load_path::evaluate(bridge, &sheets);
    let components = sheets.close(|sheet, others| project::evaluate(sheet, bridge, others))?;
    Ok(Evaluation { warnings: answers::unused(bridge, &components), components })
}
