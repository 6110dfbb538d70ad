//! Cuts what the queues are given into frames, and keeps the one to draw.

use std::sync::Arc;

use ash::vk;
use rustc_hash::FxHashMap;

use crate::advice::Trace;
use crate::model::{Action, Call, Moment, Resource, SemaphoreStep, Tape};
use crate::report::Finding;

/// A frame that has this many steps takes no more, and only counts their commands.
const MAX_STEPS: usize = 150_000;
/// How many findings a frame or a command buffer keeps.
const MAX_FINDINGS: usize = 100;

pub(crate) struct Frames {
    /// `None` is the first with a finding, or else the last.
    wanted: Option<u64>,
    at_presents: Cutter,
    /// Until the first present.
    at_submissions: Option<Cutter>,
    /// What recording each command buffer has shown. That belongs to the frames which submit it.
    recorded: FxHashMap<vk::CommandBuffer, Vec<Finding>>,
}

/// One thing that a queue is given.
#[derive(Clone)]
pub(crate) enum Entry {
    /// The start of a batch. The entries after it are on its queue.
    Batch(vk::Queue, Call),
    Wait(SemaphoreStep),
    /// With the moment of its first step.
    Tape(Arc<Tape>, Moment),
    Signal(SemaphoreStep),
    Present(Vec<Arc<Resource>>, Moment),
    Acquire(Arc<Resource>, vk::Semaphore, Moment),
    /// The host has waited in this call.
    HostWait(Call, Moment),
}

#[derive(Default)]
pub(super) struct Frame {
    /// From 1.
    pub number: u64,
    pub entries: Vec<Entry>,
    pub findings: Vec<Finding>,
    pub trace: Trace,
    /// How many commands it has had no room for.
    pub left_out: u64,
    steps: usize,
    /// Whether all of it has been given. The findings of its last call may still come.
    is_complete: bool,
}

#[derive(Default)]
struct Cutter {
    current: Frame,
    last: Option<Frame>,
    chosen: Option<Frame>,
}

impl Frames {
    pub fn new(wanted: Option<u64>) -> Self {
        Self {
            wanted,
            at_presents: Cutter::default(),
            at_submissions: Some(Cutter::default()),
            recorded: FxHashMap::default(),
        }
    }

    pub fn add(&mut self, entry: &Entry, trace: &Trace) {
        let wanted = self.wanted;
        let is_present = matches!(entry, Entry::Present(..));
        self.at_presents.add(entry, trace, wanted);
        self.at_presents.current.is_complete |= is_present;
        self.at_submissions.take_if(|_| is_present);
        if let Some(cutter) = &mut self.at_submissions {
            let is_next_call = |call: &Call| {
                let last = cutter.current.entries.iter().rev().find_map(Entry::call);
                last.is_some_and(|last| (last.name, last.number) != (call.name, call.number))
            };
            let is_cut = cutter.current.steps > 0 && entry.call().is_some_and(is_next_call);
            cutter.current.is_complete |= is_cut;
            cutter.add(entry, trace, wanted);
        }
        if let Entry::Tape(tape, _) = entry {
            let mut buffers: Vec<_> = tape.contexts.iter().map(|one| one.command_buffer).collect();
            buffers.dedup();
            let findings = buffers.iter().filter_map(|one| self.recorded.get(one)).flatten();
            let findings: Vec<_> = findings.cloned().collect();
            findings.iter().for_each(|finding| self.add_to_frame(finding));
        }
    }

    pub fn add_finding(&mut self, finding: &Finding) {
        match &finding.call.command_buffer {
            Some(commands) if finding.call.queue.is_none() => {
                add_distinct(self.recorded.entry(commands.handle).or_default(), finding)
            }
            _ => self.add_to_frame(finding),
        }
    }

    /// A command buffer is begun anew, or freed.
    pub fn forget_recording(&mut self, commands: vk::CommandBuffer) {
        self.recorded.remove(&commands);
    }

    pub(super) fn is_cut_at_presents(&self) -> bool {
        self.at_submissions.is_none()
    }

    /// The one to draw if there is any, and how many there have been.
    pub(super) fn chosen(&self) -> (Option<&Frame>, u64) {
        let Cutter { current, last, chosen } =
            self.at_submissions.as_ref().unwrap_or(&self.at_presents);
        // What follows the last present is no frame, unless something is wrong with it.
        let is_frame = current.is_complete || !self.is_cut_at_presents() && current.steps > 0;
        let count = last.iter().chain(chosen).map(|frame| frame.number).max().unwrap_or(0);
        let current_if_wanted = current
            .is_wanted(self.wanted)
            .then_some(current)
            .filter(|one| one.steps > 0 || is_frame);
        let newest =
            is_frame.then_some(current).or(last.as_ref()).filter(|_| self.wanted.is_none());
        (
            chosen.as_ref().or(current_if_wanted).or(newest),
            if is_frame { current.number } else { count },
        )
    }

    fn add_to_frame(&mut self, finding: &Finding) {
        for cutter in self.at_submissions.iter_mut().chain([&mut self.at_presents]) {
            add_distinct(&mut cutter.current.findings, finding);
        }
    }
}

impl Entry {
    fn call(&self) -> Option<&Call> {
        if let Self::Batch(_, call) = self { Some(call) } else { None }
    }
}

impl Frame {
    fn is_wanted(&self, number: Option<u64>) -> bool {
        number.map_or(!self.findings.is_empty(), |number| number == self.number)
    }
}

impl Cutter {
    fn add(&mut self, entry: &Entry, trace: &Trace, wanted: Option<u64>) {
        if self.current.is_complete {
            let next = Frame { number: self.current.number + 1, ..Frame::default() };
            let done = std::mem::replace(&mut self.current, next);
            let is_chosen = self.chosen.is_none() && done.is_wanted(wanted);
            *if is_chosen { &mut self.chosen } else { &mut self.last } = Some(done);
        }
        let frame = &mut self.current;
        frame.number = frame.number.max(1);
        let steps = if let Entry::Tape(tape, _) = entry { &tape.steps[..] } else { &[] };
        if frame.steps + frame.entries.len() < MAX_STEPS {
            frame.steps += steps.len();
            frame.entries.push(entry.clone());
            frame.trace.ordered.extend(&trace.ordered);
            frame.trace.barriers.extend(&trace.barriers);
        } else {
            let commands =
                steps.iter().filter(|step| matches!(step.action, Action::Command { .. }));
            frame.left_out += commands.count() as u64;
        }
    }
}

fn add_distinct(all: &mut Vec<Finding>, new: &Finding) {
    let is_same =
        |old: &Finding| (old.id, old.handle, &old.call) == (new.id, new.handle, &new.call);
    if all.len() < MAX_FINDINGS && !all.iter().any(is_same) {
        all.push(new.clone());
    }
}
