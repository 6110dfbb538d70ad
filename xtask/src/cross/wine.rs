//! Uses the tool and the layer under Wine, as a user of Windows would.

use std::fs;
use std::io::{BufRead, BufReader};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};

use anyhow::{Context, Result, ensure};

use super::programs::Programs;
use crate::process::read;

const LAYERS_KEY: &str = r"HKLM\Software\Khronos\Vulkan\ExplicitLayers";
const RACE: &str = "SYNC-HAZARD-WRITE-AFTER-WRITE";

/// A Windows of its own, and the X server that it draws on.
struct Wine {
    prefix: PathBuf,
    server: Child,
    display: String,
}

/// `root` has the tool and the layer, and a name that is not ASCII.
pub fn run_checks(work: &Path, root: &Path, programs: &Programs) -> Result<()> {
    let wine = Wine::start(work, programs)?;
    let tool = root.join("bin/vk-barrier.exe");
    for folder in [&programs.ordinary, &programs.elevated] {
        let run = |arguments: &[&str]| {
            let mut command = wine.command(folder, &tool);
            command.args(["run", "--"]).args(arguments);
            command
        };
        expect(
            "a wrong program in the current folder",
            &mut run(&["guest.exe", "wrong"]),
            1,
            RACE,
        )?;
        expect("a right program", &mut run(&["guest", "right"]), 0, "0 distinct errors")?;
        expect(
            "a program that uses no Vulkan",
            &mut run(&["guest.exe"]),
            2,
            "nothing was checked",
        )?;
        expect("a launcher", &mut run(&["guest.exe", "launch"]), 1, RACE)?;
        expect("Ctrl+C", &mut run(&["guest.exe", "interrupt"]), 1, RACE)?;
    }
    ensure!(!wine.registered().contains("vk-barrier"), "a run has left the layer registered");
    installs(&wine, &tool, &programs.elevated)
}

fn installs(wine: &Wine, tool: &Path, folder: &Path) -> Result<()> {
    let tool = |subcommand| {
        let mut command = wine.command(folder, tool);
        command.arg(subcommand);
        command
    };
    let guest = |argument| {
        let mut command = wine.command(folder, "guest.exe".as_ref());
        command.args([argument, "VK_LAYER_VKBARRIER_validation"]);
        command
    };
    expect("install", &mut tool("install"), 0, "Installed")?;
    // Wine shows the debugger's output in quotes, on a channel that differs between its releases.
    let shown = format!("\"vk-barrier: error: {RACE}");
    expect(
        "the debugger's output",
        guest("wrong").env("WINEDEBUG", "-all,warn+debugstr,warn+seh"),
        0,
        &shown,
    )?;

    let mut holder =
        guest("hold").stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::null()).spawn()?;
    first_line(&mut holder)?;
    let again = expect("install while the layer is loaded", &mut tool("install"), 0, "Installed");
    let removed = expect("uninstall", &mut tool("uninstall"), 0, "Removed");
    holder.wait()?;
    again.and(removed)?;
    ensure!(!wine.registered().contains("vkbarrier"), "`uninstall` has left the layer registered");
    expect("a program after that", &mut guest("wrong"), 3, "vkCreateInstance")
}

impl Wine {
    fn start(work: &Path, programs: &Programs) -> Result<Self> {
        let mut server = Command::new("Xvfb");
        server
            .args(["-displayfd", "1", "-nolisten", "tcp"])
            .stdout(Stdio::piped())
            .stderr(Stdio::null());
        let mut server = server.spawn().context("cannot run Xvfb")?;
        let display = format!(":{}", first_line(&mut server)?);
        let wine = Self { prefix: work.join("prefix"), server, display };
        // Its services keep the pipes of the first program open for as long as they run.
        let mut boot = wine.command(work, "wineboot".as_ref());
        let status = boot.arg("--init").stdout(Stdio::null()).stderr(Stdio::null()).status()?;
        ensure!(status.success(), "wineboot failed ({status})");
        fs::copy(
            &programs.random,
            wine.prefix.join("drive_c/windows/system32/bcryptprimitives.dll"),
        )?;
        Ok(wine)
    }

    fn command(&self, folder: &Path, program: &Path) -> Command {
        let mut wine = Command::new("wine");
        wine.current_dir(folder).arg(program).stdin(Stdio::null());
        wine.env("DISPLAY", &self.display).env("WINEPREFIX", &self.prefix).env("WINEDEBUG", "-all");
        wine.env("LC_ALL", "C.UTF-8").env("XDG_CACHE_HOME", self.prefix.join("cache"));
        // Khronos's loader in place of Wine's, and no offer to download a browser or .NET.
        wine.env("WINEDLLOVERRIDES", "vulkan-1=n;mscoree,mshtml,winemenubuilder.exe=");
        wine
    }

    fn registered(&self) -> String {
        read(self.command(&self.prefix, "reg".as_ref()).args(["query", LAYERS_KEY]))
            .unwrap_or_default()
    }
}

impl Drop for Wine {
    fn drop(&mut self) {
        let _ = Command::new("wineserver").arg("--kill").env("WINEPREFIX", &self.prefix).status();
        let _ = self.server.kill().and_then(|()| self.server.wait());
    }
}

fn expect(what: &str, command: &mut Command, status: i32, words: &str) -> Result<()> {
    let log = tempfile::NamedTempFile::new()?;
    let ended =
        command.stdout(log.as_file().try_clone()?).stderr(log.as_file().try_clone()?).status()?;
    let said = String::from_utf8_lossy(&fs::read(&log)?).into_owned();
    ensure!(
        ended.code() == Some(status) && said.contains(words),
        "under Wine, {what} should give {status} and {words:?}, but gave {ended} and:\n{said}"
    );
    eprintln!("Under Wine, {what}: as it should be.");
    Ok(())
}

fn first_line(child: &mut Child) -> Result<String> {
    let mut line = String::new();
    BufReader::new(child.stdout.as_mut().context("it has no pipe")?).read_line(&mut line)?;
    Ok(line.trim().to_owned())
}
