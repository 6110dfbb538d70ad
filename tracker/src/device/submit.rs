//! Submission, where each recording meets what came before it.

use std::panic::Location;
use std::sync::Arc;

use ash::vk;

use super::queues::Job;
use super::semaphores::Operation;
use super::{Between, Tracker};
use crate::model::{Error, Recorded, Site};
use crate::report::Finding;

/// One batch of a submission. For `vkQueueSubmit`, a signal's stage mask is `ALL_COMMANDS`.
#[derive(Clone, Copy, Default)]
pub struct Batch<'a> {
    /// The semaphores that it waits for.
    pub waits: &'a [vk::SemaphoreSubmitInfo<'a>],
    /// Its command buffers, in order.
    pub recordings: &'a [Recorded],
    /// The semaphores that it signals.
    pub signals: &'a [vk::SemaphoreSubmitInfo<'a>],
}

/// What a submission comes to.
#[derive(Debug, Default)]
#[must_use = "its barriers must be recorded, and its findings read"]
#[non_exhaustive]
pub struct Submitted {
    /// What only the submission shows. That of a batch which waits for a signal that is still to
    /// be submitted comes with that signal.
    pub findings: Vec<Finding>,
    /// The barriers that prepared recordings need before them, in order.
    pub barriers: Vec<Between>,
}

impl Tracker {
    /// Takes a submission. Call it just before you submit to Vulkan, with the same batches.
    ///
    /// # Errors
    ///
    /// A recording uses a resource that has been removed, a semaphore's stage mask is invalid, or
    /// a prepared recording waits for a signal that has not been submitted.
    #[track_caller]
    pub fn submit(
        &self,
        queue: vk::Queue,
        batches: &[Batch<'_>],
        fence: vk::Fence,
    ) -> Result<Submitted, Error> {
        let mut resources = batches
            .iter()
            .flat_map(|batch| batch.recordings)
            .flat_map(|recorded| recorded.0.named());
        if let Some(removed) = resources.find(|resource| !resource.is_alive.get()) {
            return Err(Error::Removed(removed.name()));
        }
        for info in batches.iter().flat_map(|batch| batch.waits.iter().chain(batch.signals)) {
            let bare = vk::SemaphoreSubmitInfo { p_next: std::ptr::null(), ..*info };
            // SAFETY: it has no chain.
            unsafe { self.profile().check_semaphore_submit_info(&bare) }?;
        }
        let site = Site { location: Some(Location::caller()), ..Site::named("vkQueueSubmit2") };
        self.submit_from(site, queue, batches, fence)
    }

    /// [`submit`](Self::submit) for the layer, which refuses nothing.
    #[doc(hidden)]
    pub fn observe_submit(
        &self,
        command: &'static str,
        queue: vk::Queue,
        batches: &[Batch<'_>],
        fence: vk::Fence,
    ) -> Vec<Finding> {
        self.submit_from(Site::named(command), queue, batches, fence)
            .map(|submitted| submitted.findings)
            .unwrap_or_default()
    }

    fn submit_from(
        &self,
        site: Site,
        queue: vk::Queue,
        batches: &[Batch<'_>],
        fence: vk::Fence,
    ) -> Result<Submitted, Error> {
        let mut queues = self.queues();
        let (lane, empty) = (queues.lane(queue), [Batch::default()]);
        let batches = if batches.is_empty() { &empty } else { batches };
        let operations =
            |infos: &[vk::SemaphoreSubmitInfo<'_>]| infos.iter().map(Operation::from).collect();
        let jobs = batches.iter().enumerate().map(|(index, batch)| Job {
            lane,
            waits: operations(batch.waits),
            tapes: batch.recordings.iter().map(|recorded| Arc::clone(&recorded.0)).collect(),
            signals: operations(batch.signals),
            fence: if index + 1 == batches.len() { fence } else { vk::Fence::null() },
            presents: Vec::new(),
            site: site.clone(),
        });
        let jobs: Vec<_> = jobs.collect();

        let is_behind = queues.waiting.iter().any(|job| job.lane == lane);
        if let Some(last) =
            jobs.iter().rposition(|job| job.tapes.iter().any(|tape| !tape.needs.is_empty()))
        {
            let is_met = |index: usize, wait: &Operation| {
                let mut own = jobs[..index].iter().flat_map(|job| &job.signals);
                queues.can_run(&[*wait])
                    || own.any(|signal| {
                        signal.semaphore == wait.semaphore && signal.value >= wait.value
                    })
            };
            if is_behind
                || !(0..=last).all(|index| jobs[index].waits.iter().all(|wait| is_met(index, wait)))
            {
                return Err(Error::WaitsForLaterSignal);
            }
        }
        let mut barriers = Vec::new();
        for (batch, job) in jobs.into_iter().enumerate() {
            queues.check_signals(&job);
            if queues.waiting.iter().any(|job| job.lane == lane) || !queues.can_run(&job.waits) {
                queues.waiting.push_back(job);
            } else {
                queues.run(&job, &mut |queues, index, tape| {
                    queues.write_prologue(self, tape, (&job, batch, index), &mut barriers)
                });
            }
        }
        queues.advance(|_| false);
        Ok(Submitted { findings: std::mem::take(&mut queues.findings), barriers })
    }
}

impl std::fmt::Debug for Batch<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Batch").field("recordings", &self.recordings).finish_non_exhaustive()
    }
}
