//! The queues, the frames that are in flight on them, and the waits for those.

use ash::vk;
use smallvec::SmallVec;
use vk_barrier::Barrier;
use vk_barrier::rules::Stages;

use super::driver::Driver;
use super::numbers::{FrameNumber, Frames, Queue};
use super::slot::FrameSlot;
use crate::device::Tracker;
use crate::model::Error;
use crate::submit::{Batch, Submitted};

const SHADERS_OF_DRAWS: Stages = Stages::PRE_RASTERIZATION_SHADERS
    .expand()
    .without(Stages::GROUPS)
    .union(Stages::FRAGMENT_SHADER);

pub(super) struct Schedule {
    pub tracker: Tracker,
    pub driver: Driver,
    pub queues: Vec<QueueState>,
    /// What the tracker has said of the submissions so far.
    pub submitted: Submitted,
    /// Every semaphore that has been made.
    semaphores: Vec<vk::Semaphore>,
    /// Those that are unsignalled, and that nothing waits for.
    pub free_semaphores: Vec<vk::Semaphore>,
}

pub(super) struct QueueState {
    pub handle: vk::Queue,
    pub family: u32,
    /// Those that its barriers may name.
    pub stages: Stages,
    /// The shader stages that a draw may have on this device.
    pub shaders_of_draws: Stages,
    pub slots: Vec<FrameSlot>,
    pub submitted: FrameNumber,
    /// The index of the slot of the frame after that. Keeping it spares each command a division.
    pub next_slot: usize,
    /// The last frame that the host has waited for.
    pub finished: FrameNumber,
    /// The frames that it has waited for by semaphores.
    pub awaited: Frames,
}

/// Semaphores, each with the stages that wait for it or that it signals after.
pub(super) type Semaphores = SmallVec<[vk::SemaphoreSubmitInfo<'static>; 8]>;

impl Schedule {
    pub fn new(tracker: Tracker, driver: Driver) -> Self {
        Self {
            tracker,
            driver,
            queues: Vec::new(),
            submitted: Submitted::default(),
            semaphores: Vec::new(),
            free_semaphores: Vec::new(),
        }
    }

    pub fn add(&mut self, handle: vk::Queue, family: u32, slots: usize) -> Result<Queue, Error> {
        self.tracker.add_queue(handle, family)?;
        let mut state = QueueState {
            handle,
            family,
            stages: stages_of(&self.tracker, family)?,
            shaders_of_draws: SHADERS_OF_DRAWS & self.tracker.profile().device().stages(),
            slots: Vec::new(),
            submitted: FrameNumber::default(),
            next_slot: 0,
            finished: FrameNumber::default(),
            awaited: Frames::default(),
        };
        let device = &self.driver.device;
        let made = (0..slots).try_for_each(|_| {
            let mut recording = self.tracker.recording(family)?;
            recording.instance.discards_what_is_not_loaded = true;
            FrameSlot::new(device, recording).map(|slot| state.slots.push(slot))
        });
        // SAFETY: they have had no frame.
        made.inspect_err(|_| state.slots.iter().for_each(|slot| unsafe { slot.destroy(device) }))?;
        self.queues.push(state);
        Ok(Queue(self.queues.len() - 1))
    }

    pub fn all(&self) -> impl Iterator<Item = Queue> + use<> {
        (0..self.queues.len()).map(Queue)
    }

    /// The slot of the frame that the queue is to be given next.
    #[inline]
    pub fn next_slot(&mut self, queue: Queue) -> &mut FrameSlot {
        let state = &mut self.queues[queue.0];
        &mut state.slots[state.next_slot]
    }

    /// Has the host wait for a frame, and so for those before it on its queue.
    pub fn wait(&mut self, queue: Queue, frame: FrameNumber) -> Result<(), Error> {
        let device = &self.driver.device;
        let state = &mut self.queues[queue.0];
        while state.finished < frame {
            let next = state.finished.next();
            let slot = state.slot(next);
            // SAFETY: the fence is ours alone, and has been submitted.
            unsafe {
                device.wait_for_fences(&[slot.fence], true, u64::MAX)?;
                device.reset_fences(&[slot.fence])?;
            }
            self.tracker.fence_signalled(slot.fence);
            self.free_semaphores.append(&mut slot.semaphores);
            state.finished = next;
        }
        Ok(())
    }

    /// Has the host wait for every unfinished frame of which `is_wanted` is true.
    pub fn wait_where(
        &mut self,
        mut is_wanted: impl FnMut(&mut FrameSlot) -> bool,
    ) -> Result<(), Error> {
        for queue in self.all() {
            let state = &mut self.queues[queue.0];
            let mut unfinished = (state.finished.0 + 1..=state.submitted.0).map(FrameNumber);
            if let Some(last) = unfinished.rfind(|frame| is_wanted(state.slot(*frame))) {
                self.wait(queue, last)?;
            }
        }
        Ok(())
    }

    /// Has the host wait for all that the queues have been given, presents too.
    pub fn wait_idle(&mut self) -> Result<(), Error> {
        self.wait_where(|_| true)?;
        for state in &self.queues {
            // SAFETY: nobody else uses the queue during a call of ours.
            unsafe { self.driver.device.queue_wait_idle(state.handle) }?;
            self.tracker.queue_idle(state.handle);
        }
        Ok(())
    }

    /// One that is unsignalled. It is ours until it goes back to the free ones.
    pub fn take_semaphore(&mut self) -> Result<vk::Semaphore, Error> {
        if let Some(free) = self.free_semaphores.pop() {
            return Ok(free);
        }
        // SAFETY: the device outlives its `Queues`.
        let new = unsafe { self.driver.device.create_semaphore(&Default::default(), None) }?;
        self.semaphores.push(new);
        Ok(new)
    }

    /// Nothing may signal it or wait for it any more.
    pub fn destroy_semaphore(&mut self, semaphore: vk::Semaphore) {
        self.semaphores.retain(|other| *other != semaphore);
        let _ = self.tracker.remove(semaphore);
        // SAFETY: it is ours, and is not in use.
        unsafe { self.driver.device.destroy_semaphore(semaphore, None) };
    }

    /// Submits a batch with no commands, and tells the tracker.
    #[track_caller]
    pub fn submit_empty(
        &mut self,
        queue: Queue,
        waits: &[vk::SemaphoreSubmitInfo<'_>],
        signals: &[vk::SemaphoreSubmitInfo<'_>],
    ) -> Result<(), Error> {
        let handle = self.queues[queue.0].handle;
        let batch = Batch { waits, recordings: &[], signals };
        self.tracker.submit_again(handle, batch, vk::Fence::null(), &mut self.submitted)?;
        self.submit_to_driver(handle, waits, &[], signals, vk::Fence::null())
    }

    /// One batch, by the command that every device has. Each command buffer must have been ended.
    pub fn submit_to_driver(
        &self,
        queue: vk::Queue,
        waits: &[vk::SemaphoreSubmitInfo<'_>],
        commands: &[vk::CommandBuffer],
        signals: &[vk::SemaphoreSubmitInfo<'_>],
        fence: vk::Fence,
    ) -> Result<(), Error> {
        let [awaited, signalled] = [waits, signals]
            .map(|all| all.iter().map(|one| one.semaphore).collect::<SmallVec<[_; 8]>>());
        // We wait only at stages that Vulkan 1.0 has.
        let stages = waits.iter().map(|one| one.stage_mask.as_raw() as u32);
        let stages: SmallVec<[_; 8]> = stages.map(vk::PipelineStageFlags::from_raw).collect();
        let batch = vk::SubmitInfo::default()
            .wait_semaphores(&awaited)
            .wait_dst_stage_mask(&stages)
            .command_buffers(commands)
            .signal_semaphores(&signalled);
        // SAFETY: all of it is ours, and nobody else uses the queue during a call of ours.
        Ok(unsafe { self.driver.device.queue_submit(queue, &[batch], fence) }?)
    }
}

impl Drop for Schedule {
    fn drop(&mut self) {
        let device = &self.driver.device;
        // SAFETY: all of it is ours. A queue that cannot be waited for is lost, and so is idle.
        unsafe {
            self.queues.iter().for_each(|state| _ = device.queue_wait_idle(state.handle));
            self.queues.iter().flat_map(|state| &state.slots).for_each(|slot| slot.destroy(device));
            self.semaphores.iter().for_each(|one| device.destroy_semaphore(*one, None));
        }
    }
}

impl QueueState {
    /// The last frame that had the slot which the next one is to have.
    pub fn last_in_next_slot(&self) -> FrameNumber {
        FrameNumber(self.submitted.next().0.saturating_sub(self.slots.len() as u64))
    }

    pub fn count_submission(&mut self) {
        self.submitted = self.submitted.next();
        self.next_slot = (self.next_slot + 1) % self.slots.len();
    }

    fn slot(&mut self, frame: FrameNumber) -> &mut FrameSlot {
        let index = (frame.0 - 1) % self.slots.len() as u64;
        &mut self.slots[index as usize]
    }
}

/// A wait of all commands, or a signal after all.
pub(super) fn at_all_commands(semaphore: vk::Semaphore) -> vk::SemaphoreSubmitInfo<'static> {
    vk::SemaphoreSubmitInfo::default()
        .semaphore(semaphore)
        .stage_mask(vk::PipelineStageFlags2::ALL_COMMANDS)
}

/// The stages that the family's queues and the device's features allow, if need be by lowering.
fn stages_of(tracker: &Tracker, family: u32) -> Result<Stages, Error> {
    let checker = tracker.profile().checker(family)?.outside_render_pass();
    let is_allowed = |stage: &Stages| {
        let stage = vk::PipelineStageFlags2::from_raw(stage.raw());
        let barriers = [Barrier::new().dst(stage, vk::AccessFlags2::NONE).memory()];
        // SAFETY: it has no chain.
        unsafe { checker.barrier(&vk::DependencyInfo::default().memory_barriers(&barriers)) }
            .is_ok()
    };
    Ok(Stages::ALL.bits().filter(is_allowed).fold(Stages::EMPTY, |all, stage| all | stage))
}
