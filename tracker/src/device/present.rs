//! Swapchains: the presentation engine reads an image from its present until its next acquire.

use std::panic::Location;
use std::sync::Arc;

use ash::vk;
use rustc_hash::FxHashMap;
use vk_barrier::ImageFacts;
use vk_barrier::rules::{Layout, Stages, ids};

use super::Tracker;
use super::host::OUTSIDE;
use super::queues::{Job, Queues};
use super::semaphores::Operation;
use crate::machine::{
    Contents, Fault, Held, Kind, LaneId, Later, Links, Now, Owner, Past, View, What, race,
};
use crate::model::{Error, Handle, Place, Resource, Site, Tape};
use crate::report::Finding;

#[derive(Default)]
pub(super) struct Swapchains {
    images: FxHashMap<vk::SwapchainKHR, Vec<Arc<Resource>>>,
    states: FxHashMap<Handle, Presentable>,
    /// The semaphores that a present may still wait for.
    in_use: Vec<vk::Semaphore>,
    presents: u64,
}

struct Presentable {
    lane: LaneId,
    is_acquired: bool,
    /// Whether the program keeps it while it is presented.
    is_shared: bool,
    /// The number of its last present, and what that waited for.
    last: (u64, Links),
}

/// A present, as far as it tells when its semaphores are free again.
#[derive(Clone, Copy)]
pub(super) struct Presenting {
    swapchain: vk::SwapchainKHR,
    number: u64,
    pub lane: LaneId,
    pub fence: vk::Fence,
}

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
        let is_shared = [
            vk::PresentModeKHR::SHARED_DEMAND_REFRESH,
            vk::PresentModeKHR::SHARED_CONTINUOUS_REFRESH,
        ]
        .contains(&info.present_mode);
        for (index, image) in images.iter().enumerate() {
            // SAFETY: the caller vouches for the chain.
            let resource = Resource {
                is_presentable: true,
                ..self.image(*image, &like, unsafe { ImageFacts::from_swapchain(info) })
            };
            self.add(
                resource,
                Held::Known(Layout::UNDEFINED, 0),
                &format!("swapchain image {index}"),
            )?;
            let resource = Arc::clone(self.registry().get((*image).into())?);
            let mut queues = self.queues();
            let lane = queues.free_lanes.pop().unwrap_or_else(|| queues.new_lane());
            queues.swapchains.states.insert(
                resource.handle,
                Presentable { lane, is_acquired: false, is_shared, last: Default::default() },
            );
            queues.swapchains.images.entry(swapchain).or_default().push(resource);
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
        let queues = &mut *self.queues();
        let image = queues.swapchains.image(swapchain, index)?;
        queues.advance(|job| job.presents.iter().any(|presented| presented.handle == image.handle));
        let Some(state) = queues.swapchains.states.get_mut(&image.handle) else { return Ok(()) };
        let (lane, (number, mut carried)) = (state.lane, std::mem::take(&mut state.last));
        state.is_acquired = true;
        let (now, machine) = (queues.next(lane), &mut queues.machine);
        if image.is_followed.get() {
            machine.memory.update(image.slot, image.whole(), &machine.host, |_, piece| {
                piece.clear();
                piece.pasts.push(Past::bare(What::Presentation, now));
            });
        }
        carried.all.extend(queues.carried(lane, Stages::ALL_COMMANDS).all);
        queues.end_presents(|presenting| {
            presenting.swapchain == swapchain && presenting.number <= number
        });
        if fence != vk::Fence::null() {
            queues.fences.insert(fence, carried.clone());
        }
        if semaphore != vk::Semaphore::null() {
            queues
                .signal(&Operation { semaphore, value: 0, stages: Stages::ALL_COMMANDS }, carried);
        }
        Ok(())
    }

    /// Says that the program has given an image back without presenting it.
    #[doc(hidden)]
    pub fn release_image(&self, swapchain: vk::SwapchainKHR, index: u32) {
        let swapchains = &mut self.queues().swapchains;
        if let Some(state) = swapchains
            .image(swapchain, index)
            .ok()
            .and_then(|image| swapchains.states.get_mut(&image.handle))
        {
            state.is_acquired = false;
        }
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
        let queues = &mut *self.queues();
        let presents = images
            .iter()
            .map(|(swapchain, index)| queues.swapchains.image(*swapchain, *index))
            .collect::<Result<Vec<_>, _>>()?;
        let Some(&(swapchain, _)) = images.first() else { return Ok(Vec::new()) };
        let lane = queues.lane(queue);
        queues.swapchains.presents += 1;
        let number = queues.swapchains.presents;
        let mut states =
            presents.iter().filter_map(|image| queues.swapchains.states.get(&image.handle));
        // A shared image is never acquired again, so nothing would show that its present has ended.
        let is_shared = states.any(|state| state.is_shared);
        for semaphore in waits.iter().filter(|_| !is_shared) {
            queues.semaphores.entry(*semaphore).or_default().presenting =
                Some(Presenting { swapchain, number, lane, fence });
            queues.swapchains.in_use.retain(|other| other != semaphore);
            queues.swapchains.in_use.push(*semaphore);
        }
        for image in &presents {
            queues.swapchains.states.entry(image.handle).and_modify(|state| state.last.0 = number);
        }
        let waits = waits
            .iter()
            .map(|semaphore| Operation {
                semaphore: *semaphore,
                value: 0,
                stages: Stages::ALL_COMMANDS,
            })
            .collect();
        let site = Site { location: Some(Location::caller()), ..Site::named("vkQueuePresentKHR") };
        queues.waiting.push_back(Job {
            lane,
            waits,
            tapes: Vec::new(),
            signals: Vec::new(),
            fence,
            presents,
            site,
        });
        queues.advance(|_| false);
        Ok(std::mem::take(&mut queues.findings))
    }
}

impl Swapchains {
    fn image(&self, swapchain: vk::SwapchainKHR, index: u32) -> Result<Arc<Resource>, Error> {
        let images = self.images.get(&swapchain).ok_or(Error::Unknown(swapchain.into()))?;
        let lacks =
            vk_barrier::Error::OutOfRange { what: "swapchain image", index, count: images.len() };
        images.get(index as usize).cloned().ok_or(lacks.into())
    }
}

impl Queues {
    /// Gives its images.
    pub fn remove_swapchain(&mut self, swapchain: vk::SwapchainKHR) -> Vec<Handle> {
        self.end_presents(|presenting| presenting.swapchain == swapchain);
        let images: Vec<_> = self
            .swapchains
            .images
            .remove(&swapchain)
            .into_iter()
            .flatten()
            .map(|image| image.handle)
            .collect();
        self.free_lanes.extend(
            images
                .iter()
                .filter_map(|image| self.swapchains.states.remove(image))
                .map(|state| state.lane),
        );
        images
    }

    /// Frees the semaphores of the presents that have ended.
    pub fn end_presents(&mut self, has_ended: impl Fn(&Presenting) -> bool) {
        self.swapchains.in_use.retain(|semaphore| {
            let Some(semaphore) = self.semaphores.get_mut(semaphore) else { return false };
            semaphore.presenting.take_if(|presenting| has_ended(presenting));
            semaphore.presenting.is_some()
        });
    }

    /// Reports a signal of a semaphore that a present may still wait for.
    pub fn check_signals(&mut self, job: &Job) {
        for signal in &job.signals {
            if self
                .semaphores
                .get_mut(&signal.semaphore)
                .and_then(|semaphore| semaphore.presenting.take())
                .is_some()
            {
                let id = if job.site.name == "vkQueueSubmit" {
                    ids::SEMAPHORE_IN_USE
                } else {
                    ids::SEMAPHORE_IN_USE_2
                };
                let text = "it is signalled again, and an earlier present may still wait for it";
                let fix = "keep one such semaphore for each swapchain image, and choose it by the acquired index";
                let kind =
                    Kind::Rule { id, about: Some(signal.semaphore.into()), since: 0, text, fix };
                self.machine.faults.push(Fault {
                    now: Now { lane: job.lane, at: 0 },
                    place: None,
                    kind,
                });
                self.report(&Tape::default(), &job.site, Vec::new());
            }
        }
    }

    /// Reports the swapchain images that `tape` uses and the program has not acquired.
    pub fn check_acquired(&mut self, tape: &Tape, job: &Job) {
        for (resource, image) in
            (0..).zip(&tape.resources).filter(|(_, image)| image.is_presentable)
        {
            if self.swapchains.states.get(&image.handle).is_some_and(|state| !state.is_acquired) {
                let (text, fix) = (
                    "it is used, but has not been acquired",
                    "use only the image whose index the acquire has given",
                );
                let kind = Kind::Rule { id: ids::NOT_ACQUIRED, about: None, since: 0, text, fix };
                self.machine.faults.push(Fault {
                    now: Now { lane: job.lane, at: 0 },
                    place: Some(Place { resource, span: image.whole() }),
                    kind,
                });
                self.report(tape, &job.site, Vec::new());
            }
        }
    }

    /// Only the semaphores that it waits for order a present, even on the queue that drew.
    pub fn present(&mut self, job: &Job, carried: &[Links]) {
        let (mut links, now) = (Links::default(), self.next(job.lane));
        carried
            .iter()
            .for_each(|carried| links.wait(carried, Stages::ALL_COMMANDS, &self.machine.host));
        let (tape, machine) =
            (Tape { resources: job.presents.clone(), ..Tape::default() }, &mut self.machine);
        for (resource, image) in
            (0..).zip(&job.presents).filter(|(_, image)| image.is_followed.get())
        {
            let Some(state) = self.swapchains.states.get_mut(&image.handle) else { continue };
            let view = View {
                lane: OUTSIDE,
                links: &links.all,
                host: &machine.host,
                from: 0,
                until: now.at,
                subpass: 0,
                is_wary: false,
            };
            machine.memory.update(image.slot, image.whole(), &machine.host, |span, piece| {
                let mut report = |kind| {
                    machine.faults.push(Fault { now, place: Some(Place { resource, span }), kind })
                };
                if !state.is_acquired {
                    let (text, fix) = (
                        "it is presented, but has not been acquired",
                        "present the index that the acquire has given",
                    );
                    return report(Kind::Rule {
                        id: ids::PRESENT_LAYOUT,
                        about: None,
                        since: 0,
                        text,
                        fix,
                    });
                }
                for (index, past) in piece
                    .pasts
                    .iter()
                    .enumerate()
                    .filter(|(_, past)| !past.is_excused && !state.is_shared)
                {
                    if let Some(origin) = past
                        .origins(false)
                        .find(|origin| view.trail(past, *origin, &piece.marks).available.is_empty())
                    {
                        report(race(piece, index, origin, Later::Present, &view));
                    }
                }
                let named = Layout::from_raw(vk::ImageLayout::PRESENT_SRC_KHR.as_raw());
                if let Some((actual, since)) =
                    (!state.is_shared).then(|| piece.expect(named, image, span)).flatten()
                {
                    report(Kind::Layout {
                        id: Some(ids::PRESENT_LAYOUT),
                        writes: false,
                        actual,
                        named,
                        since,
                    });
                }
                (piece.owner, piece.contents) = (
                    Owner::Unknown,
                    if piece.contents == Contents::Written {
                        Contents::Written
                    } else {
                        Contents::Blank
                    },
                );
            });
            state.is_acquired = state.is_shared;
            state.last.1 = Links::of(carried.iter().flat_map(|carried| &carried.all));
        }
        if job.fence != vk::Fence::null() {
            self.fences
                .insert(job.fence, Links::of(carried.iter().flat_map(|carried| &carried.all)));
        }
        self.report(&tape, &job.site, Vec::new());
    }
}
