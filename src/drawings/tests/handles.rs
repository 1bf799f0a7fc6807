//! The compiler sees that a drawing names a handle that exists. These tests see that a sheet still writes it.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::fmt::Debug;
use std::panic::Location;

use super::{bridge, each_project};
use crate::testing::{case_folders, example_folders, repository};

/// One handle, as one line of a drawing reads it.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Lookup {
    line: &'static Location<'static>,
    /// The handle as `Debug` prints it: `StepName("V_ob")`.
    handle: String,
}

thread_local! {
    /// Each lookup that this thread has made, and whether it has ever found anything.
    static LOOKUPS: RefCell<BTreeMap<Lookup, bool>> = const { RefCell::new(BTreeMap::new()) };
}

#[track_caller]
pub fn record(handle: impl Debug, is_found: bool) {
    let lookup = Lookup { line: Location::caller(), handle: format!("{handle:?}") };
    LOOKUPS.with_borrow_mut(|lookups| *lookups.entry(lookup).or_default() |= is_found);
}

/// The handles that the source files in a folder declare, as `Debug` prints them.
fn declared_in(folder: &str) -> Vec<String> {
    let mut handles = Vec::new();
    for entry in walkdir::WalkDir::new(repository(folder)) {
        let path = entry.unwrap().into_path();
        if path.extension().is_none_or(|extension| extension != "rs") {
            continue;
        }
        let source = std::fs::read_to_string(path).unwrap();
        for kind in ["StepName", "Anchor"] {
            for rest in source.split(&format!("{kind}::new(\"")).skip(1) {
                handles.push(format!("{kind}({:?})", rest.split('"').next().unwrap()));
            }
        }
    }
    handles
}

#[test]
fn every_handle_that_a_drawing_reads_is_written_by_an_example_or_a_case() {
    for (_, project) in [example_folders(), case_folders()].into_iter().flat_map(each_project) {
        crate::drawings::of(bridge(&project), &project.evaluation);
    }
    let lookups = LOOKUPS.take();
    let dead: Vec<&Lookup> = lookups.keys().filter(|lookup| !lookups[*lookup]).collect();
    assert!(dead.is_empty(), "no sheet writes {dead:#?}");

    // A line that no example reaches makes no lookup, so it would not be among the dead.
    let mut unread = [declared_in("src/provisions"), declared_in("src/systems")].concat();
    assert!(!unread.is_empty());
    unread.retain(|handle| lookups.keys().all(|lookup| lookup.handle != *handle));
    assert!(unread.is_empty(), "no drawing of an example or a case reads {unread:#?}");
}

#[test]
fn no_drawing_declares_a_handle_of_its_own() {
    assert_eq!(declared_in("src/drawings"), Vec::<String>::new());
}
