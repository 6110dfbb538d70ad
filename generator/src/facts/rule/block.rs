//! The layout that all rules files share: a line at the margin, and clauses under it.

use std::collections::BTreeSet;

use super::{Expr, Joint, Rule};
use crate::base::{Error, Result};
use crate::facts::model::Part;

/// A line at the margin, and the indented clauses under it.
pub(crate) struct Block<'a> {
    line: usize,
    pub keyword: &'a str,
    pub rest: &'a str,
    pub clauses: Vec<(&'a str, String)>,
}

pub(crate) type Parsed<T> = std::result::Result<T, String>;

const CLAUSES: [&str; 7] = ["for", "when", "must", "unchecked", "tracked", "is", "says"];

impl Block<'_> {
    pub fn texts(&self, keyword: &str) -> impl Iterator<Item = &str> {
        self.clauses.iter().filter(move |clause| clause.0 == keyword).map(|clause| &*clause.1)
    }

    pub fn conjunction(&self, keyword: &str) -> Parsed<Option<Expr>> {
        let parts = self.texts(keyword).map(str::parse).collect::<Parsed<Vec<Expr>>>()?;
        Ok((!parts.is_empty()).then(|| Expr::chain(Joint::And, parts)))
    }

    pub fn rule(&self) -> Parsed<Rule> {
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
pub(crate) fn each_block<T>(
    file: &str,
    text: &str,
    read: impl FnMut(&Block<'_>) -> Parsed<T>,
) -> Result<Vec<T>> {
    each_block_of(file, text, &CLAUSES, read)
}

/// [`each_block`] for a file with other clauses than those of rules.
pub(crate) fn each_block_of<T>(
    file: &str,
    text: &str,
    known: &[&str],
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
            (Some(clauses), _) if known.contains(&keyword) => clauses.push((keyword, rest.into())),
            _ => {
                let cause = format!("expected a clause ({}), not {keyword:?}", known.join(", "));
                return Err(Error::at(format!("{file}:{line}"), cause));
            }
        }
    }
    Error::gather(blocks.iter().map(|block| {
        read(block).map_err(|cause| Error::at(format!("{file}:{}", block.line), cause))
    }))
}
