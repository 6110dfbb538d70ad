//! One command buffer, and the hooks of the commands that are recorded into it.

mod barriers;
mod bind_points;
mod descriptors;
mod draws;
mod passes;
mod reaches;
mod references;

use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Mutex};

use ash::vk;
use vk_barrier::rules::Stages;
use vk_barrier::rules::visit::Walk;
use vk_barrier_tracker::Recorded;
use vk_barrier_tracker::observer::{CommandObserver, Shaders};

use crate::device::Device;
use crate::flight::{self, Executable};
use crate::ranges::CommandAccesses;
use crate::report::{Caller, Counts};
use crate::table::{Table, lock};
use references::References;

/// Those of every device. The handle of one is a pointer, and so is unique in the process.
pub(crate) static ALL: Table<vk::CommandBuffer, Arc<CommandBuffer>> = Table::new();
/// Grows before one leaves [`ALL`], so that a thread can tell that one which it remembers is alive.
pub(crate) static GENERATION: AtomicU64 = AtomicU64::new(1);

pub(crate) struct CommandBuffer {
    pub device: Arc<Device>,
    pub commands: Mutex<Commands>,
}

pub(crate) struct Commands {
    device: Arc<Device>,
    handle: vk::CommandBuffer,
    is_secondary: bool,
    recording: CommandObserver,
    recorded: Option<Recorded>,
    references: References,
    /// Whether it may be submitted again while it is pending.
    is_simultaneous: bool,
    /// These two are of the command that is being recorded.
    is_action: bool,
    accesses: CommandAccesses,
    /// For each slot, how often it has been called since the command buffer was begun.
    counts: Box<[u32]>,
    /// Those that the recording has been told of last.
    shaders: Option<Arc<dyn Shaders>>,
    labels: Vec<Arc<str>>,
    points: [bind_points::BindPoint; 3],
    input: draws::Input,
    draws: Counts,
}

impl CommandBuffer {
    pub fn add(device: &Arc<Device>, handle: vk::CommandBuffer, family: u32, is_secondary: bool) {
        let Ok(recording) = device.tracker.commands(family) else { return };
        let commands = Commands {
            device: Arc::clone(device),
            handle,
            is_secondary,
            recording,
            recorded: None,
            references: References::new(),
            is_simultaneous: false,
            is_action: false,
            counts: vec![0; device.next.len()].into(),
            shaders: None,
            accesses: device.accesses(),
            labels: Vec::new(),
            points: Default::default(),
            input: Default::default(),
            draws: Counts::default(),
        };
        Self::remove(handle);
        ALL.insert(
            handle,
            Arc::new(Self { device: Arc::clone(device), commands: commands.into() }),
        );
    }

    pub fn remove(handle: vk::CommandBuffer) {
        if let Some(old) = ALL.get(handle) {
            let names = &old.device.objects.names;
            if let Some(reviewer) = &old.device.reviewer {
                reviewer.note_freed(handle, names.get(handle.into()));
            }
            names.remove(handle.into());
            old.device.forget_recording(handle);
            GENERATION.fetch_add(1, Ordering::Release);
            ALL.remove(handle);
        }
    }

    /// What it comes to if it is submitted now.
    pub fn executable(handle: vk::CommandBuffer) -> Option<Executable> {
        let found = ALL.get(handle)?;
        let commands = lock(&found.commands);
        let (recorded, objects) =
            commands.references.complete(commands.recorded.as_ref()?, &found.device);
        Some(Executable {
            handle,
            recorded,
            objects,
            is_simultaneous: commands.is_simultaneous,
            may_write_unseen: commands.references.may_write_unseen,
        })
    }
}

impl Commands {
    /// Runs the hook of one command, declares its accesses, and reports.
    #[inline]
    pub fn record(&mut self, slot: usize, name: &'static str, hook: impl FnOnce(&mut Self)) {
        self.counts[slot] = self.counts[slot].wrapping_add(1);
        let number =
            if name.starts_with("vkCmd") { self.counts[slot] } else { self.device.count(slot) };
        self.recording.start_call(name, number);
        if self.device.instance.reporter.settings.backtrace {
            self.recording.set_caller(Caller::capture());
        }
        let position = self.recording.position();
        let depth = self.labels.len();
        hook(self);
        self.declare();
        let is_action = std::mem::take(&mut self.is_action);
        if is_action && self.recording.position() == position {
            // Even a command that uses nothing may not stand in a suspended render pass instance.
            self.recording.uses(&[]);
        }
        if self.device.reviewer.is_some() {
            self.end_command(is_action && self.labels.len() == depth);
        }
        if let Some(finding) = self.accesses.finding(name) {
            self.device.report([finding]);
        }
        if self.recording.has_findings() {
            self.device.report(self.recording.findings());
        }
    }

    #[inline]
    pub fn accesses(&mut self) -> &mut CommandAccesses {
        &mut self.accesses
    }

    /// Says that `vk.xml` marks the command as an action.
    #[inline]
    pub fn note_action(&mut self) {
        self.is_action = true;
    }

    /// Runs the rules of a command that has no hook to do so.
    pub unsafe fn check<W: Walk>(&mut self, parameters: &W) {
        // SAFETY: the pointers are the program's.
        self.recording.validate(|checker| unsafe { checker.check_struct(parameters) });
    }

    pub fn begin(&mut self, info: &vk::CommandBufferBeginInfo<'_>) {
        self.expect_finished(flight::BEGUN);
        self.device.forget_recording(self.handle);
        self.recorded = None;
        self.references.clear();
        self.is_simultaneous = info.flags.contains(vk::CommandBufferUsageFlags::SIMULTANEOUS_USE);
        self.draws = Counts::default();
        self.counts.fill(0);
        self.shaders = None;
        self.labels.clear();
        self.points.iter_mut().for_each(bind_points::BindPoint::clear);
        self.input.clear();
        // SAFETY: the tracker has no recorder, and calls no driver.
        unsafe { self.recording.begin(self.handle) };
        if self.is_secondary
            && info.flags.contains(vk::CommandBufferUsageFlags::RENDER_PASS_CONTINUE)
        {
            self.recording.continue_render_pass();
        }
    }

    pub fn reset(&mut self) {
        self.expect_finished(flight::RESET);
        self.recorded = None;
    }

    pub fn end(&mut self) {
        self.recorded = self.recording.finish().ok();
        self.device.instance.reporter.add_draws(std::mem::take(&mut self.draws));
    }

    pub fn execute(&mut self, secondary: vk::CommandBuffer) {
        let Some(found) = ALL.get(secondary).filter(|_| secondary != self.handle) else { return };
        let other = lock(&found.commands);
        let Some(recorded) = &other.recorded else { return };
        self.recording.secondary(recorded, self.references.late.len());
        self.references.include(&other.references);
        self.references.add(secondary);
    }

    pub fn begin_label(&mut self, name: Option<&str>) {
        let name = name.unwrap_or("");
        self.labels.push(
            self.labels.last().map_or(name.into(), |outer| format!("{outer} / {name}").into()),
        );
        self.recording.set_label(self.labels.last().cloned());
    }

    pub fn end_label(&mut self) {
        self.labels.pop();
        self.recording.set_label(self.labels.last().cloned());
    }

    /// For a command that accesses memory which it does not name, or which we do not follow.
    pub fn access_unseen(&mut self) {
        self.accesses.add_unseen(Stages::ALL_COMMANDS);
    }

    /// Tells the review of a command that does work, or that has unseen accesses.
    fn end_command(&mut self, does_work: bool) {
        let unseen = std::mem::replace(&mut self.accesses.unseen, Stages::EMPTY);
        if does_work || !unseen.is_empty() {
            self.recording.end_command(unseen);
        }
    }

    fn expect_finished(&self, rule: flight::Rule) {
        self.device.expect_finished(rule, [self.handle.into()], || self.recording.call());
    }

    #[inline]
    fn declare(&mut self) {
        if !self.accesses.all.is_empty() {
            if !self.recording.uses(&self.accesses.all) {
                self.access_unseen();
            }
            self.accesses.all.clear();
        }
    }
}
