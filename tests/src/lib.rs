//! What the tests and examples share: a device with the layer on, and seeded random calls.
//!
//! The device code assumes a working driver, and panics with the Vulkan error where it has none.

pub mod call;
pub mod device;
pub mod golden;
pub mod random;
pub mod reference;
pub mod world;

/// Compiles the Rust blocks of the manual.
#[cfg(doctest)]
#[doc = include_str!("../../README.md")]
#[doc = include_str!("../../docs/tracker.md")]
#[doc = include_str!("../../docs/use.md")]
mod manual {}
