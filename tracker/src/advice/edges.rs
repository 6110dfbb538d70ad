//! The dependencies that have run lately: of barriers, render passes, events and semaphores alike.

use std::collections::VecDeque;

use vk_barrier::rules::Stages;

use super::barriers::{BarrierId, Barriers};
use crate::model::{Dependency, Moment, Position, QueueId, Region, Slot};

/// A barrier is kept as it is if this many more run before the host has seen it finish.
const MAX_EDGES: usize = 4096;

/// One run of one dependency.
#[derive(Clone, Copy)]
pub(super) struct Edge {
    /// Its first scopes have what is before this.
    pub first: Bound,
    /// Its second scopes have what is after this.
    pub second: Bound,
    pub dependency: &'static Dependency,
    /// What its access scopes are limited to.
    pub target: Option<(Slot, Region)>,
    /// Whether it is a semaphore's, whose signal makes every write available that it comes after.
    pub is_semaphore: bool,
    pub is_by_region: bool,
    /// `None` unless it is of a barrier that may get advice.
    pub owner: Option<BarrierId>,
    /// It and the edges before it have been kept for unseen accesses at these stages.
    kept_for: Stages,
}

/// Where a synchronization scope ends or begins.
#[derive(Clone, Copy)]
pub(super) struct Bound {
    pub queue: QueueId,
    pub position: Position,
    /// The start of the subpass that the scope is limited to.
    pub subpass: Option<Position>,
}

/// In the order in which their second scopes begin.
pub(super) struct Edges {
    all: VecDeque<Edge>,
    /// How many there have ever been.
    pub count: u64,
    /// Edges up to this position have been forgotten.
    pub horizon: Position,
    /// The stages that come after an unseen access which may not have finished.
    pub after_unseen: Stages,
}

impl Edge {
    /// One on all memory, which gets no advice.
    pub fn new(first: Bound, second: Bound, dependency: &'static Dependency) -> Self {
        Self {
            first,
            second,
            dependency,
            target: None,
            is_semaphore: false,
            is_by_region: false,
            owner: None,
            kept_for: Stages::EMPTY,
        }
    }

    pub fn keep(&self, barriers: &mut Barriers) {
        self.owner.inspect(|id| barriers[*id].needs.is_kept = true);
    }
}

impl Bound {
    pub fn new(at: Moment, subpass: Option<Position>) -> Self {
        Self { queue: at.queue, position: at.position, subpass }
    }

    pub fn moment(&self) -> Moment {
        Moment { queue: self.queue, position: self.position }
    }
}

impl Edges {
    /// Adds those of one command, which do not chain with each other.
    pub fn add(&mut self, edges: &[Edge], barriers: &mut Barriers) {
        let after_unseen = self.after_unseen;
        for edge in edges {
            let scopes = &edge.dependency.scopes;
            if scopes.first_sync.intersects(after_unseen) {
                edge.keep(barriers);
                self.after_unseen = self.after_unseen | scopes.second_sync;
            }
            if self.all.len() == MAX_EDGES {
                self.forget_oldest().inspect(|old| old.keep(barriers));
            }
            self.all.push_back(*edge);
            self.count += 1;
        }
    }

    /// Forgets the oldest ones, for as long as each `is_over`.
    pub fn forget(&mut self, is_over: impl Fn(Moment) -> bool) {
        while let Some(Edge { second, .. }) = self.all.front()
            && is_over(second.moment())
        {
            self.forget_oldest();
        }
    }

    /// Those whose second scopes begin after `position`.
    pub fn after(&self, position: Position) -> impl DoubleEndedIterator<Item = &Edge> + Clone {
        self.all.range(self.all.partition_point(|edge| edge.second.position <= position)..)
    }

    /// Keeps each barrier since `position` that lies on a chain from some of the stages `from` to
    /// some of the stages `to`, whatever its queue and its resource are.
    pub fn keep_chains(
        &self,
        position: Position,
        from: Stages,
        to: Stages,
        barriers: &mut Barriers,
    ) {
        let mut ordered = from;
        let mut reached = Vec::new();
        for edge in self.after(position) {
            if edge.dependency.scopes.first_sync.intersects(ordered) {
                ordered = ordered | edge.dependency.scopes.second_sync;
                reached.push(edge);
            }
        }
        let mut awaited = to;
        for edge in reached.iter().rev() {
            if edge.dependency.scopes.second_sync.intersects(awaited) {
                awaited = awaited | edge.dependency.scopes.first_sync;
                edge.keep(barriers);
            }
        }
    }

    /// Keeps each barrier that lies on a chain to an unseen access at these stages, and from now on
    /// each that lies on a chain from it.
    pub fn add_unseen(&mut self, stages: Stages, barriers: &mut Barriers) {
        self.after_unseen = self.after_unseen | stages;
        let mut awaited = stages;
        for edge in self.all.iter_mut().rev() {
            if awaited.within(edge.kept_for) {
                return;
            }
            edge.kept_for = edge.kept_for | awaited;
            if edge.dependency.scopes.second_sync.intersects(awaited) {
                awaited = awaited | edge.dependency.scopes.first_sync;
                edge.keep(barriers);
            }
        }
    }

    fn forget_oldest(&mut self) -> Option<Edge> {
        self.all.pop_front().inspect(|old| self.horizon = old.second.position)
    }
}

impl Default for Edges {
    fn default() -> Self {
        Self {
            all: VecDeque::new(),
            count: 0,
            horizon: Position::START,
            after_unseen: Stages::EMPTY,
        }
    }
}
