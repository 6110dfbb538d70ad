//! What each kind of command is taken to touch.

use ash::vk::{self, ImageLayout as L, ImageUsageFlags as U};
use vk_barrier_tests::device::script::Stage;
use vk_barrier_tests::device::{Drawing, Gpu, Spec, Validation, image_info};

use super::{COLOR, EVERYTHING, OURS, RAW, WAW, buffer, fill, heard, named, set_layout};

const SHADER: &str = "
@vertex fn vertex(@location(0) place: vec4f) -> @builtin(position) vec4f { return place; }
@fragment fn fragment() -> @location(0) vec4f { return vec4f(1.0); }";

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn seeded_programs_that_lack_a_barrier_get_the_verdict_of_the_khronos_layer() {
    let mut wrong = 0;
    let spec = Spec { validation: Validation::OursAbove, settings: &[(c"shaders", c"1")], ..OURS };
    for seed in 0..40 {
        let gpu = Gpu::new(spec);
        let stage = Stage::new(&gpu);
        let script = stage.write(seed);
        gpu.layer.take().iter().for_each(|message| {
            assert_eq!(message.id, "VKBARRIER-DISCARDED-CONTENTS", "{}", message.text)
        });
        stage.replay(&fastrand::Rng::with_seed(seed).choice(script.weakened()).unwrap());
        let messages = gpu.layer.take();
        let errors = |is_ours| {
            messages.iter().any(|one| one.is_ours() == is_ours && !one.id.starts_with("VKBARRIER"))
        };
        assert_eq!(errors(true), errors(false), "program {seed}: {messages:#?}");
        wrong += usize::from(errors(true));
    }
    assert!(wrong > 25, "only {wrong} programs were wrong");
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn a_draw_races_only_with_the_bytes_that_it_surely_reads() {
    let gpu = &Gpu::new(EVERYTHING);
    let target =
        gpu.target(gpu.image(4, U::COLOR_ATTACHMENT), L::GENERAL, vk::AttachmentLoadOp::CLEAR);
    let pipeline = gpu.graphics(&Drawing {
        source: SHADER,
        bindings: &[],
        topology: vk::PrimitiveTopology::TRIANGLE_LIST,
        has_vertex_buffer: true,
        target,
    });
    type Draw = unsafe fn(&ash::Device, vk::CommandBuffer, vk::Buffer);
    // Each with bytes that it reads, and bytes that it does not or need not.
    let cases: [(Draw, _, _); 4] = [
        (|device, commands, _| unsafe { device.cmd_draw(commands, 3, 1, 1, 0) }, 76..80, 80..96),
        (
            |device, commands, _| unsafe { device.cmd_draw_indexed(commands, 4, 1, 2, 0, 0) },
            136..140,
            16..132,
        ),
        (
            |device, commands, buffer| unsafe {
                device.cmd_draw_indirect(commands, buffer, 192, 2, 32)
            },
            236..240,
            208..224,
        ),
        (
            |device, commands, buffer| unsafe {
                device.cmd_draw_indirect_count(commands, buffer, 192, buffer, 0, 2, 16)
            },
            0..4,
            20..256,
        ),
    ];
    for (index, (draw, read, unread)) in cases.into_iter().enumerate() {
        for (bytes, expected) in [(read, &[RAW][..]), (unread, &[])] {
            let buffer = buffer(gpu);
            gpu.record(|commands| {
                fill(gpu, commands, buffer, bytes);
                gpu.pass(commands, target, || unsafe {
                    gpu.bind(commands, pipeline);
                    gpu.device.cmd_bind_vertex_buffers(commands, 0, &[buffer], &[16]);
                    gpu.device.cmd_bind_index_buffer(commands, buffer, 128, vk::IndexType::UINT16);
                    draw(&gpu.device, commands, buffer);
                });
            });
            assert_eq!(heard(gpu), expected, "draw {index}");
        }
    }
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn a_copy_touches_its_rows_of_blocks_and_not_the_gaps() {
    let gpu = &Gpu::new(EVERYTHING);
    // Two rows of 16 bytes, which start 32 bytes apart.
    for (format, width, height) in
        [(vk::Format::R8G8B8A8_UNORM, 4, 2), (vk::Format::BC1_RGB_UNORM_BLOCK, 8, 8)]
    {
        for (bytes, expected) in [(44..48, &[RAW][..]), (16..32, &[]), (48..64, &[])] {
            let image =
                gpu.create_image(&image_info(8, U::TRANSFER_DST).format(format), true).unwrap();
            let buffer = buffer(gpu);
            let layers = vk::ImageSubresourceLayers::default().aspect_mask(COLOR).layer_count(1);
            let region = [vk::BufferImageCopy2::default()
                .buffer_row_length(2 * width)
                .image_subresource(layers)
                .image_extent(vk::Extent3D { width, height, depth: 1 })];
            let info = vk::CopyBufferToImageInfo2::default()
                .src_buffer(buffer)
                .dst_image(image)
                .dst_image_layout(L::GENERAL)
                .regions(&region);
            gpu.record(|commands| {
                fill(gpu, commands, buffer, bytes);
                unsafe { gpu.device.cmd_copy_buffer_to_image2(commands, &info) };
            });
            assert_eq!(heard(gpu), expected, "{format:?}");
        }
    }
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn query_results_secondaries_and_labels_are_followed() {
    let gpu = &Gpu::new(OURS);
    let buffer = buffer(gpu);
    let secondary = gpu.command_buffers(1, vk::CommandBufferLevel::SECONDARY);
    let (device, utils) =
        (&gpu.device, ash::ext::debug_utils::Device::new(&gpu.layer.instance, &gpu.device));
    unsafe {
        let pool =
            vk::QueryPoolCreateInfo::default().query_type(vk::QueryType::TIMESTAMP).query_count(2);
        let pool = gpu
            .keep(device.create_query_pool(&pool, None).unwrap(), ash::Device::destroy_query_pool);
        device
            .begin_command_buffer(
                secondary[0],
                &vk::CommandBufferBeginInfo::default().inheritance_info(&Default::default()),
            )
            .unwrap();
        device.cmd_copy_query_pool_results(
            secondary[0],
            pool,
            0,
            2,
            buffer,
            0,
            16,
            vk::QueryResultFlags::TYPE_64,
        );
        device.end_command_buffer(secondary[0]).unwrap();
        gpu.record(|commands| {
            fill(gpu, commands, buffer, 20..24);
            utils.cmd_begin_debug_utils_label(
                commands,
                &vk::DebugUtilsLabelEXT::default().label_name(c"timing"),
            );
            device.cmd_execute_commands(commands, &secondary);
        });
    }
    let [message] = &gpu.layer.take()[..] else { panic!("not one message") };
    assert!(
        message.id.ends_with(WAW)
            && message.text.lines().any(|line| {
                line.contains("the 1st vkCmdCopyQueryPoolResults")
                    && line.ends_with("in \"timing\"")
            }),
        "{message:?}"
    );
    assert!(
        message.text.contains(".srcAccessMask = VK_ACCESS_2_TRANSFER_WRITE_BIT,"),
        "{message:?}"
    );
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn the_host_copies_and_transitions_images() {
    let gpu = &Gpu::new(EVERYTHING);
    let host = ash::ext::host_image_copy::Device::new(&gpu.layer.instance, &gpu.device);
    let image = gpu.image(4, U::HOST_TRANSFER_EXT | U::TRANSFER_DST);
    let texels = [0u8; 64];
    let whole =
        vk::ImageSubresourceRange::default().aspect_mask(COLOR).level_count(1).layer_count(1);
    let moved = |old| {
        [vk::HostImageLayoutTransitionInfoEXT::default()
            .image(image.handle)
            .old_layout(old)
            .new_layout(L::GENERAL)
            .subresource_range(whole)]
    };
    let [region] = image.region();
    let regions = [vk::MemoryToImageCopyEXT::default()
        .host_pointer(texels.as_ptr().cast())
        .image_subresource(region.image_subresource)
        .image_extent(region.image_extent)];
    let copy = || {
        unsafe {
            host.copy_memory_to_image(
                &vk::CopyMemoryToImageInfoEXT::default()
                    .dst_image(image.handle)
                    .dst_image_layout(L::GENERAL)
                    .regions(&regions),
            )
        }
        .unwrap()
    };
    copy();
    assert_eq!(heard(gpu), ["09059"]);
    unsafe { host.transition_image_layout(&moved(L::UNDEFINED)) }.unwrap();
    copy();
    assert_eq!(heard(gpu), [""; 0]);
    unsafe { host.transition_image_layout(&moved(L::TRANSFER_DST_OPTIMAL)) }.unwrap();
    assert_eq!(heard(gpu), ["09229"]);

    let commands = gpu.record(|commands| {
        unsafe {
            gpu.device.cmd_clear_color_image(
                commands,
                image.handle,
                L::GENERAL,
                &Default::default(),
                &[whole],
            )
        };
        [commands]
    });
    unsafe {
        gpu.device.queue_submit(
            gpu.queue,
            &[vk::SubmitInfo::default().command_buffers(&commands)],
            vk::Fence::null(),
        )
    }
    .unwrap();
    copy();
    assert_eq!(heard(gpu), ["WRITE-RACING-WRITE"]);
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn an_imageless_framebuffer_has_the_views_of_its_begin() {
    let gpu = &Gpu::new(EVERYTHING);
    let image = gpu.image(4, U::COLOR_ATTACHMENT | U::TRANSFER_DST);
    let target = gpu.target(image, L::GENERAL, vk::AttachmentLoadOp::LOAD);
    let formats = [vk::Format::R8G8B8A8_UNORM];
    let images = [vk::FramebufferAttachmentImageInfo::default()
        .usage(U::COLOR_ATTACHMENT | U::TRANSFER_DST)
        .width(4)
        .height(4)
        .layer_count(1)
        .view_formats(&formats)];
    let mut images =
        vk::FramebufferAttachmentsCreateInfo::default().attachment_image_infos(&images);
    let info = vk::FramebufferCreateInfo::default()
        .flags(vk::FramebufferCreateFlags::IMAGELESS)
        .render_pass(target.pass)
        .attachment_count(1);
    let framebuffer = unsafe {
        gpu.device
            .create_framebuffer(&info.width(4).height(4).layers(1).push_next(&mut images), None)
    }
    .unwrap();
    gpu.keep(framebuffer, ash::Device::destroy_framebuffer);
    set_layout(gpu, named(gpu, image.handle), L::TRANSFER_DST_OPTIMAL);
    gpu.run(|commands| unsafe {
        let views = [target.view];
        let mut views = vk::RenderPassAttachmentBeginInfo::default().attachments(&views);
        let begin = vk::RenderPassBeginInfo::default()
            .render_pass(target.pass)
            .framebuffer(framebuffer)
            .render_area(target.area)
            .push_next(&mut views);
        for _ in 0..2 {
            gpu.device.cmd_begin_render_pass(commands, &begin, vk::SubpassContents::INLINE);
            gpu.device.cmd_end_render_pass(commands);
        }
    });
    assert_eq!(heard(gpu), [RAW, "00900"]);
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn a_swapchain_image_is_acquired_and_then_presented_in_its_layout() {
    let gpu = &Gpu::new(EVERYTHING);
    let entry = &gpu.layer.entry;
    let instance = &gpu.layer.instance;
    let swapchains = ash::khr::swapchain::Device::new(instance, &gpu.device);
    unsafe {
        let surface = ash::ext::headless_surface::Instance::new(entry, instance)
            .create_headless_surface(&Default::default(), None)
            .unwrap();
        let info = vk::SwapchainCreateInfoKHR::default()
            .surface(surface)
            .min_image_count(4)
            .image_format(vk::Format::B8G8R8A8_UNORM);
        let info = info
            .image_extent(vk::Extent2D { width: 4, height: 4 })
            .image_array_layers(1)
            .image_usage(U::COLOR_ATTACHMENT)
            .present_mode(vk::PresentModeKHR::FIFO);
        let swapchain = [swapchains.create_swapchain(&info, None).unwrap()];
        let images = swapchains.get_swapchain_images(swapchain[0]).unwrap();
        set_layout(gpu, images[3], L::GENERAL);
        assert_eq!(heard(gpu), ["used"]);
        for (layout, expected) in [(L::PRESENT_SRC_KHR, &[][..]), (L::GENERAL, &["01430"])] {
            let fence = gpu.keep(
                gpu.device.create_fence(&Default::default(), None).unwrap(),
                ash::Device::destroy_fence,
            );
            let index = [swapchains
                .acquire_next_image(swapchain[0], !0, vk::Semaphore::null(), fence)
                .unwrap()
                .0];
            gpu.device.wait_for_fences(&[fence], true, !0).unwrap();
            set_layout(gpu, images[index[0] as usize], layout);
            swapchains
                .queue_present(
                    gpu.queue,
                    &vk::PresentInfoKHR::default().swapchains(&swapchain).image_indices(&index),
                )
                .unwrap();
            assert_eq!(heard(gpu), expected);
        }
        gpu.device.device_wait_idle().unwrap();
        swapchains.destroy_swapchain(swapchain[0], None);
        ash::khr::surface::Instance::new(entry, instance).destroy_surface(surface, None);
    }
}
