//! A module's types, and where their members lie in memory.

use rspirv::spirv::{Op, StorageClass};
use rustc_hash::FxHashMap;

use super::formula::{Bits, Builder, Term};
use super::grammar::Id;
use super::value::{Extent, MAX_NESTING, MAX_SCALARS, Value};

/// The bytes that one location of an interface holds.
const LOCATION_SIZE: u64 = 16;

#[derive(Default)]
pub(super) struct Types(FxHashMap<Id, Declared>);

pub(super) enum Type {
    Scalar(Bits),
    Vector {
        component: Id,
        count: u64,
    },
    Matrix {
        column: Id,
        count: u64,
    },
    /// A runtime array has no length.
    Array {
        element: Id,
        length: Option<u64>,
        stride: Option<u32>,
    },
    /// Each member with its offset.
    Struct(Vec<(Id, Option<u32>)>),
    Pointer {
        class: StorageClass,
        pointee: Option<Id>,
    },
    /// An image, a sampler, or both.
    Image,
    AccelerationStructure,
    Other,
}

struct Declared {
    ty: Type,
    /// `None` if it has no layout.
    extent: Option<Extent>,
    locations: u64,
    /// How many scalars it has, and how deep the deepest is.
    scalars: u64,
    nesting: usize,
}

impl Types {
    /// `None` if it has been declared, or a part of it has not. So no type contains itself.
    pub fn declare(&mut self, id: Id, ty: Type) -> Option<()> {
        let parts: Vec<(Id, u64)> = match &ty {
            &Type::Vector { component: part, count } | &Type::Matrix { column: part, count } => {
                vec![(part, count)]
            }
            Type::Array { element, length, .. } => vec![(*element, length.unwrap_or(u64::MAX))],
            Type::Struct(members) => members.iter().map(|member| (member.0, 1)).collect(),
            _ => Vec::new(),
        };
        let parts = parts.iter().map(|(id, count)| Some((self.0.get(id)?, *count)));
        let parts = parts.collect::<Option<Vec<_>>>()?;
        let total = |each: fn(&Declared) -> u64| {
            let all = parts.iter().map(|(part, count)| each(part).saturating_mul(*count));
            all.fold(0, u64::saturating_add).max(1)
        };
        let extent = self.extent_of(&ty);
        let locations = match ty {
            Type::Vector { .. } => extent.map_or(1, Extent::least).div_ceil(LOCATION_SIZE),
            _ => total(|part| part.locations),
        };
        let scalars = total(|part| part.scalars);
        let nesting = parts.iter().map(|(part, _)| part.nesting + 1).max().unwrap_or(0);
        let declared = Declared { ty, extent, locations, scalars, nesting };
        self.0.insert(id, declared).is_none().then_some(())
    }

    /// Says what a pointer that was declared ahead points to.
    pub fn complete(&mut self, pointer: Id, to: Id) -> Option<()> {
        let Type::Pointer { pointee, .. } = &mut self.0.get_mut(&pointer)?.ty else { return None };
        *pointee = Some(to);
        Some(())
    }

    pub fn get(&self, id: Id) -> Option<&Type> {
        Some(&self.0.get(&id)?.ty)
    }

    pub fn extent(&self, id: Id) -> Option<Extent> {
        self.0.get(&id)?.extent
    }

    pub fn size(&self, id: Id) -> Option<u64> {
        self.extent(id)?.exact()
    }

    pub fn locations(&self, id: Id) -> u64 {
        self.0.get(&id).map_or(1, |declared| declared.locations)
    }

    /// The width of a scalar or of a vector's components, and how many there are.
    pub fn components(&self, id: Id) -> Option<(Bits, Option<usize>)> {
        match *self.get(id)? {
            Type::Vector { component, count } => {
                Some((self.bits(component)?, Some(count.min(16) as usize)))
            }
            _ => Some((self.bits(id)?, None)),
        }
    }

    pub fn bits(&self, id: Id) -> Option<Bits> {
        match self.get(id)? {
            Type::Scalar(bits) => Some(*bits),
            Type::Pointer { class: StorageClass::PhysicalStorageBuffer, .. } => Some(Bits::ADDRESS),
            _ => None,
        }
    }

    /// The type of an array's elements, or else the type itself.
    pub fn element(&self, id: Id) -> Id {
        if let Some(Type::Array { element, .. }) = self.get(id) { *element } else { id }
    }

    /// Whether its values stand for descriptors.
    pub fn is_opaque(&self, id: Id) -> bool {
        matches!(self.get(self.element(id)), Some(Type::Image | Type::AccelerationStructure))
    }

    /// The type and the offset of a member or an element of a value that lies at `offset`.
    pub fn step(
        &self,
        id: Id,
        offset: Term,
        index: Term,
        terms: &mut Builder,
    ) -> Option<(Id, Term)> {
        let (part, stride) = match self.get(id)? {
            Type::Struct(members) => {
                let (member, own) = members.get(usize::try_from(terms.as_literal(index)?).ok()?)?;
                let own = terms.literal((*own)?.into(), Bits::WORD);
                return Some((*member, terms.apply(Op::IAdd, Bits::WORD, offset, own)));
            }
            Type::Array { element, stride, .. } => (*element, (*stride)?.into()),
            Type::Vector { component, .. } => (*component, self.size(*component)?),
            _ => return None,
        };
        let stride = terms.literal(stride, Bits::WORD);
        let own = terms.apply(Op::IMul, Bits::WORD, index, stride);
        Some((part, terms.apply(Op::IAdd, Bits::WORD, offset, own)))
    }

    /// A value of this type that lies at `offset` in the push constants.
    pub fn pushed(&self, id: Id, offset: Term, terms: &mut Builder) -> Value {
        self.build(id, offset, terms, &|offset, bits, terms| terms.pushed(offset, bits))
    }

    pub fn zero(&self, id: Id, terms: &mut Builder) -> Value {
        self.build(id, Term::UNKNOWN, terms, &|_, bits, terms| terms.literal(0, bits))
    }

    /// `scalar` makes each scalar, from its offset and its width.
    fn build(
        &self,
        id: Id,
        offset: Term,
        terms: &mut Builder,
        scalar: &dyn Fn(Term, Bits, &mut Builder) -> Term,
    ) -> Value {
        if let Some(bits) = self.bits(id) {
            return Value::scalar(scalar(offset, bits, terms));
        }
        let is_small =
            |it: &&Declared| it.scalars <= MAX_SCALARS as u64 && it.nesting <= MAX_NESTING;
        let Some(declared) = self.0.get(&id).filter(is_small) else { return Value::Unknown };
        let parts = match &declared.ty {
            Type::Struct(members) => members.iter().map(|member| member.0).collect(),
            &Type::Array { element: part, length: Some(count), .. }
            | &Type::Vector { component: part, count } => {
                vec![part; count.min(declared.scalars) as usize]
            }
            _ => Vec::new(),
        };
        let parts = (0..).zip(parts).map(|(index, part)| {
            let index = terms.literal(index, Bits::WORD);
            let offset = self.step(id, offset, index, terms).map_or(Term::UNKNOWN, |step| step.1);
            self.build(part, offset, terms, scalar)
        });
        Value::composite(parts.collect())
    }

    fn extent_of(&self, ty: &Type) -> Option<Extent> {
        Some(Extent::Exactly(match *ty {
            Type::Scalar(bits) => u64::from(bits.0).div_ceil(8),
            Type::Pointer { .. } => 8,
            Type::Vector { component: part, count } | Type::Matrix { column: part, count } => {
                self.size(part)?.checked_mul(count)?
            }
            Type::Array { element, length: None, .. } => {
                return self.size(element).map(Extent::AtLeast);
            }
            Type::Array { element, length: Some(length), stride } => length
                .checked_sub(1)?
                .checked_mul(stride?.into())?
                .checked_add(self.size(element)?)?,
            Type::Struct(ref members) => {
                let end = members.iter().try_fold(0, |end: u64, (member, offset)| {
                    Some(end.max(self.extent(*member)?.least().checked_add((*offset)?.into())?))
                })?;
                if members.iter().any(|member| self.size(member.0).is_none()) {
                    return Some(Extent::AtLeast(end));
                }
                end
            }
            Type::Image | Type::AccelerationStructure | Type::Other => return None,
        }))
    }
}
