//! Which components are worked in full, which of them stand for others, and the number of each section.

use std::collections::{HashMap, HashSet};
use std::fmt::Write;

use super::words;
use crate::calc::{Check, Item, Name, Reference};
use crate::drawings::{self, Drawing};
use crate::input::Part;
use crate::remedies::Remedy;
use crate::report::{Detail, Report};
use crate::systems::{Component, Kind};

/// Components that are printed together, by their positions in the evaluation.
pub struct Section {
    pub number: String,
    /// The number of the chapter that the section opens, if the section is a chapter's first.
    pub opens: Option<usize>,
    pub members: Vec<usize>,
    /// The first member is worked, and the rest are identical. Otherwise only the members' checks are tabulated.
    pub is_worked: bool,
}

pub struct Plan<'a> {
    pub components: &'a [Component],
    pub workbook_sheets: &'a [Part],
    pub drawings: Vec<Vec<Drawing>>,
    /// The remedies of each component.
    pub remedies: Vec<Vec<&'a Remedy>>,
    pub sections: Vec<Section>,
    /// The section of each component.
    pub homes: Vec<usize>,
    pub last_chapter: usize,
    positions: HashMap<&'a str, usize>,
    /// The steps that other sheets take, as sections and names.
    taken: HashSet<(usize, String)>,
}

/// All that a sheet says, unrounded, but for the cells and components that its values come from.
fn content(component: &Component, remedies: &[&Remedy]) -> String {
    let (calculation, mut text) = (&component.calculation, String::new());
    for item in calculation.items() {
        let _ = match item {
            Item::Heading(words) | Item::Note(words) => writeln!(text, "{words}"),
            Item::Finding(finding) => writeln!(text, "{} {:?}", finding.text, calculation.rounded_sides(finding.test)),
            Item::Step(step) => {
                writeln!(text, "{} {} {:x} {:?}", step.name, step.label, step.value.to_bits(), step.cite())
            }
            Item::Check(check) => writeln!(
                text,
                "{} {:?} {:?} {}",
                check.id(),
                check.status,
                check.comparison.as_ref().map(|sides| [sides.demand, sides.capacity]),
                words::explanation(check)
            ),
            Item::Plot(plot) => writeln!(text, "{plot:?}"),
            Item::Listing(listing) => writeln!(text, "{listing:?}"),
        };
    }
    text.extend(calculation.warnings.iter().cloned().chain(remedies.iter().map(|remedy| remedy.words())));
    text
}

/// The one component of a group that a summary package works.
fn governing(components: &[Component], group: &[usize]) -> usize {
    let checks = group.iter().flat_map(|at| components[*at].calculation.checks.iter().map(move |check| (*at, check)));
    Check::governing(checks).map_or(group[0], |(at, _)| at)
}

impl<'a> Plan<'a> {
    /// The calculations begin after `chapter`.
    pub fn of(report: Report<'a>, mut chapter: usize) -> Self {
        let components = &*report.evaluation.components;
        let mut plan = Self {
            components,
            workbook_sheets: &report.input.workbook_sheets,
            drawings: drawings::of(&report.input.bridge, report.evaluation),
            remedies: components.iter().map(|_| Vec::new()).collect(),
            sections: Vec::new(),
            homes: vec![0; components.len()],
            last_chapter: chapter,
            positions: components.iter().zip(0..).map(|(component, at)| (&*component.id, at)).collect(),
            taken: HashSet::new(),
        };
        report.remedies.found.iter().for_each(|remedy| plan.remedies[remedy.component].push(remedy));
        let (all, mut number, mut current) = (Vec::from_iter(0..components.len()), 0, None);
        for group in all.chunk_by(|a, b| components[*a].kind == components[*b].kind) {
            for (members, is_worked) in plan.divide(group, report.detail) {
                let title = components[group[0]].kind.chapter();
                let opens = current.replace(title) != Some(title);
                (chapter, number) = if opens { (chapter + 1, 1) } else { (chapter, number + 1) };
                members.iter().for_each(|at| plan.homes[*at] = plan.sections.len());
                plan.sections.push(Section {
                    number: format!("{chapter}.{number}"),
                    opens: opens.then_some(chapter),
                    members,
                    is_worked,
                });
            }
        }
        let taken =
            components.iter().flat_map(|component| component.calculation.steps()).filter_map(|step| {
                match &step.reference {
                    Reference::Carried { component, step } => Some((plan.home(component)?, step.to_string())),
                    _ => None,
                }
            });
        Self { taken: taken.collect(), last_chapter: chapter, ..plan }
    }

    fn divide(&self, group: &[usize], detail: Detail) -> Vec<(Vec<usize>, bool)> {
        if detail == Detail::Summary && self.components[group[0]].kind != Kind::Project {
            let worked = governing(self.components, group);
            let others: Vec<usize> = group.iter().copied().filter(|at| *at != worked).collect();
            return [(vec![worked], true), (others, false)]
                .into_iter()
                .filter(|(members, _)| !members.is_empty())
                .collect();
        }
        let (mut sets, mut known) = (Vec::<(Vec<usize>, bool)>::new(), HashMap::<String, Vec<usize>>::new());
        for at in group.iter().copied() {
            let alike = known
                .entry(if group.len() > 1 { content(&self.components[at], &self.remedies[at]) } else { String::new() })
                .or_default();
            match alike.iter().find(|set| self.drawings[sets[**set].0[0]] == self.drawings[at]) {
                Some(set) => sets[*set].0.push(at),
                None => {
                    alike.push(sets.len());
                    sets.push((vec![at], true));
                }
            }
        }
        sets
    }

    /// The section of the component that has an id.
    pub fn home(&self, id: &str) -> Option<usize> {
        self.positions.get(id).map(|at| self.homes[*at])
    }

    /// The name of a step's place in a section, if another sheet takes it. Where it is not printed, that is the section's start.
    pub fn place(&self, section: usize, step: &Name) -> Option<String> {
        let name = step.to_string();
        let place = if self.sections[section].is_worked { format!("{section}/{name}") } else { section.to_string() };
        self.taken.contains(&(section, name)).then_some(place)
    }

    /// The components that are worked in full.
    pub fn worked(&self) -> impl Iterator<Item = (&Section, &'a Component)> {
        self.sections
            .iter()
            .filter(|section| section.is_worked)
            .map(|section| (section, &self.components[section.members[0]]))
    }
}
