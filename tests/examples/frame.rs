//! Many frames of an upload, a mip chain, a dispatch, two passes and a read-back. The tracker writes
//! every barrier.

use ash::vk::{self, BufferUsageFlags as B, ImageUsageFlags as I};
use vk_barrier::Use;
use vk_barrier_tests::device::{
    Binding, Buffer, Drawing, Gpu, Image, Pipeline, Spec, Target, image_info,
};
use vk_barrier_tracker::{Access, Batch, Error, Mode, Recording, RenderPass, Tracker};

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
    staging: vk::Buffer,
    mean: vk::Buffer,
    picture: Image,
    painted: Image,
    screen: Image,
    compute: Pipeline,
    passes: [(Target, RenderPass, Pipeline); 2],
}

/// What one frame in flight has for itself.
struct Slot {
    /// One for the barriers that submission hands back, and one for the frame.
    commands: Vec<vk::CommandBuffer>,
    recording: Recording,
    fence: vk::Fence,
    result: Buffer,
}

fn main() -> Result<(), Error> {
    let gpu = Gpu::new(Spec::USUAL);
    run(&gpu)?;
    println!("On {}, {FRAMES} frames had the right pixels, and the layer said nothing.", gpu.name);
    Ok(())
}

fn run(gpu: &Gpu) -> Result<(), Error> {
    let tracker = Tracker::new(gpu.profile.clone(), gpu.recorder);
    let device = &gpu.device;
    let scene = Scene::new(gpu, &tracker)?;
    let mut slots =
        (0..IN_FLIGHT).map(|_| Slot::new(gpu, &tracker)).collect::<Result<Vec<_>, _>>()?;
    for frame in 0..FRAMES + IN_FLIGHT as u8 {
        let Slot { commands, recording, fence, result } =
            &mut slots[usize::from(frame) % IN_FLIGHT];
        if let Some(old) = frame.checked_sub(IN_FLIGHT as u8) {
            unsafe {
                device.wait_for_fences(&[*fence], true, !0).and(device.reset_fences(&[*fence]))
            }
            .unwrap();
            tracker.fence_signalled(*fence);
            assert_eq!(
                gpu.read(*result),
                [255 - old, 255 - 2 * old, 255, 255].repeat((SIDE * SIDE) as usize)
            );
        }
        if frame >= FRAMES {
            continue;
        }
        unsafe {
            commands
                .iter()
                .try_for_each(|one| device.begin_command_buffer(*one, &Default::default()))
                .unwrap();
            recording.begin(commands[1]);
            scene.record(recording, commands[1], [frame, 2 * frame, 0, 255], result.handle)?;
            let recordings = &[recording.finish()?];
            let submitted =
                tracker.submit(gpu.queue, &[Batch { recordings, ..Batch::default() }], *fence)?;
            submitted.barriers.iter().try_for_each(|between| between.record(commands[0]))?;
            assert!(recording.findings().is_empty() && submitted.findings.is_empty());
            commands.iter().try_for_each(|one| device.end_command_buffer(*one)).unwrap();
            device
                .queue_submit(
                    gpu.queue,
                    &[vk::SubmitInfo::default().command_buffers(commands)],
                    *fence,
                )
                .unwrap();
        }
    }
    gpu.layer.assert_silent();
    Ok(())
}

impl<'a> Scene<'a> {
    unsafe fn record(
        &self,
        it: &mut Recording,
        commands: vk::CommandBuffer,
        color: [u8; 4],
        result: vk::Buffer,
    ) -> Result<(), Error> {
        let device = &self.gpu.device;
        let picture = self.picture.handle;
        let src = Use::TRANSFER_SRC;
        let dst = Use::TRANSFER_DST;
        unsafe {
            it.prepare("vkCmdFillBuffer", &[Access::buffer(self.staging, dst)])?;
            device.cmd_fill_buffer(
                commands,
                self.staging,
                0,
                vk::WHOLE_SIZE,
                u32::from_le_bytes(color),
            );
            it.prepare(
                "vkCmdCopyBufferToImage",
                &[Access::buffer(self.staging, src), Access::image(picture, dst.discarding())],
            )?;
            device.cmd_copy_buffer_to_image(
                commands,
                self.staging,
                picture,
                dst.layout(),
                &self.picture.region(),
            );

            for level in 1..LEVELS {
                let from = Access::image(picture, src).levels(level - 1..level);
                it.prepare(
                    "vkCmdBlitImage",
                    &[from, Access::image(picture, dst).levels(level..=level)],
                )?;
                device.cmd_blit_image(
                    commands,
                    picture,
                    src.layout(),
                    picture,
                    dst.layout(),
                    &[halving(level)],
                    vk::Filter::LINEAR,
                );
            }

            it.prepare(
                "vkCmdDispatch",
                &[
                    Access::image(picture, Use::COMPUTE_SAMPLED),
                    Access::buffer(self.mean, Use::COMPUTE_STORAGE_WRITE),
                ],
            )?;
            self.gpu.bind(commands, self.compute);
            device.cmd_dispatch(commands, 1, 1, 1);

            let inputs = [
                Access::buffer(self.mean, Use::FRAGMENT_UNIFORM),
                Access::image(self.painted.handle, Use::FRAGMENT_SAMPLED),
            ];
            for ((target, pass, pipeline), input) in self.passes.iter().zip(inputs) {
                it.prepare("vkCmdDraw", &[input])?;
                it.begin_render_pass(pass, &[target.view], target.area, 1, Mode::Write)?;
                self.gpu.pass(commands, *target, || {
                    self.gpu.bind(commands, *pipeline);
                    device.cmd_draw(commands, 3, 1, 0, 0);
                });
                it.end_render_pass()?;
            }

            it.prepare(
                "vkCmdCopyImageToBuffer",
                &[Access::image(self.screen.handle, src), Access::buffer(result, dst)],
            )?;
            device.cmd_copy_image_to_buffer(
                commands,
                self.screen.handle,
                src.layout(),
                result,
                &self.screen.region(),
            );
            it.prepare("the host's read", &[Access::buffer(result, Use::HOST_READ)])
        }
    }

    fn new(gpu: &'a Gpu, tracker: &Tracker) -> Result<Self, Error> {
        let image = |usage, levels, name| {
            let info = image_info(SIDE, usage).mip_levels(levels);
            let handle = gpu.create_image(&info, true).unwrap();
            unsafe { tracker.add_image(handle, &info, name) }.map(|()| Image { handle, side: SIDE })
        };
        let picture = image(I::TRANSFER_SRC | I::TRANSFER_DST | I::SAMPLED, LEVELS, "picture")?;
        let painted = image(I::COLOR_ATTACHMENT | I::SAMPLED, 1, "painted")?;
        let screen = image(I::COLOR_ATTACHMENT | I::TRANSFER_SRC, 1, "screen")?;
        let staging = buffer(gpu, tracker, B::TRANSFER_SRC | B::TRANSFER_DST, "staging")?.handle;
        let mean = buffer(gpu, tracker, B::STORAGE_BUFFER | B::UNIFORM_BUFFER, "mean")?.handle;
        let sampled = |image| Binding::Texture(image, Use::FRAGMENT_SAMPLED.layout());
        let passes = [(painted, PAINT, Binding::Uniform(mean)), (screen, INVERT, sampled(painted))]
            .map(|(image, shader, binding)| {
                let target =
                    gpu.target(image, Use::COLOR_ATTACHMENT.layout(), vk::AttachmentLoadOp::CLEAR);
                let source = &format!("{COVER}{shader}");
                let topology = vk::PrimitiveTopology::TRIANGLE_LIST;
                (
                    target,
                    target.track(tracker, image.handle),
                    gpu.graphics(&Drawing {
                        source,
                        bindings: &[binding],
                        topology,
                        has_vertex_buffer: false,
                        target,
                    }),
                )
            });
        let compute = gpu.compute(MEAN, &[sampled(picture), Binding::Storage(mean)]);
        Ok(Self { gpu, staging, mean, picture, painted, screen, compute, passes })
    }
}

impl Slot {
    fn new(gpu: &Gpu, tracker: &Tracker) -> Result<Self, Error> {
        Ok(Self {
            commands: gpu.command_buffers(2, vk::CommandBufferLevel::PRIMARY),
            recording: tracker.recording(gpu.family)?,
            fence: gpu.keep(
                unsafe { gpu.device.create_fence(&Default::default(), None) }.unwrap(),
                ash::Device::destroy_fence,
            ),
            result: buffer(gpu, tracker, B::TRANSFER_DST, "result")?,
        })
    }
}

fn buffer(gpu: &Gpu, tracker: &Tracker, usage: B, name: &str) -> Result<Buffer, Error> {
    let buffer = gpu.buffer(&[0; (SIDE * SIDE * 4) as usize], usage);
    let info = vk::BufferCreateInfo::default().size((SIDE * SIDE * 4).into()).usage(usage);
    tracker.add_buffer(buffer.handle, &info, name).map(|()| buffer)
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
    for spec in [Spec::USUAL, Spec::OLDEST] {
        run(&Gpu::new(spec)).unwrap();
    }
}
