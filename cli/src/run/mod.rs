//! `vk-barrier run`: runs a program under the layer, and sums up what that has found.

mod cause;
mod picture;
mod reviews;
mod summary;

use std::env;
use std::ffi::OsString;
use std::fs::File;
use std::io::{BufReader, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode};
use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use vk_barrier::rules::is_end_of_an_id;

use crate::platform::{self, Offer, Running};
use crate::{Outcome, complain, manifest};
use picture::Destination;
use reviews::Reviews;
use summary::Summary;

const LAYER: &str = "VK_LAYER_VKBARRIER_validation";
/// How long the processes that a program leaves behind get to load the layer: if it has been loaded
/// before, and if not. They may be servers that never end.
const PATIENCE: Duration = Duration::from_secs(5);
const PATIENCE_FOR_THE_FIRST: Duration = Duration::from_secs(60);
const POLL: Duration = Duration::from_millis(50);

#[derive(clap::Args)]
#[command(after_help = "Exit status: 1 if the layer found errors, 2 if the program succeeded but \
                        nothing was checked or drawn, and otherwise the program's.")]
pub struct Options {
    /// Take every race through a descriptor for an error, even where shaders may keep apart
    #[arg(long)]
    shaders: bool,
    /// Give the function, file and line of each command in a finding; slows recording down
    #[arg(long)]
    backtrace: bool,
    /// Also say which barriers and waits did more than this run needed
    #[arg(long)]
    advice: bool,
    /// Draw one frame as a web page: the first that has a finding, or else the last
    #[arg(long, value_name = "FILE.html")]
    frame: Option<PathBuf>,
    /// Draw this frame, counted from 1
    #[arg(long, value_name = "N", requires = "frame", value_parser = clap::value_parser!(u64).range(1..))]
    frame_number: Option<u64>,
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
    let manifest = find_manifest().context(
        "the layer is not installed beside this tool, or where the Vulkan loader looks. Run `vk-barrier install`",
    )?;
    options.warn_of_unknown_ids();
    let destination = options.frame.as_deref().map(Destination::new).transpose()?;
    let offer = Offer::new(&manifest)?;
    let folder = tempfile::tempdir().context("cannot make a temporary folder")?;
    let log = tempfile::NamedTempFile::new().context("cannot make a temporary file")?;
    let mut summary = Summary::new(BufReader::new(File::open(log.path())?));
    let program = &options.command[0];
    let mut running =
        Running::start(&mut options.command(offer.path(), log.path(), folder.path())?)
            .with_context(|| format!("cannot run {}", program.display()))?;
    let status =
        running.wait().with_context(|| format!("cannot wait for {}", program.display()))?;
    wait_for_descendants(&running, &mut summary)?;
    let Reviews { advice, frames } = Reviews::read(folder.path())?;
    drop((log, folder, offer));

    let mut is_done = summary.has_checked();
    if is_done || summary.has_findings() {
        if options.advice || !advice.is_empty() {
            say(&advice);
        }
        say(&summary);
        match destination.map(|one| one.draw(frames, options.frame_number, program)) {
            Some(Ok(words)) => say(&format!("{words}\n")),
            Some(Err(error)) => {
                complain("error", &format!("{error:#}"));
                is_done = false;
            }
            None => {}
        }
    } else {
        complain("error", &cause::nothing_was_checked(&summary, &manifest, program));
    }
    if summary.has_errors() || options.deny_warnings && summary.has_findings() {
        Ok(ExitCode::from(Outcome::Findings as u8))
    } else if status.success() && !is_done {
        Ok(ExitCode::from(Outcome::BadInput as u8))
    } else {
        platform::end_like(status)
    }
}

impl Options {
    fn warn_of_unknown_ids(&self) {
        let entries = self.mute.iter().flat_map(|list| list.split(',')).map(str::trim);
        let ids = entries.map(|entry| entry.split_once('@').map_or(entry, |(id, _)| id));
        for id in ids.filter(|id| !is_end_of_an_id(id)) {
            complain("warning", &format!("--mute {id:?} matches no id that the layer reports"));
        }
    }

    fn command(&self, layer_path: &Path, log: &Path, reviews: &Path) -> Result<Command> {
        let mut command = platform::command(&self.command[0]);
        command.args(&self.command[1..]).env("VK_BARRIER_SUMMARY", std::path::absolute(log)?);
        command.env("VK_BARRIER_REVIEWS", std::path::absolute(reviews)?);
        match (&self.frame, self.frame_number) {
            (None, _) => command.env_remove("VK_BARRIER_FRAME"),
            (_, None) => command.env("VK_BARRIER_FRAME", "any"),
            (_, Some(number)) => command.env("VK_BARRIER_FRAME", number.to_string()),
        };
        command.env("VK_ADD_LAYER_PATH", before("VK_ADD_LAYER_PATH", layer_path)?);
        // The loader ignores that variable if this one is set.
        if env::var_os("VK_LAYER_PATH").is_some() {
            command.env("VK_LAYER_PATH", before("VK_LAYER_PATH", layer_path)?);
        }
        command.env("VK_INSTANCE_LAYERS", before("VK_INSTANCE_LAYERS", LAYER.as_ref())?);
        let switches = [
            ("VK_BARRIER_SHADERS", self.shaders),
            ("VK_BARRIER_BACKTRACE", self.backtrace),
            ("VK_BARRIER_ADVICE", self.advice),
        ];
        command.envs(switches.iter().filter(|switch| switch.1).map(|switch| (switch.0, "1")));
        let muted: Vec<_> =
            env::var("VK_BARRIER_MUTE").into_iter().chain(self.mute.clone()).collect();
        command.env("VK_BARRIER_MUTE", muted.join(","));
        Ok(command)
    }
}

fn say(text: &dyn std::fmt::Display) {
    // With standard error closed there is nobody left to tell.
    let _ = write!(anstream::stderr(), "{text}");
}

/// A launcher may end before the program that it has started. One that has loaded the layer is
/// waited for to its end. Leaves `summary` up to date.
fn wait_for_descendants(running: &Running, summary: &mut Summary) -> Result<()> {
    let start = Instant::now();
    let mut last_seen = start;
    let mut has_said = false;
    loop {
        let has_descendants = running.has_descendants();
        summary.update()?;
        let is_checking = summary.processes.iter().copied().any(Running::is_alive);
        if is_checking {
            last_seen = Instant::now();
        }
        let patience = if summary.has_checked() { PATIENCE } else { PATIENCE_FOR_THE_FIRST };
        let has_any = has_descendants.unwrap_or(is_checking);
        if !has_any || last_seen.elapsed() > patience || running.is_interrupted() {
            return summary.update();
        }
        if start.elapsed() > Duration::from_secs(1) && !std::mem::replace(&mut has_said, true) {
            complain(
                "note",
                "the program has ended; waiting for the processes that it has started",
            );
        }
        std::thread::sleep(POLL);
    }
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

/// That of this tool's own installation, or else one that the loader would find.
fn find_manifest() -> Option<PathBuf> {
    let own = manifest::of_this_tool().map(|(_, manifest)| manifest);
    let named = [paths("VK_LAYER_PATH"), paths("VK_ADD_LAYER_PATH")].concat().into_iter();
    let named = named.map(|path| {
        if path.ends_with(manifest::FILE_NAME) { path } else { path.join(manifest::FILE_NAME) }
    });
    let default = platform::default_root().map(|(_, data)| data);
    let installed =
        default.into_iter().chain(platform::data_folders()).map(|data| manifest::under(&data));
    let found = own.into_iter().chain(named).chain(installed).find(|path| path.is_file())?;
    std::path::absolute(found).ok()
}
