//! A program that does little but record, under no layer, under ours and under Khronos's.

use std::sync::Mutex;
use std::time::Instant;

use ash::vk::{self, BufferUsageFlags as B, ImageUsageFlags as I};
use vk_barrier::{Use, between_buffer, between_image};
use vk_barrier_tests::device::{
    Binding, Drawing, Features, Gpu, Image, Interface, Pipeline, Slot, Spec, Target, Validation,
    Written,
};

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

/// In the bindless round, each draw pushes an index into this many textures, and an address.
const TEXTURES: u32 = 1000;
const BINDLESS_VERTEX: &str = "
layout(buffer_reference) buffer Places { vec4 all[]; };
layout(push_constant) uniform Pushed { Places places; uint material; };
void main() { gl_Position = places.all[gl_VertexIndex]; }";
const BINDLESS_FRAGMENT: &str = "
layout(binding = 0) uniform texture2D textures[];
layout(push_constant) uniform Pushed { uvec2 places; uint material; };
layout(location = 0) out vec4 colour;
void main() { colour = texelFetch(textures[material], ivec2(0), 0); }";

/// What one thread records with.
struct Lane {
    commands: vk::CommandBuffer,
    staging: vk::Buffer,
    vertices: vk::Buffer,
    images: [Image; 2],
    target: Target,
    pipelines: [Pipeline; 2],
    /// The same graphics pipeline for the bindless round, and the address of the vertices.
    bindless: (Pipeline, Interface, vk::DeviceAddress),
}

impl Lane {
    fn new(gpu: &Gpu) -> Self {
        let [staging, vertices] =
            [B::TRANSFER_SRC, B::STORAGE_BUFFER | B::VERTEX_BUFFER | B::SHADER_DEVICE_ADDRESS]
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
            bindless: Self::bindless(gpu, images[0], vertices, target),
        }
    }

    fn bindless(
        gpu: &Gpu,
        image: Image,
        vertices: vk::Buffer,
        target: Target,
    ) -> (Pipeline, Interface, vk::DeviceAddress) {
        use vk::DescriptorBindingFlags as Flags;
        let ty = vk::DescriptorType::SAMPLED_IMAGE;
        let flags = Flags::PARTIALLY_BOUND | Flags::UPDATE_AFTER_BIND;
        let interface = gpu.interface(&[Slot { count: TEXTURES, flags, ..Slot::one(ty) }]);
        let texture = Written::Image(gpu.view(image.handle, 1), Use::FRAGMENT_SAMPLED.layout());
        (0..DRAWS).for_each(|draw| gpu.write_descriptor(interface, (0, 100 * draw), ty, texture));
        let stages = [
            gpu.shader(vk::ShaderStageFlags::VERTEX, BINDLESS_VERTEX),
            gpu.shader(vk::ShaderStageFlags::FRAGMENT, BINDLESS_FRAGMENT),
        ];
        let written = [vk::PipelineColorBlendAttachmentState::default()
            .color_write_mask(vk::ColorComponentFlags::RGBA)];
        let blend = vk::PipelineColorBlendStateCreateInfo::default().attachments(&written);
        let info =
            vk::GraphicsPipelineCreateInfo::default().stages(&stages).color_blend_state(&blend);
        (gpu.rasterizer(interface, info.render_pass(target.pass)), interface, gpu.address(vertices))
    }

    unsafe fn draw(&self, device: &ash::Device, is_bindless: bool) {
        let commands = self.commands;
        let (pipeline, interface, address) = self.bindless;
        if is_bindless { pipeline } else { self.pipelines[1] }.bind(device, commands);
        unsafe {
            if !is_bindless {
                device.cmd_bind_vertex_buffers(commands, 0, &[self.vertices], &[0]);
            }
            for draw in 0..DRAWS {
                if is_bindless {
                    let pushed =
                        [address + 48 * u64::from(draw), (100 * draw).into()].map(u64::to_ne_bytes);
                    device.cmd_push_constants(
                        commands,
                        interface.layout,
                        vk::ShaderStageFlags::ALL,
                        0,
                        pushed.as_flattened(),
                    );
                }
                device.cmd_draw(commands, 3, 1, if is_bindless { 0 } else { 3 * draw }, 0);
            }
        }
    }

    unsafe fn record(&self, device: &ash::Device, is_bindless: bool) {
        let commands = self.commands;
        let sampled = Use::FRAGMENT_SAMPLED.and(Use::COMPUTE_SAMPLED);
        let image = |earlier: Use, later, index: usize| {
            between_image(earlier, later, self.images[index].handle, vk::ImageAspectFlags::COLOR)
        };
        let vertices = if is_bindless {
            Use::new(vk::PipelineStageFlags2::VERTEX_SHADER, vk::AccessFlags2::SHADER_STORAGE_READ)
        } else {
            Use::VERTEX_BUFFER
        };
        let calls = [
            (None, image(sampled.discarding(), Use::TRANSFER_DST, 0)),
            (
                between_buffer(
                    vertices.and(Use::COMPUTE_STORAGE_WRITE),
                    Use::COMPUTE_STORAGE_WRITE,
                    self.vertices,
                ),
                image(Use::TRANSFER_DST, sampled, 0),
            ),
            (
                between_buffer(Use::COMPUTE_STORAGE_WRITE, vertices, self.vertices),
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
                self.target.pass(device, commands, || self.draw(device, is_bindless));
            }
        }
    }
}

/// Nanoseconds for each round, until the slowest thread has recorded. Submission is added.
fn frame(gpu: &Gpu, lanes: &[Lane], is_bindless: bool) -> f64 {
    let device = &gpu.device;
    let slowest = Mutex::new(0.0_f64);
    let start = std::sync::Barrier::new(lanes.len());
    std::thread::scope(|threads| {
        for lane in lanes {
            threads.spawn(|| unsafe {
                device.begin_command_buffer(lane.commands, &Default::default()).unwrap();
                start.wait();
                let start = Instant::now();
                lane.record(device, is_bindless);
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
    let under = |validation| Spec { validation, features: Features::Everything, ..Spec::USUAL };
    let specs = [
        under(Validation::Off),
        under(Validation::Ours),
        under(Validation::OursWithShaders),
        Spec { settings: &[(c"backtrace", c"1")], ..under(Validation::Ours) },
        Spec { settings: &[(c"advice", c"1")], ..under(Validation::Ours) },
        under(Validation::WithHazards),
    ];
    let all = specs.map(|spec| {
        let gpu = Gpu::new(spec);
        ([Lane::new(&gpu), Lane::new(&gpu)], gpu)
    });
    println!(
        "\n| round | threads | no layer, ns a round | ours adds | with shaders | with backtrace | with advice | Khronos's adds | Khronos's / ours |\n|---|--:|--:|--:|--:|--:|--:|--:|--:|"
    );
    let row = |(round, threads): (&str, usize)| {
        let is_bindless = round == "bindless";
        let [plain, layered @ ..] = medians(|_| {
            all.each_ref()
                .map(|(lanes, gpu)| [(); 2].map(|()| frame(gpu, &lanes[..threads], is_bindless))[1])
        });
        let [ours, shaders, traced, advised, khronos] = layered.map(|time| time - plain);
        println!(
            "| {round} | {threads} | {plain:.0} | {ours:.0} | {shaders:.0} | {traced:.0} | {advised:.0} | {khronos:.0} | {:.1} |",
            khronos / ours
        );
        let suffix = if is_bindless { "_bindless" } else { "" };
        format!("\"layer_vs_layer_on_{threads}{suffix}\":{:.2}", khronos / ours)
    };
    [("plain", 1), ("plain", 2), ("bindless", 1), ("bindless", 2)].map(row).into()
}
