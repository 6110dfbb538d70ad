//! What we take from Debian. Lavapipe, the Khronos layer, glslang and the registry are unpacked under
//! `target/`, without root.
//!
//! For that, apt runs on state of its own that lists nothing as installed, so it also brings the C library
//! that these packages were built for.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};
use vk_barrier_gen::Version;

use crate::process::{read, target};

const SUITES: [&str; 3] = ["sid", "testing", "stable"];
const LAYER: &str = "vulkan-validationlayers";
const PACKAGES: [&str; 4] = ["mesa-vulkan-drivers", LAYER, "libvulkan-dev", "glslang-tools"];
const KEYRING: &str = "/usr/share/keyrings/debian-archive-keyring.gpg";

/// The root of the packages from the suite whose release is nearest to `wanted`.
pub fn unpack(wanted: Version) -> Result<PathBuf> {
    let unpacked = target().join(format!("vulkan-stack-{wanted}"));
    if PACKAGES.iter().all(|package| unpacked.join("usr/share/doc").join(package).exists()) {
        return Ok(unpacked);
    }
    let mirror = mirror()?;
    fs::create_dir_all(target())?;
    let work = tempfile::tempdir_in(target())?;
    let mut offers = Vec::new();
    let mut failure = None;
    for suite in SUITES {
        let apt = Apt { state: work.path().join(suite) };
        match apt.offer(&mirror, suite) {
            Ok(release) => offers.push((release.patch.abs_diff(wanted.patch), release, suite, apt)),
            Err(error) => failure = Some(error),
        }
        if offers.last().is_some_and(|offer| offer.1 == wanted) {
            break;
        }
    }
    let Some((_, release, suite, apt)) = offers.into_iter().min_by_key(|offer| offer.0) else {
        return Err(failure.context("no suite was asked")?);
    };
    eprintln!("Unpacking Vulkan {release} and lavapipe from Debian {suite}.");
    let install = ["install", "--yes", "--download-only", "--no-install-recommends"];
    read(apt.command("apt-get").args(install).args(PACKAGES))?;
    let root = work.path().join("root");
    for entry in fs::read_dir(apt.state.join("cache/archives"))? {
        let path = entry?.path();
        if path.extension().is_some_and(|extension| extension == "deb") {
            read(Command::new("dpkg-deb").arg("--extract").arg(path).arg(&root))?;
        }
    }
    // Only a whole stack ever has the final name.
    if unpacked.exists() {
        fs::remove_dir_all(&unpacked)?;
    }
    fs::rename(root, &unpacked)?;
    Ok(unpacked)
}

/// Unpacks the upstream source of a package into `folder`, which must not exist.
pub fn unpack_source(package: &str, suite: &str, folder: &Path) -> Result<()> {
    let work = tempfile::tempdir_in(target())?;
    let apt = Apt { state: work.path().join("apt") };
    apt.update(&format!("deb-src [signed-by={KEYRING}] {} {suite} main", mirror()?))?;
    read(apt.command("apt-get").current_dir(&work).args(["source", "--download-only", package]))?;
    let mut files = fs::read_dir(&work)?.flatten().map(|entry| entry.path());
    let archive = files.find(|path| path.to_string_lossy().contains(".orig.tar."));
    let root = work.path().join("root");
    fs::create_dir(&root)?;
    let mut tar = Command::new("tar");
    read(
        tar.current_dir(&root)
            .args(["--strip-components=1", "-xf"])
            .arg(archive.context("it has no upstream archive")?),
    )?;
    Ok(fs::rename(root, folder)?)
}

/// Installs on this machine those of the packages that it lacks.
pub fn install(packages: &[&str]) -> Result<()> {
    let is_installed = |package: &&str| {
        let status = read(Command::new("dpkg-query").args([
            "--show",
            "--showformat=${db:Status-Status}",
            package,
        ]));
        status.is_ok_and(|status| status == "installed")
    };
    if packages.iter().all(is_installed) {
        return Ok(());
    }
    eprintln!("Installing {}.", packages.join(", "));
    let is_root = read(Command::new("id").arg("-u"))?.trim() == "0";
    let apt = || {
        let mut apt = Command::new(if is_root { "env" } else { "sudo" });
        apt.args(["DEBIAN_FRONTEND=noninteractive", "apt-get"]);
        apt
    };
    read(apt().arg("update"))?;
    read(apt().args(["install", "--yes", "--no-install-recommends"]).args(packages)).map(drop)
}

struct Apt {
    state: PathBuf,
}

impl Apt {
    /// The release of the layer in `suite`.
    fn offer(&self, mirror: &str, suite: &str) -> Result<Version> {
        self.update(&format!("deb [signed-by={KEYRING}] {mirror} {suite} main"))?;
        let record = read(self.command("apt-cache").args(["show", "--no-all-versions", LAYER]))?;
        let version = record.lines().find_map(|line| line.strip_prefix("Version: "));
        let numbers = version.unwrap_or("").split(|c: char| !c.is_ascii_digit());
        Ok(numbers.take(3).collect::<Vec<_>>().join(".").parse()?)
    }

    /// `source` is a line of `sources.list`.
    fn update(&self, source: &str) -> Result<()> {
        for folder in ["lists/partial", "cache/archives/partial", "none"] {
            fs::create_dir_all(self.state.join(folder))?;
        }
        fs::write(self.state.join("status"), "")?;
        fs::write(self.state.join("sources.list"), format!("{source}\n"))?;
        read(self.command("apt-get").arg("update")).map(drop)
    }

    fn command(&self, program: &str) -> Command {
        let mut command = Command::new(program);
        command.env("LC_ALL", "C");
        for (option, path) in [
            ("Etc::SourceList", "sources.list"),
            ("Etc::SourceParts", "none"),
            ("Etc::PreferencesParts", "none"),
            ("State::Lists", "lists"),
            ("State::status", "status"),
            ("State::extended_states", "extended_states"),
            ("Cache", "cache"),
        ] {
            command.arg(format!("-oDir::{option}={}", self.state.join(path).display()));
        }
        command.args(["-oDebug::NoLocking=1", "-oAcquire::Languages=none", "-oAcquire::Retries=3"]);
        command
    }
}

/// The Debian archive that this machine's apt uses.
fn mirror() -> Result<String> {
    anyhow::ensure!(Path::new(KEYRING).exists(), "this machine is not Debian");
    let list = ["indextargets", "--no-release-info", "--format", "$(REPO_URI)"];
    let sources = read(Command::new("apt-get").args(list))?;
    let mut archives = sources.lines().map(|line| line.trim_end_matches('/'));
    let main = archives.clone().find(|archive| archive.ends_with("/debian"));
    let main = main.or_else(|| archives.find(|archive| !archive.contains("security")));
    main.map(str::to_owned).context("apt's configuration names no Debian mirror")
}
