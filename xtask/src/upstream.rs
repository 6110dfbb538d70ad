//! Finds or fetches a Khronos release.

use std::path::PathBuf;
use std::process::Command;
use std::{env, fs};

use anyhow::{Context, Result, bail, ensure};
use tempfile::TempDir;
use vk_barrier_gen::{Pin, Registry, Release};

use crate::{debian, process};

pub const KHRONOS: &str = "https://github.com/KhronosGroup/Vulkan-Headers";

pub fn pin() -> Result<Pin> {
    Ok(Registry::read(&crate::root().join("registry"))?.pin()?)
}

/// A folder with the pinned release, whose files have the pinned hashes.
pub fn pinned() -> Result<PathBuf> {
    let pin = pin()?;
    let check = |folder: PathBuf| {
        let found = Release::read(&folder)?.pin()?;
        ensure!(found.release == pin.release, "it has release {}", found.release);
        ensure!(found == pin, "its files differ from the hashes in registry/pin.toml");
        Ok(folder)
    };
    let kept = process::target().join(format!("vulkan-headers-{}", pin.release));
    let installed = env::var_os("VULKAN_SDK").map(PathBuf::from).into_iter();
    let mut near = installed.chain(["/usr".into(), "/usr/local".into(), kept.clone()]);
    if let Some(folder) = near.find_map(|folder| check(folder).ok()) {
        return Ok(folder);
    }
    let from_debian = match debian::unpack(pin.release).and_then(check) {
        Ok(folder) => return Ok(folder),
        Err(error) => error,
    };
    let from_git = tag(KHRONOS, &format!("v{}", pin.release)).and_then(|checkout| {
        let folder = check(checkout.path().join("registry"))?;
        fs::create_dir_all(&kept)?;
        for name in ["vk.xml", "validusage.json"] {
            fs::copy(folder.join(name), kept.join(name))?;
        }
        Ok(kept)
    });
    from_git.or_else(|from_git| {
        bail!(
            "release {} is not installed, and VULKAN_SDK does not point at it\n  \
             Debian: {from_debian:#}\n  git: {from_git:#}",
            pin.release
        )
    })
}

/// A checkout of one tag.
pub fn tag(repository: &str, tag: &str) -> Result<TempDir> {
    let checkout = tempfile::tempdir()?;
    let mut git = Command::new("git");
    git.env("GIT_TERMINAL_PROMPT", "0").args(["clone", "--quiet", "--depth=1"]);
    git.arg(format!("--branch={tag}")).args(["--", repository]).arg(checkout.path());
    process::read(&mut git).with_context(|| format!("cannot fetch {tag} from {repository}"))?;
    Ok(checkout)
}
