//! A compute queue works out a colour, and the graphics queue draws it to a headless swapchain, which
//! is created anew at another size now and then.

use ash::khr::{surface, swapchain};
use ash::vk::{self, BufferUsageFlags as B, ImageUsageFlags as I};
use vk_barrier_tests::device::{Binding, Features, Gpu, Image, Spec};
use vk_barrier_tracker::{BufferUses, Error, Frame, Queues};

const FRAMES: u8 = 60;
const FRAMES_OF_ONE_SIZE: u8 = 20;
const MAX_SIDE: u32 = 32;
const FORMAT: vk::Format = vk::Format::B8G8R8A8_UNORM;
const SPEC: Spec = Spec { features: Features::Everything, ..Spec::USUAL };

/// It makes the texel in the corner one step bluer.
const STEP: &str = "
@group(0) @binding(0) var<storage, read_write> texel: u32;
@compute @workgroup_size(1) fn compute() { texel += 1u; }";

struct Window {
    swapchain: vk::SwapchainKHR,
    side: u32,
    views: Vec<vk::ImageView>,
}

fn main() -> Result<(), Error> {
    let gpu = Gpu::new(SPEC);
    run(&gpu)?;
    println!("On {}, {FRAMES} frames had the right pixels, and the layer said nothing.", gpu.name);
    Ok(())
}

fn run(gpu: &Gpu) -> Result<(), Error> {
    let (entry, instance) = (&gpu.layer.entry, &gpu.layer.instance);
    let headless = ash::ext::headless_surface::Instance::new(entry, instance);
    let surface = unsafe { headless.create_headless_surface(&Default::default(), None) }?;
    let mut queues = unsafe { Queues::new(instance, &gpu.device, gpu.profile.clone()) };
    let graphics = queues.add_queue(gpu.queue, gpu.family, 2)?;
    let compute = queues.add_queue(gpu.compute_queue.0, gpu.compute_queue.1, 2)?;
    let texel = gpu.mapped_buffer(&mut queues, 4, B::STORAGE_BUFFER | B::TRANSFER_SRC, "texel");
    let size = u64::from(MAX_SIDE * MAX_SIDE * 4);
    let results = [(); 2].map(|()| gpu.mapped_buffer(&mut queues, size, B::TRANSFER_DST, "result"));
    let step = gpu.compute(STEP, &[Binding::Storage(texel)]);
    queues.write(texel, ..)?.copy_from_slice(&[0, 0, 0, 255]);

    let mut window = Window::new(gpu, &mut queues, surface, 8, None)?;
    for number in 1..=FRAMES {
        let mut frame = queues.frame(compute)?;
        frame.dispatch("step", [texel.read_write()], |commands| {
            gpu.bind(commands, step);
            unsafe { gpu.device.cmd_dispatch(commands, 1, 1, 1) };
        })?;
        assert!(frame.submit()?.findings.is_empty());

        let mut frame = queues.frame(graphics)?;
        let result = results[frame.slot()];
        if number > 2 {
            // The image of two frames ago has the texel, and then the red of its clear.
            assert_eq!(frame.read(result, ..8)?, [number - 2, 0, 0, 255, 0, 0, 255, 255]);
        }
        window.draw(&mut frame, texel, result)?;
        let outcome = frame.submit()?;
        assert!(outcome.findings.is_empty());
        if outcome.is_outdated || number % FRAMES_OF_ONE_SIZE == 0 {
            let side = (window.side * 2).min(MAX_SIDE);
            window = Window::new(gpu, &mut queues, surface, side, Some(window))?;
        }
    }
    window.destroy(gpu, &mut queues)?;
    drop(queues);
    unsafe { surface::Instance::new(entry, instance).destroy_surface(surface, None) };
    gpu.layer.assert_silent();
    Ok(())
}

impl Window {
    /// Clears the next image, puts the texel in its corner, and copies it to `result`.
    fn draw(&self, frame: &mut Frame, texel: vk::Buffer, result: vk::Buffer) -> Result<(), Error> {
        let acquired = frame.acquire(self.swapchain)?.expect("a headless surface keeps its size");
        let red = vk::ClearValue { color: vk::ClearColorValue { float32: [1.0, 0.0, 0.0, 1.0] } };
        let colors = [vk::RenderingAttachmentInfo::default()
            .image_view(self.views[acquired.index as usize])
            .image_layout(vk::ImageLayout::COLOR_ATTACHMENT_OPTIMAL)
            .load_op(vk::AttachmentLoadOp::CLEAR)
            .clear_value(red)];
        let pass = vk::RenderingInfo::default()
            .render_area(vk::Extent2D { width: self.side, height: self.side }.into())
            .layer_count(1)
            .color_attachments(&colors);
        frame.render("background", &pass, [], |_| ())?;
        let square = |side| Image { handle: acquired.image, side }.region();
        frame.copy_buffer_to_image(texel, acquired.image, &square(1))?;
        frame.copy_image_to_buffer(acquired.image, result, &square(self.side))
    }

    fn new(
        gpu: &Gpu,
        queues: &mut Queues,
        surface: vk::SurfaceKHR,
        side: u32,
        old: Option<Self>,
    ) -> Result<Self, Error> {
        let info = vk::SwapchainCreateInfoKHR::default()
            .surface(surface)
            .min_image_count(4)
            .image_format(FORMAT)
            .image_extent(vk::Extent2D { width: side, height: side })
            .image_array_layers(1)
            .image_usage(I::COLOR_ATTACHMENT | I::TRANSFER_SRC | I::TRANSFER_DST)
            .pre_transform(vk::SurfaceTransformFlagsKHR::IDENTITY)
            .composite_alpha(vk::CompositeAlphaFlagsKHR::OPAQUE)
            .present_mode(vk::PresentModeKHR::FIFO)
            .old_swapchain(old.as_ref().map(|old| old.swapchain).unwrap_or_default());
        let swapchain = unsafe { functions(gpu).create_swapchain(&info, None) }?;
        old.map_or(Ok(()), |old| old.destroy(gpu, queues))?;
        let whole = vk::ImageSubresourceRange::default()
            .aspect_mask(vk::ImageAspectFlags::COLOR)
            .level_count(1)
            .layer_count(1);
        let views = queues.add_swapchain(swapchain, &info)?.into_iter().map(|image| {
            let info = vk::ImageViewCreateInfo::default()
                .image(image)
                .view_type(vk::ImageViewType::TYPE_2D)
                .format(FORMAT)
                .subresource_range(whole);
            let view = unsafe { gpu.device.create_image_view(&info, None) }?;
            queues.add_view(view, &info).map(|()| view)
        });
        Ok(Self { swapchain, side, views: views.collect::<Result<_, _>>()? })
    }

    fn destroy(self, gpu: &Gpu, queues: &mut Queues) -> Result<(), Error> {
        for view in self.views {
            queues.remove(view)?;
            unsafe { gpu.device.destroy_image_view(view, None) };
        }
        queues.remove(self.swapchain)?;
        unsafe { functions(gpu).destroy_swapchain(self.swapchain, None) };
        Ok(())
    }
}

fn functions(gpu: &Gpu) -> swapchain::Device {
    swapchain::Device::new(&gpu.layer.instance, &gpu.device)
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn every_frame_has_its_pixels() {
    use vk_barrier_tests::device::Validation;
    for validation in [Validation::WithHazards, Validation::OursWithShaders] {
        run(&Gpu::new(Spec { validation, ..SPEC })).unwrap();
    }
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn its_barriers_get_no_advice() {
    let gpu = Gpu::new(Spec { features: Features::Everything, ..Spec::ADVISED });
    run(&gpu).unwrap();
    let advice = gpu.end();
    assert!(advice.is_empty(), "{advice:#?}");
}
