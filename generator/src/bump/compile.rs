//! Accounts for every VUID of a release: stated, implicit, compiled, or a problem.

use std::collections::BTreeMap;

use super::implicit;
use crate::base::{Error, Result};
use crate::bump::grammar::{self, Grammar};
use crate::bump::release::Sentence;
use crate::facts::model::{Member, Model, Part};
use crate::facts::resolve::Resolver;
use crate::facts::rule::{Entry, Expr, Origin, Rule, Stated};

/// What a bump does with a sentence that is neither compiled nor stated.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Unread {
    /// Fail, listing every such sentence.
    Stop,
    /// Go on, and mark its VUID as unchecked.
    Mark,
}

pub(crate) fn compile(
    sentences: &[Sentence],
    model: &Model,
    stated: &Stated,
    unread: Unread,
) -> Result<Vec<Entry>> {
    let mut grammar = Grammar::new()?;
    let resolver = Resolver::new(model, stated);
    let mut keys: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for Sentence { vuid, .. } in sentences {
        keys.entry(vuid.owner()).or_default().push(vuid.key());
    }
    let mut entries = Error::gather(sentences.iter().map(|Sentence { vuid, markup }| {
        let fingerprint = grammar::fingerprint(markup, vuid.owner());
        let origin = if stated.body(vuid, fingerprint).is_some() {
            Ok(Origin::Stated)
        } else if vuid.is_numbered() {
            // A sentence that parses may still name what no check can see.
            grammar.compile(markup, vuid.owner()).and_then(|rule| {
                let rule = localise(model, vuid.owner(), &rule);
                resolver.checks(vuid.owner(), &rule).map(|_| Origin::Compiled(rule))
            })
        } else {
            let rule = implicit::rule(model, vuid, &keys[vuid.owner()]);
            let rule = rule.filter(|rule| resolver.checks(vuid.owner(), rule).is_ok());
            rule.map(Origin::Implicit).ok_or_else(|| "no rule follows from vk.xml".to_owned())
        };
        let origin = match (origin, unread) {
            (Ok(origin), _) => origin,
            (Err(_), Unread::Mark) => Origin::Unread,
            (Err(cause), Unread::Stop) => {
                let advice = if stated.mentions(vuid) {
                    "It was reworded. If it means the same, add the fingerprint to its entry in \
                     stated.rules. If not, add:"
                } else {
                    "Teach the grammar, or add to stated.rules:"
                };
                let text: String = grammar::plain(markup).chars().take(2000).collect();
                let stub = format!(
                    "stated {} {fingerprint}\n  when CONDITION\n  must CONDITION",
                    vuid.key()
                );
                return Err(Error::at(vuid, format!("{cause}\n  > {text}\n  {advice}\n{stub}\n")));
            }
        };
        Ok(Entry { vuid: vuid.clone(), fingerprint, origin })
    }))?;
    // Khronos moves sentences about; an order of our own keeps that out of the diff.
    entries.sort_by_cached_key(|Entry { vuid, .. }| {
        let owner = model.owners().position(|owner| owner.name == vuid.owner());
        (owner, !vuid.is_numbered(), vuid.key().to_owned(), vuid.clone())
    });
    Ok(entries)
}

/// Gives what a sentence says of a member, as in `dstBuffer.size`, the name that rules have for it.
fn localise(model: &Model, owner: &str, rule: &Rule) -> Rule {
    let members =
        model.owner(owner).map(|owner| model.members(owner, Part::Own)).unwrap_or_default();
    let rename = |name: &str| {
        let (head, tail) = name.split_once('.')?;
        let member = members.iter().find(|member| member.name == head)?;
        let inner = model.record(&member.type_name);
        let held = inner.and_then(|inner| inner.members.iter().find_map(Member::resource));
        Some(match member.resource().or(held)? {
            _ if inner.is_some_and(|inner| inner.member(tail).is_some()) => tail.to_owned(),
            "address" => format!("buffer.{tail}"),
            "tensor" => format!("resource.{tail}"),
            holder => format!("{holder}.{tail}"),
        })
    };
    rule.rewrite(&|node| match &node {
        Expr::Name(name) => rename(name).map_or(node, Expr::Name),
        _ => node,
    })
}
