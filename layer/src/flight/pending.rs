//! The batches that the host has not waited for, and the objects that each uses.

use std::collections::VecDeque;

use ash::vk;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use vk_barrier_tracker::observer::{BatchNumber, Observer};
use vk_barrier_tracker::{Call, Handle};

/// One batch.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Ticket {
    pub queue: vk::Queue,
    pub number: BatchNumber,
}

/// The latest batch on each queue that has done something.
#[derive(Clone, Default)]
pub(super) struct Latest(SmallVec<[Ticket; 1]>);

#[derive(Default)]
pub(super) struct Pending {
    /// For each queue, the batches with their calls, oldest first.
    queues: FxHashMap<vk::Queue, VecDeque<(BatchNumber, Call)>>,
    users: FxHashMap<Handle, Latest>,
    /// At how many entries to drop those whose users have finished.
    tidy_at: usize,
}

impl Latest {
    #[inline]
    pub fn add(&mut self, ticket: Ticket) {
        match self.0.iter_mut().find(|old| old.queue == ticket.queue) {
            Some(old) => *old = ticket,
            None => self.0.push(ticket),
        }
    }
}

impl Pending {
    pub fn add(&mut self, ticket: Ticket, call: Call) {
        self.queues.entry(ticket.queue).or_default().push_back((ticket.number, call));
        if self.users.len() > self.tidy_at {
            let mut users = std::mem::take(&mut self.users);
            let before = users.len();
            users.retain(|_, latest| self.any_of(latest).is_some());
            // A program uses the same objects again and again, so it must not come to this each frame.
            self.tidy_at = (2 * users.len() + 1024).max(before / 2);
            self.users = users;
        }
    }

    #[inline]
    pub fn add_user(&mut self, object: Handle, ticket: Ticket) {
        self.users.entry(object).or_default().add(ticket);
    }

    /// The call of a batch, while that is pending.
    pub fn call(&self, ticket: Ticket) -> Option<&Call> {
        let batches = self.queues.get(&ticket.queue)?;
        let index = batches.binary_search_by_key(&ticket.number, |batch| batch.0).ok()?;
        Some(&batches[index].1)
    }

    pub fn any_of(&self, latest: &Latest) -> Option<&Call> {
        latest.0.iter().find_map(|ticket| self.call(*ticket))
    }

    pub fn user(&self, object: Handle) -> Option<&Call> {
        self.any_of(self.users.get(&object)?)
    }

    pub fn forget(&mut self, object: Handle) {
        self.users.remove(&object);
    }

    /// Drops the batches of a call that the driver has refused.
    pub fn take_back(&mut self, call: &Call) {
        for batches in self.queues.values_mut() {
            batches.retain(|(_, own)| (own.name, own.number) != (call.name, call.number));
        }
    }

    /// Drops the batches that the host now knows to have finished. Says whether there were any.
    pub fn retire(&mut self, tracker: &Observer) -> bool {
        let mut has_any = false;
        for (queue, batches) in self.queues.iter_mut().filter(|queue| !queue.1.is_empty()) {
            let oldest = tracker.oldest_unfinished(*queue);
            let count =
                batches.partition_point(|batch| oldest.is_none_or(|oldest| batch.0 < oldest));
            has_any |= batches.drain(..count).len() > 0;
        }
        has_any
    }
}
