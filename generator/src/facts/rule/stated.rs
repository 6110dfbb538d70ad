//! `stated.rules`: what `vk.xml` and the grammar cannot give.

use std::collections::BTreeMap;

use super::block::{Block, Parsed, each_block};
use super::{Expr, Fingerprint, Rule, Vuid};
use crate::base::{Result, is_identifier};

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
    /// Commands and structs that are in scope though `vk.xml` gives no sign of it.
    pub owners: Vec<String>,
    /// Commands and structs that are left out of scope, each with the reason.
    pub aside: BTreeMap<String, String>,
    pub definitions: BTreeMap<String, Definition>,
    /// Conditions that seldom hold, so that the rules behind them are worth a branch.
    pub rare: Vec<Expr>,
    /// A test as sentences put it, with `_1` for any operand, and what it is taken to mean.
    pub readings: Vec<(Expr, Expr)>,
    /// A stage, and another that it stands for in a barrier.
    pub covers: Vec<(String, String)>,
    pub synonyms: Vec<Synonyms>,
    rules: Vec<(String, Vec<Fingerprint>, Body)>,
    is_current: bool,
}

impl Stated {
    /// A file of version 1 is laid over the built-in one, which has what later versions need.
    pub fn parse(text: &str) -> Result<Self> {
        let mut stated = Self::default();
        each_block("stated.rules", text, |block| stated.add(block))?;
        if stated.is_current {
            return Ok(stated);
        }
        let mut built_in = Self::default();
        each_block("the built-in stated.rules", vk_barrier_registry::STATED, |block| {
            built_in.add(block)
        })?;
        built_in.aside.retain(|name, _| !stated.owners.contains(name));
        built_in.definitions.append(&mut stated.definitions);
        built_in.rare.append(&mut stated.rare);
        stated.rules.append(&mut built_in.rules);
        Ok(Self { owners: stated.owners, rules: stated.rules, ..built_in })
    }

    /// What was stated for this wording of `vuid`.
    pub fn body(&self, vuid: &Vuid, fingerprint: Fingerprint) -> Option<&Body> {
        // A key may leave out the member, as `commonparent` and `parameter` do.
        let fits = |key: &str| vuid.to_string().ends_with(&format!("-{key}"));
        let mut rules = self.rules.iter();
        rules
            .find(|(key, prints, _)| prints.contains(&fingerprint) && fits(key))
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
            "owner" if self.owners.contains(&name(block.rest)?) => {
                return Err("it is listed twice".into());
            }
            "owner" => self.owners.push(name(block.rest)?),
            "aside" => {
                let reason = block.texts("says").next().ok_or("`says` must give the reason")?;
                for word in block.rest.split_whitespace() {
                    self.aside.insert(name(word)?, reason.to_owned());
                }
            }
            "rare" => self.rare.push(block.rest.parse()?),
            "read" => self.readings.push((block.rest.parse()?, value()?)),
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
                let known = "version, owner, aside, let, read, covers, means, rare or stated";
                return Err(format!("expected {known}, not {other:?}"));
            }
        }
        Ok(())
    }
}

fn stated_rule(block: &Block<'_>) -> Parsed<(String, Vec<Fingerprint>, Body)> {
    let mut words = block.rest.split_whitespace();
    let key = words.next().ok_or("the VUID's number is missing")?.to_owned();
    let prints = words.map(Fingerprint::parse).collect::<Parsed<Vec<_>>>()?;
    if prints.is_empty() {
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
