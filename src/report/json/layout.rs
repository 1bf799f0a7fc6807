//! Writes the types of `format` as JSON, with one step or check on each line so that two files compare well as text.
//!
//! `serde_json` writes each number, and each string that needs escaping. The rest is written here, since its own
//! serializer cannot break lines by field, and spends much of its time escaping keys and plain text.

use serde::ser::{Error as _, Impossible, SerializeSeq, SerializeStruct, SerializeTuple};
use serde::{Serialize, Serializer};
use serde_json::{Error, Result};

use super::Results;

/// The white space of one field.
#[derive(Default)]
struct Breaks {
    before_key: &'static str,
    before_each_item: &'static str,
}

/// `owner` is the name of a struct of `format`.
#[inline(always)]
fn breaks(owner: &str, key: &str) -> Breaks {
    match (owner, key) {
        ("Results", "name" | "overrides") => Breaks { before_key: "\n", before_each_item: "" },
        ("Results", "inputs" | "warnings" | "unused" | "components") => {
            Breaks { before_key: "\n", before_each_item: "\n " }
        }
        ("Component", "steps" | "checks" | "plots" | "tables") => {
            Breaks { before_key: "\n  ", before_each_item: "\n   " }
        }
        _ => Breaks::default(),
    }
}

pub fn write(results: &Results<'_>, out: &mut Vec<u8>) {
    results.serialize(Writer { out, before_each_item: "" }).expect("the format has only types that can be written");
    out.push(b'\n');
}

/// Writes one value.
struct Writer<'a> {
    out: &'a mut Vec<u8>,
    /// What goes before each item, if the value is a list.
    before_each_item: &'static str,
}

struct List<'a> {
    writer: Writer<'a>,
    is_started: bool,
}

struct Fields<'a> {
    out: &'a mut Vec<u8>,
    owner: &'static str,
    is_started: bool,
}

/// Methods for the values that `serde_json` writes.
macro_rules! by_serde_json {
    ($($method:ident($type:ty)),*) => {$(
        fn $method(self, value: $type) -> Result<()> {
            serde_json::to_writer(self.out, &value)
        }
    )*};
}

/// Methods for the kinds of value that the format does not have.
macro_rules! unsupported {
    ($($method:ident$(<$generic:ident>)?($($type:ty),*) -> $result:ty;)*) => {$(
        fn $method$(<$generic: ?Sized + Serialize>)?(self, $(_: $type),*) -> Result<$result> {
            Err(Error::custom(stringify!($method)))
        }
    )*};
}

type Never = Impossible<(), Error>;

impl<'a> Serializer for Writer<'a> {
    type Ok = ();
    type Error = Error;
    type SerializeSeq = List<'a>;
    type SerializeTuple = List<'a>;
    type SerializeStruct = Fields<'a>;
    type SerializeTupleStruct = Never;
    type SerializeTupleVariant = Never;
    type SerializeMap = Never;
    type SerializeStructVariant = Never;

    by_serde_json! { serialize_bool(bool), serialize_char(char), serialize_f32(f32), serialize_f64(f64) }
    by_serde_json! { serialize_i8(i8), serialize_i16(i16), serialize_i32(i32), serialize_i64(i64) }
    by_serde_json! { serialize_u8(u8), serialize_u16(u16), serialize_u32(u32), serialize_u64(u64) }

    unsupported! {
        serialize_bytes(&[u8]) -> ();
        serialize_unit() -> ();
        serialize_unit_struct(&'static str) -> ();
        serialize_unit_variant(&'static str, u32, &'static str) -> ();
        serialize_newtype_struct<T>(&'static str, &T) -> ();
        serialize_newtype_variant<T>(&'static str, u32, &'static str, &T) -> ();
        serialize_tuple_struct(&'static str, usize) -> Never;
        serialize_tuple_variant(&'static str, u32, &'static str, usize) -> Never;
        serialize_map(Option<usize>) -> Never;
        serialize_struct_variant(&'static str, u32, &'static str, usize) -> Never;
    }

    fn serialize_str(self, text: &str) -> Result<()> {
        // A fold has no early exit, so the processor tests many bytes at once.
        if text.bytes().fold(false, |found, byte| found | (byte < b' ') | (byte == b'"') | (byte == b'\\')) {
            return serde_json::to_writer(self.out, text);
        }
        self.out.push(b'"');
        self.out.extend_from_slice(text.as_bytes());
        self.out.push(b'"');
        Ok(())
    }

    fn serialize_none(self) -> Result<()> {
        self.out.extend_from_slice(b"null");
        Ok(())
    }

    fn serialize_some<T: ?Sized + Serialize>(self, value: &T) -> Result<()> {
        value.serialize(self)
    }

    fn serialize_seq(self, _: Option<usize>) -> Result<List<'a>> {
        self.out.push(b'[');
        Ok(List { writer: self, is_started: false })
    }

    fn serialize_tuple(self, _: usize) -> Result<List<'a>> {
        self.serialize_seq(None)
    }

    #[inline]
    fn serialize_struct(self, owner: &'static str, _: usize) -> Result<Fields<'a>> {
        self.out.push(b'{');
        Ok(Fields { out: self.out, owner, is_started: false })
    }
}

impl SerializeSeq for List<'_> {
    type Ok = ();
    type Error = Error;

    fn serialize_element<T: ?Sized + Serialize>(&mut self, item: &T) -> Result<()> {
        let Writer { out, before_each_item } = &mut self.writer;
        if std::mem::replace(&mut self.is_started, true) {
            out.push(b',');
        }
        out.extend_from_slice(before_each_item.as_bytes());
        item.serialize(Writer { out, before_each_item: "" })
    }

    fn end(self) -> Result<()> {
        self.writer.out.push(b']');
        Ok(())
    }
}

impl SerializeTuple for List<'_> {
    type Ok = ();
    type Error = Error;

    fn serialize_element<T: ?Sized + Serialize>(&mut self, item: &T) -> Result<()> {
        SerializeSeq::serialize_element(self, item)
    }

    fn end(self) -> Result<()> {
        SerializeSeq::end(self)
    }
}

impl SerializeStruct for Fields<'_> {
    type Ok = ();
    type Error = Error;

    /// A key is the name of a field, so it needs no escaping. Once inlined, the key and its breaks are constants.
    #[inline(always)]
    fn serialize_field<T: ?Sized + Serialize>(&mut self, key: &'static str, value: &T) -> Result<()> {
        let Breaks { before_key, before_each_item } = breaks(self.owner, key);
        if std::mem::replace(&mut self.is_started, true) {
            self.out.push(b',');
        }
        self.out.extend_from_slice(before_key.as_bytes());
        self.out.push(b'"');
        self.out.extend_from_slice(key.as_bytes());
        self.out.extend_from_slice(b"\":");
        value.serialize(Writer { out: self.out, before_each_item })
    }

    fn end(self) -> Result<()> {
        self.out.push(b'}');
        Ok(())
    }
}
