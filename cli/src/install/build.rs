//! Builds the layer that belongs to this tool, for a tool that `cargo install` has built alone.

use std::env::consts::DLL_SUFFIX;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, fs};

use anyhow::{Context, Result, ensure};
use serde_json::{Value, json};

use super::Files;

const PACKAGE: &str = "vk-barrier-layer";

/// `work` is an empty folder, which gets a package that depends on the layer.
pub(super) fn layer(work: &Path) -> Result<Files> {
    let package = "[package]\nname = \"vk-barrier-install\"\nedition = \"2024\"\n[workspace]";
    fs::write(
        work.join("Cargo.toml"),
        format!("{package}\n[dependencies]\n{PACKAGE}.{}\n", source()),
    )?;
    fs::create_dir(work.join("src"))?;
    fs::write(work.join("src/lib.rs"), "")?;

    let mut cargo = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()));
    cargo.current_dir(work).args([
        "build",
        "--package",
        PACKAGE,
        "--message-format=json-render-diagnostics",
    ]);
    cargo.args((!cfg!(debug_assertions)).then_some("--release"));
    let output = cargo.stderr(Stdio::inherit()).output().context(
        "cannot run cargo, which builds the layer. Without Rust, unpack an archive of vk-barrier, which has it built",
    )?;
    ensure!(output.status.success(), "cargo could not build {PACKAGE}");
    let mut messages = serde_json::Deserializer::from_slice(&output.stdout).into_iter::<Value>();
    messages
        .find_map(|message| built(&message.ok()?))
        .context("cargo has not said where the layer is")
}

/// Cargo keeps the checkout that it has built this tool from. Else the tool came from a registry.
fn source() -> String {
    let beside = Path::new(env!("CARGO_MANIFEST_DIR")).with_file_name("layer");
    if beside.join("manifest.json").is_file() {
        format!("path = {}", json!(beside))
    } else {
        format!("version = \"={}\"", env!("CARGO_PKG_VERSION").split('+').next().unwrap_or(""))
    }
}

fn built(message: &Value) -> Option<Files> {
    let message =
        Some(message).filter(|message| message["target"]["name"] == "vk_barrier_layer")?;
    let mut files = message["filenames"].as_array()?.iter().filter_map(Value::as_str);
    Some(Files {
        tool: None,
        library: PathBuf::from(files.find(|file| file.ends_with(DLL_SUFFIX))?),
        manifest: Path::new(message["manifest_path"].as_str()?).with_file_name("manifest.json"),
    })
}
