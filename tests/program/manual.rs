//! What the manual and the help tell a new user to do.

use std::io::Cursor;
use std::process::Command;

use calamine::{Reader, Xlsx};

use crate::support::*;

fn page(path: &str) -> String {
    std::fs::read_to_string(repository(path)).unwrap().replace("\r\n", "\n")
}

/// The words of a command, with quotation marks taken as a shell takes them.
fn words(command: &str) -> Vec<String> {
    let parts = command.split('"').enumerate();
    parts
        .flat_map(|(at, part)| if at % 2 == 1 { vec![part] } else { part.split_whitespace().collect() })
        .map(Into::into)
        .collect()
}

/// Types a value into a workbook: under a header, in the row that begins with a name or in every row.
fn type_in(scratch: &Scratch, path: &str, [sheet, row, column, value]: [&str; 4]) {
    let (mut old, mut new, mut typed) =
        (Xlsx::new(Cursor::new(scratch.bytes(path))).unwrap(), rust_xlsxwriter::Workbook::new(), 0);
    for (name, cells) in old.worksheets() {
        let (page, rows) = (new.add_worksheet().set_name(&name).unwrap(), Vec::from_iter(cells.rows()));
        for (line, cells) in rows.iter().enumerate() {
            for (at, cell) in cells.iter().enumerate() {
                let is_meant =
                    name == sheet && line > 1 && rows[1][at] == column && (row == "every row" || cells[0] == row);
                let text = match cell {
                    _ if is_meant => value.into(),
                    calamine::Data::DateTime(_) => "2026-03-16".into(),
                    cell => cell.to_string(),
                };
                typed += usize::from(is_meant);
                page.write_string(line as u32, at as u16, text).unwrap();
            }
        }
    }
    assert!(typed > 0, "{sheet} has no {column} for {row}");
    scratch.write(path, new.save_to_buffer().unwrap());
}

/// Each command is run and each edit is made, in order. A block of text is part of what the last command printed.
#[test]
fn the_tutorial_leads_from_a_new_project_to_a_trusted_package() {
    let (scratch, mut block, mut printed, mut statuses) = (Scratch::new(), "", String::new(), Vec::new());
    let text = page("docs/tutorial.md");
    for line in text.lines() {
        match (block, line.strip_prefix("```")) {
            (_, Some(kind)) => block = kind,
            ("sh", _) if line.starts_with("seiscalc ") => {
                let run = Run::of(scratch.command(&words(line)[1..]).env("SEISCALC_KEY_PASSWORD", "test password"));
                printed = run.stdout.replace('\\', "/") + &run.stderr;
                statuses.push(run.status);
            }
            ("sh", _) => {
                let words = words(line);
                assert_eq!(words[0], "openssl");
                let password = ["-passout", "pass:test password"].into_iter().filter(|_| words[1] == "pkcs12");
                match Command::new("openssl").args(&words[1..]).args(password).current_dir(scratch.path("")).output() {
                    Ok(done) => assert!(done.status.success(), "{done:?}"),
                    Err(_) => {
                        let own = |name| std::fs::read(repository("tests/keys").join(name)).unwrap();
                        scratch
                            .write("practice.p12", own("self-signed.p12"))
                            .write("practice.pem", own("self-signed.pem"));
                    }
                }
            }
            ("text", _) => assert!(line.trim() == "…" || printed.contains(line), "{line}\nis not in\n{printed}"),
            _ if line.starts_with("| `") => {
                let cells: Vec<&str> =
                    line.trim_matches('|').split('|').map(|cell| cell.trim().trim_matches('`')).collect();
                type_in(&scratch, "my-bent/bridge.xlsx", cells.try_into().unwrap());
            }
            _ => {}
        }
    }
    assert_eq!(statuses, [0, 1, 1, 0, 0, 0, 0, 0]);
    assert!(scratch.bytes("recovered/bridge.xlsx") == scratch.bytes("my-bent/bridge.xlsx"));
}

#[test]
fn the_terminal_leads_with_what_fails_and_then_says_what_to_do() {
    let scratch = example("existing-bent");
    let run = scratch.run(&["check", "p"]);
    let heads: Vec<&str> = run
        .stdout
        .lines()
        .filter(|line| !line.starts_with("    "))
        .map(|line| line.split(' ').find(|word| !word.is_empty()).unwrap())
        .collect();
    assert_eq!(heads, ["Example", "Mend", "Fill", "Answer", "See"], "{run:?}");
    assert!(run.stdout.lines().nth(2).unwrap().contains("G1: Flexure out of plane"), "{run:?}");
    assert_eq!(scratch.run(&["check", "p"]).stdout, run.stdout, "it says the same when it is up to date");

    scratch.copy("projects/existing-bent", "tree/p").run(&["check", "tree", "--out", "all"]);
    assert_eq!(scratch.run(&["check", "tree/p", "--out", "all"]).stdout.replace("See all", "See out"), run.stdout);
}

#[test]
fn every_command_has_examples_that_its_parser_accepts_and_is_completed() {
    let scratch = Scratch::new();
    let help = scratch.run(&["--help"]).stdout;
    let listed = help.lines().skip_while(|line| *line != "Commands:").skip(1).take_while(|line| !line.is_empty());
    let commands: Vec<&str> =
        listed.filter(|line| !line.starts_with("    ")).filter_map(|line| line.split_whitespace().next()).collect();
    assert_eq!(commands.len(), 13);
    let scripts = ["bash", "zsh", "fish", "powershell"].map(|shell| scratch.run(&["completions", shell]).stdout);
    for command in commands.into_iter().filter(|command| *command != "help") {
        let help = scratch.run(&[command, "--help"]).stdout;
        let examples: Vec<&str> = help.lines().filter_map(|line| line.strip_prefix("  seiscalc ")).collect();
        assert!(
            !examples.is_empty()
                && scripts.iter().all(|script| script.contains(command) && script.contains("keep-typst")),
            "{command}"
        );
        assert!(page("README.md").contains(&format!("`seiscalc {command}")), "the README lacks {command}");
        for example in examples {
            let run = Scratch::new().run(&words(example.split(" >>").next().unwrap()));
            assert!(!run.stderr.contains("Usage:") && !run.stderr.contains("--help"), "{example}: {run:?}");
        }
    }
}

#[test]
fn the_self_test_passes_and_writes_its_report() {
    let scratch = Scratch::new();
    let run = scratch.run(&["selftest", "--out", "quality"]);
    assert!(
        run.status == 0
            && run.stdout.contains("Failures: 0.")
            && scratch.bytes("quality/selftest.pdf").starts_with(b"%PDF-"),
        "{run:?}"
    );
}

#[test]
fn the_library_gives_what_the_command_line_does() {
    let scratch = example("older-box-piers");
    scratch.run(&["build", "p"]);
    let project = seiscalc::Project::load(scratch.path("p")).unwrap();
    let evaluation = project.evaluate().unwrap();
    assert_eq!(
        (evaluation.verdict(), evaluation.to_json()),
        (seiscalc::Verdict::NotOk, scratch.read("out/p/results.json"))
    );
    assert!(evaluation.to_pdf().unwrap() == scratch.bytes("out/p/package.pdf"));
    let error = seiscalc::Project::load(scratch.edit("p/box_piers.csv", "A709", "Cheese").path("p")).err().unwrap();
    assert!(error.faults().count() == 1 && error.to_string().starts_with("box_piers.csv B"), "{error}");
}

#[test]
fn every_dependency_is_explained_and_every_link_leads_somewhere() {
    let (manifest, table) = (page("Cargo.toml"), page("docs/dependencies.md"));
    let sections = manifest.split("\n[").filter(|section| section.contains("dependencies]"));
    for name in sections.flat_map(str::lines).filter_map(|line| Some(line.split_once(" = ")?.0)) {
        assert!(table.contains(&format!("`{name}`")), "{name}");
    }
    let pages = std::fs::read_dir(repository("docs")).unwrap().map(|entry| entry.unwrap().path());
    for path in pages.chain([repository("README.md")]).filter(|path| path.extension().is_some_and(|end| end == "md")) {
        let text = std::fs::read_to_string(&path).unwrap();
        for link in
            text.split("](").skip(1).filter_map(|rest| rest.split(')').next()).filter(|link| !link.contains("://"))
        {
            let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() { path.clone() } else { path.with_file_name(file) };
            let slug = |heading: &str| {
                heading
                    .trim_start_matches('#')
                    .trim()
                    .to_lowercase()
                    .replace(|c: char| !c.is_alphanumeric() && !" -_".contains(c), "")
                    .replace(' ', "-")
            };
            let has_anchor = || {
                std::fs::read_to_string(&target)
                    .unwrap()
                    .lines()
                    .any(|line| line.starts_with('#') && slug(line) == anchor)
            };
            assert!(target.exists() && (anchor.is_empty() || has_anchor()), "{}: {link}", path.display());
        }
        let name = path.file_name().unwrap().to_string_lossy();
        assert!(
            name == "README.md" || page("README.md").contains(&format!("docs/{name}")),
            "the README does not lead to {name}"
        );
    }
}
