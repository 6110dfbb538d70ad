#![doc = include_str!("../README.md")]

// Each of these uses only the ones before it.
mod model;

mod machine;

mod report;

mod device;

mod recording;

pub use device::{Batch, Between, Submitted, Tracker};
#[doc(hidden)]
pub use model::Sight;
pub use model::{Access, Error, Handle, Range, Recorded, RenderPass};
pub use recording::{Drawn, Mode, Recording};
pub use report::{Call, Cause, Finding, Fix, Masks, Severity, Shortfall, Spelling};
