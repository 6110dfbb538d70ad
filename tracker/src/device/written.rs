//! A plan as Vulkan's barrier structs.

use ash::vk::{self, AccessFlags2, PipelineStageFlags2};
use vk_barrier::rules::{Aspects, Layout};
use vk_barrier::{Barrier, BufferFacts, Checker, ImageFacts, Resources};

use super::Tracker;
use super::registry::Registry;
use crate::machine::{LaneId, Planned};
use crate::model::{BarrierOp, Error, Facts, Handle, Place, Range, Sides, Tape};

/// The barriers of one call.
#[derive(Default)]
pub(crate) struct Written {
    memory: Vec<vk::MemoryBarrier2<'static>>,
    buffers: Vec<vk::BufferMemoryBarrier2<'static>>,
    images: Vec<vk::ImageMemoryBarrier2<'static>>,
    /// The index in the tape of the resource of each buffer barrier, and of each image barrier.
    resources: [Vec<u32>; 2],
}

impl Written {
    pub fn info(&self) -> vk::DependencyInfo<'_> {
        vk::DependencyInfo::default()
            .memory_barriers(&self.memory)
            .buffer_memory_barriers(&self.buffers)
            .image_memory_barriers(&self.images)
    }

    #[inline]
    pub fn clear(&mut self) {
        self.memory.clear();
        self.buffers.clear();
        self.images.clear();
        self.resources.iter_mut().for_each(Vec::clear);
    }

    /// `families` gives those of a transfer from a lane.
    #[inline]
    pub fn fill(&mut self, tape: &Tape, plan: &[Planned], families: impl Fn(LaneId) -> (u32, u32)) {
        for Planned { place, sides: Sides { src, dst }, layouts, owner, .. } in plan {
            let [src, dst] = [src, dst].map(|side| {
                (PipelineStageFlags2::from_raw(side.0.raw()), AccessFlags2::from_raw(side.1.raw()))
            });
            let [old, new] =
                [layouts.0, layouts.1].map(|layout| vk::ImageLayout::from_raw(layout.raw()));
            let (from, to) =
                owner.map_or((vk::QUEUE_FAMILY_IGNORED, vk::QUEUE_FAMILY_IGNORED), &families);
            let barrier = Barrier::new()
                .src(src.0, src.1)
                .dst(dst.0, dst.1)
                .layouts(old, new)
                .queue_families(from, to);
            let Some(Place { resource: index, span }) = *place else {
                self.memory.push(barrier.memory());
                continue;
            };
            let resource = &tape.resources[index as usize];
            match (resource.handle, &resource.facts) {
                (Handle::Buffer(buffer), _) => {
                    self.buffers.push(
                        barrier.buffer(buffer).offset(span.start).size(span.end - span.start),
                    );
                    self.resources[0].push(index);
                }
                (Handle::Image(image), Facts::Image { grid, is_joint, .. }) => {
                    let joint = if grid.has_planes() { Aspects::COLOR } else { grid.aspects };
                    for mut range in grid.ranges(span) {
                        range.aspect_mask = if *is_joint {
                            vk::ImageAspectFlags::from_raw(joint.raw() as u32)
                        } else {
                            range.aspect_mask
                        };
                        self.add_image(
                            index,
                            barrier.image(image, range.aspect_mask).subresource_range(range),
                            !grid.is_sliced,
                        );
                    }
                }
                _ => {}
            }
        }
    }

    /// Validates the barriers, and records them if the tracker has a recorder.
    ///
    /// `commands` must be recording, as the checker has it.
    #[inline]
    pub unsafe fn record<R: Resources>(
        &self,
        tracker: &Tracker,
        checker: &Checker<'_, R>,
        commands: vk::CommandBuffer,
    ) -> Result<(), Error> {
        // SAFETY: the arrays are ours, and the caller vouches for the command buffer.
        unsafe { record(tracker, checker, commands, &self.info()) }
    }

    /// Adds the barriers to those of `tape`, as they were written.
    #[inline]
    pub fn add_to(&self, tape: &mut Tape) {
        tape.barriers.extend(self.memory.iter().map(|b| BarrierOp::new(Sides::of(b))));
        let sides = |b: Barrier| Sides::of(&b.memory());
        for (b, resource) in self.buffers.iter().zip(&self.resources[0]) {
            let op = BarrierOp {
                families: (b.src_queue_family_index, b.dst_queue_family_index),
                ..BarrierOp::new(sides(b.into()))
            };
            tape.add_barrier(op, *resource, &Range::Bytes(b.offset, b.size));
        }
        for (b, resource) in self.images.iter().zip(&self.resources[1]) {
            let layouts =
                (Layout::from_raw(b.old_layout.as_raw()), Layout::from_raw(b.new_layout.as_raw()));
            let op = BarrierOp {
                layouts,
                families: (b.src_queue_family_index, b.dst_queue_family_index),
                ..BarrierOp::new(sides(b.into()))
            };
            tape.add_barrier(op, *resource, &Range::Subresources(b.subresource_range));
        }
    }

    /// Joins it to a barrier that differs only in its aspects, or that ends one level before it.
    #[inline]
    fn add_image(
        &mut self,
        resource: u32,
        new: vk::ImageMemoryBarrier2<'static>,
        joins_levels: bool,
    ) {
        let key = |b: &vk::ImageMemoryBarrier2<'_>| {
            let layers = (b.subresource_range.base_array_layer, b.subresource_range.layer_count);
            (b.old_layout, b.new_layout, b.src_queue_family_index, layers)
        };
        let (range, levels) = (new.subresource_range, |range: &vk::ImageSubresourceRange| {
            (range.base_mip_level, range.level_count)
        });
        for old in self
            .images
            .iter_mut()
            .rev()
            .take_while(|old| old.image == new.image)
            .filter(|old| key(old) == key(&new))
        {
            let own = &mut old.subresource_range;
            if levels(own) == levels(&range) {
                own.aspect_mask |= range.aspect_mask;
            } else if joins_levels
                && own.aspect_mask == range.aspect_mask
                && own.base_mip_level + own.level_count == range.base_mip_level
            {
                own.level_count += range.level_count;
            } else if own.aspect_mask != range.aspect_mask
                || !(own.base_mip_level..own.base_mip_level + own.level_count)
                    .contains(&range.base_mip_level)
            {
                continue;
            }
            (old.src_stage_mask, old.src_access_mask) = (
                old.src_stage_mask | new.src_stage_mask,
                old.src_access_mask | new.src_access_mask,
            );
            (old.dst_stage_mask, old.dst_access_mask) = (
                old.dst_stage_mask | new.dst_stage_mask,
                old.dst_access_mask | new.dst_access_mask,
            );
            return;
        }
        self.images.push(new);
        self.resources[1].push(resource);
    }
}

/// Validates a dependency, and records it if the tracker has a recorder.
///
/// Its pointers must be null or valid, and `commands` must be recording, as the checker has it.
#[inline]
pub(crate) unsafe fn record<R: Resources>(
    tracker: &Tracker,
    checker: &Checker<'_, R>,
    commands: vk::CommandBuffer,
    info: &vk::DependencyInfo<'_>,
) -> Result<(), Error> {
    // SAFETY: the caller vouches for both.
    Ok(unsafe {
        match tracker.recorder() {
            Some(recorder) => recorder.barrier(checker, commands, info),
            None => checker.barrier(info),
        }
    }?)
}

impl Resources for Registry {
    fn image(&self, image: vk::Image, _: &vk::ImageSubresourceRange) -> Option<ImageFacts> {
        self.resources.get(&image.into())?.image_facts()
    }

    fn buffer(&self, buffer: vk::Buffer) -> Option<BufferFacts> {
        self.resources.get(&buffer.into())?.buffer_facts()
    }
}

impl std::fmt::Debug for Written {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let images = self.images.iter().map(Barrier::from);
        f.debug_list()
            .entries(
                self.memory
                    .iter()
                    .map(Barrier::from)
                    .chain(self.buffers.iter().map(Barrier::from))
                    .chain(images),
            )
            .finish()
    }
}
