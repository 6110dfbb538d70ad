//! The commands that take a stage mask, as values.

use std::fmt;
use std::ptr::from_ref;

use ash::vk::{self, Handle};

use crate::Error;
use crate::convert::original_stages;
use crate::rules::visit::{Visitor, Walk};
use crate::rules::{Owner, structs};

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

/// The parameters of a command that takes [`Barriers`], with those that it has besides.
macro_rules! with_barriers {
    ($command:ident, $all:ident, $($rest:tt)+) => {
        structs::$command {
            src_stage_mask: $all.src_stage_mask.as_raw(),
            dst_stage_mask: $all.dst_stage_mask.as_raw(),
            memory_barrier_count: $all.memory.len() as u32,
            p_memory_barriers: $all.memory.as_ptr().cast(),
            buffer_memory_barrier_count: $all.buffers.len() as u32,
            p_buffer_memory_barriers: $all.buffers.as_ptr().cast(),
            image_memory_barrier_count: $all.images.len() as u32,
            p_image_memory_barriers: $all.images.as_ptr().cast(),
            $($rest)+
        }
    };
}

impl Command<'_> {
    /// Shows it to `visitor` as the generated struct of its parameters.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn walk<V: Visitor>(&self, handle: u64, visitor: &mut V) -> bool {
        let command_buffer = handle as usize;
        macro_rules! walk {
            ($command:ident { $($member:ident: $value:expr),+ }) => {
                structs::$command { command_buffer, $($member: $value),+ }.walk(visitor)
            };
        }
        let listed = |events: &[vk::Event]| (events.len() as u32, events.as_ptr().cast());
        match *self {
            Self::PipelineBarrier(flags, all) => {
                let dependency_flags = flags.as_raw();
                with_barriers!(CmdPipelineBarrier, all, command_buffer, dependency_flags)
                    .walk(visitor)
            }
            Self::PipelineBarrier2(info) => {
                walk!(CmdPipelineBarrier2 { p_dependency_info: from_ref(info).cast() })
            }
            Self::SetEvent(event, mask) => {
                walk!(CmdSetEvent { event: event.as_raw(), stage_mask: mask.as_raw() })
            }
            Self::SetEvent2(event, info) => walk!(CmdSetEvent2 {
                event: event.as_raw(),
                p_dependency_info: from_ref(info).cast()
            }),
            Self::ResetEvent(event, mask) => {
                walk!(CmdResetEvent { event: event.as_raw(), stage_mask: mask.as_raw() })
            }
            Self::ResetEvent2(event, mask) => {
                walk!(CmdResetEvent2 { event: event.as_raw(), stage_mask: mask.as_raw() })
            }
            Self::WaitEvents(events, all) => {
                let (event_count, p_events) = listed(events);
                with_barriers!(CmdWaitEvents, all, command_buffer, event_count, p_events)
                    .walk(visitor)
            }
            Self::WaitEvents2(events, infos) => {
                let (count, first) = listed(events);
                walk!(CmdWaitEvents2 {
                    event_count: count,
                    p_events: first,
                    p_dependency_infos: infos.as_ptr().cast()
                })
            }
            Self::WriteTimestamp(stage, pool, query) => {
                walk!(CmdWriteTimestamp {
                    pipeline_stage: stage.as_raw(),
                    query_pool: pool.as_raw(),
                    query: query
                })
            }
            Self::WriteTimestamp2(stage, pool, query) => {
                walk!(CmdWriteTimestamp2 {
                    stage: stage.as_raw(),
                    query_pool: pool.as_raw(),
                    query: query
                })
            }
        }
    }

    #[inline]
    pub(super) fn lengths(&self) -> Result<(), Error> {
        match self {
            Self::WaitEvents2(events, infos) if events.len() != infos.len() => {
                Err(Error::Mismatch {
                    first: ("events", events.len()),
                    second: ("dependencies", infos.len()),
                })
            }
            _ => Ok(()),
        }
    }

    /// The owner of its rules, which has its name.
    #[inline]
    pub fn owner(&self) -> Owner {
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
