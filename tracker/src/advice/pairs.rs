//! Which operations of two accesses need a chain, and what to do where there is none.

use smallvec::{SmallVec, smallvec};
use vk_barrier::Expansion;
use vk_barrier::rules::Stages;
use vk_barrier::step::StageAccesses;

use super::barriers::Barriers;
use super::chains::{Goal, Ordered, Pair};
use super::edges::{Edge, Edges};
use super::record::{Asked, Kind, Record};
use crate::execution::Host;
use crate::model::{Answer, Certainty, Handle, Moment, Order, Position, Region, Slot, Usage};

/// What pairs are held against.
pub(super) struct Pairing<'a> {
    pub edges: &'a Edges,
    pub barriers: &'a mut Barriers,
    /// All that the host has seen finish, and what it would have in any run.
    pub host: &'a Host,
    pub surely_finished: &'a dyn Fn(Moment) -> bool,
    /// Where the current render pass instance began.
    pub instance: Option<Position>,
    /// Whether an earlier read has had no chain to the later access. Reads are paired first.
    pub has_loose_read: bool,
    /// `None` unless a picture wants them.
    pub ordered: Option<&'a mut Vec<Ordered>>,
}

/// Where two accesses meet.
#[derive(Clone, Copy)]
pub(super) struct Place {
    pub resource: Handle,
    /// `None` if they have the memory through different resources.
    pub target: Option<(Slot, Region)>,
}

/// What the search for a pair has come to, from the best to the worst.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Found {
    Chain,
    /// Its first scopes have one subpass alone, and the record stands for accesses before that too.
    ChainFromSubpass,
    /// It has a dependency by region, which may not be enough.
    FramebufferLocalChain,
    Nothing,
}

impl Pairing<'_> {
    /// Whether no barrier that is remembered can have to do with it.
    pub fn is_over(&self, record: &Record) -> bool {
        (self.surely_finished)(record.at.moment())
            || record.at.position < self.edges.horizon && self.host.finished.has(record.at.moment())
    }

    /// Connects two accesses to the same memory, and says whether the earlier record has changed.
    pub fn pair(&mut self, earlier: &mut Record, later: &Record, place: Place) -> Answer {
        if earlier.at.position == later.at.position {
            return Answer::Open;
        }
        if let (Kind::Transition(first), Kind::Transition(second)) = (&earlier.kind, &later.kind)
            && earlier.reader.is_none()
            && !self.is_over(earlier)
        {
            first.barrier.inspect(|id| self.barriers[*id].precedes_transition = true);
            second.barrier.inspect(|id| self.barriers[*id].follows_transition = true);
        }
        let is_use = !matches!(later.kind, Kind::Transition(_));
        let is_first_use =
            is_use && matches!(earlier.kind, Kind::Transition(_)) && !earlier.is_used;
        earlier.is_used |= is_first_use;
        let has_changed = match &later.kind {
            _ if self.need_no_barrier(earlier, later) => false,
            Kind::Acquire => false,
            Kind::Access(usage) => self.pair_access(earlier, later, usage, place),
            Kind::Transition(_) if self.is_spent(earlier, later) => {
                self.note_purpose(earlier, later, Goal::After(later.follows()), place);
                false
            }
            Kind::Transition(_) => {
                self.connect(earlier, later, Goal::After(later.follows()), place);
                false
            }
            Kind::Presentation(waits) => {
                earlier.is_presented = self.connect(earlier, later, Goal::After(waits), place);
                true
            }
        };
        if has_changed || is_first_use { Answer::Changed } else { Answer::Open }
    }

    fn need_no_barrier(&self, earlier: &Record, later: &Record) -> bool {
        let is_in_instance = |position| self.instance.is_some_and(|start| start <= position);
        let is_ordered_by_pass = |position, order: Order| {
            is_in_instance(position)
                && order.precedes(later.order, Some(position) >= later.at.subpass)
        };
        // What a render pass has loaded is there for the accesses that it orders after that.
        let is_loaded = earlier.reader.is_some_and(|(position, order)| {
            order == Order::LoadOrResolve && is_ordered_by_pass(position, order)
        });
        match (&earlier.kind, &later.kind) {
            // The transitions of one queue happen in the order of their submission.
            (Kind::Transition(_), Kind::Transition(_)) => {
                earlier.at.queue == later.at.queue || self.is_over(earlier)
            }
            (Kind::Transition(_), _) => is_loaded,
            _ => {
                is_loaded
                    || earlier.is_atomic && later.is_atomic
                    || is_ordered_by_pass(earlier.at.position, earlier.order)
                    || self.is_over(earlier)
            }
        }
    }

    /// A write that has been read needs only to be available before the next one. It is, if that
    /// waits for the read.
    fn is_spent(&self, earlier: &Record, later: &Record) -> bool {
        !self.has_loose_read
            && earlier.reader.is_some_and(|(position, _)| position < later.at.position)
            && earlier.operations().iter().all(|one| !one.is_read())
    }

    /// Says whether the earlier record has changed.
    fn pair_access(
        &mut self,
        earlier: &mut Record,
        later: &Record,
        usage: &Usage,
        place: Place,
    ) -> bool {
        let accesses = usage.accesses(Expansion::Possible);
        let wanted = if self.is_spent(earlier, later) { accesses.reads } else { accesses.all };
        let mut spent = accesses.all.without(wanted);
        while let Some(access) = spent.pop() {
            self.note_purpose(earlier, later, Goal::Access(access), place);
        }
        let known = earlier.asked.filter(|asked| {
            (asked.later.queue, asked.later.subpass) == (later.at.queue, later.at.subpass)
                && asked.edge_count.is_none_or(|count| count == self.edges.count)
        });
        let mut left = wanted.without(known.map_or(StageAccesses::EMPTY, |asked| asked.accesses));
        let mut is_connected = known.is_none_or(|asked| asked.edge_count.is_none());
        if left.is_empty() {
            self.has_loose_read |= !is_connected && !earlier.writes();
            return false;
        }
        while let Some(access) = left.pop() {
            is_connected &= self.connect(earlier, later, Goal::Access(access), place);
        }
        let edge_count = (!is_connected).then_some(self.edges.count);
        let asked = known.map_or(wanted, |asked| asked.accesses.union(wanted));
        earlier.asked = Some(Asked { later: later.at, accesses: asked, edge_count });
        if is_connected && usage.reads && !usage.writes && later.certainty >= Certainty::Likely {
            earlier.reader = place.target.map(|_| (later.at.position, later.order));
        }
        true
    }

    /// Says whether each operation of the earlier access has a chain to the goal.
    fn connect(&mut self, earlier: &Record, later: &Record, goal: Goal<'_>, place: Place) -> bool {
        let mut is_connected = true;
        for pair in pairs_of(earlier, later, goal, place) {
            if self.is_over(earlier) {
                // No chain is needed any more, but a transition's barrier stays meant for this use.
                pair.connect(&Edges::default(), self.barriers);
                continue;
            }
            let found = self.connect_each_piece(pair, earlier.since, place.resource);
            if found != Found::Chain {
                self.keep_what_may_serve(earlier, later, &pair, found);
            }
            pair.note_purpose(self.edges, self.barriers);
            is_connected &= found <= Found::ChainFromSubpass;
        }
        self.has_loose_read |= !is_connected && !earlier.writes();
        is_connected
    }

    fn note_purpose(&mut self, earlier: &Record, later: &Record, goal: Goal<'_>, place: Place) {
        pairs_of(earlier, later, goal, place)
            .for_each(|pair| pair.note_purpose(self.edges, self.barriers));
    }

    /// Where barriers each have a part of the memory, each part gets a chain of its own. The earlier
    /// record stands for accesses from `since` on.
    fn connect_each_piece(&mut self, whole: Pair<'_>, since: Position, resource: Handle) -> Found {
        let mut found = Found::Chain;
        let mut pairs: SmallVec<[_; 2]> = smallvec![whole];
        while let Some(pair) = pairs.pop() {
            if let Some(chain) = pair.connect(self.edges, self.barriers) {
                let subpass = chain.edges().next_back().and_then(|edge| edge.first.subpass);
                if subpass.is_some_and(|start| since < start) {
                    found = found.max(Found::ChainFromSubpass);
                }
                if pair.may_be_framebuffer_local(&chain) {
                    found = found.max(Found::FramebufferLocalChain);
                }
                let [earlier, later] = [pair.earlier, pair.later].map(|bound| bound.position);
                let ordered = |edge: &Edge| Ordered {
                    barrier: edge.second.position,
                    earlier,
                    later,
                    resource,
                };
                self.ordered.iter_mut().for_each(|all| all.extend(chain.edges().map(ordered)));
            } else if let Some((slot, region)) = pair.target
                && let Some(part) = self.part_of_a_barrier(&pair)
            {
                let mut add = |region| pairs.push(Pair { target: Some((slot, region)), ..pair });
                add(region.intersection(&part));
                region.subtract(&part, add);
            } else {
                found = Found::Nothing;
            }
        }
        found
    }

    /// The region of a barrier that has some of the pair's memory, but not all.
    fn part_of_a_barrier(&self, pair: &Pair<'_>) -> Option<Region> {
        let (slot, region) = pair.target.filter(|_| !pair.operation.is_read())?;
        let mut targets = self.edges.after(pair.earlier.position).filter_map(|edge| edge.target);
        targets
            .find(|one| one.0 == slot && region.meets(&one.1) && !region.within(&one.1))
            .map(|one| one.1)
    }

    /// Keeps the barriers that may order a pair for which no sufficient chain has been found.
    fn keep_what_may_serve(
        &mut self,
        earlier: &Record,
        later: &Record,
        pair: &Pair<'_>,
        found: Found,
    ) {
        let may_race = found == Found::Nothing && !self.host.finished.has(earlier.at.moment());
        let is_sure = !earlier.certainty.is_doubtful() && !later.certainty.is_doubtful();
        let has_lost_edges = earlier.since < self.edges.horizon;
        let own_edges = pair.precedes.iter().chain(pair.goal.edges());
        if may_race && (is_sure || has_lost_edges) {
            // This is a mistake, or the two are kept apart in a way that we do not follow. A use that
            // does not wait for the acquire may even count on barriers from before the present.
            let skips_acquire =
                matches!((&earlier.kind, &later.kind), (Kind::Acquire, Kind::Access(_)));
            let since = if skips_acquire { Position::START } else { earlier.since };
            let between = self.edges.after(since).chain(own_edges);
            return between.for_each(|edge| edge.keep(self.barriers));
        }
        if may_race {
            // One that falls short of its pair may be all that makes the program work.
            let is_meant = |edge: &&Edge| {
                edge.dependency.scopes.second_sync.intersects(pair.goal.stages())
                    && edge.target.zip(pair.target).is_none_or(|(a, b)| a.0 == b.0)
            };
            let meant = self.edges.after(earlier.at.position).filter(is_meant);
            meant.for_each(|edge| edge.keep(self.barriers));
        }
        let stands_for_more = earlier.since < earlier.at.position;
        if found == Found::FramebufferLocalChain {
            own_edges.for_each(|edge| edge.keep(self.barriers));
        } else if stands_for_more {
            pair.goal.edges().iter().for_each(|edge| edge.keep(self.barriers));
        }
        let held_back = pair.precedes.iter().map(|edge| edge.dependency.scopes.second_sync);
        let from = held_back.fold(pair.operation.stage, Stages::union);
        self.edges.keep_chains(earlier.since, from, pair.goal.stages(), self.barriers);
    }
}

/// One for each operation of the earlier access that conflicts with the goal.
fn pairs_of<'a>(
    earlier: &'a Record,
    later: &Record,
    goal: Goal<'a>,
    place: Place,
) -> impl Iterator<Item = Pair<'a>> + use<'a> {
    let precedes = if let Kind::Transition(one) = &earlier.kind { &one.precedes[..] } else { &[] };
    let writes = match goal {
        Goal::Access(access) => StageAccesses::WRITES.has(access),
        Goal::After(_) => later.writes(),
    };
    let later = later.at;
    let operations = earlier.operations().iter().filter(move |one| writes || !one.is_read());
    operations.map(move |&operation| Pair {
        earlier: earlier.at,
        operation,
        precedes,
        later,
        goal,
        target: place.target,
    })
}
