//! A race in words: its id and its two accesses.

use vk_barrier::Expansion;
use vk_barrier::rules::Accesses;
use vk_barrier::step::{OperationKind, StageAccesses};

use super::finding::Cause;
use crate::execution::{Kind, Race, Racer};
use crate::model::{NO_MASKS, QueueId};

/// `queue` is that of the later command.
pub(super) fn hazard_id(race: &Race, queue: QueueId) -> &'static str {
    let writes = match race.later {
        Racer::Present => return "SYNC-HAZARD-PRESENT-AFTER-WRITE",
        Racer::Access(access) => StageAccesses::WRITES.has(access),
        Racer::Host { writes } => writes,
        Racer::LayoutTransition | Racer::OwnershipTransfer => true,
    };
    let needs_semaphore = race.sources.is_none()
        && race.earlier.queue != queue
        && race.earlier.kind != Kind::Presentation;
    match (needs_semaphore, writes, race.operation.is_read()) {
        (false, false, _) => "SYNC-HAZARD-READ-AFTER-WRITE",
        (false, true, true) => "SYNC-HAZARD-WRITE-AFTER-READ",
        (false, true, false) => "SYNC-HAZARD-WRITE-AFTER-WRITE",
        (true, false, _) => "SYNC-HAZARD-READ-RACING-WRITE",
        (true, true, true) => "SYNC-HAZARD-WRITE-RACING-READ",
        (true, true, false) => "SYNC-HAZARD-WRITE-RACING-WRITE",
    }
}

pub(super) fn cause(race: &Race) -> Cause {
    let stage = race.operation.stage;
    let earlier = match (race.earlier.kind, race.operation.kind) {
        (Kind::LayoutTransition, _) => ("layout transition", NO_MASKS),
        (Kind::OwnershipTransfer, _) => ("ownership transfer", NO_MASKS),
        (Kind::Presentation, _) => ("presentation engine's read", NO_MASKS),
        (_, OperationKind::Write(write)) => ("write", (stage, write.access())),
        (Kind::Access(usage), _) => {
            let at_stage = StageAccesses::of(stage, Accesses::MEMORY_READ);
            (
                "read",
                (stage, usage.accesses(Expansion::Certain).all.intersection(at_stage).masks().1),
            )
        }
    };
    let later = match race.later {
        Racer::Access(access) => {
            let what = if StageAccesses::WRITES.has(access) { "write" } else { "read" };
            (what, (access.stage(), access.access()))
        }
        Racer::LayoutTransition => ("layout transition", NO_MASKS),
        Racer::OwnershipTransfer => ("ownership transfer", NO_MASKS),
        Racer::Present => ("present", NO_MASKS),
        Racer::Host { writes } => (if writes { "host's write" } else { "host's read" }, NO_MASKS),
    };
    Cause::Race { earlier, later }
}
