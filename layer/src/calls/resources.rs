//! Images and buffers, their views, their memory and their names.

use std::sync::Arc;

use ash::vk::{self, BufferUsageFlags as B, Handle as _, ImageUsageFlags as I};
use vk_barrier::pointers::find;
use vk_barrier_tracker::Handle;

use super::Call;
use crate::shaders::Program;
use crate::table::lock;

/// The usages whose every access, but for some of shaders, is declared. They are those of 1.0.
const SEEN_ON_BUFFERS: B = B::from_raw(B::INDIRECT_BUFFER.as_raw() * 2 - 1);
const SEEN_ON_IMAGES: I = I::from_raw(
    (I::INPUT_ATTACHMENT.as_raw() * 2 - 1)
        | I::HOST_TRANSFER_EXT.as_raw()
        | I::ATTACHMENT_FEEDBACK_LOOP_EXT.as_raw(),
);

impl Call<'_> {
    pub unsafe fn add_buffer(&self, buffer: vk::Buffer, info: &vk::BufferCreateInfo<'_>) {
        let tracker = &self.device.tracker;
        // SAFETY: the chain is the program's.
        let (external, usage) = unsafe {
            (
                find::<vk::ExternalMemoryBufferCreateInfo<'_>>(info.p_next),
                find::<vk::BufferUsageFlags2CreateInfoKHR<'_>>(info.p_next),
            )
        };
        if tracker.add_buffer(buffer, info, "").is_err() {
            self.remove(buffer);
            let _ = tracker.add_buffer(buffer, info, "");
        }
        if usage.map_or(info.usage.as_raw().into(), |own| own.usage.as_raw())
            > SEEN_ON_BUFFERS.as_raw().into()
        {
            tracker.allow_unseen_uses(buffer.into());
        }
        self.describe(
            buffer.into(),
            !info.flags.contains(vk::BufferCreateFlags::SPARSE_BINDING),
            external.is_some_and(|own| !own.handle_types.is_empty()),
        );
    }

    pub unsafe fn add_image(&self, image: vk::Image, info: &vk::ImageCreateInfo<'_>) {
        let tracker = &self.device.tracker;
        // SAFETY: the chain is the program's.
        let (external, swapchain) = unsafe {
            if tracker.add_image(image, info, "").is_err() {
                self.remove(image);
                let _ = tracker.add_image(image, info, "");
            }
            (
                find::<vk::ExternalMemoryImageCreateInfo<'_>>(info.p_next),
                find::<vk::ImageSwapchainCreateInfoKHR<'_>>(info.p_next),
            )
        };
        let is_seen = !info.usage.is_empty() && SEEN_ON_IMAGES.contains(info.usage);
        if !is_seen {
            tracker.allow_unseen_uses(image.into());
        }
        // It shares its layout and its accesses with an image of the swapchain.
        if swapchain.is_some_and(|own| !own.swapchain.is_null()) {
            let _ = tracker.stop_following(image);
        }
        if info.usage.contains(I::STORAGE) || info.tiling != vk::ImageTiling::OPTIMAL {
            tracker.allow_unseen_writes(image.into());
        }
        let needs_memory = !info.flags.intersects(vk::ImageCreateFlags::SPARSE_BINDING);
        self.describe(
            image.into(),
            needs_memory,
            external.is_some_and(|own| !own.handle_types.is_empty()),
        );
        if info.flags.intersects(vk::ImageCreateFlags::DISJOINT) {
            self.device.objects.disjoint.insert(image, ());
        }
    }

    pub fn add_view(&self, view: vk::ImageView, info: &vk::ImageViewCreateInfo<'_>) {
        // A view that is refused is invalid. What is done through it is not known.
        if self.device.tracker.add_view(view, info).is_err() {
            let _ = self.device.tracker.stop_following(info.image);
        }
    }

    pub fn add_buffer_view(&self, view: vk::BufferView, info: &vk::BufferViewCreateInfo<'_>) {
        self.device.shaders.texel_views.insert(view, (info.buffer, info.offset, info.range));
    }

    pub fn remove_buffer_view(&self, view: vk::BufferView) {
        self.device.shaders.texel_views.remove(view);
    }

    pub fn remove(&self, handle: impl Into<Handle>) {
        let handle = handle.into();
        let objects = &self.device.objects;
        let _ = self.device.tracker.remove(handle);
        match handle {
            Handle::Buffer(_) => _ = objects.external.remove(handle),
            Handle::Image(image) => {
                _ = (objects.external.remove(handle), objects.disjoint.remove(image))
            }
            Handle::Swapchain(swapchain) => drop(objects.swapchains.remove(swapchain)),
            Handle::Event(_) | Handle::Semaphore(_) => drop(objects.names.remove(handle)),
            _ => {}
        }
    }

    pub unsafe fn add_memory(&self, memory: vk::DeviceMemory, info: &vk::MemoryAllocateInfo<'_>) {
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
        self.device.tracker.free_memory(memory);
    }

    pub fn bind_buffer(&self, buffer: vk::Buffer, memory: vk::DeviceMemory, offset: u64) {
        self.bind(buffer.into(), memory, Some((offset, vk::WHOLE_SIZE)));
    }

    pub fn bind_image(&self, image: vk::Image, memory: vk::DeviceMemory, offset: u64) {
        let objects = &self.device.objects;
        let can_ask = !memory.is_null()
            && objects.disjoint.get(image).is_none()
            && objects.external.get(image.into()).is_none();
        let mut needs = vk::MemoryRequirements::default();
        // SAFETY: that is the function's type, and it may be asked about such an image.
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

    pub fn set_name(&self, ty: vk::ObjectType, raw: u64, name: Option<&str>) {
        let device = self.device;
        let name = name.unwrap_or("");
        #[cfg(debug_assertions)]
        assert_ne!(name, "vk-barrier: fail here", "a test asks for a bug");
        match ty {
            vk::ObjectType::BUFFER => {
                drop(device.tracker.set_name(vk::Buffer::from_raw(raw), name))
            }
            vk::ObjectType::IMAGE => drop(device.tracker.set_name(vk::Image::from_raw(raw), name)),
            vk::ObjectType::EVENT => {
                device.objects.names.insert(vk::Event::from_raw(raw).into(), name.to_owned())
            }
            vk::ObjectType::SEMAPHORE => {
                device.objects.names.insert(vk::Semaphore::from_raw(raw).into(), name.to_owned())
            }
            vk::ObjectType::COMMAND_BUFFER => device
                .objects
                .command_buffer_names
                .insert(vk::CommandBuffer::from_raw(raw), name.to_owned()),
            vk::ObjectType::QUEUE => {
                device.objects.queue_names.insert(vk::Queue::from_raw(raw), name.to_owned())
            }
            vk::ObjectType::PIPELINE => {
                name_program(device.shaders.pipelines.get(vk::Pipeline::from_raw(raw)), name)
            }
            vk::ObjectType::SHADER_EXT => {
                name_program(device.shaders.objects.get(vk::ShaderEXT::from_raw(raw)), name)
            }
            _ => {}
        }
    }

    fn describe(&self, resource: Handle, needs_memory: bool, is_external: bool) {
        self.device.tracker.set_lacks_memory(resource, needs_memory);
        if is_external {
            self.device.objects.external.insert(resource, None);
        }
        if self.device.is_group {
            let _ = self.device.tracker.stop_following(resource);
        }
    }

    /// Without its offset and size, it is not known what it aliases.
    fn bind(&self, resource: Handle, memory: vk::DeviceMemory, bytes: Option<(u64, u64)>) {
        let tracker = &self.device.tracker;
        let objects = &self.device.objects;
        match bytes {
            Some((offset, size)) => drop(tracker.bind(resource, memory, offset, size)),
            None => tracker.set_lacks_memory(resource, false),
        }
        match (objects.external.get(resource), objects.unshared.get(memory)) {
            (None, _) => {}
            (Some(_), Some(())) => objects.external.insert(resource, Some(memory)),
            (Some(_), None) => drop(tracker.stop_following(resource)),
        }
    }
}

fn name_program(program: Option<Arc<Program>>, name: &str) {
    if let Some(names) = program.as_ref().and_then(|program| program.names.as_ref()) {
        *lock(&names.own) = (!name.is_empty()).then(|| name.to_owned());
    }
}
