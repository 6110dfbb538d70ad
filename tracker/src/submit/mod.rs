//! Submission, where each recording meets what came before it.

mod prologue;
mod suspended;

use std::sync::Arc;

use ash::vk;

pub use prologue::Between;

use crate::device::{Job, Jobs, SemaphoreOp, Tracker};
use crate::model::{Api, Call, Error, Recorded};
use crate::report::Finding;
use prologue::Prologue;
use suspended::join_suspended;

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
    /// a prepared recording waits for a signal that has not been submitted. Or one that resumes a
    /// render pass instance needs a barrier against what the instance's earlier recordings do.
    #[track_caller]
    pub fn submit(
        &self,
        queue: vk::Queue,
        batches: &[Batch<'_>],
        fence: vk::Fence,
    ) -> Result<Submitted, Error> {
        let recordings = batches.iter().flat_map(|batch| batch.recordings);
        let mut resources = recordings.flat_map(|recorded| &recorded.0.resources);
        if let Some(removed) = resources.find(|resource| !resource.is_alive.get()) {
            return Err(Error::Removed(removed.name()));
        }
        for info in batches.iter().flat_map(|batch| batch.waits.iter().chain(batch.signals)) {
            let bare = vk::SemaphoreSubmitInfo { p_next: std::ptr::null(), ..*info };
            // SAFETY: it has no chain.
            unsafe { self.profile().check_semaphore_submit_info(&bare) }?;
        }
        self.submit_from((Call::of_caller("vkQueueSubmit2"), None), queue, batches, fence)
    }

    pub(crate) fn submit_from(
        &self,
        (mut call, api): (Call, Option<Api>),
        queue: vk::Queue,
        batches: &[Batch<'_>],
        fence: vk::Fence,
    ) -> Result<Submitted, Error> {
        let only_fence = [Batch::default()];
        let batches = if batches.is_empty() { &only_fence } else { batches };
        let mut submitted = Submitted::default();
        let joined = batches
            .iter()
            .map(|batch| join_suspended(self, batch.recordings, &mut submitted.findings));
        let joined = joined.collect::<Result<Vec<_>, _>>()?;

        let mut jobs = self.jobs();
        let queue = jobs.queue(queue);
        let number = jobs.submissions.saturating_add(1);
        call.number = call.number.or(Some(number));
        let operations =
            |infos: &[vk::SemaphoreSubmitInfo<'_>]| infos.iter().map(SemaphoreOp::from).collect();
        let new = batches.iter().zip(&joined).enumerate().map(|(index, (batch, tapes))| Job {
            queue,
            waits: operations(batch.waits),
            tapes: tapes.iter().map(|(_, tape)| Arc::clone(tape)).collect(),
            signals: operations(batch.signals),
            fences: (index + 1 == batches.len() && fence != vk::Fence::null())
                .then_some(fence)
                .into_iter()
                .collect(),
            presents: Vec::new(),
            call: call.clone(),
            batch: index,
            number: api.map(|_| jobs.next_batch.plus(index)),
            api,
        });
        let new: Vec<_> = new.collect();
        if !can_write_barriers(&jobs, &new) {
            return Err(Error::WaitsForLaterSignal);
        }
        jobs.submissions = number;
        jobs.next_batch = jobs.next_batch.plus(new.len());
        jobs.offered.clear();
        for (batch, job) in new.into_iter().enumerate() {
            jobs.submit(job, &mut |jobs, job, index| {
                let (recording, tape) = &joined[batch][index];
                let written = &mut submitted.barriers;
                Prologue { tracker: self, jobs, job, tape, batch, recording: *recording, written }
                    .write();
            });
        }
        jobs.advance(|_| false);
        submitted.findings.append(&mut jobs.findings);
        Ok(submitted)
    }
}

/// Whether every job can run at once, up to the last that has a prepared recording.
fn can_write_barriers(jobs: &Jobs, new: &[Job]) -> bool {
    let is_prepared = |job: &Job| job.tapes.iter().any(|tape| !tape.needs.is_empty());
    let count = new.iter().rposition(is_prepared).map_or(0, |last| last + 1);
    new[..count].iter().enumerate().all(|(index, job)| {
        let is_met = |wait: &SemaphoreOp| {
            let mut own = new[..index].iter().flat_map(|earlier| &earlier.signals);
            jobs.can_run(job.queue, &[*wait])
                || own
                    .any(|signal| signal.semaphore == wait.semaphore && signal.value >= wait.value)
        };
        jobs.can_run(job.queue, &[]) && job.waits.iter().all(is_met)
    })
}

impl std::fmt::Debug for Batch<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Batch").field("recordings", &self.recordings).finish_non_exhaustive()
    }
}
