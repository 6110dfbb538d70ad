//! Memory objects, and what is bound to them.

use std::ffi::c_void;

use ash::vk::{self, Handle as _};
use vk_barrier::pointers::{find, optional};
use vk_barrier_tracker::Handle;

use super::Call;
use crate::flight::{self, Mapping};

impl Call<'_> {
    pub unsafe fn add_memory(&self, memory: vk::DeviceMemory, info: &vk::MemoryAllocateInfo<'_>) {
        self.flight().memory.allocate(memory, info.allocation_size);
        // SAFETY: the chain is the program's.
        if unsafe { find::<vk::ExportMemoryAllocateInfo<'_>>(info.p_next) }.is_some() {
            self.device.objects.unshared.insert(memory, ());
        }
    }

    /// It is freed, or is given to another process or API.
    pub fn lose_memory(&self, memory: vk::DeviceMemory) {
        if self.device.objects.unshared.remove(memory).is_some() {
            let own = |all: &mut rustc_hash::FxHashMap<Handle, _>| {
                all.extract_if(|_, bound| *bound == Some(memory)).collect::<Vec<_>>()
            };
            self.device
                .objects
                .external
                .change(own)
                .into_iter()
                .for_each(|(handle, _)| drop(self.device.tracker.stop_following(handle)));
        }
    }

    pub fn free_memory(&self, memory: vk::DeviceMemory) {
        let bound = self.device.tracker.bound_in(memory, 0..u64::MAX);
        self.expect_finished(flight::MEMORY_FREED, bound.into_iter().map(|(resource, _)| resource));
        self.flight().memory.free(memory);
        self.device.tracker.free_memory(memory);
    }

    pub unsafe fn map(
        &self,
        memory: vk::DeviceMemory,
        offset: u64,
        size: u64,
        start: *const *const u8,
    ) {
        let mut flight = self.flight();
        let bytes = flight.memory.bytes_of(memory, offset, size);
        // SAFETY: the driver has mapped them there, and the mapping is dropped before that ends.
        let mapping = unsafe { optional(start).and_then(|start| Mapping::new(*start, bytes)) };
        if let Some(mapping) = mapping {
            flight.map(memory, mapping, &self.device.tracker);
        }
    }

    pub fn unmap(&self, memory: vk::DeviceMemory) {
        let findings = self.flight().unmap(memory, &self.device.tracker, &|| self.origin());
        self.device.report_unnamed(findings);
    }

    pub fn invalidate(&self, memory: vk::DeviceMemory, offset: u64, size: u64) {
        let mut flight = self.flight();
        let bytes = flight.memory.bytes_of(memory, offset, size);
        let findings = flight.invalidate(memory, bytes, &self.device.tracker, &|| self.origin());
        drop(flight);
        self.device.report_unnamed(findings);
    }

    pub fn bind_buffer(&self, buffer: vk::Buffer, memory: vk::DeviceMemory, offset: u64) {
        self.flight().memory.bind(buffer, memory, offset);
        self.bind(buffer.into(), memory, Some((offset, vk::WHOLE_SIZE)));
    }

    pub fn bind_image(&self, image: vk::Image, memory: vk::DeviceMemory, offset: u64) {
        let can_ask = !memory.is_null() && self.device.objects.disjoint.get(image).is_none();
        let mut needs = vk::MemoryRequirements::default();
        // SAFETY: that is the function's type, and it may be asked about any bound image that is not disjoint.
        unsafe {
            let ask = can_ask.then(|| {
                self.device.next_named::<vk::PFN_vkGetImageMemoryRequirements>(&[
                    c"vkGetImageMemoryRequirements",
                ])
            });
            ask.flatten().into_iter().for_each(|ask| ask(self.device.handle, image, &mut needs));
        }
        self.bind(image.into(), memory, (needs.size > 0).then_some((offset, needs.size)));
    }

    pub unsafe fn bind_buffers(&self, infos: &[vk::BindBufferMemoryInfo<'_>], result: vk::Result) {
        for one in infos {
            // SAFETY: the chain is the program's.
            if unsafe { self.has_bound(one.buffer.into(), one.p_next, result) } {
                self.bind_buffer(one.buffer, one.memory, one.memory_offset);
            }
        }
    }

    pub unsafe fn bind_images(&self, infos: &[vk::BindImageMemoryInfo<'_>], result: vk::Result) {
        for one in infos {
            // SAFETY: the chain is the program's.
            if !unsafe { self.has_bound(one.image.into(), one.p_next, result) } {
                continue;
            }
            // SAFETY: the same.
            match unsafe { find::<vk::BindImageMemorySwapchainInfoKHR<'_>>(one.p_next) } {
                Some(own) => self.bind_to_swapchain(one.image, own.swapchain, own.image_index),
                None => self.bind_image(one.image, one.memory, one.memory_offset),
            }
        }
    }

    /// Whether one of the binds of a call is known to have succeeded. `chain` is that of its info.
    unsafe fn has_bound(&self, resource: Handle, chain: *const c_void, result: vk::Result) -> bool {
        if result == vk::Result::SUCCESS {
            return true;
        }
        // SAFETY: the chain is the program's, and the driver has written the status.
        let status = unsafe {
            find::<vk::BindMemoryStatusKHR<'_>>(chain).and_then(|own| optional(own.p_result))
        };
        if status.is_none() {
            // It may have been bound before another failed.
            self.bind_somewhere(resource);
        }
        status == Some(&vk::Result::SUCCESS)
    }

    /// Without its offset and size, it is not known what it aliases.
    fn bind(&self, resource: Handle, memory: vk::DeviceMemory, bytes: Option<(u64, u64)>) {
        let tracker = &self.device.tracker;
        let objects = &self.device.objects;
        match bytes {
            Some((offset, size)) => drop(tracker.bind(resource, memory, offset, size)),
            None => self.bind_somewhere(resource),
        }
        match (objects.external.get(resource), objects.unshared.get(memory)) {
            (None, _) => {}
            (Some(_), Some(())) => objects.external.insert(resource, Some(memory)),
            (Some(_), None) => drop(tracker.stop_following(resource)),
        }
    }

    fn bind_somewhere(&self, resource: Handle) {
        self.device.tracker.set_lacks_memory(resource, false);
        self.device.tracker.allow_unknown_aliases(resource);
    }
}
