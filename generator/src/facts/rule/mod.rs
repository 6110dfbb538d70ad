//! The rule language, which compiled and stated rules share. `docs/rules.md` is its manual.

pub(crate) mod block;
mod entries;
mod expr;
mod parse;
mod stated;
#[cfg(test)]
mod tests;

use std::collections::BTreeSet;
use std::fmt;

pub(crate) use entries::{Entry, Origin, parse_entries, print_entries};
pub(crate) use expr::{Expr, Joint, Operator};
pub(crate) use stated::{Body, Stated};

use crate::facts::model::Part;

/// A VUID whose text is known to be inert in code and docs.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Vuid(String);

/// A short hash of a sentence's words.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Fingerprint(pub u32);

/// What has to hold, and when.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Rule {
    /// The kinds of barrier that it holds for, one by one. Empty: those that have its members.
    pub each: BTreeSet<Part>,
    pub when: Option<Expr>,
    pub must: Expr,
}

impl Vuid {
    pub fn parse(text: &str) -> Result<Self, String> {
        let mut pieces = text.split('-');
        let is_word = |piece: &str| {
            !piece.is_empty() && piece.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
        };
        let is_vuid = pieces.next() == Some("VUID")
            && text.len() <= 200
            && pieces.clone().count() >= 2
            && pieces.all(is_word);
        if is_vuid { Ok(Self(text.to_owned())) } else { Err(format!("{text:?} is not a VUID")) }
    }

    pub fn owner(&self) -> &str {
        self.0.split('-').nth(1).unwrap_or("")
    }

    /// The number of a numbered VUID, or all that follows the owner of an implicit one.
    pub fn key(&self) -> &str {
        let last = self.0.rsplit('-').next().unwrap_or("");
        let is_number = last.bytes().all(|byte| byte.is_ascii_digit());
        if is_number { last } else { self.0.splitn(3, '-').nth(2).unwrap_or("") }
    }

    pub fn is_numbered(&self) -> bool {
        self.key().bytes().all(|byte| byte.is_ascii_digit())
    }
}

impl fmt::Display for Vuid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl Rule {
    /// The rule with each node of its expressions passed through `change`.
    pub fn rewrite(&self, change: &impl Fn(Expr) -> Expr) -> Self {
        let when = self.when.as_ref().map(|when| when.rewrite(change));
        Self { each: self.each.clone(), when, must: self.must.rewrite(change) }
    }

    /// The conditions that together make the rule apply.
    pub fn conditions(&self) -> &[Expr] {
        self.when.as_ref().map_or(&[], |when| when.parts(Joint::And))
    }
}

/// One clause a line, each indented as in a rules file.
impl fmt::Display for Rule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.each.is_empty() {
            let words: Vec<_> = self.each.iter().map(|part| part.word()).collect();
            writeln!(f, "  for {}", words.join(", "))?;
        }
        for condition in self.conditions() {
            writeln!(f, "  when {condition}")?;
        }
        writeln!(f, "  must {}", self.must)
    }
}

impl Fingerprint {
    fn parse(text: &str) -> Result<Self, String> {
        let number = u32::from_str_radix(text, 16).ok().filter(|_| text.len() == 8);
        number.map(Self).ok_or_else(|| format!("{text:?} is not a fingerprint of 8 hex digits"))
    }
}

impl fmt::Display for Fingerprint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:08x}", self.0)
    }
}
