//! The commands that take a stage mask, as values.

use std::fmt;

use ash::vk;

use super::members::original_stages;
use crate::rules::Owner;

/// A command and its arguments, less the command buffer.
#[derive(Clone, Copy)]
#[non_exhaustive]
pub enum Command<'a> {
    /// `vkCmdPipelineBarrier`
    PipelineBarrier(vk::DependencyFlags, Barriers<'a>),
    /// `vkCmdPipelineBarrier2`
    PipelineBarrier2(&'a vk::DependencyInfo<'a>),
    /// `vkCmdSetEvent`
    SetEvent(vk::Event, vk::PipelineStageFlags),
    /// `vkCmdSetEvent2`
    SetEvent2(vk::Event, &'a vk::DependencyInfo<'a>),
    /// `vkCmdResetEvent`
    ResetEvent(vk::Event, vk::PipelineStageFlags),
    /// `vkCmdResetEvent2`
    ResetEvent2(vk::Event, vk::PipelineStageFlags2),
    /// `vkCmdWaitEvents`
    WaitEvents(&'a [vk::Event], Barriers<'a>),
    /// `vkCmdWaitEvents2`, with one dependency for each event.
    WaitEvents2(&'a [vk::Event], &'a [vk::DependencyInfo<'a>]),
    /// `vkCmdWriteTimestamp`, with the pool and the query.
    WriteTimestamp(vk::PipelineStageFlags, vk::QueryPool, u32),
    /// `vkCmdWriteTimestamp2`, with the pool and the query.
    WriteTimestamp2(vk::PipelineStageFlags2, vk::QueryPool, u32),
}

/// The stage masks and barriers that `vkCmdPipelineBarrier` and `vkCmdWaitEvents` take.
#[derive(Clone, Copy, Default)]
pub struct Barriers<'a> {
    /// `srcStageMask`
    pub src_stage_mask: vk::PipelineStageFlags,
    /// `dstStageMask`
    pub dst_stage_mask: vk::PipelineStageFlags,
    /// `pMemoryBarriers`
    pub memory: &'a [vk::MemoryBarrier<'a>],
    /// `pBufferMemoryBarriers`
    pub buffers: &'a [vk::BufferMemoryBarrier<'a>],
    /// `pImageMemoryBarriers`
    pub images: &'a [vk::ImageMemoryBarrier<'a>],
}

impl Command<'_> {
    #[inline]
    pub(crate) fn owner(&self) -> Owner {
        match self {
            Self::PipelineBarrier(..) => Owner::CmdPipelineBarrier,
            Self::PipelineBarrier2(..) => Owner::CmdPipelineBarrier2,
            Self::SetEvent(..) => Owner::CmdSetEvent,
            Self::SetEvent2(..) => Owner::CmdSetEvent2,
            Self::ResetEvent(..) => Owner::CmdResetEvent,
            Self::ResetEvent2(..) => Owner::CmdResetEvent2,
            Self::WaitEvents(..) => Owner::CmdWaitEvents,
            Self::WaitEvents2(..) => Owner::CmdWaitEvents2,
            Self::WriteTimestamp(..) => Owner::CmdWriteTimestamp,
            Self::WriteTimestamp2(..) => Owner::CmdWriteTimestamp2,
        }
    }
}

// ash's types are `Debug` only with a feature, which we leave for the user to choose.

impl fmt::Debug for Command<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut command = f.debug_tuple(self.owner().name());
        if let Self::PipelineBarrier(_, barriers) | Self::WaitEvents(_, barriers) = self {
            command.field(barriers);
        }
        command.finish_non_exhaustive()
    }
}

impl fmt::Debug for Barriers<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Barriers")
            .field("src_stage_mask", &original_stages(self.src_stage_mask))
            .field("dst_stage_mask", &original_stages(self.dst_stage_mask))
            .field("memory", &self.memory.len())
            .field("buffers", &self.buffers.len())
            .field("images", &self.images.len())
            .finish()
    }
}
