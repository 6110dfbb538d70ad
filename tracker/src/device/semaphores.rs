//! Binary and timeline semaphores, and what each signal carries to the waits for it.

use std::collections::VecDeque;

use ash::vk;
use smallvec::SmallVec;
use vk_barrier::rules::Stages;

use crate::execution::{Chains, Host};

/// How many signals of a timeline are kept that the host has not waited for.
const MAX_SIGNALS: usize = 1024;

/// Those that a submission or a present signals. A present can have one for each swapchain.
pub(crate) type Fences = SmallVec<[vk::Fence; 1]>;

/// A wait or a signal.
#[derive(Clone, Copy)]
pub(crate) struct SemaphoreOp {
    pub semaphore: vk::Semaphore,
    pub value: u64,
    pub stages: Stages,
}

#[derive(Default)]
pub(super) struct Semaphore {
    /// Of a timeline, the value that the host has set, or knows to be reached.
    pub reached: Option<u64>,
    /// By rising value. A binary one has at most one.
    signals: VecDeque<(u64, Chains)>,
    /// The value of the last signal that was dropped to save memory.
    dropped: u64,
    /// Whether it may be signalled where we cannot see.
    pub is_foreign: bool,
    /// Whether the host has ever signalled it.
    pub has_host_signals: bool,
}

/// What a wait finds.
pub(super) enum Found {
    Signal(Chains),
    /// A later signal, since its own is no longer kept.
    LaterSignal(Chains),
    /// The host has given the signal, or has seen it.
    Reached,
    Nothing,
}

impl SemaphoreOp {
    /// Of a binary semaphore, at all stages.
    pub fn binary(semaphore: vk::Semaphore) -> Self {
        Self { semaphore, value: 0, stages: Stages::ALL_COMMANDS }
    }
}

impl From<&vk::SemaphoreSubmitInfo<'_>> for SemaphoreOp {
    fn from(info: &vk::SemaphoreSubmitInfo<'_>) -> Self {
        let stages = Stages::from_raw(info.stage_mask.as_raw());
        Self { semaphore: info.semaphore, value: info.value, stages }
    }
}

impl Semaphore {
    pub fn timeline(initial_value: u64) -> Self {
        Self { reached: Some(initial_value), ..Self::default() }
    }

    /// Whether a wait for `value` need not wait for a later submission. `None` for a binary one
    /// that has no signal.
    pub fn is_signalled(&self, value: u64) -> Option<bool> {
        let Some(reached) = self.reached else { return (!self.signals.is_empty()).then_some(true) };
        Some(
            self.is_foreign
                || value <= self.signals.back().map_or(reached, |last| last.0.max(reached)),
        )
    }

    pub fn signal(&mut self, value: u64, carried: Chains, host: &Host) {
        let Some(reached) = &mut self.reached else {
            self.signals.clear();
            return self.signals.push_back((value, carried));
        };
        while let Some((oldest, chains)) = self.signals.front() {
            if chains.are_finished(host) && !self.is_foreign {
                *reached = (*reached).max(*oldest);
            } else if self.signals.len() >= MAX_SIGNALS {
                self.dropped = *oldest;
            } else {
                break;
            }
            self.signals.pop_front();
        }
        let place = self.signals.partition_point(|earlier| earlier.0 <= value);
        self.signals.insert(place, (value, carried));
    }

    pub fn wait(&mut self, value: u64) -> Found {
        let Some(reached) = self.reached else {
            return self
                .signals
                .pop_front()
                .map_or(Found::Nothing, |signal| Found::Signal(signal.1));
        };
        match self.signals.get(self.signals.partition_point(|signal| signal.0 < value)) {
            _ if value <= reached && !self.is_foreign => Found::Reached,
            Some((_, carried)) if value <= self.dropped => Found::LaterSignal(carried.clone()),
            Some((_, carried)) => Found::Signal(carried.clone()),
            None => Found::Nothing,
        }
    }

    /// Tells `host` of every signal that is kept, and keeps them.
    pub fn show(&self, host: &mut Host) {
        self.signals.iter().for_each(|(_, carried)| host.wait(carried));
    }

    /// Tells `host` of the signals that have run, now that it has seen a timeline reach `value`.
    pub fn reach(&mut self, value: u64, host: &mut Host) {
        let Some(reached) = self.reached.as_mut().filter(|reached| **reached < value) else {
            return;
        };
        *reached = value;
        // The value is there once the first signal that is at least as high has run.
        let count = self.signals.partition_point(|signal| signal.0 < value) + 1;
        for (signalled, carried) in self.signals.drain(..count.min(self.signals.len())) {
            *reached = signalled.max(value);
            host.wait(&carried);
        }
    }
}
