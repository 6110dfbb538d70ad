//! What a barrier does to the pieces that it names: marks, transitions and ownership transfers.

use ash::vk;
use vk_barrier::rules::{Layout, Touches, ids};
use vk_barrier::step::{Origin, Scopes};

use super::links::Reach;
use super::piece::Mark;
use super::uses::race;
use super::{Contents, Fault, Held, Kind, Later, Link, Machine, Now, Owner, Piece, View, What};
use crate::model::{BarrierOp, Kinship, Place, Resource, Span, Tape};

/// One barrier on one resource, and the dependencies that it is part of.
pub(super) struct Crossing<'a> {
    pub op: &'a BarrierOp,
    pub resource: &'a Resource,
    /// A rewrite is safe after what any of these waits for.
    pub guards: &'a [(View<'a>, &'a Scopes)],
    /// It comes before what each of these holds back.
    pub afters: &'a [&'static Scopes],
    /// The id of a wrong old layout.
    pub layout_id: &'static str,
    pub family: u32,
    /// The start of the subpass that its second scopes are limited to, or 0.
    pub subpass: u64,
    pub now: Now,
}

#[derive(Clone, Copy, PartialEq)]
enum Half {
    Neither,
    Release,
    Acquire,
}

impl Machine {
    #[inline]
    pub(super) fn run_barriers(
        &mut self,
        tape: &Tape,
        barriers: &[BarrierOp],
        is_original: bool,
        now: Now,
    ) {
        self.gates.clear();
        let mut last = None;
        for op in barriers {
            let state = op.place.and_then(|place| Some((place, self.state(tape, place.resource)?)));
            let Self { memory, lanes, host, faults, gates, .. } = self;
            let lane = &lanes[now.lane.0 as usize];
            let view = lane.view(host, now);
            if let Some((place, (resource, slot))) = state {
                let layout_id = if is_original { ids::OLD_LAYOUT } else { ids::OLD_LAYOUT_2 };
                let (guards, afters) = (&[(view, &op.masks.scopes)], &[&op.masks.scopes]);
                let crossing = Crossing {
                    op,
                    resource,
                    guards,
                    afters,
                    layout_id,
                    family: lane.family,
                    subpass: view.subpass,
                    now,
                };
                memory.update(slot, place.span, host, |span, piece| {
                    crossing.apply(span, piece, faults)
                });
            }
            if last.replace((std::ptr::from_ref(op.masks), op.place.is_none())) != last {
                let gate = gate(op, &view, view.subpass);
                gates.extend((!gates.contains(&gate)).then_some(gate));
            }
        }
        self.lanes[now.lane.0 as usize].links.chain(&self.gates, &self.host);
    }
}

/// A barrier on one resource orders every command, and has only that one in its access scopes.
#[inline]
pub(super) fn gate(op: &BarrierOp, first: &View<'_>, subpass: u64) -> Link {
    let scopes = if op.place.is_none() {
        op.masks.scopes
    } else {
        Scopes { flushes: Touches::EMPTY, reveals: Touches::EMPTY, ..op.masks.scopes }
    };
    let reach = if subpass == 0 { Reach::All } else { Reach::Subpass };
    Link {
        lane: first.lane,
        from: first.from,
        until: first.until,
        scopes,
        reach,
        is_loose: false,
        is_widened: false,
    }
}

impl Crossing<'_> {
    #[inline]
    pub fn apply(&self, span: Span, piece: &mut Piece, faults: &mut Vec<Fault>) {
        let (op, now) = (self.op, self.now);
        let mut report = |kind| {
            faults.push(Fault { now, place: op.place.map(|place| Place { span, ..place }), kind })
        };
        let (half, (old, new)) = (self.half(), op.layouts);
        let rewrites = old != new || half != Half::Neither;
        if op.kinship != Kinship::Own {
            if old != new && op.kinship == Kinship::Alias {
                self.check(piece, Later::Transition, &mut report);
            }
            self.mark(piece);
            if old != new {
                piece.meet_alias(op.kinship, true, self.resource, now);
            }
            return;
        }
        if half == Half::Acquire {
            self.acquire(span, piece, &mut report);
        } else {
            if let Some((actual, since)) = piece.expect(old, self.resource, span) {
                report(Kind::Layout {
                    id: Some(self.layout_id),
                    writes: true,
                    actual,
                    named: old,
                    since,
                });
            }
            if !rewrites {
                return self.mark(piece);
            }
            self.check(
                piece,
                if old == new { Later::Transfer } else { Later::Transition },
                &mut report,
            );
        }
        if old != new {
            piece.layout = Held::Known(new, now.at);
            if old == Layout::UNDEFINED && piece.contents == Contents::Written {
                piece.contents = Contents::Discarded(now.at);
            }
        }
        piece.rewrite(if old == new { What::Transfer } else { What::Transition }, now);
        // It comes before later transitions even where it comes before nothing else.
        for after in self.afters.iter().chain(self.afters.is_empty().then_some(&&Scopes::NONE)) {
            piece.mark(Mark::of_rewrite(after, now, self.subpass));
        }
        piece.owner = Owner::Lane(now.lane);
        if half == Half::Release && is_external(op.families.1) {
            piece.clear();
            (piece.layout, piece.owner, piece.contents) =
                (Held::Lost, Owner::Unknown, Contents::Blank);
        } else if half == Half::Release {
            piece.owner = Owner::Released {
                lane: now.lane,
                at: now.at,
                families: op.families,
                layouts: op.layouts,
            };
        }
    }

    /// A concurrent resource has no owner, and one index alone that is ignored makes no transfer.
    #[inline]
    fn half(&self) -> Half {
        match self.op.families {
            (src, dst) if src == dst => Half::Neither,
            (src, _) if is_external(src) => Half::Acquire,
            (_, dst) if is_external(dst) => Half::Release,
            (src, dst)
                if !self.resource.is_exclusive
                    || [src, dst].contains(&vk::QUEUE_FAMILY_IGNORED) =>
            {
                Half::Neither
            }
            (src, _) if src == self.family => Half::Release,
            (_, dst) if dst == self.family => Half::Acquire,
            _ => Half::Neither,
        }
    }

    /// Notes which of the piece's writes the barrier makes available and visible.
    #[inline]
    fn mark(&self, piece: &mut Piece) {
        let own = &self.op.masks.scopes;
        for index in 0..if own.holds.is_empty() { 0 } else { piece.pasts.len() } {
            let past = piece.pasts[index];
            let is_available = |origin: &Origin, marks: &[Mark]| {
                self.guards.iter().any(|(view, scopes)| {
                    !scopes.holds.is_empty() && view.makes_available(&past, *origin, marks, scopes)
                })
            };
            if !past.writes() {
                continue;
            } else if past.origins(false).all(|origin| is_available(&origin, &piece.marks)) {
                piece.mark(Mark::new(&past, None, own, self.now, self.subpass));
                continue;
            }
            for origin in past.origins(false) {
                if let (Origin::Write(touch), true) = (origin, is_available(&origin, &piece.marks))
                {
                    piece.mark(Mark::new(&past, Some(touch), own, self.now, self.subpass));
                }
            }
        }
    }

    /// Reports what a rewrite races with.
    #[inline]
    fn check(&self, piece: &Piece, later: Later, report: &mut impl FnMut(Kind)) {
        let Some((first, _)) = self.guards.first() else { return };
        for (index, past) in piece
            .pasts
            .iter()
            .enumerate()
            .filter(|(_, past)| !past.is_excused && past.at != self.now.at)
        {
            // The transitions of one queue happen in the order of their submission.
            if past.is_rewrite() && past.lane == self.now.lane {
                continue;
            }
            let is_safe = |origin: &Origin| {
                !matches!(origin, Origin::Read(_)) && piece.was_read(index)
                    || self.guards.iter().any(|(view, scopes)| {
                        view.allows_rewrite(past, *origin, &piece.marks, scopes)
                    })
            };
            if let Some(origin) = past.origins(true).find(|origin| !is_safe(origin)) {
                report(race(piece, index, origin, later, first));
            }
        }
    }

    /// Each half is judged by its own side. Of the pair we ask only that a semaphore is between.
    fn acquire(&self, span: Span, piece: &mut Piece, report: &mut impl FnMut(Kind)) {
        let (op, view) = (self.op, self.guards.first().map(|guard| &guard.0));
        let fault = |text, since| {
            let fix = "record the same barrier on the source queue family, and submit it first with a semaphore";
            Kind::Rule { id: ids::ACQUIRE_WITHOUT_RELEASE, about: None, since, text, fix }
        };
        match (piece.owner, view) {
            _ if is_external(op.families.0) => {}
            (Owner::Unknown, _) | (_, None) => {}
            (Owner::Released { lane, at, families, layouts }, Some(view))
                if families == op.families =>
            {
                let same = |one, other| self.resource.same_layout(one, other, span);
                let moves = |layouts: (Layout, Layout)| layouts.0 != layouts.1;
                if (moves(layouts) || moves(op.layouts))
                    && !(same(layouts.0, op.layouts.0) && same(layouts.1, op.layouts.1))
                {
                    report(fault("the acquire names other layouts than the release", at));
                }
                let mut links = view.links.iter().chain(&view.host.links.all);
                if !view.host.is_done(lane, at)
                    && !links.any(|link| link.lane == lane && link.until > at)
                    && !piece.pasts.is_empty()
                {
                    report(race(piece, 0, Origin::Rewrite, Later::Transfer, view));
                }
            }
            _ => report(fault("it is acquired, but was not released to this queue family", 0)),
        }
    }
}

impl Piece {
    /// Whether a read has seen the access at `index`, so that what follows the read follows it.
    #[inline]
    pub(super) fn was_read(&self, index: usize) -> bool {
        let write = &self.pasts[index];
        let has_seen = |read: &super::Past| {
            read.what == What::Read
                && read.at != write.at
                && !read.trace.touches.is_empty()
                && read.region.meets(&write.region)
        };
        self.pasts[index + 1..].iter().any(has_seen)
    }
}

fn is_external(family: u32) -> bool {
    [vk::QUEUE_FAMILY_EXTERNAL, vk::QUEUE_FAMILY_FOREIGN_EXT].contains(&family)
}
