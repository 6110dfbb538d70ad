//! Uploads an image and reads it back behind checked barriers, and shows a bad one being refused.

use ash::vk::{self, BufferUsageFlags, ImageAspectFlags, ImageLayout, ImageUsageFlags};
use vk_barrier::{Barrier, Error, Use, between_buffer, between_image};
use vk_barrier_tests::device::{Gpu, Spec};

const SIDE: u32 = 32;

fn main() -> Result<(), Error> {
    let gpu = Gpu::new(Spec::USUAL);
    round_trip(&gpu)?;
    println!(
        "{SIDE}x{SIDE} pixels came back unchanged from {}, and the layer said nothing.",
        gpu.name
    );
    println!("\nA bad barrier is refused, and nothing is recorded:\n{}", bad_barrier(&gpu));
    Ok(())
}

fn round_trip(gpu: &Gpu) -> Result<(), Error> {
    let pixels: Vec<_> = (0..SIDE * SIDE * 4).map(|index| (index % 251) as u8).collect();
    let source = gpu.buffer(&pixels, BufferUsageFlags::TRANSFER_SRC);
    let result = gpu.buffer(&vec![0; pixels.len()], BufferUsageFlags::TRANSFER_DST);
    let image = gpu.image(SIDE, ImageUsageFlags::TRANSFER_SRC | ImageUsageFlags::TRANSFER_DST);
    let step =
        |earlier, later| between_image(earlier, later, image.handle, ImageAspectFlags::COLOR);

    gpu.run(|commands| unsafe {
        gpu.barrier(commands, &[], step(Use::NOTHING, Use::TRANSFER_DST).as_slice())?;
        let layout = ImageLayout::TRANSFER_DST_OPTIMAL;
        gpu.device.cmd_copy_buffer_to_image(
            commands,
            source.handle,
            image.handle,
            layout,
            &image.region(),
        );

        gpu.barrier(commands, &[], step(Use::TRANSFER_DST, Use::TRANSFER_SRC).as_slice())?;
        let layout = ImageLayout::TRANSFER_SRC_OPTIMAL;
        gpu.device.cmd_copy_image_to_buffer(
            commands,
            image.handle,
            layout,
            result.handle,
            &image.region(),
        );

        gpu.barrier(
            commands,
            between_buffer(Use::TRANSFER_DST, Use::HOST_READ, result.handle).as_slice(),
            &[],
        )
    })?;
    assert_eq!(gpu.read(result), pixels);
    gpu.layer.assert_silent();
    Ok(())
}

/// A fragment shader cannot do a transfer write.
fn bad_barrier(gpu: &Gpu) -> Error {
    let image = gpu.image(SIDE, ImageUsageFlags::TRANSFER_DST);
    let wrong = Barrier::new()
        .dst(vk::PipelineStageFlags2::FRAGMENT_SHADER, vk::AccessFlags2::TRANSFER_WRITE)
        .layouts(ImageLayout::UNDEFINED, ImageLayout::TRANSFER_DST_OPTIMAL)
        .image(image.handle, ImageAspectFlags::COLOR);
    let error = gpu.run(|commands| gpu.barrier(commands, &[], &[wrong])).unwrap_err();
    // Had it been recorded, the layer would have spoken.
    gpu.layer.assert_silent();
    error
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn pixels_come_back_through_each_command() {
    let through_extension = Spec { api_version: vk::API_VERSION_1_1, ..Spec::USUAL };
    for spec in [Spec::USUAL, through_extension, Spec::OLDEST] {
        let gpu = Gpu::new(spec);
        round_trip(&gpu).unwrap();
        let error = bad_barrier(&gpu);
        let paths: Vec<_> = error.violations().iter().map(|violation| violation.path()).collect();
        assert_eq!(paths, ["pImageMemoryBarriers[0].dstAccessMask"], "{spec:?}");
    }
}
