//! What is known of the result of an instruction.

use std::rc::Rc;

use super::formula::{Bits, Builder, Term};
use super::grammar::Id;

/// A composite that is nested deeper, or has more scalars, is unknown. That bounds each step.
pub(super) const MAX_NESTING: usize = 8;
pub(super) const MAX_SCALARS: usize = 256;
/// A longer array is not looked into with an index that only a draw knows.
const MAX_CHOICES: usize = 16;

#[derive(Clone, Default, PartialEq)]
pub(super) enum Value {
    #[default]
    Unknown,
    /// A number, a Boolean, or a pointer that is a device address.
    Scalar(Term),
    Composite(Rc<Composite>),
    /// A pointer into a variable of the `Function` or `Private` storage class, with its indices.
    Local(Local, Rc<[Term]>),
    /// A pointer into the push constants.
    Pushed {
        pointee: Id,
        offset: Term,
    },
    /// A pointer into what a device address points to.
    Addressed {
        address: Term,
        extent: Extent,
    },
    /// A pointer into an input that has a location.
    Input(Id),
    /// A pointer into a descriptor's resource, or an image that was loaded from one.
    Descriptor(Pointer),
}

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Pointer {
    pub variable: Id,
    /// An array of descriptors has none yet.
    pub element: Option<Term>,
    /// The type that it points to and its offset in the block, where those are known.
    pub place: Option<(Id, Term)>,
}

/// The bytes of a value, without the padding after the last.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Extent {
    Exactly(u64),
    /// It ends in a runtime array, of which this has the first element.
    AtLeast(u64),
}

/// One variable of one call of a function.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Local(pub usize);

#[derive(PartialEq)]
pub(super) struct Composite {
    /// Those after the last are unknown.
    parts: Vec<Value>,
    nesting: usize,
    scalars: usize,
}

impl Extent {
    pub fn exact(self) -> Option<u64> {
        if let Self::Exactly(size) = self { Some(size) } else { None }
    }

    pub fn least(self) -> u64 {
        let (Self::Exactly(size) | Self::AtLeast(size)) = self;
        size
    }
}

impl Value {
    pub fn scalar(term: Term) -> Self {
        if term == Term::UNKNOWN { Self::Unknown } else { Self::Scalar(term) }
    }

    pub fn composite(parts: Vec<Self>) -> Self {
        let nesting = 1 + parts.iter().map(Self::nesting).max().unwrap_or(0);
        let scalars = parts.iter().map(Self::scalars).sum::<usize>().max(1);
        let is_known = parts.iter().any(|part| *part != Self::Unknown);
        if is_known && nesting <= MAX_NESTING && scalars <= MAX_SCALARS {
            Self::Composite(Rc::new(Composite { parts, nesting, scalars }))
        } else {
            Self::Unknown
        }
    }

    pub fn term(&self) -> Term {
        if let Self::Scalar(term) = self { *term } else { Term::UNKNOWN }
    }

    pub fn parts(&self) -> &[Self] {
        if let Self::Composite(composite) = self { &composite.parts } else { &[] }
    }

    pub fn part(&self, index: usize) -> Self {
        self.parts().get(index).cloned().unwrap_or_default()
    }

    /// How much work it is to go through it.
    pub fn scalars(&self) -> usize {
        if let Self::Composite(composite) = self { composite.scalars } else { 1 }
    }

    /// A member or an element.
    pub fn extract(&self, index: Term, terms: &mut Builder) -> Self {
        match (self, terms.as_literal(index)) {
            (&Self::Descriptor(all), _) => {
                Self::Descriptor(Pointer { element: all.element.or(Some(index)), ..all })
            }
            (_, Some(index)) => self.part(usize::try_from(index).unwrap_or(usize::MAX)),
            _ if terms.is_unknown(index) || self.parts().len() > MAX_CHOICES => Self::Unknown,
            _ => (0..).zip(self.parts()).fold(Self::Unknown, |others, (position, part)| {
                let position = terms.literal(position, terms.bits(index));
                let is_this = terms.apply(rspirv::spirv::Op::IEqual, Bits::BOOL, index, position);
                Self::select(is_this, part, &others, terms)
            }),
        }
    }

    /// The same, but for what is at the end of `path`.
    pub fn insert(&self, path: &[Term], new: Self, terms: &Builder) -> Self {
        let Some((first, rest)) = path.split_first() else { return new };
        let index = terms.as_literal(*first).filter(|index| *index < MAX_SCALARS as u64);
        let Some(index) = index.filter(|_| path.len() <= MAX_NESTING) else { return Self::Unknown };
        let index = index as usize;
        let mut parts = self.parts().to_vec();
        parts.resize(parts.len().max(index + 1), Self::Unknown);
        parts[index] = parts[index].insert(rest, new, terms);
        Self::composite(parts)
    }

    pub fn select(condition: Term, yes: &Self, no: &Self, terms: &mut Builder) -> Self {
        use Value::{Composite, Descriptor, Scalar, Unknown};
        match (yes, no) {
            _ if condition == Term::TRUE || yes == no => yes.clone(),
            _ if condition == Term::FALSE => no.clone(),
            (Scalar(_) | Unknown, Scalar(_) | Unknown) => {
                Self::scalar(terms.select(condition, yes.term(), no.term()))
            }
            (Composite(_) | Unknown, Composite(_) | Unknown) => {
                let count = yes.parts().len().max(no.parts().len());
                let part = |at| Self::select(condition, &yes.part(at), &no.part(at), terms);
                Self::composite((0..count).map(part).collect())
            }
            (Descriptor(yes), Descriptor(no)) if yes.variable == no.variable => {
                Descriptor(Pointer {
                    variable: yes.variable,
                    element: yes
                        .element
                        .zip(no.element)
                        .map(|(yes, no)| terms.select(condition, yes, no)),
                    place: None,
                })
            }
            _ => Unknown,
        }
    }

    fn nesting(&self) -> usize {
        if let Self::Composite(composite) = self { composite.nesting } else { 0 }
    }
}
