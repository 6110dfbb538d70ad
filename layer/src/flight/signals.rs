//! Whether each fence and each binary semaphore has a signal.

use ash::vk;
use rustc_hash::{FxHashMap, FxHashSet};
use vk_barrier_tracker::{Call, Finding};

use super::pending::Pending;
use super::rules::{Ids, Rule};

#[derive(Default)]
pub(crate) struct Signals {
    /// The fences that were created signalled or have been submitted, and have not been reset since.
    pub fences: FxHashSet<vk::Fence>,
    /// The binary semaphores that nothing else signals or waits for.
    pub semaphores: FxHashMap<vk::Semaphore, Payload>,
}

/// That of a binary semaphore, once all that has been submitted has run.
pub(crate) enum Payload {
    Unsignalled,
    Signalled(Call),
    Unknown,
}

impl Signals {
    /// `id` is that of a second signal with no wait between.
    pub fn signal(
        &mut self,
        semaphore: vk::Semaphore,
        id: &'static str,
        call: &Call,
    ) -> Option<Finding> {
        let payload = self.semaphores.get_mut(&semaphore)?;
        let Payload::Signalled(earlier) =
            std::mem::replace(payload, Payload::Signalled(call.clone()))
        else {
            return None;
        };
        let rule = Rule {
            id,
            text: "it is signalled again, and nothing has waited for its last signal",
            fix: "wait for each signal once, or leave out the signal that nothing needs",
        };
        Some(rule.broken(semaphore.into(), call.clone(), Some(earlier)))
    }

    /// `id` is that of a wait with no signal.
    pub fn wait(
        &mut self,
        semaphore: vk::Semaphore,
        id: &'static str,
        call: &Call,
    ) -> Option<Finding> {
        let old = std::mem::replace(self.semaphores.get_mut(&semaphore)?, Payload::Unsignalled);
        let rule = Rule {
            id,
            text: "it is waited for, and has no signal that has been submitted and not yet waited for",
            fix: "submit its signal before the wait, and one signal for each wait",
        };
        matches!(old, Payload::Unsignalled)
            .then(|| rule.broken(semaphore.into(), call.clone(), None))
    }

    /// Its next signal or wait says what it had.
    pub fn lose(&mut self, semaphore: vk::Semaphore) {
        self.semaphores.entry(semaphore).and_modify(|payload| *payload = Payload::Unknown);
    }

    pub(super) fn submit_fence(
        &mut self,
        fence: vk::Fence,
        ids: &Ids,
        call: &Call,
        pending: &Pending,
    ) -> Option<Finding> {
        if self.fences.insert(fence) {
            return None;
        }
        let earlier = pending.user(fence.into()).cloned();
        let (id, text) = match earlier {
            Some(_) => {
                (ids.fence_in_flight, "it is submitted again, and the host has not waited for it")
            }
            None => (ids.fence_signalled, "it is submitted while it is signalled"),
        };
        let rule = Rule { id, text, fix: "wait for the fence and reset it before you submit it" };
        Some(rule.broken(fence.into(), call.clone(), earlier))
    }
}
