//! Follows all that a device does, and gives the advice on it.

use std::collections::{BTreeMap, VecDeque};
use std::sync::Arc;

use ash::vk;
use rustc_hash::{FxHashMap, FxHashSet};
use vk_barrier::Profile;
use vk_barrier::rules::Stages;
use vk_barrier::step::second_sync_scope;

use super::barriers::{BarrierId, Barriers};
use super::chains::Ordered;
use super::edges::{Bound, Edge, Edges};
use super::history::Histories;
use super::idling::Idling;
use super::narrowing;
use super::neighbours::Neighbours;
use super::pairs::Pairing;
use super::piece::Advice;
use super::record::{Kind, Record};
use super::signals::{Awaited, Signals};
use super::transitions::Unused;
use crate::execution::Host;
use crate::model::{Call, Moment, Position, QueueId, Region, Resource, SemaphoreStep, Slot};

/// What the host has seen finish, if only by chance, has in any run after this many more batches.
const BATCHES_REMEMBERED: usize = 64;

#[derive(Default)]
pub(crate) struct Advisor {
    /// For a picture: the pairs that have been connected, and the barriers that have run.
    pub trace: Option<Trace>,
    /// Whether a render pass may use an image unseen, as it does a fragment density map.
    pub has_unseen_attachments: bool,
    /// Whether a command buffer may have commands that we never hear of.
    pub has_unseen_commands: bool,
    pub(super) barriers: Barriers,
    pub(super) edges: Edges,
    pub(super) histories: Histories,
    pub(super) unused: Unused,
    pub(super) neighbours: Neighbours,
    pub(super) events: FxHashMap<vk::Event, Event>,
    pub(super) instance: Instance,
    /// The last unseen access of each queue that may not have finished.
    unseen: FxHashMap<QueueId, Position>,
    pub(super) last_unseen: Option<Position>,
    /// The latest barriers that have run with no command between them, and the commands since.
    pub(super) holding: (FxHashSet<BarrierId>, u64),
    pub(super) commands: u64,
    signals: Signals,
    idling: Idling,
    /// Where the latest batches began, oldest first.
    batches: VecDeque<Position>,
    /// The name and number of the last submission that had a command buffer.
    submission: Option<(&'static str, Option<u32>)>,
}

#[derive(Default)]
pub(crate) struct Trace {
    pub ordered: Vec<Ordered>,
    pub barriers: Vec<(Position, BarrierId)>,
}

#[derive(Default)]
pub(super) struct Event {
    /// The first set since it was reset, with its stages.
    pub set: Option<(Moment, Stages)>,
    /// The last wait or reset, and the stages that come after it.
    pub last_use: Option<(Moment, Stages)>,
}

/// The render pass instance that is running.
#[derive(Default)]
pub(super) struct Instance {
    pub start: Option<Position>,
    /// Where each of its subpasses so far began. The last is the current one.
    pub subpasses: Vec<Position>,
}

impl Advisor {
    /// A batch or a present begins. Its waits stand at `at`.
    pub fn begin_batch(&mut self, queue: vk::Queue, at: Moment, host: &Host) {
        self.signals.add_queue(at.queue, queue);
        self.instance = Instance::default();
        self.keep_partly_awaited(host);
        self.batches.push_back(at.position);
        if self.batches.len() > BATCHES_REMEMBERED {
            let old = self.batches.pop_front().unwrap_or(Position::START);
            self.edges.forget(|edge| edge.position < old && host.finished.has(edge));
        }
    }

    /// Counts a submission that has a command buffer, once.
    pub fn count_submission(&mut self, call: &Call) {
        let own = Some((call.name, call.number));
        if std::mem::replace(&mut self.submission, own) != own {
            self.idling.add_submission();
        }
    }

    pub fn wait(&mut self, wait: &SemaphoreStep) {
        let edge = self.signals.wait(wait);
        self.edges.add(edge.as_slice(), &mut self.barriers);
        if edge.is_none() && wait.is_signalled_outside {
            self.wait_for_outside(second_sync_scope(wait.stages), wait.at);
        }
    }

    pub fn signal(&mut self, signal: &SemaphoreStep) {
        self.signals.signal(signal);
    }

    pub fn signal_fence(&mut self, fence: vk::Fence, at: Moment) {
        self.signals.signal_fence(fence, at);
    }

    /// Only its own waits order a present.
    pub fn present(
        &mut self,
        images: &[Arc<Resource>],
        waits: &[SemaphoreStep],
        at: Moment,
        host: &Host,
    ) {
        self.idling.add_present();
        // The queue itself does not wait for them.
        let on_engine = Moment { queue: QueueId::HOST, ..at };
        let waits = waits
            .iter()
            .filter_map(|wait| self.signals.wait(&SemaphoreStep { at: on_engine, ..*wait }));
        let engine = Bound::new(on_engine, None);
        let read = Record::new(Kind::Presentation(waits.collect::<Vec<Edge>>()), engine);
        self.with_histories(host, |histories, with| {
            images.iter().for_each(|image| histories.pair(image, &Region::ALL, &read, with));
        });
    }

    /// The presentation engine has read the image until `at`, after all that came before.
    pub fn acquire(&mut self, image: &Resource, at: Moment) {
        self.histories.acquire(image, &Record::new(Kind::Acquire, Bound::new(at, None)));
    }

    /// The host has been blocked in `call`, on a thread that submits.
    pub fn wait_on_host(&mut self, awaited: Awaited, call: Call, now: Position) {
        self.signals.wait_on_host(awaited, now);
        if matches!(awaited, Awaited::Queue(_) | Awaited::Device) {
            self.idling.add_wait(call);
        }
        let signals = &self.signals;
        self.unseen.retain(|&queue, &mut position| {
            !signals.has_surely_finished(Moment { queue, position })
        });
        if self.unseen.is_empty() {
            self.edges.after_unseen = Stages::EMPTY;
        }
    }

    /// The host has used an image itself.
    pub fn use_on_host(&mut self, resource: &Resource, host: &Host) {
        self.keep_partly_awaited(host);
        self.histories.mark_used(resource);
    }

    /// The host has reset or destroyed an event.
    pub fn forget_event(&mut self, event: vk::Event) {
        self.events.remove(&event);
    }

    pub fn forget_resource(&mut self, slot: Slot, host: &Host) {
        self.keep_partly_awaited(host);
        self.histories.forget(slot);
    }

    /// All advice on what has run so far, the weightiest first.
    pub fn advise(&mut self, profile: &Profile) -> Vec<Advice> {
        self.count_held_back();
        let mut all =
            if self.has_unseen_commands { Vec::new() } else { self.advise_on_barriers(profile) };
        all.extend(self.idling.advise(self.commands));
        all.sort_by_key(|advice| std::cmp::Reverse(advice.weight));
        all
    }

    fn advise_on_barriers(&self, profile: &Profile) -> Vec<Advice> {
        let mut all = self.unused.advise(&self.barriers, profile);
        let mut advised: FxHashSet<_> = all.iter().flat_map(|one| one.barriers.clone()).collect();
        let judged = self.barriers.judged();
        let mut calls = BTreeMap::<_, Vec<_>>::new();
        for one in judged.iter().filter(|(id, _)| !advised.contains(id)) {
            calls.entry(one.1.last.call.position).or_default().push(one);
        }
        calls.values().for_each(|barriers| narrowing::advise(barriers, profile, &mut all));
        advised.extend(all.iter().flat_map(|one| &one.barriers));
        all.extend(self.neighbours.advise(&self.barriers, |id| advised.contains(&id)));
        for advice in &mut all {
            let mut calls = advice.barriers.iter().map(|id| &self.barriers[*id].last.call);
            advice.is_overwritten = calls.any(|call| self.barriers.is_overwritten(call));
        }
        all
    }

    /// A command may access any memory at these stages.
    pub(super) fn add_unseen(&mut self, stages: Stages, at: Moment) {
        if !stages.is_empty() {
            self.edges.add_unseen(stages.expand(), &mut self.barriers);
            self.unseen.insert(at.queue, at.position);
            self.last_unseen = Some(at.position);
        }
    }

    /// These stages wait for the host or for another API, whose accesses we do not see. Each barrier
    /// that chains from the wait may be there for those.
    pub(super) fn wait_for_outside(&mut self, held_back: Stages, at: Moment) {
        self.edges.after_unseen = self.edges.after_unseen | held_back;
        self.unseen.insert(at.queue, at.position);
    }

    pub(super) fn count_held_back(&mut self) {
        let (barriers, commands) = &mut self.holding;
        if *commands > 0 {
            barriers.drain().for_each(|id| self.barriers[id].held_back += *commands);
            *commands = 0;
        }
    }

    pub(super) fn has_surely_finished(&self, step: Moment) -> bool {
        self.signals.has_surely_finished(step)
    }

    pub(super) fn with_histories(
        &mut self,
        host: &Host,
        work: impl FnOnce(&mut Histories, &mut Pairing<'_>),
    ) {
        let mut pairing = Pairing {
            edges: &self.edges,
            barriers: &mut self.barriers,
            host,
            surely_finished: &|step| self.signals.has_surely_finished(step),
            instance: self.instance.start,
            has_loose_read: false,
            ordered: self.trace.as_mut().map(|trace| &mut trace.ordered),
        };
        work(&mut self.histories, &mut pairing);
    }

    /// A host that has waited for only some stages may count on the barriers that lead to those.
    fn keep_partly_awaited(&mut self, host: &Host) {
        for end in host.partly_awaited() {
            let before = self
                .edges
                .after(Position::START)
                .take_while(|edge| edge.second.position < end.position);
            let is_pending = |edge: &&Edge| {
                let at = edge.second.moment();
                at.queue == end.queue && !host.finished.has(at)
            };
            before.filter(is_pending).for_each(|edge| edge.keep(&mut self.barriers));
        }
    }
}
