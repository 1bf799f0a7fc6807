//! What differs between two revisions of a PDF.
//!
//! The revisions are compared from their catalogs down, so it does not matter how an update brought a change about.
//! Anything that signing does not need is a change.

use std::collections::{BTreeSet, HashSet};

use lopdf::{Dictionary, Object, ObjectId};
use serde::Serialize;

use super::pdf::Pdf;
use super::{Outcome, fields, updates};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    /// The change comes with signing.
    Signing,
    /// The change leaves the sheets and files as they were, so a later signature can vouch for it.
    Markup,
    Content,
}

#[derive(Debug, Serialize)]
pub struct Change {
    /// The field of the last signature before the change. There is none before the first.
    pub after: Option<String>,
    pub what: String,
    /// The change does not keep the package from being intact.
    pub allowed: bool,
}

/// What signing may set in a field that was empty.
const FILLED: [&str; 10] = ["V", "AP", "AS", "F", "Ff", "Lock", "MK", "DA", "M", "NM"];
/// What signing programs keep in the form, and in the catalog.
const FORM: [&str; 4] = ["Fields", "SigFlags", "DA", "DR"];
const CATALOG: [&str; 5] = ["AcroForm", "DSS", "Extensions", "Metadata", "Version"];

struct Comparison<'a> {
    old: &'a Pdf,
    new: &'a Pdf,
    /// The signature or timestamp with which the new revision ends.
    signature: Option<&'a Dictionary>,
    seen: HashSet<ObjectId>,
    found: Vec<(Kind, String)>,
}

type Pair<'a> = (&'a Object, &'a Object);

fn entries<'a>(old: &'a Dictionary, new: &'a Dictionary, except: &[&str]) -> Vec<(&'a [u8], Pair<'a>)> {
    let keys: BTreeSet<&[u8]> = old.iter().chain(new.iter()).map(|(key, _)| &**key).collect();
    let value = |all: &'a Dictionary, key| all.get(key).unwrap_or(&Object::Null);
    let kept = keys.into_iter().filter(|key| !except.iter().any(|name| name.as_bytes() == *key));
    kept.map(|key| (key, (value(old, key), value(new, key)))).collect()
}

/// A program that writes an object again may round its numbers, and write its strings another way.
fn same_scalar((old, new): Pair<'_>) -> bool {
    match (old, new) {
        (Object::Integer(old), Object::Integer(new)) => old == new,
        (Object::Real(_) | Object::Integer(_), Object::Real(_) | Object::Integer(_)) => {
            let [old, new] = [old, new].map(|number| number.as_float_f64().unwrap_or(f64::NAN));
            (old - new).abs() <= 1e-4 * old.abs()
        }
        (Object::String(old, _), Object::String(new, _)) => old == new,
        (Object::Null | Object::Boolean(_) | Object::Name(_), _) => old == new,
        _ => false,
    }
}

impl<'a> Comparison<'a> {
    fn is_visible(&self, node: &Dictionary) -> bool {
        self.new.rectangle(node).is_none_or(|[left, bottom, right, top]| left != right || bottom != top)
            && node.has(b"Rect")
    }

    /// Whether a field or widget of the new revision holds its signature. Anyone can get a timestamp, so one may show
    /// nothing.
    fn is_signed_now(&self, node: &Dictionary) -> bool {
        let value = self.new.inherited(node, "V").as_dict().ok();
        let is_own = |signature: &&Dictionary| value.is_some_and(|value| std::ptr::eq(value, *signature));
        let may_show = |signature| self.new.name(signature, "SubFilter") != b"ETSI.RFC3161" || !self.is_visible(node);
        fields::is_for_signing(self.new, node) && self.signature.filter(is_own).is_some_and(may_show)
    }

    fn same(&mut self, pair: Pair<'a>) -> bool {
        let mut waiting = vec![pair];
        while let Some(pair) = waiting.pop() {
            match pair {
                (Object::Reference(old), Object::Reference(new)) if old == new => {
                    waiting.extend(self.seen.insert(*old).then(|| (self.old.follow(pair.0), self.new.follow(pair.1))));
                }
                (Object::Array(old), Object::Array(new)) if old.len() == new.len() => {
                    waiting.extend(old.iter().zip(new))
                }
                (Object::Dictionary(old), Object::Dictionary(new)) => {
                    let was_empty = fields::is_for_signing(self.old, old) && self.old.inherited(old, "V").is_null();
                    let except = if was_empty && self.is_signed_now(new) { &FILLED[..] } else { &[] };
                    waiting.extend(entries(old, new, except).into_iter().map(|(_, pair)| pair));
                }
                (Object::Stream(old), Object::Stream(new)) if old.content == new.content => {
                    waiting.extend(entries(&old.dict, &new.dict, &["Length"]).into_iter().map(|(_, pair)| pair));
                }
                (Object::Null, Object::Reference(_)) => return false,
                (old, new) if same_scalar((self.old.follow(old), self.new.follow(new))) => {}
                _ => return false,
            }
        }
        true
    }

    /// Compares a list of annotations or fields. Returns whether the old ones are as they were, and the new ones.
    fn list(&mut self, old: &'a [Object], new: &'a [Object]) -> (bool, Vec<Option<&'a Dictionary>>) {
        let known: HashSet<ObjectId> = old.iter().filter_map(|item| item.as_reference().ok()).collect();
        let (kept, added): (Vec<&Object>, Vec<&Object>) =
            new.iter().partition(|item| item.as_reference().map_or(true, |id| known.contains(&id)));
        let is_same = kept.len() == old.len() && old.iter().zip(kept).all(|pair| self.same(pair));
        (is_same, added.into_iter().map(|item| self.new.follow(item).as_dict().ok()).collect())
    }

    fn is_blank(&self, node: &Dictionary) -> bool {
        let is_empty = |drawn: &Object| {
            let content =
                self.new.follow(drawn).as_stream().ok().and_then(|stream| stream.get_plain_content_with_limit(64).ok());
            content.is_some_and(|content| content.trim_ascii().is_empty())
        };
        let mut drawings = self.new.dictionary(node, "AP").into_iter().flat_map(Dictionary::iter);
        !self.is_visible(node) || !node.has(b"MK") && drawings.all(|(_, drawn)| is_empty(drawn))
    }

    fn is_harmless(&self, node: &Dictionary) -> bool {
        let is_empty = self.new.inherited(node, "V").is_null() && !node.has(b"Kids");
        let is_plain = matches!(self.new.name(node, "Subtype"), b"Widget" | b"") && !node.has(b"A") && !node.has(b"AA");
        is_plain
            && (self.is_signed_now(node) || fields::is_for_signing(self.new, node) && is_empty && self.is_blank(node))
    }

    fn sheet(&mut self, number: usize, old: &'a Dictionary, new: &'a Dictionary) {
        let mut rest = entries(old, new, &["Annots", "Tabs", "Parent", "MediaBox", "CropBox", "Rotate"]).into_iter();
        let is_placed_alike =
            old.get(b"Parent").ok() == new.get(b"Parent").ok() && self.old.view(old) == self.new.view(new);
        if !is_placed_alike || !rest.all(|(_, pair)| self.same(pair)) {
            self.found.push((Kind::Content, format!("sheet {number} was changed")));
        }
        let (is_same, added) = self.list(self.old.array(old, "Annots"), self.new.array(new, "Annots"));
        if !is_same {
            self.found
                .push((Kind::Markup, format!("a link, comment or signature on sheet {number} was changed or removed")));
        }
        if added.iter().any(|node| !node.is_some_and(|node| self.is_harmless(node))) {
            self.found.push((Kind::Markup, format!("a comment, stamp or field was added to sheet {number}")));
        } else if added.iter().flatten().any(|node| self.is_visible(node)) {
            let what = format!("a signature's field was added to sheet {number}. See that it hides nothing");
            self.found.push((Kind::Signing, what));
        }
    }

    fn form(&mut self) {
        let [old, new] = [self.old, self.new].map(|pdf| pdf.dictionary(pdf.catalog(), "AcroForm"));
        let fields =
            |pdf: &'a Pdf, form: Option<&'a Dictionary>| form.map_or(&[][..], |form| pdf.array(form, "Fields"));
        let (is_same, added) = self.list(fields(self.old, old), fields(self.new, new));
        let is_set_alike =
            old.zip(new).is_none_or(|(old, new)| entries(old, new, &FORM).into_iter().all(|(_, pair)| self.same(pair)));
        if !is_same || !is_set_alike || !added.into_iter().all(|node| node.is_some_and(|node| self.is_harmless(node))) {
            self.found.push((Kind::Markup, "the form's fields were changed".into()));
        }
    }
}

/// `signature` is the signature with which the new revision ends.
pub fn between(old: &Pdf, new: &Pdf, signature: Option<&Dictionary>) -> Outcome<Vec<(Kind, String)>> {
    let pages = [old.pages(), new.pages()];
    if !pages[0].iter().map(|page| page.0).eq(pages[1].iter().map(|page| page.0)) {
        return Ok(vec![(Kind::Content, "sheets were added, removed, replaced or put in another order".into())]);
    }
    // A signature that locks fields refers to the catalog.
    let root = old.document.trailer.get(b"Root").and_then(Object::as_reference).ok();
    let seen = pages[0].iter().map(|page| page.0).chain(root).collect();
    let mut comparison = Comparison { old, new, signature, seen, found: Vec::new() };
    for (((_, before), (_, after)), number) in pages[0].iter().zip(&pages[1]).zip(1..) {
        new.in_time()?;
        comparison.sheet(number, before, after);
    }
    comparison.form();
    for (key, pair) in entries(old.catalog(), new.catalog(), &CATALOG) {
        if !comparison.same(pair) {
            comparison.found.push(match key {
                b"Pages" => (Kind::Content, "what the sheets have in common was changed".into()),
                b"Names" | b"AF" => (Kind::Content, "the attachments were changed".into()),
                _ => (Kind::Markup, format!("the document's /{} was changed", String::from_utf8_lossy(key))),
            });
        }
    }
    if !new.bytes().trim_ascii_end().ends_with(b"%%EOF") || new.document.xref_start < old.end {
        comparison.found.push((Kind::Content, "bytes were added to the end of the file".into()));
    } else if !updates::is_plain(old, new) {
        comparison.found.push((Kind::Content, "an update was added that viewers could read in different ways".into()));
    } else if signature.is_none() && comparison.found.is_empty() {
        comparison
            .found
            .push((Kind::Signing, "validation data or metadata was added, and nothing else changed".into()));
    }
    comparison.found.dedup();
    Ok(comparison.found)
}

/// What seiscalc does not write, in a revision that has none before it to be compared with.
pub fn markup(pdf: &Pdf) -> Outcome<Vec<(Kind, String)>> {
    let is_ours = |annotation: &Object| {
        let is_named = |node| fields::Role::ALL.iter().any(|role| pdf.text(node, "T").as_deref() == Some(role.field()));
        let is_ours = |node| {
            pdf.name(node, "Subtype") == b"Link" && !node.has(b"AP")
                || fields::is_for_signing(pdf, node) && (is_named(node) || pdf.rectangle(node) == Some([0.0; 4]))
        };
        pdf.follow(annotation).as_dict().is_ok_and(is_ours)
    };
    let mut found = Vec::new();
    for ((_, page), number) in pdf.pages().into_iter().zip(1..) {
        pdf.in_time()?;
        if !matches!(pdf.view(page), (paper, shown, 0) if paper == shown) {
            found.push((Kind::Content, format!("sheet {number} was cropped or turned")));
        }
        if !pdf.array(page, "Annots").iter().all(is_ours) {
            found.push((Kind::Markup, format!("a comment, stamp or field was added to sheet {number}")));
        }
    }
    Ok(found)
}
