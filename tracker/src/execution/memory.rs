//! The state and history of every resource, and how those that share bytes find each other.

use std::ops::{Index, IndexMut};

use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use vk_barrier::rules::Layout;

use super::chains::Finished;
use super::history::History;
use super::record::{Class, Record};
use super::state::{Contents, KnownLayout, Owner, State, StateQuery};
use super::whole::WholeBuffer;
use crate::model::{
    AllocationId, Binding, Certainty, NodeId, Position, Region, RegionMap, RegionTree, Resource,
    ResourceIndex, Slot, Span, Tape, Tiling,
};

#[derive(Default)]
pub(crate) struct Memory {
    /// Each slot has one of each. While its whole buffer is active, its storage means nothing.
    wholes: Vec<WholeBuffer>,
    storages: Vec<Storage>,
    /// In a recording, the slot of each of the tape's resources. `None` on the device, where the
    /// resource itself knows.
    local_slots: Option<Vec<Slot>>,
    allocations: FxHashMap<AllocationId, Users>,
    /// What has records or marks that are limited to a subpass of the render pass instance.
    pub(super) in_subpasses: Vec<(Slot, Region)>,
    /// Kept for its memory.
    pub(super) spare_record: Record,
    /// On while a batch that was submitted before the host's last wait is still to be run.
    pub keeps_finished: bool,
}

/// What is kept of one resource, or of twins.
#[derive(Default)]
pub(crate) struct Storage {
    /// They cover it without overlapping.
    pub(super) states: RegionMap<State, StateQuery>,
    pub(super) history: History,
    /// `None` unless it has aliases.
    pub binding: Option<Binding>,
    listing: Option<Listing>,
    was_used: bool,
    merge_at: usize,
}

/// The aliases in one memory object that have a history or a state, by the bytes that they have used.
/// Those that have only read stand apart, since a read need not look at them.
#[derive(Default)]
struct Users([RegionTree<Slot>; 2]);

#[derive(Clone, Copy)]
struct Listing {
    has_written: bool,
    node: NodeId,
}

/// Another resource that has used some of the bytes in question.
#[derive(Clone, Copy)]
pub(super) struct Alias {
    pub slot: Slot,
    pub binding: Binding,
    /// Its region in those bytes.
    pub region: Region,
}

impl Memory {
    /// Forgets everything, and becomes the memory of a recording.
    pub(super) fn start_recording(&mut self) {
        self.local_slots.get_or_insert_default().clear();
        self.in_subpasses.clear();
        self.allocations.retain(|_, users| {
            let was_needed = !users.is_empty();
            users.0.iter_mut().for_each(RegionTree::clear);
            was_needed
        });
    }

    /// In a recording, adds the tape's next resource. It shares the state of its `twin`.
    #[inline]
    pub fn add_local(&mut self, resource: &Resource, twin: Option<Slot>) -> Slot {
        let slots = self.local_slots.get_or_insert_default();
        let own = Slot(slots.len() as u32);
        slots.push(twin.unwrap_or(own));
        self.open(own, resource.image().map(|_| KnownLayout::Inherited));
        twin.unwrap_or(own)
    }

    /// Gives a slot the state of a new buffer, or with a `layout`, of a new image.
    #[inline]
    pub fn open(&mut self, slot: Slot, layout: Option<KnownLayout>) {
        if self.wholes.len() <= slot.0 as usize {
            self.wholes.resize_with(slot.0 as usize + 1, WholeBuffer::default);
            self.storages.resize_with(slot.0 as usize + 1, Storage::default);
        }
        self.wholes[slot.0 as usize].reset(layout.is_none());
        match layout {
            Some(KnownLayout::Inherited) => self[slot].reset(&State::INHERITED),
            Some(layout) => self[slot].reset(&State::new(layout, Owner::Nobody)),
            None => {}
        }
    }

    pub fn close(&mut self, slot: Slot) {
        self.set_binding(slot, None);
        self.wholes[slot.0 as usize] = WholeBuffer::default();
        self[slot] = Storage::default();
    }

    /// Says where a resource with aliases lies. It may have been used before they came.
    pub fn set_binding(&mut self, slot: Slot, binding: Option<Binding>) {
        let old = self.binding(slot);
        if old == binding {
            return;
        }
        self.expand(slot);
        self.unlist(slot);
        if let Some(old) = old
            && self.allocations.get(&old.allocation).is_some_and(Users::is_empty)
        {
            self.allocations.remove(&old.allocation);
        }
        self[slot].binding = binding;
        if self[slot].was_used {
            self.note_use(slot, &Region::ALL, true);
        }
    }

    #[inline]
    pub(super) fn whole(&self, slot: Slot) -> Option<&WholeBuffer> {
        self.wholes.get(slot.0 as usize).filter(|whole| whole.is_active)
    }

    #[inline]
    pub(super) fn whole_mut(&mut self, slot: Slot) -> Option<&mut WholeBuffer> {
        self.wholes.get_mut(slot.0 as usize).filter(|whole| whole.is_active)
    }

    /// Sees to it that the slot has a storage.
    #[inline]
    pub(super) fn expand(&mut self, slot: Slot) {
        if self.whole(slot).is_some() {
            self.expand_whole(slot);
        }
    }

    /// `None` unless it has aliases.
    #[inline]
    pub(super) fn binding(&self, slot: Slot) -> Option<Binding> {
        if self.whole(slot).is_some() { None } else { self[slot].binding }
    }

    #[inline]
    pub fn is_local(&self) -> bool {
        self.local_slots.is_some()
    }

    /// The slot of one of the tape's resources, unless that is no longer followed.
    #[inline]
    pub fn slot(&self, tape: &Tape, index: ResourceIndex) -> Option<Slot> {
        let resource = &tape[index];
        resource.is_followed.get().then(|| match &self.local_slots {
            Some(slots) => slots[index.0 as usize],
            None => resource.slot(),
        })
    }

    /// The layout of the first subresource in a region of an image.
    pub fn layout(&self, slot: Slot, region: &Region) -> Option<Layout> {
        self[slot].states.first(region)?.layout.get()
    }

    /// What has finished is forgotten, and may still not be visible to the host.
    pub(super) fn may_have_forgotten_writes(&self, slot: Slot) -> bool {
        let is_aliased_on_device = self.binding(slot).is_some() && !self.is_local();
        is_aliased_on_device
            || self.whole(slot).is_none() && self[slot].history.has_forgotten_writes
    }

    /// Keeps a resource on the device as small as what can still matter of it.
    #[inline]
    pub(super) fn tidy(&mut self, slot: Slot, finished: &Finished) {
        if self.is_local() || self.keeps_finished {
            return;
        }
        let storage = &mut self[slot];
        if storage.history.is_large() {
            storage.history.forget(finished);
        }
        if storage.states.is_large() && storage.states.len() > storage.merge_at {
            storage.states.merge();
            storage.merge_at = 2 * storage.states.len();
        }
    }

    /// The aliases that have used the bytes of `region`, or with `only_writers`, have written.
    pub(super) fn aliases(
        &self,
        slot: Slot,
        region: &Region,
        only_writers: bool,
    ) -> SmallVec<[Alias; 4]> {
        let mut found = SmallVec::new();
        let Some(own) = self[slot].binding else { return found };
        let Some(users) = self.allocations.get(&own.allocation) else { return found };
        let bytes = own.in_memory(region);
        for list in &users.0[usize::from(only_writers)..] {
            list.for_each(&Region::of_bytes(bytes), &mut |_, other| {
                if let Some(binding) = self[*other].binding.filter(|_| *other != slot) {
                    found.push(Alias { slot: *other, binding, region: binding.in_resource(bytes) });
                }
            });
        }
        found
    }

    /// Adds an access to a resource's history.
    #[inline]
    pub(super) fn record(&mut self, slot: Slot, region: &Region, class: &Class, record: &Record) {
        let history = &mut self[slot].history;
        history.add(class, region, record);
        if class.subpass.is_some() && history.enter_instance() {
            self.in_subpasses.push((slot, Region::NOTHING));
        }
    }

    /// Notes that a region has a history or a state that its aliases must find.
    #[inline]
    pub(super) fn note_use(&mut self, slot: Slot, region: &Region, writes: bool) {
        self[slot].was_used = true;
        if let Some(binding) = self[slot].binding {
            self.list(slot, binding.allocation, binding.in_memory(region), writes);
        }
    }

    /// Does to the aliases of a region what a write to it does.
    pub(super) fn overwrite_aliases(
        &mut self,
        (slot, region): (Slot, &Region),
        class: &Class,
        position: Position,
        finished: &Finished,
    ) {
        let Some(own) = self[slot].binding else { return };
        let is_filled = own.is_filled_by(region);
        let is_certain =
            class.certainty == Certainty::Certain && (is_filled || own.tiling == Tiling::Optimal);
        let keeps_finished = self.keeps_finished;
        for alias in self.aliases(slot, region, false) {
            let storage = &mut self[alias.slot];
            if class.overwrites() && is_filled {
                storage.history.overwrite(&alias.region, position);
            }
            if !keeps_finished {
                storage.history.forget(finished);
            }
            storage.lose_contents(&alias, is_certain.then_some(position));
            let has_no_state = alias.binding.tiling != Tiling::Buffer
                || self
                    .listed_bytes(alias.slot)
                    .is_some_and(|used| used.within(own.in_memory(region)));
            if has_no_state && self[alias.slot].history.is_empty() {
                self.unlist(alias.slot);
            }
        }
    }

    fn expand_whole(&mut self, slot: Slot) {
        let is_local = self.is_local();
        let whole = &mut self.wholes[slot.0 as usize];
        let storage = &mut self.storages[slot.0 as usize];
        whole.is_active = false;
        storage.reset(&whole.state(is_local));
        storage.was_used = whole.is_used();
        whole.fill(&mut storage.history);
    }

    fn list(
        &mut self,
        slot: Slot,
        allocation: AllocationId,
        mut bytes: Span,
        mut has_written: bool,
    ) {
        if let Some((listing, listed)) = self[slot].listing.zip(self.listed_bytes(slot)) {
            if bytes.within(listed) && has_written <= listing.has_written {
                return;
            }
            bytes = bytes.hull(listed);
            has_written |= listing.has_written;
            self.unlist(slot);
        }
        let list = &mut self.allocations.entry(allocation).or_default().0[usize::from(has_written)];
        let node = list.insert(Region::of_bytes(bytes), &slot);
        self[slot].listing = Some(Listing { has_written, node });
    }

    fn unlist(&mut self, slot: Slot) {
        if let Some((listing, binding)) = self[slot].listing.take().zip(self[slot].binding)
            && let Some(users) = self.allocations.get_mut(&binding.allocation)
        {
            users.0[usize::from(listing.has_written)].remove(listing.node);
        }
    }

    fn listed_bytes(&self, slot: Slot) -> Option<Span> {
        let (listing, binding) = self[slot].listing.zip(self[slot].binding)?;
        let users = self.allocations.get(&binding.allocation)?;
        Some(users.0[usize::from(listing.has_written)].region(listing.node).bytes)
    }
}

impl Storage {
    fn reset(&mut self, state: &State) {
        self.states.fill(state);
        self.history.clear();
        self.binding = None;
        self.listing = None;
        self.was_used = false;
    }

    /// An alias has written these bytes, at this position if that is certain.
    fn lose_contents(&mut self, alias: &Alias, written_at: Option<Position>) {
        let layout = match (alias.binding.tiling, written_at) {
            // A linear image and its aliases read each other's writes.
            (Tiling::Linear, _) => return,
            (Tiling::Optimal, Some(_)) => KnownLayout::Known(Layout::UNDEFINED, written_at),
            _ => KnownLayout::Unknown,
        };
        let region =
            if alias.binding.tiling == Tiling::Buffer { alias.region } else { Region::ALL };
        self.states.update(
            &region,
            || None,
            |_, state| {
                *state = State {
                    layout,
                    owner: Owner::Unknown,
                    contents: Contents::Undefined,
                    ..*state
                };
                false
            },
        );
    }
}

impl Users {
    fn is_empty(&self) -> bool {
        self.0.iter().all(RegionTree::is_empty)
    }
}

impl Index<Slot> for Memory {
    type Output = Storage;

    #[inline]
    fn index(&self, slot: Slot) -> &Storage {
        debug_assert!(self.whole(slot).is_none());
        &self.storages[slot.0 as usize]
    }
}

impl IndexMut<Slot> for Memory {
    #[inline]
    fn index_mut(&mut self, slot: Slot) -> &mut Storage {
        debug_assert!(self.whole(slot).is_none());
        &mut self.storages[slot.0 as usize]
    }
}
