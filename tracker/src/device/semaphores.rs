//! Binary and timeline semaphores, and what each signal carries to the waits for it.

use std::collections::VecDeque;

use ash::vk;
use vk_barrier::rules::Stages;

use super::Tracker;
use super::present::Presenting;
use super::queues::Queues;
use crate::machine::{LaneId, Link, Links};

/// Of a timeline that the host never waits for, a wait for an older value takes the next that is kept.
const MAX_SIGNALS: usize = 256;

#[derive(Clone, Copy)]
pub(super) struct Operation {
    pub semaphore: vk::Semaphore,
    pub value: u64,
    pub stages: Stages,
}

#[derive(Default)]
pub(super) struct Semaphore {
    /// Of a timeline, the value that the host has seen or set.
    pub reached: Option<u64>,
    /// By rising value. A binary one has at most one.
    pub signals: VecDeque<(u64, Links)>,
    /// Whether it may be signalled where we cannot see.
    pub is_foreign: bool,
    /// The present that may still wait for it.
    pub presenting: Option<Presenting>,
}

impl From<&vk::SemaphoreSubmitInfo<'_>> for Operation {
    fn from(info: &vk::SemaphoreSubmitInfo<'_>) -> Self {
        Self {
            semaphore: info.semaphore,
            value: info.value,
            stages: Stages::from_raw(info.stage_mask.as_raw()),
        }
    }
}

impl Tracker {
    /// Adds a timeline semaphore. A binary one needs no adding.
    pub fn add_timeline(&self, semaphore: vk::Semaphore, initial_value: u64) {
        self.queues()
            .semaphores
            .insert(semaphore, Semaphore { reached: Some(initial_value), ..Semaphore::default() });
    }

    /// Says that a semaphore may be signalled where the tracker cannot see, by another process or
    /// API. A wait for such a signal is taken to come after all that has been submitted.
    pub fn share_semaphore(&self, semaphore: vk::Semaphore) {
        self.queues().semaphores.entry(semaphore).or_default().is_foreign = true;
    }
}

impl Queues {
    /// Whether the signal of each wait has been run, or never will be.
    pub fn can_run(&self, waits: &[Operation]) -> bool {
        waits.iter().all(|wait| match self.semaphores.get(&wait.semaphore) {
            Some(Semaphore { reached: Some(reached), signals, is_foreign, .. }) => {
                *is_foreign
                    || wait.value <= signals.back().map_or(*reached, |last| last.0.max(*reached))
            }
            Some(binary) if !binary.signals.is_empty() => true,
            _ => !self
                .waiting
                .iter()
                .flat_map(|job| &job.signals)
                .any(|signal| signal.semaphore == wait.semaphore),
        })
    }

    /// What the signal that `wait` is for carries.
    pub fn take_signal(&mut self, wait: &Operation) -> Links {
        let known = self.semaphores.get_mut(&wait.semaphore).and_then(|semaphore| match semaphore
            .reached
        {
            None => semaphore.signals.pop_front().map(|signal| signal.1),
            Some(reached) if wait.value <= reached && !semaphore.is_foreign => {
                Some(Links::default())
            }
            Some(_) => semaphore
                .signals
                .iter()
                .find(|signal| signal.0 >= wait.value)
                .map(|signal| signal.1.clone()),
        });
        known.unwrap_or_else(|| self.everything())
    }

    pub fn signal(&mut self, signal: &Operation, carried: Links) {
        let semaphore = self.semaphores.entry(signal.semaphore).or_default();
        let limit = if semaphore.reached.is_some() { MAX_SIGNALS } else { 1 };
        semaphore.signals.drain(..(semaphore.signals.len() + 1).saturating_sub(limit));
        let place = semaphore.signals.partition_point(|earlier| earlier.0 <= signal.value);
        semaphore.signals.insert(place, (signal.value, carried));
    }

    /// All that has been run on any lane.
    pub fn everything(&self) -> Links {
        let mut all = Links::default();
        for lane in (0..self.machine.lanes.len() as u32).map(LaneId) {
            all.all.extend(
                Links::default()
                    .signal(&Link::everything(lane, self.position + 1), &self.machine.host)
                    .all,
            );
        }
        all
    }
}
