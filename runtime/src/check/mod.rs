//! Holds a call against the rules.

mod checker;
mod command;
pub(crate) mod explain;
pub(crate) mod members;
mod plain;
mod profile;
mod structs;
mod walk;

pub use checker::Checker;
pub(crate) use checker::{SOME_HANDLE, Setting};
pub use command::{Barriers, Command};
pub use profile::Profile;
pub(crate) use walk::Place;
