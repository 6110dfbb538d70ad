//! What the manifest says, for Android's loader, which reads none and asks the library.

use std::ffi::{CString, c_char};

use ash::vk::{self, Handle as _};
use serde_json::Value;
use vk_barrier::pointers;
use vk_barrier::rules::RELEASE;

use super::chain::{find, next};
use crate::report::LAYER_NAME;

const NOT_OURS: vk::Result = vk::Result::ERROR_LAYER_NOT_PRESENT;

pub(super) unsafe extern "system" fn instance_layers(
    count: &mut u32,
    layers: *mut vk::LayerProperties,
) -> vk::Result {
    // SAFETY: the arguments are the loader's.
    unsafe { list(layer().as_slice(), count, layers) }
}

pub(super) unsafe extern "system" fn device_layers(
    _: vk::PhysicalDevice,
    count: &mut u32,
    layers: *mut vk::LayerProperties,
) -> vk::Result {
    // SAFETY: the arguments are the loader's.
    unsafe { instance_layers(count, layers) }
}

pub(super) unsafe extern "system" fn instance_extensions(
    layer: *const c_char,
    count: &mut u32,
    extensions: *mut vk::ExtensionProperties,
) -> vk::Result {
    let manifest = manifest();
    let own = manifest["instance_extensions"].as_array().into_iter().flatten().filter_map(|one| {
        let extension =
            vk::ExtensionProperties::default().spec_version(number(&one["spec_version"])?);
        extension.extension_name(&text(&one["name"])?).ok()
    });
    // SAFETY: the arguments are the loader's.
    unsafe {
        if pointers::name(layer) == Some(LAYER_NAME) {
            list(&own.collect::<Vec<_>>(), count, extensions)
        } else {
            NOT_OURS
        }
    }
}

/// We have none. A question about the driver or another layer goes down.
pub(super) unsafe extern "system" fn device_extensions(
    gpu: vk::PhysicalDevice,
    layer: *const c_char,
    count: &mut u32,
    extensions: *mut vk::ExtensionProperties,
) -> vk::Result {
    // SAFETY: the arguments are the loader's, and the function has the type of its name.
    unsafe {
        if pointers::name(layer) == Some(LAYER_NAME) || gpu.is_null() {
            return list(&[], count, extensions);
        }
        let below = find(gpu).and_then(|instance| {
            next::<vk::PFN_vkEnumerateDeviceExtensionProperties>(
                &instance,
                c"vkEnumerateDeviceExtensionProperties",
            )
        });
        below.map_or(NOT_OURS, |below| below(gpu, layer, count, extensions))
    }
}

fn layer() -> Option<vk::LayerProperties> {
    let manifest = manifest();
    let numbers: Vec<u32> = RELEASE.split('.').map_while(|number| number.parse().ok()).collect();
    let &[major, minor, patch] = &numbers[..] else { return None };
    vk::LayerProperties::default()
        .spec_version(vk::make_api_version(0, major, minor, patch))
        .implementation_version(number(&manifest["implementation_version"])?)
        .layer_name(&text(&manifest["name"])?)
        .and_then(|layer| layer.description(&text(&manifest["description"]).unwrap_or_default()))
        .ok()
}

fn manifest() -> Value {
    let all: Value = serde_json::from_str(include_str!("../../manifest.json")).unwrap_or_default();
    all["layer"].clone()
}

fn text(value: &Value) -> Option<CString> {
    CString::new(value.as_str()?).ok()
}

fn number(value: &Value) -> Option<u32> {
    value.as_str()?.parse().ok()
}

/// Answers in Vulkan's two steps. `array` must be null, or have room for `count`.
unsafe fn list<T: Copy>(all: &[T], count: &mut u32, array: *mut T) -> vk::Result {
    if array.is_null() {
        *count = all.len() as u32;
        return vk::Result::SUCCESS;
    }
    *count = (*count).min(all.len() as u32);
    // SAFETY: the caller vouches for the room.
    unsafe { array.copy_from(all.as_ptr(), *count as usize) };
    if *count as usize == all.len() { vk::Result::SUCCESS } else { vk::Result::INCOMPLETE }
}
