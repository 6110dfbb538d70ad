//! What has been submitted lately, by which a finding names its earlier command and finds its fix.

use std::collections::VecDeque;
use std::sync::Arc;

use crate::execution::Host;
use crate::model::{Moment, Position, QueueId, Step, Tape};
use crate::report::SemaphoreUse;

/// How many tapes are kept that the host has not waited for, and how many waits and signals.
const REMEMBERED: usize = 256;

/// Oldest first.
#[derive(Default)]
pub(super) struct Journal {
    /// Each with the moment of its first step.
    tapes: VecDeque<(Moment, Arc<Tape>)>,
    pub semaphores: VecDeque<SemaphoreUse>,
}

impl Journal {
    pub fn add(&mut self, start: Moment, tape: &Arc<Tape>) {
        if self.tapes.len() == REMEMBERED {
            self.tapes.pop_front();
        }
        self.tapes.push_back((start, Arc::clone(tape)));
    }

    /// Gives the one that it forgets for it.
    pub fn add_semaphore(&mut self, one: SemaphoreUse) -> Option<SemaphoreUse> {
        let is_full = self.semaphores.len() == REMEMBERED;
        let forgotten = is_full.then(|| self.semaphores.pop_front()).flatten();
        self.semaphores.push_back(one);
        forgotten
    }

    pub fn step_at(&self, position: Position) -> Option<(&Tape, &Step, QueueId)> {
        let index =
            self.tapes.partition_point(|entry| entry.0.position <= position).checked_sub(1)?;
        let (start, tape) = &self.tapes[index];
        Some((tape, tape.steps.get(position.steps_after(start.position)?)?, start.queue))
    }

    /// Lets go of the tapes that have finished, so that their recordings can use them again.
    pub fn forget_finished(&mut self, host: &Host) {
        let is_finished = |(start, tape): &&(Moment, Arc<Tape>)| {
            let position = start.position.plus(tape.steps.len().saturating_sub(1));
            host.finished.has(Moment { position, ..*start })
        };
        self.tapes.drain(..self.tapes.iter().take_while(is_finished).count());
    }
}
