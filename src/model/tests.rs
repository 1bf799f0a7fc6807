use super::adjustable::OF_A_SECTION;
use super::declare::{Kind, Names, Table};
use super::tables;

#[test]
fn the_reference_of_tables_is_current() {
    let mut page = String::from(
        "# Tables and columns\n\n\
         <!-- Generated from src/model. Run the tests with UPDATE_DOCS=1 to rewrite it. -->\n\n\
         A column in **bold** must be filled. Any other may be blank or absent, which blocks only the checks that need\n\
         it. A number outside its usual range draws a warning. [Input](input.md) says how tables, numbers and units may be\n\
         written.\n",
    );
    for table in tables() {
        let what = if table.is_record() { "Field" } else { "Column" };
        page +=
            &format!("\n## `{}`\n\n{}\n\n| {what} | Holds | Meaning |\n|---|---|---|\n", table.name, table.description);
        for column in &table.columns {
            let usual = column.measure.map(|measure| format!("; usually {}", measure.describe())).unwrap_or_default();
            let bold = if column.required { "**" } else { "" };
            let aliases = match column.aliases {
                [] => String::new(),
                aliases => format!(" Also called `{}`.", aliases.join("`, `")),
            };
            page += &format!(
                "| {bold}`{}`{bold} | {} | {}{aliases} |\n",
                column.name,
                column.holds() + &usual,
                column.description
            );
        }
    }
    crate::testing::assert_documented("docs/tables.md", &page);
}

#[test]
fn every_declared_table_is_listed() {
    let mut declared = Vec::new();
    for entry in walkdir::WalkDir::new(crate::testing::repository("src/model")).into_iter().map(Result::unwrap) {
        if entry.file_type().is_file() {
            let source = std::fs::read_to_string(entry.path()).unwrap();
            let declarations = source.split("\nschedule!(").skip(1);
            declared.extend(declarations.map(|arguments| arguments.split('"').nth(1).unwrap().to_owned()));
        }
    }
    let mut listed: Vec<&str> = tables().iter().map(|table| table.name).collect();
    declared.sort_unstable();
    listed.sort_unstable();
    assert_eq!(listed, declared, "`tables()` must list every table that `schedule!` declares");
}

fn has_column(table: &Table, name: &str) -> bool {
    table.columns.iter().any(|column| column.name == name)
}

#[test]
fn what_a_column_declares_for_remedies_fits_its_table() {
    let names_a_section =
        |table: &Table| table.columns.iter().any(|column| matches!(column.names, Some(Names::Section)));
    for name in OF_A_SECTION {
        assert!(tables().iter().any(|table| names_a_section(table) && has_column(table, name)), "no member has {name}");
    }
    for table in tables() {
        for column in &table.columns {
            let place = format!("`{}` of {}", column.name, table.name);
            if column.followers != OF_A_SECTION {
                for name in column.followers {
                    assert!(has_column(table, name), "{place} is followed by `{name}`, which the table lacks");
                }
            }
            let Some(adjustable) = column.adjustable else { continue };
            assert!(matches!(column.kind, Kind::Number(..)), "{place} is adjustable, but is no number");
            if let Some(name) = adjustable.unless_given {
                assert!(has_column(table, name), "{place} is held by `{name}`, which the table lacks");
            }
        }
    }
}

#[test]
fn no_description_opens_without_its_subject() {
    const LEANING: [&str; 9] = ["Likewise", "Its", "Their", "That", "Those", "It", "They", "Of", "Such"];
    for table in tables() {
        for column in &table.columns {
            let first_word = column.description.split([' ', ',', '.']).next().unwrap();
            assert!(!LEANING.contains(&first_word), "`{}` of {}: {}", column.name, table.name, column.description);
        }
    }
}
