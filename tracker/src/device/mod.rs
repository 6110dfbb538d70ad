//! What all recordings of one device share: its resources, and what its queues have been given.

// Each of these uses only the ones before it.
mod addresses;

mod registry;

mod journal;

mod semaphores;

mod swapchains;

mod presentation;

mod progress;

mod spare;

mod onlookers;

mod jobs;

mod tracker;

mod resources;

mod host;

mod present;

pub use addresses::Pointee;
pub(crate) use jobs::{Job, Jobs};
pub(crate) use onlookers::Onlookers;
pub use progress::BatchNumber;
pub(crate) use semaphores::SemaphoreOp;
pub use tracker::Tracker;
