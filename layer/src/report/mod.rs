//! Where findings go: to messengers or standard error, and to files. A repeated one is counted.

mod caller;
mod line;
mod messenger;
mod settings;
mod unseen;

use std::fs::File;
use std::io::Write;
use std::path::Path;
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use rustc_hash::FxHashMap;
use serde_json::{Value, json};
use vk_barrier_tracker::{Cause, Finding, Handle, Severity, Spelling, observer};

pub(crate) use caller::Caller;
pub(crate) use messenger::Messenger;
pub(crate) use settings::Settings;
pub(crate) use unseen::{Counts, Reasons, Unseen};

use crate::table::lock;

/// A program that makes new objects every frame would otherwise get a message every frame.
const MAX_OBJECTS: usize = 4;
/// Nor may names and labels that change every frame fill the log.
const MAX_VARIANTS: usize = 64;
/// How stale the counts of a program that is killed may be.
const PERIOD: Duration = Duration::from_millis(250);

/// The one of an instance.
pub(crate) struct Reporter {
    pub settings: Settings,
    pub messengers: Mutex<Vec<Messenger>>,
    report: Option<File>,
    summary: Option<File>,
    tally: Mutex<Tally>,
}

struct Tally {
    /// By id, command and earlier command.
    kinds: FxHashMap<[&'static str; 3], Vec<Seen>>,
    /// Those since the last were written.
    draws: Counts,
    written: Instant,
}

/// One distinct finding.
struct Seen {
    variant: Variant,
    handle: Option<Handle>,
    line: Value,
    /// The repeats that the report, and that the summary, does not have yet.
    unwritten: [u64; 2],
}

/// What tells apart the findings that have the same id and commands, besides their objects.
#[derive(PartialEq)]
enum Variant {
    /// The object's name, the label, and the value that breaks a rule.
    Exact(Option<String>, Option<Arc<str>>, Option<String>),
    /// Warnings are many, so one stands for all between the same two pipelines or commands.
    Warning([Option<String>; 2]),
}

impl Reporter {
    pub fn new(settings: Settings) -> Self {
        settings.complaints.iter().for_each(|complaint| say(complaint));
        let open = |path: &Path| {
            let opened = File::options().create(true).append(true).open(path);
            opened
                .inspect_err(|error| say(&format!("cannot write {}: {error}", path.display())))
                .ok()
        };
        let report = settings.report.as_deref().and_then(open);
        let summary = settings.summary.as_deref().and_then(open);
        append(&summary, &json!({ "loaded": true }));
        let tally = Tally {
            kinds: FxHashMap::default(),
            draws: Counts::default(),
            written: Instant::now(),
        };
        Self { settings, messengers: Mutex::default(), report, summary, tally: tally.into() }
    }

    #[cold]
    pub fn deliver(&self, finding: &Finding) {
        let mut ids = [finding.id].into_iter().chain(finding.also);
        if ids.all(|id| self.settings.mutes(id, finding.name.as_deref())) {
            return;
        }
        let Some((text, line)) = self.count(finding) else { return };
        append(&self.report, &line);
        append(&self.summary, &line);
        let messengers = lock(&self.messengers).clone();
        messengers.iter().for_each(|messenger| messenger.send(finding, &text));
        if messengers.is_empty() && self.summary.is_none() {
            say(&format!("{}: {text}", finding.severity));
        }
    }

    /// The one message of a bug of ours.
    pub fn confess(&self, command: &'static str, panic: &str) {
        let text =
            format!("a bug in the layer ({panic}) has turned tracking off for this device").leak();
        let mut finding = observer::worded(
            "VKBARRIER-INTERNAL",
            command,
            text,
            "please report it; the program goes on unchecked",
        );
        finding.severity = Severity::Warning;
        self.deliver(&finding);
    }

    pub fn add_draws(&self, draws: Counts) {
        if self.summary.is_some() && draws.all > 0 {
            lock(&self.tally).draws.add(draws);
        }
    }

    /// Writes the counts for the summary, if they are due.
    pub fn tick(&self) {
        if self.summary.is_some() && lock(&self.tally).written.elapsed() >= PERIOD {
            self.write_counts(false);
        }
    }

    /// Writes the counts that are new. The report gets them only at the end.
    pub fn write_counts(&self, is_end: bool) {
        // At exit, another thread may have been stopped with the lock.
        let Ok(mut tally) = self.tally.try_lock() else { return };
        for seen in tally.kinds.values_mut().flatten() {
            let files = [&self.report, &self.summary]
                .into_iter()
                .zip(&mut seen.unwritten)
                .skip(usize::from(!is_end));
            for (file, count) in files.filter(|file| *file.1 > 0) {
                seen.line["count"] = std::mem::take(count).into();
                seen.line["repeat"] = true.into();
                append(file, &seen.line);
            }
        }
        let draws = std::mem::take(&mut tally.draws);
        if draws.all > 0 {
            let reasons: serde_json::Map<_, _> =
                draws.reasons().map(|(why, count)| (why.to_owned(), count.into())).collect();
            append(
                &self.summary,
                &json!({ "draws": draws.all, "unseen": draws.unseen, "reasons": reasons, "places": draws.places }),
            );
        }
        tally.written = Instant::now();
    }

    /// Its text and its line, if it is new.
    fn count(&self, finding: &Finding) -> Option<(String, Value)> {
        let earlier = finding.earlier.as_ref().map(|call| call.name);
        let value = if let Cause::Invalid(violation) = &finding.cause {
            violation.offending().map(|value| value.to_string())
        } else {
            None
        };
        let (variant, handle) = match finding.cause {
            Cause::Race { .. } | Cause::Discarded if finding.severity == Severity::Warning => {
                (Variant::Warning(observer::parties(finding)), None)
            }
            _ => (
                Variant::Exact(finding.name.clone(), finding.call.label.clone(), value),
                finding.handle,
            ),
        };
        let mut tally = lock(&self.tally);
        let kind =
            tally.kinds.entry([finding.id, finding.call.name, earlier.unwrap_or("")]).or_default();
        let alike = || (0..kind.len()).filter(|index| kind[*index].variant == variant);
        let same =
            alike().find(|index| kind[*index].handle == handle).or(alike().nth(MAX_OBJECTS - 1));
        if let Some(index) = same.or((kind.len() == MAX_VARIANTS).then_some(MAX_VARIANTS - 1)) {
            kind[index].unwritten.iter_mut().for_each(|count| *count += 1);
            return None;
        }
        let text = finding.spelled(Spelling::C).to_string();
        let line = line::line(finding, &text);
        kind.push(Seen { variant, handle, line: line.clone(), unwritten: [0; 2] });
        Some((text, line))
    }
}

/// One write to a file that is open for appending, so that lines of several processes stay whole.
fn append(file: &Option<File>, line: &Value) {
    if let Some(Err(error)) =
        file.as_ref().map(|mut file| file.write_all(format!("{line}\n").as_bytes()))
    {
        say(&format!("cannot write the report ({error}), which would have had: {line}"));
    }
}

fn say(text: &str) {
    // With standard error closed there is nobody left to tell.
    let _ = std::io::stderr().write_all(format!("vk-barrier: {text}\n").as_bytes());
}
