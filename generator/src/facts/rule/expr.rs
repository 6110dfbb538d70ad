//! Expressions of the rule language, kept in one normal form, and their printer.

use std::fmt;

/// An expression, with its names not yet resolved.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum Expr {
    Number(u64),
    /// A pattern of names, for `matching`.
    Text(String),
    /// A member, a fact, an enumerant, a feature or a named condition.
    Name(String),
    Not(Box<Expr>),
    /// Two or more operands, none of which is a chain of the same joint.
    Chain(Joint, Vec<Expr>),
    Binary(Operator, Box<Expr>, Box<Expr>),
    Call(String, Vec<Expr>),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Joint {
    Or,
    And,
    Union,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Operator {
    Equal,
    Unequal,
    Less,
    AtLeast,
    AtMost,
    Greater,
    Plus,
    Minus,
}

impl Operator {
    pub fn symbol(self) -> &'static str {
        ["==", "!=", "<", ">=", "<=", ">", "+", "-"][self as usize]
    }

    /// The opposite comparison, or `None` for arithmetic.
    pub fn negated(self) -> Option<Self> {
        use Operator::*;
        [Unequal, Equal, AtLeast, Less, Greater, AtMost].get(self as usize).copied()
    }
}

impl Expr {
    pub fn name(name: impl Into<String>) -> Self {
        Self::Name(name.into())
    }

    pub fn call(function: &str, arguments: impl IntoIterator<Item = Self>) -> Self {
        Self::Call(function.to_owned(), arguments.into_iter().collect())
    }

    pub fn binary(operator: Operator, left: Self, right: Self) -> Self {
        Self::Binary(operator, Box::new(left), Box::new(right))
    }

    /// Joins at least one operand.
    pub fn chain(joint: Joint, operands: impl IntoIterator<Item = Self>) -> Self {
        let mut flat = Vec::new();
        for operand in operands {
            match operand {
                Self::Chain(inner, parts) if inner == joint => flat.extend(parts),
                other => flat.push(other),
            }
        }
        match <[Self; 1]>::try_from(flat) {
            Ok([only]) => only,
            Err(flat) => Self::Chain(joint, flat),
        }
    }

    pub fn negate(self) -> Self {
        match self {
            Self::Not(inner) => *inner,
            Self::Chain(Joint::And, parts) => {
                Self::chain(Joint::Or, parts.into_iter().map(Self::negate))
            }
            Self::Chain(Joint::Or, parts) => {
                Self::chain(Joint::And, parts.into_iter().map(Self::negate))
            }
            Self::Binary(operator, left, right) => match operator.negated() {
                Some(opposite) => Self::Binary(opposite, left, right),
                None => Self::Not(Box::new(Self::Binary(operator, left, right))),
            },
            other => Self::Not(Box::new(other)),
        }
    }

    /// The operands if this is a chain of `joint`, and else the expression alone.
    pub fn parts(&self, joint: Joint) -> &[Self] {
        match self {
            Self::Chain(own, parts) if *own == joint => parts,
            _ => std::slice::from_ref(self),
        }
    }

    /// The arguments if this is a call of `function`.
    pub fn arguments(&self, function: &str) -> Option<&[Self]> {
        match self {
            Self::Call(name, arguments) if name == function => Some(arguments),
            _ => None,
        }
    }

    /// Rebuilds the expression from the leaves up, passing each node through `change`.
    pub fn rewrite(&self, change: &impl Fn(Self) -> Self) -> Self {
        let each = |parts: &[Self]| parts.iter().map(|p| p.rewrite(change)).collect::<Vec<_>>();
        change(match self {
            Self::Not(inner) => inner.rewrite(change).negate(),
            Self::Chain(joint, parts) => Self::chain(*joint, each(parts)),
            Self::Binary(operator, l, r) => {
                Self::binary(*operator, l.rewrite(change), r.rewrite(change))
            }
            Self::Call(function, arguments) => Self::Call(function.clone(), each(arguments)),
            leaf => leaf.clone(),
        })
    }

    /// The expression with `value` wherever `name` stood.
    pub fn replace(&self, name: &str, value: &Self) -> Self {
        self.rewrite(&|node| {
            if matches!(&node, Self::Name(n) if n == name) { value.clone() } else { node }
        })
    }

    /// Every name, left to right.
    pub fn names(&self) -> Vec<&str> {
        match self {
            Self::Name(name) => vec![name],
            Self::Not(inner) => inner.names(),
            Self::Chain(_, parts) | Self::Call(_, parts) => {
                parts.iter().flat_map(Self::names).collect()
            }
            Self::Binary(_, left, right) => [left.names(), right.names()].concat(),
            Self::Number(_) | Self::Text(_) => Vec::new(),
        }
    }

    /// How tightly the outermost operator binds, as in Rust.
    fn precedence(&self) -> u8 {
        match self {
            Self::Chain(Joint::Or, _) => 0,
            Self::Chain(Joint::And, _) => 1,
            Self::Binary(Operator::Plus | Operator::Minus, ..) => 4,
            Self::Binary(..) => 2,
            Self::Chain(Joint::Union, _) => 3,
            _ => 5,
        }
    }
}

impl fmt::Display for Expr {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // `&&` under `||` gets brackets that Rust does not need and readers do.
        let loosest = self.precedence().clamp(1, 4);
        let operand = |inner: &Self| {
            if inner.precedence() <= loosest { format!("({inner})") } else { inner.to_string() }
        };
        match self {
            Self::Number(number) => write!(f, "{number}"),
            Self::Text(text) => write!(f, "{text:?}"),
            Self::Name(name) => f.write_str(name),
            Self::Not(inner) => write!(f, "!{}", operand(inner)),
            Self::Chain(joint, parts) => {
                let symbol = [" || ", " && ", " | "][*joint as usize];
                f.write_str(&parts.iter().map(operand).collect::<Vec<_>>().join(symbol))
            }
            Self::Binary(operator, left, right) => {
                write!(f, "{} {} {}", operand(left), operator.symbol(), operand(right))
            }
            Self::Call(function, arguments) => {
                let arguments: Vec<_> = arguments.iter().map(Self::to_string).collect();
                write!(f, "{function}({})", arguments.join(", "))
            }
        }
    }
}
