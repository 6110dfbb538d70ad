//! `vk-barrier run`: runs a program under the layer, and sums up what that has found.

mod signals;
mod summary;

use std::env;
use std::ffi::OsString;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode};

use anyhow::{Context, Result};

use crate::Outcome;
use summary::Summary;

const LAYER: &str = "VK_LAYER_VKBARRIER_validation";
const MANIFEST: &str = "VkLayer_vkbarrier_validation.json";
const LAYERS: &str = "vulkan/explicit_layer.d";

#[derive(clap::Args)]
#[command(after_help = "Exit status: 1 if the layer found errors, and otherwise the program's.")]
pub struct Options {
    /// Take every race through a descriptor for an error, even where shaders may keep apart
    #[arg(long)]
    shaders: bool,
    /// Give the function, file and line of each command in a finding; slows recording down
    #[arg(long)]
    backtrace: bool,
    /// Fail the run on warnings too
    #[arg(long)]
    deny_warnings: bool,
    /// Do not report this id, or this id for the object of this name
    #[arg(long, value_name = "ID[@NAME]")]
    mute: Vec<String>,
    /// The program and its arguments
    #[arg(required = true, trailing_var_arg = true, value_name = "PROGRAM")]
    command: Vec<OsString>,
}

pub fn run(options: &Options) -> Result<ExitCode> {
    let folder = find_layer().context(
        "the layer is not installed beside this tool, or where the Vulkan loader looks. In a \
         checkout of vk-barrier, run `cargo xtask install`, and use the tool that it installs",
    )?;
    let log = tempfile::NamedTempFile::new().context("cannot make a temporary file")?;
    let mut command = Command::new(&options.command[0]);
    command.args(&options.command[1..]).env("VK_BARRIER_SUMMARY", log.path());
    // The loader ignores the second variable if the first is set.
    for name in ["VK_LAYER_PATH", "VK_ADD_LAYER_PATH"]
        .into_iter()
        .skip(usize::from(env::var_os("VK_LAYER_PATH").is_none()))
    {
        command.env(name, before(name, &folder)?);
    }
    command.env("VK_INSTANCE_LAYERS", before("VK_INSTANCE_LAYERS", LAYER.as_ref())?);
    let switches =
        [("VK_BARRIER_SHADERS", options.shaders), ("VK_BARRIER_BACKTRACE", options.backtrace)];
    command.envs(switches.iter().filter(|switch| switch.1).map(|switch| (switch.0, "1")));
    let muted: Vec<_> =
        env::var("VK_BARRIER_MUTE").into_iter().chain(options.mute.clone()).collect();
    command.env("VK_BARRIER_MUTE", muted.join(","));

    let status = signals::wait_for(&mut command)
        .with_context(|| format!("cannot run {}", options.command[0].display()))?;
    let summary = Summary::read(&String::from_utf8_lossy(
        &std::fs::read(log.path()).context("the program has removed the layer's log")?,
    ));
    drop(log);
    // With standard error closed there is nobody left to tell.
    let _ = write!(anstream::stderr(), "{summary}");
    Ok(if summary.has_errors() || options.deny_warnings && summary.has_findings() {
        ExitCode::from(Outcome::Findings as u8)
    } else {
        signals::end_like(status)
    })
}

/// The list in the variable `name`, with `first` put at its front.
fn before(name: &str, first: &Path) -> Result<OsString> {
    let others = paths(name).into_iter().filter(|other| other != first);
    env::join_paths([first.to_owned()].into_iter().chain(others))
        .with_context(|| format!("{} cannot stand in {name}", first.display()))
}

fn paths(name: &str) -> Vec<PathBuf> {
    env::split_paths(&env::var_os(name).unwrap_or_default())
        .filter(|path| !path.as_os_str().is_empty())
        .collect()
}

/// The folder of the manifest: that of this tool's own installation, or else one of the loader's.
fn find_layer() -> Option<PathBuf> {
    // A tool that is started through ld.so knows its place only from its first argument.
    let tools = [
        env::current_exe().ok(),
        env::args_os().next().and_then(|first| Path::new(&first).canonicalize().ok()),
    ];
    let own = tools
        .into_iter()
        .filter_map(|tool| Some(tool?.parent()?.parent()?.join("share").join(LAYERS)));
    let usual = env::home_dir()
        .map(|home| home.join(".local/share"))
        .into_iter()
        .chain(["/usr/local/share", "/usr/share", "/etc"].map(PathBuf::from));
    let shared = [paths("XDG_DATA_HOME"), paths("XDG_DATA_DIRS")]
        .concat()
        .into_iter()
        .chain(usual)
        .map(|data| data.join(LAYERS));
    let mut all = own.chain(paths("VK_LAYER_PATH")).chain(paths("VK_ADD_LAYER_PATH")).chain(shared);
    std::path::absolute(all.find(|folder| folder.join(MANIFEST).is_file())?).ok()
}
