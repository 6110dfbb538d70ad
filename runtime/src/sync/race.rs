//! Follows one use through barriers to the next, by the scopes of the synchronization chapter.

use super::{Barrier, Use};
use crate::rules::{Accesses, Stages};

/// A kind of race between two accesses to the same memory.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum HazardKind {
    /// A read may not see an earlier write.
    ReadAfterWrite,
    /// A write may change what an earlier read is still to see.
    WriteAfterRead,
    /// An earlier write may land on top of a later one.
    WriteAfterWrite,
}

/// Two things that are not kept apart. `None` is a layout transition.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Race {
    pub earlier: Option<(Stages, Accesses)>,
    pub later: Option<(Stages, Accesses)>,
}

/// The first race of each [`HazardKind`].
pub(super) type Races = [Option<Race>; 3];

/// What the barriers so far have done for one earlier access or transition.
#[derive(Clone, Copy)]
struct Trail {
    origin: Option<(Stages, Accesses)>,
    is_write: bool,
    /// The stages that run after it.
    ordered: Stages,
    /// The stages that run after its write has been made available.
    available: Stages,
}

/// `commands` are in order. The barriers of one command do not chain with each other.
pub(super) const fn races(earlier: Use, commands: &[&[Barrier]], later: Use) -> Races {
    let mut races = [None; 3];
    let mut stages = stages_of(earlier, Stages::BOTTOM_OF_PIPE).raw();
    while stages != 0 {
        let stage = Stages::from_raw(lowest(&mut stages));
        let accesses = accesses_of(earlier, stage);
        let (reads, mut writes) =
            (accesses.without(Accesses::WRITES), accesses.intersection(Accesses::WRITES).raw());
        // A use with no access, such as a semaphore wait, still must not be overtaken by a write.
        if !reads.is_empty() || earlier.accesses.is_empty() {
            Trail::new(stage, reads, false).follow(commands, later, &mut races);
        }
        while writes != 0 {
            Trail::new(stage, Accesses::from_raw(lowest(&mut writes)), true)
                .follow(commands, later, &mut races);
        }
    }
    let mut rest = commands;
    while let [command, after @ ..] = rest {
        let mut barriers = *command;
        while let [barrier, others @ ..] = barriers {
            if barrier.is_transition() {
                Trail::of_transition(barrier).follow_from(Some(barrier), after, later, &mut races);
            }
            barriers = others;
        }
        rest = after;
    }
    races
}

impl Trail {
    const fn new(stage: Stages, accesses: Accesses, is_write: bool) -> Self {
        Self {
            origin: Some((stage, accesses)),
            is_write,
            ordered: Stages::EMPTY,
            available: Stages::EMPTY,
        }
    }

    /// A transition's write is made available by its own barrier.
    const fn of_transition(barrier: &Barrier) -> Self {
        let after = barrier.dst_stages.second_scope();
        Self { origin: None, is_write: true, ordered: after, available: after }
    }

    const fn follow(self, commands: &[&[Barrier]], later: Use, races: &mut Races) {
        self.follow_from(None, commands, later, races);
    }

    /// `first` is a barrier that has already made the write visible to its destination.
    const fn follow_from(
        mut self,
        first: Option<&Barrier>,
        mut commands: &[&[Barrier]],
        later: Use,
        races: &mut Races,
    ) {
        // For each stage, the accesses that see the write.
        let mut visible = [0; u64::BITS as usize];
        let later_stages = stages_of(later, Stages::TOP_OF_PIPE);
        if let Some(barrier) = first {
            make_visible(barrier, later_stages, &mut visible);
        }
        while let [command, rest @ ..] = commands {
            let (before, mut barriers, mut is_overwritten) = (self, *command, false);
            while let [barrier, others @ ..] = barriers {
                let (is_ordered, is_available) = before.meets(barrier);
                if is_ordered {
                    self.ordered = self.ordered.union(barrier.dst_stages.second_scope());
                }
                if is_available {
                    self.available = self.available.union(barrier.dst_stages.second_scope());
                    make_visible(barrier, later_stages, &mut visible);
                }
                if barrier.is_transition()
                    && !(if self.is_write { is_available } else { is_ordered })
                {
                    self.report(true, None, races);
                }
                (barriers, is_overwritten) = (others, is_overwritten || barrier.is_transition());
            }
            // From here on it is the transition that later accesses race with.
            if is_overwritten {
                return;
            }
            commands = rest;
        }
        let mut stages = later_stages.raw();
        while stages != 0 {
            let stage = Stages::from_raw(lowest(&mut stages));
            let seen = Accesses::from_raw(visible[stage.raw().trailing_zeros() as usize]);
            let exposed = match self.is_write {
                true => accesses_of(later, stage).without(seen),
                false if self.ordered.intersects(stage) => Accesses::EMPTY,
                false => accesses_of(later, stage),
            };
            let (reads, writes) =
                (exposed.without(Accesses::WRITES), exposed.intersection(Accesses::WRITES));
            if self.is_write && !reads.is_empty() {
                self.report(false, Some((stage, reads)), races);
            }
            if !writes.is_empty() {
                self.report(true, Some((stage, writes)), races);
            }
        }
    }

    /// Whether the barrier comes after the access, and after its write is made available.
    const fn meets(&self, barrier: &Barrier) -> (bool, bool) {
        let waits_for = barrier.src_stages.first_scope();
        let (is_chained, is_available) =
            (waits_for.intersects(self.ordered), waits_for.intersects(self.available));
        match self.origin {
            // Unlike an execution scope, an access scope takes in no earlier stage.
            Some((stage, access)) => (
                is_chained || waits_for.intersects(stage),
                is_available
                    || self.is_write
                        && barrier.src_stages.expand().intersects(stage)
                        && barrier.src_accesses.expand().intersects(access),
            ),
            None => (is_chained, is_available),
        }
    }

    const fn report(
        &self,
        is_later_write: bool,
        later: Option<(Stages, Accesses)>,
        races: &mut Races,
    ) {
        let kind = match (self.is_write, is_later_write) {
            (true, false) => HazardKind::ReadAfterWrite,
            (false, _) => HazardKind::WriteAfterRead,
            (true, true) => HazardKind::WriteAfterWrite,
        };
        if races[kind as usize].is_none() {
            races[kind as usize] = Some(Race { earlier: self.origin, later });
        }
    }
}

const fn make_visible(barrier: &Barrier, among: Stages, visible: &mut [u64; u64::BITS as usize]) {
    let (mut stages, accesses) =
        (barrier.dst_stages.expand().intersection(among).raw(), barrier.dst_accesses.expand());
    while stages != 0 {
        visible[lowest(&mut stages).trailing_zeros() as usize] |= accesses.raw();
    }
}

/// The stages of a use that do work. `end` is the end of the pipe that stands for all of them.
///
/// A use's groups stand for their core members only: one who names `ALL_TRANSFER` has not said
/// that an extension's stage is in use, and a false alarm costs more than a miss.
const fn stages_of(usage: Use, end: Stages) -> Stages {
    let named = if usage.stages.intersects(end) {
        usage.stages.union(Stages::ALL_COMMANDS)
    } else {
        usage.stages
    };
    named
        .expand()
        .intersection(Stages::CORE)
        .union(named)
        .intersection(Stages::ALL)
        .without(Stages::GROUPS)
}

/// What a use does at one of its stages. An access that none of them can do counts at each.
const fn accesses_of(usage: Use, stage: Stages) -> Accesses {
    let named = usage.accesses.intersection(Accesses::ALL);
    let stray = named.without(usage.stages.accesses());
    let done = members(named).intersection(stage.accesses());
    done.union(members(stray))
}

const fn members(named: Accesses) -> Accesses {
    named.expand().intersection(Accesses::CORE).union(named).without(Accesses::GROUPS)
}

const fn lowest(bits: &mut u64) -> u64 {
    let bit = *bits & bits.wrapping_neg();
    *bits ^= bit;
    bit
}
