//! What a matched word or production means.

use std::collections::BTreeSet;

use super::words::Word;
use crate::base::is_identifier;
use crate::facts::model::Part;
use crate::facts::rule::{Expr, Joint, Operator, Rule};

/// The meaning of `word` if it is of the class that a pattern names.
pub(super) fn of_word(class: &str, word: &Word) -> Option<Expr> {
    let text = word.text.as_str();
    let is_member = |text: &str| is_identifier(text) && text.starts_with(char::is_lowercase);
    let is_enumerant = |text: &str| is_identifier(text) && text == text.to_uppercase();
    let fits = match class {
        "number" => return text.parse().ok().map(Expr::Number),
        // `*` stands for any run of characters, and so does the index in `PLANE_i_BIT`.
        "wildcard" => {
            let pattern = text.replace("_i_", "_*_");
            let fits = pattern.contains('*') && is_enumerant(&pattern.replace('*', "X"));
            return fits.then(|| Expr::call("matching", [Expr::Text(pattern)]));
        }
        "member" => word.code && is_member(text),
        "feature_name" => match text.split_once("::") {
            Some((holder, member)) => is_identifier(holder) && is_member(member),
            None => is_member(text) && (word.code || text.contains(char::is_uppercase)),
        },
        "extension_name" => text.starts_with("VK_") && is_identifier(text) && !is_enumerant(text),
        "struct" => text.starts_with("Vk") && is_identifier(text),
        prefix => prefix.starts_with("VK_") && text.starts_with(prefix) && is_enumerant(text),
    };
    fits.then(|| Expr::name(text))
}

/// A production's meaning, with `_1`, `_2`, and so on replaced by what its phrases meant.
pub(super) fn fill(template: &Expr, values: &[Expr]) -> Expr {
    template.rewrite(&|node| match &node {
        Expr::Name(name) => {
            let index = name.strip_prefix('_').and_then(|digits| digits.parse::<usize>().ok());
            index.and_then(|index| values.get(index.checked_sub(1)?)).cloned().unwrap_or(node)
        }
        Expr::Call(function, arguments) => match (function.as_str(), &arguments[..]) {
            ("apply", [subject, predicate]) => apply(subject, predicate),
            ("is", [subject, Expr::Chain(Joint::Union, choices)]) => {
                Expr::call("one_of", [subject].into_iter().chain(choices).cloned())
            }
            ("is", [subject, value]) => {
                Expr::binary(Operator::Equal, subject.clone(), value.clone())
            }
            ("when", [condition, duty]) => when(condition, duty),
            _ => node,
        },
        _ => node,
    })
}

/// Moves the kinds of `each(kinds)` into `each`.
pub(super) fn take_quantifier(value: Expr, each: &mut BTreeSet<Part>) -> Expr {
    if let Some([kinds]) = value.arguments("each") {
        each.extend(Part::BARRIERS.into_iter().filter(|part| kinds.names().contains(&part.word())));
    }
    value
}

pub(super) fn rule(value: &Expr, each: &BTreeSet<Part>) -> Rule {
    let (when, must) = match value.arguments("when") {
        Some([when, must]) => (Some(when.clone()), must),
        _ => (None, value),
    };
    Rule { each: each.clone(), when, must: must.clone() }
}

/// Says `predicate` of each subject in "A and B" or "A or B".
fn apply(subject: &Expr, predicate: &Expr) -> Expr {
    match subject {
        Expr::Chain(joint @ (Joint::And | Joint::Or), subjects) => {
            Expr::chain(*joint, subjects.iter().map(|subject| apply(subject, predicate)))
        }
        _ => bind(predicate, "it", subject),
    }
}

fn when(condition: &Expr, duty: &Expr) -> Expr {
    // "It" means the one thing that the condition is about. With more, it stays unresolved.
    let names = condition.names().into_iter().filter(|name| !name.starts_with("VK_"));
    let subjects: BTreeSet<_> = names.filter_map(|name| name.split('.').next()).collect();
    let duty = match Vec::from_iter(subjects)[..] {
        [only] => bind(duty, "that", &Expr::name(only)),
        _ => duty.clone(),
    };
    match duty.arguments("when") {
        Some([inner, must]) => {
            let both = Expr::chain(Joint::And, [condition.clone(), inner.clone()]);
            Expr::call("when", [both, must.clone()])
        }
        _ => Expr::call("when", [condition.clone(), duty]),
    }
}

/// Replaces `pronoun`, alone or as in `pronoun.fact`.
fn bind(expr: &Expr, pronoun: &str, subject: &Expr) -> Expr {
    expr.replace(pronoun, subject).rewrite(&|node| match (&node, subject) {
        (Expr::Name(name), Expr::Name(subject)) => match name.split_once('.') {
            Some((head, fact)) if head == pronoun => Expr::name(format!("{subject}.{fact}")),
            _ => node,
        },
        _ => node,
    })
}
