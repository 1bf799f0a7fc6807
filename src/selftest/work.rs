//! Works an example, and finds its steps.

use crate::calc::{Calculation, Sheet, Step};
use crate::input::{self, Folder, Refusal};
use crate::systems;

/// A table's name, and its text as CSV.
pub type Table = (&'static str, &'static str);

pub enum Work {
    /// A project, which is read and evaluated as a user's is.
    Tables(&'static [Table]),
    /// Provisions on one sheet, where the source gives properties that no table takes.
    Formulas(fn(&Sheet)),
}

/// Each component's id and calculation. A lone sheet has an empty id.
pub struct Worked(Vec<(String, Calculation)>);

impl Work {
    pub fn run(&self) -> Result<Worked, String> {
        match self {
            Self::Tables(tables) => {
                let (folder, first) = (Folder::of_tables(tables), |refusal: Refusal| refusal.first());
                let components = systems::evaluate(&input::read(&folder, &[]).map_err(first)?.bridge)?.components;
                Ok(Worked(components.into_iter().map(|one| (one.id.to_string(), one.calculation)).collect()))
            }
            Self::Formulas(work) => {
                let sheet = crate::model::Codes::AS_PUBLISHED.sheet("example".into(), Vec::new());
                work(&sheet);
                Ok(Worked(vec![(String::new(), sheet.finish()?)]))
            }
        }
    }
}

impl Worked {
    pub fn step(&self, component: &str, name: &str) -> Option<&Step> {
        let (_, calculation) = self.0.iter().find(|(id, _)| id == component)?;
        calculation.steps().find(|step| step.name.to_string() == name)
    }

    /// The value of steps and numbers that are joined by `*` and `/`, unless a step is absent.
    pub fn value(&self, component: &str, product: &str) -> Option<f64> {
        let factor = |name: &str| name.parse().ok().or_else(|| Some(self.step(component, name)?.value));
        let quotient = |text: &str| text.split('/').map(factor).reduce(|above, below| Some(above? / below?))?;
        product.split('*').map(quotient).product::<Option<f64>>().filter(|value| value.is_finite())
    }
}
