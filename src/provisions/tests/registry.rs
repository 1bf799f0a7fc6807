//! The registry against the specification's own lists, and every check against the cases.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use super::{all_folders, cases};
use crate::calc::{Cite, Status, Step};
use crate::input::File;
use crate::model::table_named;
use crate::provisions::questions;
use crate::provisions::registry::{OUTLINES, Scope};
use crate::provisions::sdssb::articles;
use crate::testing::{Evaluated, example_folders, repository};

/// The numbered headings of the specification.
const CONTENTS: &str = "1 1.1 1.2 2 2.1 2.2 2.3 2.4 2.5 2.6 2.6.1 2.6.2 2.6.3 2.6.4 2.6.5 2.6.6 3 3.1 3.1.1 3.1.2 3.1.3 3.2 3.2.1
    3.2.2 3.2.3 3.2.4 3.2.5 3.3 4 4.1 4.2 4.3 4.4 4.5 4.6 4.7 4.7.1 4.7.2 4.8 5 5.1 5.1.1 5.1.2 5.1.3 5.1.4 5.1.4.1 5.1.4.2
    5.1.4.3 5.1.5 5.1.6 5.2 5.2.1 5.2.2 5.2.2.1 5.2.2.2 5.2.2.3 5.2.3 5.2.4 5.2.5 5.2.5.1 5.2.5.2 5.2.5.3 5.2.5.4 5.2.5.5
    5.2.5.6 5.2.6 5.2.7 5.2.8 5.2.8.1 5.2.8.2 5.3 5.3.1 5.3.2 5.3.3 5.3.4 5.3.4.1 5.3.4.2 5.3.4.3 5.3.4.4 5.3.4.5 5.3.4.6
    5.3.4.7 5.3.5 5.3.6 5.3.7 5.3.8 5.3.8.1 5.3.8.2 5.4 5.4.1 5.4.2 5.4.3 5.4.3.1 5.4.3.2 5.4.3.3 5.4.4 5.4.4.1 5.4.4.2
    5.4.4.3 5.4.4.4 5.4.5 6 6.1 6.2 6.2.1 6.2.2 6.3 6.3.1 6.3.2 6.3.3 6.3.4 6.3.4.1 6.3.4.2 6.3.4.3 6.3.4.4 6.3.5 6.4 6.4.1
    6.4.2 6.4.3 6.5 6.5.1 6.5.2 6.5.2.1 6.5.2.2 6.5.2.3 6.5.3 6.5.4 6.6 6.7 6.8 6.9 6.9.1 6.9.2 6.10 6.10.1 6.10.2 6.10.3 7
    7.1 7.2 7.3 7.4 7.5 7.5.1 7.5.2 7.5.3 7.5.4 7.5.5 7.5.6 7.5.7 7.5.8 7.6 7.7 A B B.1 B.2 B.2.1 B.2.2 B.3 B.3.1 B.3.2 B.4 C D
    D.1 D.2 D.3 E";

/// Its numbered equations.
const EQUATIONS: &str = "2.4-1 2.4-2 2.6.1-1 2.6.2-1 3.1.3-1 3.1.3-2 3.2.3-1 3.2.5-1 3.2.5-2 3.2.5-3 3.2.5-4 4.6-1 4.6-2 4.6-3
    4.6-4 4.6-5 4.6-6 5.1.3-1 5.1.4.2-1 5.1.4.2-2 5.1.4.2-3 5.3.3-1 5.3.4.3-1 5.3.4.3-2 5.3.4.3-3 5.3.4.4-1 5.3.4.4-2 5.3.4.5-1
    5.3.4.5-2 5.3.4.6-1 5.4.3.2-1 5.4.3.2-2 6.9.2-1 6.9.2-2 7.2-1 7.2-2 7.5.2-1 7.5.2-2 7.5.3-1 C7.5.4-1 7.5.5-1 7.5.6-1 7.5.7-1
    A-1 A-2 B.1-1 B.2.1-1 B.2.1-2a B.2.1-2b B.2.2-1 B.3.1-1 B.3.2-1 B.4-1 B.4-2 B.4-3a B.4-3b B.4-4 B.4-5a B.4-5b C-1 C-2 C-3 C-4
    D.1-1 D.2-1 D.2-2 D.2-3 D.3-1 D.3-2 D.3-3 D.3-4 E-1 E-2";

/// Those of the other documents: the fuse report's own and those that it quotes, and then runs of numbers.
fn equations_of(document: &str) -> BTreeSet<String> {
    const FUSES: &str = "2-1 2-2 2-3 2-4 3-1 3-2 3-3 3-4 3-5 3-7 3-8 3-9 3-10 3-11 3-12 3-13 3-14 3-15 3-16 4-3 5-1
        7.6.1-1 7.6.1-2 7.6.2-2 7.6.2-3 7.6.2-4 7.6.2-5 7.6.2-6 7.6.2-7 7.6.2-8";
    match document {
        "SDSSB" => EQUATIONS.split_whitespace().map(String::from).collect(),
        "Fuses" => FUSES.split_whitespace().map(String::from).collect(),
        "Diaphragms" => (1..=41).map(|number| number.to_string()).collect(),
        // Eq. C5.4.1.2-1 and -2 are -3 and -4, solved for other terms.
        "NCHRP" => [("1", 1..=9), ("1.2", 3..=5), ("2.2", 1..=4)]
            .into_iter()
            .flat_map(|(article, numbers)| numbers.map(move |number| format!("C5.4.{article}-{number}")))
            .collect(),
        _ => (1..=31).map(|number| format!("39.{number}")).collect(),
    }
}

/// What is printed with a citation.
fn cited(cases: &[Evaluated]) -> BTreeSet<Cite> {
    let calculations = cases.iter().flat_map(|case| &case.evaluation.components).map(|one| &one.calculation);
    let cites = calculations.flat_map(|calculation| {
        let checks =
            calculation.checks.iter().filter(|check| check.status != Status::Missing).map(|check| check.rule.cite);
        calculation.steps().filter_map(Step::cite).chain(checks).chain(calculation.remarks())
    });
    cites.collect()
}

#[test]
fn the_registry_has_every_article_of_the_contents_in_order() {
    assert_eq!(
        Vec::from_iter(articles::ALL.iter().map(|article| article.number)),
        Vec::from_iter(CONTENTS.split_whitespace())
    );
    for article in articles::ALL {
        assert_eq!(article.gist.is_empty(), matches!(article.scope, Scope::Heading), "{}", article.number);
        assert!(
            article.asks.iter().all(|question| question.rule.cite.article() == article.number),
            "{}",
            article.number
        );
        assert!(
            !matches!(article.scope, Scope::Required(topic) if table_named(topic.table).is_none()),
            "{}",
            article.number
        );
    }
}

#[test]
fn the_articles_that_require_something_are_those_that_the_cases_evaluate() {
    let cited = cited(&cases());
    for document in OUTLINES {
        let evaluated: BTreeSet<&str> = cited.iter().filter_map(|cite| document.article_of(*cite)).collect();
        let claimed = document.articles.iter().filter(|article| article.applies_to().is_some());
        let claimed = claimed.map(|article| article.number).collect();
        assert_eq!(Vec::from_iter(evaluated.symmetric_difference(&claimed)), [&""; 0], "{}", document.name());
    }
}

#[test]
fn every_numbered_equation_is_evaluated_by_an_example() {
    let examples: Vec<_> = example_folders().iter().map(|path| Evaluated::open(path)).collect();
    let cited = cited(&examples);
    for document in OUTLINES {
        let (own, equations) =
            (cited.iter().filter(|cite| cite.is_in(document.document)), equations_of(document.name()));
        let evaluated: BTreeSet<String> =
            own.filter_map(|cite| cite.part.strip_prefix("Eq. ")).map(String::from).collect();
        assert_eq!(Vec::from_iter(evaluated.symmetric_difference(&equations)), [""; 0], "{}", document.name());
        let registered = document.articles.iter().flat_map(|article| document.equations_in(article.number));
        assert!(
            document.standing.is_none() || equations == registered.map(String::from).collect(),
            "{}",
            document.name()
        );
    }
}

/// The id of every rule in the source, found by the text that declares it.
fn declared() -> BTreeSet<String> {
    let files = walkdir::WalkDir::new(repository("src")).into_iter().map(|entry| entry.unwrap().into_path());
    let sources = files
        .filter(|path| path.extension().is_some_and(|end| end == "rs") && !path.to_string_lossy().contains("tests"));
    let text: String = sources.map(|path| std::fs::read_to_string(path).unwrap()).collect();
    let calls = text.split("Rule::new(").skip(1).map(str::trim_start).filter(|call| !call.starts_with('$'));
    calls
        .map(|call| call.strip_prefix('"').expect("a rule's id is written out").split('"').next().unwrap().into())
        .collect()
}

/// Checks with one outcome. A question stands in for the other, or the check is there only to name what is absent.
const ONE_SIDED: [(&str, Status); 5] = [
    ("ductile-steel", Status::Ok),
    ("protected-steel", Status::Ok),
    ("column-mechanism", Status::Ok),
    ("article", Status::Missing),
    ("brace-crossing", Status::Missing),
];

#[test]
fn every_check_has_a_citation_and_is_seen_both_to_pass_and_to_fail() {
    let mut seen: BTreeMap<&str, (bool, Vec<Status>)> = BTreeMap::new();
    let cases = cases();
    for (component, check) in cases.iter().flat_map(|case| case.evaluation.checks()) {
        assert!(!check.rule.cite.part.is_empty(), "{} of {} cites no article", check.id(), component.id);
        let (compares, statuses) = seen.entry(check.rule.id).or_default();
        *compares |= check.comparison.is_some();
        statuses.push(check.status);
    }
    let is_exercised = |id: &String| {
        let Some((compares, statuses)) = seen.get(&**id) else { return false };
        if let Some((_, only)) = ONE_SIDED.iter().find(|(known, _)| known == id) {
            return statuses.contains(only);
        }
        // A check that only looks for a component or a cell fails by missing it.
        let fails = statuses.contains(&Status::Ng)
            || (!compares || id == "ductile-yield-limit") && statuses.contains(&Status::Missing);
        fails && statuses.contains(&Status::Ok)
    };
    let declared = declared();
    assert!(declared.len() > 150, "only {} rules were found", declared.len());
    assert_eq!(Vec::from_iter(declared.iter().filter(|id| !is_exercised(id))), [&""; 0]);
}

#[test]
fn every_question_is_asked_and_follows_its_answer() {
    for (answer, status) in [("yes", Status::Ok), ("no", Status::Ng)] {
        let rows: String =
            questions::ALL.iter().map(|question| format!("{},all,{answer}\n", question.rule.id)).collect();
        let mut answered = HashSet::new();
        for mut folder in all_folders().filter(|folder| !folder.files.iter().any(File::is_workbook)) {
            folder.files.retain(|file| &*file.name != "confirmations.csv");
            folder.files.push(File {
                name: "confirmations.csv".into(),
                bytes: format!("check,components,answer\n{rows}").into(),
            });
            let case = Evaluated::of(folder);
            answered.extend(
                case.evaluation.checks().filter(|(_, check)| check.status == status).map(|(_, check)| check.rule.id),
            );
        }
        // These come with an analysis export, which `input::tests` has.
        answered.extend(["analysis-model", "one-direction", "total-cases", "joint-axis", "permanent-column-force"]);
        assert_eq!(
            Vec::from_iter(questions::ALL.iter().map(|question| question.rule.id).filter(|id| !answered.contains(id))),
            [""; 0]
        );
    }
}

#[test]
fn names_and_ids_are_unique_and_no_question_is_also_a_check() {
    let declared = declared();
    assert!(questions::ALL.iter().all(|question| !declared.contains(question.rule.id)));
    let mut twice = Vec::new();
    for component in cases().iter().flat_map(|case| &case.evaluation.components) {
        let (calculation, mut seen) = (&component.calculation, HashSet::new());
        let names = calculation
            .steps()
            .map(|step| step.name.to_string())
            .chain(calculation.checks.iter().map(|check| format!("check {}", check.id())));
        twice.extend(names.filter(|name| !seen.insert(name.clone())).map(|name| format!("{}: {name}", component.id)));
    }
    assert_eq!(twice, [""; 0]);
}
