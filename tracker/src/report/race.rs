//! A race in words: its id, the barriers between its two commands, and the fix.

use vk_barrier::Expansion;
use vk_barrier::rules::{Accesses, Stages};
use vk_barrier::step::{OperationKind, STAGELESS, StageAccesses};

use super::finding::{Call, Cause, Fix, Shortfall};
use crate::execution::{Kind, Race, Racer};
use crate::model::{
    Action, BarrierOp, Dependency, Handle, Masks, Moment, NO_MASKS, Position, QueueId, Region,
    Sides, Step, Tape,
};

/// How many steps before a race are searched for barriers, and how many of those are shown.
const SEARCHED: usize = 2000;
const SHOWN: usize = 6;

/// Gives the step at a position, with its tape and its queue, while that is remembered.
pub(crate) type StepAt<'a> = dyn Fn(Position) -> Option<(&'a Tape, &'a Step, QueueId)> + 'a;

pub(super) struct RaceReport<'a> {
    pub race: &'a Race,
    /// The later command, and what of which resource it races on.
    pub at: Moment,
    pub handle: Handle,
    pub region: Region,
}

/// A barrier or a subpass dependency between the two commands.
struct Candidate {
    call: Call,
    position: Position,
    dependency: &'static Dependency,
    /// Whether the memory that races is in its access scopes.
    covers: bool,
    is_event: bool,
}

/// `queue` is that of the later command.
pub(super) fn hazard_id(race: &Race, queue: QueueId) -> &'static str {
    let writes = match race.later {
        Racer::Present => return "SYNC-HAZARD-PRESENT-AFTER-WRITE",
        Racer::Access { access, .. } => StageAccesses::WRITES.has(access),
        Racer::Host { writes } => writes,
        Racer::LayoutTransition | Racer::OwnershipTransfer => true,
    };
    let needs_semaphore = race.source.is_none()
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
        Racer::Access { access, .. } => {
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

impl RaceReport<'_> {
    /// Gives the fix, and lists the barriers that fall short.
    pub fn fix<'a>(&self, step_at: &StepAt<'a>, between: &mut Vec<Shortfall>) -> Fix {
        let Some(src) = self.race.source.filter(|_| !matches!(self.race.later, Racer::Present))
        else {
            return Fix::Other(self.fix_without_barrier());
        };
        let dst = match self.race.later {
            Racer::Access { masks, .. } if self.race.earlier.writes() => masks,
            Racer::Access { masks, .. } => (masks.0, Accesses::EMPTY),
            _ => NO_MASKS,
        };
        let candidates = self.candidates(step_at);
        let shown = &candidates[candidates.len().saturating_sub(SHOWN)..];
        between.extend(
            shown.iter().map(|one| Shortfall { why: self.why(one), call: one.call.clone() }),
        );
        let widenings = candidates.iter().rev().filter(|one| self.can_mend(one)).map(|one| {
            let Sides { src: given_src, dst: given_dst } = one.dependency.sides;
            let is_earlier_command = one.position == self.race.since;
            (
                one,
                if is_earlier_command { NO_MASKS } else { lacking(src, given_src) },
                lacking(dst, given_dst),
            )
        });
        let bits = |masks: &Masks| masks.0.raw().count_ones() + masks.1.raw().count_ones();
        let least = widenings
            .filter(|(_, src, dst)| bits(src) + bits(dst) > 0)
            .min_by_key(|(_, src, dst)| bits(src) + bits(dst));
        match least {
            Some((one, src, dst)) => Fix::Widen(one.call.clone(), src, dst),
            None if dst == NO_MASKS => Fix::Insert(src, (STAGELESS, Accesses::EMPTY)),
            None => Fix::Insert(src, dst),
        }
    }

    fn fix_without_barrier(&self) -> &'static str {
        match (self.race.later, self.race.earlier.kind) {
            (Racer::Present, _) => {
                "signal a semaphore at ALL_COMMANDS after it, and have the present wait for that"
            }
            (Racer::Host { .. }, _) => "wait on the host for the submission that has it",
            (_, Kind::Presentation) => {
                "wait for the acquire's semaphore, at the stage of this use or of its transition's source"
            }
            _ => {
                "signal a semaphore after the earlier command, and wait for it at the stage of the later one"
            }
        }
    }

    /// Only its own barrier can put a transition after something.
    fn can_mend(&self, one: &Candidate) -> bool {
        match self.race.later {
            Racer::Access { .. } => one.covers && !one.is_event,
            _ => one.position == self.at.position,
        }
    }

    /// Those on all memory or on this resource, on the later command's queue, oldest first.
    fn candidates<'a>(&self, step_at: &StepAt<'a>) -> Vec<Candidate> {
        let count = self.at.position.steps_after(self.race.since).unwrap_or(0);
        let positions =
            (count.saturating_sub(SEARCHED)..=count).map(|step| self.race.since.plus(step));
        let mut all = Vec::new();
        for position in positions {
            let Some((tape, step, _)) = step_at(position).filter(|found| found.2 == self.at.queue)
            else {
                continue;
            };
            let candidate = |dependency, covers| Candidate {
                call: (&step.site).into(),
                position,
                dependency,
                covers,
                is_event: matches!(step.action, Action::WaitEvents(..)),
            };
            if let Action::Boundary { pass, index, .. } = &step.action {
                let dependencies = pass.boundaries[*index].dependencies.iter();
                all.extend(dependencies.map(|one| candidate(one.dependency, true)));
                continue;
            }
            // The barriers of one command do not chain, so of the two commands only their own count.
            let is_between = position != self.race.since && position != self.at.position;
            let of_barrier = |op: &BarrierOp| match op.part {
                None => is_between.then(|| candidate(op.dependency, true)),
                Some(part) => {
                    let covers = part.region.meets(&self.region);
                    let counts =
                        tape[part.resource].handle == self.handle && (covers || is_between);
                    counts.then(|| candidate(op.dependency, covers))
                }
            };
            all.extend(tape.barriers_of(&step.action).iter().filter_map(of_barrier));
        }
        all
    }

    fn why(&self, one: &Candidate) -> String {
        if !one.covers && self.race.earlier.writes() {
            return "it is on another range of the resource".to_owned();
        }
        let reasons: Vec<_> = self
            .source_falls_short(one)
            .into_iter()
            .chain(self.destination_falls_short(one))
            .collect();
        match (reasons.is_empty(), one.is_event) {
            (true, true) => {
                "its event was not set after the earlier command, at that stage".to_owned()
            }
            (true, false) => "the later command is outside its second scope".to_owned(),
            _ => reasons.join(", and "),
        }
    }

    fn source_falls_short(&self, one: &Candidate) -> Option<String> {
        let Dependency { sides: Sides { src: (stages, accesses), .. }, scopes, .. } =
            one.dependency;
        let stage = self.race.operation.stage;
        match self.race.operation.kind {
            _ if stage == STAGELESS || self.race.earlier.queue != self.at.queue => {
                let text = || {
                    format!("its source stages ({stages:?}) may not chain with what came before")
                };
                (one.position != self.race.since).then(text)
            }
            _ if !scopes.first_sync.intersects(stage) => {
                Some(format!("its source stages ({stages:?}) do not wait for {stage:?}"))
            }
            OperationKind::Write(write) if !scopes.first_access.has(write) => Some(format!(
                "its source ({accesses:?} at {stages:?}) does not make the write available"
            )),
            _ => None,
        }
    }

    fn destination_falls_short(&self, one: &Candidate) -> Option<String> {
        let Dependency { sides: Sides { dst: (stages, accesses), .. }, scopes, .. } =
            one.dependency;
        let Racer::Access { access, .. } = self.race.later else { return None };
        let stage: Stages = access.stage();
        if one.position == self.at.position {
            None
        } else if !scopes.second_sync.intersects(stage) {
            Some(format!("its destination stages ({stages:?}) do not hold back {stage:?}"))
        } else {
            (self.race.earlier.writes() && !scopes.second_access.has(access)).then(|| {
                format!("its destination ({accesses:?} at {stages:?}) does not make it visible to {access:?}")
            })
        }
    }
}

/// What `given` lacks of `wanted`, once its groups are expanded.
fn lacking(wanted: Masks, given: Masks) -> Masks {
    (wanted.0.without(given.0.expand()), wanted.1.without(given.1.expand()))
}
