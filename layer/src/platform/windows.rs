//! Windows.

use std::ffi::c_void;
use std::path::PathBuf;

use vk_barrier_tracker::Severity;
use windows_registry::{CURRENT_USER, LOCAL_MACHINE};
use windows_sys::Win32::System::Diagnostics::Debug::OutputDebugStringW;
use windows_sys::Win32::System::LibraryLoader::{
    GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS, GET_MODULE_HANDLE_EX_FLAG_UNCHANGED_REFCOUNT,
    GetModuleFileNameW, GetModuleHandleExW,
};

/// vkconfig names its file here, as a value that is 0.
const SETTINGS_KEY: &str = r"Software\Khronos\Vulkan\Settings";

pub(crate) fn library_at(address: *const c_void) -> Option<String> {
    let flags =
        GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_UNCHANGED_REFCOUNT;
    let mut module = std::ptr::null_mut();
    let mut path = [0; 1024];
    // SAFETY: with that flag the address is not read, and the array has the length that is given.
    let length = unsafe {
        (GetModuleHandleExW(flags, address.cast(), &mut module) != 0)
            .then(|| GetModuleFileNameW(module, path.as_mut_ptr(), path.len() as u32))?
    };
    Some(String::from_utf16_lossy(path.get(..length as usize)?))
}

/// To the debugger's output.
pub(crate) fn log(_: Severity, text: &str) {
    let wide: Vec<_> = format!("vk-barrier: {text}\n\0").encode_utf16().collect();
    // SAFETY: the string ends in a null.
    unsafe { OutputDebugStringW(wide.as_ptr()) };
}

pub(crate) fn property(_: &str) -> Option<String> {
    None
}

pub(crate) fn configured_files() -> Vec<PathBuf> {
    let mut files = Vec::new();
    for key in [LOCAL_MACHINE, CURRENT_USER].into_iter().flat_map(|root| root.open(SETTINGS_KEY)) {
        let values = key.values().into_iter().flatten();
        let enabled = values.filter(|(_, value)| u32::try_from(value.clone()) == Ok(0));
        files.extend(enabled.map(|(path, _)| PathBuf::from(path)));
    }
    files
}
