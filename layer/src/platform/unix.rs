//! Linux and macOS. Android shares only `library_at`.

#![cfg_attr(target_os = "android", allow(dead_code))]

use std::ffi::{CStr, c_void};
use std::path::PathBuf;

use vk_barrier_tracker::Severity;

pub(crate) fn library_at(address: *const c_void) -> Option<String> {
    // SAFETY: the struct is plain data, and its name lives as long as that library.
    unsafe {
        let mut info: libc::Dl_info = std::mem::zeroed();
        (libc::dladdr(address, &mut info) != 0 && !info.dli_fname.is_null())
            .then(|| CStr::from_ptr(info.dli_fname).to_string_lossy().into_owned())
    }
}

/// Standard error is all there is.
pub(crate) fn log(_: Severity, _: &str) {}

pub(crate) fn property(_: &str) -> Option<String> {
    None
}

pub(crate) fn configured_files() -> Vec<PathBuf> {
    let named = std::env::var_os("XDG_DATA_HOME").filter(|path| !path.is_empty());
    let data =
        named.map(PathBuf::from).or_else(|| Some(std::env::home_dir()?.join(".local/share")));
    data.map(|data| data.join("vulkan/settings.d")).into_iter().collect()
}
