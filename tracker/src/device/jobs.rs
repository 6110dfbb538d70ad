//! The device's execution, and the batches and presents that its queues run on it.

use std::collections::VecDeque;
use std::sync::Arc;

use ash::vk;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use vk_barrier::Profile;
use vk_barrier::rules::{Layout, Stages, ids};

use super::journal::Journal;
use super::onlookers::{Onlookers, Start};
use super::progress::{BatchNumber, Progress};
use super::semaphores::{Fences, Found, Semaphore, SemaphoreOp};
use super::spare::Spare;
use super::swapchains::Swapchains;
use crate::execution::{Chains, Execution, Fault, Host, KnownLayout, Problem, Rule};
use crate::model::{
    Api, Call, Mistakes, Moment, Position, QueueId, Resource, SemaphoreStep, Slot, Tape,
};
use crate::report::{Finding, Offered, Past, Reporting, SemaphoreUse, Severity};

/// With this many jobs waiting, the signal is taken to have come from where we cannot see.
const MAX_WAITING: usize = 1024;

const TOO_MANY_SIGNALS: Rule = Rule {
    id: "VKBARRIER-LIMIT-REACHED",
    text: "a wait is for a timeline's signal that is no longer kept, so a race may be missed",
    fix: "wait on the host now and then, for a fence or a timeline",
};
const TOO_MANY_WAITING: Rule = Rule {
    text: "too many batches wait for a signal that has not been submitted, so a race may be missed",
    fix: "submit the signal sooner",
    ..TOO_MANY_SIGNALS
};

pub(crate) struct Jobs {
    pub execution: Execution,
    /// The next position to give out.
    pub position: Position,
    pub findings: Vec<Finding>,
    /// Since the latest submission began.
    pub offered: Offered,
    /// How often the user has called `submit`.
    pub submissions: u32,
    pub next_batch: BatchNumber,
    pub spare: Spare,
    pub onlookers: Option<Box<Onlookers>>,
    progress: Progress,
    profile: Arc<Profile>,
    /// That of each queue, by its id. It is null for a presentation engine.
    handles: Vec<vk::Queue>,
    pub(super) queues: FxHashMap<vk::Queue, QueueId>,
    pub(super) semaphores: FxHashMap<vk::Semaphore, Semaphore>,
    pub(super) fences: FxHashMap<vk::Fence, Chains>,
    pub(super) swapchains: Swapchains,
    /// The jobs that wait for a signal that is still to be submitted, and those behind them. Each
    /// has what the host had waited for when it was submitted, and gains nothing from later waits.
    waiting: VecDeque<(Job, Host)>,
    journal: Journal,
    /// How many resources have each slot. Twins share theirs.
    slot_users: Vec<u32>,
    free_slots: Vec<Slot>,
    /// The limits that have been said to be reached.
    said: Vec<&'static str>,
}

/// One batch of a submission, or one present.
pub(crate) struct Job {
    pub queue: QueueId,
    pub waits: SmallVec<[SemaphoreOp; 4]>,
    pub tapes: SmallVec<[Arc<Tape>; 2]>,
    pub signals: SmallVec<[SemaphoreOp; 4]>,
    pub fences: Fences,
    pub presents: SmallVec<[Arc<Resource>; 2]>,
    pub call: Call,
    /// Its index among the batches of that call.
    pub batch: usize,
    /// Only the batches that the layer submits have one.
    pub number: Option<BatchNumber>,
    /// That of the call to Vulkan, where we know it.
    pub api: Option<Api>,
}

impl Jobs {
    pub(super) fn new(profile: Arc<Profile>) -> Self {
        Self {
            profile,
            handles: Vec::new(),
            offered: Offered::default(),
            submissions: 0,
            next_batch: BatchNumber::default(),
            spare: Spare::default(),
            onlookers: None,
            progress: Progress::default(),
            execution: Execution::default(),
            position: Position::START.plus(1),
            findings: Vec::new(),
            queues: FxHashMap::default(),
            semaphores: FxHashMap::default(),
            fences: FxHashMap::default(),
            swapchains: Swapchains::default(),
            waiting: VecDeque::new(),
            journal: Journal::default(),
            slot_users: Vec::new(),
            free_slots: Vec::new(),
            said: Vec::new(),
        }
    }

    pub fn queue(&mut self, handle: vk::Queue) -> QueueId {
        *self.queues.entry(handle).or_insert_with(|| {
            let id = self.execution.queues.add();
            self.handles.resize(id.0 as usize, vk::Queue::null());
            self.handles.push(handle);
            id
        })
    }

    pub fn queue_handle(&self, queue: QueueId) -> vk::Queue {
        self.handles.get(queue.0 as usize).copied().unwrap_or_default()
    }

    /// The moment of the queue's next step.
    pub fn now(&self, queue: QueueId) -> Moment {
        Moment { queue, position: self.position }
    }

    /// What a semaphore or a fence carries that the queue signals now, at `stages`.
    pub fn carried_by_signal(&mut self, queue: QueueId, stages: Stages) -> Chains {
        let mut carried = self.spare.chains();
        self.execution.queues.signal(self.now(queue), stages, &mut carried);
        carried
    }

    /// Whether a job on `queue` with these waits can run now.
    pub fn can_run(&self, queue: QueueId, waits: &[SemaphoreOp]) -> bool {
        self.waiting.iter().all(|(job, _)| job.queue != queue) && self.are_signalled(waits)
    }

    /// Whether a job waits for a signal that is still to be submitted.
    pub fn has_waiting(&self) -> bool {
        !self.waiting.is_empty()
    }

    /// The first batch of a queue that the host does not know to have finished.
    pub fn oldest_unfinished(&mut self, queue: QueueId) -> Option<BatchNumber> {
        let waiting =
            || self.waiting.iter().find_map(|(job, _)| job.number.filter(|_| job.queue == queue));
        self.progress.oldest_unfinished(queue, &self.execution.queues.host).or_else(waiting)
    }

    /// Runs a job, or keeps it until it can run. `before` is called ahead of each tape that runs
    /// now, with its index.
    pub fn submit(&mut self, job: Job, before: &mut dyn FnMut(&mut Self, &Job, usize)) {
        for signal in &job.signals {
            let now = self.now(job.queue);
            if let Some(fault) = self.swapchains.check_signal(signal.semaphore, job.api, now) {
                self.execution.ledger.faults.push(fault);
                self.report(&Tape::default(), &job.call);
            }
        }
        if self.can_run(job.queue, &job.waits) {
            return self.run(&job, None, before);
        }
        self.waiting.push_back((job, self.execution.queues.host.clone()));
        self.execution.ledger.memory.keeps_finished = true;
    }

    /// Runs the waiting jobs that can, and those that `is_due` says must have.
    pub fn advance(&mut self, is_due: impl Fn(&Job) -> bool) {
        while let Some((job, earlier_host)) = self.take_next(&is_due) {
            let host = std::mem::replace(&mut self.execution.queues.host, earlier_host);
            self.run(&job, Some(&host), &mut |_, _, _| ());
            self.execution.queues.host = host;
        }
        self.execution.ledger.memory.keeps_finished = !self.waiting.is_empty();
    }

    /// The jobs of `call` were never run. What they have done here cannot be undone, so all that
    /// they have touched becomes unknown.
    pub fn take_back<'t>(
        &mut self,
        call: &Call,
        tapes: impl Iterator<Item = &'t Tape>,
        fence: vk::Fence,
    ) {
        self.waiting
            .retain(|(job, _)| (job.call.name, job.call.number) != (call.name, call.number));
        self.fences.remove(&fence);
        for tape in tapes {
            self.execution.ledger.memory.forget(tape);
            tape.events().for_each(|event| self.execution.remove_event(event));
        }
        self.advance(|_| false);
    }

    /// The host is taken to have waited for all that a semaphore's pending signals come after.
    pub fn see_signals(&mut self, semaphore: vk::Semaphore) {
        if let Some(semaphore) = self.semaphores.get(&semaphore) {
            semaphore.show(&mut self.execution.queues.host);
            self.forget_finished();
        }
    }

    /// Runs a tape, and reports what recording it did not show.
    pub fn play(&mut self, tape: &Arc<Tape>, queue: QueueId, api: Option<Api>) {
        let start = self.now(queue);
        self.journal.add(start, tape);
        self.tell(|onlookers, host| onlookers.play(tape, start, host));
        let mut mistakes = tape.mistakes.clone();
        for (index, step) in tape.steps.iter().enumerate() {
            let now = self.step(queue);
            self.execution.run(tape, &step.action, now);
            if !self.execution.ledger.faults.is_empty() {
                if api == Some(Api::Second) {
                    self.execution.ledger.faults.iter_mut().for_each(use_id_of_submit2);
                }
                self.report_step(tape, tape.call(&step.site), index, &mut mistakes);
            }
        }
        mistakes.misplaced.iter().for_each(|part| self.execution.ledger.memory.forgive(tape, part));
    }

    /// Lets the onlookers, if there are any, see something.
    #[inline]
    pub fn tell(&mut self, show: impl FnOnce(&mut Onlookers, &Host)) {
        if let Some(onlookers) = &mut self.onlookers {
            show(onlookers, &self.execution.queues.host);
        }
    }

    /// A slot for a buffer, or with a `layout`, for an image.
    pub(super) fn open(&mut self, layout: Option<KnownLayout>) -> Slot {
        let slot = self.free_slots.pop().unwrap_or_else(|| {
            self.slot_users.push(0);
            Slot(self.slot_users.len() as u32 - 1)
        });
        self.slot_users[slot.0 as usize] = 1;
        self.execution.ledger.memory.open(slot, layout);
        slot
    }

    pub(super) fn close(&mut self, slot: Slot) {
        self.slot_users[slot.0 as usize] -= 1;
        if self.slot_users[slot.0 as usize] == 0 {
            self.execution.ledger.memory.close(slot);
            self.tell(|onlookers, host| onlookers.advisor.forget_resource(slot, host));
            self.free_slots.push(slot);
        }
    }

    /// Gives a resource that has just been bound the slot of its twin, or else one of its own.
    pub(super) fn share_slot(&mut self, resource: &Resource, twin: Option<&Resource>) {
        let old = resource.slot();
        match twin {
            Some(twin) => {
                self.slot_users[twin.slot().0 as usize] += 1;
                resource.set_slot(twin.slot());
            }
            None if self.slot_users[old.0 as usize] > 1 => {
                resource.set_slot(self.open(Some(KnownLayout::Known(Layout::UNDEFINED, None))));
            }
            None => return,
        }
        self.close(old);
    }

    /// Gives out a position.
    #[inline]
    pub fn step(&mut self, queue: QueueId) -> Moment {
        let now = self.now(queue);
        self.position = self.position.plus(1);
        now
    }

    pub(super) fn signal(&mut self, signal: &SemaphoreOp, mut carried: Chains) {
        let host = &self.execution.queues.host;
        // It was submitted after the host's waits, and a job that waits already was not.
        if !self.waiting.is_empty() {
            carried.include(&host.carried());
        }
        self.semaphores.entry(signal.semaphore).or_default().signal(signal.value, carried, host);
    }

    pub(super) fn wait_on_host(&mut self, carried: &Chains) {
        self.execution.queues.host.wait(carried);
        self.forget_finished();
    }

    pub(super) fn forget_finished(&mut self) {
        if self.waiting.is_empty() {
            self.journal.forget_finished(&self.execution.queues.host);
        }
    }

    /// Turns the faults of a call that is no step of a tape into findings.
    pub(super) fn report(&mut self, tape: &Tape, call: &Call) {
        if !self.execution.ledger.faults.is_empty() {
            self.report_step(tape, call.clone(), tape.steps.len(), &mut Mistakes::default());
        }
    }

    /// Leaves out the faults that the recording has reported.
    #[cold]
    fn report_step(&mut self, tape: &Tape, call: Call, step: usize, mistakes: &mut Mistakes) {
        let Self { execution, journal, offered, findings, .. } = self;
        let queue = execution.ledger.faults.first().map(|fault| fault.at.queue);
        let family = queue.and_then(|queue| execution.queues.family(queue)).unwrap_or(tape.family);
        let step_at = |position| journal.step_at(position);
        let past = Past {
            semaphores: &journal.semaphores,
            queues: &self.handles,
            ..Past::of_recording(&self.profile, family, &step_at, execution)
        };
        let mut reporting = Reporting { past, tape, call, step, mistakes, offered, findings };
        reporting.report(&mut execution.ledger.faults);
    }

    /// Notes a wait, which has `carried` something, or a signal.
    fn note_semaphore(
        &mut self,
        job: &Job,
        index: usize,
        op: &SemaphoreOp,
        carried: Option<Chains>,
    ) {
        let forgotten = self.journal.add_semaphore(SemaphoreUse {
            at: self.now(job.queue),
            call: job.call.clone(),
            batch: job.batch,
            index,
            semaphore: op.semaphore,
            value: self.timeline_value(op),
            stages: op.stages,
            carried,
        });
        if let Some(chains) = forgotten.and_then(|one| one.carried) {
            self.spare.keep_chains(chains);
        }
    }

    /// Whether the signal of each wait has been run, or never will be.
    fn are_signalled(&self, waits: &[SemaphoreOp]) -> bool {
        waits.iter().all(|wait| {
            let known =
                self.semaphores.get(&wait.semaphore).and_then(|one| one.is_signalled(wait.value));
            let mut to_come = self.waiting.iter().flat_map(|(job, _)| &job.signals);
            known.unwrap_or_else(|| to_come.all(|signal| signal.semaphore != wait.semaphore))
        })
    }

    fn take_next(&mut self, is_due: &impl Fn(&Job) -> bool) -> Option<(Job, Host)> {
        let first_on = |queue| self.waiting.iter().position(|(job, _)| job.queue == queue);
        let firsts = self.queues.values().filter_map(|queue| first_on(*queue));
        let ready = firsts.filter(|index| self.are_signalled(&self.waiting[*index].0.waits)).min();
        let due = || first_on(self.waiting.iter().find(|(job, _)| is_due(job))?.0.queue);
        if let Some(index) = ready.or_else(due) {
            return self.waiting.remove(index);
        }
        (self.waiting.len() > MAX_WAITING).then_some(())?;
        self.say_once(TOO_MANY_WAITING, self.waiting[0].0.call.name);
        self.waiting.pop_front()
    }

    /// `later_host` is the host as it is now, for a job that has waited.
    fn run(
        &mut self,
        job: &Job,
        later_host: Option<&Host>,
        before: &mut dyn FnMut(&mut Self, &Job, usize),
    ) {
        if self.onlookers.is_some() {
            self.show_start(job);
        }
        if !job.presents.is_empty() {
            return self.present(job, later_host);
        }
        for (index, wait) in job.waits.iter().enumerate() {
            let carried = self.take_signal(wait, job, later_host);
            self.execution.queues.wait(job.queue, &carried, wait.stages);
            self.note_semaphore(job, index, wait, Some(carried));
        }
        for (index, tape) in job.tapes.iter().enumerate() {
            self.execution.queues.set_family(job.queue, tape.family);
            self.swapchains.check_acquired(tape, self.now(job.queue), &mut self.execution);
            self.report(tape, &job.call);
            before(self, job, index);
            self.play(tape, job.queue, job.api);
        }
        let end = self.step(job.queue);
        self.execution.end_instance(end);
        if let Some(number) = job.number {
            self.progress.add(number, end, &self.execution.queues.host);
        }
        for (index, signal) in job.signals.iter().enumerate() {
            let carried = self.carried_by_signal(job.queue, signal.stages);
            self.signal(signal, carried);
            self.note_semaphore(job, index, signal, None);
        }
        for fence in &job.fences {
            let carried = self.carried_by_signal(job.queue, Stages::ALL_COMMANDS);
            self.fences.insert(*fence, carried);
        }
        if self.onlookers.is_some() {
            let at = self.now(job.queue);
            let signals = self.semaphore_steps(&job.signals, at);
            self.tell(|onlookers, _| onlookers.end(&signals, &job.fences, at));
        }
    }

    /// The waits get a position of their own, after the signals of the batch before.
    fn show_start(&mut self, job: &Job) {
        let at = self.step(job.queue);
        let start = Start {
            call: &job.call,
            queue: self.queue_handle(job.queue),
            at,
            waits: &self.semaphore_steps(&job.waits, at),
            presents: &job.presents,
            has_commands: !job.tapes.is_empty(),
        };
        self.tell(|onlookers, host| onlookers.start(&start, host));
    }

    fn semaphore_steps(&self, ops: &[SemaphoreOp], at: Moment) -> Vec<SemaphoreStep> {
        let step = |op: &SemaphoreOp| SemaphoreStep {
            semaphore: op.semaphore,
            value: self.timeline_value(op),
            stages: op.stages,
            at,
            is_signalled_outside: self
                .semaphores
                .get(&op.semaphore)
                .is_some_and(|one| one.is_foreign || one.has_host_signals),
        };
        ops.iter().map(step).collect()
    }

    /// `None` for a binary semaphore.
    fn timeline_value(&self, op: &SemaphoreOp) -> Option<u64> {
        self.semaphores.get(&op.semaphore)?.reached.map(|_| op.value)
    }

    /// What the signal that `wait` is for carries.
    fn take_signal(&mut self, wait: &SemaphoreOp, job: &Job, later_host: Option<&Host>) -> Chains {
        match self
            .semaphores
            .get_mut(&wait.semaphore)
            .map_or(Found::Nothing, |one| one.wait(wait.value))
        {
            Found::Signal(carried) => carried,
            Found::LaterSignal(carried) => {
                self.say_once(TOO_MANY_SIGNALS, job.call.name);
                carried
            }
            Found::Reached => later_host.map(Host::carried).unwrap_or_default(),
            // It comes from where we cannot see, and may follow anything.
            Found::Nothing => {
                Chains::after_all(self.execution.queues.ids().map(|queue| self.now(queue)))
            }
        }
    }

    /// A present's waits order only what the presentation engine does.
    fn present(&mut self, job: &Job, later_host: Option<&Host>) {
        let mut awaited = self.spare.chains();
        for (index, wait) in job.waits.iter().enumerate() {
            let carried = self.take_signal(wait, job, later_host);
            awaited.include(&carried);
            self.note_semaphore(job, index, wait, Some(carried));
        }
        let tape =
            self.spare.tapes.take(|tape| tape.resources.extend(job.presents.iter().cloned()));
        let now = self.step(job.queue);
        self.swapchains.present(&tape, &awaited, now, &mut self.execution);
        self.fences.extend(job.fences.iter().map(|fence| (*fence, awaited.clone())));
        self.report(&tape, &job.call);
        self.spare.keep_chains(awaited);
    }

    fn say_once(&mut self, limit: Rule, command: &'static str) {
        if !self.said.contains(&limit.text) {
            self.said.push(limit.text);
            let finding = Finding::worded(limit.id, command, limit.text, limit.fix);
            self.findings.push(Finding { severity: Severity::Warning, ..finding });
        }
    }
}

fn use_id_of_submit2(fault: &mut Fault) {
    if let Problem::Rule { rule, .. } = &mut fault.problem
        && rule.id == ids::ACQUIRE_WITHOUT_RELEASE
    {
        rule.id = ids::ACQUIRE_WITHOUT_RELEASE_2;
    }
}
