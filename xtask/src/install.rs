//! `cargo xtask install`: puts the tool, the layer and its manifest under one folder.

use std::env::consts::{DLL_PREFIX, DLL_SUFFIX, EXE_SUFFIX};
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use crate::process::{cargo, run, target};

#[derive(clap::Args)]
pub struct Options {
    /// The folder. The default is ~/.local, under which the Vulkan loader looks for layers
    #[arg(long, value_name = "DIR")]
    root: Option<PathBuf>,
}

pub fn run_with(options: &Options) -> Result<()> {
    let (root, data) = match &options.root {
        Some(root) => (root.clone(), root.join("share")),
        None => {
            let root = std::env::home_dir()
                .context("there is no home folder: give --root")?
                .join(".local");
            let data = std::env::var_os("XDG_DATA_HOME").filter(|path| !path.is_empty());
            (root.clone(), data.map_or(root.join("share"), PathBuf::from))
        }
    };
    install(&root, &data, Build::Release)?;
    eprintln!("Installed. Try: {} run -- PROGRAM", root.join("bin/vk-barrier").display());
    Ok(())
}

#[derive(Clone, Copy, PartialEq)]
pub enum Build {
    Debug,
    Release,
}

/// `data` is the folder that has `vulkan/explicit_layer.d`.
pub fn install(root: &Path, data: &Path, build: Build) -> Result<()> {
    // The tests have built the whole workspace, with the features that that turns on.
    let (flags, folder) = match build {
        Build::Debug => (&["--workspace", "--lib", "--bins", "--tests"][..], "debug"),
        Build::Release => {
            (&["--release", "-p", "vk-barrier-cli", "-p", "vk-barrier-layer"][..], "release")
        }
    };
    run(cargo().args(["build", "--locked"]).args(flags))?;
    let tool = format!("vk-barrier{EXE_SUFFIX}");
    let library = format!("{DLL_PREFIX}vk_barrier_layer{DLL_SUFFIX}");
    for (name, place) in [(&tool, "bin"), (&library, "lib")] {
        put(&root.join(place), name, |to| {
            fs::copy(target().join(folder).join(name), to).map(drop)
        })?;
    }
    let mut manifest: serde_json::Value =
        serde_json::from_str(include_str!("../../layer/manifest.json"))?;
    // A path from the manifest lets the whole folder be moved.
    let libraries = if data == root.join("share") {
        ["..", "..", "..", "lib"].iter().collect()
    } else {
        std::path::absolute(root.join("lib"))?
    };
    manifest["layer"]["library_path"] =
        libraries.join(library).to_str().context("the path is not Unicode")?.into();
    manifest["layer"]["api_version"] =
        vk_barrier_gen::Registry::read(&crate::root().join("registry"))?
            .pin()?
            .release
            .to_string()
            .into();
    put(&data.join("vulkan/explicit_layer.d"), "VkLayer_vkbarrier_validation.json", |to| {
        fs::write(to, format!("{manifest:#}\n"))
    })
}

/// Replaces a file in one step, since a running program may have the old one mapped.
fn put(folder: &Path, name: &str, write: impl FnOnce(&Path) -> std::io::Result<()>) -> Result<()> {
    let path = folder.join(name);
    let new = folder.join(format!("{name}.new"));
    let done = fs::create_dir_all(folder)
        .and_then(|()| write(&new))
        .and_then(|()| fs::rename(&new, &path));
    done.with_context(|| format!("cannot write {}", path.display()))
}
