//! Turns a `VkDependencyInfo` into `vkCmdPipelineBarrier`, never weaker than it was.

use ash::vk;

use crate::check::{Setting, check_closely};
use crate::convert::{accesses, stages};
use crate::rules::{Accesses, Device, ImageUsage, SharingMode, Stages, Type, Value};
use crate::{Barriers, Checker, Command, Error, ImageFacts, Resources, pointers};

/// One `vkCmdPipelineBarrier` that [`Checker::lower`] made.
#[derive(Clone, Default)]
pub struct Lowered<'a> {
    flags: vk::DependencyFlags,
    src: vk::PipelineStageFlags,
    dst: vk::PipelineStageFlags,
    memory: Vec<vk::MemoryBarrier<'a>>,
    buffers: Vec<vk::BufferMemoryBarrier<'a>>,
    images: Vec<vk::ImageMemoryBarrier<'a>>,
}

struct Lowering<'a, 'b> {
    setting: &'b Setting<'b>,
    /// The second call takes the ownership transfers if the first names the host.
    calls: [Lowered<'a>; 2],
    has_host: bool,
}

impl<R: Resources> Checker<'_, R> {
    /// The `vkCmdPipelineBarrier` calls that do at least what `info` does, on a device that need
    /// not have synchronization2. [`Recorder::barrier`](crate::Recorder::barrier) records them.
    ///
    /// There is one call, or two where one barrier names the host and another transfers
    /// ownership. `ATTACHMENT_OPTIMAL` and `READ_ONLY_OPTIMAL` become the layouts of the barrier's
    /// aspect, which your other commands must then name.
    ///
    /// # Errors
    ///
    /// [`Error::Invalid`] if `info` would be invalid even with synchronization2.
    /// [`Error::NoEquivalent`] or [`Error::ChainedDependency`] if no valid call does as much.
    ///
    /// # Safety
    ///
    /// Each array and `pNext` pointer must be null or valid, as ash's builders leave them.
    pub unsafe fn lower<'a>(
        &self,
        info: &vk::DependencyInfo<'a>,
    ) -> Result<Vec<Lowered<'a>>, Error> {
        // SAFETY: the caller vouches for the pointers.
        unsafe { self.lower_on(crate::check::SOME_HANDLE, info) }
    }

    /// Validates what [`Recorder::barrier`](crate::Recorder::barrier) would record.
    ///
    /// # Errors
    ///
    /// As for [`lower`](Self::lower).
    ///
    /// # Safety
    ///
    /// As for [`lower`](Self::lower).
    #[inline]
    pub unsafe fn barrier(&self, info: &vk::DependencyInfo<'_>) -> Result<(), Error> {
        // SAFETY: the caller vouches for the pointers.
        unsafe {
            if self.setting.profile.has_synchronization2() {
                self.pipeline_barrier2(info)
            } else {
                self.lower(info).map(drop)
            }
        }
    }

    pub(crate) unsafe fn lower_on<'a>(
        &self,
        command_buffer: u64,
        info: &vk::DependencyInfo<'a>,
    ) -> Result<Vec<Lowered<'a>>, Error> {
        // SAFETY: the caller vouches for the pointers.
        unsafe { lower(&self.setting, &self.resources, command_buffer, info) }
    }
}

impl Lowered<'_> {
    /// The call, to check or record.
    pub fn command(&self) -> Command<'_> {
        let or = |mask: vk::PipelineStageFlags, none| if mask.is_empty() { none } else { mask };
        let barriers = Barriers {
            src_stage_mask: or(self.src, vk::PipelineStageFlags::TOP_OF_PIPE),
            dst_stage_mask: or(self.dst, vk::PipelineStageFlags::BOTTOM_OF_PIPE),
            memory: &self.memory,
            buffers: &self.buffers,
            images: &self.images,
        };
        Command::PipelineBarrier(self.flags, barriers)
    }
}

impl std::fmt::Debug for Lowered<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.command().fmt(f)
    }
}

unsafe fn lower<'a>(
    setting: &Setting<'_>,
    resources: &dyn Resources,
    command_buffer: u64,
    info: &vk::DependencyInfo<'a>,
) -> Result<Vec<Lowered<'a>>, Error> {
    let mut twin = *setting;
    twin.family = setting
        .profile
        .twins
        .get(setting.family.inputs.queue_family as usize)
        .unwrap_or(twin.family);
    // SAFETY: the caller vouches for the pointers.
    let (memory, buffers, images) = unsafe {
        check_closely(&twin, resources, command_buffer, Command::PipelineBarrier2(info))?;
        pointers::barriers(info)
    };
    if !info.p_next.is_null() {
        return Err(Error::ChainedDependency);
    }
    let host =
        |src: vk::PipelineStageFlags2, dst| (src | dst).contains(vk::PipelineStageFlags2::HOST);
    let has_host = memory.iter().any(|b| host(b.src_stage_mask, b.dst_stage_mask))
        || buffers.iter().any(|b| host(b.src_stage_mask, b.dst_stage_mask))
        || images.iter().any(|b| host(b.src_stage_mask, b.dst_stage_mask));
    let call = Lowered { flags: info.dependency_flags, ..Lowered::default() };
    let mut lowering = Lowering { setting, calls: [call.clone(), call], has_host };
    for barrier in memory {
        let (call, masks, _) = lowering.masks(barrier, (0, 0), None);
        call.memory.push(vk::MemoryBarrier { p_next: barrier.p_next, ..masks });
    }
    for barrier in buffers {
        lowering.buffer(barrier, resources.buffer(barrier.buffer).map(|facts| facts.sharing_mode));
    }
    for barrier in images {
        let facts = resources.image(barrier.image, &barrier.subresource_range);
        lowering.image(barrier, facts);
    }

    let mut calls = Vec::from(lowering.calls);
    calls.truncate(if calls[1].buffers.is_empty() && calls[1].images.is_empty() { 1 } else { 2 });
    for call in &calls {
        // SAFETY: the only pointers in it are the caller's chains.
        match unsafe { check_closely(setting, resources, command_buffer, call.command()) } {
            Err(Error::Invalid(violations)) => return Err(Error::NoEquivalent(violations)),
            other => other?,
        }
    }
    Ok(calls)
}

impl<'a> Lowering<'a, '_> {
    fn buffer(&mut self, b: &vk::BufferMemoryBarrier2<'a>, sharing: Option<SharingMode>) {
        let families = (b.src_queue_family_index, b.dst_queue_family_index);
        let (call, masks, families) =
            self.masks(&crate::Barrier::from(b).memory(), families, sharing);
        call.buffers.push(vk::BufferMemoryBarrier {
            p_next: b.p_next,
            src_access_mask: masks.src_access_mask,
            dst_access_mask: masks.dst_access_mask,
            src_queue_family_index: families.0,
            dst_queue_family_index: families.1,
            buffer: b.buffer,
            offset: b.offset,
            size: b.size,
            ..Default::default()
        });
    }

    fn image(&mut self, b: &vk::ImageMemoryBarrier2<'a>, facts: Option<ImageFacts>) {
        let (sharing, usage) =
            (facts.map(|facts| facts.sharing_mode), facts.map(|facts| facts.usage));
        let families = (b.src_queue_family_index, b.dst_queue_family_index);
        let (call, masks, families) =
            self.masks(&crate::Barrier::from(b).memory(), families, sharing);
        // Equal layouts mean "no transition" only with synchronization2: without it they must be
        // the image's own. A barrier on all memory needs no layout, and covers the image.
        if b.old_layout == b.new_layout && families.0 == families.1 && b.p_next.is_null() {
            return call.memory.push(masks);
        }
        call.images.push(vk::ImageMemoryBarrier {
            p_next: b.p_next,
            src_access_mask: masks.src_access_mask,
            dst_access_mask: masks.dst_access_mask,
            old_layout: layout(b.old_layout, b.subresource_range.aspect_mask, usage),
            new_layout: layout(b.new_layout, b.subresource_range.aspect_mask, usage),
            src_queue_family_index: families.0,
            dst_queue_family_index: families.1,
            image: b.image,
            subresource_range: b.subresource_range,
            ..Default::default()
        });
    }

    /// Adds a barrier's stages to its call. Returns that call, and its accesses and families.
    fn masks(
        &mut self,
        barrier: &vk::MemoryBarrier2<'_>,
        families: (u32, u32),
        sharing: Option<SharingMode>,
    ) -> (&mut Lowered<'a>, vk::MemoryBarrier<'a>, (u32, u32)) {
        let family = self.setting.family;
        let is_transfer = families.0 != families.1;
        let side = |stage_mask, access_mask, other_family| {
            let (mut stages, mut accesses) = (stages(stage_mask), accesses(access_mask));
            // The far side of a transfer has no access scope, and may name another queue's stages.
            if is_transfer && other_family == family.inputs.queue_family {
                let is_concurrent = sharing == Some(SharingMode::CONCURRENT);
                stages = stages & family.inputs.queue_stages;
                accesses =
                    if is_concurrent { accesses & stages.accesses() } else { Accesses::EMPTY };
            }
            let stages = original_stages(stages, &family.device, family.inputs.queue_stages);
            (
                vk::PipelineStageFlags::from_raw(stages.raw() as u32),
                original_accesses(accesses, &family.device),
            )
        };
        let (src, src_access_mask) =
            side(barrier.src_stage_mask, barrier.src_access_mask, families.1);
        let (dst, dst_access_mask) =
            side(barrier.dst_stage_mask, barrier.dst_access_mask, families.0);
        // Families that synchronization2 ignores, the original API wants as IGNORED.
        let index = |index| match sharing {
            _ if !is_transfer => vk::QUEUE_FAMILY_IGNORED,
            Some(SharingMode::CONCURRENT) if index < vk::QUEUE_FAMILY_FOREIGN_EXT => {
                vk::QUEUE_FAMILY_IGNORED
            }
            _ => index,
        };
        let families = (index(families.0), index(families.1));
        let call = &mut self.calls[usize::from(self.has_host && families.0 != families.1)];
        (call.src, call.dst) = (call.src | src, call.dst | dst);
        (
            call,
            vk::MemoryBarrier { src_access_mask, dst_access_mask, ..Default::default() },
            families,
        )
    }
}

/// Each stage as itself, its members or its group, and failing those as `ALL_COMMANDS`.
fn original_stages(mask: Stages, device: &Device, queue: Stages) -> Stages {
    let is_original = |stages: Stages| {
        stages.within(Stages::ORIGINAL)
            && device.defines(Value::new(Type::OriginalStages, stages.raw()))
    };
    let mut lowered = Stages::EMPTY;
    for stage in mask.bits() {
        lowered = lowered
            | if is_original(stage) {
                stage
            } else {
                let members = stage.expand().without(stage) & device.stages() & queue;
                let group = (stage.groups() & Stages::ORIGINAL)
                    .bits()
                    .min_by_key(|group| group.expand().raw().count_ones());
                match group {
                    _ if !members.is_empty() && is_original(members) => members,
                    // An extension's stage may have stood elsewhere before synchronization2.
                    Some(group) if stage.within(Stages::CORE) => group,
                    _ => Stages::ALL_COMMANDS,
                }
            };
    }
    lowered
}

/// Each access as itself or its group, and failing those as `MEMORY_READ` or `MEMORY_WRITE`.
fn original_accesses(mask: Accesses, device: &Device) -> vk::AccessFlags {
    let mut lowered = Accesses::EMPTY;
    for access in mask.bits() {
        let group = access.groups() & Accesses::ORIGINAL;
        lowered = lowered
            | match access {
                _ if device.defines(Value::new(Type::OriginalAccesses, access.raw())) => access,
                _ if !group.is_empty() => group,
                _ if access.within(Accesses::WRITES) => Accesses::MEMORY_WRITE,
                _ => Accesses::MEMORY_READ,
            };
    }
    vk::AccessFlags::from_raw(lowered.raw() as u32)
}

fn layout(
    layout: vk::ImageLayout,
    aspects: vk::ImageAspectFlags,
    usage: Option<ImageUsage>,
) -> vk::ImageLayout {
    use vk::ImageLayout as L;
    let may_be_attached =
        usage.is_none_or(|usage| usage.intersects(ImageUsage::DEPTH_STENCIL_ATTACHMENT));
    match (layout, aspects.intersects(vk::ImageAspectFlags::DEPTH | vk::ImageAspectFlags::STENCIL))
    {
        (L::ATTACHMENT_OPTIMAL, true) => L::DEPTH_STENCIL_ATTACHMENT_OPTIMAL,
        (L::ATTACHMENT_OPTIMAL, false) => L::COLOR_ATTACHMENT_OPTIMAL,
        (L::READ_ONLY_OPTIMAL, true) if may_be_attached => L::DEPTH_STENCIL_READ_ONLY_OPTIMAL,
        (L::READ_ONLY_OPTIMAL, _) => L::SHADER_READ_ONLY_OPTIMAL,
        _ => layout,
    }
}
