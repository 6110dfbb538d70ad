//! Barriers and events, as the runtime's commands.

use ash::vk;
use vk_barrier::{Barriers, Command};

use super::Commands;

type Stages = vk::PipelineStageFlags;

impl Commands {
    pub unsafe fn barrier(
        &mut self,
        flags: vk::DependencyFlags,
        src_stage_mask: Stages,
        dst_stage_mask: Stages,
        memory: &[vk::MemoryBarrier<'_>],
        buffers: &[vk::BufferMemoryBarrier<'_>],
        images: &[vk::ImageMemoryBarrier<'_>],
    ) {
        // SAFETY: the chains are the program's.
        unsafe {
            self.recording.observe(Command::PipelineBarrier(
                flags,
                Barriers { src_stage_mask, dst_stage_mask, memory, buffers, images },
            ))
        }
    }

    pub unsafe fn barrier2(&mut self, info: &vk::DependencyInfo<'_>) {
        // SAFETY: the pointers are the program's.
        unsafe { self.recording.observe(Command::PipelineBarrier2(info)) }
    }

    pub fn set_event(&mut self, event: vk::Event, stages: Stages) {
        // SAFETY: it has no pointer.
        unsafe { self.recording.observe(Command::SetEvent(event, stages)) }
    }

    pub unsafe fn set_event2(&mut self, event: vk::Event, info: &vk::DependencyInfo<'_>) {
        // SAFETY: the pointers are the program's.
        unsafe { self.recording.observe(Command::SetEvent2(event, info)) }
    }

    pub fn reset_event(&mut self, event: vk::Event, stages: Stages) {
        // SAFETY: it has no pointer.
        unsafe { self.recording.observe(Command::ResetEvent(event, stages)) }
    }

    pub fn reset_event2(&mut self, event: vk::Event, stages: vk::PipelineStageFlags2) {
        // SAFETY: it has no pointer.
        unsafe { self.recording.observe(Command::ResetEvent2(event, stages)) }
    }

    pub unsafe fn wait_events(
        &mut self,
        events: &[vk::Event],
        src_stage_mask: Stages,
        dst_stage_mask: Stages,
        memory: &[vk::MemoryBarrier<'_>],
        buffers: &[vk::BufferMemoryBarrier<'_>],
        images: &[vk::ImageMemoryBarrier<'_>],
    ) {
        // SAFETY: the chains are the program's.
        unsafe {
            self.recording.observe(Command::WaitEvents(
                events,
                Barriers { src_stage_mask, dst_stage_mask, memory, buffers, images },
            ))
        }
    }

    pub unsafe fn wait_events2(&mut self, events: &[vk::Event], infos: &[vk::DependencyInfo<'_>]) {
        // SAFETY: the pointers are the program's.
        unsafe { self.recording.observe(Command::WaitEvents2(events, infos)) }
    }
}
