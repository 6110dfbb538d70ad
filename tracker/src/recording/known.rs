//! The resources and views that a recording has met, so that it need not ask the tracker again.

use std::sync::Arc;

use ash::vk;
use rustc_hash::FxHashMap;
use vk_barrier::{BufferFacts, ImageFacts, Resources};

use super::Recording;
use crate::machine::{Held, Owner, Piece};
use crate::model::{Error, Handle, Resource, View, lock};

/// Allocators lay one buffer over a whole memory object. The layer does not hold each use of such
/// a buffer against every image in it.
const MAX_OBSERVED_ALIASES: usize = 16;

#[derive(Default)]
#[allow(
    missing_debug_implementations,
    unnameable_types,
    reason = "only a checker that the layer is lent names it"
)]
pub struct Known {
    /// Each with the last round that used it, and its index in the tape of that.
    resources: FxHashMap<Handle, (Arc<Resource>, u64, u32)>,
    views: FxHashMap<vk::ImageView, Arc<View>>,
    round: u64,
    /// At how many entries to drop those that are gone.
    tidy_at: usize,
}

impl Known {
    pub(super) fn start(&mut self) {
        self.round += 1;
        if self.resources.len() + self.views.len() > self.tidy_at {
            self.resources.retain(|_, entry| entry.0.is_alive.get());
            self.views.retain(|_, view| view.is_alive.get());
            self.tidy_at = 16 + 2 * (self.resources.len() + self.views.len());
        }
    }
}

impl Recording {
    /// The index of a resource in the tape.
    #[inline]
    pub(super) fn resource(&mut self, handle: Handle) -> Result<u32, Error> {
        match self.known.resources.get(&handle) {
            Some((resource, round, index))
                if *round == self.known.round
                    && resource.is_alive.get()
                    && self.tape.is_named[*index as usize] =>
            {
                Ok(*index)
            }
            Some((resource, ..)) if resource.is_alive.get() => Ok(self.name(&Arc::clone(resource))),
            _ => {
                let resource = Arc::clone(self.tracker.registry().get(handle)?);
                Ok(self.name(&resource))
            }
        }
    }

    pub(super) fn view(&mut self, handle: vk::ImageView) -> Result<Arc<View>, Error> {
        if let Some(view) = self.known.views.get(&handle).filter(|view| view.is_alive.get()) {
            return Ok(Arc::clone(view));
        }
        let view = self
            .tracker
            .registry()
            .views
            .get(&handle)
            .cloned()
            .ok_or(Error::Unknown(handle.into()))?;
        self.known.views.insert(handle, Arc::clone(&view));
        Ok(view)
    }

    /// Puts a resource that a command names into the tape, and its aliases with it.
    pub(super) fn name(&mut self, resource: &Arc<Resource>) -> u32 {
        let index = self.enter(resource);
        if !std::mem::replace(&mut self.tape.is_named[index as usize], true)
            && resource.has_aliases.get()
        {
            let notes = lock(&resource.notes);
            let aliases = if self.is_observer && notes.aliases.len() > MAX_OBSERVED_ALIASES {
                Vec::new()
            } else {
                notes.aliases.clone()
            };
            drop(notes);
            for alias in aliases {
                if let Some(other) = alias.other.upgrade() {
                    let other = self.enter(&other);
                    self.tape.aliases.push((index, other, alias));
                }
            }
        }
        index
    }

    pub(super) fn enter(&mut self, resource: &Arc<Resource>) -> u32 {
        let (index, round) = (self.tape.resources.len() as u32, self.known.round);
        match self.known.resources.get_mut(&resource.handle) {
            Some(entry) if Arc::ptr_eq(&entry.0, resource) && entry.1 == round => return entry.2,
            Some(entry) if Arc::ptr_eq(&entry.0, resource) => (entry.1, entry.2) = (round, index),
            _ => drop(
                self.known.resources.insert(resource.handle, (Arc::clone(resource), round, index)),
            ),
        }
        self.tape.resources.push(Arc::clone(resource));
        self.tape.is_named.push(false);
        self.machine.memory.open(
            index as usize,
            resource.size,
            &Piece::new(Held::Inherited, Owner::Unknown),
        );
        index
    }
}

impl Resources for Known {
    #[inline]
    fn image(&self, image: vk::Image, _: &vk::ImageSubresourceRange) -> Option<ImageFacts> {
        self.resources.get(&image.into())?.0.image_facts()
    }

    #[inline]
    fn buffer(&self, buffer: vk::Buffer) -> Option<BufferFacts> {
        self.resources.get(&buffer.into())?.0.buffer_facts()
    }
}
