//! The earlier accesses to each resource, and the pairs that they make with a later one.
//!
//! The history of a check will not do here. It forgets an access that the barriers have made
//! harmless, and advice is about those very barriers.

use rustc_hash::FxHashMap;
use smallvec::{SmallVec, smallvec};

use super::pairs::{Pairing, Place};
use super::record::{Kind, Record};
use crate::model::{
    AllocationId, Answer, Binding, NodeId, Region, RegionTree, Resource, Slot, lock,
};

#[derive(Default)]
pub(super) struct Histories {
    all: FxHashMap<Slot, History>,
    /// The resources in each memory object that have a history.
    allocations: FxHashMap<AllocationId, RegionTree<Slot, ()>>,
}

#[derive(Default)]
struct History {
    /// The accesses that only read, and then the others. A read need not look at the first.
    trees: [RegionTree<Record, ()>; 2],
    binding: Option<(Binding, NodeId)>,
    tidy_at: usize,
}

impl Histories {
    /// Connects an access with each earlier one that it conflicts with.
    pub fn pair(
        &mut self,
        resource: &Resource,
        region: &Region,
        later: &Record,
        with: &mut Pairing<'_>,
    ) {
        let own = resource.slot();
        for (slot, region) in self.sharers(resource, region) {
            let Some(history) = self.all.get_mut(&slot) else { continue };
            for tree in &mut history.trees[usize::from(!later.writes())..] {
                tree.update(&region, None, &mut |part, earlier| {
                    let target = (slot == own).then(|| (slot, part.intersection(&region)));
                    with.pair(earlier, later, Place { resource: resource.handle, target })
                });
            }
        }
    }

    /// Adds an access, in the place of what it overwrites and of what it can stand for.
    pub fn add(
        &mut self,
        resource: &Resource,
        region: &Region,
        mut new: Record,
        with: &Pairing<'_>,
    ) {
        let position = new.at.position;
        if new.writes() && !new.certainty.is_doubtful() && !new.is_atomic {
            let is_filled = self.of(resource).binding.is_none_or(|own| own.0.is_filled_by(region));
            let mut sharers = self.sharers(resource, region);
            sharers.truncate(if is_filled { sharers.len() } else { 1 });
            for (slot, region) in sharers {
                let trees = self.all.get_mut(&slot).into_iter().flat_map(|one| &mut one.trees);
                trees.for_each(|tree| tree.cut(&region, |old| old.at.position < position));
            }
        }
        let history = self.of(resource);
        let tree = &mut history.trees[usize::from(new.writes())];
        let mut since = new.since;
        tree.for_each(region, &mut |_, old| {
            if new.is_like(old) && !with.is_over(old) {
                since = since.min(old.since);
            }
        });
        new.since = since;
        tree.cut(region, |old| new.is_like(old));
        tree.insert(*region, &new);
        history.tidy(with);
    }

    /// Adds the acquire of a swapchain image, in the place of all that it comes after.
    pub fn acquire(&mut self, image: &Resource, acquire: &Record) {
        let trees = &mut self.of(image).trees;
        let stays = |old: &Record| !old.is_presented && !matches!(old.kind, Kind::Acquire);
        trees.iter_mut().for_each(|tree| tree.retain(stays));
        trees[1].insert(Region::ALL, acquire);
    }

    /// The transition that has had just this region last, if no command has used that since.
    pub fn unused_transition(&mut self, resource: &Resource, region: &Region) -> Option<&Record> {
        let writes = &self.of(resource).trees[1];
        let is_unused = |own: &Region, record: &Record| {
            let is_whole = matches!(&record.kind, Kind::Transition(one) if one.region == *own);
            is_whole && own == region && !record.is_used
        };
        writes.find(region, is_unused).map(|node| writes.value(node))
    }

    /// Notes that the layouts of a resource have been of use, though no command has accessed it.
    pub fn mark_used(&mut self, resource: &Resource) {
        self.of(resource).trees[1].update(&Region::ALL, None, &mut |_, record| {
            if std::mem::replace(&mut record.is_used, true) {
                Answer::Open
            } else {
                Answer::Changed
            }
        });
    }

    /// Connects a read that the host may do with the writes to `target`, or else to any resource.
    pub fn pair_with_host(
        &mut self,
        target: Option<(Slot, Region)>,
        read: &Record,
        with: &mut Pairing<'_>,
    ) {
        let region = target.map_or(Region::ALL, |target| target.1);
        let is_meant = |slot: Slot| target.is_none_or(|target| target.0 == slot);
        for (slot, history) in self.all.iter_mut().filter(|(slot, _)| is_meant(**slot)) {
            let Some((Binding { resource, .. }, _)) = history.binding else { continue };
            history.trees[1].for_each(&region, &mut |part, earlier| {
                let target = Some((*slot, part.intersection(&region)));
                with.pair(&mut earlier.clone(), read, Place { resource, target });
            });
        }
    }

    pub fn forget(&mut self, slot: Slot) {
        let Some((binding, node)) = self.all.remove(&slot).and_then(|old| old.binding) else {
            return;
        };
        let Some(users) = self.allocations.get_mut(&binding.allocation) else { return };
        users.remove(node);
        if users.is_empty() {
            self.allocations.remove(&binding.allocation);
        }
    }

    fn of(&mut self, resource: &Resource) -> &mut History {
        let slot = resource.slot();
        self.all.entry(slot).or_insert_with(|| {
            let binding = lock(&resource.notes).binding.map(|binding| {
                let users = self.allocations.entry(binding.allocation).or_default();
                (binding, users.insert(Region::of_bytes(binding.bytes), &slot))
            });
            History { binding, ..History::default() }
        })
    }

    /// The resource itself, and then each alias that has some of the region's bytes.
    fn sharers(&mut self, resource: &Resource, region: &Region) -> SmallVec<[(Slot, Region); 4]> {
        let own = resource.slot();
        let mut all = smallvec![(own, *region)];
        let binding = self.of(resource).binding.filter(|_| resource.has_aliases.get());
        let Some((binding, _)) = binding else { return all };
        let bytes = binding.in_memory(region);
        self.allocations[&binding.allocation].for_each(&Region::of_bytes(bytes), &mut |_, slot| {
            let other = self.all[slot].binding.filter(|_| *slot != own);
            all.extend(other.map(|other| (*slot, other.0.in_resource(bytes))));
        });
        all
    }
}

impl History {
    /// Looks at each record whenever their number has doubled. A transition stays until it is
    /// overwritten, since its barrier is meant for the uses after it, however late they come.
    fn tidy(&mut self, with: &Pairing<'_>) {
        let len = |trees: &[RegionTree<_, _>]| trees.iter().map(RegionTree::len).sum::<usize>();
        if len(&self.trees) > self.tidy_at {
            let stays =
                |one: &Record| matches!(one.kind, Kind::Transition(_)) || !with.is_over(one);
            self.trees.iter_mut().for_each(|tree| tree.retain(stays));
            self.tidy_at = 8 + 2 * len(&self.trees);
        }
    }
}
