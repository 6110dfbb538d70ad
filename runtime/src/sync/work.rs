//! What the masks of a use come to: single accesses at single stages.

use super::Use;
use super::step::Origin;
use crate::rules::{Accesses, Stages, Touches};

const ENDS: Stages = Stages::TOP_OF_PIPE.union(Stages::BOTTOM_OF_PIPE);

/// What to do with an access that a group in a use may or may not stand for.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Doubt {
    /// For writing a barrier, which must never be too weak.
    Include,
    /// For reporting, where a false alarm costs more than a miss.
    Skip,
}

/// What a use does.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Work {
    /// Its accesses.
    pub touches: Touches,
    /// The stages at which it works without an access.
    pub idle: Stages,
}

impl Work {
    /// The use as something that has happened. `BOTTOM_OF_PIPE` then means all commands.
    #[inline]
    pub const fn earlier(usage: Use, doubt: Doubt) -> Self {
        Self::new(usage, Stages::BOTTOM_OF_PIPE, doubt)
    }

    /// The use as something to come. `TOP_OF_PIPE` then means all commands.
    #[inline]
    pub const fn later(usage: Use, doubt: Doubt) -> Self {
        Self::new(usage, Stages::TOP_OF_PIPE, doubt)
    }

    /// Takes out one thing that later accesses may race with.
    #[inline]
    pub const fn pop(&mut self) -> Option<Origin> {
        match self.touches.pop() {
            Some(touch) if Touches::WRITES.has(touch) => Some(Origin::Write(touch)),
            Some(touch) => Some(Origin::Read(touch.stage())),
            None if self.idle.is_empty() => None,
            None => {
                let stage = Stages::from_raw(1 << self.idle.raw().trailing_zeros());
                self.idle = self.idle.without(stage);
                Some(Origin::Read(stage))
            }
        }
    }

    #[inline]
    const fn new(usage: Use, end: Stages, doubt: Doubt) -> Self {
        let (mut idle, mut touches) = (usage.idle, Touches::EMPTY);
        if idle.intersects(Stages::GROUPS) {
            let (named, all) = (idle, as_all_commands(idle, end).expand());
            idle = match doubt {
                Doubt::Include => all,
                Doubt::Skip => all.intersection(Stages::CORE).union(named),
            };
        }
        // An access at the other end happens nowhere, or else the use has left its stage out.
        let stages =
            as_all_commands(usage.stages, if let Doubt::Skip = doubt { end } else { ENDS });
        let mut accesses = usage.accesses.intersection(Accesses::ALL).raw();
        while accesses != 0 {
            let mut access = Accesses::from_raw(1 << accesses.trailing_zeros());
            accesses &= accesses - 1;
            let mut all = Touches::of(stages, access);
            if all.is_empty() {
                access = any_like(access);
                all = Touches::of(stages, access);
            }
            touches = touches.union(match doubt {
                Doubt::Skip
                    if stages.intersects(Stages::GROUPS) || access.within(Accesses::GROUPS) =>
                {
                    sure(stages, access)
                }
                _ => all,
            });
        }
        Self { touches, idle: idle.intersection(Stages::ALL).without(Stages::GROUPS) }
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
const fn sure(stages: Stages, access: Accesses) -> Touches {
    let (mut stages, mut sure) = (stages.raw(), Touches::EMPTY);
    while stages != 0 {
        let all = Touches::of(Stages::from_raw(1 << stages.trailing_zeros()), access);
        stages &= stages - 1;
        let named = all.without(Touches::UNNAMED);
        let core = named.intersection(Touches::CORE);
        sure = sure.union(match (core.is_empty(), named.is_empty()) {
            (false, _) => core,
            (_, false) => named,
            _ => all,
        });
    }
    sure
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
