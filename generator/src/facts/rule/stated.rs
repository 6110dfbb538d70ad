//! `stated.rules`: what `vk.xml` and the grammar cannot give.

use std::collections::BTreeMap;

use super::block::{Block, Parsed, each_block};
use super::{Expr, Fingerprint, Rule, Vuid};
use crate::base::{Result, is_identifier};
use crate::facts::model::Wishes;

/// The format that this generator writes about. A file that names none is of version 1.
const VERSION: &str = "2";

/// How a VUID is checked, or why it is not.
#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Body {
    Checked(Rule),
    /// One call does not show it, for this reason, and the tracker checks it.
    Tracked(String),
    Unchecked(String),
}

/// A name for a condition or a set of bits.
#[derive(Debug)]
pub(crate) struct Definition {
    pub value: Expr,
    /// How messages put it, and how they put its opposite.
    pub says: Vec<String>,
}

/// On one aspect, each of `layouts` means what `meaning` does.
#[derive(Debug)]
pub(crate) struct Synonyms {
    pub meaning: String,
    pub aspect: String,
    pub layouts: Expr,
}

/// The contents of `stated.rules`.
#[derive(Debug, Default)]
pub(crate) struct Stated {
    pub scope: Wishes,
    pub definitions: BTreeMap<String, Definition>,
    /// Conditions that seldom hold, so that the rules behind them are worth a branch.
    pub rare: Vec<Expr>,
    /// A test as sentences put it, with `_1` for any operand, and what it is taken to mean.
    pub readings: Vec<(Expr, Expr)>,
    /// A stage, and another that it stands for in a barrier.
    pub covers: Vec<(String, String)>,
    pub synonyms: Vec<Synonyms>,
    /// Accesses, and the layouts that are made for them.
    pub suits: Vec<(Expr, Expr)>,
    /// The ends of ids that have no rule here, and what they mean.
    pub notes: Vec<(Vec<String>, String)>,
    /// What the tracker finds, and the id that it reports it under: the first that the release has.
    pub ids: Vec<(String, Vec<String>)>,
    /// No fingerprint stands for any wording.
    rules: Vec<(String, Vec<Fingerprint>, Body)>,
    is_current: bool,
}

impl Stated {
    /// A file of version 1 is laid over the built-in one, which has what later versions need.
    pub fn parse(text: &str) -> Result<Self> {
        let mut stated = Self::default();
        each_block("stated.rules", text, |block| stated.add(block))?;
        let mut built_in = Self::default();
        each_block("the built-in stated.rules", vk_barrier_registry::STATED, |block| {
            built_in.add(block)
        })?;
        if stated.is_current {
            // The tracker needs every id, and a file from an earlier release lacks the newer ones.
            built_in.ids.retain(|id| stated.ids.iter().all(|own| own.0 != id.0));
            stated.ids.append(&mut built_in.ids);
            return Ok(stated);
        }
        built_in
            .scope
            .aside
            .retain(|name, _| stated.scope.owners.iter().all(|owner| owner.0 != *name));
        // What version 1 cut from a release has none of the later owners.
        built_in.scope.owners = stated.scope.owners;
        built_in.definitions.append(&mut stated.definitions);
        built_in.rare.append(&mut stated.rare);
        stated.rules.append(&mut built_in.rules);
        Ok(Self { rules: stated.rules, ..built_in })
    }

    /// What was stated for this wording of `vuid`.
    pub fn body(&self, vuid: &Vuid, fingerprint: Fingerprint) -> Option<&Body> {
        // A key may leave out the member, as `commonparent` and `parameter` do.
        let fits = |key: &str| vuid.to_string().ends_with(&format!("-{key}"));
        let mut rules = self.rules.iter();
        rules
            .find(|(key, prints, _)| {
                (prints.is_empty() || prints.contains(&fingerprint)) && fits(key)
            })
            .map(|rule| &rule.2)
    }

    /// Whether some wording of `vuid` has been stated.
    pub fn mentions(&self, vuid: &Vuid) -> bool {
        self.rules.iter().any(|(key, ..)| key == vuid.key())
    }

    fn add(&mut self, block: &Block<'_>) -> Parsed<()> {
        let name = |name: &str| match is_identifier(name) {
            true => Ok(name.to_owned()),
            false => Err(format!("{name:?} is not a name")),
        };
        let two_names = || {
            let (one, other) = block.rest.split_once(' ').ok_or("two names must follow")?;
            Ok::<_, String>((name(one)?, name(other.trim())?))
        };
        let value = || block.conjunction("is")?.ok_or("`is` is missing".to_owned());
        match block.keyword {
            "version" if block.rest == VERSION => self.is_current = true,
            "version" => return Err(format!("this generator reads versions up to {VERSION}")),
            "owner" => {
                let mut words = block.rest.split_whitespace();
                let owner = name(words.next().unwrap_or(""))?;
                let since =
                    words.next().map(str::parse).transpose().map_err(|error| format!("{error}"))?;
                if self.scope.owners.iter().any(|listed| listed.0 == owner) {
                    return Err("it is listed twice".into());
                }
                self.scope.owners.push((owner, since));
            }
            "facts" => {
                for word in block.rest.split_whitespace() {
                    self.scope.facts.push(name(word)?);
                }
            }
            "aside" => {
                let reason = block.texts("says").next().ok_or("`says` must give the reason")?;
                for word in block.rest.split_whitespace() {
                    self.scope.aside.insert(name(word)?, reason.to_owned());
                }
            }
            "rare" => self.rare.push(block.rest.parse()?),
            "read" => self.readings.push((block.rest.parse()?, value()?)),
            "suits" => self.suits.push((block.rest.parse()?, value()?)),
            "note" => {
                let means = block.texts("says").next().ok_or("`says` must give the meaning")?;
                let ends = block
                    .rest
                    .split_whitespace()
                    .chain(block.texts("for").flat_map(str::split_whitespace));
                self.notes.push((ends.map(str::to_owned).collect(), means.to_owned()));
            }
            "id" => {
                let ids: Vec<_> =
                    block.texts("is").flat_map(str::split_whitespace).map(str::to_owned).collect();
                if ids.is_empty() {
                    return Err("`is` is missing".into());
                }
                self.ids.push((name(block.rest)?, ids));
            }
            "covers" => self.covers.push(two_names()?),
            "means" => {
                let (meaning, aspect) = two_names()?;
                self.synonyms.push(Synonyms { meaning, aspect, layouts: value()? });
            }
            "let" => {
                let says = block.texts("says").map(str::to_owned).collect();
                let definition = Definition { value: value()?, says };
                if self.definitions.insert(name(block.rest)?, definition).is_some() {
                    return Err(format!("`{}` is defined twice", block.rest));
                }
            }
            "stated" => self.rules.push(stated_rule(block)?),
            other => {
                let known = "version, owner, aside, facts, let, read, covers, means, suits, note, id, rare or stated";
                return Err(format!("expected {known}, not {other:?}"));
            }
        }
        Ok(())
    }
}

fn stated_rule(block: &Block<'_>) -> Parsed<(String, Vec<Fingerprint>, Body)> {
    let mut words = block.rest.split_whitespace();
    let key = words.next().ok_or("the VUID's number is missing")?.to_owned();
    // The sentence of an implicit VUID is made from vk.xml, and means the same in any wording.
    let is_any = block.rest.ends_with(" any") && !key.ends_with(|c: char| c.is_ascii_digit());
    let prints = words.filter(|_| !is_any).map(Fingerprint::parse).collect::<Parsed<Vec<_>>>()?;
    if prints.is_empty() && !is_any {
        return Err("no fingerprint follows the number".into());
    }
    let reason = |keyword| block.texts(keyword).next().map(str::to_owned);
    let excuse = reason("unchecked").map(Body::Unchecked).or(reason("tracked").map(Body::Tracked));
    match excuse {
        Some(_) if block.clauses.len() > 1 => Err("`unchecked` or `tracked` stands alone".into()),
        Some(body) => Ok((key, prints, body)),
        None => Ok((key, prints, Body::Checked(block.rule()?))),
    }
}

impl Body {
    /// Why one call cannot be checked against it.
    pub fn reason(&self) -> Option<&str> {
        match self {
            Self::Checked(_) => None,
            Self::Tracked(reason) | Self::Unchecked(reason) => Some(reason),
        }
    }
}
