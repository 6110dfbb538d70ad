//! Work in flight: what the host may not do until it has waited for a submission.
//!
//! The tracker says which batches the host knows to have finished. Each batch stamps the objects that
//! it uses, so a check is one look-up however much is pending.

// Each of these uses only the ones before it.
mod pending;

mod rules;

mod signals;

mod mapping;

mod buffers;

mod memory;

mod host_writes;

mod host_reads;

use std::ops::Range;

use ash::vk::{self, Handle as _};
use smallvec::SmallVec;
use vk_barrier_tracker::observer::{self, BatchNumber, Observer};
use vk_barrier_tracker::{Call, Finding, Handle, Recorded};

use host_reads::Reading;
pub(crate) use mapping::Mapping;
use memory::Memory;
use pending::{Pending, Ticket};
pub(crate) use rules::*;
pub(crate) use signals::Payload;
use signals::Signals;

/// That of one device. Its lock is taken before any of the tracker's.
#[derive(Default)]
pub(crate) struct Flight {
    pending: Pending,
    pub signals: Signals,
    pub memory: Memory,
}

/// A command buffer as it is submitted.
pub(crate) struct Executable {
    pub handle: vk::CommandBuffer,
    pub recorded: Recorded,
    /// Those that it refers to, besides the resources of its recording.
    pub objects: Vec<Handle>,
    pub is_simultaneous: bool,
    pub may_write_unseen: bool,
}

pub(crate) type Operations = SmallVec<[vk::SemaphoreSubmitInfo<'static>; 2]>;

/// A batch in the form of `vkQueueSubmit2`.
#[derive(Default)]
pub(crate) struct Batch {
    pub waits: Operations,
    pub commands: Vec<Executable>,
    pub signals: Operations,
}

/// One call that submits, which the tracker has taken.
pub(crate) struct Submission<'a> {
    pub call: Call,
    pub ids: Ids,
    pub queue: vk::Queue,
    /// At least one.
    pub batches: &'a [Batch],
    pub first: BatchNumber,
    /// Null if it has none, or none that we can follow.
    pub fence: vk::Fence,
}

impl Flight {
    /// Gives how many bytes of mapped memory it reads that the budget leaves unwatched.
    pub fn submit(
        &mut self,
        submission: &Submission<'_>,
        tracker: &Observer,
        findings: &mut Vec<Finding>,
    ) -> u64 {
        let Submission { ids, queue, batches, fence, .. } = submission;
        let call = &observer::on_queue(submission.call.clone(), *queue);
        let ticket = |index| Ticket { queue: *queue, number: submission.first.plus(index) };
        // Work that waits for a later signal may run in another order than it was submitted in.
        let is_in_order = !tracker.has_waiting();
        let mut reads = Vec::new();
        for (index, batch) in batches.iter().enumerate() {
            self.pending.add(ticket(index), call.clone());
            let waits = batch.waits.iter().map(|one| one.semaphore);
            findings
                .extend(waits.filter_map(|one| self.signals.wait(one, ids.never_signalled, call)));
            for one in &batch.signals {
                let twice = self.signals.signal(one.semaphore, ids.signalled_twice, call);
                findings.extend(twice.filter(|_| is_in_order));
                if !is_in_order {
                    self.signals.lose(one.semaphore);
                }
            }
            for one in &batch.commands {
                findings.extend(self.add_commands(one, ticket(index), ids, call));
                self.memory.add_accesses(&one.recorded, ticket(index), &mut reads);
            }
        }
        if !fence.is_null() {
            findings.extend(self.signals.submit_fence(*fence, ids, call, &self.pending));
            self.pending.add_user((*fence).into(), ticket(batches.len() - 1));
        }
        let all = || batches.iter().flat_map(|batch| &batch.commands).map(|one| &one.recorded);
        all().for_each(|recorded| {
            self.memory.follow_barriers(recorded, *queue, tracker, &self.pending)
        });
        // The host may write what such work reads, and only then let it go on.
        let is_held = !is_in_order || all().any(Recorded::waits_for_host);
        if is_held { 0 } else { self.memory.watch(reads, &self.pending) }
    }

    /// The driver has refused the submission of this call.
    pub fn take_back(&mut self, call: &Call, batches: &[Batch], fence: vk::Fence) {
        self.pending.take_back(call);
        self.memory.drop_watches(&self.pending);
        self.signals.fences.remove(&fence);
        let semaphores = batches.iter().flat_map(|batch| batch.waits.iter().chain(&batch.signals));
        semaphores.for_each(|one| self.signals.lose(one.semaphore));
    }

    /// Takes in what the tracker has learnt from a wait on the host.
    pub fn retire(&mut self, tracker: &Observer, call: &dyn Fn() -> Call) -> Vec<Finding> {
        let mut findings = Vec::new();
        if self.pending.retire(tracker) {
            self.memory.end_watches(&self.pending, call, &mut findings);
        }
        findings
    }

    /// A finding about the first of `objects` that a pending batch uses. Each is then taken as unused.
    pub fn expect_finished(
        &mut self,
        rule: Rule,
        objects: impl IntoIterator<Item = Handle>,
        call: impl Fn() -> Call,
    ) -> Option<Finding> {
        let mut first = None;
        for object in objects {
            if let Some(user) = self.pending.user(object) {
                first.get_or_insert_with(|| rule.broken(object, call(), Some(user.clone())));
                self.pending.forget(object);
            }
        }
        first
    }

    /// For an object whose handle may be used again, or whose payload has been replaced.
    pub fn forget(&mut self, object: Handle) {
        self.pending.forget(object);
    }

    pub fn map(&mut self, memory: vk::DeviceMemory, mapping: Mapping, tracker: &Observer) {
        self.memory.note_only_buffer(memory, mapping.bytes.clone(), tracker);
        self.memory.start_mapping(memory, mapping);
    }

    pub fn unmap(
        &mut self,
        memory: vk::DeviceMemory,
        tracker: &Observer,
        call: &dyn Fn() -> Call,
    ) -> Vec<Finding> {
        let reading = Reading { tracker, pending: &self.pending, call };
        let mut findings = Vec::from_iter(self.memory.read_only_buffer(memory, &reading));
        self.memory.end_mapping(memory, call, &mut findings);
        findings
    }

    pub fn invalidate(
        &mut self,
        memory: vk::DeviceMemory,
        bytes: Range<u64>,
        tracker: &Observer,
        call: &dyn Fn() -> Call,
    ) -> Vec<Finding> {
        self.memory.invalidate(memory, bytes, &Reading { tracker, pending: &self.pending, call })
    }

    fn add_commands(
        &mut self,
        commands: &Executable,
        ticket: Ticket,
        ids: &Ids,
        call: &Call,
    ) -> Option<Finding> {
        let own = Handle::from(commands.handle);
        let exclusive = (!commands.is_simultaneous).then_some(own);
        let finding = self.expect_finished(Rule::resubmitted(ids), exclusive, || call.clone());
        let objects = commands.objects.iter().copied().chain(commands.recorded.resources());
        objects.chain([own]).for_each(|object| self.pending.add_user(object, ticket));
        if commands.may_write_unseen {
            self.memory.unseen_writers.add(ticket);
        }
        finding
    }
}
