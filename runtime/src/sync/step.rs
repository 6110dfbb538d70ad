//! The one step of synchronization: given what holds for an operation, what does a dependency add?
//!
//! `hazards`, `between` and the tracker all ask it here, in the terms of the spec's "Execution and
//! Memory Dependencies". What several dependencies guarantee together is the union of what each
//! guarantees.

pub use crate::rules::{Touch as StageAccess, Touches as StageAccesses};

use crate::rules::{Accesses, Stages};

/// The stage of what has none: layout transitions and ownership transfers. A synchronization scope
/// has it only if its mask means all commands.
pub const STAGELESS: Stages = Stages::ALL_COMMANDS;

/// The four scopes of a dependency.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Scopes {
    /// The stages that it waits for.
    pub first_sync: Stages,
    /// The writes that it makes available.
    pub first_access: StageAccesses,
    /// The stages that it holds back.
    pub second_sync: Stages,
    /// The accesses that it makes available writes visible to.
    pub second_access: StageAccesses,
}

/// Something that later accesses may race with.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Operation {
    /// The stage by which a first synchronization scope includes it.
    pub stage: Stages,
    /// What it does to memory.
    pub kind: OperationKind,
}

/// What an [`Operation`] does to memory.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum OperationKind {
    /// A read, or other work that a write must not overtake.
    Read,
    /// A write.
    Write(StageAccess),
    /// A layout transition or an ownership transfer. Its writes are made available automatically.
    Transition,
}

/// What dependencies guarantee about one [`Operation`] to the commands after them.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Guarantees {
    /// The stages that run after it.
    pub ordered: Stages,
    /// The stages that run after its write has been made available.
    pub available: Stages,
    /// The accesses that its write is visible to.
    pub visible: StageAccesses,
}

impl Scopes {
    /// No dependency.
    pub const NONE: Self = Self {
        first_sync: Stages::EMPTY,
        first_access: StageAccesses::EMPTY,
        second_sync: Stages::EMPTY,
        second_access: StageAccesses::EMPTY,
    };

    /// From the source and destination masks. Unlike a synchronization scope, an access scope
    /// includes no logically earlier or later stage.
    #[inline]
    pub const fn new(src: (Stages, Accesses), dst: (Stages, Accesses)) -> Self {
        Self {
            first_sync: first_sync_scope(src.0),
            first_access: StageAccesses::scope(src.0, src.1).intersection(StageAccesses::WRITES),
            second_sync: second_sync_scope(dst.0),
            second_access: StageAccesses::scope(dst.0, dst.1),
        }
    }
}

/// The stages that a dependency with this source mask waits for.
#[inline]
pub const fn first_sync_scope(mask: Stages) -> Stages {
    mask.waited_for().union(stageless(mask, Stages::BOTTOM_OF_PIPE))
}

/// The stages that a dependency with this destination mask holds back.
#[inline]
pub const fn second_sync_scope(mask: Stages) -> Stages {
    mask.held_back().union(stageless(mask, Stages::TOP_OF_PIPE))
}

impl Operation {
    /// A layout transition or an ownership transfer.
    pub const TRANSITION: Self = Self { stage: STAGELESS, kind: OperationKind::Transition };

    /// A read at one stage.
    #[inline]
    pub const fn read(stage: Stages) -> Self {
        Self { stage, kind: OperationKind::Read }
    }

    /// One access, which reads or writes.
    #[inline]
    pub const fn of(access: StageAccess) -> Self {
        let writes = StageAccesses::WRITES.has(access);
        let kind = if writes { OperationKind::Write(access) } else { OperationKind::Read };
        Self { stage: access.stage(), kind }
    }

    /// Whether it only reads.
    #[inline]
    pub const fn is_read(self) -> bool {
        matches!(self.kind, OperationKind::Read)
    }

    /// The operation as a dependency sees it whose first scopes lack its command. That is so on
    /// another queue, and in another subpass. Only a dependency chain can then reach it.
    #[inline]
    pub const fn out_of_scope(self) -> Self {
        Self { stage: Stages::EMPTY, ..self }
    }
}

impl Guarantees {
    /// No dependency has come after the operation.
    pub const NONE: Self =
        Self { ordered: Stages::EMPTY, available: Stages::EMPTY, visible: StageAccesses::EMPTY };

    /// What holds for a write once a dependency that comes after its availability has run. A
    /// transition has this from its own barrier.
    #[inline]
    pub const fn of_second_scopes(dependency: &Scopes) -> Self {
        let after = dependency.second_sync;
        Self { ordered: after, available: after, visible: dependency.second_access }
    }

    /// What `dependency` adds to these.
    #[inline]
    pub const fn step(&self, operation: Operation, dependency: &Scopes) -> Self {
        if self.is_available_to(operation, dependency) {
            Self::of_second_scopes(dependency)
        } else if self.is_awaited_by(operation, dependency) {
            Self { ordered: dependency.second_sync, ..Self::NONE }
        } else {
            Self::NONE
        }
    }

    /// What either guarantees.
    #[inline]
    pub const fn union(&self, other: &Self) -> Self {
        Self {
            ordered: self.ordered.union(other.ordered),
            available: self.available.union(other.available),
            visible: self.visible.union(other.visible),
        }
    }

    /// Whether these guarantee all that `other` does.
    #[inline]
    pub const fn include(&self, other: &Self) -> bool {
        other.ordered.within(self.ordered)
            && other.available.within(self.available)
            && other.visible.within(self.visible)
    }

    /// Those of the `later` accesses that race with the operation.
    ///
    /// Every access races with a write that is not visible to it. Only writes race with a read,
    /// and they need only be ordered after it.
    #[inline]
    pub const fn racing(&self, operation: Operation, later: StageAccesses) -> StageAccesses {
        if !operation.is_read() {
            return later.without(self.visible);
        }
        let mut writes = later.intersection(StageAccesses::WRITES);
        let mut racing = StageAccesses::EMPTY;
        while let Some(write) = writes.pop() {
            if !self.ordered.intersects(write.stage()) {
                racing = racing.union(StageAccesses::only(write));
            }
        }
        racing
    }

    /// Whether a transition that is part of `dependency` is safe after the operation.
    #[inline]
    pub const fn allow_transition(&self, operation: Operation, dependency: &Scopes) -> bool {
        if operation.is_read() {
            self.ordered.intersects(STAGELESS) || self.is_awaited_by(operation, dependency)
        } else {
            self.available.intersects(STAGELESS) || self.is_available_to(operation, dependency)
        }
    }

    /// Whether `dependency` waits for the operation, directly or through a chain.
    #[inline]
    pub const fn is_awaited_by(&self, operation: Operation, dependency: &Scopes) -> bool {
        dependency.first_sync.intersects(self.ordered.union(operation.stage))
    }

    /// Whether `dependency` makes the operation's write available, or chains on from one that has.
    #[inline]
    pub const fn is_available_to(&self, operation: Operation, dependency: &Scopes) -> bool {
        let is_in_scope = dependency.first_sync.intersects(operation.stage);
        let is_direct = match operation.kind {
            OperationKind::Read => false,
            OperationKind::Write(write) => is_in_scope && dependency.first_access.has(write),
            OperationKind::Transition => is_in_scope,
        };
        is_direct || dependency.first_sync.intersects(self.available)
    }
}

#[inline]
const fn stageless(mask: Stages, end: Stages) -> Stages {
    if mask.intersects(Stages::ALL_COMMANDS.union(end)) { STAGELESS } else { Stages::EMPTY }
}
