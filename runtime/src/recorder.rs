//! Validates a command, and only then hands it to the driver.

use ash::vk::{self, Handle};

use crate::rules::Need;
use crate::{Barriers, Checker, Command, Error, Profile, Resources};

/// The functions of one device that record commands. It does not keep the device alive.
///
/// ```no_run
/// # use ash::vk;
/// # use vk_barrier::{Profile, Recorder};
/// # unsafe fn adopt(
/// #     instance: &ash::Instance, device: &ash::Device, create_info: &vk::DeviceCreateInfo,
/// #     families: &[vk::QueueFamilyProperties], commands: vk::CommandBuffer,
/// #     dependency: &vk::DependencyInfo,
/// # ) -> Result<(), vk_barrier::Error> { unsafe {
/// let profile = Profile::from_create_info(vk::API_VERSION_1_3, create_info, families);
/// let recorder = Recorder::new(instance, device, &profile);
/// // In place of `device.cmd_pipeline_barrier2(commands, dependency)`:
/// recorder.pipeline_barrier2(&profile.checker(0)?, commands, dependency)?;
/// # Ok(()) } }
/// ```
#[derive(Debug, Clone, Copy)]
pub struct Recorder {
    pipeline_barrier: vk::PFN_vkCmdPipelineBarrier,
    set_event: vk::PFN_vkCmdSetEvent,
    reset_event: vk::PFN_vkCmdResetEvent,
    wait_events: vk::PFN_vkCmdWaitEvents,
    write_timestamp: vk::PFN_vkCmdWriteTimestamp,
    second: Option<Synchronization2>,
}

#[derive(Debug, Clone, Copy)]
struct Synchronization2 {
    pipeline_barrier: vk::PFN_vkCmdPipelineBarrier2,
    set_event: vk::PFN_vkCmdSetEvent2,
    reset_event: vk::PFN_vkCmdResetEvent2,
    wait_events: vk::PFN_vkCmdWaitEvents2,
    write_timestamp: vk::PFN_vkCmdWriteTimestamp2,
}

impl Recorder {
    /// Takes the `2` commands from Vulkan 1.3, or else from `VK_KHR_synchronization2`, as
    /// `profile` says that the device has them.
    pub fn new(instance: &ash::Instance, device: &ash::Device, profile: &Profile) -> Self {
        let second = if profile.device.has(Need::Version(1, 3)) {
            let core = device.fp_v1_3();
            Some(Synchronization2 {
                pipeline_barrier: core.cmd_pipeline_barrier2,
                set_event: core.cmd_set_event2,
                reset_event: core.cmd_reset_event2,
                wait_events: core.cmd_wait_events2,
                write_timestamp: core.cmd_write_timestamp2,
            })
        } else if profile.has_extension() {
            let extension = ash::khr::synchronization2::Device::new(instance, device);
            Some(Synchronization2 {
                pipeline_barrier: extension.fp().cmd_pipeline_barrier2_khr,
                set_event: extension.fp().cmd_set_event2_khr,
                reset_event: extension.fp().cmd_reset_event2_khr,
                wait_events: extension.fp().cmd_wait_events2_khr,
                write_timestamp: extension.fp().cmd_write_timestamp2_khr,
            })
        } else {
            None
        };
        let first = device.fp_v1_0();
        Self {
            pipeline_barrier: first.cmd_pipeline_barrier,
            set_event: first.cmd_set_event,
            reset_event: first.cmd_reset_event,
            wait_events: first.cmd_wait_events,
            write_timestamp: first.cmd_write_timestamp,
            second,
        }
    }

    /// Validates and records a `vkCmdPipelineBarrier2`.
    ///
    /// # Errors
    ///
    /// As for [`record`](Self::record).
    ///
    /// # Safety
    ///
    /// As for [`record`](Self::record).
    #[inline]
    pub unsafe fn pipeline_barrier2<R: Resources>(
        &self,
        checker: &Checker<'_, R>,
        command_buffer: vk::CommandBuffer,
        info: &vk::DependencyInfo<'_>,
    ) -> Result<(), Error> {
        // SAFETY: the caller vouches for what is not checked.
        unsafe {
            checker.check_on(command_buffer.as_raw(), Command::PipelineBarrier2(info))?;
            (self.second()?.pipeline_barrier)(command_buffer, info);
        }
        Ok(())
    }

    /// Validates and records a dependency on any device: as `vkCmdPipelineBarrier2` where
    /// synchronization2 is enabled, and else [lowered](Checker::lower) to `vkCmdPipelineBarrier`.
    ///
    /// # Errors
    ///
    /// As for [`Checker::lower`]. Nothing is recorded then.
    ///
    /// # Safety
    ///
    /// As for [`record`](Self::record).
    pub unsafe fn barrier<R: Resources>(
        &self,
        checker: &Checker<'_, R>,
        command_buffer: vk::CommandBuffer,
        info: &vk::DependencyInfo<'_>,
    ) -> Result<(), Error> {
        // SAFETY: the caller vouches for what is not checked.
        unsafe {
            if checker.setting.profile.twins.is_empty() && self.second.is_some() {
                return self.pipeline_barrier2(checker, command_buffer, info);
            }
            checker.with_lowered(command_buffer.as_raw(), info, |call| {
                self.issue(command_buffer, call)
            })
        }
    }

    /// Validates and records any command.
    ///
    /// # Errors
    ///
    /// As for [`Checker::check`], or [`Error::NoSynchronization2`]. Nothing is recorded then.
    ///
    /// # Safety
    ///
    /// The device must be alive, and the checker's facts true of it and of `command_buffer`,
    /// which no other thread may be using. Each handle and pointer must be null or valid. The
    /// rules that are skipped, muted or listed as unchecked are still yours to keep.
    pub unsafe fn record<R: Resources>(
        &self,
        checker: &Checker<'_, R>,
        command_buffer: vk::CommandBuffer,
        command: Command<'_>,
    ) -> Result<(), Error> {
        // SAFETY: the caller vouches for what is not checked.
        unsafe {
            checker.check_on(command_buffer.as_raw(), command)?;
            self.issue(command_buffer, command)
        }
    }

    unsafe fn issue(&self, commands: vk::CommandBuffer, command: Command<'_>) -> Result<(), Error> {
        // SAFETY: the caller has validated the command, and each count is that of its slice.
        unsafe {
            match command {
                Command::PipelineBarrier(
                    flags,
                    Barriers { src_stage_mask, dst_stage_mask, memory, buffers, images },
                ) => {
                    (self.pipeline_barrier)(
                        commands,
                        src_stage_mask,
                        dst_stage_mask,
                        flags,
                        memory.len() as u32,
                        memory.as_ptr(),
                        buffers.len() as u32,
                        buffers.as_ptr(),
                        images.len() as u32,
                        images.as_ptr(),
                    );
                }
                Command::WaitEvents(
                    events,
                    Barriers { src_stage_mask, dst_stage_mask, memory, buffers, images },
                ) => {
                    (self.wait_events)(
                        commands,
                        events.len() as u32,
                        events.as_ptr(),
                        src_stage_mask,
                        dst_stage_mask,
                        memory.len() as u32,
                        memory.as_ptr(),
                        buffers.len() as u32,
                        buffers.as_ptr(),
                        images.len() as u32,
                        images.as_ptr(),
                    );
                }
                Command::SetEvent(event, mask) => (self.set_event)(commands, event, mask),
                Command::ResetEvent(event, mask) => (self.reset_event)(commands, event, mask),
                Command::WriteTimestamp(stage, pool, query) => {
                    (self.write_timestamp)(commands, stage, pool, query)
                }
                Command::PipelineBarrier2(info) => {
                    (self.second()?.pipeline_barrier)(commands, info)
                }
                Command::SetEvent2(event, info) => {
                    (self.second()?.set_event)(commands, event, info)
                }
                Command::ResetEvent2(event, mask) => {
                    (self.second()?.reset_event)(commands, event, mask)
                }
                Command::WaitEvents2(events, infos) => {
                    (self.second()?.wait_events)(
                        commands,
                        events.len() as u32,
                        events.as_ptr(),
                        infos.as_ptr(),
                    );
                }
                Command::WriteTimestamp2(stage, pool, query) => {
                    (self.second()?.write_timestamp)(commands, stage, pool, query);
                }
            }
        }
        Ok(())
    }

    #[inline]
    fn second(&self) -> Result<&Synchronization2, Error> {
        match &self.second {
            Some(second) => Ok(second),
            None => Err(Error::NoSynchronization2),
        }
    }
}
