//! The barriers that go before a prepared recording, which only its submission can know.

use ash::vk;
use smallvec::SmallVec;
use vk_barrier::rules::{Accesses, Stages};

use crate::device::{Job, Jobs, Tracker};
use crate::execution::Planned;
use crate::model::{Action, Error, HOST_ACCESSES, NO_MASKS, QueueId, Sides, Site, Step, Tape};
use crate::report::Written;

/// Barriers for you to record into a command buffer of their own, and to submit.
///
/// Most go straight before a recording, in its batch. A **release** goes to another queue: submit
/// it there first, with a semaphore that is signalled and waited for at `ALL_COMMANDS`. The tracker
/// has counted these command buffers and that semaphore, so do not tell it of them.
#[derive(Debug)]
#[non_exhaustive]
pub struct Between {
    /// The index of the batch.
    pub batch: usize,
    /// The index of the recording in it that they go before.
    pub recording: usize,
    /// The queue to submit them to. It is another than the batch's for a release.
    pub queue: vk::Queue,
    /// The family of that queue.
    pub family: u32,
    written: Written,
    tracker: Tracker,
}

/// Works out and runs what one recording of a submission needs.
pub(super) struct Prologue<'a> {
    pub tracker: &'a Tracker,
    pub jobs: &'a mut Jobs,
    pub job: &'a Job,
    pub tape: &'a Tape,
    pub batch: usize,
    pub recording: usize,
    pub written: &'a mut Vec<Between>,
}

impl Between {
    /// The barriers.
    pub fn dependency_info(&self) -> vk::DependencyInfo<'_> {
        self.written.info()
    }

    /// Records them, if the tracker has a recorder.
    ///
    /// # Errors
    ///
    /// They are invalid, since a use was declared that the queue or the image does not allow.
    ///
    /// # Safety
    ///
    /// `commands` must be recording, outside a render pass, for a queue of [`family`](Self::family).
    pub unsafe fn record(&self, commands: vk::CommandBuffer) -> Result<(), Error> {
        let registry = self.tracker.registry();
        let checker = self
            .tracker
            .profile()
            .checker(self.family)?
            .outside_render_pass()
            .with_resources(&*registry);
        // SAFETY: the caller vouches for the command buffer.
        unsafe { self.tracker.record_written(&checker, commands, &self.written) }
    }

    pub(super) fn into_written(self) -> Written {
        self.written
    }
}

impl Prologue<'_> {
    pub fn write(&mut self) {
        let Self { tape, job: &Job { queue, .. }, .. } = *self;
        if tape.needs.is_empty() {
            return;
        }
        let mut needs = std::mem::take(&mut self.jobs.spare.needs);
        let mut plan = std::mem::take(&mut self.jobs.spare.plan);
        needs.clear();
        for (part, need) in &tape.needs {
            if !self.jobs.execution.is_plainly_met(tape, part, need, queue) {
                needs.add(&self.jobs.execution, tape, part, *need);
            }
        }
        self.jobs.execution.plan_acquires(&needs, tape.family, &mut plan);
        self.hand_back(queue, &plan);

        let now = self.jobs.now(queue);
        self.jobs.execution.plan(tape, &needs, (now, &|_, _| None), &mut plan);
        self.jobs.execution.hold_back_aliases(tape, &needs, &mut plan);
        let mut owners = SmallVec::<[QueueId; 4]>::new();
        for owner in plan.iter().filter_map(|one| one.release_on) {
            owners.extend((!owners.contains(&owner)).then_some(owner));
        }
        owners.sort_unstable();
        if !owners.is_empty() {
            // An acquire writes its aliases' bytes, and so must come before their transitions.
            plan.sort_by_key(|one| one.release_on.is_none());
        }
        let for_host = take_out_host(&mut plan);
        owners.into_iter().for_each(|owner| self.release(owner, &mut plan));
        self.hand_back(queue, &plan);
        self.hand_back(queue, for_host.as_slice());
        self.jobs.spare.needs = needs;
        self.jobs.spare.plan = plan;
    }

    /// Writes the releases on one queue. They take the source masks, and leave the acquires.
    fn release(&mut self, owner: QueueId, plan: &mut [Planned]) {
        let transfers = plan.iter_mut().filter(|one| one.release_on == Some(owner));
        let releases = transfers.map(|one| {
            let src = std::mem::replace(&mut one.sides.src, NO_MASKS);
            Planned { sides: Sides { src, dst: NO_MASKS }, ..*one }
        });
        self.hand_back(owner, &releases.collect::<SmallVec<[_; 8]>>());
        let carried = self.jobs.carried_by_signal(owner, Stages::ALL_COMMANDS);
        self.jobs.execution.queues.wait(self.job.queue, &carried, Stages::ALL_COMMANDS);
        self.jobs.spare.keep_chains(carried);
    }

    /// Runs barriers on a queue, and gives them to the user.
    fn hand_back(&mut self, queue: QueueId, plan: &[Planned]) {
        if plan.is_empty() {
            return;
        }
        let family = self.jobs.execution.queues.family(queue).unwrap_or(self.tape.family);
        let mut written = self.jobs.spare.written.pop().unwrap_or_default();
        written.clear();
        plan.iter().for_each(|planned| written.add_planned(self.tape, planned));
        let site = Site {
            location: self.job.call.location,
            ..Site::named("the barriers handed back by a submission")
        };
        let tape = self.jobs.spare.tapes.take(|tape| {
            tape.family = family;
            tape.resources.clone_from(&self.tape.resources);
            tape.barriers.extend(plan.iter().map(Planned::op));
            tape.steps.push(Step { site, action: Action::written_barriers(0..plan.len()) });
        });
        self.jobs.play(&tape, queue, None);
        self.written.push(Between {
            batch: self.batch,
            recording: self.recording,
            queue: self.jobs.queue_handle(queue),
            family,
            written,
            tracker: self.tracker.clone(),
        });
    }
}

/// No ownership transfer may name the host. Gives a barrier that goes on from them to the host.
fn take_out_host(plan: &mut [Planned]) -> Option<Planned> {
    let mut for_host = None;
    for Planned { sides: Sides { dst, .. }, .. } in
        plan.iter_mut().filter(|one| one.release_on.is_some())
    {
        if dst.0.intersects(Stages::HOST) {
            *dst = (Stages::ALL_COMMANDS, dst.1.without(HOST_ACCESSES));
            let src = (Stages::ALL_COMMANDS, Accesses::EMPTY);
            for_host = Some(Planned::on_all_memory(Sides {
                src,
                dst: (Stages::HOST, Accesses::HOST_READ),
            }));
        }
    }
    for_host
}
