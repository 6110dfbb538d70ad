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
mod mute;
mod name;
mod operand;
mod owner;
mod record;
mod rule;
mod sync;
mod touch;
pub mod visit;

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
pub mod ids;
#[rustfmt::skip]
mod inputs;
#[rustfmt::skip]
mod names;
#[rustfmt::skip]
mod owners;
#[rustfmt::skip]
mod records;
#[rustfmt::skip]
mod screen;
#[rustfmt::skip]
pub mod structs;
#[rustfmt::skip]
mod tables;
#[rustfmt::skip]
mod values;
#[rustfmt::skip]
mod walks;

pub use capabilities::RELEASE;
pub use context::{Scene, SelfDependency};
pub use device::{Device, Extension, Feature, Need};
pub use inputs::{Inputs, Known, Operand};
#[doc(hidden)]
pub use lookup::seldom;
pub use name::{Name, Value};
pub use names::Type;
pub use owner::{CommandProperties, Level, Part, Scope};
pub use owners::Owner;
pub use record::{Field, Record};
pub use rule::{Rule, Verdict, Vuid, id_ends_with, is_end_of_an_id, note};
#[doc(hidden)]
pub use screen::{ImageScreen, Screen};
pub use sync::Pipeline;
pub use touch::{Touch, Touches};
pub use values::*;
