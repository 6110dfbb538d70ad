//! Holds a call against the rules. Each file uses only those before it in this order: `profile`,
//! `setting`, `order`, `walker`, `judge`, `command`, `checker`, `structs`.

mod checker;
mod command;
mod judge;
mod order;
mod originals;
mod profile;
mod setting;
mod structs;
mod walker;

pub use checker::Checker;
pub(crate) use checker::SOME_HANDLE;
pub use command::{Barriers, Command};
pub use profile::Profile;
pub(crate) use setting::Setting;
