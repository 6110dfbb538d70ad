//! Swapchains: the presentation engine reads an image from its present until its next acquire.

use std::sync::Arc;

use ash::vk;
use smallvec::SmallVec;
use vk_barrier::ImageFacts;
use vk_barrier::rules::{Layout, Stages};

use super::jobs::{Job, Jobs};
use super::semaphores::{Fences, SemaphoreOp};
use super::swapchains::{Presentable, Presenting, Swapchain};
use super::tracker::Tracker;
use crate::model::{Call, Error, Part, Region, Resource, ResourceIndex, SemaphoreStep, Tape};
use crate::report::Finding;

impl Tracker {
    /// Adds the images of a swapchain. [`remove`](Self::remove) takes them away with it.
    ///
    /// # Errors
    ///
    /// [`Error::Duplicate`].
    ///
    /// # Safety
    ///
    /// `info.p_next` must be null or a valid chain.
    pub unsafe fn add_swapchain(
        &self,
        swapchain: vk::SwapchainKHR,
        info: &vk::SwapchainCreateInfoKHR<'_>,
        images: &[vk::Image],
    ) -> Result<(), Error> {
        if let Some(known) =
            images.iter().find(|image| self.registry().get((**image).into()).is_ok())
        {
            return Err(Error::Duplicate((*known).into()));
        }
        let like = vk::ImageCreateInfo::default()
            .image_type(vk::ImageType::TYPE_2D)
            .format(info.image_format)
            .extent(info.image_extent.into())
            .array_layers(info.image_array_layers)
            .usage(info.image_usage)
            .sharing_mode(info.image_sharing_mode);
        // SAFETY: the caller vouches for the chain.
        let facts = unsafe { ImageFacts::from_swapchain(info) };
        for (index, image) in images.iter().enumerate() {
            let resource = Resource { is_presentable: true, ..self.image(*image, &like, facts) };
            self.add(resource, Some(Layout::UNDEFINED), &format!("swapchain image {index}"))?;
            let resource = Arc::clone(self.registry().get((*image).into())?);
            self.jobs().add_presentable(swapchain, info, resource);
        }
        Ok(())
    }

    /// Says that `vkAcquireNextImageKHR` has given this index. The semaphore or the fence may be null.
    ///
    /// # Errors
    ///
    /// The swapchain is unknown, or has no such image.
    pub fn acquire(
        &self,
        swapchain: vk::SwapchainKHR,
        index: u32,
        semaphore: vk::Semaphore,
        fence: vk::Fence,
    ) -> Result<(), Error> {
        let jobs = &mut *self.jobs();
        let (image, lineage) = jobs.swapchains.image(swapchain, index)?;
        jobs.advance(|job| job.presents.iter().any(|presented| presented.handle == image.handle));
        let Some(state) = jobs.swapchains.images.get_mut(&image.handle) else { return Ok(()) };
        state.is_acquired = true;
        let Presentable { engine, last_present, .. } = *state;
        jobs.swapchains.end_presents(|one| one.lineage == lineage && one.number <= last_present);

        let read = jobs.step(engine);
        let signal = SemaphoreStep {
            semaphore,
            value: None,
            stages: Stages::ALL_COMMANDS,
            at: jobs.now(engine),
            is_signalled_outside: false,
        };
        jobs.tell(|onlookers, _| onlookers.acquire(&image, read, &signal));
        let part = Part { resource: ResourceIndex(0), region: Region::ALL };
        let tape = jobs.spare.tapes.take(|tape| tape.resources.push(image));
        jobs.execution.acquire(&tape, &part, read);
        let carried = jobs.carried_by_signal(engine, Stages::ALL_COMMANDS);
        if fence != vk::Fence::null() {
            jobs.fences.insert(fence, carried.clone());
        }
        if semaphore != vk::Semaphore::null() {
            jobs.signal(&SemaphoreOp::binary(semaphore), carried);
        }
        Ok(())
    }

    /// Takes a `vkQueuePresentKHR`: each image with its swapchain, and the fence of the present if
    /// it has one.
    ///
    /// # Errors
    ///
    /// A swapchain is unknown, or has no such image.
    #[track_caller]
    pub fn present(
        &self,
        queue: vk::Queue,
        waits: &[vk::Semaphore],
        images: &[(vk::SwapchainKHR, u32)],
        fence: vk::Fence,
    ) -> Result<Vec<Finding>, Error> {
        self.present_from(Call::of_caller("vkQueuePresentKHR"), queue, waits, images, &[fence])
    }

    pub(crate) fn present_from(
        &self,
        call: Call,
        queue: vk::Queue,
        waits: &[vk::Semaphore],
        images: &[(vk::SwapchainKHR, u32)],
        fences: &[vk::Fence],
    ) -> Result<Vec<Finding>, Error> {
        let fences: Fences =
            fences.iter().copied().filter(|one| *one != vk::Fence::null()).collect();
        let jobs = &mut *self.jobs();
        let found =
            images.iter().map(|(swapchain, index)| jobs.swapchains.image(*swapchain, *index));
        let (presents, lineages): (SmallVec<[_; 2]>, SmallVec<[_; 2]>) =
            found.collect::<Result<_, _>>()?;
        let Some((&(swapchain, _), &lineage)) = images.first().zip(lineages.first()) else {
            return Ok(Vec::new());
        };
        let queue = jobs.queue(queue);
        let number = jobs.swapchains.next_number();
        let mut is_shared = false;
        for image in &presents {
            if let Some(state) = jobs.swapchains.images.get_mut(&image.handle) {
                state.last_present = number;
                is_shared |= state.is_shared;
            }
        }
        // A shared image is never acquired again, so nothing would show that its present has ended.
        if !is_shared {
            let presenting =
                Presenting { swapchain, lineage, number, queue, fences: fences.clone() };
            jobs.swapchains
                .in_use
                .extend(waits.iter().map(|semaphore| (*semaphore, presenting.clone())));
        }
        let job = Job {
            queue,
            waits: waits.iter().copied().map(SemaphoreOp::binary).collect(),
            tapes: SmallVec::new(),
            signals: SmallVec::new(),
            fences,
            presents,
            call,
            batch: 0,
            number: None,
            api: None,
        };
        jobs.submit(job, &mut |_, _, _| ());
        jobs.advance(|_| false);
        Ok(std::mem::take(&mut jobs.findings))
    }
}

impl Jobs {
    /// The program has given an image back without presenting it.
    pub fn release_image(&mut self, swapchain: vk::SwapchainKHR, index: u32) {
        if let Ok((image, _)) = self.swapchains.image(swapchain, index)
            && let Some(state) = self.swapchains.images.get_mut(&image.handle)
        {
            state.is_acquired = false;
        }
    }

    /// The program keeps the image, and nothing waits for the present's semaphores.
    pub fn take_back_present(&mut self, swapchain: vk::SwapchainKHR, index: u32) {
        let Some(image) = self.swapchain_image(swapchain, index) else { return };
        let Some(state) = self.swapchains.images.get_mut(&image.handle) else { return };
        state.is_acquired = true;
        let number = state.last_present;
        self.swapchains.end_presents(|presenting| presenting.number == number);
        self.execution.ledger.memory.forget(&Tape::of_resources(vec![image]));
    }

    pub fn swapchain_image(
        &self,
        swapchain: vk::SwapchainKHR,
        index: u32,
    ) -> Option<Arc<Resource>> {
        self.swapchains.image(swapchain, index).ok().map(|(image, _)| image)
    }

    fn add_presentable(
        &mut self,
        handle: vk::SwapchainKHR,
        info: &vk::SwapchainCreateInfoKHR<'_>,
        image: Arc<Resource>,
    ) {
        use vk::PresentModeKHR as Mode;
        let queues = &mut self.execution.queues;
        let engine = self.swapchains.free_engines.pop().unwrap_or_else(|| queues.add());
        queues.reset(engine);
        let is_shared = [Mode::SHARED_DEMAND_REFRESH, Mode::SHARED_CONTINUOUS_REFRESH]
            .contains(&info.present_mode);
        let state = Presentable { engine, is_acquired: false, is_shared, last_present: 0 };
        self.swapchains.images.insert(image.handle, state);
        let lineage = self.swapchains.lineage_for(info);
        let new = Swapchain { images: Vec::new(), surface: info.surface, lineage };
        self.swapchains.all.entry(handle).or_insert(new).images.push(image);
    }
}
