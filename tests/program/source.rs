//! Rules on how the provisions and systems are written, which keep them open to an engineer's review.

use std::path::Path;

/// Each source file in a folder of `src/`, with its text. Tests are left out.
fn sources(folder: &str) -> Vec<(String, String)> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let mut found = Vec::new();
    for entry in walkdir::WalkDir::new(root.join(folder)) {
        let path = entry.unwrap().into_path();
        let name = path.strip_prefix(&root).unwrap().display().to_string();
        if name.ends_with(".rs") && !name.contains("tests") {
            found.push((name, std::fs::read_to_string(&path).unwrap()));
        }
    }
    assert!(!found.is_empty(), "src/{folder} has no source");
    found
}

/// The names of the functions that unpack a tuple or an array in a parameter.
fn unpacking(text: &str) -> Vec<&str> {
    let mut names = Vec::new();
    for function in text.split("fn ").skip(1) {
        let Some((head, parameters)) = function.split_once('(') else { continue };
        let (mut nesting, mut is_in_type) = (0, false);
        for character in parameters.replace("->", "").chars() {
            match character {
                '(' | '[' if nesting == 0 && !is_in_type => {
                    names.push(head.split('<').next().unwrap());
                    break;
                }
                '(' | '[' | '<' | '{' => nesting += 1,
                ')' if nesting == 0 => break,
                ')' | ']' | '>' | '}' => nesting -= 1,
                ':' if nesting == 0 => is_in_type = true,
                ',' if nesting == 0 => is_in_type = false,
                _ => {}
            }
        }
    }
    names
}

#[test]
fn unpacking_is_told_from_a_plain_parameter() {
    let text = "fn pair<'s>(sheet: &'s Sheet, (a, b): (f64, f64)) {}\nfn array(\n    [a, b]: [f64; 2],\n) {}\n\
                fn plain(map: Map<A, (B, C)>, pick: impl Fn(A, B) -> C, list: &[f64]) -> (f64, f64) {}";
    assert_eq!(unpacking(text), ["pair", "array"]);
}

/// Two areas in a tuple can be swapped without the compiler or the check of dimensions seeing it.
#[test]
fn provisions_and_systems_take_named_fields() {
    let mut found = Vec::new();
    for (file, text) in [sources("provisions"), sources("systems")].concat() {
        found.extend(unpacking(&text).into_iter().map(|function| format!("{file}: {function}")));
    }
    assert!(found.is_empty(), "use a struct with named fields in {found:#?}");
}

/// A basis is asked what it requires, through a trait. Only the matches that choose the trait name the Handbook.
#[test]
fn few_lines_ask_whether_the_basis_is_the_handbook() {
    let mut found = Vec::new();
    for (file, text) in sources("") {
        let asks = |line: &&str| {
            [
                "Basis::Handbook",
                "Self::Handbook",
                "is_handbook",
                "== crate::documents::HANDBOOK",
                "== documents::HANDBOOK",
                "== HANDBOOK",
            ]
            .iter()
            .any(|words| line.contains(words))
        };
        found.extend(text.lines().filter(asks).map(|line| format!("{file}: {}", line.trim())));
    }
    assert!((1..=5).contains(&found.len()), "{found:#?}");
}

/// The caller of a piece of statics says which article asks for it.
#[test]
fn the_statics_cite_no_document() {
    for (file, text) in sources("provisions/statics") {
        for module in ["documents::", "sdssb::", "handbook::"] {
            assert!(!text.contains(module), "{file} uses {module}");
        }
    }
}
