mod hostile;
mod keys;
mod tampering;
mod timestamps;

use std::fs;
use std::sync::{Arc, LazyLock};

use lopdf::{Document, IncrementalDocument, Object, ObjectId};
use serde_json::Value;

use super::pdf::Pdf;
use super::*;
use crate::report::{Detail, Report, json, sha256};
use crate::testing::repository;

const PASSWORD: &str = "test password";

fn build(edit: impl FnOnce(&mut crate::input::Folder)) -> Vec<u8> {
    let mut folder = crate::input::Folder::open(&repository("projects/box-pier")).unwrap();
    edit(&mut folder);
    let input = crate::input::read(&folder, &[]).unwrap();
    let evaluation = crate::systems::evaluate(&input.bridge).unwrap();
    let report = Report {
        folder: &folder,
        input: &input,
        evaluation: &evaluation,
        detail: Detail::Full,
        remedies: &crate::remedies::NONE,
        press: crate::report::typeset::Press::standard(),
    };
    pack(report, &json::write(report)).unwrap().unwrap().pdf
}

static BUILT: LazyLock<Vec<u8>> = LazyLock::new(|| build(|_| {}));
static SIGNED: LazyLock<Vec<u8>> = LazyLock::new(|| signed(&BUILT, "engineer.p12", Role::Engineer));

fn file(name: &str) -> Vec<u8> {
    fs::read(repository("tests/keys").join(name)).unwrap()
}

fn key(name: &str) -> Key {
    Key::open(name, &file(name), PASSWORD, Moment::now()).unwrap()
}

fn signing(key: &Key, role: Role) -> Signing<'_> {
    Signing { key, role, time: Moment::now(), seal: None, reason: None, location: None, authority: None }
}

fn signed(bytes: &[u8], name: &str, role: Role) -> Vec<u8> {
    sign(Arc::new(bytes.into()), &signing(&key(name), role)).unwrap()
}

fn roots(name: &str) -> Roots {
    Roots { certificates: Certificate::all_in(&file(name)).unwrap(), at: None }
}

fn verified(bytes: &[u8]) -> Verified {
    verify(Arc::new(bytes.into()), &roots("root.pem"), Depth::Results)
}

/// The file with an update that holds whatever `edit` changes.
fn updated(bytes: &[u8], edit: impl FnOnce(&mut Document)) -> Vec<u8> {
    let old = Document::load_mem(bytes).unwrap();
    let mut new = old.clone();
    edit(&mut new);
    let mut whole = IncrementalDocument::create_from(bytes.into(), old.clone());
    whole.new_document.max_id = new.max_id;
    whole.new_document.trailer.set("Root", new.trailer.get(b"Root").unwrap().clone());
    whole.new_document.objects =
        new.objects.into_iter().filter(|(id, object)| old.objects.get(id) != Some(object)).collect();
    let mut bytes = Vec::new();
    whole.save_to(&mut bytes).unwrap();
    bytes
}

/// The package as a forger would have built it, with a true checksum.
fn rebuilt(edit: impl FnOnce(&mut Document)) -> Vec<u8> {
    let mut document = Document::load_mem(&BUILT).unwrap();
    edit(&mut document);
    document.trailer.set("ID", checksum::blank());
    let mut bytes = Vec::new();
    document.save_to(&mut bytes).unwrap();
    checksum::fill(&mut bytes).unwrap();
    bytes
}

fn attachment(document: &Document, name: &str) -> ObjectId {
    let mut files = document.objects.values().filter_map(|object| object.as_dict().ok());
    let file =
        files.find(|file| file.get(b"UF").and_then(Object::as_str).is_ok_and(|own| own == name.as_bytes())).unwrap();
    file.get(b"EF").unwrap().as_dict().unwrap().get(b"F").unwrap().as_reference().unwrap()
}

/// Returns the new content.
fn rewrite(document: &mut Document, id: ObjectId, edit: impl FnOnce(Vec<u8>) -> Vec<u8>) -> Vec<u8> {
    let stream = document.get_object_mut(id).unwrap().as_stream_mut().unwrap();
    let content = edit(stream.get_plain_content().unwrap());
    stream.set_plain_content(content.clone());
    content
}

fn edit_manifest(document: &mut Document, edit: impl FnOnce(&mut Value)) {
    rewrite(document, attachment(document, "manifest.json"), |bytes| {
        let mut manifest = serde_json::from_slice(&bytes).unwrap();
        edit(&mut manifest);
        manifest.to_string().into()
    });
}

/// Replaces text in an attachment, and makes the manifest agree.
fn swap(document: &mut Document, name: &str, from: &str, to: &str) {
    let content = rewrite(document, attachment(document, name), |bytes| {
        let text = String::from_utf8(bytes).unwrap();
        assert!(text.contains(from), "{name} has no {from}");
        text.replacen(from, to, 1).into()
    });
    edit_manifest(document, |manifest| {
        let at = manifest["inputs"].as_array().unwrap().iter().position(|entry| entry["name"] == name);
        let entry = if let Some(at) = at { &mut manifest["inputs"][at] } else { &mut manifest["results"] };
        (entry["sha256"], entry["bytes"]) = (sha256(&content).into(), content.len().into());
    });
}

fn page(document: &Document, number: u32) -> ObjectId {
    document.get_pages()[&number]
}

#[test]
fn a_package_as_built_is_intact_and_follows_from_its_inputs_but_is_not_trusted() {
    let found = verify(Arc::new(BUILT.clone()), &roots("root.pem"), Depth::Sheets);
    assert!(found.intact && !found.signed && !found.trusted && found.changes.is_empty(), "{found:?}");
    assert_eq!(found.empty_fields, Role::ALL);
    assert_eq!(found.evaluation.unwrap().sheets_that_differ, Some(vec![]));
    let names: Vec<&str> = found.files.iter().map(|file| &*file.name).collect();
    assert_eq!(names, ["box_piers.csv", "confirmations.csv", "project.csv", "results.json"]);
}

#[test]
fn the_fields_are_on_the_cover_within_its_margins_and_the_seal_has_two_inches() {
    let pdf = Pdf::open(Arc::new(BUILT.clone())).unwrap();
    let [designer, checker, engineer] = <[_; 3]>::try_from(
        fields::all(&pdf).iter().map(|field| pdf.rectangle(field.node).unwrap()).collect::<Vec<_>>(),
    )
    .unwrap();
    assert!(designer[1] > checker[3] && checker[2] < engineer[0]);
    assert!(
        checker[0] > 61.0
            && checker[1] > 57.0
            && engineer[2] < 566.0
            && (engineer[3] - engineer[1] - 144.0).abs() < 0.1
    );
    assert!(fields::places(&pdf).is_empty(), "the links that marked their places are gone");
}

#[test]
fn each_signature_keeps_those_before_it() {
    let second = signed(&SIGNED, "designer.p12", Role::Designer);
    let third = signed(&second, "checker.p12", Role::Checker);
    assert!(SIGNED.starts_with(&BUILT) && second.starts_with(&SIGNED) && third.starts_with(&second));
    let found = verified(&third);
    assert!(found.trusted && found.changes.is_empty() && found.empty_fields.is_empty(), "{found:?}");
    let each = found
        .signatures
        .iter()
        .map(|one| (&*one.field, &*one.signer.as_ref().unwrap().name, one.signed_bytes.unwrap()));
    let expected = [
        ("EngineerOfRecord", "Test Engineer", SIGNED.len()),
        ("Designer", "Test Designer", second.len()),
        ("Checker", "Test Checker", third.len()),
    ];
    assert_eq!(Vec::from_iter(each), expected);
    assert!(
        sign(Arc::new(third), &signing(&key("engineer.p12"), Role::Checker)).unwrap_err().contains("no empty field")
    );
}

#[test]
fn a_name_that_looks_like_a_signature_does_not_make_a_package_signed() {
    let odd = build(|folder| {
        let project = folder.files.iter_mut().find(|file| &*file.name == "project.csv").unwrap();
        project.bytes = String::from_utf8_lossy(&project.bytes).replacen("\nname,", "\nname,/ByteRange ", 1).into();
    });
    assert!(memchr::memmem::find(&odd, b"/ByteRange").is_some());
    assert!(!checksum::is_signed(&odd) && checksum::is_signed(&SIGNED));
}

#[test]
fn another_version_s_results_are_listed_and_are_no_damage_but_this_build_s_are() {
    let edit = |document: &mut Document| swap(document, "results.json", "\"status\":\"ok\"", "\"status\":\"ng\"");
    let older = rebuilt(|document| {
        edit(document);
        edit_manifest(document, |manifest| manifest["build"] = "another".into());
    });
    for (bytes, is_intact) in [(older, true), (rebuilt(edit), false)] {
        let found = verified(&signed(&bytes, "engineer.p12", Role::Engineer));
        let differences = &found.evaluation.as_ref().unwrap().differences;
        assert_eq!((found.intact, found.trusted, differences.len()), (is_intact, is_intact, 1), "{found:?}");
        assert_eq!([&differences[0].stored, &differences[0].fresh].map(ToString::to_string), ["ng", "ok"]);
    }
}

/// The package with its results edited, and with a manifest that agrees.
fn with_results(edit: impl FnOnce(&mut Value)) -> Verified {
    verified(&rebuilt(|document| {
        let content = rewrite(document, attachment(document, "results.json"), |bytes| {
            let mut results = serde_json::from_slice(&bytes).unwrap();
            edit(&mut results);
            results.to_string().into()
        });
        edit_manifest(document, |manifest| {
            manifest["results"]["sha256"] = sha256(&content).into();
            manifest["results"]["bytes"] = content.len().into();
        });
    }))
}

#[test]
fn each_edit_of_a_finding_in_the_results_is_a_difference() {
    fn list<'a>(results: &'a mut Value, key: &str) -> &'a mut Vec<Value> {
        results["components"][1][key].as_array_mut().unwrap()
    }
    fn rated(results: &mut Value) -> &mut Value {
        list(results, "checks").iter_mut().find(|check| check["ratio"].is_number()).unwrap()
    }
    let edits: [fn(&mut Value); 11] = [
        |results| results["verdict"] = "ng".into(),
        |results| results["components"][1]["verdict"] = Value::Null,
        |results| rated(results)["status"] = "waived".into(),
        |results| rated(results)["demand"] = (-1).into(),
        |results| rated(results)["capacity"] = (-1).into(),
        |results| rated(results)["ratio"] = Value::Null,
        |results| list(results, "steps")[0]["value"] = (-1).into(),
        |results| list(results, "steps")[0]["value"] = Value::Null,
        |results| _ = list(results, "steps").pop(),
        |results| list(results, "steps").extend_from_within(..1),
        |results| list(results, "steps").push(serde_json::json!({ "name": "added", "value": 1 })),
    ];
    for (position, edit) in edits.into_iter().enumerate() {
        let found = with_results(edit);
        assert!(!found.intact && found.evaluation.unwrap().differences.len() == 1, "edit {position}");
    }
}

#[test]
fn an_added_field_in_the_results_is_no_damage_but_a_field_of_another_type_is() {
    assert!(with_results(|results| results["components"][1]["checks"][0]["added"] = true.into()).intact);
    let damaged = with_results(|results| results["components"][1]["checks"] = "none".into());
    assert!(!damaged.intact && damaged.error.unwrap().starts_with("its results are damaged (invalid type"));
}

#[test]
fn inputs_that_another_version_took_and_this_one_refuses_are_no_damage() {
    let found = verified(&rebuilt(|document| {
        swap(document, "box_piers.csv", "id,", "mark of the pier,");
        edit_manifest(document, |manifest| manifest["build"] = "another".into());
    }));
    assert!(found.intact && found.evaluation.unwrap().error.unwrap().contains("box_piers.csv"));
}

#[test]
fn a_later_format_and_a_pdf_without_a_manifest_are_named_as_such() {
    let later = verified(&rebuilt(|document| {
        edit_manifest(document, |manifest| *manifest = serde_json::json!({ "format": 2 }))
    }));
    assert!(!later.intact && later.error.unwrap().contains("later version"));
    let bare = verified(&rebuilt(|document| _ = document.catalog_mut().unwrap().remove(b"Names")));
    assert!(!bare.intact && !bare.is_foreign && bare.error.unwrap().contains("no manifest"));
    let foreign = verified(&crate::report::signature::write([100.0, 50.0], "", Vec::new(), None).unwrap());
    assert!(!foreign.intact && foreign.is_foreign);
}
