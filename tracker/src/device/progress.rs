//! Which batches the host does not yet know to have finished.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;

use crate::execution::Host;
use crate::model::{Moment, QueueId};

/// Beyond this many on one queue, the oldest is taken to have finished.
const MAX_UNFINISHED: usize = 4096;

/// The number of a batch, among all of its device.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct BatchNumber(u64);

#[derive(Default)]
pub(super) struct Progress {
    /// The last step of each batch that has been run, oldest first.
    ends: FxHashMap<QueueId, VecDeque<(BatchNumber, Moment)>>,
}

impl BatchNumber {
    /// That of the batch which comes `count` later.
    pub fn plus(self, count: usize) -> Self {
        Self(self.0 + count as u64)
    }
}

impl Progress {
    pub fn add(&mut self, number: BatchNumber, end: Moment, host: &Host) {
        self.oldest_unfinished(end.queue, host);
        let ends = self.ends.entry(end.queue).or_default();
        if ends.len() == MAX_UNFINISHED {
            ends.pop_front();
        }
        ends.push_back((number, end));
    }

    pub fn oldest_unfinished(&mut self, queue: QueueId, host: &Host) -> Option<BatchNumber> {
        let ends = self.ends.get_mut(&queue)?;
        while host.has_heard_of(ends.front()?.1) {
            ends.pop_front();
        }
        ends.front().map(|(number, _)| *number)
    }
}
