//! `cargo xtask package`: uses the crates as a user gets them, from their archives and from git.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use vk_barrier_gen::Version;

use crate::consumer::{Consumer, quoted};
use crate::install::{self, Build};
use crate::process::{self, cargo, read};
use crate::upstream;
use crate::vulkan::Stack;

/// A user's program needs the first three, and the tool is the last.
const CRATES: [&str; 7] = [
    "vk-barrier-rules",
    "vk-barrier",
    "vk-barrier-tracker",
    "vk-barrier-registry",
    "vk-barrier-gen",
    "vk-barrier-layer",
    "vk-barrier-cli",
];

/// One way to get the crates.
struct Source {
    name: &'static str,
    /// The value of a dependency on vk-barrier.
    dependency: String,
    /// The `[patch]` table that replaces a crate of this source.
    patch_table: String,
    /// What that table needs in order to find each crate.
    patches: Vec<(&'static str, PathBuf)>,
    install: Vec<String>,
}

pub fn run() -> Result<()> {
    let work = tempfile::tempdir()?;
    let pinned = upstream::pin()?.release;
    // It has the program that the layer is tried on.
    Build::Debug.here()?;
    let other = work.path().join("other-release");
    let other_release = other_release(pinned, &other)?;
    for source in [archives(work.path())?, repository(work.path())?] {
        let folder = work.path().join(source.name);
        source.check_a_barrier(&folder.join("user"), None, pinned)?;
        let tool = source.install(&folder)?;
        source.install_layer(&tool, &folder)?;
        let tool = || Command::new(&tool);

        let cases =
            tool().arg("check").arg(crate::root().join("tests/cases/hazards.jsonl")).output()?;
        let has_findings = cases.status.code() == Some(1)
            && String::from_utf8(cases.stdout)?.contains("READ_AFTER_WRITE");
        ensure!(has_findings, "the installed tool's `check` failed");
        ensure!(
            read(tool().args(["explain", "03915"]))?.contains("TRANSFER_WRITE"),
            "`explain` failed"
        );

        let rules = folder.join("rules");
        read(tool().args(["regen", "--out"]).arg(&rules))?;
        read(cargo().current_dir(&rules).env("CARGO_TARGET_DIR", target()).arg("build"))?;
        read(
            tool()
                .args(["regen", "--out"])
                .arg(&rules)
                .arg("--from")
                .arg(&other)
                .arg("--allow-unchecked"),
        )?;
        source.check_a_barrier(&folder.join("patched"), Some(&rules), other_release)?;
        eprintln!(
            "From {}: the libraries, the tool, the layer, regen and [patch] work.",
            source.name
        );
    }
    unpacked_archive(work.path())
}

/// Unpacks what `cargo xtask dist` makes in a folder with an odd name, and uses it there.
fn unpacked_archive(work: &Path) -> Result<()> {
    let folder = work.join("über all");
    fs::create_dir(&folder)?;
    let archive = install::dist(None, Build::Debug)?;
    read(
        Command::new("tar")
            .current_dir(&folder)
            .arg("--strip-components=1")
            .arg("-xzf")
            .arg(&archive),
    )?;
    // Nobody must take a debug build for a release.
    fs::remove_file(archive)?;
    finds_a_race(&mut Command::new(folder.join("bin/vk-barrier")))?;
    eprintln!("The archive works where it is unpacked.");
    Ok(())
}

fn finds_a_race(tool: &mut Command) -> Result<()> {
    let guest = process::target().join("debug/guest");
    let output =
        Stack::find()?.wrap(tool.args(["run", "--"])).arg(guest).args(["3", "0"]).output()?;
    let said = String::from_utf8_lossy(&output.stderr);
    ensure!(output.status.code() == Some(1) && said.contains("3 times"), "`run` said: {said}");
    Ok(())
}

impl Source {
    fn check_a_barrier(&self, folder: &Path, rules: Option<&Path>, release: Version) -> Result<()> {
        let own = rules.map(|rules| (CRATES[0], rules.to_owned()));
        let others = self.patches.iter().take(3).skip(usize::from(own.is_some()));
        let patches = own
            .iter()
            .chain(others)
            .map(|(name, path)| format!("\n{name}.path = {}", quoted(path)));
        let more = format!(
            "vk-barrier = {0}\nvk-barrier-tracker = {0}\n[{1}]{2}",
            self.dependency,
            self.patch_table,
            patches.collect::<String>()
        );
        let printed =
            read(Consumer::new(folder, &more)?.with_tracker()?.cargo(&target()).arg("run"))?;
        ensure!(
            printed
                == format!(
                    "{release} pMemoryBarriers[0].srcAccessMask\nSYNC-HAZARD-READ-AFTER-WRITE\n"
                ),
            "the user's crate printed {printed:?}"
        );
        Ok(())
    }

    /// Has a tool that cargo has installed get its own layer, in a new home folder.
    fn install_layer(&self, tool: &Path, folder: &Path) -> Result<()> {
        // The tool runs cargo in a temporary folder, from which that looks upwards for settings.
        let temporary = folder.join("temporary");
        let patches = self
            .patches
            .iter()
            .filter(|patch| CRATES[..3].contains(&patch.0) || patch.0 == CRATES[5]);
        let patches: String =
            patches.map(|(name, path)| format!("{name}.path = {}\n", quoted(path))).collect();
        fs::create_dir_all(temporary.join(".cargo"))?;
        fs::write(temporary.join(".cargo/config.toml"), format!("[patch.crates-io]\n{patches}"))?;

        let home = std::env::home_dir().unwrap_or_default();
        let tool = || {
            let mut tool = Command::new(tool);
            for (name, usual) in [("CARGO_HOME", ".cargo"), ("RUSTUP_HOME", ".rustup")] {
                tool.env(name, std::env::var_os(name).unwrap_or(home.join(usual).into()));
            }
            tool.env("HOME", folder).env_remove("XDG_DATA_HOME").env_remove("VK_ADD_LAYER_PATH");
            tool.env("TMPDIR", &temporary).env("CARGO_TARGET_DIR", target());
            tool
        };
        read(tool().arg("install"))?;
        finds_a_race(&mut tool())?;
        read(tool().arg("uninstall"))?;
        let said = tool().args(["run", "true"]).output()?.stderr;
        ensure!(
            String::from_utf8_lossy(&said).contains("not installed"),
            "`uninstall` has left the layer"
        );
        Ok(())
    }

    fn install(&self, folder: &Path) -> Result<PathBuf> {
        let mut cargo = cargo();
        cargo.current_dir(folder).env("CARGO_TARGET_DIR", target());
        for (name, path) in self.patches.iter().take(5).filter(|patch| patch.0 != CRATES[2]) {
            cargo.arg("--config").arg(format!("{}.{name}.path={}", self.patch_table, quoted(path)));
        }
        read(cargo.args(["install", "--debug", "--root"]).arg(folder).args(&self.install))?;
        Ok(folder.join("bin/vk-barrier"))
    }
}

/// The archives, unpacked where the crates would otherwise come from a registry.
fn archives(work: &Path) -> Result<Source> {
    let packages = CRATES.map(|name| format!("--package={name}"));
    read(
        cargo()
            .args(["package", "--allow-dirty", "--no-verify", "--target-dir"])
            .arg(work)
            .args(packages),
    )?;
    let folder = work.join("package");
    let mut patches = Vec::new();
    let names =
        fs::read_dir(&folder)?.map(|entry| Ok(entry?.file_name().to_string_lossy().into_owned()));
    let names = names.collect::<Result<Vec<_>>>()?;
    let version =
        names.iter().find_map(|name| name.strip_prefix("vk-barrier-cli-")?.strip_suffix(".crate"));
    let version = version.context("cargo package made no archive")?;
    for name in CRATES {
        read(
            Command::new("tar")
                .current_dir(&folder)
                .arg("-xzf")
                .arg(format!("{name}-{version}.crate")),
        )?;
        patches.push((name, folder.join(format!("{name}-{version}"))));
    }
    let install = vec!["--path".to_owned(), patches[6].1.display().to_string()];
    Ok(Source {
        name: "archives",
        dependency: format!("{version:?}"),
        patch_table: "patch.crates-io".to_owned(),
        patches,
        install,
    })
}

/// A repository that holds the checkout as it is now.
fn repository(work: &Path) -> Result<Source> {
    let folder = work.join("vk-barrier.git");
    read(Command::new("git").args(["init", "--bare"]).arg(&folder))?;
    for step in [
        &["add", "--all"][..],
        &["commit", "--no-gpg-sign", "--no-verify", "--message=The checkout"],
    ] {
        let mut git = Command::new("git");
        git.current_dir(crate::root()).args([
            "-c",
            "user.name=xtask",
            "-c",
            "user.email=xtask@example.org",
        ]);
        read(git.arg("--work-tree=.").arg("--git-dir").arg(&folder).args(step))?;
    }
    let url = format!("file://{}", folder.display());
    Ok(Source {
        name: "git",
        dependency: format!("{{ git = {url:?} }}"),
        patch_table: format!("patch.{url:?}"),
        patches: Vec::new(),
        install: vec!["--git".to_owned(), url, "vk-barrier-cli".to_owned()],
    })
}

/// Writes a release that has another number than the pinned one, so that a patch shows.
fn other_release(pinned: Version, folder: &Path) -> Result<Version> {
    let from = match upstream::pinned() {
        Ok(folder) => folder,
        Err(_) => crate::debian::unpack(pinned)?,
    };
    let release = vk_barrier_gen::Release::read(&from)?;
    let old = release.pin()?.release;
    let new = Version { patch: old.patch + 1000, ..old };
    let [xml, json] = release.texts();
    let define = |version: Version| format!("VK_HEADER_VERSION</name> {}", version.patch);
    fs::create_dir_all(folder)?;
    fs::write(folder.join("vk.xml"), xml.replace(&define(old), &define(new)))?;
    fs::write(
        folder.join("validusage.json"),
        json.replace(&format!("\"{old}\""), &format!("\"{new}\"")),
    )?;
    Ok(new)
}

/// Shared by all these builds and kept between runs, so that ash and clap compile once.
fn target() -> PathBuf {
    process::target().join("outside")
}
