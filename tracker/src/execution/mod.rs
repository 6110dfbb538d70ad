//! What has happened to memory, what the queues have ordered, and what each step of a tape adds.
//!
//! # The question
//!
//! Everything here serves one question, which [`hazard`] answers: *which earlier accesses does this
//! one race with?* A use asks it, and so do a layout transition, a present and the host. They
//! report the answer. The writer asks it too, and turns the answer into a barrier.
//!
//! The answer has the terms of the spec's "Execution and Memory Dependencies". A write must be
//! *ordered* after an earlier read. An earlier write must be made *available*, and then *visible*
//! to the later access. `vk_barrier::step` says what one dependency adds to those three guarantees.
//! This module finds the dependencies that bear on an access, without looking at all of them.
//!
//! # The data
//!
//! Every step has a **position**, and positions only grow.
//!
//! - Each resource has a **history** of the accesses that can still race ([`history`]). A write
//!   takes the place of what it overwrites, and a read that of earlier reads like it. So a history
//!   stays as small as the number of pieces in which the resource is used.
//! - Each queue has **chains** ([`chains`]). A chain is a barrier together with all that has chained
//!   on from it: the first scopes of the one, and the second scopes of all. A barrier on all memory
//!   only extends chains, and visits no resource. Chains that a newer one implies are dropped, and
//!   few remain.
//! - A barrier on one resource orders every command too, so it also is a chain, but one with empty
//!   access scopes. What it does for its own resource it leaves there, as a **mark** on each write
//!   that is available to it.
//! - Each resource also has a **state**: its layout, its owner and whether it has contents
//!   ([`state`]).
//!
//! A buffer that is only ever used whole keeps its history and state in two cache lines ([`whole`]).
//!
//! The guarantees about an access are those of its marks, and of the chains that are newer than it
//! ([`vantage`]). A semaphore carries chains from one queue to another, and a fence to the host.
//!
//! # An example
//!
//! | position | command | history of the buffer | chains of the queue |
//! |---|---|---|---|
//! | 2 | a copy writes the buffer | write at `COPY` | |
//! | 3 | a buffer barrier, from the copy's write to `VERTEX_SHADER` reads | the write gains a mark: available before `VERTEX_SHADER`, and visible to its reads | A: `COPY` to `VERTEX_SHADER` |
//! | 4 | a vertex shader reads it | the write, and a read at `VERTEX_SHADER` | |
//! | 5 | a barrier with no accesses, from `VERTEX_SHADER` to `COMPUTE_SHADER` | | A now holds back `COMPUTE_SHADER` too. B: `VERTEX_SHADER` to `COMPUTE_SHADER` |
//! | 6 | a compute shader writes it | write at `COMPUTE_SHADER` | |
//!
//! At 4 the mark alone shows that the write is visible to the read.
//!
//! At 6 there are two earlier accesses. B is newer than the read, waits for its stage and holds back
//! the compute shader, so the read is ordered. B also chains on from the mark, so the write at 2 is
//! available before the compute shader. It is not visible there, but it has been read since, and
//! such a write needs only to be available before the next one. Nothing races, and the new write
//! takes the place of both.
//!
//! Had the compute shader *read* the buffer, the write at 2 would have been the answer. A check
//! reports that as a read after a write. The writer records a barrier from `COPY` and
//! `TRANSFER_WRITE` to the read.
//!
//! # Render passes
//!
//! A dependency within a render pass instance has scopes that are limited to subpasses, and so have
//! its chains and marks. When the instance ends, what they guarantee about its accesses becomes
//! marks on those ([`passes`]). No chain then needs to remember a subpass, however many there were.
//!
//! # Aliases
//!
//! Resources that share bytes keep their own histories. Each memory object has an index of the bytes
//! that they have used ([`memory`]), by which the question reaches the histories of the others.
//!
//! # Two executions
//!
//! A recording has an [`Execution`] of its own, which knows nothing of what came before. It finds
//! what one command buffer shows by itself, and notes what its prepared uses need of earlier ones
//! ([`needs`]). The device has one that runs every submitted tape again.

// Each of these uses only the ones before it.
mod chains;

mod record;

mod history;

mod vantage;

mod state;

mod whole;

mod memory;

mod fault;

mod hazard;

mod reporting;

mod target;

mod queues;

mod uses;

mod barriers;

mod events;

mod passes;

mod outside;

mod needs;

mod plan;

mod run;

pub(crate) use chains::{Chains, Host};
pub(crate) use fault::{Fault, Problem, Race, Racer, Rule, Sources, WrongLayout};
pub(crate) use memory::Memory;
pub(crate) use needs::Needs;
pub(crate) use plan::Planned;
pub(crate) use queues::Execution;
pub(crate) use record::Kind;
pub(crate) use state::KnownLayout;
