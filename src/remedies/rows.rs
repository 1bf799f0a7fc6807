//! How the rows of a project name each other, and so which of them a component can be tried among.

use std::collections::{BTreeSet, HashMap};

use crate::input::{RowAt, Variant};
use crate::model::declare::Names;
use crate::model::{Datum, Text};
use crate::systems::Kind;

/// A row of these tables shapes the rows that it names.
pub const FRAMING: [&str; 8] =
    ["panels", "cross_frames", "diaphragms", "truss_panels", "fuse_bents", "fuse_loads", "brb_peaks", "given_values"];
/// A row of these tables does nothing to the rows that it names, except through an analysis.
pub const ANALYZED: [&str; 2] = ["spans", "oscillators"];
/// Every excerpt has these tables.
pub const SHARED: [&str; 3] = ["project", "materials", "load_cases"];

/// How far from a component an excerpt goes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reach {
    /// The rows that the component names, and the frames that the component is in.
    Frame,
    /// Everything that is joined to the component, short of the spans.
    Support,
}

pub struct Rows {
    components: HashMap<Text, RowAt>,
    sections: HashMap<Text, RowAt>,
    /// For each row, the rows that it names.
    named: HashMap<RowAt, Vec<RowAt>>,
    /// For each row, the rows that name it, with their tables.
    naming: HashMap<RowAt, Vec<(RowAt, &'static str)>>,
    shared: Vec<RowAt>,
}

impl Rows {
    pub fn of(project: &Variant<'_>) -> Self {
        let by_label = |is_among: &dyn Fn(&str) -> bool| -> HashMap<Text, RowAt> {
            let rows = project.rows().filter(|row| is_among(project.table(*row).name));
            rows.filter_map(|row| Some((project.cells(row).first()?.1.row.label.clone(), row))).collect()
        };
        let components =
            by_label(&|name| Kind::ALL.iter().filter_map(|kind| kind.table()).any(|table| table.name == name));
        let sections = by_label(&|name| ["sections", "laced_sections"].contains(&name));
        let (mut named, mut naming) = (HashMap::<_, Vec<_>>::new(), HashMap::<_, Vec<_>>::new());
        for row in project.rows() {
            for (datum, cell) in project.cells(row) {
                let Some(Datum::Text(name)) = datum else { continue };
                let other = match (cell.column.names, cell.row.table, cell.column.name) {
                    (Some(Names::Section), ..) => sections.get(name),
                    (Some(Names::Row(_) | Names::AnyOf(_)), ..) | (_, "given_values", "component") => {
                        components.get(name)
                    }
                    _ => None,
                };
                let Some(&other) = other else { continue };
                named.entry(row).or_default().push(other);
                if !matches!(cell.column.names, Some(Names::Section)) {
                    naming.entry(other).or_default().push((row, cell.row.table));
                }
            }
        }
        let shared = project.rows().filter(|row| SHARED.contains(&project.table(*row).name)).collect();
        Self { components, sections, named, naming, shared }
    }

    /// The project and its analysis are components without a row.
    pub fn of_component(&self, id: &str) -> Option<RowAt> {
        self.components.get(id).copied()
    }

    pub fn has_section(&self, name: &str) -> bool {
        self.sections.contains_key(name)
    }

    pub fn names(&self, row: RowAt, other: RowAt) -> bool {
        self.named.get(&row).is_some_and(|named| named.contains(&other))
    }

    /// The rows of an excerpt, in order. Confirmations are left out, since no number rests on them.
    pub fn around(&self, start: RowAt, reach: Reach) -> Vec<RowAt> {
        let follows = |table| if reach == Reach::Frame { FRAMING.contains(table) } else { !ANALYZED.contains(table) };
        let (mut found, mut open) = (BTreeSet::from_iter(self.shared.iter().copied()), vec![start]);
        while let Some(row) = open.pop() {
            if found.insert(row) {
                open.extend(self.named.get(&row).into_iter().flatten());
                let naming = self.naming.get(&row).into_iter().flatten();
                open.extend(naming.filter(|(_, table)| follows(table)).map(|(other, _)| other));
            }
        }
        found.into_iter().collect()
    }
}
