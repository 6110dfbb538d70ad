//! One message of each kind, as a user reads it.

use std::ffi::CStr;

use ash::vk::{self, AccessFlags as A, ImageLayout as L, PipelineStageFlags as S};
use vk_barrier::{Barrier, Use};
use vk_barrier_tests::device::{Binding, Drawing, Gpu, Spec, image_info};
use vk_barrier_tests::golden;

use super::{COLOR, EVERYTHING, fill};

const CULL: &str = "
@group(0) @binding(0) var<storage, read_write> arguments: array<u32>;
@compute @workgroup_size(1) fn compute() { arguments[0] = 1u; }";
const POINTS: &str = "
@vertex fn vertex(@location(0) at: vec4f) -> @builtin(position) vec4f { return at; }
@fragment fn fragment() -> @location(0) vec4f { return vec4f(1.0); }";
const BLUR: &str = "
@group(0) @binding(0) var picture: texture_2d<f32>;
var<private> sink: f32;
@compute @workgroup_size(1) fn compute() { sink = textureLoad(picture, vec2(0), 0).r; }";

type Mistake = unsafe fn(&Gpu, vk::CommandBuffer);

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn each_kind_of_mistake_gives_one_message_with_its_fix() {
    let mistakes: [(&str, Mistake); 10] = [
        ("a dispatch feeds an indirect one with no barrier", unsynchronized_arguments),
        ("an original barrier lacks the access", weak_original_barrier),
        ("a draw reads what was written before its pass", unsynchronized_vertices),
        ("two passes on one attachment have no dependency", missing_dependency),
        ("a transition is missing", missing_transition),
        ("a barrier names the wrong level", wrong_level),
        ("a shader reads what a transition has discarded", discarded_contents),
        ("two buffers alias", unsynchronized_aliases),
        ("a timeline is waited for at too low a value", low_timeline_value),
        ("a barrier is invalid", invalid_barrier),
    ];
    let mut text = String::new();
    for (title, mistake) in mistakes {
        let gpu = &Gpu::new(EVERYTHING);
        gpu.name_object(gpu.queue, c"graphics");
        gpu.run(|commands| unsafe { mistake(gpu, named(gpu, commands, c"frame")) });
        let messages = gpu.layer.take();
        assert_eq!(messages.len(), 1, "{title}: {messages:#?}");
        let severity = if messages[0].is_error { "error" } else { "warning" };
        text += &format!("# {title}\n{severity}: {}\n\n", messages[0].text);
    }
    golden::check("layer-messages.txt", &text);
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn a_fix_is_the_same_with_advice_on() {
    let [without, with] = [super::OURS, Spec::ADVISED].map(|spec| {
        let gpu = &Gpu::new(spec);
        let info = image_info(4, vk::ImageUsageFlags::TRANSFER_DST).mip_levels(2);
        let image = named(gpu, gpu.create_image(&info, true).unwrap(), c"pyramid");
        let others = buffer(gpu, c"others");
        super::set_layout(gpu, image, L::GENERAL);
        let barrier = |commands, earlier: Use| {
            let barrier = vk_barrier::between_image(earlier, Use::TRANSFER_DST, image, COLOR);
            gpu.barrier(commands, &[], &[barrier.unwrap().subresource_range(level(0))]).unwrap();
        };
        gpu.run(|commands| barrier(commands, Use::NOTHING));
        gpu.run(|commands| {
            // It is meant for level 1, which a command far after it uses.
            barrier(named(gpu, commands, c"frame"), Use::COMPUTE_STORAGE_READ);
            (0..12).for_each(|word| fill(gpu, commands, others, 4 * word..4 * word + 4));
            unsafe { clear(gpu, commands, image, 1) };
        });
        let first = gpu.layer.take().remove(0).text;
        first[first.find("fix:").unwrap()..].to_owned()
    });
    assert!(without.contains(".baseMipLevel = 1"), "{without}");
    assert_eq!(with, without);
}

unsafe fn unsynchronized_arguments(gpu: &Gpu, commands: vk::CommandBuffer) {
    let arguments = buffer(gpu, c"arguments");
    let cull = gpu.compute(CULL, &[Binding::Storage(arguments)]);
    let idle = gpu.compute("@compute @workgroup_size(1) fn compute() {}", &[]);
    gpu.name_object(cull.handle, c"cull");
    gpu.bind(commands, cull);
    unsafe { gpu.device.cmd_dispatch(commands, 1, 1, 1) };
    gpu.bind(commands, idle);
    unsafe { gpu.device.cmd_dispatch_indirect(commands, arguments, 0) };
}

unsafe fn weak_original_barrier(gpu: &Gpu, commands: vk::CommandBuffer) {
    let [from, to] = [c"results", c"read-back"].map(|name| buffer(gpu, name));
    let barrier = vk::MemoryBarrier::default().src_access_mask(A::TRANSFER_WRITE);
    let flags = vk::DependencyFlags::empty();
    fill(gpu, commands, from, 0..64);
    unsafe {
        gpu.device.cmd_pipeline_barrier(
            commands,
            S::TRANSFER,
            S::TRANSFER,
            flags,
            &[barrier],
            &[],
            &[],
        );
        gpu.device.cmd_copy_buffer(commands, from, to, &[vk::BufferCopy::default().size(64)]);
    }
}

unsafe fn unsynchronized_vertices(gpu: &Gpu, commands: vk::CommandBuffer) {
    let vertices = buffer(gpu, c"vertices");
    let image = gpu.image(4, vk::ImageUsageFlags::COLOR_ATTACHMENT);
    let target = gpu.target(image, L::GENERAL, vk::AttachmentLoadOp::CLEAR);
    let topology = vk::PrimitiveTopology::POINT_LIST;
    let drawing =
        Drawing { source: POINTS, bindings: &[], topology, has_vertex_buffer: true, target };
    transition(
        gpu,
        commands,
        image.handle,
        Use::NOTHING,
        Use::COLOR_ATTACHMENT.in_layout(L::GENERAL),
    );
    fill(gpu, commands, vertices, 0..64);
    gpu.pass(commands, target, || unsafe {
        gpu.bind(commands, gpu.graphics(&drawing));
        gpu.device.cmd_bind_vertex_buffers(commands, 0, &[vertices], &[0]);
        gpu.device.cmd_draw(commands, 4, 1, 0, 0);
    });
}

unsafe fn missing_dependency(gpu: &Gpu, commands: vk::CommandBuffer) {
    let image = gpu.image(4, vk::ImageUsageFlags::COLOR_ATTACHMENT);
    let target = gpu.target(image, L::GENERAL, vk::AttachmentLoadOp::CLEAR);
    gpu.name_object(image.handle, c"scene");
    transition(
        gpu,
        commands,
        image.handle,
        Use::NOTHING,
        Use::COLOR_ATTACHMENT.in_layout(L::GENERAL),
    );
    (0..2).for_each(|_| gpu.pass(commands, target, || ()));
}

unsafe fn missing_transition(gpu: &Gpu, commands: vk::CommandBuffer) {
    unsafe { clear_and_blur(gpu, commands, |_| ()) };
}

unsafe fn wrong_level(gpu: &Gpu, commands: vk::CommandBuffer) {
    let info = image_info(4, vk::ImageUsageFlags::TRANSFER_DST).mip_levels(2);
    let image = named(gpu, gpu.create_image(&info, true).unwrap(), c"pyramid");
    let barrier = vk_barrier::between_image(Use::NOTHING, Use::TRANSFER_DST, image, COLOR);
    gpu.barrier(commands, &[], &[barrier.unwrap().subresource_range(level(0))]).unwrap();
    unsafe { clear(gpu, commands, image, 1) };
}

unsafe fn discarded_contents(gpu: &Gpu, commands: vk::CommandBuffer) {
    let cleared = Use::TRANSFER_DST.in_layout(L::UNDEFINED);
    let discard = |image| transition(gpu, commands, image, cleared, Use::COMPUTE_SAMPLED);
    unsafe { clear_and_blur(gpu, commands, discard) };
}

unsafe fn clear_and_blur(gpu: &Gpu, commands: vk::CommandBuffer, between: impl Fn(vk::Image)) {
    let image = gpu.image(4, vk::ImageUsageFlags::SAMPLED | vk::ImageUsageFlags::TRANSFER_DST);
    let blur = gpu.compute(BLUR, &[Binding::Texture(image, L::SHADER_READ_ONLY_OPTIMAL)]);
    gpu.name_object(image.handle, c"albedo");
    gpu.name_object(blur.handle, c"blur");
    transition(gpu, commands, image.handle, Use::NOTHING, Use::TRANSFER_DST);
    unsafe { clear(gpu, commands, image.handle, 0) };
    between(image.handle);
    gpu.bind(commands, blur);
    unsafe { gpu.device.cmd_dispatch(commands, 1, 1, 1) };
}

unsafe fn unsynchronized_aliases(gpu: &Gpu, commands: vk::CommandBuffer) {
    let info = vk::BufferCreateInfo::default().size(64).usage(vk::BufferUsageFlags::TRANSFER_DST);
    let (first, memory) = gpu.create_buffer(&info, true);
    let (second, _) = gpu.create_buffer(&info, false);
    unsafe { gpu.device.bind_buffer_memory(second, memory, 0) }.unwrap();
    fill(gpu, commands, named(gpu, first, c"shadow scratch"), 0..64);
    fill(gpu, commands, named(gpu, second, c"bloom scratch"), 0..64);
}

unsafe fn low_timeline_value(gpu: &Gpu, _: vk::CommandBuffer) {
    let buffer = buffer(gpu, c"particles");
    let timeline = named(gpu, gpu.semaphore_of_type(vk::SemaphoreType::TIMELINE), c"frames");
    let all = gpu.command_buffers(2, vk::CommandBufferLevel::PRIMARY);
    for ((commands, name), signalled) in all.into_iter().zip([c"simulate", c"reset"]).zip(1..) {
        let at = |value| {
            let one = vk::SemaphoreSubmitInfo::default().semaphore(timeline).value(value);
            [one.stage_mask(vk::PipelineStageFlags2::ALL_COMMANDS)]
        };
        let [waits, signals] = [at(0), at(signalled)];
        let recorded = [vk::CommandBufferSubmitInfo::default().command_buffer(commands)];
        let batch = vk::SubmitInfo2::default().wait_semaphore_infos(&waits);
        let batch = batch.command_buffer_infos(&recorded).signal_semaphore_infos(&signals);
        unsafe {
            gpu.device
                .begin_command_buffer(named(gpu, commands, name), &Default::default())
                .unwrap();
            fill(gpu, commands, buffer, 0..64);
            gpu.device.end_command_buffer(commands).unwrap();
            gpu.device.queue_submit2(gpu.queue, &[batch], vk::Fence::null()).unwrap();
        }
    }
}

unsafe fn invalid_barrier(gpu: &Gpu, commands: vk::CommandBuffer) {
    let stage = vk::PipelineStageFlags2::VERTEX_SHADER;
    let barriers = [Barrier::new().dst(stage, vk::AccessFlags2::TRANSFER_READ).memory()];
    let info = vk::DependencyInfo::default().memory_barriers(&barriers);
    unsafe { gpu.device.cmd_pipeline_barrier2(commands, &info) };
}

fn buffer(gpu: &Gpu, name: &CStr) -> vk::Buffer {
    named(gpu, super::buffer(gpu), name)
}

fn named<H: vk::Handle + Copy>(gpu: &Gpu, handle: H, name: &CStr) -> H {
    gpu.name_object(handle, name);
    handle
}

fn transition(gpu: &Gpu, commands: vk::CommandBuffer, image: vk::Image, from: Use, to: Use) {
    let barrier = vk_barrier::between_image(from, to, image, COLOR);
    gpu.barrier(commands, &[], barrier.as_slice()).unwrap();
}

unsafe fn clear(gpu: &Gpu, commands: vk::CommandBuffer, image: vk::Image, index: u32) {
    let layout = L::TRANSFER_DST_OPTIMAL;
    let black = Default::default();
    unsafe { gpu.device.cmd_clear_color_image(commands, image, layout, &black, &[level(index)]) };
}

fn level(index: u32) -> vk::ImageSubresourceRange {
    let range = vk::ImageSubresourceRange::default().aspect_mask(COLOR).layer_count(1);
    range.base_mip_level(index).level_count(1)
}
