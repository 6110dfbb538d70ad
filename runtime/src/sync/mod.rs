//! Whether barriers are enough, and the least one that is: plain functions over the tables.

mod barrier;
mod between;
mod hazard;
mod layouts;
mod operations;
mod race;
pub mod step;
mod usage;

pub use barrier::{Barrier, chained_barriers};
pub use between::{
    Transfer, between, between_buffer, between_image, transfer_buffer, transfer_image,
};
pub use hazard::{Hazard, Scope, Widening, hazards, image_hazards};
pub use operations::{Expansion, Operations};
pub use race::HazardKind;
pub use usage::Use;
