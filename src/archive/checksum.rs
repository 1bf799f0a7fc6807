//! A package's identifier is a checksum of the file as it was built. It shows accidents, and is no proof against forgery.

use std::ops::Range;

use lopdf::{Object, StringFormat};
use memchr::memmem;
use sha2::{Digest, Sha256};

use crate::report::hex;

/// What follows the identifier, which is the last entry of the trailer.
const AFTER: &[u8] = b">]>>\nstartxref\n";
/// The length of the identifier's two halves in hexadecimal, with the brackets between them.
const LENGTH: usize = 66;

pub(super) fn blank() -> Object {
    vec![Object::String(vec![0; 16], StringFormat::Hexadecimal); 2].into()
}

/// Where the identifier is, where the revision ends, and what the identifier should be.
fn find(bytes: &[u8]) -> Option<(Range<usize>, usize, String)> {
    let after = memmem::find(bytes, AFTER)?;
    let (start, end) = (after.checked_sub(LENGTH)?, after + memmem::find(&bytes[after..], b"%%EOF")? + 5);
    let sum = Sha256::new_with_prefix(&bytes[..start]).chain_update(&bytes[after..end]).finalize();
    Some((start..after, end, format!("{0}><{0}", hex(&sum[..16]).to_uppercase())))
}

pub(super) fn fill(bytes: &mut [u8]) -> Option<()> {
    find(bytes).map(|(place, _, identifier)| bytes[place].copy_from_slice(identifier.as_bytes()))
}

/// The length of the package as it was built, if the file still begins with that.
pub fn as_built(bytes: &[u8]) -> Option<usize> {
    find(bytes).filter(|(place, _, identifier)| bytes[place.clone()] == *identifier.as_bytes()).map(|(_, end, _)| end)
}

/// Whether anything in a PDF claims to be a signature. One cannot be compressed, and it need not be valid to be kept.
pub fn is_signed(bytes: &[u8]) -> bool {
    bytes.starts_with(b"%PDF-") && memmem::find(&bytes[as_built(bytes).unwrap_or(0)..], b"/ByteRange").is_some()
}
