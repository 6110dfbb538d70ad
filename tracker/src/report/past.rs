//! What is remembered of the steps and semaphores around a fault.

use std::collections::VecDeque;
use std::ops::Range;

use ash::vk;
use vk_barrier::Profile;
use vk_barrier::rules::Stages;

use crate::execution::{Chains, Execution};
use crate::model::{
    Action, BarrierOp, Call, Handle, Moment, Position, QueueId, Region, Step, Tape, UseOp,
};

/// How many steps before a fault are searched.
const SEARCHED: usize = 2000;

/// Gives the step at a position, with its tape and its queue, while that is remembered.
pub(crate) type StepAt<'a> = dyn Fn(Position) -> Option<(&'a Tape, &'a Step, QueueId)> + 'a;

#[derive(Clone, Copy)]
pub(crate) struct Past<'a> {
    pub profile: &'a Profile,
    /// That of the faulty command's queue.
    pub family: u32,
    /// At a submission this has the steps after the fault too.
    pub step_at: &'a StepAt<'a>,
    /// Oldest first.
    pub semaphores: &'a VecDeque<SemaphoreUse>,
    /// The handle of each queue, by its id.
    pub queues: &'a [vk::Queue],
    /// Where the render pass instance around the fault began, and where its subpass did.
    pub instance: Option<Position>,
    pub subpass: Option<Position>,
}

/// One wait or signal of a submission.
pub(crate) struct SemaphoreUse {
    pub at: Moment,
    pub call: Call,
    /// The index of its batch, and its own among the waits or the signals of that.
    pub batch: usize,
    pub index: usize,
    pub semaphore: vk::Semaphore,
    /// `None` for a binary semaphore.
    pub value: Option<u64>,
    pub stages: Stages,
    /// What a wait has waited for. `None` for a signal.
    pub carried: Option<Chains>,
}

/// A step that is remembered.
#[derive(Clone, Copy)]
pub(super) struct Found<'a> {
    pub at: Moment,
    pub tape: &'a Tape,
    pub step: &'a Step,
}

impl<'a> Past<'a> {
    pub fn of_recording(
        profile: &'a Profile,
        family: u32,
        step_at: &'a StepAt<'a>,
        execution: &Execution,
    ) -> Self {
        const NONE: &VecDeque<SemaphoreUse> = &VecDeque::new();
        let (instance, subpass) = execution.queues.render_pass();
        Self { profile, family, step_at, semaphores: NONE, queues: &[], instance, subpass }
    }

    pub(super) fn step(&self, position: Position) -> Option<Found<'a>> {
        let (tape, step, queue) = (self.step_at)(position)?;
        Some(Found { at: Moment { queue, position }, tape, step })
    }

    /// The latest of the steps in `range`, newest first.
    pub(super) fn steps(
        &self,
        range: Range<Position>,
    ) -> impl DoubleEndedIterator<Item = Found<'a>> {
        let count = range.end.steps_after(range.start).unwrap_or(0);
        let offsets = (count.saturating_sub(SEARCHED)..count).rev();
        offsets.filter_map(move |offset| self.step(range.start.plus(offset)))
    }

    /// The position `count` steps after `from`. The ends of commands are recorded only for a review,
    /// and are not counted, so that a fix is the same with advice as without.
    pub(super) fn ahead(&self, from: Position, count: usize) -> Position {
        let is_end = |found: Found<'_>| matches!(found.step.action, Action::Command { .. });
        let mut offsets = (0..SEARCHED).filter(|at| !self.step(from.plus(*at)).is_some_and(is_end));
        from.plus(offsets.nth(count).unwrap_or(SEARCHED))
    }

    pub(super) fn call(&self, found: &Found<'_>) -> Call {
        self.on_queue(found.tape.call(&found.step.site), found.at.queue)
    }

    pub(super) fn on_queue(&self, call: Call, queue: QueueId) -> Call {
        let queue = self.queues.get(queue.0 as usize).filter(|queue| **queue != vk::Queue::null());
        Call { queue: queue.map(|queue| (*queue).into()), ..call }
    }
}

impl<'a> Found<'a> {
    pub fn uses_of(&self, handle: Handle) -> impl Iterator<Item = &'a UseOp> + use<'a> {
        let tape = self.tape;
        let all = match &self.step.action {
            Action::Uses(range, _) => &tape.uses[range.clone()],
            _ => &[],
        };
        all.iter().filter(move |op| tape[op.part.resource].handle == handle)
    }

    /// Its barriers or automatic layout transitions that name a resource, each with its region.
    pub fn barriers_on(
        &self,
        handle: Handle,
    ) -> impl Iterator<Item = (&'a BarrierOp, Region)> + use<'a> {
        let tape = self.tape;
        tape.barriers_of(&self.step.action).iter().filter_map(move |op| {
            op.part
                .filter(|part| tape[part.resource].handle == handle)
                .map(|part| (op, part.region))
        })
    }

    /// Whether it is a pipeline barrier or a wait for events that the program has recorded.
    pub fn is_barrier_call(&self) -> bool {
        self.step.site.number > 0
            && matches!(self.step.action, Action::Barriers(..) | Action::WaitEvents(..))
    }
}
