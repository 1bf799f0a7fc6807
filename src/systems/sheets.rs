//! A sheet for every component. All are open at once, so that the load path can return to a sheet with later forces.

use std::cell::Cell;

use super::Component;
use super::answers::Answers;
pub use super::kinds::Kind;
use super::kinds::Listed;
use crate::calc::{Given, Sheet, Stated};
use crate::model::{Bridge, GivenValue, Text};
use crate::provisions::given_values;

struct OpenSheet {
    kind: Kind,
    id: Text,
    description: String,
    sheet: Sheet,
    /// The sheet has been handed out to be worked.
    is_taken: Cell<bool>,
}

/// The value that a row of `given_values` puts in the place of a formula.
fn stated(row: &GivenValue) -> Option<Stated> {
    let cell = row.filled().next()?;
    let (value, origin) = cell.get().ok()?;
    Some(Stated { step: row.step.value.clone(), value, unit: cell.unit(), origin, source: row.source.value.clone() })
}

impl OpenSheet {
    fn new(bridge: &Bridge, answers: &Answers, kind: Kind, component: Listed) -> Self {
        let Listed { id, basis, description } = component;
        let given = bridge.given_values.iter().filter(|row| *row.component == id).filter_map(stated);
        let sheet = bridge.project.codes(basis).sheet(id.clone(), answers.of(&id)).stating(given, given_values::USED);
        Self { kind, id, description, sheet, is_taken: Cell::new(false) }
    }

    fn take(&self) -> &Sheet {
        self.is_taken.set(true);
        &self.sheet
    }

    /// A sheet that was never worked has no check to fail, so it would let the bridge pass unchecked.
    fn finish(self) -> Result<Component, String> {
        let Self { kind, id, description, sheet, is_taken } = self;
        if !is_taken.get() {
            return Err(format!("{id}: the load path does not work this {}", kind.code()));
        }
        Ok(Component { id, kind, description, codes: sheet.codes(), calculation: sheet.finish()? })
    }
}

pub struct Sheets {
    /// For each of `Kind::ALL`, the sheets in the order of the bridge's list of that kind.
    by_kind: Vec<Vec<OpenSheet>>,
}

impl Sheets {
    pub fn open(bridge: &Bridge) -> Self {
        let answers = Answers::new(bridge);
        let open_kind = |&kind: &Kind| {
            kind.list(bridge).into_iter().map(|component| OpenSheet::new(bridge, &answers, kind, component)).collect()
        };
        Self { by_kind: Kind::ALL.iter().map(open_kind).collect() }
    }

    /// The sheet of the component at a position in the bridge's list of its kind.
    pub fn of(&self, kind: Kind, position: usize) -> &Sheet {
        self.by_kind[kind as usize][position].take()
    }

    /// Works each of a list of components on its sheet.
    pub fn each<'s, T, U>(
        &'s self,
        kind: Kind,
        list: &'s [T],
        mut work: impl FnMut(&'s Sheet, &'s T, usize) -> U,
    ) -> Vec<U> {
        let components = list.iter().enumerate();
        components.map(|(position, component)| work(self.of(kind, position), component, position)).collect()
    }

    /// Finishes every sheet. The project's sheet is worked last, so that `work_project` sees the finished components.
    pub fn close(self, work_project: impl FnOnce(&Sheet, &[Component])) -> Result<Vec<Component>, String> {
        let mut sheets = self.by_kind.into_iter().flatten();
        let project = sheets.next().expect("the project is the first kind, and always has a sheet");
        let mut components = sheets.map(OpenSheet::finish).collect::<Result<Vec<_>, String>>()?;
        work_project(project.take(), &components);
        components.insert(0, project.finish()?);
        Ok(components)
    }
}
