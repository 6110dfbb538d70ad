//! Swapchains, acquires and presents.

use ash::vk;
use smallvec::SmallVec;
use vk_barrier::pointers::{array, find};
use vk_barrier::rules::ids;

use super::Call;

impl Call<'_> {
    pub fn add_swapchain(
        &self,
        swapchain: vk::SwapchainKHR,
        info: &vk::SwapchainCreateInfoKHR<'_>,
    ) {
        let bare = vk::SwapchainCreateInfoKHR::default()
            .flags(info.flags)
            .surface(info.surface)
            .old_swapchain(info.old_swapchain)
            .image_format(info.image_format)
            .image_extent(info.image_extent)
            .image_array_layers(info.image_array_layers)
            .image_usage(info.image_usage)
            .image_sharing_mode(info.image_sharing_mode)
            .present_mode(info.present_mode);
        self.remove(swapchain);
        // With no usage here it is in a struct of the chain, and the images stay unknown.
        if !info.image_usage.is_empty() && !self.device.is_group {
            self.device.objects.swapchains.insert(swapchain, (bare, 0));
        }
    }

    /// A program may ask for them any number of times, and for only the first few.
    pub fn add_swapchain_images(&self, swapchain: vk::SwapchainKHR, images: &[vk::Image]) {
        let tracker = &self.device.tracker;
        let swapchains = &self.device.objects.swapchains;
        let Some((info, known)) = swapchains.get(swapchain).filter(|known| known.1 < images.len())
        else {
            return;
        };
        swapchains.insert(swapchain, (info, images.len()));
        images[known..].iter().for_each(|image| self.remove(*image));
        // SAFETY: it has no chain.
        let _ = unsafe { tracker.add_swapchain(swapchain, &info, &images[known..]) };
        for image in images[known..]
            .iter()
            .filter(|_| info.image_usage.contains(vk::ImageUsageFlags::STORAGE))
        {
            tracker.allow_unseen_writes((*image).into());
        }
    }

    pub fn acquire(
        &self,
        swapchain: vk::SwapchainKHR,
        index: u32,
        semaphore: vk::Semaphore,
        fence: vk::Fence,
        result: vk::Result,
    ) {
        if matches!(result, vk::Result::SUCCESS | vk::Result::SUBOPTIMAL_KHR) {
            self.learn_image(swapchain, index);
            let _ = self.device.tracker.acquire(swapchain, index, semaphore, fence);
            let id = if self.name == "vkAcquireNextImageKHR" {
                ids::SIGNALLED_TWICE_ACQUIRE
            } else {
                ids::SIGNALLED_TWICE_ACQUIRE_2
            };
            let finding = self.flight().signals.signal(semaphore, id, &self.origin());
            self.device.report(finding);
        }
    }

    pub fn release_image(&self, swapchain: vk::SwapchainKHR, index: u32) {
        self.device.tracker.release_image(swapchain, index);
    }

    pub unsafe fn present(&self, queue: vk::Queue, info: &vk::PresentInfoKHR<'_>) {
        // SAFETY: the pointers are the program's.
        let (waits, swapchains, indices, fences) = unsafe {
            let fences = find::<vk::SwapchainPresentFenceInfoEXT<'_>>(info.p_next)
                .map_or(&[][..], |all| array(all.p_fences, all.swapchain_count));
            let count = info.swapchain_count;
            (
                array(info.p_wait_semaphores, info.wait_semaphore_count),
                array(info.p_swapchains, count),
                array(info.p_image_indices, count),
                fences,
            )
        };
        let images: SmallVec<[_; 2]> =
            swapchains.iter().copied().zip(indices.iter().copied()).collect();
        let call = self.origin();
        for semaphore in waits {
            let finding =
                self.flight().signals.wait(*semaphore, ids::NEVER_SIGNALLED_PRESENT, &call);
            self.device.report(finding);
        }
        self.device.report(self.device.tracker.present(call, queue, waits, &images, fences));
        self.device.note_submission();
    }

    /// A present that ends in `OUT_OF_DATE` or the like has still been made.
    pub unsafe fn present_failed(&self, info: &vk::PresentInfoKHR<'_>, result: vk::Result) {
        if !matches!(
            result,
            vk::Result::ERROR_OUT_OF_HOST_MEMORY | vk::Result::ERROR_OUT_OF_DEVICE_MEMORY
        ) {
            return;
        }
        let count = info.swapchain_count;
        // SAFETY: the pointers are the program's.
        let (swapchains, indices) =
            unsafe { (array(info.p_swapchains, count), array(info.p_image_indices, count)) };
        // SAFETY: the same.
        let waits = unsafe { array(info.p_wait_semaphores, info.wait_semaphore_count) };
        waits.iter().for_each(|semaphore| self.flight().signals.lose(*semaphore));
        for (swapchain, index) in swapchains.iter().zip(indices) {
            self.device.tracker.take_back_present(*swapchain, *index);
        }
    }

    pub(super) fn bind_to_swapchain(
        &self,
        image: vk::Image,
        swapchain: vk::SwapchainKHR,
        index: u32,
    ) {
        self.learn_image(swapchain, index);
        self.device.tracker.set_lacks_memory(image.into(), false);
        self.device.tracker.bind_to_swapchain(image, swapchain, index);
    }

    /// Asks the driver for the images, if the program has not asked for this one.
    fn learn_image(&self, swapchain: vk::SwapchainKHR, index: u32) {
        let device = self.device;
        if device.objects.swapchains.get(swapchain).is_none_or(|known| known.1 > index as usize) {
            return;
        }
        // SAFETY: that is the function's type, and the array has room for `count` images.
        unsafe {
            let ask =
                device.next_named::<vk::PFN_vkGetSwapchainImagesKHR>(&[c"vkGetSwapchainImagesKHR"]);
            let Some(ask) = ask else { return };
            let mut count = 0;
            let _ = ask(device.handle, swapchain, &mut count, std::ptr::null_mut());
            let mut images = vec![vk::Image::null(); count as usize];
            if ask(device.handle, swapchain, &mut count, images.as_mut_ptr()) == vk::Result::SUCCESS
            {
                self.add_swapchain_images(swapchain, &images);
            }
        }
    }
}
