use std::path::Path;

use super::climb::{Outcome, climb};
use super::ladder::Ladder;
use super::*;
use crate::calc::unit::{IN, KIP};
use crate::catalog::shapes;
use crate::input::{self, Variant};
use crate::model::adjustable::Way;
use crate::model::table_named;
use crate::testing::changed::{Tables, outcomes};
use crate::testing::{case_folders, example_folders, folder, repository};

/// A failing project, and its remedies.
struct Mended {
    evaluation: Evaluation,
    remedies: Vec<Remedy>,
}

impl Mended {
    fn of(folder: &Folder) -> Self {
        let input = input::read(folder, &[]).unwrap_or_else(|faults| panic!("{faults:#?}"));
        let evaluation = systems::evaluate(&input.bridge).unwrap();
        Self { remedies: find(folder, &input, &evaluation).found, evaluation }
    }

    fn example(name: &str) -> Self {
        Self::of(&Folder::open(&repository("projects").join(name)).unwrap())
    }

    fn names(&self, remedy: &Remedy) -> (String, String) {
        let component = &self.evaluation.components[remedy.component];
        let check = remedy.check.map(|index| component.calculation.checks[index].id());
        (component.id.to_string(), check.unwrap_or_default().into())
    }

    /// The remedies of a check or, if its id is empty, the shapes.
    fn remedies(&self, id: &str, check: &str) -> Vec<&Remedy> {
        self.remedies.iter().filter(|remedy| self.names(remedy) == (id.into(), check.into())).collect()
    }

    fn proposals(&self, id: &str, check: &str) -> Vec<(&str, Proposal)> {
        self.remedies(id, check).iter().map(|remedy| (remedy.column, remedy.proposal)).collect()
    }

    fn words(&self, id: &str, check: &str) -> Vec<String> {
        self.remedies(id, check).iter().map(|remedy| remedy.words()).collect()
    }
}

/// The project with a text typed into the cell that a remedy names, unless the reader refuses it.
fn typed(path: &Path, remedy: &Remedy, text: &str) -> Option<Evaluation> {
    let (tables, table) = (Tables::open(path), table_named(remedy.table).unwrap());
    let is_meant = |name| table.find(name) == table.find(remedy.column);
    let cells = tables.cells();
    match cells.iter().find(|cell| (cell.table, cell.mark) == (remedy.table, &remedy.row) && is_meant(cell.column)) {
        Some(cell) => tables.with(&[(*cell, text)]),
        None => Tables::open(path).set(remedy.table, &remedy.row, remedy.column, text).with(&[]),
    }
}

const BRACE: &str = "id,system,section,material,length (ft),K\n";

#[test]
fn a_slender_brace_is_given_a_length() {
    // HSS6X6X1/2 has r = 2.23 in., and KL/r may be 200: L = 446 in., which is 444 in. in steps of 3 in.
    let found = Mended::of(&folder(&[("braces.csv", &format!("{BRACE}B1,CBF,HSS6X6X1/2,A500 Gr B,40,1"))]));
    assert_eq!(found.proposals("B1", "brace-slenderness"), [("length", Proposal::AtMost(444.0, IN))]);
    assert_eq!(found.words("B1", "brace-slenderness"), ["Passes if “length” in braces is 37 ft or less."]);
}

#[test]
fn a_panic_or_an_error_in_a_trial_is_noted_once_and_the_search_goes_on() {
    fn has_a_shorter_brace(bridge: &Bridge) -> bool {
        bridge.braces[0].member.length.value < Some(480.0)
    }
    let panics: Evaluate = |bridge| {
        assert!(!has_a_shorter_brace(bridge), "injected");
        systems::evaluate(bridge)
    };
    let errs: Evaluate =
        |bridge| if has_a_shorter_brace(bridge) { Err("injected".into()) } else { systems::evaluate(bridge) };
    let folder = folder(&[("braces.csv", &format!("{BRACE}B1,CBF,HSS6X6X1/2,A500 Gr B,40,1"))]);
    let input = input::read(&folder, &[]).unwrap();
    let evaluation = systems::evaluate(&input.bridge).unwrap();
    for evaluate in [panics, errs] {
        let Remedies { found, faults } = find_by(evaluate, &folder, &input, &evaluation);
        let expected = "A remedy could not be tried because of a fault in the program, with “length” in braces changed \
                        for B1 (injected). The verdict is not affected. Please report the fault.";
        assert_eq!(faults.iter().map(ToString::to_string).collect::<Vec<_>>(), [expected]);
        assert!(!found.is_empty() && found.iter().all(|remedy| remedy.column == "section"), "{found:?}");
    }
}

#[test]
fn a_gusset_is_given_sizes_with_the_least_change_first() {
    let found = Mended::example("existing-bent");
    // The edge may be 2.06 √(29000/33) = 61.07 thicknesses long: 22.90 in. at 3/8 in., or 24 in. at 0.393 in.
    let edge = [("free edge", Proposal::AtMost(22.75, IN)), ("t", Proposal::AtLeast(0.4375, IN))];
    assert_eq!(found.proposals("G1", "free-edge"), edge);
    assert_eq!(found.words("G1", "free-edge")[1], "Passes if “t” in gussets is 0.4375 in. or more.");
    // Twice the thickness, from a clearance that is negative.
    assert_eq!(found.proposals("G1", "gusset-clearance"), [("clearance", Proposal::AtLeast(0.75, IN))]);
    // The stitches carry 105.6 kip: 35.2 kip for each of three, or 4.8 stitches of 22 kip.
    let stitches = found.proposals("D1", "connector-strength");
    assert_eq!(stitches[0], ("connector strength", Proposal::AtLeast(36.0, KIP)));
    assert!(matches!(stitches[1], ("connectors", Proposal::AtLeast(5.0, _))));
    // A second line of bolts would need a gage, and an analysis is not changed on a drawing.
    assert!(found.remedies("G1", "brace-bolts").iter().all(|remedy| remedy.column != "bolt lines"));
    assert!(found.remedies("Bent 4", "displacement").is_empty());
}

#[test]
fn what_a_change_upsets_or_leaves_stale_is_said() {
    let found = Mended::example("older-box-piers");
    let thicker = found.remedies("P7", "pier-stress")[0];
    assert!(thicker.upsets.iter().any(|upset| upset.status == Status::Ng && upset.component == thicker.component));
    assert!(thicker.words().contains(", but then “Rigidity of a stiffener, wall b”"), "{}", thicker.words());
    assert!(found.words("P8", "pier-stress")[0].ends_with(", with “edge stress” left as given."));
}

/// The least weight that passes, found by typing in every shape whose name begins with `prefix`.
fn lightest(tables: &Tables, id: &str, prefix: &str, least_area: f64, spared: &[&str]) -> Option<f64> {
    let cell = tables.cell(id, "section");
    let before = outcomes(&tables.with(&[]).unwrap());
    let is_named = |name: &str| name.strip_prefix(prefix).is_some_and(|rest| rest.starts_with(char::is_numeric));
    let passes = |name: &str| {
        let own = outcomes(&tables.with(&[(cell, name)]).unwrap()).into_iter().filter(|(key, _)| key.0 == id);
        own.filter(|(key, _)| !spared.contains(&&*key.1)).all(|(key, (status, _))| match status {
            Status::Missing => before.get(&key).is_some_and(|old| old.0 == Status::Missing),
            status => status != Status::Ng,
        })
    };
    let family = shapes::all().iter().filter(|shape| is_named(&shape.name) && shape.area >= least_area);
    family.filter(|shape| passes(&shape.name)).map(|shape| shape.weight).min_by(f64::total_cmp)
}

fn weight(remedy: &Remedy) -> Option<f64> {
    if let Proposal::Shape { weight, .. } = remedy.proposal { Some(weight) } else { None }
}

#[test]
fn a_shape_is_the_lightest_that_any_edit_of_the_table_finds() {
    let tables = Tables::open(&repository("projects/existing-bent"));
    let found = Mended::of(&tables.folder(&[]));
    // The brace, a W8X31 of 9.13 in.², was denied its toughness. No shape mends that.
    let [any, as_strong] = found.remedies("D2", "")[..] else { panic!("{:?}", found.words("D2", "")) };
    assert_eq!(weight(any), lightest(&tables, "D2", "W", 0.0, &["toughness"]));
    assert_eq!(weight(as_strong), lightest(&tables, "D2", "W", 9.13, &["toughness"]));
    assert!(any.words().contains("it weakens the frame") && any.words().ends_with("toughness” still fails."));
    // The cap, a W27X102 of 30 in.², has a net area that is given.
    let [cap] = found.remedies("CAP", "")[..] else { panic!() };
    assert_eq!(weight(cap), lightest(&tables, "CAP", "W", 30.0, &[]));
    assert_eq!(cap.held, ["An"]);
    // Only the strut's connections fail.
    assert!(found.remedies("S1", "").is_empty());
}

#[test]
fn a_series_may_have_no_shape_that_passes() {
    // KL/r = 200 over 190 ft needs r = 11.4 in. Pipe26STD has 9.07 in.
    let found = Mended::of(&folder(&[("braces.csv", &format!("{BRACE}B1,CBF,Pipe8STD,A53 Gr B,190,1"))]));
    assert_eq!(found.proposals("B1", ""), [("section", Proposal::NoShape)]);
    assert_eq!(found.words("B1", ""), ["No pipe passes all the checks of its section."]);
}

#[test]
fn a_shape_keeps_its_series() {
    let series = [
        ("W8X31", "W"),
        ("HP12X53", "HP"),
        ("MC6X15.3", "MC"),
        ("WT4X24", "WT"),
        ("HSS6X4X1/2", "rectangular HSS"),
        ("HSS6.000X0.375", "round HSS"),
        ("Pipe8STD", "pipe"),
        ("L4X4X1/2", "L"),
    ];
    for (name, series) in series {
        assert!(shapes::find(name).unwrap().kin().iter().all(|shape| shape.series() == series), "{name}");
    }
    let pairs = shapes::find("2L4X4X1/2X3/8").unwrap().kin();
    assert!(pairs.iter().all(|shape| shape.gap == Some(0.375)) && pairs.is_sorted_by_key(|shape| shape.weight));
    for old in crate::catalog::historic::all().iter().step_by(40) {
        assert!(old.kin().first().is_some_and(|shape| shape.editions.is_empty() && shape.weight > 0.0), "{}", old.name);
    }
}

#[test]
fn each_proposal_passes_when_it_is_typed_and_one_step_less_does_not() {
    let (mut random, mut proven) = (fastrand::Rng::with_seed(9), 0);
    let mut cases = case_folders();
    random.shuffle(&mut cases);
    let examples = ["existing-bent", "laced-tower", "older-box-piers", "fuse-report"];
    let examples = examples.map(|name| repository("projects").join(name));
    for (at, path) in examples.iter().chain(cases.iter().take(10)).enumerate() {
        let mut found = Mended::of(&Folder::open(path).unwrap());
        if at >= examples.len() {
            random.shuffle(&mut found.remedies);
            found.remedies.truncate(8);
        }
        for remedy in &found.remedies {
            let (key, context) = (found.names(remedy), format!("{}: {remedy:?}", path.display()));
            let (value, unit, back) = match remedy.proposal {
                Proposal::AtLeast(value, unit) => (value, unit, -1.0),
                Proposal::AtMost(value, unit) => (value, unit, 1.0),
                Proposal::Shape { name, .. } => {
                    // Whatever of the member's still fails has been owned to.
                    let after = typed(path, remedy, name).expect(&context);
                    for (_, check) in
                        after.checks().filter(|(one, check)| *one.id == key.0 && check.status == Status::Ng)
                    {
                        let mut said = remedy.unmended.iter().chain(remedy.upsets.iter().map(|upset| &upset.title));
                        assert!(said.any(|title| *title == check.title()), "{context}");
                    }
                    continue;
                }
                Proposal::NoShape => continue,
            };
            let with = |value: f64| Some(outcomes(&typed(path, remedy, format!("{value:.4} {}", unit.plain).trim())?));
            let (before, after) = (outcomes(&found.evaluation), with(value).expect(&context));
            assert_eq!((before[&key].0, after[&key].0), (Status::Ng, Status::Ok), "{context}");
            let is_new = |key: &(String, String)| before.get(key).is_none_or(|old| old.0 != Status::Ng);
            let broken = after.iter().filter(|(key, new)| new.0 == Status::Ng && is_new(key)).count();
            assert_eq!(broken, remedy.upsets.iter().filter(|upset| upset.status == Status::Ng).count(), "{context}");
            let table = table_named(remedy.table).unwrap();
            let sizes = table.columns[table.find(remedy.column).unwrap()].adjustable.unwrap().sizes;
            let short = with(value + back * sizes.step);
            assert!(short.is_none_or(|short| short.get(&key).is_none_or(|found| found.0 != Status::Ok)), "{context}");
            proven += 1;
        }
    }
    assert!(proven > 80, "{proven}");
}

#[test]
fn a_project_is_linked_again_as_it_was_read() {
    let overrides = ["overstrength factor=1.25".parse().unwrap()];
    for path in example_folders() {
        let folder = Folder::open(&path).unwrap();
        let input = input::read(&folder, &overrides).unwrap();
        let again = Variant::of(&folder, &input).bridge().unwrap_or_else(|| panic!("{}", path.display()));
        let [first, second] = [&input.bridge, &again].map(|bridge| outcomes(&systems::evaluate(bridge).unwrap()));
        assert!(first == second, "{}", path.display());
    }
}

#[test]
fn the_work_is_bounded_and_goes_to_the_worst_failures() {
    // From 38 ft to 78 ft, of which the last is the worst. The passing brace costs nothing.
    let rows = (0..400).map(|at| format!("B{at},CBF,HSS6X6X1/2,A500 Gr B,{},1\n", 38.0 + 0.1 * f64::from(at)));
    for (rows, fails) in [(rows.collect::<String>(), true), ("B1,CBF,HSS6X6X1/2,A500 Gr B,20,1".into(), false)] {
        let folder = folder(&[("braces.csv", &format!("{BRACE}{rows}"))]);
        let input = input::read(&folder, &[]).unwrap();
        let evaluation = systems::evaluate(&input.bridge).unwrap();
        let search = Search::run(systems::evaluate, &folder, &input, &evaluation);
        assert_eq!(search.is_some(), fails);
        let Some(search) = search else { continue };
        assert!(search.trials.counts[0] <= 80, "{:?}", search.trials.counts);
        assert_eq!(search.trials.faults, []);
        let rows: Vec<Text> = search.remedies().found.into_iter().map(|remedy| remedy.row).collect();
        assert!(rows.contains(&"B399".into()) && !rows.contains(&"B0".into()));
    }
}

#[test]
fn a_rung_is_found_only_where_the_check_was_seen_to_pass() {
    let table = table_named("seats").unwrap();
    let column = table.columns[table.find("width").unwrap()];
    let ladder = Ladder::new(column, 20.4, column.adjustable.unwrap().sizes, Way::Up);
    assert_eq!([1, ladder.top].map(|rung| ladder.at(rung)), [21.0, 61.0]);
    let found = |capacity: fn(f64) -> f64| {
        let outcome = |width| match [100.0, capacity(width)] {
            [_, capacity] if capacity.is_nan() => Outcome::Void,
            sides if sides[0] <= sides[1] => Outcome::Passes(Some(sides)),
            sides => Outcome::Fails(Some(sides)),
        };
        let rung = climb(&ladder, Some([100.0, capacity(20.4)]), |width| Ok(outcome(width))).ok().flatten();
        rung.map(|rung| ladder.at(rung))
    };
    assert_eq!(found(|width| width * width / 10.0), Some(32.0));
    // One that levels off too soon, one that jumps, and one whose first guess is refused.
    assert_eq!(found(|width| (3.0 * width).min(90.0)), None);
    assert_eq!(found(|width| if width < 27.0 { 2.0 * width } else { 500.0 }), Some(27.0));
    assert_eq!(found(|width| if width > 45.0 { f64::NAN } else { width + (width - 30.0).max(0.0) * 6.0 }), Some(40.0));
}

#[test]
fn the_tables_and_fields_that_an_excerpt_names_exist() {
    for name in [&rows::FRAMING[..], &rows::ANALYZED, &rows::SHARED].concat() {
        assert_eq!(table_named(name).map(|table| table.name), Some(name));
    }
    for name in trials::ANALYSES {
        assert!(table_named("project").unwrap().find(name).is_some(), "{name}");
    }
}
