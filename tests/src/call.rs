//! A command as plain data, which can be turned into ash's structs for either API.

use ash::vk;
use vk_barrier::rules::{Accesses, DependencyFlags, Layout, Owner, Part, Stages};
use vk_barrier::{Barriers, Command};

/// Those that a [`Command`] can be.
pub const COMMANDS: [Owner; 10] = {
    use Owner::*;
    [
        CmdPipelineBarrier,
        CmdPipelineBarrier2,
        CmdSetEvent,
        CmdSetEvent2,
        CmdResetEvent,
        CmdResetEvent2,
        CmdWaitEvents,
        CmdWaitEvents2,
        CmdWriteTimestamp,
        CmdWriteTimestamp2,
    ]
};

#[derive(Clone, Debug)]
pub struct Call {
    pub owner: Owner,
    pub flags: DependencyFlags,
    /// The source and destination stages of an original command. A lone mask is the first.
    pub stages: (Stages, Stages),
    pub barriers: Vec<Draft>,
    pub event: vk::Event,
    pub pool: vk::QueryPool,
}

/// One barrier. Its struct takes the members that it has.
#[derive(Clone, Copy, Debug)]
pub struct Draft {
    pub part: Part,
    pub src: (Stages, Accesses),
    pub dst: (Stages, Accesses),
    pub families: (u32, u32),
    pub buffer: vk::Buffer,
    pub offset: u64,
    pub size: u64,
    pub image: vk::Image,
    pub layouts: (Layout, Layout),
    pub range: vk::ImageSubresourceRange,
}

impl Call {
    pub fn is_original(&self) -> bool {
        !self.owner.name().ends_with('2')
    }

    /// Each barrier's source and destination, with the stages that apply to it.
    pub fn sides(&self) -> impl Iterator<Item = (&Draft, (Stages, Accesses))> {
        self.barriers.iter().flat_map(|draft| {
            let stages = if self.is_original() { self.stages } else { (draft.src.0, draft.dst.0) };
            [(draft, (stages.0, draft.src.1)), (draft, (stages.1, draft.dst.1))]
        })
    }

    pub fn with<T>(&self, take: impl FnOnce(Command<'_>) -> T) -> T {
        let of = |part| self.barriers.iter().filter(move |draft| draft.part == part);
        let memory: Vec<_> = of(Part::Memory).map(Draft::memory).collect();
        let buffers: Vec<_> = of(Part::Buffer).map(Draft::buffer).collect();
        let images: Vec<_> = of(Part::Image).map(Draft::image).collect();
        let memory2: Vec<_> = of(Part::Memory).map(|draft| draft.masks().memory()).collect();
        let buffers2: Vec<_> = of(Part::Buffer).map(Draft::buffer2).collect();
        let images2: Vec<_> = of(Part::Image).map(Draft::image2).collect();

        let flags = vk::DependencyFlags::from_raw(self.flags.raw() as u32);
        let [src, dst] = [self.stages.0, self.stages.1]
            .map(|mask| vk::PipelineStageFlags::from_raw(mask.raw() as u32));
        let barriers = Barriers {
            src_stage_mask: src,
            dst_stage_mask: dst,
            memory: &memory,
            buffers: &buffers,
            images: &images,
        };
        let infos = [vk::DependencyInfo::default()
            .dependency_flags(flags)
            .memory_barriers(&memory2)
            .buffer_memory_barriers(&buffers2)
            .image_memory_barriers(&images2)];
        let events = [self.event];
        let mask = vk::PipelineStageFlags2::from_raw(self.stages.0.raw());
        take(match self.owner {
            Owner::CmdPipelineBarrier => Command::PipelineBarrier(flags, barriers),
            Owner::CmdPipelineBarrier2 => Command::PipelineBarrier2(&infos[0]),
            Owner::CmdSetEvent => Command::SetEvent(self.event, src),
            Owner::CmdSetEvent2 => Command::SetEvent2(self.event, &infos[0]),
            Owner::CmdResetEvent => Command::ResetEvent(self.event, src),
            Owner::CmdResetEvent2 => Command::ResetEvent2(self.event, mask),
            Owner::CmdWaitEvents => Command::WaitEvents(&events, barriers),
            Owner::CmdWaitEvents2 => Command::WaitEvents2(&events, &infos),
            Owner::CmdWriteTimestamp => Command::WriteTimestamp(src, self.pool, 0),
            Owner::CmdWriteTimestamp2 => Command::WriteTimestamp2(mask, self.pool, 0),
            other => panic!("{other:?} is no command"),
        })
    }
}

/// Records `command` with no check, straight through ash.
///
/// # Safety
///
/// The device must have the command in core, and survive being given it.
pub unsafe fn record_unchecked(
    device: &ash::Device,
    commands: vk::CommandBuffer,
    command: Command<'_>,
) {
    unsafe {
        match command {
            Command::PipelineBarrier(flags, b) => {
                device.cmd_pipeline_barrier(
                    commands,
                    b.src_stage_mask,
                    b.dst_stage_mask,
                    flags,
                    b.memory,
                    b.buffers,
                    b.images,
                );
            }
            Command::PipelineBarrier2(info) => device.cmd_pipeline_barrier2(commands, info),
            Command::SetEvent(event, mask) => device.cmd_set_event(commands, event, mask),
            Command::SetEvent2(event, info) => device.cmd_set_event2(commands, event, info),
            Command::ResetEvent(event, mask) => device.cmd_reset_event(commands, event, mask),
            Command::ResetEvent2(event, mask) => device.cmd_reset_event2(commands, event, mask),
            Command::WaitEvents(events, b) => {
                device.cmd_wait_events(
                    commands,
                    events,
                    b.src_stage_mask,
                    b.dst_stage_mask,
                    b.memory,
                    b.buffers,
                    b.images,
                );
            }
            Command::WaitEvents2(events, infos) => device.cmd_wait_events2(commands, events, infos),
            Command::WriteTimestamp(stage, pool, query) => {
                device.cmd_write_timestamp(commands, stage, pool, query)
            }
            Command::WriteTimestamp2(stage, pool, query) => {
                device.cmd_write_timestamp2(commands, stage, pool, query)
            }
            other => panic!("{other:?} is new"),
        }
    }
}

impl Draft {
    /// A memory barrier with these masks on both sides.
    pub fn of_masks(stages: Stages, accesses: Accesses) -> Self {
        Self {
            part: Part::Memory,
            src: (stages, accesses),
            dst: (stages, accesses),
            families: (vk::QUEUE_FAMILY_IGNORED, vk::QUEUE_FAMILY_IGNORED),
            buffer: vk::Buffer::null(),
            offset: 0,
            size: vk::WHOLE_SIZE,
            image: vk::Image::null(),
            layouts: (Layout::GENERAL, Layout::GENERAL),
            range: vk_barrier::Barrier::new()
                .image(vk::Image::null(), vk::ImageAspectFlags::COLOR)
                .subresource_range,
        }
    }

    pub fn masks(&self) -> vk_barrier::Barrier {
        let [old, new] =
            [self.layouts.0, self.layouts.1].map(|layout| vk::ImageLayout::from_raw(layout.raw()));
        let [src, dst] = [self.src, self.dst].map(|(stages, accesses)| {
            (
                vk::PipelineStageFlags2::from_raw(stages.raw()),
                vk::AccessFlags2::from_raw(accesses.raw()),
            )
        });
        let masks = vk_barrier::Barrier::new().src(src.0, src.1).dst(dst.0, dst.1);
        masks.layouts(old, new).queue_families(self.families.0, self.families.1)
    }

    fn memory(&self) -> vk::MemoryBarrier<'static> {
        let [src, dst] =
            [self.src.1, self.dst.1].map(|mask| vk::AccessFlags::from_raw(mask.raw() as u32));
        vk::MemoryBarrier::default().src_access_mask(src).dst_access_mask(dst)
    }

    fn buffer(&self) -> vk::BufferMemoryBarrier<'static> {
        vk::BufferMemoryBarrier::default()
            .src_access_mask(self.memory().src_access_mask)
            .dst_access_mask(self.memory().dst_access_mask)
            .src_queue_family_index(self.families.0)
            .dst_queue_family_index(self.families.1)
            .buffer(self.buffer)
            .offset(self.offset)
            .size(self.size)
    }

    fn image(&self) -> vk::ImageMemoryBarrier<'static> {
        vk::ImageMemoryBarrier::default()
            .src_access_mask(self.memory().src_access_mask)
            .dst_access_mask(self.memory().dst_access_mask)
            .old_layout(self.image2().old_layout)
            .new_layout(self.image2().new_layout)
            .src_queue_family_index(self.families.0)
            .dst_queue_family_index(self.families.1)
            .image(self.image)
            .subresource_range(self.range)
    }

    fn buffer2(&self) -> vk::BufferMemoryBarrier2<'static> {
        self.masks().buffer(self.buffer).offset(self.offset).size(self.size)
    }

    fn image2(&self) -> vk::ImageMemoryBarrier2<'static> {
        self.masks().image(self.image, self.range.aspect_mask).subresource_range(self.range)
    }
}
