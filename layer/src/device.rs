//! What the layer keeps for an instance and for a device.

use std::ffi::CStr;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use ash::vk;
use rustc_hash::FxHashSet;
use vk_barrier_tracker::observer::Observer;
use vk_barrier_tracker::{Finding, Handle, RenderPass};

use crate::report::Reporter;
use crate::shaders::Shaders;
use crate::table::Table;

pub(crate) struct Instance {
    pub handle: vk::Instance,
    pub next_address: vk::PFN_vkGetInstanceProcAddr,
    pub api_version: u32,
    pub reporter: Reporter,
}

pub(crate) struct Device {
    pub handle: vk::Device,
    pub instance: Arc<Instance>,
    pub next_address: vk::PFN_vkGetDeviceProcAddr,
    /// For each slot, the function of the next layer.
    pub next: Box<[vk::PFN_vkVoidFunction]>,
    /// Set by a bug of ours, after which calls only pass through.
    pub is_off: AtomicBool,
    /// Whether it is a group, in which each device has layouts of its own.
    pub is_group: bool,
    pub tracker: Observer,
    pub shaders: Shaders,
    pub objects: Objects,
}

/// The objects that the tracker does not keep.
#[derive(Default)]
pub(crate) struct Objects {
    /// Of those that are no image or buffer.
    pub names: Table<Handle, String>,
    pub passes: Table<vk::RenderPass, RenderPass>,
    pub framebuffers: Table<vk::Framebuffer, Arc<Framebuffer>>,
    /// The queue family and the command buffers of each.
    pub pools: Table<vk::CommandPool, (u32, FxHashSet<vk::CommandBuffer>)>,
    /// The resources that were created for memory which other processes or APIs can share.
    pub external: Table<Handle, Option<vk::DeviceMemory>>,
    /// The images whose planes have memory of their own.
    pub disjoint: Table<vk::Image, ()>,
    /// The memory that could be exported, and has not been.
    pub unshared: Table<vk::DeviceMemory, ()>,
    /// What each was created with, and how many of its images the tracker has.
    pub swapchains: Table<vk::SwapchainKHR, (vk::SwapchainCreateInfoKHR<'static>, usize)>,
}

pub(crate) struct Framebuffer {
    /// `None` if it is imageless.
    pub views: Option<Vec<vk::ImageView>>,
    pub layers: u32,
}

impl Device {
    pub fn report(&self, findings: impl IntoIterator<Item = Finding>) {
        for mut finding in findings {
            finding.name = finding.name.or_else(|| self.objects.names.get(finding.handle?));
            // The tracker has the lines of the layer, and not of the program.
            [Some(&mut finding.call), finding.earlier.as_mut()]
                .into_iter()
                .flatten()
                .for_each(|call| call.location = None);
            self.instance.reporter.deliver(&finding);
        }
    }

    /// A function of the next layer, for a question of our own. `F` must be its type.
    pub unsafe fn next_named<F: Copy>(&self, names: &[&CStr]) -> Option<F> {
        // SAFETY: the device is alive, and the caller vouches for the type.
        unsafe {
            names
                .iter()
                .find_map(|name| (self.next_address)(self.handle, name.as_ptr()))
                .map(|function| cast(function))
        }
    }
}

/// The same bits as a type of the same size: ash's for C's, or a function's own for a bare one.
#[inline(always)]
pub(crate) unsafe fn cast<A: Copy, B: Copy>(value: A) -> B {
    const { assert!(size_of::<A>() == size_of::<B>()) };
    // SAFETY: the sizes are equal, and the caller vouches that the bits suit `B`.
    unsafe { std::mem::transmute_copy(&value) }
}
