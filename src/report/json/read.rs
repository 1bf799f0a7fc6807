//! Reads a results file, which may be damaged or forged.

use std::fmt;
use std::marker::PhantomData;

use serde::de::value::MapAccessDeserializer;
use serde::de::{MapAccess, Visitor};
use serde::{Deserialize, Deserializer};

use super::{FORMAT, Results, ResultsWithoutSteps};

/// Why bytes cannot be read as results. Each command words this for its own user.
#[derive(Debug)]
pub enum Unreadable {
    /// The file states a later format, and does not fit this one.
    LaterFormat,
    Damaged(serde_json::Error),
}

impl<'a> Results<'a> {
    pub fn read(bytes: &'a [u8]) -> Result<Self, Unreadable> {
        parse(bytes)
    }
}

impl<'a> ResultsWithoutSteps<'a> {
    pub fn read_without_steps(bytes: &'a [u8]) -> Result<Self, Unreadable> {
        parse(bytes)
    }
}

/// A later format is read too, if it has the fields of this one. The caller decides whether to rely on it.
fn parse<'a, T: Deserialize<'a>>(bytes: &'a [u8]) -> Result<T, Unreadable> {
    #[derive(Deserialize)]
    struct Version {
        format: u32,
    }
    match serde_json::from_slice(bytes) {
        Ok(Object(results)) => Ok(results),
        Err(error) => match serde_json::from_slice(bytes) {
            Ok(Object(Version { format })) if format > FORMAT => Err(Unreadable::LaterFormat),
            _ => Err(Unreadable::Damaged(error)),
        },
    }
}

/// A struct that must be written as a JSON object. Serde would also take an array of the fields' values, so a forger
/// could hide a check from a script that looks for keys while `verify` still found the check in its place.
struct Object<T>(T);

impl<'de, T: Deserialize<'de>> Deserialize<'de> for Object<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(ObjectVisitor(PhantomData))
    }
}

struct ObjectVisitor<T>(PhantomData<T>);

impl<'de, T: Deserialize<'de>> Visitor<'de> for ObjectVisitor<T> {
    type Value = Object<T>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(self, fields: A) -> Result<Self::Value, A::Error> {
        T::deserialize(MapAccessDeserializer::new(fields)).map(Object)
    }
}

/// A list whose every item is an [`Object`].
pub(super) fn objects<'de, D: Deserializer<'de>, T: Deserialize<'de>>(deserializer: D) -> Result<Vec<T>, D::Error> {
    Ok(Vec::<Object<T>>::deserialize(deserializer)?.into_iter().map(|object| object.0).collect())
}
