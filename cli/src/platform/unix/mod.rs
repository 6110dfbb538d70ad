//! Linux and macOS.

mod running;
mod signals;

use std::env;
use std::ffi::OsStr;
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

pub use running::Running;
pub use signals::end_like;

/// The folder of the manifest, which is all that the loader needs.
pub struct Offer(PathBuf);

impl Offer {
    pub fn new(manifest: &Path) -> Result<Self> {
        Ok(Self(manifest.parent().unwrap_or(manifest).to_owned()))
    }

    /// For `VK_ADD_LAYER_PATH`.
    pub fn path(&self) -> &Path {
        &self.0
    }
}

/// The folder that gets `bin` and `lib`, and the one that gets `vulkan`.
pub fn default_root() -> Result<(PathBuf, PathBuf)> {
    let root = env::home_dir().context("there is no home folder: give --root")?.join(".local");
    let data = env::var_os("XDG_DATA_HOME").filter(|path| !path.is_empty());
    let data = data.map_or(root.join("share"), PathBuf::from);
    Ok((root, data))
}

pub fn data_folders() -> Vec<PathBuf> {
    let named = env::var_os("XDG_DATA_DIRS").unwrap_or_default();
    let own = env::home_dir().map(|home| home.join(".local/share"));
    let usual = ["/usr/local/share", "/usr/share", "/etc"].map(PathBuf::from);
    env::split_paths(&named).filter(|path| path.is_absolute()).chain(own).chain(usual).collect()
}

pub fn register(_: &Path) -> Result<()> {
    Ok(())
}

pub fn unregister(_: &Path) -> Result<()> {
    Ok(())
}

/// The file that a program's name stands for, if we can tell.
pub fn find_program(name: &OsStr) -> Option<PathBuf> {
    if name.as_encoded_bytes().contains(&b'/') {
        return Some(name.into());
    }
    env::split_paths(&env::var_os("PATH")?)
        .map(|folder| folder.join(name))
        .find(|path| path.is_file())
}

pub fn is_privileged(program: &Path) -> bool {
    const SET_USER_OR_GROUP: u32 = 0o6000;
    program.metadata().is_ok_and(|file| file.permissions().mode() & SET_USER_OR_GROUP != 0)
}

pub fn command(program: &OsStr) -> std::process::Command {
    std::process::Command::new(program)
}
