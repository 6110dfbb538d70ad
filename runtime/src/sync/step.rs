//! The one step of synchronization: given what holds of an access, what does a barrier add?
//!
//! `hazards`, `between` and the tracker all ask it here. A [`Trail`] is what holds so far, and the
//! step distributes over trails: what several barriers give is the union of what each gives.

pub use super::work::{Doubt, Work};
use crate::rules::{Accesses, Stages, Touch, Touches};

/// In a scope, stands for the operations that have no stage: transitions and ownership transfers.
/// Only a mask that means all commands takes those in.
pub const STAGELESS: Stages = Stages::ALL_COMMANDS;

/// The four scopes of a barrier.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Scopes {
    /// The first synchronization scope.
    pub waits: Stages,
    /// The first access scope: the writes that it makes available.
    pub flushes: Touches,
    /// The second synchronization scope.
    pub holds: Stages,
    /// The second access scope: the accesses that it makes available writes visible to.
    pub reveals: Touches,
}

/// Something that later accesses may race with.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Origin {
    /// A read at one stage, or work there that must not be overtaken by a write.
    Read(Stages),
    /// A write.
    Write(Touch),
    /// A layout transition or an ownership transfer.
    Rewrite,
}

/// What barriers have done for one [`Origin`].
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Trail {
    /// The stages that run after it.
    pub ordered: Stages,
    /// The stages that run after its write has been made available.
    pub available: Stages,
    /// The accesses that see its write.
    pub visible: Touches,
}

impl Scopes {
    /// No barrier.
    pub const NONE: Self = Self {
        waits: Stages::EMPTY,
        flushes: Touches::EMPTY,
        holds: Stages::EMPTY,
        reveals: Touches::EMPTY,
    };

    /// From the source and destination masks. Unlike an execution scope, an access scope takes in
    /// no earlier or later stage.
    #[inline]
    pub const fn new(src: (Stages, Accesses), dst: (Stages, Accesses)) -> Self {
        Self {
            waits: src.0.waited_for().union(stageless(src.0, Stages::BOTTOM_OF_PIPE)),
            flushes: Touches::scope(src.0, src.1).intersection(Touches::WRITES),
            holds: dst.0.held_back().union(stageless(dst.0, Stages::TOP_OF_PIPE)),
            reveals: Touches::scope(dst.0, dst.1),
        }
    }
}

impl Trail {
    /// Nothing has been done.
    pub const NONE: Self =
        Self { ordered: Stages::EMPTY, available: Stages::EMPTY, visible: Touches::EMPTY };

    /// A rewrite is made available by its own barrier, and later rewrites follow it in order.
    #[inline]
    pub const fn of_rewrite(barrier: &Scopes) -> Self {
        let after = barrier.holds.union(STAGELESS);
        Self { ordered: after, available: after, visible: barrier.reveals }
    }

    /// What `barrier` adds.
    #[inline]
    pub const fn step(&self, origin: Origin, barrier: &Scopes) -> Self {
        match self.meets(origin, barrier) {
            (_, true) => {
                Self { ordered: barrier.holds, available: barrier.holds, visible: barrier.reveals }
            }
            (true, _) => Self { ordered: barrier.holds, ..Self::NONE },
            _ => Self::NONE,
        }
    }

    /// What either holds.
    #[inline]
    pub const fn union(&self, other: &Self) -> Self {
        Self {
            ordered: self.ordered.union(other.ordered),
            available: self.available.union(other.available),
            visible: self.visible.union(other.visible),
        }
    }

    /// Whether a transition or transfer in `barrier` is safe after the origin.
    #[inline]
    pub const fn allows_rewrite(&self, origin: Origin, barrier: &Scopes) -> bool {
        let (is_ordered, is_available) = self.meets(origin, barrier);
        match origin {
            Origin::Read(_) => is_ordered || self.ordered.intersects(STAGELESS),
            _ => is_available || self.available.intersects(STAGELESS),
        }
    }

    /// Those of `later` that race with the origin. A write after a read needs order alone.
    #[inline]
    pub const fn exposed(&self, origin: Origin, later: Touches) -> Touches {
        let Origin::Read(_) = origin else { return later.without(self.visible) };
        let (mut writes, mut exposed) = (later.intersection(Touches::WRITES), Touches::EMPTY);
        while let Some(write) = writes.pop() {
            if !self.ordered.intersects(write.stage()) {
                exposed = exposed.union(Touches::only(write));
            }
        }
        exposed
    }

    /// Whether `barrier` comes after the origin, and after its write is made available.
    #[inline]
    pub const fn meets(&self, origin: Origin, barrier: &Scopes) -> (bool, bool) {
        let (stage, is_flushed) = match origin {
            Origin::Read(stage) => (stage, false),
            Origin::Write(write) => (write.stage(), barrier.flushes.has(write)),
            Origin::Rewrite => (Stages::EMPTY, false),
        };
        (
            barrier.waits.intersects(self.ordered.union(stage)),
            is_flushed || barrier.waits.intersects(self.available),
        )
    }
}

#[inline]
const fn stageless(mask: Stages, end: Stages) -> Stages {
    if mask.intersects(Stages::ALL_COMMANDS.union(end)) { STAGELESS } else { Stages::EMPTY }
}
