//! The Windows programs that are written in C: Khronos's loader, and ours that run on it.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::Result;

use crate::debian;
use crate::process::read;

/// The oldest whose loader is new enough, and which comes with its headers.
const SUITE: &str = "trixie";
/// The loader's files that are for other systems, or are programs of its build.
const NOT_FOR_WINDOWS: [&str; 5] =
    ["asm_offset", "dlopen_fuchsia", "loader_linux", "dev_ext_trampoline", "phys_dev_ext"];

/// Folders that each have `guest.exe` and a loader.
pub struct Programs {
    /// Every process of Wine is elevated, and this loader acts on that.
    pub elevated: PathBuf,
    /// This one is built to take no notice, and so stands for that of an ordinary user.
    pub ordinary: PathBuf,
    /// The one function of Windows that Rust needs and Wine 8 lacks.
    pub random: PathBuf,
}

pub fn build(work: &Path) -> Result<Programs> {
    let source = work.join("loader");
    if !source.exists() {
        debian::unpack_source("vulkan-loader", SUITE, &source)?;
    }
    let own = crate::root().join("xtask/windows");
    let programs = Programs {
        elevated: work.join("elevated"),
        ordinary: work.join("ordinary"),
        random: work.join("bcryptprimitives.dll"),
    };
    for (folder, option) in
        [(&programs.elevated, None), (&programs.ordinary, Some("-DLOADER_USE_UNSAFE_FILE_SEARCH"))]
    {
        let loader = folder.join("vulkan-1.dll");
        if !loader.exists() {
            fs::create_dir_all(folder)?;
            build_loader(&source, option, &loader)?;
        }
        read(
            mingw(&source)
                .arg(own.join("guest.c"))
                .arg(&loader)
                .arg("-o")
                .arg(folder.join("guest.exe")),
        )?;
    }
    read(mingw(&source).arg("-shared").arg(own.join("random.c")).arg("-o").arg(&programs.random))?;
    Ok(programs)
}

fn build_loader(source: &Path, option: Option<&str>, library: &Path) -> Result<()> {
    let folder = source.join("loader");
    if !folder.join("generated/vk_loader_extensions.c").exists() {
        fs::create_dir_all(folder.join("generated"))?;
        let mut python = Command::new("python3");
        read(
            python
                .current_dir(source)
                .args(["scripts/generate_source.py", "vulkan-headers/registry"]),
        )?;
    }
    let is_needed = |path: &PathBuf| {
        let name = path.file_stem().and_then(|stem| stem.to_str()).unwrap_or("");
        path.extension().is_some_and(|extension| extension == "c")
            && !NOT_FOR_WINDOWS.contains(&name)
    };
    let files = fs::read_dir(&folder)?.flatten().map(|entry| entry.path()).filter(is_needed);
    let mut compiler = mingw(source);
    compiler.current_dir(&folder).args(["-shared", "-w", "-I.", "-Igenerated"]).args(option);
    compiler.args(
        ["VK_USE_PLATFORM_WIN32_KHR", "VK_ENABLE_BETA_EXTENSIONS", "WIN32_LEAN_AND_MEAN"]
            .map(|name| format!("-D{name}")),
    );
    read(compiler.args(files).args(["vulkan-1.def", "-lcfgmgr32", "-o"]).arg(library)).map(drop)
}

fn mingw(loader_source: &Path) -> Command {
    let mut compiler = Command::new("x86_64-w64-mingw32-gcc");
    compiler.arg("-I").arg(loader_source.join("vulkan-headers/include"));
    compiler
}
