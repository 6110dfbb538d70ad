//! The two rules files: `vuids.rules`, which the tool writes, and `stated.rules`.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

use super::{Expr, Joint, Rule, Vuid};
use crate::{Error, Result, error::is_identifier, model::Part};

/// A short hash of a sentence's words.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Fingerprint(pub u32);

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

/// How a VUID is checked, or why it is not.
#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Body {
    Checked(Rule),
    Unchecked(String),
}

/// A name for a condition or a set of bits.
#[derive(Debug)]
pub(crate) struct Definition {
    pub value: Expr,
    /// How messages put it, and how they put its opposite.
    pub says: Vec<String>,
}

/// The contents of `stated.rules`.
#[derive(Debug, Default)]
pub(crate) struct Stated {
    pub owners: Vec<String>,
    pub definitions: BTreeMap<String, Definition>,
    /// Conditions that seldom hold, so that the rules behind them are worth a branch.
    pub rare: Vec<Expr>,
    rules: Vec<(String, Vec<Fingerprint>, Body)>,
}

/// A line at the margin, and the indented clauses under it.
struct Block<'a> {
    line: usize,
    keyword: &'a str,
    rest: &'a str,
    clauses: Vec<(&'a str, String)>,
}

type Parsed<T> = std::result::Result<T, String>;

const CLAUSES: [&str; 6] = ["for", "when", "must", "unchecked", "is", "says"];

impl Stated {
    pub fn parse(text: &str) -> Result<Self> {
        let mut stated = Self::default();
        each_block("stated.rules", text, |block| stated.add(block))?;
        Ok(stated)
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
        let name = || match block.rest {
            name if is_identifier(name) => Ok(name.to_owned()),
            other => Err(format!("{other:?} is not a name")),
        };
        match block.keyword {
            "owner" if self.owners.contains(&name()?) => return Err("it is listed twice".into()),
            "owner" => self.owners.push(name()?),
            "rare" => self.rare.push(block.rest.parse()?),
            "let" => {
                let value = block.conjunction("is")?.ok_or("`is` is missing")?;
                let says = block.texts("says").map(str::to_owned).collect();
                if self.definitions.insert(name()?, Definition { value, says }).is_some() {
                    return Err(format!("`{}` is defined twice", block.rest));
                }
            }
            "stated" => {
                let mut words = block.rest.split_whitespace();
                let key = words.next().ok_or("the VUID's number is missing")?.to_owned();
                let prints = words.map(Fingerprint::parse).collect::<Parsed<Vec<_>>>()?;
                if prints.is_empty() {
                    return Err("no fingerprint follows the number".into());
                }
                let body = match block.texts("unchecked").next() {
                    Some(_) if block.clauses.len() > 1 => {
                        return Err("`unchecked` stands alone".into());
                    }
                    Some(reason) => Body::Unchecked(reason.to_owned()),
                    None => Body::Checked(block.rule()?),
                };
                self.rules.push((key, prints, body));
            }
            other => return Err(format!("expected owner, let, rare or stated, not {other:?}")),
        }
        Ok(())
    }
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
        let (vuid, fingerprint) = (Vuid::parse(block.keyword)?, Fingerprint::parse(fingerprint)?);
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

impl Fingerprint {
    fn parse(text: &str) -> Parsed<Self> {
        let number = u32::from_str_radix(text, 16).ok().filter(|_| text.len() == 8);
        number.map(Self).ok_or_else(|| format!("{text:?} is not a fingerprint of 8 hex digits"))
    }
}

impl fmt::Display for Fingerprint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:08x}", self.0)
    }
}

impl Block<'_> {
    fn texts(&self, keyword: &str) -> impl Iterator<Item = &str> {
        self.clauses.iter().filter(move |clause| clause.0 == keyword).map(|clause| &*clause.1)
    }

    fn conjunction(&self, keyword: &str) -> Parsed<Option<Expr>> {
        let parts = self.texts(keyword).map(str::parse).collect::<Parsed<Vec<Expr>>>()?;
        Ok((!parts.is_empty()).then(|| Expr::chain(Joint::And, parts)))
    }

    fn rule(&self) -> Parsed<Rule> {
        let part = |word: &str| {
            let part = Part::BARRIERS.into_iter().find(|part| part.word() == word.trim());
            part.ok_or_else(|| format!("expected memory, buffer or image, not {:?}", word.trim()))
        };
        let each = self.texts("for").flat_map(|list| list.split(',')).map(part);
        Ok(Rule {
            each: each.collect::<Parsed<BTreeSet<_>>>()?,
            when: self.conjunction("when")?,
            must: self.conjunction("must")?.ok_or("`must` is missing")?,
        })
    }
}

/// Splits a file into blocks and reads each, collecting every problem with its line.
fn each_block<T>(
    file: &str,
    text: &str,
    mut read: impl FnMut(&Block<'_>) -> Parsed<T>,
) -> Result<Vec<T>> {
    let mut blocks: Vec<Block<'_>> = Vec::new();
    for (line, content) in (1..).zip(text.lines()) {
        let trimmed = content.trim();
        if trimmed.is_empty() || trimmed.starts_with('#') {
            continue;
        }
        let (keyword, rest) = trimmed.split_once(' ').unwrap_or((trimmed, ""));
        let open = blocks.last_mut().map(|block| &mut block.clauses);
        // Four spaces continue a clause, fewer start one, and none start a block.
        match (open, content.len() - content.trim_start().len()) {
            (_, 0) => blocks.push(Block { line, keyword, rest: rest.trim(), clauses: Vec::new() }),
            (Some(clauses), 4..) if !clauses.is_empty() => {
                clauses.last_mut().into_iter().for_each(|last| last.1 += &format!(" {trimmed}"));
            }
            (Some(clauses), _) if CLAUSES.contains(&keyword) => {
                clauses.push((keyword, rest.into()))
            }
            _ => {
                let cause = format!("expected a clause ({}), not {keyword:?}", CLAUSES.join(", "));
                return Err(Error::at(format!("{file}:{line}"), cause));
            }
        }
    }
    Error::gather(blocks.iter().map(|block| {
        read(block).map_err(|cause| Error::at(format!("{file}:{}", block.line), cause))
    }))
}
