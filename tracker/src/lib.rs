#![doc = include_str!("../README.md")]

// Each of these uses only the ones before it.
mod model;

mod execution;

mod report;

mod advice;

mod picture;

mod device;

mod recording;

mod submit;

mod frame;

#[doc(hidden)]
pub mod observer;

pub use device::Tracker;
pub use frame::{
    Acquired, BufferUses, Declared, Frame, Framebuffer, Group, ImageUses, Outcome, Queue, Queues,
};
pub use model::{Access, Call, Error, Handle, Masks, Named, Range, Recorded, RenderPass};
pub use recording::{Drawn, Mode, Recording};
pub use report::{
    Argument, Cause, Change, Edit, Finding, Fix, Members, Severity, Shortfall, Spelling,
};
pub use submit::{Batch, Between, Submitted};
