//! Submission, where each recording meets what came before it.

mod prologue;
mod suspended;

use std::sync::Arc;

use ash::vk;
use smallvec::SmallVec;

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
        batches
            .iter()
            .flat_map(|batch| batch.recordings)
            .try_for_each(Recorded::require_resources)?;
        for info in batches.iter().flat_map(|batch| batch.waits.iter().chain(batch.signals)) {
            let bare = vk::SemaphoreSubmitInfo { p_next: std::ptr::null(), ..*info };
            // SAFETY: it has no chain.
            unsafe { self.profile().check_semaphore_submit_info(&bare) }?;
        }
        self.submit_from((Call::of_caller("vkQueueSubmit2"), None), queue, batches, fence)
    }

    pub(crate) fn submit_from(
        &self,
        call: (Call, Option<Api>),
        queue: vk::Queue,
        batches: &[Batch<'_>],
        fence: vk::Fence,
    ) -> Result<Submitted, Error> {
        let mut submitted = Submitted::default();
        self.submit_into(call, queue, batches, fence, &mut submitted).map(|()| submitted)
    }

    /// Takes a batch that is known to be valid. The barriers of `submitted` are replaced, and their
    /// memory is used again.
    #[track_caller]
    pub(crate) fn submit_again(
        &self,
        queue: vk::Queue,
        batch: Batch<'_>,
        fence: vk::Fence,
        submitted: &mut Submitted,
    ) -> Result<(), Error> {
        let old = submitted.barriers.drain(..).map(Between::into_written);
        self.jobs().spare.written.extend(old);
        self.submit_into(
            (Call::of_caller("vkQueueSubmit"), None),
            queue,
            &[batch],
            fence,
            submitted,
        )
    }

    fn submit_into(
        &self,
        (mut call, api): (Call, Option<Api>),
        queue: vk::Queue,
        batches: &[Batch<'_>],
        fence: vk::Fence,
        submitted: &mut Submitted,
    ) -> Result<(), Error> {
        let only_fence = [Batch::default()];
        let batches = if batches.is_empty() { &only_fence } else { batches };
        let joined = batches
            .iter()
            .map(|batch| join_suspended(self, batch.recordings, &mut submitted.findings));
        let joined = joined.collect::<Result<SmallVec<[_; 1]>, _>>()?;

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
            presents: SmallVec::new(),
            call: call.clone(),
            batch: index,
            number: api.map(|_| jobs.next_batch.plus(index)),
            api,
        });
        let new: SmallVec<[_; 1]> = new.collect();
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
        Ok(())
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
