//! Where an export's columns are, and in what units.

use super::{Export, Kind};
use crate::calc::unit::IN;
use crate::calc::{Origin, Unit};
use crate::input::fault::{Faults, quoted};
use crate::input::header::{self, Scale};
use crate::input::line::{Line, Stored};
use crate::input::quantity::DecimalMark;
use crate::input::source::Source;
use crate::input::{Fault, cell};
use crate::model::Effect;
use crate::model::declare::key;

/// The decimal mark is settled from this many rows.
const SAMPLE: usize = 2000;
const AGAIN: &str = "Export the table again, with all its columns and its row of units.";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Heading {
    Name,
    Story,
    Label,
    Case,
    CaseType,
    StepType,
    StepNumber,
    Station,
    Effect(Effect),
}

impl Heading {
    /// The heading that a header cell names, with any unit that the cell has.
    pub fn of(text: &str) -> Option<(Self, &str)> {
        header::split(text, |name| {
            Some(match key(name).as_str() {
                "frame" | "joint" | "uniquename" => Self::Name,
                "story" => Self::Story,
                "label" | "beam" | "column" | "brace" => Self::Label,
                "outputcase" | "loadcasecombo" => Self::Case,
                "casetype" => Self::CaseType,
                "steptype" => Self::StepType,
                "stepnum" | "stepnumber" => Self::StepNumber,
                "station" => Self::Station,
                "p" => Self::Effect(Effect::P),
                "v2" => Self::Effect(Effect::V2),
                "v3" => Self::Effect(Effect::V3),
                "t" => Self::Effect(Effect::T),
                "m2" => Self::Effect(Effect::M2),
                "m3" => Self::Effect(Effect::M3),
                "u1" | "ux" => Self::Effect(Effect::U1),
                "u2" | "uy" => Self::Effect(Effect::U2),
                _ => return None,
            })
        })
    }
}

/// A column of numbers.
pub struct Numbers {
    pub at: usize,
    pub scale: Scale,
    unit: &'static Unit,
    name: String,
}

pub struct Layout<'a> {
    export: &'a Export,
    columns: Vec<(Heading, usize)>,
    /// The last row before the data.
    pub top: u32,
    pub width: Option<usize>,
    pub station: Option<Numbers>,
    pub effects: Vec<(Effect, Numbers)>,
    mark: DecimalMark,
}

impl<'a> Layout<'a> {
    pub fn read(export: &'a Export, source: &mut Source<'_>, faults: &mut Faults) -> Option<Self> {
        let no_header = || Fault::new(&export.part.name, "no header row was found", AGAIN);
        let header = faults.keep(export.header.as_ref().ok_or_else(no_header))?;
        let mut sample = Vec::new();
        faults.keep(source.scan(&export.part, false, &mut |line| {
            sample.extend((line.number > header.number).then(|| line.clone()));
            // A sheet's numbers have no mark to settle, so its row of units is enough.
            Ok(sample.len() < if export.part.sheet.is_some() { 1 } else { SAMPLE } && line.size().1 < 10_000)
        }))?;
        let is_units =
            |line: &&Line| line.filled().all(|(_, text)| !text.starts_with(|c: char| c.is_ascii_digit() || c == '-'));
        let units = sample.first().filter(is_units);
        let mut layout = Self {
            export,
            columns: header.filled().filter_map(|(at, text)| Some((Heading::of(text)?.0, at))).collect(),
            top: units.unwrap_or(header).number,
            width: header.width(),
            station: None,
            effects: Vec::new(),
            mark: DecimalMark::Unknown,
        };
        let before = faults.errors.len();
        layout.require(header, Heading::Name, if export.kind == Kind::Forces { "Frame" } else { "Joint" }, faults);
        layout.require(header, Heading::Case, "OutputCase", faults);
        if export.kind == Kind::Forces {
            layout.station = layout.numbers((header, units), (Heading::Station, "Station", IN), faults);
        }
        for &effect in export.kind.effects() {
            let column = layout.numbers(
                (header, units),
                (Heading::Effect(effect), &format!("{effect:?}"), effect.unit()),
                faults,
            );
            layout.effects.extend(column.map(|column| (effect, column)));
        }
        let entries = sample.iter().flat_map(|line| layout.effects.iter().map(|(_, column)| line.entry(column.at)));
        let texts = entries.filter(|entry| entry.stored == Stored::Text).map(|entry| entry.text);
        layout.mark = DecimalMark::of(texts, source.likely_mark());
        (faults.errors.len() == before).then_some(layout)
    }

    pub fn origin(&self, line: &Line, column: usize) -> Origin {
        line.origin(&self.export.part.name, column)
    }

    fn position(&self, heading: Heading) -> Option<usize> {
        self.columns.iter().find(|(known, _)| *known == heading).map(|(_, at)| *at)
    }

    fn require(&self, header: &Line, heading: Heading, name: &str, faults: &mut Faults) -> Option<usize> {
        let cause = match self.columns.iter().filter(|(known, _)| *known == heading).count() {
            0 => format!("there is no column `{name}`"),
            1 => return self.position(heading),
            _ => format!("`{name}` is given twice"),
        };
        faults.errors.push(Fault::new(self.origin(header, 0), cause, AGAIN));
        None
    }

    fn numbers(
        &self,
        (header, units): (&Line, Option<&Line>),
        (heading, name, unit): (Heading, &str, &'static Unit),
        faults: &mut Faults,
    ) -> Option<Numbers> {
        let at = self.require(header, heading, name, faults)?;
        let (text, origin) = (header.cell(at), self.origin(header, at));
        let written = [Heading::of(text)?.1, units.map_or("", |line| header::beside(line.cell(at)))];
        let scale = Scale::of(text, written, unit, &origin, faults)?;
        if scale.factor.is_none() {
            faults.errors.push(Fault::new(origin, format!("{} has no unit", quoted(text)), AGAIN));
        }
        Some(Numbers { at, scale, unit, name: name.into() })
    }

    /// A column that the table lacks is blank.
    pub fn text<'l>(&self, line: &'l Line, heading: Heading) -> &'l str {
        self.position(heading).map_or("", |at| line.cell(at))
    }

    pub fn number(&self, line: &Line, column: &Numbers) -> Result<f64, Fault> {
        let entry = line.entry(column.at);
        let number = match cell::formula_fault(entry) {
            Some(fault) => Err(fault),
            None if entry.text.is_empty() => {
                Err(cell::Complaint { cause: "the cell is blank".into(), fix: String::new() })
            }
            None => cell::number(entry, (&column.scale, self.mark), (&column.name, column.unit), |_| true),
        };
        number.map_err(|cell::Complaint { cause, .. }| {
            let place = format_args!("{} ({})", self.origin(line, column.at), column.name);
            Fault::new(place, cause, "Export the table again, and leave it as it is.")
        })
    }
}
