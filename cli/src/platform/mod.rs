//! What differs between operating systems. Each has a module with the same items:
//!
//! - `Running`: a program that this tool stands in for, with all that it starts.
//! - `command`, `find_program`: find a program by its name, as the system's shell would.
//! - `end_like`: ends this tool as the program has ended.
//! - `default_root`, `data_folders`: where the layer is installed, and where else it may be.
//! - `register`, `unregister`: tell the Vulkan loader of a manifest, where a folder is not enough.
//! - `Offer`: makes a program's loader find the layer for one run.
//! - `is_privileged`: whether a program runs with rights for which the loader ignores our variables.

#[cfg(unix)]
mod unix;
#[cfg(windows)]
mod windows;

#[cfg(unix)]
pub use unix::*;
#[cfg(windows)]
pub use windows::*;
