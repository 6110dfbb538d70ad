//! Replaces and removes files that a running program may have loaded.
//!
//! Windows lets such a file be renamed, but not be changed or deleted. It is then set aside, and is
//! deleted by a later call.

use std::path::{Path, PathBuf};
use std::{fs, io};

use anyhow::{Context, Result};

pub(super) fn copy(from: &Path, to: &Path) -> Result<()> {
    replace(to, |new| fs::copy(from, new).map(drop))
        .with_context(|| format!("cannot copy {} to {}", from.display(), to.display()))
}

pub(super) fn write(path: &Path, text: &str) -> Result<()> {
    replace(path, |new| fs::write(new, text))
        .with_context(|| format!("cannot write {}", path.display()))
}

/// Gives the new name of a file that could only be set aside.
pub(super) fn remove(path: &Path) -> Result<Option<PathBuf>> {
    remove_those_set_aside(path);
    let removed = fs::remove_file(path).map(|()| None).or_else(|_| set_aside(path).map(Some));
    removed.with_context(|| format!("cannot remove {}", path.display()))
}

fn replace(path: &Path, write: impl FnOnce(&Path) -> io::Result<()>) -> io::Result<()> {
    path.parent().map(fs::create_dir_all).transpose()?;
    remove_those_set_aside(path);
    let new = with_suffix(path, ".new");
    let done = write(&new).and_then(|()| {
        fs::rename(&new, path).or_else(|_| set_aside(path).and_then(|_| fs::rename(&new, path)))
    });
    done.inspect_err(|_| _ = fs::remove_file(&new))
}

fn set_aside(path: &Path) -> io::Result<PathBuf> {
    let aside = with_suffix(path, &format!(".old-{}", std::process::id()));
    fs::rename(path, &aside).map(|()| aside)
}

fn remove_those_set_aside(path: &Path) {
    let start = with_suffix(path, ".old-");
    let entries = path.parent().into_iter().flat_map(fs::read_dir).flatten().flatten();
    for other in entries.map(|entry| entry.path()) {
        if other.as_os_str().as_encoded_bytes().starts_with(start.as_os_str().as_encoded_bytes()) {
            // It may still be in use.
            let _ = fs::remove_file(other);
        }
    }
}

fn with_suffix(path: &Path, suffix: &str) -> PathBuf {
    let mut name = path.as_os_str().to_owned();
    name.push(suffix);
    name.into()
}
