//! What a barrier does to the resource that it names: marks, transitions and ownership transfers.

use ash::vk;
use smallvec::SmallVec;
use vk_barrier::Expansion;
use vk_barrier::rules::ids;
use vk_barrier::step::{Operation, STAGELESS, Scopes};

use super::fault::{Problem, Race, Racer, Rule};
use super::hazard::Later;
use super::history::RecordQuery;
use super::memory::Memory;
use super::queues::{Execution, Queues};
use super::record::{Class, Kind, Mark, Record};
use super::state::{Contents, KnownLayout, Owner, State};
use super::target::{Piece, Target};
use super::vantage::{Earlier, Vantage};
use crate::model::{
    Answer, Api, BarrierOp, Certainty, Dependency, Families, Moment, Part, Position, Query, Region,
    Slot, Tape,
};

const SUBMIT_THE_RELEASE: &str =
    "record the same barrier on the source queue family, and submit it first with a semaphore";
const NOT_RELEASED: Rule = Rule {
    id: ids::ACQUIRE_WITHOUT_RELEASE,
    text: "it is acquired, but was not released to this queue family",
    fix: SUBMIT_THE_RELEASE,
};
const OTHER_LAYOUTS: Rule =
    Rule { text: "the acquire names other layouts than the release", ..NOT_RELEASED };

/// A barrier on one resource, or an automatic layout transition, with the dependencies around it.
pub(super) struct ResourceBarrier<'a> {
    pub op: &'a BarrierOp,
    pub queues: &'a Queues,
    /// It comes after the availability operations of these.
    pub follows: &'a [(Vantage<'a>, &'a Scopes)],
    /// It comes before the visibility operations of these.
    pub precedes: &'a [&'static Dependency],
    /// Its transition may run at any time from this position on.
    pub earliest: Position,
    /// The id of a wrong old layout.
    pub layout_id: &'static str,
    pub certainty: Certainty,
}

/// Which half of an ownership transfer a barrier is.
#[derive(Clone, Copy, PartialEq)]
enum Half {
    Release,
    Acquire,
}

impl Execution {
    pub(super) fn run_barriers(
        &mut self,
        tape: &Tape,
        barriers: &[BarrierOp],
        api: Api,
        now: Moment,
    ) {
        let vantage = self.queues.vantage(now);
        self.scopes.clear();
        for op in barriers {
            let barrier = ResourceBarrier {
                op,
                queues: &self.queues,
                follows: &[(vantage, &op.dependency.scopes)],
                precedes: &[op.dependency],
                earliest: now.position,
                layout_id: api.choose(ids::OLD_LAYOUT, ids::OLD_LAYOUT_2),
                certainty: Certainty::Certain,
            };
            if let Some(part) = &op.part
                && !barrier.apply_to_whole(&mut self.ledger.memory, tape, part, now)
                && let Some(mut target) = self.ledger.target(tape, part, now)
            {
                barrier.apply(&mut target);
                self.has_releases |= op.families.src != op.families.dst;
            }
            let scopes = op.scopes_for_all_memory();
            if !self.scopes.iter().any(|known| std::ptr::eq(*known, scopes)) {
                self.scopes.push(scopes);
            }
        }
        let subpass = vantage.subpass;
        let (chains, host, _) = self.queues.chains_mut(now.queue);
        chains.add_barriers(&self.scopes, subpass, now, &host.finished);
    }
}

impl ResourceBarrier<'_> {
    #[inline(never)]
    pub fn apply(&self, target: &mut Target<'_>) {
        let half = self.half(target);
        if half.is_none() && !self.op.layouts.is_transition() {
            target.expect_layout(
                self.op.layouts.old,
                self.layout_id,
                self.queues.vantage(target.now),
            );
            self.mark_writes(target);
        } else {
            self.transition(target, half);
        }
    }

    /// The marks that its own transition has.
    pub fn marks(&self, now: Moment) -> impl Iterator<Item = Mark> {
        self.precedes.iter().map(move |dependency| self.mark(dependency, now))
    }

    /// Says whether it is a plain barrier on a whole buffer, which has been applied.
    #[inline]
    fn apply_to_whole(&self, memory: &mut Memory, tape: &Tape, part: &Part, now: Moment) -> bool {
        let whole = memory.slot(tape, part.resource).and_then(|slot| memory.whole_mut(slot));
        let is_plain = self.op.families.src == self.op.families.dst
            && self.queues.instance.subpass.is_none()
            && part.region.is_all();
        let Some(whole) = whole.filter(|_| is_plain) else { return false };
        if let Some((class, record)) = whole.write_mut() {
            self.mark_record(&class, record, self.mark(self.op.dependency, now));
        }
        true
    }

    fn transition(&self, target: &mut Target<'_>, half: Option<Half>) {
        let now = target.now;
        let moves = self.op.layouts.is_transition();
        let vantage = self.queues.vantage(now);
        let count = target.ledger.faults.len();
        target.update_states(|| None, |piece| self.change_state(piece, half, &vantage));
        target.explain_layouts(count, || vantage);
        // The acquire is judged by its release, which was checked against all before it.
        if half != Some(Half::Acquire) && self.certainty == Certainty::Certain {
            let later = Later::Transition { follows: self.follows, earliest: self.earliest };
            let racer = if moves { Racer::LayoutTransition } else { Racer::OwnershipTransfer };
            target.check(&vantage, later, |_| Some(racer));
        }
        if half == Some(Half::Release) && is_external(self.op.families.dst) {
            let history = &mut target.ledger.memory[target.slot].history;
            return history.overwrite(&target.part.region, Position::END);
        }
        let kind = if moves { Kind::LayoutTransition } else { Kind::OwnershipTransfer };
        let class = Class {
            subpass: vantage.subpass,
            certainty: self.certainty,
            ..Class::new(kind, now.queue)
        };
        let mut record = Record::new(now.position);
        self.marks(now).for_each(|mark| _ = record.add_mark(mark));
        target.record(&class, &record, &self.queues.host.finished);
    }

    fn change_state(&self, piece: &mut Piece<'_>, half: Option<Half>, vantage: &Vantage<'_>) {
        let BarrierOp { layouts, families, .. } = *self.op;
        let now = vantage.moment();
        let left = piece.state.layout.get();
        // It is invalid to name one of the planes that move together, and not known what then moves.
        let is_partial = piece.has_unnamed_aspects();
        if half == Some(Half::Acquire) {
            self.expect_release(piece, vantage);
        } else if !is_partial {
            piece.expect_layout(layouts.old, Some(self.layout_id), true);
            let keeps_contents = !layouts.discards() && piece.state.contents == Contents::Written;
            self.queues.expect_ownership(
                piece,
                now.queue,
                keeps_contents && !piece.resource().has_unseen_uses.get(),
            );
        }
        let state = &mut *piece.state;
        if layouts.is_transition() {
            state.layout = match is_partial {
                true => KnownLayout::Assumed(layouts.new),
                false => KnownLayout::Known(layouts.new, Some(now.position)),
            };
        }
        if layouts.discards() && !is_partial && state.contents == Contents::Written {
            state.contents = Contents::Discarded(now.position, left);
        }

        state.is_open = false;
        state.is_used = true;
        state.owner = match half {
            Some(Half::Release) => Owner::Released { by: now, families, layouts },
            _ => Owner::Queue(now.queue),
        };
        if half == Some(Half::Release) && is_external(families.dst) {
            *state = State { need: state.need, ..State::new(KnownLayout::Unknown, Owner::Unknown) };
        }
    }

    /// Each half is judged by its own side. Of the pair we ask only that a semaphore is between.
    fn expect_release(&self, piece: &mut Piece<'_>, vantage: &Vantage<'_>) {
        let own = self.op.layouts;
        let (by, layouts) = match piece.state.owner {
            _ if is_external(self.op.families.src) => return,
            Owner::Unknown => return,
            Owner::Released { by, families, layouts } if families == self.op.families => {
                (by, layouts)
            }
            _ => return piece.report(NOT_RELEASED.problem(None)),
        };
        let same = |one, other| piece.resource().same_layout(one, other, &piece.part().region);
        if (own.is_transition() || layouts.is_transition())
            && !(same(own.old, layouts.old) && same(own.new, layouts.new))
        {
            piece.report(OTHER_LAYOUTS.problem(Some(by.position)));
        }
        if !vantage.follows(by, STAGELESS) {
            let kind = if layouts.is_transition() {
                Kind::LayoutTransition
            } else {
                Kind::OwnershipTransfer
            };
            piece.report(Problem::Race(Race {
                earlier: Class::new(kind, by.queue),
                since: by.position,
                operation: Operation::TRANSITION,
                alias: None,
                later: Racer::OwnershipTransfer,
                is_certain: true,
                sources: None,
            }));
        }
    }

    /// Marks the writes that are available to the barrier. It covers an alias's writes only where
    /// it surely has their bytes.
    #[inline]
    fn mark_writes(&self, target: &mut Target<'_>) {
        let memory = &mut target.ledger.memory;
        let region = &target.part.region;
        memory.tidy(target.slot, &self.queues.host.finished);
        self.mark_history(memory, target.slot, region, target.now);
        if memory[target.slot].binding.is_some_and(|own| own.is_filled_by(region)) {
            for alias in memory.aliases(target.slot, region, true) {
                self.mark_history(memory, alias.slot, &alias.region, target.now);
            }
        }
    }

    #[inline]
    fn mark_history(&self, memory: &mut Memory, slot: Slot, region: &Region, now: Moment) {
        let mark = self.mark(self.op.dependency, now);
        let key = RecordQuery::Marks(self.op.dependency, now.queue);
        let query = Some(Query { key, subpass: mark.subpass });
        let mark_record =
            |class: &Class, record: &mut Record| self.mark_record(class, record, mark);
        memory[slot].history.update(region, Class::writes, query, mark_record);
        if mark.subpass.is_some() {
            memory.in_subpasses.push((slot, *region));
        }
    }

    #[inline(always)]
    fn mark_record(&self, class: &Class, record: &mut Record, mark: Mark) -> Answer {
        if record.has_mark(&mark) || mark.guarantees.ordered.is_empty() {
            return if mark.subpass.is_some() { Answer::SettledInSubpass } else { Answer::Settled };
        }
        if let (Kind::Access(usage), [(vantage, scopes)]) = (class.kind, self.follows)
            && class.queue == vantage.queue
            && (vantage.from() < record.position && record.position < vantage.position)
            && usage.possible_writes.within(scopes.first_access)
        {
            record.marks.push(mark);
            return Answer::Changed;
        }
        if self.mark_each_write(class, record, mark) { Answer::Changed } else { Answer::Open }
    }

    /// For a record whose writes the barrier does not simply have in its first scopes. Says whether
    /// it has gained a mark.
    fn mark_each_write(&self, class: &Class, record: &mut Record, mark: Mark) -> bool {
        let writes =
            Earlier::all(class, record, Expansion::Possible).filter(|one| !one.operation.is_read());
        let is_available = |write: &Earlier<'_>| {
            self.follows.iter().any(|(vantage, scopes)| vantage.makes_available(write, scopes))
        };
        let available: SmallVec<[u16; 64]> =
            writes.clone().filter(is_available).map(|write| write.index as u16).collect();
        if available.len() == writes.count() {
            return record.add_mark(mark);
        }
        let added = available
            .iter()
            .filter(|index| record.add_mark(Mark { operation: Some(**index), ..mark }));
        added.count() > 0
    }

    #[inline]
    fn mark(&self, dependency: &'static Dependency, now: Moment) -> Mark {
        let subpass = self.queues.instance.subpass;
        Mark {
            guarantees: dependency.guarantees(subpass.is_some()),
            position: now.position,
            subpass,
            queue: now.queue,
            operation: None,
        }
    }

    /// A concurrent resource has no owner, and one index alone that is ignored makes no transfer.
    #[inline]
    fn half(&self, target: &Target<'_>) -> Option<Half> {
        let Families { src, dst } = self.op.families;
        if src == dst {
            return None;
        } else if is_external(src) {
            return Some(Half::Acquire);
        } else if is_external(dst) {
            return Some(Half::Release);
        } else if !target.resource.is_exclusive || [src, dst].contains(&vk::QUEUE_FAMILY_IGNORED) {
            return None;
        }
        let family = self.queues.family(target.now.queue)?;
        (src == family).then_some(Half::Release).or((dst == family).then_some(Half::Acquire))
    }
}

fn is_external(family: u32) -> bool {
    [vk::QUEUE_FAMILY_EXTERNAL, vk::QUEUE_FAMILY_FOREIGN_EXT].contains(&family)
}
