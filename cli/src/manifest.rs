//! The layer's manifest, and where it is.

use std::path::{Path, PathBuf};
use std::{env, fmt, fs};

use anyhow::{Context, Result, ensure};
use serde_json::Value;

pub const FILE_NAME: &str = "VkLayer_vkbarrier_validation.json";

pub struct Manifest {
    path: PathBuf,
    json: Value,
}

impl Manifest {
    pub fn read(path: &Path) -> Result<Self> {
        let read = || {
            let json: Value = serde_json::from_slice(&fs::read(path)?)?;
            ensure!(json["layer"].is_object(), "it has no `layer`");
            Ok(Self { path: path.to_owned(), json })
        };
        read().with_context(|| format!("cannot read the layer's manifest {}", path.display()))
    }

    /// The library that it names. A name with no folder is the system's to find.
    pub fn library(&self) -> Result<PathBuf> {
        let named =
            self.json["layer"]["library_path"].as_str().context("the manifest names no library")?;
        match self.path.parent().filter(|_| named.contains(['/', '\\'])) {
            Some(folder) => Ok(std::path::absolute(folder.join(named))?),
            None => Ok(named.into()),
        }
    }

    pub fn set_library(&mut self, library: &Path) -> Result<()> {
        self.set("library_path", library.to_str().context("the library's path is not Unicode")?);
        Ok(())
    }

    pub fn set(&mut self, member: &str, value: &str) {
        self.json["layer"][member] = value.into();
    }
}

impl fmt::Display for Manifest {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{:#}", self.json)
    }
}

/// Its place under a folder such as `/usr/share`.
pub fn under(data: &Path) -> PathBuf {
    data.join("vulkan").join("explicit_layer.d").join(FILE_NAME)
}

/// This tool and its manifest, if they have been installed or unpacked together.
pub fn of_this_tool() -> Option<(PathBuf, PathBuf)> {
    // A tool that is started through ld.so knows its place only from its first argument.
    let started_as = env::args_os().next().and_then(|first| Path::new(&first).canonicalize().ok());
    [env::current_exe().ok(), started_as].into_iter().flatten().find_map(|tool| {
        let manifest = under(&tool.parent()?.parent()?.join("share"));
        manifest.is_file().then_some((tool, manifest))
    })
}
