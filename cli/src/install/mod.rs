//! `vk-barrier install` and `uninstall`: put the layer where the Vulkan loader finds it, and take it away.

mod build;
mod files;

use std::env::consts::OS;
use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};
use vk_barrier::rules::RELEASE;

use crate::binary::Bits;
use crate::manifest::{self, Manifest};
use crate::platform;

#[derive(clap::Args)]
pub struct Options {
    #[command(flatten)]
    place: Place,
    /// A checkout's layer/ folder, and the folder in which cargo has built the tool and the layer
    #[arg(long, hide = true, num_args = 2)]
    built: Vec<PathBuf>,
    /// The system that those are for
    #[arg(long, hide = true, default_value = OS)]
    os: String,
}

#[derive(clap::Args)]
pub struct Place {
    /// A folder that can be moved, and that the loader is not told of. Without it, ~/.local, or on
    /// Windows %LOCALAPPDATA%\vk-barrier
    #[arg(long, value_name = "DIR")]
    root: Option<PathBuf>,
}

/// The files of an installation.
struct Files {
    /// `None` for one that stays where cargo has put it.
    tool: Option<PathBuf>,
    library: PathBuf,
    manifest: PathBuf,
}

pub fn install(options: &Options, out: &mut dyn Write) -> Result<()> {
    let to = options.place.files(&options.os)?;
    let work = tempfile::tempdir()?;
    let from = match (&options.built[..], manifest::of_this_tool()) {
        ([source, built], _) => Files {
            tool: Some(built.join(tool_name(&options.os))),
            library: built.join(library_name(&options.os)),
            manifest: source.join("manifest.json"),
        },
        (_, Some((tool, manifest))) => {
            Files { tool: Some(tool), library: Manifest::read(&manifest)?.library()?, manifest }
        }
        _ => build::layer(work.path())?,
    };
    let mut manifest = Manifest::read(&from.manifest)?;
    manifest.set("api_version", RELEASE);
    if let Some(bits) = Bits::of_file(&from.library) {
        manifest.set("library_arch", &bits.to_string());
    }
    manifest.set_library(&to.library_from_manifest(&options.os))?;

    files::copy(&from.library, &to.library)?;
    let tools = from.tool.zip(to.tool);
    tools.iter().try_for_each(|(from, to)| files::copy(from, to))?;
    files::write(&to.manifest, &manifest.to_string())?;
    if options.place.root.is_none() {
        platform::register(&to.manifest)?;
    }
    writeln!(out, "Installed {}", to.manifest.display())?;
    match (tools, &options.place.root) {
        (Some((_, tool)), _) => writeln!(out, "Try: {} run -- PROGRAM", tool.display())?,
        (None, None) => writeln!(out, "Try: vk-barrier run -- PROGRAM")?,
        (None, Some(_)) => writeln!(
            out,
            "Add its folder to VK_ADD_LAYER_PATH, and try: vk-barrier run -- PROGRAM"
        )?,
    }
    Ok(())
}

pub fn uninstall(place: &Place, out: &mut dyn Write) -> Result<()> {
    let Files { tool, library, manifest } = place.files(OS)?;
    ensure!(
        manifest.exists() || library.exists(),
        "nothing is installed: there is no {}",
        manifest.display()
    );
    platform::unregister(&manifest)?;
    for file in [manifest, library].into_iter().chain(tool).filter(|file| file.exists()) {
        match files::remove(&file)? {
            None => writeln!(out, "Removed {}", file.display())?,
            Some(left) => writeln!(
                out,
                "{} is in use. Delete it when its program has ended.",
                left.display()
            )?,
        }
    }
    Ok(())
}

impl Place {
    fn files(&self, os: &str) -> Result<Files> {
        let (root, data) = match &self.root {
            Some(root) => (root.clone(), root.join("share")),
            None => platform::default_root()?,
        };
        let root = std::path::absolute(root)?;
        Ok(Files {
            tool: Some(root.join("bin").join(tool_name(os))),
            library: root.join("lib").join(library_name(os)),
            manifest: manifest::under(&std::path::absolute(data)?),
        })
    }
}

impl Files {
    /// A relative path, where there is a plain one, lets the whole folder be moved.
    fn library_from_manifest(&self, os: &str) -> PathBuf {
        let root = self.library.parent().and_then(Path::parent);
        if root.is_none_or(|root| manifest::under(&root.join("share")) != self.manifest) {
            return self.library.clone();
        }
        ["..", "..", "..", "lib", library_name(os)]
            .join(if os == "windows" { "\\" } else { "/" })
            .into()
    }
}

fn tool_name(os: &str) -> &'static str {
    if os == "windows" { "vk-barrier.exe" } else { "vk-barrier" }
}

fn library_name(os: &str) -> &'static str {
    match os {
        "windows" => "vk_barrier_layer.dll",
        "macos" => "libvk_barrier_layer.dylib",
        _ => "libvk_barrier_layer.so",
    }
}
