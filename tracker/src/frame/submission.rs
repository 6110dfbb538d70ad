//! The submission of a frame: its waits for other queues, its barriers, and its presents.

use ash::vk::{self, PipelineStageFlags2 as S};
use smallvec::SmallVec;
use vk_barrier::Use;
use vk_barrier::rules::Stages;

use super::commands::Frame;
use super::numbers::{FrameNumber, Queue};
use super::queues::Queues;
use super::schedule::{Schedule, Semaphores, at_all_commands};
use super::swapchains::Swapchain;
use crate::model::{Access, Error, Recorded, Tape};
use crate::report::Finding;
use crate::submit::{Batch, Between};

/// What a frame's submission comes to.
#[derive(Debug, Default)]
#[non_exhaustive]
pub struct Outcome {
    /// Whether a swapchain that it presented to no longer fits its surface, and should be created anew.
    pub is_outdated: bool,
    /// What no barrier can mend, such as a read of contents that were thrown away.
    pub findings: Vec<Finding>,
}

/// One frame on its way to its queue.
struct Submission<'a> {
    queues: &'a mut Queues,
    queue: Queue,
    recorded: Recorded,
    waits: Semaphores,
    signals: Semaphores,
}

impl Frame<'_> {
    /// Submits the frame, and presents the images that it has acquired. It runs after the frames of
    /// other queues that it conflicts with, and takes over from them what another family owns.
    ///
    /// A frame is submitted once:
    ///
    /// ```compile_fail,E0382
    /// # use vk_barrier_tracker::{Error, Frame};
    /// # fn run(mut frame: Frame, buffer: ash::vk::Buffer) -> Result<(), Error> {
    /// frame.submit()?;
    /// frame.fill_buffer(buffer, 0, 4, 0)?;
    /// # Ok(()) }
    /// ```
    ///
    /// # Errors
    ///
    /// The driver fails. If that is in a present, the frame itself has been submitted.
    #[track_caller]
    pub fn submit(mut self) -> Result<Outcome, Error> {
        let recorded = self.finish()?;
        let Self { queues, queue, commands, .. } = self;
        let mut findings = queues.schedule.next_slot(queue).recording.findings();
        let mut submission = Submission {
            queues,
            queue,
            recorded,
            waits: SmallVec::new(),
            signals: SmallVec::new(),
        };
        if let Err(error) = submission.submit(commands) {
            submission.queues.failure = Some(error.clone());
            return Err(error);
        }
        let is_outdated = submission.present()?;
        findings.append(&mut submission.queues.schedule.submitted.findings);
        Ok(Outcome { is_outdated, findings })
    }

    #[track_caller]
    fn finish(&mut self) -> Result<Recorded, Error> {
        self.gather(&[], Stages::EMPTY)?;
        self.gather_host_reads();
        let Queues { schedule, swapchains, command, .. } = self.queues;
        let presented = swapchains.iter().filter_map(Swapchain::due);
        command
            .accesses
            .extend(presented.map(|held| Access::image(held.acquired.image, Use::PRESENT)));
        let recording = &mut schedule.next_slot(self.queue).recording;
        if !command.accesses.is_empty() {
            recording.prepare("the end of the frame", &command.accesses)?;
        }
        let recorded = recording.finish()?;
        recorded.require_resources()?;
        // SAFETY: it is recording, and is outside a render pass instance.
        unsafe { self.device().end_command_buffer(self.commands) }?;
        Ok(recorded)
    }
}

impl Submission<'_> {
    #[track_caller]
    fn submit(&mut self, commands: vk::CommandBuffer) -> Result<(), Error> {
        self.wait_for_other_queues()?;
        self.wait_for_acquires();
        let schedule = &mut self.queues.schedule;
        let handle = schedule.queues[self.queue.0].handle;
        let fence = schedule.next_slot(self.queue).fence;
        let recordings = std::slice::from_ref(&self.recorded);
        let batch = Batch { waits: &self.waits, recordings, signals: &self.signals };
        schedule.tracker.submit_again(handle, batch, fence, &mut schedule.submitted)?;

        let barriers = std::mem::take(&mut schedule.submitted.barriers);
        for release in barriers.iter().filter(|one| one.queue != handle) {
            self.submit_release(release)?;
        }
        let own = barriers.iter().filter(|one| one.queue == handle);
        let all = self.record_barriers(own)?.into_iter().chain([commands]);
        let all: SmallVec<[_; 2]> = all.collect();
        let schedule = &mut self.queues.schedule;
        schedule.submitted.barriers = barriers;
        schedule.submit_to_driver(handle, &self.waits, &all, &self.signals, fence)?;
        schedule.next_slot(self.queue).submitted = Some(self.recorded.clone());
        schedule.queues[self.queue.0].count_submission();
        Ok(())
    }

    /// Has the frame wait for the frames that it conflicts with. A queue that is to release something
    /// to it first waits for the frames that use that.
    #[track_caller]
    fn wait_for_other_queues(&mut self) -> Result<(), Error> {
        let Queues { schedule, groups, last_uses, waits, .. } = self.queues;
        waits.clear();
        groups.commit(self.queue, schedule.queues[self.queue.0].submitted.next(), waits);
        if schedule.queues.len() == 1 {
            return Ok(());
        }
        last_uses.add(schedule, self.queue, &self.recorded.0, waits);
        for &owner in &waits.owners {
            // The release's own masks wait for the owner's uses that the tracker knows.
            let known = waits.before_release.iter().filter(|(other, _)| *other != owner);
            for (other, frame) in known.chain(waits.through_groups.iter()) {
                if let Some(wait) = signal_after(schedule, (other, frame), owner, self.queue)? {
                    schedule.submit_empty(owner, &[wait], &[])?;
                }
            }
        }
        waits.frames.include(&waits.through_groups);
        for (other, frame) in waits.frames.iter().filter(|(other, _)| *other != self.queue) {
            self.waits.extend(signal_after(schedule, (other, frame), self.queue, self.queue)?);
        }
        Ok(())
    }

    /// Has the frame wait for each image that it has acquired, and signal for its present.
    fn wait_for_acquires(&mut self) {
        let Queues { schedule, swapchains, .. } = self.queues;
        for swapchain in swapchains.iter() {
            let Some(held) = swapchain.due() else { continue };
            let stages = stages_that_wait_for(held.acquired.image, &self.recorded.0);
            self.waits.push(at_all_commands(held.semaphore).stage_mask(stages));
            self.signals.push(at_all_commands(swapchain.rendered[held.acquired.index as usize]));
            schedule.next_slot(self.queue).semaphores.push(held.semaphore);
        }
    }

    /// Submits a release to the queue that has the resources, and has the frame wait for it.
    fn submit_release(&mut self, release: &Between) -> Result<(), Error> {
        let commands = self.record_barriers([release])?;
        let schedule = &mut self.queues.schedule;
        let released = semaphore_of_frame(schedule, self.queue)?;
        let no_fence = vk::Fence::null();
        schedule.submit_to_driver(
            release.queue,
            &[],
            commands.as_slice(),
            &[released],
            no_fence,
        )?;
        self.waits.push(released);
        Ok(())
    }

    /// A command buffer with barriers that are all for one family, unless there are none.
    fn record_barriers<'b>(
        &mut self,
        barriers: impl IntoIterator<Item = &'b Between>,
    ) -> Result<Option<vk::CommandBuffer>, Error> {
        let mut barriers = barriers.into_iter().peekable();
        let Some(family) = barriers.peek().map(|first| first.family) else { return Ok(None) };
        let Schedule { driver, queues, .. } = &mut self.queues.schedule;
        let state = &mut queues[self.queue.0];
        let commands = state.slots[state.next_slot].begin_commands(&driver.device, family)?;
        // SAFETY: it has been begun, for that family.
        unsafe {
            barriers.try_for_each(|between| between.record(commands))?;
            driver.device.end_command_buffer(commands)?;
        }
        Ok(Some(commands))
    }

    /// Presents each acquired image, even if one of them fails. Says whether a swapchain is outdated.
    #[track_caller]
    fn present(&mut self) -> Result<bool, Error> {
        let Queues { schedule, swapchains, .. } = self.queues;
        let queue = schedule.queues[self.queue.0].handle;
        let mut is_outdated = false;
        let mut failure = None;
        for swapchain in swapchains.iter_mut().filter(|one| one.is_due) {
            let Some(held) = swapchain.held.take() else { continue };
            let index = held.acquired.index;
            let waits = [swapchain.rendered[index as usize]];
            let images = [(swapchain.handle, index)];
            let findings = schedule.tracker.present(queue, &waits, &images, vk::Fence::null())?;
            schedule.submitted.findings.extend(findings);
            let info = vk::PresentInfoKHR::default()
                .wait_semaphores(&waits)
                .swapchains(std::slice::from_ref(&swapchain.handle))
                .image_indices(std::slice::from_ref(&index));
            // SAFETY: the image is acquired, and the frame leaves it ready and signals the semaphore.
            match unsafe { schedule.driver.swapchain.queue_present(queue, &info) } {
                Ok(is_suboptimal) => is_outdated |= is_suboptimal || held.is_suboptimal,
                Err(vk::Result::ERROR_OUT_OF_DATE_KHR) => is_outdated = true,
                Err(error) => failure = Some(error),
            }
        }
        failure.map_or(Ok(is_outdated), |error| Err(error.into()))
    }
}

/// Signals a semaphore after a frame, for `waiter` to wait for. Gives none if that frame has finished,
/// or `waiter` has waited for it already. The semaphore is lent to the open frame of `borrower`.
#[track_caller]
fn signal_after(
    schedule: &mut Schedule,
    (queue, frame): (Queue, FrameNumber),
    waiter: Queue,
    borrower: Queue,
) -> Result<Option<vk::SemaphoreSubmitInfo<'static>>, Error> {
    let state = &schedule.queues[queue.0];
    let last = state.submitted;
    // The open frame is among the users of its own resources, and has no need to wait for itself.
    if frame.min(last) <= state.finished.max(schedule.queues[waiter.0].awaited.get(queue)) {
        return Ok(None);
    }
    let signal = semaphore_of_frame(schedule, borrower)?;
    schedule.submit_empty(queue, &[], &[signal])?;
    schedule.queues[waiter.0].awaited.raise(queue, last);
    Ok(Some(signal))
}

/// One that is free again when the open frame of `queue` has finished.
fn semaphore_of_frame(
    schedule: &mut Schedule,
    queue: Queue,
) -> Result<vk::SemaphoreSubmitInfo<'static>, Error> {
    let semaphore = schedule.take_semaphore()?;
    schedule.next_slot(queue).semaphores.push(semaphore);
    Ok(at_all_commands(semaphore))
}

/// Where a frame first draws to an acquired image, its earlier stages need not wait for the image.
fn stages_that_wait_for(image: vk::Image, tape: &Tape) -> S {
    let mut uses = tape.uses.iter().filter(|op| tape[op.part.resource].handle == image.into());
    let first = uses.next().map(|op| op.usage.masks.stage_mask());
    first.filter(|stages| *stages == S::COLOR_ATTACHMENT_OUTPUT).unwrap_or(S::ALL_COMMANDS)
}
