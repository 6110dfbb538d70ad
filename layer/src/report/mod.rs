//! Where findings go: to messengers or standard error, and to files. A repeated one is counted.

mod caller;
mod line;
mod messenger;
mod settings;
mod tally;
mod unseen;

use std::fs::File;
use std::io::Write;
use std::path::Path;
use std::sync::Mutex;
use std::time::{Duration, Instant};

use serde_json::{Value, json};
use vk_barrier_tracker::observer::Advice;
use vk_barrier_tracker::{Finding, Severity, Spelling, observer};

pub(crate) use caller::Caller;
pub(crate) use line::advice_line;
pub(crate) use messenger::Messenger;
pub(crate) use settings::{LAYER_NAME, Settings};
pub(crate) use unseen::{Counts, Reasons, Unseen};

use crate::platform;
use crate::table::lock;
use tally::{Counted, Tally};

/// How stale the counts of a program that is killed may be.
const PERIOD: Duration = Duration::from_millis(250);

/// The one of an instance.
pub(crate) struct Reporter {
    pub settings: Settings,
    pub messengers: Mutex<Vec<Messenger>>,
    report: Option<File>,
    summary: Option<File>,
    unwritten: Mutex<Unwritten>,
    /// The id of the process that has created the instance.
    process: u32,
}

/// The counts since the last were written.
struct Unwritten {
    findings: Tally,
    draws: Counts,
    unwatched: u64,
    since: Instant,
}

impl Reporter {
    pub fn new(settings: Settings) -> Self {
        settings.complaints.iter().for_each(|complaint| complain(complaint));
        let open = |path: &Path| {
            let opened = File::options().create(true).append(true).open(path);
            opened
                .inspect_err(|error| complain(&format!("cannot write {}: {error}", path.display())))
                .ok()
        };
        let report = settings.report.as_deref().and_then(open);
        let summary = settings.summary.as_deref().and_then(open);
        let process = std::process::id();
        append(&summary, &json!({ "loaded": true, "process": process }));
        let unwritten = Unwritten {
            findings: Tally::default(),
            draws: Counts::default(),
            unwatched: 0,
            since: Instant::now(),
        };
        Self {
            settings,
            messengers: Mutex::default(),
            report,
            summary,
            unwritten: unwritten.into(),
            process,
        }
    }

    /// Says that there is something to check.
    pub fn note_device(&self) {
        append(&self.summary, &json!({ "device": true }));
    }

    pub fn mutes(&self, finding: &Finding) -> bool {
        let mut ids = [finding.id].into_iter().chain(finding.also);
        ids.all(|id| self.settings.mutes(id, finding.name.as_deref()))
    }

    /// A forked child has a copy of what its parent will write.
    pub fn is_forked(&self) -> bool {
        std::process::id() != self.process
    }

    /// At exit the program's messengers may be gone, and are not called.
    pub fn deliver_advice(&self, advice: &Advice, is_exit: bool) {
        append(&self.report, &advice_line(advice));
        let messengers = if is_exit { Vec::new() } else { lock(&self.messengers).clone() };
        let takers = messengers.iter().filter(|messenger| messenger.advise(advice)).count();
        // `vk-barrier run` prints it at the end.
        if takers == 0 && self.settings.reviews.is_none() {
            complain(&format!("advice: {advice}"));
        }
    }

    #[cold]
    pub fn deliver(&self, finding: &Finding) {
        if self.mutes(finding) {
            return;
        }
        let mut unwritten = lock(&self.unwritten);
        let seen = match unwritten.findings.count(finding) {
            Counted::New(seen) => seen,
            Counted::Repeat => return,
            Counted::OverLimit => {
                drop(unwritten);
                return self.warn(
                    "VKBARRIER-LIMIT-REACHED",
                    finding.call.name,
                    "it makes one mistake on so many objects or under so many labels that the rest are only counted",
                    "mend those that were shown, and run again",
                );
            }
        };
        let text = finding.spelled(Spelling::C).to_string();
        seen.line = line::line(finding, &text);
        append(&self.report, &seen.line);
        append(&self.summary, &seen.line);
        // A callback may take as long as it likes.
        drop(unwritten);
        let messengers = lock(&self.messengers).clone();
        messengers.iter().for_each(|messenger| messenger.send(finding, &text));
        if messengers.is_empty() {
            let text = format!("{}: {text}", finding.severity);
            platform::log(finding.severity, &text);
            // `vk-barrier run` prints it at the end.
            if self.summary.is_none() {
                say(&text);
            }
        }
    }

    /// The one message of a bug of ours.
    pub fn confess(&self, command: &'static str, panic: &str) {
        let text =
            format!("a bug in the layer ({panic}) has turned tracking off for this device").leak();
        self.warn(
            "VKBARRIER-INTERNAL",
            command,
            text,
            "please report it; the program goes on unchecked",
        );
    }

    pub fn add_draws(&self, draws: Counts) {
        if self.summary.is_some() && draws.all > 0 {
            lock(&self.unwritten).draws.add(draws);
        }
    }

    /// Counts the mapped bytes that a submission reads unwatched. Writes the counts, if they are due.
    pub fn add_submission(&self, unwatched: u64) {
        if self.summary.is_none() {
            return;
        }
        let mut unwritten = lock(&self.unwritten);
        unwritten.unwatched += unwatched;
        if unwritten.since.elapsed() >= PERIOD {
            drop(unwritten);
            self.write_counts(false);
        }
    }

    /// Writes the counts that are new. The report gets them only at the end.
    pub fn write_counts(&self, is_end: bool) {
        if self.is_forked() {
            return;
        }
        // At exit, another thread may have been stopped with the lock.
        let Ok(mut unwritten) = self.unwritten.try_lock() else { return };
        for seen in unwritten.findings.all() {
            if is_end {
                append_repeats(
                    &self.report,
                    &mut seen.line,
                    std::mem::take(&mut seen.not_in_report),
                );
            }
            append_repeats(&self.summary, &mut seen.line, std::mem::take(&mut seen.not_in_summary));
        }
        let draws = std::mem::take(&mut unwritten.draws);
        if draws.all > 0 {
            let reasons: serde_json::Map<_, _> =
                draws.reasons().map(|(why, count)| (why.to_owned(), count.into())).collect();
            append(
                &self.summary,
                &json!({ "draws": draws.all, "unseen": draws.unseen, "reasons": reasons, "places": draws.places }),
            );
        }
        if let bytes @ 1.. = std::mem::take(&mut unwritten.unwatched) {
            append(&self.summary, &json!({ "unwatched": bytes }));
        }
        unwritten.since = Instant::now();
    }

    fn warn(&self, id: &'static str, command: &'static str, text: &'static str, fix: &'static str) {
        let mut finding = observer::worded(id, command, text, fix);
        finding.severity = Severity::Warning;
        self.deliver(&finding);
    }
}

fn append_repeats(file: &Option<File>, line: &mut Value, count: u64) {
    if count > 0 {
        line["count"] = count.into();
        line["repeat"] = true.into();
        append(file, line);
    }
}

/// One write to a file that is open for appending, so that lines of several processes stay whole.
fn append(file: &Option<File>, line: &Value) {
    if let Some(Err(error)) =
        file.as_ref().map(|mut file| file.write_all(format!("{line}\n").as_bytes()))
    {
        complain(&format!("cannot write the report ({error}), which would have had: {line}"));
    }
}

pub(crate) fn complain(text: &str) {
    platform::log(Severity::Warning, text);
    say(text);
}

fn say(text: &str) {
    // With standard error closed there is nobody left to tell.
    let _ = std::io::stderr().write_all(format!("vk-barrier: {text}\n").as_bytes());
}
