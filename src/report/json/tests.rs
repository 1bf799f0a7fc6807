use serde_json::{Value, json};

use super::*;
use crate::calc::{Status, Verdict};
use crate::testing::{Evaluated, repository};

/// Every field of `docs/results.md`, in the order and with the line breaks of format 1.
const SAMPLE: &str = r#"{"format":1,"program":"seiscalc 0.1.0","verdict":"ng","basis":"SDSSB","detail":"full",
"name":"Río \"Seco\"","bridge_number":null,
"overrides":[{"field":"overstrength factor","value":"1.3"}],
"inputs":[
 {"file":"braces.csv","sha256":"00"},
 {"file":"project.csv","sha256":"11"}],
"warnings":[
 "steps"],
"unused":[],
"components":[
 {"id":"B1","kind":"brace","description":"W8X31","verdict":"ng","warnings":["One.","Two."],
  "steps":[
   {"name":"F_y","description":"Yield strength","value":46.0,"unit":"ksi","reference":"braces.csv D2"},
   {"name":"F_ye","description":"Expected","value":64.4,"unit":"ksi","reference":"SDSSB Eq. 2.4-1","unconfirmed":true,"formula":"R_y*F_y","substituted":"1.4*46","conditions":["F_y = 46 <= 50"]}],
  "checks":[
   {"id":"a","title":"A","article":"SDSSB 4.3","status":"ng","demand":212.4,"capacity":200.0,"ratio":1.062,"unit":""},
   {"id":"b","title":"B","article":"SDSSB 4.4","status":"missing","demand":null,"capacity":null,"ratio":null,"missing":[{"table":"braces","column":"K","row":"B1"},{"table":"bents","column":"id","row":null}]},
   {"id":"c","title":"C","article":"SDSSB 4.5","status":"ok","demand":null,"capacity":null,"ratio":null,"note":"Asked.","answer":{"cell":"confirmations.csv C2","by":"A. B.","basis":null}}],
  "plots":[
   {"title":"Pushover","units":["in","kip"],"curves":[{"name":"Right","points":[[0.0,0.0],[1.5,null]]}]}],
  "tables":[
   {"title":"Modes","columns":[{"name":"Mode","unit":null},{"name":"T","unit":"s"}],"rows":[["first",0.5],["second",null]]}]},
 {"id":"project","kind":"project","description":"","verdict":"ok","warnings":[],
  "steps":[],
  "checks":[]}]}
"#;

fn rewritten(text: &str) -> String {
    let mut bytes = Vec::new();
    layout::write(&Results::read(text.as_bytes()).unwrap(), &mut bytes);
    String::from_utf8(bytes).unwrap()
}

#[test]
fn every_field_is_read_and_written_again_with_its_line_breaks() {
    let results = Results::read(SAMPLE.as_bytes()).unwrap();
    assert_eq!((&*results.name, &results.verdict), ("Río \"Seco\"", &Coded::Known(Verdict::Ng)));
    let check = &results.components[0].checks[0];
    assert_eq!((&check.status, check.demand, check.capacity), (&Coded::Known(Status::Ng), Some(212.4), Some(200.0)));
    assert_eq!(rewritten(SAMPLE), SAMPLE);
}

#[test]
fn the_results_of_a_project_are_read_without_loss() {
    for name in ["existing-bent", "pushovers"] {
        let project = Evaluated::open(&repository("projects").join(name));
        for detail in [Detail::Full, Detail::Summary] {
            let text = String::from_utf8(write(project.report(detail))).unwrap();
            assert!(rewritten(&text) == text, "{name}");
        }
    }
}

fn add_a_field_to_each_object(value: &mut Value) {
    match value {
        Value::Array(items) => items.iter_mut().for_each(add_a_field_to_each_object),
        Value::Object(fields) => {
            fields.values_mut().for_each(add_a_field_to_each_object);
            fields.insert("added later".into(), json!({ "status": [1, null, "ng"] }));
        }
        _ => {}
    }
}

#[test]
fn an_added_field_is_passed_over_and_an_unknown_status_is_kept() {
    let mut results: Value = serde_json::from_str(SAMPLE).unwrap();
    add_a_field_to_each_object(&mut results);
    assert_eq!(rewritten(&results.to_string()), SAMPLE);
    let waived = SAMPLE.replace(r#""status":"missing""#, r#""status":"waived""#);
    assert_eq!(rewritten(&waived), waived);
}

#[test]
fn a_damaged_file_is_refused_with_its_cause() {
    let edits = [
        (r#""format":1,"#, "", "missing field `format`"),
        (r#""status":"ng","#, "", "missing field `status`"),
        (r#""ratio":1.062"#, r#""ratio":"1.062""#, "invalid type"),
        (r#""ratio":1.062"#, r#""ratio":1.062,"ratio":0.5"#, "duplicate field `ratio`"),
        (r#""checks":[]"#, r#""checks":[["a","A","SDSSB 4.3","ok",1,2,0.5,"","",[],null]]"#, "expected an object"),
    ];
    for (from, to, cause) in edits {
        let text = SAMPLE.replacen(from, to, 1);
        let read = Results::read(text.as_bytes());
        assert!(matches!(&read, Err(Unreadable::Damaged(error)) if error.to_string().contains(cause)), "{read:?}");
    }
    for length in 0..SAMPLE.trim_end().len() {
        assert!(matches!(Results::read(&SAMPLE.as_bytes()[..length]), Err(Unreadable::Damaged(_))), "{length}");
    }
    assert!(matches!(Results::read(br#"{"format":2,"components":{}}"#), Err(Unreadable::LaterFormat)));
}
