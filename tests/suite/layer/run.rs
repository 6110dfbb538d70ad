//! `vk-barrier run`.

use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::path::PathBuf;
use std::process::{Command, Output};
use std::{env, fs};

use super::process::{guest, once_drawn, renderer, said};

pub fn tool() -> PathBuf {
    PathBuf::from(env::var_os("VK_BARRIER_INSTALLED").unwrap()).join("bin/vk-barrier")
}

/// The tool, running a line of `sh` whose arguments are `words`.
fn shell(line: &str, words: Vec<PathBuf>) -> Command {
    let mut command = Command::new(tool());
    command.args(["run", "--", "sh", "-c", line, "sh"]).args(words);
    command
}

#[track_caller]
pub fn assert_ends(output: &Output, status: i32, words: &str) {
    assert!(output.status.code() == Some(status) && said(output).contains(words), "{output:?}");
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
    assert!(
        plain.status.code() == Some(2) && said(&plain).contains("never loaded the layer"),
        "{plain:?}"
    );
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
        alone.status.code() == Some(2) && said(&alone).contains("vk-barrier install"),
        "{alone:?}"
    );
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn run_passes_a_signal_on() {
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
fn a_run_that_checks_nothing_says_why() {
    let mut disabled = shell("\"$@\"", guest("1", "0"));
    assert_ends(
        &disabled.env("VK_LOADER_LAYERS_DISABLE", "*BARRIER*").output().unwrap(),
        2,
        "VK_LOADER_LAYERS_DISABLE",
    );
    assert_ends(
        &shell("\"$@\"", guest("1", "no-device")).output().unwrap(),
        2,
        "created no device",
    );
    assert_ends(&shell("exit 7", Vec::new()).output().unwrap(), 7, "nothing was checked");
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn a_mute_that_matches_no_id_gets_a_warning() {
    let known = [
        "01197",
        "WRITE-AFTER-READ@x",
        "00344",
        "09600",
        "DISCARDED-CONTENTS",
        "VKBARRIER-INTERNAL",
        "dstBuffer-parameter",
    ];
    let output = Command::new(tool())
        .args(["run", "--mute", &known.join(","), "--mute", "WRITE-AFTER-WRIT", "true"])
        .output()
        .unwrap();
    assert_eq!(said(&output).matches("matches no id").count(), 1, "{}", said(&output));
    assert!(said(&output).contains("\"WRITE-AFTER-WRIT\""));
}

#[test]
#[cfg(target_os = "linux")]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn a_child_that_outlives_its_launcher_is_waited_for() {
    let output =
        shell("(sleep 0.3; setsid \"$@\") >/dev/null 2>&1 &", guest("3", "0")).output().unwrap();
    assert_ends(&output, 1, "3 times");
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn a_signal_for_the_group_reaches_the_program_once() {
    for sign in [-1, 1] {
        let mut command = Command::new(tool());
        let child =
            once_drawn(command.args(["run", "--"]).args(guest("0", "signals")).process_group(0));
        unsafe { libc::kill(sign * child.id() as i32, libc::SIGUSR1) };
        // Its status is 10 more than the number of signals that it has had.
        assert_ends(&child.wait_with_output().unwrap(), 11, "0 distinct errors");
    }
}

#[test]
#[cfg(target_os = "linux")]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn the_program_ignores_and_blocks_the_signals_that_it_would_have() {
    for ignored in [&[][..], &[libc::SIGCHLD, libc::SIGPIPE, libc::SIGHUP]] {
        let masks = |command: &mut Command| {
            let ignore = move || {
                ignored
                    .iter()
                    .for_each(|signal| _ = unsafe { libc::signal(*signal, libc::SIG_IGN) });
                Ok(())
            };
            let output =
                unsafe { command.args(["^Sig[IB]", "/proc/self/status"]).pre_exec(ignore) }
                    .output()
                    .unwrap();
            assert!(!said(&output).contains("cannot"), "{output:?}");
            String::from_utf8(output.stdout).unwrap()
        };
        let expected = masks(&mut Command::new("grep"));
        assert_eq!(expected.lines().count(), 2);
        assert_eq!(masks(Command::new(tool()).args(["run", "--", "grep"])), expected);
    }
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn advice_is_given_when_asked_for_and_fails_no_run() {
    let run = |flags: &[&str]| {
        Command::new(tool())
            .arg("run")
            .args(flags)
            .arg("--")
            .args(renderer("5", ""))
            .output()
            .unwrap()
    };
    let advised = run(&["--advice", "--deny-warnings"]);
    assert!(advised.status.success(), "{advised:?}");
    vk_barrier_tests::golden::check("run-advice.txt", &said(&advised));
    assert!(!said(&run(&[])).contains("advice"));
    assert_ends(
        &run(&["--advice", "--mute", "WIDE-MASKS,IDLE-EVERY-FRAME"]),
        0,
        "1 piece of advice",
    );
}
