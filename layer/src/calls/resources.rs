//! Images and buffers, their views and their names.

use std::sync::Arc;

use ash::vk::{self, Handle as _, ImageUsageFlags as I};
use vk_barrier::pointers::find;
use vk_barrier_tracker::Handle;

use super::Call;
use crate::flight::Rule;
use crate::ranges::{SEEN_ON_BUFFERS, Storage};
use crate::shaders::Program;
use crate::table::lock;

/// The usages whose every access, but for some of shaders, is declared.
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
        let usage = usage
            .map_or(vk::BufferUsageFlags2KHR::from_raw(info.usage.as_raw().into()), |own| {
                own.usage
            });
        self.flight().memory.add_buffer(buffer, usage);
        if usage.as_raw() & !u64::from(SEEN_ON_BUFFERS.as_raw()) != 0 {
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
            tracker.allow_unseen_attachments();
        }
        // It will stand for an image of the swapchain once it is bound.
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
        self.device.objects.views.insert(view, ());
        // A view that is refused is invalid. What is done through it is not known.
        if self.device.tracker.add_view(view, info).is_err() {
            let _ = self.device.tracker.stop_following(info.image);
        }
    }

    pub fn add_buffer_view(&self, view: vk::BufferView, info: &vk::BufferViewCreateInfo<'_>) {
        self.device.shaders.texel_views.insert(view, (info.buffer, info.offset, info.range));
    }

    pub fn remove_buffer_view(&self, view: vk::BufferView) {
        if self.device.shaders.texel_views.remove(view) {
            self.remove(view);
        }
    }

    pub fn add_address(&self, buffer: vk::Buffer, address: vk::DeviceAddress) {
        if address != 0 {
            self.device.tracker.set_address(buffer, address);
        }
    }

    pub fn add_structure(
        &self,
        structure: vk::AccelerationStructureKHR,
        buffer: vk::Buffer,
        offset: u64,
        size: u64,
    ) {
        self.device.shaders.stored.structures.insert(structure, Storage { buffer, offset, size });
    }

    #[allow(dead_code, reason = "a release need not have the command")]
    pub fn add_structure_at(
        &self,
        structure: vk::AccelerationStructureKHR,
        address: vk::DeviceAddress,
        size: u64,
    ) {
        if let Some(at) = self.device.tracker.pointee(address) {
            self.add_structure(structure, at.buffer, at.offset, size);
        }
    }

    pub fn remove_structure(&self, structure: vk::AccelerationStructureKHR) {
        self.device.shaders.stored.structures.remove(structure);
    }

    pub fn remove(&self, handle: impl Into<Handle>) {
        let handle = handle.into();
        let objects = &self.device.objects;
        if matches!(handle, Handle::View(view) if !objects.views.remove(view)) {
            return;
        }
        Rule::of_destroying(handle).inspect(|rule| self.expect_finished(*rule, [handle]));
        let _ = self.device.tracker.remove(handle);
        objects.names.remove(handle);
        match handle {
            Handle::Buffer(buffer) => {
                objects.external.remove(handle);
                self.flight().memory.remove_buffer(buffer);
            }
            Handle::Image(image) => {
                objects.external.remove(handle);
                objects.disjoint.remove(image);
            }
            Handle::Swapchain(swapchain) => drop(objects.swapchains.remove(swapchain)),
            Handle::Semaphore(semaphore) => {
                objects.shared.remove(handle);
                self.flight().signals.semaphores.remove(&semaphore);
            }
            Handle::Fence(fence) => {
                objects.shared.remove(handle);
                self.flight().signals.fences.remove(&fence);
            }
            _ => {}
        }
    }

    pub fn set_name(&self, ty: vk::ObjectType, raw: u64, name: Option<&str>) {
        let device = self.device;
        let name = name.unwrap_or("");
        #[cfg(debug_assertions)]
        assert_ne!(name, "vk-barrier: fail here", "a test asks for a bug");
        let keep = |handle| device.objects.names.insert(handle, name.to_owned());
        match ty {
            vk::ObjectType::BUFFER => {
                drop(device.tracker.set_name(vk::Buffer::from_raw(raw), name))
            }
            vk::ObjectType::IMAGE => drop(device.tracker.set_name(vk::Image::from_raw(raw), name)),
            vk::ObjectType::EVENT => keep(vk::Event::from_raw(raw).into()),
            vk::ObjectType::SEMAPHORE => keep(vk::Semaphore::from_raw(raw).into()),
            vk::ObjectType::FENCE => keep(vk::Fence::from_raw(raw).into()),
            vk::ObjectType::IMAGE_VIEW => keep(vk::ImageView::from_raw(raw).into()),
            vk::ObjectType::BUFFER_VIEW => keep(vk::BufferView::from_raw(raw).into()),
            vk::ObjectType::COMMAND_BUFFER => keep(vk::CommandBuffer::from_raw(raw).into()),
            vk::ObjectType::DESCRIPTOR_SET => keep(vk::DescriptorSet::from_raw(raw).into()),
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
}

fn name_program(program: Option<Arc<Program>>, name: &str) {
    if let Some(names) = program.as_ref().and_then(|program| program.names.as_ref()) {
        *lock(&names.own) = (!name.is_empty()).then(|| name.to_owned());
    }
}
