//! `vuids.rules`, which a bump writes: each VUID in scope, and where its rule comes from.

use super::block::each_block;
use super::{Fingerprint, Rule, Vuid};
use crate::base::Result;

/// One VUID of `vuids.rules`.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Entry {
    pub vuid: Vuid,
    pub fingerprint: Fingerprint,
    pub origin: Origin,
}

/// Where a VUID's rule comes from.
#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Origin {
    /// The grammar read the sentence.
    Compiled(Rule),
    /// It follows from `vk.xml`.
    Implicit(Rule),
    /// `stated.rules` has it.
    Stated,
    /// Nothing has it, and the bump was told to go on.
    Unread,
}

pub(crate) fn parse_entries(text: &str) -> Result<Vec<Entry>> {
    each_block("vuids.rules", text, |block| {
        let (origin, fingerprint) = block.rest.split_once(' ').ok_or("no fingerprint follows")?;
        let origin = match origin {
            "compiled" => Origin::Compiled(block.rule()?),
            "implicit" => Origin::Implicit(block.rule()?),
            "stated" => Origin::Stated,
            "unread" => Origin::Unread,
            other => return Err(format!("{other:?} is not an origin")),
        };
        let vuid = Vuid::parse(block.keyword)?;
        let fingerprint = Fingerprint::parse(fingerprint)?;
        Ok(Entry { vuid, fingerprint, origin })
    })
}

pub(crate) fn print_entries(entries: &[Entry]) -> String {
    let mut text = String::from("# Written by `cargo xtask regen --from`. Do not edit.\n");
    for Entry { vuid, fingerprint, origin } in entries {
        text += &format!("\n{vuid} {} {fingerprint}\n", origin.word());
        if let Origin::Compiled(rule) | Origin::Implicit(rule) = origin {
            text += &rule.to_string();
        }
    }
    text
}

impl Origin {
    pub fn word(&self) -> &'static str {
        match self {
            Self::Compiled(_) => "compiled",
            Self::Implicit(_) => "implicit",
            Self::Stated => "stated",
            Self::Unread => "unread",
        }
    }
}
