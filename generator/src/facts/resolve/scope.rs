//! Resolves the names of one expression and checks its types.

use std::cell::Cell;

use super::{Condition, Operand, Primitive, Term, Test, facts};
use crate::facts::model::{Kind, Member, Model};
use crate::facts::rule::{Expr, Joint, Operator, Stated};

/// How many named conditions one rule may expand, which also ends a cycle of them.
const MAX_EXPANSIONS: usize = 32;

type Typed<T> = Result<T, String>;

/// What names mean in one rule.
pub(super) struct Scope<'a> {
    model: &'a Model,
    stated: &'a Stated,
    members: Vec<&'a Member>,
    expansions: Cell<usize>,
    in_dependency: Cell<bool>,
}

impl<'a> Scope<'a> {
    pub fn new(model: &'a Model, stated: &'a Stated, members: Vec<&'a Member>) -> Self {
        Self { model, stated, members, expansions: Cell::new(0), in_dependency: Cell::new(false) }
    }

    pub fn operand(&self, name: &str) -> Option<Operand> {
        let member = self.members.iter().find(|member| member.name == name).and_then(|member| {
            Some(Operand::Member {
                name: name.into(),
                kind: member.kind?,
                original: member.original,
            })
        });
        member.or(facts::find(name).map(Operand::Fact))
    }

    pub fn condition(&self, expr: &Expr) -> Typed<Condition> {
        let test = match expr {
            Expr::Not(inner) => return Ok(self.condition(inner)?.negate()),
            Expr::Chain(joint @ (Joint::And | Joint::Or), parts) => {
                let parts = parts.iter().map(|part| self.condition(part));
                return Ok(Condition::join(
                    *joint == Joint::And,
                    parts.collect::<Typed<Vec<_>>>()?,
                ));
            }
            Expr::Name(name) if name == "original" => {
                return Ok(Condition::constant(self.members.iter().any(|member| member.original)));
            }
            Expr::Name(name) => match self.definition(name)? {
                Some(value) => return self.condition(value),
                None => Test::True(self.term_of(expr, Kind::Bool)?),
            },
            Expr::Binary(Operator::Unequal, ..) => {
                return Ok(self.condition(&expr.clone().negate())?.negate());
            }
            Expr::Binary(operator, left, right) if operator.negated().is_some() => {
                match (operator, self.pair(left, right)?) {
                    (Operator::Equal, (term, Term::Constant(_, raw))) => {
                        Test::OneOf(term, vec![raw])
                    }
                    (_, (left, right))
                        if *operator == Operator::Equal || left.kind().is_number() =>
                    {
                        Test::Compare(*operator, left, right)
                    }
                    _ => return Err(format!("`{expr}` orders values that are not numbers")),
                }
            }
            Expr::Call(function, arguments) => self.test(function, arguments)?,
            _ => return Err(format!("`{expr}` is not a condition")),
        };
        Ok(Condition::Is(true, test))
    }

    /// The bits of an expression that needs no call to evaluate.
    pub fn constant(&self, expr: &Expr) -> Typed<(Kind, u64)> {
        match self.term(expr)? {
            Term::Constant(kind, raw) => Ok((kind, raw)),
            _ => Err(format!("`{expr}` is not a constant")),
        }
    }

    fn test(&self, function: &str, arguments: &[Expr]) -> Typed<Test> {
        let small = |number: &u64| u32::try_from(*number).ok().filter(|&number| number < 128);
        Ok(match (function, arguments) {
            ("feature", [Expr::Name(name)]) if self.model.has_feature(name) => {
                Test::Feature(name.clone())
            }
            ("extension", [Expr::Name(name)])
                if self.model.values.extensions.contains_key(name) =>
            {
                Test::Extension(name.clone())
            }
            ("feature" | "extension", [name]) => {
                return Err(format!("vk.xml has no {function} `{name}`"));
            }
            ("version", [Expr::Number(major), Expr::Number(minor)]) => {
                let (major, minor) = small(major).zip(small(minor)).ok_or("no such version")?;
                Test::Version(major, minor)
            }
            ("any" | "only", [left, right]) => match self.pair(left, right)? {
                (mask, _) if !mask.kind().is_flags() => {
                    return Err(format!("`{left}` is not a mask"));
                }
                (left, right) if function == "any" => Test::Intersects(left, right),
                (left, right) => Test::Within(left, right),
            },
            ("reaches", [mask, stages]) => match self.term_of(stages, Kind::Stages)? {
                Term::Constant(_, raw) => Test::Reaches(self.term_of(mask, Kind::Stages)?, raw),
                _ => return Err(format!("`{stages}` is not a constant")),
            },
            ("one_of", [subject, choices @ ..]) if !choices.is_empty() => {
                let raw = |choice| match self.pair(subject, choice)?.1 {
                    Term::Constant(_, raw) => Ok(raw),
                    _ => Err(format!("`{choice}` is not a constant")),
                };
                Test::OneOf(self.term(subject)?, choices.iter().map(raw).collect::<Typed<_>>()?)
            }
            ("valid", [subject]) => match self.term(subject)? {
                term if term.is_member() && term.kind().has_validity() => Test::Valid(term),
                _ => {
                    return Err(format!(
                        "`{subject}` is no member that holds flags, a layout or a handle"
                    ));
                }
            },
            ("same_layout", [one, other, aspects]) => Test::SameLayout(
                self.term_of(one, Kind::Layout)?,
                self.term_of(other, Kind::Layout)?,
                self.term_of(aspects, Kind::Aspects)?,
            ),
            ("multiple_of", [number, Expr::Number(step @ 1..=0xffff)]) => {
                Test::MultipleOf(self.number(number)?, *step)
            }
            ("unique", [chain]) => Test::Unique(self.term_of(chain, Kind::Chain)?),
            ("some_dependency", [condition]) if !self.in_dependency.replace(true) => {
                let condition = self.condition(condition)?;
                self.in_dependency.set(false);
                Test::SomeDependency(Box::new(condition))
            }
            _ => {
                return Err(format!(
                    "there is no condition `{function}` of {} such arguments",
                    arguments.len()
                ));
            }
        })
    }

    /// Two terms of one type. A bare number takes the type of the other.
    fn pair(&self, left: &Expr, right: &Expr) -> Typed<(Term, Term)> {
        let first = self.term(left)?;
        let second = match (first.kind(), right) {
            (Kind::Bool, _) => return Err(format!("`{left}` is a condition, not a value")),
            (kind, Expr::Number(raw))
                if *raw == 0 || kind.is_number() && *raw <= i32::MAX as u64 =>
            {
                Term::Constant(kind, *raw)
            }
            (kind, _) if kind.is_number() => self.number(right)?,
            (kind, _) => self.term_of(right, kind)?,
        };
        if matches!(second, Term::Constant(kind, _) if kind != first.kind()) {
            return Err(format!("`{right}` is not a value that `{left}` can have"));
        }
        Ok((first, second))
    }

    fn number(&self, expr: &Expr) -> Typed<Term> {
        let term = Some(self.term(expr)?).filter(|term| term.kind().is_number());
        term.ok_or_else(|| format!("`{expr}` is not a number"))
    }

    fn term_of(&self, expr: &Expr, kind: Kind) -> Typed<Term> {
        match self.term(expr)? {
            term if term.kind() == kind => Ok(term),
            term => Err(format!("`{expr}` is of type {:?}, where {kind:?} is needed", term.kind())),
        }
    }

    fn term(&self, expr: &Expr) -> Typed<Term> {
        match expr {
            Expr::Number(raw) if *raw <= u32::MAX.into() => Ok(Term::Constant(Kind::Count, *raw)),
            Expr::Name(name) => self.named(name),
            Expr::Chain(Joint::Union, parts) => {
                let parts =
                    parts.iter().map(|part| self.constant(part)).collect::<Typed<Vec<_>>>()?;
                union(&parts).ok_or_else(|| format!("`{expr}` is not a union of flags of one type"))
            }
            Expr::Binary(operator, left, right) if operator.negated().is_none() => Ok(
                Term::Arithmetic(*operator, self.number(left)?.into(), self.number(right)?.into()),
            ),
            Expr::Call(function, arguments) => self.apply(function, arguments),
            _ => Err(format!("`{expr}` is not a value")),
        }
    }

    fn named(&self, name: &str) -> Typed<Term> {
        if let Some(operand) = self.operand(name) {
            if name.starts_with("dependency.") && !self.in_dependency.get() {
                return Err(format!("`{name}` stands outside some_dependency()"));
            }
            Ok(Term::Operand(operand))
        } else if let Some(value) = self.model.values.get(name) {
            Ok(Term::Constant(value.kind, value.raw))
        } else if let Some(value) = self.definition(name)? {
            self.term(value)
        } else if name.starts_with(['V']) {
            Err(format!("vk.xml has no `{name}` among the values that rules can name"))
        } else {
            Err(format!("`{name}` is not a member, a fact or a name of stated.rules"))
        }
    }

    fn apply(&self, function: &str, arguments: &[Expr]) -> Typed<Term> {
        let primitive = |primitive, kinds: &[Kind]| {
            let terms = arguments.iter().zip(kinds).map(|(expr, kind)| self.term_of(expr, *kind));
            Ok(Term::Apply(primitive, terms.collect::<Typed<_>>()?))
        };
        match (function, arguments) {
            ("count", [mask]) => match self.term(mask)? {
                term if term.kind().is_flags() => Ok(Term::Apply(Primitive::Count, vec![term])),
                _ => primitive(Primitive::Count, &[Kind::Count]),
            },
            ("mip_depth", [_, _]) => primitive(Primitive::MipDepth, &[Kind::Count, Kind::Count]),
            ("accesses_of", [_]) => primitive(Primitive::AccessesOf, &[Kind::Stages]),
            ("stage_scope", [_]) => primitive(Primitive::StageScope, &[Kind::Stages]),
            ("access_scope", [_]) => primitive(Primitive::AccessScope, &[Kind::Accesses]),
            ("layout_set", [_]) => primitive(Primitive::LayoutSet, &[Kind::Layout]),
            ("matching", [Expr::Text(pattern)]) => self.matching(pattern),
            ("without", [all, dropped]) => match (self.constant(all)?, self.constant(dropped)?) {
                ((kind, all), (other, dropped)) if kind == other && kind.is_flags() => {
                    Ok(Term::Constant(kind, all & !dropped))
                }
                _ => Err(format!("`{all}` and `{dropped}` are not flags of one type")),
            },
            ("expand", [stages]) => match self.constant(stages)? {
                (Kind::Stages, raw) => {
                    Ok(Term::Constant(Kind::Stages, self.model.sync.expand(raw)))
                }
                _ => Err(format!("`{stages}` is not a stage mask")),
            },
            _ => Err(format!(
                "there is no function `{function}` of {} such arguments",
                arguments.len()
            )),
        }
    }

    /// The flags whose names fit `pattern`, with or without a vendor's suffix.
    fn matching(&self, pattern: &str) -> Typed<Term> {
        let (head, tail) = pattern.split_once('*').ok_or(format!("{pattern:?} has no `*`"))?;
        let fits = |name: &str| {
            let unsuffixed = name.rsplit_once('_').map_or(name, |(front, _)| front);
            name.starts_with(head) && (name.ends_with(tail) || unsuffixed.ends_with(tail))
        };
        let found = self.model.values.all.iter().filter(|value| fits(&value.name));
        union(&found.map(|value| (value.kind, value.raw)).collect::<Vec<_>>())
            .ok_or_else(|| format!("vk.xml has no flags of one type that match {pattern:?}"))
    }

    fn definition(&self, name: &str) -> Typed<Option<&'a Expr>> {
        let Some(definition) = self.stated.definitions.get(name) else { return Ok(None) };
        if self.expansions.replace(self.expansions.get() + 1) == MAX_EXPANSIONS {
            return Err(format!("`{name}` is defined through itself, or through too many names"));
        }
        Ok(Some(&definition.value))
    }
}

fn union(parts: &[(Kind, u64)]) -> Option<Term> {
    let kind = parts.first()?.0;
    let raw = parts.iter().fold(0, |all, part| all | part.1);
    (kind.is_flags() && parts.iter().all(|part| part.0 == kind))
        .then_some(Term::Constant(kind, raw))
}
