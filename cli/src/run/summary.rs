//! What the layer has logged in all processes of a run, summed up.

use std::collections::BTreeMap;
use std::fmt;

use serde_json::Value;

use crate::check::ALARM;

/// How many of the pipelines and labels with unseen accesses are named.
const MAX_PLACES: usize = 10;

#[derive(Default)]
pub struct Summary {
    is_loaded: bool,
    /// In the order in which they came.
    findings: Vec<Distinct>,
    draws: u64,
    unseen: u64,
    reasons: BTreeMap<String, u64>,
    /// By pipeline and label.
    places: BTreeMap<String, u64>,
}

struct Distinct {
    /// Its message with no handle and no call's number, which differ between objects and processes.
    key: String,
    message: String,
    is_error: bool,
    count: u64,
}

impl Summary {
    /// A line that is cut off, as by a full disk, is passed over.
    pub fn read(log: &str) -> Self {
        let mut summary = Self::default();
        for line in log.lines().filter_map(|line| serde_json::from_str::<Value>(line).ok()) {
            let number = |value: &Value| value.as_u64().unwrap_or(0);
            summary.is_loaded = true;
            summary.draws += number(&line["draws"]);
            summary.unseen += number(&line["unseen"]);
            for (member, counts) in
                [("reasons", &mut summary.reasons), ("places", &mut summary.places)]
            {
                for (words, count) in line[member].as_object().into_iter().flatten() {
                    *counts.entry(words.clone()).or_default() += number(count);
                }
            }
            let Some(message) = line["message"].as_str() else { continue };
            let key = without_identities(message);
            let count = number(&line["count"]);
            match summary.findings.iter_mut().find(|known| known.key == key) {
                Some(known) => known.count += count,
                None => summary.findings.push(Distinct {
                    key,
                    message: message.to_owned(),
                    is_error: line["severity"] == "error",
                    count,
                }),
            }
        }
        summary
    }

    pub fn has_findings(&self) -> bool {
        !self.findings.is_empty()
    }

    pub fn has_errors(&self) -> bool {
        self.findings.iter().any(|finding| finding.is_error)
    }
}

impl fmt::Display for Summary {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.is_loaded {
            return writeln!(
                f,
                "vk-barrier: the program never loaded the layer, so nothing was checked. It made no Vulkan \
                 instance, or it clears its environment, or it passes by the Vulkan loader."
            );
        }
        let counted =
            |count: u64, word: &str| format!("{count} {word}{}", if count == 1 { "" } else { "s" });
        for Distinct { message, is_error, count, .. } in &self.findings {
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
