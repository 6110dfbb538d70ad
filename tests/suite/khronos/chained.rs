//! The owners that ash lacks or that need an extension, on the richest device.

use std::ptr::from_ref;

use ash::vk;
use vk_barrier::rules::structs::*;
use vk_barrier::rules::{Accesses, DependencyFlags, Layout, Owner, Part, Stages, Type};
use vk_barrier_tests::call::Draft;
use vk_barrier_tests::device::image_info;
use vk_barrier_tests::random::Random;

use super::stage::Stage;
use super::tally::Tally;
use super::validity::call_of;

pub fn compare(stage: &Stage, random: &mut Random, tally: &mut Tally) {
    let gpu = &stage.gpu;
    let info = vk::BufferCreateInfo::default()
        .size(256)
        .usage(vk::BufferUsageFlags::SHADER_DEVICE_ADDRESS);
    let buffer = gpu.create_buffer(&info, true).0;
    let address = unsafe {
        gpu.device.get_buffer_device_address(&vk::BufferDeviceAddressInfo::default().buffer(buffer))
    };
    let facts = gpu.resources.borrow_mut().remove_buffer(buffer).unwrap();
    gpu.resources.borrow_mut().insert_buffer(buffer, facts.address(address));
    let mut barrier = |draft: Draft, info: &vk::DependencyInfo| {
        let ours = unsafe {
            gpu.checker().with_resources(&*gpu.resources.borrow()).pipeline_barrier2(info)
        };
        gpu.record(|commands| unsafe { gpu.device.cmd_pipeline_barrier2(commands, info) });
        tally.add(
            stage,
            &call_of(Owner::CmdPipelineBarrier2, draft, DependencyFlags::EMPTY),
            None,
            stage.compare(ours),
        );
    };
    for (stages, accesses) in Stages::ALL
        .bits()
        .flat_map(|stages| Accesses::ALL.bits().map(move |accesses| (stages, accesses)))
    {
        let range = MemoryRangeBarrierKHR {
            src_stage_mask: stages.raw(),
            src_access_mask: accesses.raw(),
            dst_stage_mask: stages.raw(),
            dst_access_mask: accesses.raw(),
            address_range: DeviceAddressRangeKHR {
                address,
                size: if random.slips() { 257 } else { 256 },
            },
            address_flags: if random.slips() { random.rng.u32(..64) & !1 } else { 0 },
            ..MemoryRangeBarrierKHR::EMPTY
        };
        let ranges = MemoryRangeBarriersInfoKHR {
            memory_range_barrier_count: 1,
            p_memory_range_barriers: &range,
            ..MemoryRangeBarriersInfoKHR::EMPTY
        };
        barrier(
            Draft::of_masks(stages, accesses),
            &vk::DependencyInfo { p_next: from_ref(&ranges).cast(), ..Default::default() },
        );
    }
    for src_access_mask3 in [0, 1 << 40] {
        let more = MemoryBarrierAccessFlags3KHR {
            src_access_mask3,
            ..MemoryBarrierAccessFlags3KHR::EMPTY
        };
        let draft = Draft { part: Part::Buffer, ..Draft::of_masks(Stages::EMPTY, Accesses::EMPTY) };
        let buffers = [vk::BufferMemoryBarrier2 {
            p_next: from_ref(&more).cast(),
            ..draft.masks().buffer(buffer)
        }];
        barrier(draft, &vk::DependencyInfo::default().buffer_memory_barriers(&buffers));
    }
    host_transitions(stage, random, tally);
}

fn host_transitions(stage: &Stage, random: &mut Random, tally: &mut Tally) {
    let gpu = &stage.gpu;
    let host = ash::ext::host_image_copy::Device::new(&gpu.layer.instance, &gpu.device);
    let usages = [vk::ImageUsageFlags::empty(), vk::ImageUsageFlags::HOST_TRANSFER_EXT];
    let images = usages.map(|usage| {
        gpu.create_image(&image_info(4, usage | vk::ImageUsageFlags::SAMPLED), true).unwrap()
    });
    for name in Type::Layout.names().iter().cycle().take(200) {
        let layouts = (Layout::UNDEFINED, Layout::from_raw(name.raw as i32));
        let mut draft =
            Draft { part: Part::Image, layouts, ..Draft::of_masks(Stages::EMPTY, Accesses::EMPTY) };
        draft.range.base_mip_level = random.slips().into();
        let transitions = [vk::HostImageLayoutTransitionInfoEXT::default()
            .image(images[usize::from(!random.slips())])
            .new_layout(vk::ImageLayout::from_raw(layouts.1.raw()))
            .subresource_range(draft.range)];
        let ours = unsafe {
            gpu.checker()
                .with_resources(&*gpu.resources.borrow())
                .transition_image_layout(&transitions)
        };
        unsafe { host.transition_image_layout(&transitions) }.unwrap();
        let call = call_of(Owner::HostImageLayoutTransitionInfo, draft, DependencyFlags::EMPTY);
        tally.add(stage, &call, None, stage.compare(ours));
    }
}
