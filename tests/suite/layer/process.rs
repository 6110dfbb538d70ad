//! The layer from outside a program: standard error, the report file and the settings file.

use std::io::{BufRead, BufReader};
use std::path::PathBuf;
use std::process::{Child, Command, Output, Stdio};
use std::{env, fs};

use serde_json::Value;

/// The words that start the program of `tests/src/bin/guest.rs`.
pub fn guest(frames: &str, ending: &str) -> Vec<PathBuf> {
    words_to_start([env!("CARGO_BIN_EXE_guest"), frames, ending])
}

/// The same for `tests/src/bin/renderer.rs`.
pub fn renderer(frames: &str, option: &str) -> Vec<PathBuf> {
    words_to_start([env!("CARGO_BIN_EXE_renderer"), frames, option])
}

fn words_to_start(program: [&str; 3]) -> Vec<PathBuf> {
    let runner = env::var_os("VK_BARRIER_RUNNER").unwrap_or_default();
    let words = env::split_paths(&runner).filter(|word| !word.as_os_str().is_empty());
    words.chain(program.map(PathBuf::from)).collect()
}

fn under_layer(words: &[PathBuf]) -> Command {
    let mut command = Command::new(&words[0]);
    command.args(&words[1..]).env("VK_INSTANCE_LAYERS", "VK_LAYER_VKBARRIER_validation");
    command
}

pub fn said(output: &Output) -> String {
    String::from_utf8_lossy(&output.stderr).into_owned()
}

pub fn once_drawn(command: &mut Command) -> Child {
    let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    assert_eq!(
        BufReader::new(child.stdout.as_mut().unwrap()).lines().next().unwrap().unwrap(),
        "drawn"
    );
    child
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

#[test]
#[cfg(target_os = "linux")]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn a_forked_child_does_not_repeat_its_parent_s_counts() {
    let report = tempfile::NamedTempFile::new().unwrap();
    let mut command = under_layer(&guest("10", "fork"));
    // The driver's cache has a thread, for which a child would wait at its exit.
    command.env("VK_BARRIER_REPORT", report.path()).env("MESA_SHADER_CACHE_DISABLE", "true");
    assert!(command.output().unwrap().status.success());
    let count =
        |line: &str| serde_json::from_str::<Value>(line).unwrap()["count"].as_u64().unwrap();
    assert_eq!(fs::read_to_string(&report).unwrap().lines().map(count).sum::<u64>(), 10);
}

#[test]
#[cfg(all(target_os = "linux", target_env = "gnu"))]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn an_instance_leaks_nothing() {
    let growth = |command: &mut Command| {
        // The allocator counts what a thread has freed and keeps at hand as still in use.
        let output = command.env("GLIBC_TUNABLES", "glibc.malloc.tcache_count=0").output().unwrap();
        let text = String::from_utf8_lossy(&output.stdout);
        text.lines()
            .last()
            .and_then(|line| line.parse::<i64>().ok())
            .unwrap_or_else(|| panic!("{output:?}"))
    };
    let words = guest("2", "again");
    let alone = growth(Command::new(&words[0]).args(&words[1..]));
    let with_layer = growth(&mut under_layer(&words));
    assert!(
        with_layer - alone < 64,
        "{with_layer} bytes for each instance, and {alone} with no layer"
    );
}

#[test]
#[cfg(unix)]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn the_settings_file_is_found_where_other_layers_find_it() {
    let folder = tempfile::tempdir().unwrap();
    let own = folder.path().join("vulkan/settings.d");
    let file = own.join("vk_layer_settings.txt");
    fs::create_dir_all(&own).unwrap();
    let text = "khronos_validation.mute = x\r\n\n# vkbarrier_validation.odd\n  vkbarrier_validation.mute=01197, WRITE-AFTER-WRITE # known\r\n";
    fs::write(&file, text).unwrap();
    let racy = || under_layer(&guest("1", "0"));
    for command in [
        racy().current_dir(&own),
        racy().env("VK_LAYER_SETTINGS_PATH", &own),
        racy().env("VK_LAYER_SETTINGS_PATH", &file),
        racy().env("XDG_DATA_HOME", folder.path()),
    ] {
        assert_eq!(said(&command.output().unwrap()), "", "{command:?}");
    }
    fs::write(&file, "vkbarrier_validation.shaders = perhaps\nvkbarrier_validation.mute").unwrap();
    let text = said(&racy().current_dir(&own).output().unwrap());
    assert!(
        ["0 or 1", "has no `=`", "WRITE-AFTER-WRITE"].iter().all(|words| text.contains(words)),
        "{text}"
    );
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn advice_reaches_the_report_even_if_the_program_destroys_nothing() {
    let report = tempfile::NamedTempFile::new().unwrap();
    let mut command = under_layer(&guest("4", "0"));
    command.env("VK_BARRIER_REPORT", report.path()).env("VK_BARRIER_ADVICE", "1");
    assert!(said(&command.output().unwrap()).contains("advice: VKBARRIER-IDLE-EVERY-FRAME"));
    let text = fs::read_to_string(&report).unwrap();
    let lines = text.lines().map(|line| serde_json::from_str::<Value>(line).unwrap());
    let counts: Vec<_> = lines
        .filter(|line| line["severity"] == "advice")
        .map(|line| line["count"].clone())
        .collect();
    assert_eq!(counts, [4]);
}

#[test]
#[cfg(all(target_os = "linux", target_env = "gnu"))]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn the_memory_of_advice_does_not_grow_with_frames() {
    let output =
        under_layer(&renderer("400", "memory")).env("VK_BARRIER_ADVICE", "1").output().unwrap();
    let growth: i64 = String::from_utf8_lossy(&output.stdout).trim().parse().unwrap();
    assert!(
        said(&output).contains("advice: ") && growth < 200 * 64,
        "{growth} bytes in 200 frames"
    );
}
