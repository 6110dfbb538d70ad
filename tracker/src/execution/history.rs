//! The accesses to one resource that later ones can still race with.
//!
//! An access is forgotten in three cases. Each is safe for a reason of its own.
//!
//! 1. A write that surely happens replaces all that it overwrites. It was itself checked against
//!    those accesses, and what is ordered after it is ordered after them.
//! 2. An access replaces earlier ones of its [`Class`]. They have the same stages, queue and
//!    subpass, so each first scope that has the newer one has the older ones too.
//! 3. What the host has waited for races with nothing that is submitted later.

use smallvec::SmallVec;
use vk_barrier::Expansion;
use vk_barrier::step::{Guarantees, Operation, STAGELESS};

use super::chains::Finished;
use crate::model::{
    Certainty, Dependency, Moment, Order, Position, QueueId, Region, RegionTree, Usage,
};

/// A group with no more records than this is as quick to ask as to tidy.
const FEW: usize = 8;

#[derive(Default)]
pub(super) struct History {
    /// Empty ones are kept for their memory.
    pub groups: SmallVec<[Group; 2]>,
    /// Whether a finished write has been forgotten. It may not be visible to the host yet.
    pub has_forgotten_writes: bool,
}

/// The accesses of one class.
pub(super) struct Group {
    pub class: Class,
    /// No record is later than this.
    pub newest: Position,
    tidy_at: usize,
    pub records: RegionTree<Record, RecordQuery>,
}

/// All that tells accesses apart, but for their region and position.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Class {
    pub kind: Kind,
    pub queue: QueueId,
    /// Where its subpass began, until the render pass instance ends.
    pub subpass: Option<Position>,
    pub certainty: Certainty,
    pub order: Order,
    pub is_atomic: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Kind {
    Access(&'static Usage),
    LayoutTransition,
    /// The release or the acquire of an ownership transfer that keeps the layout.
    OwnershipTransfer,
    /// The read by the presentation engine, which ends with an acquire.
    Presentation,
}

pub(super) struct Record {
    pub position: Position,
    /// Whether a race with it has been reported. One mistake should not be reported many times.
    pub is_reported: bool,
    pub marks: SmallVec<[Mark; 1]>,
}

/// What a dependency guarantees about one record, from its own position on.
#[derive(Clone, Copy)]
pub(super) struct Mark {
    pub guarantees: &'static Guarantees,
    pub position: Position,
    /// The subpass that it is limited to.
    pub subpass: Option<Position>,
    pub queue: QueueId,
    /// The index of the operation that it is about. `None` is all writes.
    pub operation: Option<u16>,
}

/// The queries that a group's records can be settled for.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum RecordQuery {
    /// Settled means that the use does not race with the record.
    Hazards(&'static Usage, Expansion, QueueId),
    /// Settled means that the record has all marks that the barrier can give it.
    Marks(&'static Dependency, QueueId),
}

impl History {
    #[inline]
    pub fn clear(&mut self) {
        self.groups.iter_mut().for_each(|group| group.records.clear());
        self.has_forgotten_writes = false;
    }

    pub fn is_empty(&self) -> bool {
        self.groups.iter().all(|group| group.records.is_empty())
    }

    /// Adds an access in the place of those of its class. Says whether it is the first of that.
    #[inline]
    pub fn add(&mut self, class: &Class, region: &Region, record: &Record) -> bool {
        let index = self.group_for(class);
        let group = &mut self.groups[index];
        let is_first = group.records.is_empty();
        group.records.cut(region, |_| true);
        group.insert(region, record);
        is_first
    }

    /// Forgets the accesses to `region` before `position`, where a write replaces them.
    #[inline]
    pub fn overwrite(&mut self, region: &Region, position: Position) {
        let is_all = *region == Region::ALL;
        self.has_forgotten_writes &= !is_all;
        for group in self.groups.iter_mut().filter(|group| !group.records.is_empty()) {
            if is_all && group.newest < position {
                group.records.clear();
            } else {
                group.records.cut(region, |record| record.position < position);
            }
        }
    }

    /// Forgets finished accesses where there are many.
    #[inline]
    pub fn tidy(&mut self, finished: &Finished) {
        for group in self.groups.iter_mut().filter(|group| group.records.len() > FEW) {
            self.has_forgotten_writes |= group.forget(finished);
        }
    }

    /// Forgets finished accesses however few there are.
    pub fn forget(&mut self, finished: &Finished) {
        for group in self.groups.iter_mut().filter(|group| !group.records.is_empty()) {
            self.has_forgotten_writes |= group.forget(finished);
        }
    }

    /// Makes the accesses of a subpass into ones outside any, once their marks say all that its
    /// dependencies guarantee.
    pub fn leave_subpass(&mut self, index: usize) {
        let class = Class { subpass: None, ..self.groups[index].class };
        let is_alike = |group: &Group| group.class == class && !group.records.is_empty();
        let Some(outside) = self.groups.iter().position(is_alike) else {
            self.groups[index].class = class;
            return;
        };
        let Ok([inside, outside]) = self.groups.get_disjoint_mut([index, outside]) else { return };
        for (region, new) in inside.records.iter() {
            // A dependency on the subpass has the new access in its scope and not the old one. So
            // the old one goes only if it has such marks of its own.
            let has_marks = |old: &Record| new.marks.iter().all(|mark| old.has_mark(mark));
            outside.records.cut(region, |old| old.position <= new.position && has_marks(old));
            outside.insert(region, new);
        }
        inside.records.clear();
    }

    #[inline]
    fn group_for(&mut self, class: &Class) -> usize {
        let mut empty = None;
        for (index, group) in self.groups.iter().enumerate() {
            if !group.records.is_empty() {
                if group.class == *class {
                    return index;
                }
            } else if empty.is_none() || group.class.kind == class.kind {
                // One that had this kind before has the memory for it.
                empty = Some(index);
            }
        }
        let Some(index) = empty else {
            let records = RegionTree::default();
            self.groups.push(Group { class: *class, newest: Position::START, tidy_at: 0, records });
            return self.groups.len() - 1;
        };
        let group = &mut self.groups[index];
        group.class = *class;
        group.newest = Position::START;
        group.tidy_at = 0;
        index
    }
}

impl Group {
    #[inline]
    fn insert(&mut self, region: &Region, record: &Record) {
        self.records.insert(*region, record);
        self.newest = self.newest.max(record.position);
    }

    /// Drops all records if all have finished. Otherwise it looks at each, but only once their
    /// number has doubled. Says whether a write has gone.
    fn forget(&mut self, finished: &Finished) -> bool {
        let queue = self.class.queue;
        let count = self.records.len();
        if finished.has(Moment { queue, position: self.newest }) {
            self.records.clear();
        } else if count >= self.tidy_at {
            self.records
                .retain(|record| !finished.has(Moment { queue, position: record.position }));
            self.tidy_at = 2 * self.records.len();
        }
        self.records.len() < count && self.class.writes()
    }
}

impl Class {
    /// That of something certain, outside any render pass.
    #[inline]
    pub(super) fn new(kind: Kind, queue: QueueId) -> Self {
        Self {
            kind,
            queue,
            subpass: None,
            certainty: Certainty::Certain,
            order: Order::None,
            is_atomic: false,
        }
    }

    #[inline]
    pub(super) fn operations(&self, expansion: Expansion) -> &'static [Operation] {
        const ENGINE_READ: Operation = Operation::read(STAGELESS);
        match self.kind {
            Kind::Access(usage) => usage.operations(expansion),
            Kind::LayoutTransition | Kind::OwnershipTransfer => &[Operation::TRANSITION],
            Kind::Presentation => &[ENGINE_READ],
        }
    }

    #[inline]
    pub fn reads(&self) -> bool {
        match self.kind {
            Kind::Access(usage) => usage.reads,
            kind => kind == Kind::Presentation,
        }
    }

    #[inline]
    pub fn writes(&self) -> bool {
        match self.kind {
            Kind::Access(usage) => usage.writes_on_queue,
            kind => kind != Kind::Presentation,
        }
    }

    /// Whether it takes the place of all earlier accesses. An atomic one does not, because it was
    /// not checked against the other atomic ones.
    #[inline]
    pub(super) fn overwrites(&self) -> bool {
        self.writes() && self.certainty != Certainty::Possible && !self.is_atomic
    }

    /// Whether it is a layout transition or an ownership transfer.
    #[inline]
    pub fn is_transition(&self) -> bool {
        matches!(self.kind, Kind::LayoutTransition | Kind::OwnershipTransfer)
    }
}

impl Record {
    #[inline]
    pub fn new(position: Position) -> Self {
        Self { position, is_reported: false, marks: SmallVec::new() }
    }

    /// Whether it has a mark that says all that `new` does, and since no later.
    #[inline]
    pub fn has_mark(&self, new: &Mark) -> bool {
        self.marks.iter().any(|old| {
            old.queue == new.queue
                && (old.subpass.is_none() || old.subpass == new.subpass)
                && (old.operation == new.operation)
                && old.guarantees.include(new.guarantees)
        })
    }

    /// Says whether the mark is news.
    #[inline]
    pub fn add_mark(&mut self, new: Mark) -> bool {
        let is_news = !new.guarantees.ordered.is_empty() && !self.has_mark(&new);
        if is_news {
            self.marks.push(new);
        }
        is_news
    }
}

impl Clone for Record {
    fn clone(&self) -> Self {
        Self { marks: self.marks.clone(), ..*self }
    }

    /// Keeps the memory of the marks.
    #[inline]
    fn clone_from(&mut self, other: &Self) {
        self.position = other.position;
        self.is_reported = other.is_reported;
        self.marks.clear();
        other.marks.iter().for_each(|mark| self.marks.push(*mark));
    }
}

impl Mark {
    /// In place of a subpass: the mark stands for those of a render pass instance that has ended.
    pub const ENDED_SUBPASS: Option<Position> = Some(Position::START);

    #[inline]
    pub fn is_about(&self, index: usize, operation: Operation) -> bool {
        self.operation.map_or(!operation.is_read(), |own| usize::from(own) == index)
    }
}
