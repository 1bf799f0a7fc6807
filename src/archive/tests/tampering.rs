//! Changes that `verify` must find.

use lopdf::{Stream, dictionary};

use super::*;

fn refusals(found: &Verified) -> Vec<&str> {
    found.changes.iter().filter(|change| !change.allowed).map(|change| &*change.what).collect()
}

/// The signature itself still holds, so only the comparison of revisions can tell.
#[track_caller]
fn assert_changed(bytes: &[u8], what: &str) {
    let found = verified(bytes);
    assert!(!found.intact && !found.trusted && found.signatures[0].intact, "{found:?}");
    assert!(refusals(&found).iter().any(|one| one.contains(what)), "{found:?}");
}

fn annotate(document: &mut Document, number: u32, annotation: lopdf::Dictionary) -> ObjectId {
    let (id, page) = (document.add_object(annotation), page(document, number));
    let known =
        document.get_dictionary(page).unwrap().get_deref(b"Annots", document).and_then(Object::as_array).cloned();
    document.get_dictionary_mut(page).unwrap().set("Annots", [known.unwrap_or_default(), vec![id.into()]].concat());
    id
}

fn comment(document: &mut Document) {
    annotate(document, 4, dictionary! { "Subtype" => "FreeText", "Rect" => [9, 9, 99, 99].map(Object::from).to_vec() });
}

fn field(document: &Document, role: Role) -> ObjectId {
    let is_it = |object: &Object| {
        object.as_dict().and_then(|all| all.get(b"T")?.as_str()).is_ok_and(|name| name == role.field().as_bytes())
    };
    *document.objects.iter().find(|(_, object)| is_it(object)).unwrap().0
}

fn overprint(document: &mut Document) {
    rewrite(document, document.get_page_contents(page(document, 4))[0], |old| {
        [&*old, b" 1 g 0 0 612 300 re f"].concat()
    });
}

#[test]
fn a_flipped_byte_is_found_wherever_it_is() {
    let gap = memchr::memmem::rfind(&SIGNED, b"/Contents<").unwrap() + 10;
    let padding = gap + memchr::memmem::find(&SIGNED[gap..], &[b'0'; 64]).unwrap();
    let (mut random, roots) = (fastrand::Rng::with_seed(8), roots("root.pem"));
    for bytes in [&*BUILT, &*SIGNED] {
        let anywhere: Vec<usize> = (0..120).map(|_| random.usize(..bytes.len())).collect();
        // The signature does not sign its own spare certificates, so the end of its value stands for it.
        let is_signed = |at: &usize| !(gap..padding - 1200).contains(at) && *at < bytes.len();
        let ends = (0..10).chain(bytes.len() - 130..bytes.len()).chain([padding - 20, padding - 700, padding + 9]);
        for at in anywhere.into_iter().chain(ends).filter(is_signed) {
            let mut flipped = bytes.clone();
            flipped[at] ^= 1;
            assert!(!verify(Arc::new(flipped), &roots, Depth::File).intact, "at {at} of {}", bytes.len());
        }
    }
}

#[test]
fn a_swapped_attachment_is_found_with_or_without_its_manifest() {
    let alone = |document: &mut Document| {
        rewrite(document, attachment(document, "project.csv"), |old| old.to_ascii_uppercase());
    };
    for bytes in [rebuilt(alone), updated(&SIGNED, alone)] {
        let found = verified(&bytes);
        assert!(!found.intact && found.evaluation.is_none());
        assert_eq!(
            Vec::from_iter(found.files.iter().filter(|file| file.state == FileState::Changed).map(|file| &*file.name)),
            ["project.csv"]
        );
        assert!(Contents::recover(Arc::new(bytes)).err().unwrap().contains("project.csv"));
    }
    let both = updated(&SIGNED, |document| swap(document, "project.csv", "\nname,", "\nname,Another "));
    assert_changed(&both, "the attachments were changed");
    assert!(verified(&both).files.iter().all(|file| file.state == FileState::Intact));
}

#[test]
fn an_attachment_that_is_added_removed_or_doubled_is_found() {
    let state = |edit: fn(&mut Vec<Object>)| {
        let found = verified(&rebuilt(|document| {
            let names = document.catalog_mut().unwrap().get_mut(b"Names").unwrap().as_dict_mut().unwrap();
            edit(
                names
                    .get_mut(b"EmbeddedFiles")
                    .unwrap()
                    .as_dict_mut()
                    .unwrap()
                    .get_mut(b"Names")
                    .unwrap()
                    .as_array_mut()
                    .unwrap(),
            );
        }));
        assert!(!found.intact);
        found.files.iter().map(|file| file.state).find(|state| *state != FileState::Intact)
    };
    assert_eq!(state(|names| _ = names.drain(..2)), Some(FileState::Missing));
    assert_eq!(state(|names| names.extend_from_within(..2)), Some(FileState::Changed));
    let more = |names: &mut Vec<Object>| {
        names.extend([Object::string_literal("z"), dictionary! { "F" => Object::string_literal("z") }.into()])
    };
    assert_eq!(state(more), Some(FileState::Added));
}

#[test]
fn a_page_that_a_later_update_replaces_is_found_even_if_that_is_signed() {
    let replaced = updated(&SIGNED, overprint);
    assert_changed(&replaced, "sheet 4 was changed");
    assert_eq!(verified(&replaced).changed_sheets, Some(vec![4]));
    assert_changed(&signed(&replaced, "checker.p12", Role::Checker), "sheet 4 was changed");
    assert_eq!(verified(&replaced).changes[0].after.as_deref(), Some("EngineerOfRecord"));
    assert_eq!(refusals(&verified(&updated(&BUILT, overprint))), ["sheet 4 was changed"]);
}

fn set(document: &mut Document, id: ObjectId, key: &str, value: Object) {
    document.get_dictionary_mut(id).unwrap().set(key, value);
}

#[test]
fn every_other_way_of_changing_what_is_shown_is_found() {
    let tree = |document: &Document| document.catalog().unwrap().get(b"Pages").unwrap().as_reference().unwrap();
    let drawing = |document: &mut Document| {
        Object::from(
            dictionary! { "N" => document.add_object(Stream::new(fields::form([0.0, 0.0, 9.0, 9.0]), b"0 0 9 9 re f".into())) },
        )
    };
    type Edit<'a> = &'a dyn Fn(&mut Document);
    let edits: [(Edit<'_>, &str); 11] = [
        (&comment, "added to sheet 4"),
        (
            &|document| set(document, page(document, 2), "CropBox", [0, 0, 612, 400].map(Object::from).to_vec().into()),
            "sheet 2 was changed",
        ),
        (&|document| set(document, tree(document), "Rotate", 90.into()), "was changed"),
        (&|document| document.delete_pages(&[3]), "sheets were added, removed"),
        (
            &|document| {
                let pages = document.get_dictionary_mut(tree(document)).unwrap();
                pages.get_mut(b"Kids").unwrap().as_array_mut().unwrap().swap(3, 4);
            },
            "another order",
        ),
        (
            &|document| document.catalog_mut().unwrap().set("OpenAction", dictionary! { "S" => "JavaScript" }),
            "/OpenAction",
        ),
        (
            &|document| {
                let font =
                    *document.objects.iter().find(|(_, one)| one.as_dict().is_ok_and(|one| one.has(b"W"))).unwrap().0;
                set(document, font, "DW", 7.into());
            },
            "was changed",
        ),
        (
            &|document| {
                let drawn = drawing(document);
                set(document, field(document, Role::Engineer), "AP", drawn);
            },
            "signature on sheet 1",
        ),
        (
            &|document| {
                let drawn = drawing(document);
                set(document, field(document, Role::Checker), "AP", drawn);
            },
            "signature on sheet 1",
        ),
        (
            // A widget that borrows the signature which is already there.
            &|document| {
                let mut copy = document.get_dictionary(field(document, Role::Engineer)).unwrap().clone();
                copy.set("AP", drawing(document));
                annotate(document, 4, copy);
            },
            "added to sheet 4",
        ),
        (
            &|document| {
                let mut catalog = document.catalog().unwrap().clone();
                catalog.remove(b"Outlines");
                let id = document.add_object(catalog);
                document.trailer.set("Root", id);
            },
            "/Outlines",
        ),
    ];
    edits.into_iter().for_each(|(edit, what)| assert_changed(&updated(&SIGNED, edit), what));
    for tail in [&b"% more"[..], b"9999 0 obj 1 endobj\n%%EOF\n"] {
        assert!(!verified(&[&SIGNED, tail].concat()).intact);
    }
}

#[test]
fn a_signer_cannot_move_the_field_over_the_sheet() {
    let moved = updated(&SIGNED, |document| {
        let id = field(document, Role::Checker);
        document.get_dictionary_mut(id).unwrap().set("Rect", [0, 0, 612, 792].map(Object::from).to_vec());
    });
    assert_changed(&signed(&moved, "checker.p12", Role::Checker), "signature on sheet 1");
}

#[test]
fn validation_data_and_white_space_may_follow_a_signature() {
    let stored =
        updated(&SIGNED, |document| document.catalog_mut().unwrap().set("DSS", dictionary! { "Certs" => vec![] }));
    let found = verified(&stored);
    assert!(
        found.trusted && found.changes.len() == 1 && found.changes[0].what.contains("validation data"),
        "{found:?}"
    );
    assert!(verified(&[&SIGNED, &b"\r\n"[..]].concat()).trusted);
}

#[test]
fn a_signature_vouches_for_a_comment_before_it_but_not_for_a_changed_sheet() {
    let marked = updated(&BUILT, comment);
    assert!(!verified(&marked).intact);
    let found = verified(&signed(&marked, "engineer.p12", Role::Engineer));
    assert!(
        found.trusted && found.changes[0].what.contains("added to sheet 4") && found.changes[0].after.is_none(),
        "{found:?}"
    );
    assert_changed(&signed(&updated(&BUILT, overprint), "engineer.p12", Role::Engineer), "sheet 4 was changed");
}

#[test]
fn sheets_that_do_not_follow_from_the_inputs_are_found_by_typesetting_those() {
    let forged = rebuilt(overprint);
    assert_eq!(verified(&forged).changed_sheets, Some(vec![4]));
    let digests = sheets::digests(&Pdf::open(Arc::new(forged)).unwrap()).unwrap();
    let forged = rebuilt(|document| {
        overprint(document);
        edit_manifest(document, |manifest| manifest["sheets"] = digests.into());
    });
    assert!(verified(&forged).intact);
    let found = verify(Arc::new(forged), &Roots::default(), Depth::Sheets);
    assert_eq!((found.intact, found.evaluation.unwrap().sheets_that_differ), (false, Some(vec![4])));
}

#[test]
fn a_byte_range_that_leaves_anything_out_is_refused_though_its_digest_is_true() {
    let key = key("engineer.p12");
    let ranges: [fn([usize; 4]) -> [usize; 4]; 4] = [
        |[_, gap, resumes, rest]| [1000, gap - 1000, resumes, rest],
        |[_, gap, resumes, rest]| [0, gap - 5000, resumes, rest],
        |[_, gap, resumes, rest]| [0, gap, resumes + 20, rest - 20],
        |[_, gap, resumes, rest]| [0, gap, resumes, rest - 40],
    ];
    for range in ranges {
        let found =
            verified(&sign::sign_range(Arc::new(BUILT.clone()), &signing(&key, Role::Engineer), range).unwrap());
        assert!(!found.intact && found.signatures[0].signer.is_none());
        assert_eq!(found.signatures[0].fault.as_deref(), Some("its byte range leaves part of the file out"));
    }
}

/// In each update, the parser sees the page as it was signed, and a viewer could take the new one.
#[test]
fn an_update_that_can_be_read_in_two_ways_is_refused() {
    let document = Document::load_mem(&SIGNED).unwrap();
    let (id, spare) = (page(&document, 4).0, document.max_id + 1);
    let lopdf::xref::XrefEntry::Normal { offset: old, .. } = document.reference_table.entries[&id] else { panic!() };
    let root = document.trailer.get(b"Root").unwrap().as_reference().unwrap().0;
    let (at, previous) = (SIGNED.len(), document.xref_start);
    let update = |objects: &str, table: &str, size: u32| {
        let trailer =
            format!("trailer<</Size {size}/Root {root} 0 R/Prev {previous}>>\nstartxref\n{}", at + objects.len());
        verified(&[&SIGNED, format!("{objects}xref\n{table}{trailer}\n%%EOF\n").as_bytes()].concat())
    };
    let entry = |number: u32, offset: usize, generation: u32| format!("{number} 1\n{offset:010} {generation:05} n \n");
    let (new, unused) = (format!("{id} 0 obj <</Type/Page>> endobj\n"), format!("{spare} 0 obj 1 endobj\n"));
    let (listed, kept) = (entry(spare, at, 0), entry(id, old as usize, 0));
    assert!(update(&unused, &listed, spare + 1).trusted);
    let members = format!("{id} 0 <</Type/Page>>");
    let packed = format!(
        "{spare} 0 obj<</Type/ObjStm/N 1/First {}/Length {}>>stream\n{members}\nendstream endobj\n",
        members.find('<').unwrap(),
        members.len()
    );
    for (objects, table) in [
        (new.clone(), entry(id, at, 0) + &entry(spare, old as usize, 0)),
        (new.clone(), entry(id, at, 0) + &kept),
        (new.clone(), entry(id, at, 65_536)),
        (unused.clone(), entry(id, 9, 0) + &kept + &listed),
        (unused.clone(), listed.replacen(" 1\n", " 5\n", 1)),
        (unused.clone() + &new, listed.clone()),
        (unused.clone() + &new.replace(" obj", " %\nobj"), listed.clone()),
        (format!("{spare} 0 obj (\n{new}) endobj\n"), listed.clone()),
        (format!("{unused}trailer<</Root {spare} 0 R>>\n"), listed.clone()),
        (packed, listed.clone()),
    ] {
        let found = update(&objects, &table, spare + 1);
        let is_said = found
            .error
            .as_deref()
            .into_iter()
            .chain(refusals(&found))
            .any(|what| what.contains("damaged") || what.contains("different ways"));
        assert!(!found.intact && is_said, "{objects}{table}{found:?}");
    }
    assert!(!update(&unused, &listed, spare).intact && !update(&unused, &listed, u32::MAX).intact);
    assert_changed(
        &updated(&SIGNED, |document| document.catalog_mut().unwrap().set("OCProperties", (9999, 0))),
        "/OCProperties",
    );
}

#[test]
fn a_page_may_be_written_again_with_its_defaults() {
    let spelled_out = updated(&SIGNED, |document| {
        let page = document.get_dictionary_mut(page(document, 1)).unwrap();
        page.set("CropBox", page.get(b"MediaBox").unwrap().clone());
        page.set("Rotate", 0);
    });
    assert!(verified(&spelled_out).trusted);
}

#[test]
fn a_checksum_that_is_redone_hides_nothing() {
    let marked = signed(&rebuilt(comment), "engineer.p12", Role::Engineer);
    assert!(verified(&marked).changes[0].what.contains("added to sheet 4"));
    let found = verify(Arc::new(marked), &Roots::default(), Depth::Sheets);
    assert_eq!((found.intact, found.evaluation.unwrap().same_bytes), (false, Some(false)));
    let turned = rebuilt(|document| document.get_dictionary_mut(page(document, 2)).unwrap().set("Rotate", 180));
    assert_eq!(refusals(&verified(&turned)), ["sheet 2 was cropped or turned"]);
}
