//! The device's machine, and the jobs that its queues run on it.

use std::collections::VecDeque;
use std::sync::Arc;

use ash::vk;
use rustc_hash::FxHashMap;
use vk_barrier::rules::Stages;

use super::present::Swapchains;
use super::semaphores::{Operation, Semaphore};
use crate::machine::{Held, Lane, LaneId, Link, Links, Machine, Now, Owner, Piece};
use crate::model::{Handle, Resource, Site, Tape};
use crate::report::{Finding, explain};

/// How many tapes that the host has not waited for are kept, to name their commands.
const REMEMBERED: usize = 256;
/// With this many jobs waiting, the signal is taken to have come from where we cannot see.
const MAX_WAITING: usize = 1024;

#[derive(Default)]
pub(super) struct Queues {
    pub machine: Machine,
    /// The last position that has been given out.
    pub position: u64,
    pub lanes: FxHashMap<vk::Queue, LaneId>,
    pub semaphores: FxHashMap<vk::Semaphore, Semaphore>,
    pub fences: FxHashMap<vk::Fence, Links>,
    pub swapchains: Swapchains,
    /// The jobs that wait for a signal that is still to be submitted, and those behind them.
    pub waiting: VecDeque<Job>,
    pub findings: Vec<Finding>,
    /// Tapes with their lane and the position of their first step, oldest first.
    journal: VecDeque<(u64, LaneId, Arc<Tape>)>,
    slots: usize,
    free_slots: Vec<usize>,
    pub free_lanes: Vec<LaneId>,
}

/// One batch of a submission, or one present.
pub(super) struct Job {
    pub lane: LaneId,
    pub waits: Vec<Operation>,
    pub tapes: Vec<Arc<Tape>>,
    pub signals: Vec<Operation>,
    pub fence: vk::Fence,
    pub presents: Vec<Arc<Resource>>,
    pub site: Site,
}

impl Queues {
    /// The slot of a new resource.
    pub fn open(&mut self, size: u64, layout: Held) -> usize {
        let slot = self.free_slots.pop().unwrap_or(self.slots);
        self.slots = self.slots.max(slot + 1);
        self.machine.memory.open(slot, size, &Piece::new(layout, Owner::Nobody));
        slot
    }

    /// Gives the images that go with it.
    pub fn remove(&mut self, handle: Handle, resource: Option<&Resource>) -> Vec<Handle> {
        match (handle, resource) {
            (_, Some(resource)) => {
                resource.is_followed.set(false);
                resource.is_alive.set(false);
                self.machine.memory.close(resource.slot);
                self.free_slots.push(resource.slot);
            }
            (Handle::Event(event), _) => drop(self.machine.events.remove(&event)),
            (Handle::Semaphore(semaphore), _) => drop(self.semaphores.remove(&semaphore)),
            (Handle::Fence(fence), _) => drop(self.fences.remove(&fence)),
            (Handle::Swapchain(swapchain), _) => return self.remove_swapchain(swapchain),
            _ => {}
        }
        Vec::new()
    }

    pub fn lane(&mut self, queue: vk::Queue) -> LaneId {
        let lane = self.lanes.get(&queue).copied().unwrap_or_else(|| self.new_lane());
        *self.lanes.entry(queue).or_insert(lane)
    }

    pub fn new_lane(&mut self) -> LaneId {
        self.machine.lanes.push(Lane::default());
        LaneId(self.machine.lanes.len() as u32 - 1)
    }

    pub fn next(&mut self, lane: LaneId) -> Now {
        self.position += 1;
        Now { lane, at: self.position }
    }

    /// What a signal at these stages of `lane` would carry now.
    pub fn carried(&self, lane: LaneId, stages: Stages) -> Links {
        self.machine.lanes[lane.0 as usize]
            .links
            .signal(&Link::signal(lane, self.position + 1, stages), &self.machine.host)
    }

    /// Runs the waiting jobs that can, and those that `is_due` says must have.
    pub fn advance(&mut self, is_due: impl Fn(&Job) -> bool) {
        loop {
            let is_first = |index: usize| {
                self.waiting.range(..index).all(|earlier| earlier.lane != self.waiting[index].lane)
            };
            let ready = (0..self.waiting.len())
                .find(|index| is_first(*index) && self.can_run(&self.waiting[*index].waits));
            let due =
                self.waiting.iter().find(|job| self.waiting.len() > MAX_WAITING || is_due(job));
            let forced =
                due.and_then(|due| self.waiting.iter().position(|job| job.lane == due.lane));
            let Some(job) = ready.or(forced).and_then(|index| self.waiting.remove(index)) else {
                return;
            };
            self.run(&job, &mut |_, _, _| ());
        }
    }

    /// `before` is called ahead of each tape, with its index.
    pub fn run(&mut self, job: &Job, before: &mut dyn FnMut(&mut Self, usize, &Tape)) {
        let carried: Vec<_> = job.waits.iter().map(|wait| self.take_signal(wait)).collect();
        if !job.presents.is_empty() {
            return self.present(job, &carried);
        }
        for (wait, carried) in job.waits.iter().zip(&carried) {
            self.machine.lanes[job.lane.0 as usize].links.wait(
                carried,
                wait.stages,
                &self.machine.host,
            );
        }
        for (index, tape) in job.tapes.iter().enumerate() {
            self.machine.lanes[job.lane.0 as usize].family = tape.family;
            self.check_acquired(tape, job);
            before(self, index, tape);
            self.play(tape, job.lane);
        }
        for signal in &job.signals {
            let carried = self.carried(job.lane, signal.stages);
            self.signal(signal, carried);
        }
        if job.fence != vk::Fence::null() {
            self.fences.insert(job.fence, self.carried(job.lane, Stages::ALL_COMMANDS));
        }
    }

    /// Runs a tape, and reports what recording it did not show.
    pub fn play(&mut self, tape: &Arc<Tape>, lane: LaneId) {
        self.forget_old();
        self.journal.push_back((self.position + 1, lane, Arc::clone(tape)));
        for (index, step) in tape.steps.iter().enumerate() {
            let now = self.next(lane);
            self.machine.run(tape, index, now);
            if !self.machine.faults.is_empty() {
                let first = tape.reported.partition_point(|known| known.0 < index);
                let known = tape.reported[first..].iter().take_while(|known| known.0 == index);
                self.report(tape, &step.site, known.map(|known| (known.1, known.2)).collect());
            }
        }
    }

    /// Turns the machine's faults into findings, one for each resource and id that is not `known`.
    pub fn report(
        &mut self,
        tape: &Tape,
        site: &Site,
        mut known: Vec<(Option<u32>, &'static str)>,
    ) {
        let journal = &self.journal;
        let history = |at: u64| {
            let (first, lane, tape) =
                journal.get(journal.partition_point(|entry| entry.0 <= at).checked_sub(1)?)?;
            Some((&**tape, (at - first) as usize, *lane)).filter(|found| found.1 < tape.steps.len())
        };
        for fault in self.machine.faults.drain(..) {
            self.findings.extend(explain(&fault, (tape, site), &history, |id| {
                let key = (fault.place.map(|place| place.resource), id);
                known.contains(&key) || {
                    known.push(key);
                    false
                }
            }));
        }
    }

    /// Lets go of the tapes that have finished, so that their recordings can use them again.
    pub fn forget_old(&mut self) {
        let (host, full) = (&self.machine.host, self.journal.len().saturating_sub(REMEMBERED));
        self.journal.drain(..full);
        let is_done = |(first, lane, tape): &&(u64, LaneId, Arc<Tape>)| {
            host.is_done(*lane, (first + tape.steps.len() as u64).saturating_sub(1))
        };
        let done = self.journal.iter().take_while(is_done).count();
        self.journal.drain(..done);
    }
}
