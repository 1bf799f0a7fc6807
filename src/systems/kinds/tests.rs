//! The steps of adding a kind that the compiler cannot insist on. `docs/contributing.md` lists all the steps.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use super::Kind;
use crate::input::{self, Folder, Input};
use crate::model::component_tables;
use crate::model::declare::Names;
use crate::systems::evaluate;
use crate::systems::sheets::Sheets;
use crate::testing::{case_folders, example_folders, repository};

fn read(path: &Path) -> Input {
    input::read(&Folder::open(path).unwrap(), &[]).unwrap_or_else(|faults| panic!("{}: {faults:#?}", path.display()))
}

/// The kinds of which none of these projects has a component.
fn absent_from(projects: &[PathBuf]) -> Vec<Kind> {
    let mut absent = Kind::ALL.to_vec();
    for path in projects {
        let bridge = read(path).bridge;
        absent.retain(|kind| kind.list(&bridge).is_empty());
    }
    absent
}

#[test]
fn each_table_of_components_has_one_kind() {
    let mut of_kinds: Vec<&str> = Kind::ALL.iter().filter_map(|kind| kind.table()).map(|table| table.name).collect();
    let mut of_model = component_tables().map(|table| table.name);
    of_kinds.sort_unstable();
    of_model.sort_unstable();
    assert_eq!(of_kinds, of_model, "the tables of `kinds!` are not those of `model::component_tables`");
}

#[test]
fn each_kind_has_its_own_code_and_the_manual_lists_them_all() {
    let codes: BTreeSet<&str> = Kind::ALL.iter().map(|kind| kind.code()).collect();
    assert_eq!(codes.len(), Kind::ALL.len(), "two kinds have one code");
    let manual = std::fs::read_to_string(repository("docs/results.md")).unwrap();
    let sentence = manual.split("A component's `kind` is").nth(1).unwrap().split('.').next().unwrap();
    let documented: BTreeSet<&str> = sentence.split('`').skip(1).step_by(2).collect();
    assert_eq!(documented, codes, "docs/results.md must list the code of every kind");
}

#[test]
fn the_kinds_of_a_chapter_are_together_and_follow_one_procedure() {
    let procedure = |kind: &Kind| kind.procedure().map(|outline| outline.name());
    let mut chapters = BTreeSet::new();
    for kinds in Kind::ALL.chunk_by(|kind, next| kind.chapter() == next.chapter()) {
        assert!(chapters.insert(kinds[0].chapter()), "{:?} is apart from the rest of its chapter", kinds[0]);
        assert!(kinds.iter().all(|kind| procedure(kind) == procedure(&kinds[0])), "{kinds:?}");
    }
}

#[test]
fn a_kind_whose_shape_may_be_changed_has_a_section() {
    for kind in Kind::ALL.iter().filter(|kind| kind.remedy_changes_shape()) {
        let table = kind.table().unwrap();
        let section = table.find("section").map(|position| table.columns[position]);
        assert!(section.is_some_and(|column| matches!(column.names, Some(Names::Section))), "{kind:?}");
    }
}

#[test]
fn every_kind_has_an_example() {
    assert_eq!(absent_from(&example_folders()), [], "no project in projects/ has these kinds");
}

/// The kinds that only a solver works are compared with OpenSees, on the projects of `tests/models`.
#[test]
fn every_kind_has_a_separate_calculation() {
    let models = std::fs::read_dir(repository("tests/models")).unwrap().map(|entry| entry.unwrap().path());
    let mut projects = case_folders();
    projects.extend(models.filter(|path| path.is_dir()));
    assert_eq!(absent_from(&projects), [], "no project in tests/cases or tests/models has these kinds");
}

#[test]
fn every_row_of_an_example_becomes_a_component_with_work_on_its_sheet() {
    for path in example_folders() {
        let input = read(&path);
        let components = evaluate(&input.bridge).unwrap().components;
        for kind in Kind::ALL {
            let Some(table) = kind.table() else { continue };
            let written = input.tables.iter().filter(|written| written.table.name == table.name);
            let rows: usize = written.map(|written| written.records().len()).sum();
            let sheets = components.iter().filter(|component| component.kind == *kind).count();
            assert_eq!(sheets, rows, "{}: the linker or the descriptor loses rows of {}", path.display(), table.name);
        }
        for component in &components {
            assert!(component.calculation.items().next().is_some(), "{}: {} is blank", path.display(), component.id);
        }
    }
}

#[test]
fn a_sheet_that_the_load_path_leaves_out_is_an_error_of_the_program() {
    let examples: Vec<Input> = example_folders().iter().map(|path| read(path)).collect();
    // `Sheets::close` itself has the project's sheet worked.
    for &left_out in Kind::ALL.iter().filter(|kind| **kind != Kind::Project) {
        let mut bridges = examples.iter().map(|input| &input.bridge);
        let bridge = bridges.find(|bridge| !left_out.list(bridge).is_empty()).expect("every kind has an example");
        let sheets = Sheets::open(bridge);
        let of_kind = left_out.list(bridge);
        let last = of_kind.len() - 1;
        for &kind in Kind::ALL {
            let count = if kind == left_out { last } else { kind.list(bridge).len() };
            (0..count).for_each(|position| sheets.of(kind, position).note("Worked."));
        }
        let error = sheets.close(|sheet, _| sheet.note("Worked.")).unwrap_err();
        assert_eq!(error, format!("{}: the load path does not work this {}", of_kind[last].id, left_out.code()));
    }
}
