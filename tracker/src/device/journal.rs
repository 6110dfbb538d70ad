//! The tapes that have been submitted lately, by which a finding names its earlier command.

use std::collections::VecDeque;
use std::sync::Arc;

use crate::execution::Host;
use crate::model::{Moment, Position, QueueId, Step, Tape};

/// How many tapes are kept that the host has not waited for.
const REMEMBERED: usize = 256;

/// Each tape with the moment of its first step, oldest first.
#[derive(Default)]
pub(super) struct Journal(VecDeque<(Moment, Arc<Tape>)>);

impl Journal {
    pub fn add(&mut self, start: Moment, tape: &Arc<Tape>) {
        if self.0.len() == REMEMBERED {
            self.0.pop_front();
        }
        self.0.push_back((start, Arc::clone(tape)));
    }

    pub fn step_at(&self, position: Position) -> Option<(&Tape, &Step, QueueId)> {
        let index = self.0.partition_point(|entry| entry.0.position <= position).checked_sub(1)?;
        let (start, tape) = &self.0[index];
        Some((tape, tape.steps.get(position.steps_after(start.position)?)?, start.queue))
    }

    /// Lets go of the tapes that have finished, so that their recordings can use them again.
    pub fn forget_finished(&mut self, host: &Host) {
        let is_finished = |(start, tape): &&(Moment, Arc<Tape>)| {
            let position = start.position.plus(tape.steps.len().saturating_sub(1));
            host.finished.has(Moment { position, ..*start })
        };
        self.0.drain(..self.0.iter().take_while(is_finished).count());
    }
}
