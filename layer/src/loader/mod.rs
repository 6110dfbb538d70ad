//! The loader's interface: what the library exports, and the look-up of functions.
//!
//! The loader of a desktop negotiates. Android's takes the six other exports. Those have Vulkan's own
//! names, by which a program's symbols could take their place, so we never call them ourselves.

mod chain;
mod devices;
mod instances;
mod messengers;
mod properties;

use std::ffi::{c_char, c_int, c_void};

use ash::vk;
use vk_barrier::pointers;

use crate::device::{Instance, cast};
use crate::dispatch::DEVICES;
use crate::generated::{NAMES, SUPPLIED, entry};
use chain::{FAILED, find, key};

const INTERFACE_VERSION: u32 = 2;

/// `VkNegotiateLayerInterface`
#[repr(C)]
struct Negotiation {
    s_type: c_int,
    p_next: *mut c_void,
    version: u32,
    instance_address: Option<vk::PFN_vkGetInstanceProcAddr>,
    device_address: Option<vk::PFN_vkGetDeviceProcAddr>,
    physical_device_address: vk::PFN_vkVoidFunction,
}

#[unsafe(export_name = "vkNegotiateLoaderLayerInterfaceVersion")]
extern "system" fn negotiate(negotiation: Option<&mut Negotiation>) -> vk::Result {
    let Some(it) = negotiation.filter(|it| it.version >= INTERFACE_VERSION) else { return FAILED };
    it.version = INTERFACE_VERSION;
    it.physical_device_address = None;
    it.instance_address = Some(instance_address);
    it.device_address = Some(device_address);
    vk::Result::SUCCESS
}

macro_rules! exports {
    ($($name:ident($($parameter:ident: $ty:ty),*) -> $result:ty = $function:path;)+) => {$(
        #[unsafe(no_mangle)]
        unsafe extern "system" fn $name($($parameter: $ty),*) -> $result {
            // SAFETY: the arguments are the loader's.
            unsafe { $function($($parameter),*) }
        }
    )+};
}

exports! {
    vkGetInstanceProcAddr(instance: vk::Instance, name: *const c_char)
        -> vk::PFN_vkVoidFunction = instance_address;
    vkGetDeviceProcAddr(device: vk::Device, name: *const c_char)
        -> vk::PFN_vkVoidFunction = device_address;
    vkEnumerateInstanceLayerProperties(count: &mut u32, all: *mut vk::LayerProperties)
        -> vk::Result = properties::instance_layers;
    vkEnumerateDeviceLayerProperties(
        gpu: vk::PhysicalDevice, count: &mut u32, all: *mut vk::LayerProperties
    ) -> vk::Result = properties::device_layers;
    vkEnumerateInstanceExtensionProperties(
        layer: *const c_char, count: &mut u32, all: *mut vk::ExtensionProperties
    ) -> vk::Result = properties::instance_extensions;
    vkEnumerateDeviceExtensionProperties(
        gpu: vk::PhysicalDevice, layer: *const c_char, count: &mut u32,
        all: *mut vk::ExtensionProperties
    ) -> vk::Result = properties::device_extensions;
}

unsafe extern "system" fn instance_address(
    handle: vk::Instance,
    name: *const c_char,
) -> vk::PFN_vkVoidFunction {
    // SAFETY: the arguments are the loader's, and each function is called by its own type.
    unsafe {
        let instance = find(handle);
        let next = || (instance.as_ref()?.next_address)(handle, name);
        let has_debug_utils = instance.as_ref().is_some_and(|own| own.has_debug_utils);
        let has_messengers = || has_debug_utils || next().is_some();
        cast(match pointers::name(name)? {
            "vkGetInstanceProcAddr" => instance_address as *const (),
            "vkCreateInstance" => instances::create_instance as _,
            "vkDestroyInstance" => instances::destroy_instance as _,
            "vkCreateDevice" => devices::create_device as _,
            "vkEnumerateInstanceLayerProperties" => properties::instance_layers as _,
            "vkEnumerateInstanceExtensionProperties" => properties::instance_extensions as _,
            "vkEnumerateDeviceLayerProperties" => properties::device_layers as _,
            "vkEnumerateDeviceExtensionProperties" => properties::device_extensions as _,
            "vkCreateDebugUtilsMessengerEXT" if has_messengers() => {
                messengers::create_messenger as _
            }
            "vkDestroyDebugUtilsMessengerEXT" if has_messengers() => {
                messengers::destroy_messenger as _
            }
            "vkSubmitDebugUtilsMessageEXT" if has_debug_utils && next().is_none() => {
                messengers::submit_message as _
            }
            name => return intercept(name, next(), instance.as_deref()),
        })
    }
}

unsafe extern "system" fn device_address(
    handle: vk::Device,
    name: *const c_char,
) -> vk::PFN_vkVoidFunction {
    // SAFETY: the arguments are the loader's.
    unsafe {
        let device = DEVICES.get(key(handle));
        let next = device.as_ref().and_then(|device| (device.next_address)(handle, name));
        intercept(pointers::name(name)?, next, device.as_ref().map(|device| &*device.instance))
    }
}

/// Our function of a device, if we need it and either the next layer has one or we supply it.
fn intercept(
    name: &str,
    next: vk::PFN_vkVoidFunction,
    instance: Option<&Instance>,
) -> vk::PFN_vkVoidFunction {
    let is_supplied =
        |slot| instance.is_some_and(|own| own.has_debug_utils) && SUPPLIED.contains(&slot);
    let own = match (name, NAMES.binary_search(&name)) {
        ("vkGetDeviceProcAddr", _) => device_address as *const (),
        ("vkDestroyDevice", _) => devices::destroy_device as _,
        (_, Ok(slot)) if next.is_some() || is_supplied(slot) => entry(slot),
        _ => return next,
    };
    // SAFETY: it is a function, which the program calls by its own type.
    unsafe { cast(own) }
}
