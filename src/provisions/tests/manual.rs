use std::collections::{BTreeMap, BTreeSet};

use super::cases;
use crate::provisions::registry::{OUTLINES, Scope};
use crate::provisions::{questions, readings};
use crate::testing::assert_documented;

#[test]
fn the_reference_of_provisions_is_current() {
    let (cases, mut checks) = (cases(), BTreeMap::<_, BTreeSet<_>>::new());
    for (_, check) in
        cases.iter().flat_map(|case| case.evaluation.checks()).filter(|(_, check)| check.rule.id != "article")
    {
        let place = OUTLINES.iter().find_map(|one| Some((one.name(), one.article_of(check.rule.cite)?)));
        place.into_iter().for_each(|place| _ = checks.entry(place).or_default().insert(check.rule.id));
    }
    let mut page = String::from(
        "# Provisions\n\n\
         <!-- Generated from src/provisions. Run the tests with UPDATE_DOCS=1 to rewrite it. -->\n\n\
         Every package prints these tables for its own bridge. `seiscalc explain ARTICLE` shows an article's equations and\n\
         inputs. An article that applies, and that no component takes up, is `missing`.\n",
    );
    for document in OUTLINES {
        page += &format!("\n## Articles of {}\n\n{}.", document.name(), document.title());
        page += &document.standing.map(|standing| format!(" {standing}")).unwrap_or_default();
        page += "\n\n| Article | Subject | Requires | Applies to | Checks and questions |\n|---|---|---|---|---|\n";
        for article in document.articles {
            let numbered: Vec<&str> = document.equations_in(article.number).collect();
            let numbered = if numbered.is_empty() { String::new() } else { format!(" Eq. {}.", numbered.join(", ")) };
            let ids: Vec<String> = checks
                .get(&(document.name(), article.number))
                .into_iter()
                .flatten()
                .map(|id| format!("`{id}`"))
                .collect();
            page += &match article.scope {
                Scope::Heading => format!("| **{}** | **{}** | | | |\n", article.number, article.title),
                _ => format!(
                    "| {} | {} | {}{numbered} | {} | {} |\n",
                    article.number,
                    article.title,
                    article.gist,
                    article.applies_to().unwrap_or(""),
                    ids.join(", ")
                ),
            };
        }
    }

    page += "\n## Questions\n\nThe engineer answers these by id, in the `confirmations` table.\n\n";
    page += "| Id | Article | Statement |\n|---|---|---|\n";
    for question in questions::ALL {
        page += &format!("| `{}` | {} | {} |\n", question.rule.id, question.rule.cite, question.statement);
    }

    page += "\n## Readings\n\nWhere a source is unclear or silent, it is read as follows. A package lists the readings \
             that it relied on.\n\n| Place | Reading | Reason |\n|---|---|---|\n";
    for reading in readings::ALL {
        page += &format!("| {} | {} | {} |\n", reading.place, reading.reading, reading.reason);
    }

    page += "\n## Formulas that were not checked against the published text\n\n\
             The formulas of other documents come from secondary sources. No such source confirmed those below, which a\n\
             package marks with a dagger (†). A row of [`given_values`](tables.md#given_values) puts your own strength or\n\
             limit, with its source, in place of any step that has a dagger or cites AASHTO or SDC.\n\n";
    let mut unconfirmed: BTreeMap<&str, BTreeSet<&str>> = BTreeMap::new();
    for cite in cases.iter().flat_map(|case| &case.evaluation.components).flat_map(|one| one.calculation.unconfirmed())
    {
        unconfirmed.entry(cite.source.name()).or_default().insert(cite.part);
    }
    for (document, parts) in unconfirmed {
        page += &format!("- {document} {}.\n", Vec::from_iter(parts).join("; "));
    }
    assert_documented("docs/provisions.md", &page);
}
