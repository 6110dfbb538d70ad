//! A swapchain with its semaphores, and the image that has been acquired from it.

use ash::vk;

use super::numbers::Queue;
use super::schedule::{Schedule, at_all_commands};
use crate::model::Error;

/// An image of a swapchain, which its frame presents.
#[derive(Clone, Copy)]
#[non_exhaustive]
pub struct Acquired {
    /// Its index in the swapchain.
    pub index: u32,
    /// Its handle.
    pub image: vk::Image,
}

pub(super) struct Swapchain {
    pub handle: vk::SwapchainKHR,
    images: Vec<vk::Image>,
    /// For each image, the semaphore that its present waits for. Only the image's next acquire shows
    /// that such a wait has ended.
    pub rendered: Vec<vk::Semaphore>,
    /// An image that a dropped frame has acquired stays here for the next.
    pub held: Option<Held>,
    /// Whether the open frame is to present it.
    pub is_due: bool,
    /// The family that presented to it first, and whether another has since.
    first_family: Option<u32>,
    has_several_families: bool,
}

#[derive(Clone, Copy)]
pub(super) struct Held {
    pub acquired: Acquired,
    /// The acquire signals it.
    pub semaphore: vk::Semaphore,
    pub is_suboptimal: bool,
}

impl Swapchain {
    pub fn new(
        schedule: &mut Schedule,
        handle: vk::SwapchainKHR,
        images: Vec<vk::Image>,
    ) -> Result<Self, Error> {
        let rendered = images.iter().map(|_| schedule.take_semaphore());
        Ok(Self {
            handle,
            rendered: rendered.collect::<Result<_, _>>()?,
            images,
            held: None,
            is_due: false,
            first_family: None,
            has_several_families: false,
        })
    }

    /// The image that is held, or else a new one. `None` if the swapchain is out of date.
    pub fn acquire(&mut self, schedule: &mut Schedule) -> Result<Option<Acquired>, Error> {
        if let Some(held) = self.held {
            return Ok(Some(held.acquired));
        }
        let semaphore = schedule.take_semaphore()?;
        let no_fence = vk::Fence::null();
        // SAFETY: the swapchain is alive, none of its images is held, and the semaphore is free.
        let result = unsafe {
            schedule.driver.swapchain.acquire_next_image(self.handle, u64::MAX, semaphore, no_fence)
        };
        let (index, is_suboptimal) = match result {
            Ok(acquired) => acquired,
            Err(error) => {
                schedule.free_semaphores.push(semaphore);
                let is_outdated = error == vk::Result::ERROR_OUT_OF_DATE_KHR;
                return if is_outdated { Ok(None) } else { Err(error.into()) };
            }
        };
        schedule.tracker.acquire(self.handle, index, semaphore, no_fence)?;
        let acquired = Acquired { index, image: self.images[index as usize] };
        self.held = Some(Held { acquired, semaphore, is_suboptimal });
        Ok(Some(acquired))
    }

    /// The image that the open frame is to present, if it has acquired one.
    pub fn due(&self) -> Option<Held> {
        self.held.filter(|_| self.is_due)
    }

    /// Notes that a queue of this family has its next image. Says whether another may own that.
    pub fn note_family(&mut self, family: u32) -> bool {
        self.has_several_families |= *self.first_family.get_or_insert(family) != family;
        self.has_several_families
    }

    /// Waits until nothing uses it, and destroys its semaphores.
    pub fn retire(&mut self, schedule: &mut Schedule) -> Result<(), Error> {
        if let Some(held) = self.held {
            // Only a wait makes the semaphore unsignalled again. Some queue has had a frame.
            schedule.submit_empty(Queue(0), &[at_all_commands(held.semaphore)], &[])?;
            self.rendered.push(held.semaphore);
            self.held = None;
        }
        schedule.wait_idle()?;
        self.rendered.drain(..).for_each(|semaphore| schedule.destroy_semaphore(semaphore));
        Ok(())
    }
}

impl std::fmt::Debug for Acquired {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Acquired").field("index", &self.index).finish_non_exhaustive()
    }
}
