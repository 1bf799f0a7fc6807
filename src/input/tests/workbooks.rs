//! Workbooks give what CSV files give. Those in `tests/workbooks` were saved by LibreOffice.

use rust_xlsxwriter::{ExcelDateTime, Format, Formula, Worksheet};

use super::writers::{edited, fill, xlsb, xlsx};
use super::*;

pub fn saved(name: &str) -> Vec<u8> {
    std::fs::read(repository("tests/workbooks").join(name)).unwrap()
}

fn alone(name: &str, bytes: Vec<u8>) -> Folder {
    Folder { files: vec![File { name: name.into(), bytes }], unread: Vec::new() }
}

fn changed(change: impl FnOnce(&mut Worksheet)) -> Folder {
    with(vec![("b.xlsx", xlsx(&[("columns", CLEAN)], change))])
}

/// The files have a merged title, a table from C5, a row of units, a blank row, cells merged down and across, a
/// formula, a percentage, a number kept as text, a date, a remark and a sheet of notes.
#[test]
fn an_untidy_workbook_gives_the_clean_result_in_every_format() {
    for name in ["untidy.xlsx", "untidy.xlsm", "untidy.xls", "untidy.ods"] {
        let input = sound(&alone(name, saved(name)));
        assert_clean(&input, name);
        let (project, second) = (&input.bridge.project, &input.bridge.columns[1].member);
        assert_eq!(
            (project.date.value.unwrap().to_string(), project.bridge_number.value.as_deref()),
            ("2026-03-04".into(), Some("0101"))
        );
        assert_eq!(second.length.cell.origin().to_string(), format!("{name} [Columns] G9"));
        assert_eq!(second.k.cell.origin().to_string(), format!("{name} [Columns] H8"));
        assert_eq!([second.kx.value, second.ky.value], [Some(0.9); 2]);
        assert_eq!(
            input.unused,
            [
                format!("{name} [Columns] P8: \"see sheet 4\", in a column that has no header"),
                format!("{name} [Notes]")
            ]
        );
        assert!(input.warnings.is_empty(), "{:?}", input.warnings);
    }
}

#[test]
fn a_binary_workbook_gives_the_clean_result() {
    assert_clean(&sound(&with(vec![("b.xlsb", xlsb("columns", CLEAN))])), "xlsb");
    assert_refused(
        &with(vec![("b.xlsb", xlsb("columns", &CLEAN.replace("15.5", "#REF!")))]),
        &["b.xlsb [columns] E2", "#REF!"],
    );
}

#[test]
fn errors_and_dates_in_place_of_numbers_are_refused_in_every_format() {
    for name in ["faulty.xlsx", "faulty.xls", "faulty.ods"] {
        let faults = faults_of(&with(vec![(name, saved(name))]));
        let expected =
            [r##"E2 (length): "#DIV/0!" is a spreadsheet's error"##, r#"E3 (length): "2002-01-01" is a date"#];
        assert_eq!(faults.len(), 2, "{faults:#?}");
        assert!(
            faults.iter().zip(expected).all(|(fault, text)| fault.starts_with(&format!("{name} [braces] {text}"))),
            "{faults:#?}"
        );
    }
    let date = ExcelDateTime::from_ymd(2026, 1, 2).unwrap();
    let id = changed(|sheet| _ = sheet.write_with_format(1, 0, &date, &Format::new().set_num_format("d-mmm")).unwrap());
    assert_refused(&id, &["A2 (id)", "is a date"]);
}

#[test]
fn a_formula_with_no_saved_value_is_neither_blank_nor_zero() {
    let phrases = ["b.xlsx [columns] H2 (Pdl)", "a formula with no saved value", "recalculate"];
    let formula = |result: &str| {
        xlsx(&[("columns", CLEAN)], |sheet| _ = sheet.write(1, 7, Formula::new("1000+250").set_result(result)).unwrap())
    };
    // Libraries leave the value out, or write 0 and ask for a recalculation.
    assert_refused(&with(vec![("b.xlsx", edited(&formula("1250"), "<v>1250</v>", ""))]), &phrases);
    assert_refused(&with(vec![("b.xlsx", edited(&formula("1250"), "<v>1250</v>", "<v></v>"))]), &phrases);
    assert_refused(&with(vec![("b.xlsx", formula("0"))]), &phrases);
    assert_clean(&sound(&with(vec![("b.xlsx", formula("1250"))])), "a saved value");
    let recalculated = edited(&formula("0"), " fullCalcOnLoad=\"1\"", "");
    assert_eq!(sound(&with(vec![("b.xlsx", recalculated)])).bridge.columns[0].p_dl.value, Some(0.0));

    let cell = r#" office:value-type="float" office:value="15.5" calcext:value-type="float"><text:p>15.5</text:p>"#;
    assert_refused(&alone("b.ods", edited(&saved("untidy.ods"), cell, ">")), &["b.ods [Columns] G8", "no saved value"]);
}

#[test]
fn a_percentage_is_scaled_once() {
    let percent = Format::new().set_num_format("0%");
    for header in ["U", "U (%)", "U, %", "U %"] {
        let folder = changed(|sheet| {
            sheet.write(0, 6, header).unwrap().write_with_format(1, 6, 0.85, &percent).unwrap();
            sheet.write(2, 6, if header == "U" { 1 } else { 100 }).unwrap();
        });
        assert_clean(&sound(&folder), header);
    }
    // A binary workbook does not tell how its numbers are shown.
    let text = CLEAN.replace(",U,", ",U (%),").replace(",1,", ",100,");
    assert_refused(&with(vec![("b.xlsb", xlsb("columns", &text))]), &["G2", "may be formatted as a percentage"]);
    assert_clean(&sound(&with(vec![("b.xlsb", xlsb("columns", &text.replace("0.85", "85")))])), "85");
}

#[test]
fn a_unit_in_a_number_format_must_agree_with_the_header() {
    let formatted = |column, value: f64, code: &str| {
        changed(|sheet| _ = sheet.write_with_format(1, column, value, &Format::new().set_num_format(code)).unwrap())
    };
    // The last two show no unit, and thousands.
    for code in [r#"0" kip""#, r"0.0\ \k", r#"_(* #,##0_);_(* (#,##0);_(* "-"_)"#, r#"0.00," MN""#] {
        assert_clean(&sound(&formatted(7, 1250.0, code)), code);
    }
    assert_clean(&sound(&formatted(6, 85.0, r#"0"%""#)), "a percent sign as a label");
    for code in [r#"0" kN""#, r#"General" kN""#, r#"[Red]#,##0.0 "kN";-0.0"#] {
        assert_refused(&formatted(7, 1250.0, code), &[r#"H2 (Pdl): "1250 kN""#, "from its number format"]);
    }
    assert_refused(&formatted(4, 15.5, r#"0.0\""#), &["E2 (length)", "from its number format"]);
    let ods = |shown: &str| alone("b.ods", edited(&saved("untidy.ods"), "<text:p>15.5<", &format!("<text:p>{shown}<")));
    for shown in ["15.5 ft", "15.5&apos;"] {
        assert_clean(&sound(&ods(shown)), shown);
    }
    for shown in ["15.5 m", "15.5&quot;"] {
        assert_refused(&ods(shown), &["G8 (length)", "from its number format"]);
    }
}

#[test]
fn a_number_is_exact_whatever_marks_the_text_beside_it_has() {
    let folder = changed(|sheet| _ = sheet.write(1, 4, "15,5").unwrap().write(1, 8, 140.5 + 1e-13).unwrap());
    let input = sound(&folder);
    assert_clean(&input, "12.125 beside 15,5");
    assert_eq!(input.tables[1].filled_cells(0).last().unwrap().text, "140.5");
}

#[test]
fn a_workbook_of_one_sheet_may_be_named_for_its_table() {
    let book = xlsx(&[("Sheet1", CLEAN), ("Sheet2", "")], |_| {});
    assert_clean(&sound(&with(vec![("Columns.xlsx", book.clone())])), "named");
    assert_clean(&sound(&with(vec![("Columns.xls", book)])), "the wrong extension");
}

#[test]
fn the_same_table_twice_names_both_places() {
    let folder = with(vec![("b.xlsx", xlsx(&[("Columns", CLEAN)], |_| {})), ("columns.csv", CLEAN.into())]);
    assert_refused(&folder, &["columns.csv: the table `columns` is also in b.xlsx [Columns]"]);
}

#[test]
fn a_misspelt_sheet_draws_a_warning() {
    let input =
        sound(&with(vec![("b.xlsx", xlsx(&[("Colums", CLEAN), ("Notes", "x")], |sheet| fill(sheet, (9, 0), "x")))]));
    assert_eq!(input.unused, ["b.xlsx [Colums]", "b.xlsx [Notes]"]);
    assert_eq!(input.warnings, [r#"b.xlsx [Colums] is not used: no table has that name. Did you mean "columns"?"#]);
}

#[test]
fn a_workbook_that_cannot_be_read_is_the_only_fault() {
    let book = saved("untidy.xlsx");
    let mut flipped = book.clone();
    flipped[book.len() / 2] ^= 0x55;
    for bytes in [
        book[..book.len() / 2].to_vec(),
        flipped,
        b"<html></html>".to_vec(),
        Vec::new(),
        saved("untidy.xls")[..600].to_vec(),
    ] {
        let mut folder = alone("b.xlsx", bytes);
        folder.files.push(File {
            name: "gussets.csv".into(),
            bytes: "id,brace,material,plates,fastener\nG1,B1,S,1,welded\n".into(),
        });
        assert_refused(&folder, &["b.xlsx: it cannot be read as a workbook", "save it again"]);
    }
}
