//! Workbooks going in and coming out.

use std::io::{Cursor, Read};

use calamine::{Data, Reader, Xlsx};
use serde_json::Value;

use crate::support::{Scratch, component, find, list};

fn sheet(bytes: &[u8], name: &str) -> Vec<Vec<Data>> {
    Xlsx::new(Cursor::new(bytes)).unwrap().worksheet_range(name).unwrap().rows().map(<[Data]>::to_vec).collect()
}

fn part(bytes: &[u8], name: &str) -> String {
    let mut text = String::new();
    zip::ZipArchive::new(Cursor::new(bytes)).unwrap().by_name(name).unwrap().read_to_string(&mut text).unwrap();
    text
}

fn checks(results: &Value) -> impl Iterator<Item = (&Value, &Value)> {
    list(results, "components").iter().flat_map(|one| list(one, "checks").iter().map(|check| (&one["id"], check)))
}

#[test]
fn the_starter_builds_as_it_stands_and_answers_nothing_for_the_engineer() {
    let scratch = Scratch::new();
    assert_eq!(scratch.run(&["new", "p", "--system", "cbf"]).status, 0);
    let run = scratch.run(&["build", "p"]);
    assert_eq!((run.status, &*run.stderr), (1, ""));
    let (starter, example) = (scratch.json("out/p/results.json"), scratch.copy("projects/new-bent", "q").check("q"));
    assert_eq!(checks(&starter).count(), checks(&example).count());
    for ((_, ours), (_, theirs)) in checks(&starter).zip(checks(&example)) {
        let expected = if theirs["answer"].is_null() { "ok" } else { "confirm" };
        assert!(ours["ratio"] == theirs["ratio"] && (ours["status"] == expected || theirs["status"] == "na"), "{ours}");
    }
}

#[test]
fn the_starter_has_units_drop_downs_and_descriptions() {
    let scratch = Scratch::new();
    scratch.run(&["new", "p", "--system", "CBF"]);
    let bytes = scratch.bytes("p/bridge.xlsx");
    let header = &sheet(&bytes, "panels")[1];
    assert_eq!(header[3..6], ["layout", "width (ft)", "height (ft)"].map(|text| Data::String(text.into())));
    let position =
        Xlsx::new(Cursor::new(&bytes)).unwrap().sheet_names().iter().position(|name| name == "panels").unwrap();
    let panels = part(&bytes, &format!("xl/worksheets/sheet{}.xml", position + 1));
    assert_eq!(panels.matches(" prompt=").count(), header.len());
    for phrase in [
        "rising diagonal,falling diagonal,X,V,inverted V",
        "braces!$A$3:$A$1000",
        "Width of the panel, between column centerlines.",
    ] {
        assert!(panels.contains(phrase), "{phrase}");
    }
}

#[test]
fn new_replaces_nothing() {
    let scratch = Scratch::new();
    scratch.copy("projects/new-bent", "p").write("q/bridge.xlsx", "mine").write("r/notes.txt", "mine");
    for (folder, system, status) in [("p", "cbf", 2), ("q", "cbf", 2), ("s", "timber", 2), ("r", "cbf", 0)] {
        assert_eq!(scratch.run(&["new", folder, "--system", system]).status, status, "{folder}");
    }
    assert!(
        scratch.read("q/bridge.xlsx") == "mine"
            && !scratch.path("p/bridge.xlsx").exists()
            && !scratch.path("s").exists()
    );
}

#[test]
fn the_workbook_example_passes_with_the_demands_of_its_export() {
    let scratch = Scratch::new();
    let run = scratch.copy("projects/workbook-bent", "p").run(&["check", "p"]);
    assert_eq!((run.status, &*run.stderr), (0, ""));
    let results = scratch.json("out/p/results.json");
    let value = |id, name| find(component(&results, id), "steps", ("name", name)).unwrap()["value"].as_f64().unwrap();
    // 1.15 × (2.2 + 0.3 × 0.1) in., and 4 + 2 + 120 + 0.3 × 12 kip-ft.
    assert!((value("Bent 2", "Delta_D") - 2.5645).abs() < 1e-9 && (value("C1", "M_ux") - 129.6 * 12.0).abs() < 1e-9);
    assert_eq!(
        Vec::from_iter(list(&results, "inputs").iter().map(|input| &input["file"])),
        ["analysis.xlsx", "bridge.xlsx"]
    );
}

#[test]
fn the_results_workbook_has_every_check_and_marks_the_failures() {
    let scratch = Scratch::new();
    scratch
        .copy("projects/existing-bent", "p")
        .edit("p/project.csv", "Example Gulch Bridge", "=1+1")
        .run(&["build", "p"]);
    let (bytes, results) = (scratch.bytes("out/p/results.xlsx"), scratch.json("out/p/results.json"));
    let summary = sheet(&bytes, "Summary");
    assert_eq!([&summary[0][1], &summary[1][1], &summary[2][1]], ["=1+1", "00-0202", "NOT OK"]);
    assert_eq!(summary.len(), 6 + list(&results, "components").len());
    let rows = sheet(&bytes, "Checks");
    assert_eq!(rows.len(), 1 + checks(&results).count());
    let xml = part(&bytes, "xl/worksheets/sheet2.xml");
    let style = |row: usize| xml.split(&format!("<c r=\"F{row}\" s=")).nth(1).unwrap().split(' ').next().unwrap();
    let failing = style(2 + checks(&results).position(|(_, check)| check["status"] == "ng").unwrap());
    for ((row, (id, check)), number) in rows[1..].iter().zip(checks(&results)).zip(2..) {
        assert_eq!(
            [&row[0], &row[2], &row[5]],
            [id, &check["id"], &check["status"]].map(|text| text.as_str().unwrap())
        );
        assert_eq!(row[6], check["ratio"].as_f64().map_or(Data::Empty, Data::Float));
        assert_eq!(style(number) == failing, check["status"] == "ng");
    }
    assert!(xml.contains(&format!("<autoFilter ref=\"A1:K{}\"", rows.len())));
}

#[test]
fn lock_files_hidden_files_and_our_own_output_are_passed_over() {
    let scratch = Scratch::new();
    scratch.copy("projects/workbook-bent", "tree/p");
    for name in ["~$bridge.xlsx", ".~lock.bridge.xlsx#", "._bridge.xlsx"] {
        scratch.write(&format!("tree/p/{name}"), "not a workbook");
    }
    scratch.write("tree/costs/estimate.txt", "").copy("projects/new-bent", "tree/q");
    for expected in ["2 projects (0 up to date)", "2 projects (2 up to date)"] {
        let run = scratch.run(&["build", "tree", "--out", "tree"]);
        assert!(run.status == 0 && run.stdout.starts_with(expected), "{run:?}");
    }
    assert!(
        scratch.path("tree/p/results.xlsx").exists() && list(&scratch.json("tree/p/results.json"), "unused").is_empty()
    );
}

#[test]
fn a_workbook_that_cannot_be_read_is_an_error_row_and_not_a_bridge_left_out() {
    let scratch = Scratch::new();
    scratch.copy("projects/workbook-bent", "tree/p").write("tree/q/bridge.xlsx", "PK, and then nothing");
    let run = scratch.run(&["check", "tree"]);
    assert!(run.status == 2 && run.stdout.contains("1 error, 0 incomplete, 1 ok"), "{run:?}");
    assert!(scratch.run(&["check", "tree/q"]).stderr.contains("bridge.xlsx: it cannot be read as a workbook"));
}

#[test]
fn a_project_alone_lists_every_fault_and_the_warning_that_explains_them() {
    let rows: String = (0..40).map(|n| format!("G{n},B1,A36,1,welded\n")).collect();
    let scratch = Scratch::new();
    scratch.write("p/project.csv", "field,value\nname,P\n").write("p/brace.csv", "id\nB1\n");
    let run = scratch.write("p/gussets.csv", format!("id,brace,material,plates,fastener\n{rows}")).run(&["check", "p"]);
    assert_eq!((run.status, run.stderr.matches("error: gussets.csv").count()), (2, 40));
    assert!(run.stderr.starts_with("warning: brace.csv is not used"), "{}", run.stderr);
}
