//! Fences, semaphores and events on the host, and all by which it learns that work has finished.

use ash::vk;
use vk_barrier::pointers::find;
use vk_barrier_tracker::observer::Awaited;

use super::Call;
use crate::flight::{self, Payload};
use crate::review::Reviewer;

impl Call<'_> {
    pub fn queue_idle(&self, queue: vk::Queue) {
        self.device.tracker.queue_idle(queue);
        self.note_blocking_wait(Awaited::Queue(queue));
        self.retire();
    }

    pub fn device_idle(&self) {
        self.device.tracker.device_idle();
        self.note_blocking_wait(Awaited::Device);
        self.retire();
    }

    /// Nothing is pending on a device that is lost.
    pub fn device_failed(&self, result: vk::Result) {
        if result == vk::Result::ERROR_DEVICE_LOST {
            self.device_idle();
        }
    }

    pub fn add_fence(&self, fence: vk::Fence, flags: vk::FenceCreateFlags) {
        if flags.contains(vk::FenceCreateFlags::SIGNALED) {
            self.flight().signals.fences.insert(fence);
        }
    }

    /// After a wait for any one, the driver is asked which.
    pub fn fences_waited(
        &self,
        fences: &[vk::Fence],
        waits_for_all: vk::Bool32,
        result: vk::Result,
    ) {
        for fence in fences.iter().filter(|_| result == vk::Result::SUCCESS) {
            // SAFETY: that is the function's type, and the fence is the program's.
            let ask = || unsafe {
                Some(self.device.next_named::<vk::PFN_vkGetFenceStatus>(&[c"vkGetFenceStatus"])?(
                    self.device.handle,
                    *fence,
                ))
            };
            self.fence_polled(
                *fence,
                (waits_for_all == vk::FALSE && fences.len() > 1)
                    .then(ask)
                    .flatten()
                    .unwrap_or(result),
            );
        }
    }

    /// Which of several fences a wait for any one has ended with is chance, as is what a poll finds.
    ///
    /// It is not a part of [`fences_waited`](Self::fences_waited), which an `actions.rules` of an
    /// earlier release calls without the timeout.
    pub fn blocked_on_fences(
        &self,
        fences: &[vk::Fence],
        waits_for_all: vk::Bool32,
        timeout: u64,
        result: vk::Result,
    ) {
        if result == vk::Result::SUCCESS
            && timeout > 0
            && (waits_for_all != vk::FALSE || fences.len() == 1)
        {
            fences.iter().for_each(|fence| self.note_blocking_wait(Awaited::Fence(*fence)));
        }
    }

    /// The same for timeline semaphores.
    pub fn blocked_on_semaphores(
        &self,
        flags: vk::SemaphoreWaitFlags,
        semaphores: &[vk::Semaphore],
        values: &[u64],
        timeout: u64,
        result: vk::Result,
    ) {
        let waits_for_all = !flags.contains(vk::SemaphoreWaitFlags::ANY) || semaphores.len() == 1;
        if result == vk::Result::SUCCESS && timeout > 0 && waits_for_all {
            for (semaphore, value) in semaphores.iter().zip(values) {
                self.note_blocking_wait(Awaited::Timeline(*semaphore, *value));
            }
        }
    }

    pub fn fence_polled(&self, fence: vk::Fence, result: vk::Result) {
        if result == vk::Result::SUCCESS {
            self.device.tracker.fence_signalled(fence);
            self.retire();
        }
    }

    #[allow(dead_code, reason = "an `actions.rules` of an earlier release calls it")]
    pub fn fence_exported(&self, fence: vk::Fence) {
        self.share_fence(fence, vk::ExternalFenceHandleTypeFlags::SYNC_FD);
    }

    /// A fence is exported or imported. Unless that is a copy, it holds for every later signal.
    pub fn share_fence(&self, fence: vk::Fence, ty: vk::ExternalFenceHandleTypeFlags) {
        if ty != vk::ExternalFenceHandleTypeFlags::SYNC_FD {
            self.device.objects.shared.insert(fence.into(), ());
        }
        self.flight().signals.fences.remove(&fence);
        self.fence_polled(fence, vk::Result::SUCCESS);
    }

    pub fn reset_fence(&self, fence: vk::Fence) {
        self.expect_finished(flight::FENCE_RESET, [fence.into()]);
        self.flight().signals.fences.remove(&fence);
        let _ = self.device.tracker.remove(fence);
    }

    /// The same as [`share_fence`](Self::share_fence).
    pub fn share_signals(
        &self,
        semaphore: vk::Semaphore,
        ty: vk::ExternalSemaphoreHandleTypeFlags,
    ) {
        if ty != vk::ExternalSemaphoreHandleTypeFlags::SYNC_FD {
            self.device.objects.shared.insert(semaphore.into(), ());
            self.flight().signals.semaphores.remove(&semaphore);
        }
        self.device.tracker.signals_seen(semaphore);
        self.retire();
    }

    pub unsafe fn add_semaphore(
        &self,
        semaphore: vk::Semaphore,
        info: &vk::SemaphoreCreateInfo<'_>,
    ) {
        // SAFETY: the chain is the program's.
        if let Some(own) = unsafe { find::<vk::SemaphoreTypeCreateInfo<'_>>(info.p_next) }
            .filter(|own| own.semaphore_type == vk::SemaphoreType::TIMELINE)
        {
            self.device.tracker.add_timeline(semaphore, own.initial_value);
        } else {
            self.flight().signals.semaphores.insert(semaphore, Payload::Unsignalled);
        }
    }

    pub fn share_semaphore(&self, semaphore: vk::Semaphore) {
        self.device.tracker.share_semaphore(semaphore);
        self.flight().signals.lose(semaphore);
    }

    /// After a wait for any one, the driver is asked how far each is.
    pub fn semaphores_waited(
        &self,
        flags: vk::SemaphoreWaitFlags,
        semaphores: &[vk::Semaphore],
        values: &[u64],
        result: vk::Result,
    ) {
        for (semaphore, mut value) in
            semaphores.iter().zip(values.iter().copied()).filter(|_| result == vk::Result::SUCCESS)
        {
            if flags.contains(vk::SemaphoreWaitFlags::ANY) && semaphores.len() > 1 {
                // SAFETY: that is the function's type, and the semaphore is the program's.
                unsafe {
                    let ask = self.device.next_named::<vk::PFN_vkGetSemaphoreCounterValue>(&[
                        c"vkGetSemaphoreCounterValueKHR",
                        c"vkGetSemaphoreCounterValue",
                    ]);
                    let _ = ask.map(|ask| ask(self.device.handle, *semaphore, &mut value));
                }
            }
            self.semaphore_polled(*semaphore, value);
        }
    }

    pub fn semaphore_polled(&self, semaphore: vk::Semaphore, value: u64) {
        self.device.tracker.semaphore_reached(semaphore, value);
        self.retire();
    }

    pub fn signal_semaphore(&self, semaphore: vk::Semaphore, value: u64) {
        self.device.report(self.device.tracker.signal_semaphore(semaphore, value));
    }

    pub fn set_event(&self, event: vk::Event, is_set: vk::Bool32) {
        self.device.tracker.set_event(event, is_set != vk::FALSE);
        self.device.report(self.device.tracker.findings());
    }

    pub fn event_polled(&self, event: vk::Event, result: vk::Result) {
        if result == vk::Result::EVENT_SET {
            self.device.tracker.event_signalled(event);
            self.retire();
        }
    }

    fn note_blocking_wait(&self, awaited: Awaited) {
        if self.device.reviewer.is_some() && Reviewer::has_this_thread_submitted() {
            self.device.tracker.note_blocking_wait(awaited, self.origin());
        }
    }

    /// Call it whenever the tracker has been told of a wait.
    pub(super) fn retire(&self) {
        let findings = self.flight().retire(&self.device.tracker, &|| self.origin());
        self.device.report_unnamed(findings);
    }
}
