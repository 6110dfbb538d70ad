#![doc = include_str!("../README.md")]

mod check;
mod constant;
mod convert;
mod error;
mod facts;
mod lower;
mod recorder;
mod report;
mod sync;

/// The generated tables and checks, whose types appear in reports.
pub use vk_barrier_rules as rules;

pub use check::{Barriers, Checker, Command, Profile};
#[doc(hidden)]
pub use constant::Constant;
pub use error::Error;
pub use facts::{BufferFacts, DeviceInfo, ImageFacts, RenderPassFacts, ResourceMap, Resources};
pub use lower::Lowered;
pub use recorder::Recorder;
pub use report::{Fix, Violation};
// The tracker and the layer share it. It is no part of the stable API.
#[doc(hidden)]
pub mod pointers;
pub use sync::{
    Barrier, Hazard, HazardKind, Scope, Transfer, Use, Widening, hazards, image_hazards,
};
/// The model that `vk-barrier-tracker` shares. It is no part of the stable API.
#[doc(hidden)]
pub use sync::{Expansion, Operations, chained_barriers, step};
pub use sync::{between, between_buffer, between_image, transfer_buffer, transfer_image};
