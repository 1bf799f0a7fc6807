//! `--set FIELD=VALUE`: a project field replaced for one run.

use std::str::FromStr;
use std::sync::Arc;

use super::fault::{did_you_mean, quoted};
use super::header::{self, Scale};
use super::line::Entry;
use super::quantity::DecimalMark;
use super::{cell, units};
use crate::calc::Origin;
use crate::calc::unit::GRAVITY;
use crate::model::declare::{Kind, Schedule};
use crate::model::{Cell, Datum, Project, Row};

#[derive(Clone, Debug)]
pub struct Override {
    /// The field's position in the project table.
    pub(super) index: usize,
    pub(super) datum: Datum,
    pub(super) cell: Cell,
    /// The text after the equals sign.
    text: String,
    /// The unit that was written with the field's name, which may be empty.
    unit: String,
}

impl Override {
    pub fn field(&self) -> &'static str {
        self.cell.column.name
    }

    /// The value as it was written, with any unit.
    pub fn value(&self) -> String {
        if self.unit.is_empty() { self.text.clone() } else { format!("{} {}", self.text, self.unit) }
    }

    /// Text that is read as this same override.
    pub fn argument(&self) -> String {
        if self.unit.is_empty() {
            format!("{}={}", self.field(), self.text)
        } else {
            format!("{} ({})={}", self.field(), self.unit, self.text)
        }
    }
}

impl std::fmt::Display for Override {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{} = {}", self.field(), self.value())
    }
}

impl FromStr for Override {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let table = Project::table();
        let Some((header, value)) = text.split_once('=').filter(|(_, value)| !value.trim().is_empty()) else {
            return Err("write FIELD=VALUE, such as \"overstrength factor=1.3\"".into());
        };
        let (header, value) = (header.trim(), value.trim());
        let (index, unit) = header::split(header, |name| table.find(name)).ok_or_else(|| {
            let fields = table.columns.iter().map(|column| column.name).collect::<Vec<_>>().join(", ");
            let hint = did_you_mean(table.suggest(header::name(header)));
            format!("{} is not a project field. {hint}The fields are: {fields}", quoted(header))
        })?;
        let column = table.columns[index];
        let factor = match column.kind {
            Kind::Number(target, _) if !unit.is_empty() => Some(units::factor(unit, target).map_err(|fault| {
                let cell::Complaint { cause, fix } = cell::unit_fault(&fault, unit, target);
                format!("{} {cause}. {fix}", quoted(header))
            })?),
            // A spectral acceleration is a fraction of g unless it says otherwise.
            Kind::Number(target, _) if target == GRAVITY => Some(1.0),
            _ => None,
        };
        let row = Arc::new(Row { table: table.name, source: "--set".into(), label: "".into() });
        let cell = Cell { row, column, position: (Origin::NO_ROW, 0) };
        let datum =
            cell::read(Entry::text(value), &Scale { written: unit.into(), factor }, DecimalMark::LikelyPoint, &cell)
                .map_err(|fault| format!("{}. {}", fault.cause, fault.fix))?;
        Ok(Self { index, datum, cell, text: value.into(), unit: unit.into() })
    }
}
