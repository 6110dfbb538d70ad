//! What a shader turns out to touch.

use std::collections::BTreeMap;
use std::sync::Arc;

use rspirv::spirv::Decoration;
use vk_barrier_tracker::observer::Descriptor;

use super::declarations::Declarations;
use super::formula::{Builder, Formulas, Term};
use super::grammar::Id;
use crate::report::{Reasons, Unseen};

/// One entry point, with one specialization.
#[derive(Debug, Default)]
pub(crate) struct Reflection {
    /// By rising set and binding.
    pub uses: Vec<StaticUse>,
    pub formulas: Formulas,
    pub inputs: Locations,
    pub unseen: Reasons,
    /// The names of the variables that have one.
    pub variables: Vec<(Descriptor, Arc<str>)>,
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct StaticUse {
    pub set: u32,
    pub binding: u32,
    pub element: Term,
    /// The use does not happen if this is false.
    pub guard: Term,
    pub ops: DescriptorOps,
}

/// The locations of the inputs that are read, as bits.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(crate) struct Locations(u64);

/// What is done with a descriptor, as a set.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct DescriptorOps(u8);

/// The uses so far.
#[derive(Default)]
pub(super) struct Found {
    /// The guard of each variable, element and operation.
    descriptors: BTreeMap<(u32, Term, DescriptorOps), Term>,
    pub inputs: Locations,
    pub unseen: Reasons,
}

impl Locations {
    pub fn contains(self, location: u32) -> bool {
        self.0.checked_shr(location).is_some_and(|rest| rest & 1 != 0)
    }

    pub(super) fn add(&mut self, first: u32, count: u64) {
        let run = u64::MAX >> (64 - count.clamp(1, 64));
        self.0 |= run.checked_shl(first).unwrap_or(0);
    }
}

impl DescriptorOps {
    pub const LOAD: Self = Self(1);
    pub const STORE: Self = Self(2);
    pub const ATOMIC_LOAD: Self = Self(4);
    pub const ATOMIC_STORE: Self = Self(8);
    /// An atomic operation that reads and writes.
    pub const ATOMIC: Self = Self(Self::ATOMIC_LOAD.0 | Self::ATOMIC_STORE.0);

    pub fn reads(self) -> bool {
        self.has_any(Self::LOAD) || self.has_any(Self::ATOMIC_LOAD)
    }

    pub fn writes(self) -> bool {
        self.has_any(Self::STORE) || self.has_any(Self::ATOMIC_STORE)
    }

    /// Whether every load and store is atomic.
    pub fn are_atomic(self) -> bool {
        !self.has_any(Self::LOAD) && !self.has_any(Self::STORE)
    }

    fn has_any(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }
}

impl Found {
    pub fn add(
        &mut self,
        variable: Id,
        element: Term,
        ops: DescriptorOps,
        guard: Term,
        terms: &mut Builder,
    ) {
        let element = if terms.is_unknown(element) { Term::UNKNOWN } else { element };
        let all = self.descriptors.entry((variable.0, element, ops)).or_insert(Term::FALSE);
        *all = terms.or(*all, guard);
    }

    pub fn finish(mut self, module: &Declarations<'_>, terms: Builder) -> Reflection {
        let mut merged = BTreeMap::<_, DescriptorOps>::new();
        let mut variables = Vec::new();
        for ((variable, element, ops), guard) in self.descriptors {
            let place = [Decoration::DescriptorSet, Decoration::Binding];
            let [Some(set), Some(binding)] =
                place.map(|kind| module.decoration(Id(variable), kind))
            else {
                self.unseen.add(Unseen::Heap);
                continue;
            };
            merged.entry((set, binding, element, guard)).or_default().0 |= ops.0;
            let name = module.names.get(&Id(variable)).cloned();
            variables.extend(name.map(|name| (Descriptor { set, binding }, name)));
        }
        variables.dedup();
        let mut uses: Vec<_> = merged
            .into_iter()
            .map(|((set, binding, element, guard), ops)| StaticUse {
                set,
                binding,
                element,
                guard,
                ops,
            })
            .collect();
        let roots = uses.iter_mut().flat_map(|one| [&mut one.element, &mut one.guard]);
        let formulas = terms.finish(roots.collect());
        Reflection { uses, formulas, inputs: self.inputs, unseen: self.unseen, variables }
    }
}
