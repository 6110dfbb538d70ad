//! A command's accesses: what they race with, and what they leave behind.

use vk_barrier::rules::{Accesses, Layout, Stages, Touch, Touches};
use vk_barrier::step::{Origin, STAGELESS};

use super::passes::Active;
use super::{
    Contents, Fault, Held, Kind, Lane, Later, Machine, Now, Owner, Past, Piece, View, What,
};
use crate::model::{Deed, Kinship, Order, Place, Region, Resource, Sight, Tape, UseOp};

/// An access that is to come.
#[derive(Clone, Copy)]
pub(super) struct Coming {
    pub touches: Touches,
    pub region: Region,
    pub order: Order,
}

impl Machine {
    #[inline]
    pub(super) fn run_uses(&mut self, tape: &Tape, uses: &[UseOp], now: Now) {
        for op in uses {
            let Some((resource, slot)) = self.state(tape, op.place.resource) else { continue };
            let Self { memory, lanes, host, faults, is_blind, .. } = self;
            let lane = &lanes[now.lane.0 as usize];
            let (view, coming) = (
                lane.view(host, now),
                Coming { touches: op.deed.sure, region: op.region, order: op.order },
            );
            let past = Past::new(op.deed, now).map(|past| Past {
                order: op.order,
                is_scoped: view.subpass != 0,
                region: op.region,
                is_excused: op.sight == Sight::Unsure,
                is_vague: op.sight == Sight::Descriptor,
                ..past
            });
            let writes = op.deed.writes;
            memory.update(slot, op.place.span, host, |span, piece| {
                let place = Some(Place { span, ..op.place });
                let mut report = |kind| faults.push(Fault { now, place, kind });
                // What may not happen must not hide a race between what surely does.
                let is_left_out = op.sight == Sight::Unsure
                    && coming
                        .race(piece, &view, &lane.pass, now, |past| !past.is_excused)
                        .is_some();
                if op.kinship != Kinship::DoubtfulAlias && op.sight != Sight::Unsure {
                    while let Some((index, origin, exposed)) =
                        coming.race(piece, &view, &lane.pass, now, |past| !past.is_excused)
                    {
                        // A read that is exposed is the first thing to go wrong.
                        let reads = exposed.without(Touches::WRITES);
                        let touch = if reads.is_empty() { exposed } else { reads }.pop();
                        let may_be_read = |touch: &Touch| {
                            reads.is_empty()
                                && *is_blind
                                && view.is_shown(
                                    &piece.pasts[index],
                                    origin,
                                    &piece.marks,
                                    touch.stage(),
                                )
                        };
                        let later = touch
                            .filter(|touch| !may_be_read(touch))
                            .map(|touch| Later::Access(touch, op.deed.widest, op.sight));
                        later
                            .into_iter()
                            .for_each(|later| report(race(piece, index, origin, later, &view)));
                        piece.pasts[index].is_excused = true;
                    }
                }
                if op.kinship != Kinship::Own {
                    return piece.meet_alias(op.kinship, writes, resource, now);
                }
                let named = op.layout;
                if let Some((actual, since)) = piece.expect(named, resource, span) {
                    report(Kind::Layout { id: op.layout_id, writes, actual, named, since });
                }
                let reads = op.deed.only_reads
                    && op.sight == Sight::Sure
                    && !resource.has_unseen_writes.get();
                match (piece.contents, piece.owner) {
                    (Contents::Discarded(since), _) if reads => {
                        report(Kind::Discarded { since });
                        piece.contents = Contents::Blank;
                    }
                    (
                        Contents::Written,
                        Owner::Lane(owner) | Owner::Released { lane: owner, .. },
                    ) if reads && resource.is_exclusive => {
                        let owner = lanes[owner.0 as usize].family;
                        if owner != lane.family {
                            report(Kind::Unowned { owner });
                        }
                    }
                    _ => {}
                }
                if writes {
                    piece.contents = Contents::Written;
                }
                if let Some(past) = past.filter(|_| !is_left_out) {
                    piece.owner = Owner::Lane(now.lane);
                    if past.writes() {
                        piece.overwrite(&past.region, now.at);
                    }
                    piece.add(past, view.subpass);
                }
            });
        }
    }
}

impl Machine {
    /// Whether a read of a buffer races with nothing. It changes no state.
    #[inline]
    pub fn is_safe(&self, tape: &Tape, op: &UseOp, now: Now) -> bool {
        let (lane, coming) = (
            &self.lanes[now.lane.0 as usize],
            Coming { touches: op.deed.sure, region: op.region, order: op.order },
        );
        let is_safe = |piece: &Piece| {
            coming
                .race(piece, &lane.view(&self.host, now), &lane.pass, now, |past| !past.is_excused)
                .is_none()
        };
        self.state(tape, op.place.resource).is_none_or(|(_, slot)| {
            self.memory.pieces(slot, op.place.span).all(|(_, piece)| is_safe(piece))
        })
    }
}

impl Lane {
    #[inline]
    pub fn view<'a>(&'a self, host: &'a super::Host, now: Now) -> View<'a> {
        let subpass = self.pass.scope();
        View {
            lane: now.lane,
            links: &self.links.all,
            host,
            from: subpass,
            until: now.at,
            subpass,
            is_wary: false,
        }
    }
}

impl Coming {
    /// The first `wanted` earlier access that it races with, which part of that, and what of itself.
    #[inline]
    pub fn race(
        &self,
        piece: &Piece,
        view: &View<'_>,
        pass: &Active,
        now: Now,
        wanted: impl Fn(&Past) -> bool,
    ) -> Option<(usize, Origin, Touches)> {
        let writes = self.touches.intersection(Touches::WRITES);
        let only_reads = writes.is_empty();
        for (index, past) in piece.pasts.iter().enumerate() {
            if past.at == now.at
                || !past.writes() && only_reads
                || !wanted(past)
                || !past.region.meets(&self.region)
                || pass.orders(past, self.order, now)
            {
                continue;
            }
            // A later write to all of these texels has taken its place there.
            if piece.pasts[index + 1..].iter().any(|later| {
                later.writes()
                    && later.at != now.at
                    && later.at != past.at
                    && self.region.within(&later.region)
            }) {
                continue;
            }
            let mut touches = self.touches;
            for read in piece.pasts[index + 1..]
                .iter()
                .filter(|read| read.what == What::Read && read.at != now.at)
            {
                if past.writes()
                    && read.region.meets(&self.region)
                    && !read.trace.touches.is_empty()
                {
                    // A read has seen the write, so a further write needs only to follow that read.
                    touches = touches.without(writes);
                    if pass.orders(read, self.order, now) {
                        touches = Touches::EMPTY;
                    } else if read.lane == now.lane
                        && (!read.is_scoped || view.subpass != 0 && read.at >= view.subpass)
                    {
                        touches = touches.without(read.trace.touches);
                    }
                }
            }
            for origin in past.origins(!only_reads) {
                let later = if let Origin::Read(_) = origin { writes } else { touches };
                let exposed = if later.is_empty() {
                    later
                } else {
                    view.exposed(past, origin, &piece.marks, later)
                };
                if !exposed.is_empty() {
                    return Some((index, origin, exposed));
                }
            }
        }
        None
    }
}

impl Piece {
    /// Holds the layout against the one that a command names. If it is wrong, gives the right one
    /// and the position since which it holds.
    #[inline]
    pub fn expect(
        &mut self,
        named: Layout,
        resource: &Resource,
        span: crate::model::Span,
    ) -> Option<(Layout, u64)> {
        match self.layout {
            _ if named == Layout::UNDEFINED => {}
            Held::Known(actual, _) if resource.same_layout(actual, named, span) => {}
            Held::Known(actual, since) => {
                self.layout = Held::Doubted(named);
                return Some((actual, since));
            }
            Held::Doubted(_) => self.layout = Held::Doubted(named),
            Held::Inherited | Held::Lost => self.layout = Held::Known(named, 0),
        }
        None
    }

    /// Another resource in the same memory is used.
    pub fn meet_alias(&mut self, kinship: Kinship, writes: bool, resource: &Resource, now: Now) {
        if resource.grid().is_some() && (writes || self.layout == Held::Inherited) {
            (self.layout, self.contents) = (Held::Lost, Contents::Blank);
        }
        if writes && kinship == Kinship::Alias {
            self.overwrite(&Region::WHOLE, now.at);
        }
    }
}

/// The race with one origin of one of the piece's accesses.
#[cold]
pub(crate) fn race(
    piece: &Piece,
    index: usize,
    origin: Origin,
    later: Later,
    view: &View<'_>,
) -> Kind {
    let earlier = piece.pasts[index];
    let culprit = match origin {
        Origin::Write(touch) => (touch.stage(), touch.access()),
        Origin::Read(stage) => (stage.without(STAGELESS), Accesses::EMPTY),
        Origin::Rewrite => (Stages::EMPTY, Accesses::EMPTY),
    };
    Kind::Race {
        earlier,
        culprit,
        later,
        source: super::plan::source(&earlier, &piece.marks, &View { from: 0, ..*view }),
    }
}

impl Past {
    /// What a use leaves behind, if anything.
    #[inline]
    pub fn new(Deed { trace, .. }: &'static Deed, now: Now) -> Option<Self> {
        let what = if trace.writes.is_empty() { What::Read } else { What::Write };
        (what == What::Write || !trace.reads.is_empty())
            .then(|| Self { trace, ..Self::bare(what, now) })
    }
}
