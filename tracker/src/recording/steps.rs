//! A recording, from its beginning to its end, and how it gains a step.

use std::panic::Location;
use std::sync::Arc;

use ash::vk;
use rustc_hash::FxHashMap;

use super::draws::PreparedDraws;
use super::instance::Instance;
use super::known::Known;
use crate::device::Tracker;
use crate::execution::{Execution, Needs, Planned};
use crate::model::{
    Action, Context, Error, Handle, Moment, Position, QueueId, Recorded, Resource, ResourceIndex,
    Site, Step, Tape, TapePool, View,
};
use crate::report::{Finding, Offered, Past, Reporting, Written};

/// How many finished tapes a recording keeps, to use their memory again.
const MAX_SPARE: usize = 8;

/// Follows one command buffer. It belongs to one thread at a time, and takes no shared lock for a
/// resource that it has met before. Keep it with its command buffer: once it has seen a frame or
/// two, it allocates nothing.
pub struct Recording {
    pub(crate) tracker: Tracker,
    /// `None` if no barrier may be written.
    pub(super) commands: Option<vk::CommandBuffer>,
    pub(crate) is_open: bool,
    pub(crate) tape: Tape,
    pub(crate) execution: Execution,
    pub(super) known: Known,
    pub(crate) instance: Instance,
    pub(super) draws: PreparedDraws,
    /// The latest call, and how many there have been of each name.
    pub(crate) call: Site,
    counts: FxHashMap<&'static str, u32>,
    /// Whether that call has declared a command's uses, so that its `draw` may follow.
    pub(super) is_after_check: bool,
    /// Whether it is the layer's, whose own source lines say nothing to its users.
    pub(crate) is_observer: bool,
    /// Whether a step since the last unseen reads may have made a write visible.
    pub(crate) has_new_dependency: bool,
    pub(crate) findings: Vec<Finding>,
    offered: Offered,
    pub(super) written: Written,
    /// These three belong to one call, and are kept for their memory.
    pub(super) needs: Needs,
    pub(super) plan: Vec<Planned>,
    pub(super) indices: Vec<ResourceIndex>,
    spare: TapePool<MAX_SPARE>,
}

impl Tracker {
    /// A recording for the command buffers of one queue family.
    ///
    /// # Errors
    ///
    /// The device has no such family.
    pub fn recording(&self, queue_family: u32) -> Result<Recording, Error> {
        let _ = self.profile().checker(queue_family)?;
        Ok(Recording {
            tracker: self.clone(),
            commands: None,
            is_open: false,
            tape: Tape { family: queue_family, ..Tape::default() },
            execution: Execution::default(),
            known: Known::default(),
            instance: Instance::default(),
            draws: PreparedDraws::default(),
            call: Site::named(""),
            counts: FxHashMap::default(),
            is_after_check: false,
            is_observer: false,
            has_new_dependency: true,
            findings: Vec::new(),
            offered: Offered::default(),
            written: Written::default(),
            needs: Needs::default(),
            plan: Vec::new(),
            indices: Vec::new(),
            spare: TapePool::default(),
        })
    }
}

impl Recording {
    /// Starts afresh on a command buffer that you have begun.
    ///
    /// # Safety
    ///
    /// If the tracker has a recorder, `commands` must be recording, on this queue family and on no
    /// other thread, during every call until [`finish`](Self::finish). Each handle that the
    /// tracker knows must be alive.
    pub unsafe fn begin(&mut self, commands: vk::CommandBuffer) {
        self.begin_without_barriers();
        self.commands = Some(commands);
        self.change_context(|context| context.command_buffer = commands);
    }

    /// Ends the recording, and gives what there is to submit or execute.
    ///
    /// # Errors
    ///
    /// It has not been begun.
    #[track_caller]
    pub fn finish(&mut self) -> Result<Recorded, Error> {
        self.require_open()?;
        let end = self.site("vkEndCommandBuffer");
        self.tape.end = Some(self.tape.call(&end));
        self.is_open = false;
        self.execution.collect_needs(&mut self.tape);
        let finished = self.spare.take(|empty| {
            empty.family = self.tape.family;
            std::mem::swap(empty, &mut self.tape);
        });
        Ok(Recorded(finished))
    }

    /// Takes what the commands so far show by themselves. The rest comes at submission.
    pub fn findings(&mut self) -> Vec<Finding> {
        std::mem::take(&mut self.findings)
    }

    /// The barriers that the last call which may write some has written.
    pub fn written(&self) -> vk::DependencyInfo<'_> {
        self.written.info()
    }

    /// Gives the commands to come a label, such as the name of their pass, for findings to show.
    pub fn set_label(&mut self, label: Option<Arc<str>>) {
        self.change_context(|context| context.label = label);
    }

    /// Starts afresh with no command buffer. A call that needs a barrier is then refused.
    pub(crate) fn begin_without_barriers(&mut self) {
        self.commands = None;
        self.is_open = true;
        self.call.context = 0;
        self.counts.clear();
        self.offered.clear();
        self.has_new_dependency = true;
        self.tape.clear();
        self.execution.start_recording(self.tape.family);
        self.known.start();
        self.instance.end();
        self.draws.clear();
        self.findings.clear();
        self.written.clear();
    }

    #[inline]
    pub(super) fn require_open(&self) -> Result<(), Error> {
        if self.is_open {
            Ok(())
        } else {
            Err(Error::Misplaced("the recording has not been begun"))
        }
    }

    /// Counts a call of the user's. The layer has said which call it is in.
    #[inline]
    #[track_caller]
    pub(crate) fn site(&mut self, name: &'static str) -> Site {
        if !self.is_observer {
            let count = self.counts.entry(name).or_default();
            *count = count.saturating_add(1);
            self.call =
                Site { name, location: Some(Location::caller()), number: *count, ..self.call };
        }
        self.is_after_check = false;
        self.call
    }

    /// Changes the context of the calls to come.
    pub(crate) fn change_context(&mut self, change: impl FnOnce(&mut Context)) {
        let contexts = &mut self.tape.contexts;
        let is_shared =
            self.tape.steps.last().is_some_and(|step| step.site.context >= self.call.context);
        if is_shared || contexts.is_empty() {
            contexts.push(contexts.get(self.call.context as usize).cloned().unwrap_or_default());
            self.call.context = contexts.len() as u32 - 1;
        }
        change(&mut contexts[self.call.context as usize]);
    }

    /// The index of a resource in the tape, to which it is added if need be.
    #[inline]
    pub(super) fn resource(&mut self, handle: Handle) -> Result<ResourceIndex, Error> {
        self.known.index_of(
            handle,
            &self.tracker,
            &mut self.tape,
            &mut self.execution.ledger.memory,
        )
    }

    /// A resource, which is not added to the tape.
    #[inline]
    pub(crate) fn look_up(&mut self, handle: Handle) -> Result<&Resource, Error> {
        self.known.resource(handle, &self.tracker)
    }

    /// The index of a resource in the tape that was last begun, if that has it.
    pub(crate) fn index_of(&self, handle: Handle) -> Option<ResourceIndex> {
        self.known.find(handle)
    }

    /// Says that none of the commands that have been prepared so far is a draw of the next pass.
    #[inline]
    pub(crate) fn forget_prepared_draws(&mut self) {
        self.draws.clear();
    }

    pub(super) fn add_resource(&mut self, resource: &Arc<Resource>) -> ResourceIndex {
        self.known.add(resource, &self.tracker, &mut self.tape, &mut self.execution.ledger.memory)
    }

    pub(crate) fn view(&mut self, handle: vk::ImageView) -> Result<&Arc<View>, Error> {
        self.known.view(handle, &self.tracker)
    }

    /// The moment of the next step.
    #[inline]
    pub(super) fn now(&self) -> Moment {
        moment_of(self.tape.steps.len())
    }

    /// Adds a step, and runs it.
    #[inline]
    pub(crate) fn push(&mut self, site: Site, action: Action) {
        let step = self.tape.steps.len();
        self.instance.is_joinable = false;
        self.has_new_dependency |= !matches!(
            action,
            Action::Uses(..)
                | Action::UnseenReads
                | Action::LateUses(_)
                | Action::Draw { .. }
                | Action::Command { .. }
        );
        self.tape.steps.push(Step { site, action });
        self.execution.run(&self.tape, &self.tape.steps[step].action, moment_of(step));
        if !self.execution.ledger.faults.is_empty() {
            self.report(step);
        }
    }

    /// Adds the tape's newest uses to its last step, which has the uses before them, and runs them.
    pub(super) fn extend_last_step(&mut self) {
        let Some(Step { action: Action::Uses(uses, of), .. }) = self.tape.steps.last_mut() else {
            return;
        };
        let added = Action::Uses(uses.end..self.tape.uses.len(), *of);
        uses.end = self.tape.uses.len();
        let step = self.tape.steps.len() - 1;
        self.execution.run(&self.tape, &added, moment_of(step));
        self.report(step);
    }

    #[cold]
    fn report(&mut self, step: usize) {
        if self.execution.ledger.faults.is_empty() {
            return;
        }
        let mut mistakes = std::mem::take(&mut self.tape.mistakes);
        let tape = &self.tape;
        let step_at = |position: Position| {
            let step = tape.steps.get(position.steps_after(moment_of(0).position)?)?;
            Some((tape, step, QueueId::LOCAL))
        };
        let mut reporting = Reporting {
            past: Past::of_recording(
                self.tracker.profile(),
                tape.family,
                &step_at,
                &self.execution,
            ),
            tape,
            call: tape.call(&tape.steps[step].site),
            step,
            mistakes: &mut mistakes,
            offered: &mut self.offered,
            findings: &mut self.findings,
        };
        reporting.report(&mut self.execution.ledger.faults);
        self.tape.mistakes = mistakes;
    }
}

#[inline]
fn moment_of(step: usize) -> Moment {
    Moment { queue: QueueId::LOCAL, position: Position::START.plus(step + 1) }
}

impl std::fmt::Debug for Recording {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Recording").field("steps", &self.tape.steps.len()).finish_non_exhaustive()
    }
}
