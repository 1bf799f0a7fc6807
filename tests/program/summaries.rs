//! What is made from a run over a tree: its spreadsheets, the join with the NBI, and `diff`.

use calamine::{Data, Reader};
use serde_json::{Value, json};

use crate::support::{OWN_FAULT, Run, Scratch, column};

fn bridge(scratch: &Scratch, folder: &str, name: &str, number: &str, demand: f64) {
    scratch.write(&format!("{folder}/project.csv"), format!("field,value\nname,{name}\nbridge number,{number}\n"));
    let heads = "id,system,displacement demand (in),displacement capacity (in)";
    scratch.write(&format!("{folder}/bents.csv"), format!("{heads}\nBent 2,CBF,{demand},4\nBent 3,CBF,1,4\n"));
}

#[test]
fn users_text_stays_text_in_a_spreadsheet() {
    let scratch = Scratch::new();
    bridge(&scratch, "tree/@a", "=1+1", "000123", 6.0);
    scratch.run(&["build", "tree"]);
    let inventory = scratch.read("out/inventory.csv");
    assert_eq!(
        ["project", "name", "bridge number"].map(|head| column(&inventory, head).remove(0)),
        ["'@a", "'=1+1", "000123"]
    );

    let mut workbook = calamine::open_workbook_auto(scratch.path("out/inventory.xlsx")).unwrap();
    let sheet = workbook.worksheet_range_at(0).unwrap().unwrap();
    let texts = ["@a", "=1+1", "000123", "ng"].map(|text| Data::String(text.into()));
    assert_eq!(sheet.rows().nth(1).unwrap()[1..5], texts);
    assert_eq!(sheet[(1, 8)], Data::Float(1.5));
    assert!(workbook.worksheet_formula("Bridges, worst first").unwrap().is_empty());
}

/// Invented bridges, in FHWA's layout.
const NBI: &str = "STATE_CODE_001,STRUCTURE_NUMBER_008,RECORD_TYPE_005A,FEATURES_DESC_006A,FACILITY_CARRIED_007,\
    LOCATION_009,LAT_016,LONG_017,YEAR_BUILT_027,ADT_029,STRUCTURE_KIND_043A\r\n\
    06,        00 0101,1,'O'DAY CREEK, EAST FORK','ROUTE 1','1 MI N',37301800,122150000,1962,5400,3\r\n\
    06,        00 0101,2,'UNDER','LANE','',0,0,1962,10,3\r\n\
    06,000000000000777,1,'GULCH','ROUTE 2','',0,0,1955,100,4\r\n\
    06,00 0303,1,'QUIET CREEK','ROUTE 3','',0,0,1948,200,3\r\n\
    06,00 0404,1,'BUSY RIVER','ROUTE 4','',0,0,1971,90000,4\r\n\
    06,00 0505,1,'CONCRETE WASH','ROUTE 5','',0,0,1990,300,1\r\n";

#[test]
fn the_national_bridge_inventory_is_joined_by_structure_number() {
    let scratch = Scratch::new();
    bridge(&scratch, "tree/a", "A", "00-0101", 8.0);
    bridge(&scratch, "tree/b", "B", "777", 6.0);
    bridge(&scratch, "tree/c", "C", "99-9999", 5.0);
    let run = scratch.write("nbi.txt", NBI).run(&["build", "tree", "--nbi", "nbi.txt"]);
    assert!(run.status == 1 && run.stderr.contains("no structure number for c."), "{run:?}");
    let inventory = scratch.read("out/inventory.csv");
    assert_eq!(column(&inventory, "year built"), ["1962", "1955", ""]);
    let first = ["crosses", "latitude", "longitude", "daily traffic"].map(|head| column(&inventory, head).remove(0));
    assert_eq!(first, ["O'DAY CREEK, EAST FORK", "37.505", "-122.25", "5400"]);
    assert_eq!(column(&scratch.read("out/inventory-no-folder.csv"), "structure number"), ["00 0404", "00 0303"]);

    for (text, cause) in
        [("a,b\n1,2\n", "no column STRUCTURE_NUMBER_008"), (&format!("{NBI}06,1\n"), "row 8: it has 2 cells")]
    {
        let run = scratch.write("nbi.txt", text).run(&["check", "tree", "--nbi", "nbi.txt"]);
        assert!(run.status == 2 && run.stderr.contains(cause), "{run:?}");
    }
}

#[test]
fn diff_lists_what_changed_and_nothing_else() {
    let scratch = Scratch::new();
    for name in ["gone", "broken", "same", "metric", "worse", "nudged"] {
        bridge(&scratch, &format!("tree/{name}"), name, "1", 3.0);
    }
    scratch.run(&["check", "tree", "--out", "old"]);
    assert_eq!(scratch.run(&["diff", "old", "old"]).status, 0);
    std::fs::rename(scratch.path("tree/gone"), scratch.path("tree/added")).unwrap();
    scratch.edit("tree/broken/bents.csv", "3,4", "3,x").edit("tree/metric/bents.csv", "3,4", "76.2 mm,4");
    scratch.edit("tree/worse/bents.csv", "3,4", "5,4").edit("tree/nudged/bents.csv", "3,4", "3.0004,4");
    scratch.run(&["check", "tree", "--out", "new", "--detail", "summary"]);

    let run = scratch.run(&["diff", "old", "new"]);
    let expected = "added: absent -> incomplete\nbroken: incomplete -> error\ngone: incomplete -> absent\n\
                    nudged: still incomplete\n  Bent 2 displacement (SDSSB 2.6.1): ok 0.75 -> ok 0.7501\n\
                    worse: incomplete -> ng\n  Bent 2 displacement (SDSSB 2.6.1): ok 0.75 -> ng 1.25\n\
                    5 of 7 projects changed.\n";
    assert_eq!((run.status, &*run.stdout), (1, expected));
    let run = scratch.run(&["diff", "old/worse", "new/worse/results.json", "--json"]);
    let changes: Value = serde_json::from_str(&run.stdout).unwrap();
    assert_eq!(changes["changes"][0]["checks"][0]["new"], json!({ "status": "ng", "ratio": 1.25 }));
    assert_eq!(scratch.run(&["diff", "old", "tree"]).status, 2);
}

#[test]
fn diff_passes_over_an_added_field_and_refuses_a_damaged_or_later_file() {
    let scratch = Scratch::new();
    bridge(&scratch, "p", "P", "1", 3.0);
    scratch.run(&["check", "p"]);
    let results = scratch.read("out/p/results.json");
    let diff = |text: &str| scratch.write("other.json", text).run(&["diff", "out/p/results.json", "other.json"]);
    assert_eq!(diff(&results.replace("{\"id\":", "{\"added\":[{}],\"id\":")).status, 0);
    let later = "other.json: a later version of seiscalc wrote it";
    for (text, cause) in [
        (&results[..results.len() / 2], "other.json: it is not a results file: EOF"),
        (&results.replace("\"status\":", "\"state\":"), "it is not a results file: missing field `status`"),
        (&results.replace("\"format\":1", "\"format\":2"), later),
        ("{\"format\":2}", later),
    ] {
        let run = diff(text);
        assert!(run.status == 2 && run.stderr.contains(cause), "{run:?}");
    }
}

/// The released program has no switch that injects a fault, so the fault is put in the record of an earlier run.
#[test]
fn a_fault_in_a_remedy_s_trial_is_a_warning_that_fails_any_other_test() {
    for (path, lead) in [("tree/p", "warning: A remedy"), ("tree", "warning: p: A remedy")] {
        let scratch = Scratch::new();
        bridge(&scratch, "tree/p", "P", "1", 6.0);
        let sound = scratch.run(&["check", path]);
        let mut record = scratch.json("out/p/.seiscalc-project");
        record["row"]["trial_faults"] = json!([{ "trial": "Excerpt", "cause": "injected" }]);
        scratch.write("out/p/.seiscalc-project", record.to_string());
        let run = Run::even_if_faulty(&mut scratch.command(&["check", path]));
        assert!(run.status == sound.status && run.stderr.contains(lead) && run.stderr.contains(OWN_FAULT), "{run:?}");
        assert!(std::panic::catch_unwind(|| scratch.run(&["check", path])).is_err());
    }
}
