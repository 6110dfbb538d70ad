//! Creating and destroying an instance.

use std::ffi::c_int;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Arc, Once};

use ash::vk;
use vk_barrier::pointers;

use super::chain::{Allocator, FAILED, INSTANCES, advance, key, next};
use crate::device::{Instance, cast};
use crate::dispatch::DEVICES;
use crate::report::{Caller, Reporter, Settings};

unsafe extern "C" {
    /// In a shared library, the function runs when that is unloaded, or else at exit.
    safe fn atexit(function: extern "C" fn()) -> c_int;
}

pub(super) unsafe extern "system" fn create_instance(
    info: &vk::InstanceCreateInfo<'_>,
    allocator: Allocator<'_>,
    handle: *mut vk::Instance,
) -> vk::Result {
    prepare_library();
    // SAFETY: the arguments are the loader's, and each function has the type of its name.
    unsafe {
        let Some(next_address) = advance::<vk::PFN_vkGetInstanceProcAddr>(
            info.p_next,
            vk::StructureType::LOADER_INSTANCE_CREATE_INFO,
        ) else {
            return FAILED;
        };
        let Some(create) = next_address(vk::Instance::null(), c"vkCreateInstance".as_ptr()) else {
            return FAILED;
        };
        let Ok(reporter) = catch_unwind(AssertUnwindSafe(|| Reporter::new(Settings::read(info))))
        else {
            return FAILED;
        };
        let result = cast::<_, vk::PFN_vkCreateInstance>(create)(info, allocator, handle);
        if result == vk::Result::SUCCESS {
            let api_version = pointers::optional(info.p_application_info)
                .map_or(0, |own| own.api_version)
                .max(vk::API_VERSION_1_0);
            let extensions =
                pointers::array(info.pp_enabled_extension_names, info.enabled_extension_count);
            let debug_utils = vk::EXT_DEBUG_UTILS_NAME.to_str().ok();
            let has_debug_utils =
                extensions.iter().any(|name| pointers::name(*name) == debug_utils);
            INSTANCES.insert(
                key(*handle),
                Arc::new(Instance {
                    handle: *handle,
                    next_address,
                    api_version,
                    has_debug_utils,
                    reporter,
                }),
            );
        }
        result
    }
}

pub(super) unsafe extern "system" fn destroy_instance(
    handle: vk::Instance,
    allocator: Allocator<'_>,
) {
    // SAFETY: the arguments are the loader's, and the function has the type of its name.
    unsafe {
        let Some(instance) = INSTANCES.remove(key(handle)) else { return };
        instance.reporter.write_counts(true);
        if instance.reporter.settings.backtrace && INSTANCES.is_empty() {
            Caller::forget_symbols();
        }
        next::<vk::PFN_vkDestroyInstance>(&instance, c"vkDestroyInstance")
            .into_iter()
            .for_each(|destroy| destroy(handle, allocator));
    }
}

/// It is not left to negotiation, which Android's loader does not have.
fn prepare_library() {
    static ONCE: Once = Once::new();
    ONCE.call_once(|| {
        // The hook is this library's own. A panic gets its one message where it is caught.
        std::panic::set_hook(Box::new(|_| ()));
        atexit(write_the_rest);
    });
}

extern "C" fn write_the_rest() {
    let _ = catch_unwind(|| DEVICES.try_each(|device| device.end_review(true)));
    let _ = catch_unwind(|| INSTANCES.try_each(|instance| instance.reporter.write_counts(true)));
}
