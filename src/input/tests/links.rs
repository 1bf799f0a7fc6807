//! Names, and tables that contradict each other.

use super::*;
use crate::testing::changed::Tables;

/// The only fault of an example once one of its files has been edited.
#[track_caller]
fn fault_of_edit(example: &str, file: &str, from: &str, to: &str) -> String {
    let mut folder = Folder::open(&repository("projects").join(example)).unwrap();
    let bytes = &mut folder.files.iter_mut().find(|found| &*found.name == file).unwrap().bytes;
    let text = String::from_utf8_lossy(bytes).into_owned();
    assert!(text.contains(from), "{file} has no {from}");
    *bytes = text.replacen(from, to, 1).into();
    let faults = read(&folder, &[]).err().unwrap_or_default().faults;
    assert_eq!(faults.len(), 1, "{to}: {faults:#?}");
    faults[0].to_string()
}

#[test]
fn a_value_keeps_its_file_and_cell() {
    let input =
        read(&folder(&[("braces.csv", &format!("{HEAD},length (ft)\n\nB1,CBF,W8X31,A992,20\n"))]), &[]).unwrap();
    let length = &input.bridge.braces[0].member.length;
    assert_eq!((length.value, &*length.cell.origin().to_string()), (Some(240.0), "braces.csv E3"));
}

#[test]
fn tables_that_contradict_each_other_are_refused() {
    let edits = [
        (
            "panels.csv",
            "2,1,V,26,15",
            "2,1,V,26,16",
            r#"G3 (brace): "B1" is also in row 2, where the panel has another height"#,
        ),
        ("panels.csv", "2,1,V", "1,1,V", "C3 (bay): this tier and bay are given already, in row 2"),
        ("panels.csv", "2,1,V", "3,1,V", "has no panel at tier 2, bay 1"),
        ("panels.csv", "B1,CAP", "B1,CAP2", r#"H3 (beam): "CAP2" is not in `beams`. Did you mean "CAP"?"#),
        ("braces.csv", "A500 Gr B", "A992", "does not cover A992 as round HSS or pipe"),
        ("sections.csv", "48,22", "3,22", "C2 (d): the flanges take up the whole depth"),
        ("gussets.csv", "G2,B1", "G1,B1", r#"A3 (id): "G1" is used already, at gussets.csv A2"#),
        ("gussets.csv", "G2,B1", "project,B1", "is reserved"),
        ("gussets.csv", "1,welded", "2,welded", "is connected by a single plate"),
        ("gussets.csv", "18,70,1,", "18,70,3/4,", "the slot is narrower than the plate is thick"),
        ("confirmations.csv", "toughness,B1", "toughness,B7", r#""B7" is no component's id"#),
        ("confirmations.csv", "member-designation", "toughness", "is answered already"),
    ];
    for (file, from, to, cause) in edits {
        let fault = fault_of_edit("new-bent", file, from, to);
        assert!(fault.starts_with(file) && fault.contains(cause), "{fault}");
    }
    let fault = fault_of_edit("existing-bent", "gussets.csv", "included,5,2", "included,5,3");
    assert!(fault.contains("Write an even number"), "{fault}");
    assert!(fault_of_edit("existing-bent", "materials.csv", "33,60", "60,33").contains("less than the yield strength"));
}

fn section(name: &str) -> Result<String, String> {
    let braces = format!("{HEAD}\nB1,CBF,\"{}\",A36\n", name.replace('"', "\"\""));
    let read = read(&folder(&[("braces.csv", &braces)]), &[]);
    read.map(|input| input.bridge.braces[0].stock.name().into()).map_err(|refusal| refusal.faults[0].to_string())
}

#[test]
fn sections_are_found_as_people_and_programs_write_them() {
    let spellings = [
        ("W14 x 90", "W14X90"),
        ("HSS 8x8x.500", "HSS8X8X1/2"),
        ("W Shapes W18x55", "W18X55"),
        ("W-Wide Flange : W18X55", "W18X55"),
        ("HSS-Hollow Structural Section: HSS8X8X1/2", "HSS8X8X1/2"),
        ("2L4x4x3/8", "2L4X4X3/8"),
        ("12WF72", "12WF72 (ASD5)"),
        ("12\" WF @ 72#", "12WF72 (ASD5)"),
        ("WF12x72", "12WF72 (ASD5)"),
        ("14 WF 237 (ASD 6)", "14WF237 (ASD5)"),
        ("12[20.7", "12C20.7 (ASD5)"),
        ("W14x84", "W14X84 (ASD7)"),
        ("W12x72", "W12X72"),
        ("W12x72 (ASD8)", "W12X72 (ASD7)"),
        ("12I35 (mill 2)", "12I35 (mill2)"),
    ];
    for (written, name) in spellings {
        assert_eq!(section(written).as_deref(), Ok(name), "{written}");
    }
}

#[test]
fn a_word_that_could_change_the_section_is_never_dropped() {
    for written in ["Double Angle L4x4x3/8", "Half W18x55", "2 W18x55", "WT Shapes W18x55", "Plated W14x90"] {
        assert!(section(written).unwrap_err().contains("is not a known section"), "{written}");
    }
}

#[test]
fn where_editions_differ_the_reader_asks_which() {
    let fault = section("12I35").unwrap_err();
    assert!(fault.contains(r#""12I35 (mill1)" with d = 12, bf = 5.22"#) && fault.contains("12I35 (ASD5)"), "{fault}");
    assert!(section("12WF72 (ASD9)").unwrap_err().contains(r#"Write one of: "12WF72 (ASD5)""#));
    assert!(section("12WF73").unwrap_err().contains("Did you mean \"12WF7"));
}

#[test]
fn an_old_steel_has_its_specified_strengths_and_waits_for_its_ratios() {
    let braces = format!("{HEAD},length (ft),K\nB1,CBF,12WF72,ASTM A7,20,1\n");
    let bare = Evaluated::of(folder(&[("braces.csv", &braces)]));
    let lacking: Vec<_> = bare.component("B1").checks.iter().flat_map(|check| check.missing()).collect();
    assert!(lacking.contains(&("materials", "Ry", "A7")), "{lacking:?}");
    // 1.25 × 33 ksi × 21.16 in.², and then with the 30 ksi of an earlier A7.
    for (row, tension) in [("A7,,,1.25,1.1", 872.85), ("a-7,30,55,1.25,1.1", 793.5)] {
        let materials = format!("name,Fy (ksi),Fu (ksi),Ry,Rt\n{row}\n");
        let project = Evaluated::of(folder(&[("braces.csv", &braces), ("materials.csv", &materials)]));
        assert_close(value(project.component("B1"), "T_ne"), tension, 1e-9);
    }
    let unsettled = Evaluated::of(folder(&[("braces.csv", &braces.replace("A7", "A441"))]));
    assert!(
        unsettled
            .component("B1")
            .checks
            .iter()
            .flat_map(|check| check.missing())
            .any(|gap| gap == ("materials", "Fy", "A441"))
    );
    let twice = faults(&[("materials.csv", "name,Ry\nA7,1.2\nASTM A7,1.3\n")]);
    assert!(twice[0].contains("is the same steel as the row at materials.csv A2"), "{twice:?}");
}

#[test]
fn systems_and_their_parts_that_contradict_each_other_are_refused() {
    const MF: &str = "moment-frame";
    const DECF: &str = "ductile-cross-frames";
    for (example, mark, column, text, cause) in [
        (MF, "J1", "type", "double angles", "double angles carry no moment"),
        (MF, "C1", "section", "WT9X25", "is worked for an I with equal flanges or a box"),
        (MF, "C1", "system", "CBF", r#""C1" is of the system CBF, but this frame is MF"#),
        (MF, "Bent 2", "layout", "X", "is not a layout of this MF frame"),
        (MF, "Pier 2", "type", "pier wall", "only a support of the type `steel bent` names one"),
        (MF, "SK2", "section", "W8X31", "is not a pipe or HSS"),
        (MF, "SK2", "type", "concrete", "a concrete key has no steel section"),
        (MF, "AB2", "holds", "BR9", r#""BR9" is not in"#),
        ("eccentric-bent", "Bent 5", "layout", "open", "only a braced bay of an EBF has a link"),
        ("eccentric-bent", "Box link", "type", "pipe", "a pipe has no flanges"),
        ("eccentric-bent", "I link", "bf", "", "Only a pipe has no flanges"),
        (DECF, "Abutment 1", "seating", "continuous", "the superstructure ends at an abutment"),
        (DECF, "Pier 2", "girders", "2", "more braced bays than there are spaces"),
        (DECF, "Pier 2", "girder spacing", "30", "it is more than the width of"),
        (DECF, "Pier 2", "seating", "integral cap", "an integral cap is on concrete columns"),
        (DECF, "CF1", "layout", "X", "is not a layout of this EBF frame"),
        ("isolated-bridge", "CF1", "system", "DECF", "cross frames over isolators stay elastic"),
        ("integral-cap", "IC2", "girders per column", "3", "the girders are in pairs"),
        ("integral-cap", "IC2", "support", "Abutment 1", "its `seating` is not `integral cap`"),
        ("integral-cap", "ED1", "support", "Bent 2", "an end diaphragm is at an abutment"),
        (MF, "SK2", "role", "fuse", "a fuse acts across the bridge, at an abutment"),
        (MF, "Pier 2", "load height", "2", "it is too small for the girder depth at cross_frames.csv"),
        (MF, "Bent 2", "load height", "4", "it is too small for the load height at supports.csv"),
        ("isolated-bridge", "Pier 2", "longitudinal bent", "Bent 2", "the bent is also the `bent`"),
        ("isolated-bridge", "Bent 2L", "system", "CBF", "must stay elastic under isolators"),
        ("isolated-bridge", "S1", "connection", "moment", "a column has one `axis`"),
        ("integral-cap", "Bent 2", "longitudinal demand", "6", "so is `longitudinal elastic displacement`"),
        (DECF, "Abutment 1", "longitudinal capacity", "4", "only for a pier whose own columns or wall sway"),
        (DECF, "Pier 2", "type", "steel bent", "takes that from its `longitudinal bent`"),
        ("laced-tower", "Leg", "part", "W8X31", "is not one AISC channel"),
        ("laced-tower", "Leg", "rivet line", "9", "the rivets miss the part"),
    ] {
        let tables = Tables::open(&repository("projects").join(example));
        let faults = read(&tables.folder(&[(tables.cell(mark, column), text)]), &[]).err().unwrap_or_default().faults;
        assert!(faults.iter().any(|fault| fault.to_string().contains(cause)), "{mark} {column}: {faults:#?}");
    }
}

#[test]
fn what_would_keep_a_ductile_cross_frame_from_yielding_or_being_held_is_refused() {
    let supports = "id,type,cross frame\nA1,abutment,CF\n";
    let frames = "id,system,layout,chord span (in)\nCF,DECF,inverted V,8\n";
    for (file, text, cause) in [
        ("end_diaphragms.csv", "id,support\nED,A1\n", "would keep the ductile cross frame there from yielding"),
        ("shear_keys.csv", "id,type,support,role\nK,concrete,A1,fuse\n", "no isolators or ductile cross frames"),
        ("shear_connectors.csv", "id,support,chord pitch (in)\nSC,A1,9\n", "too small for the chord pitch"),
    ] {
        let found = faults(&[("supports.csv", supports), ("cross_frames.csv", frames), (file, text)]);
        assert!(found.len() == 1 && found[0].contains(cause), "{found:?}");
    }
}

#[test]
fn a_no_break_space_in_a_name_is_a_space() {
    let files = [("supports.csv", "id,type\nPier 2,pier wall\n"), ("seats.csv", "id,support\nS,Pier\u{a0}2\n")];
    assert_eq!(read(&folder(&files), &[]).ok().unwrap().bridge.deck.seats[0].to, 0);
}
