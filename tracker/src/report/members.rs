//! The members of a barrier's struct, as edits have them.

use ash::vk;
use vk_barrier::rules::Type;

use super::edit::{Argument, Members};
use crate::model::{Api, BarrierArray, Layouts, Masks, Range, Region, Resource, Sides};

/// A whole barrier, on a part of a resource or else on all memory.
pub(crate) fn barrier_struct(
    api: Api,
    sides: Sides,
    layouts: Layouts,
    target: Option<(&Resource, &Region)>,
) -> Argument {
    let mut members = mask_members(api, sides);
    members.retain(|(name, _)| api == Api::Second || !name.ends_with("StageMask"));
    members.extend(
        target.into_iter().flat_map(|(resource, region)| target_members(resource, layouts, region)),
    );
    Argument::Struct(BarrierArray::of(target.map(|target| target.0)).element_type(api), members)
}

/// The four masks, in the order of a barrier's members.
pub(crate) fn mask_members(api: Api, Sides { src, dst }: Sides) -> Members {
    let stages = |masks: Masks| {
        Argument::constant(api.choose(Type::OriginalStages, Type::Stages), masks.0.raw())
    };
    let accesses = |masks: Masks| {
        Argument::constant(api.choose(Type::OriginalAccesses, Type::Accesses), masks.1.raw())
    };
    vec![
        ("srcStageMask", stages(src)),
        ("srcAccessMask", accesses(src)),
        ("dstStageMask", stages(dst)),
        ("dstAccessMask", accesses(dst)),
    ]
}

/// The members of a buffer or image barrier that follow its masks.
pub(super) fn target_members(resource: &Resource, layouts: Layouts, region: &Region) -> Members {
    let ignored = Argument::constant(Type::QueueFamily, vk::QUEUE_FAMILY_IGNORED);
    let families = [("srcQueueFamilyIndex", ignored.clone()), ("dstQueueFamilyIndex", ignored)];
    let handle = Argument::Handle(resource.handle);
    match (resource.range(region), resource.image()) {
        (Range::Subresources(mut range), Some(image)) => {
            image.subresources.barrier_ranges(region, |own| range.aspect_mask = own.aspect_mask);
            let layouts = [
                ("oldLayout", layouts.old.value().into()),
                ("newLayout", layouts.new.value().into()),
            ];
            [layouts, families, [("image", handle), ("subresourceRange", range.into())]].concat()
        }
        (Range::Bytes(offset, size), _) => {
            let bytes = [
                ("buffer", handle),
                ("offset", Argument::Number(offset)),
                ("size", Argument::Number(size)),
            ];
            [&families[..], &bytes].concat()
        }
        _ => Members::new(),
    }
}
