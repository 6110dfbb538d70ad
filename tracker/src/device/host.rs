//! What the host does: it waits, signals, sets events, and uses resources itself.

use std::sync::Arc;

use ash::vk;
use vk_barrier::Use;
use vk_barrier::rules::{Layout, Stages};

use super::semaphores::Semaphore;
use super::tracker::Tracker;
use crate::model::{Access, Call, Error, Part, QueueId, ResourceIndex, Tape, UseOp};
use crate::report::Finding;

impl Tracker {
    /// Adds a timeline semaphore. A binary one needs no adding.
    pub fn add_timeline(&self, semaphore: vk::Semaphore, initial_value: u64) {
        self.jobs().semaphores.insert(semaphore, Semaphore::timeline(initial_value));
    }

    /// Says that a semaphore may be signalled where the tracker cannot see, by another process or
    /// API. A wait for such a signal is taken to come after all that has been submitted.
    pub fn share_semaphore(&self, semaphore: vk::Semaphore) {
        self.jobs().semaphores.entry(semaphore).or_default().is_foreign = true;
    }

    /// Says that the host has seen a fence signalled. What was submitted with it and before it is
    /// then finished, and is forgotten.
    pub fn fence_signalled(&self, fence: vk::Fence) {
        let mut jobs = self.jobs();
        jobs.advance(|job| job.fences.contains(&fence));
        jobs.swapchains.end_presents(|presenting| presenting.fences.contains(&fence));
        if let Some(carried) = jobs.fences.remove(&fence) {
            jobs.wait_on_host(&carried);
            jobs.spare.keep_chains(carried);
        }
    }

    /// Says that the host has seen a timeline semaphore reach `value`.
    pub fn semaphore_reached(&self, semaphore: vk::Semaphore, value: u64) {
        let jobs = &mut *self.jobs();
        jobs.advance(|job| {
            job.signals.iter().any(|signal| signal.semaphore == semaphore && signal.value <= value)
        });
        if let Some(timeline) = jobs.semaphores.get_mut(&semaphore) {
            timeline.reach(value, &mut jobs.execution.queues.host);
            jobs.forget_finished();
        }
    }

    /// Says that the host signals a timeline semaphore. Gives the findings of what waited for that.
    pub fn signal_semaphore(&self, semaphore: vk::Semaphore, value: u64) -> Vec<Finding> {
        let mut jobs = self.jobs();
        if let Some(Semaphore { reached: Some(reached), has_host_signals, .. }) =
            jobs.semaphores.get_mut(&semaphore)
        {
            *reached = value.max(*reached);
            *has_host_signals = true;
        }
        jobs.advance(|_| false);
        std::mem::take(&mut jobs.findings)
    }

    /// Says that the host has waited for a queue to be idle.
    pub fn queue_idle(&self, queue: vk::Queue) {
        let mut jobs = self.jobs();
        let queue = jobs.queue(queue);
        jobs.advance(|job| job.queue == queue);
        jobs.swapchains.end_presents(|presenting| presenting.queue == queue);
        let carried = jobs.carried_by_signal(queue, Stages::ALL_COMMANDS);
        jobs.wait_on_host(&carried);
    }

    /// Says that the host has waited for the device to be idle.
    pub fn device_idle(&self) {
        let queues: Vec<_> = self.jobs().queues.keys().copied().collect();
        queues.into_iter().for_each(|queue| self.queue_idle(queue));
    }

    /// Says that the host has created or reset an event, or with `is_set`, has set it. If a submitted
    /// command buffer may still wait for the event, the next call that gives findings says so.
    pub fn set_event(&self, event: vk::Event, is_set: bool) {
        let mut jobs = self.jobs();
        let position = jobs.position;
        jobs.execution.set_event_on_host(event, is_set, position);
        if !is_set {
            jobs.tell(|onlookers, _| onlookers.advisor.forget_event(event));
        }
        jobs.report(
            &Tape::default(),
            &Call::named(if is_set { "vkSetEvent" } else { "vkResetEvent" }),
        );
    }

    /// Says that the host has seen an event set.
    pub fn event_signalled(&self, event: vk::Event) {
        self.jobs().execution.see_event(event);
    }

    /// Says what was last done with a part of a resource where the tracker could not see, and so
    /// which layout it has. `queue` is where that may still be running, or null if it has finished.
    ///
    /// # Errors
    ///
    /// The resource is unknown, or lacks the range.
    pub fn import(&self, last: Access, queue: vk::Queue, family: u32) -> Result<(), Error> {
        let (tape, uses) = self.tape_of(&[last])?;
        let mut jobs = self.jobs();
        let mut id = QueueId::HOST;
        if queue != vk::Queue::null() {
            id = jobs.queue(queue);
            jobs.execution.queues.set_family(id, family);
        }
        let at = jobs.step(id);
        uses.iter().for_each(|op| jobs.execution.import(&tape, op, at));
        Ok(())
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
        self.on_host(Call::of_caller(command), accesses, |_| None)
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
            Access::image(one.image, Use::NOTHING.in_layout(one.old_layout))
                .range(one.subresource_range)
        };
        let accesses: Vec<_> = transitions.iter().map(access).collect();
        self.on_host(Call::of_caller("vkTransitionImageLayout"), &accesses, |index| {
            Some(Layout::from_raw(transitions[index].new_layout.as_raw()))
        })
    }

    /// `new_layout` gives the layout that the access of an index leaves, if it is a transition.
    fn on_host(
        &self,
        call: Call,
        accesses: &[Access],
        new_layout: impl Fn(usize) -> Option<Layout>,
    ) -> Result<Vec<Finding>, Error> {
        let (tape, uses) = self.tape_of(accesses)?;
        let mut jobs = self.jobs();
        let position = jobs.position;
        for op in &uses {
            jobs.tell(|onlookers, host| {
                onlookers.advisor.use_on_host(&tape[op.part.resource], host)
            });
            jobs.execution.use_on_host(
                &tape,
                op,
                new_layout(op.part.resource.0 as usize),
                position,
            );
        }
        jobs.report(&tape, &call);
        Ok(std::mem::take(&mut jobs.findings))
    }

    /// A tape with the resource of each access at the index of that, and the accesses as its uses.
    fn tape_of(&self, accesses: &[Access]) -> Result<(Tape, Vec<UseOp>), Error> {
        let mut resources = Vec::new();
        let mut uses = Vec::new();
        for (index, access) in (0..).map(ResourceIndex).zip(accesses) {
            let resource = Arc::clone(self.registry().get(access.handle)?);
            let mut add =
                |region| uses.push(UseOp::new(Part { resource: index, region }, access.usage));
            // What has no access is a layout, and names slices as a barrier does.
            let is_layout = access.usage.access_mask().is_empty();
            if !is_layout || resource.barrier_regions(&access.range, &mut add).is_none() {
                resource.regions(access, add)?;
            }
            resources.push(resource);
        }
        Ok((Tape::of_resources(resources), uses))
    }
}
