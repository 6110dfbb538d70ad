//! A real device, with the Khronos layer listening. `VK_BARRIER_DEVICE` picks one by index or name.

mod features;
mod glsl;
mod layer;
mod memory;
mod pipelines;
pub mod pretended;
pub mod script;

use std::cell::RefCell;
use std::env;
use std::ffi::CStr;
use std::sync::Arc;

use ash::vk;
use vk_barrier::{Checker, Profile, Recorder, ResourceMap};

pub use features::Features;
pub use glsl::{Interface, Slot, Written};
pub use layer::{Layer, Message};
pub use memory::{Buffer, Image, image_info};
pub use pipelines::{Binding, Drawing, Pipeline, Target, compile};

/// The device to ask for.
#[derive(Clone, Copy, Debug)]
pub struct Spec {
    /// At most this: a device that lacks it gives its own.
    pub api_version: u32,
    pub features: Features,
    pub validation: Validation,
    /// Further settings of our layer.
    pub settings: &'static [(&'static CStr, &'static CStr)],
}

/// How much the layer checks.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Validation {
    /// The layer is not loaded.
    Off,
    Core,
    WithHazards,
    /// Our own layer in its place, which `cargo xtask test` installs.
    Ours,
    /// Ours, with hazards through descriptors.
    OursWithShaders,
    /// Ours, nearer to the program than the Khronos layer with hazards.
    OursAbove,
    OursBelow,
}

pub struct Gpu {
    pub name: String,
    pub api_version: u32,
    pub has_synchronization2: bool,
    pub device: ash::Device,
    pub queue: vk::Queue,
    pub family: u32,
    pub family_count: u32,
    /// One of a family that only computes, with that family, or else `queue` again.
    pub compute_queue: (vk::Queue, u32),
    pub profile: Profile,
    pub recorder: Recorder,
    /// The facts of every image and buffer made so far.
    pub resources: RefCell<ResourceMap>,
    pub layer: Arc<layer::Layer>,
    features: Features,
    pub physical: vk::PhysicalDevice,
    commands: vk::CommandBuffer,
    cleanups: RefCell<Vec<Cleanup>>,
}

type Cleanup = Box<dyn FnOnce(&ash::Device)>;

impl Spec {
    /// Vulkan 1.3 with synchronization2, and hazards reported too.
    pub const USUAL: Self = Self {
        api_version: vk::API_VERSION_1_3,
        features: Features::Synchronization2,
        validation: Validation::WithHazards,
        settings: &[],
    };
    /// Vulkan 1.0, on which dependencies have to be lowered.
    pub const OLDEST: Self =
        Self { api_version: vk::API_VERSION_1_0, features: Features::None, ..Self::USUAL };
    pub const ADVISED: Self = Self::USUAL.advised();

    /// The same device under our own layer, with its advice.
    pub const fn advised(self) -> Self {
        Self { validation: Validation::Ours, settings: &[(c"advice", c"1")], ..self }
    }
}

impl Gpu {
    pub fn new(spec: Spec) -> Self {
        Self::on(Arc::new(layer::Layer::new(spec)), spec)
    }

    /// A further device of an instance.
    pub fn on(layer: Arc<layer::Layer>, spec: Spec) -> Self {
        let instance = &layer.instance;
        unsafe {
            let physical = choose(instance);
            let properties = instance.get_physical_device_properties(physical);
            let api_version = spec.api_version.min(properties.api_version);
            let families = instance.get_physical_device_queue_family_properties(physical);
            let general = vk::QueueFlags::GRAPHICS | vk::QueueFlags::COMPUTE;
            let family = families.iter().position(|family| family.queue_flags.contains(general));
            let family = family.expect("a queue family for graphics and compute") as u32;

            let mut enabled =
                features::Enabled::new(instance, physical, api_version, spec.features);
            let has_synchronization2 = enabled.has_synchronization2();
            let only_computes = |one: &vk::QueueFamilyProperties| {
                one.queue_flags & general == vk::QueueFlags::COMPUTE
            };
            let compute = families.iter().position(only_computes).map_or(family, |it| it as u32);
            let queues = [family, compute].map(|family| {
                vk::DeviceQueueCreateInfo::default()
                    .queue_family_index(family)
                    .queue_priorities(&[1.0])
            });
            let count = if compute == family { 1 } else { 2 };
            let info = enabled.create_info().queue_create_infos(&queues[..count]);
            let device = instance.create_device(physical, &info, None).unwrap();
            let mut profile = Profile::from_create_info(api_version, &info, &families);
            if spec.features >= Features::Rich {
                let [mut src, mut dst] = [[vk::ImageLayout::UNDEFINED; 64]; 2];
                let mut host = vk::PhysicalDeviceHostImageCopyPropertiesEXT::default()
                    .copy_src_layouts(&mut src)
                    .copy_dst_layouts(&mut dst);
                instance.get_physical_device_properties2(
                    physical,
                    &mut vk::PhysicalDeviceProperties2::default().push_next(&mut host),
                );
                let counts =
                    (host.copy_src_layout_count as usize, host.copy_dst_layout_count as usize);
                profile.set_host_layouts(&src[..counts.0], &dst[..counts.1]);
            }

            let pool = vk::CommandPoolCreateInfo::default()
                .flags(vk::CommandPoolCreateFlags::RESET_COMMAND_BUFFER)
                .queue_family_index(family);
            let pool = device.create_command_pool(&pool, None).unwrap();
            let one =
                vk::CommandBufferAllocateInfo::default().command_pool(pool).command_buffer_count(1);
            let gpu = Self {
                name: properties.device_name_as_c_str().unwrap().to_string_lossy().into_owned(),
                api_version,
                has_synchronization2,
                queue: device.get_device_queue(family, 0),
                family,
                compute_queue: (device.get_device_queue(compute, 0), compute),
                family_count: families.len() as u32,
                recorder: Recorder::new(instance, &device, &profile),
                profile,
                resources: RefCell::default(),
                features: spec.features,
                physical,
                commands: device.allocate_command_buffers(&one).unwrap()[0],
                cleanups: RefCell::default(),
                device,
                layer,
            };
            gpu.keep(pool, ash::Device::destroy_command_pool);
            gpu.layer.assert_silent();
            gpu
        }
    }

    /// A checker that knows the device, the queue, and that no render pass is active.
    pub fn checker(&self) -> Checker<'_> {
        self.profile.checker(self.family).unwrap().outside_render_pass().recording(true)
    }

    pub fn name_object(&self, handle: impl vk::Handle, name: &CStr) {
        let info =
            vk::DebugUtilsObjectNameInfoEXT::default().object_handle(handle).object_name(name);
        unsafe {
            ash::ext::debug_utils::Device::new(&self.layer.instance, &self.device)
                .set_debug_utils_object_name(&info)
        }
        .unwrap();
    }

    /// Command buffers from a pool of their own. Each can be begun again.
    pub fn command_buffers(
        &self,
        count: u32,
        level: vk::CommandBufferLevel,
    ) -> Vec<vk::CommandBuffer> {
        let pool = vk::CommandPoolCreateInfo::default()
            .flags(vk::CommandPoolCreateFlags::RESET_COMMAND_BUFFER)
            .queue_family_index(self.family);
        let pool = self.keep(
            unsafe { self.device.create_command_pool(&pool, None) }.unwrap(),
            ash::Device::destroy_command_pool,
        );
        let all = vk::CommandBufferAllocateInfo::default()
            .command_pool(pool)
            .level(level)
            .command_buffer_count(count);
        unsafe { self.device.allocate_command_buffers(&all) }.unwrap()
    }

    /// Records into a fresh command buffer, and does not submit it.
    pub fn record<T>(&self, record: impl FnOnce(vk::CommandBuffer) -> T) -> T {
        unsafe { self.device.begin_command_buffer(self.commands, &Default::default()) }.unwrap();
        let result = record(self.commands);
        unsafe { self.device.end_command_buffer(self.commands) }.unwrap();
        result
    }

    /// Records, submits and waits.
    pub fn run<T>(&self, record: impl FnOnce(vk::CommandBuffer) -> T) -> T {
        let result = self.record(record);
        let commands = [self.commands];
        let submit = vk::SubmitInfo::default().command_buffers(&commands);
        unsafe { self.device.queue_submit(self.queue, &[submit], vk::Fence::null()) }.unwrap();
        unsafe { self.device.queue_wait_idle(self.queue) }.unwrap();
        result
    }

    pub fn fence(&self) -> vk::Fence {
        self.keep(
            unsafe { self.device.create_fence(&Default::default(), None) }.unwrap(),
            ash::Device::destroy_fence,
        )
    }

    pub fn semaphore_of_type(&self, ty: vk::SemaphoreType) -> vk::Semaphore {
        let mut own = vk::SemaphoreTypeCreateInfo::default().semaphore_type(ty);
        let info = vk::SemaphoreCreateInfo::default().push_next(&mut own);
        let semaphore = unsafe { self.device.create_semaphore(&info, None) }.unwrap();
        self.keep(semaphore, ash::Device::destroy_semaphore)
    }

    /// Records into a command buffer of its own, and submits that with a new fence.
    pub fn start(&self, record: impl FnOnce(vk::CommandBuffer)) -> vk::Fence {
        let commands = self.command_buffers(1, vk::CommandBufferLevel::PRIMARY);
        let fence = self.fence();
        unsafe { self.device.begin_command_buffer(commands[0], &Default::default()) }.unwrap();
        record(commands[0]);
        unsafe { self.device.end_command_buffer(commands[0]) }.unwrap();
        let submit = vk::SubmitInfo::default().command_buffers(&commands);
        unsafe { self.device.queue_submit(self.queue, &[submit], fence) }.unwrap();
        fence
    }

    pub fn wait(&self, fence: vk::Fence) {
        unsafe { self.device.wait_for_fences(&[fence], true, u64::MAX) }.unwrap();
    }

    /// Destroys the device, and gives all that the layer has said since it was last asked.
    pub fn end(self) -> Vec<Message> {
        let layer = Arc::clone(&self.layer);
        drop(self);
        layer.take()
    }

    /// Has `record` record under a debug label.
    pub fn label(&self, commands: vk::CommandBuffer, name: &CStr, record: impl FnOnce()) {
        let utils = ash::ext::debug_utils::Device::new(&self.layer.instance, &self.device);
        let label = vk::DebugUtilsLabelEXT::default().label_name(name);
        unsafe { utils.cmd_begin_debug_utils_label(commands, &label) };
        record();
        unsafe { utils.cmd_end_debug_utils_label(commands) };
    }

    /// A barrier between all commands, on all memory.
    pub fn order_everything(&self, commands: vk::CommandBuffer) {
        let all = vk::PipelineStageFlags2::ALL_COMMANDS;
        let any = vk::AccessFlags2::MEMORY_READ | vk::AccessFlags2::MEMORY_WRITE;
        let barriers = [vk_barrier::Barrier::new().src(all, any).dst(all, any).memory()];
        let info = vk::DependencyInfo::default().memory_barriers(&barriers);
        unsafe { self.device.cmd_pipeline_barrier2(commands, &info) };
    }

    /// A memory barrier.
    pub fn order(
        &self,
        commands: vk::CommandBuffer,
        earlier: vk_barrier::Use,
        later: vk_barrier::Use,
    ) {
        let barrier = vk_barrier::between(earlier, later);
        let info = vk::DependencyInfo::default().memory_barriers(barrier.as_slice());
        unsafe { self.device.cmd_pipeline_barrier2(commands, &info) };
    }

    /// Validates and records barriers, with all that is known of their resources.
    pub fn barrier(
        &self,
        commands: vk::CommandBuffer,
        buffers: &[vk::BufferMemoryBarrier2],
        images: &[vk::ImageMemoryBarrier2],
    ) -> Result<(), vk_barrier::Error> {
        let resources = self.resources.borrow();
        let info = vk::DependencyInfo::default()
            .buffer_memory_barriers(buffers)
            .image_memory_barriers(images);
        unsafe {
            self.recorder.barrier(&self.checker().with_resources(&*resources), commands, &info)
        }
    }

    /// Destroys `object` along with the device.
    pub fn keep<H: Copy + 'static>(
        &self,
        object: H,
        destroy: unsafe fn(&ash::Device, H, Option<&vk::AllocationCallbacks>),
    ) -> H {
        self.cleanups
            .borrow_mut()
            .push(Box::new(move |device| unsafe { destroy(device, object, None) }));
        object
    }
}

impl Drop for Gpu {
    fn drop(&mut self) {
        let _ = unsafe { self.device.device_wait_idle() };
        self.cleanups.take().into_iter().rev().for_each(|cleanup| cleanup(&self.device));
        unsafe { self.device.destroy_device(None) };
    }
}

fn choose(instance: &ash::Instance) -> vk::PhysicalDevice {
    let wanted = env::var("VK_BARRIER_DEVICE").unwrap_or("0".to_owned()).to_lowercase();
    let all = unsafe { instance.enumerate_physical_devices() }.unwrap();
    let name = |physical: &vk::PhysicalDevice| {
        let properties = unsafe { instance.get_physical_device_properties(*physical) };
        properties.device_name_as_c_str().unwrap().to_string_lossy().to_lowercase()
    };
    let found = match wanted.parse::<usize>() {
        Ok(index) => all.get(index),
        Err(_) => all.iter().find(|physical| name(physical).contains(&wanted)),
    };
    let names: Vec<_> = all.iter().map(name).collect();
    *found
        .unwrap_or_else(|| panic!("VK_BARRIER_DEVICE is {wanted:?}, but the devices are {names:?}"))
}
