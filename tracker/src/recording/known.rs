//! The resources and views that a recording has met, so that it need not ask the tracker again.

use std::collections::hash_map::Entry;
use std::sync::Arc;

use ash::vk;
use rustc_hash::FxHashMap;
use vk_barrier::{BufferFacts, ImageFacts, Resources};

use crate::device::Tracker;
use crate::execution::Memory;
use crate::model::{Error, Handle, Resource, ResourceIndex, Slot, Tape, View};

#[derive(Default)]
#[allow(
    missing_debug_implementations,
    unnameable_types,
    reason = "only a checker that the layer is lent names it"
)]
pub struct Known {
    resources: FxHashMap<Handle, Met>,
    views: FxHashMap<vk::ImageView, Arc<View>>,
    /// The recording's slot for twins, by their slot on the device.
    twins: FxHashMap<Slot, Slot>,
    /// How often the recording has been begun.
    round: u32,
    /// What [`Tracker::aliasings`] gave when the tape's resources were last looked at.
    aliasings: u64,
    /// At how many entries to drop those that are gone.
    tidy_at: usize,
}

struct Met {
    resource: Arc<Resource>,
    /// The last round that used it, and its index in the tape of that.
    round: u32,
    index: ResourceIndex,
}

impl Known {
    pub(super) fn start(&mut self) {
        self.round = self.round.checked_add(1).unwrap_or_else(|| {
            self.resources.clear();
            0
        });
        self.twins.clear();
        if self.resources.len() + self.views.len() > self.tidy_at {
            self.resources.retain(|_, met| met.resource.is_alive.get());
            self.views.retain(|_, view| view.is_alive.get());
            self.tidy_at = 16 + 2 * (self.resources.len() + self.views.len());
        }
    }

    #[inline]
    pub(super) fn index_of(
        &mut self,
        handle: Handle,
        tracker: &Tracker,
        tape: &mut Tape,
        memory: &mut Memory,
    ) -> Result<ResourceIndex, Error> {
        self.notice_aliases(tracker, tape, memory);
        // A plain look-up is quicker than the entry that `meet` takes.
        let met = match self.resources.get_mut(&handle).filter(|met| met.resource.is_alive.get()) {
            Some(met) => met,
            None => meet(&mut self.resources, self.round, handle, tracker)?,
        };
        if met.round != self.round {
            met.round = self.round;
            met.index = enter(&met.resource, &mut self.twins, tape, memory);
        }
        Ok(met.index)
    }

    #[inline]
    pub(super) fn resource(
        &mut self,
        handle: Handle,
        tracker: &Tracker,
    ) -> Result<&Resource, Error> {
        Ok(&meet(&mut self.resources, self.round, handle, tracker)?.resource)
    }

    /// The index of a resource in the tape of this round, if that has it.
    pub(super) fn find(&self, handle: Handle) -> Option<ResourceIndex> {
        self.resources.get(&handle).filter(|met| met.round == self.round).map(|met| met.index)
    }

    pub(super) fn add(
        &mut self,
        resource: &Arc<Resource>,
        tracker: &Tracker,
        tape: &mut Tape,
        memory: &mut Memory,
    ) -> ResourceIndex {
        self.notice_aliases(tracker, tape, memory);
        let is_it = |met: &&Met| Arc::ptr_eq(&met.resource, resource) && met.round == self.round;
        if let Some(met) = self.resources.get(&resource.handle).filter(is_it) {
            return met.index;
        }
        let index = enter(resource, &mut self.twins, tape, memory);
        self.resources.insert(
            resource.handle,
            Met { resource: Arc::clone(resource), round: self.round, index },
        );
        index
    }

    pub(super) fn view(
        &mut self,
        handle: vk::ImageView,
        tracker: &Tracker,
    ) -> Result<&Arc<View>, Error> {
        match self.views.entry(handle) {
            Entry::Occupied(known) if known.get().is_alive.get() => Ok(known.into_mut()),
            entry => {
                let view = tracker.registry().views.get(&handle).cloned();
                Ok(entry.insert_entry(view.ok_or(Error::Unknown(handle.into()))?).into_mut())
            }
        }
    }

    /// A resource that the tape has already may have gained an alias since.
    #[inline]
    fn notice_aliases(&mut self, tracker: &Tracker, tape: &Tape, memory: &mut Memory) {
        let aliasings = tracker.aliasings();
        if std::mem::replace(&mut self.aliasings, aliasings) == aliasings {
            return;
        }
        for (index, resource) in tape.indexed_resources().filter(|(_, one)| one.has_aliases.get()) {
            if let Some(slot) = memory.slot(tape, index) {
                place(resource, slot, &mut self.twins, memory);
            }
        }
    }
}

/// The entry of a live resource. A new one is not in the tape of this `round` yet.
#[inline]
fn meet<'a>(
    resources: &'a mut FxHashMap<Handle, Met>,
    round: u32,
    handle: Handle,
    tracker: &Tracker,
) -> Result<&'a mut Met, Error> {
    match resources.entry(handle) {
        Entry::Occupied(known) if known.get().resource.is_alive.get() => Ok(known.into_mut()),
        entry => {
            let resource = Arc::clone(tracker.registry().get(handle)?);
            let met = Met { resource, round: round.wrapping_sub(1), index: ResourceIndex(0) };
            Ok(entry.insert_entry(met).into_mut())
        }
    }
}

/// Adds a resource to the tape, and gives it a state.
#[inline]
fn enter(
    resource: &Arc<Resource>,
    twins: &mut FxHashMap<Slot, Slot>,
    tape: &mut Tape,
    memory: &mut Memory,
) -> ResourceIndex {
    tape.resources.push(Arc::clone(resource));
    if resource.has_aliases.get() {
        let twin = may_have_twins(resource).then(|| twins.get(&resource.slot()).copied()).flatten();
        let slot = memory.add_local(resource, twin);
        place(resource, slot, twins, memory);
    } else {
        memory.add_local(resource, None);
    }
    ResourceIndex(tape.resources.len() as u32 - 1)
}

fn place(resource: &Resource, slot: Slot, twins: &mut FxHashMap<Slot, Slot>, memory: &mut Memory) {
    memory.set_binding(slot, resource.shared_binding());
    if may_have_twins(resource) {
        twins.entry(resource.slot()).or_insert(slot);
    }
}

fn may_have_twins(resource: &Resource) -> bool {
    resource.image().is_some_and(|image| image.twin_key.is_some())
}

impl Resources for Known {
    #[inline]
    fn image(&self, image: vk::Image, _: &vk::ImageSubresourceRange) -> Option<ImageFacts> {
        self.resources.get(&image.into())?.resource.image_facts()
    }

    #[inline]
    fn buffer(&self, buffer: vk::Buffer) -> Option<BufferFacts> {
        self.resources.get(&buffer.into())?.resource.buffer_facts()
    }
}
