//! What a shader turns out to touch.

use std::collections::BTreeMap;
use std::sync::Arc;

use rspirv::spirv::Decoration;
use rustc_hash::FxHashSet;

use super::compute::Results;
use super::declarations::Declarations;
use super::formula::{Builder, Formulas, Term};
use super::grammar::Id;
use super::value::Extent;
use crate::report::{Reasons, Unseen};

/// One entry point, with one specialization.
#[derive(Debug, Default)]
pub(crate) struct Reflection {
    /// By rising set and binding.
    pub uses: Vec<StaticUse>,
    pub addresses: Vec<AddressUse>,
    /// Whether it may write a resource, seen or not.
    pub writes: bool,
    pub formulas: Formulas,
    pub inputs: Locations,
    pub unseen: Reasons,
    /// The set, the binding and the name of the variables that have one.
    pub variables: Vec<(u32, u32, Arc<str>)>,
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct StaticUse {
    pub set: u32,
    pub binding: u32,
    pub element: Term,
    /// The use does not happen if this is false.
    pub guard: Term,
    pub ops: DescriptorOps,
    /// That of a block which has a size, and in which push constants do not choose a part.
    pub block_size: Option<u64>,
    /// The first offset at which every invocation does all of `ops`.
    pub sure_offset: Option<u16>,
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct AddressUse {
    pub address: Term,
    pub extent: Extent,
    pub guard: Term,
    pub ops: DescriptorOps,
}

/// The locations of the inputs that are read, as bits.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(crate) struct Locations(u64);

/// What is done with a descriptor, as a set.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct DescriptorOps(u8);

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Reached {
    /// A variable and its element.
    Descriptor(Id, Term),
    Address(Term, Extent),
}

/// The uses so far.
#[derive(Default)]
pub(super) struct Found {
    guards: BTreeMap<(Reached, DescriptorOps), Term>,
    /// What every invocation does at each offset.
    sure: BTreeMap<(Reached, u16), DescriptorOps>,
    writes: bool,
    /// The variables in whose blocks push constants choose a part.
    pub indexed_by_draws: FxHashSet<Id>,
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
        mut reached: Reached,
        offset: Option<u16>,
        ops: DescriptorOps,
        guard: Term,
        terms: &mut Builder,
    ) {
        let (Reached::Descriptor(_, term) | Reached::Address(term, _)) = &mut reached;
        if terms.is_unknown(*term) {
            *term = Term::UNKNOWN;
        }
        self.writes |= ops.writes();
        if let Some(offset) = offset.filter(|_| guard == Term::TRUE) {
            self.sure.entry((reached, offset)).or_default().0 |= ops.0;
        }
        let all = self.guards.entry((reached, ops)).or_insert(Term::FALSE);
        *all = terms.or(*all, guard);
    }

    pub fn add_unseen(&mut self, reason: Unseen, ops: DescriptorOps) {
        self.unseen.add(reason);
        self.writes |= ops.writes();
    }

    pub fn finish(self, module: &Declarations<'_>, results: Results) -> Reflection {
        let mut all = Reflection {
            inputs: self.inputs,
            unseen: self.unseen,
            writes: self.writes,
            ..Reflection::default()
        };
        for (reached, ops, guard) in self.merged() {
            let (variable, element) = match reached {
                Reached::Descriptor(variable, element) => (variable, element),
                Reached::Address(address, extent) => {
                    all.addresses.push(AddressUse { address, extent, guard, ops });
                    continue;
                }
            };
            let place = [Decoration::DescriptorSet, Decoration::Binding];
            let [Some(set), Some(binding)] = place.map(|kind| module.decoration(variable, kind))
            else {
                all.unseen.add(Unseen::Heap);
                continue;
            };
            let block = module
                .variables
                .get(&variable)
                .filter(|_| !self.indexed_by_draws.contains(&variable));
            let block_size = block.and_then(|ty| results.types.size(results.types.element(*ty)));
            let mut sure = self.sure.range((reached, 0)..=(reached, u16::MAX));
            let sure_offset = sure.find(|one| *one.1 == ops).map(|one| one.0.1);
            all.uses.push(StaticUse { set, binding, element, guard, ops, block_size, sure_offset });
            all.variables
                .extend(module.names.get(&variable).map(|name| (set, binding, Arc::clone(name))));
        }
        all.uses.sort_by_key(|one| (one.set, one.binding));
        all.variables.dedup();
        let of_descriptors = all.uses.iter_mut().flat_map(|one| [&mut one.element, &mut one.guard]);
        let of_addresses =
            all.addresses.iter_mut().flat_map(|one| [&mut one.address, &mut one.guard]);
        all.formulas = results.terms.finish(of_descriptors.chain(of_addresses).collect());
        all
    }

    /// Joins the operations on one thing whose guards no push constants can tell apart.
    fn merged(&self) -> impl Iterator<Item = (Reached, DescriptorOps, Term)> {
        let mut merged = BTreeMap::new();
        for (&(reached, ops), &guard) in &self.guards {
            let class = if guard == Term::TRUE { Term::UNKNOWN } else { guard };
            let all = merged.entry((reached, class)).or_insert((reached, ops, guard));
            all.1.0 |= ops.0;
            if guard == Term::TRUE {
                all.2 = guard;
            }
        }
        merged.into_values()
    }
}
