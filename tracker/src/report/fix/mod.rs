//! Finds the edits that mend a fault.
//!
//! Most faults come from a barrier that was meant for the very use that fails, and is a little
//! wrong. So the search looks for that barrier first, and corrects its masks, its layouts or its
//! range. Only where there is none does it add one. No edit takes a stage or an access away, and
//! each barrier is held to the rules of one call before it is offered.

// Each of these uses only the ones before it.
mod case;

mod barriers;

mod dependencies;

mod semaphores;

mod ranges;

mod layouts;

mod candidates;

mod races;

pub(super) use case::{Case, Remedy};
