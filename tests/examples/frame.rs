//! Many frames of an upload, a mip chain, a dispatch, two passes and a read-back. Each command
//! carries its uses, and no barrier, semaphore or fence is written here.

use ash::vk::{self, BufferUsageFlags as B, ImageUsageFlags as I};
use vk_barrier::Use;
use vk_barrier_tests::device::{Binding, Drawing, Gpu, Image, Pipeline, Spec, Target, image_info};
use vk_barrier_tracker::{BufferUses, Error, Frame, Framebuffer, ImageUses, Queues};

const SIDE: u32 = 16;
const LEVELS: u32 = 5;
const FRAMES: u8 = 100;
/// How many frames are on the queue at once.
const IN_FLIGHT: usize = 2;

/// The last level is the mean of the picture.
const MEAN: &str = "
@group(0) @binding(0) var picture: texture_2d<f32>;
@group(0) @binding(1) var<storage, read_write> mean: vec4f;
@compute @workgroup_size(1) fn compute() { mean = textureLoad(picture, vec2(0), 4); }";
const COVER: &str = "
@vertex fn vertex(@builtin(vertex_index) index: u32) -> @builtin(position) vec4f {
    return vec4f(f32(index & 1) * 4.0 - 1.0, f32(index >> 1) * 4.0 - 1.0, 0.0, 1.0);
}";
const PAINT: &str = "
@group(0) @binding(0) var<uniform> mean: vec4f;
@fragment fn fragment() -> @location(0) vec4f { return mean; }";
const INVERT: &str = "
@group(0) @binding(0) var painted: texture_2d<f32>;
@fragment fn fragment(@builtin(position) place: vec4f) -> @location(0) vec4f {
    return vec4f(1.0 - textureLoad(painted, vec2i(place.xy), 0).rgb, 1.0);
}";

struct Scene<'a> {
    gpu: &'a Gpu,
    /// The host has one of each for every frame in flight.
    staging: Vec<vk::Buffer>,
    results: Vec<vk::Buffer>,
    mean: vk::Buffer,
    picture: Image,
    painted: Image,
    screen: Image,
    compute: Pipeline,
    passes: [(Target, Framebuffer, Pipeline); 2],
}

fn main() -> Result<(), Error> {
    let gpu = Gpu::new(Spec::USUAL);
    run(&gpu)?;
    println!("On {}, {FRAMES} frames had the right pixels, and the layer said nothing.", gpu.name);
    Ok(())
}

fn run(gpu: &Gpu) -> Result<(), Error> {
    let mut queues = unsafe { Queues::new(&gpu.layer.instance, &gpu.device, gpu.profile.clone()) };
    let queue = queues.add_queue(gpu.queue, gpu.family, IN_FLIGHT)?;
    let scene = Scene::new(gpu, &mut queues)?;
    for number in 0..FRAMES + IN_FLIGHT as u8 {
        let mut frame = queues.frame(queue)?;
        if let Some(old) = number.checked_sub(IN_FLIGHT as u8) {
            let pixels = frame.read(scene.results[frame.slot()], ..)?;
            assert!(pixels.chunks(4).all(|pixel| pixel == [255 - old, 255 - 2 * old, 255, 255]));
        }
        scene.record(&mut frame, [number, 2 * number, 0, 255])?;
        assert!(frame.submit()?.findings.is_empty());
    }
    drop(queues);
    gpu.layer.assert_silent();
    Ok(())
}

impl<'a> Scene<'a> {
    fn record(&self, frame: &mut Frame, color: [u8; 4]) -> Result<(), Error> {
        let Self { gpu, mean, .. } = *self;
        let picture = self.picture.handle;
        let staging = self.staging[frame.slot()];
        frame.write(staging, ..)?.chunks_mut(4).for_each(|texel| texel.copy_from_slice(&color));
        frame.copy_buffer_to_image(staging, picture, &self.picture.region())?;
        for level in 1..LEVELS {
            frame.blit_image(picture, picture, &[halving(level)], vk::Filter::LINEAR)?;
        }
        frame.dispatch("mean", [picture.sampled(), mean.write()], |commands| {
            gpu.bind(commands, self.compute);
            unsafe { gpu.device.cmd_dispatch(commands, 1, 1, 1) };
        })?;
        let inputs = [("paint", mean.uniform()), ("invert", self.painted.handle.sampled())];
        for ((target, framebuffer, pipeline), (name, input)) in self.passes.iter().zip(inputs) {
            let input = input.at(vk::PipelineStageFlags2::FRAGMENT_SHADER);
            frame.render_pass(
                name,
                framebuffer,
                &target.begin_info(),
                [input],
                |commands, _| {
                    gpu.bind(commands, *pipeline);
                    unsafe { gpu.device.cmd_draw(commands, 3, 1, 0, 0) };
                },
            )?;
        }
        let result = self.results[frame.slot()];
        frame.copy_image_to_buffer(self.screen.handle, result, &self.screen.region())
    }

    fn new(gpu: &'a Gpu, queues: &mut Queues) -> Result<Self, Error> {
        let mut image = |usage, levels, name| {
            let info = image_info(SIDE, usage).mip_levels(levels);
            let handle = gpu.create_image(&info, true).unwrap();
            queues.add_image(handle, &info, name).map(|()| Image { handle, side: SIDE })
        };
        let picture = image(I::TRANSFER_SRC | I::TRANSFER_DST | I::SAMPLED, LEVELS, "picture")?;
        let painted = image(I::COLOR_ATTACHMENT | I::SAMPLED, 1, "painted")?;
        let screen = image(I::COLOR_ATTACHMENT | I::TRANSFER_SRC, 1, "screen")?;
        let mut buffer =
            |usage, name| gpu.mapped_buffer(queues, (SIDE * SIDE * 4).into(), usage, name);
        let mean = buffer(B::STORAGE_BUFFER | B::UNIFORM_BUFFER, "mean");
        let staging = (0..IN_FLIGHT).map(|_| buffer(B::TRANSFER_SRC, "staging")).collect();
        let results = (0..IN_FLIGHT).map(|_| buffer(B::TRANSFER_DST, "result")).collect();

        let sampled = |image| Binding::Texture(image, Use::FRAGMENT_SAMPLED.layout());
        let passes = [(painted, PAINT, Binding::Uniform(mean)), (screen, INVERT, sampled(painted))];
        let passes = passes.map(|(image, shader, binding)| {
            let target =
                gpu.target(image, Use::COLOR_ATTACHMENT.layout(), vk::AttachmentLoadOp::CLEAR);
            let pass = target.track(queues.tracker(), image.handle);
            let pipeline = gpu.graphics(&Drawing {
                source: &format!("{COVER}{shader}"),
                bindings: &[binding],
                topology: vk::PrimitiveTopology::TRIANGLE_LIST,
                has_vertex_buffer: false,
                target,
            });
            (target, Framebuffer::new(&pass, &[target.view], 1), pipeline)
        });
        let compute = gpu.compute(MEAN, &[sampled(picture), Binding::Storage(mean)]);
        Ok(Self { gpu, staging, results, mean, picture, painted, screen, compute, passes })
    }
}

/// From the level before `level` to that.
fn halving(level: u32) -> vk::ImageBlit {
    let layers = |mip_level| vk::ImageSubresourceLayers {
        aspect_mask: vk::ImageAspectFlags::COLOR,
        mip_level,
        base_array_layer: 0,
        layer_count: 1,
    };
    let corners = |level: u32| {
        [
            vk::Offset3D::default(),
            vk::Offset3D { x: SIDE as i32 >> level, y: SIDE as i32 >> level, z: 1 },
        ]
    };
    vk::ImageBlit {
        src_subresource: layers(level - 1),
        src_offsets: corners(level - 1),
        dst_subresource: layers(level),
        dst_offsets: corners(level),
    }
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn every_frame_has_its_pixels() {
    use vk_barrier_tests::device::Validation;
    for spec in [Spec::USUAL, Spec::OLDEST] {
        for validation in [Validation::WithHazards, Validation::OursWithShaders] {
            run(&Gpu::new(Spec { validation, ..spec })).unwrap();
        }
    }
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn its_barriers_get_no_advice() {
    for spec in [Spec::USUAL, Spec::OLDEST] {
        let gpu = Gpu::new(spec.advised());
        run(&gpu).unwrap();
        let advice = gpu.end();
        assert!(advice.is_empty(), "{advice:#?}");
    }
}
