//! The signals of semaphores and fences, and what the host waits for in every run.
//!
//! A host that polls, or waits on a thread that submits nothing, sees work finish sooner in one run
//! than in another. Advice must not count on that. It counts only on a wait that blocks a thread which
//! submits.

use std::collections::VecDeque;

use ash::vk;
use rustc_hash::FxHashMap;
use vk_barrier::rules::{Accesses, Stages};
use vk_barrier::step::{STAGELESS, first_sync_scope, second_sync_scope};

use super::edges::{Bound, Edge};
use crate::model::{Dependency, Handle, Moment, Position, QueueId, SemaphoreStep, Sides};

/// A wait for an older signal is taken to order nothing.
const MAX_SIGNALS: usize = 256;

/// What a thread that submits has been blocked for.
#[derive(Clone, Copy)]
pub enum Awaited {
    /// A fence.
    Fence(vk::Fence),
    /// A value of a timeline semaphore.
    Timeline(vk::Semaphore, u64),
    /// All that a queue has been given.
    Queue(vk::Queue),
    /// All that every queue has.
    Device,
}

#[derive(Default)]
pub(super) struct Signals {
    /// Oldest first.
    recent: VecDeque<Signal>,
    /// The latest waits for all of another queue's work, each with the moment of its signal.
    waits: VecDeque<(Moment, Moment)>,
    /// For each queue, its handle and the position before which all has surely finished.
    queues: FxHashMap<QueueId, (vk::Queue, Position)>,
}

struct Signal {
    object: Handle,
    /// `None` unless it is of a timeline.
    value: Option<u64>,
    stages: Stages,
    at: Moment,
}

impl Signals {
    pub fn add_queue(&mut self, queue: QueueId, handle: vk::Queue) {
        self.queues.entry(queue).or_insert((handle, Position::START));
    }

    pub fn signal(&mut self, signal: &SemaphoreStep) {
        let SemaphoreStep { semaphore, value, stages, at, .. } = *signal;
        self.add(Signal { object: semaphore.into(), value, stages, at });
    }

    pub fn signal_fence(&mut self, fence: vk::Fence, at: Moment) {
        self.add(Signal { object: fence.into(), value: None, stages: Stages::ALL_COMMANDS, at });
    }

    /// The dependency of a wait, if we have seen its signal.
    pub fn wait(&mut self, wait: &SemaphoreStep) -> Option<Edge> {
        let index = self.find(wait.semaphore.into(), wait.value)?;
        let Signal { stages, at, .. } = self.recent[index];
        if wait.value.is_none() {
            self.recent.remove(index);
        }
        if at.queue != wait.at.queue && first_sync_scope(stages).intersects(STAGELESS) {
            self.waits.truncate(MAX_SIGNALS);
            self.waits.push_front((wait.at, at));
        }
        let held_back = second_sync_scope(wait.stages).without(Stages::HOST);
        let dependency = Dependency::of(Sides {
            src: (stages, Accesses::MEMORY_WRITE),
            dst: (held_back, Accesses::MEMORY_READ | Accesses::MEMORY_WRITE),
        });
        let mut edge = Edge::new(Bound::new(at, None), Bound::new(wait.at, None), dependency);
        edge.is_semaphore = true;
        Some(edge)
    }

    pub fn wait_on_host(&mut self, awaited: Awaited, now: Position) {
        let of_signal = |object: Handle, value| {
            let signal = &self.recent[self.find(object, value)?];
            first_sync_scope(signal.stages).intersects(STAGELESS).then_some(signal.at)
        };
        let signal = match awaited {
            Awaited::Fence(fence) => of_signal(fence.into(), None),
            Awaited::Timeline(semaphore, value) => of_signal(semaphore.into(), Some(value)),
            Awaited::Queue(_) | Awaited::Device => None,
        };
        for (queue, (handle, end)) in &mut self.queues {
            let awaited = match awaited {
                Awaited::Device => Some(now),
                Awaited::Queue(own) => (own == *handle).then_some(now),
                _ => signal.filter(|at| at.queue == *queue).map(|at| at.position),
            };
            *end = awaited.map_or(*end, |position| position.max(*end));
        }
        // Newest first, so that what a finished signal has itself waited for is reached too.
        for (wait, signal) in &self.waits {
            if self.has_surely_finished(*wait)
                && let Some((_, end)) = self.queues.get_mut(&signal.queue)
            {
                *end = signal.position.max(*end);
            }
        }
    }

    pub fn has_surely_finished(&self, step: Moment) -> bool {
        self.queues.get(&step.queue).is_some_and(|(_, end)| step.position < *end)
    }

    fn add(&mut self, signal: Signal) {
        if self.recent.len() == MAX_SIGNALS {
            self.recent.pop_front();
        }
        self.recent.push_back(signal);
    }

    fn find(&self, object: Handle, value: Option<u64>) -> Option<usize> {
        self.recent.iter().rposition(|signal| (signal.object, signal.value) == (object, value))
    }
}

impl std::fmt::Debug for Awaited {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str("Awaited")
    }
}
