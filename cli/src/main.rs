//! The `vk-barrier` tool. `docs/tool.md` is its manual.

mod between;
mod binary;
mod case;
mod check;
mod explain;
mod install;
mod json;
mod manifest;
mod names;
mod platform;
mod regen;
mod run;
mod table;

use std::io::{self, Write};
use std::process::ExitCode;

use clap::Parser;

#[derive(Parser)]
#[command(name = "vk-barrier", version, about)]
#[command(after_help = "Exit status: 0 if clean, 1 for findings, 2 for bad input.")]
enum Tool {
    /// Run a Vulkan program under the layer, and sum up what that finds
    Run(run::Options),
    /// Install the layer, and build it first unless it came with this tool
    Install(install::Options),
    /// Remove what `install` has installed
    Uninstall(install::Place),
    /// Check barrier cases for violations and hazards
    Check(check::Options),
    /// Show the rule of a VUID
    Explain(explain::Options),
    /// Ask the tables of stages, accesses, queues and layouts
    #[command(subcommand)]
    Table(table::Question),
    /// Print the least barrier between two uses, as ash code
    Between(between::Options),
    /// Write the rules crate, for this release or another
    Regen(regen::Options),
}

/// How a run ended. The worst of a run is its exit status.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Outcome {
    Clean,
    Findings,
    BadInput,
}

fn main() -> ExitCode {
    let out = &mut anstream::stdout().lock();
    let mut outcome = Outcome::Clean;
    let done = match Tool::parse() {
        Tool::Run(options) => match run::run(&options) {
            Ok(code) => return code,
            Err(error) => Err(error),
        },
        Tool::Install(options) => install::install(&options, out),
        Tool::Uninstall(place) => install::uninstall(&place, out),
        Tool::Check(options) => check::run(&options, out, &mut outcome),
        Tool::Explain(options) => explain::run(&options, out),
        Tool::Table(question) => table::run(&question, out),
        Tool::Between(options) => between::run(&options, out),
        Tool::Regen(options) => regen::run(&options, out),
    };
    if let Err(error) = done.and_then(|()| Ok(out.flush()?)) {
        // A reader that has seen enough, such as `head`, is no fault.
        if error.downcast_ref::<io::Error>().is_none_or(|e| e.kind() != io::ErrorKind::BrokenPipe) {
            complain("error", &format!("{error:#}"));
            outcome = Outcome::BadInput;
        }
    }
    ExitCode::from(outcome as u8)
}

fn complain(level: &str, text: &str) {
    let style = check::ALARM;
    // With standard error closed there is nobody left to tell.
    let _ = writeln!(anstream::stderr(), "{style}{level}:{style:#} {text}");
}
