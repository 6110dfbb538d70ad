//! A small renderer that fears races, for advice and pictures: `renderer FRAMES [OPTION]`.
//!
//! | option | effect |
//! |---|---|
//! | `race` | The third frame lacks the barrier after its upload. |
//! | `draws` | The scene has 10,000 draws. |
//! | `steps` | The simulation has 5,000 dispatches, each with a barrier. |
//! | `labels` | The same, with a label for each that is like no other. |
//! | `markup` | Names and labels look like HTML. |
//! | `abort` | It has the race, and aborts after that frame. |
//! | `memory` | It prints by how many bytes its heap has grown in the second half of its frames. |

use std::ffi::{CStr, CString};
use std::sync::Arc;

use ash::vk::{self, BufferUsageFlags as B, ImageUsageFlags as I};
use vk_barrier::{Use, between_image};
use vk_barrier_tests::device::{Binding, Drawing, Gpu, Image, Pipeline, Spec, Target, Validation};

const SIDE: u32 = 16;
const MARKUP: &str =
    "</script><img src=x onerror=\"document.body.id='broken'\"><!-- /*DATA*/ &amp;";
const SIMULATE: &str = "
@group(0) @binding(0) var<uniform> wind: vec4f;
@group(0) @binding(1) var<storage, read_write> particles: array<vec4f>;
@compute @workgroup_size(1) fn compute() { particles[0] += wind; }";
const POINTS: &str = "
@vertex fn vertex(@location(0) at: vec4f) -> @builtin(position) vec4f { return at; }";
const SHADOW: &str = "@fragment fn fragment() -> @location(0) vec4f { return vec4f(1.0); }";
const LIGHT: &str = "
@group(0) @binding(0) var shadows: texture_2d<f32>;
@fragment fn fragment() -> @location(0) vec4f { return textureLoad(shadows, vec2(0), 0); }";

struct Renderer<'a> {
    gpu: &'a Gpu,
    option: &'a str,
    wind: vk::Buffer,
    particles: vk::Buffer,
    screenshot: vk::Buffer,
    shadows: Image,
    scene: Image,
    simulate: Pipeline,
    passes: [(Target, Pipeline); 2],
}

fn main() {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    let frames: u32 = arguments[0].parse().unwrap();
    let option = arguments.get(1).map_or("", String::as_str);
    let mut gpu = Gpu::new(Spec { validation: Validation::Off, ..Spec::USUAL });
    Arc::get_mut(&mut gpu.layer).unwrap().stop_listening();
    let renderer = Renderer::new(&gpu, option);
    let mut halfway = 0;
    for frame in 1..=frames {
        let has_race = frame == 3 && ["race", "abort"].contains(&option);
        gpu.run(|commands| renderer.record(commands, has_race));
        if has_race && option == "abort" {
            std::process::abort();
        } else if frame == frames / 2 {
            halfway = heap();
        }
    }
    if option == "memory" {
        println!("{}", heap() - halfway);
    }
}

impl<'a> Renderer<'a> {
    fn new(gpu: &'a Gpu, option: &'a str) -> Self {
        let buffer = |usage, name| {
            let handle = gpu.buffer(&[0; (SIDE * SIDE * 4) as usize], usage).handle;
            gpu.name_object(handle, &named(name, option));
            handle
        };
        let image = |usage, name| {
            let image = gpu.image(SIDE, usage | I::COLOR_ATTACHMENT);
            gpu.name_object(image.handle, &named(name, option));
            image
        };
        let wind = buffer(B::UNIFORM_BUFFER | B::TRANSFER_DST, "wind");
        let particles = buffer(B::STORAGE_BUFFER | B::VERTEX_BUFFER, "particles");
        let shadows = image(I::SAMPLED, "shadow map");
        let scene = image(I::TRANSFER_SRC, "scene");
        let pass = |image, shader, bindings: &[Binding], name: &CStr| {
            let target =
                gpu.target(image, Use::COLOR_ATTACHMENT.layout(), vk::AttachmentLoadOp::CLEAR);
            let source = &format!("{POINTS}{shader}");
            let topology = vk::PrimitiveTopology::POINT_LIST;
            let pipeline = gpu.graphics(&Drawing {
                source,
                bindings,
                topology,
                has_vertex_buffer: true,
                target,
            });
            gpu.name_object(pipeline.handle, name);
            (target, pipeline)
        };
        let sampled = [Binding::Texture(shadows, Use::FRAGMENT_SAMPLED.layout())];
        let passes = [pass(shadows, SHADOW, &[], c"cast"), pass(scene, LIGHT, &sampled, c"light")];
        let simulate =
            gpu.compute(SIMULATE, &[Binding::Uniform(wind), Binding::Storage(particles)]);
        gpu.name_object(simulate.handle, c"move");
        gpu.name_object(gpu.queue, &named("graphics", option));
        let screenshot = buffer(B::TRANSFER_DST, "screenshot");
        Self { gpu, option, wind, particles, screenshot, shadows, scene, simulate, passes }
    }

    fn record(&self, commands: vk::CommandBuffer, has_race: bool) {
        let Self { gpu, option, shadows, scene, .. } = *self;
        let label = |name, record: &dyn Fn()| gpu.label(commands, &named(name, option), record);
        let transition = |image: Image, earlier, later| {
            let barrier = between_image(earlier, later, image.handle, vk::ImageAspectFlags::COLOR);
            gpu.barrier(commands, &[], barrier.as_slice()).unwrap();
        };
        gpu.name_object(commands, c"frame");
        label("upload", &|| unsafe {
            gpu.device.cmd_update_buffer(commands, self.wind, 0, &[0; 16])
        });
        if !has_race {
            gpu.order(commands, Use::TRANSFER_DST, Use::COMPUTE_UNIFORM);
        }
        label("simulate", &|| self.simulate(commands));
        label("shadows", &|| {
            transition(shadows, Use::NOTHING, Use::COLOR_ATTACHMENT);
            self.draw(commands, self.passes[0], 40);
            transition(shadows, Use::COLOR_ATTACHMENT, Use::FRAGMENT_SAMPLED);
        });
        label("scene", &|| {
            transition(scene, Use::NOTHING, Use::COLOR_ATTACHMENT);
            self.draw(commands, self.passes[1], if option == "draws" { 10_000 } else { 250 });
        });
        gpu.order_everything(commands);
        label("read back", &|| unsafe {
            transition(scene, Use::COLOR_ATTACHMENT, Use::TRANSFER_SRC);
            let layout = Use::TRANSFER_SRC.layout();
            gpu.device.cmd_copy_image_to_buffer(
                commands,
                scene.handle,
                layout,
                self.screenshot,
                &scene.region(),
            );
            gpu.order(commands, Use::TRANSFER_DST, Use::HOST_READ);
        });
    }

    fn simulate(&self, commands: vk::CommandBuffer) {
        let gpu = self.gpu;
        let step = || {
            unsafe { gpu.device.cmd_dispatch(commands, 1, 1, 1) };
            gpu.order_everything(commands);
        };
        gpu.bind(commands, self.simulate);
        match self.option {
            "steps" => (0..5000).for_each(|_| step()),
            "labels" => (0..5000).for_each(|number: u32| {
                let letters: Vec<_> = number.to_string().bytes().map(|digit| digit + 49).collect();
                gpu.label(commands, &CString::new(letters).unwrap(), step);
            }),
            _ => step(),
        }
    }

    fn draw(
        &self,
        commands: vk::CommandBuffer,
        (target, pipeline): (Target, Pipeline),
        draws: u32,
    ) {
        let gpu = self.gpu;
        gpu.pass(commands, target, || unsafe {
            gpu.bind(commands, pipeline);
            gpu.device.cmd_bind_vertex_buffers(commands, 0, &[self.particles], &[0]);
            (0..draws).for_each(|draw| gpu.device.cmd_draw(commands, 1, 1, draw % 4, 0));
        });
    }
}

fn named(name: &str, option: &str) -> CString {
    CString::new(if option == "markup" { MARKUP } else { name }).unwrap()
}

/// The bytes that are allocated, where the system says.
fn heap() -> i64 {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    return unsafe { libc::mallinfo2().uordblks + libc::mallinfo2().hblkhd } as i64;
    #[cfg(not(all(target_os = "linux", target_env = "gnu")))]
    0
}
