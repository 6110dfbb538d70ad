//! Typed conditions: rules with every name resolved and every negation pushed to a leaf.

use super::Fact;
use crate::facts::model::Kind;
use crate::facts::rule::Operator;

/// An empty `All` is true, and an empty `Any` is false.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Condition {
    All(Vec<Condition>),
    Any(Vec<Condition>),
    /// The test has this outcome.
    Is(bool, Test),
}

#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Test {
    True(Term),
    Feature(String),
    Extension(String),
    Version(u32, u32),
    Intersects(Term, Term),
    Within(Term, Term),
    /// The stage mask stands for one of these stages on the queue.
    Reaches(Term, u64),
    Compare(Operator, Term, Term),
    OneOf(Term, Vec<u64>),
    /// The device has the value, or the handle is not null.
    Valid(Term),
    Unique(Term),
    /// Two layouts mean the same for each of some aspects.
    SameLayout(Term, Term, Term),
    MultipleOf(Term, u64),
    SomeDependency(Box<Condition>),
}

#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Term {
    Operand(Operand),
    Constant(Kind, u64),
    Arithmetic(Operator, Box<Term>, Box<Term>),
    Apply(Primitive, Vec<Term>),
}

/// A function of values that the generated crate provides.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Primitive {
    Count,
    MipDepth,
    AccessesOf,
    StageScope,
    AccessScope,
    LayoutSet,
}

#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Operand {
    Member { name: String, kind: Kind, original: bool },
    Fact(&'static Fact),
}

impl Operand {
    pub fn name(&self) -> &str {
        match self {
            Self::Member { name, .. } => name,
            Self::Fact(fact) => fact.name,
        }
    }

    pub fn kind(&self) -> Kind {
        match self {
            Self::Member { kind, .. } => *kind,
            Self::Fact(fact) => fact.kind,
        }
    }

    pub fn is_original(&self) -> bool {
        matches!(self, Self::Member { original: true, .. })
    }

    pub fn fact(&self) -> Option<&'static Fact> {
        match self {
            Self::Member { .. } => None,
            Self::Fact(fact) => Some(fact),
        }
    }
}

impl Term {
    pub fn kind(&self) -> Kind {
        match self {
            Self::Operand(operand) => operand.kind(),
            Self::Constant(kind, _) => *kind,
            Self::Arithmetic(..) => Kind::Size,
            Self::Apply(Primitive::Count | Primitive::MipDepth, _) => Kind::Count,
            Self::Apply(Primitive::LayoutSet, _) => Kind::Layouts,
            Self::Apply(Primitive::StageScope, _) => Kind::Stages,
            Self::Apply(Primitive::AccessesOf | Primitive::AccessScope, _) => Kind::Accesses,
        }
    }

    pub fn operands(&self) -> Vec<&Operand> {
        match self {
            Self::Operand(operand) => vec![operand],
            Self::Constant(..) => Vec::new(),
            Self::Arithmetic(_, left, right) => [left.operands(), right.operands()].concat(),
            Self::Apply(_, terms) => terms.iter().flat_map(Self::operands).collect(),
        }
    }

    pub fn is_member(&self) -> bool {
        matches!(self, Self::Operand(Operand::Member { .. }))
    }
}

impl Test {
    pub fn is_of_device(&self) -> bool {
        matches!(self, Self::Feature(_) | Self::Extension(_) | Self::Version(..))
    }

    pub fn operands(&self) -> Vec<&Operand> {
        match self {
            Self::Feature(_) | Self::Extension(_) | Self::Version(..) => Vec::new(),
            Self::True(term)
            | Self::Reaches(term, _)
            | Self::OneOf(term, _)
            | Self::Valid(term)
            | Self::MultipleOf(term, _)
            | Self::Unique(term) => term.operands(),
            Self::Intersects(a, b) | Self::Within(a, b) | Self::Compare(_, a, b) => {
                [a.operands(), b.operands()].concat()
            }
            Self::SameLayout(a, b, aspects) => [a, b, aspects].map(Term::operands).concat(),
            Self::SomeDependency(condition) => condition.operands(),
        }
    }
}

impl Condition {
    pub fn constant(value: bool) -> Self {
        if value { Self::All(Vec::new()) } else { Self::Any(Vec::new()) }
    }

    /// The conjunction of `parts` if `all`, and else their disjunction, flat and folded.
    pub fn join(all: bool, parts: impl IntoIterator<Item = Self>) -> Self {
        let mut flat = Vec::new();
        for part in parts {
            match (part, all) {
                (Self::All(inner), true) | (Self::Any(inner), false) => flat.extend(inner),
                (part, _) if part == Self::constant(!all) => return part,
                (part, _) => flat.push(part),
            }
        }
        match <[Self; 1]>::try_from(flat) {
            Ok([only]) => only,
            Err(flat) if all => Self::All(flat),
            Err(flat) => Self::Any(flat),
        }
    }

    pub fn negate(self) -> Self {
        match self {
            Self::All(parts) => Self::Any(parts.into_iter().map(Self::negate).collect()),
            Self::Any(parts) => Self::All(parts.into_iter().map(Self::negate).collect()),
            Self::Is(outcome, test) => Self::Is(!outcome, test),
        }
    }

    pub fn conjuncts(&self) -> &[Self] {
        match self {
            Self::All(parts) => parts,
            _ => std::slice::from_ref(self),
        }
    }

    /// Every test, left to right.
    pub fn tests(&self) -> Vec<&Test> {
        match self {
            Self::All(parts) | Self::Any(parts) => parts.iter().flat_map(Self::tests).collect(),
            Self::Is(_, test) => vec![test],
        }
    }

    /// Every test, with those inside other tests.
    pub fn all_tests(&self) -> Vec<&Test> {
        let inner = self.tests().into_iter().flat_map(|test| match test {
            Test::SomeDependency(condition) => condition.tests(),
            _ => Vec::new(),
        });
        self.tests().into_iter().chain(inner).collect()
    }

    pub fn operands(&self) -> Vec<&Operand> {
        self.tests().into_iter().flat_map(Test::operands).collect()
    }

    /// Its value, given that of each test.
    pub fn evaluate(&self, test: &impl Fn(&Test) -> bool) -> bool {
        match self {
            Self::All(parts) => parts.iter().all(|part| part.evaluate(test)),
            Self::Any(parts) => parts.iter().any(|part| part.evaluate(test)),
            Self::Is(outcome, inner) => test(inner) == *outcome,
        }
    }
}
