//! The project's own commands: `cargo xtask help` lists them.

mod consumer;
mod cross;
mod debian;
mod install;
mod instructions;
mod package;
mod process;
mod regen;
mod upstream;
mod vulkan;

use std::path::Path;
use std::process::ExitCode;

use anyhow::Result;
use clap::Parser;
use install::Build;
use process::{cargo, run};
use vulkan::Stack;

#[derive(Parser)]
#[command(bin_name = "cargo xtask", about = "The commands that maintain vk-barrier")]
enum Task {
    /// Rewrite generated/ from registry/, or both from a Khronos release
    Regen(regen::Options),
    /// Run every test, after setting up a Vulkan driver and the Khronos layer
    Test {
        /// Run only the tests whose names contain this
        filter: Option<String>,
    },
    /// Install the tool and the Vulkan layer
    Install(install::Place),
    /// Remove what `install` has installed
    Uninstall(install::Place),
    /// Make an archive of the tool and the layer, which works wherever it is unpacked
    Dist {
        /// For this target, whose Rust library and linker must be installed
        #[arg(long, value_name = "TRIPLE")]
        target: Option<String>,
    },
    /// Check the code for Windows, Android and macOS, and run it under Wine
    Cross,
    /// Run an example on a device: frame, present, bindless, upload, particles or render-to-texture
    Example {
        name: String,
        /// Passed to the example
        arguments: Vec<String>,
    },
    /// Time us against the Khronos layer and vulkano
    Bench {
        /// End with the ratios as one line of JSON
        #[arg(long)]
        json: bool,
        /// Only these of its parts: calls, shapes, tracker, frames or layer
        parts: Vec<String>,
    },
    /// Time a user's clean debug build, with and without us
    BenchBuild,
    /// Count the instructions of a checked call, and fail if it has become slower
    Instructions,
    /// Package the crates, and use them from outside the checkout
    Package,
}

fn main() -> ExitCode {
    let done = match Task::parse() {
        Task::Regen(options) => regen::run(&options),
        Task::Test { filter } => test(filter.as_deref()),
        Task::Install(place) => install::install(place.root.as_deref(), Build::Release),
        Task::Uninstall(place) => install::uninstall(place.root.as_deref()),
        Task::Dist { target } => install::dist(target.as_deref(), Build::Release)
            .map(|archive| println!("{}", archive.display())),
        Task::Cross => cross::run(),
        Task::Example { name, arguments } => example(&name, &arguments),
        Task::Bench { json, parts } => bench(json, &parts),
        Task::BenchBuild => consumer::time_builds(),
        Task::Instructions => instructions::run(),
        Task::Package => package::run(),
    };
    done.map_or_else(
        |error| {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}

/// The top of the checkout.
fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().expect("xtask is a folder of the checkout")
}

fn test(filter: Option<&str>) -> Result<()> {
    let stack = Stack::find()?;
    let without_device = run(cargo().args(["test", "--workspace", "--no-fail-fast"]).args(filter));
    let mut ignored = stack.with_our_layer(Build::Debug)?.cargo();
    ignored
        .args(["test", "--workspace", "--tests", "--no-fail-fast"])
        .args(filter)
        .args(["--", "--ignored"]);
    match upstream::pinned() {
        Ok(folder) => ignored.env("VK_BARRIER_PINNED_RELEASE", folder),
        Err(error) => {
            eprintln!("Skipping the tests that need the pinned release: {error:#}");
            ignored.args(["--skip", "pinned_release"])
        }
    };
    if std::process::Command::new("chromium").arg("--version").output().is_err() {
        eprintln!("Skipping the tests of the frame's page, which need `chromium`.");
        ignored.args(["--skip", "in_chromium"]);
    }
    run(&mut ignored).and(without_device)
}

fn example(name: &str, arguments: &[String]) -> Result<()> {
    let mut cargo = Stack::find()?.with_our_layer(Build::Debug)?.cargo();
    run(cargo
        .args(["run", "-q", "-p", "vk-barrier-tests", "--example", name, "--"])
        .args(arguments))
}

fn bench(json: bool, parts: &[String]) -> Result<()> {
    let mut cargo = Stack::find()?.with_our_layer(Build::Release)?.cargo();
    cargo.args(["run", "--release", "--manifest-path", "xtask/bench/Cargo.toml"]);
    cargo.args(["--features", "vulkano", "--target-dir"]).arg(process::target().join("bench"));
    run(cargo.arg("--").args(json.then_some("--json")).args(parts))
}
