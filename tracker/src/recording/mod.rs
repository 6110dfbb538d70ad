//! One command buffer as it is recorded.

mod barriers;
mod known;
mod observer;
mod passes;
mod secondary;
mod uses;

use std::panic::Location;
use std::sync::Arc;

use ash::vk;

pub use passes::Drawn;

use crate::device::{Tracker, Written};
use crate::machine::{LaneId, Machine, Now, Planned, Wish};
use crate::model::{Action, Error, Recorded, Site, Step, Tape};
use crate::report::{Finding, explain};
use known::Known;
use passes::Instance;

/// How many finished tapes a recording keeps, to use their memory again.
const MAX_SPARE: usize = 8;

/// Who sees to the barriers that a command needs.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Mode {
    /// You do, and the tracker reports what is missing.
    Check,
    /// The tracker writes them.
    Write,
}

/// Follows one command buffer. It belongs to one thread at a time, and takes no shared lock for a
/// resource that it has met before. Keep it with its command buffer: once it has seen a frame or
/// two, it allocates nothing.
pub struct Recording {
    tracker: Tracker,
    commands: vk::CommandBuffer,
    is_open: bool,
    tape: Tape,
    machine: Machine,
    known: Known,
    instance: Instance,
    label: Option<Arc<str>>,
    /// Whether it is the layer's, whose own source lines say nothing to its users.
    is_observer: bool,
    findings: Vec<Finding>,
    written: Written,
    wishes: Vec<Wish>,
    plan: Vec<Planned>,
    /// Whether the last step has grown since it was run.
    is_behind: bool,
    /// For each resource of the secondary that is being executed, its index here.
    indices: Vec<u32>,
    spare: Vec<Arc<Tape>>,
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
            commands: vk::CommandBuffer::null(),
            is_open: false,
            tape: Tape { family: queue_family, ..Tape::default() },
            machine: Machine::default(),
            known: Known::default(),
            instance: Instance::default(),
            label: None,
            is_observer: false,
            findings: Vec::new(),
            written: Written::default(),
            wishes: Vec::new(),
            plan: Vec::new(),
            is_behind: false,
            indices: Vec::new(),
            spare: Vec::new(),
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
        (self.commands, self.is_open, self.label) = (commands, true, None);
        self.is_behind = false;
        self.tape.clear();
        self.machine.start_recording(self.tape.family);
        self.machine.is_blind = self.tracker.is_blind();
        self.known.start();
        self.instance.end();
        self.findings.clear();
        self.written.clear();
    }

    /// Ends the recording, and gives what there is to submit or execute.
    ///
    /// # Errors
    ///
    /// It has not been begun.
    pub fn finish(&mut self) -> Result<Recorded, Error> {
        self.require_open()?;
        self.is_open = false;
        if self.tape.is_prepared {
            self.machine.collect_needs(&mut self.tape);
        }
        let free = self.spare.iter_mut().position(|tape| Arc::get_mut(tape).is_some());
        let mut finished = free.map_or_else(Arc::default, |index| self.spare.remove(index));
        if let Some(old) = Arc::get_mut(&mut finished) {
            old.family = self.tape.family;
            std::mem::swap(old, &mut self.tape);
        }
        self.tape.clear();
        self.spare.drain(..(self.spare.len() + 1).saturating_sub(MAX_SPARE));
        self.spare.push(Arc::clone(&finished));
        Ok(Recorded(finished))
    }

    /// Takes what the commands so far show by themselves. The rest comes at submission.
    pub fn findings(&mut self) -> Vec<Finding> {
        std::mem::take(&mut self.findings)
    }

    /// The barriers that the last call in [`Mode::Write`] wrote.
    pub fn written(&self) -> vk::DependencyInfo<'_> {
        self.written.info()
    }

    /// Gives the commands to come a label, such as the name of their pass, for findings to show.
    pub fn set_label(&mut self, label: Option<Arc<str>>) {
        self.label = label;
    }

    #[inline]
    fn require_open(&self) -> Result<(), Error> {
        if self.is_open {
            Ok(())
        } else {
            Err(Error::Misplaced("the recording has not been begun"))
        }
    }

    #[inline]
    #[track_caller]
    fn site(&self, name: &'static str) -> Site {
        Site {
            name,
            location: (!self.is_observer).then_some(Location::caller()),
            label: self.label.clone(),
        }
    }

    #[inline]
    fn now(&self) -> Now {
        Now { lane: LaneId(0), at: self.tape.steps.len() as u64 + 1 }
    }

    /// Adds a step, and runs it.
    #[inline]
    fn push(&mut self, site: Site, action: Action) {
        let (now, step) = (self.now(), self.tape.steps.len());
        if std::mem::take(&mut self.is_behind) {
            self.machine.run(&self.tape, step - 1, Now { at: now.at - 1, ..now });
        }
        self.tape.steps.push(Step { site, action });
        self.machine.run(&self.tape, step, now);
        if !self.machine.faults.is_empty() {
            self.report(step);
        }
    }

    #[cold]
    fn report(&mut self, step: usize) {
        let mut reported = std::mem::take(&mut self.tape.reported);
        let tape = &self.tape;
        let history = |at: u64| Some((tape, (at as usize).checked_sub(1)?, LaneId(0)));
        for fault in self.machine.faults.drain(..) {
            self.findings.extend(explain(&fault, (tape, &tape.steps[step].site), &history, |id| {
                let key = (step, fault.place.map(|place| place.resource), id);
                let is_known = reported
                    .iter()
                    .rev()
                    .take_while(|known| known.0 >= step)
                    .any(|known| *known == key);
                reported.extend((!is_known).then_some(key));
                is_known
            }));
        }
        self.tape.reported = reported;
    }
}

impl std::fmt::Debug for Recording {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Recording").field("steps", &self.tape.steps.len()).finish_non_exhaustive()
    }
}
