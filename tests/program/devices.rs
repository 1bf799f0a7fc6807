//! The procedures of other sources, and their stiffnesses against a frame model. `selftest` has what they print.

use serde_json::Value;

use crate::support::{Scratch, component, example, find, repository, status};

fn step(results: &Value, id: &str, name: &str) -> f64 {
    let step = find(component(results, id), "steps", ("name", name));
    step.unwrap_or_else(|| panic!("{id} has no {name}"))["value"].as_f64().unwrap()
}

fn records(name: &str) -> Vec<csv::StringRecord> {
    let mut reader = csv::Reader::from_path(repository(&format!("tests/program/{name}.csv"))).unwrap();
    reader.records().map(Result::unwrap).collect()
}

fn page(name: &str) -> String {
    std::fs::read_to_string(repository(&format!("docs/{name}.md"))).unwrap()
}

#[test]
fn the_reports_bents_fail_once_their_short_period_is_allowed_for() {
    let results = example("fuse-report").check("p");
    // T* = 1.25 × 0.6/2, and the report gives T = 0.1905 s and a ductility of 10.29.
    let r_d = (1.0 - 1.0 / 10.29) * 0.375 / 0.1905 + 1.0 / 10.29;
    assert!((step(&results, "Single", "Delta_D") / (r_d * 0.71) - 1.0).abs() < 0.002);
    assert!(["Single", "Chevron", "Box"].iter().all(|bent| status(&results, bent, "displacement") == "ng"));
}

#[test]
fn the_pushover_curves_pass_through_the_steps_of_the_sheet_and_add_up() {
    let results = example("fuse-report").check("p");
    let curves = component(&results, "Single")["plots"][0]["curves"].as_array().unwrap();
    let force = |curve: usize, at: usize| curves[curve]["points"][at][1].as_f64().unwrap();
    for (found, name) in [(force(0, 1), "V_y"), (force(1, 2), "V_yf"), (force(2, 2), "V_bc")] {
        assert!((found / step(&results, "Single", name) - 1.0).abs() < 0.001, "{found} for {name}");
    }
    assert!((0..5).all(|at| (force(0, at) - force(1, at) - force(2, at)).abs() < 1e-9));
}

/// `tests/reference/opensees/panel_frames.py` finds the stiffnesses with OpenSees.
#[test]
fn the_stiffness_of_each_panel_differs_from_a_frame_model_as_the_manual_says() {
    let (results, page) = (Scratch::new().copy("tests/panels", "p").check("p"), page("diaphragms"));
    let mut unlisted = String::new();
    for row in records("panel_frames") {
        let ours = step(&results, &row[0], if row[0].starts_with('G') { "K_DD" } else { "K" });
        let [both, one] = [1, 2].map(|at| 100.0 * (ours / row[at].parse::<f64>().unwrap() - 1.0));
        assert!(both.abs() < 7.0, "{row:?}: {ours}");
        let line =
            format!("| {ours:.1} | {both:+.1}% | {one:+.1}% |").replace("+0.0%", "0.0%").replace("-0.0%", "0.0%");
        if !page.lines().any(|known| known.starts_with(&format!("| {} ", &row[0])) && known.ends_with(&line)) {
            unlisted += &format!("{} {line}\n", &row[0]);
        }
    }
    assert!(unlisted.is_empty(), "{unlisted}");
}

#[test]
fn a_bridge_can_be_compared_under_the_two_bases() {
    let scratch = example("older-bents");
    assert_eq!(scratch.run(&["check", "p", "--out", "then"]).status, 0);
    assert_eq!(scratch.run(&["check", "p", "--out", "now", "--set", "basis=SDSSB"]).status, 1);
    let bases = ["then", "now"].map(|run| scratch.json(&format!("{run}/p/results.json"))["basis"].clone());
    assert_eq!(bases, ["handbook", "SDSSB"]);
    let changes = scratch.run(&["diff", "then", "now"]);
    assert!(changes.status == 1 && changes.stdout.contains("link-weld-gap"), "{changes:?}");
}

#[test]
fn rows_that_describe_no_device_are_refused_with_their_cell() {
    for (name, table, from, to, cause) in [
        ("fuse-report", "fuse_bents", "Box,box,8", "Box,box,6", "C4 (columns): a box layout has no such number"),
        ("fuse-report", "fuse_bents", "single,2,1", "single,2,2", "D2 (tiers): only a box pier"),
        ("fuse-report", "fuse_bents", "4,32,0.75", "4,32,16", "F4 (t): the walls leave no room"),
        ("fuse-report", "fuse_bents", "(1/in)", "(in)", "yield curvature"),
        (
            "fuse-report",
            "fuse_loads",
            "Surface,DW",
            "Surface,DC",
            "B3 (case): the bent has this case or this permanent load",
        ),
        ("fuse-report", "fuse_connections", "Box studs,Box,end", "Box studs,Box,apex", "C6 (location): only a chevron"),
        ("fuse-report", "fuse_connections", "Box shell,Box,", "Box shell,,", "D4 (type): a shell holds"),
        (
            "fuse-report",
            "anchors",
            "D.2,Box footing",
            "D.2,Box studs",
            "B4 (holds): that connection's type is not `rods`",
        ),
        ("panels", "diaphragms", "DG2,BG2", "DG1,BG2", "E3 (brace): \"DG1\" is also in the row of"),
        ("panels", "diaphragms", "G3,SPS", "G3,TADAS", "G4 (link): a TADAS has no link"),
        ("panels", "diaphragms", "G5,TADAS", "G5,SPS", "I6 (plates): only a TADAS has plates"),
        ("panels", "beams", "BG1,EBF,W8X15", "BG1,EBF,W8X18", "F2 (beam): the link of an EBF is a part of its beam"),
        ("panels", "beams", "BG3,EBF,W10X33", "BG3,EBF,WT6X25", "F4 (beam): the procedure is for an I"),
        ("panels", "braces", "DG1,EBF", "DG1,CBF", "E2 (brace): the members of a ductile panel"),
        ("panels", "truss_panels", "Span 1,lower", "Span 1,end", "N3 (place): the truss has such a panel already"),
    ] {
        let scratch = Scratch::new();
        scratch.copy(&format!("{}/{name}", if name == "panels" { "tests" } else { "projects" }), "p");
        let run = scratch.edit(&format!("p/{table}.csv"), from, to).run(&["check", "p"]);
        assert!(run.status == 2 && run.stderr.contains(cause), "{cause}: {run:?}");
    }
}

#[test]
fn a_curvature_may_be_in_any_unit_of_length() {
    // 1.1515e-4/in. is 4.5335e-3/m.
    let scratch = example("fuse-report");
    scratch.edit("p/fuse_bents.csv", "34199,0.00011515", "34199,0.0045335 rad/m");
    assert!((step(&scratch.check("p"), "Box", "Delta_y") / 1.051 - 1.0).abs() < 0.001);
}
