//! A case's `earlier` and `later`, and the hazards between them.

use anyhow::Result;
use ash::vk;
use vk_barrier::rules::{Owner, Record, structs};
use vk_barrier::{Barrier, Barriers, Command, Hazard, Use, image_hazards};

use super::member;
use crate::json::Node;

/// `parameters` must be those of the command `record`, with valid pointers.
pub unsafe fn hazards(
    case: Node<'_>,
    record: &Record,
    parameters: *const std::ffi::c_void,
    family: u32,
) -> Result<Vec<Hazard>> {
    let earlier = case.get("earlier");
    let later = case.get("later");
    if earlier.is_absent() && later.is_absent() {
        return Ok(Vec::new());
    }
    // SAFETY: the caller vouches for the parameters, and ash lays its structs out as their twins.
    let (barriers, aspects) = unsafe {
        let (command, aspects) = match record.owner {
            Some(Owner::CmdPipelineBarrier) => {
                let call = &*parameters.cast::<structs::CmdPipelineBarrier>();
                let all = Barriers {
                    src_stage_mask: vk::PipelineStageFlags::from_raw(call.src_stage_mask),
                    dst_stage_mask: vk::PipelineStageFlags::from_raw(call.dst_stage_mask),
                    memory: slice(call.p_memory_barriers.cast(), call.memory_barrier_count),
                    buffers: slice(
                        call.p_buffer_memory_barriers.cast(),
                        call.buffer_memory_barrier_count,
                    ),
                    images: slice(
                        call.p_image_memory_barriers.cast(),
                        call.image_memory_barrier_count,
                    ),
                };
                (
                    Command::PipelineBarrier(Default::default(), all),
                    all.images.first().map(|b| b.subresource_range),
                )
            }
            Some(Owner::CmdPipelineBarrier2) => {
                let info = &*(*parameters.cast::<structs::CmdPipelineBarrier2>())
                    .p_dependency_info
                    .cast::<vk::DependencyInfo<'_>>();
                (
                    Command::PipelineBarrier2(info),
                    info.p_image_memory_barriers.as_ref().map(|b| b.subresource_range),
                )
            }
            _ => {
                return Err(
                    earlier.fault("hazards are found only around a pipeline barrier command")
                );
            }
        };
        (Barrier::all_of(command), aspects.map(|range| range.aspect_mask))
    };
    let barriers: Vec<_> =
        barriers.into_iter().map(|barrier| barrier.recorded_on(family)).collect();
    let earlier = usage(earlier)?;
    let later = usage(later)?;
    let aspects = aspects.unwrap_or_else(|| crate::between::usual_aspect(earlier.and(later)));
    Ok(image_hazards(earlier, &[&barriers], later, aspects))
}

fn usage(node: Node<'_>) -> Result<Use> {
    node.required()?.only("stageMask accessMask layout")?;
    let usage = Use::new(
        member!(node["stageMask"]: PipelineStageFlags2 as Stages),
        member!(node["accessMask"]: AccessFlags2 as Accesses),
    );
    Ok(usage.in_layout(member!(node["layout"]: ImageLayout as Layout)))
}

/// The array must be null or valid.
unsafe fn slice<'a, T>(first: *const T, count: u32) -> &'a [T] {
    // SAFETY: the caller vouches for the array.
    if first.is_null() { &[] } else { unsafe { std::slice::from_raw_parts(first, count as usize) } }
}
