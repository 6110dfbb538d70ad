//! Chooses the Vulkan driver and Khronos layer that tests, examples and the benchmark run on.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use anyhow::{Context, Result};
use serde_json::json;
use vk_barrier_gen::Version;

use crate::install::{self, Build};
use crate::{debian, process, upstream};

const GLSLANG: &str = "glslangValidator";
const MANIFEST: &str = "VkLayer_khronos_validation.json";

/// What a program needs in order to run on a driver with the layer.
pub struct Stack {
    environment: Vec<(&'static str, OsString)>,
    /// The start of the command line, where the stack has a C library of its own.
    runner: Vec<PathBuf>,
}

impl Stack {
    /// What is installed if it is at least the pinned release, else Debian's, else what there is.
    pub fn find() -> Result<Self> {
        let pinned = upstream::pin()?.release;
        match Self::installed() {
            Some((release, stack)) if release >= pinned => Ok(stack),
            older => match (debian::unpack(pinned), older) {
                (Ok(root), _) => Self::unpacked(&root),
                (Err(_), Some((release, stack))) => {
                    eprintln!("Using the installed layer {release}, which is older than {pinned}.");
                    Ok(stack)
                }
                (Err(error), None) => Err(error.context(
                    "no Vulkan driver and Khronos layer: install the Vulkan SDK and set VULKAN_SDK",
                )),
            },
        }
    }

    /// The same with our own layer and tool, installed in the target folder.
    pub fn with_our_layer(mut self, build: Build) -> Result<Self> {
        let root = process::target().join(if build == Build::Debug {
            "installed-debug"
        } else {
            "installed"
        });
        install::install(Some(&root), build)?;
        for (_, folders) in
            self.environment.iter_mut().filter(|variable| variable.0 == "VK_LAYER_PATH")
        {
            *folders = env::join_paths([
                PathBuf::from(&*folders),
                root.join("share/vulkan/explicit_layer.d"),
            ])?;
        }
        self.environment.push(("VK_BARRIER_INSTALLED", root.into()));
        self.environment.push(("VK_BARRIER_RUNNER", env::join_paths(&self.runner)?));
        Ok(self)
    }

    /// A `cargo` whose programs run on this stack.
    pub fn cargo(&self) -> Command {
        let mut cargo = process::cargo();
        cargo.envs(self.environment.iter().cloned()).env("VK_LOADER_LAYERS_DISABLE", "~implicit~");
        if !self.runner.is_empty() {
            cargo.arg("--config").arg(format!("target.'cfg(all())'.runner={}", json!(self.runner)));
        }
        cargo
    }

    /// Gives `command` the stack's environment, and then the words that start a program on it.
    pub fn wrap<'a>(&self, command: &'a mut Command) -> &'a mut Command {
        command.envs(self.environment.iter().cloned()).args(&self.runner)
    }

    fn installed() -> Option<(Version, Self)> {
        let sdk = env::var_os("VULKAN_SDK").map(PathBuf::from);
        let prefixes: Vec<_> =
            sdk.into_iter().chain(["/usr/local".into(), "/usr".into()]).collect();
        let has_driver = !cfg!(target_os = "linux")
            || ["VK_DRIVER_FILES", "VK_ICD_FILENAMES"]
                .iter()
                .any(|name| env::var_os(name).is_some())
            || (prefixes.iter().map(|prefix| prefix.join("share")).chain(["/etc".into()]))
                .any(|folder| !entries(&folder.join("vulkan/icd.d")).is_empty());
        let chosen = env::var_os("VK_LAYER_PATH").unwrap_or_default();
        let chosen = env::split_paths(&chosen).map(|folder| (folder.join("../../.."), folder));
        let usual = prefixes.iter().flat_map(|prefix| {
            ["share/vulkan/explicit_layer.d", "Bin"]
                .map(|inner| (prefix.clone(), prefix.join(inner)))
        });
        chosen.chain(usual).filter(|_| has_driver).find_map(|(prefix, folder)| {
            let manifest: serde_json::Value =
                serde_json::from_slice(&fs::read(folder.join(MANIFEST)).ok()?).ok()?;
            let release = manifest["layer"]["api_version"].as_str()?.parse().ok()?;
            let glslang = ["bin", "Bin"].map(|inner| {
                prefix.join(inner).join(GLSLANG).with_extension(env::consts::EXE_EXTENSION)
            });
            let environment = vec![
                ("VK_LAYER_PATH", folder.into()),
                (
                    "VK_BARRIER_GLSLANG",
                    glslang.into_iter().find(|path| path.exists()).unwrap_or(GLSLANG.into()).into(),
                ),
                ("VK_BARRIER_LAYER_RELEASE", prefix.into()),
            ];
            Some((release, Self { environment, runner: Vec::new() }))
        })
    }

    fn unpacked(root: &Path) -> Result<Self> {
        let find = |folder: PathBuf, start: &str| {
            let is_wanted = |path: &PathBuf| {
                path.file_name().is_some_and(|name| name.to_string_lossy().starts_with(start))
            };
            let found = entries(&folder).into_iter().find(is_wanted);
            found.with_context(|| {
                format!("{} has no {start}*; delete {}", folder.display(), root.display())
            })
        };
        let libraries = find(root.join("usr/lib"), &format!("{}-linux-", env::consts::ARCH))?;
        let shared = root.join("usr/share/vulkan");
        let runner = vec![find(libraries.clone(), "ld-linux")?, "--library-path".into(), libraries];
        let glslang = runner.iter().cloned().chain([root.join("usr/bin").join(GLSLANG)]);
        Ok(Self {
            environment: vec![
                ("VK_BARRIER_GLSLANG", env::join_paths(glslang)?),
                ("VK_DRIVER_FILES", find(shared.join("icd.d"), "lvp_icd")?.into()),
                ("VK_LAYER_PATH", shared.join("explicit_layer.d").into()),
                ("VK_BARRIER_LAYER_RELEASE", root.into()),
            ],
            runner,
        })
    }
}

fn entries(folder: &Path) -> Vec<PathBuf> {
    fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path()).collect()
}
