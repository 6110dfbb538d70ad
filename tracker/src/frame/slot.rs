//! What one frame in flight has for itself.

use ash::vk;

use super::footprint::{Footprint, HostAccess};
use crate::model::{Error, Handle, Recorded, Span};
use crate::recording::Recording;

pub(super) struct FrameSlot {
    pub recording: Recording,
    /// What it last submitted. `None` while it is recorded, and once its frame has been dropped.
    pub submitted: Option<Recorded>,
    pub footprint: Footprint,
    /// Unsignalled, except from the submission until the host has waited for it.
    pub fence: vk::Fence,
    /// Those that are free again once the fence is signalled.
    pub semaphores: Vec<vk::Semaphore>,
    /// One for its queue's family, and one for each family that has released something to it.
    pools: Vec<Pool>,
}

struct Pool {
    family: u32,
    handle: vk::CommandPool,
    buffers: Vec<vk::CommandBuffer>,
    /// How many of them the frame has.
    taken: usize,
}

impl FrameSlot {
    pub fn new(device: &ash::Device, recording: Recording) -> Result<Self, Error> {
        Ok(Self {
            recording,
            submitted: None,
            footprint: Footprint::default(),
            // SAFETY: the device outlives its `Queues`.
            fence: unsafe { device.create_fence(&Default::default(), None) }?,
            semaphores: Vec::new(),
            pools: Vec::new(),
        })
    }

    /// Makes it ready for a new frame. Its last one must have finished.
    pub unsafe fn reset(&mut self, device: &ash::Device) -> Result<(), Error> {
        self.submitted = None;
        self.footprint.clear();
        for pool in self.pools.iter_mut().filter(|pool| pool.taken > 0) {
            // SAFETY: the caller vouches that none of its command buffers is pending.
            unsafe { device.reset_command_pool(pool.handle, Default::default()) }?;
            pool.taken = 0;
        }
        Ok(())
    }

    /// A further command buffer of the frame, which has been begun.
    pub fn begin_commands(
        &mut self,
        device: &ash::Device,
        family: u32,
    ) -> Result<vk::CommandBuffer, Error> {
        let pool = self.pool(device, family)?;
        if pool.taken == pool.buffers.len() {
            let one = vk::CommandBufferAllocateInfo::default()
                .command_pool(pool.handle)
                .command_buffer_count(1);
            // SAFETY: the pool is ours alone.
            pool.buffers.extend(unsafe { device.allocate_command_buffers(&one) }?);
        }
        let commands = pool.buffers[pool.taken];
        pool.taken += 1;
        let once = vk::CommandBufferBeginInfo::default()
            .flags(vk::CommandBufferUsageFlags::ONE_TIME_SUBMIT);
        // SAFETY: it is new, or its pool has been reset since it was last taken.
        unsafe { device.begin_command_buffer(commands, &once) }?;
        Ok(commands)
    }

    /// Whether the host's access to these bytes of a buffer would race with its frame.
    pub fn conflicts(&mut self, buffer: Handle, bytes: Span, access: HostAccess) -> bool {
        let tape = self.submitted.as_ref().map_or(&self.recording.tape, |recorded| &recorded.0);
        let index = self.recording.index_of(buffer);
        index.is_some_and(|index| self.footprint.conflicts(tape, index, bytes, access))
    }

    /// Its last frame must have finished.
    pub unsafe fn destroy(&self, device: &ash::Device) {
        // SAFETY: they are ours alone, and the caller vouches that they are not in use.
        unsafe {
            device.destroy_fence(self.fence, None);
            self.pools.iter().for_each(|pool| device.destroy_command_pool(pool.handle, None));
        }
    }

    fn pool(&mut self, device: &ash::Device, family: u32) -> Result<&mut Pool, Error> {
        let index = self.pools.iter().position(|pool| pool.family == family);
        let index = index.unwrap_or(self.pools.len());
        if index == self.pools.len() {
            let info = vk::CommandPoolCreateInfo::default()
                .flags(vk::CommandPoolCreateFlags::TRANSIENT)
                .queue_family_index(family);
            // SAFETY: the device outlives its `Queues`, and has a queue of this family.
            let handle = unsafe { device.create_command_pool(&info, None) }?;
            self.pools.push(Pool { family, handle, buffers: Vec::new(), taken: 0 });
        }
        Ok(&mut self.pools[index])
    }
}
