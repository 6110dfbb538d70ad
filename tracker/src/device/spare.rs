//! Memory that submissions use again, so that a steady frame allocates none.

use crate::execution::{Chains, Needs, Planned};
use crate::model::TapePool;
use crate::report::Written;

/// How many tapes are kept, and how many lists of chains.
const MAX_KEPT: usize = 32;

#[derive(Default)]
pub(crate) struct Spare {
    pub needs: Needs,
    pub plan: Vec<Planned>,
    pub written: Vec<Written>,
    /// One is free once the journal has let go of it.
    pub tapes: TapePool<MAX_KEPT>,
    chains: Vec<Chains>,
}

impl Spare {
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
