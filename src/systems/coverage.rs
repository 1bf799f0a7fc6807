//! How each article of a document was treated in one bridge.

use std::collections::HashMap;

use super::Evaluation;
use crate::calc::{Status, Step};
use crate::model::{Basis, Bridge};
use crate::provisions::registry::{Article, OUTLINES, Outline, SPECIFICATION};

/// The documents that a bridge is worked by: the specification, the project's basis, and any that a component follows.
pub fn documents(bridge: &Bridge, evaluation: &Evaluation) -> Vec<&'static Outline> {
    let mut used = vec![SPECIFICATION.document, bridge.project.basis().document()];
    let followed = evaluation.components.iter().filter_map(|component| component.kind.other_document());
    used.extend(followed.map(|outline| outline.document));
    OUTLINES.into_iter().filter(|outline| used.contains(&outline.document)).collect()
}

/// The components that cite one article.
#[derive(Default)]
pub struct Uses<'a> {
    pub evaluated: Vec<&'a str>,
    /// The components in which a check under the article lacks an input or an answer.
    pub open: Vec<&'a str>,
    pub not_applicable: Vec<&'a str>,
    /// The components that cite the article, though another document governs them.
    pub borrowing: Vec<&'a str>,
}

pub enum Treatment<'a> {
    Cited(Uses<'a>),
    /// Another document governs the whole bridge.
    OtherBasis,
    RequiresNothing,
    LeftOut,
    /// The article applies, and no component evaluates the article.
    Lacking,
    ForOthers {
        whom: &'static str,
        or_other_basis: bool,
    },
}

fn uses<'a>(document: &Outline, evaluation: &'a Evaluation) -> HashMap<&'static str, Uses<'a>> {
    let mut uses: HashMap<&str, Uses<'_>> = HashMap::new();
    for component in &evaluation.components {
        let calculation = &component.calculation;
        let basis = component.codes.basis;
        let is_borrowing = basis != Basis::Sdssb && basis.document() != document.document;
        let checks = calculation.checks.iter().map(|check| (check.rule.cite, check.status));
        let cited = calculation.steps().filter_map(Step::cite).chain(calculation.remarks());
        for (cite, status) in checks.chain(cited.map(|cite| (cite, Status::Ok))) {
            let Some(article) = document.article_of(cite) else { continue };
            let uses = uses.entry(article).or_default();
            let list = match status {
                Status::Ok | Status::Ng if is_borrowing => &mut uses.borrowing,
                Status::Ok | Status::Ng => &mut uses.evaluated,
                Status::Missing | Status::Confirm => &mut uses.open,
                Status::Na => &mut uses.not_applicable,
            };
            if list.last() != Some(&&*component.id) {
                list.push(&component.id);
            }
        }
    }
    uses
}

/// Each article with its treatment, and whether the project's scope leaves any of the article to the engineer.
pub fn of<'a>(
    document: &Outline,
    bridge: &Bridge,
    evaluation: &'a Evaluation,
) -> Vec<(&'static Article, Treatment<'a>, bool)> {
    let (mut uses, is_specification) = (uses(document, evaluation), document.standing.is_none());
    let treat = |article: &'static Article| {
        let is_left = is_specification && article.is_left_out(bridge);
        let treatment = match (uses.remove(article.number), article.applies_to()) {
            (Some(uses), _) => Treatment::Cited(uses),
            _ if is_specification && bridge.is_wholly_outside_sdssb() => Treatment::OtherBasis,
            (None, None) => Treatment::RequiresNothing,
            _ if is_left => Treatment::LeftOut,
            _ if article.required_of(bridge).is_some() => Treatment::Lacking,
            (None, Some(whom)) => Treatment::ForOthers {
                whom,
                or_other_basis: is_specification && bridge.project.basis() != Basis::Sdssb,
            },
        };
        (article, treatment, is_left)
    };
    document.articles.iter().map(treat).collect()
}
