//! A barrier as a plain value, which a `const` can build.

use std::marker::PhantomData;
use std::ptr::null;

use ash::vk;

use super::step::Scopes;
use crate::convert::{accesses, original_accesses, original_stages, stages, structure_type};
use crate::rules::visit::Walk;
use crate::rules::{Accesses, Stages, structs};
use crate::{Command, pointers};

/// The masks and layouts of a barrier, without its resource.
///
/// ash's builders are not `const`, and these are. It is also what [`hazards`](crate::hazards) takes.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[must_use]
pub struct Barrier {
    pub(super) src_stages: Stages,
    pub(super) src_accesses: Accesses,
    pub(super) dst_stages: Stages,
    pub(super) dst_accesses: Accesses,
    pub(super) layouts: (i32, i32),
    pub(crate) families: (u32, u32),
    pub(super) half: Option<Half>,
}

/// Which side of an ownership transfer a barrier is judged by.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Half {
    Release,
    Acquire,
    Both,
}

impl Barrier {
    /// Empty masks, no layout transition and no ownership transfer.
    pub const fn new() -> Self {
        Self {
            src_stages: Stages::EMPTY,
            src_accesses: Accesses::EMPTY,
            dst_stages: Stages::EMPTY,
            dst_accesses: Accesses::EMPTY,
            layouts: (0, 0),
            families: (vk::QUEUE_FAMILY_IGNORED, vk::QUEUE_FAMILY_IGNORED),
            half: None,
        }
    }

    /// Adds to the source masks. Call it again for more bits, since ash's `|` is not `const`.
    pub const fn src(
        mut self,
        stage_mask: vk::PipelineStageFlags2,
        access_mask: vk::AccessFlags2,
    ) -> Self {
        self.src_stages = self.src_stages.union(stages(stage_mask));
        self.src_accesses = self.src_accesses.union(accesses(access_mask));
        self
    }

    /// Adds to the destination masks.
    pub const fn dst(
        mut self,
        stage_mask: vk::PipelineStageFlags2,
        access_mask: vk::AccessFlags2,
    ) -> Self {
        self.dst_stages = self.dst_stages.union(stages(stage_mask));
        self.dst_accesses = self.dst_accesses.union(accesses(access_mask));
        self
    }

    /// Sets the old and the new layout.
    pub const fn layouts(self, old: vk::ImageLayout, new: vk::ImageLayout) -> Self {
        Self { layouts: (old.as_raw(), new.as_raw()), ..self }
    }

    /// Sets the source and the destination queue family.
    pub const fn queue_families(self, src: u32, dst: u32) -> Self {
        Self { families: (src, dst), ..self }
    }

    /// Tells [`hazards`](crate::hazards) which half of an ownership transfer this is, by the queue
    /// family that records it. Call it after [`queue_families`](Self::queue_families).
    pub const fn recorded_on(self, family: u32) -> Self {
        let half = match self.families {
            (src, dst) if src == dst => None,
            (src, _) if src == family => Some(Half::Release),
            (_, dst) if dst == family => Some(Half::Acquire),
            _ => None,
        };
        Self { half, ..self }
    }

    /// As a barrier on all memory.
    pub const fn memory(self) -> vk::MemoryBarrier2<'static> {
        vk::MemoryBarrier2 {
            s_type: vk::StructureType::MEMORY_BARRIER_2,
            p_next: null(),
            src_stage_mask: vk::PipelineStageFlags2::from_raw(self.src_stages.raw()),
            src_access_mask: vk::AccessFlags2::from_raw(self.src_accesses.raw()),
            dst_stage_mask: vk::PipelineStageFlags2::from_raw(self.dst_stages.raw()),
            dst_access_mask: vk::AccessFlags2::from_raw(self.dst_accesses.raw()),
            _marker: PhantomData,
        }
    }

    /// As a barrier on the whole of `buffer`.
    pub const fn buffer(self, buffer: vk::Buffer) -> vk::BufferMemoryBarrier2<'static> {
        let masks = self.memory();
        vk::BufferMemoryBarrier2 {
            s_type: vk::StructureType::BUFFER_MEMORY_BARRIER_2,
            p_next: null(),
            src_stage_mask: masks.src_stage_mask,
            src_access_mask: masks.src_access_mask,
            dst_stage_mask: masks.dst_stage_mask,
            dst_access_mask: masks.dst_access_mask,
            src_queue_family_index: self.families.0,
            dst_queue_family_index: self.families.1,
            buffer,
            offset: 0,
            size: vk::WHOLE_SIZE,
            _marker: PhantomData,
        }
    }

    /// As a barrier on these aspects of every level and layer of `image`.
    pub const fn image(
        self,
        image: vk::Image,
        aspect_mask: vk::ImageAspectFlags,
    ) -> vk::ImageMemoryBarrier2<'static> {
        let masks = self.memory();
        vk::ImageMemoryBarrier2 {
            s_type: vk::StructureType::IMAGE_MEMORY_BARRIER_2,
            p_next: null(),
            src_stage_mask: masks.src_stage_mask,
            src_access_mask: masks.src_access_mask,
            dst_stage_mask: masks.dst_stage_mask,
            dst_access_mask: masks.dst_access_mask,
            old_layout: vk::ImageLayout::from_raw(self.layouts.0),
            new_layout: vk::ImageLayout::from_raw(self.layouts.1),
            src_queue_family_index: self.families.0,
            dst_queue_family_index: self.families.1,
            image,
            subresource_range: vk::ImageSubresourceRange {
                aspect_mask,
                base_mip_level: 0,
                level_count: vk::REMAINING_MIP_LEVELS,
                base_array_layer: 0,
                layer_count: vk::REMAINING_ARRAY_LAYERS,
            },
            _marker: PhantomData,
        }
    }

    /// The barriers of a pipeline barrier command, on whatever resources: its memory barriers,
    /// then its buffer and image barriers. Of a `vkCmdPipelineBarrier` that has none, its stage
    /// masks alone. Of any other command, none.
    ///
    /// # Safety
    ///
    /// Each array pointer must be null or valid, as ash's builders leave them.
    pub unsafe fn all_of(command: Command<'_>) -> Vec<Self> {
        let mut all = Vec::new();
        match command {
            Command::PipelineBarrier2(info) => {
                // SAFETY: the caller vouches for the pointers.
                let (memory, buffers, images) = unsafe { pointers::barriers(info) };
                memory.iter().for_each(|barrier| all.push(barrier.into()));
                buffers.iter().for_each(|barrier| all.push(barrier.into()));
                images.iter().for_each(|barrier| all.push(barrier.into()));
            }
            Command::PipelineBarrier(_, call) => {
                let src_stages = original_stages(call.src_stage_mask);
                let dst_stages = original_stages(call.dst_stage_mask);
                let order = Self { src_stages, dst_stages, ..Self::new() };
                let with = |src, dst| Self {
                    src_accesses: original_accesses(src),
                    dst_accesses: original_accesses(dst),
                    ..order
                };
                for b in call.memory {
                    all.push(with(b.src_access_mask, b.dst_access_mask));
                }
                for b in call.buffers {
                    let families = (b.src_queue_family_index, b.dst_queue_family_index);
                    all.push(Self { families, ..with(b.src_access_mask, b.dst_access_mask) });
                }
                for b in call.images {
                    let families = (b.src_queue_family_index, b.dst_queue_family_index);
                    let masks = with(b.src_access_mask, b.dst_access_mask);
                    all.push(Self { families, ..masks.layouts(b.old_layout, b.new_layout) });
                }
                if all.is_empty() {
                    all.push(order);
                }
            }
            _ => {}
        }
        all
    }

    pub(super) const fn is_transfer(&self) -> bool {
        self.families.0 != self.families.1
    }

    /// Whether it has a layout transition or an ownership transfer. Both may write the resource.
    pub(super) const fn has_transition(&self) -> bool {
        self.layouts.0 != self.layouts.1 || self.is_transfer()
    }

    #[inline]
    pub(super) const fn scopes(&self) -> Scopes {
        Scopes::new((self.src_stages, self.src_accesses), (self.dst_stages, self.dst_accesses))
    }

    /// Its four masks, in the order of [`Scope`](crate::Scope).
    pub(super) const fn masks(&self) -> [u64; 4] {
        [
            self.src_stages.raw(),
            self.src_accesses.raw(),
            self.dst_stages.raw(),
            self.dst_accesses.raw(),
        ]
    }

    pub(super) const fn with_masks(self, masks: [u64; 4]) -> Self {
        Self {
            src_stages: Stages::from_raw(masks[0]),
            src_accesses: Accesses::from_raw(masks[1]),
            dst_stages: Stages::from_raw(masks[2]),
            dst_accesses: Accesses::from_raw(masks[3]),
            ..self
        }
    }

    /// Whether every access that lacks its stage here lacks it in `other` too.
    pub(super) const fn is_as_valid_as(&self, other: &Self) -> bool {
        const fn stray(stages: Stages, accesses: Accesses) -> Accesses {
            accesses.without(stages.accesses())
        }
        stray(self.src_stages, self.src_accesses)
            .within(stray(other.src_stages, other.src_accesses))
            && stray(self.dst_stages, self.dst_accesses)
                .within(stray(other.dst_stages, other.dst_accesses))
    }
}

impl Default for Barrier {
    fn default() -> Self {
        Self::new()
    }
}

impl From<&vk::MemoryBarrier2<'_>> for Barrier {
    fn from(b: &vk::MemoryBarrier2<'_>) -> Self {
        Self::new()
            .src(b.src_stage_mask, b.src_access_mask)
            .dst(b.dst_stage_mask, b.dst_access_mask)
    }
}

impl From<&vk::BufferMemoryBarrier2<'_>> for Barrier {
    fn from(b: &vk::BufferMemoryBarrier2<'_>) -> Self {
        let masks = Self::new()
            .src(b.src_stage_mask, b.src_access_mask)
            .dst(b.dst_stage_mask, b.dst_access_mask);
        masks.queue_families(b.src_queue_family_index, b.dst_queue_family_index)
    }
}

impl From<&vk::ImageMemoryBarrier2<'_>> for Barrier {
    fn from(b: &vk::ImageMemoryBarrier2<'_>) -> Self {
        let masks = Self::new()
            .src(b.src_stage_mask, b.src_access_mask)
            .dst(b.dst_stage_mask, b.dst_access_mask);
        masks
            .layouts(b.old_layout, b.new_layout)
            .queue_families(b.src_queue_family_index, b.dst_queue_family_index)
    }
}

/// Gives `take` the masks of each barrier in the chain of a dependency, such as a range barrier.
///
/// # Safety
///
/// Each pointer in the chain must be null or valid.
#[doc(hidden)]
#[inline]
pub unsafe fn chained_barriers(info: &vk::DependencyInfo<'_>, take: &mut dyn FnMut(Barrier)) {
    let extenders = <structs::DependencyInfo as Walk>::RECORD.extended_by;
    // SAFETY: the caller vouches for the chain, and a struct's type says which record it is.
    for link in unsafe { pointers::links(info.p_next) } {
        let s_type = Some(structure_type(link.s_type));
        if let Some(record) = extenders.iter().find(|record| record.structure_type == s_type) {
            // SAFETY: as above.
            unsafe {
                pointers::masks(record, link.start.cast(), &mut |masks| {
                    take(Barrier::new().with_masks(masks))
                })
            };
        }
    }
}
