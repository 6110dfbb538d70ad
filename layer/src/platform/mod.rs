//! What differs between operating systems. Each has a module with the same functions:
//!
//! - `library_at`: the path of the program or the library whose code is at an address.
//! - `log`: writes a message where a program with no console shows it.
//! - `property`: a setting's value, where the system has a store for such.
//! - `configured_files`: the settings files that vkconfig, or the system, names.

#[cfg(any(target_os = "android", all(unix, test)))]
mod android;
#[cfg(unix)]
mod unix;
#[cfg(windows)]
mod windows;

#[cfg(target_os = "android")]
pub(crate) use android::{configured_files, log, property};
#[cfg(unix)]
pub(crate) use unix::library_at;
#[cfg(all(unix, not(target_os = "android")))]
pub(crate) use unix::{configured_files, log, property};
#[cfg(windows)]
pub(crate) use windows::{configured_files, library_at, log, property};
