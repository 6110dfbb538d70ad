//! A driver that runs nothing, with as many queues as are asked of it. It keeps the calls that frames
//! make, and panics where one breaks a rule on semaphores, fences or command buffers.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};
use std::ffi::{CStr, c_char, c_void};

use ash::vk::{self, Handle};
use vk_barrier::pointers;

/// The one image of every swapchain.
pub const SWAPCHAIN_IMAGE: u64 = 6;

#[derive(Default)]
pub struct Driver {
    pub calls: Vec<Call>,
    /// With this on it keeps no call and checks nothing, and so allocates only for new objects.
    pub is_mute: bool,
    /// What the next submission, acquire or present is to give.
    pub next_result: vk::Result,
    /// How many fences, semaphores and command pools there are.
    pub objects: usize,
    last_handle: u64,
    commands: BTreeMap<vk::CommandBuffer, Vec<Command>>,
    /// The semaphores and fences.
    signalled: BTreeSet<u64>,
}

/// What the host has asked of a queue, or has waited for.
#[derive(Clone, Debug)]
pub enum Call {
    Submit {
        queue: vk::Queue,
        waits: Vec<(vk::Semaphore, vk::PipelineStageFlags)>,
        commands: Vec<Command>,
        signals: Vec<vk::Semaphore>,
        fence: vk::Fence,
    },
    WaitForFence(vk::Fence),
    WaitForQueue(vk::Queue),
    Acquire(vk::Semaphore),
    Present(vk::Queue),
}

#[derive(Clone, Debug)]
pub enum Command {
    Barriers(
        Vec<vk::MemoryBarrier2<'static>>,
        Vec<vk::BufferMemoryBarrier2<'static>>,
        Vec<vk::ImageMemoryBarrier2<'static>>,
    ),
    /// A `vkCmdDispatch`, with its first count. A test tells its commands apart by that.
    Dispatch(u32),
    /// With the layouts of the source and the destination.
    CopyImage([vk::ImageLayout; 2]),
    Label(String),
}

thread_local!(static DRIVER: RefCell<Driver> = RefCell::default());

/// Each thread has a driver of its own.
pub fn with<T>(take: impl FnOnce(&mut Driver) -> T) -> T {
    DRIVER.with_borrow_mut(take)
}

/// Starts this thread's driver afresh.
pub fn open() -> (ash::Instance, ash::Device) {
    DRIVER.take();
    let instance = unsafe { ash::Instance::load_with(function, vk::Instance::null()) };
    (instance, unsafe { ash::Device::load_with(function, vk::Device::null()) })
}

fn function(name: &CStr) -> *const c_void {
    match name.to_str().unwrap() {
        "vkGetDeviceProcAddr" => device_function as _,
        "vkCreateFence" | "vkCreateSemaphore" | "vkCreateCommandPool" => create as _,
        "vkDestroyFence" | "vkDestroySemaphore" | "vkDestroyCommandPool" => destroy as _,
        "vkAllocateCommandBuffers" => allocate as _,
        "vkBeginCommandBuffer" => begin as _,
        "vkCmdPipelineBarrier2" => barrier as _,
        "vkCmdDispatch" => dispatch as _,
        "vkCmdCopyImage" => copy_image as _,
        "vkCmdBeginDebugUtilsLabelEXT" => begin_label as _,
        "vkQueueSubmit" => submit as _,
        "vkQueueWaitIdle" => wait_for_queue as _,
        "vkWaitForFences" => wait_for_fence as _,
        "vkResetFences" => reset_fence as _,
        "vkGetSwapchainImagesKHR" => swapchain_images as _,
        "vkAcquireNextImageKHR" => acquire as _,
        "vkQueuePresentKHR" => present as _,
        _ => succeed as _,
    }
}

impl Driver {
    fn call(&mut self, make: impl FnOnce(&mut Self) -> Call) {
        if !self.is_mute {
            let call = make(self);
            self.calls.push(call);
        }
    }

    fn record(&mut self, commands: vk::CommandBuffer, make: impl FnOnce() -> Command) {
        if !self.is_mute {
            self.commands.get_mut(&commands).expect("it has been begun").push(make());
        }
    }

    fn signal(&mut self, object: impl Handle) {
        assert!(self.signalled.insert(object.as_raw()), "it is signalled already");
    }

    fn unsignal(&mut self, object: impl Handle) {
        assert!(self.signalled.remove(&object.as_raw()), "it has not been signalled");
    }

    fn new_handle(&mut self) -> u64 {
        self.last_handle += 1;
        self.last_handle
    }
}

extern "system" fn succeed() -> vk::Result {
    vk::Result::SUCCESS
}

unsafe extern "system" fn device_function(_: vk::Device, name: *const c_char) -> *const c_void {
    function(unsafe { CStr::from_ptr(name) })
}

extern "system" fn create(_: vk::Device, _: usize, _: usize, new: &mut u64) -> vk::Result {
    *new = with(Driver::new_handle);
    with(|it| it.objects += 1);
    vk::Result::SUCCESS
}

extern "system" fn destroy() {
    with(|it| it.objects -= 1);
}

extern "system" fn allocate(_: vk::Device, _: usize, new: &mut vk::CommandBuffer) -> vk::Result {
    *new = Handle::from_raw(with(Driver::new_handle));
    vk::Result::SUCCESS
}

extern "system" fn begin(commands: vk::CommandBuffer) -> vk::Result {
    with(|it| it.commands.insert(commands, Vec::new()));
    vk::Result::SUCCESS
}

unsafe extern "system" fn barrier(commands: vk::CommandBuffer, info: &'static vk::DependencyInfo) {
    let (memory, buffers, images) = unsafe { pointers::barriers(info) };
    with(|it| {
        it.record(commands, || Command::Barriers(memory.into(), buffers.into(), images.into()))
    });
}

extern "system" fn dispatch(commands: vk::CommandBuffer, count: u32) {
    with(|it| it.record(commands, || Command::Dispatch(count)));
}

extern "system" fn copy_image(
    commands: vk::CommandBuffer,
    _: vk::Image,
    src_layout: vk::ImageLayout,
    _: vk::Image,
    dst_layout: vk::ImageLayout,
) {
    with(|it| it.record(commands, || Command::CopyImage([src_layout, dst_layout])));
}

unsafe extern "system" fn begin_label(commands: vk::CommandBuffer, label: &vk::DebugUtilsLabelEXT) {
    let name = || unsafe { CStr::from_ptr(label.p_label_name) }.to_str().unwrap().to_owned();
    with(|it| it.record(commands, || Command::Label(name())));
}

unsafe extern "system" fn submit(
    queue: vk::Queue,
    _: u32,
    batch: &vk::SubmitInfo,
    fence: vk::Fence,
) -> vk::Result {
    let (waits, stages, buffers, signals) = unsafe {
        (
            pointers::array(batch.p_wait_semaphores, batch.wait_semaphore_count),
            pointers::array(batch.p_wait_dst_stage_mask, batch.wait_semaphore_count),
            pointers::array(batch.p_command_buffers, batch.command_buffer_count),
            pointers::array(batch.p_signal_semaphores, batch.signal_semaphore_count),
        )
    };
    with(|it| {
        it.call(|it| {
            waits.iter().for_each(|one| it.unsignal(*one));
            signals.iter().for_each(|one| it.signal(*one));
            if !fence.is_null() {
                it.signal(fence);
            }
            let commands = buffers.iter().flat_map(|one| it.commands.remove(one).unwrap());
            let waits = waits.iter().copied().zip(stages.iter().copied()).collect();
            Call::Submit {
                queue,
                waits,
                commands: commands.collect(),
                signals: signals.into(),
                fence,
            }
        });
        std::mem::take(&mut it.next_result)
    })
}

extern "system" fn wait_for_queue(queue: vk::Queue) -> vk::Result {
    with(|it| it.call(|_| Call::WaitForQueue(queue)));
    vk::Result::SUCCESS
}

extern "system" fn wait_for_fence(_: vk::Device, _: u32, fence: &vk::Fence) -> vk::Result {
    with(|it| {
        assert!(it.is_mute || it.signalled.contains(&fence.as_raw()), "the wait would never end");
        it.call(|_| Call::WaitForFence(*fence));
    });
    vk::Result::SUCCESS
}

extern "system" fn reset_fence(_: vk::Device, _: u32, fence: &vk::Fence) -> vk::Result {
    with(|it| it.signalled.remove(&fence.as_raw()));
    vk::Result::SUCCESS
}

extern "system" fn swapchain_images(
    _: vk::Device,
    _: vk::SwapchainKHR,
    count: &mut u32,
    first: Option<&mut u64>,
) -> vk::Result {
    *count = 1;
    first.into_iter().for_each(|first| *first = SWAPCHAIN_IMAGE);
    vk::Result::SUCCESS
}

extern "system" fn acquire(
    _: vk::Device,
    _: vk::SwapchainKHR,
    _timeout: u64,
    semaphore: vk::Semaphore,
    _: vk::Fence,
    index: &mut u32,
) -> vk::Result {
    *index = 0;
    let result = with(|it| std::mem::take(&mut it.next_result));
    if result.as_raw() >= 0 {
        with(|it| {
            it.call(|it| {
                it.signal(semaphore);
                Call::Acquire(semaphore)
            })
        });
    }
    result
}

unsafe extern "system" fn present(queue: vk::Queue, info: &vk::PresentInfoKHR) -> vk::Result {
    with(|it| {
        it.call(|it| {
            it.unsignal(unsafe { *info.p_wait_semaphores });
            Call::Present(queue)
        });
        std::mem::take(&mut it.next_result)
    })
}
