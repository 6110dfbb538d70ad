//! Turns a `VkDependencyInfo` into `vkCmdPipelineBarrier`, never weaker than it was.

use ash::vk;

use crate::check::Setting;
use crate::convert::{accesses, stages};
use crate::rules::{Accesses, ImageUsage, SharingMode};
use crate::{Barrier, Barriers, Checker, Command, Error, Resources, pointers};

/// One `vkCmdPipelineBarrier` that [`Checker::lower`] made.
#[derive(Clone, Default)]
pub struct Lowered<'a> {
    flags: vk::DependencyFlags,
    stages: [vk::PipelineStageFlags; 2],
    memory: Vec<vk::MemoryBarrier<'a>>,
    buffers: Vec<vk::BufferMemoryBarrier<'a>>,
    images: Vec<vk::ImageMemoryBarrier<'a>>,
}

/// Converts barriers one by one, and gathers their stages.
struct Lowering<'b> {
    setting: &'b Setting<'b>,
    /// Whether the call names the host. A second call then takes the ownership transfers.
    has_host: bool,
    /// The source and destination stages of each call.
    stages: [[vk::PipelineStageFlags; 2]; 2],
}

/// One barrier of the original API.
enum Original<'a> {
    Memory(vk::MemoryBarrier<'a>),
    Buffer(vk::BufferMemoryBarrier<'a>),
    Image(vk::ImageMemoryBarrier<'a>),
}

/// A call with no more barriers than this is lowered on the stack.
const USUAL: usize = 16;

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
                self.with_lowered(crate::check::SOME_HANDLE, info, |_| Ok(()))
            }
        }
    }

    /// Says that an image barrier with equal layouts names the layout that its image has, so that
    /// lowering need not make it a barrier on all memory.
    #[doc(hidden)]
    pub fn with_true_layouts(mut self) -> Self {
        self.setting.has_true_layouts = true;
        self
    }

    /// Gives `take` each call that [`lower`](Self::lower) would make.
    #[inline]
    pub(crate) unsafe fn with_lowered(
        &self,
        commands: u64,
        info: &vk::DependencyInfo<'_>,
        mut take: impl FnMut(Command<'_>) -> Result<(), Error>,
    ) -> Result<(), Error> {
        // SAFETY: the caller vouches for the pointers.
        unsafe {
            let (memory, buffers, images) = pointers::barriers(info);
            match memory.len() + buffers.len() + images.len() {
                _ if has_host(info)
                    && buffers
                        .iter()
                        .map(Barrier::from)
                        .chain(images.iter().map(Barrier::from))
                        .any(|one| one.families.0 != one.families.1) => {}
                ..=1 => return self.lower_few::<1>(commands, info, take),
                2..=USUAL => return self.lower_few::<USUAL>(commands, info, take),
                _ => {}
            }
            self.lower_on(commands, info)?.iter().try_for_each(|call| take(call.command()))
        }
    }

    /// For at most `N` barriers that make one call.
    #[inline]
    unsafe fn lower_few<const N: usize>(
        &self,
        commands: u64,
        info: &vk::DependencyInfo<'_>,
        take: impl FnOnce(Command<'_>) -> Result<(), Error>,
    ) -> Result<(), Error> {
        let mut memory = [Default::default(); N];
        let mut buffers = [Default::default(); N];
        let mut images = [Default::default(); N];
        let mut counts = [0; 3];

        // SAFETY: the caller vouches for the pointers.
        let [stages, _] = unsafe {
            self.convert(commands, info, false, |_, barrier| match barrier {
                Original::Memory(one) => (memory[counts[0]], counts[0]) = (one, counts[0] + 1),
                Original::Buffer(one) => (buffers[counts[1]], counts[1]) = (one, counts[1] + 1),
                Original::Image(one) => (images[counts[2]], counts[2]) = (one, counts[2] + 1),
            })
        }?;
        let barriers =
            barriers(stages, &memory[..counts[0]], &buffers[..counts[1]], &images[..counts[2]]);
        // SAFETY: the only pointers in it are the caller's chains.
        unsafe { self.check_lowered(commands, info.dependency_flags, &barriers) }?;
        take(Command::PipelineBarrier(info.dependency_flags, barriers))
    }

    unsafe fn lower_on<'a>(
        &self,
        commands: u64,
        info: &vk::DependencyInfo<'a>,
    ) -> Result<Vec<Lowered<'a>>, Error> {
        let mut calls = vec![Lowered { flags: info.dependency_flags, ..Lowered::default() }; 2];
        // SAFETY: the caller vouches for the pointers, and the calls have none but its chains.
        unsafe {
            [calls[0].stages, calls[1].stages] =
                self.convert(commands, info, has_host(info), |call, barrier| match barrier {
                    Original::Memory(one) => calls[call].memory.push(one),
                    Original::Buffer(one) => calls[call].buffers.push(one),
                    Original::Image(one) => calls[call].images.push(one),
                })?;
            calls.truncate(if calls[1].buffers.is_empty() && calls[1].images.is_empty() {
                1
            } else {
                2
            });
            calls
                .iter()
                .try_for_each(|call| self.check_lowered(commands, call.flags, &call.barriers()))?;
        }
        Ok(calls)
    }

    /// Validates `info` as synchronization2 would have it. Gives `take` each barrier with the index
    /// of its call, and returns the stages of the calls.
    #[inline]
    unsafe fn convert<'a>(
        &self,
        commands: u64,
        info: &vk::DependencyInfo<'a>,
        has_host: bool,
        mut take: impl FnMut(usize, Original<'a>),
    ) -> Result<[[vk::PipelineStageFlags; 2]; 2], Error> {
        // SAFETY: the caller vouches for the pointers.
        let (memory, buffers, images) = unsafe {
            self.check_as_second(commands, info)?;
            pointers::barriers(info)
        };
        let mut lowering =
            Lowering { setting: &self.setting, has_host, stages: Default::default() };
        for barrier in memory {
            let (call, masks, _) = lowering.masks(barrier, (0, 0), None);
            take(call, Original::Memory(vk::MemoryBarrier { p_next: barrier.p_next, ..masks }));
        }
        for barrier in buffers {
            let (call, barrier) = lowering.buffer(barrier, &self.resources);
            take(call, barrier);
        }
        for barrier in images {
            let (call, barrier) = lowering.image(barrier, &self.resources);
            take(call, barrier);
        }
        Ok(lowering.stages)
    }

    #[inline(never)]
    unsafe fn check_as_second(
        &self,
        commands: u64,
        info: &vk::DependencyInfo<'_>,
    ) -> Result<(), Error> {
        let own = self.setting.family;
        let family =
            self.setting.profile.twins.get(own.inputs.queue_family as usize).unwrap_or(own);
        // SAFETY: the caller vouches for the pointers.
        unsafe {
            self.check_in(
                &Setting { family, ..self.setting },
                commands,
                Command::PipelineBarrier2(info),
            )
        }?;
        if info.p_next.is_null() { Ok(()) } else { Err(Error::ChainedDependency) }
    }

    /// It builds the command itself, so that the optimiser drops the checks of all others.
    #[inline(never)]
    unsafe fn check_lowered(
        &self,
        commands: u64,
        flags: vk::DependencyFlags,
        barriers: &Barriers<'_>,
    ) -> Result<(), Error> {
        // SAFETY: the caller vouches for the pointers.
        let checked =
            unsafe { self.check_on(commands, Command::PipelineBarrier(flags, *barriers)) };
        checked.map_err(|error| match error {
            Error::Invalid(violations) => Error::NoEquivalent(violations),
            other => other,
        })
    }
}

impl Lowered<'_> {
    /// The call, to check or record.
    pub fn command(&self) -> Command<'_> {
        Command::PipelineBarrier(self.flags, self.barriers())
    }

    fn barriers(&self) -> Barriers<'_> {
        barriers(self.stages, &self.memory, &self.buffers, &self.images)
    }
}

impl std::fmt::Debug for Lowered<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.command().fmt(f)
    }
}

#[inline]
fn barriers<'a>(
    [src, dst]: [vk::PipelineStageFlags; 2],
    memory: &'a [vk::MemoryBarrier<'a>],
    buffers: &'a [vk::BufferMemoryBarrier<'a>],
    images: &'a [vk::ImageMemoryBarrier<'a>],
) -> Barriers<'a> {
    let or = |mask: vk::PipelineStageFlags, none| if mask.is_empty() { none } else { mask };
    let src_stage_mask = or(src, vk::PipelineStageFlags::TOP_OF_PIPE);
    let dst_stage_mask = or(dst, vk::PipelineStageFlags::BOTTOM_OF_PIPE);
    Barriers { src_stage_mask, dst_stage_mask, memory, buffers, images }
}

/// The pointers must be null or valid.
#[inline]
unsafe fn has_host(info: &vk::DependencyInfo<'_>) -> bool {
    // SAFETY: the caller vouches for them.
    let (memory, buffers, images) = unsafe { pointers::barriers(info) };
    let host =
        |src: vk::PipelineStageFlags2, dst| (src | dst).contains(vk::PipelineStageFlags2::HOST);
    memory.iter().any(|b| host(b.src_stage_mask, b.dst_stage_mask))
        || buffers.iter().any(|b| host(b.src_stage_mask, b.dst_stage_mask))
        || images.iter().any(|b| host(b.src_stage_mask, b.dst_stage_mask))
}

impl Lowering<'_> {
    #[inline]
    fn buffer<'a>(
        &mut self,
        b: &vk::BufferMemoryBarrier2<'a>,
        resources: &impl Resources,
    ) -> (usize, Original<'a>) {
        let families = (b.src_queue_family_index, b.dst_queue_family_index);
        let sharing = (families.0 != families.1)
            .then(|| resources.buffer(b.buffer))
            .flatten()
            .map(|facts| facts.sharing_mode);
        let (call, masks, families) = self.masks(&Barrier::from(b).memory(), families, sharing);
        (
            call,
            Original::Buffer(vk::BufferMemoryBarrier {
                p_next: b.p_next,
                src_access_mask: masks.src_access_mask,
                dst_access_mask: masks.dst_access_mask,
                src_queue_family_index: families.0,
                dst_queue_family_index: families.1,
                buffer: b.buffer,
                offset: b.offset,
                size: b.size,
                ..Default::default()
            }),
        )
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn image<'a>(
        &mut self,
        b: &vk::ImageMemoryBarrier2<'a>,
        resources: &impl Resources,
    ) -> (usize, Original<'a>) {
        let families = (b.src_queue_family_index, b.dst_queue_family_index);
        let needs_facts = families.0 != families.1
            || [b.old_layout, b.new_layout].contains(&vk::ImageLayout::READ_ONLY_OPTIMAL);
        let facts = needs_facts.then(|| resources.image(b.image, &b.subresource_range)).flatten();
        let (sharing, usage) = facts.map(|facts| (facts.sharing_mode, facts.usage)).unzip();
        let (call, masks, families) = self.masks(&Barrier::from(b).memory(), families, sharing);
        // Equal layouts mean "no transition" only with synchronization2: without it they must be
        // the image's own. A barrier on all memory needs no layout, and covers the image.
        let only_orders = b.old_layout == b.new_layout && families.0 == families.1;
        if only_orders && b.p_next.is_null() && !self.setting.has_true_layouts {
            return (call, Original::Memory(masks));
        }
        (
            call,
            Original::Image(vk::ImageMemoryBarrier {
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
            }),
        )
    }

    /// Adds a barrier's stages to its call. Returns that call, and its accesses and families.
    #[inline]
    fn masks<'a>(
        &mut self,
        barrier: &vk::MemoryBarrier2<'_>,
        families: (u32, u32),
        sharing: Option<SharingMode>,
    ) -> (usize, vk::MemoryBarrier<'a>, (u32, u32)) {
        let family = self.setting.family;
        let is_transfer = families.0 != families.1;
        let side = |stage_mask, access_mask, other_family| {
            let mut stages = stages(stage_mask);
            let mut accesses = accesses(access_mask);
            // The far side of a transfer has no access scope, and may name another queue's stages.
            if is_transfer && other_family == family.inputs.queue_family {
                let is_concurrent = sharing == Some(SharingMode::CONCURRENT);
                stages = stages & family.inputs.queue_stages;
                accesses =
                    if is_concurrent { accesses & stages.accesses() } else { Accesses::EMPTY };
            }
            family.originals.of(stages, accesses)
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
        let call = usize::from(self.has_host && families.0 != families.1);
        self.stages[call] = [self.stages[call][0] | src, self.stages[call][1] | dst];
        (
            call,
            vk::MemoryBarrier { src_access_mask, dst_access_mask, ..Default::default() },
            families,
        )
    }
}

#[inline]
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
