//! `cargo xtask install`, `uninstall` and `dist`. They build the tool and the layer, and leave it to
//! the tool to lay them out.

use std::env::consts::{ARCH, OS};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::Result;

use crate::process::{cargo, read, run, target};

const PACKAGES: [&str; 2] = ["--package=vk-barrier-cli", "--package=vk-barrier-layer"];

#[derive(clap::Args)]
pub struct Place {
    /// A folder that can be moved. Without it, a place where the Vulkan loader looks for layers
    #[arg(long, value_name = "DIR")]
    pub root: Option<PathBuf>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Build {
    Debug,
    Release,
}

pub fn install(root: Option<&Path>, build: Build) -> Result<()> {
    let built = build.here()?;
    run(laying_out(&built, &built).args(root_arguments(root)))
}

pub fn uninstall(root: Option<&Path>) -> Result<()> {
    run(Command::new(Build::Release.here()?.join("vk-barrier"))
        .arg("uninstall")
        .args(root_arguments(root)))
}

/// Makes an archive for this machine or for `triple`, and gives its path.
pub fn dist(triple: Option<&str>, build: Build) -> Result<PathBuf> {
    let here = build.here()?;
    let Some(triple) = triple else { return archive(&here, &here, OS, ARCH) };
    let os = os_of(triple);
    let packages = if os == "android" { &PACKAGES[1..] } else { &PACKAGES };
    run(cargo().args(["build", "--locked", "--release", "--target", triple]).args(packages))?;
    let arch = triple.split('-').next().unwrap_or(triple);
    archive(&here, &target().join(triple).join("release"), os, arch)
}

/// Lays out under `root` what has been `built` for `os`. `here` has the tool for this machine.
pub fn lay_out(here: &Path, built: &Path, os: &str, root: &Path) -> Result<()> {
    if os != "android" {
        return read(laying_out(here, built).args(["--os", os, "--root"]).arg(root)).map(drop);
    }
    // Its loader reads no manifest, and takes only a library of such a name.
    fs::create_dir_all(root)?;
    fs::copy(
        built.join("libvk_barrier_layer.so"),
        root.join("libVkLayer_vkbarrier_validation.so"),
    )?;
    Ok(())
}

impl Build {
    /// Builds for this machine, and gives the folder of the results.
    pub fn here(self) -> Result<PathBuf> {
        let mut cargo = cargo();
        cargo.args(["build", "--locked"]);
        match self {
            // The tests have built the whole workspace, with the features that that turns on.
            Self::Debug => cargo.args(["--workspace", "--lib", "--bins", "--tests"]),
            Self::Release => cargo.arg("--release").args(PACKAGES),
        };
        run(&mut cargo)?;
        Ok(target().join(if self == Self::Debug { "debug" } else { "release" }))
    }
}

fn archive(here: &Path, built: &Path, os: &str, arch: &str) -> Result<PathBuf> {
    let version = read(Command::new(here.join("vk-barrier")).arg("--version"))?;
    let name = format!("{}-{arch}-{os}", version.trim().replace(' ', "-"));
    let work = tempfile::tempdir()?;
    let root = work.path().join(&name);
    lay_out(here, built, os, &root)?;
    for file in
        ["LICENSE-APACHE", "LICENSE-MIT", "docs/layer.md"].map(|file| crate::root().join(file))
    {
        fs::copy(&file, root.join(file.file_name().unwrap_or_default()))?;
    }
    let archive = target().join("dist").join(format!("{name}.tar.gz"));
    fs::create_dir_all(target().join("dist"))?;
    read(Command::new("tar").current_dir(work.path()).arg("-czf").arg(&archive).arg(&name))?;
    Ok(archive)
}

fn laying_out(here: &Path, built: &Path) -> Command {
    let mut tool = Command::new(here.join("vk-barrier"));
    tool.args(["install", "--built"]).arg(crate::root().join("layer")).arg(built);
    tool
}

fn root_arguments(root: Option<&Path>) -> impl Iterator<Item = &Path> {
    root.into_iter().flat_map(|root| [Path::new("--root"), root])
}

fn os_of(triple: &str) -> &'static str {
    let known = [("windows", "windows"), ("android", "android"), ("apple", "macos")];
    known.into_iter().find(|(part, _)| triple.contains(part)).map_or("linux", |(_, os)| os)
}
