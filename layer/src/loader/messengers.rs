//! The commands of `VK_EXT_debug_utils` on an instance. They work even if nothing below has them.

use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

use ash::vk::{self, Handle as _};

use super::chain::{Allocator, FAILED, find, next};
use crate::report::Messenger;
use crate::table::lock;

pub(super) unsafe extern "system" fn create_messenger(
    handle: vk::Instance,
    info: &vk::DebugUtilsMessengerCreateInfoEXT<'_>,
    allocator: Allocator<'_>,
    messenger: *mut vk::DebugUtilsMessengerEXT,
) -> vk::Result {
    // SAFETY: the arguments are the loader's, and the function has the type of its name.
    unsafe {
        let Some(instance) = find(handle) else { return FAILED };
        let create = next::<vk::PFN_vkCreateDebugUtilsMessengerEXT>(
            &instance,
            c"vkCreateDebugUtilsMessengerEXT",
        );
        let result = match create {
            Some(create) => create(handle, info, allocator, messenger),
            None => {
                static NEXT: AtomicU32 = AtomicU32::new(1);
                *messenger =
                    vk::DebugUtilsMessengerEXT::from_raw(NEXT.fetch_add(1, Relaxed).into());
                vk::Result::SUCCESS
            }
        };
        lock(&instance.reporter.messengers)
            .extend((result == vk::Result::SUCCESS).then(|| Messenger::new(*messenger, info)));
        result
    }
}

pub(super) unsafe extern "system" fn destroy_messenger(
    handle: vk::Instance,
    messenger: vk::DebugUtilsMessengerEXT,
    allocator: Allocator<'_>,
) {
    // SAFETY: the arguments are the loader's, and the function has the type of its name.
    unsafe {
        let Some(instance) = find(handle) else { return };
        lock(&instance.reporter.messengers).retain(|other| other.handle != messenger);
        let destroy = next::<vk::PFN_vkDestroyDebugUtilsMessengerEXT>(
            &instance,
            c"vkDestroyDebugUtilsMessengerEXT",
        );
        destroy.into_iter().for_each(|destroy| destroy(handle, messenger, allocator));
    }
}

/// Only for where nothing below has the command.
pub(super) unsafe extern "system" fn submit_message(
    handle: vk::Instance,
    level: vk::DebugUtilsMessageSeverityFlagsEXT,
    kinds: vk::DebugUtilsMessageTypeFlagsEXT,
    data: *const vk::DebugUtilsMessengerCallbackDataEXT<'_>,
) {
    // SAFETY: the arguments are the program's.
    unsafe {
        let Some(instance) = find(handle) else { return };
        let messengers = lock(&instance.reporter.messengers).clone();
        messengers.iter().for_each(|messenger| messenger.pass(level, kinds, data));
    }
}
