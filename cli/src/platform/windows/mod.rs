//! Windows.

mod registry;
mod running;

use std::env;
use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitStatus};

use anyhow::{Context, Result};

pub use registry::{Offer, register, unregister};
pub use running::Running;

/// The folder that gets `bin` and `lib`, and the one that gets `vulkan`.
pub fn default_root() -> Result<(PathBuf, PathBuf)> {
    let local = env::var_os("LOCALAPPDATA").context("LOCALAPPDATA is not set: give --root")?;
    let root = Path::new(&local).join("vk-barrier");
    let data = root.join("share");
    Ok((root, data))
}

pub fn data_folders() -> Vec<PathBuf> {
    env::home_dir().map(|home| home.join(r".local\share")).into_iter().collect()
}

/// The command prompt looks in the current folder first, and Rust does not look there.
pub fn find_program(name: &OsStr) -> Option<PathBuf> {
    let mut with_extension = name.to_owned();
    with_extension.push(".exe");
    let found = [&*with_extension, name].into_iter().map(Path::new).find(|path| path.is_file())?;
    std::path::absolute(found).ok()
}

pub fn command(program: &OsStr) -> Command {
    Command::new(find_program(program).unwrap_or_else(|| program.into()))
}

/// A program has our own rights, and [`Offer`] copes with those.
pub fn is_privileged(_: &Path) -> bool {
    false
}

pub fn end_like(status: ExitStatus) -> ! {
    std::process::exit(status.code().unwrap_or(1))
}
