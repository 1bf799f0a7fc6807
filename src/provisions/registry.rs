//! The registry: every article of each document, and when it applies.
//!
//! It decides what is asked of a project and what is missing from one. The package's tables of articles, `explain` and
//! `docs/provisions.md` are made from it.

use super::{diaphragms, fuses, handbook, nchrp, sdssb};
use crate::calc::{Cite, Document, Question};
use crate::documents;
use crate::model::{Bridge, Codes};

/// The articles of one document.
#[derive(Debug)]
pub struct Outline {
    pub document: &'static Document,
    /// What a reader must know of a document that is not the specification.
    pub standing: Option<&'static str>,
    pub articles: &'static [Article],
    /// Articles, with the equations and tables (`T39.2`) in them whose numbers do not tell the article.
    pub numbered: &'static [(&'static str, &'static str)],
}

pub const OUTLINES: [&Outline; 5] =
    [sdssb::articles::OUTLINE, fuses::OUTLINE, diaphragms::OUTLINE, handbook::OUTLINE, nchrp::OUTLINE];

pub const SPECIFICATION: &Outline = OUTLINES[0];

/// The codes that the specification calls on, which the cover names beside it.
pub fn principal_references(codes: Codes) -> [&'static Document; 2] {
    [codes.aashto.document(), codes.sdc.document()]
}

/// Every work that the specification calls on. These are followed from secondary sources.
pub fn references(codes: Codes) -> impl Iterator<Item = &'static Document> {
    principal_references(codes).into_iter().chain([documents::AISC, documents::ACI])
}

impl Outline {
    pub fn name(&self) -> &'static str {
        self.document.name
    }

    pub fn title(&self) -> &'static str {
        self.document.title
    }

    /// The article that a citation lies in, if it is of this document.
    pub fn article_of(&self, cite: Cite) -> Option<&'static str> {
        let is_cited = |item: &str| match item.strip_prefix('T') {
            Some(table) => cite.part.strip_prefix("Table ") == Some(table),
            None => cite.part.strip_prefix("Eq. ") == Some(item),
        };
        let listed = || self.numbered.iter().find(|(_, items)| items.split(' ').any(is_cited));
        cite.is_in(self.document).then(|| listed().map_or(cite.article(), |(article, _)| article))
    }

    pub fn equations_in(&self, article: &str) -> impl Iterator<Item = &'static str> {
        let items = self.numbered.iter().filter(move |(number, _)| *number == article);
        items.flat_map(|(_, items)| items.split(' ')).filter(|item| !item.starts_with('T'))
    }
}

/// What a bridge must have for an article to apply to it.
#[derive(Debug)]
pub struct Topic {
    /// Completes "It applies to".
    pub words: &'static str,
    pub applies: fn(&Bridge) -> bool,
    /// The table that lacks a row, if the article applies and nothing evaluates it.
    pub table: &'static str,
}

#[derive(Clone, Copy, Debug)]
pub enum Scope {
    /// The article only holds other articles.
    Heading,
    /// The article requires nothing by itself.
    Defines,
    /// Something must evaluate the article in a bridge of this kind.
    Required(&'static Topic),
    /// The article is evaluated wherever there is such a component.
    Where(&'static str),
}

#[derive(Debug)]
pub struct Article {
    pub number: &'static str,
    pub title: &'static str,
    pub scope: Scope,
    /// What the article requires, in our words.
    pub gist: &'static str,
    /// What is asked of the project as a whole, when the article is required.
    pub asks: &'static [&'static Question],
}

impl Article {
    /// A project whose scope is its bents leaves the article to the engineer.
    pub fn is_left_out(&self, bridge: &Bridge) -> bool {
        !bridge.project.is_whole_bridge() && (self.number.starts_with('6') || self.number == "7.7")
    }

    /// The article's topic, if the bridge must have the article evaluated.
    pub fn required_of(&self, bridge: &Bridge) -> Option<&'static Topic> {
        match self.scope {
            _ if bridge.is_wholly_outside_sdssb() => None,
            Scope::Required(topic) if (topic.applies)(bridge) => Some(topic),
            _ => None,
        }
    }

    /// Completes "It applies to", unless it requires nothing.
    pub fn applies_to(&self) -> Option<&'static str> {
        match self.scope {
            Scope::Required(topic) => Some(topic.words),
            Scope::Where(words) => Some(words),
            Scope::Heading | Scope::Defines => None,
        }
    }

    /// Whether this article is the one numbered `number`, or lies within that one.
    pub fn is_within(&self, number: &str) -> bool {
        self.number.strip_prefix(number).is_some_and(|rest| rest.is_empty() || rest.starts_with(['.', '(']))
    }
}

macro_rules! articles {
    (@scope heading) => { $crate::provisions::registry::Scope::Heading };
    (@scope defines) => { $crate::provisions::registry::Scope::Defines };
    (@scope $words:literal) => { $crate::provisions::registry::Scope::Where($words) };
    (@scope $topic:ident) => { $crate::provisions::registry::Scope::Required(topics::$topic) };
    ($($number:literal $title:literal, $scope:tt $(, $gist:literal $(, $($question:ident)+)?)?;)*) => {
        pub const ALL: &[$crate::provisions::registry::Article] = &[$($crate::provisions::registry::Article {
            number: $number,
            title: $title,
            scope: articles!(@scope $scope),
            gist: concat!($($gist)?),
            asks: &[$($($($crate::provisions::questions::$question),+)?)?],
        }),*];
    };
}
pub(super) use articles;
