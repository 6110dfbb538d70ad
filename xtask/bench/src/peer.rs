//! vulkano's checks: its checked call less its unchecked one.

use std::sync::Arc;

use vulkano::buffer::{Buffer, BufferCreateInfo, BufferUsage, Subbuffer};
use vulkano::command_buffer::allocator::StandardCommandBufferAllocator;
use vulkano::command_buffer::{
    AutoCommandBufferBuilder, CommandBufferLevel, CommandBufferUsage, CopyBufferInfo,
    CopyImageInfo, PrimaryCommandBufferAbstract, RecordingCommandBuffer,
};
use vulkano::device::{
    Device, DeviceCreateInfo, DeviceFeatures, Queue, QueueCreateInfo, QueueFlags,
};
use vulkano::image::{Image, ImageCreateInfo};
use vulkano::instance::Instance;
use vulkano::memory::allocator::StandardMemoryAllocator;
use vulkano::sync::{
    BufferMemoryBarrier, DependencyInfo, GpuFuture, ImageMemoryBarrier, MemoryBarrier,
};

use crate::copies::{CopyOp, SIDE, Subject, mip_chain};
use crate::inputs::{BUFFER_SIZE, Inputs, Kind, RESOURCES, image};
use crate::time;

pub struct Peer {
    commands: Arc<StandardCommandBufferAllocator>,
    family: u32,
    queue: Arc<Queue>,
    images: Vec<Arc<Image>>,
    mip_chains: Vec<Arc<Image>>,
    buffers: Vec<Arc<Buffer>>,
}

impl Peer {
    pub fn new(device_name: &str) -> Self {
        let instance =
            Instance::new(vulkano::VulkanLibrary::new().unwrap(), Default::default()).unwrap();
        let mut all = instance.enumerate_physical_devices().unwrap();
        let physical =
            all.find(|physical| physical.properties().device_name == device_name).unwrap();
        let general = QueueFlags::GRAPHICS | QueueFlags::COMPUTE;
        let family = physical
            .queue_family_properties()
            .iter()
            .position(|family| family.queue_flags.contains(general));
        let family = family.unwrap() as u32;
        let info = DeviceCreateInfo {
            queue_create_infos: vec![QueueCreateInfo {
                queue_family_index: family,
                ..Default::default()
            }],
            enabled_features: DeviceFeatures { synchronization2: true, ..Default::default() },
            ..Default::default()
        };
        let (device, mut queues) = Device::new(physical, info).unwrap();
        let memory = Arc::new(StandardMemoryAllocator::new_default(device.clone()));
        let create = |info: ash::vk::ImageCreateInfo| {
            let info = ImageCreateInfo {
                format: info.format.try_into().unwrap(),
                extent: [info.extent.width, info.extent.height, 1],
                mip_levels: info.mip_levels,
                array_layers: info.array_layers,
                usage: info.usage.into(),
                ..Default::default()
            };
            Image::new(memory.clone(), info, Default::default()).unwrap()
        };
        let buffers = (0..RESOURCES).map(|_| {
            let info = BufferCreateInfo {
                usage: BufferUsage::TRANSFER_SRC | BufferUsage::TRANSFER_DST,
                ..Default::default()
            };
            Buffer::new_slice::<u8>(memory.clone(), info, Default::default(), BUFFER_SIZE)
                .unwrap()
                .buffer()
                .clone()
        });
        let commands = Arc::new(StandardCommandBufferAllocator::new(device, Default::default()));
        Self {
            commands,
            family,
            queue: queues.next().unwrap(),
            images: (0..RESOURCES).map(image).map(create).collect(),
            mip_chains: (0..RESOURCES).map(|_| create(mip_chain())).collect(),
            buffers: buffers.collect(),
        }
    }

    /// It has no original command of its own, and its raw command buffer knows no render pass.
    pub fn takes(kind: Kind) -> bool {
        matches!(kind, Kind::Memory | Kind::Image | Kind::Buffer)
    }

    pub fn record(&self, inputs: &Inputs, is_checked: bool) -> f64 {
        let infos: Vec<_> = inputs
            .barriers
            .chunks(inputs.batch)
            .map(|some| self.dependency(inputs.kind, some))
            .collect();
        let level = CommandBufferLevel::Primary;
        let mut commands = RecordingCommandBuffer::new(
            self.commands.clone(),
            self.family,
            level,
            Default::default(),
        )
        .unwrap();
        time(&infos, 1, inputs.barriers.len(), |info| unsafe {
            match is_checked {
                true => commands.pipeline_barrier(&info[0]).unwrap(),
                false => commands.pipeline_barrier_unchecked(&info[0]),
            };
        })
    }

    /// Nanoseconds for each copy that is recorded and submitted with automatic synchronization.
    /// Its checks of the commands themselves are left out.
    pub fn copy(&self, subject: Subject, copies: &[CopyOp]) -> f64 {
        let of_buffers = |CopyOp { pair, .. }: &CopyOp| {
            let [from, to] = pair.map(|index| Subbuffer::new(self.buffers[index].clone()));
            CopyBufferInfo::buffers(from, to)
        };
        let of_levels = |CopyOp { pair, level }: &CopyOp| {
            let [from, to] = pair.map(|index| self.mip_chains[index].clone());
            let mut info = CopyImageInfo::images(from, to);
            let region = &mut info.regions[0];
            region.src_subresource.mip_level = *level;
            region.dst_subresource.mip_level = *level;
            region.extent = [SIDE >> level, SIDE >> level, 1];
            info
        };
        let (buffers, levels): (Vec<_>, Vec<_>) = match subject {
            Subject::Buffers => (copies.iter().map(of_buffers).collect(), Vec::new()),
            Subject::Levels => (Vec::new(), copies.iter().map(of_levels).collect()),
        };
        let start = std::time::Instant::now();
        let mut commands = AutoCommandBufferBuilder::primary(
            self.commands.clone(),
            self.family,
            CommandBufferUsage::OneTimeSubmit,
        )
        .unwrap();
        for info in buffers {
            unsafe { commands.copy_buffer_unchecked(info) };
        }
        for info in levels {
            unsafe { commands.copy_image_unchecked(info) };
        }
        let submitted = commands
            .build()
            .unwrap()
            .execute(self.queue.clone())
            .unwrap()
            .then_signal_fence_and_flush()
            .unwrap();
        let taken = start.elapsed().as_nanos() as f64;
        submitted.wait(None).unwrap();
        taken / copies.len() as f64
    }

    fn dependency(
        &self,
        kind: Kind,
        barriers: &[(usize, ash::vk::ImageMemoryBarrier2)],
    ) -> DependencyInfo {
        let mut info = DependencyInfo::default();
        for (index, b) in barriers {
            let src_stages = b.src_stage_mask.into();
            let src_access = b.src_access_mask.into();
            let dst_stages = b.dst_stage_mask.into();
            let dst_access = b.dst_access_mask.into();
            let image = self.images[*index].clone();
            let buffer = self.buffers[*index].clone();
            match kind {
                Kind::Image => info.image_memory_barriers.push(ImageMemoryBarrier {
                    src_stages,
                    src_access,
                    dst_stages,
                    dst_access,
                    old_layout: b.old_layout.try_into().unwrap(),
                    new_layout: b.new_layout.try_into().unwrap(),
                    subresource_range: image.subresource_range(),
                    ..ImageMemoryBarrier::image(image)
                }),
                Kind::Buffer => info.buffer_memory_barriers.push(BufferMemoryBarrier {
                    src_stages,
                    src_access,
                    dst_stages,
                    dst_access,
                    range: 0..BUFFER_SIZE,
                    ..BufferMemoryBarrier::buffer(buffer)
                }),
                _ => info.memory_barriers.push(MemoryBarrier {
                    src_stages,
                    src_access,
                    dst_stages,
                    dst_access,
                    ..Default::default()
                }),
            }
        }
        info
    }
}
