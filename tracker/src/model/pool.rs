//! Tapes whose memory is used again, once nothing else has them.

use std::sync::Arc;

use super::tape::Tape;

/// Keeps the last `KEPT` tapes that it has given out, oldest first.
#[derive(Default)]
pub(crate) struct TapePool<const KEPT: usize>(Vec<Arc<Tape>>);

impl<const KEPT: usize> TapePool<KEPT> {
    /// A tape that was empty until `fill` had it.
    pub fn take(&mut self, fill: impl FnOnce(&mut Tape)) -> Arc<Tape> {
        let free = self.0.iter_mut().position(|tape| Arc::get_mut(tape).is_some());
        let mut tape = free.map_or_else(Arc::default, |index| self.0.remove(index));
        if let Some(tape) = Arc::get_mut(&mut tape) {
            tape.clear();
            fill(tape);
        }
        if self.0.len() == KEPT {
            self.0.remove(0);
        }
        self.0.push(Arc::clone(&tape));
        tape
    }
}
