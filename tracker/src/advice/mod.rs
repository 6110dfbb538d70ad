//! Advice: what a right program does that it need not.
//!
//! # The method
//!
//! A check asks *whether* two accesses are kept apart. Advice asks *by what*. For each pair of
//! accesses that conflict ([`history`]), it finds one dependency chain that keeps them apart
//! ([`chains`]). Each pipeline barrier on that chain then *needs* the stages and accesses by which it
//! takes part ([`barriers`]). Needs only grow, over all the times that a barrier runs. At the end, a
//! barrier with no needs can go, and any other can shrink to its needs. Every pair keeps its chain, so
//! any number of pieces of advice can be followed together.
//!
//! # An example
//!
//! | command | pair | what follows |
//! |---|---|---|
//! | a copy writes a buffer | | |
//! | barrier A, of all commands and all memory | | |
//! | barrier B, the same | | |
//! | a compute shader reads the buffer | the write and the read | B is the nearest barrier that covers both. It needs `COPY` with `TRANSFER_WRITE`, and `COMPUTE_SHADER` with the read. |
//! | a second dispatch reads it | the write and this read | B's needs suffice already. |
//!
//! The advice is to remove A, and to narrow B.
//!
//! # Doubt
//!
//! A barrier is *kept as it is*, and gets no advice on its masks, wherever its needs may not all be
//! known: if it may order an access that the layer cannot see, if it stands between two accesses for
//! which no chain is found or only one by region, and if it has to do with the host or with another
//! queue family.

// Each of these uses only the ones before it.
mod barriers;

mod edges;

mod chains;

mod record;

mod pairs;

mod history;

mod signals;

mod piece;

mod narrowing;

mod transitions;

mod neighbours;

mod idling;

mod advisor;

mod steps;

pub(crate) use advisor::{Advisor, Trace};
pub use piece::Advice;
pub use signals::Awaited;
