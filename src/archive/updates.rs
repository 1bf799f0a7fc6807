//! The form of an incremental update.
//!
//! A viewer that finds a table of objects damaged rebuilds it from whatever looks like an object, and viewers settle
//! contradictions in different ways. So an update must leave only one way to read it.

use std::collections::HashSet;

use lopdf::Object;
use lopdf::xref::XrefEntry;
use memchr::memmem;

use super::pdf::{self, Pdf};

/// Where each update after `start` ends. The last is the end of the file, unless only white space is left.
pub fn ends(bytes: &[u8], start: usize) -> impl Iterator<Item = usize> {
    let marked = memmem::find_iter(&bytes[start..], b"%%EOF").map(move |at| start + at + 5);
    let last = memmem::rfind(&bytes[start..], b"%%EOF").map_or(start, |at| start + at + 5);
    marked.chain((!bytes[last..].trim_ascii().is_empty()).then_some(bytes.len()))
}

/// The text without any white space and comments at its end.
fn trimmed(mut text: &[u8]) -> &[u8] {
    loop {
        let kept = text.iter().rposition(|byte| !byte.is_ascii_whitespace() && *byte != 0).map_or(0, |at| at + 1);
        let line = text[..kept].iter().rposition(|byte| b"\r\n".contains(byte)).map_or(0, |at| at + 1);
        let ends_line = text[kept..].iter().any(|byte| b"\r\n".contains(byte));
        match text[line..kept].iter().position(|byte| *byte == b'%').filter(|_| ends_line) {
            Some(comment) => text = &text[..line + comment],
            None => return &text[..kept],
        }
    }
}

fn before_number(text: &[u8]) -> Option<&[u8]> {
    let text = trimmed(text);
    let start = text.iter().rposition(|byte| !byte.is_ascii_digit()).map_or(0, |at| at + 1);
    (start < text.len()).then(|| &text[..start])
}

/// How many things look like the heading of an object, even within a stream or a string.
fn count_headings(update: &[u8]) -> usize {
    let is_heading = |at: &usize| {
        let before = before_number(&update[at.saturating_sub(4096)..*at]);
        before.map(|text| text.strip_suffix(b"+").unwrap_or(text)).and_then(before_number).is_some()
    };
    memmem::find_iter(update, b"obj").filter(is_heading).count()
}

/// The first number and the count of each subsection of a plain table, if every entry is in its form.
fn subsections(table: &[u8]) -> Option<Vec<[i64; 2]>> {
    let mut words = str::from_utf8(&table[..memmem::find(table, b"trailer")?]).ok()?.split_ascii_whitespace().skip(1);
    let mut all = Vec::new();
    while let Some(first) = words.next() {
        let [first, count] = [first, words.next()?].map(|word| word.parse::<u32>().ok());
        for _ in 0..count? {
            words.next()?.parse::<u32>().ok().zip(words.next()?.parse::<u16>().ok())?;
            words.next().filter(|kind| ["n", "f"].contains(kind))?;
        }
        all.push([first?, count?].map(i64::from));
    }
    Some(all)
}

/// No object is listed twice.
fn has_one_table(new: &Pdf, written: &[(u32, usize)]) -> Option<bool> {
    let start = new.document.xref_start;
    let mut all = if new.bytes()[start..].trim_ascii_start().starts_with(b"xref") {
        subsections(&new.bytes()[start..])?
    } else {
        let own = written.iter().find(|(_, offset)| *offset == start);
        let own = own.and_then(|(number, _)| new.document.objects.get(&(*number, 0))?.as_stream().ok());
        let numbers = own.map_or(&[][..], |stream| new.array(&stream.dict, "Index"));
        numbers.iter().map(|number| number.as_i64().ok()).collect::<Option<Vec<_>>>()?.as_chunks().0.to_vec()
    };
    all.sort_unstable();
    Some(all.windows(2).all(|pair| pair[0][0].saturating_add(pair[0][1]) <= pair[1][0]))
}

/// Whether `new` is `old` and one update, all of whose objects are those that its table lists.
pub fn is_plain(old: &Pdf, new: &Pdf) -> bool {
    let (update, entries) = (&new.bytes()[old.end..], &new.document.reference_table.entries);
    let (mut written, mut packed) = (Vec::new(), Vec::new());
    for (number, entry) in entries {
        match (entry, old.document.reference_table.get(*number)) {
            (XrefEntry::Normal { offset, generation }, was) if *offset as usize >= old.end => {
                if *generation > 0 && was.is_some_and(|was| was.is_normal() || was.is_compressed()) {
                    return false;
                }
                written.push((*number, *offset as usize));
            }
            (XrefEntry::Normal { offset, .. }, Some(XrefEntry::Normal { offset: was, .. })) if offset == was => {}
            (XrefEntry::Normal { .. }, _) => return false,
            (XrefEntry::Compressed { container, .. }, _) => packed.push(*container),
            _ => {}
        }
    }
    let numbers: HashSet<u32> = written.iter().map(|(number, _)| *number).collect();
    let streams = numbers.iter().filter_map(|number| match new.document.objects.get(&(*number, 0)) {
        Some(Object::Stream(stream)) if stream.dict.has(b"First") => Some(pdf::count_members(stream)),
        _ => None,
    });
    // A table that is a stream need not list itself.
    let start = new.document.xref_start;
    let is_unlisted =
        !new.bytes()[start..].trim_ascii_start().starts_with(b"xref") && written.iter().all(|(_, at)| *at != start);
    start >= old.end
        && new.document.xref_section_count == old.document.xref_section_count + 1
        && [(&b"Root"[..], 1), (b"XRefStm", 0)].iter().all(|(name, count)| pdf::count_name(update, name) == *count)
        && count_headings(update) == written.len() + usize::from(is_unlisted)
        && streams.sum::<Option<usize>>() == Some(packed.iter().filter(|container| numbers.contains(container)).count())
        && has_one_table(new, &written) == Some(true)
}
