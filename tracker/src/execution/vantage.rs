//! What is guaranteed about an earlier access, as seen from one place on one queue.

use vk_barrier::Expansion;
use vk_barrier::rules::{Accesses, Stages};
use vk_barrier::step::{Guarantees, Operation, STAGELESS, Scopes, StageAccesses};

use super::chains::{Chain, Finished, Host, Reach, accesses_at};
use super::record::{Class, Kind, Mark, Record};
use crate::model::{Masks, Moment, Order, Position, QueueId, with_both_tests};

/// A place from which a command or a dependency looks back.
#[derive(Clone, Copy)]
pub(super) struct Vantage<'a> {
    pub queue: QueueId,
    pub position: Position,
    /// Where its subpass began. A dependency here has only that subpass in its first scopes.
    pub subpass: Option<Position>,
    /// Those that the queue had here.
    pub chains: &'a [Chain],
    pub host: &'a Host,
}

/// One operation of an earlier access.
#[derive(Clone, Copy)]
pub(super) struct Earlier<'a> {
    pub queue: QueueId,
    pub record: &'a Record,
    pub index: usize,
    pub operation: Operation,
}

/// Who asks. A dependency can chain from a subpass that has ended, which a command gains nothing from.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Asker {
    Command,
    Dependency,
}

impl<'a> Earlier<'a> {
    #[inline]
    pub fn all(
        class: &Class,
        record: &'a Record,
        expansion: Expansion,
    ) -> impl Iterator<Item = Self> + Clone + use<'a> {
        let queue = class.queue;
        let operations = class.operations(expansion).iter().enumerate();
        operations.map(move |(index, one)| Self { queue, record, index, operation: *one })
    }

    #[inline]
    fn marks(&self) -> impl Iterator<Item = &Mark> {
        self.record.marks.iter().filter(|mark| mark.is_about(self.index, self.operation))
    }

    /// The operation as a dependency sees it whose first scopes have these steps of `queue`.
    #[inline]
    fn seen_from(&self, queue: QueueId, from: Position, until: Position) -> Operation {
        let position = self.record.position;
        let is_in_scope = queue == self.queue && from < position && position < until;
        if is_in_scope { self.operation } else { self.operation.out_of_scope() }
    }
}

impl Vantage<'_> {
    #[inline]
    pub fn moment(&self) -> Moment {
        Moment { queue: self.queue, position: self.position }
    }

    /// Where the first scopes of a dependency here begin.
    #[inline]
    pub fn from(&self) -> Position {
        self.subpass.unwrap_or(Position::START)
    }

    /// All that is guaranteed about `earlier`.
    pub fn guarantees(&self, earlier: &Earlier<'_>, asker: Asker) -> Guarantees {
        self.guarantees_unless(earlier, asker, |_| false).unwrap_or(Guarantees::NONE)
    }

    /// What is guaranteed about `earlier`. It stops with `None` once what it has found `is_enough`.
    #[inline(always)]
    pub fn guarantees_unless(
        &self,
        earlier: &Earlier<'_>,
        asker: Asker,
        is_enough: impl Fn(&Guarantees) -> bool,
    ) -> Option<Guarantees> {
        let position = earlier.record.position;
        let is_finished = self.host.finished.has(Moment { queue: earlier.queue, position });
        let mut all = if is_finished { Finished::GUARANTEES } else { Guarantees::NONE };
        for mark in &earlier.record.marks {
            if mark.is_about(earlier.index, earlier.operation) && self.is_held_by(mark, asker) {
                all = all.union(mark.guarantees);
            }
        }
        if is_enough(&all) {
            return None;
        }
        for chains in [self.chains, self.host.chains.as_slice()] {
            for chain in chains.iter().rev().filter(|chain| chain.until > position) {
                if self.is_reached_by(chain, asker)
                    && let Some(gain) = self.through(chain, earlier)
                {
                    all = all.union(&gain);
                    if is_enough(&all) {
                        return None;
                    }
                }
            }
        }
        Some(all)
    }

    /// Whether a dependency here makes the write available, or comes after one that has.
    #[inline]
    pub fn makes_available(&self, earlier: &Earlier<'_>, dependency: &Scopes) -> bool {
        self.holds(earlier, |known, operation| known.is_available_to(operation, dependency))
    }

    /// Whether a layout transition in a dependency here is safe after `earlier`.
    #[inline]
    pub fn allows_transition(&self, earlier: &Earlier<'_>, dependency: &Scopes) -> bool {
        self.holds(earlier, |known, operation| known.allow_transition(operation, dependency))
    }

    /// Whether some chain leads from after `step` to one of `stages` here.
    pub fn follows(&self, step: Moment, stages: Stages) -> bool {
        let leads_here = |chain: &Chain| {
            chain.queue == step.queue
                && (chain.from..chain.until).contains(&step.position)
                && (chain.scopes.second_sync.intersects(stages)
                    || chain.has_signal && stages.intersects(STAGELESS))
        };
        self.host.finished.has(step)
            || self.chains.iter().chain(self.host.chains.as_slice()).any(leads_here)
    }

    /// The source masks of a barrier here that takes in an earlier access. `None` if that is on
    /// another queue, and no semaphore leads from there.
    #[inline]
    pub fn source_masks(&self, class: &Class, record: &Record) -> Option<Masks> {
        match class.kind {
            Kind::Access(usage) if class.queue == self.queue => {
                let (stages, accesses) = usage.as_source;
                let is_of_attachment = class.order != Order::None;
                Some((if is_of_attachment { with_both_tests(stages) } else { stages }, accesses))
            }
            _ => Some((self.chaining_stage(class, record)?, Accesses::EMPTY)),
        }
    }

    /// One stage that comes after the access, so that a barrier which waits for it chains.
    fn chaining_stage(&self, class: &Class, record: &Record) -> Option<Stages> {
        let outside = Self { subpass: None, ..*self };
        let mut visible = StageAccesses::EMPTY;
        let after = Earlier::all(class, record, Expansion::Certain).map(|earlier| {
            let known = outside.guarantees(&earlier, Asker::Dependency);
            visible = visible.union(known.visible);
            if earlier.operation.is_read() { known.ordered } else { known.available }
        });
        let after =
            after.reduce(Stages::intersection)?.without(Stages::BOTTOM_OF_PIPE | Stages::HOST);
        let named = after.without(STAGELESS);
        if STAGELESS.held_back().within(named) {
            return Some(STAGELESS);
        }
        // The first stage of a pipeline is the one that the program has named.
        let first = named.without(named.later());
        // One that a write is visible to has used the resource, and others may be busy with more.
        let using = first & Stages::CORE & visible.masks().0;
        let choices = [using, first & Stages::CORE, first, after];
        let best = choices.into_iter().find_map(|some| some.bits().next());
        best.or((class.queue == self.queue).then_some(STAGELESS))
    }

    #[inline]
    fn holds(&self, earlier: &Earlier<'_>, test: impl Fn(&Guarantees, Operation) -> bool) -> bool {
        let operation = earlier.seen_from(self.queue, self.from(), self.position);
        let is_enough = |known: &Guarantees| test(known, operation);
        is_enough(&Guarantees::NONE)
            || self.guarantees_unless(earlier, Asker::Dependency, is_enough).is_none()
    }

    #[inline]
    fn is_held_by(&self, mark: &Mark, asker: Asker) -> bool {
        mark.queue == self.queue
            && mark.position < self.position
            && match (mark.subpass, asker) {
                (None, _) => true,
                (subpass, Asker::Command) => subpass == self.subpass,
                (_, Asker::Dependency) => mark.position >= self.from(),
            }
    }

    #[inline]
    fn is_reached_by(&self, chain: &Chain, asker: Asker) -> bool {
        match chain.reach {
            Reach::All => true,
            Reach::Subpass => self.subpass.is_some(),
            Reach::EndedSubpass => asker == Asker::Dependency && self.subpass.is_none(),
        }
    }

    /// What a chain guarantees, by having the access in its first scopes or by following a mark.
    #[inline(always)]
    fn through(&self, chain: &Chain, earlier: &Earlier<'_>) -> Option<Guarantees> {
        let mut marked = Guarantees::NONE;
        let mut has_subpass = chain.has_left_subpass;
        for mark in earlier.marks().filter(|mark| chain_follows(chain, mark)) {
            marked.ordered = marked.ordered | mark.guarantees.ordered;
            marked.available = marked.available | mark.guarantees.available;
            has_subpass |= self.carries_visibility(chain, mark);
        }
        let operation = earlier.seen_from(chain.queue, chain.from, chain.until);
        if !marked.is_awaited_by(operation, &chain.scopes) {
            return None;
        }
        let mut gain = match chain.has_signal && !operation.is_read() {
            true => Guarantees::of_second_scopes(&chain.scopes),
            false => marked.step(operation, &chain.scopes),
        };
        if has_subpass {
            gain.visible = self.visible_after_subpass(chain, earlier, &gain);
        }
        Some(gain)
    }

    /// What was made visible to a subpass stays so, but only for the stages that are ordered after it.
    #[cold]
    fn visible_after_subpass(
        &self,
        chain: &Chain,
        earlier: &Earlier<'_>,
        gain: &Guarantees,
    ) -> StageAccesses {
        let marks = earlier.marks().filter(|mark| chain_follows(chain, mark));
        let marks = marks.filter(|mark| self.carries_visibility(chain, mark));
        let visible = marks.fold(gain.visible, |all, mark| all.union(mark.guarantees.visible));
        let on_host = gain.visible.without(accesses_at(STAGELESS));
        visible.intersection(accesses_at(gain.ordered)).union(on_host)
    }

    /// Whether the mark has made the write visible to a subpass, and the chain goes on from there.
    #[inline]
    fn carries_visibility(&self, chain: &Chain, mark: &Mark) -> bool {
        mark.subpass.is_some()
            && mark.queue == self.queue
            && mark.guarantees.available.intersects(chain.scopes.first_sync)
    }
}

/// Whether the barrier that left the mark is in the chain's first scopes.
#[inline]
fn chain_follows(chain: &Chain, mark: &Mark) -> bool {
    mark.queue == chain.queue
        && mark.position < chain.until
        && (mark.subpass.is_none() || mark.position >= chain.from)
}
