//! Buffers and images, each with memory of its own.

use ash::vk;
use vk_barrier::{BufferFacts, ImageFacts};
use vk_barrier_tracker::Queues;

use super::{Features, Gpu};

/// A buffer that the host can map.
#[derive(Clone, Copy)]
pub struct Buffer {
    pub handle: vk::Buffer,
    size: usize,
    pub memory: vk::DeviceMemory,
}

/// A square RGBA image.
#[derive(Clone, Copy)]
pub struct Image {
    pub handle: vk::Image,
    pub side: u32,
}

/// A square RGBA image of one level and one layer.
pub fn image_info(side: u32, usage: vk::ImageUsageFlags) -> vk::ImageCreateInfo<'static> {
    vk::ImageCreateInfo::default()
        .image_type(vk::ImageType::TYPE_2D)
        .format(vk::Format::R8G8B8A8_UNORM)
        .extent(vk::Extent3D { width: side, height: side, depth: 1 })
        .mip_levels(1)
        .array_layers(1)
        .samples(vk::SampleCountFlags::TYPE_1)
        .usage(usage)
}

impl Image {
    /// The region of a copy between the whole image and a buffer.
    pub fn region(&self) -> [vk::BufferImageCopy; 1] {
        let layers = vk::ImageSubresourceLayers::default()
            .aspect_mask(vk::ImageAspectFlags::COLOR)
            .layer_count(1);
        let extent = vk::Extent3D { width: self.side, height: self.side, depth: 1 };
        [vk::BufferImageCopy::default().image_subresource(layers).image_extent(extent)]
    }
}

impl Gpu {
    pub fn buffer(&self, contents: &[u8], usage: vk::BufferUsageFlags) -> Buffer {
        let info = vk::BufferCreateInfo::default().size(contents.len() as u64).usage(usage);
        let (handle, memory) = self.create_buffer(&info, true);
        let buffer = Buffer { handle, size: contents.len(), memory };
        self.mapped(buffer, |bytes| bytes.copy_from_slice(contents));
        buffer
    }

    /// A buffer that `queues` has, with its mapping.
    pub fn mapped_buffer(
        &self,
        queues: &mut Queues,
        size: u64,
        usage: vk::BufferUsageFlags,
        name: &str,
    ) -> vk::Buffer {
        let info = vk::BufferCreateInfo::default().size(size).usage(usage);
        let (handle, memory) = self.create_buffer(&info, true);
        let start = self.map(Buffer { handle, size: size as usize, memory });
        queues.add_buffer(handle, &info, name).unwrap();
        unsafe { queues.add_mapping(handle, start) }.unwrap();
        handle
    }

    pub fn address(&self, buffer: vk::Buffer) -> vk::DeviceAddress {
        unsafe {
            self.device
                .get_buffer_device_address(&vk::BufferDeviceAddressInfo::default().buffer(buffer))
        }
    }

    /// Maps it until its memory is freed.
    pub fn map(&self, buffer: Buffer) -> *mut u8 {
        unsafe { self.device.map_memory(buffer.memory, 0, vk::WHOLE_SIZE, Default::default()) }
            .unwrap()
            .cast()
    }

    pub fn invalidate(&self, buffer: Buffer, offset: u64, size: u64) {
        let range =
            vk::MappedMemoryRange::default().memory(buffer.memory).offset(offset).size(size);
        unsafe { self.device.invalidate_mapped_memory_ranges(&[range]) }.unwrap();
    }

    pub fn read(&self, buffer: Buffer) -> Vec<u8> {
        self.mapped(buffer, |bytes| bytes.to_vec())
    }

    pub fn image(&self, side: u32, usage: vk::ImageUsageFlags) -> Image {
        Image {
            handle: self.create_image(&image_info(side, usage), true).expect("an RGBA image"),
            side,
        }
    }

    /// A view of the first level of an RGBA image.
    pub fn view(&self, image: vk::Image, layers: u32) -> vk::ImageView {
        self.view_of_levels(image, 1, layers)
    }

    pub fn view_of_levels(&self, image: vk::Image, levels: u32, layers: u32) -> vk::ImageView {
        let range = vk::ImageSubresourceRange::default().aspect_mask(vk::ImageAspectFlags::COLOR);
        let info = vk::ImageViewCreateInfo::default()
            .image(image)
            .view_type(if layers == 1 {
                vk::ImageViewType::TYPE_2D
            } else {
                vk::ImageViewType::TYPE_2D_ARRAY
            })
            .format(vk::Format::R8G8B8A8_UNORM)
            .subresource_range(range.level_count(levels).layer_count(layers));
        self.keep(
            unsafe { self.device.create_image_view(&info, None) }.unwrap(),
            ash::Device::destroy_image_view,
        )
    }

    pub fn framebuffer(
        &self,
        pass: vk::RenderPass,
        views: &[vk::ImageView],
        side: u32,
    ) -> vk::Framebuffer {
        let info = vk::FramebufferCreateInfo::default().render_pass(pass).attachments(views);
        let framebuffer = unsafe {
            self.device.create_framebuffer(&info.width(side).height(side).layers(1), None)
        };
        self.keep(framebuffer.unwrap(), ash::Device::destroy_framebuffer)
    }

    pub fn create_buffer(
        &self,
        info: &vk::BufferCreateInfo,
        bound: bool,
    ) -> (vk::Buffer, vk::DeviceMemory) {
        let buffer = unsafe { self.device.create_buffer(info, None) }.unwrap();
        let mappable =
            vk::MemoryPropertyFlags::HOST_VISIBLE | vk::MemoryPropertyFlags::HOST_COHERENT;
        let memory =
            self.allocate(unsafe { self.device.get_buffer_memory_requirements(buffer) }, mappable);
        if bound {
            unsafe { self.device.bind_buffer_memory(buffer, memory, 0) }.unwrap();
        }
        self.resources
            .borrow_mut()
            .insert_buffer(buffer, BufferFacts::from_create_info(info).bound(bound));
        (self.keep(buffer, ash::Device::destroy_buffer), memory)
    }

    /// `None` if the driver has no such image.
    pub fn create_image(&self, info: &vk::ImageCreateInfo, bound: bool) -> Option<vk::Image> {
        let instance = &self.layer.instance;
        let device = &self.device;
        unsafe {
            let vk::ImageCreateInfo { format, image_type, tiling, usage, flags, .. } = *info;
            let _limits = instance
                .get_physical_device_image_format_properties(
                    self.physical,
                    format,
                    image_type,
                    tiling,
                    usage,
                    flags,
                )
                .ok()?;
            let image = device.create_image(info, None).unwrap();
            if bound {
                let memory =
                    self.allocate(device.get_image_memory_requirements(image), Default::default());
                device.bind_image_memory(image, memory, 0).unwrap();
            }
            self.resources
                .borrow_mut()
                .insert_image(image, ImageFacts::from_create_info(info).bound(bound));
            Some(self.keep(image, ash::Device::destroy_image))
        }
    }

    fn allocate(
        &self,
        needs: vk::MemoryRequirements,
        flags: vk::MemoryPropertyFlags,
    ) -> vk::DeviceMemory {
        let types =
            unsafe { self.layer.instance.get_physical_device_memory_properties(self.physical) }
                .memory_types;
        let fits = |index: &u32| {
            needs.memory_type_bits >> index & 1 == 1
                && types[*index as usize].property_flags.contains(flags)
        };
        let index = (0..32).find(fits).expect("a memory type");
        let mut addressed =
            vk::MemoryAllocateFlagsInfo::default().flags(vk::MemoryAllocateFlags::DEVICE_ADDRESS);
        let info =
            vk::MemoryAllocateInfo::default().allocation_size(needs.size).memory_type_index(index);
        let info =
            if self.features >= Features::Rich { info.push_next(&mut addressed) } else { info };
        self.keep(
            unsafe { self.device.allocate_memory(&info, None) }.unwrap(),
            ash::Device::free_memory,
        )
    }

    fn mapped<T>(&self, buffer: Buffer, with: impl FnOnce(&mut [u8]) -> T) -> T {
        unsafe {
            let start = self
                .device
                .map_memory(buffer.memory, 0, vk::WHOLE_SIZE, Default::default())
                .unwrap();
            let result = with(std::slice::from_raw_parts_mut(start.cast(), buffer.size));
            self.device.unmap_memory(buffer.memory);
            result
        }
    }
}
