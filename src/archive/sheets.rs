//! A digest of what each sheet shows, which outlasts another program's saving the file anew.

use std::collections::{BTreeSet, HashMap, HashSet};

use lopdf::{Object, Stream};
use sha2::{Digest, Sha256};

use super::Outcome;
use super::pdf::Pdf;
use crate::report::hex;

/// The most bytes of all the contents, fonts and pictures, once they are unpacked.
const MOST_UNPACKED: usize = 1 << 30;
const MOST_IN_ONE: usize = 128 << 20;

struct Digests<'a> {
    pdf: &'a Pdf,
    known: HashMap<*const Stream, [u8; 32]>,
    room: usize,
}

impl Digests<'_> {
    fn stream(&mut self, stream: &Stream) -> Outcome<[u8; 32]> {
        if let Some(known) = self.known.get(&std::ptr::from_ref(stream)) {
            return Ok(*known);
        }
        self.pdf.in_time()?;
        let is_picture = stream.filters().is_ok_and(|filters| filters == [b"DCTDecode"]);
        let content = match is_picture {
            true => Ok(stream.content.clone()),
            false => stream.get_plain_content_with_limit(self.room.min(MOST_IN_ONE)),
        };
        let content = content.map_err(|_| "a sheet's content is damaged, or larger than that of any package")?;
        self.room = self.room.saturating_sub(content.len());
        Ok(*self.known.entry(stream).or_insert(Sha256::digest(content).into()))
    }

    /// The digest of every stream that an object leads to, in the order of its arrays.
    fn below(&mut self, object: &Object) -> Outcome<Vec<[u8; 32]>> {
        let (mut waiting, mut seen, mut found) = (vec![object], HashSet::new(), Vec::new());
        while let Some(next) = waiting.pop() {
            match next {
                Object::Reference(id) if seen.insert(*id) => waiting.push(self.pdf.follow(next)),
                Object::Array(all) => waiting.extend(all.iter().rev()),
                Object::Dictionary(all) => waiting.extend(all.iter().map(|(_, value)| value)),
                Object::Stream(stream) => {
                    found.push(self.stream(stream)?);
                    waiting.extend(stream.dict.iter().map(|(_, value)| value));
                }
                _ => {}
            }
        }
        self.pdf.in_time().map(|()| found)
    }
}

pub fn digests(pdf: &Pdf) -> Outcome<Vec<String>> {
    let mut digests = Digests { pdf, known: HashMap::new(), room: MOST_UNPACKED };
    let sheet = |(_, page): (_, &lopdf::Dictionary)| {
        let contents = digests.below(pdf.get(page, "Contents"))?;
        let resources = BTreeSet::from_iter(digests.below(pdf.get(page, "Resources"))?);
        Ok(hex(&contents.iter().chain(&resources).fold(Sha256::new(), Sha256::chain_update).finalize()))
    };
    pdf.pages().into_iter().map(sheet).collect()
}

/// The numbers of the sheets that differ, or that only one side has.
pub fn differing(ours: &[String], theirs: &[String]) -> Vec<usize> {
    (0..ours.len().max(theirs.len())).filter(|at| ours.get(*at) != theirs.get(*at)).map(|at| at + 1).collect()
}
