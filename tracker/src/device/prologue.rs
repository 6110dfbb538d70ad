//! The barriers that go before a prepared recording, which only its submission can know.

use std::sync::Arc;

use ash::vk;
use vk_barrier::rules::Stages;

use super::queues::{Job, Queues};
use super::{Tracker, Written};
use crate::machine::{LaneId, Now, Planned, wishes_of};
use crate::model::{Action, Error, Sides, Site, Step, Tape};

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
        unsafe { self.written.record(&self.tracker, &checker, commands) }
    }
}

impl Queues {
    /// Works out and runs what `tape` needs, which is a recording of one of the batches.
    pub fn write_prologue(
        &mut self,
        tracker: &Tracker,
        tape: &Tape,
        (job, batch, recording): (&Job, usize, usize),
        all: &mut Vec<Between>,
    ) {
        if tape.needs.is_empty() {
            return;
        }
        let (mut wishes, mut plan) =
            (Vec::with_capacity(tape.needs.len()), Vec::with_capacity(tape.needs.len()));
        tape.needs.iter().for_each(|(place, need)| wishes_of(tape, *place, *need, &mut wishes));
        self.machine.plan(tape, &wishes, Now { lane: job.lane, at: self.position + 1 }, &mut plan);
        let mut write = |queues: &mut Self, lane: LaneId, plan: &[Planned]| {
            let family = queues.machine.lanes[lane.0 as usize].family;
            let (mut own, mut written) =
                (Tape { family, ..tape.with_resources_alone() }, Written::default());
            let families =
                |owner: LaneId| (queues.machine.lanes[owner.0 as usize].family, tape.family);
            written.fill(&own, plan, families);
            written.add_to(&mut own);
            let site =
                Site { name: "the barriers handed back by a submission", ..job.site.clone() };
            own.steps.push(Step {
                site,
                action: Action::Barriers { barriers: 0..own.barriers.len(), is_original: false },
            });
            queues.play(&Arc::new(own), lane);
            let queue = queues
                .lanes
                .iter()
                .find(|entry| *entry.1 == lane)
                .map(|entry| *entry.0)
                .unwrap_or_default();
            all.push(Between {
                batch,
                recording,
                queue,
                family,
                written,
                tracker: tracker.clone(),
            });
        };
        let mut owners: Vec<_> = plan.iter().filter_map(|one| one.owner).collect();
        owners.sort_by_key(|lane| lane.0);
        owners.dedup();
        for owner in owners {
            let own = plan.iter_mut().filter(|one| one.owner == Some(owner));
            let release = |one: &mut Planned| Planned {
                sides: Sides {
                    src: std::mem::replace(&mut one.sides.src, Sides::NONE.src),
                    ..Sides::NONE
                },
                ..*one
            };
            write(self, owner, &own.map(release).collect::<Vec<_>>());
            let carried = self.carried(owner, Stages::ALL_COMMANDS);
            self.machine.lanes[job.lane.0 as usize].links.wait(
                &carried,
                Stages::ALL_COMMANDS,
                &self.machine.host,
            );
        }
        if !plan.is_empty() {
            write(self, job.lane, &plan);
        }
    }
}
