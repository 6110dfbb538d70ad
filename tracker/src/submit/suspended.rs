//! Recordings that share a render pass instance. No barrier may stand between them, so all that
//! they need goes before the first.

use std::sync::Arc;

use smallvec::SmallVec;

use crate::device::Tracker;
use crate::model::{Error, Recorded, Tape};
use crate::report::Finding;

/// The tapes of a batch, each with the index of its first recording.
type Joined = SmallVec<[(usize, Arc<Tape>); 2]>;

/// Gives the tapes of a batch. Prepared recordings that suspend and resume one instance become one
/// tape, and what that shows is added to `findings`.
pub(super) fn join_suspended(
    tracker: &Tracker,
    recordings: &[Recorded],
    findings: &mut Vec<Finding>,
) -> Result<Joined, Error> {
    let is_prepared = |one: &Recorded| !one.0.needs.is_empty();
    let may_join = recordings.iter().skip(1).any(is_prepared);
    let mut is_suspended = false;
    let mut tapes = Joined::with_capacity(recordings.len());
    let mut first = 0;
    for (index, recorded) in recordings.iter().enumerate() {
        is_suspended = may_join && recorded.0.ends_suspended().unwrap_or(is_suspended);
        if is_suspended && index + 1 < recordings.len() {
            continue;
        }
        let run = &recordings[first..=index];
        if run[1..].iter().any(is_prepared) {
            tapes.push((first, join(tracker, run, findings)?));
        } else {
            tapes.extend((first..).zip(run.iter().map(|one| Arc::clone(&one.0))));
        }
        first = index + 1;
    }
    Ok(tapes)
}

/// Executes them as if they were the secondary command buffers of one primary.
fn join(
    tracker: &Tracker,
    run: &[Recorded],
    findings: &mut Vec<Finding>,
) -> Result<Arc<Tape>, Error> {
    let mut primary = tracker.recording(run[0].0.family)?;
    primary.begin_without_barriers();
    run.iter().try_for_each(|recorded| primary.execute(recorded))?;
    findings.append(&mut primary.findings());
    Ok(primary.finish()?.0)
}
