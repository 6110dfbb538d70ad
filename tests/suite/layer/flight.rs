//! Objects that are changed or destroyed while a submission uses them, on a driver that runs nothing.

use ash::vk::{self, DescriptorBindingFlags as Flags, DescriptorType as T, ImageLayout as L};
use vk_barrier_tests::device::{Gpu, Interface, Slot, Written};

use super::{fill, heard, host, named, set_layout};

/// One submission, and what it uses.
struct Frame<'a> {
    gpu: &'a Gpu,
    pool: vk::CommandPool,
    commands: vk::CommandBuffer,
    fence: vk::Fence,
    buffer: vk::Buffer,
    memory: vk::DeviceMemory,
    image: vk::Image,
    view: vk::ImageView,
    interface: Interface,
}

fn gpu() -> Gpu {
    extern "system" fn succeed() -> vk::Result {
        vk::Result::SUCCESS
    }
    let faked = [
        c"vkQueueSubmit",
        c"vkQueueSubmit2",
        c"vkWaitForFences",
        c"vkWaitSemaphores",
        c"vkDestroyBuffer",
        c"vkDestroyImage",
        c"vkDestroyImageView",
        c"vkFreeMemory",
        c"vkDestroyCommandPool",
        c"vkDestroyFence",
    ];
    host::gpu(&faked.map(|name| (name, succeed as _)))
}

impl<'a> Frame<'a> {
    fn new(gpu: &'a Gpu) -> Self {
        let device = &gpu.device;
        let late = Slot { flags: Flags::UPDATE_AFTER_BIND, ..Slot::one(T::SAMPLED_IMAGE) };
        let interface = gpu.interface(&[Slot::one(T::SAMPLED_IMAGE), late]);
        let image = named(gpu, gpu.image(4, vk::ImageUsageFlags::SAMPLED).handle);
        set_layout(gpu, image, L::GENERAL);
        let buffer = gpu.buffer(&[0; 64], vk::BufferUsageFlags::TRANSFER_DST);
        let source = "layout(binding = 0) uniform texture2D one; shared vec4 sink; void main() { sink = texelFetch(one, ivec2(0), 0); }";
        let pipeline = gpu.kernel(interface, source, None);
        unsafe {
            let pool = vk::CommandPoolCreateInfo::default()
                .flags(vk::CommandPoolCreateFlags::RESET_COMMAND_BUFFER);
            let pool = device.create_command_pool(&pool, None).unwrap();
            let one =
                vk::CommandBufferAllocateInfo::default().command_pool(pool).command_buffer_count(1);
            let frame = Self {
                gpu,
                pool,
                commands: named(gpu, device.allocate_command_buffers(&one).unwrap()[0]),
                fence: named(gpu, gpu.fence()),
                buffer: named(gpu, buffer.handle),
                memory: buffer.memory,
                image,
                view: named(gpu, gpu.view(image, 1)),
                interface,
            };
            frame.update(0);
            device.begin_command_buffer(frame.commands, &Default::default()).unwrap();
            fill(gpu, frame.commands, frame.buffer, 0..64);
            gpu.order(frame.commands, vk_barrier::Use::TRANSFER_DST, vk_barrier::Use::TRANSFER_DST);
            gpu.bind(frame.commands, pipeline);
            device.cmd_dispatch(frame.commands, 1, 1, 1);
            device.end_command_buffer(frame.commands).unwrap();
            frame
        }
    }

    fn update(&self, binding: u32) {
        self.gpu.write_descriptor(
            self.interface,
            (binding, 0),
            T::SAMPLED_IMAGE,
            Written::Image(self.view, L::GENERAL),
        );
    }

    fn submit(&self, commands: &[vk::CommandBuffer], fence: vk::Fence) {
        let batch = vk::SubmitInfo::default().command_buffers(commands);
        unsafe { self.gpu.device.queue_submit(self.gpu.queue, &[batch], fence) }.unwrap();
    }
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn nothing_may_change_until_the_host_has_waited() {
    let gpu = &gpu();
    let device = &gpu.device;
    // Each with its ids before the wait, and after it.
    type Change<'a> = (&'a [&'a str], &'a [&'a str], &'a dyn Fn(&Frame));
    let changes: [Change; 14] = unsafe {
        [
            (&["00922"], &[], &|it| device.destroy_buffer(it.buffer, None)),
            (&["01000"], &[], &|it| device.destroy_image(it.image, None)),
            (&["01026"], &[], &|it| device.destroy_image_view(it.view, None)),
            (&["00677"], &[], &|it| device.free_memory(it.memory, None)),
            (&["03047"], &[], &|it| it.update(0)),
            (&[], &[], &|it| it.update(1)),
            (&["00049"], &[], &|it| {
                device.begin_command_buffer(it.commands, &Default::default()).unwrap()
            }),
            (&["00045"], &[], &|it| {
                device.reset_command_buffer(it.commands, Default::default()).unwrap()
            }),
            (&["00047"], &[], &|it| device.free_command_buffers(it.pool, &[it.commands])),
            (&["00040"], &[], &|it| {
                device.reset_command_pool(it.pool, Default::default()).unwrap()
            }),
            (&["00041"], &[], &|it| device.destroy_command_pool(it.pool, None)),
            (&["00071"], &[], &|it| it.submit(&[it.commands], vk::Fence::null())),
            (&["01123"], &[], &|it| device.reset_fences(&[it.fence]).unwrap()),
            (&["00064"], &["00063"], &|it| it.submit(&[], it.fence)),
        ]
    };
    for (before, after, change) in changes {
        for has_waited in [false, true] {
            let frame = Frame::new(gpu);
            let earlier = gpu.start(|_| ());
            frame.submit(&[frame.commands], frame.fence);
            let later = gpu.start(|_| ());
            gpu.wait(if has_waited { later } else { earlier });
            change(&frame);
            assert_eq!(
                heard(gpu),
                if has_waited { after } else { before },
                "{before:?}, waited: {has_waited}"
            );
            unsafe { device.device_wait_idle() }.unwrap();
        }
    }
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn a_wait_for_a_timeline_ends_only_the_batches_before_its_signal() {
    let gpu = &gpu();
    let timeline = named(gpu, gpu.semaphore_of_type(vk::SemaphoreType::TIMELINE));
    let frames = [0; 2].map(|_| Frame::new(gpu));
    let commands = frames
        .each_ref()
        .map(|frame| [vk::CommandBufferSubmitInfo::default().command_buffer(frame.commands)]);
    // The Khronos layer takes a signal at any stage for the end of its batch, and so do we.
    let signal = vk::SemaphoreSubmitInfo::default()
        .semaphore(timeline)
        .stage_mask(vk::PipelineStageFlags2::COMPUTE_SHADER);
    let signals = [1, 2].map(|value| [signal.value(value)]);
    let batches = [0, 1].map(|index| {
        vk::SubmitInfo2::default()
            .command_buffer_infos(&commands[index])
            .signal_semaphore_infos(&signals[index])
    });
    unsafe {
        gpu.device.queue_submit2(gpu.queue, &batches, vk::Fence::null()).unwrap();
        gpu.device
            .wait_semaphores(
                &vk::SemaphoreWaitInfo::default().semaphores(&[timeline]).values(&[1]),
                0,
            )
            .unwrap();
        for (frame, expected) in frames.iter().zip([&[][..], &["00922"]]) {
            gpu.device.destroy_buffer(frame.buffer, None);
            assert_eq!(heard(gpu), expected);
        }
    }
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn a_binary_semaphore_is_signalled_and_waited_for_in_turn() {
    let gpu = &gpu();
    for (operations, expected) in
        [("swsw", &[][..]), ("ss", &["00067"]), ("w", &["03238"]), ("sww", &["03238"])]
    {
        let semaphores = [named(gpu, gpu.semaphore_of_type(vk::SemaphoreType::BINARY))];
        let stages = [vk::PipelineStageFlags::ALL_COMMANDS];
        for operation in operations.chars() {
            let batch = match operation {
                's' => vk::SubmitInfo::default().signal_semaphores(&semaphores),
                _ => vk::SubmitInfo::default()
                    .wait_semaphores(&semaphores)
                    .wait_dst_stage_mask(&stages),
            };
            unsafe { gpu.device.queue_submit(gpu.queue, &[batch], vk::Fence::null()) }.unwrap();
        }
        assert_eq!(heard(gpu), expected, "{operations}");
    }
}
