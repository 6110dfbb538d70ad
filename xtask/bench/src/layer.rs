//! A program that does little but record, under no layer, under ours and under Khronos's.

use std::sync::Mutex;
use std::time::Instant;

use ash::vk::{self, BufferUsageFlags as B, ImageUsageFlags as I};
use vk_barrier::{Use, between_buffer, between_image};
use vk_barrier_tests::device::{Binding, Drawing, Gpu, Image, Pipeline, Spec, Target, Validation};

use crate::medians;

/// The rounds of a command buffer. Each has 3 barrier calls, a copy, a dispatch and a pass of 8 draws.
const ROUNDS: usize = 100;
const DRAWS: u32 = 8;
const SHADER: &str = "
@group(0) @binding(0) var picture: texture_2d<f32>;
@group(0) @binding(1) var<storage, read_write> places: array<vec4f>;
@compute @workgroup_size(1) fn compute() { places[0] = textureLoad(picture, vec2(0), 0); }
@vertex fn vertex(@location(0) place: vec4f) -> @builtin(position) vec4f { return place; }
@fragment fn fragment() -> @location(0) vec4f { return textureLoad(picture, vec2(0), 0); }";

/// What one thread records with.
struct Lane {
    commands: vk::CommandBuffer,
    staging: vk::Buffer,
    vertices: vk::Buffer,
    images: [Image; 2],
    target: Target,
    pipelines: [Pipeline; 2],
}

impl Lane {
    fn new(gpu: &Gpu) -> Self {
        let [staging, vertices] = [B::TRANSFER_SRC, B::STORAGE_BUFFER | B::VERTEX_BUFFER]
            .map(|usage| gpu.buffer(&[0; 1024], usage).handle);
        let images =
            [I::TRANSFER_DST | I::SAMPLED, I::COLOR_ATTACHMENT].map(|usage| gpu.image(4, usage));
        let target =
            gpu.target(images[1], Use::COLOR_ATTACHMENT.layout(), vk::AttachmentLoadOp::CLEAR);
        let bindings = &[
            Binding::Texture(images[0], Use::FRAGMENT_SAMPLED.layout()),
            Binding::Storage(vertices),
        ];
        let drawing = Drawing {
            source: SHADER,
            bindings,
            topology: vk::PrimitiveTopology::TRIANGLE_LIST,
            has_vertex_buffer: true,
            target,
        };
        let commands = gpu.command_buffers(1, vk::CommandBufferLevel::PRIMARY)[0];
        Self {
            commands,
            staging,
            vertices,
            images,
            target,
            pipelines: [gpu.compute(SHADER, bindings), gpu.graphics(&drawing)],
        }
    }

    unsafe fn record(&self, device: &ash::Device) {
        let commands = self.commands;
        let sampled = Use::FRAGMENT_SAMPLED.and(Use::COMPUTE_SAMPLED);
        let image = |earlier: Use, later, index: usize| {
            between_image(earlier, later, self.images[index].handle, vk::ImageAspectFlags::COLOR)
        };
        let calls = [
            (None, image(sampled.discarding(), Use::TRANSFER_DST, 0)),
            (
                between_buffer(
                    Use::VERTEX_BUFFER.and(Use::COMPUTE_STORAGE_WRITE),
                    Use::COMPUTE_STORAGE_WRITE,
                    self.vertices,
                ),
                image(Use::TRANSFER_DST, sampled, 0),
            ),
            (
                between_buffer(Use::COMPUTE_STORAGE_WRITE, Use::VERTEX_BUFFER, self.vertices),
                image(Use::COLOR_ATTACHMENT.discarding(), Use::COLOR_ATTACHMENT, 1),
            ),
        ];
        let infos = calls.each_ref().map(|(buffer, image)| {
            vk::DependencyInfo::default()
                .buffer_memory_barriers(buffer.as_slice())
                .image_memory_barriers(image.as_slice())
        });
        for _ in 0..ROUNDS {
            unsafe {
                device.cmd_pipeline_barrier2(commands, &infos[0]);
                device.cmd_copy_buffer_to_image(
                    commands,
                    self.staging,
                    self.images[0].handle,
                    Use::TRANSFER_DST.layout(),
                    &self.images[0].region(),
                );
                device.cmd_pipeline_barrier2(commands, &infos[1]);
                self.pipelines[0].bind(device, commands);
                device.cmd_dispatch(commands, 1, 1, 1);
                device.cmd_pipeline_barrier2(commands, &infos[2]);
                self.target.pass(device, commands, || {
                    self.pipelines[1].bind(device, commands);
                    device.cmd_bind_vertex_buffers(commands, 0, &[self.vertices], &[0]);
                    (0..DRAWS).for_each(|draw| device.cmd_draw(commands, 3, 1, 3 * draw, 0));
                });
            }
        }
    }
}

/// Nanoseconds for each round, until the slowest thread has recorded. Submission is added.
fn frame(gpu: &Gpu, lanes: &[Lane]) -> f64 {
    let device = &gpu.device;
    let slowest = Mutex::new(0.0_f64);
    let start = std::sync::Barrier::new(lanes.len());
    std::thread::scope(|threads| {
        for lane in lanes {
            threads.spawn(|| unsafe {
                device.begin_command_buffer(lane.commands, &Default::default()).unwrap();
                start.wait();
                let start = Instant::now();
                lane.record(device);
                device.end_command_buffer(lane.commands).unwrap();
                let taken = start.elapsed().as_nanos() as f64;
                let mut slowest = slowest.lock().unwrap();
                *slowest = slowest.max(taken);
            });
        }
    });
    let all = lanes.iter().map(|lane| lane.commands).collect::<Vec<_>>();
    let start = Instant::now();
    unsafe {
        device.queue_submit(
            gpu.queue,
            &[vk::SubmitInfo::default().command_buffers(&all)],
            vk::Fence::null(),
        )
    }
    .unwrap();
    let taken = start.elapsed().as_nanos() as f64 + slowest.into_inner().unwrap();
    unsafe { device.queue_wait_idle(gpu.queue) }.unwrap();
    gpu.layer.assert_silent();
    taken / (ROUNDS * lanes.len()) as f64
}

pub fn run() -> Vec<String> {
    let under = |validation| Spec { validation, ..Spec::USUAL };
    let specs = [
        under(Validation::Off),
        under(Validation::Ours),
        under(Validation::OursWithShaders),
        Spec { settings: &[(c"backtrace", c"1")], ..under(Validation::Ours) },
        under(Validation::WithHazards),
    ];
    let all = specs.map(|spec| {
        let gpu = Gpu::new(spec);
        ([Lane::new(&gpu), Lane::new(&gpu)], gpu)
    });
    println!(
        "\n| threads | no layer, ns a round | ours adds | with shaders | with backtrace | Khronos's adds | Khronos's / ours |\n|---|--:|--:|--:|--:|--:|--:|"
    );
    let row = |threads: usize| {
        let [plain, layered @ ..] = medians(|_| {
            all.each_ref().map(|(lanes, gpu)| [(); 2].map(|()| frame(gpu, &lanes[..threads]))[1])
        });
        let [ours, shaders, traced, khronos] = layered.map(|time| time - plain);
        println!(
            "| {threads} | {plain:.0} | {ours:.0} | {shaders:.0} | {traced:.0} | {khronos:.0} | {:.1} |",
            khronos / ours
        );
        format!("\"layer_vs_layer_on_{threads}\":{:.2}", khronos / ours)
    };
    [1, 2].map(row).into()
}
