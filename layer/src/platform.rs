//! What differs between operating systems. Each has a module with the same functions.

pub(crate) use current::library_at;

#[cfg(unix)]
mod current {
    use std::ffi::{CStr, c_void};

    /// The path of the program or the library whose code is at `address`.
    pub(crate) fn library_at(address: *const c_void) -> Option<String> {
        // SAFETY: the struct is plain data, and its name lives as long as that library.
        unsafe {
            let mut info: libc::Dl_info = std::mem::zeroed();
            (libc::dladdr(address, &mut info) != 0 && !info.dli_fname.is_null())
                .then(|| CStr::from_ptr(info.dli_fname).to_string_lossy().into_owned())
        }
    }
}

#[cfg(not(unix))]
mod current {
    pub(crate) fn library_at(_: *const std::ffi::c_void) -> Option<String> {
        None
    }
}
