//! A plan as Vulkan's barrier structs.

use ash::vk::{self, AccessFlags2, PipelineStageFlags2};
use vk_barrier::Barrier;

use crate::execution::Planned;
use crate::model::{Families, Handle, Layouts, Range, Region, Resource, Sides, Tape};

/// The barriers of one call.
#[derive(Default)]
pub(crate) struct Written {
    memory: Vec<vk::MemoryBarrier2<'static>>,
    buffers: Vec<vk::BufferMemoryBarrier2<'static>>,
    images: Vec<vk::ImageMemoryBarrier2<'static>>,
}

impl Written {
    #[inline]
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
    }

    #[inline]
    pub fn add_planned(
        &mut self,
        tape: &Tape,
        Planned { part, sides, layouts, families, .. }: &Planned,
    ) {
        match part {
            Some(part) => self.add(&tape[part.resource], &part.region, *sides, *layouts, *families),
            None => self.add_memory(*sides),
        }
    }

    #[inline]
    pub fn add_memory(&mut self, sides: Sides) {
        self.memory.push(with_masks(sides).memory());
    }

    #[inline]
    pub fn add(
        &mut self,
        resource: &Resource,
        region: &Region,
        sides: Sides,
        layouts: Layouts,
        families: Families,
    ) {
        let [old, new] = [layouts.old, layouts.new].map(|one| vk::ImageLayout::from_raw(one.raw()));
        let barrier =
            with_masks(sides).layouts(old, new).queue_families(families.src, families.dst);
        if let (Handle::Image(handle), Some(image)) = (resource.handle, resource.image()) {
            image.subresources.barrier_ranges(region, |range| {
                self.images.push(barrier.image(handle, range.aspect_mask).subresource_range(range));
            });
        } else if let (Handle::Buffer(buffer), Range::Bytes(offset, size)) =
            (resource.handle, resource.range(region))
        {
            self.buffers.push(barrier.buffer(buffer).offset(offset).size(size));
        }
    }
}

#[inline]
fn with_masks(sides: Sides) -> Barrier {
    let [src, dst] = [sides.src, sides.dst].map(|(stages, accesses)| {
        (PipelineStageFlags2::from_raw(stages.raw()), AccessFlags2::from_raw(accesses.raw()))
    });
    Barrier::new().src(src.0, src.1).dst(dst.0, dst.1)
}

impl std::fmt::Debug for Written {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_list()
            .entries(self.memory.iter().map(Barrier::from))
            .entries(self.buffers.iter().map(Barrier::from))
            .entries(self.images.iter().map(Barrier::from))
            .finish()
    }
}
