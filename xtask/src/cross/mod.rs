//! `cargo xtask cross`: checks the code for other systems, and runs it under Wine.

mod compiler;
mod programs;
mod wine;

use std::fs;

use anyhow::Result;

use crate::install::{self, Build};
use crate::{debian, process};
use compiler::Compiler;

const WINDOWS: &str = "x86_64-pc-windows-gnu";
/// Windows for 64 bits is built as well. Android has no use for the tool.
const CHECKED: [(&str, &[&str]); 4] = [
    (WINDOWS, BOTH),
    ("aarch64-linux-android", LAYER),
    ("armv7-linux-androideabi", LAYER),
    ("aarch64-apple-darwin", BOTH),
];
const BOTH: &[&str] = &["--package=vk-barrier-layer", "--package=vk-barrier-cli"];
const LAYER: &[&str] = &["--package=vk-barrier-layer"];

/// Wine draws through this machine's own loader and driver, in an X server with no screen.
const PACKAGES: [&str; 8] = [
    "wine",
    "wine64",
    "gcc-mingw-w64-x86-64-win32",
    "mesa-vulkan-drivers",
    "libvulkan1",
    "xvfb",
    "xauth",
    "python3",
];

pub fn run() -> Result<()> {
    debian::install(&PACKAGES)?;
    let work = process::target().join("cross");
    fs::create_dir_all(&work)?;
    let compiler = Compiler::new(&work)?;
    for (triple, packages) in CHECKED {
        eprintln!("Checking for {triple}.");
        process::run(compiler.cargo("clippy", triple).args(packages).args(["--", "-Dwarnings"]))?;
    }
    compiler.add_windows_startup(WINDOWS)?;
    process::run(compiler.cargo("build", WINDOWS).args(BOTH))?;

    let folder = tempfile::tempdir_in(&work)?;
    let root = folder.path().join("Grüße");
    install::lay_out(&Build::Debug.here()?, &compiler.built(WINDOWS), "windows", &root)?;
    let programs = programs::build(&work)?;
    wine::run_checks(folder.path(), &root, &programs)?;
    eprintln!("The code checks for Windows, Android and macOS, and works under Wine.");
    Ok(())
}
