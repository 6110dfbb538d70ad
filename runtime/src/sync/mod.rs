//! Whether barriers are enough, and the least one that is: plain functions over the tables.

mod barrier;
mod between;
mod hazard;
mod race;
mod usage;

pub use barrier::Barrier;
pub use between::{
    Transfer, between, between_buffer, between_image, transfer_buffer, transfer_image,
};
pub use hazard::{Hazard, Scope, Widening, hazards};
pub use race::HazardKind;
pub use usage::Use;
