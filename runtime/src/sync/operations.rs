//! What the masks of a use come to: single accesses at single stages.

use super::Use;
use super::step::{Operation, StageAccesses};
use crate::rules::{Accesses, Stages};

const ENDS: Stages = Stages::TOP_OF_PIPE.union(Stages::BOTTOM_OF_PIPE);

/// Which members a group in a use stands for, such as `ALL_TRANSFER` or `SHADER_READ`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Expansion {
    /// All of them. This is for writing a barrier, which must never be too weak.
    Possible,
    /// Only those that the use surely means. This is for reporting, which must not guess.
    Certain,
}

/// The operations of a use.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Operations {
    /// Its accesses.
    pub accesses: StageAccesses,
    /// The stages at which it works without an access.
    pub idle: Stages,
}

impl Operations {
    /// The use as something that has happened. `BOTTOM_OF_PIPE` then means all commands.
    #[inline]
    pub const fn earlier(usage: Use, expansion: Expansion) -> Self {
        Self::new(usage, Stages::BOTTOM_OF_PIPE, expansion)
    }

    /// The use as something to come. `TOP_OF_PIPE` then means all commands.
    #[inline]
    pub const fn later(usage: Use, expansion: Expansion) -> Self {
        Self::new(usage, Stages::TOP_OF_PIPE, expansion)
    }

    /// Takes one out.
    #[inline]
    pub const fn pop(&mut self) -> Option<Operation> {
        if let Some(access) = self.accesses.pop() {
            return Some(Operation::of(access));
        } else if self.idle.is_empty() {
            return None;
        }
        let stage = Stages::from_raw(1 << self.idle.raw().trailing_zeros());
        self.idle = self.idle.without(stage);
        Some(Operation::read(stage))
    }

    #[inline]
    const fn new(usage: Use, end: Stages, expansion: Expansion) -> Self {
        let is_certain = matches!(expansion, Expansion::Certain);
        let mut idle = usage.idle;
        if idle.intersects(Stages::GROUPS) {
            let all = as_all_commands(idle, end).expand();
            idle = if is_certain { all.intersection(Stages::CORE).union(idle) } else { all };
        }
        // An access at the other end happens nowhere, or else the use has left its stage out.
        let stages = as_all_commands(usage.stages, if is_certain { end } else { ENDS });
        let mut bits = usage.accesses.intersection(Accesses::ALL).raw();
        let mut accesses = StageAccesses::EMPTY;
        while bits != 0 {
            let mut access = Accesses::from_raw(1 << bits.trailing_zeros());
            bits &= bits - 1;
            if StageAccesses::of(stages, access).is_empty() {
                access = any_like(access);
            }
            let has_group = stages.intersects(Stages::GROUPS) || access.within(Accesses::GROUPS);
            accesses = accesses.union(if is_certain && has_group {
                certain(stages, access)
            } else {
                StageAccesses::of(stages, access)
            });
        }
        Self { accesses, idle: idle.intersection(Stages::ALL).without(Stages::GROUPS) }
    }
}

impl Use {
    /// Masks whose scopes have all that it may do. The ends of the pipe have no access scope.
    #[doc(hidden)]
    #[inline]
    pub const fn widest(self) -> (Stages, Accesses) {
        let stages = as_all_commands(self.stages, ENDS);
        let stray = self.accesses.intersection(Accesses::ALL).without(stages.accesses());
        let mut accesses = self.accesses.without(stray);
        if !stray.is_empty() {
            accesses = accesses.union(any_like(stray));
        }
        (stages.union(self.idle), accesses)
    }
}

/// One who names `ALL_TRANSFER` has not said that an extension's stage is in use, so a group stands
/// for its core members, where it has any. An extension's access is at each stage that can do it.
const fn certain(stages: Stages, access: Accesses) -> StageAccesses {
    let mut stages = stages.raw();
    let mut meant = StageAccesses::EMPTY;
    while stages != 0 {
        let all = StageAccesses::of(Stages::from_raw(1 << stages.trailing_zeros()), access);
        stages &= stages - 1;
        let named = all.without(StageAccesses::UNNAMED);
        let core = named.intersection(StageAccesses::CORE);
        meant = meant.union(match (core.is_empty(), named.is_empty()) {
            (false, _) => core,
            (_, false) => named,
            _ => all,
        });
    }
    meant
}

/// What stands for accesses that none of a use's stages can do.
const fn any_like(stray: Accesses) -> Accesses {
    let reads = if stray.within(Accesses::WRITES) { 0 } else { Accesses::MEMORY_READ.raw() };
    let writes = if stray.intersects(Accesses::WRITES) { Accesses::MEMORY_WRITE.raw() } else { 0 };
    Accesses::from_raw(reads | writes)
}

const fn as_all_commands(stages: Stages, ends: Stages) -> Stages {
    if stages.intersects(ends) { stages.union(Stages::ALL_COMMANDS) } else { stages }
}
