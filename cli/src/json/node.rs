//! JSON values that know where they stand, so that every error names its member.

use std::{fmt, ptr};

use anyhow::{Result, anyhow};
use vk_barrier::rules::Type;

use super::Json;
use crate::names;

/// A member of a case. One that is left out or null is absent, and reads as zero or empty.
#[derive(Clone, Copy)]
pub struct Node<'a> {
    root: &'a Json<'a>,
    /// Its value, or where it is left out, that of the nearest member above it.
    value: &'a Json<'a>,
    missing: Option<&'a str>,
}

impl<'a> Node<'a> {
    pub fn root(value: &'a Json<'a>) -> Self {
        Self { root: value, value, missing: None }
    }

    pub fn json(&self) -> Json<'a> {
        if self.missing.is_some() { Json::Null } else { *self.value }
    }

    pub fn get(&self, key: &'a str) -> Self {
        let is_object = matches!(self.json(), Json::Object(_));
        let found =
            is_object.then(|| self.members().ok()?.find(|member| member.0 == key)).flatten();
        found.map_or(Self { missing: self.missing.or(Some(key)), ..*self }, |member| member.1)
    }

    pub fn is_absent(&self) -> bool {
        matches!(self.json(), Json::Null)
    }

    pub fn is_array(&self) -> bool {
        matches!(self.json(), Json::List(_))
    }

    pub fn fault(&self, cause: impl fmt::Display) -> anyhow::Error {
        let missing = self.missing.map(|key| format!(".{key}")).unwrap_or_default();
        let path = path(self.root, self.value).unwrap_or_default() + &missing;
        anyhow!("{}: {cause}", path.trim_start_matches('.'))
    }

    pub fn required(self) -> Result<Self> {
        if self.is_absent() { Err(self.fault("this member is missing")) } else { Ok(self) }
    }

    /// Requires an object whose members are among the words of `known`.
    pub fn only(&self, known: &str) -> Result<&Self> {
        self.stranger(known.split(' '))?.map_or(Ok(self), |fault| Err(fault()))
    }

    /// The fault of the first member that is none of `known`.
    pub fn stranger<'k>(
        &self,
        known: impl Iterator<Item = &'k str> + Clone,
    ) -> Result<Option<impl FnOnce() -> anyhow::Error>> {
        let found = self.members()?.find(|(key, _)| known.clone().all(|word| word != *key));
        Ok(found.map(|(key, node)| {
            move || node.fault(format!("no such member{}", names::advice(key, known)))
        }))
    }

    pub fn members(&self) -> Result<impl ExactSizeIterator<Item = (&'a str, Self)> + use<'a>> {
        let members = match self.json() {
            Json::Object(members) => members,
            _ => self.absent_or("an object").map(|()| &[][..])?,
        };
        let root = self.root;
        Ok(members.iter().map(move |(key, value)| (*key, Self { root, value, missing: None })))
    }

    pub fn elements(&self) -> Result<impl ExactSizeIterator<Item = Self> + use<'a>> {
        let list = match self.json() {
            Json::List(list) => list,
            _ => self.absent_or("an array").map(|()| &[][..])?,
        };
        let root = self.root;
        Ok(list.iter().map(move |value| Self { root, value, missing: None }))
    }

    pub fn text(&self) -> Result<&'a str> {
        if let Json::Text(text) = self.json() { Ok(text) } else { Err(self.mistyped("a string")) }
    }

    /// A string, or a number as it was written.
    pub fn word(&self) -> Result<String> {
        match self.json() {
            number @ (Json::Whole(_) | Json::Negative(_) | Json::Real(_)) => Ok(number.to_string()),
            _ => self.text().map(str::to_owned),
        }
    }

    pub fn flag_or(&self, default: bool) -> Result<bool> {
        if let Json::Bool(flag) = self.json() {
            Ok(flag)
        } else {
            self.absent_or("true or false").map(|()| default)
        }
    }

    /// A number, a name, or of flags several, joined by `|` or in an array.
    pub fn number<T: TryFrom<u64>>(&self, ty: Type) -> Result<T> {
        let cause =
            || format!("{} is too large for this member", names::shown(&self.json().to_string()));
        T::try_from(self.raw(ty, u64::MAX >> (64 - 8 * size_of::<T>()))?)
            .map_err(|_| self.fault(cause()))
    }

    /// `ones` has every bit of the member set.
    fn raw(&self, ty: Type, ones: u64) -> Result<u64> {
        // Some writers put `256.0` for 256. Past 2^53 such a number may have been rounded.
        let is_exact =
            |number: f64| number.fract() == 0.0 && (0.0..2_f64.powi(53)).contains(&number);
        match self.json() {
            Json::Null => Ok(0),
            Json::Whole(number) => Ok(number),
            Json::Real(number) if is_exact(number) => Ok(number as u64),
            Json::Bool(flag) if ty == Type::Count => Ok(flag.into()),
            Json::Negative(number) if ty == Type::Offset && i32::try_from(number).is_ok() => {
                Ok(number as u64 & ones)
            }
            Json::Negative(-1) if names::has_all_ones(ty) => Ok(ones),
            Json::Text(text) => {
                names::sized_number(ty, text, ones).map_err(|error| self.fault(error))
            }
            Json::List(_) if ty.is_flags() => {
                self.elements()?.try_fold(0, |all, one| Ok(all | one.raw(ty, ones)?))
            }
            _ => Err(self.mistyped("a name, or a whole number from 0")),
        }
    }

    fn absent_or(&self, wanted: &str) -> Result<()> {
        if self.is_absent() { Ok(()) } else { Err(self.mistyped(wanted)) }
    }

    fn mistyped(&self, wanted: &str) -> anyhow::Error {
        self.fault(format!(
            "expected {wanted}, but found {}",
            names::shown(&self.json().to_string())
        ))
    }
}

/// The way from `from` to the value at the address of `to`. Only an error needs it.
fn path(from: &Json<'_>, to: &Json<'_>) -> Option<String> {
    match from {
        _ if ptr::addr_eq(from, to) => Some(String::new()),
        Json::List(list) => {
            (0..).zip(*list).find_map(|(index, one)| Some(format!("[{index}]{}", path(one, to)?)))
        }
        Json::Object(members) => members.iter().find_map(|(key, one)| {
            path(one, to).map(|rest| format!(".{}{rest}", names::shown(key)))
        }),
        _ => None,
    }
}
