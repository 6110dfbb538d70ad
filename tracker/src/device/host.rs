//! What the host does: it waits, signals, sets events, and uses images itself.

use std::panic::Location;
use std::sync::Arc;

use ash::vk;

use vk_barrier::rules::{Accesses, Layout, Stages, ids};
use vk_barrier::step::Origin;

use super::Tracker;
use super::queues::Queues;
use crate::machine::{
    Contents, Fault, Held, Kind, LaneId, Later, Links, Now, Owner, Past, View, What, race,
};
use crate::model::{Access, Deed, Error, Place, Site, Tape};
use crate::report::Finding;

/// No link and no mark is on it.
pub(super) const OUTSIDE: LaneId = LaneId(u32::MAX);

impl Tracker {
    /// Says that the host has seen a fence signalled. What was submitted with it and before it is
    /// then finished, and is forgotten.
    pub fn fence_signalled(&self, fence: vk::Fence) {
        let mut queues = self.queues();
        queues.advance(|job| job.fence == fence);
        queues.end_presents(|presenting| presenting.fence == fence);
        if let Some(carried) = queues.fences.remove(&fence) {
            queues.finish(&carried);
        }
    }

    /// Says that the host has seen a timeline semaphore reach `value`.
    pub fn semaphore_reached(&self, semaphore: vk::Semaphore, value: u64) {
        let mut queues = self.queues();
        queues.advance(|job| {
            job.signals.iter().any(|signal| signal.semaphore == semaphore && signal.value <= value)
        });
        let Some(timeline) = queues
            .semaphores
            .get_mut(&semaphore)
            .filter(|one| one.reached.is_some_and(|reached| reached < value))
        else {
            return;
        };
        // The value is there once the first signal that is at least as high has run.
        let count = (timeline.signals.partition_point(|signal| signal.0 < value) + 1)
            .min(timeline.signals.len());
        let signals: Vec<_> = timeline.signals.drain(..count).collect();
        timeline.reached = Some(signals.last().map_or(value, |last| last.0.max(value)));
        signals.iter().for_each(|signal| queues.finish(&signal.1));
    }

    /// Says that the host signals a timeline semaphore. Gives the findings of what waited for that.
    pub fn signal_semaphore(&self, semaphore: vk::Semaphore, value: u64) -> Vec<Finding> {
        let mut queues = self.queues();
        if let Some(reached) =
            queues.semaphores.get_mut(&semaphore).and_then(|timeline| timeline.reached.as_mut())
        {
            *reached = value.max(*reached);
        }
        queues.advance(|_| false);
        std::mem::take(&mut queues.findings)
    }

    /// Says that the host has waited for a queue to be idle.
    pub fn queue_idle(&self, queue: vk::Queue) {
        let mut queues = self.queues();
        let lane = queues.lane(queue);
        queues.advance(|job| job.lane == lane);
        queues.end_presents(|presenting| presenting.lane == lane);
        let carried = queues.carried(lane, Stages::ALL_COMMANDS);
        queues.finish(&carried);
    }

    /// Says that the host has waited for the device to be idle.
    pub fn device_idle(&self) {
        let queues: Vec<_> = self.queues().lanes.keys().copied().collect();
        queues.into_iter().for_each(|queue| self.queue_idle(queue));
    }

    /// Says that the host has created or reset an event, or with `is_set`, has set it.
    pub fn set_event(&self, event: vk::Event, is_set: bool) {
        self.queues().machine.set_event_on_host(event, is_set);
    }

    /// Says that the host has seen an event set.
    pub fn event_signalled(&self, event: vk::Event) {
        self.queues().machine.see_event(event);
    }

    /// Says what was last done with a part of a resource where the tracker could not see, and so
    /// which layout it has. `queue` is where that may still be running, or null if it has finished.
    ///
    /// # Errors
    ///
    /// The resource is unknown, or lacks the range.
    pub fn import(&self, last: Access, queue: vk::Queue, family: u32) -> Result<(), Error> {
        self.on_host(Site::named(""), &[last], |queues, _, slot, place| {
            let lane = if queue == vk::Queue::null() { OUTSIDE } else { queues.lane(queue) };
            let (now, machine) = (queues.next(lane), &mut queues.machine);
            machine
                .lanes
                .get_mut(lane.0 as usize)
                .into_iter()
                .for_each(|lane| lane.family = family);
            machine.memory.update(slot, place.span, &machine.host, |_, piece| {
                piece.clear();
                let layout = Layout::from_raw(last.usage.layout().as_raw());
                (piece.layout, piece.contents) = (
                    if layout == Layout::UNDEFINED { Held::Lost } else { Held::Known(layout, 0) },
                    Contents::Written,
                );
                piece.owner = if lane == OUTSIDE { Owner::Unknown } else { Owner::Lane(lane) };
                piece
                    .pasts
                    .extend(Past::new(Deed::of(last.usage), now).filter(|_| lane != OUTSIDE));
            });
        })
        .map(drop)
    }

    /// Checks a use by the host itself, such as a host image copy. Each access has the stage
    /// `HOST`. What races with it is all that the host has not waited for.
    ///
    /// # Errors
    ///
    /// A resource is unknown, or lacks a range.
    #[track_caller]
    pub fn use_on_host(
        &self,
        command: &'static str,
        accesses: &[Access],
    ) -> Result<Vec<Finding>, Error> {
        self.on_host(
            Site { location: Some(Location::caller()), ..Site::named(command) },
            accesses,
            |queues, (tape, access), slot, place| {
                let writes = Accesses::from_raw(access.usage.access_mask().as_raw())
                    .intersects(Accesses::WRITES);
                queues.touch(tape, (slot, place), access, writes, None);
            },
        )
    }

    /// Checks and follows a `vkTransitionImageLayout`.
    ///
    /// # Errors
    ///
    /// An image is unknown, or lacks a range.
    #[track_caller]
    pub fn transition_on_host(
        &self,
        transitions: &[vk::HostImageLayoutTransitionInfoEXT<'_>],
    ) -> Result<Vec<Finding>, Error> {
        let access = |one: &vk::HostImageLayoutTransitionInfoEXT<'_>| {
            Access::image(one.image, vk_barrier::Use::NOTHING.in_layout(one.old_layout))
                .range(one.subresource_range)
        };
        let accesses: Vec<_> = transitions.iter().map(access).collect();
        self.on_host(
            Site { location: Some(Location::caller()), ..Site::named("vkTransitionImageLayout") },
            &accesses,
            |queues, (tape, access), slot, place| {
                let new =
                    Layout::from_raw(transitions[place.resource as usize].new_layout.as_raw());
                queues.touch(tape, (slot, place), access, true, Some(new));
            },
        )
    }

    /// Calls `each` for the cells of each access. The index of its resource is that of the access.
    fn on_host(
        &self,
        site: Site,
        accesses: &[Access],
        mut each: impl FnMut(&mut Queues, (&Tape, &Access), usize, Place),
    ) -> Result<Vec<Finding>, Error> {
        let (mut tape, mut places) = (Tape::default(), Vec::new());
        for (index, access) in (0..).zip(accesses) {
            let resource = Arc::clone(self.registry().get(access.target.handle)?);
            // A transition names slices as a barrier does.
            let range = if access.usage.access_mask().is_empty() {
                access.target.range
            } else {
                resource.locate(&access.target.range, access.region).0
            };
            resource.spans(&range, |span| places.push(Place { resource: index, span }))?;
            tape.resources.push(resource);
        }
        let mut queues = self.queues();
        for place in places {
            if let Some((_, slot)) = queues.machine.state(&tape, place.resource) {
                each(&mut queues, (&tape, &accesses[place.resource as usize]), slot, place);
            }
        }
        queues.report(&tape, &site, Vec::new());
        Ok(std::mem::take(&mut queues.findings))
    }
}

impl Queues {
    fn finish(&mut self, carried: &Links) {
        self.machine.host.wait(carried);
        self.forget_old();
    }

    fn touch(
        &mut self,
        tape: &Tape,
        (slot, place): (usize, Place),
        access: &Access,
        writes: bool,
        new: Option<Layout>,
    ) {
        let (now, machine) = (Now { lane: OUTSIDE, at: self.position + 1 }, &mut self.machine);
        let view = View {
            lane: OUTSIDE,
            links: &[],
            host: &machine.host,
            from: 0,
            until: now.at,
            subpass: 0,
            is_wary: false,
        };
        machine.memory.update(slot, place.span, &machine.host, |span, piece| {
            let mut report = |kind| {
                machine.faults.push(Fault { now, place: Some(Place { span, ..place }), kind })
            };
            for index in 0..piece.pasts.len() {
                let past = &piece.pasts[index];
                let is_running =
                    |origin: &Origin| view.trail(past, *origin, &piece.marks).ordered.is_empty();
                if let Some(origin) = past.origins(writes).find(is_running).filter(|_| {
                    !past.is_excused
                        && past.what != What::Presentation
                        && past.region.meets(&access.region)
                }) {
                    report(race(piece, index, origin, Later::Host(writes), &view));
                    piece.pasts[index].is_excused = true;
                }
            }
            let named = Layout::from_raw(access.usage.layout().as_raw());
            if let Some((actual, since)) =
                piece.expect(named, &tape.resources[place.resource as usize], span)
            {
                report(Kind::Layout {
                    id: new.map(|_| ids::HOST_OLD_LAYOUT),
                    writes,
                    actual,
                    named,
                    since,
                });
            }
            match new {
                Some(new) => piece.layout = Held::Known(new, 0),
                // What the host writes belongs to no queue family.
                None if writes => {
                    (piece.contents, piece.owner) = (Contents::Written, Owner::Unknown)
                }
                None => {}
            }
        });
    }
}
