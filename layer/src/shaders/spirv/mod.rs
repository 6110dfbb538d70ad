//! Reads from a module's instructions which descriptors each entry point reaches, and what it does
//! with them. Decorations such as `NonWritable` are not trusted to be there, and are not read.

mod grammar;
mod scan;
#[cfg(test)]
mod tests;

use std::rc::Rc;

use rspirv::spirv::ExecutionModel;
use rustc_hash::FxHashMap;

use crate::report::{Blind, Reasons};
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
    pub reached: Vec<Reach>,
    pub blind: Reasons,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Reach {
    pub set: u32,
    pub binding: u32,
    pub element: Element,
    pub deeds: Deeds,
}

/// Which descriptor of a binding.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Element {
    At(u32),
    Unknown,
}

/// What is done with a descriptor, as a set.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Deeds(u8);

impl Deeds {
    pub const LOAD: Self = Self(1);
    pub const STORE: Self = Self(2);
    pub const ATOMIC: Self = Self(3);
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
}

type Summary = Rc<FxHashMap<Source, Deeds>>;

impl Module {
    pub fn read(words: &[u32]) -> Self {
        let Some(scan) = Scan::of(words) else { return Self::default() };
        let mut summaries = FxHashMap::default();
        let entries = scan.entries.iter().filter_map(|(model, name, function)| {
            let (mut reached, mut blind) = (Vec::new(), Reasons::default());
            for (source, deeds) in summarize(&scan, *function, &mut summaries, 0)?.iter() {
                let Root::Variable(id) = source.root else { continue };
                let element = if scan.arrays.contains(&id) {
                    source.index.unwrap_or(Element::Unknown)
                } else {
                    Element::At(0)
                };
                match (scan.sets.get(&id), scan.bindings.get(&id)) {
                    (Some(set), Some(binding)) => {
                        reached.push(Reach { set: *set, binding: *binding, element, deeds: *deeds })
                    }
                    _ => blind.add(Blind::Heap),
                }
            }
            if scan.has_addresses {
                blind.add(Blind::Address);
            }
            reached.sort_unstable();
            reached.dedup_by(|next, kept| {
                let is_same = (next.set, next.binding, next.element)
                    == (kept.set, kept.binding, kept.element);
                kept.deeds.add(if is_same { next.deeds } else { Deeds::default() });
                is_same
            });
            Some(Entry {
                model: ExecutionModel::from_u32(*model)?,
                name: name.clone(),
                reached,
                blind,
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
    let mut all = function.deeds.clone();
    for (callee, arguments) in &function.calls {
        for (source, deeds) in summarize(scan, *callee, known, depth + 1)?.iter() {
            let here = match source.root {
                Root::Variable(_) => Some(*source),
                Root::Parameter(index) => arguments
                    .get(index)?
                    .map(|given| Source { index: given.index.or(source.index), ..given }),
            };
            here.into_iter().for_each(|here| all.entry(here).or_default().add(*deeds));
        }
    }
    Some(Rc::clone(known.entry(id).or_insert(all.into())))
}
