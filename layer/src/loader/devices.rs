//! Creating and destroying a device.

use std::ffi::{CStr, CString};
use std::sync::Arc;

use ash::vk;
use vk_barrier::rules::{Extension, RELEASE};
use vk_barrier::{Profile, pointers};
use vk_barrier_tracker::Tracker;
use vk_barrier_tracker::observer::Observer;

use super::chain::{Allocator, FAILED, advance, find, key, next};
use crate::commands::CommandBuffer;
use crate::device::{Device, Instance, cast};
use crate::dispatch::{DEVICES, guard};
use crate::generated::NAMES;
use crate::ranges::Stored;
use crate::report::complain;
use crate::review::Reviewer;
use crate::shaders::Shaders;

/// The functions of `VkLayerDeviceLink`.
#[derive(Clone, Copy)]
#[repr(C)]
struct Below {
    instance_address: vk::PFN_vkGetInstanceProcAddr,
    device_address: vk::PFN_vkGetDeviceProcAddr,
}

pub(super) unsafe extern "system" fn create_device(
    gpu: vk::PhysicalDevice,
    info: &vk::DeviceCreateInfo<'_>,
    allocator: Allocator<'_>,
    handle: *mut vk::Device,
) -> vk::Result {
    // SAFETY: the arguments are the loader's, and each function has the type of its name.
    unsafe {
        let link = advance(info.p_next, vk::StructureType::LOADER_DEVICE_CREATE_INFO);
        let (Some(Below { instance_address, device_address: next_address }), Some(instance)) =
            (link, find(gpu))
        else {
            return FAILED;
        };
        let Some(create) = instance_address(instance.handle, c"vkCreateDevice".as_ptr()) else {
            return FAILED;
        };
        let Some(profile) = profile(&instance, gpu, info) else { return FAILED };
        let result = cast::<_, vk::PFN_vkCreateDevice>(create)(gpu, info, allocator, handle);
        if result != vk::Result::SUCCESS {
            return result;
        }
        let names = NAMES.iter().map(|name| CString::new(*name).unwrap_or_default());
        // An older loader has those of this instance extension only on the instance.
        let on_instance = |name: &CStr| {
            name.to_string_lossy()
                .contains("DebugUtils")
                .then(|| instance_address(instance.handle, name.as_ptr()))?
        };
        let next = names
            .map(|name| next_address(*handle, name.as_ptr()).or_else(|| on_instance(&name)))
            .collect();
        let group = pointers::find::<vk::DeviceGroupDeviceCreateInfo<'_>>(info.p_next);
        instance.reporter.note_device();
        let tracker = Observer(Tracker::new(profile, None));
        let reviewer = Reviewer::new(&instance.reporter.settings);
        if reviewer.is_some() {
            tracker.start_review(instance.reporter.settings.frame);
            if let Some(name) = unknown_extension(info) {
                tracker.allow_unseen_commands();
                complain(&format!(
                    "barriers get no advice, since {name} is not in Vulkan {RELEASE} and may have accesses that the layer cannot see"
                ));
            }
        }
        let build_sizes =
            next_address(*handle, c"vkGetAccelerationStructureBuildSizesKHR".as_ptr());
        let stored = Stored {
            build_sizes: build_sizes.map(|function| (*handle, cast(function))),
            has_maintenance1: tracker.is_enabled("rayTracingMaintenance1"),
            ..Stored::default()
        };
        let device = Device {
            handle: *handle,
            next_address,
            next,
            counts: NAMES.iter().map(|_| 0.into()).collect(),
            is_off: false.into(),
            is_group: group.is_some_and(|group| group.physical_device_count > 1),
            tracker,
            shaders: Shaders::new(stored),
            flight: Default::default(),
            reviewer,
            objects: Default::default(),
            instance,
        };
        DEVICES.insert(key(*handle), Arc::new(device));
        result
    }
}

pub(super) unsafe extern "system" fn destroy_device(handle: vk::Device, allocator: Allocator<'_>) {
    // SAFETY: the arguments are the loader's, and the function has the type of its name.
    unsafe {
        let Some(device) = DEVICES.remove(key(handle)) else { return };
        guard(&device, "vkDestroyDevice", || device.end_review(false));
        device
            .objects
            .pools
            .change(std::mem::take)
            .into_values()
            .flat_map(|pool| pool.1)
            .for_each(CommandBuffer::remove);
        device.instance.reporter.write_counts(false);
        device
            .next_named::<vk::PFN_vkDestroyDevice>(&[c"vkDestroyDevice"])
            .into_iter()
            .for_each(|destroy| destroy(handle, allocator));
    }
}

/// One that `info` enables, and our registry lacks.
unsafe fn unknown_extension<'a>(info: &vk::DeviceCreateInfo<'a>) -> Option<&'a str> {
    // SAFETY: the create info is the loader's.
    unsafe {
        let all = pointers::array(info.pp_enabled_extension_names, info.enabled_extension_count);
        all.iter()
            .filter_map(|name| pointers::name(*name))
            .find(|name| Extension::named(name).is_none())
    }
}

unsafe fn profile(
    instance: &Instance,
    gpu: vk::PhysicalDevice,
    info: &vk::DeviceCreateInfo<'_>,
) -> Option<Profile> {
    // SAFETY: the arguments are the loader's. Each question is one that this device may be asked.
    unsafe {
        let mut properties = vk::PhysicalDeviceProperties::default();
        let mut count = 0;
        next::<vk::PFN_vkGetPhysicalDeviceProperties>(instance, c"vkGetPhysicalDeviceProperties")?(
            gpu,
            &mut properties,
        );
        let list = next::<vk::PFN_vkGetPhysicalDeviceQueueFamilyProperties>(
            instance,
            c"vkGetPhysicalDeviceQueueFamilyProperties",
        )?;
        list(gpu, &mut count, std::ptr::null_mut());
        let mut families = vec![vk::QueueFamilyProperties::default(); count as usize];
        list(gpu, &mut count, families.as_mut_ptr());
        let version = properties.api_version.min(instance.api_version);
        let mut profile = Profile::from_create_info(version, info, &families);
        instance.reporter.settings.muted_everywhere().for_each(|id| _ = profile.mute(id));
        if profile.copies_on_host() && version >= vk::API_VERSION_1_1 {
            let mut lists = [[vk::ImageLayout::UNDEFINED; 64]; 2];
            let [src, dst] = &mut lists;
            let mut own = vk::PhysicalDeviceHostImageCopyPropertiesEXT::default()
                .copy_src_layouts(src)
                .copy_dst_layouts(dst);
            next::<vk::PFN_vkGetPhysicalDeviceProperties2>(
                instance,
                c"vkGetPhysicalDeviceProperties2",
            )?(gpu, &mut vk::PhysicalDeviceProperties2::default().push_next(&mut own));
            let counts = [own.copy_src_layout_count, own.copy_dst_layout_count]
                .map(|count| (count as usize).min(64));
            profile.set_host_layouts(&lists[0][..counts[0]], &lists[1][..counts[1]]);
        }
        Some(profile)
    }
}
