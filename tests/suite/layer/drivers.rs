//! What Vulkan allows a driver to do, and lavapipe does not.

use std::cell::Cell;
use std::ptr;

use ash::vk::{self, ImageLayout as L, ShaderStageFlags as S};
use vk_barrier::Barrier;
use vk_barrier_tests::device::{Gpu, Slot};

use super::host::{self, real};
use super::{COLOR, WAW, buffer, fill, heard, named, set_layout};

fn submit(
    gpu: &Gpu,
    commands: vk::CommandBuffer,
    signals: &[vk::Semaphore],
    fence: vk::Fence,
) -> Result<(), vk::Result> {
    let commands = [commands];
    let batch = vk::SubmitInfo::default().command_buffers(&commands).signal_semaphores(signals);
    unsafe { gpu.device.queue_submit(gpu.queue, &[batch], fence) }
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn equal_objects_may_have_one_handle() {
    thread_local!(static FIRST: Cell<[u64; 2]> = const { Cell::new([0; 2]) });
    unsafe extern "system" fn create<const KIND: usize>(
        device: vk::Device,
        info: *const (),
        _: *const (),
        new: &mut u64,
    ) -> vk::Result {
        type Create =
            unsafe extern "system" fn(vk::Device, *const (), *const (), &mut u64) -> vk::Result;
        let mut first = FIRST.get();
        if first[KIND] == 0 {
            let create: Create =
                unsafe { real(device, [c"vkCreateRenderPass", c"vkCreateImageView"][KIND]) };
            assert_eq!(
                unsafe { create(device, info, ptr::null(), &mut first[KIND]) },
                vk::Result::SUCCESS
            );
        }
        FIRST.set(first);
        *new = first[KIND];
        vk::Result::SUCCESS
    }
    extern "system" fn keep(_: vk::Device, _: u64, _: *const ()) {}
    let gpu = &host::gpu(&[
        (c"vkCreateRenderPass", create::<0> as _),
        (c"vkCreateImageView", create::<1> as _),
        (c"vkDestroyRenderPass", keep as _),
        (c"vkDestroyImageView", keep as _),
    ]);
    let image = gpu.image(4, vk::ImageUsageFlags::COLOR_ATTACHMENT);
    let [target, twin] = [0; 2].map(|_| gpu.target(image, L::GENERAL, vk::AttachmentLoadOp::CLEAR));
    unsafe {
        gpu.device.destroy_render_pass(twin.pass, None);
        gpu.device.destroy_image_view(twin.view, None);
    }
    // Only a layer that still knows the pass and the view sees that the layout is wrong.
    set_layout(gpu, image.handle, L::COLOR_ATTACHMENT_OPTIMAL);
    gpu.run(|commands| gpu.pass(commands, target, || ()));
    assert_eq!(heard(gpu), ["00900"]);
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn a_bind_may_partly_fail() {
    extern "system" fn fail(_: vk::Device, _: u32, _: *const ()) -> vk::Result {
        vk::Result::ERROR_OUT_OF_DEVICE_MEMORY
    }
    let gpu = &host::gpu(&[(c"vkBindBufferMemory2", fail as _)]);
    let info = vk::BufferCreateInfo::default().size(64).usage(vk::BufferUsageFlags::TRANSFER_DST);
    for (status, is_bound) in [
        (Some(vk::Result::SUCCESS), true),
        (None, true),
        (Some(vk::Result::ERROR_OUT_OF_DEVICE_MEMORY), false),
    ] {
        let (buffer, memory) = gpu.create_buffer(&info, false);
        let mut result = status.unwrap_or_default();
        let mut chained = vk::BindMemoryStatusKHR::default().result(&mut result);
        let bind = vk::BindBufferMemoryInfo::default().buffer(named(gpu, buffer)).memory(memory);
        let bind = if status.is_some() { bind.push_next(&mut chained) } else { bind };
        assert!(unsafe { gpu.device.bind_buffer_memory2(&[bind]) }.is_err());
        let barriers = [Barrier::new().buffer(buffer)];
        let dependency = vk::DependencyInfo::default().buffer_memory_barriers(&barriers);
        gpu.record(|commands| unsafe { gpu.device.cmd_pipeline_barrier2(commands, &dependency) });
        assert_eq!(heard(gpu).is_empty(), is_bound, "{status:?}");
    }
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn a_submission_that_failed_may_be_made_again() {
    thread_local!(static FAILS: Cell<bool> = const { Cell::new(false) });
    extern "system" fn submit_nothing(
        _: vk::Queue,
        _: u32,
        _: *const (),
        _: vk::Fence,
    ) -> vk::Result {
        if FAILS.take() { vk::Result::ERROR_OUT_OF_HOST_MEMORY } else { vk::Result::SUCCESS }
    }
    let gpu = &host::gpu(&[(c"vkQueueSubmit", submit_nothing as _)]);
    let image = gpu.image(4, vk::ImageUsageFlags::SAMPLED).handle;
    set_layout(gpu, image, L::GENERAL);
    let barrier =
        Barrier::new().layouts(L::GENERAL, L::SHADER_READ_ONLY_OPTIMAL).image(image, COLOR);
    let buffer = buffer(gpu);
    let commands = gpu.record(|commands| {
        gpu.barrier(commands, &[], &[barrier]).unwrap();
        fill(gpu, commands, buffer, 0..64);
        commands
    });
    FAILS.set(true);
    assert!(submit(gpu, commands, &[], vk::Fence::null()).is_err());
    submit(gpu, commands, &[], vk::Fence::null()).unwrap();
    gpu.layer.assert_silent();

    let again = gpu.command_buffers(1, vk::CommandBufferLevel::PRIMARY)[0];
    unsafe { gpu.device.begin_command_buffer(again, &Default::default()) }.unwrap();
    fill(gpu, again, buffer, 0..64);
    unsafe { gpu.device.end_command_buffer(again) }.unwrap();
    submit(gpu, again, &[], vk::Fence::null()).unwrap();
    assert_eq!(heard(gpu), [WAW]);
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn the_program_may_wait_elsewhere_for_a_fence_or_a_semaphore_that_it_shares() {
    extern "system" fn succeed() -> vk::Result {
        vk::Result::SUCCESS
    }
    let faked = [
        c"vkQueueSubmit",
        c"vkGetFenceFdKHR",
        c"vkImportFenceFdKHR",
        c"vkGetSemaphoreFdKHR",
        c"vkImportSemaphoreFdKHR",
    ];
    let gpu = &host::gpu(&faked.map(|name| (name, succeed as _)));
    let device = &gpu.device;
    let fences = ash::khr::external_fence_fd::Device::new(&gpu.layer.instance, device);
    let semaphores = ash::khr::external_semaphore_fd::Device::new(&gpu.layer.instance, device);
    let opaque = (
        vk::ExternalFenceHandleTypeFlags::OPAQUE_FD,
        vk::ExternalSemaphoreHandleTypeFlags::OPAQUE_FD,
    );
    let copied =
        (vk::ExternalFenceHandleTypeFlags::SYNC_FD, vk::ExternalSemaphoreHandleTypeFlags::SYNC_FD);
    for way in 0..4 {
        // A copy holds for the signal that is pending, and for no later one.
        for (types, is_before, races) in [
            (opaque, true, false),
            (opaque, false, false),
            (copied, false, false),
            (copied, true, true),
        ] {
            let fence = gpu.keep(
                unsafe { device.create_fence(&Default::default(), None) }.unwrap(),
                ash::Device::destroy_fence,
            );
            let semaphore = gpu.keep(
                unsafe { device.create_semaphore(&Default::default(), None) }.unwrap(),
                ash::Device::destroy_semaphore,
            );
            let share = || unsafe {
                match way {
                    0 => fences
                        .get_fence_fd(
                            &vk::FenceGetFdInfoKHR::default().fence(fence).handle_type(types.0),
                        )
                        .map(drop),
                    1 => fences.import_fence_fd(
                        &vk::ImportFenceFdInfoKHR::default().fence(fence).handle_type(types.0),
                    ),
                    2 => semaphores
                        .get_semaphore_fd(
                            &vk::SemaphoreGetFdInfoKHR::default()
                                .semaphore(semaphore)
                                .handle_type(types.1),
                        )
                        .map(drop),
                    _ => semaphores.import_semaphore_fd(
                        &vk::ImportSemaphoreFdInfoKHR::default()
                            .semaphore(semaphore)
                            .handle_type(types.1),
                    ),
                }
                .unwrap()
            };
            let buffer = buffer(gpu);
            let both = gpu.command_buffers(2, vk::CommandBufferLevel::PRIMARY);
            for commands in &both {
                unsafe { device.begin_command_buffer(*commands, &Default::default()) }.unwrap();
                fill(gpu, *commands, buffer, 0..64);
                unsafe { device.end_command_buffer(*commands) }.unwrap();
            }
            is_before.then(share);
            submit(gpu, both[0], &[semaphore], fence).unwrap();
            (!is_before).then(share);
            submit(gpu, both[1], &[], vk::Fence::null()).unwrap();
            assert_eq!(
                heard(gpu),
                [WAW][..usize::from(races)],
                "way {way}, {types:?}, before: {is_before}"
            );
        }
    }
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn the_vertex_input_beside_a_library_with_a_mesh_shader_is_not_read() {
    extern "system" fn create(
        _: vk::Device,
        _: u64,
        _: u32,
        _: *const (),
        _: *const (),
        new: &mut u64,
    ) -> vk::Result {
        *new = fastrand::u64(1..);
        vk::Result::SUCCESS
    }
    extern "system" fn destroy() {}
    use vk::GraphicsPipelineLibraryFlagsEXT as Parts;
    let gpu = &host::gpu(&[
        (c"vkCreateGraphicsPipelines", create as _),
        (c"vkDestroyPipeline", destroy as _),
    ]);
    let interface = gpu.interface(&[Slot::one(vk::DescriptorType::STORAGE_BUFFER)]);
    let stages = [gpu.shader(
        S::MESH_EXT,
        "layout(triangles, max_vertices = 3, max_primitives = 1) out; void main() {}",
    )];
    let mut first =
        vk::GraphicsPipelineLibraryCreateInfoEXT::default().flags(Parts::PRE_RASTERIZATION_SHADERS);
    let library = vk::GraphicsPipelineCreateInfo::default()
        .flags(vk::PipelineCreateFlags::LIBRARY_KHR)
        .stages(&stages);
    let libraries = [gpu.rasterizer(interface, library.push_next(&mut first)).handle];
    let mut libraries = vk::PipelineLibraryCreateInfoKHR::default().libraries(&libraries);
    let mut rest =
        vk::GraphicsPipelineLibraryCreateInfoEXT::default().flags(Parts::VERTEX_INPUT_INTERFACE);
    let linked = vk::GraphicsPipelineCreateInfo {
        p_vertex_input_state: ptr::dangling(),
        ..Default::default()
    };
    gpu.rasterizer(interface, linked.push_next(&mut libraries).push_next(&mut rest));
    gpu.layer.assert_silent();
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn a_pipeline_whose_creation_is_deferred_is_not_read_before_it_is_there() {
    extern "system" fn defer() -> vk::Result {
        vk::Result::OPERATION_DEFERRED_KHR
    }
    let gpu = &host::gpu(&[(c"vkCreateRayTracingPipelinesKHR", defer as _)]);
    let rays = ash::khr::ray_tracing_pipeline::Device::new(&gpu.layer.instance, &gpu.device);
    let operations =
        ash::khr::deferred_host_operations::Device::new(&gpu.layer.instance, &gpu.device);
    let info = vk::RayTracingPipelineCreateInfoKHR::default();
    unsafe {
        let operation = operations.create_deferred_operation(None).unwrap();
        // Another thread may be writing the handles, so any read of them is wrong.
        let create = rays.fp().create_ray_tracing_pipelines_khr;
        let result = create(
            gpu.device.handle(),
            operation,
            Default::default(),
            1,
            &info,
            ptr::null(),
            ptr::dangling_mut(),
        );
        assert_eq!(result, vk::Result::OPERATION_DEFERRED_KHR);
        operations.destroy_deferred_operation(operation, None);
    }
    gpu.layer.assert_silent();
}
