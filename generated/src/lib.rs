// Copied by `cargo xtask regen` from generator/support/lib.rs. Do not edit.

#![doc = include_str!("../README.md")]
#![no_std]
#![forbid(unsafe_code)]
#![warn(missing_docs, missing_debug_implementations)]

// The primitives, which are the same for every release. None of them knows a VUID.
#[macro_use]
mod newtype;
mod chain;
mod context;
mod device;
mod image;
mod lookup;
mod name;
mod operand;
mod owner;
mod rule;
mod sync;
mod touch;

// What comes from the registry.
#[rustfmt::skip]
mod capabilities;
#[rustfmt::skip]
mod catalog;
#[rustfmt::skip]
mod checks;
#[rustfmt::skip]
mod descriptions;
#[rustfmt::skip]
mod inputs;
#[rustfmt::skip]
mod names;
#[rustfmt::skip]
mod owners;
#[rustfmt::skip]
mod screen;
#[rustfmt::skip]
mod tables;
#[rustfmt::skip]
mod values;

pub use capabilities::RELEASE;
pub use context::{Scene, SelfDependency};
pub use device::{Device, Extension, Feature, Need};
pub use inputs::{Inputs, Known, Operand};
pub use name::{Name, Value};
pub use names::Type;
pub use owner::{CommandProperties, Level, Part, Scope};
pub use owners::Owner;
pub use rule::{Rule, Verdict, Vuid};
#[doc(hidden)]
pub use screen::{ImageScreen, Screen};
pub use sync::Pipeline;
pub use touch::{Touch, Touches};
pub use values::*;
