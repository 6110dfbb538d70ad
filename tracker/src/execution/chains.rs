//! What the barriers and semaphores so far have ordered before the next command of a queue.

use vk_barrier::rules::{Accesses, Stages};
use vk_barrier::step::{
    Guarantees, STAGELESS, Scopes, StageAccesses, first_sync_scope, second_sync_scope,
};

use crate::model::{Moment, Position, QueueId};

const ANY_ACCESS: Accesses = Accesses::MEMORY_READ.union(Accesses::MEMORY_WRITE);
const ON_DEVICE: StageAccesses = StageAccesses::of(Stages::ALL_COMMANDS, ANY_ACCESS);
/// With fewer chains than this, dropping some saves less than it costs.
const FEW: usize = 8;

/// A dependency and all that has chained on from it, which together act as one dependency.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) struct Chain {
    /// Its first scopes have the steps of this queue that lie between two positions.
    pub queue: QueueId,
    pub from: Position,
    pub until: Position,
    pub scopes: Scopes,
    pub reach: Reach,
    /// Whether it has passed through a semaphore or a fence. Their signals make every write
    /// available that they come after.
    pub has_signal: bool,
    /// Whether its second access scope has accesses that were named for a subpass. Those count only
    /// at the stages that it holds back now.
    pub has_left_subpass: bool,
}

/// Which later commands are in its second scopes, from the fewest to the most.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Reach {
    /// Those of a subpass that has ended. A barrier on all earlier commands still chains with it.
    EndedSubpass,
    Subpass,
    All,
}

/// The chains of a queue, or those that an event, a semaphore or a fence carries.
#[derive(Debug, Clone, Default)]
pub(crate) struct Chains {
    all: Vec<Chain>,
    tidy_at: usize,
}

/// For each queue, the position before which the host knows that everything has finished.
#[derive(Clone, Default)]
pub(crate) struct Finished {
    ends: Vec<Position>,
    /// How often the host has waited.
    version: u32,
}

/// What the host has waited for. Every later submission comes after that.
#[derive(Clone, Default)]
pub(crate) struct Host {
    pub finished: Finished,
    /// Where it has waited for only some stages.
    pub(super) chains: Chains,
}

impl Chain {
    /// A dependency on the steps before `until`. Its second scopes may be limited to a subpass.
    #[inline]
    pub fn new(from: Position, until: Moment, mut scopes: Scopes, is_in_subpass: bool) -> Self {
        if is_in_subpass {
            scopes.second_sync = scopes.second_sync.without(STAGELESS);
        }
        Self {
            queue: until.queue,
            from,
            until: until.position,
            scopes,
            reach: if is_in_subpass { Reach::Subpass } else { Reach::All },
            has_signal: false,
            has_left_subpass: false,
        }
    }

    /// The signal of a semaphore or a fence.
    fn signal(until: Moment, stages: Stages) -> Self {
        let scopes = Scopes { first_sync: first_sync_scope(stages), ..Scopes::NONE };
        Self { has_signal: true, ..Self::new(Position::START, until, scopes, false) }
    }

    /// The chain that goes on from this one through `next`, if they chain.
    #[inline]
    fn then(&self, next: &Self) -> Option<Self> {
        if !self.scopes.second_sync.intersects(next.scopes.first_sync)
            || self.reach == Reach::EndedSubpass && next.from != Position::START
        {
            return None;
        }
        let mut chain = Self { reach: next.reach, ..*self };
        chain.has_left_subpass |= self.reach != Reach::All;
        chain.scopes.second_sync = next.scopes.second_sync;
        // What was made visible to a subpass stays so for the commands that are ordered after it.
        chain.scopes.second_access = match chain.has_left_subpass {
            true => next.scopes.second_access.union(self.scopes.second_access),
            false => next.scopes.second_access,
        };
        Some(chain)
    }

    #[inline]
    fn implies(&self, other: &Self) -> bool {
        other.scopes.first_sync.within(self.scopes.first_sync)
            && other.scopes.second_sync.within(self.scopes.second_sync)
            && self.queue == other.queue
            && self.from <= other.from
            && self.until >= other.until
            && self.reach >= other.reach
            && self.has_signal >= other.has_signal
            && (self.has_signal || other.scopes.first_access.within(self.scopes.first_access))
            && other.scopes.second_access.within(self.scopes.second_access)
    }
}

impl Chains {
    /// All that each queue has been given before its position here.
    pub fn after_all(ends: impl IntoIterator<Item = Moment>) -> Self {
        let all = ends.into_iter().map(|end| Chain::signal(end, Stages::ALL_COMMANDS)).collect();
        Self { all, tidy_at: 0 }
    }

    /// Adds what another signal carries.
    pub fn include(&mut self, other: &Self) {
        other.all.iter().for_each(|chain| self.add(*chain));
    }

    /// Whether they come after a step, at whatever stages.
    pub fn come_after(&self, step: Moment) -> bool {
        self.all.iter().any(|chain| chain.queue == step.queue && chain.until > step.position)
    }

    /// Whether the host has waited for all that they come after.
    pub fn are_finished(&self, host: &Host) -> bool {
        self.all.iter().all(|chain| host.finished.has_passed(chain))
    }

    #[inline]
    pub(super) fn as_slice(&self) -> &[Chain] {
        &self.all
    }

    pub fn clear(&mut self) {
        self.all.clear();
        self.tidy_at = 0;
    }

    /// `clone_from`, which keeps the memory.
    pub(super) fn copy_from(&mut self, other: &Self) {
        self.all.clone_from(&other.all);
        self.tidy_at = other.tidy_at;
    }

    /// Adds the barriers of one command, which do not chain with each other.
    #[inline]
    pub(super) fn add_barriers(
        &mut self,
        barriers: &[&Scopes],
        subpass: Option<Position>,
        now: Moment,
        finished: &Finished,
    ) {
        let from = subpass.unwrap_or(Position::START);
        let as_chain = |scopes: &Scopes| Chain::new(from, now, *scopes, subpass.is_some());
        let reach = if subpass.is_some() { Reach::Subpass } else { Reach::All };
        // No layout transition is part of a subpass.
        let left_out = if subpass.is_some() { STAGELESS } else { Stages::EMPTY };
        for index in 0..self.all.len() {
            let held_back = self.all[index].scopes.second_sync;
            for next in barriers.iter().filter(|next| held_back.intersects(next.first_sync)) {
                let chain = &mut self.all[index];
                if chain.reach == reach {
                    let Scopes { second_sync, second_access, .. } = &mut chain.scopes;
                    *second_sync = *second_sync | next.second_sync.without(left_out);
                    *second_access = second_access.union(next.second_access);
                } else if let Some(fork) = chain.then(&as_chain(next)) {
                    self.all.push(fork);
                }
            }
        }
        barriers.iter().for_each(|scopes| self.add(as_chain(scopes)));
        self.tidy(finished);
    }

    /// Adds a dependency whose first scopes ended where the queue had the chains `earlier`.
    pub(super) fn add_dependency(&mut self, earlier: &Self, next: &Chain, finished: &Finished) {
        earlier.all.iter().filter_map(|chain| chain.then(next)).for_each(|chain| self.add(chain));
        self.add(*next);
        self.tidy(finished);
    }

    /// Adds to `carried` what a semaphore or a fence carries that is signalled at `stages`. A queue's
    /// signals follow its earlier waits, whatever the stages of either are.
    pub(super) fn signal(
        &self,
        now: Moment,
        stages: Stages,
        finished: &Finished,
        carried: &mut Self,
    ) {
        let own = Chain::signal(now, stages);
        let leads_here = |one: &&Chain| {
            one.has_signal || one.scopes.second_sync.intersects(own.scopes.first_sync)
        };
        for chain in self.all.iter().filter(leads_here).chain([&own]) {
            if !finished.has_passed(chain) {
                let scopes = Scopes { first_sync: chain.scopes.first_sync, ..Scopes::NONE };
                carried.add(Chain {
                    queue: chain.queue,
                    from: chain.from,
                    until: chain.until,
                    scopes,
                    ..own
                });
            }
        }
    }

    /// Waits for what a semaphore carries. That is visible at the stages that wait, and no others.
    pub(super) fn wait(&mut self, carried: &Self, stages: Stages, finished: &Finished) {
        let second_sync = second_sync_scope(stages);
        let second_access = accesses_at(second_sync);
        for chain in &carried.all {
            self.add(Chain {
                scopes: Scopes { second_sync, second_access, ..chain.scopes },
                ..*chain
            });
        }
        self.tidy(finished);
    }

    /// Adds the chains of a subpass that has ended.
    pub(super) fn add_ended(&mut self, subpass: &Self) {
        for chain in subpass.all.iter().filter(|chain| chain.reach == Reach::Subpass) {
            self.add(Chain { reach: Reach::EndedSubpass, ..*chain });
        }
    }

    pub(super) fn end_subpass(&mut self) {
        for chain in self.all.iter_mut().filter(|chain| chain.reach == Reach::Subpass) {
            chain.reach = Reach::EndedSubpass;
        }
    }

    /// Takes the steps of subpasses out of all first scopes, once marks say what held for them.
    /// Such a chain still goes on from the marks of earlier barriers.
    pub(super) fn forget_subpasses(&mut self, finished: &Finished) {
        for chain in self.all.iter_mut().filter(|chain| chain.from != Position::START) {
            chain.from = Position::END;
        }
        self.tidy(finished);
    }

    #[inline]
    fn add(&mut self, chain: Chain) {
        let is_void = chain.scopes.first_sync.is_empty() || chain.scopes.second_sync.is_empty();
        if is_void && !chain.has_signal {
            return;
        }
        let mut index = 0;
        while let Some(old) = self.all.get(index) {
            if old.until >= chain.until && old.implies(&chain) {
                return;
            } else if chain.implies(old) {
                self.all.remove(index);
            } else {
                index += 1;
            }
        }
        self.all.push(chain);
    }

    /// Chaining lets newer chains catch up with older ones, which then go.
    #[inline]
    fn tidy(&mut self, finished: &Finished) {
        if self.all.len() < self.tidy_at.max(FEW) {
            return;
        }
        self.all.retain(|chain| !finished.has_passed(chain));
        for index in (0..self.all.len()).rev() {
            if self.all[index + 1..].iter().any(|newer| newer.implies(&self.all[index])) {
                self.all.remove(index);
            }
        }
        self.tidy_at = self.all.len() * 3 / 2;
    }
}

impl Finished {
    /// What holds of an access that has finished. A later submission sees all of it.
    pub(super) const GUARANTEES: Guarantees = {
        let all = second_sync_scope(Stages::ALL_COMMANDS);
        Guarantees { ordered: all, available: all, visible: ON_DEVICE }
    };

    /// It changes when more may have finished.
    #[inline]
    pub(super) fn version(&self) -> u32 {
        self.version
    }

    #[inline]
    pub fn has(&self, step: Moment) -> bool {
        self.ends.get(step.queue.0 as usize).is_some_and(|end| step.position < *end)
    }

    #[inline]
    fn has_passed(&self, chain: &Chain) -> bool {
        self.ends.get(chain.queue.0 as usize).is_some_and(|end| chain.until <= *end)
    }
}

impl Host {
    /// Takes in what a semaphore or a fence carries.
    pub fn wait(&mut self, carried: &Chains) {
        self.finished.version = self.finished.version.wrapping_add(1);
        let ends = &mut self.finished.ends;
        for chain in &carried.all {
            if chain.from == Position::START && chain.scopes.first_sync.intersects(STAGELESS) {
                let queue = chain.queue.0 as usize;
                ends.resize(ends.len().max(queue + 1), Position::START);
                ends[queue] = ends[queue].max(chain.until);
            }
        }
        self.chains.wait(carried, Stages::ALL_COMMANDS, &self.finished);
        self.chains.all.retain(|chain| !self.finished.has_passed(chain));
    }

    /// Whether it has waited for a signal that came after a step, if only for some of its stages.
    pub fn has_heard_of(&self, step: Moment) -> bool {
        let is_after = |chain: &Chain| chain.queue == step.queue && chain.until > step.position;
        self.finished.has(step) || self.chains.all.iter().any(is_after)
    }

    /// Up to where it has waited for only some stages of a queue's steps.
    pub fn partly_awaited(&self) -> impl Iterator<Item = Moment> {
        self.chains.all.iter().map(|chain| Moment { queue: chain.queue, position: chain.until })
    }

    /// What a signal carries because the host has given or submitted it after these waits.
    pub fn carried(&self) -> Chains {
        let ends = (0..).zip(&self.finished.ends);
        let mut all = Chains::after_all(
            ends.map(|(queue, end)| Moment { queue: QueueId(queue), position: *end }),
        );
        all.include(&self.chains);
        all
    }
}

/// Every access that these stages of a second synchronization scope can do on the device.
pub(super) fn accesses_at(stages: Stages) -> StageAccesses {
    match stages.intersects(STAGELESS) {
        true => ON_DEVICE,
        false => StageAccesses::of(stages.without(Stages::HOST), ANY_ACCESS),
    }
}
