//! Swapchains, on a driver that only pretends to present.

use std::cell::Cell;

use ash::khr::{surface, swapchain};
use ash::vk::{self, ImageLayout as L};
use vk_barrier_tests::device::{Gpu, image_info};

use super::{heard, host, named, set_layout};

const FORMAT: vk::Format = vk::Format::B8G8R8A8_UNORM;
const USAGE: vk::ImageUsageFlags = vk::ImageUsageFlags::COLOR_ATTACHMENT;

thread_local!(static RESULT: Cell<vk::Result> = const { Cell::new(vk::Result::SUCCESS) });

struct Window<'a> {
    gpu: &'a Gpu,
    functions: swapchain::Device,
    surface: vk::SurfaceKHR,
    swapchain: vk::SwapchainKHR,
}

fn gpu() -> Gpu {
    extern "system" fn present() -> vk::Result {
        RESULT.replace(vk::Result::SUCCESS)
    }
    extern "system" fn succeed() -> vk::Result {
        vk::Result::SUCCESS
    }
    host::gpu(&[
        (c"vkQueuePresentKHR", present as _),
        (c"vkGetFenceStatus", succeed as _),
        (c"vkQueueSubmit", succeed as _),
    ])
}

impl<'a> Window<'a> {
    fn new(gpu: &'a Gpu) -> Self {
        let headless =
            ash::ext::headless_surface::Instance::new(&gpu.layer.entry, &gpu.layer.instance);
        let surface =
            unsafe { headless.create_headless_surface(&Default::default(), None) }.unwrap();
        let info = vk::SwapchainCreateInfoKHR::default()
            .surface(surface)
            .min_image_count(4)
            .image_format(FORMAT)
            .image_extent(vk::Extent2D { width: 4, height: 4 })
            .image_array_layers(1)
            .image_usage(USAGE)
            .pre_transform(vk::SurfaceTransformFlagsKHR::IDENTITY)
            .composite_alpha(vk::CompositeAlphaFlagsKHR::OPAQUE)
            .present_mode(vk::PresentModeKHR::FIFO);
        let functions = swapchain::Device::new(&gpu.layer.instance, &gpu.device);
        let swapchain = unsafe { functions.create_swapchain(&info, None) }.unwrap();
        Self { gpu, functions, surface, swapchain }
    }

    /// Acquires an image and waits for it, and only then asks which it is.
    fn acquire(&self) -> (u32, vk::Image) {
        let fence = self.gpu.fence();
        unsafe {
            let (index, _) = self
                .functions
                .acquire_next_image(self.swapchain, u64::MAX, Default::default(), fence)
                .unwrap();
            self.gpu.wait(fence);
            (
                index,
                named(
                    self.gpu,
                    self.functions.get_swapchain_images(self.swapchain).unwrap()[index as usize],
                ),
            )
        }
    }

    fn present(&self, index: u32) -> Result<bool, vk::Result> {
        let swapchains = [self.swapchain];
        let indices = [index];
        let info = vk::PresentInfoKHR::default().swapchains(&swapchains).image_indices(&indices);
        unsafe { self.functions.queue_present(self.gpu.queue, &info) }
    }
}

impl Drop for Window<'_> {
    fn drop(&mut self) {
        unsafe {
            self.functions.destroy_swapchain(self.swapchain, None);
            surface::Instance::new(&self.gpu.layer.entry, &self.gpu.layer.instance)
                .destroy_surface(self.surface, None);
        }
    }
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn an_image_is_followed_under_either_handle_even_if_it_was_acquired_before_it_was_asked_for() {
    let gpu = &gpu();
    for (is_bound, layout) in [
        (false, L::PRESENT_SRC_KHR),
        (false, L::GENERAL),
        (true, L::PRESENT_SRC_KHR),
        (true, L::GENERAL),
    ] {
        let window = Window::new(gpu);
        let (index, image) = window.acquire();
        let mut created = vk::ImageSwapchainCreateInfoKHR::default().swapchain(window.swapchain);
        let mut bound = vk::BindImageMemorySwapchainInfoKHR::default()
            .swapchain(window.swapchain)
            .image_index(index);
        let info = image_info(4, USAGE).format(FORMAT).push_next(&mut created);
        unsafe {
            let own = gpu.device.create_image(&info, None).unwrap();
            gpu.device
                .bind_image_memory2(&[vk::BindImageMemoryInfo::default()
                    .image(own)
                    .push_next(&mut bound)])
                .unwrap();
            set_layout(gpu, if is_bound { own } else { image }, layout);
            gpu.device.destroy_image(own, None);
        }
        window.present(index).unwrap();
        assert_eq!(heard(gpu), ["01430"][..usize::from(layout == L::GENERAL)], "bound: {is_bound}");
    }
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn a_present_that_is_out_of_date_takes_the_image_and_one_without_memory_does_not() {
    let gpu = &gpu();
    for (result, is_kept) in
        [(vk::Result::ERROR_OUT_OF_HOST_MEMORY, true), (vk::Result::ERROR_OUT_OF_DATE_KHR, false)]
    {
        let window = Window::new(gpu);
        let (index, image) = window.acquire();
        set_layout(gpu, image, L::PRESENT_SRC_KHR);
        RESULT.set(result);
        assert_eq!(window.present(index), Err(result));
        gpu.layer.assert_silent();
        window.present(index).unwrap();
        assert_eq!(heard(gpu), ["01430"][..usize::from(!is_kept)], "{result:?}");
    }
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn each_fence_of_a_present_frees_its_semaphore() {
    let gpu = &gpu();
    for waited in [Some(0), Some(1), None] {
        let windows = [0; 2].map(|_| Window::new(gpu));
        let indices = windows.each_ref().map(|window| {
            let (index, image) = window.acquire();
            set_layout(gpu, image, L::PRESENT_SRC_KHR);
            index
        });
        let swapchains = windows.each_ref().map(|window| window.swapchain);
        let fences = [0; 2].map(|_| gpu.fence());
        unsafe {
            let semaphore = gpu.device.create_semaphore(&Default::default(), None).unwrap();
            let semaphores = [gpu.keep(semaphore, ash::Device::destroy_semaphore)];
            let signal = [vk::SubmitInfo::default().signal_semaphores(&semaphores)];
            gpu.device.queue_submit(gpu.queue, &signal, Default::default()).unwrap();
            let mut chained = vk::SwapchainPresentFenceInfoEXT::default().fences(&fences);
            let info = vk::PresentInfoKHR::default()
                .wait_semaphores(&semaphores)
                .swapchains(&swapchains)
                .image_indices(&indices);
            windows[0].functions.queue_present(gpu.queue, &info.push_next(&mut chained)).unwrap();
            waited
                .into_iter()
                .for_each(|index| assert!(gpu.device.get_fence_status(fences[index]).unwrap()));
            gpu.device.queue_submit(gpu.queue, &signal, Default::default()).unwrap();
        }
        assert_eq!(heard(gpu), ["00067"][..usize::from(waited.is_none())], "{waited:?}");
    }
}
