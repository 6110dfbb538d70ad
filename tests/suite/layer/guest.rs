//! The layer as a guest in someone's process.

use std::sync::Arc;

use ash::vk;
use vk_barrier::Barrier;
use vk_barrier_tests::device::{Features, Gpu, Spec, Validation};

use super::{COLOR, OURS, WAW, buffer, fill, heard, race};

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn it_works_on_each_version_and_on_either_side_of_the_khronos_layer() {
    for minor in 0..=4 {
        for (validation, count) in
            [(Validation::Ours, 1), (Validation::OursAbove, 2), (Validation::OursBelow, 2)]
        {
            let gpu = &Gpu::new(Spec {
                api_version: vk::make_api_version(0, 1, minor, 0),
                validation,
                ..OURS
            });
            let buffer = buffer(gpu);
            let barrier = vk_barrier::between_buffer(
                vk_barrier::Use::TRANSFER_DST,
                vk_barrier::Use::TRANSFER_DST,
                buffer,
            );
            gpu.run(|commands| {
                (0..2).for_each(|_| {
                    gpu.barrier(commands, barrier.as_slice(), &[]).unwrap();
                    fill(gpu, commands, buffer, 0..64);
                });
            });
            gpu.layer.assert_silent();
            race(gpu, buffer);
            let messages = gpu.layer.take();
            assert_eq!(
                (messages.len(), messages.iter().filter(|one| one.is_ours()).count()),
                (count, 1),
                "1.{minor}, {validation:?}: {messages:?}"
            );
        }
    }
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn instances_and_devices_are_kept_apart() {
    let first = Gpu::new(OURS);
    let other = Gpu::new(OURS);
    let second = Gpu::on(Arc::clone(&first.layer), OURS);
    race(&first, buffer(&first));
    drop(first);
    race(&second, buffer(&second));
    assert_eq!((heard(&second), heard(&other)), (vec![WAW.to_owned(); 2], vec![]));
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn threads_record_while_pools_and_handles_are_used_again() {
    let gpu = Gpu::new(OURS);
    let device = &gpu.device;
    let queue = std::sync::Mutex::new(gpu.queue);
    let (_, memory) = gpu.create_buffer(
        &vk::BufferCreateInfo::default().size(4096).usage(vk::BufferUsageFlags::TRANSFER_DST),
        false,
    );
    let work = |thread: u64| unsafe {
        for round in 0..50 {
            let pool = device.create_command_pool(&Default::default(), None).unwrap();
            let commands = device
                .allocate_command_buffers(
                    &vk::CommandBufferAllocateInfo::default()
                        .command_pool(pool)
                        .command_buffer_count(2),
                )
                .unwrap();
            device.free_command_buffers(pool, &commands[1..]);
            let buffer = device
                .create_buffer(
                    &vk::BufferCreateInfo::default()
                        .size(64)
                        .usage(vk::BufferUsageFlags::TRANSFER_DST),
                    None,
                )
                .unwrap();
            device.bind_buffer_memory(buffer, memory, 256 * thread).unwrap();
            for _ in 0..2 {
                device.reset_command_pool(pool, Default::default()).unwrap();
                device.begin_command_buffer(commands[0], &Default::default()).unwrap();
                (0..1 + usize::from((thread, round) == (3, 49)))
                    .for_each(|_| device.cmd_fill_buffer(commands[0], buffer, 0, 64, 0));
                device.end_command_buffer(commands[0]).unwrap();
                let queue = queue.lock().unwrap();
                device
                    .queue_submit(
                        *queue,
                        &[vk::SubmitInfo::default().command_buffers(&commands[..1])],
                        vk::Fence::null(),
                    )
                    .unwrap();
                device.queue_wait_idle(*queue).unwrap();
            }
            device.destroy_buffer(buffer, None);
            device.destroy_command_pool(pool, None);
        }
    };
    std::thread::scope(|threads| {
        (0..4).for_each(|thread| drop(threads.spawn(move || work(thread))))
    });
    assert_eq!(heard(&gpu), [WAW]);
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn what_is_newer_than_the_pin_passes_through() {
    let gpu = &Gpu::new(OURS);
    let mut unknown = vk::BaseOutStructure {
        s_type: vk::StructureType::from_raw(1_000_999_000),
        ..Default::default()
    };
    let info = vk::BufferCreateInfo { p_next: (&raw mut unknown).cast(), ..Default::default() };
    race(gpu, gpu.create_buffer(&info.size(64).usage(vk::BufferUsageFlags::TRANSFER_DST), true).0);
    assert_eq!(heard(gpu), [WAW]);

    // What we do not need is the driver's own function, and what it lacks stays missing.
    let plain = Gpu::new(Spec { validation: Validation::Off, ..OURS });
    let address = |gpu: &Gpu, name: &std::ffi::CStr| {
        unsafe { gpu.layer.instance.get_device_proc_addr(gpu.device.handle(), name.as_ptr()) }
            .map(|found| found as usize)
    };
    for (name, is_same) in [
        (c"vkCmdSetViewport", true),
        (c"vkCmdFutureCommandKHR", true),
        (c"vkCmdTraceRaysKHR", true),
        (c"vkCmdDraw", false),
    ] {
        assert_eq!(address(gpu, name) == address(&plain, name), is_same, "{name:?}");
    }
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn null_handles_and_invalid_calls_are_reported() {
    let gpu = &Gpu::new(Spec { features: Features::Rendering, ..OURS });
    let device = &gpu.device;
    let buffer = buffer(gpu);
    // The driver reads none of it before it is submitted.
    gpu.record(|commands| unsafe {
        fill(gpu, commands, vk::Buffer::null(), 0..4);
        fill(gpu, commands, buffer, 128..1024);
        let images = [Barrier::new()
            .layouts(vk::ImageLayout::UNDEFINED, vk::ImageLayout::GENERAL)
            .image(vk::Image::null(), COLOR)];
        device.cmd_pipeline_barrier2(
            commands,
            &vk::DependencyInfo::default().image_memory_barriers(&images),
        );
        device.cmd_pipeline_barrier2(
            commands,
            &vk::DependencyInfo::default()
                .buffer_memory_barriers(&[Barrier::new().buffer(buffer).offset(512)]),
        );
        device.cmd_end_rendering(commands);
        device.cmd_draw(commands, 3, 1, 0, 0);
    });
    unsafe { device.destroy_image(vk::Image::null(), None) };
    let ids: Vec<_> = gpu.layer.take().into_iter().map(|message| message.id).collect();
    assert_eq!(
        ids,
        [
            "VUID-vkCmdFillBuffer-dstBuffer-parameter",
            "VUID-VkImageMemoryBarrier2-image-parameter",
            "VUID-VkBufferMemoryBarrier2-offset-01187"
        ]
    );
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn a_bug_of_ours_turns_tracking_off_with_one_message() {
    let gpu = &Gpu::new(OURS);
    let buffer = gpu.buffer(&[1; 64], vk::BufferUsageFlags::TRANSFER_DST);
    // A debug build of the layer panics at this name.
    (0..2).for_each(|_| gpu.name_object(buffer.handle, c"vk-barrier: fail here"));
    gpu.run(|commands| (0..2).for_each(|_| fill(gpu, commands, buffer.handle, 0..64)));
    assert_eq!((heard(gpu), gpu.read(buffer)), (vec!["INTERNAL".to_owned()], vec![0; 64]));
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn an_id_is_muted_for_all_objects_or_for_one() {
    let gpu = &Gpu::new(Spec {
        settings: &[
            (c"mute", c"01187, SYNC-HAZARD-WRITE-AFTER-WRITE@known"),
            (c"mute", c"01189@known"),
        ],
        ..OURS
    });
    for (name, expected) in [(c"known", &[][..]), (c"new", &[WAW, "01189"])] {
        let buffer = buffer(gpu);
        gpu.name_object(buffer, name);
        race(gpu, buffer);
        let barriers =
            [Barrier::new().buffer(buffer).offset(512), Barrier::new().buffer(buffer).size(512)];
        gpu.record(|commands| unsafe {
            gpu.device.cmd_pipeline_barrier2(
                commands,
                &vk::DependencyInfo::default().buffer_memory_barriers(&barriers),
            )
        });
        assert_eq!(heard(gpu), expected);
    }
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn each_named_object_gets_its_finding_until_a_limit_that_is_said() {
    let gpu = &Gpu::new(OURS);
    let buffer = buffer(gpu);
    (0..1200).for_each(|_| race(gpu, super::named(gpu, buffer)));
    assert_eq!(heard(gpu), [&[WAW; 1000][..], &["REACHED"]].concat());
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn a_fill_of_the_whole_size_ends_with_the_last_whole_word() {
    let gpu = &Gpu::new(OURS);
    for (offset, races) in [(64, false), (63, true)] {
        let target = gpu.buffer(&[0; 66], vk::BufferUsageFlags::TRANSFER_DST).handle;
        let source = buffer(gpu);
        gpu.record(|commands| unsafe {
            gpu.device.cmd_fill_buffer(commands, target, 0, vk::WHOLE_SIZE, 0);
            gpu.device.cmd_copy_buffer(
                commands,
                source,
                target,
                &[vk::BufferCopy::default().dst_offset(offset).size(2)],
            );
        });
        assert_eq!(heard(gpu), [WAW][..usize::from(races)]);
    }
}
