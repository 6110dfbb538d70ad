//! Memory that submissions use again, so that a steady frame allocates none.

use std::sync::Arc;

use crate::execution::{Chains, Needs, Planned};
use crate::model::Tape;
use crate::report::Written;

/// How many tapes are kept, and how many lists of chains.
const MAX_KEPT: usize = 32;

#[derive(Default)]
pub(crate) struct Spare {
    pub needs: Needs,
    pub plan: Vec<Planned>,
    pub written: Vec<Written>,
    chains: Vec<Chains>,
    /// The latest is the last. One is free once the journal has let go of it.
    tapes: Vec<Arc<Tape>>,
}

impl Spare {
    /// A tape that was empty until `fill` had it.
    pub fn tape(&mut self, fill: impl FnOnce(&mut Tape)) -> Arc<Tape> {
        let free = self.tapes.iter_mut().position(|tape| Arc::get_mut(tape).is_some());
        let mut tape = free.map_or_else(Arc::default, |index| self.tapes.remove(index));
        if let Some(tape) = Arc::get_mut(&mut tape) {
            tape.clear();
            fill(tape);
        }
        if self.tapes.len() == MAX_KEPT {
            self.tapes.remove(0);
        }
        self.tapes.push(Arc::clone(&tape));
        tape
    }

    /// Empty ones.
    pub fn chains(&mut self) -> Chains {
        self.chains.pop().unwrap_or_default()
    }

    pub fn keep_chains(&mut self, mut chains: Chains) {
        if self.chains.len() < MAX_KEPT {
            chains.clear();
            self.chains.push(chains);
        }
    }
}
