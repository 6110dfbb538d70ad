//! Copies the members of ash's structs into the rules' inputs. Follows no pointer.

use std::ffi::c_void;

use ash::vk::{self, Handle};

use crate::Barriers;
use crate::rules::{
    Accesses, Aspects, DependencyFlags, ImageScreen, Inputs, Layout, Part, Stages, StructureType,
};

/// A barrier struct of either API.
pub(crate) trait Members {
    const PART: Part;

    /// Everything but the chain.
    fn load(&self, it: &mut Inputs);
    fn p_next(&self) -> *const c_void;
    fn resource(&self) -> Resource<'_>;
}

pub(crate) enum Resource<'a> {
    None,
    Buffer(vk::Buffer),
    Image(vk::Image, &'a vk::ImageSubresourceRange),
}

/// Stands in where a part has no image, or one of which nothing is known.
pub(crate) const NO_IMAGE: &ImageScreen = &ImageScreen::new(&Inputs::EMPTY);

#[inline]
pub(crate) const fn stages(mask: vk::PipelineStageFlags2) -> Stages {
    Stages::from_raw(mask.as_raw())
}

#[inline]
pub(crate) const fn original_stages(mask: vk::PipelineStageFlags) -> Stages {
    Stages::from_raw(mask.as_raw() as u64)
}

#[inline]
pub(crate) const fn accesses(mask: vk::AccessFlags2) -> Accesses {
    Accesses::from_raw(mask.as_raw())
}

#[inline]
pub(crate) const fn original_accesses(mask: vk::AccessFlags) -> Accesses {
    Accesses::from_raw(mask.as_raw() as u64)
}

#[inline]
pub(crate) const fn dependency_flags(flags: vk::DependencyFlags) -> DependencyFlags {
    DependencyFlags::from_raw(flags.as_raw() as u64)
}

#[inline]
pub(crate) const fn structure_type(s_type: vk::StructureType) -> StructureType {
    StructureType::from_raw(s_type.as_raw())
}

#[inline]
pub(super) fn address<T>(pointer: *const T) -> u64 {
    pointer.addr() as u64
}

/// Everything but the chain.
#[inline]
pub(super) fn dependency(info: &vk::DependencyInfo<'_>, it: &mut Inputs) {
    (it.p_dependency_info, it.p_dependency_infos) = (address(info), address(info));
    it.s_type = structure_type(info.s_type);
    it.dependency_flags = dependency_flags(info.dependency_flags);
    it.memory_barrier_count = info.memory_barrier_count;
    it.buffer_memory_barrier_count = info.buffer_memory_barrier_count;
    it.image_memory_barrier_count = info.image_memory_barrier_count;
    it.p_memory_barriers = address(info.p_memory_barriers);
    it.p_buffer_memory_barriers = address(info.p_buffer_memory_barriers);
    it.p_image_memory_barriers = address(info.p_image_memory_barriers);
}

#[inline]
pub(super) fn barriers(all: &Barriers<'_>, it: &mut Inputs) {
    it.src_stage_mask = original_stages(all.src_stage_mask);
    it.dst_stage_mask = original_stages(all.dst_stage_mask);
    (it.barriers_src_stage_mask, it.barriers_dst_stage_mask) =
        (it.src_stage_mask, it.dst_stage_mask);
    it.memory_barrier_count = all.memory.len() as u32;
    it.buffer_memory_barrier_count = all.buffers.len() as u32;
    it.image_memory_barrier_count = all.images.len() as u32;
    it.p_memory_barriers = address(all.memory.as_ptr());
    it.p_buffer_memory_barriers = address(all.buffers.as_ptr());
    it.p_image_memory_barriers = address(all.images.as_ptr());
}

/// Copies one group of members, which has the same names in every struct that has it.
macro_rules! copy {
    (accesses, $from:ident, $it:ident) => {
        $it.src_access_mask = original_accesses($from.src_access_mask);
        $it.dst_access_mask = original_accesses($from.dst_access_mask);
    };
    (masks, $from:ident, $it:ident) => {
        $it.src_stage_mask = stages($from.src_stage_mask);
        $it.src_access_mask = accesses($from.src_access_mask);
        $it.dst_stage_mask = stages($from.dst_stage_mask);
        $it.dst_access_mask = accesses($from.dst_access_mask);
    };
    (families, $from:ident, $it:ident) => {
        $it.src_queue_family_index = $from.src_queue_family_index;
        $it.dst_queue_family_index = $from.dst_queue_family_index;
    };
    (span, $from:ident, $it:ident) => {
        ($it.offset, $it.size) = ($from.offset, $from.size);
    };
    (layouts, $from:ident, $it:ident) => {
        $it.old_layout = Layout::from_raw($from.old_layout.as_raw());
        $it.new_layout = Layout::from_raw($from.new_layout.as_raw());
        let range = &$from.subresource_range;
        $it.aspect_mask = Aspects::from_raw(range.aspect_mask.as_raw() as u64);
        ($it.base_mip_level, $it.level_count) = (range.base_mip_level, range.level_count);
        ($it.base_array_layer, $it.layer_count) = (range.base_array_layer, range.layer_count);
    };
}

/// For each struct, a `const fn` that copies all but its handle, and the trait that adds that.
macro_rules! members {
    ($($load:ident($ty:ident: $($group:ident),+) = $part:ident, |$barrier:ident| $resource:expr;)+) => {$(
        #[inline]
        pub(crate) const fn $load(from: &vk::$ty<'_>, it: &mut Inputs) {
            it.s_type = structure_type(from.s_type);
            $(copy!($group, from, it);)+
        }

        impl Members for vk::$ty<'_> {
            const PART: Part = Part::$part;

            #[inline]
            fn load(&self, it: &mut Inputs) {
                $load(self, it);
                self.resource().load(it);
            }

            #[inline]
            fn p_next(&self) -> *const c_void {
                self.p_next
            }

            #[inline]
            fn resource(&self) -> Resource<'_> {
                let $barrier = self;
                $resource
            }
        }
    )+};
}

members! {
    memory(MemoryBarrier: accesses) = Memory, |_barrier| Resource::None;
    memory2(MemoryBarrier2: masks) = Memory, |_barrier| Resource::None;
    buffer(BufferMemoryBarrier: accesses, families, span) = Buffer, |b| Resource::Buffer(b.buffer);
    buffer2(BufferMemoryBarrier2: masks, families, span) = Buffer, |b| Resource::Buffer(b.buffer);
    image(ImageMemoryBarrier: accesses, families, layouts) =
        Image, |b| Resource::Image(b.image, &b.subresource_range);
    image2(ImageMemoryBarrier2: masks, families, layouts) =
        Image, |b| Resource::Image(b.image, &b.subresource_range);
}

impl Resource<'_> {
    #[inline]
    fn load(self, it: &mut Inputs) {
        match self {
            Self::None => {}
            Self::Buffer(buffer) => it.buffer = buffer.as_raw(),
            Self::Image(image, _) => it.image = image.as_raw(),
        }
    }
}
