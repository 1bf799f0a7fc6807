//! Opens a PDF, or an earlier revision of it, within limits on time and memory.

use std::cell::Cell;
use std::collections::{BTreeMap, HashMap, HashSet};
use std::sync::{Arc, mpsc};
use std::time::{Duration, Instant};

use lopdf::xref::XrefEntry;
use lopdf::{Dictionary, Document, LoadOptions, Object, ObjectId, ObjectStream, Stream, dictionary};

use super::Outcome;

pub const MOST_BYTES: usize = 256 << 20;
const MOST_TIME: Duration = Duration::from_secs(30);
/// Bytes that can begin or end an object. They bound what one array can take in memory.
const MOST_MARKS: usize = 20_000_000;
const MOST_MEMORY: usize = 768 << 20;
/// The most bytes of one cross-reference stream.
const MOST_INDEX: usize = 1 << 20;
const MOST_INDEXES: usize = 64;
/// The most bytes of all the object streams.
const MOST_PACKED: usize = 16 << 20;
/// The most bytes of one object stream in an update.
const MOST_MEMBERS: usize = 1 << 20;
/// The most objects that PDF/A allows.
const MOST_OBJECTS: i64 = 8_388_607;
const SLOW: &str = "it takes more than 30 s to read";
const LARGE: &str = "it has more objects than any package does";

pub struct Pdf {
    file: Arc<Vec<u8>>,
    /// Where this revision ends.
    pub end: usize,
    pub document: Document,
    deadline: Instant,
}

/// What the parser is unwound with, once its objects take more than `MOST_MEMORY`.
struct PastMemory;

thread_local! {
    static SPENT: Cell<usize> = const { Cell::new(0) };
}

fn weight(object: &Object) -> usize {
    let entries = |all: &Dictionary| all.iter().map(|(key, value)| key.len() + weight(value)).sum::<usize>();
    size_of::<Object>()
        + match object {
            Object::Name(bytes) | Object::String(bytes, _) => bytes.len(),
            Object::Array(all) => all.iter().map(weight).sum(),
            Object::Dictionary(all) => entries(all),
            Object::Stream(stream) => entries(&stream.dict) + stream.content.len(),
            _ => 0,
        }
}

/// Sees each object as it is parsed. Objects may overlap in the file, so its size is no bound on theirs.
fn meter(id: ObjectId, object: &mut Object) -> Option<(ObjectId, Object)> {
    SPENT.set(SPENT.get() + weight(object));
    if SPENT.get() > MOST_MEMORY {
        // The parser has no other way to be stopped.
        std::panic::resume_unwind(Box::new(PastMemory));
    }
    // `unpack` opens these, within its own limits.
    if let Some(stream) = object.as_stream_mut().ok().filter(|stream| stream.dict.has_type(b"ObjStm")) {
        stream.dict.remove(b"Type");
    }
    Some((id, object.clone()))
}

/// How often a name is in the file, however its letters are escaped.
pub fn count_name(bytes: &[u8], name: &[u8]) -> usize {
    let spells = |start: &usize| {
        let letter = |rest: &'_ [u8], wanted: u8| match rest {
            [b'#', high, low, ..] => {
                [*high, *low].eq_ignore_ascii_case(format!("{wanted:02x}").as_bytes()).then_some(3)
            }
            [first, ..] => (*first == wanted).then_some(1),
            [] => None,
        };
        name.iter().try_fold(start + 1, |at, wanted| Some(at + letter(&bytes[at..], *wanted)?)).is_some()
    };
    memchr::memchr_iter(b'/', bytes).filter(spells).count()
}

pub fn count_members(stream: &Stream) -> Option<usize> {
    members(stream, &mut { MOST_MEMBERS }).map(|all| all.len())
}

/// The objects of one object stream, each parsed from its own bytes alone.
fn members(stream: &Stream, room: &mut usize) -> Option<HashMap<u32, Object>> {
    let content = stream.get_plain_content_with_limit(*room).ok()?;
    *room = room.checked_sub(content.len())?;
    let (index, body) = content.split_at_checked(stream.dict.get(b"First").ok()?.as_i64().ok()?.try_into().ok()?)?;
    let numbers: Vec<u32> =
        str::from_utf8(index).ok()?.split_ascii_whitespace().map(|word| word.parse().ok()).collect::<Option<_>>()?;
    let (pairs, mut found) = (numbers.as_chunks::<2>().0, HashMap::new());
    for (at, [number, start]) in pairs.iter().enumerate() {
        let own = body.get(*start as usize..pairs.get(at + 1).map_or(body.len(), |next| next[1] as usize))?;
        let alone = Stream::new(dictionary! { "N" => 1, "First" => 4 }, [b"1 0 ", own, b" "].concat());
        if found.insert(*number, ObjectStream::new(&alone).ok()?.objects.pop_first()?.1).is_some() {
            return None;
        }
    }
    Some(found)
}

fn unpack(document: &mut Document) -> Option<()> {
    let mut wanted: BTreeMap<u32, Vec<u32>> = BTreeMap::new();
    for (number, entry) in &document.reference_table.entries {
        if let XrefEntry::Compressed { container, .. } = entry {
            wanted.entry(*container).or_default().push(*number);
        }
    }
    let mut room = MOST_PACKED;
    for (container, numbers) in wanted {
        let mut found = members(document.objects.get(&(container, 0))?.as_stream().ok()?, &mut room)?;
        for number in numbers {
            document.objects.insert((number, 0), found.remove(&number)?);
        }
    }
    Some(())
}

/// The parser names an object by its own heading and a viewer by the table, so the two must agree.
fn is_indexed_truly(bytes: &[u8], document: &Document) -> bool {
    document.reference_table.entries.iter().all(|(number, entry)| {
        let XrefEntry::Normal { offset, generation } = *entry else { return true };
        let heading = bytes.iter().skip(offset as usize).take(40).copied().collect::<Vec<u8>>();
        let heading = String::from_utf8_lossy(&heading);
        let mut words = heading.split_ascii_whitespace().map(str::parse::<u32>);
        words.next() == Some(Ok(*number)) && words.next() == Some(Ok(generation.into()))
    })
}

fn parse(bytes: &[u8], strict: bool) -> Outcome<Document> {
    if !bytes.starts_with(b"%PDF-") {
        return Err("it does not begin as a PDF does".into());
    }
    let is_mark = |byte: &&u8| b"/([<+-.%ntf \t\r\n\x0c\0".contains(byte);
    if bytes.iter().filter(is_mark).count() > MOST_MARKS || count_name(bytes, b"Index") > MOST_INDEXES {
        return Err(LARGE.into());
    }
    let options =
        LoadOptions { strict, filter: Some(meter), max_decompressed_size: Some(MOST_INDEX), ..LoadOptions::default() };
    let mut document = Document::load_mem_with_options(bytes, options)
        .map_err(|error| format!("its structure is damaged ({error})"))?;
    if document.is_encrypted() || document.was_encrypted() {
        return Err("it is encrypted, which PDF/A does not allow".into());
    }
    let size = document.trailer.get(b"Size").and_then(Object::as_i64).unwrap_or(0);
    let is_sized = (i64::from(document.max_id) + 1..=MOST_OBJECTS).contains(&size);
    if strict && (document.xref_recovery.is_some() || !is_sized || !is_indexed_truly(bytes, &document)) {
        return Err("its table of objects is damaged".into());
    }
    unpack(&mut document).ok_or("its object streams are damaged, or larger than those of any package")?;
    document.catalog().map_err(|_| "it has no catalog")?;
    Ok(document)
}

impl Pdf {
    pub fn open(file: Arc<Vec<u8>>) -> Outcome<Self> {
        Self::load(file.len(), file, true, Instant::now() + MOST_TIME)
    }

    /// Opens what it can of a file whose structure may be damaged. What it holds must then be checked by other means.
    pub fn salvage(file: Arc<Vec<u8>>) -> Outcome<Self> {
        Self::open(file.clone()).or_else(|_| Self::load(file.len(), file, false, Instant::now() + MOST_TIME))
    }

    /// The document as it was when the file ended here.
    pub fn revision(&self, end: usize) -> Outcome<Self> {
        Self::load(end, self.file.clone(), true, self.deadline)
    }

    fn load(end: usize, file: Arc<Vec<u8>>, strict: bool, deadline: Instant) -> Outcome<Self> {
        if file.len() > MOST_BYTES {
            return Err(format!("it is past the limit of {} MB for a package", MOST_BYTES >> 20));
        }
        let ((sender, receiver), bytes) = (mpsc::channel(), file.clone());
        let work = move || {
            let parsed = std::panic::catch_unwind(|| parse(&bytes[..end], strict)).unwrap_or_else(|panic| {
                Err(if panic.is::<PastMemory>() { LARGE } else { "its structure is damaged" }.into())
            });
            _ = sender.send(parsed);
        };
        std::thread::Builder::new().stack_size(16 << 20).spawn(work).map_err(|error| error.to_string())?;
        let document =
            receiver.recv_timeout(deadline.saturating_duration_since(Instant::now())).map_err(|_| SLOW)??;
        Ok(Self { file, end, document, deadline })
    }

    /// For loops whose length the file decides.
    pub fn in_time(&self) -> Outcome<()> {
        if Instant::now() < self.deadline { Ok(()) } else { Err(SLOW.into()) }
    }

    pub fn bytes(&self) -> &[u8] {
        &self.file[..self.end]
    }

    pub fn catalog(&self) -> &Dictionary {
        self.document.catalog().expect("it was there when the file was opened")
    }

    /// What a reference leads to, which is null if that is nothing.
    pub fn follow<'a>(&'a self, object: &'a Object) -> &'a Object {
        self.document.dereference(object).map_or(&Object::Null, |(_, object)| object)
    }

    pub fn get<'a>(&'a self, dictionary: &'a Dictionary, key: &str) -> &'a Object {
        dictionary.get(key.as_bytes()).map_or(&Object::Null, |object| self.follow(object))
    }

    pub fn dictionary<'a>(&'a self, within: &'a Dictionary, key: &str) -> Option<&'a Dictionary> {
        self.get(within, key).as_dict().ok()
    }

    pub fn array<'a>(&'a self, within: &'a Dictionary, key: &str) -> &'a [Object] {
        self.get(within, key).as_array().map_or(&[], Vec::as_slice)
    }

    pub fn name<'a>(&'a self, within: &'a Dictionary, key: &str) -> &'a [u8] {
        self.get(within, key).as_name().unwrap_or(b"")
    }

    pub fn text(&self, within: &Dictionary, key: &str) -> Option<String> {
        lopdf::decode_text_string(self.get(within, key)).ok()
    }

    /// The left, bottom, right and top of an annotation.
    pub fn rectangle(&self, annotation: &Dictionary) -> Option<[f64; 4]> {
        self.corners(self.get(annotation, "Rect"))
    }

    /// An entry that a page, field or widget has, or takes from its parents.
    pub fn inherited<'a>(&'a self, node: &'a Dictionary, key: &str) -> &'a Object {
        let line = std::iter::successors(Some(node), |node| self.dictionary(node, "Parent")).take(16);
        line.map(|node| self.get(node, key)).find(|value| !value.is_null()).unwrap_or(&Object::Null)
    }

    /// A page's paper, the part of it that is shown, and how far it is turned, with the defaults filled in.
    pub fn view(&self, page: &Dictionary) -> (Option<[f64; 4]>, Option<[f64; 4]>, i64) {
        let [paper, shown] = ["MediaBox", "CropBox"].map(|key| self.corners(self.inherited(page, key)));
        (paper, shown.or(paper), self.inherited(page, "Rotate").as_float_f64().unwrap_or(0.0) as i64)
    }

    fn corners(&self, array: &Object) -> Option<[f64; 4]> {
        let numbers = array.as_array().ok()?.iter().map(|number| self.follow(number).as_float_f64().ok());
        let [a, b, c, d] = numbers.collect::<Option<Vec<f64>>>()?.try_into().ok()?;
        Some([a.min(c), b.min(d), a.max(c), b.max(d)])
    }

    pub fn pages(&self) -> Vec<(ObjectId, &Dictionary)> {
        self.document.page_iter().filter_map(|id| Some((id, self.document.get_dictionary(id).ok()?))).collect()
    }

    /// The nodes of a tree whose branches are `Kids`. No branch is taken twice, so a loop ends.
    pub fn tree<'a>(&'a self, roots: &'a [Object]) -> Vec<(Option<ObjectId>, &'a Dictionary)> {
        let (mut seen, mut branches, mut nodes) = (HashSet::new(), HashSet::new(), Vec::new());
        let mut waiting: Vec<&Object> = roots.iter().rev().collect();
        while let Some(next) = waiting.pop() {
            if let Some(node) = self.follow(next).as_dict().ok().filter(|node| seen.insert(std::ptr::from_ref(*node))) {
                nodes.push((next.as_reference().ok(), node));
                let kids = self.array(node, "Kids");
                if branches.insert(kids.as_ptr()) {
                    waiting.extend(kids.iter().rev());
                }
            }
        }
        nodes
    }
}
