//! Follows one use through barriers to the next, by the scopes of the synchronization chapter.

use ash::vk;

use super::barrier::Half;
use super::step::{Guarantees, Operation, STAGELESS, StageAccess, StageAccesses, first_sync_scope};
use super::{Barrier, Expansion, Operations, Use};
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
    /// An image is not in the layout that a transition or a use names.
    WrongLayout,
}

/// Two things that are not kept apart.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Race {
    pub earlier: Side,
    pub later: Side,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Side {
    Access(Stages, Accesses),
    Transition,
    Transfer,
}

/// An operation that later ones may still race with.
struct Earlier {
    side: Side,
    operation: Operation,
    guarantees: Guarantees,
}

/// The first race of each of the three kinds.
#[derive(Default)]
struct Races([Option<Race>; 3]);

/// The first race of each of the three kinds. `commands` have been through [`with_halves`].
pub(super) fn races(earlier: Use, commands: &[&[Barrier]], later: Use) -> [Option<Race>; 3] {
    let mut races = Races::default();
    let mut history = operations_of(earlier);
    for command in commands {
        if command.iter().any(Barrier::has_transition) {
            let transitions = command.iter().filter(|barrier| barrier.has_transition());
            transitions.for_each(|barrier| races.run_transition(barrier, &mut history));
            continue;
        }
        // The barriers of one command do not chain with each other.
        for Earlier { operation, guarantees, .. } in &mut history {
            let before = *guarantees;
            for barrier in *command {
                *guarantees = guarantees.union(&before.step(*operation, &barrier.scopes()));
            }
        }
    }
    history.iter().for_each(|earlier| races.check_use(earlier, later));
    races.0
}

impl Races {
    /// Checks the transition or transfer of a barrier, which then takes the place of `history`.
    fn run_transition(&mut self, barrier: &Barrier, history: &mut Vec<Earlier>) {
        let scopes = barrier.scopes();
        let side = if barrier.is_transfer() { Side::Transfer } else { Side::Transition };
        for earlier in history.drain(..).filter(|_| barrier.half != Some(Half::Acquire)) {
            let is_in_order = earlier.operation == Operation::TRANSITION;
            if !is_in_order && !earlier.guarantees.allow_transition(earlier.operation, &scopes) {
                self.add(&earlier, true, side);
            }
        }
        if barrier.half != Some(Half::Release) {
            let guarantees = Guarantees::of_second_scopes(&scopes);
            history.push(Earlier { side, operation: Operation::TRANSITION, guarantees });
        }
    }

    fn check_use(&mut self, earlier: &Earlier, later: Use) {
        let accesses = Operations::later(later, Expansion::Certain).accesses;
        let racing = earlier.guarantees.racing(earlier.operation, accesses);
        let writes = racing.intersection(StageAccesses::WRITES);
        for (is_write, mut some) in [(false, racing.without(writes)), (true, writes)] {
            if let Some(access) = some.pop() {
                self.add(earlier, is_write, Side::Access(access.stage(), access.access()));
            }
        }
        // A semaphore's signal waits for accesses by itself, but not for a transition.
        let mut signals = later.idle.bits().filter(|_| earlier.operation == Operation::TRANSITION);
        let is_early = |stage: &Stages| {
            let awaited = first_sync_scope(*stage);
            !awaited.is_empty() && !awaited.intersects(earlier.guarantees.ordered | STAGELESS)
        };
        if let Some(stage) = signals.find(is_early) {
            self.add(earlier, false, Side::Access(stage, Accesses::EMPTY));
        }
    }

    fn add(&mut self, earlier: &Earlier, is_write: bool, later: Side) {
        let kind = match (earlier.operation.is_read(), is_write) {
            (true, _) => HazardKind::WriteAfterRead,
            (false, false) => HazardKind::ReadAfterWrite,
            (false, true) => HazardKind::WriteAfterWrite,
        };
        self.0[kind as usize].get_or_insert(Race { earlier: earlier.side, later });
    }
}

fn operations_of(usage: Use) -> Vec<Earlier> {
    let mut operations = Operations::earlier(usage, Expansion::Certain);
    let next = || {
        let access = { operations.accesses }.pop().map_or(Accesses::EMPTY, StageAccess::access);
        let operation = operations.pop()?;
        let side = Side::Access(operation.stage, access);
        Some(Earlier { side, operation, guarantees: Guarantees::NONE })
    };
    std::iter::from_fn(next).collect()
}

/// Says of each ownership transfer which half it is: by its partner, or else by its looks.
pub(super) fn with_halves(barriers: &mut [Barrier]) {
    let mut open: Option<usize> = None;
    for index in 0..barriers.len() {
        let barrier = barriers[index];
        if !barrier.is_transfer() {
            continue;
        }
        let is_partner = |release: &usize| barriers[*release].families == barrier.families;
        match (open.take().filter(is_partner), barrier.half) {
            (Some(release), None | Some(Half::Acquire)) => {
                barriers[release].half = Some(Half::Release);
                barriers[index].half = Some(Half::Acquire);
            }
            (_, Some(Half::Acquire)) => {}
            (_, half) => {
                barriers[index].half = half.or(Some(by_looks(&barrier)));
                open = Some(index);
            }
        }
    }
}

fn by_looks(barrier: &Barrier) -> Half {
    let is_outside =
        |family| [vk::QUEUE_FAMILY_EXTERNAL, vk::QUEUE_FAMILY_FOREIGN_EXT].contains(&family);
    let scopes = barrier.scopes();
    let signs = [
        (is_outside(barrier.families.1), is_outside(barrier.families.0)),
        (!scopes.first_sync.is_empty(), !scopes.second_sync.is_empty()),
        (!barrier.src_accesses.is_empty(), !barrier.dst_accesses.is_empty()),
    ];
    match signs.into_iter().find(|(releases, acquires)| releases != acquires) {
        Some((false, _)) => Half::Acquire,
        None if !scopes.second_sync.is_empty() => Half::Both,
        _ => Half::Release,
    }
}
