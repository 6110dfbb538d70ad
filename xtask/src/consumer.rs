//! A user's crate, somewhere outside the checkout.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

use anyhow::Result;
use serde_json::json;

use crate::process::{self, read};

const MAIN: &str = include_str!("../consumer/main.rs");
const BUILDS: usize = 9;

pub struct Consumer {
    folder: PathBuf,
}

impl Consumer {
    /// `more` follows ash in the manifest's dependencies.
    pub fn new(folder: &Path, more: &str) -> Result<Self> {
        fs::create_dir_all(folder.join("src"))?;
        let head =
            "[package]\nname = \"consumer\"\nedition = \"2024\"\n[dependencies]\nash = \"0.38\"";
        fs::write(folder.join("Cargo.toml"), format!("{head}\n{more}\n"))?;
        fs::write(folder.join("src/main.rs"), MAIN)?;
        Ok(Self { folder: folder.to_owned() })
    }

    /// Its program then uses the tracker too.
    pub fn with_tracker(self) -> Result<Self> {
        let main = MAIN.replace("    Ok(())", "    tracked::run(profile).unwrap();\n    Ok(())");
        fs::write(self.folder.join("src/main.rs"), main + "mod tracked;\n")?;
        fs::write(self.folder.join("src/tracked.rs"), include_str!("../consumer/tracked.rs"))?;
        Ok(self)
    }

    pub fn cargo(&self, target: &Path) -> Command {
        let mut cargo = process::cargo();
        cargo.current_dir(&self.folder).env("CARGO_TARGET_DIR", target);
        cargo
    }
}

/// A path as a string of TOML.
pub fn quoted(path: &Path) -> String {
    json!(path).to_string()
}

/// Prints by how much vk-barrier lengthens a clean debug build over ash alone.
pub fn time_builds() -> Result<()> {
    let work = tempfile::tempdir()?;
    let alone = Consumer::new(&work.path().join("alone"), "")?;
    fs::write(
        alone.folder.join("src/main.rs"),
        "fn main() { println!(\"{:?}\", ash::vk::MemoryBarrier2::default()); }",
    )?;
    let runtime = format!("vk-barrier.path = {}", quoted(&crate::root().join("runtime")));
    let with_us = Consumer::new(&work.path().join("with-us"), &runtime)?;
    // Whatever else the machine does only adds time, so the quickest build of each counts.
    let mut quickest = [f64::INFINITY; 2];
    for _ in 0..BUILDS {
        for (consumer, seconds) in [&alone, &with_us].into_iter().zip(&mut quickest) {
            let target = tempfile::tempdir_in(&work)?;
            read(consumer.cargo(target.path()).arg("fetch"))?;
            // Cargo builds a dependency from a registry without incremental state.
            let start = Instant::now();
            read(
                consumer
                    .cargo(target.path())
                    .env("CARGO_INCREMENTAL", "0")
                    .args(["build", "--offline"]),
            )?;
            *seconds = seconds.min(start.elapsed().as_secs_f64());
        }
    }
    let [alone, with_us] = quickest;
    let growth = 100.0 * (with_us / alone - 1.0);
    println!(
        "Clean debug build, quickest of {BUILDS}: ash {alone:.2} s, with vk-barrier {with_us:.2} s, {growth:+.1}%."
    );
    Ok(())
}
