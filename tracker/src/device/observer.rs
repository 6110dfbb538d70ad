//! What the layer needs of a tracker besides what users do. None of it is public API.

use std::sync::atomic::Ordering::Relaxed;

use ash::vk;
use vk_barrier::{Checker, Resources};

use super::Tracker;
use crate::model::{Facts, Handle, lock};
use crate::report::Finding;

#[doc(hidden)]
impl Tracker {
    /// Says that a new resource has no memory yet, and whether writes to it may go undeclared.
    pub fn describe(&self, resource: Handle, lacks_memory: bool, has_unseen_writes: bool) {
        if let Ok(resource) = self.registry().get(resource) {
            resource.lacks_memory.set(lacks_memory);
            resource.has_unseen_writes.set(has_unseen_writes || resource.has_unseen_writes.get());
        }
    }

    /// Says that the program has reads that are not declared. A write that is visible to some read
    /// is then taken to have been read.
    pub fn lose_sight(&self) {
        if !self.is_blind() {
            self.0.is_blind.store(true, Relaxed);
            self.queues().machine.is_blind = true;
        }
    }

    /// Gives `check` a checker that knows every resource.
    pub fn with_checker<T>(
        &self,
        check: impl FnOnce(Checker<'_, &dyn Resources>) -> T,
    ) -> Option<T> {
        Some(check(self.profile().checker(0).ok()?.with_resources(&*self.registry())))
    }

    /// The format of an image.
    pub fn format(&self, image: vk::Image) -> Option<vk::Format> {
        let registry = self.registry();
        let Facts::Image { format, .. } = registry.resources.get(&image.into())?.facts else {
            return None;
        };
        Some(format)
    }

    /// The finding with the name of its resource, unless it is muted there.
    pub fn named(&self, finding: Finding) -> Option<Finding> {
        let registry = self.registry();
        let Some(resource) = finding.handle.and_then(|handle| registry.resources.get(&handle))
        else {
            return Some(finding);
        };
        let notes = lock(&resource.notes);
        (!notes.mutes(finding.id)).then(|| Finding { name: notes.name.clone(), ..finding })
    }

    pub(crate) fn is_blind(&self) -> bool {
        self.0.is_blind.load(Relaxed)
    }
}
