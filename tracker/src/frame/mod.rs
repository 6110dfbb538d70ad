//! The front of the tracker: frames whose commands carry their uses.
//!
//! [`Queues`] owns all that a submission needs, and lends it to one [`Frame`] at a time. Each command
//! of a frame prepares its uses on a [`Recording`](crate::Recording) and then records itself, so the
//! two cannot come apart. The tracker thus writes every barrier. Three things lie beyond barriers,
//! and are worked out here:
//!
//! - **Other queues.** Frames are numbered on each queue. `last_uses` keeps the last frame of each
//!   queue that read or wrote a resource. A frame that conflicts with an unfinished frame of another
//!   queue waits for it by a semaphore.
//! - **Groups.** A member of a group *rests* in the group's use, and the tracker is not told of the
//!   commands that name the group. A member that a command names by itself is *away*, until the group
//!   is named again. So naming a group costs only as much as has been away.
//! - **The host.** A frame ends by making its writes to mapped buffers visible to the host. The host
//!   reaches such bytes only through calls that first wait for the frames which use them.

// Each of these uses only the ones before it.
mod driver;

mod numbers;

mod declared;

mod footprint;

mod slot;

mod schedule;

mod last_uses;

mod groups;

mod swapchains;

mod queues;

mod commands;

mod passes;

mod ranges;

#[rustfmt::skip]
mod generated;

mod host;

mod submission;

pub use commands::Frame;
pub use declared::{BufferUses, Declared, Group, ImageUses};
pub use numbers::Queue;
pub use passes::Framebuffer;
pub use queues::Queues;
pub use ranges::{texel_block, touching};
pub use submission::Outcome;
pub use swapchains::Acquired;
