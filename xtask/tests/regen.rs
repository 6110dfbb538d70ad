//! `cargo xtask regen` on a made-up checkout, with the small registry as Khronos's release.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use tempfile::TempDir;

const XML: &str = include_str!("../../tests/small/vk.xml");
const JSON: &str = include_str!("../../tests/small/validusage.json");

struct Checkout(TempDir);

/// A folder laid out as Vulkan-Headers is.
fn release(xml: &str, json: &str) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir(folder.path().join("registry")).unwrap();
    fs::write(folder.path().join("registry/vk.xml"), xml).unwrap();
    fs::write(folder.path().join("registry/validusage.json"), json).unwrap();
    folder
}

fn path(folder: &TempDir) -> &str {
    folder.path().to_str().unwrap()
}

fn files(folder: &Path) -> BTreeMap<PathBuf, Vec<u8>> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths
        .flat_map(|path| {
            if path.is_dir() {
                files(&path)
            } else {
                [(path.clone(), fs::read(path).unwrap())].into()
            }
        })
        .collect()
}

impl Checkout {
    fn new() -> Self {
        let checkout = Self(release("", ""));
        fs::remove_file(checkout.at("registry/validusage.json")).unwrap();
        let stated = include_str!("../../tests/small/stated.rules");
        let manifest =
            "[workspace.package]\nversion = \"0.1.0+1.0.0\"\n[other]\nversion = \"2.0.0+x\"\n";
        for (name, text) in [
            ("registry/stated.rules", stated),
            ("registry/pin.toml", ""),
            ("registry/vuids.rules", ""),
            ("Cargo.toml", manifest),
        ] {
            fs::write(checkout.at(name), text).unwrap();
        }
        checkout.regen(&["--from", path(&release(XML, JSON))]).unwrap();
        checkout
    }

    fn at(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    /// Its output if it succeeds, and else its errors.
    fn regen(&self, arguments: &[&str]) -> Result<String, String> {
        let mut xtask = Command::new(env!("CARGO_BIN_EXE_xtask"));
        let output =
            xtask.args(["regen", "--root", path(&self.0)]).args(arguments).output().unwrap();
        let [out, errors] =
            [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        if output.status.success() { Ok(out) } else { Err(errors) }
    }
}

#[test]
fn check_names_changed_and_stray_files_and_writes_nothing() {
    let checkout = Checkout::new();
    let fresh = files(checkout.0.path());
    checkout.regen(&["--check"]).unwrap();
    fs::write(checkout.at("generated/src/tables.rs"), "edited").unwrap();
    fs::write(checkout.at("generated/src/stray.rs"), "").unwrap();
    let edited = files(checkout.0.path());
    assert!(
        checkout
            .regen(&["--check"])
            .unwrap_err()
            .ends_with("\n  generated/src/stray.rs\n  generated/src/tables.rs\n")
    );
    assert!(files(checkout.0.path()) == edited);
    checkout.regen(&[]).unwrap();
    assert!(files(checkout.0.path()) == fresh);
}

#[test]
fn a_tag_is_fetched_reported_and_carried_into_the_versions() {
    let checkout = Checkout::new();
    let next = release(
        &XML.replace("> 900<", "> 901<"),
        &JSON.replace(".900", ".901").replace("wetPaint", "dryPaint"),
    );
    let identity =
        ["-c", "user.name=test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false"];
    for step in [&["init"][..], &["add", "."], &["commit", "-m", "next"], &["tag", "v1.4.901"]] {
        assert!(
            Command::new("git")
                .current_dir(&next)
                .args(identity)
                .args(step)
                .output()
                .unwrap()
                .status
                .success()
        );
    }
    assert!(
        checkout
            .regen(&["--tag", "v9", "--repo", path(&next)])
            .unwrap_err()
            .contains("cannot fetch v9 from ")
    );
    let report = checkout.regen(&["--tag", "v1.4.901", "--repo", path(&next)]).unwrap();
    assert!(
        report.starts_with("## Vulkan 1.4.900 to 1.4.901")
            && report.contains("+ when !feature(dryPaint)"),
        "{report}"
    );
    let manifest = fs::read_to_string(checkout.at("Cargo.toml")).unwrap();
    assert_eq!(
        manifest,
        "[workspace.package]\nversion = \"0.1.0+1.4.901\"\n[other]\nversion = \"2.0.0+x\"\n"
    );
}

#[test]
fn a_bump_that_stops_changes_nothing_unless_told_to_go_on() {
    let checkout = Checkout::new();
    let odd = release(XML, &JSON.replace("not contain", "shun"));
    let before = files(checkout.0.path());
    assert!(
        checkout.regen(&["--from", path(&odd)]).unwrap_err().contains("parsing stopped at \"shun ")
    );
    assert!(files(checkout.0.path()) == before);
    assert!(
        checkout
            .regen(&["--from", path(&odd), "--allow-unchecked"])
            .unwrap()
            .contains("### Left unchecked (1)")
    );
    checkout.regen(&["--check"]).unwrap();
}
