//! Works out the barriers that uses need. Here what is doubtful counts.

use ash::vk::{self, AccessFlags2};
use smallvec::SmallVec;
use vk_barrier::Use;
use vk_barrier::rules::{Accesses, Layout, Stages};
use vk_barrier::step::{Origin, STAGELESS, Scopes};

use super::links::Reach;
use super::piece::Mark;
use super::uses::Coming;
use super::{Contents, Held, LaneId, Machine, Now, Owner, Past, Piece, View, What};
use crate::model::{
    Deed, Kinship, Masked, Need, Order, Place, Region, Resource, Sides, Span, Tape,
};

const EVERYTHING: (Stages, Accesses) = (Stages::ALL_COMMANDS, Accesses::MEMORY_WRITE);

/// A need of some cells. No two of one command share a cell of their own.
#[derive(Clone, Copy)]
pub(crate) struct Wish {
    pub place: Place,
    pub kinship: Kinship,
    /// The resource that the use names, which is another for an alias.
    pub named: u32,
    pub need: Need,
}

/// A barrier that is to be written.
#[derive(Clone, Copy)]
pub(crate) struct Planned {
    /// `None` is all memory.
    pub place: Option<Place>,
    pub sides: Sides,
    pub layouts: (Layout, Layout),
    /// The lane of another queue family that must release the cells first.
    pub owner: Option<LaneId>,
    /// As in its need.
    pub ordered: Stages,
}

impl Planned {
    fn scopes(&self) -> &'static Scopes {
        &Masked::of(self.sides.without_accesses()).scopes
    }

    fn only_orders(&self) -> bool {
        self.sides == self.sides.without_accesses()
            && self.layouts.0 == self.layouts.1
            && self.owner.is_none()
    }
}

impl Machine {
    /// Adds the barriers that `wishes` need to `plan`. It changes nothing.
    #[inline]
    pub fn plan(&self, tape: &Tape, wishes: &[Wish], now: Now, plan: &mut Vec<Planned>) {
        for wish in wishes.iter().filter(|wish| wish.kinship == Kinship::Own) {
            let first = plan.len();
            self.plan_one(tape, wish, now, plan);
            // What an alias has done is covered for all memory, and for each transition.
            let is_alias =
                |other: &&Wish| other.kinship != Kinship::Own && other.named == wish.place.resource;
            for alias in wishes
                .iter()
                .filter(|_| tape.resources[wish.place.resource as usize].has_aliases.get())
                .filter(is_alias)
            {
                let (own, rewrites) =
                    (plan.len(), plan[first..].iter().any(|one| one.layouts.0 != one.layouts.1));
                let need = Need {
                    usage: alias.need.usage.in_layout(vk::ImageLayout::UNDEFINED),
                    follows: if rewrites { STAGELESS } else { alias.need.follows },
                    ordered: Stages::EMPTY,
                };
                self.plan_one(tape, &Wish { need, ..*alias }, now, plan);
                if let Some(sides) = plan.drain(own..).map(|one| one.sides).reduce(Sides::union) {
                    let sides = Sides { dst: destination(&wish.need, true), ..sides };
                    plan[first..].iter_mut().for_each(|one| one.sides = one.sides.union(sides));
                    plan.extend((!rewrites).then_some(Planned {
                        place: None,
                        sides,
                        layouts: (Layout::UNDEFINED, Layout::UNDEFINED),
                        owner: None,
                        ordered: Stages::EMPTY,
                    }));
                }
            }
        }
        if plan.len() > 1 && plan.iter().any(Planned::only_orders) {
            let mut others = SmallVec::<[&Scopes; 16]>::new();
            let add = |others: &mut SmallVec<[&Scopes; 16]>, new: &'static Scopes| {
                others.extend(
                    others.iter().all(|old| !std::ptr::eq::<Scopes>(*old, new)).then_some(new),
                )
            };
            plan.iter()
                .filter(|one| !one.only_orders() && one.owner.is_none())
                .for_each(|one| add(&mut others, one.scopes()));
            plan.retain(|one| {
                let stays = !one.only_orders() || !self.is_implied(tape, one, &others, now);
                if stays && one.only_orders() {
                    add(&mut others, one.scopes());
                }
                stays
            });
        }
    }

    /// Every barrier of a call orders all commands, so one that only orders may add nothing.
    fn is_implied(&self, tape: &Tape, one: &Planned, others: &[&Scopes], now: Now) -> bool {
        let Planned { place: Some(place), sides, ordered, .. } = *one else { return false };
        let Some((_, slot)) = self.state(tape, place.resource) else { return false };
        let view = View { is_wary: true, ..self.lanes[now.lane.0 as usize].view(&self.host, now) };
        let is_held = |piece: &Piece, past: &Past, origin: Origin| {
            let trail = view.trail(past, origin, &piece.marks);
            let holds = others
                .iter()
                .fold(Stages::EMPTY, |all, scopes| all | trail.step(origin, scopes).ordered);
            past.lane == now.lane && (sides.dst.0.within(holds) || holds.intersects(ordered))
        };
        self.memory.pieces(slot, place.span).all(|(_, piece)| {
            piece.pasts.iter().enumerate().all(|(at, past)| match past.what {
                What::Read => past.origins(true).all(|origin| is_held(piece, past, origin)),
                _ => past.writes() && past.trace.reads.is_empty() && piece.was_read(at),
            })
        })
    }

    /// Notes what `wishes` ask of the accesses before the recording, once `plan` has been written.
    #[inline]
    pub fn note_needs(&mut self, tape: &Tape, wishes: &[Wish], plan: &[Planned]) {
        for Wish { place, need, .. } in wishes.iter().filter(|wish| wish.kinship == Kinship::Own) {
            let Some((resource, slot)) = self.state(tape, place.resource) else { continue };
            if !self.memory.pieces(slot, place.span).any(|(_, piece)| piece.is_open) {
                continue;
            }
            let (stages, accesses) = Deed::of(need.usage).widest;
            let links = self.lanes[0]
                .links
                .all
                .iter()
                .filter(|link| link.from == 0 && link.reach == Reach::All && !link.is_widened);
            let before = links
                .map(|link| &link.scopes)
                .chain(plan.iter().map(|one| one.scopes()))
                .filter(|scopes| stages.within(scopes.holds));
            let ordered = if accesses.intersects(Accesses::WRITES) && need.follows.is_empty() {
                before.fold(need.ordered, |all, scopes| all | scopes.waits)
            } else if need.follows.is_empty() {
                Stages::from_raw(!0)
            } else {
                need.ordered
            };
            let need = &Need { ordered, ..*need };
            self.memory.update(slot, place.span, &self.host, |span, piece| {
                let (old, wanted) = (piece.need, Layout::from_raw(need.usage.layout().as_raw()));
                let new = match (piece.layout, transition(piece, &need.usage, resource, span)) {
                    _ if !piece.is_open => return,
                    // The barrier in the recording waits for its reads, so those must follow all.
                    (_, Some(_)) => {
                        let read = piece
                            .pasts
                            .last()
                            .map(|past| past.trace.reads)
                            .filter(|stages| !stages.is_empty());
                        Need {
                            ordered: read.unwrap_or(Stages::EMPTY),
                            ..Need::new(Use::NOTHING, read.unwrap_or(STAGELESS))
                        }
                    }
                    (Held::Inherited, None) => *need,
                    _ => Need { usage: need.usage.in_layout(vk::ImageLayout::UNDEFINED), ..*need },
                };
                piece.need = Some(old.map_or(new, |old| old.and(new)));
                if piece.layout == Held::Inherited && wanted != Layout::UNDEFINED {
                    piece.layout = Held::Known(wanted, 0);
                }
            });
        }
    }

    /// What was noted, for every resource of a recording's tape.
    pub fn collect_needs(&self, tape: &mut Tape) {
        for (resource, shared) in (0..).zip(&tape.resources) {
            for (span, piece) in self.memory.pieces(resource as usize, shared.whole()) {
                match (piece.need, tape.needs.last_mut()) {
                    (Some(need), Some((last, same)))
                        if (last.resource, last.span.end, *same)
                            == (resource, span.start, need) =>
                    {
                        last.span.end = span.end
                    }
                    (need, _) => {
                        tape.needs.extend(need.map(|need| (Place { resource, span }, need)))
                    }
                }
            }
        }
    }

    #[inline]
    fn plan_one(&self, tape: &Tape, wish: &Wish, now: Now, plan: &mut Vec<Planned>) {
        let Some((resource, slot)) = self.state(tape, wish.place.resource) else { return };
        let (Need { usage, follows, ordered }, family) =
            (wish.need, self.lanes[now.lane.0 as usize].family);
        let deed = Deed::of(usage);
        let coming = Coming { touches: deed.possible, region: Region::WHOLE, order: Order::None };
        for (span, piece) in self.memory.pieces(slot, wish.place.span) {
            let moves = transition(piece, &usage, resource, span);
            let owner = match (piece.owner, piece.contents) {
                (Owner::Lane(owner), Contents::Written)
                    if resource.is_exclusive
                        && !usage.discards()
                        && wish.kinship == Kinship::Own =>
                {
                    Some(owner).filter(|owner| self.lanes[owner.0 as usize].family != family)
                }
                _ => None,
            };
            let from = Now { lane: owner.unwrap_or(now.lane), ..now };
            let (lane, rewrites) =
                (&self.lanes[from.lane.0 as usize], moves.is_some() || owner.is_some());
            let view = View { is_wary: true, ..lane.view(&self.host, from) };
            let (mut src, mut needs_memory) =
                (piece.is_incomplete.then_some(EVERYTHING), rewrites || piece.is_incomplete);
            if piece.is_stale_on_host && usage.access_mask().contains(AccessFlags2::HOST_READ) {
                (src, needs_memory) = (src.or(Some(EVERYTHING)), true);
            }
            for (index, past) in piece.pasts.iter().enumerate() {
                let is_unseen =
                    |origin: &Origin| matches!(origin, Origin::Read(_)) || !piece.was_read(index);
                let is_before = |origin: Origin, stages: Stages| {
                    view.finds(past, origin, &piece.marks, |trail| {
                        if let Origin::Read(_) = origin { trail.ordered } else { trail.available }
                            .intersects(stages | STAGELESS)
                    })
                };
                let race = || {
                    coming.race(piece, &view, &lane.pass, now, |other| std::ptr::eq(other, past))
                };
                let is_ordered = past.what == What::Read
                    && past.lane == now.lane
                    && past.trace.reads.within(ordered);
                let is_exposed = match rewrites {
                    true => !past.origins(true).filter(is_unseen).all(|origin| {
                        view.allows_rewrite(past, origin, &piece.marks, &Scopes::NONE)
                    }),
                    false if is_ordered => false,
                    false => {
                        race().is_some()
                            || !follows.is_empty()
                                && !past
                                    .origins(true)
                                    .filter(is_unseen)
                                    .all(|origin| is_before(origin, follows))
                    }
                };
                if let Some(more) = is_exposed
                    .then(|| source(past, &piece.marks, &View { from: 0, ..view }))
                    .flatten()
                {
                    src = Some(src.map_or(more, |src| (src.0 | more.0, src.1 | more.1)));
                    needs_memory |= past.writes();
                }
            }
            if src.is_none() && !rewrites {
                continue;
            }
            let sides = Sides {
                src: src.unwrap_or(Sides::NONE.src),
                dst: destination(&wish.need, needs_memory),
            };
            let kept = match piece.layout {
                Held::Known(layout, _) | Held::Doubted(layout) => layout,
                _ => Layout::UNDEFINED,
            };
            let new = Planned {
                place: Some(Place { span, ..wish.place }),
                sides,
                layouts: moves.unwrap_or((kept, kept)),
                owner,
                ordered,
            };
            match plan.last_mut() {
                Some(Planned { place: Some(last), sides, layouts, owner, ordered })
                    if (last.resource, last.span.end, *layouts, *owner)
                        == (wish.place.resource, span.start, new.layouts, new.owner) =>
                {
                    (last.span.end, *sides, *ordered) =
                        (span.end, sides.union(new.sides), *ordered & new.ordered);
                }
                _ => plan.push(new),
            }
        }
    }
}

/// Adds the wish for a need of some cells, and those for their aliases.
#[inline]
pub(crate) fn wishes_of(tape: &Tape, place: Place, need: Need, wishes: &mut Vec<Wish>) {
    wishes.push(Wish { place, kinship: Kinship::Own, named: place.resource, need });
    if !tape.aliases.is_empty() {
        wishes.extend(tape.kin(place).into_iter().map(|(other, kinship)| Wish {
            place: other,
            kinship,
            named: place.resource,
            need,
        }));
    }
}

/// The old and the new layout, if the use needs another than the piece has.
#[inline]
fn transition(
    piece: &Piece,
    usage: &Use,
    resource: &Resource,
    span: Span,
) -> Option<(Layout, Layout)> {
    let wanted = Some(Layout::from_raw(usage.layout().as_raw()))
        .filter(|layout| *layout != Layout::UNDEFINED && resource.grid().is_some())?;
    match piece.layout {
        Held::Inherited => None,
        Held::Known(layout, _) | Held::Doubted(layout)
            if resource.same_layout(layout, wanted, span) =>
        {
            None
        }
        Held::Known(layout, _) | Held::Doubted(layout) if !usage.discards() => {
            Some((layout, wanted))
        }
        _ => Some((Layout::UNDEFINED, wanted)),
    }
}

/// A write after a read needs order alone.
#[inline]
fn destination(need: &Need, needs_memory: bool) -> (Stages, Accesses) {
    let (stages, accesses) = Deed::of(need.usage).widest;
    (
        stages.without(Stages::BOTTOM_OF_PIPE) | need.follows,
        if needs_memory { accesses } else { Accesses::EMPTY },
    )
}

/// Source masks that take in `past` from here. `None` if it is on another queue, and no semaphore
/// leads from there.
pub(super) fn source(past: &Past, marks: &[Mark], view: &View<'_>) -> Option<(Stages, Accesses)> {
    if past.lane == view.lane && matches!(past.what, What::Read | What::Write) {
        // A draw may write depth at either test.
        let tests = Stages::EARLY_FRAGMENT_TESTS | Stages::LATE_FRAGMENT_TESTS;
        let is_depth = past.order != Order::None && past.trace.masks.0.intersects(tests);
        return Some((
            past.trace.masks.0 | if is_depth { tests } else { Stages::EMPTY },
            past.trace.masks.1,
        ));
    }
    let after = past.origins(true).map(|origin| match (origin, view.trail(past, origin, marks)) {
        (Origin::Read(_), trail) => trail.ordered,
        (_, trail) => trail.available,
    });
    // Any one stage that comes after it chains. The first of a pipeline is the one that was named.
    let after = after.reduce(Stages::intersection)?.without(Stages::BOTTOM_OF_PIPE | Stages::HOST);
    let named = after.without(STAGELESS);
    let first = named.without(named.later());
    let best = [first & Stages::CORE, first, after].into_iter().find_map(|some| some.bits().next());
    let is_all = STAGELESS.held_back().within(named);
    Some((if is_all { STAGELESS } else { best? }, Accesses::EMPTY))
}
