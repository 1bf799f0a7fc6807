//! Goes through exports row by row, and keeps the extremes of the chosen cases at the frames or joints that are sought.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::sync::Arc;

use super::layout::{Heading, Layout};
use super::{Export, Kind};
use crate::catalog::nearest;
use crate::input::fault::{Faults, did_you_mean, quoted};
use crate::input::line::Line;
use crate::input::source::Source;
use crate::input::{Fault, limits};
use crate::model::declare::{Options, key};
use crate::model::{Cell, Load, LoadCase, Place, Response, ResultTable};

/// A damaged export is given up after this many faults.
const MOST_FAULTS: usize = 50;
/// This many names of cases, and of frames or joints, are remembered for suggestions.
const REMEMBERED: usize = 2000;
/// The steps of an envelope.
const BOUNDS: [&str; 2] = ["Max", "Min"];

/// A frame or joint that a cell names.
pub struct Sought<'a> {
    pub name: &'a str,
    pub cell: &'a Cell,
}

#[derive(Default)]
struct Object {
    /// The places along the frame, by the station in thousandths of an inch.
    places: BTreeMap<i64, Place>,
    /// For each case, the exported table that holds the case.
    tables: Vec<Option<Arc<ResultTable>>>,
    seen: bool,
    /// A story and label that it may have been meant for.
    label: Option<String>,
}

pub struct Gathering<'a> {
    kind: Kind,
    cases: &'a [LoadCase],
    sought: &'a [Sought<'a>],
    /// For each name in lower case, its object.
    index: HashMap<String, usize>,
    objects: Vec<Object>,
    /// For each case, whether any row has its name, and whether any has its step as well.
    found: Vec<(bool, bool)>,
    /// A total case that has a Max step, and one that has a Min step.
    bounds: [Option<usize>; 2],
    other_cases: BTreeSet<String>,
    other_names: BTreeSet<String>,
    /// A fault stopped the reading, so what is absent may only be unread.
    stopped: bool,
}

/// The names in a case's `file` cell.
pub fn files(case: &LoadCase) -> impl Iterator<Item = &str> {
    case.file.value.iter().flat_map(|list| list.split(';')).map(str::trim).filter(|name| !name.is_empty())
}

fn has_step(case: &LoadCase, layout: &Layout<'_>, line: &Line) -> bool {
    case.step.value.as_deref().is_none_or(|step| {
        let [kind, number] = [Heading::StepType, Heading::StepNumber].map(|heading| layout.text(line, heading));
        let value = |text: &str| text.replace(',', ".").parse::<f64>().ok();
        step.eq_ignore_ascii_case(kind) || value(step).is_some_and(|step| Some(step) == value(number))
    })
}

/// A mode shape has no size, and a response spectrum has no sign.
fn check_use(case: &LoadCase, layout: &Layout<'_>, line: &Line) -> Result<(), Fault> {
    let [kind, step] = [Heading::CaseType, Heading::StepType].map(|heading| key(layout.text(line, heading)));
    let is_mode = step == "mode" || ["modal", "eigen", "ritz"].iter().any(|word| kind.ends_with(word));
    if (is_mode || kind.contains("spec")) && matches!(*case.load, Load::Permanent | Load::Total) {
        let cause = format!("{} has no sign, so it cannot be a {} load", quoted(&case.name), case.load.name());
        return Err(Fault::at(&case.load.cell, cause, "Write the direction of its earthquake."));
    }
    if is_mode && !(case.factor.is_given() && case.step.value.as_ref().is_some_and(|step| key(step) != "mode")) {
        let fix = "Name a response spectrum case, or give one mode's number as `step` and its scale as `factor`.";
        return Err(Fault::at(
            &case.name.cell,
            format!("{} holds mode shapes, which have no size", quoted(&case.name)),
            fix,
        ));
    }
    Ok(())
}

impl<'a> Gathering<'a> {
    pub fn new(kind: Kind, cases: &'a [LoadCase], sought: &'a [Sought<'a>]) -> Self {
        let mut index = HashMap::new();
        for one in sought {
            let next = index.len();
            index.entry(one.name.to_ascii_lowercase()).or_insert(next);
        }
        let object = |_| Object { tables: vec![None; cases.len()], ..Object::default() };
        Self {
            kind,
            cases,
            sought,
            objects: (0..index.len()).map(object).collect(),
            index,
            found: vec![(false, false); cases.len()],
            bounds: [None; 2],
            other_cases: BTreeSet::new(),
            other_names: BTreeSet::new(),
            stopped: false,
        }
    }

    /// Whether the export in this file had anything that is sought.
    pub fn read(&mut self, file: &str, export: &Export, source: &mut Source<'_>, faults: &mut Faults) -> bool {
        let named = |case: &LoadCase| !case.file.is_given() || files(case).any(|name| name.eq_ignore_ascii_case(file));
        let cases: Vec<usize> = (0..self.cases.len())
            .filter(|case| self.kind.needs(&self.cases[*case]) && named(&self.cases[*case]))
            .collect();
        if cases.is_empty() {
            return false;
        }
        let before = faults.errors.len();
        faults.warnings.extend(source.encoding_warning(&export.part));
        let mut used = false;
        if let Some(layout) = Layout::read(export, source, faults) {
            let columns = layout.effects.iter().map(|(effect, column)| (*effect, column.at)).collect();
            let table = Arc::new(ResultTable { source: export.part.name.clone(), columns });
            let (mut rows, mut name) = (0, String::new());
            let scanned = source.scan(&export.part, false, &mut |line| {
                rows += 1;
                limits::EXPORT_ROWS.check(rows, &table.source)?;
                if line.number > layout.top {
                    used |= self.row((&layout, &table), line, (&cases, &mut name), faults)?;
                }
                Ok(faults.errors.len() < before + MOST_FAULTS)
            });
            faults.keep(scanned);
        }
        self.stopped |= faults.errors.len() > before;
        used
    }

    /// `name` is scratch space.
    fn row(
        &mut self,
        (layout, table): (&Layout<'_>, &Arc<ResultTable>),
        line: &Line,
        (cases, name): (&[usize], &mut String),
        faults: &mut Faults,
    ) -> Result<bool, Fault> {
        if line.width() < layout.width || line.width() > layout.width.map(|width| width + 1) {
            let cause = "the row has more or fewer cells than the header";
            return Err(Fault::new(layout.origin(line, 0), cause, "Export the table again, to a file of its own."));
        }
        let objects = self.objects_in(layout, line, name);
        let (written, mut used) = (layout.text(line, Heading::Case), false);
        if self.other_cases.len() < REMEMBERED && !self.other_cases.contains(written) {
            self.other_cases.insert(written.into());
        }
        for &index in cases.iter().filter(|index| self.cases[**index].name.eq_ignore_ascii_case(written)) {
            let case = &self.cases[index];
            if !std::mem::replace(&mut self.found[index].0, true) {
                faults.keep(check_use(case, layout, line));
            }
            if has_step(case, layout, line) {
                self.found[index].1 = true;
                if *case.load == Load::Total {
                    let step = layout.text(line, Heading::StepType);
                    if let Some(side) = BOUNDS.iter().position(|bound| bound.eq_ignore_ascii_case(step)) {
                        self.bounds[side] = Some(index);
                    }
                }
                for object in objects.into_iter().flatten() {
                    self.add((object, index), (layout, table), line, faults)?;
                    used = true;
                }
            }
        }
        Ok(used)
    }

    /// The objects that the row is for: by its name, and by its story and label.
    fn objects_in(&mut self, layout: &Layout<'_>, line: &Line, name: &mut String) -> [Option<usize>; 2] {
        let [own, story, label] =
            [Heading::Name, Heading::Story, Heading::Label].map(|heading| layout.text(line, heading));
        let mut find = |parts: &[&str]| {
            name.clear();
            name.extend(parts.iter().copied());
            name.make_ascii_lowercase();
            self.index.get(name).copied()
        };
        let labelled = !label.is_empty();
        let objects =
            [find(&[own]).filter(|_| !own.is_empty()), labelled.then(|| find(&[story, "/", label])).flatten()];
        if let Some(object) = labelled.then(|| find(&[label])).flatten() {
            self.objects[object].label.get_or_insert_with(|| format!("{story}/{label}"));
        }
        objects.into_iter().flatten().for_each(|object| self.objects[object].seen = true);
        if self.other_names.len() < REMEMBERED && !self.other_names.contains(own) {
            self.other_names.insert(own.into());
        }
        objects
    }

    fn add(
        &mut self,
        (object, case): (usize, usize),
        (layout, table): (&Layout<'_>, &Arc<ResultTable>),
        line: &Line,
        faults: &mut Faults,
    ) -> Result<(), Fault> {
        let (kind, cases, object) = (self.kind.object(), self.cases, &mut self.objects[object]);
        let name = || match [Heading::Name, Heading::Story, Heading::Label].map(|heading| layout.text(line, heading)) {
            [own, _, ""] => format!("{kind} {own}"),
            [own, story, label] => format!("{kind} {own} ({story}/{label})"),
        };
        let first = object.tables[case].get_or_insert_with(|| table.clone());
        if !Arc::ptr_eq(first, table) {
            let cause = format!("{} has the case {} in {} as well", name(), quoted(&cases[case].name), first.source);
            return Err(Fault::new(
                layout.origin(line, 0),
                cause,
                "Remove one export, or name the other as the case's `file`.",
            ));
        }
        let station = layout.station.as_ref().map_or(Some(0.0), |column| faults.keep(layout.number(line, column)));
        let values: Vec<f64> =
            layout.effects.iter().filter_map(|(_, column)| faults.keep(layout.number(line, column))).collect();
        let Some(station) = station.filter(|_| values.len() == layout.effects.len()) else { return Ok(()) };
        let place = object.places.entry((station * 1000.0).round() as i64).or_insert_with(|| {
            let at =
                layout.station.as_ref().map(|column| format!(" at {} {}", line.cell(column.at), column.scale.written));
            Place { name: name() + &at.unwrap_or_default(), responses: cases.iter().map(|_| None).collect() }
        });
        let extremes = || values.iter().map(|value| [(*value, line.number); 2]).collect();
        let response =
            place.responses[case].get_or_insert_with(|| Response { table: table.clone(), extremes: extremes() });
        for ([least, greatest], value) in response.extremes.iter_mut().zip(values) {
            if value < least.0 {
                *least = (value, line.number);
            } else if value > greatest.0 {
                *greatest = (value, line.number);
            }
        }
        Ok(())
    }

    fn absent_case(&self, index: usize) -> Option<Fault> {
        let (case, title) = (&self.cases[index], self.kind.title());
        let fault = match self.found[index] {
            (false, _) => {
                let others = || self.other_cases.iter().map(String::as_str);
                let (hint, list) = (did_you_mean(nearest(&case.name, others())), others().take(12).map(quoted));
                let fix = match list.reduce(|list, next| format!("{list}, {next}")) {
                    Some(list) => format!("{hint}Export the case, or name one that is exported, such as {list}."),
                    None => "Export the case, or name the file that holds it.".into(),
                };
                Fault::at(&case.name.cell, format!("{} is in no exported table of {title}", quoted(&case.name)), fix)
            }
            (true, false) => {
                let cause =
                    format!("{} has no step {} in the {title}", quoted(&case.name), quoted(case.step.value.as_ref()?));
                Fault::at(&case.step.cell, cause, "Write a step's type or number as it is exported, or leave it blank.")
            }
            (true, true) => return None,
        };
        self.kind.needs(case).then_some(fault)
    }

    /// A total keeps its sign, so one side of its envelope would hide the other.
    fn absent_bound(&self) -> Option<Fault> {
        let (case, [has, lacks]) = match self.bounds {
            [Some(case), None] => (&self.cases[case], BOUNDS),
            [None, Some(case)] => (&self.cases[case], [BOUNDS[1], BOUNDS[0]]),
            _ => return None,
        };
        let cause = format!("{} gives its {has} step without its {lacks} step", quoted(&case.name));
        Some(Fault::at(&case.name.cell, cause, "Export both steps, and leave `step` blank."))
    }

    fn absent_object(&self, sought: &Sought<'_>, object: &Object, suggest: bool) -> Option<Fault> {
        let (kind, title) = (self.kind.object(), self.kind.title());
        if !object.seen {
            let near = || nearest(sought.name, self.other_names.iter().map(String::as_str).filter(|_| suggest));
            let fix = format!(
                "{}Name a {kind} as it is exported, or export it.",
                did_you_mean(object.label.as_deref().or_else(near))
            );
            return Some(Fault::at(sought.cell, format!("{} is no {kind} in the {title}", quoted(sought.name)), fix));
        }
        let cases = (0..self.cases.len()).filter(|case| self.found[*case].1);
        let (case, place) = cases.into_iter().find_map(|case| match object.tables[case] {
            None => Some((case, format!("{kind} {}", sought.name))),
            Some(_) => Some((case, object.places.values().find(|place| place.responses[case].is_none())?.name.clone())),
        })?;
        let cause = format!("the case {} was not exported for {place}", quoted(&self.cases[case].title()));
        Some(Fault::at(sought.cell, cause, "Export every chosen case for it, from one model."))
    }

    /// The places of each thing that was sought, in order.
    pub fn finish(self, faults: &mut Faults) -> Vec<Vec<Arc<Place>>> {
        let positions: Vec<usize> = self.sought.iter().map(|one| self.index[&one.name.to_ascii_lowercase()]).collect();
        if !self.stopped {
            faults.errors.extend((0..self.cases.len()).filter_map(|case| self.absent_case(case)));
            faults.errors.extend(self.absent_bound());
            for (sought, position) in self.sought.iter().zip(&positions) {
                let fault = self.absent_object(sought, &self.objects[*position], faults.errors.len() < MOST_FAULTS);
                faults.errors.extend(fault);
            }
        }
        let shared = |object: Object| object.places.into_values().map(Arc::new).collect();
        let objects: Vec<Vec<Arc<Place>>> = self.objects.into_iter().map(shared).collect();
        positions.into_iter().map(|position| objects[position].clone()).collect()
    }
}
