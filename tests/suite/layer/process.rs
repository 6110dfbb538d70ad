//! The layer from outside a program: `vk-barrier run`, standard error and the report file.

use std::io::{BufRead, BufReader};
use std::path::PathBuf;
use std::process::{Child, Command, Output, Stdio};
use std::{env, fs};

use serde_json::Value;

/// The words that start the program of `tests/src/bin/guest.rs`.
fn guest(frames: &str, ending: &str) -> Vec<PathBuf> {
    let runner = env::var_os("VK_BARRIER_RUNNER").unwrap_or_default();
    let words = env::split_paths(&runner).filter(|word| !word.as_os_str().is_empty());
    words.chain([env!("CARGO_BIN_EXE_guest"), frames, ending].map(PathBuf::from)).collect()
}

fn tool() -> PathBuf {
    PathBuf::from(env::var_os("VK_BARRIER_INSTALLED").unwrap()).join("bin/vk-barrier")
}

fn under_layer(words: &[PathBuf]) -> Command {
    let mut command = Command::new(&words[0]);
    command.args(&words[1..]).env("VK_INSTANCE_LAYERS", "VK_LAYER_VKBARRIER_validation");
    command
}

fn said(output: &Output) -> String {
    String::from_utf8_lossy(&output.stderr).into_owned()
}

fn once_drawn(command: &mut Command) -> Child {
    let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    assert_eq!(
        BufReader::new(child.stdout.as_mut().unwrap()).lines().next().unwrap().unwrap(),
        "drawn"
    );
    child
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn run_sums_up_and_ends_with_the_right_status() {
    let run = |flags: &[&str], words: Vec<PathBuf>| {
        Command::new(tool()).arg("run").args(flags).arg("--").args(words).output().unwrap()
    };
    let racy = run(&[], guest("30", "0"));
    assert_eq!(
        (racy.status.code(), &racy.stdout[..]),
        (Some(1), &b"drawn\n"[..]),
        "{}",
        said(&racy)
    );
    vk_barrier_tests::golden::check("run.txt", &said(&racy));
    let traced = said(&run(&["--backtrace"], guest("1", "0")));
    let callers = traced.lines().filter(|line| line.contains("called by "));
    assert_eq!(callers.filter(|line| line.contains("guest.rs:")).count(), 3, "{traced}");
    for (flags, status) in [(&[][..], 0), (&["--deny-warnings"], 1), (&["--shaders"], 1)] {
        let doubtful = run(flags, guest("0", "shaders"));
        assert_eq!(doubtful.status.code(), Some(status), "{}", said(&doubtful));
        assert!(said(&doubtful).contains("1 with VkPipeline \"chase\""), "{}", said(&doubtful));
    }
    assert_eq!(run(&[], guest("0", "7")).status.code(), Some(7));
    assert_eq!(
        run(&["--mute", "WRITE-AFTER-WRITE@particles"], guest("1", "0")).status.code(),
        Some(0)
    );

    let plain = run(&[], vec!["true".into()]);
    assert!(plain.status.success() && said(&plain).contains("never loaded the layer"), "{plain:?}");
    let missing = run(&[], vec!["no-such-program".into()]);
    assert!(
        missing.status.code() == Some(2) && said(&missing).contains("cannot run no-such-program"),
        "{missing:?}"
    );

    let folder = tempfile::tempdir().unwrap();
    fs::hard_link(tool(), folder.path().join("alone"))
        .or_else(|_| fs::copy(tool(), folder.path().join("alone")).map(drop))
        .unwrap();
    let alone = Command::new(folder.path().join("alone"))
        .args(["run", "true"])
        .env_clear()
        .env("HOME", folder.path())
        .output()
        .unwrap();
    assert!(
        alone.status.code() == Some(2) && said(&alone).contains("cargo xtask install"),
        "{alone:?}"
    );
}

#[test]
#[cfg(unix)]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn run_passes_a_signal_on() {
    use std::os::unix::process::ExitStatusExt;
    for (frames, expected) in [("0", (None, Some(15))), ("1", (Some(1), None))] {
        let child =
            once_drawn(Command::new(tool()).args(["run", "--"]).args(guest(frames, "wait")));
        assert!(
            Command::new("sh")
                .args(["-c", &format!("kill {}", child.id())])
                .status()
                .unwrap()
                .success()
        );
        let output = child.wait_with_output().unwrap();
        assert_eq!((output.status.code(), output.status.signal()), expected, "{}", said(&output));
        assert!(said(&output).contains(&format!("{frames} distinct error")));
    }
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn the_report_is_whole_with_several_writers_and_one_killed() {
    let folder = tempfile::tempdir().unwrap();
    let report = folder.path().join("report.jsonl");
    assert!(
        under_layer(&guest("0", "0"))
            .env("VK_BARRIER_REPORT", &report)
            .output()
            .unwrap()
            .status
            .success()
    );
    assert_eq!(fs::read_to_string(&report).unwrap(), "");

    let [mut killed, others @ ..] = ["wait", "0", "0"].map(|ending| {
        once_drawn(under_layer(&guest("20", ending)).env("VK_BARRIER_REPORT", &report))
    });
    killed.kill().and_then(|()| killed.wait()).unwrap();
    for other in others {
        assert_eq!(
            said(&other.wait_with_output().unwrap())
                .matches("vk-barrier: error: SYNC-HAZARD")
                .count(),
            1
        );
    }
    let lines: Vec<Value> = fs::read_to_string(&report)
        .unwrap()
        .lines()
        .map(|line| serde_json::from_str(line).unwrap())
        .collect();
    assert!(lines.iter().all(|line| line["id"] == "SYNC-HAZARD-WRITE-AFTER-WRITE"
        && line["severity"] == "error"
        && line["name"] == "particles"));
    assert_eq!(
        (lines.len(), lines.iter().map(|line| line["count"].as_u64().unwrap()).sum()),
        (5, 41)
    );
}

#[test]
#[cfg(target_os = "linux")]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn it_is_unloaded_and_loaded_again_and_writes_no_file() {
    let folder = tempfile::tempdir().unwrap();
    let mut command = under_layer(&guest("2", "reload"));
    let output = command.current_dir(&folder).env("TMPDIR", folder.path()).output().unwrap();
    assert!(
        output.status.success() && said(&output).matches("vk-barrier: error").count() == 2,
        "{output:?}"
    );
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 0);
}
