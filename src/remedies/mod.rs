//! What would make a failing check pass. Nothing is proposed that has not been seen to work, in an evaluation of the
//! whole project with that one cell changed. `docs/remedies.md` describes the search.

mod climb;
mod cost;
mod fault;
mod ladder;
mod numbers;
mod rows;
mod shapes;
mod trace;
mod trials;
mod words;

#[cfg(test)]
mod tests;

use std::collections::{BTreeMap, HashSet};

pub use fault::TrialFault;

use crate::calc::{Check, Status, Unit};
use crate::input::{Folder, Input, RowAt};
use crate::model::{Bridge, Text};
use crate::systems::{self, Component, Evaluation};
use numbers::Numbers;
use shapes::Member;
use trials::{Spent, Trials, is_question};

/// A change to one cell.
#[derive(Clone, Debug, PartialEq)]
pub struct Remedy {
    /// The component's position in the evaluation.
    pub component: usize,
    /// The check's position among the component's checks. A shape has none, since a shape is for the whole member.
    pub check: Option<usize>,
    pub table: &'static str,
    /// The label of the row, which is the component's own unless it is that of a section or of another component.
    pub row: Text,
    pub is_own_row: bool,
    pub column: &'static str,
    pub proposal: Proposal,
    /// The check was also seen to pass at the farthest value that would have been proposed.
    pub and_beyond: bool,
    /// The checks that the change makes fail, or leaves open.
    pub upsets: Vec<Upset>,
    /// The columns whose given values were left as they are, though they would have to be worked out again.
    pub held: Vec<&'static str>,
    /// For a shape: its series, its size, and the titles of the member's failing checks that it does not mend.
    pub series: &'static str,
    pub size: Size,
    pub unmended: Vec<String>,
}

/// A number is in kip and inch, and is a size that one would draw.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Proposal {
    AtLeast(f64, &'static Unit),
    AtMost(f64, &'static Unit),
    /// A shape, with its weight in lb/ft.
    Shape {
        name: &'static str,
        weight: f64,
    },
    /// None of the member's series passes.
    NoShape,
}

/// How a shape's area stands to the member's own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Size {
    Any,
    /// The shape's area is less, and the member is a brace that yields.
    Weakening,
    /// Only shapes of at least the member's area were tried.
    NoSmaller,
}

/// A check that a change leaves in a new state, which is not a pass.
#[derive(Clone, Debug, PartialEq)]
pub struct Upset {
    pub component: usize,
    pub title: String,
    /// The check fails, lacks an input or awaits an answer.
    pub status: Status,
}

/// A cell of the project: its row, and its position among the table's columns.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct CellAt {
    row: RowAt,
    column: usize,
}

impl Remedy {
    fn new(trials: &Trials<'_>, component: usize, changed: CellAt, proposal: Proposal) -> Self {
        let CellAt { row, column } = changed;
        let cell = &trials.project().cells(row)[column].1;
        Self {
            component,
            check: None,
            table: cell.row.table,
            row: cell.row.label.clone(),
            is_own_row: trials.row_of(component) == Some(row),
            column: cell.column.name,
            proposal,
            and_beyond: false,
            upsets: Vec::new(),
            held: trials.held(component, row, cell.column),
            series: "",
            size: Size::Any,
            unmended: Vec::new(),
        }
    }
}

/// What a search for remedies came to.
#[derive(Default)]
pub struct Remedies {
    /// The remedies by component and check, a member's shapes first. A check has at most two, the least change first.
    pub found: Vec<Remedy>,
    /// The faults of this program that kept a trial from being made.
    pub faults: Vec<TrialFault>,
}

/// For a report that is made without a search.
pub static NONE: Remedies = Remedies { found: Vec::new(), faults: Vec::new() };

/// How a trial is evaluated. Only a test gives anything but `systems::evaluate`.
pub type Evaluate = fn(&Bridge) -> Result<Evaluation, String>;

/// A fault of the program in a trial is a warning to a user, and fails any unit test that meets it.
pub fn find(folder: &Folder, input: &Input, evaluation: &Evaluation) -> Remedies {
    let remedies = find_by(systems::evaluate, folder, input, evaluation);
    #[cfg(test)]
    assert!(remedies.faults.is_empty(), "{:#?}", remedies.faults);
    remedies
}

pub fn find_by(evaluate: Evaluate, folder: &Folder, input: &Input, evaluation: &Evaluation) -> Remedies {
    Search::run(evaluate, folder, input, evaluation).map(Search::remedies).unwrap_or_default()
}

/// A failing check.
#[derive(Clone, Copy)]
struct Failure {
    /// The component's position in the evaluation.
    component: usize,
    /// The check's position among the component's checks.
    check: usize,
}

/// The failures that no answer caused, the worst first. The second list has the failures of components that are
/// identical to an earlier component.
fn failures(evaluation: &Evaluation) -> [Vec<Failure>; 2] {
    let (mut failures, mut seen) = ([Vec::new(), Vec::new()], HashSet::new());
    for (component, Component { kind, description, calculation, .. }) in evaluation.components.iter().enumerate() {
        let fails = |(_, check): &(usize, &Check)| check.status == Status::Ng && !is_question(check);
        let failing: Vec<Failure> = calculation
            .checks
            .iter()
            .enumerate()
            .filter(fails)
            .map(|(check, _)| Failure { component, check })
            .collect();
        if !failing.is_empty() {
            let values: Vec<u64> = calculation.steps().map(|step| step.value.to_bits()).collect();
            failures[usize::from(!seen.insert((kind.code(), description, values)))].extend(failing);
        }
    }
    let ratio = |failure: &Failure| {
        evaluation.components[failure.component].calculation.checks[failure.check].ratio().unwrap_or(1.0)
    };
    failures.iter_mut().for_each(|list| list.sort_by(|a, b| ratio(b).total_cmp(&ratio(a))));
    failures
}

#[derive(Clone, Copy)]
enum Round {
    /// Up to so many values for each check.
    Values(usize),
    Shapes,
}

struct Search<'a> {
    trials: Trials<'a>,
    numbers: Numbers,
    found: BTreeMap<(usize, Option<usize>), Vec<Remedy>>,
}

impl<'a> Search<'a> {
    /// A search is cheap if the allowance has room for this many of its trials.
    const CHEAP: u64 = 50;

    fn run(evaluate: Evaluate, folder: &Folder, input: &'a Input, evaluation: &'a Evaluation) -> Option<Self> {
        let [firsts, repeats] = Some(failures(evaluation)).filter(|[firsts, _]| !firsts.is_empty())?;
        let trials = Trials::new(folder, input, evaluation, evaluate);
        let all = trials.allowance;
        let mut search = Self { numbers: Numbers::new(&trials), trials, found: BTreeMap::new() };
        // Neither values nor shapes may take all of the work, nor may a search that needs an analysis at each trial.
        search.round(Round::Values(1), &firsts, all / 2, all / Self::CHEAP);
        search.round(Round::Shapes, &firsts, all, all / Self::CHEAP);
        for failures in [&firsts, &repeats] {
            search.round(Round::Values(1), failures, all, all);
            search.round(Round::Shapes, failures, all, all);
        }
        for failures in [&firsts, &repeats] {
            search.round(Round::Values(2), failures, all, all);
        }
        Some(search)
    }

    /// Works until `limit` is reached, on the failures whose trials cost no more than `dearest`.
    fn round(&mut self, round: Round, failures: &[Failure], limit: u64, dearest: u64) {
        self.trials.limit = limit;
        _ = failures.iter().try_for_each(|failure| self.seek(round, *failure, dearest));
    }

    fn seek(&mut self, round: Round, failure: Failure, dearest: u64) -> Result<(), Spent> {
        let Failure { component, check: index } = failure;
        let Self { trials, numbers, found } = self;
        let is_cheap = |trials: &mut Trials<'_>| trials.scope(component).map(|scope| trials.cost(scope) <= dearest);
        match round {
            Round::Values(most) => {
                let key = (component, Some(index));
                // A second value is sought only for a check that has a first.
                if found.get(&key).map_or(most == 1, |remedies| (1..most).contains(&remedies.len())) {
                    let check = &trials.evaluation.components[component].calculation.checks[index];
                    let cells = numbers.candidates(trials, component, check);
                    if cells.iter().any(|cells| !cells.is_empty()) && is_cheap(trials)? {
                        found.insert(key, numbers.remedies(trials, failure, &cells, most)?);
                    }
                }
            }
            Round::Shapes => {
                if !found.contains_key(&(component, None))
                    && let Some(member) = Member::of(trials, component)
                    && is_cheap(trials)?
                {
                    found.insert((component, None), member.remedies(trials)?);
                }
            }
        }
        Ok(())
    }

    fn remedies(self) -> Remedies {
        Remedies { found: self.found.into_values().flatten().collect(), faults: self.trials.faults }
    }
}
