//! One pass writes an image, and the next samples it in a fragment shader.

use ash::vk::{self, BufferUsageFlags, ImageAspectFlags, ImageUsageFlags};
use vk_barrier::{Error, Use, between_buffer, between_image, checked};
use vk_barrier_tests::device::{Binding, Drawing, Gpu, Spec};

const SIDE: u32 = 64;

/// One triangle that covers the target.
const COVER: &str = "
@vertex fn vertex(@builtin(vertex_index) index: u32) -> @builtin(position) vec4f {
    return vec4f(f32(index & 1) * 4.0 - 1.0, f32(index >> 1) * 4.0 - 1.0, 0.0, 1.0);
}";
const GRADIENT: &str = "
@fragment fn fragment(@builtin(position) place: vec4f) -> @location(0) vec4f {
    return vec4f(floor(place.xy) * 4.0 / 255.0, 0.0, 1.0);
}";
const INVERT: &str = "
@group(0) @binding(0) var picture: texture_2d<f32>;
@group(0) @binding(1) var nearest: sampler;
@fragment fn fragment(@builtin(position) place: vec4f) -> @location(0) vec4f {
    return vec4f(1.0 - textureSample(picture, nearest, place.xy / 64.0).rgb, 1.0);
}";

/// Written and validated by the compiler. Only the handle is left for run time.
const DRAWN_THEN_SAMPLED: vk::ImageMemoryBarrier2 = checked!(
    between_image(
        Use::COLOR_ATTACHMENT,
        Use::FRAGMENT_SAMPLED,
        vk::Image::null(),
        ImageAspectFlags::COLOR
    )
    .unwrap()
);

fn main() -> Result<(), Error> {
    let gpu = Gpu::new(Spec::USUAL);
    render(&gpu)?;
    println!(
        "On {}, the second pass saw every pixel of the first, and the layer said nothing.",
        gpu.name
    );
    Ok(())
}

fn render(gpu: &Gpu) -> Result<(), Error> {
    let texture = gpu.image(SIDE, ImageUsageFlags::COLOR_ATTACHMENT | ImageUsageFlags::SAMPLED);
    let screen = gpu.image(SIDE, ImageUsageFlags::COLOR_ATTACHMENT | ImageUsageFlags::TRANSFER_SRC);
    let result = gpu.buffer(&[0; (SIDE * SIDE * 4) as usize], BufferUsageFlags::TRANSFER_DST);
    let sampled = [Binding::Texture(texture, Use::FRAGMENT_SAMPLED.layout()), Binding::Sampler];
    let [first, second] = [(texture, GRADIENT, &[][..]), (screen, INVERT, &sampled)].map(
        |(image, shader, bindings)| {
            let target =
                gpu.target(image, Use::COLOR_ATTACHMENT.layout(), vk::AttachmentLoadOp::CLEAR);
            let source = &format!("{COVER}{shader}");
            let topology = vk::PrimitiveTopology::TRIANGLE_LIST;
            (
                target,
                gpu.graphics(&Drawing {
                    source,
                    bindings,
                    topology,
                    has_vertex_buffer: false,
                    target,
                }),
            )
        },
    );
    let step = |earlier, later, image| {
        between_image(earlier, later, image, ImageAspectFlags::COLOR).unwrap()
    };

    gpu.run(|commands| unsafe {
        let draw = |(target, pipeline)| {
            gpu.pass(commands, target, || {
                gpu.bind(commands, pipeline);
                gpu.device.cmd_draw(commands, 3, 1, 0, 0);
            });
        };
        gpu.barrier(
            commands,
            &[],
            &[texture, screen].map(|image| step(Use::NOTHING, Use::COLOR_ATTACHMENT, image.handle)),
        )?;
        draw(first);
        gpu.barrier(commands, &[], &[DRAWN_THEN_SAMPLED.image(texture.handle)])?;
        draw(second);
        gpu.barrier(
            commands,
            &[],
            &[step(Use::COLOR_ATTACHMENT, Use::TRANSFER_SRC, screen.handle)],
        )?;
        let layout = Use::TRANSFER_SRC.layout();
        gpu.device.cmd_copy_image_to_buffer(
            commands,
            screen.handle,
            layout,
            result.handle,
            &screen.region(),
        );
        gpu.barrier(
            commands,
            between_buffer(Use::TRANSFER_DST, Use::HOST_READ, result.handle).as_slice(),
            &[],
        )
    })?;

    let inverted =
        |index: u32| [255 - 4 * (index % SIDE) as u8, 255 - 4 * (index / SIDE) as u8, 255, 255];
    assert_eq!(gpu.read(result), (0..SIDE * SIDE).flat_map(inverted).collect::<Vec<_>>());
    gpu.layer.assert_silent();
    Ok(())
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn the_second_pass_sees_the_first() {
    for spec in [Spec::USUAL, Spec::OLDEST] {
        render(&Gpu::new(spec)).unwrap();
    }
}
