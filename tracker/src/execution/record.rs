//! One access as a history has it: its class, its position, and the marks of later barriers.

use smallvec::SmallVec;
use vk_barrier::Expansion;
use vk_barrier::step::{Guarantees, Operation, StageAccesses};

use crate::model::{Certainty, Order, PRESENTATION, Position, QueueId, Usage};

/// All that tells accesses apart, but for their region and position.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Class {
    /// Where its subpass began, until the render pass instance ends.
    pub subpass: Option<Position>,
    pub kind: Kind,
    pub queue: QueueId,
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
    /// The same for a warning, which keeps no error between certain accesses from being reported.
    pub is_warned_of: bool,
    /// Of a doubtful access, that of the region that it had before any was cut from it.
    pub fingerprint: u32,
    /// Whether one later read has surely had all of its region. Several may have, even if not.
    pub has_been_read: bool,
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
        match self.kind {
            Kind::Access(usage) => usage.operations(expansion),
            Kind::LayoutTransition | Kind::OwnershipTransfer => &[Operation::TRANSITION],
            Kind::Presentation => &[PRESENTATION],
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
        self.writes() && !self.certainty.is_doubtful() && !self.is_atomic
    }

    /// Whether one of its accesses is among those that a write is `visible` to.
    pub(super) fn can_see(&self, visible: StageAccesses) -> bool {
        let Kind::Access(usage) = self.kind else { return true };
        !usage.accesses(Expansion::Possible).all.intersection(visible).is_empty()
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
        Self {
            position,
            is_reported: false,
            is_warned_of: false,
            fingerprint: 0,
            has_been_read: false,
            marks: SmallVec::new(),
        }
    }

    /// Makes it a new one, and keeps the memory of its marks.
    #[inline]
    pub fn restart(&mut self, position: Position) {
        self.position = position;
        self.is_reported = false;
        self.is_warned_of = false;
        self.has_been_read = false;
        self.marks.clear();
    }

    /// Whether an access that has left its subpass can take the place of an `old` one of its class.
    /// A dependency on the subpass has only the new one in its scope, so the old one must have such
    /// marks of its own.
    pub fn stands_for(&self, old: &Self) -> bool {
        old.position <= self.position && self.marks.iter().all(|mark| old.has_mark(mark))
    }

    /// Whether it has a mark that says all that `new` does, and since no later.
    #[inline(always)]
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

impl Default for Record {
    fn default() -> Self {
        Self::new(Position::START)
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
        self.is_warned_of = other.is_warned_of;
        self.fingerprint = other.fingerprint;
        self.has_been_read = other.has_been_read;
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
