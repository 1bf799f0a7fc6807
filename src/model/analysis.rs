//! The `load_cases` table, and what the engineer's analysis program found in those cases.

use std::sync::Arc;

use super::declare::{choice, columns, options, schedule, size, text};
use super::measures::LOAD_FACTOR;
use super::{Field, Number, Required, Text};
use crate::calc::unit::{IN, KIP, KIP_IN};
use crate::calc::{Gap, Given, Origin, Unit};

options! {
    enum Load {
        Permanent = "permanent" | "dead",
        Transverse = "transverse",
        Longitudinal = "longitudinal",
        /// The earthquake alone, with its two directions combined already.
        Both = "both directions" | "both",
        /// Permanent load and earthquake together.
        Total = "total",
    }
}

options! {
    enum AxialSource {
        Greater = "greater",
        Braces = "braces",
    }
}

options! {
    enum JointAxis {
        U1 = "U1" | "Ux" | "X",
        U2 = "U2" | "Uy" | "Y",
    }
}

columns! {
    struct LoadCase {
        name: Required<Text> = text("case", "A load case or combination, as the export names it.").also(&["output case", "load case"]),
        load: Required<Load> = choice::<Load>(
            "load",
            "Permanent cases are added, and earthquake cases of one kind are enveloped. `both directions` is an earthquake \
             that is combined already. `total` includes the permanent load as well.",
        ),
        factor: Number = size("factor", LOAD_FACTOR,
            "Multiplies the case. If blank, the case is used unscaled. A mode needs a factor.",
        ),
        step: Field<Text> = text("step",
            "A step's type or number. If blank, every step is enveloped. A mode needs its number.",
        ),
        file: Field<Text> = text(
            "file",
            "The exports that hold the case, by file name, separated by semicolons. If blank, any in the project's folder.",
        ),
    }
}

schedule!(LoadCase, "load_cases", key_columns: 1, "The cases to take from SAP2000, CSiBridge or ETABS exports in the project's folder.");

impl LoadCase {
    pub fn title(&self) -> String {
        self.step.value.as_ref().map_or_else(|| self.name.to_string(), |step| format!("{} ({step})", *self.name))
    }
}

columns! {
    /// Where a member's forces are in an analysis export.
    struct Imported {
        frames: Field<Text> = text(
            "frames",
            "The frames of an analysis export that bear this mark, separated by commas. For ETABS, a unique name or `Story/Label`.",
        )
        .also(&["frame"]),
        axial: Field<AxialSource> = choice::<AxialSource>(
            "axial force",
            "With `frames`: `braces` takes the earthquake's axial force from the braces alone. If blank, `greater`, which \
             also takes the export's.",
        ),
    }
}

/// A column of results. A frame's results are in its local axes, with tension positive.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effect {
    P,
    V2,
    V3,
    T,
    M2,
    M3,
    U1,
    U2,
}

impl Effect {
    pub const OF_FRAMES: &[Self] = &[Self::P, Self::V2, Self::V3, Self::T, Self::M2, Self::M3];
    pub const OF_JOINTS: &[Self] = &[Self::U1, Self::U2];

    pub fn unit(self) -> &'static Unit {
        match self {
            Self::P | Self::V2 | Self::V3 => KIP,
            Self::T | Self::M2 | Self::M3 => KIP_IN,
            Self::U1 | Self::U2 => IN,
        }
    }
}

/// A number from an export, with its cell.
#[derive(Clone, Debug)]
pub struct Exported {
    pub value: f64,
    effect: Effect,
    origin: Origin,
}

impl Given for Exported {
    fn unit(&self) -> &'static Unit {
        self.effect.unit()
    }

    fn get(&self) -> Result<(f64, Origin), Gap> {
        Ok((self.value, self.origin.clone()))
    }
}

/// An exported table, and the column of each effect in it.
#[derive(Debug)]
pub struct ResultTable {
    pub source: Arc<str>,
    pub columns: Vec<(Effect, usize)>,
}

/// What one case does at one place, over all its steps.
#[derive(Debug)]
pub struct Response {
    pub table: Arc<ResultTable>,
    /// For each of the table's effects, the least and the greatest value, each with its row.
    pub extremes: Vec<[(f64, u32); 2]>,
}

impl Response {
    pub fn extremes(&self, effect: Effect) -> Option<[Exported; 2]> {
        let index = self.table.columns.iter().position(|(known, _)| *known == effect)?;
        let column = self.table.columns[index].1 as u32;
        let origin = |row| Origin { source: self.table.source.clone(), row, column };
        Some(self.extremes[index].map(|(value, row)| Exported { value, effect, origin: origin(row) }))
    }
}

/// A station along a frame, or a joint.
#[derive(Debug)]
pub struct Place {
    /// "frame 12 at 1.5 m" or "joint 7".
    pub name: String,
    /// The response in each load case. A joint has no response in a permanent case.
    pub responses: Vec<Option<Response>>,
}

/// The results of the cases that a project chose, for the components that name frames or joints.
#[derive(Debug, Default)]
pub struct Analysis {
    pub cases: Vec<LoadCase>,
    pub places: std::collections::HashMap<Text, Vec<Arc<Place>>>,
}
