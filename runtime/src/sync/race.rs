//! Follows one use through barriers to the next, by the scopes of the synchronization chapter.

use ash::vk;

use super::barrier::Half;
use super::step::{Doubt, Origin, Scopes, Trail, Work};
use super::{Barrier, Use};
use crate::rules::{Accesses, Stages, Touches};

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
    Work(Stages, Accesses),
    Transition,
    Transfer,
}

/// Something that is still to be raced with.
struct Live {
    side: Side,
    origin: Origin,
    trail: Trail,
}

/// The first race of each of the three kinds. `commands` have been through [`with_halves`].
pub(super) fn races(earlier: Use, commands: &[&[Barrier]], later: Use) -> [Option<Race>; 3] {
    let mut races = [None; 3];
    let mut report = |live: &Live, is_write, later| {
        let kind = match (live.origin, is_write) {
            (Origin::Read(_), _) => HazardKind::WriteAfterRead,
            (_, false) => HazardKind::ReadAfterWrite,
            (_, true) => HazardKind::WriteAfterWrite,
        };
        races[kind as usize].get_or_insert(Race { earlier: live.side, later });
    };
    let mut all = lives(earlier);
    for command in commands {
        // The barriers of one command do not chain with each other, but rewrite in order.
        let mut is_rewritten = false;
        for barrier in command.iter().filter(|barrier| barrier.rewrites()) {
            let (scopes, side) = (
                barrier.scopes(),
                if barrier.is_transfer() { Side::Transfer } else { Side::Transition },
            );
            for live in all.iter().filter(|_| barrier.half != Some(Half::Acquire)) {
                if !live.trail.allows_rewrite(live.origin, &scopes) {
                    report(live, true, side);
                }
            }
            all.clear();
            if barrier.half != Some(Half::Release) {
                all.push(Live { side, origin: Origin::Rewrite, trail: Trail::of_rewrite(&scopes) });
            }
            is_rewritten = true;
        }
        for live in all.iter_mut().filter(|_| !is_rewritten) {
            let before = live.trail;
            for barrier in *command {
                live.trail = live.trail.union(&before.step(live.origin, &barrier.scopes()));
            }
        }
    }
    let touches = Work::later(later, Doubt::Skip).touches;
    for live in &all {
        let exposed = live.trail.exposed(live.origin, touches);
        let writes = exposed.intersection(Touches::WRITES);
        for (is_write, mut some) in [(false, exposed.without(writes)), (true, writes)] {
            if let Some(touch) = some.pop() {
                report(live, is_write, Side::Work(touch.stage(), touch.access()));
            }
        }
        // A semaphore's signal waits for accesses by itself, but not for a transition.
        let mut signals = later.idle.bits().filter(|_| live.origin == Origin::Rewrite);
        let is_early = |stage: &Stages| {
            let waits =
                Scopes::new((*stage, Accesses::EMPTY), (Stages::EMPTY, Accesses::EMPTY)).waits;
            !waits.is_empty() && !waits.intersects(live.trail.ordered)
        };
        if let Some(stage) = signals.find(is_early) {
            report(live, false, Side::Work(stage, Accesses::EMPTY));
        }
    }
    races
}

fn lives(usage: Use) -> Vec<Live> {
    let (mut work, mut all) = (Work::earlier(usage, Doubt::Skip), Vec::new());
    loop {
        let touch = { work.touches }.pop();
        let Some(origin) = work.pop() else { return all };
        let side = match (touch, origin) {
            (Some(touch), _) => Side::Work(touch.stage(), touch.access()),
            (_, Origin::Read(stage)) => Side::Work(stage, Accesses::EMPTY),
            _ => Side::Transition,
        };
        all.push(Live { side, origin, trail: Trail::NONE });
    }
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
                (barriers[index].half, open) = (half.or(Some(by_looks(&barrier))), Some(index));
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
        (!scopes.waits.is_empty(), !scopes.holds.is_empty()),
        (!barrier.src_accesses.is_empty(), !barrier.dst_accesses.is_empty()),
    ];
    match signs.into_iter().find(|(releases, acquires)| releases != acquires) {
        Some((false, _)) => Half::Acquire,
        None if !scopes.holds.is_empty() => Half::Both,
        _ => Half::Release,
    }
}
