//! Counts the instructions of one checked call, and holds them against the first release's.
//!
//! Times drift with the machine. Counts do not, and the first release is built by the same compiler.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};

use crate::consumer::{Consumer, quoted};
use crate::process::{self, read};

const FIRST_RELEASE: &str = "5be4237";
/// How many times the first release's count a plain call may have.
const MAX_OVER_FIRST: f64 = 1.1;
/// How many times the plain call's count any other may have.
const MAX_OVER_PLAIN: f64 = 4.0;

const PLAIN: [&str; 2] = ["memory", "image"];
/// Each with its plain call.
const OTHERS: [(&str, usize); 7] = [
    ("event", 0),
    ("pass", 0),
    ("buffer", 1),
    ("3D", 1),
    ("transfer", 1),
    ("chain", 1),
    ("lowered", 1),
];

/// `xtask/consumer/calls.rs`, built on some runtime.
struct Program {
    path: PathBuf,
    /// The cost of the loop around a call.
    overhead: Cost,
}

#[derive(Clone, Copy, Default)]
struct Cost {
    instructions: f64,
    nanoseconds: f64,
}

pub fn run() -> Result<()> {
    let work = process::target().join("instructions");
    let first = Program::build(&work.join("first"), &unpack_first_release(&work)?, true)?;
    let ours = Program::build(&work.join("ours"), crate::root(), false)?;
    println!("| call | instructions | ns | held against | ratio of instructions | of ns |");
    println!("|---|--:|--:|---|--:|--:|");
    let mut too_slow = Vec::new();
    let mut judge = |shape, own: Cost, (name, other): (&str, Cost), limit| {
        let Cost { instructions, nanoseconds } = own;
        let ratio = instructions / other.instructions;
        let of_times = nanoseconds / other.nanoseconds;
        println!(
            "| {shape} | {instructions:.0} | {nanoseconds:.1} | {name} | {ratio:.2} | {of_times:.2} |"
        );
        too_slow.extend((ratio > limit).then_some(shape));
    };
    let plain = [ours.cost(PLAIN[0])?, ours.cost(PLAIN[1])?];
    for (shape, cost) in PLAIN.into_iter().zip(plain) {
        judge(shape, cost, (FIRST_RELEASE, first.cost(shape)?), MAX_OVER_FIRST);
    }
    for (shape, index) in OTHERS {
        judge(shape, ours.cost(shape)?, (PLAIN[index], plain[index]), MAX_OVER_PLAIN);
    }
    ensure!(too_slow.is_empty(), "these calls take too many instructions: {}", too_slow.join(", "));
    Ok(())
}

impl Program {
    fn build(folder: &Path, checkout: &Path, is_first: bool) -> Result<Self> {
        let runtime = quoted(&checkout.join("runtime"));
        let more = format!("vk-barrier.path = {runtime}\n[features]\nfirst = []\n[workspace]");
        let consumer = Consumer::new(folder, &more)?;
        fs::write(folder.join("src/main.rs"), include_str!("../consumer/calls.rs"))?;
        let target = folder.join("target");
        let mut cargo = consumer.cargo(&target);
        read(cargo.args(["build", "--release"]).args(is_first.then_some("--features=first")))?;
        let bare = Self { path: target.join("release/consumer"), overhead: Cost::default() };
        Ok(Self { overhead: bare.cost("nothing")?, ..bare })
    }

    /// That of one call. A run with no call takes off all that setting up costs.
    fn cost(&self, shape: &str) -> Result<Cost> {
        let (calls, with_calls) = self.count(shape, "10")?;
        let instructions = (with_calls - self.count(shape, "0")?.1) / calls;
        let nanoseconds = word(&read(Command::new(&self.path).args([shape, "5000"]))?, 1)?;
        Ok(Cost {
            instructions: instructions - self.overhead.instructions,
            nanoseconds: nanoseconds - self.overhead.nanoseconds,
        })
    }

    /// How many calls these rounds make, and how many instructions the whole program takes.
    fn count(&self, shape: &str, rounds: &str) -> Result<(f64, f64)> {
        let log = self.path.with_extension("counts");
        let mut valgrind = Command::new("valgrind");
        valgrind.arg("--tool=callgrind").arg(format!("--callgrind-out-file={}", log.display()));
        let calls = word(&read(valgrind.arg(&self.path).args([shape, rounds]))?, 0)?;
        let log = fs::read_to_string(&log)?;
        let total = log.lines().find(|line| line.starts_with("totals:"));
        Ok((calls, word(total.context("callgrind has given no total")?, 1)?))
    }
}

fn unpack_first_release(work: &Path) -> Result<PathBuf> {
    let folder = work.join(FIRST_RELEASE);
    if !folder.join("Cargo.toml").exists() {
        fs::create_dir_all(&folder)?;
        let archive = work.join("first.tar");
        let mut git = Command::new("git");
        git.current_dir(crate::root()).args(["archive", FIRST_RELEASE, "--output"]).arg(&archive);
        read(&mut git).context("the first release is needed: fetch the whole history")?;
        read(Command::new("tar").current_dir(&folder).arg("-xf").arg(&archive))?;
    }
    Ok(folder)
}

fn word(line: &str, index: usize) -> Result<f64> {
    let number = line.split_whitespace().nth(index).and_then(|word| word.parse().ok());
    number.with_context(|| format!("expected a number in {line:?}"))
}
