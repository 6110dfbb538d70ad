//! Reads from a module's instructions which descriptors each entry point reaches, and what it does
//! with them. Decorations such as `NonWritable` are not trusted to be there, and are not read.

mod grammar;
mod scan;
#[cfg(test)]
mod tests;

use std::rc::Rc;
use std::sync::Arc;

use rspirv::spirv::ExecutionModel;
use rustc_hash::FxHashMap;

use crate::report::{Reasons, Unseen};
use grammar::Id;
use scan::{Root, Scan, Source};

/// Calls that are nested deeper than this are taken to be a damaged module's loop.
const MAX_DEPTH: usize = 128;

/// A module that could not be read has no entry point.
#[derive(Debug, Default)]
pub(crate) struct Module(pub Vec<Entry>);

#[derive(Debug)]
pub(crate) struct Entry {
    pub model: ExecutionModel,
    pub name: Vec<u8>,
    /// Sorted.
    pub uses: Vec<StaticUse>,
    pub unseen: Reasons,
    /// The set, the binding and the name of those that have one.
    pub variables: Vec<(u32, u32, Arc<str>)>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct StaticUse {
    pub set: u32,
    pub binding: u32,
    pub element: Element,
    pub ops: DescriptorOps,
}

/// Which descriptor of a binding.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Element {
    At(u32),
    Unknown,
}

/// What is done with a descriptor, as a set.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct DescriptorOps(u8);

impl DescriptorOps {
    pub const LOAD: Self = Self(1);
    pub const STORE: Self = Self(2);
    pub const ATOMIC_LOAD: Self = Self(16);
    pub const ATOMIC_STORE: Self = Self(32);
    /// An atomic operation that reads and writes.
    pub const ATOMIC: Self = Self(Self::ATOMIC_LOAD.0 | Self::ATOMIC_STORE.0);
    /// It is only asked for its size.
    pub const SIZE: Self = Self(4);
    /// It goes where we do not follow it: into a variable, say, or a choice between two.
    pub const ESCAPE: Self = Self(8);

    pub fn add(&mut self, other: Self) {
        self.0 |= other.0;
    }

    pub fn has_any(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    pub fn reads(self) -> bool {
        self.has_any(Self::LOAD) || self.has_any(Self::ATOMIC_LOAD)
    }

    pub fn writes(self) -> bool {
        self.has_any(Self::STORE) || self.has_any(Self::ATOMIC_STORE)
    }

    /// Whether every load and store is atomic.
    pub fn are_atomic(self) -> bool {
        self.has_any(Self::ATOMIC) && !self.has_any(Self::LOAD) && !self.has_any(Self::STORE)
    }
}

type Summary = Rc<FxHashMap<Source, DescriptorOps>>;

impl Module {
    pub fn read(words: &[u32]) -> Self {
        let Some(scan) = Scan::of(words) else { return Self::default() };
        let mut summaries = FxHashMap::default();
        let entries = scan.entries.iter().filter_map(|(model, name, function)| {
            let mut uses = Vec::new();
            let mut variables = Vec::new();
            let mut unseen = Reasons::default();
            for (source, ops) in summarize(&scan, *function, &mut summaries, 0)?.iter() {
                let Root::Variable(id) = source.root else { continue };
                let element = if scan.arrays.contains(&id) {
                    source.index.unwrap_or(Element::Unknown)
                } else {
                    Element::At(0)
                };
                match (scan.sets.get(&id), scan.bindings.get(&id)) {
                    (Some(set), Some(binding)) => {
                        variables.extend(
                            scan.names.get(&id).map(|name| (*set, *binding, Arc::clone(name))),
                        );
                        uses.push(StaticUse { set: *set, binding: *binding, element, ops: *ops })
                    }
                    _ => unseen.add(Unseen::Heap),
                }
            }
            if scan.has_addresses {
                unseen.add(Unseen::Address);
            }
            uses.sort_unstable();
            uses.dedup_by(|next, kept| {
                let is_same = (next.set, next.binding, next.element)
                    == (kept.set, kept.binding, kept.element);
                kept.ops.add(if is_same { next.ops } else { DescriptorOps::default() });
                is_same
            });
            Some(Entry {
                model: ExecutionModel::from_u32(*model)?,
                name: name.clone(),
                uses,
                unseen,
                variables,
            })
        });
        Self(entries.collect())
    }
}

/// What a function does, with all that it calls.
fn summarize(
    scan: &Scan,
    id: Id,
    known: &mut FxHashMap<Id, Summary>,
    depth: usize,
) -> Option<Summary> {
    if let Some(summary) = known.get(&id) {
        return Some(Rc::clone(summary));
    }
    let function = scan.functions.get(&id).filter(|_| depth < MAX_DEPTH)?;
    let mut all = function.ops.clone();
    for (callee, arguments) in &function.calls {
        for (source, ops) in summarize(scan, *callee, known, depth + 1)?.iter() {
            let here = match source.root {
                Root::Variable(_) => Some(*source),
                Root::Parameter(index) => arguments
                    .get(index)?
                    .map(|given| Source { index: given.index.or(source.index), ..given }),
            };
            here.into_iter().for_each(|here| all.entry(here).or_default().add(*ops));
        }
    }
    Some(Rc::clone(known.entry(id).or_insert(all.into())))
}
