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

/// The shape that has only the loop.
const NO_CALL: &str = "nothing";
const PLAIN: [&str; 2] = ["memory", "image"];
/// Each with its plain call.
const OTHERS: [(&str, usize); 8] = [
    ("event", 0),
    ("pass", 0),
    ("buffer", 1),
    ("3D", 1),
    ("transfer", 1),
    ("chain", 1),
    ("lowered", 1),
    ("muted", 1),
];

/// How often each shape is timed. The shapes take turns, and the quickest time of each counts.
const TURNS: usize = 15;

/// `xtask/consumer/calls.rs`, built on some runtime.
struct Program {
    path: PathBuf,
}

/// That of one call.
#[derive(Clone, Copy)]
struct Cost {
    instructions: f64,
    nanoseconds: f64,
}

pub fn run() -> Result<()> {
    let work = process::target().join("instructions");
    let first = Program::build(&work.join("first"), &unpack_first_release(&work)?, true)?;
    let ours = Program::build(&work.join("ours"), crate::root(), false)?;
    let mut calls = Vec::from_iter(PLAIN.map(|shape| (&first, shape)));
    calls.extend(PLAIN.map(|shape| (&ours, shape)));
    calls.extend(OTHERS.map(|(shape, _)| (&ours, shape)));
    let costs = costs(&calls)?;
    let (of_first, of_ours) = costs.split_at(PLAIN.len());
    let (plain, others) = of_ours.split_at(PLAIN.len());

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
    for (index, shape) in PLAIN.into_iter().enumerate() {
        judge(shape, plain[index], (FIRST_RELEASE, of_first[index]), MAX_OVER_FIRST);
    }
    for ((shape, index), cost) in OTHERS.into_iter().zip(others) {
        judge(shape, *cost, (PLAIN[index], plain[index]), MAX_OVER_PLAIN);
    }
    ensure!(too_slow.is_empty(), "these calls take too many instructions: {}", too_slow.join(", "));
    Ok(())
}

/// The cost of each shape in its program, less that of the loop around the call.
fn costs(calls: &[(&Program, &str)]) -> Result<Vec<Cost>> {
    let mut quickest = vec![[f64::INFINITY; 2]; calls.len()];
    for _ in 0..TURNS {
        for ((program, shape), [with_call, without]) in calls.iter().zip(&mut quickest) {
            *with_call = with_call.min(program.nanoseconds(shape)?);
            *without = without.min(program.nanoseconds(NO_CALL)?);
        }
    }
    let costs = calls.iter().zip(quickest).map(|((program, shape), [with_call, without])| {
        let instructions = program.instructions(shape)? - program.instructions(NO_CALL)?;
        Ok(Cost { instructions, nanoseconds: with_call - without })
    });
    costs.collect()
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
        Ok(Self { path: target.join("release/consumer") })
    }

    /// Those of one call. A run of no rounds takes off all that setting up costs.
    fn instructions(&self, shape: &str) -> Result<f64> {
        let (calls, with_calls) = self.count(shape, "10")?;
        Ok((with_calls - self.count(shape, "0")?.1) / calls)
    }

    /// Those of one call, in the quickest round.
    fn nanoseconds(&self, shape: &str) -> Result<f64> {
        word(&read(Command::new(&self.path).args([shape, "500"]))?, 1)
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
