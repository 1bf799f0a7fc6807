//! A printed label names its subject, since a reader may come to its line from a link or after a page break.

use std::collections::BTreeSet;

const OPENINGS: [&str; 15] = [
    "It", "Its", "That", "Those", "These", "They", "Their", "Such", "Likewise", "Of", "In", "On", "As", "With", "From",
];
const ENDINGS: [&str; 10] = ["it", "them", "that", "those", "these", "there", "of one", "on one", "of all", "the same"];

fn leans_on_another_line(label: &str) -> bool {
    let first_word = label.split([' ', ',']).next().unwrap_or("");
    OPENINGS.contains(&first_word)
        || label.starts_with("The same")
        || ENDINGS.iter().any(|ending| label.ends_with(&format!(" {ending}")))
}

#[test]
fn labels_that_lean_are_recognized() {
    for label in
        ["Its strength", "That of B", "Of all the bays", "The greatest of those", "Strength of one", "The same, along"]
    {
        assert!(leans_on_another_line(label), "{label}");
    }
    for label in ["Design shear strength of one rod", "Interaction", "Offset of the work point", "Width of the unit"] {
        assert!(!leans_on_another_line(label), "{label}");
    }
}

#[test]
fn every_label_of_a_step_or_a_check_stands_alone() {
    let mut labels = BTreeSet::new();
    for case in super::cases() {
        for component in &case.evaluation.components {
            let calculation = &component.calculation;
            labels.extend(calculation.steps().map(|step| step.label.to_string()));
            labels.extend(calculation.checks.iter().map(|check| check.rule.title.to_string()));
        }
    }
    assert!(labels.len() > 1000, "only {} labels were printed", labels.len());
    labels.retain(|label| leans_on_another_line(label));
    assert!(labels.is_empty(), "{labels:#?}");
}
