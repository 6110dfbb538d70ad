//! Short words for what a condition means, to name the field that holds it.

use crate::facts::model::{Kind, Values};
use crate::facts::resolve::{Condition, Term, Test};

/// A longer list ends in "and more".
const MAX_NAMED: usize = 2;

pub(super) fn condition(values: &Values, whole: &Condition) -> String {
    let each = |parts: &[Condition]| parts.iter().map(|part| condition(values, part)).collect();
    match whole {
        Condition::All(parts) => list(each(parts), "and"),
        Condition::Any(parts) => list(each(parts), "or"),
        Condition::Is(holds, one) => {
            format!("{} {}", if *holds { "" } else { "not" }, test(values, one))
        }
    }
}

pub(super) fn constant(values: &Values, kind: Kind, raw: u64) -> String {
    let names: Vec<_> = values.parts(kind, raw).iter().map(|value| value.short.clone()).collect();
    if names.is_empty() { raw.to_string() } else { list(names, "or") }
}

/// Without the word before the dot, which the struct that has the field says.
pub(super) fn term(values: &Values, term: &Term) -> String {
    match (term, term.operands().first()) {
        (Term::Constant(kind, raw), _) => constant(values, *kind, *raw),
        (_, operand) => {
            operand.and_then(|one| one.name().rsplit('.').next()).unwrap_or("").to_owned()
        }
    }
}

fn test(values: &Values, test: &Test) -> String {
    let term = |one| term(values, one);
    match test {
        Test::Feature(name) | Test::Extension(name) => name.trim_start_matches("VK_").to_owned(),
        Test::Version(major, minor) => format!("version {major} {minor}"),
        Test::OneOf(one, choices) => {
            list(choices.iter().map(|raw| constant(values, one.kind(), *raw)).collect(), "or")
        }
        Test::Intersects(_, bits) => format!("with {}", term(bits)),
        Test::Compare(_, one, _) | Test::Within(one, _) => format!("{} in bounds", term(one)),
        other => list(
            other
                .operands()
                .iter()
                .map(|operand| operand.name().rsplit('.').take(1).collect())
                .collect(),
            "and",
        ),
    }
}

fn list(mut words: Vec<String>, joint: &str) -> String {
    if words.len() > MAX_NAMED {
        words.splice(MAX_NAMED - 1.., ["more".to_owned()]);
    }
    words.join(&format!(" {joint} "))
}
