#![doc = include_str!("../README.md")]

// Each of these uses only the ones before it.
mod model;

mod execution;

mod report;

mod device;

mod recording;

mod submit;

#[doc(hidden)]
pub mod observer;

pub use device::Tracker;
pub use model::{Access, Error, Handle, Masks, Range, Recorded, RenderPass};
pub use recording::{Drawn, Mode, Recording};
pub use report::{Call, Cause, Finding, Fix, Severity, Shortfall, Spelling};
pub use submit::{Batch, Between, Submitted};
