//! The one question: which earlier accesses does this one race with?
//!
//! It is answered in two parts. First each earlier access to the same memory is held against the
//! guarantees about it. Then those are let off that something between the two accounts for.

use smallvec::{SmallVec, smallvec};
use vk_barrier::Expansion;
use vk_barrier::rules::{Accesses, Stages};
use vk_barrier::step::{Guarantees, Operation, STAGELESS, Scopes, StageAccesses, first_sync_scope};

use super::fault::Sources;
use super::history::{History, RecordQuery};
use super::memory::Memory;
use super::record::{Class, Kind, Record};
use super::vantage::{Asker, Earlier, Vantage};
use super::whole::WholeBuffer;
use crate::model::{
    Answer, Binding, Certainty, Masks, Order, Position, Query, Region, Slot, Tiling, Usage,
};

pub(super) struct Question<'a> {
    pub slot: Slot,
    pub region: &'a Region,
    pub vantage: &'a Vantage<'a>,
    pub later: Later<'a>,
    pub purpose: Purpose,
}

/// What is about to happen.
#[derive(Clone, Copy)]
pub(super) enum Later<'a> {
    Access(Coming),
    /// A layout transition or an ownership transfer.
    Transition {
        /// It comes after the availability operations of each of these dependencies.
        follows: &'a [(Vantage<'a>, &'a Scopes)],
        /// It may run at any time from this position on.
        earliest: Position,
    },
    Present,
    OnHost {
        writes: bool,
    },
}

/// A command's access.
#[derive(Clone, Copy)]
pub(super) struct Coming {
    pub usage: &'static Usage,
    pub order: Order,
    pub is_atomic: bool,
    pub certainty: Certainty,
    /// Where its render pass instance began.
    pub instance: Option<Position>,
    /// Until this position the memory may have been read without our seeing it.
    pub unseen_reads_until: Position,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Purpose {
    /// A report must not guess, so only what is certain counts.
    Report,
    /// A barrier must not be too weak, so all that is possible counts. The fields are a `Need`'s.
    Barrier { transition_after: Stages, awaited: Stages },
}

/// An earlier access that the later one races with.
#[derive(Clone, Copy)]
pub(super) struct Hazard {
    /// Where its record is, which may be in the history of an alias.
    pub slot: Slot,
    pub region: Region,
    pub class: Class,
    pub position: Position,
    /// The source masks of a barrier that would take it in, if one can.
    pub source: Option<Masks>,
    /// Whether one of the two accesses has all of the other's range.
    pub has_all_of_later: bool,
    pub has_all_of_earlier: bool,
    pub exposure: Exposure,
}

/// What is not guaranteed about an earlier access.
#[derive(Clone, Copy)]
pub(super) struct Exposure {
    /// One of its reads that is not ordered, and one of its writes that is not visible.
    pub read: Option<Operation>,
    pub write: Option<Operation>,
    /// The later accesses that race with the read, or else with the write.
    pub racing: StageAccesses,
    /// The stages before which its writes are available.
    available: Stages,
    /// The accesses that its writes are visible to.
    visible: StageAccesses,
    has_been_read: bool,
}

impl Memory {
    /// Puts the answer into `hazards`.
    #[inline(always)]
    pub(super) fn find_hazards(&mut self, question: &Question<'_>, hazards: &mut Vec<Hazard>) {
        hazards.clear();
        if let Some(whole) = self.whole(question.slot) {
            question.search_whole(whole, hazards);
        } else {
            self.search_storage(question, hazards);
        }
        if !hazards.is_empty() {
            self.let_off(question, hazards);
        }
    }

    /// The bytes of the asker's resource that a hazard is in, or its texels.
    pub(super) fn own_region(&self, question: &Question<'_>, hazard: &Hazard) -> Region {
        match self[question.slot].binding.zip(self[hazard.slot].binding) {
            Some((own, other)) if hazard.slot != question.slot => {
                own.in_resource(other.in_memory(&hazard.region)).intersection(question.region)
            }
            _ => hazard.region,
        }
    }

    #[inline]
    fn search_storage(&mut self, question: &Question<'_>, hazards: &mut Vec<Hazard>) {
        self.tidy(question.slot, &question.vantage.host.finished);
        let storage = &mut self[question.slot];
        question.search(&mut storage.history, question.slot, question.region, hazards);
        if let Some(own) = storage.binding {
            self.search_aliases(question, own, hazards);
        }
    }

    fn search_aliases(&mut self, question: &Question<'_>, own: Binding, hazards: &mut Vec<Hazard>) {
        for alias in self.aliases(question.slot, question.region, !question.writes()) {
            question.search(&mut self[alias.slot].history, alias.slot, &alias.region, hazards);
        }
        if question.purpose == Purpose::Report {
            // We do not know which bytes a part of a linear image has.
            let is_sure = |binding: Binding, region: &Region| {
                binding.tiling != Tiling::Linear
                    || region.with_bytes(Region::ALL.bytes) == Region::ALL
            };
            hazards.retain(|hazard| {
                hazard.slot == question.slot
                    || is_sure(own, question.region)
                        && self[hazard.slot]
                            .binding
                            .is_some_and(|other| is_sure(other, &hazard.region))
            });
        }
    }

    fn let_off(&self, question: &Question<'_>, hazards: &mut Vec<Hazard>) {
        // The barrier that is being written waits for the reads, and so chains on from their stages.
        let awaited = match question.purpose {
            Purpose::Report => Stages::EMPTY,
            Purpose::Barrier { awaited, .. } => {
                let reads = hazards.iter().filter(|hazard| hazard.exposure.read.is_some());
                let sources = reads.filter_map(|hazard| hazard.source);
                sources.fold(awaited, |all, source| all | first_sync_scope(source.0))
            }
        };
        hazards.retain_mut(|hazard| {
            if hazard.exposure.write.is_some() && self.has_been_read(question, hazard, awaited) {
                hazard.exposure.write = None;
            }
            let is_exposed = hazard.exposure.read.is_some() || hazard.exposure.write.is_some();
            is_exposed && !(hazard.slot != question.slot && self.was_overwritten(question, hazard))
        });
    }

    /// Whether reads since an earlier write account for it, on all of the hazard's region.
    ///
    /// A write that has been read needs only to be available before the next write, and not visible
    /// to it. And what a render pass has loaded is there for the accesses that it orders after that.
    fn has_been_read(&self, question: &Question<'_>, hazard: &Hazard, awaited: Stages) -> bool {
        let Later::Access(coming) = &question.later else { return false };
        let Exposure { racing, available, visible, .. } = hazard.exposure;
        let will_be_available = available.intersects(awaited);
        if !will_be_available && !question.is_before_transition(available) {
            return false;
        } else if racing.is_empty() {
            return true;
        }
        let before_writes = Guarantees { ordered: available, ..Guarantees::NONE };
        let is_spent = racing.within(StageAccesses::WRITES)
            && (will_be_available
                || before_writes.racing(Operation::read(STAGELESS), racing).is_empty());
        let may_have_been_read =
            !visible.within(StageAccesses::WRITES) && hazard.position < coming.unseen_reads_until;
        if is_spent && (hazard.exposure.has_been_read || may_have_been_read) {
            return true;
        }
        if self.whole(hazard.slot).is_some() {
            return false;
        }
        let counts = |class: &Class| match class.certainty {
            // A report must allow for a read that may have happened, unless that would have raced. A
            // barrier must allow for one that has not.
            certainty if certainty.is_doubtful() => {
                is_spent && question.purpose == Purpose::Report && class.can_see(visible)
            }
            _ => is_spent || question.follows_in_pass(class),
        };
        let is_read = |class: &Class| class.reads() && counts(class);
        // An alias that has only a part of an image may have overwritten its own read since.
        let is_access =
            |class: &Class| is_read(class) || is_spent && class.writes() && counts(class);
        is_covered(hazard.region, |part| {
            let own = self[hazard.slot].history.find_later(part, hazard.position, is_read);
            own.or_else(|| {
                let binding = self[hazard.slot].binding?;
                self.aliases(hazard.slot, part, false).iter().find_map(|alias| {
                    let history = &self[alias.slot].history;
                    let read = history.find_later(&alias.region, hazard.position, is_access)?;
                    Some(binding.in_resource(alias.binding.in_memory(&read)))
                })
            })
        })
    }

    /// Whether the asker's own region has been written since its alias's access. That write was
    /// checked against it, but did not replace it, because it had only a part of an image.
    fn was_overwritten(&self, question: &Question<'_>, hazard: &Hazard) -> bool {
        let history = &self[question.slot].history;
        is_covered(self.own_region(question, hazard), |part| {
            history.find_later(part, hazard.position, Class::overwrites)
        })
    }
}

impl Hazard {
    /// `None` if no barrier can take it in.
    #[inline]
    pub fn sources(&self) -> Option<Sources> {
        let has_writes = self.exposure.write.is_some();
        let (stages, accesses) = self.source?;
        let masks = (stages, if has_writes { accesses } else { Accesses::EMPTY });
        Some(Sources { masks, has_writes, latest: self.position })
    }
}

impl Coming {
    /// One that is not atomic, outside any render pass.
    #[inline]
    pub fn plain(usage: &'static Usage) -> Self {
        let unseen_reads_until = Position::START;
        Self {
            usage,
            order: Order::None,
            is_atomic: false,
            certainty: Certainty::Certain,
            instance: None,
            unseen_reads_until,
        }
    }
}

impl Question<'_> {
    #[inline]
    pub fn expansion(&self) -> Expansion {
        if self.purpose == Purpose::Report { Expansion::Certain } else { Expansion::Possible }
    }

    /// Adds the accesses in one history about which too little is guaranteed.
    #[inline(always)]
    fn search(
        &self,
        history: &mut History,
        slot: Slot,
        region: &Region,
        hazards: &mut Vec<Hazard>,
    ) {
        for (class, own, record) in history.listed() {
            if (class.writes() || self.writes()) && own.meets(region) {
                self.consider(slot, [own, region], (class, record), hazards);
            }
        }
        if history.has_groups() {
            self.search_groups(history, slot, region, hazards);
        }
    }

    #[inline(always)]
    pub fn search_whole(&self, whole: &WholeBuffer, hazards: &mut Vec<Hazard>) {
        if let Some((class, record)) = whole.write() {
            self.consider(self.slot, [&Region::ALL, self.region], (&class, record), hazards);
        }
        if let Some((class, record)) = whole.read().filter(|_| self.writes()) {
            self.consider(self.slot, [&Region::ALL, self.region], (&class, &record), hazards);
        }
    }

    /// Adds one access if it races. `regions` has its own, and that of the later one.
    #[inline(always)]
    fn consider(
        &self,
        slot: Slot,
        regions: [&Region; 2],
        (class, record): (&Class, &Record),
        hazards: &mut Vec<Hazard>,
    ) {
        if self.can_race_with(class)
            && self.is_due(class, record)
            && let Some(exposure) = self.exposure(class, record, self.vantage)
        {
            hazards.push(self.hazard(slot, regions, (class, record), exposure));
        }
    }

    fn search_groups(
        &self,
        history: &mut History,
        slot: Slot,
        region: &Region,
        hazards: &mut Vec<Hazard>,
    ) {
        let can_race = |class: &Class| self.can_race_with(class);
        // What has all of a range has its first byte, which few of many pieces have.
        let (searched, query) = match self.certainty() {
            Certainty::Somewhere => (region.first_byte(), None),
            _ => (*region, self.query()),
        };
        history.visit_groups(&searched, can_race, query, |class, own, record| {
            if !self.is_due(class, record) {
                let is_own = record.position == self.vantage.position;
                return if is_own { Answer::Open } else { Answer::Settled };
            }
            let Some(exposure) = self.exposure(class, record, self.vantage) else {
                return self.settled(class, record);
            };
            hazards.push(self.hazard(slot, [own, region], (class, record), exposure));
            Answer::Open
        });
    }

    /// An access does not race with its own command, and is not reported twice.
    #[inline]
    fn is_due(&self, class: &Class, record: &Record) -> bool {
        let is_known = record.is_reported
            || record.is_warned_of
                && (class.certainty.is_doubtful() || self.certainty().is_doubtful());
        record.position != self.vantage.position && !(is_known && self.purpose == Purpose::Report)
    }

    #[inline]
    pub fn certainty(&self) -> Certainty {
        match self.later {
            Later::Access(coming) => coming.certainty,
            _ => Certainty::Certain,
        }
    }

    #[inline]
    fn hazard(
        &self,
        slot: Slot,
        [own, later]: [&Region; 2],
        (class, record): (&Class, &Record),
        exposure: Exposure,
    ) -> Hazard {
        let has_doubt = class.certainty.is_doubtful() || self.certainty().is_doubtful();
        Hazard {
            slot,
            region: own.intersection(later),
            class: *class,
            position: record.position,
            source: self.vantage.source_masks(class, record),
            has_all_of_later: has_doubt && later.within(own),
            has_all_of_earlier: has_doubt
                && own.within(later)
                && own.fingerprint() == record.fingerprint,
            exposure,
        }
    }

    /// Guarantees only grow, so an access that is safe once stays safe for the same use.
    fn query(&self) -> Option<Query<RecordQuery>> {
        let Later::Access(Coming { usage, .. }) = self.later else { return None };
        let is_plain = match self.purpose {
            Purpose::Report => true,
            Purpose::Barrier { transition_after, awaited } => {
                transition_after.is_empty() && (awaited.is_empty() || !usage.writes)
            }
        };
        let key = RecordQuery::Hazards {
            usage,
            expansion: self.expansion(),
            queue: self.vantage.queue,
            is_doubtful: self.certainty().is_doubtful(),
        };
        is_plain.then_some(Query { key, subpass: self.vantage.subpass })
    }

    fn settled(&self, class: &Class, record: &Record) -> Answer {
        let outside = Vantage { subpass: None, ..*self.vantage };
        match self.vantage.subpass.and_then(|_| self.exposure(class, record, &outside)) {
            Some(_) => Answer::SettledInSubpass,
            None => Answer::Settled,
        }
    }

    #[inline]
    fn writes(&self) -> bool {
        match self.later {
            Later::Access(coming) => coming.usage.writes || !self.transition_after().is_empty(),
            Later::Transition { .. } => true,
            Later::Present => false,
            Later::OnHost { writes } => writes,
        }
    }

    #[inline]
    fn can_race_with(&self, class: &Class) -> bool {
        (class.writes() || self.writes())
            && (class.certainty != Certainty::Possible || self.purpose != Purpose::Report)
            && match self.later {
                Later::Access(coming) => {
                    !(coming.is_atomic && class.is_atomic || self.follows_in_pass(class))
                }
                Later::OnHost { .. } => class.kind != Kind::Presentation,
                Later::Transition { .. } | Later::Present => true,
            }
    }

    /// Whether the render pass instance itself orders the later access after those of `class`.
    #[inline]
    fn follows_in_pass(&self, class: &Class) -> bool {
        let Later::Access(Coming { instance: Some(start), order, .. }) = self.later else {
            return false;
        };
        class.subpass.is_some_and(|subpass| subpass >= start)
            && !class.is_transition()
            && class.order.precedes(order, class.subpass == self.vantage.subpass)
    }

    #[inline(always)]
    fn exposure(&self, class: &Class, record: &Record, vantage: &Vantage<'_>) -> Option<Exposure> {
        let mut all = None::<Exposure>;
        let writes = self.writes();
        for earlier in Earlier::all(class, record, self.expansion()) {
            let operation = earlier.operation;
            if operation.is_read() && (!writes || all.is_some_and(|all| all.read.is_some())) {
                continue;
            }
            let Some(known) = self.lacking(class, &earlier, vantage) else { continue };
            let racing = known.racing(operation, self.accesses());
            let all = all.get_or_insert(Exposure {
                read: None,
                write: None,
                racing,
                available: Stages::from_raw(!0),
                visible: known.visible,
                has_been_read: record.has_been_read,
            });
            if operation.is_read() {
                all.read = Some(operation);
                continue;
            }
            let is_first = all.write.is_none();
            all.racing = if is_first { racing } else { all.racing.union(racing) };
            all.visible =
                if is_first { known.visible } else { all.visible.intersection(known.visible) };
            all.write = all.write.or(Some(operation));
            all.available = all.available & known.available;
        }
        all
    }

    /// What is guaranteed about one earlier operation, if that is too little. This is the rule.
    #[inline(always)]
    fn lacking(
        &self,
        class: &Class,
        earlier: &Earlier<'_>,
        vantage: &Vantage<'_>,
    ) -> Option<Guarantees> {
        let operation = earlier.operation;
        let is_on_this_queue = class.queue == vantage.queue;
        // The transitions of one queue happen in the order of their submission.
        let is_in_order = class.is_transition() && is_on_this_queue;
        match self.later {
            Later::Access(coming) if operation.is_read() => {
                let is_awaited = is_on_this_queue && operation.stage.within(self.awaited());
                let writes = coming.usage.accesses(self.expansion()).write_stages;
                let is_safe = |known: &Guarantees| {
                    known.ordered.intersects(self.awaited())
                        || writes.within(known.ordered) && self.is_before_transition(known.ordered)
                };
                (!is_awaited).then_some(())?;
                vantage.guarantees_unless(earlier, Asker::Command, is_safe)
            }
            Later::Access(coming) => {
                let later = coming.usage.accesses(self.expansion());
                let is_safe = |known: &Guarantees| {
                    // A write that has been read needs only to be available before the next one.
                    let is_spent =
                        earlier.record.has_been_read && later.write_stages.within(known.available);
                    (if is_spent { later.reads } else { later.all }).within(known.visible)
                        && (is_in_order || self.is_before_transition(known.available))
                };
                vantage.guarantees_unless(earlier, Asker::Command, is_safe)
            }
            Later::Transition { follows, earliest } => {
                let is_safe = is_in_order && earlier.record.position < earliest
                    || follows.iter().any(|(from, scopes)| from.allows_transition(earlier, scopes));
                (!is_safe).then_some(Guarantees::NONE)
            }
            Later::Present => vantage
                .guarantees_unless(earlier, Asker::Command, |known| !known.available.is_empty()),
            Later::OnHost { .. } => vantage
                .guarantees_unless(earlier, Asker::Command, |known| !known.ordered.is_empty()),
        }
    }

    #[inline]
    fn accesses(&self) -> StageAccesses {
        match self.later {
            Later::Access(coming) => coming.usage.accesses(self.expansion()).all,
            _ => StageAccesses::EMPTY,
        }
    }

    #[inline]
    fn transition_after(&self) -> Stages {
        match self.purpose {
            Purpose::Barrier { transition_after, .. } => transition_after,
            Purpose::Report => Stages::EMPTY,
        }
    }

    #[inline]
    fn awaited(&self) -> Stages {
        match self.purpose {
            Purpose::Barrier { awaited, .. } => awaited,
            Purpose::Report => Stages::EMPTY,
        }
    }

    /// Whether what comes before `stages` also comes before the transition that a need has, if any.
    #[inline]
    fn is_before_transition(&self, stages: Stages) -> bool {
        let after = self.transition_after();
        after.is_empty()
            || stages.intersects(STAGELESS)
            || !after.intersects(STAGELESS) && stages.intersects(first_sync_scope(after))
    }
}

/// Whether `region` is covered by regions that `find` gives, each of which meets the part asked for.
fn is_covered(region: Region, find: impl Fn(&Region) -> Option<Region>) -> bool {
    let mut left: SmallVec<[Region; 16]> = smallvec![region];
    while let Some(part) = left.pop() {
        let Some(found) = find(&part) else { return false };
        part.subtract(&found, |rest| left.push(rest));
    }
    true
}
