//! The last frames of each queue that used each resource, and what a new frame must so wait for.

use std::sync::{Arc, Weak};

use smallvec::SmallVec;

use super::numbers::{FrameNumber, Frames, Queue};
use super::schedule::Schedule;
use crate::model::{Resource, Tape};

#[derive(Default)]
pub(super) struct LastUses {
    /// By the resource's slot in the tracker.
    own: Vec<(Weak<Resource>, LastUse)>,
    /// Resources that have aliases count as one.
    aliased: LastUse,
    /// What `Tracker::aliasings` gave at the last frame.
    aliasings: u64,
    /// For each of a frame's resources. It is kept for its memory.
    effects: Vec<Effect>,
}

/// What must come before a frame.
#[derive(Default)]
pub(super) struct Waits {
    /// The frames that it conflicts with.
    pub frames: Frames,
    /// The queues of other families that must release something to it.
    pub owners: SmallVec<[Queue; 4]>,
    /// The frames that use what is to be released.
    pub before_release: Frames,
    /// The frames that may have read it through a group, of which the tracker does not know.
    pub through_groups: Frames,
}

#[derive(Default)]
struct LastUse {
    any: Frames,
    write: Frames,
}

/// What a frame does to a resource. Each must wait for more than the one before it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Effect {
    Read,
    /// A layout transition is one too.
    Write,
    /// It takes it from another queue family.
    Transfer,
}

impl LastUses {
    /// Adds the frame that `queue` is about to be given, and says in `waits` what must come before.
    pub fn add(&mut self, schedule: &mut Schedule, queue: Queue, tape: &Tape, waits: &mut Waits) {
        self.notice_aliases(schedule);
        self.find_effects(schedule, queue, tape, waits);
        let frame = schedule.queues[queue.0].submitted.next();
        for (index, resource) in tape.resources.iter().enumerate() {
            let effect = self.effects[index];
            self.of(resource).add(queue, frame, effect, waits);
        }
    }

    /// The frames that used a resource before it had an alias are not in `aliased`, so all count.
    fn notice_aliases(&mut self, schedule: &Schedule) {
        let aliasings = schedule.tracker.aliasings();
        if std::mem::replace(&mut self.aliasings, aliasings) != aliasings {
            for (queue, state) in schedule.all().zip(&schedule.queues) {
                self.aliased.any.raise(queue, state.submitted);
                self.aliased.write.raise(queue, state.submitted);
            }
        }
    }

    fn find_effects(
        &mut self,
        schedule: &mut Schedule,
        queue: Queue,
        tape: &Tape,
        waits: &mut Waits,
    ) {
        let hulls = schedule.next_slot(queue).footprint.hulls(tape);
        let of_uses = |is_written| if is_written { Effect::Write } else { Effect::Read };
        self.effects.clear();
        self.effects.extend(hulls.iter().map(|one| of_uses(one.written.is_some())));
        let transitions = tape.barriers.iter().filter(|op| op.layouts.is_transition());
        for part in transitions.filter_map(|op| op.part) {
            self.effects[part.resource.0 as usize] = Effect::Write;
        }

        // The barriers before the frame are still to be written, so the tracker is asked about them.
        let jobs = &mut *schedule.tracker.jobs();
        let id = jobs.queue(schedule.queues[queue.0].handle);
        let mut owners = SmallVec::<[_; 4]>::new();
        let family = schedule.queues[queue.0].family;
        let may_transfer = schedule.queues.iter().any(|other| other.family != family);
        for (part, need) in &tape.needs {
            let effect = &mut self.effects[part.resource.0 as usize];
            if *effect == Effect::Write && !may_transfer {
                continue;
            }
            jobs.execution.foresee_changes(tape, part, need, id, |owner| {
                *effect = (*effect).max(owner.map_or(Effect::Write, |_| Effect::Transfer));
                owners.extend(owner.filter(|owner| !owners.contains(owner)));
            });
        }
        let is_owner = |other: &Queue| {
            owners.iter().any(|id| jobs.queue_handle(*id) == schedule.queues[other.0].handle)
        };
        waits.owners.extend(schedule.all().filter(is_owner));
    }

    fn of(&mut self, resource: &Arc<Resource>) -> &mut LastUse {
        if resource.has_aliases.get() {
            return &mut self.aliased;
        }
        let slot = resource.slot().0 as usize;
        if self.own.len() <= slot {
            self.own.resize_with(slot + 1, Default::default);
        }
        let entry = &mut self.own[slot];
        if entry.0.as_ptr() != Arc::as_ptr(resource) {
            *entry = (Arc::downgrade(resource), LastUse::default());
        }
        &mut entry.1
    }
}

impl LastUse {
    fn add(&mut self, queue: Queue, frame: FrameNumber, effect: Effect, waits: &mut Waits) {
        waits.frames.include(if effect == Effect::Read { &self.write } else { &self.any });
        if effect == Effect::Transfer {
            waits.before_release.include(&self.any);
        }
        self.any.raise(queue, frame);
        if effect != Effect::Read {
            self.write.raise(queue, frame);
        }
    }
}

impl Waits {
    pub fn clear(&mut self) {
        self.frames.clear();
        self.owners.clear();
        self.before_release.clear();
        self.through_groups.clear();
    }
}
