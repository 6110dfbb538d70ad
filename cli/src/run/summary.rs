//! What the layer has logged in all processes of a run, summed up.

use std::collections::{BTreeMap, HashMap};
use std::fmt;
use std::fs::File;
use std::io::{BufRead, BufReader};

use anyhow::{Context, Result};
use serde_json::Value;

use crate::check::ALARM;

/// How many of the pipelines and labels with unseen accesses are named.
const MAX_PLACES: usize = 10;

pub struct Summary {
    log: BufReader<File>,
    /// The start of a line that is still being written.
    unfinished: Vec<u8>,
    pub is_loaded: bool,
    /// The ids of those that have loaded the layer.
    pub processes: Vec<u32>,
    has_device: bool,
    /// In the order in which they came.
    findings: Vec<Distinct>,
    /// The index of each, by its message with no handle and no call's number. Those differ between
    /// objects and processes.
    indices: HashMap<String, usize>,
    draws: u64,
    unseen: u64,
    /// The bytes of mapped memory that were over the budget of their submission.
    unwatched: u64,
    reasons: BTreeMap<String, u64>,
    /// By pipeline and label.
    places: BTreeMap<String, u64>,
}

struct Distinct {
    message: String,
    is_error: bool,
    count: u64,
}

impl Summary {
    pub fn new(log: BufReader<File>) -> Self {
        Self {
            log,
            unfinished: Vec::new(),
            is_loaded: false,
            processes: Vec::new(),
            has_device: false,
            findings: Vec::new(),
            indices: HashMap::new(),
            draws: 0,
            unseen: 0,
            unwatched: 0,
            reasons: BTreeMap::new(),
            places: BTreeMap::new(),
        }
    }

    /// Reads the lines that are new. One that is cut off, as by a full disk, is passed over.
    pub fn update(&mut self) -> Result<()> {
        loop {
            self.log
                .read_until(b'\n', &mut self.unfinished)
                .context("cannot read the layer's log")?;
            if !self.unfinished.ends_with(b"\n") {
                return Ok(());
            }
            if let Ok(line) = serde_json::from_slice(&std::mem::take(&mut self.unfinished)) {
                self.add(&line);
            }
        }
    }

    pub fn has_checked(&self) -> bool {
        self.has_device
    }

    pub fn has_findings(&self) -> bool {
        !self.findings.is_empty()
    }

    pub fn has_errors(&self) -> bool {
        self.findings.iter().any(|finding| finding.is_error)
    }

    fn add(&mut self, line: &Value) {
        let number = |value: &Value| value.as_u64().unwrap_or(0);
        if line["loaded"] == true {
            self.is_loaded = true;
            let process = line["process"].as_u64().and_then(|id| u32::try_from(id).ok());
            self.processes.extend(process);
            // An earlier release of the layer names no process, and does not speak of devices.
            self.has_device |= process.is_none();
        }
        self.has_device |= line["device"] == true;
        self.draws += number(&line["draws"]);
        self.unseen += number(&line["unseen"]);
        self.unwatched += number(&line["unwatched"]);
        for (member, counts) in [("reasons", &mut self.reasons), ("places", &mut self.places)] {
            for (words, count) in line[member].as_object().into_iter().flatten() {
                *counts.entry(words.clone()).or_default() += number(count);
            }
        }
        let Some(message) = line["message"].as_str() else { return };
        let index = *self.indices.entry(without_identities(message)).or_insert_with(|| {
            let is_error = line["severity"] == "error";
            self.findings.push(Distinct { message: message.to_owned(), is_error, count: 0 });
            self.findings.len() - 1
        });
        self.findings[index].count += number(&line["count"]);
    }
}

impl fmt::Display for Summary {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let counted =
            |count: u64, word: &str| format!("{count} {word}{}", if count == 1 { "" } else { "s" });
        for Distinct { message, is_error, count } in &self.findings {
            writeln!(
                f,
                "\n{ALARM}{}{ALARM:#}, {}: {message}",
                if *is_error { "error" } else { "warning" },
                counted(*count, "time")
            )?;
        }
        let of = |is_error| {
            self.findings.iter().filter(|finding| finding.is_error == is_error).count() as u64
        };
        writeln!(
            f,
            "\nvk-barrier: {}, {}.",
            counted(of(true), "distinct error"),
            counted(of(false), "warning")
        )?;
        if self.unwatched > 0 {
            writeln!(
                f,
                "Submissions read {} bytes of mapped memory that were too many to watch.",
                self.unwatched
            )?;
        }
        if self.draws > 0 {
            writeln!(
                f,
                "{} of {} recorded draws and dispatches had accesses that could not be seen.",
                self.unseen, self.draws
            )?;
        }
        self.reasons
            .iter()
            .try_for_each(|(reason, count)| writeln!(f, "  {count} through {reason}"))?;
        let mut places: Vec<_> = self.places.iter().collect();
        places.sort_by_key(|(_, count)| std::cmp::Reverse(**count));
        places
            .iter()
            .take(MAX_PLACES)
            .try_for_each(|(place, count)| writeln!(f, "  {count} with {place}"))?;
        match places.len().saturating_sub(MAX_PLACES) {
            0 => Ok(()),
            more => writeln!(f, "  and fewer with {more} more pipelines or labels"),
        }
    }
}

fn without_identities(message: &str) -> String {
    let is_ordinal = |word: &str| {
        word.starts_with(|first: char| first.is_ascii_digit())
            && word.ends_with(char::is_alphabetic)
    };
    let words = message.split(' ').filter(|word| !word.starts_with("0x") && !is_ordinal(word));
    words.collect::<Vec<_>>().join(" ")
}
