//! Tells new findings from repeats, and counts those.

use std::sync::Arc;

use rustc_hash::FxHashMap;
use serde_json::Value;
use vk_barrier_tracker::{Cause, Finding, Handle, Severity, observer};

/// A program that makes new unnamed objects every frame would otherwise get a message every frame.
const MAX_UNNAMED: usize = 4;
/// Nor may labels and names that change every frame fill the log.
const MAX_FOR_A_NAME: usize = 64;
const MAX_OF_A_KIND: usize = 1000;

#[derive(Default)]
pub(super) struct Tally {
    /// By id, command and earlier command.
    kinds: FxHashMap<[&'static str; 3], Kind>,
}

/// One distinct finding.
pub(super) struct Seen {
    pub line: Value,
    /// The repeats that the report does not have yet, and those that the summary does not.
    pub not_in_report: u64,
    pub not_in_summary: u64,
    variant: Variant,
    handle: Option<Handle>,
}

pub(super) enum Counted<'a> {
    /// Its line is still to be filled in.
    New(&'a mut Seen),
    Repeat,
    /// The first of its kind that is new, and is counted as a repeat all the same.
    OverLimit,
}

#[derive(Default)]
struct Kind {
    all: Vec<Seen>,
    /// The indices of those about the objects of each name.
    by_name: FxHashMap<Option<String>, Vec<usize>>,
    is_over_limit: bool,
}

/// What tells apart the findings of one kind, besides their objects.
#[derive(PartialEq)]
enum Variant {
    /// The label, and the value that breaks a rule.
    Exact(Option<Arc<str>>, Option<String>),
    /// Warnings are many, so one stands for all between the same two pipelines or commands.
    Warning([Option<String>; 2]),
}

impl Tally {
    pub fn count(&mut self, finding: &Finding) -> Counted<'_> {
        let earlier = finding.earlier.as_ref().map_or("", |call| call.name);
        let kind = self.kinds.entry([finding.id, finding.call.name, earlier]).or_default();
        let exact = |value| Variant::Exact(finding.call.label.clone(), value);
        match &finding.cause {
            Cause::Race { .. } | Cause::Discarded if finding.severity == Severity::Warning => {
                kind.count(Variant::Warning(observer::parties(finding)), None, None)
            }
            Cause::Invalid(violation) => {
                let value = violation.offending().map(|value| value.to_string());
                kind.count(exact(value), finding.name.clone(), finding.handle)
            }
            _ => kind.count(exact(None), finding.name.clone(), finding.handle),
        }
    }

    pub fn all(&mut self) -> impl Iterator<Item = &mut Seen> {
        self.kinds.values_mut().flat_map(|kind| &mut kind.all)
    }
}

impl Kind {
    fn count(
        &mut self,
        variant: Variant,
        name: Option<String>,
        handle: Option<Handle>,
    ) -> Counted<'_> {
        let of_name = self.by_name.get(&name).map_or(&[][..], Vec::as_slice);
        let alike = || of_name.iter().copied().filter(|index| self.all[*index].variant == variant);
        let same = alike().find(|index| self.all[*index].handle == handle);
        if let Some(index) = same.or_else(|| alike().nth(MAX_UNNAMED - 1)) {
            self.all[index].repeat();
            return Counted::Repeat;
        }
        if of_name.len() == MAX_FOR_A_NAME || self.all.len() == MAX_OF_A_KIND {
            let index = of_name.last().copied().unwrap_or(self.all.len() - 1);
            self.all[index].repeat();
            let was_over = std::mem::replace(&mut self.is_over_limit, true);
            return if was_over { Counted::Repeat } else { Counted::OverLimit };
        }
        let index = self.all.len();
        self.by_name.entry(name).or_default().push(index);
        self.all.push(Seen {
            line: Value::Null,
            not_in_report: 0,
            not_in_summary: 0,
            variant,
            handle,
        });
        Counted::New(&mut self.all[index])
    }
}

impl Seen {
    fn repeat(&mut self) {
        self.not_in_report += 1;
        self.not_in_summary += 1;
    }
}
