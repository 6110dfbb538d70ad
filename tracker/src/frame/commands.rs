//! A frame as it is recorded, and how each of its commands has its uses prepared.

use ash::vk::{self, PipelineStageFlags2 as S};
use vk_barrier::Use;
use vk_barrier::rules::Stages;

use super::declared::{Declared, Group, Subject, at_stages};
use super::numbers::Queue;
use super::queues::Queues;
use super::swapchains::{Acquired, Swapchain};
use crate::model::{Access, Certainty, Error, Handle};
use crate::recording::Recording;

/// The commands of one submission. Nothing of it happens before [`submit`](Self::submit), and a
/// frame that is dropped leaves no trace. A command that gives an [`Error`] is not recorded, and the
/// frame can go on. If it names a member of a group, a barrier for that may have been recorded.
///
/// A frame has its [`Queues`] to itself, so frames cannot be submitted out of order:
///
/// ```compile_fail,E0499
/// # use vk_barrier_tracker::{Error, Queue, Queues};
/// # fn run(queues: &mut Queues, queue: Queue) -> Result<(), Error> {
/// let first = queues.frame(queue)?;
/// queues.frame(queue)?.submit()?;
/// first.submit()?;
/// # Ok(()) }
/// ```
///
/// Nor can a resource be removed under it:
///
/// ```compile_fail,E0499
/// # use vk_barrier_tracker::{Error, Queue, Queues};
/// # fn run(queues: &mut Queues, queue: Queue, buffer: ash::vk::Buffer) -> Result<(), Error> {
/// let frame = queues.frame(queue)?;
/// queues.remove(buffer)?;
/// frame.submit()?;
/// # Ok(()) }
/// ```
///
/// Nor can one command stand inside another:
///
/// ```compile_fail,E0501
/// # use vk_barrier_tracker::{Error, Frame};
/// # fn run(frame: &mut Frame, buffer: ash::vk::Buffer) -> Result<(), Error> {
/// frame.dispatch("outer", [], |_| frame.fill_buffer(buffer, 0, 4, 0))??;
/// # Ok(()) }
/// ```
#[must_use = "nothing of it happens unless it is submitted"]
pub struct Frame<'a> {
    pub(super) queues: &'a mut Queues,
    pub(super) queue: Queue,
    pub(super) commands: vk::CommandBuffer,
    /// Whether a closure of the user's is running, or has panicked.
    pub(super) is_in_command: bool,
}

impl Queues {
    /// Begins the next frame of a queue. It waits for the frame that last had the same slot.
    ///
    /// # Errors
    ///
    /// The driver fails, or has failed in a submission.
    pub fn frame(&mut self, queue: Queue) -> Result<Frame<'_>, Error> {
        self.require_no_failure()?;
        let schedule = &mut self.schedule;
        let state = schedule.queues.get(queue.0);
        let state = state.ok_or(Error::Misplaced("the queue is of another `Queues`"))?;
        schedule.wait(queue, state.last_in_next_slot())?;
        self.groups.roll_back();
        self.swapchains.iter_mut().for_each(|swapchain| swapchain.is_due = false);

        let device = &schedule.driver.device;
        let state = &mut schedule.queues[queue.0];
        let slot = &mut state.slots[state.next_slot];
        // SAFETY: its last frame has been waited for.
        unsafe { slot.reset(device) }?;
        let commands = slot.begin_commands(device, state.family)?;
        // SAFETY: it has been begun, and only this frame has it.
        unsafe { slot.recording.begin(commands) };
        Ok(Frame { queues: self, queue, commands, is_in_command: false })
    }
}

impl Frame<'_> {
    /// Which of its queue's frames in flight it is, from 0. The last frame of that index has
    /// finished, so what you keep for it, such as descriptor sets, is free.
    pub fn slot(&self) -> usize {
        self.queues.schedule.queues[self.queue.0].next_slot
    }

    /// Acquires an image, which [`submit`](Self::submit) then presents. Its contents are undefined.
    /// Gives `None` if the swapchain is out of date, and must be created anew.
    ///
    /// # Errors
    ///
    /// The swapchain is unknown, or the driver fails.
    #[track_caller]
    pub fn acquire(&mut self, swapchain: vk::SwapchainKHR) -> Result<Option<Acquired>, Error> {
        let index = self.queues.swapchain_index(swapchain)?;
        let Queues { schedule, swapchains, .. } = self.queues;
        let swapchain = &mut swapchains[index];
        let Some(acquired) = swapchain.acquire(schedule)? else { return Ok(None) };
        let is_new = !std::mem::replace(&mut swapchain.is_due, true);
        if is_new && swapchain.note_family(schedule.queues[self.queue.0].family) {
            // A release by its last family would not wait for the acquire, so it is taken without one.
            let taken = Use::new(S::ALL_COMMANDS, vk::AccessFlags2::MEMORY_WRITE)
                .in_layout(vk::ImageLayout::GENERAL)
                .discarding();
            self.recording().prepare("an acquire", &[Access::image(acquired.image, taken)])?;
        }
        Ok(Some(acquired))
    }

    /// Has `record` bind a compute pipeline and dispatch it. Several dispatches may stand in it if
    /// none uses what another writes.
    ///
    /// # Errors
    ///
    /// A resource is unknown or lacks a range, or a use does not fit its resource or the queue.
    #[inline]
    #[track_caller]
    pub fn dispatch<T>(
        &mut self,
        name: &'static str,
        uses: impl AsRef<[Declared]>,
        record: impl FnOnce(vk::CommandBuffer) -> T,
    ) -> Result<T, Error> {
        self.gather(uses.as_ref(), Stages::COMPUTE_SHADER)?;
        self.prepare(name)?;
        Ok(self.labelled(name, record))
    }

    /// Has `record` record any other command outside a render pass, such as a trace of rays or a
    /// build. A shader's use is at all stages, unless you [narrow](Declared::at) it.
    ///
    /// # Errors
    ///
    /// As for [`dispatch`](Self::dispatch).
    #[inline]
    #[track_caller]
    pub fn record<T>(
        &mut self,
        name: &'static str,
        uses: impl AsRef<[Declared]>,
        record: impl FnOnce(vk::CommandBuffer) -> T,
    ) -> Result<T, Error> {
        self.gather(uses.as_ref(), Stages::ALL_COMMANDS)?;
        self.prepare(name)?;
        Ok(self.labelled(name, record))
    }

    #[inline]
    pub(super) fn recording(&mut self) -> &mut Recording {
        &mut self.queues.schedule.next_slot(self.queue).recording
    }

    /// Those that its queue allows.
    #[inline]
    pub(super) fn stages(&self) -> Stages {
        self.queues.schedule.queues[self.queue.0].stages
    }

    /// Starts a command whose shaders run at these stages, and turns its uses into accesses.
    pub(super) fn gather(&mut self, uses: &[Declared], shaders: Stages) -> Result<(), Error> {
        self.require_whole_commands()?;
        let Queues { schedule, groups, command, .. } = self.queues;
        command.accesses.clear();
        command.attachments.clear();
        command.groups.clear();
        for one in uses {
            let one = if one.lacks_stages { one.at(S::from_raw(shaders.raw())) } else { *one };
            match one.subject {
                Subject::Resource(access) => command.accesses.push(access),
                Subject::View(view, usage) => {
                    let view = schedule.next_slot(self.queue).recording.view(view)?;
                    command.accesses.push(view.access(usage));
                }
                Subject::Group(group) => {
                    let stages = stages_of(groups.get(group)?.usage);
                    if !stages.expand().intersects(shaders.expand()) {
                        let reason = "the group's use has no shader stage of this command";
                        return Err(Error::Misplaced(reason));
                    }
                    command.groups.push(group);
                }
            }
        }
        Ok(())
    }

    /// Records the barriers that the gathered command needs, but for those of its attachments.
    #[track_caller]
    pub(super) fn prepare(&mut self, name: &'static str) -> Result<(), Error> {
        self.require_fit()?;
        if self.queues.groups.has_members() {
            self.leave_groups()?;
        }
        let own = self.queues.command.accesses.len();
        for index in 0..self.queues.command.groups.len() {
            self.add_returns(self.queues.command.groups[index], own)?;
        }
        let Queues { schedule, groups, command, .. } = self.queues;
        let recording = &mut schedule.next_slot(self.queue).recording;
        recording.forget_prepared_draws();
        recording.prepare(name, &command.accesses)?;
        command.accesses[own..].iter().for_each(|access| groups.note_return(access.handle));
        command.groups.iter().for_each(|group| groups.note_naming(*group));
        Ok(())
    }

    /// Runs `record` under a debug label.
    #[inline]
    pub(super) fn labelled<T>(
        &mut self,
        name: &str,
        record: impl FnOnce(vk::CommandBuffer) -> T,
    ) -> T {
        self.begin_command(name);
        let result = record(self.commands);
        self.end_command();
        result
    }

    #[inline]
    pub(super) fn begin_command(&mut self, name: &str) {
        self.is_in_command = true;
        // SAFETY: the frame's command buffer is recording.
        unsafe { self.queues.schedule.driver.begin_label(self.commands, name) };
    }

    #[inline]
    pub(super) fn end_command(&mut self) {
        // SAFETY: the frame's command buffer is recording, and has begun the label.
        unsafe { self.queues.schedule.driver.end_label(self.commands) };
        self.is_in_command = false;
    }

    #[inline]
    pub(super) fn require_whole_commands(&self) -> Result<(), Error> {
        match self.is_in_command {
            true => Err(Error::Misplaced("a command of the frame has panicked: drop the frame")),
            false => Ok(()),
        }
    }

    /// Holds each access against its resource and the queue.
    fn require_fit(&mut self) -> Result<(), Error> {
        let allowed = self.stages();
        let Queues { schedule, command, swapchains, .. } = self.queues;
        let recording = &mut schedule.next_slot(self.queue).recording;
        for access in command.accesses.iter().chain(&command.attachments) {
            let resource = recording.look_up(access.handle)?;
            resource.require_fit(access.usage)?;
            if !stages_of(access.usage).within(allowed) {
                return Err(Error::Unfit(resource.name(), "the queue lacks a stage of it"));
            }
            let is_acquired = || {
                let mut due = swapchains.iter().filter_map(Swapchain::due);
                due.any(|held| Handle::from(held.acquired.image) == access.handle)
            };
            if resource.is_presentable && !is_acquired() {
                return Err(Error::Unfit(resource.name(), "this frame has not acquired it"));
            }
        }
        Ok(())
    }

    /// Takes the resting members that the command names by themselves out of their groups' uses.
    ///
    /// The tracker has not been told of the commands that named such a group. So it is now told of
    /// one read, for which the command's barrier then waits. That barrier waits for all earlier reads
    /// of this queue at the same stages. For those of other queues the frame waits by semaphores.
    #[track_caller]
    fn leave_groups(&mut self) -> Result<(), Error> {
        let allowed = self.stages();
        let Queues { schedule, groups, command, .. } = self.queues;
        let finished = schedule.queues[self.queue.0].finished;
        let recording = &mut schedule.next_slot(self.queue).recording;
        for handle in command.accesses.iter().chain(&command.attachments).map(|one| one.handle) {
            let Some(group) = groups.resting(handle) else { continue };
            if group.is_named || group.readers.get(self.queue) > finished {
                let read = through_group(handle, group.usage, allowed);
                recording.prepare("a read through a group", &[read])?;
            }
            groups.note_leaving(handle);
        }
        Ok(())
    }

    /// Adds an access for each member of a group that is away, unless the command has it among its
    /// attachments or its first `own` accesses.
    fn add_returns(&mut self, group: Group, own: usize) -> Result<(), Error> {
        let allowed = self.stages();
        let Queues { schedule, groups, command, .. } = self.queues;
        groups.move_to(group, schedule.queues[self.queue.0].family);
        let state = groups.get(group)?;
        for handle in &state.away {
            let mut named = command.accesses[..own].iter().chain(&command.attachments);
            if named.all(|access| access.handle != *handle) {
                command.accesses.push(through_group(*handle, state.usage, allowed));
            }
        }
        Ok(())
    }
}

/// The read of a member that a command may do, at those stages of the group that the queue allows.
fn through_group(member: Handle, usage: Use, allowed: Stages) -> Access {
    let usage = at_stages(usage, S::from_raw((stages_of(usage) & allowed).raw()));
    Access { certainty: Certainty::Possible, ..Access::whole(member, usage) }
}

#[inline]
fn stages_of(usage: Use) -> Stages {
    Stages::from_raw(usage.stage_mask().as_raw())
}

impl std::fmt::Debug for Frame<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Frame").field("queue", &self.queue).finish_non_exhaustive()
    }
}
