//! A compiler for any target: this one, with the source of its own standard library.
//!
//! So no second toolchain is needed. The source comes from conda-forge if rustup has not installed it.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};

use crate::process::{self, read};

const LIBRARY: &str = "lib/rustlib/src/rust/library";

pub struct Compiler {
    /// The source of the standard library.
    library: PathBuf,
    work: PathBuf,
}

impl Compiler {
    pub fn new(work: &Path) -> Result<Self> {
        let sysroot =
            PathBuf::from(read(Command::new("rustc").args(["--print", "sysroot"]))?.trim());
        let version = read(Command::new("rustc").arg("--version"))?;
        let version = version.split(' ').nth(1).context("rustc gives no version")?;
        let fetched = work.join(format!("rust-src-{version}"));
        let root = if sysroot.join(LIBRARY).exists() { sysroot } else { fetched };
        if !root.join(LIBRARY).exists() {
            let mut micromamba = Command::new("micromamba");
            micromamba.env("MAMBA_ROOT_PREFIX", work.join("micromamba"));
            micromamba
                .args(["create", "--yes", "--no-deps", "--channel", "conda-forge", "--prefix"])
                .arg(&root);
            read(micromamba.arg(format!("rust-src={version}"))).or_else(|error| {
                let added = read(Command::new("rustup").args(["component", "add", "rust-src"]));
                added
                    .with_context(|| format!("cannot get the source of Rust's library ({error:#})"))
            })?;
            return Self::new(work);
        }
        Ok(Self { library: root.join(LIBRARY), work: work.to_owned() })
    }

    pub fn cargo(&self, subcommand: &str, triple: &str) -> Command {
        let mut cargo = process::cargo();
        cargo.args([subcommand, "--locked", "-Zbuild-std", "--target", triple]);
        cargo.env("CARGO_TARGET_DIR", &self.work).env("RUSTC_BOOTSTRAP", "1");
        // Cargo's own way to be told where that source is.
        cargo.env("__CARGO_TESTS_ONLY_SRC_ROOT", &self.library);
        let variable =
            format!("CARGO_TARGET_{}_RUSTFLAGS", triple.to_uppercase().replace('-', "_"));
        cargo.env(variable, format!("-Lnative={}", self.work.join("startup").display()));
        cargo.env("CARGO_INCREMENTAL", "0").env("CARGO_PROFILE_DEV_DEBUG", "false");
        cargo
    }

    /// The folder of what has been built.
    pub fn built(&self, triple: &str) -> PathBuf {
        self.work.join(triple).join("debug")
    }

    /// Compiles the two objects that begin and end a MinGW program, which `-Zbuild-std` leaves out.
    pub fn add_windows_startup(&self, triple: &str) -> Result<()> {
        let folder = self.work.join("startup");
        fs::create_dir_all(&folder)?;
        for name in ["rsbegin", "rsend"] {
            let mut rustc = Command::new("rustc");
            rustc.env("RUSTC_BOOTSTRAP", "1").args(["--emit=obj", "--target", triple, "-o"]);
            read(
                rustc
                    .arg(folder.join(format!("{name}.o")))
                    .arg(self.library.join(format!("rtstartup/{name}.rs"))),
            )?;
        }
        Ok(())
    }
}
