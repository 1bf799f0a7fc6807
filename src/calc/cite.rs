//! Citations of the specifications, and the readings adopted where they are unclear.

use std::fmt;

/// One edition of a document.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Document {
    /// The short name that leads a citation. Every edition of a document has the same one.
    pub name: &'static str,
    pub edition: &'static str,
    /// The full reference, with the edition.
    pub title: &'static str,
    /// A project may give its own value in place of a formula of this document.
    pub is_replaceable: bool,
}

impl Document {
    pub const fn cite(&'static self, part: &'static str) -> Cite {
        Cite { source: Source::Document(self), part, unconfirmed: false }
    }
}

/// What a step or a check rests on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    Document(&'static Document),
    /// Something that needs no document, such as "Statics".
    Method(&'static str),
}

impl Source {
    pub fn name(self) -> &'static str {
        match self {
            Self::Document(document) => document.name,
            Self::Method(name) => name,
        }
    }

    pub fn document(self) -> Option<&'static Document> {
        match self {
            Self::Document(document) => Some(document),
            Self::Method(_) => None,
        }
    }
}

/// Documents and methods are listed together, by name.
impl Ord for Source {
    fn cmp(&self, other: &Self) -> std::cmp::Ordering {
        self.name().cmp(other.name()).then_with(|| self.document().cmp(&other.document()))
    }
}

impl PartialOrd for Source {
    fn partial_cmp(&self, other: &Self) -> Option<std::cmp::Ordering> {
        Some(self.cmp(other))
    }
}

/// An article, equation or table in one edition of a document, or a method that needs no document.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Cite {
    pub source: Source,
    pub part: &'static str,
    /// The formula could not be compared with the published text, nor with a source that quotes it.
    pub unconfirmed: bool,
}

/// Cites a method that needs no document, such as "Statics".
pub const fn method(name: &'static str) -> Cite {
    Cite { source: Source::Method(name), part: "", unconfirmed: false }
}

impl Cite {
    pub fn is_in(&self, document: &Document) -> bool {
        self.source.document().is_some_and(|cited| cited.name == document.name && cited.edition == document.edition)
    }

    pub const fn unconfirmed(self) -> Self {
        Self { unconfirmed: true, ..self }
    }

    /// The article that holds this equation, table or comment: "2.4" for "Eq. 2.4-1" and for "C2.4", and "C" for
    /// "Eq. C-1".
    pub fn article(&self) -> &'static str {
        let part =
            ["Eq. ", "Table ", "App. "].iter().find_map(|lead| self.part.strip_prefix(lead)).unwrap_or(self.part);
        let number = part.split(['-', ' ', ',']).next().unwrap_or(part);
        number.strip_prefix('C').filter(|rest| rest.starts_with(|c: char| c.is_ascii_digit())).unwrap_or(number)
    }
}

impl fmt::Display for Cite {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.source.name())?;
        if !self.part.is_empty() {
            f.write_str(" ")?;
            f.write_str(self.part)?;
        }
        Ok(())
    }
}

/// How a garbled, ambiguous or silent passage is read, and why.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Reading {
    pub place: Cite,
    pub reading: &'static str,
    pub reason: &'static str,
}
