//! The order of the layers: each module of `src/lib.rs` uses only those that are declared before it.

use std::path::{Path, PathBuf};

/// A layer, and the earlier layers that it must not use either, as `docs/architecture.md` gives them.
const KEPT_APART: [(&str, &[&str]); 5] = [
    ("analysis", &["calc", "documents", "catalog", "model", "input"]),
    ("provisions", &["input"]),
    ("systems", &["input"]),
    ("drawings", &["input"]),
    ("archive", &["analysis", "provisions", "drawings"]),
];

fn repository() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

fn layers() -> Vec<String> {
    let lib = std::fs::read_to_string(repository().join("src/lib.rs")).unwrap();
    let declared = lib.lines().filter_map(|line| line.strip_prefix("mod ")?.strip_suffix(';'));
    declared.map(String::from).collect()
}

/// The source files of a layer, without its tests, which may use any layer.
fn files(layer: &str) -> Vec<PathBuf> {
    let source = repository().join("src");
    let all = [source.join(format!("{layer}.rs")), source.join(layer)].into_iter().filter(|path| path.exists());
    let paths = all.flat_map(walkdir::WalkDir::new).map(|entry| entry.unwrap().into_path());
    let is_test =
        |path: &Path| path.strip_prefix(&source).unwrap().iter().any(|part| part == "tests" || part == "tests.rs");
    paths.filter(|path| path.extension().is_some_and(|extension| extension == "rs") && !is_test(path)).collect()
}

/// The names that a file takes from the root of the crate. `depth` is how many modules lie between the two.
fn names_from_root(text: &str, depth: usize) -> Vec<String> {
    let before_tests = text.split("#[cfg(test)]\nmod tests {").next().unwrap();
    let code: String = before_tests.lines().filter(|line| !line.trim_start().starts_with("//")).collect();
    let word = |text: &str| text.trim_start().chars().take_while(|c| c.is_alphanumeric() || *c == '_').collect();
    let mut names = Vec::new();
    for root in ["crate::".to_owned(), "super::".repeat(depth)] {
        for path in code.split(&root).skip(1) {
            let Some(group) = path.strip_prefix('{') else {
                names.push(word(path));
                continue;
            };
            names.push(word(group));
            let mut nesting = 0;
            for (position, character) in group.char_indices() {
                match character {
                    '{' => nesting += 1,
                    '}' if nesting == 0 => break,
                    '}' => nesting -= 1,
                    ',' if nesting == 0 => names.push(word(&group[position + 1..])),
                    _ => {}
                }
            }
        }
    }
    names.retain(|name: &String| !name.is_empty());
    names
}

#[test]
fn each_layer_uses_only_those_before_it() {
    let layers = layers();
    let mut faults = Vec::new();
    for (position, layer) in layers.iter().enumerate() {
        let apart = KEPT_APART.iter().find(|(name, _)| name == layer).map_or(&[][..], |(_, others)| others);
        let files = files(layer);
        assert!(!files.is_empty(), "{layer} has no source");
        for file in files {
            let within = file.strip_prefix(repository().join("src")).unwrap();
            let depth = within.iter().count() - usize::from(within.ends_with("mod.rs"));
            for name in names_from_root(&std::fs::read_to_string(&file).unwrap(), depth) {
                // `testing` exists only in test builds, so the compiler keeps everything else from using it.
                if name == "testing" {
                    continue;
                }
                // A name that is no layer is one that `lib.rs` takes from the last layers.
                let is_earlier = layers[..=position].contains(&name);
                if !is_earlier || apart.contains(&name.as_str()) {
                    faults.push(format!("src/{} uses {name}", within.display()));
                }
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn every_way_of_naming_a_layer_is_seen() {
    let text = "use crate::calc::Sheet;\nuse crate::{model::{Bent, Key}, report};\n// crate::cli\n\
                use super::super::input;\nuse super::sibling;\nfn f() { crate::systems::evaluate(); }\n\
                #[cfg(test)]\nmod tests { use crate::testing; }";
    assert_eq!(names_from_root(text, 2), ["calc", "model", "report", "systems", "input"]);
}

#[test]
fn the_manual_lists_the_layers_in_their_order() {
    let manual = std::fs::read_to_string(repository().join("docs/architecture.md")).unwrap().replace("\r\n", "\n");
    let table = manual.split("| `src/` |").nth(1).unwrap().split("\n\n").next().unwrap();
    let listed: Vec<&str> = table.lines().filter_map(|row| row.strip_prefix("| `")?.split(['`', '/']).next()).collect();
    let mut layers = layers();
    layers.retain(|layer| layer != "testing");
    assert_eq!(listed, layers);
}
