//! Turns a fault into a finding: the commands, the barriers between them, and the fix.

use vk_barrier::rules::{Accesses, Stages, Touches, ids};

use super::{Call, Cause, Finding, Fix, Masks, Shortfall};
use crate::machine::{Fault, Kind, LaneId, Later, Past, What};
use crate::model::{Action, BarrierOp, Kinship, Place, Sides, Sight, Site, Tape, lock};
use vk_barrier::step::Scopes;

/// How many steps before a race are searched for barriers, and how many of those are shown.
const SEARCHED: u64 = 2000;
const SHOWN: usize = 6;
const NONE: Masks = (Stages::EMPTY, Accesses::EMPTY);

/// The tape, the step in it and the lane of a position, while that is remembered.
pub(crate) type History<'a> = dyn Fn(u64) -> Option<(&'a Tape, usize, LaneId)> + 'a;

/// `None` if its id is muted for its resource, or `is_known` says that it has been reported.
pub(crate) fn explain<'a>(
    fault: &Fault,
    (tape, site): (&Tape, &Site),
    history: &History<'a>,
    is_known: impl FnOnce(&'static str) -> bool,
) -> Option<Finding> {
    let resource = fault.place.map(|place| &tape.resources[place.resource as usize]);
    let id = id(fault, site.name);
    let notes = resource.map(|resource| lock(&resource.notes));
    if notes.as_ref().is_some_and(|notes| notes.mutes(id)) || is_known(id) {
        return None;
    }
    let (since, cause, fix) = match fault.kind {
        Kind::Race { earlier, culprit, later, .. } => {
            (earlier.at, race(&earlier, culprit, later), Fix::Other(""))
        }
        Kind::Layout { actual, named, since, .. } => {
            (since, Cause::Layout { actual, named }, Fix::Transition(actual, named))
        }
        Kind::Discarded { since } => (
            since,
            Cause::Discarded,
            Fix::Other("give the transition the layout that the image has as its old one"),
        ),
        Kind::Unowned { owner } => (
            0,
            Cause::Unowned(owner),
            Fix::Other("release it there and acquire it here, or create it as concurrent"),
        ),
        Kind::Rule { since, text, fix, .. } => (since, Cause::Rule(text), Fix::Other(fix)),
    };
    let mut finding = Finding::new(id, site.into(), cause, fix);
    finding.earlier = history(since).map(|(tape, step, _)| (&tape.steps[step].site).into());
    finding.name = notes.and_then(|notes| notes.name.clone());
    finding.handle = resource.map(|resource| resource.handle);
    finding.range = resource.zip(fault.place).map(|(resource, place)| resource.range(place.span));
    match (fault.kind, fault.place) {
        (Kind::Rule { about: Some(handle), .. }, _) => finding.handle = Some(handle),
        (Kind::Race { earlier, culprit, later, source }, Some(place)) => {
            finding.is_through_descriptor =
                earlier.is_vague || matches!(later, Later::Access(.., Sight::Descriptor));
            let race = Race { fault, tape, place, earlier, culprit, later };
            finding.fix = race.mend(source, history, &mut finding.between);
        }
        _ => {}
    }
    Some(finding)
}

fn id(fault: &Fault, command: &str) -> &'static str {
    match fault.kind {
        Kind::Race { earlier, later, source, culprit } => {
            let was_write = earlier.is_rewrite() || !culprit.1.is_empty();
            let writes = match later {
                Later::Access(touch, ..) => Touches::WRITES.has(touch),
                Later::Host(writes) => writes,
                _ => true,
            };
            let is_racing = source.is_none()
                && earlier.lane != fault.now.lane
                && earlier.what != What::Presentation;
            match (later, is_racing, writes, was_write) {
                (Later::Present, ..) => "SYNC-HAZARD-PRESENT-AFTER-WRITE",
                (_, false, false, _) => "SYNC-HAZARD-READ-AFTER-WRITE",
                (_, false, true, false) => "SYNC-HAZARD-WRITE-AFTER-READ",
                (_, false, true, true) => "SYNC-HAZARD-WRITE-AFTER-WRITE",
                (_, true, false, _) => "SYNC-HAZARD-READ-RACING-WRITE",
                (_, true, true, false) => "SYNC-HAZARD-WRITE-RACING-READ",
                (_, true, true, true) => "SYNC-HAZARD-WRITE-RACING-WRITE",
            }
        }
        Kind::Layout { id: Some(id), .. } | Kind::Rule { id, .. } => id,
        Kind::Layout { writes, .. } => {
            let rows = || ids::WRONG_LAYOUTS.iter().filter(|row| row.0 == command);
            rows()
                .find(|row| row.1 == writes)
                .or(rows().next())
                .map_or(ids::IMAGE_LAYOUT, |row| row.2)
        }
        Kind::Discarded { .. } => "VKBARRIER-DISCARDED-CONTENTS",
        Kind::Unowned { .. } => "VKBARRIER-UNOWNED-CONTENTS",
    }
}

fn race(earlier: &Past, culprit: Masks, later: Later) -> Cause {
    let earlier = match earlier.what {
        What::Transition => ("layout transition", NONE),
        What::Transfer => ("ownership transfer", NONE),
        What::Presentation => ("presentation engine's read", NONE),
        _ if culprit.1.is_empty() => {
            let reads =
                earlier.trace.touches.intersection(Touches::of(culprit.0, Accesses::MEMORY_READ));
            ("read", (culprit.0, reads.masks().1))
        }
        _ => ("write", culprit),
    };
    let later = match later {
        Later::Access(touch, ..) => (
            if Touches::WRITES.has(touch) { "write" } else { "read" },
            (touch.stage(), touch.access()),
        ),
        Later::Transition => ("layout transition", NONE),
        Later::Transfer => ("ownership transfer", NONE),
        Later::Present => ("present", NONE),
        Later::Host(writes) => (if writes { "host's write" } else { "host's read" }, NONE),
    };
    Cause::Race { earlier, later }
}

struct Race<'a> {
    fault: &'a Fault,
    tape: &'a Tape,
    place: Place,
    earlier: Past,
    culprit: Masks,
    later: Later,
}

/// A barrier or dependency, and whether the memory that races is in its access scopes.
struct Candidate {
    call: Call,
    sides: Sides,
    scopes: Scopes,
    covers: bool,
    at: u64,
    is_event: bool,
}

impl Race<'_> {
    /// Lists the barriers that fall short, and gives the fix.
    fn mend<'a>(
        &self,
        source: Option<Masks>,
        history: &History<'a>,
        between: &mut Vec<Shortfall>,
    ) -> Fix {
        let src = match (self.later, source, self.earlier.what) {
            (Later::Present, ..) => {
                return Fix::Other(
                    "signal a semaphore at ALL_COMMANDS after it, and have the present wait for that",
                );
            }
            (Later::Host(_), ..) => {
                return Fix::Other("wait on the host for the submission that has it");
            }
            (_, None, What::Presentation) => {
                return Fix::Other(
                    "wait for the acquire's semaphore, at the stage of this use or of its transition's source",
                );
            }
            (_, None, _) => {
                return Fix::Other(
                    "signal a semaphore after the earlier command, and wait for it at the stage of the later one",
                );
            }
            (_, Some(src), _) => src,
        };
        let (now, needs_memory) = (self.fault.now, self.earlier.writes());
        let dst = match self.later {
            Later::Access(_, (stages, accesses), _) => {
                (stages, if needs_memory { accesses } else { Accesses::EMPTY })
            }
            _ => NONE,
        };
        let mut best = None;
        for at in self.earlier.at.max(now.at.saturating_sub(SEARCHED))..=now.at {
            let Some((tape, step, _)) = history(at).filter(|found| found.2 == now.lane) else {
                continue;
            };
            for one in self.candidates(tape, step, at) {
                let is_own = at == self.earlier.at;
                let (lacks_src, lacks_dst) = (
                    if is_own { NONE } else { lacking(src, one.sides.src) },
                    lacking(dst, one.sides.dst),
                );
                between.push(Shortfall { why: self.why(&one, is_own), call: one.call.clone() });
                // Only its own barrier can put a rewrite after something.
                let can_mend = if let Later::Access(..) = self.later {
                    one.covers && !one.is_event
                } else {
                    at == now.at
                };
                let cost = [lacks_src, lacks_dst]
                    .iter()
                    .map(|masks| masks.0.raw().count_ones() + masks.1.raw().count_ones())
                    .sum::<u32>();
                if can_mend && cost > 0 && best.as_ref().is_none_or(|(least, _)| cost <= *least) {
                    best = Some((cost, Fix::Widen(one.call, lacks_src, lacks_dst)));
                }
            }
        }
        between.drain(..between.len().saturating_sub(SHOWN));
        let stageless = (Stages::ALL_COMMANDS, Accesses::EMPTY);
        best.map_or(Fix::Insert(src, if dst == NONE { stageless } else { dst }), |best| best.1)
    }

    /// The barriers of a step that are on all memory or on this resource.
    fn candidates(&self, tape: &Tape, step: usize, at: u64) -> Vec<Candidate> {
        let (step, own) =
            (&tape.steps[step], self.tape.resources[self.place.resource as usize].handle);
        let is_event = matches!(step.action, Action::WaitEvents { .. });
        let candidate = |sides, scopes, covers| Candidate {
            call: (&step.site).into(),
            sides,
            scopes,
            covers,
            at,
            is_event,
        };
        if let Action::Boundary { pass, index, .. } = &step.action {
            return pass.boundaries[*index]
                .dependencies
                .iter()
                .map(|one| candidate(one.masks.sides, one.masks.scopes, true))
                .collect();
        }
        let of_barrier = |op: &BarrierOp| match op.place {
            None if at != self.earlier.at && at != self.fault.now.at => {
                Some(candidate(op.masks.sides, op.masks.scopes, true))
            }
            Some(place)
                if tape.resources[place.resource as usize].handle == own
                    && op.kinship != Kinship::DoubtfulAlias =>
            {
                let covers = place.span.meets(self.place.span);
                (covers || at != self.earlier.at && at != self.fault.now.at)
                    .then(|| candidate(op.masks.sides, op.masks.scopes, covers))
            }
            _ => None,
        };
        tape.barriers_of(&step.action).iter().filter_map(of_barrier).collect()
    }

    fn why(&self, one: &Candidate, is_own: bool) -> String {
        let ((stage, access), Sides { src, dst }, mut reasons) =
            (self.culprit, one.sides, Vec::new());
        if !one.covers && self.earlier.writes() {
            return "it is on another range of the resource".to_owned();
        }
        if !stage.is_empty() && self.earlier.lane == self.fault.now.lane {
            if !one.scopes.waits.intersects(stage) {
                reasons.push(format!("its source stages ({:?}) do not wait for {stage:?}", src.0));
            } else if !Touches::of(stage, access)
                .intersection(Touches::WRITES)
                .within(one.scopes.flushes)
            {
                reasons.push(format!(
                    "its source ({:?} at {:?}) does not make the write available",
                    src.1, src.0
                ));
            }
        } else if !is_own {
            reasons.push(format!(
                "its source stages ({:?}) may not chain with what came before",
                src.0
            ));
        }
        if let (Later::Access(touch, ..), true) = (self.later, one.at < self.fault.now.at) {
            if !one.scopes.holds.intersects(touch.stage()) {
                reasons.push(format!(
                    "its destination stages ({:?}) do not hold back {:?}",
                    dst.0,
                    touch.stage()
                ));
            } else if self.earlier.writes() && !one.scopes.reveals.has(touch) {
                reasons.push(format!(
                    "its destination ({:?} at {:?}) does not make it visible to {touch:?}",
                    dst.1, dst.0
                ));
            }
        }
        match (reasons.is_empty(), one.is_event) {
            (true, true) => {
                "its event was not set after the earlier command, at that stage".to_owned()
            }
            (true, false) => "the later command is outside its second scope".to_owned(),
            _ => reasons.join(", and "),
        }
    }
}

/// What `given` lacks of `wanted`, once its groups are expanded.
fn lacking(wanted: Masks, given: Masks) -> Masks {
    (wanted.0.without(given.0.expand()), wanted.1.without(given.1.expand()))
}
