//! JSON values that know where they stand, so that every error names its member.

use std::fmt;

use anyhow::{Result, anyhow, bail};
use serde::de::{self, Deserialize, Deserializer, MapAccess, SeqAccess, Visitor};
use serde_json::{Map, Value};
use vk_barrier::rules::Type;

use crate::names;

/// A member of a case. One that is left out or null is absent, and reads as zero or empty.
#[derive(Clone)]
pub struct Node<'a> {
    value: &'a Value,
    path: String,
}

/// Parses one case. A member that is given twice is an error, since one of them would be lost.
pub fn parse(text: &[u8], first_line: usize) -> Result<Value> {
    if let Err(error) = std::str::from_utf8(text) {
        let line =
            first_line + text[..error.valid_up_to()].iter().filter(|byte| **byte == b'\n').count();
        bail!("the text of line {line} is not UTF-8; save the file as UTF-8 or UTF-16");
    }
    serde_json::from_slice(text.trim_ascii_end()).map(|Distinct(value)| value).map_err(|error| {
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

impl<'a> Node<'a> {
    pub fn root(value: &'a Value) -> Self {
        Self { value, path: String::new() }
    }

    pub fn get(&self, key: &str) -> Self {
        let dot = if self.path.is_empty() { "" } else { "." };
        Self { value: &self.value[key], path: format!("{}{dot}{}", self.path, names::shown(key)) }
    }

    pub fn is_absent(&self) -> bool {
        self.value.is_null()
    }

    pub fn is_array(&self) -> bool {
        self.value.is_array()
    }

    pub fn fault(&self, cause: impl fmt::Display) -> anyhow::Error {
        anyhow!("{}: {cause}", self.path)
    }

    pub fn required(self) -> Result<Self> {
        if self.is_absent() { Err(self.fault("this member is missing")) } else { Ok(self) }
    }

    /// Requires an object whose members are among the words of `known`.
    pub fn only(&self, known: &str) -> Result<&Self> {
        match self.members()?.into_iter().find(|(key, _)| known.split(' ').all(|word| word != *key))
        {
            Some((key, node)) => {
                Err(node.fault(format!("no such member{}", names::advice(key, known.split(' ')))))
            }
            None => Ok(self),
        }
    }

    pub fn members(&self) -> Result<Vec<(&'a str, Self)>> {
        match self.value {
            Value::Object(map) => Ok(map.keys().map(|key| (key.as_str(), self.get(key))).collect()),
            _ => self.absent_or("an object").map(|()| Vec::new()),
        }
    }

    pub fn elements(&self) -> Result<Vec<Self>> {
        let element = |(index, value)| Self { value, path: format!("{}[{index}]", self.path) };
        match self.value {
            Value::Array(list) => Ok(list.iter().enumerate().map(element).collect()),
            _ => self.absent_or("an array").map(|()| Vec::new()),
        }
    }

    /// Each element of the array `key`, after holding it against its count, if that is given.
    pub fn each<T>(
        &self,
        key: &str,
        count: &str,
        read: impl FnMut(&Self) -> Result<T>,
    ) -> Result<Vec<T>> {
        let (elements, count) = (self.get(key).elements()?, self.get(count));
        if !count.is_absent() && count.number::<usize>(Type::Count)? != elements.len() {
            return Err(count.fault(format!("{key} has {} elements", elements.len())));
        }
        elements.iter().map(read).collect()
    }

    pub fn text(&self) -> Result<&'a str> {
        self.value.as_str().ok_or_else(|| self.mistyped("a string"))
    }

    /// A string, or a number as it was written.
    pub fn word(&self) -> Result<String> {
        match self.value {
            Value::Number(number) => Ok(number.to_string()),
            _ => self.text().map(str::to_owned),
        }
    }

    pub fn flag_or(&self, default: bool) -> Result<bool> {
        self.value.as_bool().map_or_else(|| self.absent_or("true or false").map(|()| default), Ok)
    }

    /// A number, a name, or names joined by `|`.
    pub fn number<T: TryFrom<u64>>(&self, ty: Type) -> Result<T> {
        let raw = match self.value {
            Value::Null => 0,
            Value::String(text) => names::number(ty, text).map_err(|error| self.fault(error))?,
            other => {
                whole(other).ok_or_else(|| self.mistyped("a name, or a whole number from 0"))?
            }
        };
        let cause =
            || format!("{} is too large for this member", names::shown(&self.value.to_string()));
        T::try_from(raw).map_err(|_| self.fault(cause()))
    }

    fn absent_or(&self, wanted: &str) -> Result<()> {
        if self.is_absent() { Ok(()) } else { Err(self.mistyped(wanted)) }
    }

    fn mistyped(&self, wanted: &str) -> anyhow::Error {
        self.fault(format!(
            "expected {wanted}, but found {}",
            names::shown(&self.value.to_string())
        ))
    }
}

/// Some writers put `256.0` for 256. Past 2^53 such a number may have been rounded.
fn whole(value: &Value) -> Option<u64> {
    let is_exact = |number: &f64| number.fract() == 0.0 && (0.0..2_f64.powi(53)).contains(number);
    value.as_u64().or(value.as_f64().filter(is_exact).map(|number| number as u64))
}

struct Distinct(Value);

impl<'de> Deserialize<'de> for Distinct {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(Distinct(Value::Null)).map(Self)
    }
}

macro_rules! scalars {
    ($($visit:ident($ty:ty))+) => {$(
        fn $visit<E>(self, value: $ty) -> Result<Value, E> {
            Ok(value.into())
        }
    )+};
}

impl<'de> Visitor<'de> for Distinct {
    type Value = Value;

    scalars!(visit_bool(bool) visit_u64(u64) visit_i64(i64) visit_f64(f64) visit_str(&str));

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("JSON")
    }

    fn visit_unit<E>(self) -> Result<Value, E> {
        Ok(Value::Null)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut access: A) -> Result<Value, A::Error> {
        let mut list = Vec::new();
        while let Some(Distinct(value)) = access.next_element()? {
            list.push(value);
        }
        Ok(list.into())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut access: A) -> Result<Value, A::Error> {
        let mut map = Map::new();
        while let Some((key, Distinct(value))) = access.next_entry::<String, _>()? {
            if map.insert(key.clone(), value).is_some() {
                return Err(de::Error::custom(format!(
                    "the member `{}` is given twice",
                    names::shown(&key)
                )));
            }
        }
        Ok(map.into())
    }
}
