//! One frame of a program, as data for the tool to draw.
//!
//! [`frames`] keeps the tapes of the frame that is wanted. [`items`] turns them into a list.

// Each of these uses only the ones before it.
mod frames;

mod items;

pub(crate) use frames::{Entry, Frames};
pub use items::{Dependency, Described, Item, ItemKind, Picture, Touch};
