//! Each fault names its cell, the text, the cause and the fix.

use super::*;

#[test]
fn a_bad_cell_is_refused_with_its_place_text_cause_and_fix() {
    let edits: [(&str, &str, [&str; 3]); 20] = [
        ("15.5", "24O", ["E2 (length)", r#""24O" is not a number"#, "Write a number"]),
        ("15.5", "NaN", ["E2", r#""NaN" is not a number"#, "Write a number"]),
        ("15.5", "inf", ["E2", r#""inf" is not a number"#, "Write a number"]),
        ("15.5", "1e999", ["E2", "is not a number", "Write a number"]),
        ("15.5", "#REF!", ["E2", r##""#REF!" is a spreadsheet's error"##, "Mend its formula"]),
        ("Río 1", "#N/A", ["A2 (id)", "is a spreadsheet's error", "Mend its formula"]),
        ("15.5", "=2*8", ["E2", "is a formula that was kept as text", "Type its value"]),
        ("15.5", "8-Mar", ["E2", r#""8-Mar" is a date"#, "Format the cell as text"]),
        ("15.5", "1/1/2002", ["E2", r#""1/1/2002" is a date"#, "Format the cell as text"]),
        ("15.5", "11/2", ["E2", "is not a number", "1-1/2"]),
        ("15.5", "-15.5", ["E2", r#""-15.5" is out of range"#, "more than 0"]),
        ("0.85", "85", ["G2 (U)", "is out of range", "at most 1"]),
        ("15.5", "15.5 kip", ["E2", "but the column is a length", "Use a unit such as in"]),
        ("(ft)", "(ksi)", ["E1", "but the column is a length", "Use a unit"]),
        ("(ft)", "(ton)", ["E1", "which is not known", "Use a unit"]),
        ("W14X132", "W14X123", ["C2 (section)", "is not a known section", r#"Did you mean "W14X120""#]),
        ("A992,15", "A922,15", ["D2 (material)", "is not a known steel", r#"Did you mean "A992""#]),
        ("\n2,", "\nRío 1,", ["A3 (id)", "is used already, at columns.csv A2", "Give each row its own"]),
        ("1250", "1,250", ["J2", "is under no header", "quotation marks"]),
        ("Río 1", "\"Río 1", ["row 2", "is never closed", "Close it"]),
    ];
    for (from, to, phrases) in edits {
        assert_refused(&folder(&[("columns.csv", &CLEAN.replacen(from, to, 1))]), &phrases);
    }
}

#[test]
fn a_number_with_no_unit_anywhere_is_refused() {
    let braces = format!("{HEAD},length\nB1,CBF,W8X31,A992,20\n");
    assert_refused(&folder(&[("braces.csv", &braces)]), &["braces.csv E2", r#""20" has no unit"#, "`length (in)`"]);
}

#[test]
fn a_mark_that_could_be_either_is_refused() {
    let cases = [
        // Nothing else shows the decimal mark, or the cells disagree about it.
        format!("{HEAD},Pdl (kip)\nC1,CBF,W8X31,A992,\"1,250\"\n"),
        format!("{};Pdl (kip)\nC1;CBF;W8X31;A992;1.250\n", HEAD.replace(',', ";")),
        format!("{HEAD},Pdl (kip),K,U\nC1,CBF,W8X31,A992,\"1,250\",1.2,\"0,9\"\n"),
        format!("{HEAD},Pdl (kip),Vu (kip)\nC1,CBF,W8X31,A992,\"1,250\",\"140,\"\n"),
        // The other cells have decimal points, but no column is 1250 ft long.
        format!("{HEAD},length (ft),K\nC1,CBF,W8X31,A992,\"1,250\",1.2\n"),
    ];
    for text in cases {
        assert_refused(&folder(&[("columns.csv", &text)]), &["columns.csv E2", "is ambiguous"]);
    }
}

#[test]
fn the_implausible_draws_a_warning() {
    let warnings = |length: &str, fy: &str| {
        let (braces, materials) =
            (format!("{HEAD},length (in)\nB1,CBF,W8X31,S,{length}\n"), format!("name,Fy (ksi)\nS,{fy}\n"));
        sound(&folder(&[("braces.csv", &braces), ("materials.csv", &materials)])).warnings
    };
    let expected = [
        r#"materials.csv B2 (Fy): "50000" is read as 50000 ksi, but is usually from 20 to 200 ksi. Check the number and its unit."#,
        r#"braces.csv E2 (length): "20" is read as 1.667 ft, but is usually from 2.5 to 200 ft. Check the number and its unit."#,
    ];
    assert_eq!(warnings("20", "50000"), expected);
    assert_eq!(
        [("30", "200"), ("2400", "20"), ("29.9", "201"), ("2401", "19")].map(|(l, fy)| warnings(l, fy).len()),
        [0, 0, 2, 2]
    );
}

#[test]
fn every_fault_is_reported_at_once_and_none_twice() {
    let braces = format!("{HEAD},K\nB1,CBF,W8X32,A992,x\nB2,nope,W8X31,A993,-1\nB2,CBF,W8X31,A992,1\n");
    let files = [
        ("beams.csv", "no header here\n"),
        ("braces.csv", &braces),
        ("columns.csv", "id,section,material,K\nC1,W8,A36,0\n"),
        ("gussets.csv", "id,brace,material,plates,fastener\nG1,B9,A36,3,bolted\nG2,B1,A36,2,bolted\n"),
        ("panels.csv", "bent,tier,bay,layout,beam,left column\nBent 9,1,1,X,S1,C1\n"),
    ];
    let found = faults(&files);
    let mut places: Vec<&str> = found.iter().map(|fault| fault.split([':', '(']).next().unwrap().trim()).collect();
    places.sort_unstable();
    let expected = "beams.csv, braces.csv A4, braces.csv B3, braces.csv C2, braces.csv D3, braces.csv E2, braces.csv E3, \
                    columns.csv A1, columns.csv B2, columns.csv D2, gussets.csv B2, gussets.csv D2, panels.csv A2";
    assert_eq!(places.join(", "), expected, "{found:#?}");
}

#[test]
fn a_row_of_another_length_draws_a_warning() {
    for (row, phrase) in
        [("B2,CBF,W8X31,A992,1", "has 5 cells under 6 headers"), ("B2,CBF,W8X31,A992,1.0,2,", "has more cells")]
    {
        let braces = format!("{HEAD},K,Kx\nB1,CBF,W8X31,A992,1,\n{row}\n");
        let warnings = sound(&folder(&[("braces.csv", &braces)])).warnings;
        assert!(warnings.len() == 1 && warnings[0].contains(phrase), "{warnings:?}");
    }
}

#[test]
fn a_number_that_a_comma_may_have_split_is_refused() {
    let columns = format!("{HEAD},Pdl (kip),Vu (kip),remarks\nC1,CBF,W8X31,A992,1,420,20,\n");
    assert_refused(&folder(&[("columns.csv", &columns)]), &["columns.csv E2", r#""1,420" may be one number"#]);
    let project = |row: &str| folder(&[("project.csv", &format!("field,value,remarks\nname,P,\n{row}\n"))]);
    assert_refused(&project("overstrength factor,1,5"), &["project.csv B3", r#""1,5" may be one number"#]);
    assert_eq!(sound(&project("overstrength factor,1.5,2016 edition")).unused, [r#"project.csv C1: "remarks""#]);
}

#[test]
fn ditto_marks_do_not_swallow_a_row() {
    let braces = |remarks: [&str; 2]| {
        let text = format!("{HEAD},remarks\nB1,CBF,W8X31,A992,{}\nB2,CBF,W8X31,A992,{}\n", remarks[0], remarks[1]);
        folder(&[("braces.csv", &text)])
    };
    assert_refused(&braces(["\"", "\""]), &["braces.csv E2", "looks like another row", "ditto marks"]);
    assert_eq!(sound(&braces(["\"See S-12,\nand S-13\"", ""])).bridge.braces.len(), 2);
}

#[test]
fn nothing_beside_or_above_a_table_is_dropped_unseen() {
    let twice = folder(&[("project.csv", "field,value,value\nname,P,Q\n")]);
    assert_refused(&twice, &["project.csv C1", "`value` is given twice"]);
    let sorted = sound(&folder(&[("load_cases.csv", "Barrier,permanent\ncase,load\nDC,permanent\n")]));
    assert_eq!(sorted.unused, ["load_cases.csv row 1, which is above the header"]);
    let misspelt = sound(&folder(&[("colums.txt", CLEAN)]));
    assert!(misspelt.warnings[0].ends_with(r#"Did you mean "columns"?"#));
}

#[test]
fn the_point_of_decimal_inches_is_not_lost_after_feet() {
    let with_length = |text: &str| folder(&[("columns.csv", &CLEAN.replacen("15.5", text, 1))]);
    for (text, inches) in
        [("15'-.5\"", 180.5), ("15' .5", 180.5), ("15 ft .5 in", 180.5), ("15 ft. 5 in.", 185.0), ("15ft5in", 185.0)]
    {
        assert_eq!(sound(&with_length(text)).bridge.columns[0].member.length.value, Some(inches), "{text}");
    }
    for text in ["15 ft2", "15 ft.5 in"] {
        assert_refused(&with_length(text), &["columns.csv E2 (length)"]);
    }
}
