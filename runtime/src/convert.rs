//! ash's types as those of the rules.

use ash::vk;

use crate::rules::{Accesses, DependencyFlags, ImageScreen, Inputs, Stages, StructureType};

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

/// The range of the image barrier in `it`.
#[inline]
pub(crate) fn range(it: &Inputs) -> vk::ImageSubresourceRange {
    vk::ImageSubresourceRange {
        aspect_mask: vk::ImageAspectFlags::from_raw(it.aspect_mask.raw() as u32),
        base_mip_level: it.base_mip_level,
        level_count: it.level_count,
        base_array_layer: it.base_array_layer,
        layer_count: it.layer_count,
    }
}
