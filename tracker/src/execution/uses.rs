//! A command's accesses: what they race with, and what they leave behind.

use vk_barrier::Expansion;
use vk_barrier::step::StageAccesses;

use super::fault::{Problem, Racer};
use super::hazard::{Coming, Later, Purpose, Question};
use super::queues::{Execution, Queues};
use super::record::{Class, Kind, Record};
use super::state::{Contents, NamedLayout, Owner, StateQuery};
use super::target::{Ledger, Piece};
use crate::model::{Certainty, Moment, Order, Position, QueueId, Tape, UseOp, UsesOf};

impl Execution {
    /// The accesses of one command do not race with each other, and none hides an earlier access
    /// from another. So all are checked before any is recorded.
    pub(super) fn run_uses(&mut self, tape: &Tape, uses: &[UseOp], of: UsesOf, now: Moment) {
        // In its recording, a prepared command has just been given all that it needs.
        let is_safe = of == UsesOf::PreparedCommand && self.ledger.memory.is_local();
        if of != UsesOf::PreparedDraws && !is_safe {
            for op in uses {
                if !self.is_safe_on_whole(tape, op, of, now) {
                    self.for_each_happening(tape, op, |this, op| this.check_use(tape, op, now));
                }
            }
        }
        for op in uses {
            if !self.record_on_whole(tape, op, now) {
                self.for_each_happening(tape, op, |this, op| this.record_use(tape, op, of, now));
            }
        }
    }

    /// Whether it is a use of a whole buffer that races with nothing.
    #[inline]
    fn is_safe_on_whole(&mut self, tape: &Tape, op: &UseOp, of: UsesOf, now: Moment) -> bool {
        let Ledger { memory, hazards, .. } = &mut self.ledger;
        let slot = memory.slot(tape, op.part.resource);
        let Some((slot, whole)) = slot.and_then(|slot| Some((slot, memory.whole(slot)?))) else {
            return false;
        };
        // Written barriers fall short only against another queue, against an alias that was bound
        // later, or where they count on an event whose set turns out to have no effect.
        if of == UsesOf::PreparedCommand && tape.waits.is_empty() && whole.is_free_for(now.queue) {
            return true;
        }
        let question = Question {
            slot,
            region: &op.part.region,
            vantage: &self.queues.vantage(now),
            later: Later::Access(Coming::plain(op.usage)),
            purpose: Purpose::Report,
        };
        hazards.clear();
        question.search_whole(whole, hazards);
        hazards.is_empty()
    }

    /// Says whether it is a use of a whole buffer, which has been recorded.
    #[inline]
    fn record_on_whole(&mut self, tape: &Tape, op: &UseOp, now: Moment) -> bool {
        let memory = &mut self.ledger.memory;
        let whole = memory.slot(tape, op.part.resource).and_then(|slot| memory.whole_mut(slot));
        self.queues.instance.subpass.is_none() && whole.is_some_and(|whole| whole.try_add(op, now))
    }

    /// Gives `take` what happens of a use. That is all of it, but for the store operation `NONE`.
    #[inline]
    fn for_each_happening(&mut self, tape: &Tape, op: &UseOp, take: impl Fn(&mut Self, &UseOp)) {
        if !op.only_if_written {
            take(self, op);
        } else if let Some(slot) = self.ledger.memory.slot(tape, op.part.resource) {
            self.queues.instance.stores(slot, op).iter().for_each(|one| take(self, one));
        }
    }

    #[inline(never)]
    fn check_use(&mut self, tape: &Tape, op: &UseOp, now: Moment) {
        let certainty = op.certainty;
        if certainty == Certainty::Possible {
            return;
        }
        let Some(mut target) = self.ledger.target(tape, &op.part, now) else { return };
        let unseen_reads_until = match self.last_unseen_reads {
            _ if target.resource.has_unseen_uses.get() => Position::END,
            Some(position) if target.resource.is_readable_by_shaders => position,
            _ => Position::START,
        };
        let coming = Coming {
            usage: op.usage,
            order: op.order,
            is_atomic: op.is_atomic,
            certainty,
            instance: self.queues.instance.start,
            unseen_reads_until,
        };
        target.check(&self.queues.vantage(now), Later::Access(coming), |mut racing| {
            // A command reads before it writes, so its read is the first thing to go wrong.
            let access = racing.without(StageAccesses::WRITES).pop().or_else(|| racing.pop())?;
            Some(Racer::Access(access))
        });
    }

    #[inline(never)]
    fn record_use(&mut self, tape: &Tape, op: &UseOp, of: UsesOf, now: Moment) {
        let queues = &self.queues;
        let Some(mut target) = self.ledger.target(tape, &op.part, now) else { return };
        let certainty = op.certainty;
        let class = Class {
            kind: Kind::Access(op.usage),
            queue: now.queue,
            subpass: queues.instance.subpass,
            certainty,
            order: op.order,
            is_atomic: op.is_atomic,
        };
        // A write-back leaves the contents and the layout as they are.
        if of != UsesOf::PreparedDraws && op.order != Order::WriteBack {
            let region = &op.part.region;
            let overwrites = class.overwrites() && target.resource.around(region) == *region;
            let query = || {
                let layout = NamedLayout::new(op.layout, region);
                let UseOp { usage, .. } = *op;
                Some(StateQuery::Use { usage, layout, queue: now.queue, certainty, overwrites })
            };
            let count = target.ledger.faults.len();
            target.update_states(query, |piece| {
                piece.expect_layout(op.layout, op.layout_id(), op.usage.writes);
                if op.usage.reads || op.usage.writes {
                    use_contents(piece, op, queues, now.queue);
                }
                piece.state.is_used = true;

                piece.state.is_open &= !overwrites;
            });
            target.explain_layouts(count, || queues.vantage(now));
        }
        if op.usage.operations(Expansion::Possible).is_empty() {
            target.ledger.memory.note_use(target.slot, &op.part.region, false);
        } else {
            let mut record = Record::new(now.position);
            if matches!(certainty, Certainty::Somewhere | Certainty::Likely) {
                record.fingerprint = op.part.region.fingerprint();
            }
            target.record(&class, &record, &queues.host.finished);
        }
        if matches!(op.order, Order::LoadOrResolve | Order::Output) && class.writes() {
            self.queues.instance.note_write(target.slot, &op.part.region, certainty);
        }
    }
}

/// Checks that the contents are there to be used, and follows what the use does to them.
#[inline]
fn use_contents(piece: &mut Piece<'_>, op: &UseOp, queues: &Queues, queue: QueueId) {
    let UseOp { usage, certainty, .. } = *op;
    let is_seen = !certainty.is_doubtful() && !piece.resource().has_unseen_uses.get();
    let is_on_queue = !usage.operations(Expansion::Possible).is_empty();
    if let Contents::Discarded(since, layout) = piece.state.contents
        && certainty >= Certainty::Likely
        && !piece.resource().has_unseen_uses.get()
        && !piece.resource().has_unseen_writes.get()
        && !usage.writes
    {
        piece.report(Problem::Discarded { since, layout });
        piece.state.contents = Contents::Undefined;
    }
    if is_on_queue && piece.state.owner != Owner::Queue(queue) {
        let other_owner = queues.other_owner(piece, queue);
        // A released image has no layout either, until it is acquired.
        let is_released_image = matches!(piece.state.owner, Owner::Released { .. })
            && piece.resource().image().is_some();
        let needs_contents = usage.reads && piece.state.contents == Contents::Written;
        if let Some(family) =
            other_owner.filter(|_| is_seen && (needs_contents || is_released_image))
        {
            piece.report(Problem::Unowned { family });
        }
        piece.state.owner = match other_owner {
            Some(_) if certainty.is_doubtful() && usage.writes => Owner::Unknown,
            Some(_) if certainty.is_doubtful() => piece.state.owner,
            _ => Owner::Queue(queue),
        };
    }
    if usage.writes {
        piece.state.contents = Contents::Written;
    }
}
