//! Puts a rule into words of our own.

use super::{Resolver, Scope, facts};
use crate::facts::model::Kind;
use crate::facts::rule::{Expr, Joint, Operator, Rule};

/// A rule as two clauses.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Wording {
    /// When it applies. Empty if it always does.
    pub applies: String,
    /// What has to be so.
    pub requires: String,
}

struct Speaker<'a> {
    resolver: &'a Resolver<'a>,
    scope: &'a Scope<'a>,
}

impl Wording {
    pub(super) fn new(resolver: &Resolver<'_>, scope: &Scope<'_>, rule: &Rule) -> Self {
        let speaker = Speaker { resolver, scope };
        let applies = rule.when.as_ref().map(|when| speaker.clause(when, true));
        Self { applies: applies.unwrap_or_default(), requires: speaker.clause(&rule.must, true) }
    }
}

impl Speaker<'_> {
    fn clause(&self, expr: &Expr, holds: bool) -> String {
        let pick = |yes: &str, no: &str| if holds { yes } else { no }.to_owned();
        match expr {
            Expr::Not(inner) => self.clause(inner, !holds),
            Expr::Chain(joint, parts) => {
                let clauses = parts.iter().map(|part| match part {
                    Expr::Chain(..) => format!("({})", self.clause(part, holds)),
                    _ => self.clause(part, holds),
                });
                let is_and = (*joint == Joint::And) == holds;
                clauses.collect::<Vec<_>>().join(if is_and { " and " } else { " or " })
            }
            Expr::Name(name) => {
                let definition = self.resolver.stated.definitions.get(name);
                match (facts::find(name).and_then(|fact| fact.says.split_once('/')), definition) {
                    (Some((yes, no)), _) => pick(yes, no),
                    (_, Some(definition)) => match definition.says.get(usize::from(!holds)) {
                        Some(phrase) => phrase.clone(),
                        None => format!("({})", self.clause(&definition.value, holds)),
                    },
                    _ => pick("the call is of the original API", "the call is of synchronization2"),
                }
            }
            Expr::Binary(operator, left, right) => {
                let operator = if holds { Some(*operator) } else { operator.negated() };
                let mut verbs =
                    ["is", "is not", "is below", "is at least", "is at most", "is above"];
                if self.scope.constant(right).is_err() {
                    verbs[..2].copy_from_slice(&["equals", "differs from"]);
                }
                let verb = operator.and_then(|operator| verbs.get(operator as usize));
                format!(
                    "{} {} {}",
                    self.noun(left, ""),
                    verb.unwrap_or(&"?"),
                    self.noun(right, "and")
                )
            }
            Expr::Call(function, arguments) => self.call(function, arguments, holds),
            Expr::Number(_) | Expr::Text(_) => expr.to_string(),
        }
    }

    fn call(&self, function: &str, arguments: &[Expr], holds: bool) -> String {
        let pick = |yes: &'static str, no: &'static str| if holds { yes } else { no };
        let first = arguments.first().map(|first| self.noun(first, "and")).unwrap_or_default();
        match (function, arguments) {
            ("feature" | "extension", [name]) => {
                format!("{function} {name} is {}", pick("on", "off"))
            }
            ("version", [major, minor]) => {
                format!("the API version is {} {major}.{minor}", pick("at least", "below"))
            }
            ("any", [Expr::Call(set, layout), bits])
                if set == "layout_set" && layout.len() == 1 =>
            {
                format!(
                    "{} {} {}",
                    self.noun(&layout[0], ""),
                    pick("is among", "is not among"),
                    self.noun(bits, "")
                )
            }
            ("any", [_, bits]) if self.scope.constant(bits).is_err() => {
                format!("{first} {} {}", pick("has a bit of", "has no bit of"), self.noun(bits, ""))
            }
            ("any", [_, bits]) => {
                format!("{first} {} {}", pick("has", "has no"), self.noun(bits, "or"))
            }
            ("reaches", [_, bits]) => {
                format!("{first} {} {}", pick("covers", "does not cover"), self.noun(bits, "or"))
            }
            ("only", [bits, mask]) if self.scope.constant(bits).is_ok() => {
                format!("{} {} {first}", self.noun(mask, ""), pick("has all of", "lacks one of"))
            }
            ("only", [_, Expr::Number(0)]) => {
                format!("{first} {}", pick("is empty", "is not empty"))
            }
            ("only", [_, bits]) => {
                format!(
                    "{first} {} {}",
                    pick("has nothing but", "has more than"),
                    self.noun(bits, "and")
                )
            }
            ("one_of", [_, choices @ ..]) => {
                let choices: Vec<_> =
                    choices.iter().map(|choice| self.noun(choice, "and")).collect();
                format!(
                    "{first} {} {}",
                    pick("is", "is none of"),
                    list(&choices, pick("or", "and"))
                )
            }
            ("valid", [_])
                if self.scope.operand(&first).is_some_and(|m| m.kind() == Kind::Handle) =>
            {
                format!("{first} {}", pick("is not null", "is null"))
            }
            ("valid", [_]) => {
                let verb = pick("holds only values that", "holds a value that neither");
                format!("{first} {verb} the device's version or its enabled extensions define")
            }
            ("same_layout", [_, other, _]) => {
                format!("{first} {} {}", pick("matches", "does not match"), self.noun(other, ""))
            }
            ("multiple_of", [_, step]) => {
                format!("{first} {} multiple of {step}", pick("is a", "is no"))
            }
            ("unique", [_]) => format!("{} struct type occurs twice in {first}", pick("no", "a")),
            (_, [inner]) => {
                format!(
                    "the subpass has {} self-dependency where {}",
                    pick("a", "no"),
                    self.clause(inner, true)
                )
            }
            _ => function.to_owned(),
        }
    }

    fn noun(&self, expr: &Expr, conjunction: &str) -> String {
        let noun = |inner: &Expr| self.noun(inner, "and");
        if let Expr::Name(name) = expr {
            let defined = self.resolver.stated.definitions.get(name).and_then(|d| d.says.first());
            if let Some(phrase) = facts::find(name).map(|fact| fact.says).or(defined.map(|s| &**s))
            {
                return phrase.to_owned();
            }
        }
        match (expr, self.scope.constant(expr)) {
            (Expr::Number(number), _) => number.to_string(),
            (_, Ok((kind, raw))) => {
                let values = &self.resolver.model.values;
                let names = values.parts(kind, raw).into_iter().map(|value| value.short.clone());
                list(&names.collect::<Vec<_>>(), conjunction)
            }
            (Expr::Binary(operator @ (Operator::Plus | Operator::Minus), left, right), _) => {
                format!("{} {} {}", noun(left), operator.symbol(), noun(right))
            }
            (Expr::Call(function, arguments), _) => match (function.as_str(), &arguments[..]) {
                ("count", [mask]) => format!("the number of bits in {}", noun(mask)),
                ("mip_depth", [depth, level]) => {
                    format!("{} at level {}", noun(depth), noun(level))
                }
                ("accesses_of", [stages]) => {
                    format!("accesses that a stage of {} does", noun(stages))
                }
                (_, [mask]) => format!("the scope of {}", noun(mask)),
                _ => expr.to_string(),
            },
            _ => expr.to_string(),
        }
    }
}

fn list(items: &[String], conjunction: &str) -> String {
    match items {
        [] => "nothing".to_owned(),
        [only] => only.clone(),
        [rest @ .., last] => format!("{} {conjunction} {last}", rest.join(", ")),
    }
}
