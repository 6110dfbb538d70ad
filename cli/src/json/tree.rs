//! One case as a tree. A value takes three words, so that the largest case fits in memory.

use std::cell::Cell;
use std::collections::HashSet;
use std::fmt;

use anyhow::{Result, anyhow, bail};
use bumpalo::Bump;
use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};
use serde::{Serialize, Serializer};

use crate::names;

/// A case of 32 MiB that spells its members out has about half as many.
const MAX_VALUES: usize = 2_500_000;

#[derive(Clone, Copy)]
pub enum Json<'a> {
    Null,
    Bool(bool),
    Whole(u64),
    Negative(i64),
    Real(f64),
    Text(&'a str),
    List(&'a [Json<'a>]),
    Object(&'a [(&'a str, Json<'a>)]),
}

/// Parses one case. A member that is given twice is an error, since one of them would be lost.
pub fn parse<'a>(text: &[u8], first_line: usize, arena: &'a Bump) -> Result<Json<'a>> {
    if let Err(error) = std::str::from_utf8(text) {
        let line =
            first_line + text[..error.valid_up_to()].iter().filter(|byte| **byte == b'\n').count();
        bail!("the text of line {line} is not UTF-8; save the file as UTF-8 or UTF-16");
    }
    let mut source = serde_json::Deserializer::from_slice(text.trim_ascii_end());
    let tree = Seed { arena, count: &Cell::new(0) }.deserialize(&mut source);
    tree.and_then(|tree| source.end().map(|()| tree)).map_err(|error| {
        let whole = error.to_string();
        let cause = whole.split(" at line ").next().unwrap_or("");
        let cause = if error.is_eof() { "the case is cut off" } else { cause };
        anyhow!(
            "bad JSON at line {}, column {}: {cause}",
            first_line + error.line().max(1) - 1,
            error.column()
        )
    })
}

#[derive(Clone, Copy)]
struct Seed<'a, 'c> {
    arena: &'a Bump,
    count: &'c Cell<usize>,
}

impl<'a, 'de> DeserializeSeed<'de> for Seed<'a, '_> {
    type Value = Json<'a>;

    fn deserialize<D: Deserializer<'de>>(self, source: D) -> Result<Json<'a>, D::Error> {
        if self.count.replace(self.count.get() + 1) == MAX_VALUES {
            return Err(de::Error::custom(format!(
                "the case has more than the limit of {MAX_VALUES} values"
            )));
        }
        source.deserialize_any(self)
    }
}

macro_rules! scalars {
    ($($visit:ident($ty:ty) => $variant:ident,)+) => {$(
        fn $visit<E>(self, value: $ty) -> Result<Self::Value, E> {
            Ok(Json::$variant(value))
        }
    )+};
}

impl<'a, 'de> Visitor<'de> for Seed<'a, '_> {
    type Value = Json<'a>;

    scalars!(visit_bool(bool) => Bool, visit_u64(u64) => Whole, visit_i64(i64) => Negative, visit_f64(f64) => Real,);

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("JSON")
    }

    fn visit_unit<E>(self) -> Result<Json<'a>, E> {
        Ok(Json::Null)
    }

    fn visit_str<E>(self, text: &str) -> Result<Json<'a>, E> {
        Ok(Json::Text(self.arena.alloc_str(text)))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut access: A) -> Result<Json<'a>, A::Error> {
        let mut list = Vec::new();
        while let Some(value) = access.next_element_seed(self)? {
            list.push(value);
        }
        Ok(Json::List(self.arena.alloc_slice_copy(&list)))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut access: A) -> Result<Json<'a>, A::Error> {
        let mut members = Vec::new();
        let mut keys = HashSet::new();
        while let Some(key) = access.next_key::<String>()? {
            let key = &*self.arena.alloc_str(&key);
            members.push((key, access.next_value_seed(self)?));
            if !keys.insert(key) {
                return Err(de::Error::custom(format!(
                    "the member `{}` is given twice",
                    names::shown(key)
                )));
            }
        }
        drop(keys);
        Ok(Json::Object(self.arena.alloc_slice_copy(&members)))
    }
}

impl Serialize for Json<'_> {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        match *self {
            Self::Null => out.serialize_unit(),
            Self::Bool(flag) => out.serialize_bool(flag),
            Self::Whole(number) => out.serialize_u64(number),
            Self::Negative(number) => out.serialize_i64(number),
            Self::Real(number) => out.serialize_f64(number),
            Self::Text(text) => out.serialize_str(text),
            Self::List(list) => out.collect_seq(list),
            Self::Object(members) => out.collect_map(members.iter().copied()),
        }
    }
}

impl fmt::Display for Json<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&serde_json::to_string(self).map_err(|_| fmt::Error)?)
    }
}
