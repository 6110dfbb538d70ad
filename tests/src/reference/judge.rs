//! Runs a program step by step, and says what is wrong with each.
//!
//! It forgets nothing and merges nothing. Every access is split into single locations, and each of
//! those is held against all earlier ones on a graph of every dependency.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use super::graph::{Dependency, Graph, Kind, Operation, Span};
use super::program::{Barrier, Layout, PRESENT_SRC, Step, UNDEFINED, Use};
use super::table::{ALL_COMMANDS, Masks, table};
use super::world::{FAMILIES, Location, Part, Resource, Subresource};

/// The presentation engine is one more queue. Any stage will do for its read.
const ENGINE: usize = FAMILIES.len();
const ENGINE_READ: Masks = (1 << 32, 1 << 11);

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fault {
    Race,
    Layout,
    /// Contents are read on a queue family that has not acquired them.
    Unowned,
    /// A rule on an event, an ownership transfer, the swapchain or a suspended pass is broken.
    Rule,
    /// Contents are thrown away, or are written over without their ownership, though the program
    /// has not said that it can do without them. Only barriers that are written for it may not.
    ContentsLost,
}

#[derive(Clone, Default)]
pub struct Judge {
    pub(super) graph: Graph,
    /// The part that each barrier on a resource names, by the index of its dependency.
    parts: BTreeMap<usize, Rc<(Part, Vec<Location>)>>,
    pub(super) history: Vec<Entry>,
    states: BTreeMap<Subresource, State>,
    events: BTreeMap<usize, Event>,
    /// The queue, place and stages of each signal.
    signals: BTreeMap<usize, (usize, usize, u64)>,
    is_acquired: bool,
    pub(super) queue: usize,
    pub(super) at: usize,
    pub(super) faults: BTreeSet<Fault>,
}

/// An operation on one location.
#[derive(Clone)]
pub(super) struct Entry {
    pub location: Location,
    pub operation: Operation,
    pub fills_its_block: bool,
    pub is_atomic: bool,
    pub in_pass: Option<InInstance>,
}

/// Where in a render pass instance an operation is, and what it is to the pass.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct InInstance {
    pub instance: usize,
    pub subpass: usize,
    pub phase: Phase,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Phase {
    /// An access to something that is no attachment.
    Shader,
    Load,
    Output,
    InputRead,
    Resolve,
    Store,
    /// The write to the aspect that is not attached.
    WriteBack,
}

#[derive(Clone, Default)]
struct State {
    layout: Layout,
    family: Option<u32>,
    /// The queue and place of a release that has not been acquired, and its barrier.
    release: Option<(usize, usize, Rc<Barrier>)>,
    has_contents: bool,
    is_thrown_away: bool,
}

#[derive(Clone, Copy)]
enum Event {
    /// With the queue and the place of the command.
    Set(usize, usize),
    Reset(usize, usize),
}

impl Judge {
    /// Adds a step, and gives what is wrong with it.
    pub fn add(&mut self, queue: usize, step: &Step) -> BTreeSet<Fault> {
        self.queue = queue;
        self.at += 10;
        let at = self.at;
        let earlier = Span::until(queue, at - 1);
        match step {
            Step::Command(uses) => uses.iter().for_each(|one| self.use_part(one, None)),
            Step::Barriers(barriers) => self.barriers(barriers, at),
            Step::SetEvent(event, barriers) => self.set_event(*event, barriers),
            Step::WaitEvent(event, barriers) => match self.events.get(event) {
                Some(&Event::Set(own, set)) if own == queue => self.barriers(barriers, set),
                _ => self.note(Fault::Rule, true),
            },
            Step::ResetEvent(event) => _ = self.events.insert(*event, Event::Reset(queue, at)),
            Step::Pass(pass) => self.pass(pass),
            Step::Signal(number, stages) => _ = self.signals.insert(*number, (queue, at, *stages)),
            Step::Await(number, stages) => {
                let (from, place, signalled_at) = self.signals[number];
                self.semaphore(Span::until(from, place), signalled_at, queue, *stages);
            }
            Step::HostAwait(number) => {
                let (from, place, signalled_at) = self.signals[number];
                self.wait_on_host(Span::until(from, place), signalled_at);
            }
            Step::Idle => self.wait_on_host(earlier, ALL_COMMANDS),
            Step::Acquire(stages) => {
                self.is_acquired = true;
                let read = Operation::new(ENGINE, at, Kind::Access(ENGINE_READ));
                self.history.extend(Entry::all(&Resource::Screen.whole(), read));
                self.semaphore(Span::until(ENGINE, at), ALL_COMMANDS, queue, *stages);
            }
            Step::Present(stages) => {
                stages.iter().for_each(|at| self.semaphore(earlier, *at, ENGINE, ALL_COMMANDS));
                self.present();
            }
        }
        std::mem::take(&mut self.faults)
    }

    /// The layout of the first subresource of a part.
    pub fn layout(&self, part: &Part) -> Layout {
        self.states.get(&part.subresources()[0]).map_or(UNDEFINED, |state| state.layout)
    }

    /// The release barriers that are still to be acquired.
    pub fn releases(&self) -> impl Iterator<Item = &Barrier> {
        self.states.values().filter_map(|state| Some(&*state.release.as_ref()?.2))
    }

    pub fn is_acquired(&self) -> bool {
        self.is_acquired
    }

    /// Whether a barrier has thrown contents away, and no use has since said that it may.
    pub fn has_lost_contents(&self) -> bool {
        self.states.values().any(|state| state.is_thrown_away)
    }

    pub(super) fn note(&mut self, fault: Fault, is_there: bool) {
        self.faults.extend(is_there.then_some(fault));
    }

    pub(super) fn use_part(&mut self, one: &Use, in_pass: Option<InInstance>) {
        let operation = Operation::new(self.queue, self.at, Kind::Access(one.masks));
        let writes = operation.is_write();
        self.expect_layout(&one.part, one.layout);
        let family = FAMILIES[self.queue];
        for subresource in one.part.subresources() {
            let state = self.states.entry(subresource).or_default();
            let is_released = state.release.take().is_some();
            let is_foreign = state.has_contents && (is_released || state.family != Some(family));
            let is_lost = std::mem::take(&mut state.is_thrown_away) || is_foreign;
            state.family = Some(family);
            state.has_contents |= writes;
            let is_image = !subresource.resource.is_buffer();
            self.note(Fault::Unowned, is_foreign && !writes || is_released && is_image);
            self.note(Fault::ContentsLost, is_lost && !one.discards);
        }
        let is_atomic = one.is_atomic;
        for entry in Entry::all(&one.part, operation) {
            self.perform(Entry { is_atomic, in_pass, ..entry });
        }
    }

    pub(super) fn expect_layout(&mut self, part: &Part, layout: Layout) {
        self.note(Fault::Rule, part.resource == Resource::Screen && !self.is_acquired);
        for subresource in part.subresources() {
            let actual = self.states.entry(subresource).or_default().layout;
            self.note(Fault::Layout, layout != UNDEFINED && layout != actual);
        }
    }

    /// A layout transition, a release, or both.
    pub(super) fn transition(
        &mut self,
        part: &Part,
        layouts: (Layout, Layout),
        operation: Operation,
    ) {
        let family = FAMILIES[self.queue];
        for subresource in part.subresources() {
            let state = self.states.entry(subresource).or_default();
            let is_released = state.release.take().is_some();
            let is_foreign = state.has_contents && (is_released || state.family != Some(family));
            let discards = layouts.0 == UNDEFINED && layouts.1 != UNDEFINED;
            state.is_thrown_away |= discards && state.has_contents;
            state.has_contents &= !discards;
            state.family = Some(family);
            if layouts.0 != layouts.1 {
                state.layout = layouts.1;
            }
            self.note(Fault::Unowned, is_foreign && !discards);
        }
        Entry::all(part, operation).for_each(|entry| self.perform(entry));
    }

    /// Says that the program itself has asked for the contents of a part to be thrown away.
    pub(super) fn allow_loss(&mut self, part: &Part) {
        for subresource in part.subresources() {
            self.states.entry(subresource).or_default().is_thrown_away = false;
        }
    }

    /// Holds an operation against all earlier ones, and adds it to them.
    pub(super) fn perform(&mut self, new: Entry) {
        self.note(Fault::Race, self.races(&new));
        if let (Some(block), true) = (new.location.block, new.operation.is_write()) {
            let own = new.location.subresource.resource;
            for (other, state) in &mut self.states {
                let image = other.resource;
                // An image loses all of its state, and a buffer that of the block's bytes.
                let is_hit = match image.is_buffer() {
                    true => image.blocks().nth(other.layer.into()) == Some(block),
                    false => image.blocks().contains(&block),
                };
                if image != own && is_hit {
                    *state = State::default();
                }
            }
        }
        self.history.push(new);
    }

    fn races(&self, new: &Entry) -> bool {
        let is_near = |old: &&Entry| {
            let is_in_block =
                old.location.block.is_some() && old.location.block == new.location.block;
            old.operation.to != new.operation.to && (old.location == new.location || is_in_block)
        };
        let earlier: Vec<_> = self.history.iter().filter(is_near).collect();
        let after = |old: &Entry| {
            let first = earlier.partition_point(|other| other.operation.to <= old.operation.to);
            &earlier[first..]
        };
        let may_share_bytes =
            |old: &&&Entry| old.location == new.location || old.location.is_alias_of(&new.location);
        earlier.iter().filter(may_share_bytes).any(|old| self.is_race(old, after(old), new))
    }

    /// `between` has the operations on the same memory that came after one and before the other.
    fn is_race(&self, old: &Entry, between: &[&Entry], new: &Entry) -> bool {
        let is_on_either = |one: &Entry| [old.location, new.location].contains(&one.location);
        // Happens-before is transitive, and a write between the two has been held against both.
        let replaces = |one: &&Entry| {
            one.operation.is_write()
                && !one.is_atomic
                && (is_on_either(one)
                    || one.fills_its_block && one.location.is_alias_of(&old.location))
        };
        if old.is_atomic && new.is_atomic
            || !old.operation.is_write() && !new.operation.is_write()
            || between.iter().any(replaces)
            || old.precedes_in_pass(new)
        {
            return false;
        }
        // A transition waits for what its own barrier names, through whichever alias that was written.
        let is_own = |index| matches!(&new.operation.kind, Kind::Transition { follows, .. } if follows.contains(&index));
        let covers = |index| is_own(index) || self.covers(index, &old.location);
        if self.graph.race(&old.operation, &new.operation, &covers).is_none() {
            return false;
        }
        let is_read = |one: &&&Entry| {
            (one.is_atomic || !one.operation.is_write())
                && (is_on_either(one) || one.location.is_alias_of(&old.location))
        };
        let mut reads = between.iter().filter(is_read).peekable();
        // A write that has been read, or that an alias has come after, need only be available before
        // the next write. And what has been loaded is there for the rest of the subpass.
        let has_alias_between = between.iter().any(|one| one.location.is_alias_of(&old.location));
        let is_spent = (reads.peek().is_some() || has_alias_between)
            && new.operation.is_write()
            && self.graph.is_available(&old.operation, &new.operation, &covers);
        !(old.operation.is_write() && (is_spent || reads.any(|read| read.precedes_in_pass(new))))
    }

    fn covers(&self, dependency: usize, location: &Location) -> bool {
        self.parts.get(&dependency).is_none_or(|named| {
            let (part, locations) = &**named;
            let has = |one: &Location| {
                one == location || part.fills_its_blocks() && one.is_alias_of(location)
            };
            locations.iter().any(has)
        })
    }

    /// The barriers of one call, whose first scopes end at `start`: there, or at an event's set.
    fn barriers(&mut self, barriers: &[Barrier], start: usize) {
        let queue = self.queue;
        let at = self.at;
        let mut indices = Vec::new();
        for barrier in barriers {
            let first = Span::until(queue, start - 1);
            let second = Span::since(queue, at + 1);
            let index = self.graph.add(Dependency::new(first, barrier.src, second, barrier.dst));
            let named = barrier.part.as_ref().map(|part| (part.clone(), part.locations()));
            self.parts.extend(named.map(|named| (index, Rc::new(named))));
            indices.push(index);
        }
        for (barrier, index) in barriers.iter().zip(indices) {
            let Some(part) = &barrier.part else { continue };
            let kind = Kind::Transition { follows: vec![index], precedes: vec![index] };
            let operation = Operation { queue, from: start, to: at, kind };
            let moves = barrier.layouts.0 != barrier.layouts.1;
            if barrier.families.is_some_and(|(_, dst)| dst == FAMILIES[queue]) {
                self.acquire(barrier, part, operation);
                continue;
            }
            self.expect_layout(part, if moves { barrier.layouts.0 } else { UNDEFINED });
            if moves || barrier.families.is_some() {
                self.transition(part, barrier.layouts, operation);
            }
            for subresource in
                part.subresources().into_iter().filter(|_| barrier.families.is_some())
            {
                let release = (queue, at, Rc::new(barrier.clone()));
                self.states.entry(subresource).or_default().release = Some(release);
            }
        }
    }

    /// Each half of a transfer is judged by its own side, and a semaphore must stand between them.
    fn acquire(&mut self, barrier: &Barrier, part: &Part, operation: Operation) {
        let here = Span::until(self.queue, self.at);
        let any_wait = Dependency::semaphore(here, ALL_COMMANDS, here, 0);
        self.expect_layout(part, UNDEFINED);
        for subresource in part.subresources() {
            let state = self.states.entry(subresource).or_default();
            state.family = Some(FAMILIES[self.queue]);
            match state.release.take() {
                Some((queue, at, release))
                    if (release.layouts, release.families)
                        == (barrier.layouts, barrier.families) =>
                {
                    self.note(Fault::Race, !self.graph.reaches(queue, at, &any_wait))
                }
                _ => self.note(Fault::Rule, true),
            }
        }
        self.history.extend(Entry::all(part, operation));
    }

    fn set_event(&mut self, event: usize, barriers: &[Barrier]) {
        match self.events.get(&event) {
            Some(Event::Set(..)) => return,
            Some(&Event::Reset(queue, at)) => {
                let stages = barriers.iter().fold(0, |all, barrier| all | barrier.src.0);
                let here = Span::until(self.queue, self.at);
                let signal = Dependency::new(here, (stages, 0), here, (0, 0));
                let follows_all = queue == self.queue && table().before(stages).1;
                self.note(Fault::Rule, !follows_all && !self.graph.reaches(queue, at, &signal));
            }
            None => {}
        }
        self.events.insert(event, Event::Set(self.queue, self.at));
    }

    fn semaphore(&mut self, first: Span, signalled_at: u64, queue: usize, awaited_at: u64) {
        let second = Span::since(queue, self.at);
        self.graph.add(Dependency::semaphore(first, signalled_at, second, awaited_at));
    }

    fn wait_on_host(&mut self, first: Span, signalled_at: u64) {
        (0..=ENGINE).for_each(|queue| self.semaphore(first, signalled_at, queue, ALL_COMMANDS));
    }

    fn present(&mut self) {
        let screen = Resource::Screen.whole();
        self.expect_layout(&screen, PRESENT_SRC);
        let read = Operation::new(ENGINE, self.at, Kind::Access(ENGINE_READ));
        for entry in Entry::all(&screen, read) {
            self.note(Fault::Race, self.races(&entry));
        }
        let state = self.states.entry(screen.subresources()[0]).or_default();
        let is_released = state.release.take().is_some();
        let is_foreign = state.has_contents && state.family != Some(FAMILIES[self.queue]);
        self.note(Fault::Unowned, is_released || is_foreign);
        self.is_acquired = false;
    }
}

impl Entry {
    pub fn all(part: &Part, operation: Operation) -> impl Iterator<Item = Self> + use<> {
        let fills_its_block = part.fills_its_blocks();
        part.locations().into_iter().map(move |location| Self {
            location,
            operation: operation.clone(),
            fills_its_block,
            is_atomic: false,
            in_pass: None,
        })
    }

    /// Whether the render pass itself puts it before `later`.
    fn precedes_in_pass(&self, later: &Self) -> bool {
        use Phase::*;
        let (Some(own), Some(other)) = (self.in_pass, later.in_pass) else { return false };
        own.instance == other.instance
            && match (own.phase, other.phase) {
                (_, WriteBack) => true,
                (Shader, _) | (_, Shader) | (Output, InputRead) | (InputRead, Output) => false,
                (_, Store) => true,
                _ => own.subpass == other.subpass,
            }
    }
}
