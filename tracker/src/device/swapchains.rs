//! Swapchain images, and the semaphores that presents may still wait for.

use std::sync::Arc;

use ash::vk;
use rustc_hash::FxHashMap;

use super::semaphores::Fences;
use crate::model::{Error, Handle, QueueId, Resource};

#[derive(Default)]
pub(super) struct Swapchains {
    pub all: FxHashMap<vk::SwapchainKHR, Swapchain>,
    pub images: FxHashMap<Handle, Presentable>,
    /// The semaphores that a present may still wait for.
    pub in_use: FxHashMap<vk::Semaphore, Presenting>,
    /// Presents and surfaces are numbered by this.
    last_number: u64,
    /// Those of images that are gone.
    pub free_engines: Vec<QueueId>,
}

pub(super) struct Swapchain {
    pub images: Vec<Arc<Resource>>,
    pub surface: vk::SurfaceKHR,
    /// A swapchain has that of the one that it replaces.
    pub lineage: Lineage,
}

/// The swapchains whose presents are taken in order.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Lineage(u64);

pub(super) struct Presentable {
    /// The presentation engine, as the queue that waits at each present and signals at each acquire.
    pub engine: QueueId,
    pub is_acquired: bool,
    /// Whether the program keeps it while it is presented.
    pub is_shared: bool,
    /// The number of its last present, or 0.
    pub last_present: u64,
}

/// A present, as far as it tells when its semaphores are free again.
#[derive(Clone)]
pub(super) struct Presenting {
    pub swapchain: vk::SwapchainKHR,
    pub lineage: Lineage,
    pub number: u64,
    pub queue: QueueId,
    pub fences: Fences,
}

impl Swapchains {
    pub fn next_number(&mut self) -> u64 {
        self.last_number += 1;
        self.last_number
    }

    pub fn lineage_for(&mut self, info: &vk::SwapchainCreateInfoKHR<'_>) -> Lineage {
        let has_surface = |one: &&Swapchain| {
            one.surface == info.surface && info.surface != vk::SurfaceKHR::null()
        };
        let old = self.all.get(&info.old_swapchain).or_else(|| self.all.values().find(has_surface));
        old.map(|old| old.lineage).unwrap_or_else(|| Lineage(self.next_number()))
    }

    pub fn image(
        &self,
        swapchain: vk::SwapchainKHR,
        index: u32,
    ) -> Result<(Arc<Resource>, Lineage), Error> {
        let Swapchain { images, lineage, .. } =
            self.all.get(&swapchain).ok_or(Error::Unknown(swapchain.into()))?;
        let lacks =
            vk_barrier::Error::OutOfRange { what: "swapchain image", index, count: images.len() };
        Ok((images.get(index as usize).cloned().ok_or(lacks)?, *lineage))
    }

    /// Frees the semaphores of the presents that have ended.
    pub fn end_presents(&mut self, has_ended: impl Fn(&Presenting) -> bool) {
        self.in_use.retain(|_, presenting| !has_ended(presenting));
    }

    /// Gives its images.
    pub fn remove(&mut self, swapchain: vk::SwapchainKHR) -> Vec<Handle> {
        self.end_presents(|presenting| presenting.swapchain == swapchain);
        let images = self.all.remove(&swapchain).into_iter().flat_map(|one| one.images);
        let images: Vec<_> = images.map(|image| image.handle).collect();
        let states = images.iter().filter_map(|image| self.images.remove(image));
        self.free_engines.extend(states.map(|state| state.engine));
        images
    }
}
