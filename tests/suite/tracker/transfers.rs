//! Every generated transfer command of a frame, on a device, each using what the one before wrote.

use ash::vk::{self, BufferUsageFlags as B, ImageUsageFlags as I};
use vk_barrier_tests::device::{Gpu, Image, Spec, Validation, image_info};
use vk_barrier_tracker::{Error, Frame, Queues};

use super::COLOR;

const SIDE: u32 = 4;
const BYTES: u64 = (SIDE * SIDE * 4) as u64;

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn each_transfer_has_its_barriers_and_gives_its_bytes() {
    for spec in [Spec::USUAL, Spec::OLDEST] {
        for validation in [Validation::WithHazards, Validation::OursWithShaders] {
            let gpu = Gpu::new(Spec { validation, ..spec });
            run(&gpu).unwrap();
            gpu.layer.assert_silent();
        }
    }
}

fn run(gpu: &Gpu) -> Result<(), Error> {
    let mut queues = unsafe { Queues::new(&gpu.layer.instance, &gpu.device, gpu.profile.clone()) };
    let queue = queues.add_queue(gpu.queue, gpu.family, 1)?;
    let usage = B::TRANSFER_SRC | B::TRANSFER_DST;
    let [staging, result] = [(); 2].map(|()| gpu.mapped_buffer(&mut queues, BYTES, usage, ""));
    let color = image_info(SIDE, I::TRANSFER_SRC | I::TRANSFER_DST | I::COLOR_ATTACHMENT);
    let depth = image_info(SIDE, I::TRANSFER_SRC | I::TRANSFER_DST).format(vk::Format::D32_SFLOAT);
    let infos = [color.samples(vk::SampleCountFlags::TYPE_4), color, color, depth];
    let [sampled, first, second, depth] = infos.map(|info| {
        let image = gpu.create_image(&info, true).unwrap();
        queues.add_image(image, &info, "").map(|()| image).unwrap()
    });
    let timestamps = vk::QueryPoolCreateInfo::default().query_type(vk::QueryType::TIMESTAMP);
    let pool = unsafe { gpu.device.create_query_pool(&timestamps.query_count(1), None) }?;
    let pool = gpu.keep(pool, ash::Device::destroy_query_pool);

    let [whole] = Image { handle: first, side: SIDE }.region();
    let layers = whole.image_subresource;
    let range = vk::ImageSubresourceRange::default().level_count(1).layer_count(1);
    let mut first_bytes = |record: &dyn Fn(&mut Frame) -> Result<(), Error>| {
        let mut frame = queues.frame(queue)?;
        record(&mut frame)?;
        frame.copy_buffer(staging, result, &[vk::BufferCopy::default().size(BYTES)])?;
        assert!(frame.submit()?.findings.is_empty());
        queues.read(result, ..8).map(<[u8]>::to_vec)
    };

    let resolved = first_bytes(&|frame| {
        let red = vk::ClearColorValue { float32: [1.0, 0.0, 0.0, 1.0] };
        frame.clear_color_image(sampled, &red, &[range.aspect_mask(COLOR)])?;
        let region = vk::ImageResolve::default().src_subresource(layers).dst_subresource(layers);
        frame.resolve_image(sampled, first, &[region.extent(whole.image_extent)])?;
        frame.copy_image_to_buffer(first, staging, &[whole])
    })?;
    assert_eq!(resolved, [255, 0, 0, 255, 255, 0, 0, 255]);

    let copied = first_bytes(&|frame| {
        frame.fill_buffer(staging, 0, vk::WHOLE_SIZE, 0x0909_0909)?;
        frame.update_buffer(staging, 4, &[1, 2, 3, 4])?;
        frame.copy_buffer_to_image(staging, first, &[whole])?;
        let region = vk::ImageCopy::default().src_subresource(layers).dst_subresource(layers);
        frame.copy_image(first, second, &[region.extent(whole.image_extent)])?;
        let corners = [Default::default(), vk::Offset3D { x: SIDE as i32, y: SIDE as i32, z: 1 }];
        let blit = vk::ImageBlit::default().src_subresource(layers).dst_subresource(layers);
        let blit = blit.src_offsets(corners).dst_offsets(corners);
        frame.blit_image(second, first, &[blit], vk::Filter::NEAREST)?;
        frame.copy_image_to_buffer(first, staging, &[whole])
    })?;
    assert_eq!(copied, [9, 9, 9, 9, 1, 2, 3, 4]);

    let depths = first_bytes(&|frame| {
        let aspect = vk::ImageAspectFlags::DEPTH;
        let half = vk::ClearDepthStencilValue { depth: 0.5, stencil: 0 };
        frame.clear_depth_stencil_image(depth, &half, &[range.aspect_mask(aspect)])?;
        let region = whole.image_subresource(layers.aspect_mask(aspect));
        frame.copy_image_to_buffer(depth, staging, &[region])
    })?;
    assert_eq!(depths[4..], 0.5_f32.to_ne_bytes());

    let queried = first_bytes(&|frame| {
        frame.record("time", [], |commands| unsafe {
            gpu.device.cmd_reset_query_pool(commands, pool, 0, 1);
            gpu.device.cmd_write_timestamp(commands, vk::PipelineStageFlags::TRANSFER, pool, 0);
        })?;
        let flags = vk::QueryResultFlags::WAIT | vk::QueryResultFlags::WITH_AVAILABILITY;
        frame.copy_query_pool_results(pool, 0, 1, staging, 0, 8, flags)
    })?;
    assert_eq!(queried[4..], 1_u32.to_ne_bytes());
    Ok(())
}
